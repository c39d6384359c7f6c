package org.allot.exchange.grid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.SourceText;

/**
 * Splits a text whose columns are set apart by spaces, or by as many tabs as it takes. Only the
 * header tells where the columns are, so the caller says which line is one.
 */
public final class AlignedText {
  private static final int LONGEST_LINE = 4_000;
  private static final int MOST_TITLE_LINES = 100;
  private static final int TAB_WIDTH = 8;

  /** Words with single spaces between them. */
  private static final Pattern PHRASE = Pattern.compile("[^ \\t]++(?: [^ \\t]++)*+");

  /** A word or a quoted text, with the unit that follows it. */
  private static final Pattern WORD =
      Pattern.compile(
          "(?:\"[^\"]*+\"|(?:[#%] )?[^ \\t]++)(?: (?:\\[[^\\]]*+]|\\([^)]*+\\)|(?:[nuµμm]?s|k?Hz|[kKM]i?B)(?![^ \\t])))?");

  private record Span(String text, int start, int end) {}

  private AlignedText() {}

  /** Without rows if no line is a header. */
  public static Grid read(SourceText source, Predicate<Row> isHeader) {
    return RowCollector.grid(' ', rows -> read(source, isHeader, rows));
  }

  private static void read(SourceText source, Predicate<Row> isHeader, RowCollector rows) {
    List<Span> header = List.of();
    long number = 0;
    for (Iterator<String> lines = source.text().lines().iterator(); lines.hasNext(); ) {
      String line = lines.next().replace('\u00a0', ' ').replace("\u3000", "  ");
      Origin origin = new Origin(source.file(), ++number);
      if (header.isEmpty() && (number > MOST_TITLE_LINES || line.length() > LONGEST_LINE)) {
        return;
      }
      if (line.length() > LONGEST_LINE) {
        throw new ImportException(
            origin, "This line is longer than " + LONGEST_LINE + " characters");
      }
      if (line.isBlank() || RowCollector.isRule(line)) {
        continue;
      }
      String spaced = withoutTabs(line);
      if (header.isEmpty()) {
        header =
            Stream.of(spans(PHRASE, spaced), spans(WORD, spaced))
                .filter(spans -> isHeader.test(new Row(origin, texts(spans))))
                .findFirst()
                .orElse(List.of());
        rows.add(origin, texts(header));
      } else {
        rows.add(origin, cells(spaced, header, origin));
      }
    }
  }

  private static List<String> cells(String line, List<Span> header, Origin origin) {
    List<Span> phrases = spans(PHRASE, line);
    List<Span> words = spans(WORD, line);
    if (phrases.size() == header.size() || line.stripLeading().matches("(#|//|%).*")) {
      return texts(phrases);
    }
    Optional<List<String>> placed = phrases.size() > 1 ? place(phrases, header) : Optional.empty();
    if (placed.isPresent()) {
      return placed.get();
    }
    if (line.chars().noneMatch(Character::isDigit)) {
      return texts(phrases);
    }
    if (words.size() == header.size()) {
      return texts(words);
    }
    throw new ImportException(
        origin,
        "It is unclear how this line fits the header's "
            + header.size()
            + " columns; put two spaces between its cells, and - in an empty one");
  }

  /** Each below the one header that it touches, if that is clear. */
  private static Optional<List<String>> place(List<Span> phrases, List<Span> header) {
    List<String> cells = new ArrayList<>(Collections.nCopies(header.size(), ""));
    for (Span phrase : phrases) {
      int[] above =
          IntStream.range(0, header.size())
              .filter(
                  index ->
                      header.get(index).start() < phrase.end()
                          && phrase.start() < header.get(index).end())
              .toArray();
      if (above.length != 1 || !cells.get(above[0]).isEmpty()) {
        return Optional.empty();
      }
      cells.set(above[0], phrase.text());
    }
    return Optional.of(cells);
  }

  /** A tab always parts two cells, so it counts at least two spaces. */
  private static String withoutTabs(String line) {
    StringBuilder spaced = new StringBuilder();
    for (char letter : line.toCharArray()) {
      if (letter == '\t') {
        spaced.append(" ".repeat(Math.max(2, TAB_WIDTH - spaced.length() % TAB_WIDTH)));
      } else {
        spaced.append(letter);
      }
    }
    return spaced.toString();
  }

  private static List<Span> spans(Pattern cell, String line) {
    return cell.matcher(line)
        .results()
        .map(
            found ->
                new Span(
                    found.group().replaceFirst("^\"(.*)\"$", "$1"), found.start(), found.end()))
        .toList();
  }

  private static List<String> texts(List<Span> spans) {
    return spans.stream().map(Span::text).toList();
  }
}
