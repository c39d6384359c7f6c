package org.allot.timing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Violation;
import org.allot.timing.analysis.Violation.Rule;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Place;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;
import org.allot.timing.problem.Subsystem;
import org.allot.timing.problem.Task;
import org.junit.jupiter.api.Test;

class AnalysisTest {
  private static final Send SEND = new Send(0, 0, 0, List.of(1, 3));

  private final ProblemBuilder builder = new ProblemBuilder();

  /** T0 sends M0 to T1. S0 has the existing ECU E, which T0 is pinned to; slot 4 belongs to M1. */
  AnalysisTest() {
    builder.type(10, 8);
    builder.type(20);
    builder.add(
        new Subsystem("S0", 2, List.of(new Subsystem.ExistingEcu("E", List.of(0))), List.of()));
    builder.add(new Subsystem("S1", 2, List.of(), List.of(new Subsystem.TypeCount(1, 0, 1))));
    builder.bus(new Bus.Tdma("Bus", List.of(), 5, 100));
    builder.add(
        Task.plain(
            "T0",
            1000,
            1000,
            List.of(400L, 200L),
            List.of(5L, 5L),
            Optional.of(new Place(0, 0)),
            List.of()));
    builder.add(
        Task.plain(
            "T1",
            2000,
            1000,
            List.of(700L, Task.CANNOT_RUN),
            List.of(4L, 4L),
            Optional.empty(),
            List.of()));
    builder.add(new Message("M0", 0, List.of(1), 50, Message.NO_SIZE, 400, List.of(1), List.of(5)));
    builder.add(new Message("M1", 1, List.of(0), 50, Message.NO_SIZE, 2000, List.of(4), List.of()));
    builder.chain(List.of(0, 1), List.of(0), 4450);
  }

  @Test
  void aValidAllocationHasItsCostResponsesAndLatency() {
    Analysis analysis = split(SEND);
    assertEquals(List.of(), analysis.violations());
    assertEquals(20, analysis.cost());
    assertEquals(OptionalLong.of(350), analysis.messageResponse(0, 0));
    assertEquals(400 + 1000 + 350 + 2000 + 700, analysis.latency(0).orElseThrow().total());
  }

  @Test
  void aMissSaysByHowMuch() {
    Analysis analysis = analyze(List.of(existing(0, List.of(0, 1))), List.of());
    assertEquals(
        List.of(
            "E needs 9 B of memory, K0 has 8 B",
            "T1 responds after 1.5 ms, deadline 1 ms (500 us late)"),
        analysis.violations().stream().map(Violation::message).toList());
    assertEquals(400 + 2000 + 1500, analysis.latency(0).orElseThrow().total());
  }

  @Test
  void slotsAreChecked() {
    assertEquals(
        List.of(Rule.MESSAGE_DEADLINE, Rule.CHAIN_DEADLINE),
        rules(split(new Send(0, 0, 0, List.of(1)))));
    for (List<Integer> slots :
        List.of(List.of(1, 3, 4), List.of(1, 3, 5), List.of(1, 3, 3), List.of(1, 3, 6))) {
      assertEquals(List.of(Rule.SLOTS), rules(split(new Send(0, 0, 0, slots))), slots.toString());
    }
    assertTrue(rules(split(new Send(0, 0, 0, List.of(2, 3)))).contains(Rule.SLOTS));
  }

  @Test
  void theBusCarriesExactlyTheCrossingMessages() {
    Ecu pinned = existing(0, List.of(0));
    assertEquals(
        List.of(Rule.MESSAGE_SENT_NEEDLESSLY),
        rules(analyze(List.of(pinned, ecu(0, 0, List.of(1))), List.of(SEND))));
    assertEquals(
        List.of(Rule.MESSAGE_NOT_SENT, Rule.MESSAGE_NOT_SENT),
        rules(analyze(List.of(pinned, ecu(1, 0, List.of(1))), List.of())));
    Problem problem = builder.build();
    assertEquals(
        List.of(Rule.NO_BUS, Rule.NO_BUS),
        rules(
            Analysis.of(
                problem.withNetwork(List.of(), problem.messages(), List.of()),
                split(SEND).allocation())));
  }

  @Test
  void groupsAreChecked() {
    builder.together(List.of(0, 1));
    builder.apart(List.of(0, 1));
    assertEquals(List.of(Rule.GROUP), rules(split(SEND)));
    assertEquals(
        List.of(Rule.GROUP),
        rules(analyze(List.of(existing(0, List.of(0)), ecu(0, 0, List.of(1))), List.of())));
  }

  @Test
  void hardwareAndPlacementAreChecked() {
    List<Ecu> ecus =
        List.of(
            existing(1, List.of(1)),
            ecu(0, 0, List.of(0, 0)),
            ecu(0, 0, List.of()),
            ecu(1, 1, List.of()),
            ecu(1, 1, List.of()));
    assertEquals(
        List.of(
            Rule.EXISTING_ECU,
            Rule.MEMORY,
            Rule.TOO_MANY_ECUS,
            Rule.TOO_MANY_ECUS,
            Rule.TASK_TYPE,
            Rule.TASK_PLACE,
            Rule.TASK_PLACED_TWICE),
        rules(analyze(ecus, List.of())));
  }

  @Test
  void aPartialAllocationHasOnlyOmissions() {
    Analysis analysis = analyze(List.of(ecu(1, 0, List.of(1))), List.of());
    assertEquals(List.of(Rule.ECU_NOT_INSTALLED, Rule.TASK_NOT_PLACED), rules(analysis));
    assertFalse(analysis.isValid());
    assertEquals(Optional.empty(), analysis.latency(0));
  }

  @Test
  void newEcusGetUnusedNames() {
    builder.add(new Subsystem("S1_1", 0, List.of(), List.of()));
    Allocation allocation =
        new Allocation(List.of(ecu(1, 0, List.of(1)), Ecu.unnamed(0, 0, 0, List.of(0))), List.of());
    assertEquals(
        List.of("E", "S1_2"),
        allocation.named(builder.build()).ecus().stream().map(Ecu::name).toList());
  }

  private Analysis split(Send send) {
    return analyze(
        List.of(existing(0, List.of(0)), ecu(1, 0, List.of(1))),
        List.of(send, new Send(1, 0, 0, List.of(4))));
  }

  private Analysis analyze(List<Ecu> ecus, List<Send> sends) {
    return Analysis.of(builder.build(), new Allocation(ecus, sends));
  }

  private static Ecu existing(int type, List<Integer> tasks) {
    return new Ecu("E", 0, 0, type, List.of(tasks));
  }

  private static Ecu ecu(int subsystem, int type, List<Integer> tasks) {
    return Ecu.unnamed(subsystem, Ecu.NEW, type, tasks);
  }

  private static List<Rule> rules(Analysis analysis) {
    return analysis.violations().stream().map(Violation::rule).toList();
  }
}
