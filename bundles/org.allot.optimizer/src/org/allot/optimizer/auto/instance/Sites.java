package org.allot.optimizer.auto.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Problem;
import org.allot.timing.problem.Subsystem;

/** Where ECUs can stand: one site per existing ECU, and one per subsystem for all its new ECUs. */
public final class Sites {
  private final List<Site> sites = new ArrayList<>();
  private final int[] firstOfSubsystem;

  /**
   * A place for {@code room} ECUs; an existing ECU's place must be taken.
   *
   * @param existingEcu or {@link Ecu#NEW}
   * @param types those that are worth a choice
   * @param replacements by type: the one that takes its place here, or itself
   */
  public record Site(int subsystem, int existingEcu, int room, BitSet types, int[] replacements) {
    public boolean isExisting() {
      return existingEcu != Ecu.NEW;
    }
  }

  Sites(Problem problem, TypeDominance dominance) {
    firstOfSubsystem = new int[problem.subsystems().size() + 1];
    for (int s = 0; s < problem.subsystems().size(); s++) {
      Subsystem subsystem = problem.subsystems().get(s);
      BitSet permitted = new BitSet();
      for (int type = 0; type < problem.ecuTypes().size(); type++) {
        permitted.set(type, subsystem.mostOf(type) > 0);
      }
      int existing = subsystem.existingEcus().size();
      for (int e = 0; e < existing; e++) {
        BitSet types = new BitSet();
        for (int type : subsystem.existingEcus().get(e).types()) {
          types.set(type, permitted.get(type));
        }
        sites.add(site(problem, dominance, s, e, 1, types));
      }
      if (subsystem.maxEcus() > existing) {
        sites.add(site(problem, dominance, s, Ecu.NEW, subsystem.maxEcus() - existing, permitted));
      }
      firstOfSubsystem[s + 1] = sites.size();
    }
  }

  private static Site site(
      Problem problem,
      TypeDominance dominance,
      int subsystem,
      int ecu,
      int room,
      BitSet permitted) {
    int[] replacements = new int[problem.ecuTypes().size()];
    Arrays.setAll(
        replacements,
        type -> dominance.replacement(type, permitted, problem.subsystems().get(subsystem)));
    BitSet types = new BitSet();
    permitted.stream().filter(type -> replacements[type] == type).forEach(types::set);
    return new Site(subsystem, ecu, room, types, replacements);
  }

  public int count() {
    return sites.size();
  }

  public Site get(int site) {
    return sites.get(site);
  }

  /** A subsystem's sites run from here to the first of the next one. */
  public int firstOf(int subsystem) {
    return firstOfSubsystem[subsystem];
  }
}
