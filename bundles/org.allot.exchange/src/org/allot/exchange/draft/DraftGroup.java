package org.allot.exchange.draft;

import java.util.List;
import org.allot.timing.problem.Group;

/** At least two tasks that must share a place, or have different ones. */
public record DraftGroup(Group.Kind kind, List<DraftTask> tasks) {}
