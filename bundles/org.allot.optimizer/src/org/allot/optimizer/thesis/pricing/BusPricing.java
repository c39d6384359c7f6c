package org.allot.optimizer.thesis.pricing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.optimizer.thesis.formulation.CanFormulation;
import org.allot.optimizer.thesis.formulation.Formulation;
import org.allot.optimizer.thesis.formulation.Job;
import org.allot.optimizer.thesis.formulation.ResourceRows;
import org.allot.optimizer.thesis.formulation.TdmaFormulation;
import org.allot.optimizer.thesis.formulation.TokenRingFormulation;
import org.allot.optimizer.thesis.pattern.BusSchedules;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.scip.Milp;
import org.allot.scip.MilpResult.Solution;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Send;

/** The message pricing problem (4.5.3.2, 5.2): the best messages and schedule for the bus. */
final class BusPricing extends PricingProblem {
  private final Bus bus;

  /** Those that must be sent or earn something, ascending by deadline. */
  private final List<Integer> messages;

  private final List<Job> jobs = new ArrayList<>();
  private Function<Solution, List<Send>> schedule = solution -> List.of();

  BusPricing(Milp milp, PricingRequest request, Consumer<String> notes) {
    super(milp, request, notes);
    bus = problem.buses().get(0);
    messages =
        IntStream.range(0, problem.messages().size())
            .filter(
                m -> decomposition.canBeSent(m) && (prices.messages()[m] > 0 || node.mustBeSent(m)))
            .boxed()
            .sorted(Comparator.comparingLong(m -> node.deadline(decomposition.elementOf(m))))
            .toList();
  }

  /** Spares the MILP where the bus has room for all and no response time has a price. */
  PricingAnswer solveUnlessTrivial(int columns) {
    double earnings = messages.stream().mapToDouble(m -> prices.messages()[m]).sum();
    Optional<Pattern> all =
        BusSchedules.find(node, messages).map(sends -> Pattern.ofBus(decomposition, sends));
    boolean priced =
        messages.stream().anyMatch(m -> prices.delays()[decomposition.elementOf(m)] > 0);
    PricingAnswer solved = all.isPresent() && !priced ? PricingAnswer.NONE : solve(columns);
    return answer(
        Math.max(-earnings, solved.bound()),
        Stream.concat(solved.patterns().stream(), all.stream()),
        columns);
  }

  @Override
  boolean build() {
    for (int m : messages) {
      int element = decomposition.elementOf(m);
      long load = decomposition.carrier().policy().cost(m);
      double cost = prices.delayCost(decomposition, element, load) - prices.messages()[m];
      int chosen = milp.addInteger(node.mustBeSent(m) ? 1 : 0, 1, cost);
      jobs.add(
          new Job(
              m,
              load,
              problem.messagePeriod(m),
              node.deadline(element),
              prices.delays()[element],
              chosen));
    }
    ResourceRows resource = new ResourceRows(milp, milp.addInteger(1, 1, 0), jobs, BUDGET, notes);
    if (bus instanceof Bus.Tdma tdma) {
      if (!TdmaFormulation.fits(resource, tdma)) {
        return false;
      }
      TdmaFormulation slots = new TdmaFormulation(resource, node, tdma);
      schedule =
          solution ->
              chosen(solution, jobs, Formulation.JobOrder.BY_DEADLINE).stream()
                  .map(m -> slots.send(solution, m))
                  .toList();
    } else if (!jobs.isEmpty()) {
      Formulation.JobOrder order = arbitration().constrain(resource);
      schedule = solution -> BusSchedules.inOrder(chosen(solution, jobs, order));
    }
    return true;
  }

  private Formulation arbitration() {
    if (bus instanceof Bus.Can) {
      return new CanFormulation();
    }
    // An ideal bus needs no rows.
    return bus instanceof Bus.TokenRing
        ? new TokenRingFormulation()
        : resource -> Formulation.JobOrder.BY_DEADLINE;
  }

  @Override
  Optional<Pattern> check(Solution solution) {
    List<Send> sends = schedule.apply(solution);
    if (BusSchedules.holds(node, sends)) {
      return Optional.of(Pattern.ofBus(decomposition, sends));
    }
    if (bus instanceof Bus.Tdma) {
      throw new IllegalStateException("SCIP's slots break the exact rows of the TDMA bus");
    }
    List<Integer> sent = sends.stream().map(Send::message).toList();
    Optional<List<Send>> reordered = BusSchedules.find(node, sent);
    if (reordered.isEmpty()) {
      forbid(conflict(sent, rest -> BusSchedules.find(node, rest).isPresent()), jobs);
    }
    return reordered.map(found -> Pattern.ofBus(decomposition, found));
  }
}
