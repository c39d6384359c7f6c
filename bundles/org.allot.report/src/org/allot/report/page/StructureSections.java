package org.allot.report.page;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Hardware;
import org.allot.report.drawing.ArchitecturePicture;
import org.allot.report.drawing.NetworkPicture;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Violation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Group;
import org.allot.timing.problem.Problem;

/** The sections on what is installed and how it is connected. */
final class StructureSections {

  private final Analysis analysis;
  private final Problem problem;

  StructureSections(Analysis analysis) {
    this.analysis = analysis;
    problem = analysis.problem();
  }

  void bill(Html html) {
    HtmlTable table =
        new HtmlTable(
            html, "ECU type", "Installed as", "#Cores", "#Memory", "#Unit cost", "#Count", "#Cost");
    for (int k = 0; k < problem.ecuTypes().size(); k++) {
      int index = k;
      EcuType type = problem.ecuTypes().get(k);
      List<String> names =
          analysis.allocation().ecus().stream()
              .filter(ecu -> ecu.type() == index)
              .map(ecu -> ecu.name() + (ecu.existingEcu() == Ecu.NEW ? "" : " (existing)"))
              .toList();
      if (!names.isEmpty()) {
        table.row(
            type.name(),
            String.join(", ", names),
            type.cores(),
            type.hasMemoryLimit() ? Figures.bytes(type.memory()) : "unlimited",
            Figures.cost(problem, type.cost()),
            names.size(),
            Figures.cost(problem, type.cost() * names.size()));
      }
    }
    table.total(
        "Total",
        "",
        "",
        "",
        "",
        analysis.allocation().ecus().size(),
        Figures.cost(problem, analysis.cost()));
    table.end();
  }

  void architecture(Html html) {
    html.element(
        "p.note",
        "A dot joins a subsystem to a bus. Each ECU has its type, cost and memory in use, and each"
            + " core its load and its tasks, most urgent first. A task's bar is its worst-case"
            + " response time as a share of its deadline, amber above 90 % and red if it is missed.");
    html.open("div.joined");
    ArchitecturePicture.rows(analysis, Section.WIDTH).forEach(html::figure);
    html.close("div");
  }

  void groups(Html html) {
    Set<Integer> broken =
        analysis.violations().stream()
            .filter(found -> found.rule() == Violation.Rule.GROUP)
            .map(Violation::index)
            .collect(Collectors.toSet());
    HtmlTable table = new HtmlTable(html, "Group", "Tasks and their places");
    for (int g = 0; g < problem.groups().size(); g++) {
      Group group = problem.groups().get(g);
      table.judgedRow(
          broken.contains(g),
          group.kind().keyword() + (broken.contains(g) ? " (broken)" : ""),
          group.tasks().stream()
              .map(task -> problem.tasks().get(task).name() + place(task, group.kind().scope()))
              .collect(Collectors.joining("; ")));
    }
    table.end();
  }

  private String place(int task, Group.Scope scope) {
    if (analysis.ecuOf(task).isEmpty() || scope == Group.Scope.CORE) {
      return " on " + Hardware.home(analysis, task);
    }
    Ecu ecu = analysis.allocation().ecus().get(analysis.ecuOf(task).getAsInt());
    return scope == Group.Scope.ECU
        ? " on " + ecu.name()
        : " in " + problem.subsystems().get(ecu.subsystem()).name();
  }

  void network(Html html) {
    html.element(
        "p.note",
        "Who sends what to whom. A large network is cut into pieces. Tasks that "
            + "neither send nor receive are left out.");
    html.open("div.key").figure(NetworkPicture.legend(Section.WIDTH)).close("div");
    html.open("div.pieces");
    NetworkPicture.rows(analysis, Section.WIDTH).forEach(html::figure);
    html.close("div");
  }
}
