package org.allot.exchange.draft;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** Data that one task writes and others read, with its size in bytes if the source has one. */
public record DraftMessage(
    String name,
    Origin origin,
    DraftTask sender,
    List<DraftTask> receivers,
    Optional<BigDecimal> bytes) {}
