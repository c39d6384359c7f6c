package org.allot.exchange.can;

import java.math.BigDecimal;
import java.util.Optional;
import org.allot.exchange.draft.Origin;

/**
 * A frame as its source states it, which a bus may not be able to carry.
 *
 * @param period empty if the source gives none
 * @param isIrregular whether it may be sent more often than its period says
 */
public record StatedFrame(
    String name,
    Origin origin,
    long id,
    boolean extended,
    boolean fd,
    int bytes,
    Optional<BigDecimal> period,
    boolean isIrregular,
    Optional<BigDecimal> deadline,
    BigDecimal jitter) {}
