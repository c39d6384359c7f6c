package org.allot.design.services;

import org.allot.design.edits.Hardware;
import org.allot.model.Elements;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.BusKind;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.TypeCount;
import org.allot.model.edit.Field;
import org.allot.model.edit.ListText;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;

/** Services of the architecture diagram. */
public final class ArchitectureServices {
  public boolean isTdma(Bus bus) {
    return bus.getKind() == BusKind.TDMA;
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
    return Tools.create(system, () -> Hardware.addSubsystem(system));
  }

  public EObject addEcuType(SystemModel system) {
    return Tools.create(system, () -> Hardware.addEcuType(system));
  }

  public EObject addBus(SystemModel system, String kind) {
    return Tools.create(system, () -> Hardware.addBus(system, BusKind.get(kind)));
  }

  public EObject addEcu(Subsystem subsystem) {
    return Tools.create(subsystem, () -> Hardware.addEcu(subsystem));
  }

  public EObject addCount(Subsystem subsystem) {
    return Tools.create(subsystem, () -> Hardware.addCount(subsystem));
  }

  public EObject editEcu(ExistingEcu ecu, @Nullable String text) {
    return Tools.change(ecu, () -> Hardware.editEcu(ecu, "types", Tools.typed(text)));
  }

  public EObject editCount(TypeCount count, @Nullable String text) {
    return Tools.change(count, () -> Hardware.editCount(count, Tools.typed(text)));
  }

  public EObject moveEcu(ExistingEcu ecu, Subsystem subsystem) {
    return Tools.change(ecu, () -> Hardware.move(ecu, subsystem));
  }
}
