package org.allot.ui;

import java.util.Optional;
import org.allot.model.wording.Figures;
import org.eclipse.ui.IPageLayout;

/** A sentence in a view, and what the user may do about it. */
public record ViewNote(String text, Optional<Offer> offer) {
  public static ViewNote of(String text) {
    return new ViewNote(text, Optional.empty());
  }

  public static ViewNote of(String text, String label, Runnable action) {
    return of(text, new Offer(label, "", action));
  }

  public static ViewNote of(String text, Offer offer) {
    return new ViewNote(text, Optional.of(offer));
  }

  /** A phrase of the shared wording, as a sentence. */
  public static ViewNote sentence(String phrase) {
    return of(Figures.capitalized(phrase) + ".");
  }

  /** Stands for what does not fit, and leads to the Problems view, which has it all. */
  public static ViewNote more(int count, String noun) {
    return of(
        "And " + Figures.count(count, "more " + noun) + ".",
        "Show all",
        () -> Ui.showView(IPageLayout.ID_PROBLEM_VIEW));
  }
}
