package org.allot.report.page;

import java.util.ArrayList;
import java.util.List;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Problem;

/** What the verdict rests on. */
final class Assumptions {

  private Assumptions() {}

  static void write(Html html, Problem problem) {
    List<String> items =
        new ArrayList<>(
            List.of(
                "The model's WCETs, transmission times and memory needs are true upper "
                    + "limits, and its periods are exact. Allot cannot check them.",
                "Tasks are periodic and independent, and run preemptively with fixed "
                    + "priorities on one core per ECU. There is no release jitter, no blocking on "
                    + "shared resources and no cost for switching, beyond what the WCETs include.",
                "A task's response time R is the least solution of R = C + Σ ⌈R / P′⌉ · C′ "
                    + "over the tasks of higher priority, where C is a WCET and P a period.",
                "Communication within a subsystem takes no time. A message uses the bus if a "
                    + "receiver is in another subsystem than its sender, once per period of the "
                    + "sender. The bus loses nothing and carries nothing else."));
    if (problem.bus() instanceof Bus.Can) {
      items.add(
          "On CAN, R = C + B + Σ ⌈R / P′⌉ · C′ over the messages of higher priority. B "
              + "is the longest transmission of the message itself and those below it. This "
              + "is safe, and a little pessimistic.");
    } else if (problem.bus() instanceof Bus.Tdma) {
      items.add(
          "On TDMA, a message may just miss its slot: R is its widest distance from one"
              + " own slot to the next, plus its transmission.");
    } else if (problem.bus() instanceof Bus.TokenRing) {
      items.add(
          "On the token ring, R is a message's transmission plus one rotation in which "
              + "every message on the bus is sent.");
    }
    if (!problem.chains().isEmpty()) {
      items.add(
          "A chain's latency runs from the release of its first task. It is that task's"
              + " response time, plus a period and a response time for each later task and "
              + "for each message between two subsystems.");
    }
    items.add(
        "Every installed ECU is paid, idle or not. “Optimal” and “infeasible” hold "
            + "among the allocations that these rules accept.");
    items.add(
        "All times are computed exactly, in whole "
            + problem.resolution().symbol()
            + ". Loads and other percentages are rounded, and no verdict rests on them.");
    html.list(items);
  }
}
