package org.allot.cli.command;

import java.math.BigDecimal;
import java.time.Duration;
import org.allot.optimizer.Options;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options of every command that searches. */
final class SolverOptions {
  private static final int MAX_THREADS = 256;

  private final Options defaults = Options.defaults();

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      converter = Seconds.class,
      description = "Stop after this long, per file. Default: 60.")
  private Duration timeLimit = defaults.timeLimit();

  @Option(
      names = "--threads",
      paramLabel = "N",
      converter = Count.class,
      description = "Default: one per core, at most 8.")
  private int threads = defaults.threads();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "One thread and one seed give the same allocation every time.")
  private long seed = defaults.seed();

  Options options() {
    return options(defaults.columns());
  }

  Options options(int columns) {
    return new Options(
        defaults.method(),
        timeLimit,
        defaults.gap(),
        defaults.presolve(),
        defaults.heuristic(),
        defaults.start(),
        columns,
        defaults.boundOnly(),
        Math.min(threads, MAX_THREADS),
        seed);
  }

  /** Unlike {@link Double#parseDouble}, refuses "NaN" and does not read "1d" as 1. */
  private static double decimal(String text, double most, String expected) {
    double value;
    try {
      value = new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      value = -1;
    }
    if (value < 0 || value > most) {
      throw new TypeConversionException("'" + text + "' is not " + expected);
    }
    return value;
  }

  /** A duration in seconds. */
  static final class Seconds implements ITypeConverter<Duration> {
    @Override
    @NonNullByDefault(DefaultLocation.RETURN_TYPE)
    public Duration convert(String text) {
      double seconds = decimal(text, Double.MAX_VALUE, "a number of seconds, such as 60 or 0.5");
      return Duration.ofNanos(Math.round(seconds * 1e9));
    }
  }

  /** A number from 0 to 1. */
  static final class Fraction implements ITypeConverter<Double> {
    @Override
    @NonNullByDefault(DefaultLocation.RETURN_TYPE)
    public Double convert(String text) {
      return decimal(text, 1, "a fraction from 0 to 1, such as 0.05 for 5 %");
    }
  }

  /** A whole number of at least 1. */
  static final class Count implements ITypeConverter<Integer> {
    @Override
    @NonNullByDefault(DefaultLocation.RETURN_TYPE)
    public Integer convert(String text) {
      if (!text.matches("0*[1-9][0-9]{0,8}")) {
        throw new TypeConversionException(
            "'" + text + "' is not a whole number from 1 to 999999999");
      }
      return Integer.valueOf(text);
    }
  }
}
