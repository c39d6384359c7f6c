package org.allot.exchange.amalthea;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.allot.exchange.amalthea.xmi.XmiElement;
import org.allot.exchange.amalthea.xmi.XmiModel;

/** Unfolds an event chain into sequences of events, one for each way through its parallel parts. */
final class EventPaths {
  private static final int MAX_PATHS = 64;
  private static final int MAX_DEPTH = 50;
  private static final int MAX_PARTS = 2_000;

  private final XmiModel model;
  private final Set<XmiElement> covered;
  private int parts;

  /** Adds the chains that it passes to {@code covered}. */
  EventPaths(XmiModel model, Set<XmiElement> covered) {
    this.model = model;
    this.covered = covered;
  }

  List<List<XmiElement>> of(XmiElement chain) {
    return unfold(chain, 0);
  }

  private List<List<XmiElement>> unfold(XmiElement chain, int depth) {
    covered.add(chain);
    if (depth > MAX_DEPTH || ++parts > MAX_PARTS) {
      throw new Unmappable("it contains itself, or has more than " + MAX_PARTS + " parts");
    }
    // Segments and strands became items with a type in 0.9.6.
    boolean isParallel = chain.has("itemType", "parallel");
    List<List<XmiElement>> ways = new ArrayList<>();
    List<XmiElement> sequence =
        isParallel ? chain.children("segments") : chain.children("segments", "items");
    List<XmiElement> strands =
        isParallel ? chain.children("strands", "items") : chain.children("strands");
    if (!sequence.isEmpty() || strands.isEmpty()) {
      List<List<XmiElement>> joined = List.of(List.of());
      for (XmiElement segment : sequence) {
        joined = join(joined, unfold(inner(segment), depth + 1));
      }
      ways.addAll(joined);
    }
    strands.forEach(strand -> ways.addAll(unfold(inner(strand), depth + 1)));
    return join(
        join(List.of(List.of(end(chain, "stimulus"))), ways),
        List.of(List.of(end(chain, "response"))));
  }

  private XmiElement inner(XmiElement item) {
    return model
        .target(item, "eventChain")
        .or(() -> item.child("eventChain"))
        .orElseThrow(() -> new Unmappable("one of its parts is empty"));
  }

  private XmiElement end(XmiElement chain, String feature) {
    return model
        .target(chain, feature)
        .orElseThrow(() -> new Unmappable("it or one of its parts has no " + feature));
  }

  private static List<List<XmiElement>> join(
      List<List<XmiElement>> heads, List<List<XmiElement>> tails) {
    if ((long) heads.size() * tails.size() > MAX_PATHS) {
      throw new Unmappable("it has more than " + MAX_PATHS + " parallel paths");
    }
    List<List<XmiElement>> joined = new ArrayList<>();
    for (List<XmiElement> head : heads) {
      for (List<XmiElement> tail : tails) {
        List<XmiElement> path = new ArrayList<>(head);
        path.addAll(tail);
        joined.add(path);
      }
    }
    return joined;
  }
}
