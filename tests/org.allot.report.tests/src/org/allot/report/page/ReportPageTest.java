package org.allot.report.page;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.allot.dsl.DspDocument;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.SearchListener;
import org.allot.optimizer.run.Optimizer;
import org.allot.report.Report;
import org.allot.report.Trace;
import org.allot.testing.RandomProblems;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** The page is well-formed XML too, so it is read here with a strict parser. */
class ReportPageTest {
  private static final Options OPTIONS = Options.defaults().withThreads(1);

  private static final String MODEL =
      """
      system Brake timeUnit ms
      ecuType Small { cost 10 memory 100 }
      subsystem Front { maxEcus 2 ecu Pedal }
      subsystem Rear { ecu Wheel }
      bus tdma Link { slots 2 slotLength 1 }
      task Sense { period 10 wcet 2 on Front }
      task Log { period 20 wcet 9 on Front }
      task Act { period 10 wcet 3 on Rear }
      message Force from Sense to Act { transmission 1 }
      chain Stop { path Sense -> Force -> Act deadline 30 }
      allocation Plan {
        ecu Pedal in Front : Small { Sense, Log }
        ecu Wheel in Rear : Small { Act }
        send Force slots 1
      }
      """;

  @Test
  void aValidAllocationHasEverySection() {
    Document page = page(MODEL, OPTIONS);
    assertEquals(List.of("Schedulable and optimal"), texts(page, "strong"));
    assertEquals(
        List.of(
            "1 Bill of hardware",
            "2 Architecture",
            "3 Room",
            "4 Chain budgets",
            "5 Bus schedules",
            "6 Task network",
            "7 Timelines",
            "8 Assumptions"),
        texts(page, "h2"));
    assertEquals(List.of("20", "20", "0.0 %", "2", "3", "1", "1"), texts(page, "dd"));
    assertTrue(rows(page).contains("2|Log|20 ms|20 ms|9 ms|13 ms|7 ms|16 ms|task Log"));
    assertTrue(rows(page).contains("Act|Wheel|10 ms|3 ms|28 ms|2 ms"));
  }

  @Test
  void withoutAProofNothingIsCalledOptimal() {
    assertEquals(
        List.of("Schedulable, not proven optimal"),
        texts(page(MODEL, OPTIONS.withTimeLimit(Duration.ZERO)), "strong"));
  }

  @Test
  void aWastefulAllocationIsCalledSo() {
    Document page =
        page(MODEL.replace("Sense, Log }", "Sense } ecu Extra in Front : Small { Log }"), OPTIONS);
    assertEquals(List.of("Schedulable, but not the cheapest"), texts(page, "strong"));
    assertEquals(List.of("30", "20", "33.3 %"), texts(page, "dd").subList(0, 3));
  }

  @Test
  void aBrokenAllocationIsDrawnWithItsFaultsAndWithoutRoom() {
    for (List<String> change :
        List.of(
            List.of("Sense, Log", "Log, Sense"),
            List.of("Sense, Log", "Sense"),
            List.of("Sense, Log", "Sense, Log, Log, Act"),
            List.of("Sense, Log", "Sense, Log, Gone"),
            List.of("send Force slots 1", ""),
            List.of("send Force slots 1", "send Force slots 7"),
            List.of("send Force slots 1", "send Force"),
            List.of("wcet 2", "wcet 10"),
            List.of("bus tdma Link { slots 2 slotLength 1 }", ""))) {
      Document page = page(MODEL.replace(change.get(0), change.get(1)), OPTIONS);
      assertEquals(
          List.of("This allocation does not hold"), texts(page, "strong"), change.toString());
      assertEquals(2, texts(page, "ul").size(), "faults and assumptions");
      assertFalse(texts(page, "th").contains("Largest WCET"));
    }
  }

  @Test
  void caveatsComeFirstAndQualifyTheVerdict() {
    Document page = page(MODEL + "caveat \"No <b>watchdog\"", OPTIONS);
    assertEquals(List.of("Schedulable and optimal with 1 caveat"), texts(page, "strong"));
    assertEquals("No <b>watchdog", texts(page, "li").get(0));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          wcet 9     | wcet 9 jitter 1       | at most its jitter
          wcet 9     | wcet 9 blocking 1     | blocking covers
          wcet 9     | wcet 9 section 1      | held up once
          wcet 9     | wcet 9 deadline 30    | exceeds the period
          wcet 3     | wcet 3 let            | publishes its result
          memory 100 | scheduler edf         | Under EDF
          memory 100 | cores 2               | stays on one core
          memory 100 | maxLoad 90%           | maxLoad
          task Act   | reserve 1% task Act   | 1 % longer
          """)
  void anAssumptionIsListedOnlyWhereItApplies(String plain, String changed, String words) {
    assertFalse(texts(page(MODEL, OPTIONS), "li").toString().contains(words));
    Options noSearch = OPTIONS.withTimeLimit(Duration.ZERO);
    assertTrue(
        texts(page(MODEL.replace(plain, changed), noSearch), "li").toString().contains(words));
  }

  @Test
  void aBusAloneGetsItsOwnAnswer() {
    String bus =
        """
        system Traffic
        bus can Body { bitRate 500k }
        frame Slow on Body { id 0x20 period 10ms size 8 }
        frame Fast on Body { id 0x10 period 1ms size 8 }
        """;
    Document page = page(bus, OPTIONS);
    assertEquals(List.of("The bus holds"), texts(page, "strong"));
    assertEquals(List.of("1 Bus schedules", "2 Assumptions"), texts(page, "h2"));
    assertTrue(rows(page).contains("1|Fast|0x10|1 ms|270 us|1 ms|540 us|460 us"));
  }

  @Test
  void namesStayText() {
    String names = "\\b(Brake|Small|Front|Pedal|Rear|Wheel|Link|Sense|Log|Act|Force|Stop|Plan)\\b";
    Document page = page(MODEL.replaceAll(names, "\"<script>&'$1\""), OPTIONS);
    assertEquals(List.of("<script>&'Brake"), texts(page, "h1"));
    assertEquals(List.of(), texts(page, "script"));
    assertEquals(texts(page(MODEL, OPTIONS), "td").size(), texts(page, "td").size());
    assertTrue(texts(page, "text").contains("<script>&'Log"));
  }

  @Test
  void thePageRefersToNothingOutside() {
    String html = ReportPage.render(report(MODEL, OPTIONS), LocalDate.EPOCH);
    for (String reference : List.of("src=", "url(", "@import", "<link", "<script")) {
      assertFalse(html.contains(reference), reference);
    }
    assertFalse(html.replace("href=\"#", "").contains("href="));
  }

  @Test
  void everyRunHasItsChartAndSeveralAreCompared() {
    Problem problem = DspDocument.parse(MODEL).problem().orElseThrow();
    assertEquals(List.of("Progress of auto"), charts(searched(problem, Method.AUTO)));
    assertEquals(
        List.of(
            "Comparison, on a logarithmic time axis", "Progress of auto", "Progress of two-tier"),
        charts(searched(problem, Method.AUTO, Method.TWO_TIER)));
  }

  @Test
  void randomProblemsGetTheVerdictOfTheirSearch() {
    for (int seed = 0; seed < 60; seed++) {
      Report report =
          searched(
              seed % 2 == 0 ? RandomProblems.tiny(seed) : RandomProblems.awkward(seed),
              Method.AUTO);
      assertEquals(
          List.of(report.search().best().isPresent() ? "Schedulable and optimal" : "Infeasible"),
          texts(parse(report), "strong"));
    }
  }

  private static List<String> charts(Report report) {
    return texts(parse(report), "h3").stream()
        .filter(title -> title.matches("(Progress|Comparison).*"))
        .toList();
  }

  private static Report searched(Problem problem, Method... methods) {
    List<Report.Run> runs = new ArrayList<>();
    for (Method method : methods) {
      Trace trace = new Trace(problem, method);
      Result result =
          Optimizer.optimize(problem, OPTIONS.withMethod(method), List.of(), trace, () -> false);
      runs.add(new Report.Run(trace, result));
    }
    return new Report("model.dsp", problem, Optional.empty(), runs.get(0).result(), runs);
  }

  private static Report report(String model, Options options) {
    DspDocument document = DspDocument.parse(model);
    return Report.of(
        "<b>.dsp",
        document,
        document.translation().orElseThrow().preferredAllocation(),
        options,
        SearchListener.NONE,
        () -> false);
  }

  private static Document page(String model, Options options) {
    return parse(report(model, options));
  }

  private static Document parse(Report report) {
    String html = ReportPage.render(report, LocalDate.EPOCH);
    return assertDoesNotThrow(
        () ->
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(html))));
  }

  private static List<String> rows(Document page) {
    return texts(page, "tr").stream().map(row -> row.strip().replace('\n', '|')).toList();
  }

  private static List<String> texts(Document page, String tag) {
    NodeList nodes = page.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> nodes.item(i).getTextContent())
        .toList();
  }
}
