package org.allot.design.services;

import java.util.List;
import java.util.Optional;
import org.allot.design.analysis.CheckedModel;
import org.allot.design.edits.AllocationEdits;
import org.allot.design.edits.CoreBlocks;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.edit.Lookup;
import org.allot.model.edit.PerTypeValues;
import org.allot.model.edit.Refusal;
import org.allot.model.values.TimeValue;
import org.allot.model.wording.Response;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Services of the task table, which shows the allocation {@link CheckedModel#shown}. */
public final class TableServices {
  public String wcetOn(Task task, EcuType type) {
    return PerTypeValues.wcet(task).byType().get(type) instanceof TimeValue time
        ? LabelParts.time(task, time)
        : "";
  }

  public EObject editWcetOn(Task task, EcuType type, @Nullable String text) {
    return ToolRunner.change(
        task, () -> PerTypeValues.wcet(task).change(type, ToolRunner.typed(text)).run());
  }

  public String ecuName(Task task) {
    return block(task).map(CoreBlocks::ecu).map(AllocatedEcu::getName).orElse("");
  }

  /** Moves the task to the first core of the ECU of that name, or off its ECU for a blank one. */
  public EObject editEcuName(Task task, @Nullable String text) {
    return ToolRunner.change(task, () -> placeOn(task, ToolRunner.typed(text).strip()));
  }

  private void placeOn(Task task, String name) {
    Allocation allocation =
        CheckedModel.shown(task)
            .orElseThrow(
                () ->
                    new Refusal(
                        "There is no allocation yet; optimize, or install an ECU in the allocation diagram"));
    if (name.isEmpty()) {
      AllocationEdits.unplace(task, allocation);
    } else if (!name.equals(ecuName(task))) {
      AllocatedEcu ecu =
          Lookup.named(allocation.getEcus(), name)
              .orElseThrow(
                  () ->
                      new Refusal(
                          "Allocation " + allocation.getName() + " has no ECU '" + name + "'"));
      AllocationEdits.place(task, ecu, 0);
    }
  }

  /** The system, to head the column of cores, if any type has several. */
  public List<SystemModel> withCores(SystemModel system) {
    return Elements.all(system, EcuType.class).stream()
            .anyMatch(type -> type.getCores() != null && type.getCores() > 1)
        ? List.of(system)
        : List.of();
  }

  public String coreNumber(Task task) {
    return block(task).map(block -> Integer.toString(CoreBlocks.index(block) + 1)).orElse("");
  }

  public EObject editCoreNumber(Task task, @Nullable String text) {
    return ToolRunner.change(
        task,
        () -> {
          EObject block =
              block(task)
                  .orElseThrow(() -> new Refusal("Give " + task.getName() + " an ECU first"));
          String number = ToolRunner.typed(text).strip();
          if (!number.matches("[0-9]{1,9}")) {
            throw new Refusal("'" + number + "' is not the number of a core");
          }
          AllocationEdits.place(task, CoreBlocks.ecu(block), Integer.parseInt(number) - 1);
        });
  }

  private static Optional<EObject> block(Task task) {
    return CheckedModel.shown(task).flatMap(allocation -> CoreBlocks.holding(allocation, task));
  }

  public String responseTime(Task task) {
    return response(task).map(Response::timeText).orElse("");
  }

  public String slack(Task task) {
    return response(task).map(Response::slackText).orElse("");
  }

  private static Optional<Response> response(Task task) {
    return CheckedModel.analysisShown(task).flatMap(analysis -> analysis.response(task));
  }
}
