package org.allot.exchange.options;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The options that the user has given, each with a valid value. Immutable. */
public final class ImportOptions {
  public static final ImportOptions NONE = new ImportOptions(List.of());

  private record Given(ImportOption<?> option, String text) {}

  private final List<Given> given;

  private ImportOptions(List<Given> given) {
    this.given = given;
  }

  /**
   * Adds a value as the user has typed it.
   *
   * @throws InvalidOption if the option does not take it
   */
  public ImportOptions with(ImportOption<?> option, String text) {
    option.parse(text);
    return new ImportOptions(
        Stream.concat(given.stream(), Stream.of(new Given(option, text))).toList());
  }

  public <T> Optional<T> get(ImportOption<T> option) {
    return all(option).stream().findFirst();
  }

  /** The values of a repeatable option. */
  public <T> List<T> all(ImportOption<T> option) {
    return given.stream()
        .filter(entry -> entry.option().equals(option))
        .map(entry -> option.parse(entry.text()))
        .toList();
  }

  public boolean has(ImportOption<?> option) {
    return given.stream().anyMatch(entry -> entry.option().equals(option));
  }

  /** The flags of the given options that bear on none of these formats. */
  public List<String> idle(Collection<SourceFormat> formats) {
    return given.stream()
        .filter(entry -> Collections.disjoint(entry.option().formats(), formats))
        .map(entry -> entry.option().flag())
        .distinct()
        .toList();
  }
}
