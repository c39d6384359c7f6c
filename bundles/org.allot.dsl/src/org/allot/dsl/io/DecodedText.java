package org.allot.dsl.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The text of a file's bytes. The message of every IOException is a sentence for the user.
 *
 * @param text without its byte-order mark
 * @param warning present unless the encoding is certain
 */
public record DecodedText(String text, Encoding encoding, Optional<Warning> warning) {
  private static final String ADVICE = "; if names look wrong, name its encoding with --encoding";

  /**
   * That the encoding is a guess, or that some bytes are not in it.
   *
   * @param line of the first character concerned, from 1
   * @param message a sentence for the user, without a full stop
   */
  public record Warning(int line, String message) {}

  /**
   * For a model, which is written back: a guess only words the warning, so that the names in a file
   * never depend on a detector.
   */
  public static DecodedText ofModel(byte[] bytes, Optional<Charset> named) throws IOException {
    if (named.isPresent()) {
      return of(bytes, Encoding.of(bytes, named.get()), false, Optional.empty());
    }
    Encoding encoding = Encoding.detect(bytes);
    return of(
        bytes, encoding, encoding.charset().equals(Encoding.WINDOWS_1252), guess(bytes, encoding));
  }

  /** For a file that is only read, such as a table: the guess is followed. */
  public static DecodedText ofSource(byte[] bytes, Optional<Charset> named) throws IOException {
    Optional<Charset> guess =
        named.isPresent() ? Optional.empty() : guess(bytes, Encoding.detect(bytes));
    return guess.isPresent()
        ? of(bytes, new Encoding(guess.get(), false), true, Optional.empty())
        : ofModel(bytes, named);
  }

  /** Other encodings form some UTF-8 by chance, but more that is none. */
  private static Optional<Charset> guess(byte[] bytes, Encoding detected) {
    if (detected.byteOrderMark()
        || detected.strays().isEmpty() && !detected.charset().equals(Encoding.WINDOWS_1252)) {
      return Optional.empty();
    }
    StrayBytes.Reading reading = StrayBytes.Reading.of(bytes);
    return reading.strays().cardinality() > reading.multiByte()
        ? EncodingGuess.of(bytes)
        : Optional.empty();
  }

  private static DecodedText of(
      byte[] bytes, Encoding encoding, boolean guessed, Optional<Charset> likelier)
      throws IOException {
    String text = encoding.decode(bytes);
    String advice =
        likelier
            .map(
                guess ->
                    ", but the file looks like "
                        + guess.name()
                        + "; if so, save it as UTF-8 or add --encoding "
                        + guess.name())
            .orElse(ADVICE);
    Optional<Warning> warning = Optional.empty();
    if (guessed) {
      int first =
          IntStream.range(0, text.length())
              .filter(i -> text.charAt(i) > Byte.MAX_VALUE)
              .findFirst()
              .orElse(0);
      warning =
          Optional.of(
              new Warning(
                  line(text, first),
                  "The encoding is a guess: this line is not UTF-8, and is read as "
                      + encoding.charset().name()
                      + advice));
    } else if (!encoding.strays().isEmpty()) {
      warning =
          Optional.of(ofStrays(StrayBytes.Reading.of(bytes), likelier.isPresent() ? advice : ""));
    }
    return new DecodedText(text, encoding, warning);
  }

  private static Warning ofStrays(StrayBytes.Reading reading, String advice) {
    int first = reading.strays().nextSetBit(0);
    int line = line(reading.text(), first);
    int more = reading.strays().cardinality() - 1;
    return new Warning(
        line,
        String.format(
            Locale.ROOT,
            "The byte 0x%02X in line %d %s not UTF-8 like the rest, and %s read as windows-1252%s",
            reading.byteAt(first),
            line,
            more == 0 ? "is" : "and " + more + " more are",
            more == 0 ? "is" : "are",
            advice));
  }

  /** Of a character that is no line end. */
  private static int line(String text, int offset) {
    return (int) text.substring(0, Math.min(text.length(), offset + 1)).lines().count();
  }
}
