package org.allot.exchange.ui;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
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

  /** Across the page, with a grid of its own. */
  static Composite row(Composite page, int columns) {
    Composite row = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).applyTo(row);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, false).applyTo(row);
    return row;
  }

  /** With all that it holds, so that it looks disabled too. */
  static void enable(Control control, boolean isEnabled) {
    control.setEnabled(isEnabled);
    if (control instanceof Composite parent) {
      Stream.of(parent.getChildren()).forEach(child -> enable(child, isEnabled));
    }
  }

  /** Empty for an empty field. Windows copies a path with quotes around it. */
  static Optional<Path> path(Text field) {
    String text = field.getText().strip().replaceFirst("^\"(.*)\"$", "$1");
    try {
      return text.isEmpty() ? Optional.empty() : Optional.of(Path.of(text));
    } catch (InvalidPathException e) {
      throw new InvalidField("'" + text + "' is no valid file name: " + e.getReason());
    }
  }

  static void button(Composite parent, String label, Runnable pressed) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(label);
    button.addListener(SWT.Selection, event -> pressed.run());
    GridDataFactory.fillDefaults().applyTo(button);
  }
}
