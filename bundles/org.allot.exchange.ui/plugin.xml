<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.allot.exchange.ui.category" name="Allot"/>
    <wizard id="org.allot.exchange.ui.wizard" name="Task Table (CSV) or Amalthea Model"
        category="org.allot.exchange.ui.category" icon="icons/import.svg"
        class="org.allot.exchange.ui.ImportWizard">
      <description>Make an Allot model from task tables or from an APP4MC Amalthea model.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.allot.exchange.ui.import" name="Import as Allot Model..."
        defaultHandler="org.allot.exchange.ui.ImportHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?before=additions">
      <command commandId="org.allot.exchange.ui.import" icon="icons/import.svg">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <iterate ifEmpty="false">
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="amxmi"/>
                  <test property="org.eclipse.core.resources.extension" value="csv"/>
                  <test property="org.eclipse.core.resources.extension" value="tsv"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
