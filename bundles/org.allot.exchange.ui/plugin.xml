<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.allot.exchange.ui.category" name="Allot"/>
    <wizard id="org.allot.exchange.ui.wizard" name="Tables, Amalthea Model or CAN Databases"
        category="org.allot.exchange.ui.category" icon="icons/import.svg"
        class="org.allot.exchange.ui.ImportWizard">
      <description>Make an Allot model from tables (CSV, Excel), an APP4MC Amalthea model and CAN databases (DBC).</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.allot.exchange.ui.category" name="Allot"/>
    <wizard id="org.allot.exchange.ui.export" name="Allocation"
        category="org.allot.exchange.ui.category" icon="icons/export.svg"
        class="org.allot.exchange.ui.ExportWizard">
      <description>Write an allocation as a table (CSV), or into a copy of its Amalthea model.</description>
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
                  <test property="org.eclipse.core.resources.extension" value="xlsx"/>
                  <test property="org.eclipse.core.resources.extension" value="dbc"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
</plugin>
