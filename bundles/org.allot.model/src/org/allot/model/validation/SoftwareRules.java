package org.allot.model.validation;

import static org.allot.model.dsp.DspPackage.Literals.CHAIN__PATH;
import static org.allot.model.dsp.DspPackage.Literals.MESSAGE__DEADLINE;
import static org.allot.model.dsp.DspPackage.Literals.MESSAGE__NOT_SLOTS;
import static org.allot.model.dsp.DspPackage.Literals.MESSAGE__RECEIVERS;
import static org.allot.model.dsp.DspPackage.Literals.MESSAGE__SLOTS;
import static org.allot.model.dsp.DspPackage.Literals.PER_TYPE__TYPE;
import static org.allot.model.dsp.DspPackage.Literals.TASK__SECTION;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.model.Elements;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.BusKind;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.PathElement;
import org.allot.model.dsp.PerType;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.TaskGroup;
import org.eclipse.emf.ecore.EAttribute;

/** Tasks, messages, chains and groups are well-formed. */
final class SoftwareRules {
  private final SystemModel model;
  private final Findings findings;
  private final List<Bus> tdmaBuses;
  private final Map<Integer, Message> slotOwners = new HashMap<>();
  private final Map<Message, Set<Task>> receivers = new HashMap<>();

  SoftwareRules(SystemModel model, Findings findings) {
    this.model = model;
    this.findings = findings;
    tdmaBuses =
        Elements.all(model, Bus.class).stream()
            .filter(bus -> bus.getKind() == BusKind.TDMA)
            .toList();
  }

  void check() {
    Elements.all(model, Task.class).forEach(this::checkTask);
    Elements.all(model, Message.class).forEach(this::checkMessage);
    Elements.all(model, Chain.class).forEach(this::checkPath);
    for (TaskGroup group : Elements.all(model, TaskGroup.class)) {
      if (group.getTasks().size() == 1) {
        findings.add(Issue.NO_EFFECT, group, "A group of one task has no effect");
      }
    }
  }

  private void checkTask(Task task) {
    if (task.getWcet() == null && task.getWcets().isEmpty()) {
      findings.add(Issue.MISSING, task, Findings.subject(task) + " has no wcet");
    }
    if (task.isNonPreemptive() && task.getSection() != null) {
      findings.add(
          Issue.NO_EFFECT,
          task,
          TASK__SECTION,
          "A nonPreemptive task is one section as long as its WCET");
    }
    checkPerType(task, "wcet", task.getWcet() != null, task.getWcets());
    checkPerType(task, "memory", task.getMemory() != null, task.getMemories());
  }

  private void checkPerType(
      Task task, String entry, boolean forAll, List<? extends PerType> values) {
    if (forAll && !values.isEmpty()) {
      findings.add(
          Issue.REPEATED_ENTRY,
          task,
          Findings.subject(task) + " has a " + entry + " both for all types and per type");
    }
    Set<EcuType> seen = new HashSet<>();
    for (PerType value : values) {
      if (value.getType() != null && !seen.add(value.getType())) {
        findings.add(
            Issue.LISTED_TWICE,
            value,
            PER_TYPE__TYPE,
            value.getType().getName() + " is listed twice");
      }
    }
  }

  private void checkMessage(Message message) {
    if (message.getSize() == null && message.getTransmission() == null) {
      findings.add(
          Issue.MISSING, message, Findings.subject(message) + " has no size and no transmission");
    }
    Task sender = message.getSender();
    if (sender != null) {
      ValueRules.checkDeadline(
          findings, message, MESSAGE__DEADLINE, sender.getPeriod(), "its sender's period");
      int index = message.getReceivers().indexOf(sender);
      if (index >= 0) {
        findings.add(
            Issue.SENDER_RECEIVES,
            message,
            MESSAGE__RECEIVERS,
            index,
            sender.getName() + " sends " + message.getName() + ", so it cannot receive it too");
      }
    }
    if (tdmaBuses.size() == 1) {
      checkSlots(message, MESSAGE__SLOTS, message.getSlots());
      checkSlots(message, MESSAGE__NOT_SLOTS, message.getNotSlots());
      return;
    }
    for (EAttribute feature : List.of(MESSAGE__SLOTS, MESSAGE__NOT_SLOTS)) {
      if (message.eIsSet(feature) && tdmaBuses.size() > 1) {
        findings.add(
            Issue.WRONG_BUS,
            message,
            feature,
            feature.getName()
                + " needs a model with one tdma bus, and this one has "
                + tdmaBuses.size());
      } else if (message.eIsSet(feature)) {
        findings.add(
            Issue.NO_EFFECT, message, feature, feature.getName() + " counts only on a tdma bus");
      }
    }
  }

  private void checkSlots(Message message, EAttribute feature, List<Integer> slots) {
    Integer last = tdmaBuses.get(0).getSlots();
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; last != null && i < slots.size(); i++) {
      int slot = slots.get(i);
      Optional<Message> owner = Optional.ofNullable(slotOwners.get(slot));
      if (slot < 1 || slot > last) {
        findings.add(
            Issue.SLOT_OUT_OF_RANGE,
            message,
            feature,
            i,
            "There is no slot " + slot + "; the bus has slots 1 to " + last);
      } else if (!seen.add(slot)) {
        findings.add(Issue.LISTED_TWICE, message, feature, i, "Slot " + slot + " is listed twice");
      } else if (owner.isPresent() && (feature == MESSAGE__SLOTS || owner.get() == message)) {
        findings.add(
            Issue.SLOT_CLAIMED_TWICE,
            message,
            feature,
            i,
            "Slot " + slot + " is already reserved for " + owner.get().getName());
      } else if (feature == MESSAGE__SLOTS) {
        slotOwners.put(slot, message);
      }
    }
  }

  private void checkPath(Chain chain) {
    List<PathElement> path = chain.getPath();
    if (path.stream().anyMatch(PathElement::eIsProxy)) {
      return;
    }
    for (int i = 0; i < path.size(); i++) {
      Optional<String> fault = faultAt(path, i);
      if (fault.isPresent()) {
        findings.add(Issue.BROKEN_PATH, chain, CHAIN__PATH, i, fault.get());
        return;
      }
    }
  }

  /** What is wrong with a step, given that the steps before it are right. */
  private Optional<String> faultAt(List<PathElement> path, int index) {
    PathElement step = path.get(index);
    String name = step.getName();
    if (step instanceof Message && (index == 0 || index == path.size() - 1)) {
      return Optional.of("A path starts and ends with a task, but " + name + " is a message");
    }
    if (index == 0) {
      return Optional.empty();
    }
    PathElement before = path.get(index - 1);
    if (before.eClass() == step.eClass()) {
      String missing = step instanceof Task ? "message" : "task";
      return Optional.of(
          "The path needs a " + missing + " between " + before.getName() + " and " + name);
    }
    if (step instanceof Message message && message.getSender() != before) {
      return Optional.of(before.getName() + " does not send " + name);
    }
    if (before instanceof Message message
        && !receivers
            .computeIfAbsent(message, key -> new HashSet<>(key.getReceivers()))
            .contains(step)) {
      return Optional.of(name + " does not receive " + before.getName());
    }
    return Optional.empty();
  }
}
