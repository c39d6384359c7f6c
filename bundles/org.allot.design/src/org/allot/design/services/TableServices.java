package org.allot.design.services;

import java.util.Optional;
import org.allot.design.edits.Placement;
import org.allot.design.figures.Times;
import org.allot.design.figures.Timing;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.Task;
import org.allot.model.edit.Lookup;
import org.allot.model.edit.PerTypeValues;
import org.allot.model.edit.Refusal;
import org.allot.model.values.TimeValue;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Services of the task table, which shows the allocation that {@link Placement#shown} picks. */
public final class TableServices {
  public String wcetOn(Task task, EcuType type) {
    return PerTypeValues.wcet(task).byType().get(type) instanceof TimeValue time
        ? Times.format(task, time)
        : "";
  }

  public EObject editWcetOn(Task task, EcuType type, @Nullable String text) {
    return Tools.change(task, () -> PerTypeValues.wcet(task).change(type, Tools.typed(text)).run());
  }

  public String ecuName(Task task) {
    return Placement.shown(task)
        .flatMap(allocation -> Placement.ecuOf(allocation, task))
        .map(AllocatedEcu::getName)
        .orElse("");
  }

  /** Moves the task to the ECU of that name, or off its ECU for a blank one. */
  public EObject editEcuName(Task task, @Nullable String text) {
    return Tools.change(task, () -> placeOn(task, Tools.typed(text).strip()));
  }

  private static void placeOn(Task task, String name) {
    Allocation allocation =
        Placement.shown(task)
            .orElseThrow(
                () ->
                    new Refusal(
                        "There is no allocation yet; optimize, or install an ECU in the allocation diagram"));
    if (name.isEmpty()) {
      Placement.unplace(task, allocation);
    } else {
      Placement.place(
          task,
          Lookup.named(allocation.getEcus(), name)
              .orElseThrow(
                  () ->
                      new Refusal(
                          "Allocation " + allocation.getName() + " has no ECU '" + name + "'")));
    }
  }

  public String responseTime(Task task) {
    return response(task).map(Timing.Response::timeText).orElse("");
  }

  public String slack(Task task) {
    return response(task).map(Timing.Response::slackText).orElse("");
  }

  private static Optional<Timing.Response> response(Task task) {
    return AllocationServices.timing(task).flatMap(timing -> timing.response(task));
  }
}
