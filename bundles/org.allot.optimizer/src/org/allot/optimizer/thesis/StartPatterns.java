package org.allot.optimizer.thesis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.TiedGroups;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Violation;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;

/** Turns the sound parts of an allocation, be it partial or broken, into columns (6.4.3.1). */
final class StartPatterns {
  private StartPatterns() {}

  static List<Pattern> of(Decomposition decomposition, Allocation allocation) {
    BitSet broken = new BitSet();
    for (Violation violation : Analysis.of(decomposition.problem(), allocation).violations()) {
      blocksOf(decomposition, allocation, violation).forEach(broken::set);
    }
    List<Pattern> patterns = new ArrayList<>();
    for (int block :
        IntStream.range(0, decomposition.blockCount())
            .filter(block -> !broken.get(block))
            .toArray()) {
      List<Ecu> ecus = allocation.ecus().stream().filter(ecu -> ecu.subsystem() == block).toList();
      patterns.add(
          block == decomposition.busBlock()
              ? Pattern.ofBus(decomposition, allocation.sends())
              : Pattern.ofSubsystem(decomposition, block, ecus));
    }
    patterns.removeIf(pattern -> splitsAGroup(decomposition.groups(), pattern.tasks()));
    return patterns;
  }

  /**
   * The blocks that a violation spoils. What is only missing or late between blocks spoils none.
   */
  private static IntStream blocksOf(
      Decomposition decomposition, Allocation allocation, Violation violation) {
    int index = violation.index();
    return switch (violation.rule().subject()) {
      case SUBSYSTEM -> IntStream.of(index);
      case ECU -> IntStream.of(allocation.ecus().get(index).subsystem());
      case TASK -> homes(allocation, List.of(index));
      case GROUP ->
          decomposition.problem().groups().get(index).kind().joins()
              ? IntStream.empty()
              : homes(allocation, decomposition.problem().groups().get(index).tasks());
      case BUS, FRAME -> IntStream.of(decomposition.busBlock());
      case MESSAGE ->
          violation.rule().isOmission()
              ? IntStream.empty()
              : IntStream.of(decomposition.busBlock());
      case CHAIN -> IntStream.empty();
    };
  }

  private static IntStream homes(Allocation allocation, List<Integer> tasks) {
    return allocation.ecus().stream()
        .filter(ecu -> !Collections.disjoint(ecu.tasks(), tasks))
        .mapToInt(Ecu::subsystem);
  }

  private static boolean splitsAGroup(TiedGroups groups, BitSet tasks) {
    return tasks.stream()
        .map(groups::of)
        .distinct()
        .anyMatch(group -> !groups.members(group).stream().allMatch(tasks::get));
  }
}
