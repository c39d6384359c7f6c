package org.allot.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.allot.design.edits.ChainEdits;
import org.allot.design.edits.Removal;
import org.allot.design.edits.TaskEdits;
import org.allot.design.services.ElementServices;
import org.allot.design.services.NetworkServices;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.TaskGroup;
import org.allot.model.edit.Lookup;
import org.allot.model.edit.ModelChange;
import org.allot.model.edit.Refusal;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkTest {
  private final NetworkServices services = new NetworkServices();
  private final ElementServices elements = new ElementServices();

  @Test
  void editsChangeOnlyTheirOwnWords(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    elements.edit(sample.task("Detect"), "wcet", "Small: 2ms, Large: 900");
    elements.edit(sample.task("Plan"), "deadline", "15 ms");
    elements.edit(sample.task("Steer"), "name", "Turn");
    sample.assertSavedWith(
        "2.5ms",
        "2ms",
        "wcet 3ms }",
        "deadline 15 ms wcet 3ms }",
        "Steer ",
        "Turn ",
        "Steer\n",
        "Turn\n");
  }

  @Test
  void labelsShowUnitsAndDefaults(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    assertEquals("20 ms", elements.reading(sample.task("Steer"), "period", ""));
    assertEquals("20000", elements.spelling(sample.task("Steer"), "period"));
    assertEquals("20 ms", services.deadlineText(sample.task("Steer")));
    assertEquals("900 us \u2013 2.5 ms", services.wcetRange(sample.task("Detect")));
    assertTrue(services.isHop(sample.get(Message.class, "Lanes"), sample.task("Plan")));
    assertFalse(services.isHop(sample.get(Message.class, "Lanes"), sample.task("Steer")));
  }

  @Test
  void aBrokenConstraintIsShownUntilItIsMended(@TempDir Path folder) throws IOException {
    Task detect = new Sample(folder, Sample.TEXT).task("Detect");
    assertFalse(elements.hasErrors(detect));
    elements.edit(detect, "deadline", "0ms");
    assertTrue(elements.hasErrors(detect));
    elements.edit(detect, "deadline", null);
    assertFalse(elements.hasErrors(detect));
  }

  @Test
  void aChainFollowsTheMessagesBetweenPickedTasks(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    Task brake = (Task) services.addTask(sample.system());
    services.addMessage(sample.task("Steer"), brake);
    Chain chain = (Chain) services.addChainTo(sample.task("Plan"), sample.task("Steer"));
    services.extendChain(chain, brake);
    services.extendChain(chain, sample.task("Detect"));
    sample.assertSavedWith(
        "wcet 1ms }\n",
        "wcet 1ms }\ntask Task1 { period 10ms wcet 1ms }\n",
        "transmission 120 }\n",
        "transmission 120 }\nmessage Message1 from Steer to Task1 { transmission 100us }\n",
        "90ms }\n",
        "90ms }\nchain Chain1 { path Detect -> Lanes -> Plan -> Angle -> Steer -> Message1 -> Task1 deadline 120ms }\n");
    assertThrows(Refusal.class, () -> ChainEdits.add(List.of(brake, sample.task("Plan"))));
  }

  @Test
  void reconnectingMovesTheEndOfAChainButNeverTearsIt(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    Task other = TaskEdits.addTask(sample.system());
    Message lanes = sample.get(Message.class, "Lanes");
    Message angle = sample.get(Message.class, "Angle");
    assertThrows(Refusal.class, () -> TaskEdits.changeSender(angle, other));
    assertThrows(Refusal.class, () -> TaskEdits.changeReceiver(lanes, sample.task("Plan"), other));
    services.changeReceiver(angle, sample.task("Steer"), other);
    services.changeSender(lanes, TaskEdits.addTask(sample.system()));
    assertEquals(
        "Task2 -> Lanes -> Plan -> Angle -> Task1",
        elements.spelling(sample.get(Chain.class, "Steering"), "path"));
  }

  @Test
  void aDeletedTaskTakesWhatNeedsIt(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    elements.delete(sample.task("Steer"));
    String text = sample.save();
    for (String gone : List.of("Steer", "Angle", "chain", "apart")) {
      assertFalse(text.contains(gone), text);
    }
    assertTrue(text.contains("message Lanes from Detect to Plan { transmission 200"), text);
  }

  @Test
  void aGroupLivesWhileItHasTwoTasks(@TempDir Path folder) throws IOException {
    Sample sample = new Sample(folder, Sample.TEXT);
    TaskGroup group =
        (TaskGroup) services.addGroup(sample.task("Detect"), sample.task("Plan"), "Together");
    services.addMember(group, sample.task("Steer"));
    assertTrue(sample.save().contains("together Detect, Plan, Steer\n"));
    services.removeMember(group, sample.task("Plan"));
    services.removeMember(group, sample.task("Steer"));
    sample.assertSavedWith();
  }

  @Test
  void anyElementCanBeDeletedAndRestoredWithoutLosingAComment(@TempDir Path folder)
      throws IOException {
    for (String text : List.of(Sample.TEXT, Sample.VEHICLE)) {
      Sample sample = new Sample(folder, text);
      int count = Lookup.all(sample.system(), EObject.class).size();
      for (int i = 1; i < count; i++) {
        EObject element = Lookup.all(sample.system(), EObject.class).get(i);
        Command command = new ModelChange("Delete", element, () -> Removal.remove(element));
        assertTrue(command.canExecute());
        command.execute();
        assertNotEquals(text, sample.save());
        command.undo();
        sample.assertSavedWith();
      }
    }
  }
}
