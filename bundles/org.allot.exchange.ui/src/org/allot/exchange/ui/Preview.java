package org.allot.exchange.ui;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.exchange.ImportResult;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Note;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** What the user must know about an import, and the text that it would write. */
final class Preview {
  private static final int LONGEST_TEXT = 200_000;

  private final Text messages;
  private final Text model;

  Preview(Composite page) {
    CTabFolder tabs = new CTabFolder(page, SWT.BORDER);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(720, 220).applyTo(tabs);
    messages = tab(tabs, "Messages", SWT.WRAP);
    model = tab(tabs, "Model", SWT.H_SCROLL);
    model.setFont(JFaceResources.getTextFont());
    tabs.setSelection(0);
  }

  void clear() {
    messages.setText("");
    model.setText("");
  }

  /** The page's title area has room for only two lines of it. */
  void show(ImportException refusal) {
    messages.setText(refusal.origin() + ": " + refusal.getMessage());
  }

  void show(ImportResult result) {
    Stream<String> errors =
        result.errors().stream()
            .map(
                error ->
                    "ERROR: "
                        + error.message()
                        + " (line "
                        + error.region().line()
                        + " of the model)");
    Stream<String> notes =
        Stream.of(Note.Kind.FILL_IN, Note.Kind.CAVEAT, Note.Kind.WARNING, Note.Kind.DEFAULT)
            .flatMap(kind -> result.notes(kind).stream())
            .map(Note::comment);
    messages.setText(shortened(Stream.concat(errors, notes).collect(Collectors.joining("\n\n"))));
    model.setText(shortened(result.text()));
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_TEXT
        ? text.substring(0, LONGEST_TEXT) + "\n... (the rest is in the file)"
        : text;
  }

  private static Text tab(CTabFolder tabs, String title, int style) {
    Text text = new Text(tabs, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | style);
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(text);
    return text;
  }
}
