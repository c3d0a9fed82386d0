<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/web">
    <file>common.css</file>
    <file>common.js</file>
    <file>helper-view.js</file>
    <file>helpers.css</file>
    <file>helpers.js</file>
    <file>index.html</file>
    <file>standings.css</file>
    <file>standings.js</file>
  </gresource>
</gresources>
