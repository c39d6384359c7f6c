package org.allot.benchmark.peer;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;

/** Which messages are sent, and their deadlines on each kind of bus. */
final class BusTiming {
  private final CpModel model;
  private final Problem problem;
  private final List<Message> messages;
  private final List<BoolVar> sent = new ArrayList<>();
  private final List<IntVar> responses = new ArrayList<>();

  /** On CAN only; the lowest rank wins the bus. */
  private final List<IntVar> ranks = new ArrayList<>();

  /** On TDMA only: by message, then by slot. */
  private final List<List<BoolVar>> owns = new ArrayList<>();

  BusTiming(CpModel model, Problem problem, Placement placement) {
    this.model = model;
    this.problem = problem;
    messages = problem.messages();
    for (Message message : messages) {
      BoolVar crosses = model.newBoolVar("");
      List<Literal> reasons = new ArrayList<>(List.of(crosses.not()));
      for (int receiver : message.receivers()) {
        BoolVar hop = placement.separated(message.sender(), receiver);
        model.addBoolOr(List.of(hop.not(), crosses));
        reasons.add(hop);
      }
      model.addBoolOr(reasons);
      sent.add(crosses);
      responses.add(model.newIntVar(1, message.deadline(), ""));
    }
    if (problem.buses().isEmpty()) {
      model.addEquality(Rows.sum(sent), 0);
    } else if (problem.buses().get(0) instanceof Bus.Tdma tdma) {
      addTdma(tdma);
    } else if (problem.buses().get(0) instanceof Bus.Can) {
      addCan();
    } else {
      addTokenRing();
    }
  }

  IntVar response(int message) {
    return responses.get(message);
  }

  List<Send> sends(CpSolver solution) {
    return IntStream.range(0, messages.size())
        .boxed()
        .filter(m -> solution.booleanValue(sent.get(m)))
        .sorted(Comparator.comparingLong(m -> ranks.isEmpty() ? 0 : solution.value(ranks.get(m))))
        .map(m -> new Send(m, 0, 0, owns.isEmpty() ? List.of() : slots(solution, owns.get(m))))
        .toList();
  }

  private static List<Integer> slots(CpSolver solution, List<BoolVar> own) {
    return IntStream.rangeClosed(1, own.size())
        .filter(slot -> solution.booleanValue(own.get(slot - 1)))
        .boxed()
        .toList();
  }

  private void addTokenRing() {
    LinearExprBuilder traffic = LinearExpr.newBuilder();
    for (int m = 0; m < messages.size(); m++) {
      traffic.addTerm(sent.get(m), transmission(m));
    }
    IntVar rotation =
        model.newIntVar(0, messages.stream().mapToLong(Message::transmission).sum(), "");
    model.addEquality(traffic, rotation);
    for (int m = 0; m < messages.size(); m++) {
      model
          .addGreaterOrEqual(response(m), LinearExpr.affine(rotation, 1, transmission(m)))
          .onlyEnforceIf(sent.get(m));
    }
  }

  private void addCan() {
    long longest = messages.stream().mapToLong(Message::transmission).max().orElse(0);
    LinearExprBuilder load = LinearExpr.newBuilder();
    List<IntVar> blockings = new ArrayList<>();
    List<LinearExprBuilder> demands = new ArrayList<>();
    for (int m = 0; m < messages.size(); m++) {
      load.addTerm(sent.get(m), Rows.load(transmission(m), problem.messagePeriod(m)));
      ranks.add(model.newIntVar(0, messages.size(), ""));
      blockings.add(model.newIntVar(transmission(m), longest, ""));
      demands.add(LinearExpr.newBuilder().add(transmission(m)).add(blockings.get(m)));
    }
    model.addLessOrEqual(load, Rows.FULL_LOAD);
    for (int a = 0; a < messages.size(); a++) {
      for (int b = a + 1; b < messages.size(); b++) {
        BoolVar order = model.newBoolVar("");
        demands.get(b).add(arbitrate(a, b, order, blockings.get(a)));
        demands.get(a).add(arbitrate(b, a, order.not(), blockings.get(b)));
      }
    }
    for (int m = 0; m < messages.size(); m++) {
      model.addLessOrEqual(demands.get(m), response(m)).onlyEnforceIf(sent.get(m));
    }
  }

  /** Returns the delay of the lower message, which in turn blocks the higher one. */
  private IntVar arbitrate(int high, int low, Literal above, IntVar blockingOfHigh) {
    Literal[] compete = {above, sent.get(high), sent.get(low)};
    long deadline = messages.get(low).deadline();
    model.addLessThan(ranks.get(high), ranks.get(low)).onlyEnforceIf(above);
    model.addGreaterOrEqual(blockingOfHigh, transmission(low)).onlyEnforceIf(compete);
    IntVar releases =
        Rows.releases(model, response(low), deadline, problem.messagePeriod(high), compete);
    IntVar delay = model.newIntVar(0, deadline, "");
    model
        .addGreaterOrEqual(delay, LinearExpr.term(releases, transmission(high)))
        .onlyEnforceIf(compete);
    return delay;
  }

  private void addTdma(Bus.Tdma bus) {
    LinearExprBuilder slotsNeeded = LinearExpr.newBuilder();
    for (int m = 0; m < messages.size(); m++) {
      List<BoolVar> own =
          IntStream.range(0, bus.slots()).mapToObj(slot -> model.newBoolVar("")).toList();
      messages.get(m).slots().forEach(slot -> model.addEquality(own.get(slot - 1), 1));
      messages.get(m).notSlots().forEach(slot -> model.addEquality(own.get(slot - 1), 0));
      owns.add(own);
      addGaps(bus, m, slotsNeeded);
    }
    model.addLessOrEqual(slotsNeeded, bus.slots());
    for (int b = 0; b < bus.slots(); b++) {
      int slot = b;
      model.addLessOrEqual(Rows.sum(owns.stream().map(own -> own.get(slot)).toList()), 1);
    }
  }

  /** A sent message picks its largest gap, and owns a slot in every window of that length. */
  private void addGaps(Bus.Tdma bus, int m, LinearExprBuilder slotsNeeded) {
    long slack = messages.get(m).deadline() - transmission(m);
    long widest =
        transmission(m) > bus.slotLength() ? 0 : Math.min(bus.slots(), slack / bus.slotLength());
    // Outside a chain, nothing is gained by a gap below the widest.
    boolean chained = problem.chains().stream().anyMatch(chain -> chain.messages().contains(m));
    List<BoolVar> choices = new ArrayList<>();
    for (long gap = chained ? 1 : Math.max(1, widest); gap <= widest; gap++) {
      BoolVar chosen = model.newBoolVar("");
      choices.add(chosen);
      slotsNeeded.addTerm(chosen, Rows.ceilDiv(bus.slots(), gap));
      model
          .addGreaterOrEqual(response(m), gap * bus.slotLength() + transmission(m))
          .onlyEnforceIf(chosen);
      for (int first = 0; first < (gap == bus.slots() ? 1 : bus.slots()); first++) {
        List<Literal> window = new ArrayList<>(List.of(chosen.not()));
        for (int offset = 0; offset < gap; offset++) {
          window.add(owns.get(m).get((first + offset) % bus.slots()));
        }
        model.addBoolOr(window);
      }
    }
    model.addEquality(Rows.sum(choices), sent.get(m));
  }

  private long transmission(int message) {
    return messages.get(message).transmission();
  }
}
