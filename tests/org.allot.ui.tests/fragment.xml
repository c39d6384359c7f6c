<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<fragment>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.allot.ui.tests.diagram" name="Stand-in Diagram" class="org.allot.ui.tests.StandInDiagram"/>
  </extension>
</fragment>
