package org.allot.exchange.grid;

import java.util.List;
import java.util.Optional;
import org.allot.exchange.draft.ImportException;

/**
 * The rows that are not empty, up to the first that cannot be read.
 *
 * @param separator what stands between the cells; a space if nothing does
 */
public record Grid(List<Row> rows, char separator, Optional<ImportException> fault) {}
