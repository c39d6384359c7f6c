package org.allot.exchange.draft;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The notes on one element, each once, in the order in which they were made. */
public final class Notes {
  private final Set<DraftNote> notes = new LinkedHashSet<>();

  public void remark(Origin origin, String text) {
    notes.add(new DraftNote(DraftNote.Kind.REMARK, origin, text));
  }

  public void assume(Origin origin, String text) {
    notes.add(new DraftNote(DraftNote.Kind.DEFAULT, origin, text));
  }

  public void warn(Origin origin, String text) {
    notes.add(new DraftNote(DraftNote.Kind.WARNING, origin, text));
  }

  /** Wherever it is made, it becomes a {@code caveat} at the top of the model. */
  public void caveat(Origin origin, String text) {
    notes.add(new DraftNote(DraftNote.Kind.CAVEAT, origin, text));
  }

  public void ask(Origin origin, String text) {
    notes.add(new DraftNote(DraftNote.Kind.FILL_IN, origin, text));
  }

  public void add(DraftNote note) {
    notes.add(note);
  }

  public List<DraftNote> all() {
    return List.copyOf(notes);
  }
}
