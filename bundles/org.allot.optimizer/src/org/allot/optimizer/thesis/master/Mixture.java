package org.allot.optimizer.thesis.master;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.Processors;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Send;

/**
 * A solution of the master.
 *
 * @param shares the patterns in use, the heaviest first, and for each block that uses none a
 *     pattern of weight 0 if the node has one
 * @param responses by element, the time that the chain rows count
 */
public record Mixture(List<Share> shares, double[] responses) {
  /** A pattern and its value in the solution. */
  public record Share(Pattern pattern, double weight) {}

  /**
   * The heaviest pattern of each block together, if they place every task and only silent ones
   * twice.
   */
  public Optional<Allocation> rounded(Decomposition decomposition) {
    BitSet blocks = new BitSet();
    BitSet tasks = new BitSet();
    BitSet crossing = new BitSet();
    List<Ecu> ecus = new ArrayList<>();
    List<Send> sends = new ArrayList<>();
    for (Share share : shares) {
      Pattern pattern = share.pattern();
      if (blocks.get(pattern.block())) {
        continue;
      }
      if (!pattern.tasks().stream().filter(tasks::get).allMatch(decomposition::isSilent)) {
        return Optional.empty();
      }
      blocks.set(pattern.block());
      for (Ecu ecu : pattern.ecus()) {
        ecus.add(
            Processors.running(
                ecu, ecu.tasks().stream().filter(task -> !tasks.get(task)).toList()));
      }
      tasks.or(pattern.tasks());
      sends.addAll(pattern.sends());
      if (pattern.block() != decomposition.busBlock()) {
        crossing.or(pattern.messages());
      }
    }
    if (blocks.cardinality() < decomposition.blockCount()
        || tasks.cardinality() < decomposition.taskCount()) {
      return Optional.empty();
    }
    // A bus pattern may carry more than is needed; the others only gain when that goes (4.4.4).
    sends.removeIf(send -> !crossing.get(send.message()));
    return Optional.of(new Allocation(ecus, sends));
  }
}
