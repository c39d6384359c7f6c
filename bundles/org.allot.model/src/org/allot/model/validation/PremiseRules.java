package org.allot.model.validation;

import org.allot.model.Elements;
import org.allot.model.dsp.Caveat;
import org.allot.model.dsp.Reserve;
import org.allot.model.dsp.SystemModel;

/** What every verdict on a model rests on: at most one reserve, and caveats, which are shown. */
final class PremiseRules {
  private final SystemModel model;
  private final Findings findings;

  PremiseRules(SystemModel model, Findings findings) {
    this.model = model;
    this.findings = findings;
  }

  void check() {
    Elements.all(model, Reserve.class).stream()
        .skip(1)
        .forEach(
            reserve ->
                findings.add(Issue.REPEATED_ENTRY, reserve, "The model already has a reserve"));
    Elements.all(model, Caveat.class).forEach(this::checkCaveat);
  }

  private void checkCaveat(Caveat caveat) {
    String text = caveat.getText();
    if (text == null) {
      return;
    }
    if (text.isBlank()) {
      findings.add(Issue.MISSING, caveat, "This caveat is empty; say what the model leaves out");
    } else if (NameRules.hasControlCharacter(text)) {
      findings.add(Issue.BAD_NAME, caveat, "This caveat has a control character");
    } else {
      findings.add(Issue.CAVEAT, caveat, "Caveat: " + text);
    }
  }
}
