<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- Without Sirius, nobody reads these two extensions. -->
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.allot.design" name="Allot" class="org.allot.design.sirius.ViewpointPlugin"/>
  </extension>
  <extension point="org.eclipse.gmf.runtime.diagram.ui.layoutProviders">
    <layoutProvider class="org.allot.design.sirius.LayoutProviderFactory">
      <Priority name="High"/>
    </layoutProvider>
  </extension>

  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="dsp" class="org.allot.design.text.DiagramResourceFactory"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.allot.design.openDiagram" name="Open diagram"
        description="Opens the diagrams and the task table of a model"
        defaultHandler="org.allot.design.ui.OpenDiagramHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.allot.design.openDiagram" icon="platform:/plugin/org.allot.model.edit/icons/SystemModel.png">
        <visibleWhen>
          <or>
            <with variable="activeMenuSelection"><reference definitionId="org.allot.design.oneModel"/></with>
            <with variable="activeMenuEditorInput"><reference definitionId="org.allot.design.oneModel"/></with>
          </or>
        </visibleWhen>
      </command>
      <command commandId="org.allot.ui.optimize" id="org.allot.design.optimize">
        <visibleWhen><with variable="activePart"><reference definitionId="org.allot.design.showsModel"/></with></visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.allot.ui.optimize" class="org.allot.design.ui.OptimizeHandler">
      <activeWhen>
        <and>
          <with variable="activeEditor"><reference definitionId="org.allot.design.showsModel"/></with>
          <!-- A model that is selected in a view goes first. -->
          <not><with variable="selection"><reference definitionId="org.allot.design.oneModel"/></with></not>
        </and>
      </activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.allot.design.oneModel">
      <and>
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IResource">
            <test property="org.eclipse.core.resources.extension" value="dsp"/>
          </adapt>
        </iterate>
      </and>
    </definition>
    <definition id="org.allot.design.showsModel">
      <and>
        <instanceof value="org.eclipse.sirius.ui.business.api.dialect.DialectEditor"/>
        <test property="org.allot.design.showsModel" forcePluginActivation="true"/>
      </and>
    </definition>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.allot.design.editorTester" namespace="org.allot.design" properties="showsModel"
        type="org.eclipse.sirius.ui.business.api.dialect.DialectEditor" class="org.allot.design.ui.EditorTester"/>
  </extension>
</plugin>
