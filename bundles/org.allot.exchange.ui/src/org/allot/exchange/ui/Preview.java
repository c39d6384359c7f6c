package org.allot.exchange.ui;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** What the user must know before finishing, and the text that would be written. */
final class Preview {
  private static final int LONGEST_TEXT = 200_000;

  private final CTabFolder tabs;
  private final Text messages;
  private final Text content;
  private boolean hasUserChosen;

  Preview(Composite page, String title) {
    tabs = new CTabFolder(page, SWT.BORDER);
    GridDataFactory.fillDefaults().span(3, 1).grab(true, true).hint(720, 150).applyTo(tabs);
    messages = tab("Messages", SWT.WRAP);
    content = tab(title, SWT.H_SCROLL);
    content.setFont(JFaceResources.getTextFont());
    tabs.setSelection(0);
    tabs.addListener(SWT.Selection, event -> hasUserChosen = true);
  }

  /** Until the user picks a tab, the messages are in front if there are any. */
  void show(List<String> notes, String text) {
    messages.setText(shortened(String.join("\n\n", notes)));
    content.setText(shortened(text));
    if (text.isEmpty() ? !notes.isEmpty() : !hasUserChosen) {
      tabs.setSelection(notes.isEmpty() ? 1 : 0);
    }
  }

  private static String shortened(String text) {
    return text.length() > LONGEST_TEXT
        ? text.substring(0, LONGEST_TEXT) + "\n... (the rest is in the file)"
        : text;
  }

  private Text tab(String title, int style) {
    Text text = new Text(tabs, SWT.MULTI | SWT.READ_ONLY | SWT.V_SCROLL | style);
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText(title);
    item.setControl(text);
    return text;
  }
}
