package org.allot.ui.optimize;

import java.util.Arrays;
import org.allot.optimizer.Method;
import org.allot.ui.Preferences;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.BooleanFieldEditor;
import org.eclipse.jface.preference.ComboFieldEditor;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.jface.preference.StringFieldEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;

/** Window > Preferences > Allot. */
@NonNullByDefault({})
public final class OptionsPage extends FieldEditorPreferencePage
    implements IWorkbenchPreferencePage {
  private static final int MAX_THREADS = 256;

  public OptionsPage() {
    super(GRID);
  }

  @Override
  public void init(IWorkbench workbench) {
    setPreferenceStore(Preferences.store());
    setDescription("How Allot searches.");
  }

  @Override
  protected void createFieldEditors() {
    Composite parent = getFieldEditorParent();
    String[][] methods =
        Arrays.stream(Method.values())
            .map(method -> new String[] {method.id(), method.id()})
            .toArray(String[][]::new);
    addField(new ComboFieldEditor(Preferences.METHOD, "&Method:", methods, parent));
    addNumber(Preferences.TIME_LIMIT, "&Time limit in seconds:", 1, 999_999_999);
    addField(new PercentField(parent));
    addNumber(Preferences.THREADS, "T&hreads:", 1, MAX_THREADS);
    addNumber(Preferences.SEED, "&Seed:", 0, 999_999_999);
    addNumber(Preferences.COLUMNS, "&Columns per pricing round:", 1, 999_999_999);
    addField(
        new BooleanFieldEditor(
            Preferences.ROOMIEST, "Among the cheapest allocations, take the &roomiest", parent));
    addField(new BooleanFieldEditor(Preferences.PRESOLVE, "&Presolve", parent));
    addField(new BooleanFieldEditor(Preferences.HEURISTIC, "Run the he&uristic phase", parent));
    addField(
        new BooleanFieldEditor(
            Preferences.START, "Use start s&olutions, stored or constructed", parent));
    addField(
        new BooleanFieldEditor(
            Preferences.BOUND_ONLY, "Compute the root &bound alone, and store nothing", parent));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .indent(0, 8)
        .applyTo(new Label(parent, SWT.SEPARATOR | SWT.HORIZONTAL));
    addField(
        new BooleanFieldEditor(
            Preferences.HINTS, "Show an allocation's &figures in the editor", parent));
    addField(
        new BooleanFieldEditor(
            Preferences.OPEN_BROWSER, "Sho&w reports and the manual in the browser", parent));
    addField(
        new BooleanFieldEditor(
            Preferences.ADOPT_PROJECTS,
            "Add Allot's builder to a pro&ject when a model in it is opened",
            parent));
  }

  private void addNumber(String key, String label, int least, int most) {
    IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
    field.setValidRange(least, most);
    addField(field);
  }

  private static final class PercentField extends StringFieldEditor {
    PercentField(Composite parent) {
      super(Preferences.GAP, "Stop within a &gap of (%):", parent);
      setErrorMessage("The gap must be a number from 0 to 100, such as 2.5");
    }

    @Override
    protected boolean doCheckState() {
      return getStringValue().matches("[0-9]+(\\.[0-9]+)?")
          && Double.parseDouble(getStringValue()) <= 100;
    }
  }
}
