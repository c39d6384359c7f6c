package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.Phrases;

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

  private final XmiModel model;
  private final UnitKind processor;
  private final DataSizes sizes;
  private final NeedConverter needs;
  private final Optional<MemoryLatency> memory;
  private final Map<XmiElement, TickBound> known = new HashMap<>();

  /** Takes the latency of memory if accesses are to be counted. */
  WorstCase(
      XmiModel model,
      UnitKind processor,
      DataSizes sizes,
      NeedConverter needs,
      Optional<MemoryLatency> memory) {
    this.model = model;
    this.processor = processor;
    this.sizes = sizes;
    this.needs = needs;
    this.memory = memory;
  }

  /** Whether the item says how much work it is, be it none. */
  static boolean statesWork(XmiElement item) {
    return item.is("Ticks")
        || item.is("ExecutionNeed")
        || item.is("RunnableInstructions")
        || item.child("transmissionPolicy").isPresent();
  }

  UnitKind processor() {
    return processor;
  }

  /** The calls must be known to have no cycle. */
  TickBound of(XmiElement executable) {
    return ofExecutable(executable, 0);
  }

  /** Of one item of an executable that has a bound. */
  BigDecimal ticksOf(XmiElement item) {
    return ofItem(item, 0) instanceof TickBound.Bounded bounded ? bounded.ticks() : BigDecimal.ZERO;
  }

  private TickBound ofExecutable(XmiElement executable, int depth) {
    if (!known.containsKey(executable)) {
      known.put(executable, ofSequence(executable, depth));
    }
    return known.get(executable);
  }

  private TickBound ofSequence(XmiElement container, int depth) {
    ActivityGraphs.requireShallow(container, depth);
    TickBound sum = TickBound.NONE;
    for (XmiElement item : ActivityGraphs.items(container)) {
      sum = sum.plus(ofItem(item, depth + 1));
    }
    return sum;
  }

  private TickBound ofItem(XmiElement item, int depth) {
    Optional<XmiElement> callee = ActivityGraphs.callee(item, model);
    if (callee.isPresent()) {
      return ofExecutable(callee.get(), depth).times(ActivityGraphs.repeats(item));
    }
    return switch (item.type()) {
      case "Group", "CallSequence" -> ofSequence(item, depth);
      case "Switch",
          "ModeSwitch",
          "ProbabilitySwitch",
          "RunnableModeSwitch",
          "RunnableProbabilitySwitch" ->
          ActivityGraphs.branches(item).stream()
              .map(branch -> ofSequence(branch, depth))
              .reduce(TickBound.NONE, TickBound::max);
      case "WhileLoop" -> ofLoop(item, depth);
      case "Ticks" -> ofTicks(item);
      case "ExecutionNeed" -> needs.of(item);
      case "LabelAccess", "ChannelSend", "ChannelReceive" ->
          item.child("transmissionPolicy")
              .map(policy -> ofChunks(item, policy))
              .orElse(TickBound.NONE)
              .plus(ofAccess(item));
      case "SenderReceiverRead", "SenderReceiverWrite", "ModeLabelAccess" -> ofAccess(item);
      case "RunnableInstructions" ->
          ofTicks(item) instanceof TickBound.Bounded count
              ? needs.ofInstructions(item, count.ticks())
              : ofTicks(item);
      default ->
          FREE.contains(item.type())
              ? TickBound.NONE
              : new TickBound.Unknown(
                  item, "has an item of the unknown kind " + Phrases.quote(item.type()));
    };
  }

  private TickBound ofAccess(XmiElement access) {
    if (memory.isEmpty()) {
      return TickBound.NONE;
    }
    Optional<BigDecimal> bits =
        model.known(access, "data", "label").stream().findFirst().flatMap(sizes::bits);
    return memory
        .get()
        .of(bits, processor.hertz())
        .times(ActivityGraphs.repeats(access))
        .times(Quantities.amount(access, "elements", 1).max(BigDecimal.ONE));
  }

  private TickBound ofLoop(XmiElement loop, int depth) {
    return ofSequence(loop, depth) instanceof TickBound.Bounded body && body.ticks().signum() == 0
        ? TickBound.NONE
        : new TickBound.Unknown(loop, "has a loop without a bound");
  }

  /** An entry for the processor's definition replaces the default. */
  private TickBound ofTicks(XmiElement ticks) {
    List<XmiElement> values = processor.ownValues(ticks, model);
    return (values.isEmpty() ? ticks.children("default") : values)
        .stream()
            .map(value -> NeedConverter.largest(ticks, value))
            .reduce(TickBound::max)
            .orElse(new TickBound.Unknown(ticks, "has no ticks for that type"));
  }

  /**
   * The data are processed in chunks, each at a price. All of them count, whatever share is sent.
   */
  private TickBound ofChunks(XmiElement access, XmiElement policy) {
    TickBound perChunk =
        new TickBound.Bounded(Quantities.amount(policy, "chunkProcessingTicks", 0))
            .plus(
                needs.ofInstructions(
                    access, Quantities.amount(policy, "chunkProcessingInstructions", 0)));
    if (perChunk instanceof TickBound.Bounded price && price.ticks().signum() == 0) {
      return TickBound.NONE;
    }
    Optional<BigDecimal> chunk = policy.child("chunkSize").flatMap(Quantities::bits);
    Optional<BigDecimal> element = sizes.bits(model.required(access, "data"));
    if (chunk.isEmpty() || element.isEmpty()) {
      return new TickBound.Unknown(
          access, "takes ticks per chunk, but the size of the chunks or of the data is missing");
    }
    return perChunk
        .times(element.get().divide(chunk.get(), 0, RoundingMode.CEILING))
        .times(Quantities.amount(access, "elements", 1).max(BigDecimal.ONE));
  }
}
