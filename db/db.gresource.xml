<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/lcmstation">
    <file>schema/1.sql</file>
    <file>schema/2.sql</file>
  </gresource>
</gresources>
