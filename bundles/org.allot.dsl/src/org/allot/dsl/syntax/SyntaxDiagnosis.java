package org.allot.dsl.syntax;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.allot.dsl.syntax.Tokens.Token;
import org.allot.dsl.text.Diagnostic;
import org.allot.dsl.text.Names;
import org.allot.model.Spelling;
import org.allot.model.validation.Issue;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;

/** Names the likely cause of one syntax error, or else what could have stood there. */
final class SyntaxDiagnosis {
  private static final int MAX_SHOWN = 40;
  private static final String DECLARATION = "a declaration";
  private static final String TEXT = "a text in double quotes";

  private final Tokens tokens;
  private final Locator locator;
  private final int start;
  private final int position;
  private final boolean afterName;
  private final boolean takesFraction;
  private final Token found;
  private final Token previous;

  /** What could have stood there: keywords, units of the number before, and values in words. */
  private final Set<String> keywords = new LinkedHashSet<>();

  private final Set<String> units = new LinkedHashSet<>();
  private final Set<String> values = new LinkedHashSet<>();

  /** Of the tokens, {@code start} begins the declaration and {@code position} does not fit. */
  SyntaxDiagnosis(
      Tokens tokens,
      Locator locator,
      int start,
      int position,
      int lastName,
      List<AbstractElement> expected) {
    this.tokens = tokens;
    this.locator = locator;
    this.start = start;
    this.position = position;
    afterName = position > 0 && lastName == position - 1;
    found = tokens.get(position);
    previous = tokens.get(position - 1);
    for (AbstractElement element : expected) {
      if (element instanceof Keyword keyword) {
        boolean inValue = GrammarUtil.isDatatypeRule(GrammarUtil.containingRule(keyword));
        (inValue ? units : keywords).add(keyword.getValue());
      } else if (element instanceof RuleCall call) {
        values.add(inWords(call.getRule().getName()));
      }
    }
    takesFraction = !units.isEmpty();
    units.remove(".");
    keywords.removeAll(Set.of("\u00b5s", "\u03bcs"));
  }

  private static String inWords(String rule) {
    return switch (rule) {
      case "Name" -> "a name";
      case "Time" -> "a time";
      case "Memory" -> "a size";
      case "Decimal" -> "a number";
      case "Percent" -> "a percentage such as 80%";
      case "Rate" -> "a rate such as 500k";
      case "Identifier" -> "an identifier such as 0x1A0";
      case "Text" -> TEXT;
      case "INT" -> "a digit";
      default -> "a whole number";
    };
  }

  /** {@code declarations} holds the kinds of token that start one. */
  Diagnostic describe(Set<String> declarations) {
    return unfinished()
        .or(this::notPercent)
        .or(this::groupedDigits)
        .or(this::badNumber)
        .or(this::nameWithSpace)
        .or(this::wrongCase)
        .or(this::unquotedName)
        .or(() -> misplaced(declarations))
        .or(this::misspelt)
        .or(this::otherLanguage)
        .orElseGet(() -> unexpected(declarations));
  }

  private Optional<Diagnostic> unfinished() {
    if (found.text().startsWith("/*")) {
      return error(found.start(), found.start() + 2, "This comment is never closed with */");
    }
    if (found.text().startsWith("\"") && !found.is("STRING")) {
      String what = values.contains(TEXT) ? "text" : "name";
      return error(found, "This " + what + " has no closing \" in its line");
    }
    if (values.contains("a name") && found.text().matches("['`\u2018\u201c\u201d\u201e]")) {
      return error(found, "A name is quoted with plain double quotes, not with " + found.text());
    }
    return Optional.empty();
  }

  /** 80, 0.8 and 12.5% where a whole percentage belongs. */
  private Optional<Diagnostic> notPercent() {
    if (!units.contains("%")) {
      return Optional.empty();
    }
    Token fraction = tokens.get(position + 1);
    if (found.text().matches("[.,]") && fraction.is("INT")) {
      return error(
          previous.start(),
          fraction.end(),
          "A percentage is a whole number with its sign, such as 80%");
    }
    String fixed = previous.text() + "%";
    return error(
        previous.start(),
        previous.end(),
        "A percentage has its sign: write " + shorten(fixed),
        fixed);
  }

  /** 10 000, 10'000, 10_000, 1.000.000 and 1e3. */
  private Optional<Diagnostic> groupedDigits() {
    Token next = tokens.get(position + 1);
    boolean marked =
        previous.touches(found)
            && found.touches(next)
            && next.text().matches("[0-9]{3}")
            && (found.text().matches("['\u2019]")
                || found.is("'.'") && tokens.get(position - 2).is("'.'"));
    boolean spaced = found.text().matches("[0-9]{3}") && found.start() == previous.end() + 1;
    boolean glued =
        previous.touches(found)
            && found.text().matches("(?s)[_eE][0-9].*")
            && !tokens.get(position - 2).is("'id'");
    return previous.is("INT") && (marked || spaced || glued)
        ? error(
            previous.start(),
            (marked ? next : found).end(),
            "A number is written in plain digits, without separators or an exponent")
        : Optional.empty();
  }

  private Optional<Diagnostic> badNumber() {
    // In a list the comma itself passes, and the digits after it do not.
    int comma = found.is("INT") ? position - 1 : position;
    Token whole = tokens.get(comma - 1);
    Token mark = tokens.get(comma);
    Token fraction = tokens.get(comma + 1);
    if (whole.is("INT") && fraction.is("INT") && whole.touches(mark) && mark.touches(fraction)) {
      String number = shorten(whole.text() + mark.text() + fraction.text());
      boolean decimal = takesFraction || found.is("INT");
      if (mark.is("','") && fraction.text().length() == 3) {
        return error(
            whole.start(),
            fraction.end(),
            "A number has no comma: write "
                + number.replace(",", "")
                + " for thousands"
                + (decimal ? ", or " + number.replace(',', '.') + " for a decimal comma" : ""));
      } else if (mark.is("','") && decimal) {
        String fixed = whole.text() + "." + fraction.text();
        return error(
            whole.start(),
            fraction.end(),
            number + " has a decimal comma; write " + shorten(fixed),
            fixed);
      } else if ((mark.is("','") || mark.is("'.'")) && !decimal) {
        return error(whole.start(), fraction.end(), "Expected a whole number, but found " + number);
      }
    }
    if (previous.is("INT")
        && previous.touches(found)
        && tokens.get(position - 2).is("'id'")
        && found.text().matches("\\p{XDigit}++[hH]?|[hH]")) {
      String fixed = "0x" + previous.text() + found.text().replaceFirst("[hH]$", "");
      return error(
          previous.start(),
          found.end(),
          "A hexadecimal id starts with 0x: write " + shorten(fixed),
          fixed);
    }
    if (found.text().equals("-") && tokens.get(position + 1).is("INT") && !values.isEmpty()) {
      return error(found.start(), tokens.get(position + 1).end(), "A number cannot be negative");
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> wrongCase() {
    List<String> words = new ArrayList<>(keywords);
    // KB may mean 1000 or 1024 bytes, so it gets the list of units and no guess.
    units.stream().filter(unit -> !unit.equals("kB")).forEach(words::add);
    return words.stream()
        .filter(found.text()::equalsIgnoreCase)
        .findFirst()
        .flatMap(
            word ->
                error(
                    found.start(),
                    found.end(),
                    (units.contains(word) ? "Units" : "Keywords")
                        + " are case-sensitive: write '"
                        + word
                        + "', not "
                        + shown(found),
                    word));
  }

  private Optional<Diagnostic> nameWithSpace() {
    return afterName
            && position == start + 2
            && (found.isWord() || found.is("INT") || found.is("HEX"))
            && !previous.is("STRING")
            && !tokens.startsLine(position)
            && tokens.get(position + 1).is("'{'")
        ? needsQuotes(previous, found, previous.text() + " " + found.text())
        : Optional.empty();
  }

  private Optional<Diagnostic> needsQuotes(Token first, Token last, String name) {
    String quoted = Names.quote(name);
    return error(
        first.start(),
        last.end(),
        "This name needs double quotes: write " + shorten(quoted),
        quoted);
  }

  private Optional<Diagnostic> unquotedName() {
    boolean startsBadly = (found.is("INT") || found.is("HEX")) && values.equals(Set.of("a name"));
    boolean goesOnBadly =
        afterName
            && previous.touches(found)
            && isNamePart(found)
            && found.touches(tokens.get(position + 1))
            && isNamePart(tokens.get(position + 1));
    if (!startsBadly && !goesOnBadly || previous.is("','") && tokens.get(position - 2).is("INT")) {
      return Optional.empty();
    }
    int first = startsBadly ? position : position - 1;
    StringBuilder name = new StringBuilder(tokens.get(first).text());
    int last = first;
    while (tokens.get(last).touches(tokens.get(last + 1)) && isNamePart(tokens.get(last + 1))) {
      name.append(tokens.get(++last).text());
    }
    return needsQuotes(tokens.get(first), tokens.get(last), name.toString());
  }

  private static boolean isNamePart(Token token) {
    return token.isWord() || token.is("INT") || token.is("HEX") || token.text().matches("[-./+]");
  }

  private Optional<Diagnostic> misplaced(Set<String> declarations) {
    if (position == 0) {
      return error(found, "A model starts with 'system' and its name");
    }
    if (found.is("'reserve'") && keywords.contains("}") && !tokens.startsLine(position)) {
      return error(found, "'reserve' is a declaration of its own, for the whole model");
    }
    if (keywords.contains("}") && (found.is(Tokens.END) || declarations.contains(found.kind()))) {
      return error(
          previous,
          "A '}' is missing: the block of the "
              + tokens.get(start).text()
              + " in line "
              + locator.between(tokens.get(start).start(), tokens.get(start).end()).line()
              + " is still open");
    }
    if (found.is("'timeUnit'")) {
      return error(found, "'timeUnit' stands once, directly after the name of the system");
    }
    if (found.is("'system'")) {
      return error(found, "A file holds one system");
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> misspelt() {
    if (!found.isWord()) {
      return Optional.empty();
    }
    Optional<String> meant = Spelling.closest(found.text(), keywords);
    if (meant.isPresent()) {
      return error(
          found.start(),
          found.end(),
          "Unexpected " + shown(found) + "; did you mean '" + meant.get() + "'?",
          meant.get());
    }
    boolean inPlaceOfUnit =
        previous.touches(found)
            || !tokens.startsLine(position) && !tokens.get(position + 1).is("INT");
    if (!units.isEmpty() && inPlaceOfUnit) {
      units.remove("\u03bcs");
      return error(
          found,
          shown(found)
              + " is not a unit of "
              + (units.contains("ms") ? "time" : units.contains("k") ? "a rate" : "memory")
              + "; use "
              + either(List.copyOf(units)));
    }
    return Optional.empty();
  }

  /** The habits that other notations teach. */
  private Optional<Diagnostic> otherLanguage() {
    if (found.text().equals("#")) {
      return error(found, "A comment starts with // or /*, not with #");
    }
    boolean separates =
        found.text().equals(";") && values.isEmpty()
            || found.is("','")
                && keywords.contains("}")
                && keywords.contains(tokens.get(position + 1).text());
    if (separates) {
      return error(
          found.start(),
          found.end(),
          "Only white space separates entries; remove " + shown(found),
          "");
    }
    if (found.text().matches("[:=]")
        && previous.isWord()
        && !afterName
        && !keywords.contains("}")) {
      return error(found, "A value follows " + shown(previous) + " without " + shown(found));
    }
    return Optional.empty();
  }

  private Diagnostic unexpected(Set<String> declarations) {
    Set<String> options = new LinkedHashSet<>(values);
    keywords.stream()
        .map(keyword -> "'" + keyword + "'")
        .forEach(kind -> options.add(declarations.contains(kind) ? DECLARATION : kind));
    String message = "Expected " + either(List.copyOf(options));
    if (found.is(Tokens.END)) {
      return error(previous, message + ", but the file ends").orElseThrow();
    }
    String hint =
        afterName && previous.kind().length() > "'KiB'".length() && previous.kind().startsWith("'")
            ? " (" + shown(previous) + " was read as a name; is a name missing before it?)"
            : "";
    return error(found, message + ", but found " + shown(found) + hint).orElseThrow();
  }

  private static String either(List<String> options) {
    int last = options.size() - 1;
    return last == 0
        ? options.get(0)
        : String.join(", ", options.subList(0, last)) + " or " + options.get(last);
  }

  private String shown(Token token) {
    int first = tokens.codePointAt(token);
    return token.is("ANY_OTHER") && (first < ' ' || first > '~')
        ? String.format(Locale.ROOT, "the character U+%04X", first)
        : "'" + shorten(token.text()).replaceAll("\\p{Cc}", " ") + "'";
  }

  private static String shorten(String text) {
    return text.length() > MAX_SHOWN ? text.substring(0, MAX_SHOWN) + "..." : text;
  }

  private Optional<Diagnostic> error(Token token, String message) {
    return error(token.start(), token.end(), message);
  }

  private Optional<Diagnostic> error(int from, int to, String message, String... fix) {
    return Optional.of(
        new Diagnostic(Issue.SYNTAX, message, locator.between(from, to), List.of(fix)));
  }
}
