<?xml version="1.0" encoding="UTF-8"?>
<gxl xmlns="http://www.gupro.de/GXL/gxl-1.0.dtd">
  <graph id="start" role="graph" edgeids="false" edgemode="directed">
    <node id="n0"/>
    <node id="n1"/>
    <node id="n2"/>
    <edge from="n0" to="n0"><attr name="label"><string>flag:baton</string></attr></edge>
    <edge from="n0" to="n1"><attr name="label"><string>next</string></attr></edge>
    <edge from="n1" to="n2"><attr name="label"><string>next</string></attr></edge>
    <edge from="n2" to="n0"><attr name="label"><string>next</string></attr></edge>
  </graph>
</gxl>
