package org.allot.dsl.io;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import org.mozilla.universalchardet.UniversalDetector;

/** Asks Mozilla's detector what a file is that is neither UTF-8 nor UTF-16. */
final class EncodingGuess {
  /** Western words have few accented letters in a row; other scripts have little else. */
  private static final int FOREIGN_RUN = 3;

  /** More changes no guess, and takes time. */
  private static final int SAMPLE_BYTES = 1 << 16;

  private EncodingGuess() {}

  /** Empty where Windows-1252 is as likely as any, or the guess cannot read the bytes. */
  static Optional<Charset> of(byte[] bytes) {
    if (looksWestern(bytes)) {
      return Optional.empty();
    }
    int start = 0;
    while (start < bytes.length && bytes[start] >= 0) {
      start++;
    }
    UniversalDetector detector = new UniversalDetector();
    detector.handleData(bytes, start, Math.min(SAMPLE_BYTES, bytes.length - start));
    detector.dataEnd();
    return Optional.ofNullable(detector.getDetectedCharset())
        .filter(name -> !name.startsWith("UTF") && Charset.isSupported(name))
        .map(Encoding::named)
        .filter(guess -> !guess.equals(Encoding.WINDOWS_1252) && reads(guess, bytes));
  }

  /** On a few umlauts a detector only gambles. */
  private static boolean looksWestern(byte[] bytes) {
    int high = 0;
    int foreign = 0;
    int run = 0;
    for (byte next : bytes) {
      run = next < 0 ? run + 1 : 0;
      high += next < 0 ? 1 : 0;
      // 0x81 to 0x83 start Japanese punctuation and kana, whose second byte may be ASCII.
      boolean kana = next >= (byte) 0x81 && next <= (byte) 0x83;
      foreign += run == FOREIGN_RUN ? run : run > FOREIGN_RUN || kana ? 1 : 0;
    }
    return 2 * foreign <= high;
  }

  private static boolean reads(Charset charset, byte[] bytes) {
    try {
      charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
