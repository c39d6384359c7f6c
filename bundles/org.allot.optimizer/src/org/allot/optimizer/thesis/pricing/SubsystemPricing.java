package org.allot.optimizer.thesis.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.optimizer.thesis.formulation.Formulation;
import org.allot.optimizer.thesis.formulation.Job;
import org.allot.optimizer.thesis.formulation.ResourceRows;
import org.allot.optimizer.thesis.formulation.RowScale;
import org.allot.optimizer.thesis.pattern.Hop;
import org.allot.optimizer.thesis.pattern.Pattern;
import org.allot.optimizer.thesis.pattern.Processors;
import org.allot.scip.Milp;
import org.allot.scip.MilpResult.Solution;
import org.allot.scip.Terms;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Task;

/** The task pricing problem (4.5.3.1, 5.1): the best hardware and tasks for one subsystem. */
final class SubsystemPricing extends PricingProblem {
  /** The matrix entries that one task on one ECU takes before any scheduling rows. */
  private static final int ENTRIES_PER_JOB = 5;

  private static final int ABSENT = -1;

  private record Processor(
      HardwareRows.Option option, List<Job> jobs, Formulation.JobOrder jobOrder) {}

  private final Formulation formulation;
  private final int subsystem;
  private final List<Processor> processors = new ArrayList<>();

  /** By group, the variable that puts its tasks into the subsystem (5.4). */
  private final int[] present;

  SubsystemPricing(
      Milp milp, PricingRequest request, Formulation formulation, Consumer<String> notes) {
    super(milp, request, notes);
    this.formulation = formulation;
    subsystem = request.block();
    present = new int[decomposition.groups().count()];
    Arrays.fill(present, ABSENT);
  }

  @Override
  boolean build() {
    List<Integer> tasks = Processors.byDeadline(node, addGroups());
    List<HardwareRows.Option> options =
        new HardwareRows(milp, node, subsystem, tasks.size()).options();
    if ((long) ENTRIES_PER_JOB * tasks.size() * options.size() > BUDGET) {
      return false;
    }
    // A task of the subsystem is on one of its ECUs.
    Map<Integer, Terms> placements = new LinkedHashMap<>();
    tasks.forEach(task -> placements.put(task, presence(task, -1)));
    options.forEach(option -> addProcessor(option, placements, BUDGET / options.size()));
    placements.values().forEach(placement -> milp.addEqual(placement, 0));
    // Of tasks that are apart, it has at most one (5.5).
    for (List<Integer> apart : decomposition.apart()) {
      Terms residents = new Terms();
      apart.forEach(task -> residents.plus(1, presence(task, 1)));
      milp.addAtMost(residents, 1);
    }
    for (int m = 0; m < problem.messages().size(); m++) {
      Message message = problem.messages().get(m);
      chargeCrossing(prices.messages()[m], message.sender(), message.receivers());
    }
    for (Hop hop : decomposition.hops()) {
      chargeCrossing(prices.hops()[hop.index()], hop.sender(), List.of(hop.receiver()));
    }
    return true;
  }

  /** Adds the groups that must come (5.3) or can pay, and returns their tasks. */
  private List<Integer> addGroups() {
    BitSet awaited = new BitSet();
    for (int m = 0; m < problem.messages().size(); m++) {
      if (prices.messages()[m] > 0) {
        problem.messages().get(m).receivers().forEach(awaited::set);
      }
    }
    decomposition.hops().stream()
        .filter(hop -> prices.hops()[hop.index()] > 0)
        .forEach(hop -> awaited.set(hop.receiver()));
    List<Integer> tasks = new ArrayList<>();
    for (int group = 0; group < present.length; group++) {
      List<Integer> members = decomposition.groups().members(group);
      double profit = members.stream().mapToDouble(task -> prices.tasks()[task]).sum();
      boolean required = node.mustBeIn(members.get(0), subsystem);
      boolean useful = profit > 0 || members.stream().anyMatch(awaited::get);
      if (required || useful && node.mayBeIn(members.get(0), subsystem)) {
        present[group] = milp.addInteger(required ? 1 : 0, 1, -profit);
        tasks.addAll(members);
      }
    }
    return tasks;
  }

  private Terms presence(int task, double factor) {
    int variable = present[decomposition.groups().of(task)];
    return variable == ABSENT ? new Terms() : new Terms().plus(factor, variable);
  }

  private void addProcessor(
      HardwareRows.Option option, Map<Integer, Terms> placements, long budget) {
    Cancellation.poll();
    int type = option.ecu().type();
    List<Job> jobs = new ArrayList<>();
    placements.forEach(
        (index, placement) -> {
          Task task = problem.tasks().get(index);
          long wcet = task.wcet(type);
          if (decomposition.mayHost(option.ecu(), index) && wcet <= node.deadline(index)) {
            int chosen = milp.addBinary(prices.delayCost(decomposition, index, wcet));
            milp.addAtMost(new Terms().plus(1, chosen).plus(-1, option.installed()), 0);
            placement.plus(1, chosen);
            jobs.add(
                new Job(
                    index,
                    wcet,
                    task.period(),
                    node.deadline(index),
                    prices.delays()[index],
                    chosen));
          }
        });
    Formulation.JobOrder jobOrder = Formulation.JobOrder.BY_DEADLINE;
    if (!jobs.isEmpty()) {
      ResourceRows resource = new ResourceRows(milp, option.installed(), jobs, budget, notes);
      // The memory suffices (5.11).
      long memory = problem.ecuTypes().get(type).memory();
      if (jobs.stream().mapToLong(job -> memoryOf(job, type)).sum() > memory) {
        resource.limit(jobs, new RowScale(memory), job -> memoryOf(job, type));
      }
      resource.limitUtilization(problem.ecuTypes().get(type).maxLoad());
      resource.countEqualJobs();
      jobOrder = formulation.constrain(resource);
    }
    processors.add(new Processor(option, jobs, jobOrder));
  }

  private long memoryOf(Job job, int type) {
    return problem.tasks().get(job.index()).memory(type);
  }

  /** The price is due if the sender is here and a receiver is not (4.37). */
  private void chargeCrossing(double price, int sender, List<Integer> receivers) {
    if (price > 0 && !presence(sender, 1).isEmpty()) {
      int leaves = milp.addContinuous(0, 1, price);
      for (int receiver : receivers) {
        milp.addAtMost(presence(sender, 1).plus(1, presence(receiver, -1)).plus(-1, leaves), 0);
      }
    }
  }

  @Override
  Optional<Pattern> check(Solution solution) {
    List<Ecu> ecus = new ArrayList<>();
    for (Processor processor : processors) {
      if (!solution.isSet(processor.option().installed())) {
        continue;
      }
      Ecu ecu = processor.option().ecu();
      List<Integer> order = chosen(solution, processor.jobs(), processor.jobOrder());
      if (!Processors.schedules(node, ecu.type(), order)) {
        order = Processors.byDeadline(node, order);
        if (!Processors.schedules(node, ecu.type(), order)) {
          List<Integer> conflict =
              conflict(order, rest -> Processors.schedules(node, ecu.type(), rest));
          processors.stream()
              .filter(other -> other.option().ecu().type() == ecu.type())
              .forEach(other -> forbid(conflict, other.jobs()));
          return Optional.empty();
        }
      }
      ecus.add(Processors.running(ecu, order));
    }
    return Optional.of(Pattern.ofSubsystem(decomposition, subsystem, ecus));
  }
}
