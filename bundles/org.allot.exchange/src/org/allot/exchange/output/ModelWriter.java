package org.allot.exchange.output;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.allot.dsl.DspFormatter;
import org.allot.dsl.io.TextFile;
import org.allot.dsl.text.Names;
import org.allot.exchange.draft.DraftChain;
import org.allot.exchange.draft.DraftFrame;
import org.allot.exchange.draft.DraftMessage;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.timing.policy.CanFrames;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Resolution;

/** Writes a draft as a .dsp text: the caveats first, and each other note above what it concerns. */
public final class ModelWriter {
  /** The name of the allocation that holds the source's own mapping. */
  public static final String SOURCE = "Source";

  /** The formatted text, the notes in it, and whether it has the allocation Source. */
  public record Written(String text, List<DraftNote> notes, boolean hasSource) {}

  private final DraftSystem draft;
  private final Optional<GivenHardware> hardware;
  private final EcuPlan platform;
  private final BusPlan network;
  private final MessagePlan traffic;
  private final Times times;
  private final DspText script = new DspText();
  private final Namespace elements = new Namespace();
  private final Map<DraftTask, String> taskNames = new HashMap<>();
  private final List<MessagePlan.Part> parts = new ArrayList<>();

  /** By identity, which is quicker than comparing long lists of receivers. */
  private final Map<DraftMessage, List<String>> messageNames = new IdentityHashMap<>();

  public ModelWriter(DraftSystem draft, Optional<GivenHardware> hardware, BusRates rates) {
    this.draft = draft;
    this.hardware = hardware;
    platform = new EcuPlan(draft, hardware);
    network = new BusPlan(draft, hardware, platform, rates);
    traffic = new MessagePlan(draft, network);
    times = Times.fitting(allTimes());
  }

  private List<BigDecimal> allTimes() {
    List<BigDecimal> all = new ArrayList<>();
    for (DraftTask task : draft.tasks()) {
      Stream.of(task.period(), task.deadline(), task.commonWcet())
          .flatMap(Optional::stream)
          .forEach(all::add);
      all.addAll(task.wcets().values());
      all.addAll(List.of(task.jitter(), task.blocking(), task.section()));
    }
    draft.chains().forEach(chain -> all.add(chain.deadline()));
    draft.messages().stream()
        .flatMap(message -> traffic.sizesOf(message).stream())
        .distinct()
        .forEach(bytes -> traffic.frameTime(bytes).ifPresent(all::add));
    for (BusPlan.PlannedBus line : network.lines()) {
      if (line.bus() instanceof Bus.Tdma tdma) {
        all.add(BigDecimal.valueOf(tdma.slotLength()));
      } else if (line.bus() instanceof Bus.Can can) {
        for (DraftFrame frame : line.frames()) {
          long time =
              CanFrames.time(
                  can, Resolution.NANOSECONDS, frame.bytes(), frame.extended(), !frame.fd());
          all.addAll(List.of(frame.period(), frame.jitter(), BigDecimal.valueOf(time)));
          frame.deadline().ifPresent(all::add);
        }
      }
    }
    return all;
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
    int head = script.text().length();
    script.line("");
    hardware.ifPresent(this::writeGiven);
    new EcuWriter(platform, script).write();
    script.line("");
    BusWriter networkWriter = new BusWriter(network, platform, times, script);
    List<String> buses = networkWriter.writeBuses();
    writeTasks();
    writeMessages();
    networkWriter.writeFrames(elements);
    Namespace chains = new Namespace();
    draft.chains().forEach(chain -> writeChain(chain, chains));
    script.line("");
    draft
        .groups()
        .forEach(group -> script.line(group.kind().keyword() + " " + list(group.tasks())));
    script.line("");
    boolean hasSource =
        new SourceAllocation(draft, platform, network).write(taskNames, parts, buses, script);
    String text =
        fitting(new StringBuilder(script.text()).insert(head, script.caveats()).toString());
    return new Written(fitting(DspFormatter.format(text).orElse(text)), script.notes(), hasSource);
  }

  private String fitting(String text) {
    TextFile.excess("The imported model", text.getBytes(StandardCharsets.UTF_8).length)
        .ifPresent(
            excess -> {
              throw new ImportException(draft.origin(), excess);
            });
    return text;
  }

  private void writeGiven(GivenHardware given) {
    script.comment("The hardware is from " + given.origin().brief());
    if (given.problem().reserve() > 0) {
      script.line("reserve " + given.problem().reserve() + "%");
    }
    Notes notes = new Notes();
    given.problem().caveats().forEach(text -> notes.caveat(given.origin(), text));
    script.comment(notes);
  }

  private void writeTasks() {
    boolean hasInterrupts = draft.tasks().stream().anyMatch(DraftTask::isInterrupt);
    TaskWriter writer = new TaskWriter(times, platform, script, hasInterrupts);
    Map<String, List<DraftTask>> byCaveat = new LinkedHashMap<>();
    for (DraftTask task : draft.tasks()) {
      script.line("");
      taskNames.put(task, elements.claim(task.name()));
      writer.write(task, taskNames.get(task));
      for (String predicate : task.caveats().keySet()) {
        byCaveat.computeIfAbsent(predicate, key -> new ArrayList<>()).add(task);
      }
    }
    Notes notes = new Notes();
    byCaveat.forEach(
        (predicate, tasks) ->
            notes.caveat(
                tasks.get(0).caveats().get(predicate),
                (tasks.size() == 1 ? "Task " : "Each of the tasks ")
                    + Phrases.list(tasks.stream().map(DraftTask::name).toList())
                    + " "
                    + predicate));
    script.comment(notes);
  }

  private void writeMessages() {
    script.line("");
    script.comment(traffic.notes());
    for (DraftMessage message : draft.messages()) {
      List<Long> sizes = traffic.sizesOf(message);
      List<String> names = new ArrayList<>();
      for (long bytes : sizes) {
        String suffix = sizes.size() == 1 ? "" : "_" + (names.size() + 1);
        MessagePlan.Part part =
            new MessagePlan.Part(message, elements.claim(message.name() + suffix), bytes);
        names.add(part.name());
        parts.add(part);
        writeMessage(part);
      }
      messageNames.put(message, names);
    }
  }

  private void writeMessage(MessagePlan.Part part) {
    DraftMessage data = part.data();
    String entries = "size " + part.bytes();
    if (network.needsTransmissions()) {
      Notes notes = new Notes();
      BigDecimal time = traffic.transmission(part.bytes());
      entries += " transmission " + times.up(time, "transmission time", data.origin(), notes);
      script.comment(notes);
    }
    script.line(
        "message "
            + part.name()
            + " from "
            + taskNames.get(data.sender())
            + " to "
            + list(data.receivers())
            + " { "
            + entries
            + " }"
            + traffic.frameTime(part.bytes()).map(time -> " // " + Phrases.time(time)).orElse(""));
  }

  private String list(List<DraftTask> tasks) {
    return tasks.stream().map(taskNames::get).collect(Collectors.joining(", "));
  }

  /** Divided data have arrived when all their parts have, so each way through them is a chain. */
  private void writeChain(DraftChain chain, Namespace names) {
    List<String> paths = List.of("path " + taskNames.get(chain.tasks().get(0)));
    for (int step = 0; step < chain.messages().size(); step++) {
      List<String> messages = messageNames.get(chain.messages().get(step));
      String next = taskNames.get(chain.tasks().get(step + 1));
      paths =
          paths.stream()
              .flatMap(path -> messages.stream().map(name -> path + " -> " + name + " -> " + next))
              .toList();
    }
    String deadline = times.down(chain.deadline(), "deadline", chain.origin(), chain.notes());
    script.line("");
    script.comment(chain.notes());
    for (String path : paths) {
      script.declareInLines(
          "chain " + names.claim(chain.name()), List.of(path, "deadline " + deadline));
    }
  }
}
