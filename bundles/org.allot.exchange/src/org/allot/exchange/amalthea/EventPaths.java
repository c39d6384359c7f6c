package org.allot.exchange.amalthea;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Unfolds an event chain into sequences of events, one for each way through its parallel parts. */
final class EventPaths {
  private static final int MAX_PATHS = 64;
  private static final int MAX_DEPTH = 50;
  private static final int MAX_PARTS = 2_000;

  private final Model model;
  private final Set<Element> covered;
  private int parts;

  /** Adds the chains that it passes to {@code covered}. */
  EventPaths(Model model, Set<Element> covered) {
    this.model = model;
    this.covered = covered;
  }

  List<List<Element>> of(Element chain) {
    return unfold(chain, 0);
  }

  private List<List<Element>> unfold(Element chain, int depth) {
    covered.add(chain);
    if (depth > MAX_DEPTH || ++parts > MAX_PARTS) {
      throw new Unmappable("it contains itself, or has more than " + MAX_PARTS + " parts");
    }
    // Segments and strands became items with a type in 0.9.6.
    boolean isParallel = chain.has("itemType", "parallel");
    List<List<Element>> ways = new ArrayList<>();
    List<Element> sequence =
        isParallel ? chain.children("segments") : chain.children("segments", "items");
    List<Element> strands =
        isParallel ? chain.children("strands", "items") : chain.children("strands");
    if (!sequence.isEmpty() || strands.isEmpty()) {
      List<List<Element>> joined = List.of(List.of());
      for (Element segment : sequence) {
        joined = join(joined, unfold(inner(segment), depth + 1));
      }
      ways.addAll(joined);
    }
    strands.forEach(strand -> ways.addAll(unfold(inner(strand), depth + 1)));
    return join(
        join(List.of(List.of(end(chain, "stimulus"))), ways),
        List.of(List.of(end(chain, "response"))));
  }

  private Element inner(Element item) {
    return model
        .target(item, "eventChain")
        .or(() -> item.child("eventChain"))
        .orElseThrow(() -> new Unmappable("one of its parts is empty"));
  }

  private Element end(Element chain, String feature) {
    return model
        .target(chain, feature)
        .orElseThrow(() -> new Unmappable("it or one of its parts has no " + feature));
  }

  private static List<List<Element>> join(List<List<Element>> heads, List<List<Element>> tails) {
    if ((long) heads.size() * tails.size() > MAX_PATHS) {
      throw new Unmappable("it has more than " + MAX_PATHS + " parallel paths");
    }
    List<List<Element>> joined = new ArrayList<>();
    for (List<Element> head : heads) {
      for (List<Element> tail : tails) {
        List<Element> path = new ArrayList<>(head);
        path.addAll(tail);
        joined.add(path);
      }
    }
    return joined;
  }
}
