package org.allot.explain.statements;

import java.util.ArrayList;
import java.util.Collection;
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
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/**
 * A problem without some of its statements. Whatever allocation the problem has, this has too, at
 * the same cost. Only the ideal bus is not proven to be so kind, and no claim may rest on that.
 */
public final class Relaxation {

  private final Problem original;
  private final Set<Statement> dropped;
  private final Renumbering tasks;
  private final Renumbering messages;
  private final List<Renumbering> existingEcus = new ArrayList<>();
  private final Problem problem;

  private Relaxation(Problem original, Set<Statement> dropped) {
    this.original = original;
    this.dropped = dropped;
    tasks = new Renumbering(original.tasks().size(), t -> keeps(Kind.TASK, t));
    messages = new Renumbering(original.messages().size(), this::hasMessage);
    for (int s = 0; s < original.subsystems().size(); s++) {
      int home = s;
      existingEcus.add(
          new Renumbering(
              original.subsystems().get(s).existingEcus().size(),
              e -> keeps(Kind.EXISTING_ECU, home, e)));
    }
    problem =
        new Problem(
            original.name(),
            original.resolution(),
            IntStream.range(0, original.ecuTypes().size()).mapToObj(this::type).toList(),
            IntStream.range(0, original.subsystems().size()).mapToObj(this::subsystem).toList(),
            keeps(Kind.BUS, 0) ? original.bus() : new Bus.Can("ideal", java.util.List.of()),
            tasks.survivors().mapToObj(this::task).toList(),
            messages.survivors().mapToObj(this::message).toList(),
            IntStream.range(0, original.chains().size())
                .filter(this::hasChain)
                .mapToObj(this::chain)
                .toList(),
            groups(Kind.TOGETHER, original.together()),
            groups(Kind.APART, original.apart()));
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
          case MAX_ECUS, MEMORY, COUNT, EXISTING_ECU -> true;
          case ECU_TYPES -> existingEcus.get(index).has(statement.part());
          case BUS -> messages.size() > 0;
          case CHAIN -> hasChain(index);
          case SLOTS, NOT_SLOTS -> messages.has(index) && keeps(Kind.BUS, 0);
          case MESSAGE, MESSAGE_DEADLINE -> messages.has(index);
          case TOGETHER -> tasks.forward(original.together().get(index)).size() > 1;
          case APART -> tasks.forward(original.apart().get(index)).size() > 1;
          case TASK, TASK_DEADLINE, ON, NOT_ON -> tasks.has(index);
        };
  }

  /** What is left here of an allocation of the whole problem. */
  public Allocation narrow(Allocation allocation) {
    List<Ecu> ecus = new ArrayList<>();
    int[] homes = new int[tasks.size()];
    for (Ecu ecu : allocation.ecus()) {
      int existing =
          Math.max(Ecu.NEW, existingEcus.get(ecu.subsystem()).forward(ecu.existingEcu()));
      List<Integer> kept = tasks.forward(ecu.tasks());
      kept.forEach(task -> homes[task] = ecu.subsystem());
      ecus.add(Ecu.flat(ecu.name(), ecu.subsystem(), existing, ecu.type(), kept));
    }
    List<Send> sends = new ArrayList<>();
    for (Send send : allocation.sends()) {
      int message = messages.forward(send.message());
      if (message >= 0 && problem.crosses(message, homes)) {
        sends.add(new Send(message, problem.bus() instanceof Bus.Tdma ? send.slots() : List.of()));
      }
    }
    return new Allocation(ecus, sends);
  }

  /** An allocation of this problem in the indices of the whole one, whose rules it may break. */
  public Allocation widen(Allocation allocation) {
    List<Ecu> ecus = new ArrayList<>();
    for (Ecu ecu : allocation.ecus()) {
      int existing =
          ecu.existingEcu() == Ecu.NEW
              ? Ecu.NEW
              : existingEcus.get(ecu.subsystem()).back(ecu.existingEcu());
      ecus.add(
          Ecu.flat(
              ecu.name(),
              ecu.subsystem(),
              existing,
              ecu.type(),
              ecu.tasks().stream().map(tasks::back).toList()));
    }
    return new Allocation(
        ecus,
        allocation.sends().stream()
            .map(send -> new Send(messages.back(send.message()), send.slots()))
            .toList());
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

  private EcuType type(int index) {
    EcuType type = original.ecuTypes().get(index);
    return keeps(Kind.MEMORY, index)
        ? type
        : new EcuType(type.name(), type.cost(), EcuType.UNLIMITED);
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
    return Task.plain(
        task.name(),
        task.period(),
        keeps(Kind.TASK_DEADLINE, index) ? task.deadline() : task.period(),
        task.wcets(),
        task.memories(),
        task.on().filter(place -> keeps(Kind.ON, index)).map(this::place),
        keeps(Kind.NOT_ON, index) ? task.notOn().stream().map(this::place).toList() : List.of());
  }

  private Place place(Place place) {
    return place.existingEcu() == Place.ANY_ECU
        ? place
        : new Place(
            place.subsystem(), existingEcus.get(place.subsystem()).forward(place.existingEcu()));
  }

  private Message message(int index) {
    Message message = original.messages().get(index);
    boolean realBus = keeps(Kind.BUS, 0);
    return new Message(
        message.name(),
        tasks.forward(message.sender()),
        tasks.forward(message.receivers()),
        realBus ? message.transmission() : 1,
        keeps(Kind.MESSAGE_DEADLINE, index) ? message.deadline() : original.messagePeriod(index),
        realBus && keeps(Kind.SLOTS, index) ? message.slots() : List.of(),
        realBus && keeps(Kind.NOT_SLOTS, index) ? message.notSlots() : List.of());
  }

  private Chain chain(int index) {
    Chain chain = original.chains().get(index);
    return new Chain(
        chain.name(),
        tasks.forward(chain.tasks()),
        messages.forward(chain.messages()),
        chain.deadline());
  }

  private List<List<Integer>> groups(Kind kind, List<List<Integer>> stated) {
    return IntStream.range(0, stated.size())
        .filter(g -> keeps(kind, g))
        .mapToObj(g -> tasks.forward(stated.get(g)))
        .filter(group -> group.size() > 1)
        .toList();
  }
}
