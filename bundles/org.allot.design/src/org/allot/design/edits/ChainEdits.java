package org.allot.design.edits;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.allot.model.Elements;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.PathElement;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.edit.Lookup;
import org.allot.model.edit.Refusal;
import org.allot.model.values.TimeValue;
import org.allot.timing.problem.Resolution;

/** Builds chains from picked tasks, which it joins over the fewest messages. */
public final class ChainEdits {
  private ChainEdits() {}

  /** The deadline starts at one that no schedulable allocation exceeds. */
  public static Chain add(List<Task> picked) {
    if (Set.copyOf(picked).size() < 2) {
      throw new Refusal("Pick at least two tasks");
    }
    List<PathElement> path = new ArrayList<>(List.of(picked.get(0)));
    for (int i = 1; i < picked.size(); i++) {
      path.addAll(requireRoute(picked.get(i - 1), picked.get(i)));
    }
    SystemModel system = Lookup.system(picked.get(0));
    Resolution resolution = WrittenTimes.resolution(system);
    int buses = Math.max(1, Elements.all(system, Bus.class).size());
    long latency = 0;
    for (PathElement step : path) {
      Task task = step instanceof Message message ? message.getSender() : (Task) step;
      TimeValue response = task == step ? WrittenTimes.deadline(task) : task.getPeriod();
      if (task.getPeriod() != null && response != null) {
        long period = task.getPeriod().in(resolution).longValue();
        long longest = period + Math.max(period, response.in(resolution).longValue());
        latency += task == step ? longest : buses * longest;
      }
    }
    Chain chain = DspFactory.eINSTANCE.createChain();
    chain.getPath().addAll(path);
    chain.setDeadline(TimeValue.of(Math.max(1, latency), resolution));
    return DeclarationOrder.addNamed(system, chain);
  }

  /** Continues a chain to a task, or else starts it there. */
  public static void extend(Chain chain, Task task) {
    List<PathElement> path = chain.getPath();
    if (path.isEmpty()) {
      path.add(task);
      return;
    }
    if (!(path.get(0) instanceof Task first && path.get(path.size() - 1) instanceof Task last)) {
      throw new Refusal("The path of " + chain.getName() + " must start and end with a task");
    }
    List<PathElement> lead = route(task, first);
    if (lead.isEmpty() || !route(last, task).isEmpty()) {
      path.addAll(requireRoute(last, task));
    } else {
      lead.remove(lead.size() - 1);
      lead.add(0, task);
      path.addAll(0, lead);
    }
  }

  /** The chains in which {@code to} directly follows {@code from}. */
  public static List<Chain> through(PathElement from, PathElement to) {
    return Elements.all(Lookup.system(from), Chain.class).stream()
        .filter(chain -> Collections.indexOfSubList(chain.getPath(), List.of(from, to)) >= 0)
        .toList();
  }

  /**
   * Lets the chains that start, or end, with a hop follow its reconnection. A chain that would tear
   * in the middle forbids it.
   */
  static void redirect(PathElement from, PathElement to, boolean atStart, Task task) {
    List<Chain> chains = through(from, to);
    List<PathElement> hop = List.of(from, to);
    for (Chain chain : chains) {
      List<PathElement> path = chain.getPath();
      if (atStart
          ? Collections.lastIndexOfSubList(path, hop) > 0
          : Collections.indexOfSubList(path, hop) < path.size() - 2) {
        throw new Refusal("This would tear the chain " + chain.getName() + "; change it first");
      }
    }
    chains.forEach(chain -> chain.getPath().set(atStart ? 0 : chain.getPath().size() - 1, task));
  }

  private static List<PathElement> requireRoute(Task from, Task to) {
    List<PathElement> route = route(from, to);
    if (route.isEmpty()) {
      throw new Refusal("No messages lead from " + from.getName() + " to " + to.getName());
    }
    return route;
  }

  /** The steps after {@code from} up to {@code to}, by breadth-first search; empty if none. */
  private static List<PathElement> route(Task from, Task to) {
    Map<Task, List<Message>> sent =
        Lookup.all(from, Message.class).stream().collect(Collectors.groupingBy(Message::getSender));
    Map<Task, Message> arrival = new HashMap<>();
    Deque<Task> queue = new ArrayDeque<>(List.of(from));
    while (!queue.isEmpty()) {
      for (Message message : sent.getOrDefault(queue.remove(), List.of())) {
        for (Task receiver : message.getReceivers()) {
          if (receiver != from && !arrival.containsKey(receiver)) {
            arrival.put(receiver, message);
            queue.add(receiver);
          }
        }
      }
    }
    List<PathElement> steps = new ArrayList<>();
    Task task = to;
    for (Message last = arrival.get(task); last != null; last = arrival.get(task)) {
      steps.addAll(0, List.of(last, task));
      task = last.getSender();
    }
    return steps;
  }
}
