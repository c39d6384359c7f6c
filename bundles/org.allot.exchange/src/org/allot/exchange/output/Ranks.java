package org.allot.exchange.output;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;

/** Orders the tasks of a core as the source does, and so that a check of that order is safe. */
final class Ranks {
  private Ranks() {}

  /**
   * Highest first. Tasks of equal priority can delay each other, so the most pressing comes last:
   * if it ends within its period there, the busy window has closed and all the others have ended
   * too.
   */
  static List<DraftTask> of(
      String core, List<DraftTask> tasks, Set<DraftTask> chained, Notes notes) {
    List<DraftTask> ranked = new ArrayList<>();
    for (boolean interrupts : List.of(true, false)) {
      List<DraftTask> kind =
          tasks.stream().filter(task -> task.isInterrupt() == interrupts).toList();
      if (kind.stream().allMatch(task -> urgency(task).isEmpty())) {
        ranked.addAll(byDeadline(kind));
        if (kind.size() > 1) {
          notes.warn(
              kind.get(0).origin(),
              "The source gives no priorities on "
                  + Phrases.quote(core)
                  + "; in Source the shorter deadline ranks higher");
        }
      } else {
        levels(kind).forEach(peers -> ranked.addAll(ofPeers(core, peers, chained, notes)));
      }
    }
    return ranked;
  }

  static List<DraftTask> byDeadline(List<DraftTask> tasks) {
    return tasks.stream().sorted(Comparator.comparing(Ranks::deadline)).toList();
  }

  /** Tasks without a priority are the lowest level. */
  private static Collection<List<DraftTask>> levels(List<DraftTask> tasks) {
    Map<Optional<BigDecimal>, List<DraftTask>> levels =
        new TreeMap<>(
            Comparator.<Optional<BigDecimal>, Boolean>comparing(Optional::isPresent)
                .thenComparing(urgency -> urgency.orElse(BigDecimal.ZERO))
                .reversed());
    tasks.forEach(
        task -> levels.computeIfAbsent(urgency(task), key -> new ArrayList<>()).add(task));
    return levels.values();
  }

  private static List<DraftTask> ofPeers(
      String core, List<DraftTask> peers, Set<DraftTask> chained, Notes notes) {
    if (peers.size() == 1) {
      return peers;
    }
    List<DraftTask> ranked =
        peers.stream()
            .sorted(
                Comparator.<DraftTask, BigDecimal>comparing(
                        task -> deadline(task).subtract(task.jitter()))
                    .reversed())
            .toList();
    DraftTask last = ranked.get(ranked.size() - 1);
    boolean coversAll =
        !last.isNonPreemptive()
            && deadline(last).compareTo(last.period().orElse(BigDecimal.ZERO)) <= 0
            && ranked.stream()
                .filter(task -> !task.equals(last))
                .noneMatch(
                    task ->
                        task.blocking().compareTo(last.blocking()) > 0
                            || chained.contains(task) && !task.hasLet());
    String tie =
        "The tasks "
            + Phrases.list(ranked.stream().map(DraftTask::name).toList())
            + " have equal priority on "
            + Phrases.quote(core)
            + "; Source ranks them in this order";
    if (coversAll) {
      notes.warn(
          last.origin(),
          tie + ", the worst for their deadlines. Each can end as late as the last one");
    } else {
      notes.caveat(last.origin(), tie + ", but each can be delayed by all the others");
    }
    return ranked;
  }

  private static Optional<BigDecimal> urgency(DraftTask task) {
    return task.placement().flatMap(DraftTask.SourcePlace::urgency);
  }

  private static BigDecimal deadline(DraftTask task) {
    return task.deadline().or(task::period).orElse(BigDecimal.ZERO);
  }
}
