package org.allot.design.services;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.allot.design.analysis.AnalysedAllocation;
import org.allot.design.analysis.CheckedModel;
import org.allot.design.edits.BusOrder;
import org.allot.model.Elements;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Send;
import org.allot.model.edit.Field;
import org.allot.model.edit.Lookup;
import org.allot.model.wording.Figures;
import org.allot.timing.analysis.Violation;
import org.eclipse.emf.ecore.EObject;

/** The schedule of each bus in the allocation diagram. */
public final class TrafficServices {
  private static final int FRAMES_SHOWN = 12;

  public List<Bus> buses(EObject subject) {
    return Elements.all(Lookup.system(subject), Bus.class);
  }

  public String busLabel(EObject subject, Bus bus) {
    return LabelParts.join(
        bus.getName(),
        CheckedModel.analysisShown(subject).map(analysis -> analysis.load(bus)).orElse(""));
  }

  /**
   * The sends and frames, highest priority first. Of many frames, only the neighbours of sends and
   * the worst ones are listed.
   */
  public List<EObject> traffic(EObject subject, Bus bus) {
    List<EObject> order =
        CheckedModel.shown(subject)
            .map(allocation -> BusOrder.of(allocation, bus))
            .orElseGet(() -> List.<EObject>copyOf(BusOrder.frames(bus)));
    Optional<AnalysedAllocation> analysis = CheckedModel.analysisShown(subject);
    Set<EObject> listed = new HashSet<>();
    order.stream()
        .filter(Frame.class::isInstance)
        .sorted(Comparator.comparingDouble(frame -> -strain(analysis, frame)))
        .limit(FRAMES_SHOWN)
        .forEach(listed::add);
    for (int i = 0; i < order.size(); i++) {
      if (order.get(i) instanceof Send) {
        listed.addAll(order.subList(Math.max(0, i - 1), Math.min(order.size(), i + 2)));
      }
    }
    return order.stream().filter(listed::contains).toList();
  }

  /** The share of its deadline that a frame needs. */
  private static double strain(Optional<AnalysedAllocation> analysis, EObject frame) {
    return analysis
        .flatMap(found -> found.response(frame))
        .map(response -> (double) response.time() / response.deadline())
        .orElse(0.0);
  }

  /** Empty if {@link #traffic} lists every frame. */
  public String unlistedLabel(EObject subject, Bus bus) {
    long count =
        BusOrder.declaredFrames(bus).size()
            - traffic(subject, bus).stream().filter(Frame.class::isInstance).count();
    return count == 0
        ? ""
        : "and "
            + Figures.count(count, "more frame")
            + (CheckedModel.analysisShown(subject).isPresent()
                ? ", none closer to its deadline"
                : "");
  }

  /** The messages that need the bus and are not on it. */
  public List<Message> unsent(EObject subject, Bus bus) {
    return CheckedModel.analysisShown(subject).stream()
        .flatMap(analysis -> analysis.breaking(Violation.Rule.MESSAGE_NOT_SENT).stream())
        .filter(missing -> missing.bus() == bus)
        .map(AnalysedAllocation.Passage::message)
        .toList();
  }

  public String trafficLabel(EObject subject, EObject item) {
    String response = LabelParts.response(subject, item);
    if (item instanceof Send send) {
      String slots = Field.of(send, "slots").text();
      return LabelParts.join(
          send.getMessage().getName(),
          response,
          slots.isEmpty() ? "" : "slots " + slots,
          CheckedModel.analysisShown(subject)
              .flatMap(analysis -> analysis.identifiers(send))
              .map(free -> "id " + free)
              .orElse(""));
    }
    return LabelParts.join(
        ((Frame) item).getName(), response, "frame " + Field.of(item, "id").text());
  }
}
