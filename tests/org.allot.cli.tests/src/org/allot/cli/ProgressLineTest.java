package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.Optional;
import org.allot.cli.text.ProgressLine;
import org.allot.cli.text.Streams;
import org.allot.dsl.DspDocument;
import org.allot.optimizer.Phase;
import org.allot.optimizer.SearchEvent;
import org.allot.timing.analysis.Analysis;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  @Test
  void showsTheLatestStateAndLeavesABlankLine() {
    Analysis best =
        DspDocument.parse(Models.PACKING + Models.WASTEFUL_ALLOCATION)
            .allocations()
            .get(0)
            .analysis();
    StringWriter screen = new StringWriter();
    PrintWriter writer = new PrintWriter(screen);
    try (ProgressLine line = new ProgressLine(new Streams(writer, writer, true), best.problem())) {
      line.on(
          new SearchEvent(
              SearchEvent.Kind.NODE, Phase.EXACT, Duration.ZERO, 3, 14, Optional.of(best)));
      line.redraw();
    }
    String[] drawings = screen.toString().split("\r");
    String shown = drawings[drawings.length - 2];
    assertTrue(shown.contains("exact  cost 21, lower bound 14, gap 33.3 %  3 nodes"), shown);
    assertEquals(" ".repeat(shown.length() + 2), drawings[drawings.length - 1]);
  }
}
