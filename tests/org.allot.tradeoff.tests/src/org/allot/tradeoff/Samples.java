package org.allot.tradeoff;

import org.allot.dsl.DspDocument;
import org.allot.dsl.text.TextEdit;
import org.allot.optimizer.Options;
import org.allot.optimizer.Result;
import org.allot.optimizer.run.Optimizer;
import org.allot.testing.RandomProblems;
import org.allot.timing.problem.Problem;

/** Models and calls that the tests share. */
final class Samples {
  static final Options OPTIONS = Options.defaults().withThreads(1);

  /** Four tasks of 20 %, 20 %, 25 % and 25 %: one ECU affords 11 %, two afford 100 %. */
  static final String RACK =
      """
      system Rack timeUnit us
      ecuType Board { cost 2.50 } // the only type
      subsystem Z { maxEcus 3 }
      task A { period 1000 wcet 200 } task B { period 1000 wcet 200 }
      task C { period 1000 wcet 250 } task D { period 1000 wcet 250 }
      """;

  private Samples() {}

  /** From each family in turn. */
  static Problem random(int seed) {
    return switch (seed % 5) {
      case 0 -> RandomProblems.rules(seed);
      case 1 -> RandomProblems.cores(seed);
      case 2 -> RandomProblems.all(seed);
      default -> RandomProblems.tiny(seed);
    };
  }

  static Front overReserve(DspDocument document) {
    return Tradeoff.overReserve(document, OPTIONS, front -> {}, () -> false);
  }

  /** From the first allocation of the document. */
  static Front overMoves(DspDocument document) {
    return Tradeoff.overMoves(
        document, document.allocations().get(0), OPTIONS, front -> {}, () -> false);
  }

  static Result optimize(DspDocument document) {
    return Optimizer.optimize(
        document.problem().orElseThrow(), OPTIONS, document.starts(), event -> {}, () -> false);
  }

  static DspDocument edited(DspDocument document, TextEdit edit) {
    return DspDocument.parse(edit.applyTo(document.text()));
  }
}
