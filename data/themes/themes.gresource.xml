<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/comaze/Comaze">
    <file>nature.ini</file>
  </gresource>
</gresources>
