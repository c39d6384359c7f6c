package org.allot.dsl.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** How a file spells its characters. Both directions are strict: nothing becomes a '?'. */
public record Encoding(Charset charset, boolean byteOrderMark, StrayBytes strays) {
  public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

  static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private static final String MARK = "\ufeff";

  /** Under these names, Windows writes a superset. */
  private static final Map<String, String> SUPERSETS =
      Map.of(
          "Shift_JIS",
          "windows-31j",
          "GB2312",
          "GB18030",
          "EUC-KR",
          "x-windows-949",
          "Big5",
          "x-windows-950");

  public Encoding(Charset charset, boolean byteOrderMark) {
    this(charset, byteOrderMark, StrayBytes.NONE);
  }

  /**
   * The charset that a user means by a name such as "Shift_JIS" or "cp1251".
   *
   * @throws IllegalArgumentException with a message for the user, if there is none
   */
  public static Charset named(String name) {
    try {
      Charset charset = Charset.forName(name.strip());
      String superset = SUPERSETS.getOrDefault(charset.name(), charset.name());
      if (charset.canEncode()) {
        return Charset.isSupported(superset) ? Charset.forName(superset) : charset;
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(unknown(name), e);
    }
    throw new IllegalArgumentException(unknown(name));
  }

  private static String unknown(String name) {
    return "'"
        + name
        + "' is no known encoding; some are UTF-8, windows-1250, windows-1251, windows-1252, Shift_JIS, GBK and EUC-KR";
  }

  /**
   * That of a model: by the byte-order mark; without one, UTF-16 if the zero bytes say so, UTF-8 if
   * the bytes are that or have a character of it beyond ASCII, and else Windows-1252.
   */
  public static Encoding detect(byte[] bytes) {
    return marked(bytes)
        .or(() -> utf16(bytes))
        .orElseGet(
            () -> {
              StrayBytes.Reading reading = StrayBytes.Reading.of(bytes);
              return reading.strays().isEmpty() || reading.multiByte() > 0
                  ? new Encoding(StandardCharsets.UTF_8, false, reading.spelling())
                  : new Encoding(WINDOWS_1252, false);
            });
  }

  /** In a charset that the user has named, unless a byte-order mark knows better. */
  static Encoding of(byte[] bytes, Charset named) {
    return marked(bytes)
        .orElseGet(
            () ->
                named.equals(StandardCharsets.UTF_16)
                    ? utf16(bytes).orElse(new Encoding(StandardCharsets.UTF_16LE, false))
                    : of(bytes, named, false));
  }

  private static Encoding of(byte[] bytes, Charset charset, boolean byteOrderMark) {
    return new Encoding(
        charset,
        byteOrderMark,
        charset.equals(StandardCharsets.UTF_8)
            ? StrayBytes.Reading.of(bytes).spelling()
            : StrayBytes.NONE);
  }

  private static Optional<Encoding> marked(byte[] bytes) {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
        return Optional.of(of(bytes, charset, true));
      }
    }
    return Optional.empty();
  }

  private static Optional<Encoding> utf16(byte[] bytes) {
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    // Every ASCII character has a zero as its high byte.
    return Math.abs(zeros[0] - zeros[1]) > bytes.length / 16
        ? Optional.of(
            new Encoding(
                zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, false))
        : Optional.empty();
  }

  /** The text without its byte-order mark. */
  public String decode(byte[] bytes) throws IOException {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    String text;
    try {
      text =
          strays.isEmpty()
              ? charset.newDecoder().decode(input).toString()
              : StrayBytes.Reading.of(bytes).text();
    } catch (CharacterCodingException e) {
      throw new IOException(
          "The file is not "
              + (charset.equals(WINDOWS_1252) ? "UTF-8, UTF-16 or Windows-1252" : charset.name())
              + " text at byte "
              + input.position()
              + EncodingGuess.of(bytes)
                  .filter(guess -> !guess.equals(charset))
                  .map(guess -> " and looks like " + guess.name())
                  .orElse("")
              + "; save it as UTF-8, or name its encoding with --encoding",
          e);
    }
    int zero = text.indexOf('\0');
    if (zero >= 0) {
      throw new IOException(
          zero == text.lastIndexOf('\0')
              ? "Line "
                  + text.substring(0, zero + 1).lines().count()
                  + " has a NUL character; delete it"
              : "The file is binary or UTF-32; save it as UTF-8 text");
    }
    return byteOrderMark ? text.substring(MARK.length()) : text;
  }

  /** The bytes with their byte-order mark. */
  public byte[] encode(String text) throws IOException {
    CharsetEncoder encoder = charset.newEncoder();
    CharBuffer input = CharBuffer.wrap(byteOrderMark ? MARK + text : text);
    try {
      ByteBuffer output = encoder.encode(input);
      byte[] bytes = new byte[output.remaining()];
      output.get(bytes);
      return strays.isEmpty() ? bytes : strays.encode(input.rewind().toString());
    } catch (CharacterCodingException e) {
      throw new IOException(
          String.format(
              Locale.ROOT,
              "The file's encoding, %s, has no character U+%04X; save the file as UTF-8 first",
              charset.name(),
              Character.codePointAt(input, 0)),
          e);
    }
  }
}
