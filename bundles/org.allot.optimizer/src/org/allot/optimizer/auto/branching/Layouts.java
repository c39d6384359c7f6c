package org.allot.optimizer.auto.branching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Sites;
import org.allot.optimizer.auto.instance.WorkBudget;
import org.allot.timing.problem.Subsystem;

/**
 * Lists every way to put given ECUs on the sites, but only one of those that differ by an exchange
 * of interchangeable sites. It can pause whenever its effort runs out.
 */
final class Layouts {
  private static final int UNTRIED = -1;
  private static final int MOST_REMEMBERED = 1000;

  private final Instance instance;
  private final WorkBudget effort;
  private final int types;
  private final LayoutShapes shapes;
  private final Set<Map<List<Integer>, Integer>> seen = new HashSet<>();

  /** An earlier site that is interchangeable with this one, or -1. */
  private final int[] twins;

  /** From each site on: the room, and the ECUs that must stand there. */
  private final int[] roomFrom;

  private final int[] neededFrom;

  /** By site and type, in one row. */
  private final int[] chosen;

  private final int[] left;
  private int position;

  /** The sites and types of the ECUs of one layout. */
  record Layout(int[] sites, int[] types) {}

  Layouts(Instance instance, Symmetry symmetry, int[] counts, WorkBudget effort) {
    this.instance = instance;
    this.effort = effort;
    types = instance.types;
    twins = symmetry.twinOfSite;
    shapes = symmetry.shapes;
    left = counts.clone();
    int sites = instance.sites.count();
    chosen = Indices.filled(sites * types, UNTRIED);
    roomFrom = new int[sites + 1];
    neededFrom = new int[sites + 1];
    BitSet soleSites = new BitSet();
    for (int task = 0; task < instance.tasks; task++) {
      if (instance.sitesOf(task).cardinality() == 1) {
        soleSites.or(instance.sitesOf(task));
      }
    }
    for (int site = sites - 1; site >= 0; site--) {
      Sites.Site place = instance.sites.get(site);
      roomFrom[site] = roomFrom[site + 1] + place.room();
      neededFrom[site] = neededFrom[site + 1] + (place.isExisting() || soleSites.get(site) ? 1 : 0);
    }
  }

  boolean isDone() {
    return position < 0;
  }

  /** Empty if there is none left, or if the effort ran out. */
  Optional<Layout> next() {
    while (position >= 0 && effort.spend(4)) {
      if (position == chosen.length) {
        position--;
        if (Indices.sum(left) == 0 && neededFrom[0] <= Indices.sum(chosen) && subsystemsHold()) {
          Layout layout = layout();
          if (isNew(layout)) {
            return Optional.of(layout);
          }
        }
      } else if (!advance()) {
        position--;
      } else if (position % types < types - 1 || siteHolds(position / types)) {
        position++;
      }
    }
    return Optional.empty();
  }

  private boolean isNew(Layout layout) {
    if (!shapes.matter) {
      return true;
    }
    effort.spend(20L * layout.sites().length);
    Map<List<Integer>, Integer> shape = shapes.of(layout);
    return seen.size() < MOST_REMEMBERED ? seen.add(shape) : !seen.contains(shape);
  }

  /** Tries the next smaller number at the current position. */
  private boolean advance() {
    int site = position / types;
    int type = position % types;
    if (chosen[position] == UNTRIED) {
      Sites.Site place = instance.sites.get(site);
      chosen[position] =
          place.types().get(type) ? Math.min(left[type], place.room() - installed(site, type)) : 0;
      left[type] -= chosen[position];
      return true;
    }
    if (chosen[position]-- == 0) {
      return false;
    }
    left[type]++;
    return true;
  }

  private int installed(int site, int typesBelow) {
    int installed = 0;
    for (int type = 0; type < typesBelow; type++) {
      installed += chosen[site * types + type];
    }
    return installed;
  }

  private boolean siteHolds(int site) {
    int remaining = Indices.sum(left);
    if (remaining > roomFrom[site + 1]
        || remaining < neededFrom[site + 1]
        || installed(site, types) < neededFrom[site] - neededFrom[site + 1]) {
      return false;
    }
    int twin = twins[site];
    if (twin >= 0
        && Arrays.compare(
                chosen, site * types, (site + 1) * types, chosen, twin * types, (twin + 1) * types)
            > 0) {
      return false;
    }
    int subsystem = instance.sites.get(site).subsystem();
    return site + 1 < instance.sites.firstOf(subsystem + 1) || countsHold(subsystem);
  }

  /** Also covers the subsystems that have no site. */
  private boolean subsystemsHold() {
    for (int subsystem = 0; subsystem < instance.subsystems; subsystem++) {
      if (!countsHold(subsystem)) {
        return false;
      }
    }
    return true;
  }

  private boolean countsHold(int subsystem) {
    for (Subsystem.TypeCount count : instance.problem.subsystems().get(subsystem).counts()) {
      int present = 0;
      for (int site = instance.sites.firstOf(subsystem);
          site < instance.sites.firstOf(subsystem + 1);
          site++) {
        present += chosen[site * types + count.type()];
      }
      if (present < count.least() || present > count.most()) {
        return false;
      }
    }
    return true;
  }

  private Layout layout() {
    Layout layout = new Layout(new int[Indices.sum(chosen)], new int[Indices.sum(chosen)]);
    int ecu = 0;
    for (int i = 0; i < chosen.length; i++) {
      for (int copy = 0; copy < chosen[i]; copy++) {
        layout.sites()[ecu] = i / types;
        layout.types()[ecu++] = i % types;
      }
    }
    return layout;
  }
}
