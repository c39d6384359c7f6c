package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.exchange.amalthea.Moments.Moment;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftChain;
import org.allot.exchange.draft.DraftMessage;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;

/**
 * Makes a chain of each latency constraint whose events lie in tasks that pass data on.
 *
 * <p>Allot's latency is a reaction time, from the release of the first task to the end of the last.
 * Where the constraint spans more than that, the difference is taken off the deadline.
 */
final class EventChains {
  /** What a path of events amounts to. A path within one task has no messages. */
  private record Route(
      List<DraftTask> tasks,
      List<DraftMessage> messages,
      BigDecimal deadline,
      List<String> cuts,
      Set<String> irregular) {}

  private final XmiModel model;
  private final DraftSystem draft;
  private final Communication communication;
  private final Moments moments;
  private final Releases releases;
  private final Set<XmiElement> covered = new HashSet<>();
  private final List<XmiElement> withMinimum = new ArrayList<>();

  EventChains(
      XmiModel model,
      DraftSystem draft,
      Map<XmiElement, OsProcess> processes,
      Communication communication,
      Releases releases) {
    this.releases = releases;
    this.model = model;
    this.draft = draft;
    this.communication = communication;
    moments = new Moments(model, processes, communication);
  }

  void read() {
    for (XmiElement constraint : model.all("constraintsModel", "timingConstraints")) {
      try {
        read(constraint);
      } catch (Unmappable reason) {
        draft
            .notes()
            .caveat(constraint.origin(), constraint + " is not checked: " + reason.getMessage());
      }
    }
    if (!withMinimum.isEmpty()) {
      draft
          .notes()
          .caveat(
              withMinimum.get(0).origin(),
              "The minimum latency of "
                  + Phrases.list(withMinimum.stream().map(XmiElement::name).toList())
                  + " is not checked");
    }
    for (XmiElement chain : model.all("constraintsModel", "eventChains")) {
      if (!covered.contains(chain)) {
        draft
            .notes()
            .warn(
                chain.origin(),
                chain + " is not imported: no latency constraint gives it a deadline");
      }
    }
  }

  private void read(XmiElement constraint) {
    if (Stream.of("minimum", "maximum")
            .noneMatch(limit -> Quantities.positiveTime(constraint, limit).isPresent())
        && constraint.is("EventChainLatencyConstraint")) {
      draft.notes().warn(constraint.origin(), constraint + " is not imported: it has no limit");
      return;
    }
    if (!constraint.is("EventChainLatencyConstraint")) {
      throw new Unmappable("Allot has no such constraint");
    }
    XmiElement chain =
        model
            .target(constraint, "scope")
            .orElseThrow(() -> new Unmappable("it names no event chain"));
    List<List<XmiElement>> paths = new EventPaths(model, covered).of(chain);
    BigDecimal maximum =
        Quantities.positiveTime(constraint, "maximum")
            .orElseThrow(() -> new Unmappable("it has no maximum"));
    List<Route> routes =
        paths.stream().map(path -> route(path, maximum, constraint)).distinct().toList();
    for (Route route : routes) {
      boolean isChain = route.tasks().size() > 1;
      Notes notes = isChain ? new Notes() : route.tasks().get(0).notes();
      if (isChain) {
        draft.add(
            new DraftChain(
                chain.name(),
                constraint.origin(),
                route.tasks(),
                route.messages(),
                route.deadline(),
                notes));
      } else {
        bound(route.tasks().get(0), route.deadline());
        notes.remark(
            constraint.origin(),
            chain + " stays within this task, so it bounds the task's deadline");
      }
      for (String cut : route.cuts()) {
        notes.warn(
            constraint.origin(),
            "The " + Phrases.time(maximum) + " of " + chain + " are cut by " + cut);
      }
      if (!route.irregular().isEmpty()) {
        notes.caveat(
            constraint.origin(),
            chain
                + " can wait longer than a period for "
                + Phrases.list(route.irregular())
                + ", and the source gives no longest time");
      }
      if (routes.size() > 1) {
        notes.warn(
            constraint.origin(),
            chain + " has " + routes.size() + " parallel paths; each must meet the deadline");
      }
    }
    if (Quantities.positiveTime(constraint, "minimum").isPresent()) {
      withMinimum.add(constraint);
    }
  }

  /** A bound on a chain never lets its task run past the period. */
  private static void bound(DraftTask task, BigDecimal limit) {
    if (task.deadline().or(task::period).filter(own -> own.compareTo(limit) <= 0).isEmpty()) {
      task.addDeadline(limit);
    }
  }

  private Route route(List<XmiElement> events, BigDecimal maximum, XmiElement constraint) {
    Moment previous = moments.of(events.get(0), Moments.Position.FIRST);
    List<OsProcess> visited = new ArrayList<>(List.of(previous.process()));
    List<DraftMessage> messages = new ArrayList<>();
    List<String> cuts = new ArrayList<>();
    Set<String> irregular = new LinkedHashSet<>();
    BigDecimal deadline = maximum;
    for (int index = 1; index < events.size(); index++) {
      Moment moment = moments.of(events.get(index), position(events, index));
      OsProcess process = moment.process();
      if (!moment.equals(previous) && moments.isConditional(moment)) {
        irregular.add(process.task().name());
      }
      if (!process.equals(previous.process())) {
        messages.add(message(previous, moment));
        visited.add(process);
      } else if (!moments.isForward(previous, moment)) {
        deadline = deadline.subtract(longestWait(process, irregular));
        cuts.add(
            "one period of "
                + Phrases.quote(process.task().name())
                + ", because "
                + events.get(index)
                + " may come only in its next activation");
      }
      previous = moment;
    }
    // The model counts the period of every task but the first. A reaction waits for the same
    // tasks, and an age for every task but the last.
    BigDecimal reaction = BigDecimal.ZERO;
    BigDecimal age = BigDecimal.ZERO;
    for (int step = 1; step < visited.size(); step++) {
      if (!constraint.has("type", "Age") && visited.get(step).task().period().isPresent()) {
        reaction = reaction.add(excess(visited.get(step), visited.get(step), irregular));
      }
      if (!constraint.has("type", "Reaction")) {
        age = age.add(excess(visited.get(step - 1), visited.get(step), irregular));
      }
    }
    if (reaction.max(age).signum() > 0) {
      deadline = deadline.subtract(reaction.max(age));
      cuts.add(
          Phrases.time(reaction.max(age))
              + (age.compareTo(reaction) > 0
                  ? ", by which the age of its data can exceed its reaction time"
                  : ", by which its tasks can be further apart than their periods"));
    }
    if (deadline.signum() <= 0) {
      throw new Unmappable(
          "the periods on its way alone can exceed its maximum of " + Phrases.time(maximum));
    }
    return new Route(
        visited.stream().map(OsProcess::task).toList(), messages, deadline, cuts, irregular);
  }

  /** A chain and its parts repeat the events at their ends. */
  private static Moments.Position position(List<XmiElement> events, int index) {
    if (events.subList(index, events.size()).stream().distinct().count() == 1) {
      return Moments.Position.LAST;
    }
    return events.subList(0, index + 1).stream().distinct().count() == 1
        ? Moments.Position.FIRST
        : Moments.Position.INNER;
  }

  private BigDecimal excess(OsProcess awaited, OsProcess counted, Set<String> irregular) {
    return longestWait(awaited, irregular).subtract(period(counted.task()));
  }

  /** Its period where there is no longest, and then it is added to the irregular tasks. */
  private BigDecimal longestWait(OsProcess process, Set<String> irregular) {
    Optional<BigDecimal> longest = releases.longestDistance(process);
    if (longest.isEmpty()) {
      irregular.add(process.task().name());
    }
    return longest.orElseGet(() -> period(process.task()));
  }

  private static BigDecimal period(DraftTask task) {
    return task.period()
        .orElseThrow(() -> new Unmappable(Phrases.quote(task.name()) + " has no period"));
  }

  /**
   * The one that the events name, else one between their runnables, else the largest between their
   * tasks.
   */
  private DraftMessage message(Moment from, Moment to) {
    DraftTask sender = from.process().task();
    DraftTask receiver = to.process().task();
    Map<XmiElement, DraftMessage> candidates = communication.between(sender, receiver);
    Comparator<XmiElement> byFit =
        Comparator.<XmiElement, Boolean>comparing(data -> touches(from, data, true))
            .thenComparing(data -> touches(to, data, false))
            .thenComparing(data -> candidates.get(data).bytes().orElse(BigDecimal.ZERO));
    return candidates.keySet().stream()
        .max(byFit)
        .map(candidates::get)
        .orElseThrow(
            () ->
                new Unmappable(
                    Phrases.quote(sender.name())
                        + " writes nothing that "
                        + Phrases.quote(receiver.name())
                        + " reads"));
  }

  private boolean touches(Moment moment, XmiElement data, boolean writes) {
    if (moment.data().isPresent() && (moment.phase() == Moments.Phase.WRITE) == writes) {
      return moment.data().get().equals(data);
    }
    return communication.accessesOf(data).stream()
        .anyMatch(
            access ->
                access.writes() == writes
                    && access.item().enclosing("runnables").equals(moment.runnable()));
  }
}
