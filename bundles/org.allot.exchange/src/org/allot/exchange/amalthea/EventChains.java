package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.allot.exchange.amalthea.Moments.Moment;
import org.allot.exchange.draft.Draft;
import org.allot.exchange.draft.DraftChain;
import org.allot.exchange.draft.DraftMessage;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Wording;

/**
 * Makes a chain of each latency constraint whose events lie in tasks that pass data on.
 *
 * <p>Allot's latency is a reaction time, from the release of the first task to the end of the last.
 * Where the constraint spans more than that, the difference is taken off the deadline.
 */
final class EventChains {
  /** What a path of events amounts to. A path within one task has no messages. */
  private record Route(
      List<DraftTask> tasks, List<DraftMessage> messages, BigDecimal deadline, List<String> cuts) {}

  private final Model model;
  private final Draft draft;
  private final Communication communication;
  private final Moments moments;
  private final Set<Element> covered = new HashSet<>();

  EventChains(
      Model model, Draft draft, Map<Element, Process> processes, Communication communication) {
    this.model = model;
    this.draft = draft;
    this.communication = communication;
    moments = new Moments(model, processes, communication);
  }

  void read() {
    for (Element constraint : model.all("constraintsModel", "timingConstraints")) {
      try {
        read(constraint);
      } catch (Unmappable reason) {
        draft
            .notes()
            .warn(constraint.origin(), constraint + " is not imported: " + reason.getMessage());
      }
    }
    for (Element chain : model.all("constraintsModel", "eventChains")) {
      if (!covered.contains(chain)) {
        draft
            .notes()
            .warn(
                chain.origin(),
                chain + " is not imported: no latency constraint gives it a deadline");
      }
    }
  }

  private void read(Element constraint) {
    if (!constraint.is("EventChainLatencyConstraint")) {
      throw new Unmappable("Allot has no such constraint");
    }
    Element chain =
        model
            .target(constraint, "scope")
            .orElseThrow(() -> new Unmappable("it names no event chain"));
    List<List<Element>> paths = new EventPaths(model, covered).of(chain);
    BigDecimal maximum =
        Quantities.positiveTime(constraint, "maximum")
            .orElseThrow(() -> new Unmappable("it has no maximum"));
    boolean mayBeAge = !constraint.has("type", "Reaction");
    List<Route> routes =
        paths.stream().map(path -> route(path, maximum, mayBeAge)).distinct().toList();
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
        route.tasks().get(0).addDeadline(route.deadline());
        notes.remark(
            constraint.origin(),
            chain + " stays within this task, so it bounds the task's deadline");
      }
      for (String cut : route.cuts()) {
        notes.warn(
            constraint.origin(),
            "The " + Wording.time(maximum) + " of " + chain + " are cut by " + cut);
      }
      if (routes.size() > 1) {
        notes.warn(
            constraint.origin(),
            chain + " has " + routes.size() + " parallel paths; each must meet the deadline");
      }
      Quantities.positiveTime(constraint, "minimum")
          .ifPresent(
              minimum ->
                  notes.warn(
                      constraint.origin(),
                      "The minimum latency of "
                          + chain
                          + ", "
                          + Wording.time(minimum)
                          + ", is not imported"));
    }
  }

  private Route route(List<Element> events, BigDecimal maximum, boolean mayBeAge) {
    Moment previous = moments.of(events.get(0));
    List<DraftTask> tasks = new ArrayList<>(List.of(previous.process().task()));
    List<DraftMessage> messages = new ArrayList<>();
    List<String> cuts = new ArrayList<>();
    BigDecimal deadline = maximum;
    for (Element event : events) {
      Moment moment = moments.of(event);
      DraftTask task = moment.process().task();
      if (!moment.process().equals(previous.process())) {
        messages.add(message(previous, moment));
        tasks.add(task);
      } else if (!moments.isForward(previous, moment)) {
        deadline = deadline.subtract(period(task));
        cuts.add(
            "one period of "
                + Wording.quote(task.name())
                + ", because "
                + event
                + " may come only in its next activation");
      }
      previous = moment;
    }
    if (mayBeAge && tasks.size() > 1) {
      // An age counts the period of every task but the last, a reaction of every task but the
      // first.
      BigDecimal excess = period(tasks.get(0)).subtract(period(tasks.get(tasks.size() - 1)));
      if (excess.signum() > 0) {
        deadline = deadline.subtract(excess);
        cuts.add(
            Wording.time(excess) + ", by which the age of its data can exceed its reaction time");
      }
    }
    if (deadline.signum() <= 0) {
      throw new Unmappable(
          "the periods on its way alone can exceed its maximum of " + Wording.time(maximum));
    }
    return new Route(tasks, messages, deadline, cuts);
  }

  private static BigDecimal period(DraftTask task) {
    return task.period()
        .orElseThrow(() -> new Unmappable(Wording.quote(task.name()) + " has no period"));
  }

  /**
   * The one that the events name, else one between their runnables, else the largest between their
   * tasks.
   */
  private DraftMessage message(Moment from, Moment to) {
    DraftTask sender = from.process().task();
    DraftTask receiver = to.process().task();
    Map<Element, DraftMessage> candidates = communication.between(sender, receiver);
    Comparator<Element> byFit =
        Comparator.<Element, Boolean>comparing(data -> touches(from, data, true))
            .thenComparing(data -> touches(to, data, false))
            .thenComparing(data -> candidates.get(data).bytes().orElse(BigDecimal.ZERO));
    return candidates.keySet().stream()
        .max(byFit)
        .map(candidates::get)
        .orElseThrow(
            () ->
                new Unmappable(
                    Wording.quote(sender.name())
                        + " writes nothing that "
                        + Wording.quote(receiver.name())
                        + " reads"));
  }

  private boolean touches(Moment moment, Element data, boolean writes) {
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
