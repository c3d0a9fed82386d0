<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.comaze.Comaze" path="/org/comaze/Comaze/">
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
    </key>
    <key name="maximized" type="b">
      <default>false</default>
    </key>
    <key name="page" type="s">
      <default>'aliases'</default>
    </key>
    <key name="welcomed" type="b">
      <default>false</default>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
    </key>
  </schema>
</schemalist>
