package org.allot.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.allot.design.edits.Optimization;
import org.allot.design.services.AllocationServices;
import org.allot.model.edit.Field;
import org.allot.model.edit.Refusal;
import org.allot.model.translation.Translation;
import org.allot.timing.problem.Allocation;
import org.eclipse.emf.common.command.Command;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample's own allocation stands in for the optimizer's result. */
class OptimizationTest {
  private static Allocation result(Translation input) {
    return input.allocations().get(0).allocation();
  }

  @Test
  void storesInOneStepThatUndoTakesBackToTheLetter(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    Translation input = Optimization.input(sample.system());
    Allocation result = result(input);
    String dearer = Sample.TEXT.replace("Rear : Small { Steer }", "Rear : Large { Steer } // mine");
    sample.type(dearer);

    Command store = Optimization.store(sample.system(), input.problem(), result).orElseThrow();
    store.execute();
    assertTrue(new AllocationServices().headline(sample.system()).contains("cost 28"));
    store.undo();
    assertEquals(dearer, sample.save());
  }

  @Test
  void keepsAnAllocationThatIsAsGood(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    Translation input = Optimization.input(sample.system());
    assertEquals(
        Optional.empty(), Optimization.store(sample.system(), input.problem(), result(input)));
  }

  @Test
  void refusesAResultForAModelThatHasChanged(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    Translation input = Optimization.input(sample.system());
    Allocation result = result(input);
    Field.of(sample.task("Plan"), "wcet").change("4ms").run();
    Refusal refusal =
        assertThrows(
            Refusal.class, () -> Optimization.store(sample.system(), input.problem(), result));
    assertTrue(refusal.reason().contains("changed during the run"), refusal.reason());
  }

  @Test
  void namesTheErrorsThatForbidARun(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT.replace("deadline 8 ms", "deadline 11 ms"));
    Refusal refusal = assertThrows(Refusal.class, () -> Optimization.input(sample.system()));
    assertTrue(refusal.reason().contains("Detect"), refusal.reason());
  }
}
