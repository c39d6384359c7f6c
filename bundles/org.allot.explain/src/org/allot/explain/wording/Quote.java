package org.allot.explain.wording;

import org.allot.dsl.DspDocument;
import org.allot.dsl.Region;
import org.allot.explain.statements.Statement;
import org.allot.model.Elements;
import org.allot.model.dsp.DspPackage.Literals;
import org.allot.model.dsp.Named;
import org.allot.model.translation.Translation;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A statement where the text has it.
 *
 * @param text "`on Camera` of task Detect"
 * @param absence "without `on Camera` of task Detect"
 */
public record Quote(Region region, String text, String absence) {

  private static final int LONGEST = 100;

  /** The document must have a problem, and the statement be one of it. */
  public static Quote of(DspDocument document, Statement statement) {
    Translation model = document.translation().orElseThrow();
    int index = statement.index();
    return switch (statement.kind()) {
      case MAX_ECUS -> maxEcus(document, model.subsystems().get(index));
      case MEMORY -> entry(document, model.ecuTypes().get(index), Literals.ECU_TYPE__MEMORY);
      case COUNT -> part(document, model.subsystems().get(index).getCounts().get(statement.part()));
      case ECU_TYPES -> {
        EObject ecu = model.subsystems().get(index).getEcus().get(statement.part());
        yield plain(
            document.region(ecu, Literals.EXISTING_ECU__TYPES),
            "the types in " + cite(document, document.region(ecu)));
      }
      case EXISTING_ECU -> {
        Quote ecu =
            declaration(document, model.subsystems().get(index).getEcus().get(statement.part()));
        yield new Quote(ecu.region, ecu.text, "with " + ecu.text + " optional");
      }
      case BUS -> bus(document, model);
      case CHAIN -> entry(document, model.chains().get(index), Literals.CHAIN__DEADLINE);
      case SLOTS -> entry(document, model.messages().get(index), Literals.MESSAGE__SLOTS);
      case NOT_SLOTS -> entry(document, model.messages().get(index), Literals.MESSAGE__NOT_SLOTS);
      case MESSAGE_DEADLINE ->
          entry(document, model.messages().get(index), Literals.MESSAGE__DEADLINE);
      case MESSAGE -> declaration(document, model.messages().get(index));
      case TOGETHER ->
          whole(
              document,
              model.groups().stream()
                  .filter(org.allot.model.dsp.Together.class::isInstance)
                  .toList()
                  .get(index));
      case APART ->
          whole(
              document,
              model.groups().stream()
                  .filter(org.allot.model.dsp.Apart.class::isInstance)
                  .toList()
                  .get(index));
      case ON -> entry(document, model.tasks().get(index), Literals.TASK__ON);
      case NOT_ON -> entry(document, model.tasks().get(index), Literals.TASK__NOT_ON);
      case TASK_DEADLINE -> entry(document, model.tasks().get(index), Literals.TASK__DEADLINE);
      case TASK -> declaration(document, model.tasks().get(index));
    };
  }

  private static Quote maxEcus(DspDocument document, org.allot.model.dsp.Subsystem subsystem) {
    String name = Elements.describe(subsystem);
    String absence = "with any number of ECUs in " + name;
    if (subsystem.getMaxEcus() == null) {
      return new Quote(document.nameRegion(subsystem), name + " takes no new ECU", absence);
    }
    Quote stated = entry(document, subsystem, Literals.SUBSYSTEM__MAX_ECUS);
    return new Quote(stated.region, stated.text, absence);
  }

  private static Quote bus(DspDocument document, Translation model) {
    String absence = "with an ideal bus";
    return Elements.all(model.model(), org.allot.model.dsp.Bus.class).stream()
        .findFirst()
        .map(
            bus ->
                new Quote(document.nameRegion(bus), cite(document, document.region(bus)), absence))
        .orElseGet(
            () -> new Quote(document.nameRegion(model.model()), "the system has no bus", absence));
  }

  private static Quote declaration(DspDocument document, Named element) {
    return plain(document.nameRegion(element), Elements.describe(element));
  }

  private static Quote whole(DspDocument document, EObject element) {
    Region region = document.region(element);
    return plain(region, cite(document, region));
  }

  private static Quote part(DspDocument document, EObject element) {
    Region region = document.region(element);
    return plain(region, cite(document, region) + " of " + Elements.describe(element.eContainer()));
  }

  private static Quote entry(DspDocument document, EObject owner, EStructuralFeature feature) {
    Region region = document.entryRegion(owner, feature);
    return plain(region, cite(document, region) + " of " + Elements.describe(owner));
  }

  private static Quote plain(Region region, String text) {
    return new Quote(region, text, "without " + text);
  }

  private static String cite(DspDocument document, Region region) {
    String line = document.text().substring(region.offset(), region.end()).replaceAll("\\s+", " ");
    boolean fits = line.codePointCount(0, line.length()) <= LONGEST;
    return "`"
        + (fits ? line : line.substring(0, line.offsetByCodePoints(0, LONGEST)) + " ...")
        + "`";
  }
}
