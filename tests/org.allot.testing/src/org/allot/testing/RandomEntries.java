package org.allot.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.EcuType.Scheduler;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** Adds the entries of real ECUs to a plain problem. */
final class RandomEntries {
  private static final List<Group.Kind> KINDS =
      List.of(
          Group.Kind.SAME_ECU,
          Group.Kind.DIFFERENT_ECUS,
          Group.Kind.SAME_CORE,
          Group.Kind.DIFFERENT_CORES);

  private final SplittableRandom random;

  RandomEntries(SplittableRandom random) {
    this.random = random;
  }

  Problem withRules(Problem problem) {
    boolean hasCents = chance(0.2);
    return new Problem(
        problem.name(),
        problem.resolution(),
        hasCents ? 2 : 0,
        chance(0.25) ? random.nextInt(1, 30) : 0,
        problem.ecuTypes().stream().map(type -> withRules(type, hasCents)).toList(),
        problem.subsystems(),
        problem.buses(),
        problem.tasks().stream().map(this::withRules).toList(),
        problem.messages(),
        problem.frames(),
        problem.chains(),
        problem.groups(),
        problem.caveats());
  }

  private EcuType withRules(EcuType type, boolean hasCents) {
    return new EcuType(
        type.name(),
        hasCents
            ? 100 * type.cost() + 10 * random.nextInt(10) + random.nextInt(1, 10)
            : type.cost(),
        type.memory(),
        type.cores(),
        chance(0.35) ? Scheduler.EDF : Scheduler.FIXED_PRIORITY,
        chance(0.25) ? 5 * random.nextInt(10, 20) : Limits.FULL_LOAD);
  }

  private Task withRules(Task task) {
    long period = task.period();
    boolean isLong = chance(0.25);
    boolean nonPreemptive = chance(0.15);
    Execution execution =
        new Execution(
            time(0.25, isLong ? period : period / 4),
            time(0.2, period / 6),
            nonPreemptive ? Execution.WHOLE : time(0.2, period / 4),
            nonPreemptive,
            chance(0.15) ? random.nextInt(1, 3) : 0,
            chance(0.1));
    return (isLong ? task.withDeadline(random.nextLong(period + 1, 3 * period)) : task)
        .withExecution(execution);
  }

  Problem withCores(Problem problem) {
    List<EcuType> types = new ArrayList<>();
    for (EcuType type : problem.ecuTypes()) {
      int cores = chance(0.35) ? 1 : chance(0.75) ? 2 : 3;
      types.add(
          new EcuType(
              type.name(),
              type.cost() + (cores - 1) * type.cost() / 2,
              type.hasMemoryLimit() ? type.memory() + 2 * (cores - 1) : type.memory(),
              cores,
              type.scheduler(),
              type.maxLoad()));
    }
    List<Group> groups = new ArrayList<>(problem.groups());
    for (int g = random.nextInt(3); g > 0; g--) {
      List<Integer> tasks =
          new ArrayList<>(IntStream.range(0, problem.tasks().size()).boxed().toList());
      Collections.shuffle(tasks, new Random(random.nextLong()));
      groups.add(
          new Group(
              KINDS.get(random.nextInt(KINDS.size())), tasks.subList(0, chance(0.2) ? 3 : 2)));
    }
    return problem
        .withHardware(types, problem.subsystems())
        .withConstraints(problem.chains(), groups);
  }

  Problem withRelaxations(Problem problem) {
    List<Bus> buses =
        problem.buses().stream()
            .map(bus -> chance(0.4) ? new Bus.Ideal(bus.name(), bus.subsystems()) : bus)
            .toList();
    boolean hasSlots = buses.stream().anyMatch(Bus.Tdma.class::isInstance);
    return problem
        .withTasks(problem.tasks().stream().map(this::withRelaxations).toList())
        .withNetwork(
            buses,
            problem.messages().stream()
                .map(message -> hasSlots ? message : RandomNetwork.withoutSlots(message))
                .toList(),
            problem.frames().stream()
                .filter(frame -> buses.get(frame.bus()) instanceof Bus.Can)
                .toList());
  }

  private Task withRelaxations(Task task) {
    Execution old = task.execution();
    boolean blocksNobody = chance(old.nonPreemptive() ? 0.7 : 0.1);
    Execution execution =
        new Execution(
            old.jitter(),
            old.blocking(),
            blocksNobody ? 0 : old.section(),
            blocksNobody || old.nonPreemptive(),
            chance(0.3) ? Execution.ANY_PRIORITY : old.priority(),
            old.let());
    long limit = task.deadline();
    if (chance(0.4)) {
      limit = chance(0.6) ? Math.max(limit, task.period()) : random.nextLong(limit / 2, 2 * limit);
    }
    return task.withExecution(execution).withLimit(limit);
  }

  private long time(double probability, long most) {
    return chance(probability) ? random.nextLong(1, most + 1) : 0;
  }

  private boolean chance(double probability) {
    return random.nextDouble() < probability;
  }
}
