package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftMessage;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.DraftTask;

/** Makes a message of each label, mode label or channel that one task writes and another reads. */
final class Communication {
  private static final BigDecimal BITS_PER_BYTE = BigDecimal.valueOf(8);
  private static final int MAX_RECEIVERS = 1_000_000;

  /** An item by which a process reads or writes a label or a channel. */
  record Access(OsProcess process, XmiElement item, boolean writes) {}

  private record Sent(XmiElement data, DraftMessage message) {}

  private final XmiModel model;
  private final DraftSystem draft;
  private final Map<XmiElement, List<Access>> accesses = new LinkedHashMap<>();
  private final Map<DraftTask, List<Sent>> sent = new HashMap<>();
  private int receiversInAll;

  Communication(XmiModel model, DraftSystem draft) {
    this.model = model;
    this.draft = draft;
  }

  void read(Collection<OsProcess> processes, DataSizes sizes) {
    for (OsProcess process : processes) {
      process.items().keySet().forEach(item -> collect(process, item));
    }
    accesses.forEach((data, all) -> addMessages(data, all, sizes));
  }

  List<Access> accessesOf(XmiElement data) {
    return accesses.getOrDefault(data, List.of());
  }

  /** The messages from one task to another, by the label or channel behind them. */
  Map<XmiElement, DraftMessage> between(DraftTask sender, DraftTask receiver) {
    Map<XmiElement, DraftMessage> messages = new LinkedHashMap<>();
    for (Sent candidate : sent.getOrDefault(sender, List.of())) {
      if (candidate.message().receivers().contains(receiver)) {
        messages.put(candidate.data(), candidate.message());
      }
    }
    return messages;
  }

  private void collect(OsProcess process, XmiElement item) {
    switch (item.type()) {
      case "ChannelSend", "ChannelReceive" ->
          add("data", new Access(process, item, item.is("ChannelSend")));
      case "SenderReceiverWrite", "SenderReceiverRead" ->
          add("label", new Access(process, item, item.is("SenderReceiverWrite")));
      case "ModeLabelAccess" ->
          model
              .known(item, "data")
              .forEach(label -> add(label, new Access(process, item, !item.has("access", "read"))));
      case "LabelAccess" -> {
        if (item.has("access", "read") || item.has("access", "write")) {
          add("data", new Access(process, item, item.has("access", "write")));
        } else {
          process
              .task()
              .caveat(
                  item.origin(),
                  "has a label access that neither reads nor writes, which gives no message");
        }
      }
      default ->
          ActivityGraphs.branches(item).stream()
              .flatMap(branch -> branch.children("condition").stream())
              .flatMap(condition -> condition.descendants().stream())
              .flatMap(test -> model.known(test, "label", "valueProvider").stream())
              .filter(label -> label.is("ModeLabel"))
              .forEach(label -> add(label, new Access(process, item, false)));
    }
  }

  private void add(String feature, Access access) {
    add(model.required(access.item(), feature), access);
  }

  private void add(XmiElement data, Access access) {
    accesses.computeIfAbsent(data, key -> new ArrayList<>()).add(access);
  }

  private void addMessages(XmiElement data, List<Access> all, DataSizes sizes) {
    Set<DraftTask> readers = new LinkedHashSet<>();
    Map<DraftTask, BigDecimal> elements = new LinkedHashMap<>();
    for (Access access : all) {
      DraftTask task = access.process().task();
      if (!access.writes()) {
        readers.add(task);
      } else if (data.is("Channel")) {
        elements.merge(task, elementsSent(access), BigDecimal::add);
      } else {
        // Only a label's last value is sent.
        elements.put(task, BigDecimal.ONE);
      }
    }
    elements.forEach(
        (writer, count) -> {
          List<DraftTask> receivers =
              readers.stream().filter(reader -> !reader.equals(writer)).toList();
          receiversInAll += receivers.size();
          if (receiversInAll > MAX_RECEIVERS) {
            throw data.error(
                "The messages have more than "
                    + MAX_RECEIVERS
                    + " receivers in all, the limit of an import");
          }
          if (!receivers.isEmpty()) {
            String name = elements.size() == 1 ? data.name() : data.name() + "_" + writer.name();
            Optional<BigDecimal> bytes =
                sizes
                    .bits(data)
                    .map(
                        bits ->
                            bits.multiply(count).divide(BITS_PER_BYTE, 0, RoundingMode.CEILING));
            DraftMessage message = new DraftMessage(name, data.origin(), writer, receivers, bytes);
            draft.add(message);
            sent.computeIfAbsent(writer, key -> new ArrayList<>()).add(new Sent(data, message));
          }
        });
  }

  private static BigDecimal elementsSent(Access send) {
    long times = send.process().items().get(send.item());
    if (times == Activities.MANY) {
      send.process()
          .task()
          .caveat(
              send.item().origin(),
              "sends in a loop without a bound; the size of its message is that of one round");
    }
    return Quantities.amount(send.item(), "elements", 1)
        .max(BigDecimal.ONE)
        .multiply(BigDecimal.valueOf(times == Activities.MANY ? 1 : times));
  }
}
