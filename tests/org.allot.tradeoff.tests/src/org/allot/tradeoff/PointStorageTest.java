package org.allot.tradeoff;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.model.translation.StoredAllocation;
import org.junit.jupiter.api.Test;

class PointStorageTest {
  private static final List<String> NAMES = List.of("Cost2_50_Reserve11", "Cost5_00_Reserve100");

  @Test
  void pointsAreAppendedOnce() {
    DspDocument document = DspDocument.parse(Samples.RACK.replace("\n", "\r\n"));
    PointStorage storage = storage(document);
    assertEquals(NAMES, storage.names());
    DspDocument stored = Samples.edited(document, storage.edit().orElseThrow());
    assertTrue(stored.text().startsWith(document.text()));
    assertFalse(stored.text().replace("\r\n", "").contains("\n"));
    assertEquals(
        NAMES,
        stored.allocations().stream()
            .filter(StoredAllocation::isValid)
            .map(StoredAllocation::name)
            .toList());
    assertEquals(new PointStorage(NAMES, Optional.empty()), storage(stored));
  }

  @Test
  void anAllocationOfTheSameNameIsNeverReplaced() {
    // It is valid and costs 5.00, but affords only 42 %.
    String own =
        "allocation Cost5_00_Reserve100 { ecu X in Z : Board { A } ecu Y in Z : Board { B, C, D } }";
    DspDocument document = DspDocument.parse(Samples.RACK + own);
    PointStorage storage = storage(document);
    assertEquals(List.of(NAMES.get(0), NAMES.get(1) + "_2"), storage.names());
    DspDocument stored = Samples.edited(document, storage.edit().orElseThrow());
    assertTrue(stored.text().startsWith(document.text()));
    assertEquals(Optional.empty(), storage(stored).edit());
  }

  private static PointStorage storage(DspDocument document) {
    Front front = Samples.overReserve(document);
    return PointStorage.of(document, front, front.points());
  }
}
