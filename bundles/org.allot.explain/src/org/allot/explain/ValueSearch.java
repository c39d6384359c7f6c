package org.allot.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Setting;
import org.allot.explain.statements.Statement;
import org.allot.timing.analysis.Latency;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** Finds the value nearest to the stated one with which some statements can hold together. */
final class ValueSearch {

  /** Values from {@code near} to {@code far}, each at least as easy to meet as the one before. */
  private record Stretch(long near, long far) {}

  /**
   * @param value empty if none was found to work
   * @param proven whether all nearer values, or without a value all that were tried, are proven to
   *     fail
   */
  record Outcome(OptionalLong value, boolean proven) {}

  private static final long MORE_SLOTS = 8;

  private final Problem problem;
  private final List<Statement> statements;
  private final List<Statement> others;

  ValueSearch(Problem problem, List<Statement> statements) {
    this.problem = problem;
    this.statements = statements;
    Set<Statement> members = new HashSet<>(statements);
    others =
        Statement.allOf(problem).stream()
            .filter(statement -> !members.contains(statement))
            .toList();
  }

  /** The statements must be infeasible with the stated value. */
  Outcome nearest(Setting setting, Budget time) {
    long stated = setting.value(problem);
    List<Stretch> stretches = new ArrayList<>(stretches(setting, stated));
    stretches.sort(Comparator.comparingLong(stretch -> Math.abs(stretch.near - stated)));
    long best = stated;
    long bestDistance = Long.MAX_VALUE;
    long openDistance = Long.MAX_VALUE;
    for (Stretch stretch : stretches) {
      if (Math.abs(stretch.near - stated) >= bestDistance) {
        break;
      }
      // The value at `high` works. Those before `low` fail, unless the last to be refused is
      // `open`.
      long direction = Long.signum(stretch.far - stretch.near);
      long low = 0;
      long high = Math.abs(stretch.far - stretch.near);
      Feasibility atEnd = probe(setting, stretch.far, time);
      boolean open = atEnd == Feasibility.UNKNOWN;
      while (atEnd == Feasibility.FEASIBLE && low < high) {
        long middle = low + (high - low) / 2;
        Feasibility answer = probe(setting, stretch.near + direction * middle, time);
        if (answer == Feasibility.FEASIBLE) {
          high = middle;
        } else {
          low = middle + 1;
          open = answer == Feasibility.UNKNOWN;
        }
      }
      long value = stretch.near + direction * high;
      if (atEnd == Feasibility.FEASIBLE && Math.abs(value - stated) < bestDistance) {
        best = value;
        bestDistance = Math.abs(value - stated);
      }
      if (open) {
        openDistance = Math.min(openDistance, Math.abs(stretch.near - stated));
      }
    }
    return new Outcome(
        best == stated ? OptionalLong.empty() : OptionalLong.of(best),
        openDistance >= bestDistance);
  }

  private Feasibility probe(Setting setting, long value, Budget time) {
    if (time.isSpent()) {
      return Feasibility.UNKNOWN;
    }
    Problem changed = Relaxation.without(setting.change(problem, value), others).problem();
    return Feasibility.of(time.satisfy(changed, List.of(), time.secondsLeft() / 4));
  }

  /** All values that the language allows and that could help. */
  private List<Stretch> stretches(Setting setting, long stated) {
    int index = setting.statement().index();
    return switch (setting.quantity()) {
      case MAX_ECUS, MOST_COUNT ->
          upTo(
              stated,
              Relaxation.enoughEcus(
                  problem.subsystems().get(index), members(Statement.Kind.TASK).size()));
      case MEMORY ->
          upTo(
              stated,
              Math.min(
                  Limits.MAX_MEMORY,
                  members(Statement.Kind.TASK).stream()
                      .mapToLong(task -> problem.tasks().get(task).memory(index))
                      .sum()));
      case CHAIN_DEADLINE ->
          upTo(stated, Math.min(Limits.MAX_TIME, longestLatency(problem.chains().get(index))));
      case MESSAGE_DEADLINE -> upTo(stated, problem.messagePeriod(index));
      case TASK_DEADLINE -> upTo(stated, problem.tasks().get(index).period());
      case LEAST_COUNT -> downTo(stated, 0);
      case TRANSMISSION, WCET -> downTo(stated, 1);
      case SLOTS -> slotCounts(stated);
      case SLOT_LENGTH -> slotLengths(stated);
    };
  }

  /**
   * A longer round has more slots and longer gaps, so each count is a case of its own. Those that
   * slot numbers in the model rule out are left out, as are those above twice the stated count and
   * {@value #MORE_SLOTS} for each message.
   */
  private List<Stretch> slotCounts(long stated) {
    int least =
        problem.messages().stream()
            .flatMap(
                message -> Stream.concat(message.slots().stream(), message.notSlots().stream()))
            .reduce(1, Math::max);
    long most =
        Math.min(
            Limits.MAX_SLOTS, 2 * stated + MORE_SLOTS * members(Statement.Kind.MESSAGE).size());
    return LongStream.rangeClosed(least, most)
        .filter(count -> count != stated)
        .mapToObj(count -> new Stretch(count, count))
        .toList();
  }

  /** Shorter slots are better, as long as the same messages fit into them. */
  private List<Stretch> slotLengths(long stated) {
    List<Stretch> stretches = new ArrayList<>();
    long below = stated - 1;
    for (long length :
        members(Statement.Kind.MESSAGE).stream()
            .map(message -> problem.messages().get(message).transmission())
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList()) {
      if (length > stated) {
        stretches.add(new Stretch(length, length));
      } else if (length < stated) {
        stretches.add(new Stretch(below, length));
        below = length - 1;
      }
    }
    return stretches;
  }

  /** The latency if every hop crosses the bus and every response takes a whole period. */
  private long longestLatency(Chain chain) {
    int[] homes = IntStream.range(0, problem.tasks().size()).toArray();
    long[] taskPeriods = problem.tasks().stream().mapToLong(Task::period).toArray();
    long[] messagePeriods =
        IntStream.range(0, problem.messages().size()).mapToLong(problem::messagePeriod).toArray();
    return Latency.of(problem, chain, homes, taskPeriods, messagePeriods).total();
  }

  private List<Integer> members(Statement.Kind kind) {
    return statements.stream()
        .filter(member -> member.kind() == kind)
        .map(Statement::index)
        .toList();
  }

  private static List<Stretch> upTo(long stated, long most) {
    return most > stated ? List.of(new Stretch(stated + 1, most)) : List.of();
  }

  private static List<Stretch> downTo(long stated, long least) {
    return least < stated ? List.of(new Stretch(stated - 1, least)) : List.of();
  }
}
