package org.allot.design.edits;

import java.util.List;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Apart;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Caveat;
import org.allot.model.dsp.Chain;
import org.allot.model.dsp.Declaration;
import org.allot.model.dsp.DifferentCores;
import org.allot.model.dsp.DifferentEcus;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Reserve;
import org.allot.model.dsp.SameCore;
import org.allot.model.dsp.SameEcu;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.dsp.Together;
import org.allot.model.edit.Naming;
import org.eclipse.emf.ecore.EClass;

/** Puts a new declaration where a reader of the text would look for it. */
final class DeclarationOrder {
  private static final List<Class<? extends Declaration>> ORDER =
      List.of(
          Reserve.class,
          Caveat.class,
          EcuType.class,
          Subsystem.class,
          Bus.class,
          Frame.class,
          Task.class,
          Message.class,
          Chain.class,
          Together.class,
          Apart.class,
          SameEcu.class,
          DifferentEcus.class,
          SameCore.class,
          DifferentCores.class,
          Allocation.class);

  private DeclarationOrder() {}

  /** After the last of its kind, or else after the last of the nearest kind that comes earlier. */
  static <T extends Declaration> T add(SystemModel system, T declaration) {
    List<Declaration> all = system.getDeclarations();
    int position = 0;
    int nearest = 0;
    for (int i = 0; i < all.size(); i++) {
      int rank = rank(all.get(i));
      if (rank >= nearest && rank <= rank(declaration)) {
        nearest = rank;
        position = i + 1;
      }
    }
    all.add(position, declaration);
    return declaration;
  }

  /** Adds it under a fresh name made of its class's. */
  static <T extends Declaration & Named> T addNamed(SystemModel system, T declaration) {
    EClass kind = declaration.eClass();
    declaration.setName(Naming.fresh(system, kind, kind.getName()));
    return add(system, declaration);
  }

  private static int rank(Declaration declaration) {
    int rank = 0;
    while (!ORDER.get(rank).isInstance(declaration)) {
      rank++;
    }
    return rank;
  }
}
