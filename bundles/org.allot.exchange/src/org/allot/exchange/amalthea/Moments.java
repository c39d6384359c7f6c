package org.allot.exchange.amalthea;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds where an event happens: in which task, and how far into one of its activations. */
final class Moments {
  /** The order of what happens in one runnable. Its reads are taken to precede its writes. */
  enum Phase {
    START,
    READ,
    WRITE,
    END
  }

  /**
   * An event in a process.
   *
   * @param runnable empty for the start and the end of the process, and where it is not known
   * @param data the label or channel of a read or a write
   */
  record Moment(Process process, Optional<Element> runnable, Phase phase, Optional<Element> data) {}

  private final Model model;
  private final Map<Element, Process> processes;
  private final Communication communication;

  /** For each runnable, its calls by process. */
  private final Map<Element, Map<Process, List<Element>>> calls = new HashMap<>();

  Moments(Model model, Map<Element, Process> processes, Communication communication) {
    this.model = model;
    this.processes = processes;
    this.communication = communication;
    for (Process process : processes.values()) {
      for (Element item : process.items().keySet()) {
        Graphs.callee(item, model)
            .ifPresent(
                runnable ->
                    calls
                        .computeIfAbsent(runnable, key -> new HashMap<>())
                        .computeIfAbsent(process, key -> new ArrayList<>())
                        .add(item));
      }
    }
  }

  Moment of(Element event) {
    Optional<Element> entity = model.target(event, "entity");
    Optional<Element> within = model.target(event, "process");
    List<Moment> moments =
        entity.stream()
            .flatMap(subject -> candidates(event, subject))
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
        : new Moment(first.process(), Optional.empty(), first.phase(), first.data());
  }

  /** Whether it is certain that the second event follows the first within one activation. */
  boolean isForward(Moment from, Moment to) {
    if (from.equals(to) || isBoundary(from, Phase.START) || isBoundary(to, Phase.END)) {
      return true;
    }
    if (from.runnable().isEmpty() || to.runnable().isEmpty()) {
      return false;
    }
    if (from.runnable().equals(to.runnable())) {
      return from.phase().compareTo(to.phase()) <= 0;
    }
    Optional<Element> first = plainCall(from);
    Optional<Element> second = plainCall(to);
    List<Element> order = List.copyOf(from.process().items().keySet());
    return first.isPresent()
        && second.isPresent()
        && order.indexOf(first.get()) < order.indexOf(second.get());
  }

  private static boolean isBoundary(Moment moment, Phase phase) {
    return moment.runnable().isEmpty() && moment.phase() == phase;
  }

  /** The only call of the moment's runnable, if the process itself makes it, in ordered groups. */
  private Optional<Element> plainCall(Moment moment) {
    List<Element> all =
        calls
            .getOrDefault(moment.runnable().orElseThrow(), Map.of())
            .getOrDefault(moment.process(), List.of());
    Optional<Element> outer = all.size() == 1 ? all.get(0).parent() : Optional.empty();
    while (outer.isPresent() && !outer.get().equals(moment.process().element())) {
      outer =
          outer
              .filter(group -> !group.has("ordered", "false") && Graphs.branches(group).isEmpty())
              .flatMap(Element::parent);
    }
    return outer.map(process -> all.get(0));
  }

  private Stream<Moment> candidates(Element event, Element entity) {
    return switch (event.type()) {
      case "ProcessEvent" ->
          Stream.ofNullable(processes.get(entity))
              .map(process -> at(process, Optional.empty(), phase(event)));
      case "StimulusEvent" ->
          processes.values().stream()
              .filter(process -> model.refersTo(process.element(), "stimuli", entity))
              .map(process -> at(process, Optional.empty(), Phase.START));
      case "RunnableEvent" ->
          calls.getOrDefault(entity, Map.of()).keySet().stream()
              .map(process -> at(process, Optional.of(entity), phase(event)));
      case "LabelEvent", "ChannelEvent" -> accesses(event, entity);
      default -> Stream.empty();
    };
  }

  private Stream<Moment> accesses(Element event, Element data) {
    Phase phase = phase(event);
    Optional<Element> within = model.target(event, "runnable");
    return communication.accessesOf(data).stream()
        .filter(access -> access.writes() == (phase == Phase.WRITE))
        .map(
            access ->
                new Moment(
                    access.process(),
                    access.item().enclosing("runnables"),
                    phase,
                    Optional.of(data)))
        .filter(moment -> within.isEmpty() || within.equals(moment.runnable()));
  }

  private static Moment at(Process process, Optional<Element> runnable, Phase phase) {
    return new Moment(process, runnable, phase, Optional.empty());
  }

  private static Phase phase(Element event) {
    return switch (event.get("eventType").strip()) {
      case "activate", "start" -> Phase.START;
      case "read", "receive" -> Phase.READ;
      case "write", "send" -> Phase.WRITE;
      case "terminate" -> Phase.END;
      default -> throw new Unmappable(event + " is no activation, start, end, read or write");
    };
  }
}
