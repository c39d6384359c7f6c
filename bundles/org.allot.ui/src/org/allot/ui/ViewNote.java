package org.allot.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.model.wording.Figures;
import org.allot.tradeoff.Changes;
import org.eclipse.ui.IPageLayout;

/** A sentence in a view, and what the user may do about it. */
public record ViewNote(String text, Optional<Offer> offer) {
  private static final String BULLET = "\n  \u2022 ";

  /** A widget is at most 32,767 pixels high. */
  private static final int MAX_BULLETS = 500;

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

  /** What has moved, unless nothing has changed. */
  public static Optional<ViewNote> of(String baseline, Changes changes) {
    return Optional.of(changes.lines())
        .filter(lines -> !lines.isEmpty())
        .map(lines -> of(bullets(changes.heading(baseline), lines)));
  }

  /** A heading and a list. */
  public static String bullets(String heading, List<String> lines) {
    StringBuilder text = new StringBuilder(heading);
    lines.stream().limit(MAX_BULLETS).forEach(line -> text.append(BULLET).append(line));
    if (lines.size() > MAX_BULLETS) {
      text.append(BULLET).append("and ").append(lines.size() - MAX_BULLETS).append(" more");
    }
    return text.toString();
  }

  /** The first few, and for the rest a way to the Problems view. */
  public static List<ViewNote> first(int most, String noun, List<ViewNote> all) {
    if (all.size() <= most) {
      return all;
    }
    String rest = "And " + Figures.count(all.size() - most, "more " + noun) + ".";
    ViewNote more = of(rest, "Show all", () -> Ui.showView(IPageLayout.ID_PROBLEM_VIEW));
    return Stream.concat(all.stream().limit(most), Stream.of(more)).toList();
  }
}
