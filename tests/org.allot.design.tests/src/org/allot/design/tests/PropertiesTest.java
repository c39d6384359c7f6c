package org.allot.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.allot.design.text.ModelText;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.TaskGroup;
import org.allot.model.edit.DspItemProviderAdapterFactory;
import org.allot.model.edit.Field;
import org.allot.model.edit.Lookup;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.ResourceLocator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.IItemLabelProvider;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PropertiesTest {
  private final DspItemProviderAdapterFactory factory = new DspItemProviderAdapterFactory();
  private final AdapterFactoryItemDelegator view = new AdapterFactoryItemDelegator(factory);

  @Test
  void everyFeatureOfEveryClassHasARowAndEveryClassAnIcon() throws IOException {
    for (EClassifier classifier : DspPackage.eINSTANCE.getEClassifiers()) {
      if (classifier instanceof EClass kind && !kind.isAbstract()) {
        EObject element = EcoreUtil.create(kind);
        for (EStructuralFeature feature : kind.getEAllStructuralFeatures()) {
          if (!(feature instanceof EReference reference && reference.isContainment())) {
            assertTrue(
                view.getPropertyDescriptor(element, feature.getName()).canSetProperty(element));
          }
        }
        try (InputStream icon = new URL(view.getImage(element).toString()).openStream()) {
          assertEquals("PNG", new String(icon.readNBytes(4), 1, 3, StandardCharsets.US_ASCII));
        }
      }
    }
  }

  /** "Validate diagram" fails without them. */
  @Test
  void namesTheMetamodelByTheKeysOfGmf() {
    ResourceLocator names =
        (ResourceLocator)
            factory.adapt(DspFactory.eINSTANCE.createTask(), IItemLabelProvider.class);
    assertEquals("Task group", names.getString("_UI_TaskGroup_type"));
    assertEquals("Bit rate", names.getString("_UI_Bus_bitRate_feature"));
    assertEquals("Type", names.getString("_UI_TypeCount_type_feature"));
    assertEquals("Token ring", names.getString("_UI_BusKind_tokenRing_literal"));
  }

  @Test
  void anEditIsOneUndoableCommand(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    EditingDomain domain = new AdapterFactoryEditingDomain(factory, new BasicCommandStack());
    domain.getResourceSet().getResources().add(sample.resource);
    ExistingEcu camera = sample.get(ExistingEcu.class, "Camera");
    view.getPropertyDescriptor(camera, "name").setPropertyValue(camera, "Eye");
    sample.assertSavedWith("Camera", "Eye");
    domain.getCommandStack().undo();
    sample.assertSavedWith();
  }

  @Test
  void saysWhyATextDoesNotFit(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    Task plan = sample.task("Plan");
    EcuType small = sample.get(EcuType.class, "Small");
    assertEquals("The name 'Lanes' is taken", complaint(plan, "name", "Lanes"));
    assertEquals("'period' needs a value", complaint(plan, "period", " "));
    assertEquals("'2,5ms' has a decimal comma; write 2.5ms", complaint(plan, "wcet", "2,5ms"));
    assertEquals("There is no ECU type 'Big'", complaint(plan, "wcet", "Big: 1ms"));
    assertEquals("A value is missing", complaint(plan, "memory", "Small:"));
    assertEquals("'-1' is not a whole number of zero or more", complaint(small, "cores", "-1"));
    assertEquals("9".repeat(20) + " is too large", complaint(small, "cores", "9".repeat(20)));
    assertNull(complaint(plan, "notOn", "Rear, Camera"));
  }

  @Test
  void everyValueIsReadAsItIsShown(@TempDir Path folder) throws IOException {
    for (String text :
        List.of(Sample.TEXT, Sample.VEHICLE + "caveat \"No \\\"sleep\\\", no wake-up\"\n")) {
      Sample sample = new Sample(folder, text);
      for (EObject element : Lookup.all(sample.system(), EObject.class)) {
        for (IItemPropertyDescriptor row : view.getPropertyDescriptors(element)) {
          Field field = Field.of(element, row.getId(element));
          String shown = field.text();
          if (!shown.isEmpty() && field.feature() != DspPackage.Literals.NAMED__NAME) {
            field.choices().ifPresent(choices -> assertTrue(choices.contains(shown), shown));
            element.eUnset(field.feature());
            field.change(shown).run();
            assertEquals(shown, field.text());
          }
        }
      }
      assertTrue(EcoreUtil.equals(ModelText.read("", text), sample.system()), sample.save());
    }
  }

  @Test
  void valuesAreSpeltAsInTheText(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.VEHICLE);
    Bus comfort = sample.get(Bus.class, "Comfort");
    assertEquals("125k", Field.of(comfort, "bitRate").text());
    assertEquals("70%", Field.of(comfort, "maxLoad").text());
    assertEquals("", Field.of(sample.get(EcuType.class, "Zone"), "scheduler").text());
    assertEquals(
        "differentCores Torque, Map", view.getText(Lookup.all(comfort, TaskGroup.class).get(0)));
    assertEquals("'on' is neither yes nor no", complaint(sample.task("Lamp"), "let", "on"));
    assertEquals("The name 'Gear' is taken", complaint(sample.task("Lamp"), "name", "Gear"));

    Field.of(sample.task("Lamp"), "let").change("no").run();
    Field.of(comfort, "kind").change("tokenRing").run();
    sample.assertSavedWith(
        " let }", " }", "can Comfort", "tokenRing Comfort", " bitRate 125k maxLoad 70%", "");
  }

  private @Nullable String complaint(EObject element, String feature, String text) {
    return ((IItemPropertyDescriptor.ValueHandlerProvider)
            view.getPropertyDescriptor(element, feature))
        .getValueHandler(element)
        .isValid(text);
  }
}
