package org.allot.exchange.amalthea;

import java.util.List;
import java.util.Set;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Wording;

/** Warns of the parts of a model that bear on timing or placement and are not imported. */
final class Omissions {
  private static final Set<String> FIXED_PRIORITY =
      Set.of("FixedPriorityPreemptive", "OSEK", "DeadlineMonotonic", "RateMonotonic");
  private static final Set<String> LATENCIES =
      Set.of("accessLatency", "readLatency", "writeLatency");

  private final Model model;
  private final Notes notes;

  private Omissions(Model model, Notes notes) {
    this.model = model;
    this.notes = notes;
  }

  static void check(Model model, Activities activities, Notes notes) {
    Omissions omissions = new Omissions(model, notes);
    omissions.checkSystem();
    omissions.checkConstraints();
    omissions.checkSoftware(activities);
  }

  private void checkSystem() {
    tell(
        model.everything("hwModel").stream()
            .filter(
                element ->
                    LATENCIES.contains(element.tag()) || element.tag().equals("accessElements"))
            .toList(),
        "The time of memory accesses is not in the WCETs, which count ticks alone");
    List<Element> system = model.everything("osModel");
    tell(
        system.stream()
            .filter(
                element ->
                    element.tag().equals("osOverheads") || element.tag().equals("computationItems"))
            .toList(),
        "The overhead of the operating system is not in the WCETs");
    for (Element scheduler : system) {
      if (scheduler.tag().equals("taskSchedulers")) {
        // Algorithms were classes up to 1.2 and are named definitions from 2.0 on.
        scheduler
            .child("schedulingAlgorithm")
            .map(Element::type)
            .or(() -> model.target(scheduler, "definition").map(Element::name))
            .filter(algorithm -> !FIXED_PRIORITY.contains(algorithm))
            .ifPresent(
                algorithm ->
                    notes.warn(
                        scheduler.origin(),
                        "Scheduler "
                            + Wording.quote(scheduler.name())
                            + " uses "
                            + algorithm
                            + "; Allot assumes preemptive fixed priorities on every ECU"));
      }
    }
    tell(
        model.all("mappingModel", "taskAllocation", "isrAllocation", "runnableAllocation"),
        "The mapping to cores and its priorities are not imported: Allot chooses them; pin a task with 'on'");
  }

  private void checkConstraints() {
    for (Element constraint : model.all("constraintsModel", "affinityConstraints")) {
      notes.warn(
          constraint.origin(),
          constraint + " is not imported; restate it with 'on', 'notOn', 'together' or 'apart'");
    }
    tell(
        model.all("propertyConstraintsModel", "allocationConstraints"),
        "Constraints on the kind of core are not imported; remove the WCETs of the types that a task must not use");
    tell(
        model.all("constraintsModel", "dataAgeConstraints"),
        "Data age constraints are not imported");
    tell(
        model.all("constraintsModel", "runnableSequencingConstraints"),
        "Runnable sequencing constraints are not imported");
    tell(
        model.all("constraintsModel", "dataCoherencyGroups", "dataStabilityGroups"),
        "What it takes to keep data coherent or stable is not imported");
  }

  private void checkSoftware(Activities activities) {
    List<Element> idle =
        model.all("swModel", "runnables").stream()
            .filter(runnable -> !activities.isReached(runnable))
            .toList();
    tell(
        idle,
        "No task calls "
            + Wording.list(idle.stream().map(Element::name).toList())
            + ", so no WCET includes "
            + (idle.size() == 1 ? "it" : "them"));
    tell(
        model.all("swModel", "modeLabels"),
        "Mode labels give no messages, and every mode is taken as possible at any time");
    tell(model.all("swModel", "processPrototypes"), "Process prototypes are not imported");
    tell(
        model.all("swModel", "runnables").stream()
            .flatMap(runnable -> runnable.children("deadline").stream())
            .toList(),
        "Deadlines of runnables are not imported");
    tell(
        model.all("measurementModel", "measurements"),
        "Measurements are not imported; the WCETs come from ticks alone");
  }

  private void tell(List<Element> elements, String text) {
    if (!elements.isEmpty()) {
      notes.warn(
          elements.get(0).origin(),
          text + (elements.size() > 1 ? " (" + elements.size() + " places)" : ""));
    }
  }
}
