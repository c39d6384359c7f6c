package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.allot.dsl.DspFormatter;
import org.allot.dsl.printing.ModelPrinter;
import org.allot.model.Elements;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.Together;
import org.allot.model.values.MemoryValue;
import org.allot.model.values.TimeValue;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;

/** From an edited model back to text. */
class PrinterTest {
  private static final String TEXT =
      """
      system S
      // The fast one
      task A {
      \twcet 2.5 ms   // measured
      \tperiod 10ms
      }
      task "B" { period 1s wcet 1 } // slow
      task C { period 1s wcet 1 }
      together A,B,  C, Unknown
      """;

  private final SystemModel model = Texts.model(TEXT);
  private final List<Task> tasks = Elements.all(model, Task.class);

  @Test
  void aChangedValueChangesOnlyItself() {
    tasks.get(0).setWcet(TimeValue.parse("3ms"));
    assertEquals(TEXT.replace("2.5 ms", "3ms"), ModelPrinter.print(model));
  }

  @Test
  void aNewNameReachesEveryReference() {
    tasks.get(2).setName("4 x 4");
    assertEquals(TEXT.replace("C", "\"4 x 4\""), ModelPrinter.print(model));
  }

  @Test
  void aNewEntryFollowsTheLayoutOfItsBlock() {
    tasks.get(0).setDeadline(TimeValue.parse("8ms"));
    tasks.get(1).setMemory(MemoryValue.parse("1KiB"));
    assertEquals(
        TEXT.replace("10ms\n", "10ms\n\tdeadline 8ms\n").replace("} //", "memory 1KiB } //"),
        ModelPrinter.print(model));
  }

  @Test
  void aNewItemJoinsTheLineUnlessTheCommentIsAboutTheLastItem() {
    SystemModel lists =
        Texts.model("system S task C\ntogether A, B // all\ntogether A,\n  B // b\n");
    Elements.all(lists, Together.class)
        .forEach(group -> group.getTasks().addAll(Elements.all(lists, Task.class)));
    assertEquals(
        "system S task C\ntogether A, B, C // all\ntogether A,\n  B, // b\n  C\n",
        ModelPrinter.print(lists));
  }

  @Test
  void aDeletedElementLeavesItsComment() {
    EcoreUtil.delete(tasks.get(1));
    assertEquals(
        TEXT.replace("task \"B\" { period 1s wcet 1 } ", "").replace("B,", ""),
        ModelPrinter.print(model).replace("A, C", "A,  C"));
  }

  @Test
  void refusesWhatTheLanguageCannotSay() {
    Elements.all(model, Together.class).get(0).getTasks().clear();
    assertEquals(
        "The model cannot be written as text: together has no tasks",
        assertThrows(IllegalStateException.class, () -> ModelPrinter.print(model)).getMessage());
  }

  @Test
  void aModelWithoutATextIsPrintedFormatted() {
    String text = Texts.meaning(Texts.model(Texts.everything()));
    SystemModel original = Texts.model(Texts.everything());
    assertTrue(EcoreUtil.equals(original, Texts.model(text)), text);
    assertEquals(Optional.of(text), DspFormatter.format(text));
  }

  @Test
  void randomEditsAreReadBackAndLoseNoComment() {
    int printed = 0;
    for (int seed = 0; seed < 250; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      String text = Texts.scattered(Texts.everything(), random);
      SystemModel edited = Texts.model(text);
      assertEquals(text, ModelPrinter.print(edited), "seed " + seed);
      for (int edits = random.nextInt(1, 12); edits > 0; edits--) {
        edit(edited, random);
      }
      String after = ModelPrinter.print(edited);
      assertEquals(Texts.meaning(edited), Texts.meaning(Texts.model(after)), "seed " + seed);
      assertEquals(Texts.comments(text), Texts.comments(after), "seed " + seed);
      printed += after.equals(text) ? 0 : 1;
    }
    assertTrue(printed > 200, "only " + printed + " texts changed");
  }

  private static void edit(SystemModel root, SplittableRandom random) {
    List<EObject> elements = new ArrayList<>(Collections.nCopies(5, root));
    root.eAllContents().forEachRemaining(elements::add);
    EObject element = Texts.pick(elements, random);
    EStructuralFeature feature = Texts.pick(element.eClass().getEAllStructuralFeatures(), random);
    Object value = element.eGet(feature);
    if (value instanceof EList<?> list && !list.isEmpty()) {
      editList(element, feature, random);
    } else if (value instanceof String) {
      element.eSet(
          feature, Texts.pick(List.of("n", "1 ", "ms"), random) + random.nextLong(1L << 40));
    } else if (value != null && !feature.isRequired() && random.nextBoolean()) {
      element.eUnset(feature);
    } else if (value instanceof TimeValue || feature.getName().equals("deadline")) {
      element.eSet(feature, TimeValue.parse(Texts.pick(List.of("7", "1.5ms", "2 s"), random)));
    }
  }

  private static void editList(EObject owner, EStructuralFeature feature, SplittableRandom random) {
    @SuppressWarnings("unchecked")
    EList<Object> list = (EList<Object>) owner.eGet(feature);
    int at = random.nextInt(list.size());
    int choice = random.nextInt(3);
    if (choice == 0 && (list.size() > 1 || !feature.isRequired())) {
      list.remove(at);
    } else if (choice == 1 && list.get(at) instanceof EObject part && part.eContainer() == owner) {
      list.add(random.nextInt(list.size() + 1), EcoreUtil.copy(part));
    } else {
      list.move(random.nextInt(list.size()), at);
    }
  }
}
