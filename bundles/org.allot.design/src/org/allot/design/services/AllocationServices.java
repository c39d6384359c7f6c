package org.allot.design.services;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.allot.design.edits.Placement;
import org.allot.design.figures.Figures;
import org.allot.design.figures.Timing;
import org.allot.design.figures.Verdict;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Send;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.Task;
import org.allot.model.edit.Field;
import org.allot.model.edit.ListText;
import org.allot.model.edit.Lookup;
import org.allot.timing.analysis.Violation;
import org.eclipse.emf.ecore.EObject;

/**
 * What the allocation diagram shows. A {@code subject} is what the diagram is about: an allocation,
 * or the system, which stands for the allocation that {@link Placement#shown} picks.
 */
public final class AllocationServices {
  private static final String DOT = "  \u00b7  ";

  static Optional<Timing> timing(EObject subject) {
    return Placement.shown(subject).flatMap(Figures.of(subject)::timing);
  }

  public List<Subsystem> subsystems(EObject subject) {
    return Elements.all(Lookup.system(subject), Subsystem.class);
  }

  public List<AllocatedEcu> ecusIn(EObject subject, Subsystem subsystem) {
    return Placement.shown(subject).stream()
        .flatMap(allocation -> allocation.getEcus().stream())
        .filter(ecu -> ecu.getSubsystem() == subsystem)
        .toList();
  }

  public List<Task> unplaced(EObject subject) {
    List<Task> tasks = new ArrayList<>(Elements.all(Lookup.system(subject), Task.class));
    Placement.shown(subject)
        .ifPresent(shown -> shown.getEcus().forEach(ecu -> tasks.removeAll(ecu.getTasks())));
    return tasks;
  }

  public List<Bus> buses(EObject subject) {
    return Elements.all(Lookup.system(subject), Bus.class);
  }

  public List<Send> sends(EObject subject) {
    return Placement.shown(subject).<List<Send>>map(Allocation::getSends).orElse(List.of());
  }

  /** The messages that need the bus and are not on it. */
  public List<EObject> unsent(EObject subject) {
    return timing(subject)
        .map(timing -> timing.breaking(Violation.Rule.MESSAGE_NOT_SENT))
        .orElse(List.of());
  }

  public List<Chain> chains(EObject subject) {
    return Elements.all(Lookup.system(subject), Chain.class);
  }

  /** The elements with an error in the model or a broken rule in the allocation. */
  public List<EObject> sufferers(EObject subject) {
    Set<EObject> all = new LinkedHashSet<>(Figures.of(subject).faulty());
    timing(subject).ifPresent(timing -> all.addAll(timing.sufferers()));
    return List.copyOf(all);
  }

  public String complaints(EObject subject, EObject element) {
    List<String> all = new ArrayList<>(Figures.of(subject).errors(element));
    timing(subject).ifPresent(timing -> all.addAll(timing.complaints(element)));
    return String.join("; ", all);
  }

  /** The name of a {@link Verdict}, in lower case. */
  public String verdict(EObject subject, EObject element) {
    EObject timed = element instanceof Send send ? send.getMessage() : element;
    return timing(subject)
        .map(timing -> timing.verdict(timed))
        .orElse(Verdict.UNKNOWN)
        .name()
        .toLowerCase(Locale.ROOT);
  }

  public String headline(EObject subject) {
    Optional<Allocation> shown = Placement.shown(subject);
    if (shown.isEmpty()) {
      return "No allocation yet: choose Optimize allocation in the context menu";
    }
    return shown.get().getName()
        + DOT
        + timing(subject)
            .map(timing -> "cost " + timing.analysis().cost() + DOT + state(timing))
            .orElse("no figures while the model has errors");
  }

  private static String state(Timing timing) {
    if (timing.isValid()) {
      return "all deadlines and constraints hold";
    }
    return timing.sufferers().isEmpty() ? "incomplete" : "not valid";
  }

  public String installedSpelling(AllocatedEcu ecu) {
    return ListText.of(ecu) + " : " + ListText.of(ecu.getType());
  }

  public String installedLabel(AllocatedEcu ecu) {
    String label = ecu.getName() + " : " + ecu.getType().getName();
    for (Timing timing : timing(ecu.eContainer()).stream().toList()) {
      for (int index : timing.indexOf(ecu).stream().toArray()) {
        label +=
            DOT + load(timing.analysis().load(index)) + DOT + "cost " + ecu.getType().getCost();
      }
    }
    return label;
  }

  public String busLabel(EObject subject, Bus bus) {
    return bus.getName()
        + timing(subject).map(timing -> DOT + load(timing.analysis().busLoad())).orElse("");
  }

  private static String load(double share) {
    return "load " + Math.round(100 * share) + " %";
  }

  /** A task, message or chain with its response time against its deadline. */
  public String responseLabel(EObject subject, Named element) {
    return element.getName()
        + timing(subject)
            .flatMap(timing -> timing.response(element))
            .map(response -> DOT + response)
            .orElse("")
        + (element instanceof Task task && task.getOn() != null
            ? DOT + "pinned to " + task.getOn().getName()
            : "");
  }

  public String sendLabel(Send send) {
    String slots = Field.of(send, "slots").text();
    return responseLabel(send.eContainer(), send.getMessage())
        + (slots.isEmpty() ? "" : DOT + "slots " + slots);
  }
}
