package org.allot.testing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;

/** Spells a problem out without the product's printer. Its names and caveats need no escapes. */
public final class ProblemText {
  private final Problem problem;
  private final StringBuilder out = new StringBuilder();

  private ProblemText(Problem problem) {
    this.problem = problem;
  }

  public static String of(Problem problem) {
    return new ProblemText(problem).write();
  }

  private String write() {
    out.append("system " + problem.name() + " timeUnit " + problem.resolution().symbol() + "\n");
    problem.tasks().forEach(this::writeTask);
    problem.messages().forEach(this::writeMessage);
    problem.chains().forEach(this::writeChain);
    for (Group group : problem.groups()) {
      out.append(group.kind().keyword() + " " + join(group.tasks(), this::task) + "\n");
    }
    problem.ecuTypes().forEach(this::writeType);
    problem.subsystems().forEach(this::writeSubsystem);
    problem.buses().forEach(this::writeBus);
    problem.frames().forEach(this::writeFrame);
    problem.caveats().forEach(caveat -> out.append("caveat \"" + caveat + "\"\n"));
    return out + (problem.reserve() == 0 ? "" : "reserve " + problem.reserve() + "%\n");
  }

  private void writeType(EcuType type) {
    out.append("ecuType " + type.name() + " { cost " + problem.money(type.cost()).toPlainString());
    number("memory", type.memory(), EcuType.UNLIMITED);
    number("cores", type.cores(), 1);
    flag("scheduler edf", type.scheduler() == EcuType.Scheduler.EDF);
    maxLoad(type.maxLoad());
    out.append(" }\n");
  }

  private void writeBus(Bus bus) {
    if (bus instanceof Bus.Tdma tdma) {
      out.append("bus tdma " + bus.name() + " { slots " + tdma.slots());
      out.append(" slotLength " + tdma.slotLength());
    } else if (bus instanceof Bus.Can can) {
      out.append("bus can " + bus.name() + " {");
      number("bitRate", can.bitRate(), Bus.Can.NO_RATE);
      number("dataRate", can.dataRate(), Bus.Can.NO_RATE);
      flag("extended", can.extended());
      maxLoad(can.maxLoad());
    } else {
      out.append("bus tokenRing " + bus.name() + " {");
    }
    if (problem.buses().size() > 1 || bus.subsystems().size() < problem.subsystems().size()) {
      entry("connects", join(bus.subsystems(), s -> problem.subsystems().get(s).name()));
    }
    out.append(" }\n");
  }

  private void writeFrame(Frame frame) {
    out.append("frame " + frame.name() + " on " + problem.buses().get(frame.bus()).name());
    out.append(" { id " + frame.id() + " period " + frame.period() + " size " + frame.size());
    number("deadline", frame.deadline(), frame.period());
    number("jitter", frame.jitter(), 0);
    flag("extended", frame.extended());
    flag("classic", frame.classic());
    out.append(" }\n");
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
    Execution execution = task.execution();
    number("jitter", execution.jitter(), 0);
    number("blocking", execution.blocking(), 0);
    number("section", execution.nonPreemptive() ? 0 : execution.section(), 0);
    number("priority", execution.priority(), 0);
    flag("nonPreemptive", execution.nonPreemptive());
    flag("let", execution.let());
    out.append(" }\n");
  }

  private void writeMessage(Message message) {
    out.append("message " + message.name() + " from " + task(message.sender()));
    out.append(" to " + join(message.receivers(), this::task));
    out.append(" { deadline " + message.deadline());
    number("transmission", message.transmission(), Message.NO_TRANSMISSION);
    number("size", message.size(), Message.NO_SIZE);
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

  private void number(String keyword, long value, long unstated) {
    flag(keyword + " " + value, value != unstated);
  }

  private void maxLoad(int percent) {
    flag("maxLoad " + percent + "%", percent != Limits.FULL_LOAD);
  }

  private void flag(String text, boolean isSet) {
    out.append(isSet ? " " + text : "");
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
