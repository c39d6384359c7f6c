package org.allot.exchange.can;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.allot.exchange.draft.DraftBus;
import org.allot.exchange.draft.DraftFrame;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.timing.policy.CanFrames;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Frame;

/** Puts frames on a bus, and says once for each kind where the model differs from the source. */
public final class BusLoader {
  public static final int LARGEST_STANDARD_ID = 0x7FF;

  private static final int LARGEST_ID = 0x1FFFFFFF;

  /** What may be the matter with a frame, as the end of a sentence about such frames. */
  private enum Remark {
    LEFT_OUT(
        DraftNote.Kind.CAVEAT,
        "without a cycle time, which the model leaves out (--event-period gives a least distance)"),
    IMPOSSIBLE(
        DraftNote.Kind.CAVEAT,
        "with an identifier of more than 29 bits, which the model leaves out"),
    IRREGULAR(
        DraftNote.Kind.CAVEAT,
        "with a cycle time and also sent on events, of which only the cycle is counted"),
    SEGMENTED(
        DraftNote.Kind.CAVEAT, "too long for the bus, of which only the first part is counted"),
    SPACED(
        DraftNote.Kind.WARNING, "without a cycle time, with --event-period as the least distance"),
    WIDENED(DraftNote.Kind.WARNING, "with an identifier above 0x7FF, taken as extended");

    private final DraftNote.Kind kind;
    private final String text;

    Remark(DraftNote.Kind kind, String text) {
      this.kind = kind;
      this.text = text;
    }
  }

  private final DraftSystem draft;
  private final DraftBus bus;
  private final ImportOptions options;
  private final Optional<Bus.Can> namesake;
  private final Map<Long, StatedFrame> byArbitration = new HashMap<>();
  private final Map<Remark, List<StatedFrame>> remarks = new EnumMap<>(Remark.class);

  /** Takes the buses of the user's hardware, one of which may be this one. */
  public BusLoader(DraftSystem draft, DraftBus bus, ImportOptions options, List<Bus> given) {
    this.options = options;
    namesake =
        given.stream()
            .filter(it -> it instanceof Bus.Can && it.name().equalsIgnoreCase(bus.name()))
            .map(Bus.Can.class::cast)
            .findFirst();
    this.draft = draft;
    this.bus = bus;
  }

  public DraftBus bus() {
    return bus;
  }

  /** The option's, else the hardware's, else the source's. */
  public Optional<Long> bitRate() {
    return options
        .get(ImportOption.BIT_RATE)
        .map(BigDecimal::longValue)
        .or(() -> namesake.filter(Bus.Can::hasBitRate).map(Bus.Can::bitRate))
        .or(() -> bus.bitRate().map(BigDecimal::longValue));
  }

  public Optional<Long> dataRate() {
    return options
        .get(ImportOption.DATA_RATE)
        .map(BigDecimal::longValue)
        .or(() -> namesake.filter(Bus.Can::hasDataRate).map(Bus.Can::dataRate));
  }

  /** Returns whether the model has the frame. */
  public boolean add(StatedFrame frame) {
    if (frame.id() > LARGEST_ID) {
      note(Remark.IMPOSSIBLE, frame, true);
      return false;
    }
    boolean extended = frame.extended() || frame.id() > LARGEST_STANDARD_ID;
    claimIdentifier(frame, extended);
    Optional<BigDecimal> period = frame.period().or(() -> options.get(ImportOption.EVENT_PERIOD));
    if (period.isEmpty()) {
      note(Remark.LEFT_OUT, frame, true);
      return false;
    }
    int most = frame.fd() ? CanFrames.FD_BYTES : CanFrames.CLASSIC_BYTES;
    note(Remark.SPACED, frame, frame.period().isEmpty());
    note(Remark.IRREGULAR, frame, frame.period().isPresent() && frame.isIrregular());
    note(Remark.SEGMENTED, frame, frame.bytes() > most);
    note(Remark.WIDENED, frame, extended != frame.extended());
    draft.add(
        bus,
        new DraftFrame(
            frame.name(),
            frame.origin(),
            (int) frame.id(),
            extended,
            frame.fd(),
            Math.min(most, frame.bytes()),
            period.get(),
            frame.deadline(),
            frame.jitter(),
            new Notes()));
    return true;
  }

  /** Call after the last frame. */
  public void finish() {
    remarks.forEach((remark, frames) -> state(remark.kind, frames, remark.text));
  }

  /** Says of some frames what the words after "Bus 'B' has 3 frames" say. */
  public void state(DraftNote.Kind kind, List<StatedFrame> frames, String words) {
    if (!frames.isEmpty()) {
      bus.notes()
          .add(
              new DraftNote(
                  kind,
                  frames.get(0).origin(),
                  "Bus "
                      + Phrases.quote(bus.name())
                      + " has "
                      + Phrases.count(frames.size(), "frame")
                      + " "
                      + words
                      + ": "
                      + Phrases.list(frames.stream().map(StatedFrame::name).toList())));
    }
  }

  private void claimIdentifier(StatedFrame frame, boolean extended) {
    long arbitration = Frame.arbitration((int) frame.id(), extended);
    Optional<StatedFrame> first =
        Optional.ofNullable(byArbitration.putIfAbsent(arbitration, frame));
    if (first.isPresent()) {
      throw new ImportException(
          frame.origin(),
          "Frame "
              + Phrases.quote(frame.name())
              + " has the identifier of "
              + Phrases.quote(first.get().name())
              + " in line "
              + first.get().origin().line());
    }
  }

  private void note(Remark remark, StatedFrame frame, boolean applies) {
    if (applies) {
      remarks.computeIfAbsent(remark, key -> new ArrayList<>()).add(frame);
    }
  }
}
