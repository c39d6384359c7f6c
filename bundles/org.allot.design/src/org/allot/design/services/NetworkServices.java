package org.allot.design.services;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.allot.design.edits.Chains;
import org.allot.design.edits.Network;
import org.allot.design.figures.Times;
import org.allot.model.Elements;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.PathElement;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.TaskGroup;
import org.allot.model.dsp.TypeWcet;
import org.allot.model.edit.Lookup;
import org.allot.model.values.TimeValue;
import org.eclipse.emf.ecore.EObject;

/** Services of the task network diagram. */
public final class NetworkServices {
  /** The colours of chains, in turn: none is the red of an error or the orange of a message. */
  private static final int[] PALETTE = {0x7a4fb5, 0x0b8f8f, 0xc2378f, 0x3f51d6, 0x8a6d1a, 0x4c8a1e};

  /** One time, or the range over the ECU types. */
  public String wcetRange(Task task) {
    List<String> times =
        Stream.concat(
                Stream.ofNullable(task.getWcet()), task.getWcets().stream().map(TypeWcet::getTime))
            .sorted(Times.order(task))
            .map(time -> Times.format(task, time))
            .distinct()
            .toList();
    if (times.isEmpty()) {
      return "missing";
    }
    return times.get(0) + (times.size() == 1 ? "" : " \u2013 " + times.get(times.size() - 1));
  }

  public String deadlineText(Task task) {
    TimeValue deadline = Times.deadline(task);
    return deadline == null ? "missing" : Times.format(task, deadline);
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
    return !Chains.through(from, to).isEmpty();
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
    return Tools.create(system, () -> Network.addTask(system));
  }

  public EObject addMessage(Task sender, Task receiver) {
    return Tools.create(sender, () -> Network.addMessage(sender, receiver));
  }

  public EObject addReceiver(Message message, Task receiver) {
    return Tools.change(message, () -> Network.addReceiver(message, receiver));
  }

  public EObject removeReceiver(Message message, Task receiver) {
    return Tools.change(message, () -> Network.removeReceiver(message, receiver));
  }

  public EObject changeSender(Message message, Task sender) {
    return Tools.change(message, () -> Network.changeSender(message, sender));
  }

  public EObject changeReceiver(Message message, Task old, Task receiver) {
    return Tools.change(message, () -> Network.changeReceiver(message, old, receiver));
  }

  public EObject addChain(SystemModel system, List<Task> picked) {
    return Tools.create(system, () -> Chains.add(picked));
  }

  public EObject addChainTo(Task first, Task last) {
    return Tools.create(first, () -> Chains.add(List.of(first, last)));
  }

  public EObject extendChain(Chain chain, Task task) {
    return Tools.change(chain, () -> Chains.extend(chain, task));
  }

  public EObject addTogether(Task first, Task second) {
    return Tools.create(
        first, () -> Network.addGroup(DspFactory.eINSTANCE.createTogether(), first, second));
  }

  public EObject addApart(Task first, Task second) {
    return Tools.create(
        first, () -> Network.addGroup(DspFactory.eINSTANCE.createApart(), first, second));
  }

  public EObject addMember(TaskGroup group, Task task) {
    return Tools.change(group, () -> Network.addMember(group, task));
  }

  public EObject removeMember(TaskGroup group, Task task) {
    return Tools.change(group, () -> Network.removeMember(group, task));
  }

  public EObject changeMember(TaskGroup group, Task old, Task task) {
    return Tools.change(group, () -> Network.changeMember(group, old, task));
  }
}
