package org.allot.exchange.amalthea;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.allot.exchange.draft.DraftTask;
import org.allot.exchange.draft.Notes;

/** Takes deadlines from the requirements on response times, and warns of all other requirements. */
final class Requirements {
  private Requirements() {}

  static void read(Model model, Map<Element, Process> processes, Notes notes) {
    for (Element requirement : model.all("constraintsModel", "requirements")) {
      Optional<DraftTask> task =
          requirement.is("ProcessRequirement")
              ? model.target(requirement, "process").map(processes::get).map(Process::task)
              : Optional.empty();
      Optional<Element> limit = requirement.child("limit");
      Optional<BigDecimal> deadline =
          limit
              .filter(
                  bound ->
                      bound.has("metric", "ResponseTime") && !bound.has("limitType", "LowerLimit"))
              .flatMap(bound -> Quantities.positiveTime(bound, "limitValue"));
      if (task.isPresent() && deadline.isPresent()) {
        task.get().addDeadline(deadline.get());
      } else {
        String metric =
            limit
                .map(
                    bound ->
                        " (" + (bound.get("limitType") + " " + bound.get("metric")).strip() + ")")
                .orElse("");
        task.map(DraftTask::notes)
            .orElse(notes)
            .warn(
                requirement.origin(),
                requirement
                    + metric
                    + " is not imported; only a task's longest response time becomes a deadline");
      }
    }
  }
}
