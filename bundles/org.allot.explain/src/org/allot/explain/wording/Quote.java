package org.allot.explain.wording;

import java.util.List;
import java.util.stream.Collectors;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Region;
import org.allot.explain.statements.Islands;
import org.allot.explain.statements.Statement;
import org.allot.model.Elements;
import org.allot.model.dsp.DspPackage.Literals;
import org.allot.model.translation.Translation;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;
import org.eclipse.emf.ecore.EObject;

/**
 * A statement where the text has it.
 *
 * @param text "`on Camera` of task Detect"
 * @param absence what holds once it is lifted: "without `on Camera` of task Detect". It begins with
 *     "without" only where deleting the statement does the same.
 */
public record Quote(Region region, String text, String absence) {

  private static final int LONGEST = 100;
  private static final int MOST_ISLANDS = 4;

  /** The document must have a problem, and the statement be one of it. */
  public static Quote of(DspDocument document, Statement statement) {
    Translation model = document.translation().orElseThrow();
    Problem problem = model.problem();
    EObject element = statement.element(model);
    String name = Elements.describe(element);
    Region head = document.nameRegion(element);
    Region region =
        statement
            .entry()
            .map(entry -> document.entryRegion(element, entry))
            .orElseGet(() -> document.region(element));
    String cited = cite(document, region);
    String entry = cited + " of " + name;
    return switch (statement.kind()) {
      case MAX_ECUS ->
          new Quote(
              region,
              element.eIsSet(Literals.SUBSYSTEM__MAX_ECUS) ? entry : name + " takes no new ECU",
              "with any number of ECUs in " + name);
      case COUNT -> plain(region, cited + " of " + Elements.describe(element.eContainer()));
      case ECU_TYPES ->
          plain(
              document.region(element, Literals.EXISTING_ECU__TYPES),
              "the types in " + cite(document, document.region(element)));
      case EXISTING_ECU -> new Quote(head, name, "with " + name + " optional");
      case BUS ->
          new Quote(head, cited, "with an ideal bus" + replaced(problem, statement.index()));
      case ROUTE -> route(problem, head);
      case RESERVE, GROUP -> plain(region, cited);
      case MESSAGE, FRAME -> plain(head, name);
      case TASK -> plain(head, name + longDeadline(document, statement));
      case PRIORITY -> new Quote(region, entry, "with any rank in place of " + entry);
      case NON_PREEMPTIVE -> new Quote(region, entry, "if " + entry + " blocked nobody,");
      case TASK_DEADLINE ->
          statement.steersSchedule(problem)
              ? new Quote(
                  region, entry, "if " + name + " could miss " + cited + " within its period,")
              : plain(region, entry);
      case MEMORY, MAX_LOAD, BUS_MAX_LOAD, FRAME_JITTER, FRAME_DEADLINE, CHAIN ->
          plain(region, entry);
      case SLOTS, NOT_SLOTS, MESSAGE_DEADLINE -> plain(region, entry);
      case ON, NOT_ON, LET, SECTION, BLOCKING, JITTER -> plain(region, entry);
    };
  }

  private static String replaced(Problem problem, int bus) {
    boolean hasFrames = !problem.framesOn(bus).isEmpty();
    return problem.buses().size() == 1 && !hasFrames
        ? ""
        : " in place of " + problem.buses().get(bus).name() + (hasFrames ? " and its frames" : "");
  }

  private static Quote route(Problem problem, Region system) {
    if (problem.buses().isEmpty()) {
      return new Quote(system, "the system has no bus", "with an ideal bus");
    }
    List<List<Integer>> islands = Islands.of(problem);
    List<String> names =
        islands.stream()
            .limit(MOST_ISLANDS)
            .map(island -> problem.subsystems().get(island.get(0)).name())
            .collect(Collectors.toList());
    if (islands.size() > MOST_ISLANDS) {
      names.add("others");
    }
    String last = names.remove(names.size() - 1);
    String between = " between " + String.join(", ", names) + " and " + last;
    return new Quote(system, "there is no route" + between, "with an ideal bus" + between);
  }

  private static String longDeadline(DspDocument document, Statement statement) {
    Translation model = document.translation().orElseThrow();
    Task task = model.problem().tasks().get(statement.index());
    return task.deadline() > task.period()
        ? " with "
            + cite(
                document, document.entryRegion(statement.element(model), Literals.TASK__DEADLINE))
        : "";
  }

  private static Quote plain(Region region, String text) {
    return new Quote(region, text, "without " + text);
  }

  private static String cite(DspDocument document, Region region) {
    String line = document.text().substring(region.offset(), region.end()).replaceAll("\\s+", " ");
    boolean fits = line.codePointCount(0, line.length()) <= LONGEST;
    return "`"
        + (fits ? line : line.substring(0, line.offsetByCodePoints(0, LONGEST)) + " ...")
        + "`";
  }
}
