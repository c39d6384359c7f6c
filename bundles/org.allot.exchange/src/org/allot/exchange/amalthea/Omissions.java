package org.allot.exchange.amalthea;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.exchange.amalthea.xmi.Quantities;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;

/** Names the parts of a model that bear on timing or placement and are not imported. */
final class Omissions {
  private final XmiModel model;
  private final Notes notes;

  private Omissions(XmiModel model, Notes notes) {
    this.model = model;
    this.notes = notes;
  }

  static void check(XmiModel model, Activities activities, Notes notes) {
    Omissions omissions = new Omissions(model, notes);
    omissions.checkSystem();
    omissions.checkConstraints();
    omissions.checkSoftware(activities);
  }

  private void checkSystem() {
    caveat(
        model.everything("osModel").stream().filter(Omissions::isOverhead).toList(),
        "The overhead of the operating system is not in the WCETs");
    caveat(
        model.everything("mappingModel").stream().filter(Omissions::isBudget).toList(),
        "The budgets of tasks are not checked");
  }

  private static boolean isBudget(XmiElement parameter) {
    return parameter.tag().endsWith("Budget")
        || parameter.tag().equals("schedulingParameters")
            && parameter.get("key").toLowerCase(Locale.ROOT).contains("budget");
  }

  private static boolean isOverhead(XmiElement element) {
    return switch (element.tag()) {
      case "osOverheads", "computationItems" -> true;
      case "schedulingUnit" ->
          Quantities.positiveTime(element, "delay").isPresent()
              || element.child("instructions").isPresent();
      default -> false;
    };
  }

  private void checkConstraints() {
    caveat(
        model.all("constraintsModel", "dataAgeConstraints"),
        "Data age constraints are not checked");
    caveat(
        model.all("constraintsModel", "runnableSequencingConstraints"),
        "Runnable sequencing constraints are not checked");
    caveat(
        model.all("constraintsModel", "dataCoherencyGroups", "dataStabilityGroups"),
        "The time that it takes to keep data coherent or stable is not in the WCETs");
  }

  private void checkSoftware(Activities activities) {
    List<XmiElement> idle =
        model.all("swModel", "runnables").stream()
            .filter(runnable -> !activities.isReached(runnable))
            .toList();
    String uncalled =
        "No task calls "
            + Phrases.list(idle.stream().map(XmiElement::name).toList())
            + ", so no WCET includes "
            + (idle.size() == 1 ? "it" : "them");
    Set<XmiElement> planned = new HashSet<>();
    for (XmiElement prototype : model.all("swModel", "processPrototypes")) {
      prototype.descendants().forEach(call -> planned.addAll(model.known(call, "runnable")));
    }
    boolean areMeantToRun =
        idle.stream()
            .anyMatch(
                runnable ->
                    planned.contains(runnable)
                        || !model.known(runnable, "activation", "activations").isEmpty());
    state(areMeantToRun ? DraftNote.Kind.CAVEAT : DraftNote.Kind.WARNING, idle, uncalled);
    state(
        DraftNote.Kind.WARNING,
        model.all("swModel", "modeLabels"),
        "Every mode is taken as possible at any time");
    state(
        DraftNote.Kind.WARNING,
        model.all("swModel", "processPrototypes"),
        "Process prototypes are not imported");
    caveat(
        Stream.of("runnables", "activations")
            .flatMap(tag -> model.all("swModel", tag).stream())
            .filter(owner -> Quantities.positiveTime(owner, "deadline").isPresent())
            .toList(),
        "Deadlines of runnables are not checked");
    List<XmiElement> measurements = model.all("measurementModel", "measurements");
    boolean hasRuntimes =
        measurements.stream()
            .anyMatch(it -> !it.children("runtimes", "runtimeDeviation").isEmpty());
    state(
        hasRuntimes ? DraftNote.Kind.CAVEAT : DraftNote.Kind.WARNING,
        measurements,
        "Measurements are not imported; the WCETs come from ticks alone");
  }

  private void caveat(List<XmiElement> elements, String text) {
    state(DraftNote.Kind.CAVEAT, elements, text);
  }

  private void state(DraftNote.Kind kind, List<XmiElement> elements, String text) {
    if (!elements.isEmpty()) {
      String places = elements.size() > 1 ? " (" + elements.size() + " places)" : "";
      notes.add(new DraftNote(kind, elements.get(0).origin(), text + places));
    }
  }
}
