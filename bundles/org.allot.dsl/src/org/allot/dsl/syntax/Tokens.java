package org.allot.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;

/** The tokens of a text without its white space and comments, read as far as they are asked for. */
final class Tokens {
  static final String END = "END";
  static final String UNFINISHED = "UNFINISHED";
  private static final Set<String> HIDDEN = Set.of("RULE_WS", "RULE_ML_COMMENT", "RULE_SL_COMMENT");

  /**
   * One token.
   *
   * @param kind a keyword in single quotes, a terminal's name, {@link #END} or {@link #UNFINISHED}
   */
  record Token(String kind, String text, int start) {
    int end() {
      return start + text.length();
    }

    boolean is(String other) {
      return kind.equals(other);
    }

    boolean isWord() {
      return is("ID") || kind.startsWith("'") && Character.isLetter(text.charAt(0));
    }

    boolean touches(Token next) {
      return end() == next.start;
    }
  }

  private final String text;
  private final TokenSource lexer;
  private final List<Token> read = new ArrayList<>();
  private int forgotten;
  private boolean exhausted;

  Tokens(String text) {
    this.text = text;
    lexer = TextParser.lexer(text);
  }

  /** {@link #END} on either side of the text. */
  Token get(int index) {
    int kept = index - forgotten;
    while (kept >= read.size() && !exhausted) {
      readOne();
    }
    if (kept < 0 || kept >= read.size()) {
      return new Token(END, "", kept < 0 ? 0 : text.length());
    }
    return read.get(kept);
  }

  /** Frees the tokens before one that has been read. */
  void forgetBefore(int index) {
    if (index > forgotten) {
      read.subList(0, index - forgotten).clear();
      forgotten = index;
    }
  }

  /** Whether a token starts there, which none does in a comment. Frees the tokens before it. */
  boolean startsAt(int offset) {
    while (!get(forgotten).is(END) && get(forgotten).start() < offset) {
      forgetBefore(forgotten + 1);
    }
    return get(forgotten).start() == offset;
  }

  private void readOne() {
    CommonToken token = (CommonToken) lexer.nextToken();
    if (token.getType() == org.antlr.runtime.Token.EOF) {
      exhausted = true;
      return;
    }
    String name = TextParser.TOKEN_NAMES.getOrDefault(token.getType(), UNFINISHED);
    if (!HIDDEN.contains(name)) {
      String spelling = token.getText();
      String kind = name.startsWith("'") ? "'" + spelling + "'" : name.replace("RULE_", "");
      read.add(new Token(kind, spelling, token.getStartIndex()));
    }
  }

  /** A token's first character, of which the lexer may have seen only half. */
  int codePointAt(Token token) {
    return text.codePointAt(token.start());
  }

  boolean startsLine(int index) {
    return text.substring(get(index - 1).end(), get(index).start())
        .chars()
        .anyMatch(c -> c == '\n' || c == '\r');
  }
}
