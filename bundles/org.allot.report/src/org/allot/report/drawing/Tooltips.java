package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.List;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.model.wording.Response;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Transfer;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** What pictures say about the element under the pointer. */
final class Tooltips {
  private Tooltips() {}

  static String task(Analysis analysis, int index) {
    Problem problem = analysis.problem();
    Task task = problem.tasks().get(index);
    return String.join(
        Figures.DOT,
        task.name(),
        "period " + Figures.time(problem, task.period()),
        Hardware.placement(analysis, index));
  }

  static String message(Analysis analysis, int index) {
    Problem problem = analysis.problem();
    Message message = problem.messages().get(index);
    List<String> parts = new ArrayList<>();
    parts.add(message.name() + " from " + problem.tasks().get(message.sender()).name());
    parts.add("period " + Figures.time(problem, problem.messagePeriod(index)));
    for (int bus = 0; bus < problem.buses().size(); bus++) {
      String on = "on " + problem.buses().get(bus).name() + " ";
      Response.ofMessage(analysis, index, bus).ifPresent(response -> parts.add(on + response));
    }
    return String.join(Figures.DOT, parts);
  }

  static String transfer(Problem problem, Transfer transfer) {
    return String.join(
        Figures.DOT,
        transfer.name(),
        "period " + Figures.time(problem, transfer.period()),
        "transmission " + Figures.time(problem, transfer.time()),
        Response.of(problem, transfer).describe("response"));
  }
}
