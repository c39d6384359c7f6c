package org.allot.exchange.draft;

import java.math.BigDecimal;
import java.util.List;

/** A path of at least two tasks. Message i leads from task i to task i + 1. */
public record DraftChain(
    String name,
    Origin origin,
    List<DraftTask> tasks,
    List<DraftMessage> messages,
    BigDecimal deadline,
    Notes notes) {}
