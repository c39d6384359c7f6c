package org.allot.exchange.draft;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * Other traffic on a CAN bus. One frame holds its bytes, and its identifier is unique on its bus.
 *
 * @param extended whether its identifier has 29 bits
 * @param fd whether it is a CAN FD frame, which makes its bus one
 * @param deadline one above the period is cut to it
 */
public record DraftFrame(
    String name,
    Origin origin,
    int id,
    boolean extended,
    boolean fd,
    int bytes,
    BigDecimal period,
    Optional<BigDecimal> deadline,
    BigDecimal jitter,
    Notes notes) {}
