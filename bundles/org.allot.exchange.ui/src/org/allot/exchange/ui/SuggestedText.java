package org.allot.exchange.ui;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** A field that follows suggestions until the user edits it. */
final class SuggestedText {
  private final Text field;
  private String suggestion = "";
  private boolean isSuggesting;

  /** A suggestion does not count as a change. */
  SuggestedText(Composite page, String label, String hint, Runnable changed) {
    field =
        Fields.text(
            page,
            label,
            hint,
            () -> {
              if (!isSuggesting) {
                changed.run();
              }
            });
  }

  Text field() {
    return field;
  }

  void suggest(String next) {
    if (field.getText().equals(suggestion) && !next.equals(suggestion)) {
      suggestion = next;
      isSuggesting = true;
      field.setText(next);
      isSuggesting = false;
    }
  }
}
