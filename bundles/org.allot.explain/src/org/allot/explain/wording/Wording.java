package org.allot.explain.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.dsl.DspDocument;
import org.allot.explain.Explanation.Conflict;
import org.allot.explain.Explanation.Costs;
import org.allot.explain.Explanation.Repair;
import org.allot.explain.Explanation.Saving;
import org.allot.explain.Feasibility;
import org.allot.explain.statements.Setting;
import org.allot.explain.statements.Statement;
import org.allot.timing.analysis.Latency;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** Puts an explanation of a document's problem into words. */
public final class Wording {

  public static final String UNKNOWN =
      "Neither an allocation nor a proof that there is none was found in time";

  private final DspDocument document;
  private final Problem problem;

  public Wording(DspDocument document) {
    this.document = document;
    problem = document.problem().orElseThrow();
  }

  public Quote quote(Statement statement) {
    return Quote.of(document, statement);
  }

  /** In the order of the text. */
  public List<Statement> sorted(List<Statement> statements) {
    Map<Statement, Integer> offsets = new HashMap<>();
    statements.forEach(statement -> offsets.put(statement, quote(statement).region().offset()));
    return statements.stream()
        .sorted(Comparator.comparingInt(statement -> offsets.getOrDefault(statement, 0)))
        .toList();
  }

  public static String headline(Conflict conflict) {
    int size = conflict.statements().size();
    return size == 1
        ? "This statement cannot hold"
        : "These " + size + " statements cannot hold together";
  }

  public static String minimality(Conflict conflict) {
    if (!conflict.minimal()) {
      return "Not proven minimal: the search was cut short, and some of them may play no part";
    }
    return conflict.statements().size() == 1
        ? "The conflict is minimal"
        : "The conflict is minimal: without any one of them, the others can hold";
  }

  /** "maxEcus 3 instead of 2 for subsystem Front resolves this conflict, and ...". */
  public Remark remark(Repair repair) {
    String outcome =
        switch (repair.whole()) {
          case FEASIBLE -> " makes the whole model feasible";
          case INFEASIBLE -> " resolves this conflict, but the model has another";
          case UNKNOWN -> " resolves this conflict; the model may have another";
        };
    Setting setting = repair.setting();
    String further =
        repair.whole() == Feasibility.FEASIBLE || repair.wholeValue().isEmpty()
            ? ""
            : "; with "
                + format(setting, repair.wholeValue().getAsLong())
                + " the whole model is feasible";
    return new Remark(
        quote(setting.statement()).region(),
        change(setting, format(setting, repair.value()), format(setting, setting.value(problem)))
            + (repair.nearest() ? "" : " (a nearer value may do)")
            + outcome
            + further);
  }

  /** "without `apart Plan, Steer` the cost is 56 instead of 64 (proven)". */
  public Remark remark(Costs costs, Saving saving) {
    Quote quote = quote(saving.statement());
    String figures = saving.cost() + " instead of " + costs.best().cost();
    String claim;
    if (costs.isProven(saving)) {
      claim = " the cost is " + figures + " (proven)";
    } else if (saving.cost() < costs.lowerBound()) {
      claim =
          " the cheapest found costs " + figures + " (a saving is certain, its size is not proven)";
    } else {
      claim =
          " the cheapest found costs "
              + figures
              + " (not proven: that may be possible with it too)";
    }
    return new Remark(quote.region(), quote.absence() + claim);
  }

  public static String headline(Costs costs) {
    long cost = costs.best().cost();
    return costs.isOptimal()
        ? "The least cost is " + cost + " (proven)"
        : "The cheapest allocation found costs "
            + cost
            + "; none costs less than "
            + costs.lowerBound();
  }

  /** Sentences on the constraints that have no saving to their name. */
  public static List<String> summary(Costs costs) {
    List<String> sentences = new ArrayList<>();
    String other = costs.savings().isEmpty() ? "" : " other";
    int free = costs.free().size();
    int undecided = costs.undecided().size();
    if (free > 0) {
      sentences.add(
          free
              + other
              + (free == 1
                  ? " constraint costs nothing by itself"
                  : " constraints cost nothing, each by itself")
              + " (proven)");
    }
    if (undecided > 0) {
      sentences.add(
          "For "
              + undecided
              + other
              + (undecided == 1 ? " constraint" : " constraints")
              + " no saving was found in time (not proven)");
    }
    if (free + undecided + costs.savings().size() == 0) {
      sentences.add("The model has no constraint that could be dropped");
    }
    long single = costs.savings().isEmpty() ? costs.best().cost() : costs.savings().get(0).cost();
    if (costs.withoutAll().orElse(single) < single) {
      sentences.add(
          "Without all constraints at once, a cost of "
              + costs.withoutAll().getAsLong()
              + " is possible");
    }
    return sentences;
  }

  /** What a part of a chain's latency is spent on: "period of Plan". */
  public static String describe(Problem problem, Latency.Part part) {
    return switch (part.kind()) {
      case TASK_WAIT -> "period of " + problem.tasks().get(part.element()).name();
      case TASK_RESPONSE -> "response of " + problem.tasks().get(part.element()).name();
      case MESSAGE_WAIT -> "period of message " + problem.messages().get(part.element()).name();
      case MESSAGE_RESPONSE ->
          "response of message " + problem.messages().get(part.element()).name();
    };
  }

  private String change(Setting setting, String value, String stated) {
    String values = value + " instead of " + stated;
    int index = setting.statement().index();
    return switch (setting.quantity()) {
      case MAX_ECUS ->
          "maxEcus " + values + " for subsystem " + problem.subsystems().get(index).name();
      case MEMORY -> "memory " + values + " for ECU type " + problem.ecuTypes().get(index).name();
      case LEAST_COUNT -> "at least " + values + " in " + quote(setting.statement()).text();
      case MOST_COUNT -> "at most " + values + " in " + quote(setting.statement()).text();
      case SLOTS -> "slots " + values + " for the bus";
      case SLOT_LENGTH -> "slotLength " + values + " for the bus";
      case CHAIN_DEADLINE ->
          "deadline " + values + " for chain " + problem.chains().get(index).name();
      case MESSAGE_DEADLINE ->
          "deadline " + values + " for message " + problem.messages().get(index).name();
      case TASK_DEADLINE -> "deadline " + values + " for task " + problem.tasks().get(index).name();
      case TRANSMISSION ->
          "transmission " + values + " for message " + problem.messages().get(index).name();
      case WCET -> {
        Task task = problem.tasks().get(index);
        boolean several =
            task.wcets().stream().filter(wcet -> wcet != Task.CANNOT_RUN).distinct().count() > 1;
        yield several
            ? "a wcet of at most " + value + " on every ECU type for task " + task.name()
            : "wcet " + values + " for task " + task.name();
      }
    };
  }

  private String format(Setting setting, long value) {
    return switch (setting.quantity()) {
      case MAX_ECUS, LEAST_COUNT, MOST_COUNT, SLOTS -> String.valueOf(value);
      case MEMORY -> value + " B";
      case SLOT_LENGTH, CHAIN_DEADLINE, MESSAGE_DEADLINE, TASK_DEADLINE, TRANSMISSION, WCET ->
          problem.resolution().format(value);
    };
  }
}
