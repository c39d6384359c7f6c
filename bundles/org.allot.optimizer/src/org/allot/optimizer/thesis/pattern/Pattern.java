package org.allot.optimizer.thesis.pattern;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;

/**
 * A column of the master: a whole subsystem (definition 4.1) or a schedule of the bus (4.2).
 *
 * @param messages those that leave the subsystem, or those that the bus carries
 * @param hops the hops that leave the subsystem
 * @param timings of its elements that are in chains, ascending by element
 */
public record Pattern(
    int block,
    long cost,
    List<Ecu> ecus,
    List<Send> sends,
    BitSet tasks,
    BitSet messages,
    List<Hop> hops,
    List<Timing> timings) {

  /**
   * How long an element takes.
   *
   * @param unhindered what a formulation without response times charges to the chains
   */
  public record Timing(int element, long unhindered, long response) {
    public long charged(boolean responseTimes) {
      return responseTimes ? response : unhindered;
    }
  }

  public static Pattern ofSubsystem(Decomposition decomposition, int subsystem, List<Ecu> ecus) {
    Problem problem = decomposition.problem();
    BitSet tasks = new BitSet();
    List<Timing> timings = new ArrayList<>();
    for (Ecu ecu : ecus) {
      long[] responses = decomposition.responses(ecu);
      for (int i = 0; i < responses.length; i++) {
        int task = ecu.tasks().get(i);
        tasks.set(task);
        if (decomposition.isChained(task)) {
          timings.add(new Timing(task, problem.tasks().get(task).wcet(ecu.type()), responses[i]));
        }
      }
    }
    timings.sort(Comparator.comparingInt(Timing::element));
    BitSet leaving = new BitSet();
    for (int m = 0; m < problem.messages().size(); m++) {
      Message message = problem.messages().get(m);
      leaving.set(
          m, tasks.get(message.sender()) && !message.receivers().stream().allMatch(tasks::get));
    }
    List<Hop> hops =
        decomposition.hops().stream()
            .filter(hop -> tasks.get(hop.sender()) && !tasks.get(hop.receiver()))
            .toList();
    long cost = new Allocation(ecus, List.of()).cost(problem);
    return new Pattern(subsystem, cost, ecus, List.of(), tasks, leaving, hops, timings);
  }

  public static Pattern ofBus(Decomposition decomposition, List<Send> sends) {
    long[] responses = ResponseTimes.ofMessages(decomposition.problem(), sends);
    BitSet carried = new BitSet();
    List<Timing> timings = new ArrayList<>();
    for (int i = 0; i < responses.length; i++) {
      carried.set(sends.get(i).message());
      int element = decomposition.elementOf(sends.get(i).message());
      if (decomposition.isChained(element)) {
        timings.add(new Timing(element, responses[i], responses[i]));
      }
    }
    timings.sort(Comparator.comparingInt(Timing::element));
    return new Pattern(
        decomposition.busBlock(), 0, List.of(), sends, new BitSet(), carried, List.of(), timings);
  }

  /** Equal for two patterns between which neither the master nor a node can tell. */
  public List<Object> signature() {
    return List.of(block, ecus.stream().map(Ecu::type).sorted().toList(), tasks, messages, timings);
  }

  public int countOf(int type) {
    return (int) ecus.stream().filter(ecu -> ecu.type() == type).count();
  }
}
