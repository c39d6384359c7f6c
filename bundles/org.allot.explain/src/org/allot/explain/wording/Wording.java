package org.allot.explain.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Region;
import org.allot.explain.Explanation.Conflict;
import org.allot.explain.Explanation.Costs;
import org.allot.explain.Explanation.Removal;
import org.allot.explain.Explanation.Repair;
import org.allot.explain.Explanation.Saving;
import org.allot.explain.Feasibility;
import org.allot.explain.edits.Deletion;
import org.allot.explain.edits.Quantity;
import org.allot.explain.edits.Setting;
import org.allot.explain.statements.Statement;
import org.allot.model.Elements;
import org.allot.model.dsp.Task;
import org.allot.model.wording.Caveat;
import org.allot.model.wording.Figures;
import org.allot.timing.analysis.Latency;
import org.allot.timing.problem.Problem;
import org.eclipse.emf.ecore.EObject;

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

  /**
   * What can be applied to this document, which has the problem that was explained. A new value is
   * one that makes the whole model feasible, where that is known.
   */
  public List<Remedy> remedies(Conflict conflict) {
    List<Remedy> remedies = new ArrayList<>();
    for (Repair repair : conflict.repairs()) {
      long value = repair.wholeValue().orElse(repair.value());
      remedies.add(
          new Remedy(
              "Set " + change(repair.setting(), value, false),
              remark(repair),
              repair.setting().change(document, value)));
    }
    for (Removal removal : conflict.removals()) {
      remedies.add(
          new Remedy(
              "Delete " + quote(removal.statement()).text(),
              remark(removal),
              Deletion.of(document, removal.statement())));
    }
    return remedies;
  }

  /** "deleting `apart Plan, Steer` makes the whole model feasible". */
  public Remark remark(Removal removal) {
    Quote quote = quote(removal.statement());
    return new Remark(quote.region(), "deleting " + quote.text() + outcome(removal.whole()));
  }

  private static String outcome(Feasibility whole) {
    return switch (whole) {
      case FEASIBLE -> " makes the whole model feasible";
      case INFEASIBLE -> " resolves this conflict, but the model has another";
      case UNKNOWN -> " resolves this conflict; the model may have another";
    };
  }

  /** "maxEcus 3 instead of 2 for subsystem Front resolves this conflict, and ...". */
  public Remark remark(Repair repair) {
    Setting setting = repair.setting();
    String further =
        repair.whole() == Feasibility.FEASIBLE || repair.wholeValue().isEmpty()
            ? ""
            : "; with "
                + format(setting, repair.wholeValue().getAsLong())
                + " the whole model is feasible";
    Region region =
        setting.quantity() == Quantity.LONG_DEADLINE
            ? document.entryRegion(owner(setting), setting.quantity().attribute())
            : quote(setting.statement()).region();
    return new Remark(
        region,
        change(setting, repair.value(), true)
            + (repair.nearest() ? "" : " (a nearer value may do)")
            + outcome(repair.whole())
            + further);
  }

  /** "without `apart Plan, Steer` the cost is 56 instead of 64 (proven)". */
  public Remark remark(Costs costs, Saving saving) {
    Quote quote = quote(saving.statement());
    String figures = cost(costs, saving.cost()) + " instead of " + cost(costs, costs.best().cost());
    String claim;
    if (costs.isProven(saving)) {
      claim = " the cost is " + figures + proven(costs);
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
    String cost = cost(costs, costs.best().cost());
    return costs.isOptimal()
        ? "The least cost is " + cost + proven(costs)
        : "The cheapest allocation found costs "
            + cost
            + "; none costs less than "
            + cost(costs, costs.lowerBound());
  }

  private static String cost(Costs costs, long cost) {
    return Figures.cost(costs.best().problem(), cost);
  }

  private static String proven(Costs costs) {
    return " (" + Caveat.proven(Caveat.of(costs.best())) + ")";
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
              + proven(costs));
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
              + cost(costs, costs.withoutAll().getAsLong())
              + " is possible");
    }
    return sentences;
  }

  /** What a part of a chain's latency is spent on: "period of Plan". */
  public static String describe(Problem problem, Latency.Part part) {
    int element = part.element();
    String on =
        part.bus() == Latency.NO_BUS || problem.buses().size() == 1
            ? ""
            : " on " + problem.buses().get(part.bus()).name();
    return switch (part.kind()) {
      case TASK_WAIT -> "period of " + problem.tasks().get(element).name();
      case TASK_RESPONSE ->
          (problem.tasks().get(element).execution().let() ? "deadline (let) of " : "response of ")
              + problem.tasks().get(element).name();
      case MESSAGE_WAIT -> "period of message " + problem.messages().get(element).name() + on;
      case MESSAGE_RESPONSE -> "response of message " + problem.messages().get(element).name() + on;
    };
  }

  private EObject owner(Setting setting) {
    return setting.statement().element(document.translation().orElseThrow());
  }

  private String change(Setting setting, long value, boolean withStated) {
    String values =
        format(setting, value)
            + (withStated ? " instead of " + format(setting, setting.value(document)) : "");
    EObject owner = owner(setting);
    String entry = setting.quantity().attribute().getName() + " " + values;
    String whose = " for " + Elements.describe(owner);
    return switch (setting.quantity()) {
      case LEAST_COUNT, MOST_COUNT -> "at " + entry + " in " + quote(setting.statement()).text();
      case RESERVE -> "reserve " + values;
      case SLOTS, SLOT_LENGTH -> entry + (problem.buses().size() == 1 ? " for the bus" : whose);
      case WCET ->
          ((Task) owner).getWcets().stream().map(on -> on.getTime()).distinct().count() > 1
              ? "a wcet of at most " + format(setting, value) + " on every ECU type" + whose
              : entry + whose;
      default -> entry + whose;
    };
  }

  private String format(Setting setting, long value) {
    return switch (setting.quantity()) {
      case MAX_ECUS, LEAST_COUNT, MOST_COUNT, SLOTS -> String.valueOf(value);
      case RESERVE, MAX_LOAD, BUS_MAX_LOAD -> value + " %";
      case MEMORY, SIZE -> value + " B";
      case BIT_RATE, DATA_RATE -> Figures.rate(value);
      default -> Figures.time(problem, value);
    };
  }
}
