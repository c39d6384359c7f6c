<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.allot.ui.dsp" name="Allot Model" base-type="org.eclipse.core.runtime.text" file-extensions="dsp"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.allot.ui.editor" name="Allot Editor" icon="icons/allot.png" default="true"
        class="org.allot.ui.editor.DspEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.allot.ui.dsp"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.allot.ui.dsp" class="org.allot.ui.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.allot.ui.dsp" class="org.allot.ui.editor.Completer"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.allot.ui.dsp" class="org.allot.ui.editor.LineFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconcilingStrategy contentType="org.allot.ui.dsp" class="org.allot.ui.editor.Folding"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.allot.ui.dsp" class="org.allot.ui.editor.Indenter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.allot.ui.dsp" class="org.allot.ui.editor.Braces"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.allot.ui.links" name="Allot Definition" class="org.allot.ui.editor.Links"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.allot.ui.hints" label="Allot Figures" class="org.allot.ui.editor.Hints">
      <enabledWhen><with variable="editorInput"><reference definitionId="org.allot.ui.model"/></with></enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.allot.ui.colours" label="Allot"/>
    <colorDefinition id="org.allot.ui.colour.declaration" label="Declaration keywords" value="127,0,85" categoryId="org.allot.ui.colours"/>
    <colorDefinition id="org.allot.ui.colour.keyword" label="Other keywords" value="110,60,165" categoryId="org.allot.ui.colours"/>
    <colorDefinition id="org.allot.ui.colour.definition" label="Declared names" value="0,70,140" categoryId="org.allot.ui.colours"/>
    <colorDefinition id="org.allot.ui.colour.number" label="Numbers and units" value="0,115,100" categoryId="org.allot.ui.colours"/>
    <colorDefinition id="org.allot.ui.colour.comment" label="Comments" value="95,120,100" categoryId="org.allot.ui.colours"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- Markers -->
  <extension id="org.allot.ui.problem" name="Allot Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <attribute name="fixable"/>
    <persistent value="true"/>
  </extension>
  <extension id="org.allot.ui.verdict" name="Allot Verdict" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.allot.ui.problem" class="org.allot.ui.workspace.MarkerFixes"/>
    <markerResolutionGenerator markerType="org.allot.ui.verdict" class="org.allot.ui.workspace.MarkerFixes"/>
  </extension>
  <extension id="org.allot.ui.builder" name="Allot Builder" point="org.eclipse.core.resources.builders">
    <builder hasNature="true"><run class="org.allot.ui.workspace.Builder"/></builder>
  </extension>
  <extension id="org.allot.ui.nature" name="Allot" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.allot.ui.workspace.Nature"/></runtime>
    <builder id="org.allot.ui.builder"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.allot.ui.model">
      <adapt type="org.eclipse.core.resources.IResource">
        <test property="org.eclipse.core.resources.extension" value="dsp"/>
      </adapt>
    </definition>
    <definition id="org.allot.ui.oneModel">
      <and>
        <count value="1"/>
        <iterate><reference definitionId="org.allot.ui.model"/></iterate>
      </and>
    </definition>
    <definition id="org.allot.ui.inEditor">
      <with variable="activePartId"><equals value="org.allot.ui.editor"/></with>
    </definition>
    <definition id="org.allot.ui.onModel">
      <with variable="activeWorkbenchWindow"><test property="org.allot.ui.hasModel" forcePluginActivation="true"/></with>
    </definition>
    <definition id="org.allot.ui.menuOnModel">
      <or>
        <with variable="activeMenuSelection"><reference definitionId="org.allot.ui.oneModel"/></with>
        <with variable="activeMenuEditorInput"><reference definitionId="org.allot.ui.oneModel"/></with>
        <with variable="activePart"><adapt type="org.allot.ui.active.Diagram"/></with>
      </or>
    </definition>
    <definition id="org.allot.ui.inUse">
      <or>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.allot.ui.perspective"/></with>
        <reference definitionId="org.allot.ui.onModel"/>
      </or>
    </definition>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.allot.ui.modelTester" namespace="org.allot.ui" properties="hasModel"
        type="org.eclipse.ui.IWorkbenchWindow" class="org.allot.ui.active.ModelTester"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.allot.ui.category" name="Allot"/>
    <command id="org.allot.ui.optimize" name="Optimize allocation" categoryId="org.allot.ui.category"
        description="Finds the cheapest allocation in which every deadline holds"/>
    <command id="org.allot.ui.explain" name="Explain" categoryId="org.allot.ui.category"
        description="Marks the statements that conflict, or those that cost money"/>
    <command id="org.allot.ui.showRoom" name="Show room" categoryId="org.allot.ui.category"
        description="Shows how far execution times may grow"/>
    <command id="org.allot.ui.explore" name="Explore trade-offs" categoryId="org.allot.ui.category"
        description="Charts the cost against the reserve, or against moved tasks"/>
    <command id="org.allot.ui.report" name="Write report" categoryId="org.allot.ui.category"
        description="Writes an HTML page on the allocation beside the model"/>
    <command id="org.allot.ui.validate" name="Validate" categoryId="org.allot.ui.category"
        description="Checks models and their allocations" defaultHandler="org.allot.ui.workspace.ValidateHandler"/>
    <command id="org.allot.ui.manual" name="Allot Manual" categoryId="org.allot.ui.category"
        description="Opens the manual in the browser" defaultHandler="org.allot.ui.manual.ManualHandler"/>
    <command id="org.allot.ui.format" name="Format" categoryId="org.allot.ui.category"
        description="Lays the model out in the house style"/>
    <command id="org.allot.ui.toggleComment" name="Toggle Comment" categoryId="org.allot.ui.category"
        description="Comments the selected lines out or in"/>
    <command id="org.allot.ui.rename" name="Rename..." categoryId="org.allot.ui.category"
        description="Renames an element and every reference to it"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.allot.ui.optimize" icon="icons/optimize.png"/>
    <image commandId="org.allot.ui.validate" icon="icons/validate.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.allot.ui.optimize" class="org.allot.ui.optimize.OptimizeHandler">
      <enabledWhen><reference definitionId="org.allot.ui.onModel"/></enabledWhen>
    </handler>
    <handler commandId="org.allot.ui.explain" class="org.allot.ui.answers.AnswerHandler">
      <enabledWhen><reference definitionId="org.allot.ui.onModel"/></enabledWhen>
    </handler>
    <handler commandId="org.allot.ui.showRoom" class="org.allot.ui.answers.AnswerHandler">
      <enabledWhen><reference definitionId="org.allot.ui.onModel"/></enabledWhen>
    </handler>
    <handler commandId="org.allot.ui.explore" class="org.allot.ui.explore.ExploreHandler">
      <enabledWhen><reference definitionId="org.allot.ui.onModel"/></enabledWhen>
    </handler>
    <handler commandId="org.allot.ui.report" class="org.allot.ui.answers.AnswerHandler">
      <enabledWhen><reference definitionId="org.allot.ui.onModel"/></enabledWhen>
    </handler>
    <handler commandId="org.allot.ui.format" class="org.allot.ui.editor.SourceHandler">
      <activeWhen><reference definitionId="org.allot.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.allot.ui.toggleComment" class="org.allot.ui.editor.SourceHandler">
      <activeWhen><reference definitionId="org.allot.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.allot.ui.rename" class="org.allot.ui.editor.SourceHandler">
      <activeWhen><reference definitionId="org.allot.ui.inEditor"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.allot.ui.editorContext" name="Editing Allot Models"
        parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.allot.ui.optimize" sequence="M1+M3+O"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.allot.ui.format" sequence="M1+M2+F" contextId="org.allot.ui.editorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.allot.ui.toggleComment" sequence="M1+/" contextId="org.allot.ui.editorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.allot.ui.rename" sequence="M2+M3+R" contextId="org.allot.ui.editorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.allot.ui.toggleComment" sequence="M1+7" contextId="org.allot.ui.editorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=additions">
      <separator name="org.allot.ui.commands" visible="true"/>
      <command commandId="org.allot.ui.optimize">
        <visibleWhen><reference definitionId="org.allot.ui.menuOnModel"/></visibleWhen>
      </command>
      <command commandId="org.allot.ui.explain">
        <visibleWhen><reference definitionId="org.allot.ui.menuOnModel"/></visibleWhen>
      </command>
      <command commandId="org.allot.ui.showRoom">
        <visibleWhen><reference definitionId="org.allot.ui.menuOnModel"/></visibleWhen>
      </command>
      <command commandId="org.allot.ui.explore">
        <visibleWhen><reference definitionId="org.allot.ui.menuOnModel"/></visibleWhen>
      </command>
      <command commandId="org.allot.ui.report">
        <visibleWhen><reference definitionId="org.allot.ui.menuOnModel"/></visibleWhen>
      </command>
      <command commandId="org.allot.ui.validate">
        <visibleWhen>
          <or>
            <reference definitionId="org.allot.ui.menuOnModel"/>
            <with variable="activeMenuSelection">
              <iterate ifEmpty="false">
                <adapt type="org.eclipse.core.resources.IResource">
                  <test property="org.eclipse.core.resources.projectNature" value="org.allot.ui.nature"/>
                </adapt>
              </iterate>
            </with>
          </or>
        </visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.genericeditor.source.menu">
      <command commandId="org.allot.ui.format"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.allot.ui.toggleComment"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.allot.ui.rename"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.allot.ui.menu" label="Allot" mnemonic="l">
        <visibleWhen><reference definitionId="org.allot.ui.inUse"/></visibleWhen>
        <separator name="org.allot.ui.commands" visible="false"/>
        <command commandId="org.allot.ui.optimize"/>
        <command commandId="org.allot.ui.explain"/>
        <command commandId="org.allot.ui.showRoom"/>
        <command commandId="org.allot.ui.explore"/>
        <command commandId="org.allot.ui.report"/>
        <command commandId="org.allot.ui.validate"/>
        <separator name="additions" visible="true"/>
        <separator name="source" visible="true"/>
        <command commandId="org.allot.ui.format"/>
        <command commandId="org.allot.ui.toggleComment"/>
        <command commandId="org.allot.ui.rename"/>
        <separator name="options" visible="true"/>
        <command commandId="org.eclipse.ui.window.preferences" label="Options...">
          <parameter name="preferencePageId" value="org.allot.ui.preferences"/>
        </command>
        <command commandId="org.allot.ui.manual" label="Manual"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.allot.ui.toolbar" label="Allot">
        <command commandId="org.allot.ui.optimize" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.allot.ui.inUse"/></visibleWhen>
        </command>
      </toolbar>
    </menuContribution>
  </extension>

  <!-- Views, pages and wizards -->
  <extension point="org.eclipse.ui.views">
    <category id="org.allot.ui.category" name="Allot"/>
    <view id="org.allot.ui.allocation" name="Allocation" category="org.allot.ui.category" icon="icons/allot.png"
        class="org.allot.ui.view.AllocationView"/>
    <view id="org.allot.ui.tradeoffs" name="Trade-offs" category="org.allot.ui.category" icon="icons/allot.png"
        class="org.allot.ui.view.TradeoffView"/>
    <view id="org.allot.ui.room" name="Room" category="org.allot.ui.category" icon="icons/allot.png"
        class="org.allot.ui.view.RoomView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.allot.ui.perspective" name="Allot" icon="icons/allot.png" class="org.allot.ui.product.Perspective">
      <description>Edit and optimize task allocations.</description>
    </perspective>
  </extension>
  <!-- Unlike the perspective's factory, this reaches the workspaces that exist. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.allot.ui.perspective">
      <view id="org.allot.ui.tradeoffs" relative="org.allot.ui.allocation" relationship="stack"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.allot.ui.preferences" name="Allot" class="org.allot.ui.optimize.OptionsPage"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.allot.ui.category" name="Allot"/>
    <wizard id="org.allot.ui.newModel" name="Allot Model" category="org.allot.ui.category" icon="icons/allot.png"
        class="org.allot.ui.product.NewModelWizard">
      <description>Create a .dsp file with a small model to start from.</description>
    </wizard>
    <wizard id="org.allot.ui.examples" name="Allot Examples" category="org.allot.ui.category" icon="icons/allot.png"
        class="org.allot.ui.product.ExamplesWizard" project="true" finalPerspective="org.allot.ui.perspective">
      <description>Create a project with a lane assistant, a zonal vehicle and the ViDAs models.</description>
    </wizard>
  </extension>

  <!-- The standalone product -->
  <extension point="org.eclipse.ui.startup">
    <startup class="org.allot.ui.product.Startup"/>
  </extension>
  <extension id="org.allot.ui.product" point="org.eclipse.core.runtime.products">
    <product name="Allot" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Allot"/>
      <property name="aboutText" value="Allot puts periodic tasks on the cheapest ECUs on which every deadline holds."/>
      <property name="aboutImage" value="icons/allot128.png"/>
      <property name="windowImages" value="icons/allot.png,icons/allot@2x.png,icons/allot128.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
</plugin>
