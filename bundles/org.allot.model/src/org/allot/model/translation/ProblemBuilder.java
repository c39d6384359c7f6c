package org.allot.model.translation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.model.Elements;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.values.MemoryValue;
import org.allot.model.values.TimeValue;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.EcuType;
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
  private final Translation source;
  private final Resolution resolution;
  private final List<Integer> allTypes;
  private final Bus bus;

  ProblemBuilder(Translation source) {
    this.source = source;
    resolution = Elements.resolution(source.model());
    allTypes = IntStream.range(0, source.ecuTypes().size()).boxed().toList();
    bus =
        Elements.all(source.model(), org.allot.model.dsp.Bus.class).stream()
            .findFirst()
            .map(this::bus)
            .orElse(new Bus.None());
  }

  Problem build() {
    return new Problem(
        source.model().getName(),
        resolution,
        source.ecuTypes().stream().map(ProblemBuilder::ecuType).toList(),
        source.subsystems().stream().map(this::subsystem).toList(),
        bus,
        source.tasks().stream().map(this::task).toList(),
        source.messages().stream().map(this::message).toList(),
        source.chains().stream().map(this::chain).toList(),
        source.together().stream().map(group -> indices(group.getTasks())).toList(),
        source.apart().stream().map(group -> indices(group.getTasks())).toList());
  }

  private static EcuType ecuType(org.allot.model.dsp.EcuType type) {
    return new EcuType(type.getName(), type.getCost(), bytes(type.getMemory(), EcuType.UNLIMITED));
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

  private Bus bus(org.allot.model.dsp.Bus declared) {
    return switch (declared.getKind()) {
      case CAN -> new Bus.Can(declared.getName(), java.util.List.of());
      case TOKEN_RING -> new Bus.TokenRing(declared.getName(), java.util.List.of());
      case TDMA ->
          new Bus.Tdma(
              declared.getName(),
              java.util.List.of(),
              declared.getSlots(),
              time(declared.getSlotLength()));
    };
  }

  private Task task(org.allot.model.dsp.Task task) {
    List<Long> wcets = perType(time(task.getWcet(), Task.CANNOT_RUN));
    task.getWcets().forEach(on -> wcets.set(source.indexOf(on.getType()), time(on.getTime())));
    List<Long> memories = perType(bytes(task.getMemory(), 0));
    task.getMemories()
        .forEach(on -> memories.set(source.indexOf(on.getType()), bytes(on.getSize(), 0)));
    long period = time(task.getPeriod());
    return Task.plain(
        task.getName(),
        period,
        time(task.getDeadline(), period),
        wcets,
        memories,
        Optional.ofNullable(task.getOn()).map(this::place),
        task.getNotOn().stream().distinct().map(this::place).toList());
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
    boolean slotted = bus instanceof Bus.Tdma;
    return new Message(
        message.getName(),
        source.indexOf(message.getSender()),
        indices(message.getReceivers()),
        time(message.getTransmission()),
        time(message.getDeadline(), time(message.getSender().getPeriod())),
        slotted ? message.getSlots().stream().sorted().toList() : List.of(),
        slotted ? message.getNotSlots().stream().sorted().toList() : List.of());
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

  private static long bytes(@Nullable MemoryValue value, long fallback) {
    return value == null ? fallback : value.bytes().longValueExact();
  }
}
