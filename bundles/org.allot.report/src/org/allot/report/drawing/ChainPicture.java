package org.allot.report.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Response;
import org.allot.report.picture.Anchor;
import org.allot.report.picture.Canvas;
import org.allot.report.picture.Colour;
import org.allot.report.picture.Element;
import org.allot.report.picture.Font;
import org.allot.report.picture.Picture;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.analysis.Latency;
import org.allot.timing.problem.Chain;
import org.allot.timing.problem.Problem;

/** Each chain's latency, part by part along its path, against its deadline. */
public final class ChainPicture {

  private static final double NARROWEST = 200;
  private static final double TOP = 20;
  private static final double BAR = 18;

  private ChainPicture() {}

  /** All chains and their legend; without height if there is no chain. */
  public static Picture of(Analysis analysis, double width) {
    List<Picture> pictures = new ArrayList<>();
    for (int chain = 0; chain < analysis.problem().chains().size(); chain++) {
      pictures.add(of(analysis, chain, width));
    }
    if (!pictures.isEmpty()) {
      pictures.add(legend(width));
    }
    return Picture.stack("Chains", pictures, 6);
  }

  public static Picture legend(double width) {
    return new Legend(Math.max(width, NARROWEST))
        .area(Colour.TASK_WAIT, "task period")
        .area(Colour.TASK, "task response")
        .area(Colour.BUS_WAIT, "message period")
        .area(Colour.BUS, "message response")
        .area(Colour.TRACK, "slack")
        .picture();
  }

  public static Picture of(Analysis analysis, int index, double available) {
    double width = Math.max(available, NARROWEST);
    Problem problem = analysis.problem();
    Chain chain = problem.chains().get(index);
    Optional<Latency> latency = analysis.latency(index);
    Optional<Response> total = Response.ofChain(analysis, index);
    String figures =
        total.map(Response::toString).orElse("deadline " + Figures.time(problem, chain.deadline()));
    Colour verdict = total.map(Colour::of).orElse(Colour.MUTED);
    Canvas canvas = new Canvas();
    double height = TOP + BAR + 4;
    canvas.hotspot(
        0, 0, width, height, new Element(Element.Kind.CHAIN, index), chain.name() + ": " + figures);
    double taken = canvas.text(width, 9, figures, Anchor.END, Font.NORMAL, verdict, width * 0.7);
    canvas.text(0, 9, chain.name(), Font.BOLD, Colour.TEXT, width - taken - 8);
    boolean starved = total.filter(Response::isStarved).isPresent();
    double scale =
        (width - 2)
            / Math.max(chain.deadline(), starved ? 0 : total.map(Response::time).orElse(0L));
    double deadline = chain.deadline() * scale;
    canvas.fill(0, TOP, deadline, BAR, starved ? Colour.MISS : Colour.TRACK);
    double x = 0;
    for (Latency.Part part :
        latency.filter(known -> !starved).map(Latency::parts).orElse(List.of())) {
      draw(canvas, problem, part, x, part.time() * scale);
      x += part.time() * scale;
    }
    canvas.line(
        deadline + 1,
        TOP - 3,
        deadline + 1,
        TOP + BAR + 3,
        verdict == Colour.MISS ? verdict : Colour.TEXT,
        2);
    return canvas.finish("Chain " + chain.name(), width, height);
  }

  private static void draw(
      Canvas canvas, Problem problem, Latency.Part part, double x, double width) {
    Colour colour =
        switch (part.kind()) {
          case TASK_WAIT -> Colour.TASK_WAIT;
          case TASK_RESPONSE -> Colour.TASK;
          case MESSAGE_WAIT -> Colour.BUS_WAIT;
          case MESSAGE_RESPONSE -> Colour.BUS;
        };
    boolean task = colour == Colour.TASK || colour == Colour.TASK_WAIT;
    boolean wait = colour == Colour.TASK_WAIT || colour == Colour.BUS_WAIT;
    String name =
        task
            ? problem.tasks().get(part.element()).name()
            : problem.messages().get(part.element()).name();
    boolean let = task && problem.tasks().get(part.element()).execution().let();
    String meaning =
        (task ? "" : " on " + problem.buses().get(part.bus()).name())
            + (wait ? ": period " : let ? ": publishes after " : ": response ");
    canvas.fill(x, TOP, width, BAR, colour);
    if (width >= Math.min(70, Font.SMALL.width(name) + 4)) {
      canvas.text(
          x + width / 2,
          TOP + BAR / 2,
          name,
          Anchor.MIDDLE,
          Font.SMALL,
          wait ? Colour.TEXT : Colour.BACKGROUND,
          width - 4);
    }
    canvas.hotspot(
        x,
        TOP,
        width,
        BAR,
        new Element(task ? Element.Kind.TASK : Element.Kind.MESSAGE, part.element()),
        name + meaning + Figures.time(problem, part.time()));
  }
}
