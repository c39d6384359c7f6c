package org.allot.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.explain.wording.MethodRefusal;
import org.allot.optimizer.Method;
import org.allot.optimizer.Options;
import org.allot.optimizer.run.Optimizer;
import org.allot.timing.problem.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MethodRefusalTest {
  private static final String MODEL =
      """
      system S
      reserve 10%
      caveat "Start-up is left out"
      ecuType K { cost 1.5 speed 2 maxLoad 80% cores 1 scheduler fixedPriority }
      subsystem A { maxEcus 1 }
      subsystem B { maxEcus 1 }
      subsystem C { maxEcus 1 }
      task T { period 10ms wcet 1ms jitter 0 blocking 0 section 0 priority 0 }
      task U { period 10ms wcet 1ms }
      """;

  @Test
  void whatFoldsIntoTheInputOrChangesNothingIsTaken() {
    DspDocument document = DspDocument.parse(MODEL + "bus can N { connects A, B, C }");
    assertTrue(document.problem().isPresent());
    for (Method method : Method.values()) {
      assertEquals(Optional.empty(), MethodRefusal.of(document, method));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ecuType L { cost 1 cores 2 } | cores 2 | 'cores' of L
          ecuType L { cost 1 scheduler edf } | scheduler edf | 'scheduler edf' of L
          task V { period 9 wcet 1 deadline 10 } | deadline 10 | that the deadline of V exceeds its period
          task V { period 9 wcet 1 jitter 1 } | jitter 1 | 'jitter' of V
          task V { period 9 wcet 1 blocking 1 } | blocking 1 | 'blocking' of V
          task V { period 9 wcet 1 section 1 } | section 1 | 'section' of V
          task V { period 9 wcet 1 nonPreemptive } | nonPreemptive | 'nonPreemptive' of V
          task V { period 9 wcet 1 priority 1 } | priority 1 | 'priority' of V
          task V { period 9 wcet 1 let } | let | 'let' of V
          bus can N { connects A, B } | connects A, B | that N does not connect all subsystems
          bus can N { bitRate 500k } | bitRate 500k | 'bitRate' of N
          bus can N { maxLoad 50% } | maxLoad 50% | 'maxLoad' of N
          bus can N { connects A, B } bus can O { connects B, C } | O | a second bus, O
          message M from T to U { size 2 } | size 2 | 'size' of M
          sameEcu T, U | sameEcu T, U | 'sameEcu'
          differentEcus T, U | differentEcus T, U | 'differentEcus'
          sameCore T, U | sameCore T, U | 'sameCore'
          differentCores T, U | differentCores T, U | 'differentCores'
          """)
  void anyOtherEntryIsRefusedInItsPlace(String line, String entry, String subject) {
    DspDocument document = DspDocument.parse(MODEL + line);
    Problem problem = document.problem().orElseThrow();
    assertEquals(Optional.empty(), MethodRefusal.of(document, Method.AUTO));
    MethodRefusal refusal = MethodRefusal.of(document, Method.TWO_TIER).orElseThrow();
    assertEquals(10, refusal.region().line());
    assertEquals(
        entry, document.text().substring(refusal.region().offset(), refusal.region().end()));
    assertEquals(
        "The method two-tier cannot express " + subject + "; use the method auto",
        refusal.message());
    Options options = Options.defaults().withMethod(Method.COLGEN_N);
    assertThrows(IllegalArgumentException.class, () -> Optimizer.optimize(problem, options));
  }
}
