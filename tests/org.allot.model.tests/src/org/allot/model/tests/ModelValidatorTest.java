package org.allot.model.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.allot.model.Elements;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.Together;
import org.allot.model.validation.Finding;
import org.allot.model.validation.Issue;
import org.allot.model.validation.ModelCheck;
import org.allot.model.validation.ModelValidator;
import org.allot.model.values.TimeValue;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Models that diagrams build and no text can say. The language's tests have a case per rule. */
class ModelValidatorTest {
  private static final DspFactory FACTORY = DspFactory.eINSTANCE;

  private final SystemModel model = FACTORY.createSystemModel();
  private final EcuType type = FACTORY.createEcuType();
  private final Subsystem subsystem = FACTORY.createSubsystem();
  private final Task task = FACTORY.createTask();

  @BeforeEach
  void buildAValidModel() {
    ModelValidator.register();
    model.setName("S");
    type.setName("K");
    type.setCost(BigDecimal.valueOf(1));
    subsystem.setName("F");
    subsystem.setMaxEcus(1);
    task.setName("T");
    task.setPeriod(TimeValue.parse("10ms"));
    task.setWcet(TimeValue.parse("1ms"));
    model.getDeclarations().addAll(List.of(type, subsystem, task));
  }

  private List<String> messages() {
    return Diagnostician.INSTANCE.validate(model).getChildren().stream()
        .map(Diagnostic::getMessage)
        .toList();
  }

  @Test
  void aDiagnosticLeadsToItsElementAndFeature() {
    assertEquals(List.of(), messages());
    task.setDeadline(TimeValue.parse("0ms"));
    Diagnostic found = Diagnostician.INSTANCE.validate(model).getChildren().get(0);
    assertEquals(Diagnostic.ERROR, found.getSeverity());
    assertEquals(List.of(task, DspPackage.Literals.TASK__DEADLINE), found.getData().subList(0, 2));
  }

  @Test
  void aWarningLeavesTheModelItsProblem() {
    Together group = FACTORY.createTogether();
    group.getTasks().add(task);
    model.getDeclarations().add(group);
    assertEquals(Diagnostic.WARNING, Diagnostician.INSTANCE.validate(model).getSeverity());
    assertTrue(ModelCheck.of(model).translation().isPresent());
  }

  @Test
  void aReferenceToARemovedElementIsUnknown() {
    Subsystem removed = FACTORY.createSubsystem();
    removed.setName("Roof");
    task.setOn(removed);
    assertEquals(List.of("There is no subsystem or existing ECU named Roof"), messages());
  }

  @Test
  void negativeNumbersAreOutOfRange() {
    type.setCost(BigDecimal.valueOf(-1));
    subsystem.setMaxEcus(-1);
    assertEquals(
        List.of(Issue.OUT_OF_RANGE, Issue.OUT_OF_RANGE),
        ModelCheck.of(model).findings().stream().map(Finding::issue).toList());
  }

  @Test
  void anElementWithNothingSetIsAnError() {
    var allocation = FACTORY.createAllocation();
    allocation.setName("A");
    for (EObject owner : List.of(model, subsystem, task, allocation)) {
      for (var slot : owner.eClass().getEAllContainments()) {
        for (var kind : DspPackage.eINSTANCE.getEClassifiers()) {
          if (kind instanceof EClass concrete
              && !concrete.isAbstract()
              && slot.getEReferenceType().isSuperTypeOf(concrete)) {
            owner.eSet(slot, withBlank(owner, slot, concrete));
            assertEquals(
                Diagnostic.ERROR,
                Diagnostician.INSTANCE.validate(model).getSeverity(),
                kind.getName());
            List<Object> parts = Elements.values(owner, slot);
            owner.eSet(slot, parts.subList(0, parts.size() - 1));
          }
        }
      }
      if (owner == task) {
        model.getDeclarations().add(allocation);
      }
    }
  }

  private static List<Object> withBlank(EObject owner, EReference slot, EClass kind) {
    List<Object> parts = new ArrayList<>(Elements.values(owner, slot));
    parts.add(EcoreUtil.create(kind));
    return parts;
  }

  @Test
  void theMetamodelIsDocumented() throws IOException {
    Path file = Path.of("../../bundles/org.allot.model/model/dsp.ecore").toAbsolutePath();
    Resource ecore =
        new EcoreResourceFactoryImpl().createResource(URI.createFileURI(file.toString()));
    ecore.load(Map.of());
    List<ENamedElement> elements = new ArrayList<>();
    for (Iterator<EObject> all = ecore.getAllContents(); all.hasNext(); ) {
      if (all.next() instanceof ENamedElement named && !(named instanceof EEnumLiteral)) {
        elements.add(named);
      }
    }
    assertTrue(elements.size() > DspPackage.eINSTANCE.getEClassifiers().size());
    elements.forEach(one -> assertNotNull(EcoreUtil.getDocumentation(one), one.getName()));
  }
}
