package org.allot.exchange.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.draft.SourceText;

/**
 * A text file, or one sheet of a workbook.
 *
 * @param name empty for a text file
 * @param text of a text file, which {@link AlignedText} may split where no reading fits
 * @param readings the ways to split it into cells, the likeliest first
 */
public record Sheet(
    String file,
    String name,
    Standing standing,
    Optional<SourceText> text,
    List<Supplier<Grid>> readings) {
  /** How sure it is that the user wants it read. */
  public enum Standing {
    /** A text file, or a sheet that the user has named. */
    CHOSEN,
    VISIBLE,
    HIDDEN
  }

  public Origin origin() {
    return origin(file, name);
  }

  static Origin origin(String file, String name) {
    return Origin.of(name.isEmpty() ? file : file + "[" + Phrases.printable(name) + "]");
  }

  public static Sheet of(SourceText text) {
    return new Sheet(text.file(), "", Standing.CHOSEN, Optional.of(text), TextGrids.readings(text));
  }
}
