package org.allot.report.picture;

import java.util.Optional;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Region;
import org.allot.model.NameIndex;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.SystemModel;
import org.allot.model.translation.StoredAllocation;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;

/**
 * What a part of a picture shows. The index is into the problem, for an ECU into the allocation.
 */
public record Element(Kind kind, int index) {

  /** The lists that an index can refer to. */
  public enum Kind {
    SUBSYSTEM,
    ECU,
    TASK,
    MESSAGE,
    CHAIN,
    BUS,
    FRAME,
    /** Of a front. No text declares it. */
    POINT
  }

  /**
   * Where a text declares the element of the pictured analysis. It is found by name, so the text
   * may have been edited since. An ECU that the text does not know leads to its subsystem.
   */
  public Optional<Region> regionIn(DspDocument document, Analysis pictured) {
    return document
        .model()
        .flatMap(model -> find(model, document, pictured))
        .map(document::nameRegion);
  }

  private Optional<EObject> find(SystemModel model, DspDocument document, Analysis pictured) {
    Problem problem = pictured.problem();
    return switch (kind) {
      case SUBSYSTEM ->
          named(model, DspPackage.Literals.SUBSYSTEM, problem.subsystems().get(index).name());
      case TASK -> named(model, DspPackage.Literals.TASK, problem.tasks().get(index).name());
      case MESSAGE ->
          named(model, DspPackage.Literals.MESSAGE, problem.messages().get(index).name());
      case CHAIN -> named(model, DspPackage.Literals.CHAIN, problem.chains().get(index).name());
      case BUS -> named(model, DspPackage.Literals.BUS, problem.buses().get(index).name());
      case FRAME -> named(model, DspPackage.Literals.FRAME, problem.frames().get(index).name());
      case POINT -> Optional.empty();
      case ECU -> {
        Ecu ecu = pictured.allocation().ecus().get(index);
        yield allocated(document, ecu)
            .or(() -> named(model, DspPackage.Literals.EXISTING_ECU, ecu.name()))
            .or(() -> new Element(Kind.SUBSYSTEM, ecu.subsystem()).find(model, document, pictured));
      }
    };
  }

  private static Optional<EObject> allocated(DspDocument document, Ecu ecu) {
    for (StoredAllocation stored : document.allocations()) {
      int position = stored.allocation().ecus().indexOf(ecu);
      if (position >= 0) {
        return Optional.of(stored.ecus().get(position));
      }
    }
    return Optional.empty();
  }

  private static Optional<EObject> named(SystemModel model, EClass type, String name) {
    return new NameIndex(model).find(type, name).map(element -> element);
  }
}
