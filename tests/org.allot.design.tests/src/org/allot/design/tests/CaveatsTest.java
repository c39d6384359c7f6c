package org.allot.design.tests;

import static org.allot.design.tests.Sample.plain;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.allot.design.edits.TermEdits;
import org.allot.design.services.AllocationServices;
import org.allot.design.services.ElementServices;
import org.allot.design.services.PlacementServices;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.Refusal;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaveatsTest {
  private final AllocationServices shown = new AllocationServices();

  @Test
  void aCaveatQualifiesTheVerdict(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.VEHICLE);
    SystemModel system = sample.system();
    assertTrue(shown.headline(system).endsWith("every deadline holds"));

    EObject caveat = new PlacementServices().addCaveat(system);
    new ElementServices().edit(caveat, "text", "The \"limp home\" mode is left out");
    assertEquals(
        "Optimized|cost 59.00|3 ECUs|holds in the model, with 1 caveat",
        plain(shown.headline(system)));
    assertEquals("The \"limp home\" mode is left out", shown.caveatLabel(system, caveat));
    assertTrue(sample.save().contains("caveat \"The \\\"limp home\\\" mode is left out\"\n"));
  }

  @Test
  void soDoesALackOfIdentifiers(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.VEHICLE.replace("0x200", "0x101"));
    assertTrue(shown.headline(sample.system()).endsWith("with 1 caveat"));
    assertEquals(List.of(sample.get(Message.class, "Press")), shown.crowded(sample.system()));
    assertEquals("Reserve and caveats", shown.termsTitle(sample.system()));
  }

  @Test
  void theReserveCountsAtOnce(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    EObject reserve = TermEdits.addReserve(sample.system());
    assertEquals("holds", shown.verdict(sample.system(), sample.task("Detect")));
    new ElementServices().edit(sample.task("Detect"), "deadline", "4ms");
    new ElementServices().edit(reserve, "percent", "61%");
    assertEquals("broken", shown.verdict(sample.system(), sample.task("Detect")));
    assertThrows(Refusal.class, () -> TermEdits.addReserve(sample.system()));
  }
}
