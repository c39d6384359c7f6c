package org.allot.explain.statements;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.allot.explain.statements.Statement.Kind;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Routes;
import org.allot.timing.problem.Send;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/**
 * A problem with some of its statements lifted. Whatever allocation the problem has, this has too,
 * at the same cost.
 *
 * <p>Lifting yet more takes no allocation away either, with one exception. A task whose deadline is
 * lifted may respond after it, and lifting its {@code let} as well then lengthens its chains.
 */
public final class Relaxation {

  private final Problem original;
  private final Set<Statement> dropped;
  private final Renumbering tasks;
  private final Renumbering messages;
  private final Renumbering frames;
  private final List<Renumbering> existingEcus = new ArrayList<>();
  private final boolean hasSlots;
  private final Problem problem;

  private Relaxation(Problem original, Set<Statement> dropped) {
    this.original = original;
    this.dropped = dropped;
    tasks = new Renumbering(original.tasks().size(), t -> keeps(Kind.TASK, t));
    messages = new Renumbering(original.messages().size(), this::hasMessage);
    frames =
        new Renumbering(
            original.frames().size(),
            f -> keeps(Kind.FRAME, f) && keeps(Kind.BUS, original.frames().get(f).bus()));
    for (int s = 0; s < original.subsystems().size(); s++) {
      int home = s;
      existingEcus.add(
          new Renumbering(
              original.subsystems().get(s).existingEcus().size(),
              e -> keeps(Kind.EXISTING_ECU, home, e)));
    }
    List<Bus> buses = buses();
    hasSlots = buses.stream().anyMatch(Bus.Tdma.class::isInstance);
    problem =
        new Problem(
            original.name(),
            original.resolution(),
            original.costDecimals(),
            keeps(Kind.RESERVE, 0) ? original.reserve() : 0,
            IntStream.range(0, original.ecuTypes().size()).mapToObj(this::type).toList(),
            IntStream.range(0, original.subsystems().size()).mapToObj(this::subsystem).toList(),
            buses,
            tasks.survivors().mapToObj(this::task).toList(),
            messages.survivors().mapToObj(this::message).toList(),
            frames.survivors().mapToObj(this::frame).toList(),
            IntStream.range(0, original.chains().size())
                .filter(this::hasChain)
                .mapToObj(this::chain)
                .toList(),
            IntStream.range(0, original.groups().size())
                .filter(this::hasGroup)
                .mapToObj(original.groups()::get)
                .map(group -> new Group(group.kind(), tasks.forward(group.tasks())))
                .toList(),
            original.caveats());
  }

  public static Relaxation without(Problem problem, Collection<Statement> dropped) {
    return new Relaxation(problem, new HashSet<>(dropped));
  }

  /** The problem with these statements by themselves. */
  public static Relaxation only(Problem problem, Collection<Statement> kept) {
    Set<Statement> dropped = new HashSet<>(Statement.allOf(problem));
    kept.forEach(dropped::remove);
    return new Relaxation(problem, dropped);
  }

  public Problem problem() {
    return problem;
  }

  /** Whether a statement is kept, and so is all that it speaks of. */
  public boolean isInForce(Statement statement) {
    int index = statement.index();
    return !dropped.contains(statement)
        && switch (statement.kind()) {
          case MAX_ECUS, MEMORY, MAX_LOAD, RESERVE, COUNT, EXISTING_ECU -> true;
          case ECU_TYPES -> existingEcus.get(index).has(statement.part());
          case BUS, BUS_MAX_LOAD -> keeps(Kind.BUS, index) && Statement.hasTraffic(problem, index);
          case ROUTE -> messages.size() > 0;
          case FRAME, FRAME_DEADLINE, FRAME_JITTER -> frames.has(index);
          case CHAIN -> hasChain(index);
          case SLOTS, NOT_SLOTS -> messages.has(index) && hasSlots;
          case MESSAGE, MESSAGE_DEADLINE -> messages.has(index);
          case GROUP -> hasGroup(index);
          case TASK, TASK_DEADLINE, ON, NOT_ON -> tasks.has(index);
          case LET, PRIORITY, NON_PREEMPTIVE, SECTION, BLOCKING, JITTER -> tasks.has(index);
        };
  }

  /** What is left here of an allocation of the whole problem. */
  public Allocation narrow(Allocation allocation) {
    List<Ecu> ecus = new ArrayList<>();
    int[] homes = new int[tasks.size()];
    Arrays.fill(homes, -1);
    for (Ecu ecu : allocation.ecus()) {
      int existing =
          Math.max(Ecu.NEW, existingEcus.get(ecu.subsystem()).forward(ecu.existingEcu()));
      List<List<Integer>> cores = ecu.cores().stream().map(tasks::forward).toList();
      cores.forEach(core -> core.forEach(task -> homes[task] = ecu.subsystem()));
      ecus.add(new Ecu(ecu.name(), ecu.subsystem(), existing, ecu.type(), cores));
    }
    Routes routes = new Routes(problem);
    List<int[]> keptFrames = keptFrames();
    List<Send> sends = new ArrayList<>();
    // Without the frame between them, two messages rank in the order of the list.
    List<Send> ranked = new ArrayList<>(allocation.sends());
    ranked.sort(Comparator.comparingInt(Send::framesAbove));
    for (Send send : ranked) {
      int message = messages.forward(send.message());
      int bus = send.bus();
      if (message >= 0 && busesOf(message, routes, homes).get(bus)) {
        int found = Arrays.binarySearch(keptFrames.get(bus), send.framesAbove());
        sends.add(
            new Send(
                message,
                bus,
                found >= 0 ? found : -found - 1,
                keeps(Kind.BUS, bus) ? send.slots() : List.of()));
      }
    }
    return new Allocation(ecus, sends);
  }

  private BitSet busesOf(int message, Routes routes, int[] homes) {
    BitSet buses = new BitSet();
    List<Integer> ends = problem.messages().get(message).ends();
    routes.collect(ends.stream().mapToInt(Integer::intValue).toArray(), homes, buses);
    return buses;
  }

  /** By bus, the ranks that the frames which are left have among all its frames. */
  private List<int[]> keptFrames() {
    return IntStream.range(0, problem.buses().size())
        .mapToObj(original::framesOn)
        .map(all -> IntStream.range(0, all.size()).filter(r -> frames.has(all.get(r))).toArray())
        .toList();
  }

  /** An allocation of this problem in the indices of the whole one, whose rules it may break. */
  public Allocation widen(Allocation allocation) {
    List<Ecu> ecus = new ArrayList<>();
    for (Ecu ecu : allocation.ecus()) {
      int existing =
          ecu.existingEcu() == Ecu.NEW
              ? Ecu.NEW
              : existingEcus.get(ecu.subsystem()).back(ecu.existingEcu());
      List<List<Integer>> cores =
          ecu.cores().stream().map(core -> core.stream().map(tasks::back).toList()).toList();
      ecus.add(new Ecu(ecu.name(), ecu.subsystem(), existing, ecu.type(), cores));
    }
    List<int[]> keptFrames = keptFrames();
    List<Send> sends = new ArrayList<>();
    for (Send send : allocation.sends()) {
      if (send.bus() < original.buses().size()) {
        int above = send.framesAbove();
        sends.add(
            new Send(
                messages.back(send.message()),
                send.bus(),
                above == 0 ? 0 : keptFrames.get(send.bus())[above - 1] + 1,
                send.slots()));
      }
    }
    return new Allocation(ecus, sends);
  }

  /** So many ECUs that no allocation gains by more: one for each task and each that is demanded. */
  public static int enoughEcus(Subsystem subsystem, int taskCount) {
    long demanded = subsystem.counts().stream().mapToLong(Subsystem.TypeCount::least).sum();
    long enough = subsystem.existingEcus().size() + demanded + taskCount;
    return (int) Math.min(Integer.MAX_VALUE, Math.max(subsystem.maxEcus(), enough));
  }

  private boolean keeps(Kind kind, int index) {
    return keeps(kind, index, 0);
  }

  private boolean keeps(Kind kind, int index, int part) {
    return !dropped.contains(new Statement(kind, index, part));
  }

  private boolean hasMessage(int index) {
    Message message = original.messages().get(index);
    return keeps(Kind.MESSAGE, index)
        && tasks.has(message.sender())
        && message.receivers().stream().anyMatch(tasks::has);
  }

  private boolean hasChain(int index) {
    Chain chain = original.chains().get(index);
    return keeps(Kind.CHAIN, index)
        && chain.tasks().stream().allMatch(tasks::has)
        && chain.messages().stream().allMatch(messages::has);
  }

  private boolean hasGroup(int index) {
    return keeps(Kind.GROUP, index)
        && tasks.forward(original.groups().get(index).tasks()).size() > 1;
  }

  private EcuType type(int index) {
    EcuType type = original.ecuTypes().get(index);
    return type.withMemory(keeps(Kind.MEMORY, index) ? type.memory() : EcuType.UNLIMITED)
        .withMaxLoad(keeps(Kind.MAX_LOAD, index) ? type.maxLoad() : Limits.FULL_LOAD);
  }

  private List<Bus> buses() {
    List<Bus> buses = new ArrayList<>();
    for (int b = 0; b < original.buses().size(); b++) {
      buses.add(bus(b));
    }
    if (!keeps(Kind.ROUTE, 0)) {
      // One subsystem of each island closes no cycle, and leaves every route as it was.
      buses.add(new Bus.Ideal("ideal", Islands.of(original).stream().map(i -> i.get(0)).toList()));
    }
    return buses;
  }

  private Bus bus(int index) {
    Bus bus = original.buses().get(index);
    if (!keeps(Kind.BUS, index)) {
      return new Bus.Ideal(bus.name(), bus.subsystems());
    }
    return bus instanceof Bus.Can can && !keeps(Kind.BUS_MAX_LOAD, index)
        ? new Bus.Can(
            can.name(),
            can.subsystems(),
            can.bitRate(),
            can.dataRate(),
            can.extended(),
            Limits.FULL_LOAD)
        : bus;
  }

  private Frame frame(int index) {
    Frame frame = original.frames().get(index);
    return new Frame(
        frame.name(),
        frame.bus(),
        frame.id(),
        frame.extended(),
        frame.classic(),
        frame.period(),
        keeps(Kind.FRAME_DEADLINE, index) ? frame.deadline() : frame.period(),
        keeps(Kind.FRAME_JITTER, index) ? frame.jitter() : 0,
        frame.size());
  }

  private Subsystem subsystem(int index) {
    Subsystem stated = original.subsystems().get(index);
    List<Integer> allTypes = IntStream.range(0, original.ecuTypes().size()).boxed().toList();
    List<Subsystem.ExistingEcu> ecus = new ArrayList<>();
    for (int e : existingEcus.get(index).survivors().toArray()) {
      Subsystem.ExistingEcu ecu = stated.existingEcus().get(e);
      ecus.add(
          keeps(Kind.ECU_TYPES, index, e) ? ecu : new Subsystem.ExistingEcu(ecu.name(), allTypes));
    }
    List<Subsystem.TypeCount> counts =
        IntStream.range(0, stated.counts().size())
            .filter(c -> keeps(Kind.COUNT, index, c))
            .mapToObj(stated.counts()::get)
            .toList();
    Subsystem limited = new Subsystem(stated.name(), stated.maxEcus(), ecus, counts);
    return keeps(Kind.MAX_ECUS, index)
        ? limited
        : new Subsystem(stated.name(), enoughEcus(limited, tasks.size()), ecus, counts);
  }

  private Task task(int index) {
    Task task = original.tasks().get(index);
    Execution stated = task.execution();
    boolean blocks = keeps(stated.nonPreemptive() ? Kind.NON_PREEMPTIVE : Kind.SECTION, index);
    return task.withLimit(
            keeps(Kind.TASK_DEADLINE, index) ? task.limit() : Math.max(task.limit(), task.period()))
        .withPlaces(
            task.on().filter(place -> keeps(Kind.ON, index)).map(this::place),
            keeps(Kind.NOT_ON, index) ? task.notOn().stream().map(this::place).toList() : List.of())
        .withExecution(
            new Execution(
                keeps(Kind.JITTER, index) ? stated.jitter() : 0,
                keeps(Kind.BLOCKING, index) ? stated.blocking() : 0,
                blocks ? stated.section() : 0,
                stated.nonPreemptive(),
                keeps(Kind.PRIORITY, index) ? stated.priority() : Execution.ANY_PRIORITY,
                stated.let() && keeps(Kind.LET, index)));
  }

  private Place place(Place place) {
    return place.existingEcu() == Place.ANY_ECU
        ? place
        : new Place(
            place.subsystem(), existingEcus.get(place.subsystem()).forward(place.existingEcu()));
  }

  private Message message(int index) {
    Message message = original.messages().get(index);
    return new Message(
        message.name(),
        tasks.forward(message.sender()),
        tasks.forward(message.receivers()),
        message.transmission(),
        message.size(),
        keeps(Kind.MESSAGE_DEADLINE, index) ? message.deadline() : original.messagePeriod(index),
        hasSlots && keeps(Kind.SLOTS, index) ? message.slots() : List.of(),
        hasSlots && keeps(Kind.NOT_SLOTS, index) ? message.notSlots() : List.of());
  }

  private Chain chain(int index) {
    Chain chain = original.chains().get(index);
    return new Chain(
        chain.name(),
        tasks.forward(chain.tasks()),
        messages.forward(chain.messages()),
        chain.deadline());
  }
}
