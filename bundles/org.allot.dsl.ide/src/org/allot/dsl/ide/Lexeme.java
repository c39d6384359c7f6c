package org.allot.dsl.ide;

/** A token of a text that need not parse. */
public record Lexeme(Kind kind, int start, String text) {
  /** What a token is in its place: no keyword is reserved. */
  public enum Kind {
    /** The keyword that starts a declaration. */
    DECLARATION,
    KEYWORD,
    /** A name where it is introduced. */
    DEFINITION,
    NAME,
    /** That of a caveat. */
    TEXT,
    /** With its unit. */
    NUMBER,
    COMMENT,
    SYMBOL
  }

  public int end() {
    return start + text.length();
  }

  /** Whether a caret is in the token or at either end. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end();
  }

  /** Whether it is that keyword or symbol, and no name that is spelt alike. */
  boolean is(String word) {
    return kind != Kind.NAME && kind != Kind.DEFINITION && text.equals(word);
  }
}
