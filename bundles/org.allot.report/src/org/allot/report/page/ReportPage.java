package org.allot.report.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.allot.explain.room.Room;
import org.allot.model.wording.Figures;
import org.allot.model.wording.Verdict;
import org.allot.report.Report;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Problem;

/** Puts the page together. */
public final class ReportPage {

  private ReportPage() {}

  /** The whole page, dated. */
  public static String render(Report report, LocalDate date) {
    String kind = Verdict.isAboutBuses(report.problem()) ? "bus report" : "allocation report";
    String origin =
        report
            .stored()
            .map(stored -> "allocation " + stored.name())
            .orElse(Verdict.isAboutBuses(report.problem()) ? "frames alone" : "result of a search");
    return render(
        kind,
        report.problem().name(),
        report.file() + " · " + origin,
        date,
        new Summary(report)::write,
        sections(report));
  }

  /** Any page: the summary stands above the numbered sections. */
  static String render(
      String kind,
      String system,
      String source,
      LocalDate date,
      Consumer<Html> summary,
      List<Section> sections) {
    Html html = new Html();
    html.raw(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8"/>
        <meta name="generator" content="Allot"/>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'"/>
        """);
    html.element("title", system + ": " + kind);
    html.raw("<style>\n" + Svg.style() + styleSheet() + "</style>\n</head>\n<body>\n");
    html.open("header").element("p.kicker", Figures.capitalized(kind)).element("h1", system);
    html.element("p.note", source + " · made with Allot on " + date).close("header");
    summary.accept(html);
    html.open("nav");
    for (int i = 1; i <= sections.size(); i++) {
      html.raw(
          "<a href=\"#s"
              + i
              + "\">"
              + i
              + " "
              + Html.escape(sections.get(i - 1).title())
              + "</a>\n");
    }
    html.close("nav");
    for (int i = 1; i <= sections.size(); i++) {
      html.raw("<section id=\"s" + i + "\">").element("h2", i + " " + sections.get(i - 1).title());
      sections.get(i - 1).body().accept(html);
      html.close("section");
    }
    return html.raw("</body>\n</html>\n").toString();
  }

  /** Whether nothing is lost by writing there: no file, an empty one or an earlier report. */
  public static boolean mayReplace(Path page) throws IOException {
    if (!Files.isRegularFile(page)) {
      return !Files.exists(page);
    }
    try (InputStream content = Files.newInputStream(page)) {
      String start = new String(content.readNBytes(256), StandardCharsets.UTF_8);
      return start.isEmpty() || start.contains("<meta name=\"generator\" content=\"Allot\"/>");
    }
  }

  private static List<Section> sections(Report report) {
    List<Section> sections = new ArrayList<>();
    report.allocation().ifPresent(analysis -> describe(analysis, report.isValid(), sections));
    if (!report.runs().isEmpty()) {
      sections.add(new Section("Search", html -> SearchSection.write(html, report.runs())));
    }
    sections.add(new Section("Assumptions", html -> Assumptions.write(html, report.problem())));
    return sections;
  }

  private static void describe(Analysis analysis, boolean valid, List<Section> sections) {
    Problem problem = analysis.problem();
    Optional<Room> room =
        valid && !problem.tasks().isEmpty() ? Optional.of(Room.of(analysis)) : Optional.empty();
    StructureSections structure = new StructureSections(analysis);
    if (!Verdict.isAboutBuses(problem) || !analysis.allocation().ecus().isEmpty()) {
      sections.add(new Section("Bill of hardware", structure::bill));
      sections.add(new Section("Architecture", structure::architecture));
    }
    if (!problem.groups().isEmpty()) {
      sections.add(new Section("Groups", structure::groups));
    }
    room.ifPresent(
        known -> sections.add(new Section("Room", html -> RoomSection.write(html, known))));
    if (!problem.chains().isEmpty()) {
      sections.add(new Section("Chain budgets", html -> ChainSection.write(html, analysis)));
    }
    if (!problem.buses().isEmpty()) {
      sections.add(new Section("Bus schedules", html -> BusSection.write(html, analysis)));
    }
    if (!problem.messages().isEmpty()) {
      sections.add(new Section("Task network", structure::network));
    }
    if (!problem.tasks().isEmpty()) {
      sections.add(new Section("Timelines", html -> TimelineSection.write(html, analysis, room)));
    }
  }

  private static String styleSheet() {
    try (InputStream css = ReportPage.class.getResourceAsStream("page.css")) {
      return new String(
          Objects.requireNonNull(css, "page.css").readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
