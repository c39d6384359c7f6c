package org.allot.optimizer.thesis.heuristics;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.optimizer.thesis.pattern.Decomposition;
import org.allot.optimizer.thesis.pattern.Restrictions;
import org.allot.timing.policy.Cancellation;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;

/** What the two-tier method looks up about a task: its size, its urgency and its neighbours. */
final class TaskProfiles {
  final Restrictions root;
  final Decomposition decomposition;
  final Problem problem;

  /** By type, its speed as a share of what the best type for each task achieves. */
  final double[] speeds;

  /** By task, the least speed that it takes up. */
  final double[] demands;

  /** By task, its deadline with the slack of each chain shared out; it decides the priority. */
  final double[] urgencies;

  /** By message, its sender and receivers. */
  final List<List<Integer>> ends;

  /** By group: its messages, its chains and the groups that it is apart from. */
  final List<Set<Integer>> messages;

  final List<Set<Integer>> chains;
  final List<Set<Integer>> rivals;

  TaskProfiles(Restrictions root) {
    this.root = root;
    decomposition = root.decomposition();
    problem = decomposition.problem();
    speeds = IntStream.range(0, problem.ecuTypes().size()).mapToDouble(this::speed).toArray();
    demands = IntStream.range(0, problem.tasks().size()).mapToDouble(this::demand).toArray();
    urgencies = IntStream.range(0, problem.tasks().size()).mapToDouble(root::deadline).toArray();
    ends = problem.messages().stream().map(Message::ends).toList();
    messages = setPerGroup();
    chains = setPerGroup();
    rivals = setPerGroup();
    for (int m = 0; m < problem.messages().size(); m++) {
      for (int task : ends.get(m)) {
        messages.get(groupOf(task)).add(m);
      }
    }
    for (int c = 0; c < problem.chains().size(); c++) {
      addChain(c);
    }
    for (List<Integer> apart : decomposition.apart()) {
      for (int task : apart) {
        Cancellation.poll();
        apart.stream()
            .filter(other -> other != task)
            .forEach(other -> rivals.get(groupOf(task)).add(groupOf(other)));
      }
    }
  }

  private List<Set<Integer>> setPerGroup() {
    return Stream.<Set<Integer>>generate(TreeSet::new)
        .limit(decomposition.groups().count())
        .toList();
  }

  private void addChain(int chain) {
    List<Integer> tasks = problem.chains().get(chain).tasks();
    double room = tasks.stream().mapToDouble(root::deadline).sum();
    long slack = decomposition.localSlack(chain);
    for (int task : tasks) {
      chains.get(groupOf(task)).add(chain);
      urgencies[task] =
          Math.min(
              urgencies[task],
              decomposition.leastResponse(task) + slack * (root.deadline(task) / room));
    }
  }

  private double speed(int type) {
    double best = 0;
    double here = 0;
    for (int task = 0; task < problem.tasks().size(); task++) {
      if (decomposition.fits(task, type)) {
        best += (double) decomposition.leastResponse(task) / problem.tasks().get(task).period();
        here += share(task, type);
      }
    }
    return here == 0 ? 0 : best / here;
  }

  private double demand(int task) {
    return IntStream.range(0, speeds.length)
        .filter(type -> decomposition.fits(task, type))
        .mapToDouble(type -> share(task, type) * speeds[type])
        .min()
        .orElseThrow();
  }

  /** Of the time that the type may use. */
  double share(int task, int type) {
    return decomposition.core(type).share(task);
  }

  /** The share of an ECU that the task takes, of its time or of its memory, at the type's speed. */
  double footprint(int task, int type) {
    double memory =
        (double) problem.tasks().get(task).memory(type)
            / Math.max(1, problem.ecuTypes().get(type).memory());
    return Math.max(share(task, type), memory) * speeds[type];
  }

  int groupOf(int task) {
    return decomposition.groups().of(task);
  }
}
