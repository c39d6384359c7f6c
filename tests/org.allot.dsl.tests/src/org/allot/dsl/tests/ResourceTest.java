package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.allot.dsl.DspDocument;
import org.allot.dsl.DspLanguage;
import org.allot.dsl.printing.ModelPrinter;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.values.TimeValue;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.xtext.resource.IResourceFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The language through Xtext's and EMF's own interfaces. */
class ResourceTest {
  private static final Map<String, String> UTF_8 = Map.of(XtextResource.OPTION_ENCODING, "UTF-8");

  private static Resource load(Path folder, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("model.dsp"), text);
    Resource resource =
        DspLanguage.injector()
            .getInstance(IResourceFactory.class)
            .createResource(URI.createFileURI(file.toString()));
    resource.load(UTF_8);
    return resource;
  }

  @Test
  void savingChangesOnlyWhatWasEdited(@TempDir Path folder) throws IOException {
    Resource resource = load(folder, Texts.fixture("format-1.dsp"));
    ((Task) resource.getEObject("Task:task")).setPeriod(TimeValue.parse("30ms"));
    resource.save(UTF_8);
    assertEquals(
        Texts.fixture("format-1.dsp").replace("20000\u00b5s", "30ms"),
        Files.readString(folder.resolve("model.dsp")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "system S task A { period 1 ? wcet 2 } task B { period 3 }",
        "system S task A { period 1 period 2 }",
        "? no model"
      })
  void aTextWithASyntaxErrorIsNeverOverwritten(String text, @TempDir Path folder)
      throws IOException {
    Resource resource = load(folder, text);
    assertEquals(
        DspDocument.parse(text).diagnostics().get(0).message(),
        resource.getErrors().get(0).getMessage());
    assertThrows(IOException.class, () -> resource.save(UTF_8));
    assertEquals(text, Files.readString(folder.resolve("model.dsp")));
  }

  @Test
  void anAddressFindsItsElementAfterTheTextWasReordered(@TempDir Path folder) throws IOException {
    Resource before = load(folder, Texts.fixture("format-1.dsp"));
    Resource after =
        load(folder, Texts.fixture("format-1.dsp").replace("\ntogether", "task New together"));
    for (Iterator<EObject> elements = before.getAllContents(); elements.hasNext(); ) {
      EObject element = elements.next();
      EObject found = after.getEObject(before.getURIFragment(element));
      if (!(element instanceof SystemModel)) {
        assertEquals(ModelPrinter.print(element), ModelPrinter.print(found));
      }
    }
    // Diagrams store these.
    assertEquals(
        List.of("SystemModel", "Together:%C3%9Cberwachung,10ms+task", "Task:%C3%9Cberwachung"),
        Stream.generate(before.getAllContents()::next)
            .limit(3)
            .map(before::getURIFragment)
            .toList());
    assertInstanceOf(AllocatedEcu.class, before.getEObject("Allocation:By+hand/AllocatedEcu:New1"));
  }

  @Test
  void xtextAndEmfReportWhatTheDocumentDoes(@TempDir Path folder) throws IOException {
    String text =
        Texts.everything().replace("deadline 5ms", "deadline 11ms").replace("\ncaveat", "//");
    Resource resource = load(folder, text);
    List<String> expected = List.of(DspDocument.parse(text).diagnostics().get(0).message());
    assertEquals(
        expected,
        DspLanguage.injector()
            .getInstance(IResourceValidator.class)
            .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
            .stream()
            .map(issue -> issue.getMessage())
            .toList());
    assertEquals(
        expected,
        Diagnostician.INSTANCE.validate(resource.getContents().get(0)).getChildren().stream()
            .map(found -> found.getMessage())
            .toList());
  }
}
