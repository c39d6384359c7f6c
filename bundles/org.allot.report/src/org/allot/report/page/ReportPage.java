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
import org.allot.explain.room.Room;
import org.allot.report.Report;
import org.allot.timing.problem.Problem;

/** Puts the page together. */
public final class ReportPage {

  private ReportPage() {}

  /** The whole page, dated. */
  public static String render(Report report, LocalDate date) {
    List<Section> sections = sections(report);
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
    html.element("title", report.problem().name() + ": allocation report");
    html.raw("<style>\n" + Svg.style() + styleSheet() + "</style>\n</head>\n<body>\n");
    html.open("header")
        .element("p.kicker", "Allocation report")
        .element("h1", report.problem().name());
    String origin =
        report.stored().map(stored -> "allocation " + stored.name()).orElse("result of a search");
    html.element("p.note", report.file() + " · " + origin + " · made with Allot on " + date)
        .close("header");
    new Verdict(report).write(html);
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
    report
        .allocation()
        .ifPresent(
            analysis -> {
              Optional<Room> room =
                  report.isValid() ? Optional.of(Room.of(analysis)) : Optional.empty();
              Problem problem = analysis.problem();
              Structure structure = new Structure(analysis);
              Timing timing = new Timing(analysis, room);
              sections.add(new Section("Bill of hardware", structure::bill));
              sections.add(new Section("Architecture", structure::architecture));
              room.filter(any -> !problem.tasks().isEmpty())
                  .ifPresent(
                      known ->
                          sections.add(
                              new Section("Room", html -> RoomSection.write(html, known))));
              if (!problem.chains().isEmpty()) {
                sections.add(new Section("Chain budgets", timing::chains));
              }
              if (!problem.messages().isEmpty()) {
                sections.add(new Section("Bus schedule", timing::bus));
                sections.add(new Section("Task network", structure::network));
              }
              sections.add(new Section("ECU timelines", timing::ecus));
            });
    if (!report.runs().isEmpty()) {
      sections.add(new Section("Search", html -> SearchSection.write(html, report.runs())));
    }
    sections.add(new Section("Assumptions", html -> Assumptions.write(html, report.problem())));
    return sections;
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
