package org.allot.report.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.allot.dsl.DspDocument;
import org.allot.optimizer.Options;
import org.allot.report.drawing.FrontPicture;
import org.allot.report.picture.Element;
import org.allot.report.picture.Hotspot;
import org.allot.report.picture.Picture;
import org.allot.report.picture.Shape;
import org.allot.tradeoff.Front;
import org.allot.tradeoff.Tradeoff;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

class FrontPageTest {
  private static final DspDocument DOCUMENT =
      DspDocument.parse(
          """
          system S timeUnit us ecuType "<K>" { cost 2.50 } subsystem Z { maxEcus 2 }
          task A { period 1000 wcet 600 } task B { period 1000 wcet 200 }
          allocation Old { ecu L in Z : "<K>" { A } ecu R in Z : "<K>" { B } }
          """);

  /** From nothing known to all proven. */
  private static List<Front> stages(boolean overMoves) {
    List<Front> stages = new ArrayList<>();
    Options options = Options.defaults().withThreads(1);
    if (overMoves) {
      Tradeoff.overMoves(
          DOCUMENT, DOCUMENT.allocations().get(0), options, stages::add, () -> false);
    } else {
      Tradeoff.overReserve(
          DOCUMENT, options.withPhases(true, true, false), stages::add, () -> false);
    }
    return stages;
  }

  private static Front last(List<Front> stages) {
    return stages.get(stages.size() - 1);
  }

  @Test
  void eachPointCanBeHitAtEveryStageAndWidth() {
    for (boolean overMoves : new boolean[] {false, true}) {
      for (Front front : stages(overMoves)) {
        for (double width : new double[] {0, 300, 900}) {
          Picture picture = FrontPicture.of(front, width, 200);
          assertEquals(front.points().size(), picture.hotspots().size());
          for (Hotspot spot : picture.hotspots()) {
            Element hit = picture.at(spot.x() + 10, spot.y() + 10).orElseThrow().element();
            assertEquals(new Element(Element.Kind.POINT, picture.hotspots().indexOf(spot)), hit);
            assertTrue(spot.x() >= 0 && spot.x() + spot.width() <= picture.width());
            assertTrue(spot.y() >= 0 && spot.y() + spot.height() <= picture.height());
          }
        }
      }
    }
  }

  @Test
  void costRisesWithTheReserveAndFallsWithTheMoves() {
    List<Hotspot> reserve = FrontPicture.of(last(stages(false)), 600, 300).hotspots();
    assertTrue(reserve.get(0).x() < reserve.get(1).x() && reserve.get(0).y() > reserve.get(1).y());
    assertEquals("Cost 5.00 affords 66 % · 2 <K> · proven", reserve.get(1).tooltip());
    List<Hotspot> moves = FrontPicture.of(last(stages(true)), 600, 300).hotspots();
    assertTrue(moves.get(0).x() > moves.get(1).x() && moves.get(0).y() > moves.get(1).y());
  }

  @Test
  void onlyAnOpenFrontHasItsBoundDrawn() {
    List<Front> stages = stages(false);
    assertTrue(hasDashes(FrontPicture.of(stages.get(1), 600, 300)));
    assertFalse(hasDashes(FrontPicture.of(last(stages), 600, 300)));
  }

  private static boolean hasDashes(Picture picture) {
    return picture.shapes().stream()
        .anyMatch(
            shape -> shape instanceof Shape.Line line && line.dashed() && line.points().size() > 2);
  }

  @Test
  void thePageIsWellFormedAndClaimsAProofOnlyAtTheEnd()
      throws IOException, SAXException, ParserConfigurationException {
    List<Front> stages = stages(false);
    List<String> headlines = new ArrayList<>();
    for (Front front : List.of(stages.get(0), stages.get(1), last(stages), last(stages(true)))) {
      String page = FrontPage.render("s.dsp", front, LocalDate.EPOCH);
      headlines.add(
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(page)))
              .getElementsByTagName("strong")
              .item(0)
              .getTextContent());
    }
    assertEquals(
        List.of(
            "No answer",
            "1 point, 0 proven",
            "The whole front, 2 points",
            "The whole front, 2 points"),
        headlines);
  }
}
