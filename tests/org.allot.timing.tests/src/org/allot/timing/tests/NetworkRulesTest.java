package org.allot.timing.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.allot.testing.ProblemBuilder;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Execution;
import org.allot.timing.problem.Frame;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Send;
import org.junit.jupiter.api.Test;

/** The violations and the latencies of several buses. */
class NetworkRulesTest {
  private static final Send[] ROUTE = {Send.on(0, 0), Send.on(1, 0)};

  private final ProblemBuilder builder = new ProblemBuilder();

  /** S0 - B0 - S1 - B1 - S2, and S3 on no bus. T0 sends M0, of 135 bits, to T1. */
  NetworkRulesTest() {
    builder.type(1);
    IntStream.range(0, 4).forEach(s -> builder.subsystem(1));
    builder.can(500_000, List.of(0, 1));
    builder.bus(new Bus.Can("B1", List.of(1, 2), 250_000, Bus.Can.NO_RATE, false, 60));
    builder.task(10, 1000, 2000);
    builder.task(20, 3000, 3000);
    builder.message(0, 1, Message.NO_TRANSMISSION, 8);
  }

  @Test
  void aChainPaysForEachBusAndForTheDeadlineOfATaskWithLet() {
    long latency = 10 + (2000 + 270) + (2000 + 540) + 3000 + 20;
    builder.chain(List.of(0, 1), List.of(0), latency);
    assertEquals(List.of(), violations(2, ROUTE));
    assertEquals(latency, analyze(2, ROUTE).latency(0).orElseThrow().total());
    builder.change(0, task -> task.withExecution(new Execution(0, 0, 0, false, 0, true)));
    assertEquals(
        List.of(
            "CHAIN_DEADLINE 0 -1: Chain C0 responds after 8.83 ms, deadline 7.84 ms (990 us late)"),
        violations(2, ROUTE));
  }

  @Test
  void aMessageIsOnExactlyTheBusesOfItsRoute() {
    assertEquals(
        List.of("MESSAGE_NOT_SENT 0 1: M0 crosses subsystems, but is not sent on B1"),
        violations(2, ROUTE[0]));
    assertEquals(
        List.of("MESSAGE_SENT_NEEDLESSLY 0 1: M0 is sent on B1, but does not cross that bus"),
        violations(1, ROUTE));
    assertEquals(
        List.of("MESSAGE_SENT_NEEDLESSLY 0 0: M0 is sent more than once on B0"),
        violations(1, ROUTE[0], ROUTE[0]));
    assertEquals(List.of("NO_BUS 0 -1: M0 has no route between S0 and S3"), violations(3));
  }

  @Test
  void aMessageNeedsATimeOnEachBus() {
    builder.bus(new Bus.TokenRing("Ring", List.of(0, 3)));
    assertEquals(
        List.of("NO_BUS 0 2: M0 has no transmission time for Ring"), violations(3, Send.on(2, 0)));
    int large = builder.message(0, 1, 100, 9);
    assertEquals(
        List.of("NO_BUS 1 0: M1 fits no frame of B0"), violations(1, ROUTE[0], Send.on(0, large)));
  }

  @Test
  void aMessageMustNotMakeAFrameLate() {
    builder.add(new Frame("Speed", 0, 1, false, false, 2000, 500, 0, 8));
    assertEquals(OptionalLong.empty(), analyze(1).messageResponse(0, 0));
    assertEquals(270, analyze(1).frameResponse(0));
    assertEquals(
        List.of(
            "FRAME_DEADLINE 0 0: Speed on B0 responds after 540 us, deadline 500 us (40 us late)"),
        violations(1, new Send(0, 0, 1, List.of())));
  }

  @Test
  void framesAndMessagesShareTheLoadLimit() {
    builder.frame(1, 1, 1600, 8);
    assertEquals(List.of(), violations(1, ROUTE[0]));
    assertEquals(
        List.of("BUS_LOAD 1 1: B1 has a load of 60.8 %, at most 60 % allowed"),
        violations(2, ROUTE));
  }

  /** With T0 in S0. */
  private Analysis analyze(int homeOfReceiver, Send... sends) {
    List<Ecu> ecus =
        List.of(
            Ecu.unnamed(0, Ecu.NEW, 0, List.of(0)),
            Ecu.unnamed(homeOfReceiver, Ecu.NEW, 0, List.of(1)));
    return Analysis.of(builder.build(), new Allocation(ecus, List.of(sends)));
  }

  private List<String> violations(int homeOfReceiver, Send... sends) {
    return analyze(homeOfReceiver, sends).violations().stream()
        .map(
            found ->
                found.rule() + " " + found.index() + " " + found.bus() + ": " + found.message())
        .toList();
  }
}
