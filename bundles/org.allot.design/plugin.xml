<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- Without Sirius, nobody reads these four extensions. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.allot.design" name="Allot" class="org.allot.design.sirius.ViewpointPlugin"/>
  </extension>
  <extension point="org.eclipse.gmf.runtime.diagram.ui.layoutProviders">
    <layoutProvider class="org.allot.design.sirius.LayoutProviderFactory">
      <Priority name="High"/>
    </layoutProvider>
  </extension>
  <extension point="org.eclipse.sirius.refreshExtensionProvider">
    <refreshExtensionProvider providerClass="org.allot.design.sirius.RefreshExtensionFactory"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"
        class="org.allot.design.sirius.EditorAdapterFactory">
      <adapter type="org.allot.ui.active.Diagram"/>
    </factory>
  </extension>

  <extension id="missingNeighbours" point="org.eclipse.e4.workbench.model">
    <processor beforefragment="true" class="org.allot.design.sirius.MissingNeighbours"/>
  </extension>

  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="dsp" class="org.allot.design.ui.DiagramResourceFactory"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.allot.design.openDiagram" name="Open diagram" categoryId="org.allot.ui.category"
        description="Opens the diagrams and the task table of a model"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=org.allot.ui.commands">
      <command commandId="org.allot.design.openDiagram" icon="platform:/plugin/org.allot.model.edit/icons/SystemModel.png">
        <visibleWhen><reference definitionId="org.allot.ui.menuOnModel"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.allot.ui.menu?after=org.allot.ui.commands">
      <command commandId="org.allot.design.openDiagram" icon="platform:/plugin/org.allot.model.edit/icons/SystemModel.png"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.allot.design.openDiagram" class="org.allot.design.ui.OpenDiagramHandler">
      <enabledWhen><reference definitionId="org.allot.ui.onModel"/></enabledWhen>
    </handler>
  </extension>
</plugin>
