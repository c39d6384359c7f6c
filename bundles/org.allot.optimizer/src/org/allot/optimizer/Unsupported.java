package org.allot.optimizer;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/**
 * An entry of a problem that a method cannot express. The method must not run then, since it would
 * answer for another system.
 *
 * @param index into the problem's list of that kind
 * @param keyword of the entry in the language, or of the element if all of it is meant
 */
public record Unsupported(Method method, Kind kind, int index, String keyword) {
  /** The elements that can have such an entry. Frames are refused by their bus's bit rate. */
  public enum Kind {
    ECU_TYPE,
    BUS,
    TASK,
    MESSAGE,
    GROUP
  }

  /** Empty if the method takes the problem, which {@link Method#AUTO} always does. */
  public static Optional<Unsupported> first(Problem problem, Method method) {
    if (method == Method.AUTO) {
      return Optional.empty();
    }
    if (problem.buses().size() > 1) {
      return Optional.of(new Unsupported(method, Kind.BUS, 1, "bus"));
    }
    return first(method, Kind.ECU_TYPE, problem.ecuTypes(), Unsupported::ofType)
        .or(() -> first(method, Kind.BUS, problem.buses(), bus -> ofBus(problem, bus)))
        .or(() -> first(method, Kind.TASK, problem.tasks(), Unsupported::ofTask))
        .or(() -> first(method, Kind.MESSAGE, problem.messages(), Unsupported::ofMessage))
        .or(() -> first(method, Kind.GROUP, problem.groups(), Unsupported::ofGroup));
  }

  private static <T> Optional<Unsupported> first(
      Method method, Kind kind, List<T> elements, Function<T, Optional<String>> keywordOf) {
    for (int index = 0; index < elements.size(); index++) {
      Optional<String> keyword = keywordOf.apply(elements.get(index));
      if (keyword.isPresent()) {
        return Optional.of(new Unsupported(method, kind, index, keyword.get()));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> ofType(EcuType type) {
    return when(type.cores() > 1, "cores")
        .or(() -> when(type.scheduler() != EcuType.Scheduler.FIXED_PRIORITY, "scheduler"));
  }

  private static Optional<String> ofBus(Problem problem, Bus bus) {
    if (bus.subsystems().size() < problem.subsystems().size()) {
      return Optional.of("connects");
    }
    return bus instanceof Bus.Can can
        ? when(can.hasBitRate(), "bitRate")
            .or(() -> when(can.extended(), "extended"))
            .or(() -> when(can.maxLoad() < Limits.FULL_LOAD, "maxLoad"))
        : Optional.empty();
  }

  private static Optional<String> ofTask(Task task) {
    Execution execution = task.execution();
    return when(task.limit() > task.period(), "deadline")
        .or(() -> when(execution.jitter() > 0, "jitter"))
        .or(() -> when(execution.blocking() > 0, "blocking"))
        .or(() -> when(execution.nonPreemptive(), "nonPreemptive"))
        .or(() -> when(execution.section() > 0, "section"))
        .or(() -> when(execution.priority() > 0, "priority"))
        .or(() -> when(execution.let(), "let"));
  }

  private static Optional<String> ofMessage(Message message) {
    return when(message.size() != Message.NO_SIZE, "size");
  }

  private static Optional<String> ofGroup(Group group) {
    return when(group.kind().scope() != Group.Scope.SUBSYSTEM, group.kind().keyword());
  }

  private static Optional<String> when(boolean applies, String keyword) {
    return applies ? Optional.of(keyword) : Optional.empty();
  }

  /** A sentence for the user, without a full stop. */
  public String describe(Problem problem) {
    return "The method "
        + method.id()
        + " cannot express "
        + subject(problem)
        + "; use the method "
        + Method.AUTO.id();
  }

  private String subject(Problem problem) {
    String name =
        switch (kind) {
          case ECU_TYPE -> problem.ecuTypes().get(index).name();
          case BUS -> problem.buses().get(index).name();
          case TASK -> problem.tasks().get(index).name();
          case MESSAGE -> problem.messages().get(index).name();
          case GROUP -> "";
        };
    return switch (keyword) {
      case "bus" -> "a second bus, " + name;
      case "connects" -> "that " + name + " does not connect all subsystems";
      case "deadline" -> "that the deadline of " + name + " exceeds its period";
      case "scheduler" -> "'scheduler edf' of " + name;
      default -> "'" + keyword + "'" + (name.isEmpty() ? "" : " of " + name);
    };
  }
}
