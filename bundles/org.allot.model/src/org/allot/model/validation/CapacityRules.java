package org.allot.model.validation;

import static org.allot.model.dsp.DspPackage.Literals.TASK__ON;
import static org.allot.model.dsp.DspPackage.Literals.TYPE_WCET__TIME;

import java.util.List;
import java.util.stream.IntStream;
import org.allot.model.dsp.TypeWcet;
import org.allot.model.translation.Translation;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Subsystem.ExistingEcu;
import org.allot.timing.problem.Subsystem.TypeCount;
import org.allot.timing.problem.Task;

/** What the hardware cannot hold even on its own: a task, or the counted ECUs. */
final class CapacityRules {
  private final Translation source;
  private final Problem problem;
  private final Findings findings;

  CapacityRules(Translation source, Findings findings) {
    this.source = source;
    problem = source.problem();
    this.findings = findings;
  }

  void check() {
    IntStream.range(0, problem.subsystems().size()).forEach(this::checkCounts);
    IntStream.range(0, problem.tasks().size()).forEach(this::checkTask);
  }

  private void checkCounts(int index) {
    Subsystem subsystem = problem.subsystems().get(index);
    var element = source.subsystems().get(index);
    List<TypeCount> counts = subsystem.counts();
    long demanded = counts.stream().mapToLong(TypeCount::least).sum();
    if (demanded > subsystem.maxEcus()) {
      findings.add(
          Issue.COUNT_CONFLICT,
          element,
          "The counts of "
              + subsystem.name()
              + " add up to at least "
              + demanded
              + ", but its maxEcus is "
              + subsystem.maxEcus());
      return;
    }
    List<ExistingEcu> ecus = subsystem.existingEcus();
    int[] may = new int[problem.ecuTypes().size()];
    int[] most = IntStream.range(0, may.length).map(subsystem::mostOf).toArray();
    int[] must = new int[may.length];
    for (int e = 0; e < ecus.size(); e++) {
      List<Integer> types = ecus.get(e).types().stream().filter(type -> most[type] > 0).toList();
      types.forEach(type -> may[type]++);
      if (types.size() == 1) {
        must[types.get(0)]++;
      } else if (types.isEmpty()) {
        findings.add(
            Issue.COUNT_CONFLICT,
            element.getEcus().get(e),
            "The counts of " + subsystem.name() + " rule out every type of " + ecus.get(e).name());
      }
    }
    int room = subsystem.maxEcus() - ecus.size();
    for (int c = 0; c < counts.size(); c++) {
      TypeCount count = counts.get(c);
      String ofType = " of the ECUs of " + subsystem.name() + " ";
      String name = problem.ecuTypes().get(count.type()).name();
      if (must[count.type()] > count.most()) {
        findings.add(
            Issue.COUNT_CONFLICT,
            element.getCounts().get(c),
            must[count.type()] + ofType + "can only have the type " + name);
      } else if (may[count.type()] + room < count.least()) {
        findings.add(
            Issue.COUNT_CONFLICT,
            element.getCounts().get(c),
            "At most " + (may[count.type()] + room) + ofType + "can have the type " + name);
      }
    }
  }

  private boolean holds(Task task, int type) {
    return task.runsOn(type) && task.memory(type) <= problem.ecuTypes().get(type).memory();
  }

  private boolean fits(int task, int type) {
    return holds(problem.tasks().get(task), type) && problem.honoursPriority(type, task);
  }

  private void checkTask(int index) {
    Task task = problem.tasks().get(index);
    var element = source.tasks().get(index);
    int types = problem.ecuTypes().size();
    if (IntStream.range(0, types).noneMatch(type -> fits(index, type))) {
      findings.add(
          Issue.NO_TYPE_CAN_RUN,
          element,
          "No ECU type can run "
              + task.name()
              + (IntStream.range(0, types).anyMatch(type -> holds(task, type))
                  ? ": it has a priority, and those that it fits schedule by edf"
                  : IntStream.range(0, types).anyMatch(task::runsOn)
                      ? ": those that are fast enough have too little memory"
                      : ": every WCET is above its deadline, " + format(task.deadline())));
      return;
    }
    for (TypeWcet wcet : element.getWcets()) {
      int type = source.indexOf(wcet.getType());
      if (!task.runsOn(type)) {
        findings.add(
            Issue.WCET_ABOVE_DEADLINE,
            wcet,
            TYPE_WCET__TIME,
            wcet.getType().getName()
                + " cannot run "
                + task.name()
                + ": the WCET, "
                + format(task.wcet(type))
                + ", is above the deadline, "
                + format(task.deadline()));
      }
    }
    task.on()
        .filter(place -> place.existingEcu() != Place.ANY_ECU)
        .map(on -> problem.subsystems().get(on.subsystem()).existingEcus().get(on.existingEcu()))
        .filter(ecu -> ecu.types().stream().noneMatch(type -> fits(index, type)))
        .ifPresent(
            ecu ->
                findings.add(
                    Issue.NO_TYPE_CAN_RUN,
                    element,
                    TASK__ON,
                    "No type that " + ecu.name() + " may get can run " + task.name()));
  }

  private String format(long time) {
    return problem.resolution().format(time);
  }
}
