package org.allot.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.allot.benchmark.models.OverConstrainedModel;
import org.allot.benchmark.models.OverConstrainedModel.Conflict;
import org.allot.benchmark.models.PackingModel;
import org.allot.benchmark.models.VehicleModel;
import org.allot.benchmark.models.VehicleModel.Backbone;
import org.allot.benchmark.models.ZonalModel;

/** The kinds of model in the race. */
enum Family {
  VIDAS,
  VEHICLE(20, 40, 50, 80, 160, 320),
  CHAINS(15, 20, 30, 40, 80),
  PACKING(60, 120),
  WISHES(15, 25, 40),
  CONFLICT(20, 80),
  ZONAL(20, 40, 80);

  /**
   * A model in the race.
   *
   * @param kind shared by the models that are summed up together
   */
  record Entry(String kind, Path file) {}

  private final List<Integer> usualSizes;

  Family(Integer... usualSizes) {
    this.usualSizes = List.of(usualSizes);
  }

  /**
   * Writes the family's models.
   *
   * @param sizes numbers of tasks; empty for the family's own
   * @param buses each size gets each of them; if empty, the sizes and seeds take turns
   */
  List<Entry> models(
      Workspace workspace, List<Long> seeds, List<Integer> sizes, List<Backbone> buses)
      throws IOException {
    if (this == VIDAS) {
      return "abcde"
          .chars()
          .mapToObj(letter -> new Entry("vidas", workspace.vidas((char) letter)))
          .toList();
    }
    List<Entry> models = new ArrayList<>();
    List<Integer> chosen = sizes.isEmpty() ? usualSizes : sizes;
    for (int i = 0; i < chosen.size(); i++) {
      String kind = lower(name()) + "-" + chosen.get(i);
      for (long seed : seeds) {
        Backbone inTurn = Backbone.values()[Math.floorMod(i + seed, Backbone.values().length)];
        for (Map.Entry<String, String> variant :
            variants(chosen.get(i), seed, buses.isEmpty() ? List.of(inTurn) : buses).entrySet()) {
          Path file =
              workspace.write(
                  kind + "-" + lower(variant.getKey()) + "-seed" + seed, variant.getValue());
          boolean variantsDiffer = this == PACKING || this == ZONAL;
          models.add(new Entry(variantsDiffer ? kind + "-" + variant.getKey() : kind, file));
        }
      }
    }
    return models;
  }

  /** The texts by name. */
  private Map<String, String> variants(int size, long seed, List<Backbone> buses) {
    Map<String, String> texts = new LinkedHashMap<>();
    switch (this) {
      case VIDAS -> throw new IllegalStateException("ViDAs is not generated");
      case VEHICLE, CHAINS ->
          buses.forEach(
              bus -> texts.put(bus.name(), VehicleModel.text(size, bus, this == CHAINS, seed)));
      case PACKING -> {
        texts.put("uniform", PackingModel.uniform(size, seed));
        texts.put("triplets", PackingModel.triplets(size, seed));
      }
      case WISHES ->
          buses.forEach(
              bus -> texts.put(bus.name(), OverConstrainedModel.wishful(size, bus, seed)));
      case CONFLICT -> {
        for (Conflict conflict : Conflict.values()) {
          buses.forEach(
              bus ->
                  texts.put(
                      conflict + "-" + bus,
                      OverConstrainedModel.planted(size, bus, conflict, seed)));
        }
      }
      case ZONAL -> {
        texts.put("plain", ZonalModel.text(size, false, seed));
        texts.put("chains", ZonalModel.text(size, true, seed));
      }
    }
    return texts;
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
