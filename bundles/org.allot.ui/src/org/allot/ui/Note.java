package org.allot.ui;

import java.util.Optional;
import org.allot.model.wording.Figures;
import org.eclipse.ui.IPageLayout;

/** A sentence in a view, and what the user may do about it. */
public record Note(String text, Optional<Offer> offer) {
  public static Note of(String text) {
    return new Note(text, Optional.empty());
  }

  public static Note of(String text, String label, Runnable action) {
    return new Note(text, Optional.of(new Offer(label, action)));
  }

  /** Stands for what does not fit, and leads to the Problems view, which has it all. */
  public static Note more(int count, String noun) {
    return of(
        "And " + Figures.count(count, "more " + noun) + ".",
        "Show all",
        () -> Ui.showView(IPageLayout.ID_PROBLEM_VIEW));
  }
}
