package org.allot.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.allot.benchmark.models.PackingModel;
import org.allot.benchmark.models.VehicleModel;
import org.allot.benchmark.models.VehicleModel.Backbone;

/** The kinds of model in the race. */
enum Family {
  VIDAS,
  VEHICLE(20, 40, 50, 80, 160, 320),
  CHAINS(15, 20, 30, 40, 80),
  PACKING(60, 120);

  private final List<Integer> usualSizes;

  Family(Integer... usualSizes) {
    this.usualSizes = List.of(usualSizes);
  }

  /**
   * Writes the family's models.
   *
   * @param sizes numbers of tasks; empty for the family's own
   * @param buses each size gets each of them; if empty, the sizes take turns
   */
  List<Path> models(Workspace workspace, long seed, List<Integer> sizes, List<Backbone> buses)
      throws IOException {
    if (this == VIDAS) {
      return "abcde".chars().mapToObj(letter -> workspace.vidas((char) letter)).toList();
    }
    List<Path> models = new ArrayList<>();
    List<Integer> chosen = sizes.isEmpty() ? usualSizes : sizes;
    for (int i = 0; i < chosen.size(); i++) {
      int size = chosen.get(i);
      if (this == PACKING) {
        models.add(workspace.write(name("uniform", size, seed), PackingModel.uniform(size, seed)));
        models.add(
            workspace.write(name("triplets", size, seed), PackingModel.triplets(size, seed)));
        continue;
      }
      Backbone inTurn = Backbone.values()[Math.floorMod(i + seed, Backbone.values().length)];
      for (Backbone bus : buses.isEmpty() ? List.of(inTurn) : buses) {
        String text = VehicleModel.text(size, bus, this == CHAINS, seed);
        models.add(workspace.write(name(bus.name(), size, seed), text));
      }
    }
    return models;
  }

  private String name(String variant, int size, long seed) {
    return (name() + "-" + size + "-" + variant + "-seed" + seed).toLowerCase(Locale.ROOT);
  }
}
