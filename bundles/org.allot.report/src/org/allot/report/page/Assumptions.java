package org.allot.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.allot.model.wording.Hardware;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** What the verdict rests on: the rules that this model uses, and no others. */
final class Assumptions {
  private final Problem problem;
  private final List<String> items = new ArrayList<>();

  private Assumptions(Problem problem) {
    this.problem = problem;
  }

  static void write(Html html, Problem problem) {
    Assumptions assumptions = new Assumptions(problem);
    assumptions.collect();
    html.list(assumptions.items);
  }

  private void collect() {
    boolean hasTasks = !problem.tasks().isEmpty();
    items.add(
        "The model's times and sizes are true upper limits, and nothing arrives more often than"
            + " its period says. Allot cannot check them.");
    if (hasTasks) {
      schedulers();
      tasks();
    }
    routes();
    buses();
    addIf(
        !problem.chains().isEmpty(),
        "A chain's latency runs from the arrival of its first task. It is that task's response"
            + " time, plus a period and a response time for each later task, and for each message"
            + " on each bus between its two neighbours.");
    addIf(
        hasTasks,
        "Every installed ECU is paid, idle or not. “Optimal” and “infeasible” hold among the"
            + " allocations that these rules accept.");
    items.add(
        "All times are computed exactly, in whole "
            + problem.resolution().symbol()
            + ". Percentages are rounded for display, and no verdict rests on that.");
  }

  private void schedulers() {
    boolean plain =
        !anyTask(
            task ->
                task.deadline() > task.period()
                    || task.execution().jitter() > 0
                    || task.execution().blocking() > 0
                    || task.execution().section() > 0);
    addIf(
        anyType(type -> type.scheduler() == EcuType.Scheduler.FIXED_PRIORITY),
        plain
            ? "Under fixed priorities, a task's response time R is the least solution of R = C +"
                + " Σ ⌈R / P′⌉ · C′ over the more urgent tasks, where C is a WCET and P a period."
            : "Under fixed priorities, a task's response time is that of the worst job in its busy"
                + " window (Tindell, Burns and Wellings 1994).");
    addIf(
        anyType(type -> type.scheduler() == EcuType.Scheduler.EDF),
        "Under EDF, the job with the earliest absolute deadline runs, and a tie may go against any"
            + " task (Spuri 1996).");
    addIf(
        anyType(type -> type.cores() > 1),
        "A task stays on one core. The cores of an ECU share its memory and do not slow each other"
            + " down, beyond what the WCETs include.");
    addIf(
        anyType(type -> type.maxLoad() < Limits.FULL_LOAD),
        "The sum of WCET / period on a core is at most its type's maxLoad.");
    addIf(
        problem.reserve() > 0,
        "Every rule must hold with each WCET "
            + problem.reserve()
            + " % longer, rounded up. Figures are those of the WCETs as written unless they say"
            + " otherwise.");
  }

  private void tasks() {
    items.add(
        "Tasks never wait for each other's results or suspend themselves. Switching, interrupts"
            + " and the operating system take no time beyond what the model states.");
    items.add(
        anyTask(task -> task.execution().jitter() > 0)
            ? "A job is released at most its jitter after it arrives. Response times and deadlines"
                + " count from the arrival."
            : "Every job is released as it arrives, without jitter.");
    items.add(
        anyTask(task -> task.execution().section() > 0)
            ? "A job can be held up once by a less urgent task, for that task's section, or for its"
                + " whole WCET if it is nonPreemptive."
            : "Every task can be preempted at any time.");
    items.add(
        anyTask(task -> task.execution().blocking() > 0)
            ? "A task's blocking covers all else that can hold it up, once in a busy window."
            : "Nothing outside the model blocks a task.");
    addIf(
        anyTask(task -> task.deadline() > task.period()),
        "Where a deadline exceeds the period, the jobs of that task run in the order of their"
            + " arrival, and none is dropped.");
    addIf(
        anyTask(task -> task.execution().priority() > 0),
        "On one core, a task with a higher priority ranks above one with a lower.");
    addIf(
        anyTask(task -> task.execution().let()),
        "A task with let publishes its result at its deadline, which a chain counts in place of"
            + " its response time.");
  }

  private void routes() {
    if (!problem.messages().isEmpty()) {
      items.add(
          "Communication within a subsystem takes no time. A message to another subsystem is sent"
              + " once per period of its sender, without jitter.");
      addIf(
          problem.buses().size() > 1,
          "A message is on every bus of its route, and meets its deadline on each. A gateway sends"
              + " the latest value on its own clock, and that takes no time on any ECU.");
    }
    addIf(
        !problem.buses().isEmpty(),
        "A bus loses nothing, repeats nothing, and carries nothing that the model lacks.");
  }

  private void buses() {
    addIf(
        anyBus(bus -> bus instanceof Bus.Can can && can.hasBitRate()),
        "On CAN with a bitRate, a frame is never interrupted, and every node offers its most urgent"
            + " frame first. Frame times from a size have the worst bit stuffing. The test is exact"
            + " (Davis, Burns, Bril and Lukkien 2007).");
    addIf(
        anyBus(bus -> bus instanceof Bus.Can can && can.hasDataRate()),
        "On CAN FD, every frame that is not classic switches to the dataRate for its data.");
    addIf(
        anyBus(bus -> bus instanceof Bus.Can can && !can.hasBitRate()),
        "On CAN without a bitRate, R = C + B + Σ ⌈R / P′⌉ · C′ over the more urgent messages. B is"
            + " the longest transmission of the message itself and those below it. This is safe,"
            + " and a little pessimistic.");
    addIf(
        !problem.frames().isEmpty() && !problem.messages().isEmpty(),
        "Frames keep their identifiers, and each message gets one that gives it the rank shown.");
    addIf(
        anyBus(bus -> Hardware.maxLoad(bus) < Limits.FULL_LOAD),
        "The sum of transmission / period on a bus is at most its maxLoad.");
    addIf(
        anyBus(bus -> bus instanceof Bus.Tdma),
        "On TDMA, a message may just miss its slot: R is its widest distance from one own slot to"
            + " the next, plus its transmission.");
    addIf(
        anyBus(bus -> bus instanceof Bus.TokenRing),
        "On a token ring, R is a message's transmission plus one rotation in which every message"
            + " on the bus is sent.");
  }

  private void addIf(boolean applies, String item) {
    if (applies) {
      items.add(item);
    }
  }

  private boolean anyTask(Predicate<Task> test) {
    return problem.tasks().stream().anyMatch(test);
  }

  private boolean anyType(Predicate<EcuType> test) {
    return problem.ecuTypes().stream().anyMatch(test);
  }

  private boolean anyBus(Predicate<Bus> test) {
    return problem.buses().stream().anyMatch(test);
  }
}
