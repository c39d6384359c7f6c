package org.allot.exchange.output;

import java.util.ArrayList;
import java.util.List;
import org.allot.exchange.draft.Note;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Wording;

/** A .dsp text under construction, and the notes that have gone into it as comments. */
final class Script {
  private static final int COMMENT_WIDTH = 96;

  private final StringBuilder text = new StringBuilder();
  private final List<Note> notes = new ArrayList<>();

  void line(String line) {
    text.append(line).append('\n');
  }

  /** A declaration on one line. */
  void declare(String head, List<String> entries) {
    line(entries.isEmpty() ? head : head + " { " + String.join(" ", entries) + " }");
  }

  /** A declaration with one entry per line. */
  void declareInLines(String head, List<String> entries) {
    line(head + " {");
    entries.forEach(entry -> line("    " + entry));
    line("}");
  }

  void comment(Notes all) {
    for (Note note : all.all()) {
      notes.add(note);
      comment(note.comment());
    }
  }

  void comment(String sentence) {
    StringBuilder line = new StringBuilder("//");
    for (String word : Wording.printable(sentence).strip().split(" +")) {
      if (line.length() + word.length() > COMMENT_WIDTH && !line.toString().equals("//")) {
        line(line.toString());
        line = new StringBuilder("//  ");
      }
      line.append(' ').append(word);
    }
    line(line.toString());
  }

  String text() {
    return text.toString();
  }

  List<Note> notes() {
    return List.copyOf(notes);
  }
}
