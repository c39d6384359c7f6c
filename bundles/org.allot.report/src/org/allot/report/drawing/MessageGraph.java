package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;

/** Who talks to whom, and how that falls into pieces that a reader can follow. */
final class MessageGraph {

  private final Problem problem;
  private final List<List<Integer>> messagesOfTask = new ArrayList<>();

  MessageGraph(Problem problem) {
    this.problem = problem;
    problem.tasks().forEach(task -> messagesOfTask.add(new ArrayList<>()));
    for (int m = 0; m < problem.messages().size(); m++) {
      for (int task : ends(m)) {
        messagesOfTask.get(task).add(m);
      }
    }
  }

  /** The tasks that send or receive. */
  List<Integer> connected() {
    return IntStream.range(0, messagesOfTask.size())
        .filter(task -> !messagesOfTask.get(task).isEmpty())
        .boxed()
        .toList();
  }

  /** The messages that some of the tasks send or receive, in the order of the problem. */
  List<Integer> messagesOf(Collection<Integer> tasks) {
    return tasks.stream()
        .flatMap(task -> messagesOfTask.get(task).stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** The tasks in pieces of at most a size, each held together by messages among its own tasks. */
  List<List<Integer>> pieces(List<Integer> tasks, int largest) {
    Set<Integer> left = new LinkedHashSet<>(tasks);
    List<List<Integer>> pieces = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> piece = new ArrayList<>(List.of(left.iterator().next()));
      left.remove(piece.get(0));
      for (int i = 0; i < piece.size() && piece.size() < largest; i++) {
        for (int message : messagesOfTask.get(piece.get(i))) {
          for (int neighbour : ends(message)) {
            if (piece.size() < largest && left.remove(neighbour)) {
              piece.add(neighbour);
            }
          }
        }
      }
      pieces.add(piece.stream().sorted().toList());
    }
    return pieces;
  }

  private List<Integer> ends(int index) {
    Message message = problem.messages().get(index);
    return Stream.concat(Stream.of(message.sender()), message.receivers().stream()).toList();
  }
}
