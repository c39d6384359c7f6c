package org.allot.report.page;

import java.util.List;
import org.allot.report.drawing.ArchitecturePicture;
import org.allot.report.drawing.Labels;
import org.allot.report.drawing.NetworkPicture;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.EcuType;
import org.allot.timing.problem.Problem;

/** The sections on what is installed and how it is connected. */
final class Structure {

  private final Analysis analysis;
  private final Problem problem;

  Structure(Analysis analysis) {
    this.analysis = analysis;
    problem = analysis.problem();
  }

  void bill(Html html) {
    Table table =
        new Table(html, "ECU type", "Installed as", "#Memory", "#Unit cost", "#Count", "#Cost");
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
            type.hasMemoryLimit() ? Labels.bytes(type.memory()) : "unlimited",
            type.cost(),
            names.size(),
            type.cost() * names.size());
      }
    }
    table.total("Total", "", "", "", analysis.allocation().ecus().size(), analysis.cost());
    table.end();
  }

  void architecture(Html html) {
    html.element(
        "p.note",
        "Each ECU with its type, cost, load and memory in use. Its tasks stand "
            + "highest priority first; a task's bar is its worst-case response time as a "
            + "share of its deadline, amber above 90 % and red if it is missed.");
    html.open("div.joined");
    ArchitecturePicture.rows(analysis, Section.WIDTH).forEach(html::figure);
    html.close("div");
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
