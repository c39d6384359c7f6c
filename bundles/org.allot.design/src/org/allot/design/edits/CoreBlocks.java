package org.allot.design.edits;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Core;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.Task;
import org.allot.model.edit.Refusal;
import org.allot.model.wording.Figures;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;

/**
 * The cores of an installed ECU. An element stands for each that has a block in the text: the ECU
 * itself for the first, and a {@link Core} for any other.
 */
public final class CoreBlocks {
  private CoreBlocks() {}

  public static List<EObject> blocks(AllocatedEcu ecu) {
    return Stream.<EObject>concat(Stream.of(ecu), ecu.getMoreCores().stream()).toList();
  }

  public static boolean isBlock(EObject element) {
    return element instanceof AllocatedEcu || element instanceof Core;
  }

  public static AllocatedEcu ecu(EObject block) {
    return (AllocatedEcu) (block instanceof Core ? block.eContainer() : block);
  }

  /** Counted from 0. */
  public static int index(EObject block) {
    return blocks(ecu(block)).indexOf(block);
  }

  /** The live list, highest priority first. */
  public static EList<Task> tasks(EObject block) {
    return block instanceof Core core ? core.getTasks() : ((AllocatedEcu) block).getTasks();
  }

  /** Those of its type, or more if it has more blocks. */
  public static int count(AllocatedEcu ecu) {
    Integer stated = ecu.getType().getCores();
    return Math.max(stated == null ? 1 : stated, ecu.getMoreCores().size() + 1);
  }

  public static Optional<EObject> holding(Allocation allocation, Task task) {
    return allocation.getEcus().stream()
        .flatMap(ecu -> blocks(ecu).stream())
        .filter(block -> tasks(block).contains(task))
        .findFirst();
  }

  /** The block of a core, which is added if need be, with those before it. */
  static EObject provide(AllocatedEcu ecu, int index) {
    if (index < 0 || index >= count(ecu)) {
      throw new Refusal(ecu.getName() + " has " + Figures.count(count(ecu), "core"));
    }
    while (ecu.getMoreCores().size() < index) {
      ecu.getMoreCores().add(DspFactory.eINSTANCE.createCore());
    }
    return blocks(ecu).get(index);
  }

  /** Drops the empty blocks at the end, which say nothing. */
  static void trim(AllocatedEcu ecu) {
    List<Core> more = ecu.getMoreCores();
    while (!more.isEmpty() && more.get(more.size() - 1).getTasks().isEmpty()) {
      more.remove(more.size() - 1);
    }
  }
}
