package org.allot.cli.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.model.wording.Response;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.IdentifierGap;
import org.allot.timing.analysis.Transfer;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Task;

/** An allocation for people: a block for each ECU, each bus and the chains. */
final class AllocationText {
  private final PrintWriter out;
  private final Analysis analysis;
  private final Problem problem;

  AllocationText(PrintWriter out, Analysis analysis) {
    this.out = out;
    this.analysis = analysis;
    problem = analysis.problem();
  }

  void print() {
    IntStream.range(0, analysis.allocation().ecus().size()).forEach(this::printEcu);
    IntStream.range(0, problem.buses().size()).forEach(this::printBus);
    if (!problem.chains().isEmpty()) {
      printChains();
    }
    if (problem.reserve() > 0 && analysis.isValid()) {
      out.println(
          "The figures are those of the WCETs as written. Every rule also holds with the reserve of "
              + problem.reserve()
              + " %.");
    }
  }

  private void printEcu(int index) {
    Ecu ecu = analysis.allocation().ecus().get(index);
    EcuType type = problem.ecuTypes().get(ecu.type());
    boolean multiCore = type.cores() > 1;
    List<String> facts =
        new ArrayList<>(List.of(type.name(), "cost " + Figures.cost(problem, type.cost())));
    if (type.scheduler() == EcuType.Scheduler.EDF) {
      facts.add("EDF");
    }
    facts.add(multiCore ? type.cores() + " cores" : load(index, 0));
    if (type.hasMemoryLimit() || analysis.memory(index) > 0) {
      facts.add("memory " + Hardware.memory(analysis, index));
    }
    String home = problem.subsystems().get(ecu.subsystem()).name();
    out.println(ecu.name() + " in " + home + ": " + String.join(", ", facts));
    TextTable table = new TextTable("Task", "WCET", "Period", "Deadline", "Response", "Slack");
    for (int core = 0; core < ecu.cores().size(); core++) {
      if (multiCore) {
        table.caption("core " + (core + 1) + ": " + load(index, core));
      }
      for (int t : ecu.core(core)) {
        Task task = problem.tasks().get(t);
        table.add(
            row(
                Response.ofTask(analysis, t).orElseThrow(),
                task.name(),
                Figures.time(problem, task.wcet(ecu.type())),
                Figures.time(problem, task.period())));
      }
    }
    print(table);
  }

  private String load(int ecu, int core) {
    boolean idle = analysis.allocation().ecus().get(ecu).core(core).isEmpty();
    return idle ? "idle" : Hardware.coreLoad(analysis, ecu, core);
  }

  private void printBus(int index) {
    Bus bus = problem.buses().get(index);
    List<Transfer> traffic = analysis.traffic(index);
    String use = traffic.isEmpty() ? "idle" : Hardware.busLoad(analysis, index);
    out.println(bus.name() + ": " + Hardware.kind(bus) + ", " + use);
    boolean slotted = traffic.stream().anyMatch(transfer -> !transfer.slots().isEmpty());
    boolean numbered = traffic.stream().anyMatch(Transfer::isFrame);
    String what =
        !numbered ? "Message" : problem.messages().isEmpty() ? "Frame" : "Message or frame";
    List<String> headings = new ArrayList<>(List.of(what, "Deadline", "Response", "Slack"));
    if (slotted || numbered) {
      headings.add(slotted ? "Slots" : "Identifier");
    }
    TextTable table = new TextTable(headings);
    Map<Integer, IdentifierGap> gaps = Hardware.gapsByMessage(analysis, index);
    for (Transfer transfer : traffic) {
      List<String> row = row(Response.of(problem, transfer), transfer.name());
      if (slotted) {
        row.add(transfer.slots().stream().map(String::valueOf).collect(Collectors.joining(", ")));
      } else if (numbered) {
        row.add(Hardware.identifier(problem, transfer, gaps));
      }
      table.add(row);
    }
    print(table);
  }

  private void printChains() {
    out.println("Chains");
    TextTable table = new TextTable("Chain", "Deadline", "Latency", "Slack");
    for (int c = 0; c < problem.chains().size(); c++) {
      table.add(row(Response.ofChain(analysis, c).orElseThrow(), problem.chains().get(c).name()));
    }
    print(table);
  }

  private void print(TextTable table) {
    table.print(out);
    out.println();
  }

  private static List<String> row(Response response, String... first) {
    List<String> row = new ArrayList<>(List.of(first));
    row.addAll(List.of(response.deadlineText(), response.timeText(), response.slackText()));
    return row;
  }
}
