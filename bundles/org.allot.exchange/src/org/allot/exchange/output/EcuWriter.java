package org.allot.exchange.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.allot.dsl.text.Names;
import org.allot.exchange.draft.DraftType;
import org.allot.exchange.draft.Phrases;
import org.allot.model.values.MemoryValue;
import org.allot.timing.problem.Limits;
import org.allot.timing.problem.Subsystem;

/** Writes the ECU types and the subsystems. */
final class EcuWriter {
  private final EcuPlan platform;
  private final DspText script;

  EcuWriter(EcuPlan platform, DspText script) {
    this.platform = platform;
    this.script = script;
  }

  void write() {
    script.comment(platform.typeNotes());
    platform.types().forEach(this::writeType);
    script.line("");
    script.comment(platform.subsystemNotes());
    platform.subsystems().forEach(this::writeSubsystem);
  }

  private void writeType(DraftType type) {
    BigDecimal cost = type.cost().orElse(BigDecimal.ONE);
    if (cost.scale() > Limits.MAX_COST_DECIMALS) {
      cost = cost.setScale(Limits.MAX_COST_DECIMALS, RoundingMode.HALF_UP);
      if (cost.compareTo(type.cost().orElseThrow()) != 0) {
        type.notes().warn(type.origin(), "The cost is rounded to " + cost.toPlainString());
      }
    }
    List<String> entries = new ArrayList<>(List.of("cost " + cost.toPlainString()));
    type.memory()
        .map(bytes -> bytes.min(BigDecimal.valueOf(Limits.MAX_MEMORY)).longValue())
        .ifPresent(bytes -> entries.add("memory " + MemoryValue.of(bytes)));
    if (type.cores() > 1) {
      entries.add("cores " + type.cores());
    }
    type.speed().ifPresent(speed -> entries.add("speed " + Phrases.number(speed)));
    if (type.hasEdf()) {
      entries.add("scheduler edf");
    }
    if (type.maxLoad() < Limits.FULL_LOAD) {
      entries.add("maxLoad " + type.maxLoad() + "%");
    }
    script.comment(type.notes());
    script.declare("ecuType " + Names.quote(type.name()), entries);
  }

  private void writeSubsystem(Subsystem subsystem) {
    List<String> entries = new ArrayList<>(List.of("maxEcus " + subsystem.maxEcus()));
    for (Subsystem.ExistingEcu ecu : subsystem.existingEcus()) {
      String types = ecu.types().stream().map(this::typeName).collect(Collectors.joining(", "));
      entries.add("ecu " + Names.quote(ecu.name()) + (types.isEmpty() ? "" : " : " + types));
    }
    for (Subsystem.TypeCount count : subsystem.counts()) {
      entries.add("count " + typeName(count.type()) + " " + count.least() + ".." + count.most());
    }
    String head = "subsystem " + Names.quote(subsystem.name());
    if (entries.size() == 1) {
      script.declare(head, entries);
    } else {
      script.declareInLines(head, entries);
    }
  }

  private String typeName(int index) {
    return Names.quote(platform.types().get(index).name());
  }
}
