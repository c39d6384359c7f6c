package org.allot.exchange.output;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Violation;
import org.allot.timing.policy.ResponseTimes;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** An allocation as CSV for Excel. Times are whole numbers, which every locale reads alike. */
public final class AllocationSheet {
  /** Without it, Excel does not read UTF-8. */
  private static final String BYTE_ORDER_MARK = "\ufeff";

  /** What Excel would run as a formula, also in full-width characters. */
  private static final Pattern FORMULA =
      Pattern.compile("[\\s\\p{Z}]*+[-=+@\uff0d\uff1d\uff0b\uff20]");

  private final Analysis analysis;
  private final Problem problem;
  private final char separator;
  private final Map<Integer, List<String>> faults = new HashMap<>();
  private final StringBuilder text = new StringBuilder(BYTE_ORDER_MARK);

  private AllocationSheet(Analysis analysis, char separator) {
    this.analysis = analysis;
    problem = analysis.problem();
    this.separator = separator;
    for (Violation violation : analysis.violations()) {
      if (violation.rule().subject() == Violation.Subject.TASK) {
        faults
            .computeIfAbsent(violation.index(), key -> new ArrayList<>())
            .add(violation.message());
      }
    }
  }

  /** A row per task, core by core from the highest rank down, and last those without a place. */
  public static String of(Analysis analysis, char separator) {
    return new AllocationSheet(analysis, separator).write();
  }

  private String write() {
    List<String> header =
        new ArrayList<>(List.of("Task", "Subsystem", "ECU", "Type", "Core", "Rank"));
    for (String time : List.of("WCET", "Period", "Deadline", "Response time", "Slack")) {
      header.add(time + " [" + problem.resolution().symbol() + "]");
    }
    header.add("Fault");
    writeRow(header);
    for (Ecu ecu : analysis.allocation().ecus()) {
      EcuType type = problem.ecuTypes().get(ecu.type());
      for (int core = 0; core < ecu.cores().size(); core++) {
        for (int rank = 0; rank < ecu.core(core).size(); rank++) {
          int task = ecu.core(core).get(rank);
          long wcet = problem.tasks().get(task).wcet(ecu.type());
          writeTask(
              task,
              List.of(
                  cell(problem.subsystems().get(ecu.subsystem()).name()),
                  cell(ecu.name()),
                  cell(type.name()),
                  Integer.toString(core + 1),
                  type.scheduler() == EcuType.Scheduler.EDF ? "" : Integer.toString(rank + 1),
                  wcet == Task.CANNOT_RUN ? "" : Long.toString(wcet)));
        }
      }
    }
    for (int task = 0; task < problem.tasks().size(); task++) {
      if (analysis.ecuOf(task).isEmpty()) {
        writeTask(task, Collections.nCopies(6, ""));
      }
    }
    return text.toString();
  }

  private void writeTask(int index, List<String> place) {
    Task task = problem.tasks().get(index);
    long response = analysis.taskResponse(index).orElse(ResponseTimes.TOO_LATE);
    boolean responds = response != ResponseTimes.TOO_LATE;
    List<String> row = new ArrayList<>(List.of(cell(task.name())));
    row.addAll(place);
    row.add(Long.toString(task.period()));
    row.add(Long.toString(task.deadline()));
    row.add(responds ? Long.toString(response) : "");
    row.add(responds ? Long.toString(task.deadline() - response) : "");
    row.add(cell(String.join(". ", faults.getOrDefault(index, List.of()))));
    writeRow(row);
  }

  private void writeRow(List<String> cells) {
    text.append(String.join(String.valueOf(separator), cells)).append("\r\n");
  }

  /** Both separators are quoted, since Excel picks one by its locale. */
  private static String cell(String words) {
    String safe = FORMULA.matcher(words).lookingAt() ? "'" + words : words;
    return safe.chars().anyMatch(it -> ",;\"\t\r\n".indexOf(it) >= 0)
        ? '"' + safe.replace("\"", "\"\"") + '"'
        : safe;
  }
}
