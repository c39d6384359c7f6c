package org.allot.model.validation;

import java.util.List;
import java.util.Locale;
import org.allot.model.Elements;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Bus;
import org.allot.model.dsp.EcuType;
import org.allot.model.dsp.Frame;
import org.allot.model.dsp.Message;
import org.allot.model.dsp.Subsystem;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.timing.problem.Limits;
import org.eclipse.emf.ecore.EObject;

/** The limits on how many elements a model has. A model past them is not checked further. */
final class SizeRules {
  /** Each one is analysed against the whole problem. */
  private static final int MAX_ALLOCATIONS = 100;

  private final SystemModel model;
  private final Findings findings;

  SizeRules(SystemModel model, Findings findings) {
    this.model = model;
    this.findings = findings;
  }

  static String grouped(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  void check() {
    checkCount(EcuType.class, Limits.MAX_ECU_TYPES, "ECU types");
    checkCount(Subsystem.class, Limits.MAX_SUBSYSTEMS, "subsystems");
    checkCount(Bus.class, Limits.MAX_BUSES, "buses");
    checkCount(Frame.class, Limits.MAX_FRAMES, "frames");
    checkCount(Task.class, Limits.MAX_TASKS, "tasks");
    checkCount(Message.class, Limits.MAX_MESSAGES, "messages");
    checkCount(Allocation.class, MAX_ALLOCATIONS, "allocations");
    long ecus = 0;
    for (Subsystem subsystem : Elements.all(model, Subsystem.class)) {
      ecus += Math.max(Elements.maxEcus(subsystem), subsystem.getEcus().size());
      if (ecus > Limits.MAX_ECUS) {
        report(subsystem, ecus, Limits.MAX_ECUS, "possible ECUs up to here");
        return;
      }
    }
  }

  private void checkCount(Class<? extends EObject> kind, int limit, String plural) {
    List<? extends EObject> elements = Elements.all(model, kind);
    if (elements.size() > limit) {
      report(elements.get(limit), elements.size(), limit, plural);
    }
  }

  private void report(EObject element, long count, int limit, String plural) {
    findings.add(
        Issue.LIMIT,
        element,
        "The model has " + grouped(count) + " " + plural + "; the limit is " + grouped(limit));
  }
}
