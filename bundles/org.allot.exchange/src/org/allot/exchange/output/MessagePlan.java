package org.allot.exchange.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.allot.exchange.draft.DraftChain;
import org.allot.exchange.draft.DraftMessage;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;
import org.allot.model.wording.Figures;
import org.allot.timing.policy.CanFrames;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Resolution;

/** The model's messages. Data that no frame holds become several, where they can be on a bus. */
final class MessagePlan {
  /** Of the parts of one message, and of the ways through the parts along one chain. */
  private static final int MAX_PARTS = 64;

  /** A message of the model. */
  record Part(DraftMessage data, String name, long bytes) {}

  private final DraftSystem draft;
  private final BusPlan network;
  private final Notes notes = new Notes();

  /** By identity, which is quicker than comparing long lists of receivers. */
  private final Map<DraftMessage, List<Long>> sizes = new IdentityHashMap<>();

  MessagePlan(DraftSystem draft, BusPlan network) {
    this.draft = draft;
    this.network = network;
    long frame =
        network.canBuses().stream()
            .mapToLong(bus -> CanFrames.mostBytes(bus, false))
            .min()
            .orElse(Long.MAX_VALUE);
    draft.messages().forEach(message -> sizes.put(message, split(bytes(message), frame)));
    for (DraftChain chain : draft.chains()) {
      long ways = 1;
      for (DraftMessage message : chain.messages()) {
        if (ways * sizes.get(message).size() > MAX_PARTS) {
          sizes.put(message, List.of(bytes(message)));
        }
        ways *= sizes.get(message).size();
      }
    }
    describe(frame);
  }

  Notes notes() {
    return notes;
  }

  /** The bytes of each part. */
  List<Long> sizesOf(DraftMessage message) {
    return sizes.get(message);
  }

  /** In nanoseconds, on the slowest CAN bus; empty if one of them cannot carry it. */
  Optional<BigDecimal> frameTime(long bytes) {
    List<Long> all =
        network.canBuses().stream()
            .map(bus -> CanFrames.time(bus, Resolution.NANOSECONDS, bytes, bus.extended(), false))
            .toList();
    return all.stream()
        .max(Long::compare)
        .filter(time -> !all.contains(CanFrames.NO_FRAME))
        .map(BigDecimal::valueOf);
  }

  /** In nanoseconds, for a bus of another kind: what classic CAN would take. */
  BigDecimal transmission(long bytes) {
    Bus.Can bus =
        new Bus.Can(
            "", List.of(), network.fallbackRate(), Bus.Can.NO_RATE, false, Limits.FULL_LOAD);
    long full = Math.max(0, bytes - 1) / CanFrames.CLASSIC_BYTES;
    return classicTime(bus, CanFrames.CLASSIC_BYTES)
        .multiply(BigDecimal.valueOf(full))
        .add(classicTime(bus, bytes - full * CanFrames.CLASSIC_BYTES))
        .setScale(-3, RoundingMode.CEILING);
  }

  private static BigDecimal classicTime(Bus.Can bus, long bytes) {
    return BigDecimal.valueOf(CanFrames.time(bus, Resolution.NANOSECONDS, bytes, false, true));
  }

  private static long bytes(DraftMessage message) {
    return message
        .bytes()
        .map(bytes -> bytes.min(BigDecimal.valueOf(Integer.MAX_VALUE)).longValue())
        .orElse((long) CanFrames.CLASSIC_BYTES);
  }

  private List<Long> split(long bytes, long frame) {
    if (bytes <= frame || !network.connects() || (bytes - 1) / frame >= MAX_PARTS) {
      return List.of(bytes);
    }
    return LongStream.iterate(bytes, rest -> rest > 0, rest -> rest - frame)
        .mapToObj(rest -> Math.min(rest, frame))
        .toList();
  }

  private void describe(long frame) {
    List<String> unsized = names(message -> message.bytes().isEmpty());
    if (!unsized.isEmpty()) {
      String text = "Messages without a size count as 8 bytes: " + Phrases.list(unsized);
      state(text);
    }
    if (network.needsTransmissions() && !draft.messages().isEmpty()) {
      state(
          "Transmission times are those of classic CAN at "
              + Figures.rate(network.fallbackRate())
              + "; edit them for the bus that is used");
    }
    List<String> divided = names(message -> sizes.get(message).size() > 1);
    if (!divided.isEmpty()) {
      notes.warn(
          draft.origin(),
          "Data longer than a frame become several messages, and a chain one for each of them: "
              + Phrases.list(divided));
    }
    List<String> whole = names(message -> sizes.get(message).get(0) > frame);
    if (!whole.isEmpty() && network.connects()) {
      notes.caveat(
          draft.origin(),
          "Data too long to be sent in frames keep their tasks in one subsystem: "
              + Phrases.list(whole));
    }
  }

  /** A made-up value matters only where a message can be on a bus. */
  private void state(String assumption) {
    if (network.connects()) {
      notes.caveat(draft.origin(), assumption);
    } else {
      notes.assume(draft.origin(), assumption);
    }
  }

  private List<String> names(Predicate<DraftMessage> which) {
    return draft.messages().stream().filter(which).map(DraftMessage::name).toList();
  }
}
