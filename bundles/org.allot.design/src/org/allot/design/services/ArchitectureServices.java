package org.allot.design.services;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.design.analysis.CheckedModel;
import org.allot.design.edits.BusEdits;
import org.allot.design.edits.BusOrder;
import org.allot.design.edits.HardwareEdits;
import org.allot.model.Elements;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.BusKind;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.TypeCount;
import org.allot.model.edit.Field;
import org.allot.model.edit.ListText;
import org.allot.model.wording.Figures;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Services of the architecture diagram. */
public final class ArchitectureServices {
  private static final int FRAMES_SHOWN = 5;

  public boolean isTdma(Bus bus) {
    return bus.getKind() == BusKind.TDMA;
  }

  public boolean isCan(Bus bus) {
    return bus.getKind() == BusKind.CAN;
  }

  public List<Subsystem> connected(Bus bus) {
    return Elements.connected(bus);
  }

  /** The last ones in the text, so that a new one is among them, and the first with errors. */
  public List<Frame> listedFrames(Bus bus) {
    List<Frame> all = BusOrder.declaredFrames(bus);
    Set<EObject> faulty = CheckedModel.of(bus).faulty();
    return Stream.concat(
            all.stream().filter(faulty::contains).limit(FRAMES_SHOWN),
            all.stream().skip(Math.max(0, all.size() - FRAMES_SHOWN)))
        .distinct()
        .toList();
  }

  public String frameLabel(Frame frame) {
    ElementServices entries = new ElementServices();
    return LabelParts.join(
        frame.getName(),
        entries.reading(frame, "id", ""),
        entries.reading(frame, "size", ""),
        entries.reading(frame, "period", ""));
  }

  /** Empty if {@link #listedFrames} are all. */
  public String moreFrames(Bus bus) {
    int count = BusOrder.declaredFrames(bus).size() - listedFrames(bus).size();
    return count == 0 ? "" : "and " + Figures.count(count, "more frame");
  }

  public int ecuLimit(Subsystem subsystem) {
    return Elements.maxEcus(subsystem);
  }

  public String ecuSpelling(ExistingEcu ecu) {
    String types = Field.of(ecu, "types").text();
    return ListText.of(ecu) + (types.isEmpty() ? "" : " : " + types);
  }

  public String countSpelling(TypeCount count) {
    return ListText.of(count.getType()) + " " + count.getLeast() + ".." + count.getMost();
  }

  public EObject addSubsystem(SystemModel system) {
    return ToolRunner.create(system, () -> HardwareEdits.addSubsystem(system));
  }

  public EObject addEcuType(SystemModel system) {
    return ToolRunner.create(system, () -> HardwareEdits.addEcuType(system));
  }

  public EObject addBus(SystemModel system, String kind) {
    return ToolRunner.create(system, () -> BusEdits.add(system, BusKind.get(kind)));
  }

  public EObject connect(Bus bus, Subsystem subsystem) {
    return ToolRunner.change(bus, () -> BusEdits.connect(bus, subsystem));
  }

  public EObject disconnect(Bus bus, Subsystem subsystem) {
    return ToolRunner.change(bus, () -> BusEdits.disconnect(bus, subsystem));
  }

  public EObject reconnect(Bus bus, Subsystem old, Subsystem subsystem) {
    return ToolRunner.change(bus, () -> BusEdits.reconnect(bus, old, subsystem));
  }

  public EObject addFrame(Bus bus) {
    return ToolRunner.create(bus, () -> BusEdits.addFrame(bus));
  }

  public EObject addEcu(Subsystem subsystem) {
    return ToolRunner.create(subsystem, () -> HardwareEdits.addEcu(subsystem));
  }

  public EObject addCount(Subsystem subsystem) {
    return ToolRunner.create(subsystem, () -> HardwareEdits.addCount(subsystem));
  }

  public EObject editEcu(ExistingEcu ecu, @Nullable String text) {
    return ToolRunner.change(
        ecu, () -> HardwareEdits.editEcu(ecu, "types", ToolRunner.typed(text)));
  }

  public EObject editCount(TypeCount count, @Nullable String text) {
    return ToolRunner.change(count, () -> HardwareEdits.editCount(count, ToolRunner.typed(text)));
  }

  public EObject moveEcu(ExistingEcu ecu, Subsystem subsystem) {
    return ToolRunner.change(ecu, () -> HardwareEdits.move(ecu, subsystem));
  }
}
