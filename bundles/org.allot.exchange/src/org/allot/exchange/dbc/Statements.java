package org.allot.exchange.dbc;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.SourceText;

/**
 * Splits a database into statements. One starts with a line or after a semicolon, and goes on over
 * the following lines until one starts with a keyword. Semicolons are often missing in real files.
 */
final class Statements {
  private static final int MOST_TOKENS = 100_000;
  private static final String PUNCTUATION = ":,|@()[]";

  private static final Pattern KEYWORD =
      Pattern.compile(
          "VERSION|FILTER|ENVVAR_DATA_|(NS|BS|BU|BO|SG|EV|CM|BA|VAL|CAT|SIG|SGTYPE|SIGTYPE)_([A-Z_]+_)?");

  /** What only a frame or an attribute of timing looks like, and no comment. */
  private static final Pattern SWALLOWED =
      Pattern.compile(
          "[\\r\\n][ \\t]*+(BO_ ++\\d++ ++\\w++ *+: *+\\d++ ++\\w++[ \\t]*+[\\r\\n]|(BA_|BA_DEF_|BA_DEF_DEF_|CM_) [^\\r\\n]{0,200}\\z)");

  /** A word, a number, a sign or, without its quotes, a text. */
  record Token(String text, boolean isQuoted) {
    boolean is(String word) {
      return !isQuoted && text.equals(word);
    }
  }

  record Statement(Origin origin, List<Token> tokens) {
    /** An empty word beyond the end. */
    Token at(int index) {
      return index < tokens.size() ? tokens.get(index) : new Token("", false);
    }
  }

  private final SourceText source;
  private final String text;
  private final Consumer<Statement> reader;
  private List<Token> tokens = new ArrayList<>();
  private int position;
  private long line = 1;
  private long firstLine = 1;
  private boolean isAtLineStart = true;

  private Statements(SourceText source, Consumer<Statement> reader) {
    this.source = source;
    this.reader = reader;
    text = source.text();
  }

  static void read(SourceText source, Consumer<Statement> reader) {
    new Statements(source, reader).readAll();
  }

  private void readAll() {
    while (position < text.length()) {
      char next = text.charAt(position);
      if (isSpace(next)) {
        isAtLineStart |= next == '\n' || next == '\r';
        advance();
      } else if (text.startsWith("//", position)) {
        while (position < text.length() && "\r\n".indexOf(text.charAt(position)) < 0) {
          position++;
        }
      } else if (next == ';') {
        position++;
        finish();
      } else if (next == '"') {
        long start = line;
        add(new Token(quoted(), true), start);
      } else {
        String word = word();
        // "BO_" may also go on with a statement, as in a line break after "CM_".
        if (isAtLineStart && KEYWORD.matcher(word).matches() && !awaitsObject(word)) {
          finish();
        }
        add(new Token(word, false), line);
      }
    }
    finish();
  }

  private boolean awaitsObject(String word) {
    return word.matches("BO_|SG_|BU_|EV_")
        && (tokens.size() == 1 && (tokens.get(0).is("CM_") || tokens.get(0).is("BA_DEF_"))
            || tokens.size() == 2 && tokens.get(0).is("BA_"))
        && !startsDefinition();
  }

  /** Only a definition has a colon, and no quote before it. */
  private boolean startsDefinition() {
    int end = position;
    while (end < text.length() && "\r\n:\";".indexOf(text.charAt(end)) < 0) {
      end++;
    }
    return text.startsWith(":", end);
  }

  private void add(Token token, long start) {
    if (tokens.isEmpty()) {
      firstLine = start;
    } else if (tokens.size() == MOST_TOKENS) {
      throw fault(firstLine, "This statement has more than " + MOST_TOKENS + " words");
    }
    tokens.add(token);
    isAtLineStart = false;
  }

  private void finish() {
    if (!tokens.isEmpty()) {
      reader.accept(new Statement(new Origin(source.file(), firstLine), tokens));
      tokens = new ArrayList<>();
    }
  }

  private String word() {
    int start = position++;
    while (PUNCTUATION.indexOf(text.charAt(start)) < 0
        && position < text.length()
        && !isSpace(text.charAt(position))
        && (PUNCTUATION + ";\"").indexOf(text.charAt(position)) < 0
        && !text.startsWith("//", position)) {
      position++;
    }
    return text.substring(start, position);
  }

  private String quoted() {
    long startLine = line;
    int start = ++position;
    while (position < text.length() && text.charAt(position) != '"') {
      if (text.startsWith("\\\"", position) && !endsStatement(position + 2)) {
        position++;
      }
      advance();
    }
    String content = text.substring(start, position);
    // A stray quote turns the statements after it into a text, and their frames would be lost.
    if (position++ == text.length()
        || line > startLine && !text.startsWith(";", afterBlanks(position)) && !endsLine(position)
        || line > startLine
            && !tokens.isEmpty()
            && !tokens.get(0).is("CM_")
            && SWALLOWED.matcher(content).find()) {
      throw fault(startLine, "A quote that opens in this line is never closed");
    }
    return content;
  }

  /** Whether only a semicolon is left in the line: a text may end in a backslash. */
  private boolean endsStatement(int from) {
    int next = afterBlanks(from);
    return text.startsWith(";", next)
        && (endsLine(next + 1) || text.startsWith("//", afterBlanks(next + 1)));
  }

  private boolean endsLine(int from) {
    int next = afterBlanks(from);
    return next == text.length() || isSpace(text.charAt(next));
  }

  private int afterBlanks(int from) {
    int next = from;
    while (next < text.length() && " \t".indexOf(text.charAt(next)) >= 0) {
      next++;
    }
    return next;
  }

  private void advance() {
    char letter = text.charAt(position++);
    if (letter == '\n' || letter == '\r' && !text.startsWith("\n", position)) {
      line++;
    }
  }

  private static boolean isSpace(char letter) {
    return letter <= ' ' || Character.isSpaceChar(letter) || letter == '\ufeff';
  }

  private ImportException fault(long where, String message) {
    return new ImportException(new Origin(source.file(), where), message);
  }
}
