package org.allot.exchange;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.exchange.csv.TableOptions;
import org.allot.exchange.draft.Wording;

/**
 * What to import.
 *
 * @param files the tables, or the files of one Amalthea model, or folders that hold them
 * @param hardware a .dsp file with the ECU types, the subsystems and the bus
 * @param bitRate of the bus in bits per second, above zero
 * @param clock in hertz, above zero, of the Amalthea processors for which the model has none
 */
public record ImportRequest(
    List<Path> files,
    String systemName,
    Optional<Path> hardware,
    Optional<BigDecimal> bitRate,
    Optional<BigDecimal> clock,
    TableOptions tables) {
  public static final String BIT_RATE_HELP =
      "--bit-rate takes bits per second, at least 1000, as in 125000, 500k or 2M";

  public static final String CLOCK_HELP =
      "--clock takes a frequency of at least 1 kHz, as in 200MHz";

  private static final String AMOUNT = "(\\d{1,12}(?:\\.\\d{1,6})?) ?([kKMG])?";
  private static final Pattern BIT_RATE = Pattern.compile(AMOUNT + "(?:bit/s|bps)?");
  private static final Pattern CLOCK = Pattern.compile(AMOUNT + "(?i:Hz)?");

  public ImportRequest {
    files = List.copyOf(files);
    if (files.isEmpty()) {
      throw new IllegalArgumentException("Nothing to import");
    }
  }

  /** The name that a system gets from its file's name. */
  public static String systemName(String fileName) {
    String name = Wording.printable(fileName).replaceFirst("\\.[^.]*$", "").strip();
    return name.isEmpty() ? "Imported" : name;
  }

  /** Reads "500k", "2M" or "125000"; empty if the text is no rate of at least 1000 bit/s. */
  public static Optional<BigDecimal> parseBitRate(String text) {
    return parseRate(BIT_RATE, text);
  }

  /** Reads "200MHz" or "1.5G"; empty if the text is no frequency of at least 1 kHz. */
  public static Optional<BigDecimal> parseClock(String text) {
    return parseRate(CLOCK, text);
  }

  private static Optional<BigDecimal> parseRate(Pattern form, String text) {
    Matcher parts = form.matcher(text.strip());
    if (!parts.matches()) {
      return Optional.empty();
    }
    int thousands =
        parts.group(2) == null ? 0 : "KMG".indexOf(parts.group(2).toUpperCase(Locale.ROOT)) + 1;
    return Optional.of(new BigDecimal(parts.group(1)).scaleByPowerOfTen(3 * thousands))
        .filter(rate -> rate.compareTo(BigDecimal.valueOf(1000)) >= 0);
  }
}
