package org.allot.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.allot.explain.statements.Statement;
import org.allot.explain.statements.Statement.Kind;
import org.allot.model.dsp.DspPackage;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Test;

/** An entry that no statement covers stays in force unseen, and a conflict would not name it. */
class CoverageTest {
  /** They come and go with the statement that their element is. */
  private static final String PARTS =
      """
      Reserve.percent Subsystem.ecus Subsystem.counts TypeCount.type TypeCount.least TypeCount.most
      Bus.kind Bus.connects Bus.bitRate Bus.dataRate Bus.extended Bus.slots Bus.slotLength
      Frame.bus Frame.id Frame.period Frame.size Frame.extended Frame.classic
      Task.period Task.wcet Task.wcets Task.memory Task.memories
      PerType.type TypeWcet.time TypeMemory.size
      Message.sender Message.receivers Message.size Message.transmission Chain.path TaskGroup.tasks
      """;

  /** What the hardware offers, and what demands nothing. */
  private static final String NO_DEMANDS =
      """
      EcuType.cost EcuType.cores EcuType.speed EcuType.scheduler
      Named.name SystemModel.timeUnit SystemModel.declarations Caveat.text
      Allocation.ecus Allocation.sends Core.tasks Send.message Send.bus Send.after Send.slots
      AllocatedEcu.subsystem AllocatedEcu.type AllocatedEcu.tasks AllocatedEcu.moreCores
      """;

  @Test
  void eachEntryOfTheLanguageIsAStatementOrPartOfOneOrNoDemand() {
    Set<String> covered = new TreeSet<>(Set.of((PARTS + NO_DEMANDS).strip().split("\\s+")));
    Arrays.stream(Kind.values())
        .flatMap(kind -> Statement.of(kind, 0).entry().stream())
        .forEach(entry -> covered.add(name(entry)));
    assertEquals(
        DspPackage.eINSTANCE.getEClassifiers().stream()
            .filter(EClass.class::isInstance)
            .flatMap(type -> ((EClass) type).getEStructuralFeatures().stream())
            .map(CoverageTest::name)
            .collect(Collectors.toCollection(TreeSet::new)),
        covered);
  }

  private static String name(EStructuralFeature feature) {
    return feature.getEContainingClass().getName() + "." + feature.getName();
  }
}
