package org.allot.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.CompletionException;
import org.allot.cli.command.Failure;
import org.allot.cli.command.Interruption;
import org.allot.cli.text.Streams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          optimise m.dsp                      | allot optimize
          optimize                            | FILE
          optimize --jsno m.dsp               | --jsno
          optimize --time-limit -1 m.dsp      | number of seconds
          optimize --time-limit NaN m.dsp     | number of seconds
          optimize --time-limit 1d m.dsp      | number of seconds
          optimize --gap 5 m.dsp              | 0.05 for 5 %
          optimize --threads 0 m.dsp          | whole number
          optimize --columns 1.5 m.dsp        | whole number
          optimize --method best m.dsp        | auto, colgen-l
          optimize --bound-only --write m.dsp | --write
          check --encoding klingon m.dsp      | no known encoding
          workbench                           | checkout
          """)
  void namesWhatIsWrongWithTheArguments(String arguments, String expected) {
    Run run = Run.allot((Object[]) arguments.split(" "));
    assertTrue(run.err().startsWith("allot: error: ") && run.err().contains(expected), run.err());
    assertEquals("", run.out());
    assertEquals(2, run.status());
  }

  @Test
  void showsTheCommandsWithoutArguments() {
    Run run = Run.allot();
    assertTrue(run.err().contains("optimize") && run.err().contains("format"), run.err());
    assertEquals(2, run.status());
  }

  @Test
  void helpsWithACommand() {
    Run run = Run.allot("optimize", "--help");
    assertTrue(run.out().contains("--time-limit"), run.out());
    assertEquals(0, run.status());
  }

  @Test
  void completesTheOptionsOfEveryCommand() {
    Run run = Run.allot("completion");
    assertTrue(run.out().contains("--bound-only") && run.out().contains("--room"), run.out());
    assertTrue(run.out().contains("(\"auto\" \"colgen-l\""), "methods as they are typed");
    assertEquals(0, run.status());
  }

  @Test
  void failsWhereItsOutputIsLost() {
    PrintWriter closed = new PrintWriter(new StringWriter());
    closed.close();
    Streams streams = new Streams(closed, new PrintWriter(new StringWriter()), false);
    assertEquals(4, new Main(streams, new Interruption()).run("--help"));
  }

  @Test
  void findsTheCauseOfAFailureAndPrintsNoTrace() {
    StringWriter err = new StringWriter();
    Failure failure =
        Failure.of(new CompletionException(new OutOfMemoryError()), new PrintWriter(err, true));
    assertEquals("out-of-memory", failure.note().code());
    assertFalse(failure.note().message().contains("Exception"));
    assertEquals(4, failure.status());
    assertEquals("", err.toString());
  }
}
