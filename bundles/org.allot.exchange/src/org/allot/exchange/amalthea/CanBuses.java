package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftBus;
import org.allot.exchange.draft.DraftSystem;
import org.allot.timing.problem.Limits;

/** Finds the CAN buses between the ECUs: ports that connections and handlers join. */
final class CanBuses {
  private static final Set<String> OTHER_NETWORKS = Set.of("Flexray", "LIN", "MOST", "Ethernet");

  private final XmiModel model;
  private final ProcessingUnits units;
  private final DraftSystem draft;

  /** From each port, handler and connection to those that it is joined with. */
  private final Map<XmiElement, List<XmiElement>> joints = new LinkedHashMap<>();

  CanBuses(XmiModel model, ProcessingUnits units, DraftSystem draft) {
    this.model = model;
    this.units = units;
    this.draft = draft;
  }

  void read() {
    List<XmiElement> elements = model.everything("hwModel");
    for (XmiElement element : elements) {
      if (element.is("ConnectionHandler")) {
        // Within an ECU, one with several ports is a gateway.
        List<XmiElement> ports = element.children("ports");
        List<XmiElement> can = ports.stream().filter(CanBuses::isCan).toList();
        if (ProcessingUnits.enclosingEcu(element).isEmpty() && !can.isEmpty()) {
          join(element, ports);
        } else if (can.size() == 1) {
          join(element, can);
        }
      } else if (element.is("HwConnection")) {
        List<XmiElement> ports = portsOf(element);
        if (ports.stream().anyMatch(CanBuses::isCan)) {
          join(element, ports);
        }
      }
    }
    Set<XmiElement> seen = new HashSet<>();
    List<List<XmiElement>> networks = new ArrayList<>();
    for (XmiElement start : joints.keySet()) {
      List<XmiElement> parts = new ArrayList<>();
      if (seen.add(start)) {
        parts.add(start);
        for (int index = 0; index < parts.size(); index++) {
          joints.get(parts.get(index)).stream().filter(seen::add).forEach(parts::add);
        }
        networks.add(parts);
      }
    }
    List<List<XmiElement>> links = networks.stream().filter(it -> ecusOn(it).size() > 1).toList();
    links.forEach(parts -> add(parts, ecusOn(parts)));
    if (links.isEmpty() && !networks.isEmpty()) {
      // Handlers that connect nothing still tell the rate.
      add(networks.stream().flatMap(List::stream).toList(), draft.subsystems());
    }
    checkOtherNetworks(elements);
    checkLooseUnits(elements);
  }

  /** Only a structure of type ECU tells which units are across a network from each other. */
  private void checkLooseUnits(List<XmiElement> elements) {
    if (draft.messages().isEmpty()
        || units.all().stream().filter(unit -> unit.ecu().isEmpty()).count() < 2) {
      return;
    }
    elements.stream()
        .filter(port -> isCan(port) || OTHER_NETWORKS.contains(port.get("portInterface")))
        .filter(port -> ProcessingUnits.enclosingEcu(port).isEmpty())
        .findFirst()
        .ifPresent(
            port ->
                draft
                    .notes()
                    .caveat(
                        port.origin(),
                        "Messages are free between the processing units that are in no structure of type ECU, though the source has a network"));
  }

  private static boolean isCan(XmiElement port) {
    return port.has("portInterface", "CAN");
  }

  /** Modules of different ECUs may share a name, and then the connection means those beside it. */
  private List<XmiElement> portsOf(XmiElement connection) {
    List<XmiElement> ports = new ArrayList<>();
    for (String end : List.of("port1", "port2")) {
      List<XmiElement> named = model.known(connection, end);
      named.stream()
          .filter(
              port ->
                  named.size() == 1
                      || ProcessingUnits.enclosingEcu(port)
                          .equals(ProcessingUnits.enclosingEcu(connection)))
          .forEach(ports::add);
    }
    return ports;
  }

  private void join(XmiElement link, List<XmiElement> ports) {
    joints.computeIfAbsent(link, key -> new ArrayList<>()).addAll(ports);
    ports.forEach(port -> joints.computeIfAbsent(port, key -> new ArrayList<>()).add(link));
  }

  private List<String> ecusOn(List<XmiElement> parts) {
    return parts.stream().flatMap(part -> units.ecuOf(part).stream()).distinct().toList();
  }

  private void add(List<XmiElement> parts, Collection<String> ends) {
    XmiElement namesake =
        parts.stream()
            .min(
                Comparator.<XmiElement, Boolean>comparing(
                        part -> ProcessingUnits.enclosingEcu(part).isPresent())
                    .thenComparing(part -> !part.is("ConnectionHandler")))
            .orElseThrow();
    DraftBus bus = draft.addBus(namesake.name(), namesake.origin());
    bus.connect(ends);
    parts.stream()
        .flatMap(part -> Stream.concat(Stream.of(part), model.known(part, "definition").stream()))
        .flatMap(owner -> owner.child("dataRate").flatMap(Quantities::bits).stream())
        .min(BigDecimal::compareTo)
        .ifPresent(
            rate -> {
              // Only the data phase of CAN FD is faster.
              if (rate.compareTo(BigDecimal.valueOf(Limits.MAX_BIT_RATE)) > 0) {
                bus.setDataRate(rate.min(BigDecimal.valueOf(Limits.MAX_DATA_RATE)));
              } else {
                bus.setBitRate(rate);
              }
            });
  }

  private void checkOtherNetworks(List<XmiElement> elements) {
    if (draft.subsystems().size() < 2 || draft.messages().isEmpty()) {
      return;
    }
    for (String kind : new TreeSet<>(OTHER_NETWORKS)) {
      elements.stream()
          .filter(element -> element.has("portInterface", kind) || element.has("busType", kind))
          .findFirst()
          .ifPresent(
              port ->
                  draft
                      .notes()
                      .caveat(port.origin(), kind + " is not imported; all messages go over CAN"));
    }
  }
}
