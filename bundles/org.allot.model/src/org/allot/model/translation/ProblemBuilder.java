package org.allot.model.translation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.model.Elements;
import org.allot.model.dsp.BusKind;
import org.allot.model.dsp.Caveat;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Reserve;
import org.allot.model.values.MemoryValue;
import org.allot.model.values.TimeValue;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Resolution;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Converts units, applies the language's defaults and turns references into distinct indices. */
final class ProblemBuilder {
  /** A speed has up to four decimals. */
  private static final long SPEED_ONE = 10_000;

  private final Translation source;
  private final Resolution resolution;
  private final List<Integer> allTypes;
  private final int costDecimals;
  private final boolean hasTdma;

  /** By ECU type, in units of 1 / {@link #SPEED_ONE}. */
  private final long[] speeds;

  ProblemBuilder(Translation source) {
    this.source = source;
    resolution = Elements.resolution(source.model());
    allTypes = IntStream.range(0, source.ecuTypes().size()).boxed().toList();
    costDecimals =
        source.ecuTypes().stream().mapToInt(type -> type.getCost().scale()).reduce(0, Math::max);
    hasTdma = source.buses().stream().anyMatch(bus -> bus.getKind() == BusKind.TDMA);
    speeds =
        source.ecuTypes().stream()
            .map(type -> or(type.getSpeed(), BigDecimal.ONE))
            .mapToLong(speed -> speed.multiply(BigDecimal.valueOf(SPEED_ONE)).longValueExact())
            .toArray();
  }

  Problem build() {
    return new Problem(
        source.model().getName(),
        resolution,
        costDecimals,
        source.reserve().map(Reserve::getPercent).orElse(0),
        source.ecuTypes().stream().map(this::ecuType).toList(),
        source.subsystems().stream().map(this::subsystem).toList(),
        source.buses().stream().map(this::bus).toList(),
        source.tasks().stream().map(this::task).toList(),
        source.messages().stream().map(this::message).toList(),
        source.frames().stream().map(this::frame).toList(),
        source.chains().stream().map(this::chain).toList(),
        source.groups().stream()
            .map(group -> new Group(Elements.kind(group), indices(group.getTasks())))
            .toList(),
        source.caveats().stream().map(Caveat::getText).toList());
  }

  private EcuType ecuType(org.allot.model.dsp.EcuType type) {
    return new EcuType(
        type.getName(),
        type.getCost().movePointRight(costDecimals).longValueExact(),
        bytes(type.getMemory(), EcuType.UNLIMITED),
        or(type.getCores(), 1),
        switch (type.getScheduler()) {
          case FIXED_PRIORITY -> EcuType.Scheduler.FIXED_PRIORITY;
          case EDF -> EcuType.Scheduler.EDF;
        },
        or(type.getMaxLoad(), Limits.FULL_LOAD));
  }

  private Subsystem subsystem(org.allot.model.dsp.Subsystem subsystem) {
    return new Subsystem(
        subsystem.getName(),
        Elements.maxEcus(subsystem),
        subsystem.getEcus().stream()
            .map(
                ecu ->
                    new Subsystem.ExistingEcu(
                        ecu.getName(),
                        ecu.getTypes().isEmpty() ? allTypes : indices(ecu.getTypes())))
            .toList(),
        subsystem.getCounts().stream()
            .map(
                count ->
                    new Subsystem.TypeCount(
                        source.indexOf(count.getType()), count.getLeast(), count.getMost()))
            .toList());
  }

  private Bus bus(org.allot.model.dsp.Bus bus) {
    List<Integer> ends = indices(Elements.connected(bus));
    return switch (bus.getKind()) {
      case CAN ->
          new Bus.Can(
              bus.getName(),
              ends,
              or(bus.getBitRate(), Bus.Can.NO_RATE),
              or(bus.getDataRate(), Bus.Can.NO_RATE),
              bus.isExtended(),
              or(bus.getMaxLoad(), Limits.FULL_LOAD));
      case TOKEN_RING -> new Bus.TokenRing(bus.getName(), ends);
      case TDMA -> new Bus.Tdma(bus.getName(), ends, bus.getSlots(), time(bus.getSlotLength()));
    };
  }

  private Frame frame(org.allot.model.dsp.Frame frame) {
    long period = time(frame.getPeriod());
    return new Frame(
        frame.getName(),
        source.indexOf(frame.getBus()),
        Math.toIntExact(frame.getId()),
        frame.isExtended(),
        frame.isClassic(),
        period,
        time(frame.getDeadline(), period),
        time(frame.getJitter(), 0),
        Math.toIntExact(bytes(frame.getSize(), 0)));
  }

  private Task task(org.allot.model.dsp.Task task) {
    List<Long> wcets = atEachSpeed(time(task.getWcet(), Task.CANNOT_RUN));
    task.getWcets().forEach(on -> wcets.set(source.indexOf(on.getType()), time(on.getTime())));
    List<Long> memories = perType(bytes(task.getMemory(), 0));
    task.getMemories()
        .forEach(on -> memories.set(source.indexOf(on.getType()), bytes(on.getSize(), 0)));
    long period = time(task.getPeriod());
    long deadline = time(task.getDeadline(), period);
    return new Task(
        task.getName(),
        period,
        deadline,
        deadline,
        wcets,
        memories,
        Optional.ofNullable(task.getOn()).map(this::place),
        task.getNotOn().stream().distinct().map(this::place).toList(),
        new Execution(
            time(task.getJitter(), 0),
            time(task.getBlocking(), 0),
            task.isNonPreemptive() ? Execution.WHOLE : time(task.getSection(), 0),
            task.isNonPreemptive(),
            or(task.getPriority(), 0),
            task.isLet()));
  }

  /** Rounded up, and capped above every deadline, so that sums of WCETs stay exact. */
  private List<Long> atEachSpeed(long wcet) {
    List<Long> wcets = perType(wcet);
    for (int type = 0; type < speeds.length; type++) {
      if (speeds[type] != SPEED_ONE) {
        wcets.set(
            type, Math.min(Limits.MAX_TIME + 1, -Math.floorDiv(-wcet * SPEED_ONE, speeds[type])));
      }
    }
    return wcets;
  }

  private List<Long> perType(long value) {
    return new ArrayList<>(Collections.nCopies(allTypes.size(), value));
  }

  private Place place(org.allot.model.dsp.Place place) {
    return place instanceof ExistingEcu
        ? new Place(source.indexOf(place.eContainer()), source.indexOf(place))
        : Place.of(source.indexOf(place));
  }

  private Message message(org.allot.model.dsp.Message message) {
    return new Message(
        message.getName(),
        source.indexOf(message.getSender()),
        indices(message.getReceivers()),
        time(message.getTransmission(), Message.NO_TRANSMISSION),
        bytes(message.getSize(), Message.NO_SIZE),
        time(message.getDeadline(), time(message.getSender().getPeriod())),
        hasTdma ? message.getSlots().stream().sorted().toList() : List.of(),
        hasTdma ? message.getNotSlots().stream().sorted().toList() : List.of());
  }

  private Chain chain(org.allot.model.dsp.Chain chain) {
    List<Integer> tasks = new ArrayList<>();
    List<Integer> messages = new ArrayList<>();
    for (EObject step : chain.getPath()) {
      (step instanceof org.allot.model.dsp.Task ? tasks : messages).add(source.indexOf(step));
    }
    return new Chain(chain.getName(), tasks, messages, time(chain.getDeadline()));
  }

  private List<Integer> indices(List<? extends EObject> elements) {
    return elements.stream().distinct().map(source::indexOf).toList();
  }

  private long time(TimeValue value) {
    return value.in(resolution).longValueExact();
  }

  private long time(@Nullable TimeValue value, long fallback) {
    return value == null ? fallback : time(value);
  }

  private static <T> T or(@Nullable T stated, T fallback) {
    return stated == null ? fallback : stated;
  }

  private static long bytes(@Nullable MemoryValue value, long fallback) {
    return value == null ? fallback : value.bytes().longValueExact();
  }
}
