package org.allot.exchange.ui;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Makes the controls of the page, whose grid has a label, a field and a button in each row. */
final class Fields {
  private Fields() {}

  static void label(Composite parent, String text) {
    new Label(parent, SWT.NONE).setText(text);
  }

  static Text text(Composite parent, String label, String hint, Runnable changed) {
    label(parent, label);
    Text text = new Text(parent, SWT.BORDER);
    text.setMessage(hint);
    text.addModifyListener(event -> changed.run());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(120, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  /** Starts on its first item. */
  static Combo choice(Composite parent, String label, List<String> items, Runnable changed) {
    label(parent, label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    items.forEach(combo::add);
    combo.select(0);
    combo.addModifyListener(event -> changed.run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    return combo;
  }

  static void button(Composite parent, String label, Runnable pressed) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> pressed.run());
    GridDataFactory.fillDefaults().applyTo(button);
  }
}
