package org.allot.ui.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.allot.ui.Offer;
import org.allot.ui.ViewNote;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** Sentences below each other, each with its button if it has one. */
final class NoteList {
  private final Composite list;
  private final List<Label> labels = new ArrayList<>();
  private List<ViewNote> shown = List.of();

  NoteList(Composite parent) {
    list = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 4).spacing(8, 4).applyTo(list);
    Rows.fill(list);
  }

  Composite control() {
    return list;
  }

  /** The widgets stay while only words change, so that a button can be pressed during a run. */
  void show(List<ViewNote> notes) {
    boolean alike = buttons(notes).equals(buttons(shown));
    shown = notes;
    Rows.setShown(list, !notes.isEmpty());
    if (!alike) {
      Arrays.stream(list.getChildren()).forEach(Control::dispose);
      labels.clear();
      IntStream.range(0, notes.size()).forEach(this::addRow);
    }
    for (int row = 0; row < notes.size(); row++) {
      labels.get(row).setText(LegacyActionTools.escapeMnemonics(notes.get(row).text()));
    }
  }

  private static List<Optional<String>> buttons(List<ViewNote> notes) {
    return notes.stream()
        .map(note -> note.offer().map(offer -> offer.label() + offer.tooltip()))
        .toList();
  }

  private void addRow(int row) {
    Optional<Offer> offer = shown.get(row).offer();
    Label label = new Label(list, SWT.WRAP);
    labels.add(label);
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .span(offer.isPresent() ? 1 : 2, 1)
        .hint(1, SWT.DEFAULT)
        .applyTo(label);
    if (offer.isPresent()) {
      Button button = new Button(list, SWT.PUSH);
      button.setText(offer.get().label());
      button.setToolTipText(LegacyActionTools.escapeMnemonics(offer.get().tooltip()));
      GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
      button.addListener(
          SWT.Selection, event -> shown.get(row).offer().ifPresent(now -> now.action().run()));
    }
  }
}
