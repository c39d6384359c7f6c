package org.allot.optimizer.auto.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.allot.optimizer.auto.instance.Indices;
import org.allot.optimizer.auto.instance.Instance;
import org.allot.optimizer.auto.instance.Sites;
import org.allot.timing.problem.Allocation;
import org.allot.timing.problem.Ecu;
import org.allot.timing.problem.Subsystem;

/**
 * A layout that contains all others: every site has as many ECUs of each of its strongest types as
 * it has room for, and an ECU counts as installed only once it gets a task. It ignores the least
 * counts of the subsystems.
 */
final class OpenHardware {
  final Layouts.Layout layout;
  private final Instance instance;

  private OpenHardware(Instance instance, Layouts.Layout layout) {
    this.instance = instance;
    this.layout = layout;
  }

  /** Empty if it would be too large. */
  static Optional<OpenHardware> of(Instance instance) {
    List<Integer> sites = new ArrayList<>();
    List<Integer> types = new ArrayList<>();
    long cores = 0;
    for (int s = 0; s < instance.sites.count(); s++) {
      int index = s;
      Sites.Site site = instance.sites.get(index);
      Subsystem subsystem = instance.problem.subsystems().get(site.subsystem());
      int tasks = Indices.where(instance.tasks, task -> instance.admits(task, index)).length;
      for (int type : instance.dominance.strongest(site.types(), subsystem).stream().toArray()) {
        int copies = Math.min(tasks, Math.min(site.room(), subsystem.mostOf(type)));
        cores += (long) copies * instance.cores[type];
        if (cores * instance.tasks > PartialPlacement.MOST_PAIRS) {
          return Optional.empty();
        }
        sites.addAll(Collections.nCopies(copies, index));
        types.addAll(Collections.nCopies(copies, type));
      }
    }
    return Optional.of(
        new OpenHardware(
            instance, new Layouts.Layout(Indices.toArray(sites), Indices.toArray(types))));
  }

  /** Bans the idle ECUs that there is no room for, now that this core's is installed. */
  void install(PartialPlacement placement, int core) {
    int site = placement.site(core);
    int home = placement.subsystemOfCore[core];
    int type = placement.type(core);
    limit(placement, home, other -> placement.site(other) == site, instance.sites.get(site).room());
    limit(
        placement,
        home,
        other -> placement.type(other) == type,
        instance.problem.subsystems().get(home).mostOf(type));
  }

  private static void limit(PartialPlacement placement, int home, IntPredicate counts, int most) {
    int[] cores = Arrays.stream(placement.coresIn(home)).filter(counts).toArray();
    long installed =
        Arrays.stream(cores)
            .filter(core -> !placement.isIdle(core))
            .map(core -> placement.ecuOfCore[core])
            .distinct()
            .count();
    for (int i = 0; i < cores.length && installed >= most; i++) {
      if (placement.isEcuIdle(cores[i])) {
        for (int task = 0; task < placement.options.length; task++) {
          placement.ban(task, cores[i]);
        }
      }
    }
  }

  /** Keeps the ECUs with tasks, and adds those that must be there. That may break a count. */
  Allocation purchase(Allocation open) {
    List<Ecu> ecus = new ArrayList<>(open.ecus());
    ecus.removeIf(ecu -> ecu.cores().isEmpty());
    for (int index = 0; index < instance.sites.count(); index++) {
      Sites.Site site = instance.sites.get(index);
      Subsystem subsystem = instance.problem.subsystems().get(site.subsystem());
      List<Ecu> near = ecus.stream().filter(ecu -> ecu.subsystem() == site.subsystem()).toList();
      IntUnaryOperator missing =
          type ->
              subsystem.leastOf(type) - (int) near.stream().filter(e -> e.type() == type).count();
      IntStream wanted;
      if (!site.isExisting()) {
        wanted =
            site.types().stream()
                .flatMap(type -> IntStream.range(0, missing.applyAsInt(type)).map(i -> type));
      } else if (near.stream().noneMatch(ecu -> ecu.existingEcu() == site.existingEcu())) {
        wanted =
            site.types().stream().boxed().max(Comparator.comparingInt(missing::applyAsInt)).stream()
                .mapToInt(Integer::intValue);
      } else {
        wanted = IntStream.empty();
      }
      wanted.forEach(
          type -> ecus.add(Ecu.unnamed(site.subsystem(), site.existingEcu(), type, List.of())));
    }
    return new Allocation(ecus, open.sends());
  }
}
