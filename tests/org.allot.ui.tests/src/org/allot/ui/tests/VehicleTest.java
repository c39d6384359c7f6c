package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.allot.ui.Ids;
import org.allot.ui.Preferences;
import org.allot.ui.editor.DspEditor;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Caveats, cores, buses, frames and costs with decimals in the editor and the views. */
class VehicleTest extends WorkbenchCase {
  private static final String VEHICLE =
      """
      system Van
      caveat "The <b>watchdog</b> & its start are left out"
      ecuType Dual { cost 12.25 cores 2 maxLoad 90% }
      subsystem Cab { maxEcus 1 }
      subsystem Hub { maxEcus 1 }
      subsystem Bay { maxEcus 1 }
      bus can Fore { connects Cab, Hub bitRate 500k }
      bus can Aft { connects Hub, Bay bitRate 125k }
      frame Odometer on Fore { id 0x120 period 10ms size 8 }
      task Pedal { period 10ms wcet 6ms jitter 100us on Cab }
      task Dash { period 10ms wcet 6ms on Cab }
      task Lamp { period 20ms wcet 1ms on Bay }
      message Light from Pedal to Lamp { size 1 }
      """;

  @Test
  void aCaveatQualifiesEveryVerdict() throws CoreException {
    IFile file = model(VEHICLE);
    open(file);
    String caveat = "Caveat: The <b>watchdog</b> & its start are left out";
    User.awaitText("2: " + caveat, () -> problems(file));
    User.run(Ids.OPTIMIZE);
    awaitLabel("optimal with 1 caveat, cost 24.50 (proven for the model only");
    awaitLabel("holds in the model, with 1 caveat");
    awaitLabel(caveat.replace("&", "&&"));
    awaitNoLabel("every deadline holds");
    for (String word : List.of("Fore", "Aft", "core 2", "rank", "Odometer", "0x120")) {
      User.awaitText(word, WorkbenchCase::wordsInPictures);
    }
    User.run("org.allot.ui.showRoom");
    awaitLabel("is valid with 1 caveat");
    User.awaitText(
        "Cab1 2 cores, core 1 load 60.0 % of 90 %",
        () ->
            User.widgets(window(), Tree.class).stream()
                .filter(tree -> tree.getColumnCount() > 1)
                .flatMap(tree -> rows(tree.getItems()))
                .toList());
  }

  private static Stream<String> rows(TreeItem[] items) {
    return Arrays.stream(items)
        .flatMap(
            item ->
                Stream.concat(
                    Stream.of(item.getText(0) + " " + item.getText(1)), rows(item.getItems())));
  }

  @Test
  void aBusWithFramesAloneIsJudgedAndNothingIsStored() throws CoreException {
    String bus =
        """
        system Bench
        bus can Line { bitRate 125k }
        frame Fast on Line { id 1 period 5ms size 8 }
        frame Slow on Line { id 2 period 50ms size 8 }
        """;
    DspEditor editor = open(model(bus));
    User.run(Ids.OPTIMIZE);
    awaitLabel("the bus holds");
    User.awaitText("Slow", WorkbenchCase::wordsInPictures);
    assertEquals(bus, text(editor));
    replace(editor, "period 50ms", "period 50ms deadline 1500us");
    awaitLabel("breaks a rule");
    User.run(Ids.OPTIMIZE);
    awaitLabel("the bus does not hold");
    awaitLabel("Slow");
  }

  @Test
  void aMethodOfTheThesisRefusesAtTheLineAndOffersAuto() throws CoreException {
    Preferences.store().setValue(Preferences.METHOD, "colgen-n");
    DspEditor editor = open(model(SMALL.replace("wcet 10ms", "wcet 10ms jitter 1ms")));
    User.run(Ids.OPTIMIZE);
    awaitLabel("Line 8: The method colgen-n cannot express");
    assertEquals(7, selection(editor).getStartLine());
    User.press(window(), "Use auto");
    awaitLabel("Stored as allocation Optimized");
    awaitNoLabel("Cannot optimize");
  }

  @ParameterizedTest
  @CsvSource({
    "caveat, declaration",
    "frame, declaration",
    "jitter, keyword",
    "connects, keyword",
    "12.25, number",
    "0x120, number",
    "500k, number",
    "Odometer, definition"
  })
  void theWordsHaveTheirColours(String word, String kind) throws CoreException {
    DspEditor editor = open(model(VEHICLE));
    Color expected = JFaceResources.getColorRegistry().get(Ids.BUNDLE + ".colour." + kind);
    int start = VEHICLE.indexOf(word);
    for (int offset : List.of(start, start + word.length() - 1)) {
      assertEquals(expected, widget(editor).getStyleRangeAtOffset(offset).foreground);
    }
  }
}
