package org.allot.design.edits;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.allot.model.Elements;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.TaskGroup;
import org.allot.model.edit.Lookup;
import org.allot.model.edit.Refusal;
import org.allot.model.values.MemoryValue;
import org.allot.model.values.TimeValue;

/** Edits of tasks, messages and groups. */
public final class TaskEdits {
  private static final DspFactory FACTORY = DspFactory.eINSTANCE;

  private TaskEdits() {}

  public static Task addTask(SystemModel system) {
    Task task = FACTORY.createTask();
    task.setPeriod(TimeValue.parse("10ms"));
    task.setWcet(TimeValue.parse("1ms"));
    return DeclarationOrder.addNamed(system, task);
  }

  public static Message addMessage(Task sender, Task receiver) {
    requireDifferent(sender, receiver);
    SystemModel system = Lookup.system(sender);
    Message message = FACTORY.createMessage();
    message.setSender(sender);
    message.getReceivers().add(receiver);
    List<Bus> buses = Elements.all(system, Bus.class);
    if (buses.stream().anyMatch(BusEdits::carriesFrames)) {
      message.setSize(MemoryValue.parse("8"));
    }
    if (buses.isEmpty() || !buses.stream().allMatch(BusEdits::carriesFrames)) {
      Stream<TimeValue> slotLengths =
          buses.stream().map(Bus::getSlotLength).filter(Objects::nonNull);
      message.setTransmission(
          Stream.concat(Stream.of(WrittenTimes.atLeast(system, "100us")), slotLengths)
              .min(WrittenTimes.order(system))
              .orElseThrow());
    }
    return DeclarationOrder.addNamed(system, message);
  }

  public static void addReceiver(Message message, Task receiver) {
    requireNewReceiver(message, receiver);
    message.getReceivers().add(receiver);
  }

  /** A chain that takes this hop goes with it. */
  public static void removeReceiver(Message message, Task receiver) {
    ChainEdits.through(message, receiver).forEach(Removal::remove);
    Removal.unlink(message, DspPackage.Literals.MESSAGE__RECEIVERS, receiver);
  }

  public static void changeSender(Message message, Task sender) {
    if (sender != message.getSender()) {
      message.getReceivers().forEach(receiver -> requireDifferent(sender, receiver));
      ChainEdits.redirect(message.getSender(), message, true, sender);
      message.setSender(sender);
    }
  }

  public static void changeReceiver(Message message, Task old, Task receiver) {
    if (receiver != old) {
      requireNewReceiver(message, receiver);
      ChainEdits.redirect(message, old, false, receiver);
      message.getReceivers().set(message.getReceivers().indexOf(old), receiver);
    }
  }

  private static void requireNewReceiver(Message message, Task receiver) {
    requireDifferent(message.getSender(), receiver);
    if (message.getReceivers().contains(receiver)) {
      throw new Refusal(receiver.getName() + " already receives " + message.getName());
    }
  }

  private static void requireDifferent(Task sender, Task receiver) {
    if (sender == receiver) {
      throw new Refusal(sender.getName() + " cannot receive its own message");
    }
  }

  /** Declares an empty group with two tasks. */
  public static TaskGroup addGroup(TaskGroup group, Task first, Task second) {
    if (first == second) {
      throw new Refusal("A group needs two different tasks");
    }
    group.getTasks().addAll(List.of(first, second));
    return DeclarationOrder.add(Lookup.system(first), group);
  }

  public static void addMember(TaskGroup group, Task task) {
    requireNewMember(group, task);
    group.getTasks().add(task);
  }

  public static void removeMember(TaskGroup group, Task task) {
    Removal.unlink(group, DspPackage.Literals.TASK_GROUP__TASKS, task);
  }

  public static void changeMember(TaskGroup group, Task old, Task task) {
    if (task != old) {
      requireNewMember(group, task);
      group.getTasks().set(group.getTasks().indexOf(old), task);
    }
  }

  private static void requireNewMember(TaskGroup group, Task task) {
    if (group.getTasks().contains(task)) {
      throw new Refusal(task.getName() + " is already in this group");
    }
  }
}
