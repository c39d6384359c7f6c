package org.allot.design.sirius;

import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Named;
import org.allot.model.edit.Lookup;
import org.allot.model.wording.Figures;

/** The names of diagrams. A crowded tab shows some ten letters, so these tell the kind. */
public final class TabNames {
  private TabNames() {}

  /**
   * "Network: LaneAssist" for the label "Task network", or "Spare: LaneAssist" for an allocation.
   */
  public static String of(String label, Named subject) {
    String kind =
        subject instanceof Allocation
            ? subject.getName()
            : Figures.capitalized(label.substring(label.lastIndexOf(' ') + 1));
    return kind + ": " + Lookup.system(subject).getName();
  }

  /** What release 0.1 stored. A diagram that is still called so has not been named by its user. */
  static String ofFirstRelease(String label, Named subject) {
    return Lookup.system(subject).getName()
        + ": "
        + label
        + (subject instanceof Allocation ? " " + subject.getName() : "");
  }
}
