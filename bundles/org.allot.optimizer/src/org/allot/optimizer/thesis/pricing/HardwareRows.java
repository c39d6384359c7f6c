package org.allot.optimizer.thesis.pricing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.allot.optimizer.thesis.formulation.ResourceRows;
import org.allot.optimizer.thesis.pattern.CountRanges;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.Processors;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.scip.Milp;
import org.allot.scip.MilpResult;
import org.allot.scip.Terms;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;

/** The choice of one subsystem's ECUs as part of a MILP (5.1.1 to 5.1.3). */
public final class HardwareRows {
  /** An ECU of one type, without tasks, and the binary variable that installs it. */
  record Option(Ecu ecu, int installed) {}

  private final List<Option> options = new ArrayList<>();

  /**
   * New ECUs are numbered within their type, which spares the MILP all orders of the same types.
   *
   * @param tasks how many tasks there are to keep new ECUs busy
   */
  HardwareRows(Milp milp, Restrictions node, int index, int tasks) {
    Problem problem = node.decomposition().problem();
    Subsystem subsystem = problem.subsystems().get(index);
    CountRanges counts = node.counts();
    int free = subsystem.maxEcus() - subsystem.existingEcus().size();
    List<Terms> ofExisting =
        Stream.generate(Terms::new).limit(subsystem.existingEcus().size()).toList();
    List<Terms> ofType = Stream.generate(Terms::new).limit(problem.ecuTypes().size()).toList();
    Terms bought = new Terms();
    for (Ecu ecu : Processors.candidates(problem, index)) {
      Cancellation.poll();
      boolean isNew = ecu.existingEcu() == Ecu.NEW;
      int useful = isNew ? Math.min(free, Math.max(tasks, counts.least(index, ecu.type()))) : 1;
      double cost = problem.ecuTypes().get(ecu.type()).cost() / node.decomposition().costUnit();
      for (int copy = 0; copy < Math.min(useful, counts.most(index, ecu.type())); copy++) {
        int installed = milp.addBinary(cost);
        milp.setBranchingPriority(installed, ResourceRows.HARDWARE_PRIORITY);
        if (copy > 0) {
          milp.addAtMost(
              new Terms().plus(1, installed).plus(-1, options.get(options.size() - 1).installed()),
              0);
        }
        options.add(new Option(ecu, installed));
        ofType.get(ecu.type()).plus(1, installed);
        (isNew ? bought : ofExisting.get(ecu.existingEcu())).plus(1, installed);
      }
    }
    // An existing ECU has one type, new ones fill the free places, and the counts hold (5.1, 5.2).
    ofExisting.forEach(types -> milp.addEqual(types, 1));
    milp.addAtMost(bought, free);
    for (int type = 0; type < ofType.size(); type++) {
      milp.addRow(counts.least(index, type), ofType.get(type), counts.most(index, type));
    }
  }

  /**
   * Cheap ECUs for a subsystem without tasks, and in {@code bound} whether there can be any.
   *
   * @param milp is cleared and used
   */
  public static PricingAnswer cheapest(Milp milp, Restrictions node, int subsystem) {
    milp.clear();
    HardwareRows rows = new HardwareRows(milp, node, subsystem, 0);
    MilpResult result = milp.solve();
    return new PricingAnswer(
        result.bound(),
        result.solutions().stream()
            .limit(1)
            .map(
                solution ->
                    rows.options.stream()
                        .filter(option -> solution.isSet(option.installed()))
                        .map(Option::ecu)
                        .toList())
            .map(ecus -> Pattern.ofSubsystem(node.decomposition(), subsystem, ecus))
            .toList());
  }

  List<Option> options() {
    return options;
  }
}
