package org.allot.explain.edits;

import static org.allot.timing.policy.ResponseTimes.add;
import static org.allot.timing.policy.ResponseTimes.multiply;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.allot.explain.statements.Relaxation;
import org.allot.explain.statements.Statement;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * Values of a setting from {@code near} to {@code far}, each at least as easy to meet as the one
 * before. Only a deadline that {@link Statement#steersSchedule steers the schedule} is not so.
 */
public record Stretch(long near, long far) {
  private static final long MORE_SLOTS = 8;
  private static final long LONGEST_DEADLINE_FACTOR = 16;

  /** All values that the language allows and that could help some statements to hold together. */
  public static List<Stretch> of(
      Problem problem, Collection<Statement> statements, Setting setting, long stated) {
    int index = setting.statement().index();
    List<Integer> tasks = members(statements, Statement.Kind.TASK);
    List<Integer> messages = members(statements, Statement.Kind.MESSAGE);
    return switch (setting.quantity()) {
      case MAX_ECUS, MOST_COUNT ->
          upTo(stated, Relaxation.enoughEcus(problem.subsystems().get(index), tasks.size()));
      case MEMORY ->
          upTo(
              stated,
              Math.min(
                  Limits.MAX_MEMORY,
                  tasks.stream().mapToLong(task -> problem.tasks().get(task).memory(index)).sum()));
      case MAX_LOAD, BUS_MAX_LOAD -> upTo(stated, Limits.FULL_LOAD);
      case BIT_RATE -> upTo(stated, fastestBitRate((Bus.Can) problem.buses().get(index)));
      case DATA_RATE -> upTo(stated, Limits.MAX_DATA_RATE);
      case CHAIN_DEADLINE ->
          upTo(stated, Math.min(Limits.MAX_TIME, longest(problem, problem.chains().get(index))));
      case MESSAGE_DEADLINE -> upTo(stated, problem.messagePeriod(index));
      case FRAME_DEADLINE -> upTo(stated, problem.frames().get(index).period());
      case TASK_DEADLINE -> upTo(stated, problem.tasks().get(index).period());
      case LONG_DEADLINE ->
          upTo(stated, Math.min(Limits.MAX_TIME, LONGEST_DEADLINE_FACTOR * stated));
      case LEAST_COUNT, RESERVE, JITTER, FRAME_JITTER, BLOCKING, SECTION, SIZE -> downTo(stated, 0);
      case LET_DEADLINE, TRANSMISSION, WCET -> downTo(stated, 1);
      case SLOTS -> slotCounts(problem, messages.size(), stated);
      case SLOT_LENGTH -> slotLengths(problem, messages, stated);
    };
  }

  private static long fastestBitRate(Bus.Can bus) {
    return bus.hasDataRate() ? Math.min(Limits.MAX_BIT_RATE, bus.dataRate()) : Limits.MAX_BIT_RATE;
  }

  /**
   * A longer round has more slots and longer gaps, so each count is a case of its own. Those that
   * slot numbers in the model rule out are left out, as are those above twice the stated count and
   * {@value #MORE_SLOTS} for each message.
   */
  private static List<Stretch> slotCounts(Problem problem, int messages, long stated) {
    int least =
        problem.messages().stream()
            .flatMap(
                message -> Stream.concat(message.slots().stream(), message.notSlots().stream()))
            .reduce(1, Math::max);
    long most = Math.min(Limits.MAX_SLOTS, 2 * stated + MORE_SLOTS * messages);
    return LongStream.rangeClosed(least, most)
        .filter(count -> count != stated)
        .mapToObj(count -> new Stretch(count, count))
        .toList();
  }

  /** Shorter slots are better, as long as the same messages fit into them. */
  private static List<Stretch> slotLengths(Problem problem, List<Integer> messages, long stated) {
    List<Stretch> stretches = new ArrayList<>();
    long below = stated - 1;
    for (long length :
        messages.stream()
            .map(message -> problem.messages().get(message).transmission())
            .filter(time -> time != Message.NO_TRANSMISSION)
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

  /** The latency if every hop crosses all buses and an ideal one, and all responds at its limit. */
  private static long longest(Problem problem, Chain chain) {
    long latency = 0;
    for (int index : chain.tasks()) {
      Task task = problem.tasks().get(index);
      latency = add(latency, task.period() + Math.max(task.period(), task.deadline()));
    }
    for (int message : chain.messages()) {
      latency =
          add(latency, multiply(2 * problem.messagePeriod(message), problem.buses().size() + 1));
    }
    return latency;
  }

  private static List<Integer> members(Collection<Statement> statements, Statement.Kind kind) {
    return statements.stream().filter(each -> each.kind() == kind).map(Statement::index).toList();
  }

  private static List<Stretch> upTo(long stated, long most) {
    return most > stated ? List.of(new Stretch(stated + 1, most)) : List.of();
  }

  private static List<Stretch> downTo(long stated, long least) {
    return least < stated ? List.of(new Stretch(stated - 1, least)) : List.of();
  }
}
