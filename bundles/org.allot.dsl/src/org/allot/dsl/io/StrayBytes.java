package org.allot.dsl.io;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The bytes of a UTF-8 file that are no UTF-8, as an older editor leaves them. They are read as
 * Windows-1252, and written back as they were.
 *
 * @param occurrences for each character, which of its occurrences in the text are such a byte
 */
public record StrayBytes(Map<Character, BitSet> occurrences) {
  static final StrayBytes NONE = new StrayBytes(Map.of());

  /** By byte. One that Windows-1252 leaves undefined is the control character of its number. */
  private static final String CHARACTERS =
      IntStream.range(0, 256).mapToObj(StrayBytes::character).collect(Collectors.joining());

  /**
   * Bytes read as UTF-8 as far as they are that.
   *
   * @param strays the offsets in the text at which they are not
   */
  record Reading(String text, BitSet strays) {
    static Reading of(byte[] bytes) {
      CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
      ByteBuffer input = ByteBuffer.wrap(bytes);
      CharBuffer text = CharBuffer.allocate(bytes.length);
      BitSet strays = new BitSet();
      while (decoder.decode(input, text, true).isError()) {
        strays.set(text.position());
        text.put(CHARACTERS.charAt(Byte.toUnsignedInt(input.get())));
      }
      return new Reading(text.flip().toString(), strays);
    }

    /** How many characters beyond ASCII are UTF-8. */
    long multiByte() {
      return text.chars().filter(c -> c > Byte.MAX_VALUE).count() - strays.cardinality();
    }

    int byteAt(int offset) {
      return CHARACTERS.indexOf(text.charAt(offset));
    }

    StrayBytes spelling() {
      Map<Character, BitSet> occurrences = new HashMap<>();
      int[] seen = new int[strays.isEmpty() ? 0 : Character.MAX_VALUE + 1];
      for (int i = 0; i < strays.length(); i++) {
        char c = text.charAt(i);
        if (strays.get(i)) {
          occurrences.computeIfAbsent(c, key -> new BitSet()).set(seen[c]);
        }
        seen[c]++;
      }
      return new StrayBytes(Map.copyOf(occurrences));
    }
  }

  private static String character(int value) {
    return new String(new byte[] {(byte) value}, Charset.forName("windows-1252"))
        .replace('\ufffd', (char) value);
  }

  boolean isEmpty() {
    return occurrences.isEmpty();
  }

  /** Plain UTF-8 where an edit has brought stray bytes together so that they would be misread. */
  byte[] encode(String text) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int[] seen = new int[Character.MAX_VALUE + 1];
    int written = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (occurrences.containsKey(c) && occurrences.get(c).get(seen[c]++)) {
        bytes.writeBytes(text.substring(written, i).getBytes(StandardCharsets.UTF_8));
        bytes.write(CHARACTERS.indexOf(c));
        written = i + 1;
      }
    }
    bytes.writeBytes(text.substring(written).getBytes(StandardCharsets.UTF_8));
    byte[] mixed = bytes.toByteArray();
    Reading again = Reading.of(mixed);
    return again.text().equals(text) ? mixed : text.getBytes(StandardCharsets.UTF_8);
  }
}
