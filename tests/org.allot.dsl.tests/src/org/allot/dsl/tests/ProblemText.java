package org.allot.dsl.tests;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/** Spells a problem out without the printer under test. */
final class ProblemText {
  private final Problem problem;
  private final StringBuilder out = new StringBuilder();

  private ProblemText(Problem problem) {
    this.problem = problem;
  }

  static String of(Problem problem) {
    return new ProblemText(problem).write();
  }

  private String write() {
    out.append("system " + problem.name() + " timeUnit " + problem.resolution().symbol() + "\n");
    problem.tasks().forEach(this::writeTask);
    problem.messages().forEach(this::writeMessage);
    problem.chains().forEach(this::writeChain);
    problem.together().forEach(group -> out.append("together " + join(group, this::task) + "\n"));
    problem.apart().forEach(group -> out.append("apart " + join(group, this::task) + "\n"));
    for (EcuType type : problem.ecuTypes()) {
      out.append("ecuType " + type.name() + " { cost " + type.cost());
      out.append(type.hasMemoryLimit() ? " memory " + type.memory() : "").append(" }\n");
    }
    problem.subsystems().forEach(this::writeSubsystem);
    if (problem.bus() instanceof Bus.Tdma bus) {
      out.append("bus tdma " + bus.name() + " { slots " + bus.slots());
      out.append(" slotLength " + bus.slotLength() + " }\n");
    } else if (problem.bus() instanceof Bus.Can bus) {
      out.append("bus can " + bus.name() + "\n");
    } else if (problem.bus() instanceof Bus.TokenRing bus) {
      out.append("bus tokenRing " + bus.name() + "\n");
    }
    return out.toString();
  }

  private void writeSubsystem(Subsystem subsystem) {
    out.append("subsystem " + subsystem.name() + " { maxEcus " + subsystem.maxEcus());
    for (Subsystem.ExistingEcu ecu : subsystem.existingEcus()) {
      out.append(" ecu " + ecu.name() + " : " + join(ecu.types(), this::type));
    }
    for (Subsystem.TypeCount count : subsystem.counts()) {
      out.append(" count " + type(count.type()) + " " + count.least() + ".." + count.most());
    }
    out.append(" }\n");
  }

  private void writeTask(Task task) {
    List<Integer> types = IntStream.range(0, problem.ecuTypes().size()).boxed().toList();
    List<Integer> able = types.stream().filter(k -> task.wcet(k) != Task.CANNOT_RUN).toList();
    out.append("task " + task.name() + " { period " + task.period());
    out.append(task.deadline() == task.period() ? "" : " deadline " + task.deadline());
    entry("wcet", join(able, k -> type(k) + ": " + task.wcet(k)));
    entry("memory", join(types, k -> type(k) + ": " + task.memory(k)));
    entry("on", task.on().map(this::place).orElse(""));
    entry("notOn", join(task.notOn(), this::place));
    out.append(" }\n");
  }

  private void writeMessage(Message message) {
    out.append("message " + message.name() + " from " + task(message.sender()));
    out.append(" to " + join(message.receivers(), this::task));
    out.append(" { transmission " + message.transmission() + " deadline " + message.deadline());
    entry("slots", join(message.slots(), String::valueOf));
    entry("notSlots", join(message.notSlots(), String::valueOf));
    out.append(" }\n");
  }

  private void writeChain(Chain chain) {
    out.append("chain " + chain.name() + " { path " + task(chain.tasks().get(0)));
    for (int i = 0; i < chain.messages().size(); i++) {
      out.append(" -> " + problem.messages().get(chain.messages().get(i)).name());
      out.append(" -> " + task(chain.tasks().get(i + 1)));
    }
    out.append(" deadline " + chain.deadline() + " }\n");
  }

  private void entry(String keyword, String value) {
    out.append(value.isEmpty() ? "" : " " + keyword + " " + value);
  }

  private String task(int index) {
    return problem.tasks().get(index).name();
  }

  private String type(int index) {
    return problem.ecuTypes().get(index).name();
  }

  private String place(Place place) {
    Subsystem subsystem = problem.subsystems().get(place.subsystem());
    return place.existingEcu() == Place.ANY_ECU
        ? subsystem.name()
        : subsystem.existingEcus().get(place.existingEcu()).name();
  }

  private static <T> String join(List<T> items, Function<T, String> spelling) {
    return items.stream().map(spelling).collect(Collectors.joining(", "));
  }
}
