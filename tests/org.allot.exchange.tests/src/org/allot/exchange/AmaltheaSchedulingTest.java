package org.allot.exchange;

import static org.allot.exchange.Amalthea.call;
import static org.allot.exchange.Amalthea.ticks;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What keeps a task from its core: preemption, interrupts and semaphores. */
class AmaltheaSchedulingTest {
  private static final String TEN_MS = "<recurrence value='10' unit='ms'/>";
  private static final String POINT = "<items xsi:type='am:SchedulePoint'/>";
  private static final String LOCK =
      "<items xsi:type='am:SemaphoreAccess' access='request' semaphore='S?type=Semaphore'/>";
  private static final String UNLOCK = LOCK.replace("request", "release");
  private static final String CEILING = "priorityCeilingProtocol='true'";

  private final Path folder;

  AmaltheaSchedulingTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private static Amalthea task(String preemption, String items) {
    return new Amalthea()
        .task("A", "PeriodicStimulus", TEN_MS, "preemption='" + preemption + "'", items);
  }

  private static Amalthea sharing(String semaphore, String items) {
    return new Amalthea()
        .task("A", 10, items)
        .task("B", 10, ticks(1) + LOCK + ticks(2) + UNLOCK)
        .add("osModel", "<semaphores name='S' " + semaphore + "/>");
  }

  @Test
  void onlyInterruptsPreemptANonPreemptiveTask() {
    task("non_preemptive", ticks(5)).read(folder).assertHas("wcet Core: 5us nonPreemptive }");
    Imported interrupted = task("non_preemptive", ticks(5)).isr("Irq", 20, ticks(2)).read(folder);
    interrupted.assertHas("task A { period 10ms wcet Core: 5us section 5us }");
    interrupted.assertHas("task Irq { period 20ms wcet Core: 2us priority 1 }");
  }

  @Test
  void theLongestStretchBetweenSchedulePointsIsASection() {
    task("cooperative", ticks(5) + POINT + ticks(7) + call("R") + ticks(1))
        .runnable("R", ticks(4) + POINT + ticks(9))
        .read(folder)
        .assertHas("wcet Core: 26us section 11us }");
    task("cooperative", ticks(5) + ticks(7)).read(folder).assertHas("12us section 12us }");
  }

  @Test
  void aSchedulePointThatMayBeSkippedEndsNoStretch() {
    String branch = "<items xsi:type='am:Switch'><entries>" + POINT + "</entries></items>";
    task("cooperative", ticks(5) + branch + ticks(7)).read(folder).assertHas("section 12us }");
  }

  @Test
  void anUninterruptibleGroupIsASection() {
    String group = "<items xsi:type='am:Group' interruptible='false'>" + ticks(3) + "</items>";
    task("preemptive", ticks(5) + group).read(folder).assertHas("8us section 3us }");
  }

  @Test
  void timedAccessesAreLogicalExecutionTime() {
    String timed = Amalthea.access("write", "L").replace("/>", " implementation='timed'/>");
    task("preemptive", ticks(5) + timed).label("L", 1).read(folder).assertHas("5us let }");
  }

  @Test
  void aSemaphoreWithACeilingIsASectionOnOneCore() {
    Imported imported = sharing(CEILING, ticks(5) + LOCK + ticks(7) + UNLOCK).read(folder);
    imported.assertHas("12us section 7us }");
    imported.assertHas("3us section 2us }");
    imported.assertHas("sameCore A, B");
    assertEquals(List.of(), imported.problem().caveats());
  }

  @Test
  void stretchesThatOverlapBlockForTheWholeWcet() {
    String lockT = LOCK.replace("'S?", "'T?");
    String unlockT = UNLOCK.replace("'S?", "'T?");
    Function<String, Imported> withBoth =
        items ->
            sharing(CEILING, ticks(1) + items)
                .add("osModel", "<semaphores name='T' " + CEILING + "/>")
                .task("C", 10, lockT + ticks(1) + unlockT)
                .read(folder);
    String start = LOCK + ticks(10) + lockT + ticks(20);
    withBoth.apply(start + unlockT + ticks(30) + UNLOCK).assertHas("61us section 60us }");
    withBoth.apply(start + UNLOCK + ticks(30) + unlockT).assertHas("61us section 61us }");
    String group = "<items xsi:type='am:Group' interruptible='false'>%s</items>";
    withBoth
        .apply(group.formatted(ticks(10) + LOCK) + ticks(20) + UNLOCK)
        .assertHas("31us section 31us }");
    withBoth
        .apply(LOCK + group.formatted(ticks(10)) + ticks(20) + UNLOCK)
        .assertHas("31us section 30us }");
  }

  @Test
  void anyOtherSemaphoreIsACaveat() {
    String held = LOCK + ticks(7) + UNLOCK;
    sharing("", held).read(folder).assertCaveat("no priority ceiling");
    sharing(CEILING + " semaphoreType='Spinlock'", held)
        .read(folder)
        .assertCaveat("no priority ceiling");
    for (String odd : List.of(LOCK + ticks(7), ticks(7) + UNLOCK, LOCK + held)) {
      sharing(CEILING, odd).read(folder).assertCaveat("do not always alternate");
    }
    sharing(CEILING, held)
        .unit("C1", "")
        .scheduler("S0", "OSEK", "C0")
        .scheduler("S1", "OSEK", "C1")
        .map("A", "S0", 1)
        .map("B", "S1", 1)
        .read(folder)
        .assertCaveat("on different cores");
  }
}
