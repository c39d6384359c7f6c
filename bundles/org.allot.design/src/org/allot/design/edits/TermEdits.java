package org.allot.design.edits;

import java.util.HashSet;
import java.util.Set;
import org.allot.model.Elements;
import org.allot.model.dsp.Caveat;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.Reserve;
import org.allot.model.dsp.SystemModel;
import org.allot.model.edit.Refusal;

/** Adds the terms on which a verdict holds. */
public final class TermEdits {
  private static final int DEFAULT_RESERVE = 10;

  private TermEdits() {}

  public static Reserve addReserve(SystemModel system) {
    if (!Elements.all(system, Reserve.class).isEmpty()) {
      throw new Refusal("A model has one reserve; edit it with F2");
    }
    Reserve reserve = DspFactory.eINSTANCE.createReserve();
    reserve.setPercent(DEFAULT_RESERVE);
    return DeclarationOrder.add(system, reserve);
  }

  /** With a text of its own, since that is how its row finds it. */
  public static Caveat addCaveat(SystemModel system) {
    Set<String> taken = new HashSet<>();
    Elements.all(system, Caveat.class).forEach(other -> taken.add(other.getText()));
    Caveat caveat = DspFactory.eINSTANCE.createCaveat();
    caveat.setText("Something is not modelled");
    for (int number = 2; taken.contains(caveat.getText()); number++) {
      caveat.setText("Something is not modelled (" + number + ")");
    }
    return DeclarationOrder.add(system, caveat);
  }
}
