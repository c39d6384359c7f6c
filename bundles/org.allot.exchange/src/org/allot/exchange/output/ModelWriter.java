package org.allot.exchange.output;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.dsl.DspFormatter;
import org.allot.dsl.Names;
import org.allot.dsl.io.TextFile;
import org.allot.exchange.draft.Draft;
import org.allot.exchange.draft.DraftChain;
import org.allot.exchange.draft.DraftMessage;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Note;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Wording;

/** Writes a draft as a .dsp text, with each note as a comment above what it concerns. */
public final class ModelWriter {
  private static final BigDecimal DEFAULT_BIT_RATE = BigDecimal.valueOf(500_000);

  /** The formatted text and the notes in it. */
  public record Written(String text, List<Note> notes) {}

  private final Draft draft;
  private final Optional<Hardware> hardware;
  private final Times times;
  private final Script script = new Script();
  private final Namespace elements = new Namespace();
  private final Map<DraftTask, String> taskNames = new HashMap<>();

  /** By identity, which is quicker than comparing long lists of receivers. */
  private final Map<DraftMessage, String> messageNames = new IdentityHashMap<>();

  public ModelWriter(Draft draft, Optional<Hardware> hardware) {
    this.draft = draft;
    this.hardware = hardware;
    List<BigDecimal> all = new ArrayList<>();
    for (DraftTask task : draft.tasks()) {
      Stream.of(task.period(), task.deadline(), task.commonWcet())
          .flatMap(Optional::stream)
          .forEach(all::add);
      all.addAll(task.wcets().values());
    }
    draft.chains().forEach(chain -> all.add(chain.deadline()));
    hardware.flatMap(Hardware::slotLength).ifPresent(all::add);
    times = Times.fitting(all);
  }

  /** Call once. The files are named in the first comment. */
  public Written write(String systemName, List<String> files) {
    script.comment(
        "Imported from "
            + files.stream()
                .map(file -> Origin.of(file).brief().file())
                .collect(Collectors.joining(", ")));
    script.comment(draft.notes());
    script.line("system " + Names.quote(systemName));
    script.line("timeUnit " + times.resolution().symbol());
    script.line("");
    TaskWriter tasks =
        new TaskWriter(times, new HardwareWriter(draft, hardware, script).write(times), script);
    for (DraftTask task : draft.tasks()) {
      script.line("");
      taskNames.put(task, elements.claim(task.name()));
      tasks.write(task, taskNames.get(task));
    }
    if (!draft.messages().isEmpty()) {
      writeMessages();
    }
    Namespace chains = new Namespace();
    draft.chains().forEach(chain -> writeChain(chain, chains.claim(chain.name())));
    return new Written(
        fitting(DspFormatter.format(fitting(script.text())).orElseThrow()), script.notes());
  }

  private String fitting(String text) {
    if (text.getBytes(StandardCharsets.UTF_8).length > TextFile.MAX_BYTES) {
      throw new ImportException(
          draft.origin(),
          "The model would be larger than "
              + (TextFile.MAX_BYTES >> 20)
              + " MiB, the limit of a .dsp file");
    }
    return text;
  }

  private void writeMessages() {
    CanFrames frames = new CanFrames(draft.bitRate().orElse(DEFAULT_BIT_RATE));
    Notes notes = new Notes();
    notes.assume(
        draft.origin(),
        "Transmission times are those of "
            + frames
            + " with the worst bit stuffing; edit them, or import with --bit-rate");
    long unsized = draft.messages().stream().filter(message -> message.bytes().isEmpty()).count();
    if (unsized > 0) {
      notes.assume(
          draft.origin(),
          "A message without a size counts as 8 bytes ("
              + unsized
              + " of "
              + draft.messages().size()
              + ")");
    }
    script.line("");
    script.comment(notes);
    draft.messages().forEach(message -> writeMessage(message, frames));
  }

  private void writeMessage(DraftMessage message, CanFrames frames) {
    String name = elements.claim(message.name());
    messageNames.put(message, name);
    Notes notes = new Notes();
    BigDecimal time = frames.time(message.bytes().orElse(CanFrames.FULL_FRAME));
    String transmission = times.up(time, "transmission time", message.origin(), notes);
    script.comment(notes);
    script.line(
        "message "
            + name
            + " from "
            + taskNames.get(message.sender())
            + " to "
            + message.receivers().stream().map(taskNames::get).collect(Collectors.joining(", "))
            + " { transmission "
            + transmission
            + " } // "
            + message
                .bytes()
                .map(bytes -> Wording.number(bytes) + " B")
                .orElse(Note.Kind.DEFAULT.marker() + "8 B"));
  }

  private void writeChain(DraftChain chain, String name) {
    StringBuilder path = new StringBuilder("path ").append(taskNames.get(chain.tasks().get(0)));
    for (int step = 0; step < chain.messages().size(); step++) {
      path.append(" -> ").append(messageNames.get(chain.messages().get(step)));
      path.append(" -> ").append(taskNames.get(chain.tasks().get(step + 1)));
    }
    String deadline = times.down(chain.deadline(), "deadline", chain.origin(), chain.notes());
    script.line("");
    script.comment(chain.notes());
    script.declareInLines("chain " + name, List.of(path.toString(), "deadline " + deadline));
  }
}
