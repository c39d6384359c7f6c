package org.allot.tradeoff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Send;

/**
 * Gives tasks and messages that have stayed their old cores, ranks and slots back, wherever every
 * rule holds with those. None of this counts as a move, but all of it shows in a diff.
 */
final class OldOrder {
  private Analysis current;

  private OldOrder(Analysis valid) {
    current = valid;
  }

  /** ECUs are matched by their names. */
  static Analysis restore(Analysis valid, Allocation old, BooleanSupplier stop) {
    OldOrder order = new OldOrder(valid);
    Cancellation.run(
        stop,
        () -> {
          order.restoreEcus(old.ecus());
          order.restoreSends(old.sends());
        });
    return order.current;
  }

  private void restoreEcus(List<Ecu> olds) {
    Map<String, Ecu> byName = olds.stream().collect(Collectors.toMap(Ecu::name, ecu -> ecu));
    for (int e = 0; e < current.allocation().ecus().size(); e++) {
      List<Ecu> ecus = new ArrayList<>(current.allocation().ecus());
      Ecu old = byName.get(ecus.get(e).name());
      if (old != null) {
        ecus.set(e, like(old, ecus.get(e)));
        tryOut(new Allocation(ecus, current.allocation().sends()));
      }
    }
  }

  /** A task that arrives keeps its rank, on the old core of its first neighbour that has stayed. */
  private static Ecu like(Ecu old, Ecu ecu) {
    Set<Integer> present = new HashSet<>(ecu.tasks());
    Map<Integer, Integer> oldCores = new HashMap<>();
    List<List<Integer>> cores = new ArrayList<>();
    for (int core = 0; core < Math.max(old.cores().size(), ecu.cores().size()); core++) {
      cores.add(new ArrayList<>());
      for (int task : old.core(core)) {
        if (present.remove(task)) {
          cores.get(core).add(task);
          oldCores.put(task, core);
        }
      }
    }
    for (int core = 0; core < ecu.cores().size(); core++) {
      List<Integer> tasks = ecu.core(core);
      int target = core;
      for (int task : tasks) {
        if (oldCores.containsKey(task)) {
          target = oldCores.getOrDefault(task, core);
          break;
        }
      }
      insertAtTheirRanks(tasks, present, cores.get(target));
    }
    return ecu.withCores(cores);
  }

  private void restoreSends(List<Send> olds) {
    List<Send> sends = current.allocation().sends();
    Map<List<Integer>, Send> arrivals = new HashMap<>();
    sends.forEach(send -> arrivals.put(List.of(send.message(), send.bus()), send));
    List<Send> restored = new ArrayList<>();
    for (Send old : olds) {
      if (arrivals.remove(List.of(old.message(), old.bus())) != null) {
        restored.add(old);
      }
    }
    insertAtTheirRanks(sends, new HashSet<>(arrivals.values()), restored);
    tryOut(new Allocation(current.allocation().ecus(), restored));
  }

  private static <T> void insertAtTheirRanks(List<T> ranked, Set<T> chosen, List<T> target) {
    for (int rank = 0; rank < ranked.size(); rank++) {
      if (chosen.contains(ranked.get(rank))) {
        target.add(Math.min(rank, target.size()), ranked.get(rank));
      }
    }
  }

  private void tryOut(Allocation candidate) {
    if (!candidate.equals(current.allocation())) {
      Cancellation.poll();
      Analysis analysis = Analysis.of(current.problem(), candidate);
      if (analysis.isValid() && analysis.crowdedGaps().size() <= current.crowdedGaps().size()) {
        current = analysis;
      }
    }
  }
}
