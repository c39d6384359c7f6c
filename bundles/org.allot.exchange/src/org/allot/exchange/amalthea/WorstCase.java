package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.draft.Wording;

/**
 * The longest path through an activity graph on one processor: sequences add up, a switch takes its
 * longest branch, and every distribution its upper bound. Conditions and counters are taken as met.
 */
final class WorstCase {
  /** Items that use no ticks themselves. Whatever is not known here leaves the WCET open. */
  private static final Set<String> FREE =
      Set.of(
          "ClearEvent",
          "CustomEventTrigger",
          "EnforcedMigration",
          "GetResultServerCall",
          "InterProcessTrigger",
          "LocalModeLabelAssignment",
          "ModeLabelAssignment",
          "SchedulePoint",
          "SemaphoreAccess",
          "SetEvent",
          "TerminateProcess",
          "WaitEvent");

  private final Model model;
  private final Processor processor;
  private final DataSizes sizes;
  private final Needs needs;
  private final Optional<MemoryLatency> memory;
  private final Map<Element, Effort> known = new HashMap<>();

  /** Takes the latency of memory if accesses are to be counted. */
  WorstCase(
      Model model,
      Processor processor,
      DataSizes sizes,
      Needs needs,
      Optional<MemoryLatency> memory) {
    this.model = model;
    this.processor = processor;
    this.sizes = sizes;
    this.needs = needs;
    this.memory = memory;
  }

  /** Whether the item says how much work it is, be it none. */
  static boolean statesWork(Element item) {
    return item.is("Ticks")
        || item.is("ExecutionNeed")
        || item.is("RunnableInstructions")
        || item.child("transmissionPolicy").isPresent();
  }

  Processor processor() {
    return processor;
  }

  /** The calls must be known to have no cycle. */
  Effort of(Element executable) {
    return ofExecutable(executable, 0);
  }

  /** Of one item of an executable that has a bound. */
  BigDecimal ticksOf(Element item) {
    return ofItem(item, 0) instanceof Effort.Bounded bounded ? bounded.ticks() : BigDecimal.ZERO;
  }

  private Effort ofExecutable(Element executable, int depth) {
    if (!known.containsKey(executable)) {
      known.put(executable, ofSequence(executable, depth));
    }
    return known.get(executable);
  }

  private Effort ofSequence(Element container, int depth) {
    Graphs.requireShallow(container, depth);
    Effort sum = Effort.NONE;
    for (Element item : Graphs.items(container)) {
      sum = sum.plus(ofItem(item, depth + 1));
    }
    return sum;
  }

  private Effort ofItem(Element item, int depth) {
    Optional<Element> callee = Graphs.callee(item, model);
    if (callee.isPresent()) {
      return ofExecutable(callee.get(), depth).times(Graphs.repeats(item));
    }
    return switch (item.type()) {
      case "Group", "CallSequence" -> ofSequence(item, depth);
      case "Switch",
          "ModeSwitch",
          "ProbabilitySwitch",
          "RunnableModeSwitch",
          "RunnableProbabilitySwitch" ->
          Graphs.branches(item).stream()
              .map(branch -> ofSequence(branch, depth))
              .reduce(Effort.NONE, Effort::max);
      case "WhileLoop" -> ofLoop(item, depth);
      case "Ticks" -> ofTicks(item);
      case "ExecutionNeed" -> needs.of(item);
      case "LabelAccess", "ChannelSend", "ChannelReceive" ->
          item.child("transmissionPolicy")
              .map(policy -> ofChunks(item, policy))
              .orElse(Effort.NONE)
              .plus(ofAccess(item));
      case "SenderReceiverRead", "SenderReceiverWrite", "ModeLabelAccess" -> ofAccess(item);
      case "RunnableInstructions" ->
          ofTicks(item) instanceof Effort.Bounded count
              ? needs.ofInstructions(item, count.ticks())
              : ofTicks(item);
      default ->
          FREE.contains(item.type())
              ? Effort.NONE
              : new Effort.Unknown(
                  item, "has an item of the unknown kind " + Wording.quote(item.type()));
    };
  }

  private Effort ofAccess(Element access) {
    if (memory.isEmpty()) {
      return Effort.NONE;
    }
    Optional<BigDecimal> bits =
        model.known(access, "data", "label").stream().findFirst().flatMap(sizes::bits);
    return memory
        .get()
        .of(bits, processor.hertz())
        .times(Graphs.repeats(access))
        .times(Quantities.amount(access, "elements", 1).max(BigDecimal.ONE));
  }

  private Effort ofLoop(Element loop, int depth) {
    return ofSequence(loop, depth) instanceof Effort.Bounded body && body.ticks().signum() == 0
        ? Effort.NONE
        : new Effort.Unknown(loop, "has a loop without a bound");
  }

  /** An entry for the processor's definition replaces the default. */
  private Effort ofTicks(Element ticks) {
    List<Element> values = processor.ownValues(ticks, model);
    return (values.isEmpty() ? ticks.children("default") : values)
        .stream()
            .map(value -> Needs.largest(ticks, value))
            .reduce(Effort::max)
            .orElse(new Effort.Unknown(ticks, "has no ticks for that type"));
  }

  /**
   * The data are processed in chunks, each at a price. All of them count, whatever share is sent.
   */
  private Effort ofChunks(Element access, Element policy) {
    Effort perChunk =
        new Effort.Bounded(Quantities.amount(policy, "chunkProcessingTicks", 0))
            .plus(
                needs.ofInstructions(
                    access, Quantities.amount(policy, "chunkProcessingInstructions", 0)));
    if (perChunk instanceof Effort.Bounded price && price.ticks().signum() == 0) {
      return Effort.NONE;
    }
    Optional<BigDecimal> chunk = policy.child("chunkSize").flatMap(Quantities::bits);
    Optional<BigDecimal> element = sizes.bits(model.required(access, "data"));
    if (chunk.isEmpty() || element.isEmpty()) {
      return new Effort.Unknown(
          access, "takes ticks per chunk, but the size of the chunks or of the data is missing");
    }
    return perChunk
        .times(element.get().divide(chunk.get(), 0, RoundingMode.CEILING))
        .times(Quantities.amount(access, "elements", 1).max(BigDecimal.ONE));
  }
}
