package org.allot.model.translation;

import java.util.List;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.timing.analysis.Analysis;
import org.allot.timing.problem.Allocation;

/**
 * An allocation of the model, analysed. What names something that no longer exists is left out.
 *
 * @param ecus the elements of {@code allocation().ecus()}, in that order
 * @param intact whether nothing had to be left out, and every ECU has a name of its own
 */
public record StoredAllocation(
    org.allot.model.dsp.Allocation element,
    List<AllocatedEcu> ecus,
    Analysis analysis,
    boolean intact) {
  public StoredAllocation {
    ecus = List.copyOf(ecus);
  }

  public String name() {
    return element.getName();
  }

  public Allocation allocation() {
    return analysis.allocation();
  }

  /** Whether it is intact, complete and obeys every rule. */
  public boolean isValid() {
    return intact && analysis.isValid();
  }
}
