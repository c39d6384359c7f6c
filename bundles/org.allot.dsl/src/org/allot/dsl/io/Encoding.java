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

/** How a file spells its characters. Both directions are strict: nothing becomes a '?'. */
public record Encoding(Charset charset, boolean byteOrderMark) {
  public static final Encoding UTF_8 = new Encoding(StandardCharsets.UTF_8, false);

  private static final String MARK = "\ufeff";
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  /**
   * By the byte-order mark; without one, UTF-16 if the zero bytes say so, UTF-8 if the bytes are
   * that, and else Windows-1252.
   */
  public static Encoding detect(byte[] bytes) {
    for (Charset charset :
        List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
      byte[] mark = MARK.getBytes(charset);
      if (Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
        return new Encoding(charset, true);
      }
    }
    int[] zeros = new int[2];
    for (int i = 0; i < bytes.length; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    // Every ASCII character has a zero as its high byte.
    if (Math.abs(zeros[0] - zeros[1]) > bytes.length / 16) {
      return new Encoding(
          zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, false);
    }
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return UTF_8;
    } catch (CharacterCodingException e) {
      return new Encoding(WINDOWS_1252, false);
    }
  }

  /** The text without its byte-order mark. */
  public String decode(byte[] bytes) throws IOException {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    String text;
    try {
      text = charset.newDecoder().decode(input).toString();
    } catch (CharacterCodingException e) {
      throw new IOException(
          "The file is not "
              + (charset.equals(WINDOWS_1252) ? "UTF-8, UTF-16 or Windows-1252" : charset.name())
              + " text at byte "
              + input.position()
              + "; save it as UTF-8",
          e);
    }
    if (text.indexOf('\0') >= 0) {
      throw new IOException("The file is binary or UTF-32; save it as UTF-8 text");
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
      return bytes;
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
