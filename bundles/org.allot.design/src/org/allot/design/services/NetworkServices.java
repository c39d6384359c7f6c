package org.allot.design.services;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.design.edits.ChainEdits;
import org.allot.design.edits.TaskEdits;
import org.allot.design.edits.WrittenTimes;
import org.allot.model.Elements;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.DifferentCores;
import org.allot.model.dsp.DifferentEcus;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.PathElement;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.TaskGroup;
import org.allot.model.dsp.TypeWcet;
import org.allot.model.edit.Lookup;
import org.allot.model.values.TimeValue;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Services of the task network diagram. */
public final class NetworkServices {
  /** The colours of chains, in turn: none is the red of an error or the orange of a message. */
  private static final int[] PALETTE = {0x7a4fb5, 0x0b8f8f, 0xc2378f, 0x3f51d6, 0x8a6d1a, 0x4c8a1e};

  /** One time, or the range over the ECU types. */
  public String wcetRange(Task task) {
    List<String> times =
        Stream.concat(
                Stream.ofNullable(task.getWcet()), task.getWcets().stream().map(TypeWcet::getTime))
            .sorted(WrittenTimes.order(task))
            .map(time -> LabelParts.time(task, time))
            .distinct()
            .toList();
    if (times.isEmpty()) {
      return "missing";
    }
    return times.get(0) + (times.size() == 1 ? "" : " \u2013 " + times.get(times.size() - 1));
  }

  public String deadlineText(Task task) {
    TimeValue deadline = WrittenTimes.deadline(task);
    return deadline == null ? "missing" : LabelParts.time(task, deadline);
  }

  /** The chain's tasks without the messages between them. */
  public String route(Chain chain) {
    return chain.getPath().stream()
        .filter(Task.class::isInstance)
        .map(Named::getName)
        .collect(Collectors.joining(" \u2192 "));
  }

  public boolean isInChain(PathElement element) {
    return chainIndex(element) >= 0;
  }

  /** Whether a chain leads directly from one element to the other. */
  public boolean isHop(PathElement from, PathElement to) {
    return !ChainEdits.through(from, to).isEmpty();
  }

  /** Red (0), green (1) or blue (2) of a chain's colour, or of the first chain with the element. */
  public int chainColor(EObject element, Integer channel) {
    return PALETTE[Math.max(0, chainIndex(element)) % PALETTE.length] >> 16 - 8 * channel & 0xff;
  }

  private static int chainIndex(EObject element) {
    List<Chain> chains = Elements.all(Lookup.system(element), Chain.class);
    return IntStream.range(0, chains.size())
        .filter(i -> chains.get(i) == element || chains.get(i).getPath().contains(element))
        .findFirst()
        .orElse(-1);
  }

  public EObject addTask(SystemModel system) {
    return ToolRunner.create(system, () -> TaskEdits.addTask(system));
  }

  public EObject addMessage(Task sender, Task receiver) {
    return ToolRunner.create(sender, () -> TaskEdits.addMessage(sender, receiver));
  }

  public EObject addReceiver(Message message, Task receiver) {
    return ToolRunner.change(message, () -> TaskEdits.addReceiver(message, receiver));
  }

  public EObject removeReceiver(Message message, Task receiver) {
    return ToolRunner.change(message, () -> TaskEdits.removeReceiver(message, receiver));
  }

  public EObject changeSender(Message message, Task sender) {
    return ToolRunner.change(message, () -> TaskEdits.changeSender(message, sender));
  }

  public EObject changeReceiver(Message message, Task old, Task receiver) {
    return ToolRunner.change(message, () -> TaskEdits.changeReceiver(message, old, receiver));
  }

  public EObject addChain(SystemModel system, List<Task> picked) {
    return ToolRunner.create(system, () -> ChainEdits.add(picked));
  }

  public EObject addChainTo(Task first, Task last) {
    return ToolRunner.create(first, () -> ChainEdits.add(List.of(first, last)));
  }

  public EObject extendChain(Chain chain, Task task) {
    return ToolRunner.change(chain, () -> ChainEdits.extend(chain, task));
  }

  /** For the name of a group's class. */
  public EObject addGroup(Task first, Task second, String kind) {
    TaskGroup group =
        (TaskGroup) EcoreUtil.create((EClass) DspPackage.eINSTANCE.getEClassifier(kind));
    return ToolRunner.create(first, () -> TaskEdits.addGroup(group, first, second));
  }

  /** "same ECU", for the groups about ECUs and cores; empty for the two about subsystems. */
  public String groupLabel(TaskGroup group) {
    return switch (Elements.kind(group)) {
      case TOGETHER, APART -> "";
      case SAME_ECU -> "same ECU";
      case DIFFERENT_ECUS -> "different ECUs";
      case SAME_CORE -> "same core";
      case DIFFERENT_CORES -> "different cores";
    };
  }

  public boolean separates(TaskGroup group) {
    return group instanceof DifferentEcus || group instanceof DifferentCores;
  }

  public EObject addMember(TaskGroup group, Task task) {
    return ToolRunner.change(group, () -> TaskEdits.addMember(group, task));
  }

  public EObject removeMember(TaskGroup group, Task task) {
    return ToolRunner.change(group, () -> TaskEdits.removeMember(group, task));
  }

  public EObject changeMember(TaskGroup group, Task old, Task task) {
    return ToolRunner.change(group, () -> TaskEdits.changeMember(group, old, task));
  }
}
