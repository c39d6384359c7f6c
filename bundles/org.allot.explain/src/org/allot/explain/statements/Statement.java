package org.allot.explain.statements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.allot.model.dsp.DspPackage.Literals;
import org.allot.model.translation.Translation;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * One thing that a model demands. ECU types and subsystems as such are no demands, but offers.
 *
 * @param index of the element in its list of the problem; 0 for the reserve and the missing route
 * @param part of the count or existing ECU within its subsystem, else 0
 */
public record Statement(Kind kind, int index, int part) {

  /**
   * The kinds of statement, each with what holds once it is lifted. That is not always what holds
   * once it is deleted from the text, which can take allocations away.
   */
  public enum Kind {
    /** The subsystem takes any number of ECUs. */
    MAX_ECUS,
    /** The type has unlimited memory. */
    MEMORY,
    COUNT,
    /** The existing ECU may get any type. */
    ECU_TYPES,
    /** The ECU need not be installed. One that a pin names is no statement of its own. */
    EXISTING_ECU,
    RESERVE,
    /** Of an ECU type. */
    MAX_LOAD,
    BUS_MAX_LOAD,
    /** In its place comes an ideal one, which has no frames and no slots. */
    BUS,
    /** That some subsystems have none between them. An ideal bus joins them. */
    ROUTE,
    FRAME_JITTER,
    /** The deadline is the period. */
    FRAME_DEADLINE,
    FRAME,
    CHAIN,
    SLOTS,
    NOT_SLOTS,
    /** The deadline is the period. */
    MESSAGE_DEADLINE,
    /** Its chains go with it. */
    MESSAGE,
    ON,
    NOT_ON,
    GROUP,
    /** Chains count the task's response time. */
    LET,
    /** The task may take any rank, on any scheduler. */
    PRIORITY,
    /** The task is still analysed as never preempted, but blocks nobody. */
    NON_PREEMPTIVE,
    SECTION,
    BLOCKING,
    JITTER,
    /**
     * One below the period. The task may respond within its period, while EDF and {@code let} go on
     * using the deadline. One above the period is part of its task.
     */
    TASK_DEADLINE,
    /** It leaves its groups and messages; a message without sender or receivers goes. */
    TASK
  }

  public static Statement of(Kind kind, int index) {
    return new Statement(kind, index, 0);
  }

  /** Whether it restricts how the work is done, and is not the work itself. */
  public boolean isConstraint() {
    return kind != Kind.TASK && kind != Kind.MESSAGE;
  }

  /** Whether the deadline of its task does more than limit a response: under EDF or a let. */
  public boolean steersSchedule(Problem problem) {
    Task task = problem.tasks().get(index);
    return task.execution().let()
        || IntStream.range(0, problem.ecuTypes().size())
            .filter(type -> task.wcet(type) != Task.CANNOT_RUN)
            .anyMatch(type -> problem.ecuTypes().get(type).scheduler() == EcuType.Scheduler.EDF);
  }

  /** The element of the model that is the statement, or has it as an {@link #entry}. */
  public EObject element(Translation model) {
    return switch (kind) {
      case MAX_ECUS -> model.subsystems().get(index);
      case MEMORY, MAX_LOAD -> model.ecuTypes().get(index);
      case COUNT -> model.subsystems().get(index).getCounts().get(part);
      case ECU_TYPES, EXISTING_ECU -> model.subsystems().get(index).getEcus().get(part);
      case RESERVE -> model.reserve().orElseThrow();
      case BUS, BUS_MAX_LOAD -> model.buses().get(index);
      case ROUTE -> model.model();
      case FRAME, FRAME_DEADLINE, FRAME_JITTER -> model.frames().get(index);
      case CHAIN -> model.chains().get(index);
      case MESSAGE, MESSAGE_DEADLINE, SLOTS, NOT_SLOTS -> model.messages().get(index);
      case GROUP -> model.groups().get(index);
      case TASK, TASK_DEADLINE, ON, NOT_ON -> model.tasks().get(index);
      case LET, PRIORITY, NON_PREEMPTIVE, SECTION, BLOCKING, JITTER -> model.tasks().get(index);
    };
  }

  /** Empty where the statement is all of its {@link #element}. */
  public Optional<EStructuralFeature> entry() {
    EStructuralFeature entry =
        switch (kind) {
          case MAX_ECUS -> Literals.SUBSYSTEM__MAX_ECUS;
          case MEMORY -> Literals.ECU_TYPE__MEMORY;
          case MAX_LOAD -> Literals.ECU_TYPE__MAX_LOAD;
          case ECU_TYPES -> Literals.EXISTING_ECU__TYPES;
          case BUS_MAX_LOAD -> Literals.BUS__MAX_LOAD;
          case FRAME_JITTER -> Literals.FRAME__JITTER;
          case FRAME_DEADLINE -> Literals.FRAME__DEADLINE;
          case CHAIN -> Literals.CHAIN__DEADLINE;
          case SLOTS -> Literals.MESSAGE__SLOTS;
          case NOT_SLOTS -> Literals.MESSAGE__NOT_SLOTS;
          case MESSAGE_DEADLINE -> Literals.MESSAGE__DEADLINE;
          case ON -> Literals.TASK__ON;
          case NOT_ON -> Literals.TASK__NOT_ON;
          case LET -> Literals.TASK__LET;
          case PRIORITY -> Literals.TASK__PRIORITY;
          case NON_PREEMPTIVE -> Literals.TASK__NON_PREEMPTIVE;
          case SECTION -> Literals.TASK__SECTION;
          case BLOCKING -> Literals.TASK__BLOCKING;
          case JITTER -> Literals.TASK__JITTER;
          case TASK_DEADLINE -> Literals.TASK__DEADLINE;
          case COUNT, EXISTING_ECU, RESERVE, BUS, ROUTE, FRAME, MESSAGE, GROUP, TASK -> null;
        };
    return entry == null ? Optional.empty() : Optional.of(entry);
  }

  /** All statements of a problem, in the order of their kinds. */
  public static List<Statement> allOf(Problem problem) {
    List<Statement> all = new ArrayList<>();
    addHardware(problem, all);
    addNetwork(problem, all);
    addTasks(problem.tasks(), all);
    add(all, Kind.CHAIN, problem.chains(), chain -> true);
    add(all, Kind.GROUP, problem.groups(), group -> true);
    if (problem.reserve() > 0) {
      all.add(of(Kind.RESERVE, 0));
    }
    all.sort(Comparator.comparing(Statement::kind));
    return all;
  }

  private static void addHardware(Problem problem, List<Statement> all) {
    add(all, Kind.MAX_ECUS, problem.subsystems(), subsystem -> true);
    add(all, Kind.MEMORY, problem.ecuTypes(), EcuType::hasMemoryLimit);
    add(all, Kind.MAX_LOAD, problem.ecuTypes(), type -> type.maxLoad() < Limits.FULL_LOAD);
    Set<Place> named = new HashSet<>();
    for (Task task : problem.tasks()) {
      task.on().ifPresent(named::add);
      named.addAll(task.notOn());
    }
    for (int s = 0; s < problem.subsystems().size(); s++) {
      Subsystem subsystem = problem.subsystems().get(s);
      for (int c = 0; c < subsystem.counts().size(); c++) {
        all.add(new Statement(Kind.COUNT, s, c));
      }
      for (int e = 0; e < subsystem.existingEcus().size(); e++) {
        if (subsystem.existingEcus().get(e).types().size() < problem.ecuTypes().size()) {
          all.add(new Statement(Kind.ECU_TYPES, s, e));
        }
        if (!named.contains(new Place(s, e))) {
          all.add(new Statement(Kind.EXISTING_ECU, s, e));
        }
      }
    }
  }

  private static void addNetwork(Problem problem, List<Statement> all) {
    List<Message> messages = problem.messages();
    List<Frame> frames = problem.frames();
    for (int b = 0; b < problem.buses().size(); b++) {
      if (hasTraffic(problem, b)) {
        all.add(of(Kind.BUS, b));
        if (problem.buses().get(b) instanceof Bus.Can can && can.maxLoad() < Limits.FULL_LOAD) {
          all.add(of(Kind.BUS_MAX_LOAD, b));
        }
      }
    }
    if (!messages.isEmpty() && Islands.of(problem).size() > 1) {
      all.add(of(Kind.ROUTE, 0));
    }
    add(all, Kind.FRAME, frames, frame -> true);
    add(all, Kind.FRAME_DEADLINE, frames, frame -> frame.deadline() < frame.period());
    add(all, Kind.FRAME_JITTER, frames, frame -> frame.jitter() > 0);
    add(all, Kind.MESSAGE, messages, message -> true);
    add(all, Kind.SLOTS, messages, message -> !message.slots().isEmpty());
    add(all, Kind.NOT_SLOTS, messages, message -> !message.notSlots().isEmpty());
    add(
        all,
        Kind.MESSAGE_DEADLINE,
        messages,
        message -> message.deadline() < problem.tasks().get(message.sender()).period());
  }

  /** Whether anything is on the bus, or may be. */
  static boolean hasTraffic(Problem problem, int bus) {
    return !problem.messages().isEmpty() && !problem.buses().get(bus).subsystems().isEmpty()
        || problem.frames().stream().anyMatch(frame -> frame.bus() == bus);
  }

  private static void addTasks(List<Task> tasks, List<Statement> all) {
    add(all, Kind.TASK, tasks, task -> true);
    add(all, Kind.ON, tasks, task -> task.on().isPresent());
    add(all, Kind.NOT_ON, tasks, task -> !task.notOn().isEmpty());
    add(all, Kind.TASK_DEADLINE, tasks, task -> task.limit() < task.period());
    List<Execution> executions = tasks.stream().map(Task::execution).toList();
    add(all, Kind.LET, executions, Execution::let);
    add(all, Kind.PRIORITY, executions, each -> each.priority() > 0);
    add(all, Kind.NON_PREEMPTIVE, executions, Execution::nonPreemptive);
    add(all, Kind.SECTION, executions, each -> each.section() > 0 && !each.nonPreemptive());
    add(all, Kind.BLOCKING, executions, each -> each.blocking() > 0);
    add(all, Kind.JITTER, executions, each -> each.jitter() > 0);
  }

  private static <T> void add(
      List<Statement> all, Kind kind, List<T> elements, Predicate<T> stated) {
    IntStream.range(0, elements.size())
        .filter(index -> stated.test(elements.get(index)))
        .forEach(index -> all.add(of(kind, index)));
  }
}
