package org.allot.model;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Guesses what a misspelt word meant. */
public final class Spelling {
  private static final int MAX_LENGTH = 64;

  private Spelling() {}

  /** The first of the nearest candidates, if it differs in letter case or by a typo or two. */
  public static Optional<String> closest(String word, Collection<String> candidates) {
    if (word.length() > MAX_LENGTH) {
      return Optional.empty();
    }
    String typed = word.toLowerCase(Locale.ROOT);
    int tolerated = Math.min(2, typed.length() / 3);
    Optional<String> best = Optional.empty();
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - typed.length()) <= tolerated) {
        int typos = typos(typed, candidate.toLowerCase(Locale.ROOT));
        if (typos <= tolerated) {
          best = Optional.of(candidate);
          tolerated = typos - 1;
        }
      }
    }
    return best;
  }

  /** The fewest letters added, dropped, changed or swapped with their neighbour. */
  private static int typos(String a, String b) {
    int[][] least = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          least[i][j] = i + j;
          continue;
        }
        int changed = least[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        least[i][j] = Math.min(changed, Math.min(least[i - 1][j], least[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          least[i][j] = Math.min(least[i][j], least[i - 2][j - 2] + 1);
        }
      }
    }
    return least[a.length()][b.length()];
  }
}
