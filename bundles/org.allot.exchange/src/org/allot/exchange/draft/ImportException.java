package org.allot.exchange.draft;

import java.util.List;
import java.util.stream.Stream;

/**
 * The sources cannot be imported. The message names the cause and, where there is one, the cure.
 */
public final class ImportException extends RuntimeException {
  private final Origin origin;
  private final List<ImportException> further;

  public ImportException(Origin origin, String message) {
    this(origin, message, List.of());
  }

  private ImportException(Origin origin, String message, List<ImportException> further) {
    super(Phrases.printable(message));
    this.origin = origin;
    this.further = List.copyOf(further);
  }

  /** One refusal for several faults, with the origin and the message of the first. */
  public static ImportException of(List<ImportException> faults) {
    ImportException first = faults.get(0);
    return new ImportException(
        first.origin, String.valueOf(first.getMessage()), faults.subList(1, faults.size()));
  }

  public Origin origin() {
    return origin;
  }

  /** All that the user has to see to, this one first. */
  public List<ImportException> faults() {
    return Stream.concat(Stream.of(this), further.stream()).toList();
  }
}
