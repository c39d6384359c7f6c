package org.allot.design.edits;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.allot.model.Elements;
import org.allot.model.dsp.AllocatedEcu;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.DspFactory;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.ExistingEcu;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.TypeCount;
import org.allot.model.edit.Field;
import org.allot.model.edit.ListText;
import org.allot.model.edit.Lookup;
import org.allot.model.edit.Naming;
import org.allot.model.edit.Refusal;

/** Edits of ECU types, subsystems and their ECUs. */
public final class HardwareEdits {
  private static final DspFactory FACTORY = DspFactory.eINSTANCE;
  private static final Pattern COUNT = Pattern.compile("(.+?)\\s+(\\d+)\\s*\\.\\.\\s*(\\d+)");
  private static final long DEFAULT_COST = 10;

  private HardwareEdits() {}

  public static EcuType addEcuType(SystemModel system) {
    EcuType type = FACTORY.createEcuType();
    type.setCost(BigDecimal.valueOf(DEFAULT_COST));
    return DeclarationOrder.addNamed(system, type);
  }

  public static Subsystem addSubsystem(SystemModel system) {
    Subsystem subsystem = FACTORY.createSubsystem();
    subsystem.setMaxEcus(1);
    return DeclarationOrder.addNamed(system, subsystem);
  }

  public static ExistingEcu addEcu(Subsystem subsystem) {
    ExistingEcu ecu = FACTORY.createExistingEcu();
    ecu.setName(Naming.fresh(subsystem, ecu.eClass(), subsystem.getName()));
    move(ecu, subsystem);
    return ecu;
  }

  /** The subsystem's limit grows if it has to, and the allocations follow. */
  public static void move(ExistingEcu ecu, Subsystem subsystem) {
    if (ecu.eContainer() == subsystem) {
      return;
    }
    subsystem.getEcus().add(ecu);
    if (subsystem.getMaxEcus() != null && subsystem.getMaxEcus() < subsystem.getEcus().size()) {
      subsystem.setMaxEcus(subsystem.getEcus().size());
    }
    for (AllocatedEcu installed : Lookup.installations(ecu)) {
      installed.setSubsystem(subsystem);
      SendUpdates.update((Allocation) installed.eContainer());
    }
  }

  /** Counts the first type that has no count yet, with limits that forbid nothing. */
  public static TypeCount addCount(Subsystem subsystem) {
    List<EcuType> types = Lookup.all(subsystem, EcuType.class);
    subsystem.getCounts().forEach(count -> types.remove(count.getType()));
    if (types.isEmpty()) {
      throw new Refusal("No ECU type is left to count in " + subsystem.getName());
    }
    TypeCount count = FACTORY.createTypeCount();
    count.setType(types.get(0));
    count.setLeast(0);
    count.setMost(Elements.maxEcus(subsystem));
    subsystem.getCounts().add(count);
    return count;
  }

  /** Reads "Large 0..1". */
  public static void editCount(TypeCount count, String text) {
    Matcher parts = COUNT.matcher(text.strip());
    if (!parts.matches()) {
      throw new Refusal("'" + text + "' is not of the form 'type least..most'");
    }
    List.of(
            Field.of(count, "type").change(parts.group(1)),
            Field.of(count, "least").change(parts.group(2)),
            Field.of(count, "most").change(parts.group(3)))
        .forEach(Runnable::run);
  }

  /** Reads "name" or "name : types" into the name and the given feature. */
  public static void editEcu(Named ecu, String typeFeature, String text) {
    List<String> parts = ListText.split(text, ":");
    if (parts.isEmpty() || parts.size() > 2) {
      throw new Refusal("'" + text + "' is not of the form 'name : type'");
    }
    List.of(
            Field.of(ecu, "name").change(parts.get(0)),
            Field.of(ecu, typeFeature).change(parts.size() == 2 ? parts.get(1) : ""))
        .forEach(Runnable::run);
  }
}
