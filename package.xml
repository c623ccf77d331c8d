<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>FitBench</name>
  <version>0.1.0</version>
  <date>2026-12-21</date>
  <description>ISO 286 fits, tolerance stack-ups and annotated TechDraw drawings, all from tolerances stated once on the 3D model.</description>
  <maintainer email="fitbench@example.org">FitBench developers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://example.org/fitbench</url>
  <icon>icons/FitBench.svg</icon>
  <freecadmin>0.20.2</freecadmin>
  <pythonmin>3.10</pythonmin>
  <depend type="python">numpy</depend>
  <depend type="python">PyYAML</depend>
  <depend type="python" optional="true">pint</depend>
  <depend type="internal">techdraw</depend>
  <tag>tolerances</tag>
  <tag>fits</tag>
  <tag>stack-up</tag>
  <tag>techdraw</tag>
  <content>
    <workbench>
      <classname>FitBenchWorkbench</classname>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>
