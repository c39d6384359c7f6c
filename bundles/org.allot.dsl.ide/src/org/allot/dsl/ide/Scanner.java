package org.allot.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.allot.dsl.ide.Lexeme.Kind;
import org.allot.dsl.text.Names;

/** Classifies tokens by their neighbours. Unlike the parser, it keeps up with every keystroke. */
public final class Scanner {
  private final String text;
  private final List<Lexeme> lexemes = new ArrayList<>();
  private Lexeme previous = new Lexeme(Kind.SYMBOL, 0, "");
  private boolean inAllocation;

  /** Whether the last token ends an ECU's type or one of its blocks, so that a core may follow. */
  private boolean beforeCore;

  private boolean opensCore;

  private Scanner(String text) {
    this.text = text;
  }

  /** All but white space, in order. */
  public static List<Lexeme> scan(String text) {
    Scanner scanner = new Scanner(text);
    int offset = 0;
    while (offset < text.length()) {
      offset = isSpace(text.charAt(offset)) ? offset + 1 : scanner.read(offset);
    }
    return scanner.lexemes;
  }

  static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
  }

  private int read(int start) {
    char first = text.charAt(start);
    if (text.startsWith("//", start)) {
      return add(Kind.COMMENT, start, Lines.end(text, start));
    } else if (text.startsWith("/*", start)) {
      int close = text.indexOf("*/", start + 2);
      return add(Kind.COMMENT, start, close < 0 ? text.length() : close + 2);
    } else if (first == '"') {
      return add(previous.is("caveat") ? Kind.TEXT : name(), start, endOfString(start));
    } else if (text.regionMatches(true, start, "0x", 0, 2)) {
      return add(Kind.NUMBER, start, skip(start, c -> isDigit(c) || isLetter(c)));
    } else if (isDigit(first)) {
      return add(Kind.NUMBER, start, skip(start, c -> isDigit(c) || c == '.'));
    } else if (isLetter(first)) {
      int end = skip(start, c -> isDigit(c) || isLetter(c));
      return add(word(text.substring(start, end), end), start, end);
    } else if (first == '%' && previous.kind() == Kind.NUMBER) {
      return add(Kind.NUMBER, start, start + 1);
    }
    return add(Kind.SYMBOL, start, start + (text.startsWith("->", start) ? 2 : 1));
  }

  private Kind word(String word, int end) {
    if (previous.kind() == Kind.NUMBER && Keywords.UNITS.contains(word)) {
      return Kind.NUMBER;
    } else if (previous.is("timeUnit")) {
      return Kind.KEYWORD;
    } else if (Keywords.help(word).isEmpty() || expectsName(end)) {
      return name();
    }
    return Keywords.DECLARATIONS.contains(word) ? Kind.DECLARATION : Kind.KEYWORD;
  }

  private boolean expectsName(int end) {
    return follows(Keywords.DEFINING)
        || follows(Keywords.REFERRING)
        || text.startsWith(":", skip(end, c -> isSpace((char) c)))
        || opensCore;
  }

  private Kind name() {
    return follows(Keywords.DEFINING) ? Kind.DEFINITION : Kind.NAME;
  }

  private boolean follows(Set<String> words) {
    return words.contains(previous.text()) && previous.is(previous.text());
  }

  private int add(Kind kind, int start, int end) {
    Lexeme lexeme = new Lexeme(kind, start, text.substring(start, end));
    lexemes.add(lexeme);
    if (kind != Kind.COMMENT) {
      opensCore = beforeCore && lexeme.is("{");
      beforeCore = inAllocation && (previous.is(":") || lexeme.is("}"));
      previous = lexeme;
    }
    if (kind == Kind.DECLARATION) {
      inAllocation = lexeme.is("allocation");
    }
    return end;
  }

  private int endOfString(int start) {
    int end = start + 1;
    boolean escaped = false;
    while (end < text.length() && !Lines.isBreak(text.charAt(end))) {
      char c = text.charAt(end++);
      if (c == '"' && !escaped) {
        break;
      }
      escaped = c == '\\' && !escaped;
    }
    return end;
  }

  private int skip(int start, IntPredicate wanted) {
    int end = start;
    while (end < text.length() && wanted.test(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(int c) {
    return c < 128 ? Character.isLetter(c) || c == '_' : Names.isPart((char) c);
  }
}
