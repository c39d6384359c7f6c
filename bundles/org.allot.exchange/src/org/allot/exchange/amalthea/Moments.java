package org.allot.exchange.amalthea;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;

/** Finds where an event happens: in which task, and how far into one of its activations. */
final class Moments {
  /** The order of what happens in one runnable. Its reads are taken to precede its writes. */
  enum Phase {
    START,
    READ,
    WRITE,
    END,
    /** Somewhere between the start and the end. */
    ANY
  }

  /** Where an event stands in its chain. One without a type makes the chain as long as it can. */
  enum Position {
    FIRST,
    INNER,
    LAST
  }

  /**
   * An event in a process.
   *
   * @param runnable empty for the start and the end of the process, and where it is not known
   * @param data the label or channel of a read or a write
   * @param item the access, if there is just one
   */
  record Moment(
      OsProcess process,
      Optional<XmiElement> runnable,
      Phase phase,
      Optional<XmiElement> data,
      Optional<XmiElement> item) {}

  private final XmiModel model;
  private final Map<XmiElement, OsProcess> processes;
  private final Communication communication;

  /** For each runnable, its calls by process. */
  private final Map<XmiElement, Map<OsProcess, List<XmiElement>>> calls = new HashMap<>();

  Moments(XmiModel model, Map<XmiElement, OsProcess> processes, Communication communication) {
    this.model = model;
    this.processes = processes;
    this.communication = communication;
    for (OsProcess process : processes.values()) {
      for (XmiElement item : process.items().keySet()) {
        ActivityGraphs.callee(item, model)
            .ifPresent(
                runnable ->
                    calls
                        .computeIfAbsent(runnable, key -> new HashMap<>())
                        .computeIfAbsent(process, key -> new ArrayList<>())
                        .add(item));
      }
    }
  }

  Moment of(XmiElement event, Position position) {
    Optional<XmiElement> entity = model.target(event, "entity");
    Optional<XmiElement> within = model.target(event, "process");
    List<Moment> moments =
        entity.stream()
            .flatMap(subject -> candidates(event, subject, position))
            .filter(moment -> within.map(moment.process().element()::equals).orElse(true))
            .distinct()
            .toList();
    if (moments.isEmpty() || moments.stream().map(Moment::process).distinct().count() > 1) {
      throw new Unmappable(
          event + " happens in " + (moments.isEmpty() ? "no task" : "several tasks"));
    }
    Moment first = moments.get(0);
    return moments.size() == 1
        ? first
        : new Moment(
            first.process(),
            first
                .runnable()
                .filter(
                    it ->
                        moments.stream()
                            .allMatch(other -> other.runnable().equals(first.runnable()))),
            first.phase(),
            first.data(),
            Optional.empty());
  }

  /** Whether it lies in a branch or a loop, so that an activation can go by without it. */
  boolean isConditional(Moment moment) {
    return moment.item().filter(ActivityGraphs::isInBranch).isPresent()
        || moment
            .runnable()
            .filter(it -> !alwaysCalls(moment.process(), it, new HashSet<>()))
            .isPresent();
  }

  private boolean alwaysCalls(OsProcess process, XmiElement runnable, Set<XmiElement> tried) {
    return tried.add(runnable)
        && calls.getOrDefault(runnable, Map.of()).getOrDefault(process, List.of()).stream()
            .filter(call -> !ActivityGraphs.isInBranch(call))
            .anyMatch(
                call ->
                    call.enclosing("runnables")
                        .map(it -> alwaysCalls(process, it, tried))
                        .orElse(true));
  }

  /** Whether it is certain that the second event follows the first within one activation. */
  boolean isForward(Moment from, Moment to) {
    if (from.equals(to) || isBoundary(from, Phase.START) || isBoundary(to, Phase.END)) {
      return true;
    }
    if (isBoundary(from, Phase.ANY) || isBoundary(to, Phase.ANY) || precedes(from, to)) {
      return true;
    }
    if (from.runnable().isEmpty() || to.runnable().isEmpty()) {
      return false;
    }
    if (from.runnable().equals(to.runnable())) {
      return from.phase() == Phase.ANY || from.phase().compareTo(to.phase()) <= 0;
    }
    Optional<XmiElement> first = plainCall(from);
    Optional<XmiElement> second = plainCall(to);
    List<XmiElement> order = List.copyOf(from.process().items().keySet());
    return first.isPresent()
        && second.isPresent()
        && order.indexOf(first.get()) < order.indexOf(second.get());
  }

  /** Whether both are accesses in one ordered sequence, and in this order. */
  private static boolean precedes(Moment from, Moment to) {
    Optional<XmiElement> sequence = from.item().flatMap(XmiElement::parent);
    if (sequence.isEmpty() || !sequence.equals(to.item().flatMap(XmiElement::parent))) {
      return false;
    }
    List<XmiElement> order = sequence.get().children();
    return !sequence.get().has("ordered", "false")
        && order.indexOf(from.item().get()) < order.indexOf(to.item().get());
  }

  private static boolean isBoundary(Moment moment, Phase phase) {
    return moment.runnable().isEmpty() && moment.phase() == phase;
  }

  /** The only call of the moment's runnable, if the process itself makes it, in ordered groups. */
  private Optional<XmiElement> plainCall(Moment moment) {
    List<XmiElement> all =
        calls
            .getOrDefault(moment.runnable().orElseThrow(), Map.of())
            .getOrDefault(moment.process(), List.of());
    Optional<XmiElement> outer = all.size() == 1 ? all.get(0).parent() : Optional.empty();
    while (outer.isPresent() && !outer.get().equals(moment.process().element())) {
      outer =
          outer
              .filter(
                  group ->
                      !group.has("ordered", "false") && ActivityGraphs.branches(group).isEmpty())
              .flatMap(XmiElement::parent);
    }
    return outer.map(process -> all.get(0));
  }

  private Stream<Moment> candidates(XmiElement event, XmiElement entity, Position position) {
    return switch (event.type()) {
      case "ProcessEvent" ->
          Stream.ofNullable(processes.get(entity))
              .map(process -> at(process, Optional.empty(), phase(event, position)));
      case "StimulusEvent" ->
          processes.values().stream()
              .filter(process -> model.refersTo(process.element(), "stimuli", entity))
              .map(process -> at(process, Optional.empty(), Phase.START));
      case "RunnableEvent" ->
          calls.getOrDefault(entity, Map.of()).keySet().stream()
              .map(process -> at(process, Optional.of(entity), phase(event, position)));
      case "LabelEvent", "ChannelEvent", "ModeLabelEvent" ->
          accesses(event, entity, communication.accessesOf(entity), position);
      case "SemaphoreEvent" -> accesses(event, entity, locks(entity), position);
      default -> Stream.empty();
    };
  }

  /** A lock comes first, as a read does. */
  private List<Communication.Access> locks(XmiElement semaphore) {
    List<Communication.Access> locks = new ArrayList<>();
    for (OsProcess process : processes.values()) {
      for (XmiElement item : process.items().keySet()) {
        if (item.is("SemaphoreAccess") && model.refersTo(item, "semaphore", semaphore)) {
          locks.add(new Communication.Access(process, item, item.has("access", "release")));
        }
      }
    }
    return locks;
  }

  private Stream<Moment> accesses(
      XmiElement event, XmiElement data, List<Communication.Access> all, Position position) {
    Optional<XmiElement> runnable = model.target(event, "runnable");
    Optional<XmiElement> process = model.target(event, "process");
    List<Moment> moments =
        all.stream()
            .filter(access -> process.map(access.process().element()::equals).orElse(true))
            .map(
                access ->
                    new Moment(
                        access.process(),
                        access.item().enclosing("runnables"),
                        access.writes() ? Phase.WRITE : Phase.READ,
                        Optional.of(data),
                        Optional.of(access.item())))
            .filter(moment -> runnable.isEmpty() || runnable.equals(moment.runnable()))
            .toList();
    Phase stated = phase(event, Position.INNER);
    if (stated != Phase.ANY) {
      return moments.stream().filter(moment -> moment.phase() == stated);
    }
    // Between tasks, data go from a write to a read. Within one, the read comes first.
    boolean isLocal = moments.stream().map(Moment::process).distinct().count() == 1;
    Phase widest = position == Position.FIRST != isLocal ? Phase.WRITE : Phase.READ;
    boolean occurs = moments.stream().anyMatch(moment -> moment.phase() == widest);
    return moments.stream()
        .filter(moment -> position == Position.INNER || !occurs || moment.phase() == widest);
  }

  private static Moment at(OsProcess process, Optional<XmiElement> runnable, Phase phase) {
    return new Moment(process, runnable, phase, Optional.empty(), Optional.empty());
  }

  private static Phase phase(XmiElement event, Position position) {
    return switch (event.get("eventType").strip()) {
      case "activate", "start" -> Phase.START;
      case "read", "receive", "lock" -> Phase.READ;
      case "write", "send", "unlock" -> Phase.WRITE;
      case "terminate" -> Phase.END;
      case "deadline" -> throw new Unmappable(event + " is a deadline, not a step of a task");
      default ->
          switch (position) {
            case FIRST -> Phase.START;
            case INNER -> Phase.ANY;
            case LAST -> Phase.END;
          };
    };
  }
}
