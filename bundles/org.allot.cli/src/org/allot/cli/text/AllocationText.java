package org.allot.cli.text;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Bus;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Message;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Send;
import org.allot.timing.problem.Task;

/** A valid allocation for people: a block for each ECU, the bus and the chains. */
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
    for (int ecu = 0; ecu < analysis.allocation().ecus().size(); ecu++) {
      printEcu(ecu);
    }
    if (problem.bus() instanceof Bus.Tdma tdma) {
      printBus(tdma.name() + ": TDMA");
    } else if (problem.bus() instanceof Bus.Can can) {
      printBus(can.name() + ": CAN");
    } else if (problem.bus() instanceof Bus.TokenRing ring) {
      printBus(ring.name() + ": token ring");
    }
    if (!problem.chains().isEmpty()) {
      printChains();
    }
  }

  private void printEcu(int index) {
    Ecu ecu = analysis.allocation().ecus().get(index);
    EcuType type = problem.ecuTypes().get(ecu.type());
    Table table = new Table("Task", "WCET", "Period", "Deadline", "Response", "Slack");
    for (int t : ecu.tasks()) {
      Task task = problem.tasks().get(t);
      List<String> row =
          new ArrayList<>(List.of(task.name(), time(task.wcet(ecu.type())), time(task.period())));
      row.addAll(timing(task.deadline(), analysis.taskResponse(t).orElseThrow()));
      table.add(row);
    }
    printBlock(
        ecu.name()
            + " in "
            + problem.subsystems().get(ecu.subsystem()).name()
            + ": "
            + String.join(
                ", ",
                type.name(),
                "cost " + type.cost(),
                ecu.tasks().isEmpty() ? "idle" : "load " + Words.percent(analysis.load(index)),
                "memory " + analysis.memory(index))
            + (type.hasMemoryLimit() ? " of " + type.memory() : "")
            + " B",
        table);
  }

  private void printBus(String title) {
    boolean slotted = problem.bus() instanceof Bus.Tdma;
    List<String> headings = new ArrayList<>(List.of("Message", "Deadline", "Response", "Slack"));
    if (slotted) {
      headings.add("Slots");
    }
    Table table = new Table(headings);
    for (Send send : analysis.allocation().sends()) {
      Message message = problem.messages().get(send.message());
      List<String> row = new ArrayList<>(List.of(message.name()));
      row.addAll(
          timing(message.deadline(), analysis.messageResponse(send.message()).orElseThrow()));
      if (slotted) {
        row.add(send.slots().stream().map(String::valueOf).collect(Collectors.joining(", ")));
      }
      table.add(row);
    }
    boolean idle = analysis.allocation().sends().isEmpty();
    printBlock(title + (idle ? ", idle" : ", load " + Words.percent(analysis.busLoad())), table);
  }

  private void printChains() {
    Table table = new Table("Chain", "Deadline", "Latency", "Slack");
    for (int c = 0; c < problem.chains().size(); c++) {
      Chain chain = problem.chains().get(c);
      List<String> row = new ArrayList<>(List.of(chain.name()));
      row.addAll(timing(chain.deadline(), analysis.latency(c).orElseThrow().total()));
      table.add(row);
    }
    printBlock("Chains", table);
  }

  private void printBlock(String title, Table table) {
    out.println(title);
    table.print(out);
    out.println();
  }

  private List<String> timing(long deadline, long response) {
    return List.of(time(deadline), time(response), time(deadline - response));
  }

  private String time(long time) {
    return problem.resolution().format(time);
  }
}
