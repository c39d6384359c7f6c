package org.allot.exchange.output;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.allot.dsl.text.Names;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.draft.Notes;
import org.allot.exchange.draft.Phrases;

/** A .dsp text under construction, and the notes that have gone into it as comments. */
final class DspText {
  private static final int COMMENT_WIDTH = 96;
  private static final int LONGEST_CAVEAT = 700;

  private final StringBuilder text = new StringBuilder();
  private final List<DraftNote> notes = new ArrayList<>();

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

  /** Caveats are kept for {@link #caveats}. */
  void comment(Notes all) {
    for (DraftNote note : all.all()) {
      notes.add(note);
      if (note.kind() != DraftNote.Kind.CAVEAT) {
        comment(note.comment());
      }
    }
  }

  void comment(String sentence) {
    StringBuilder line = new StringBuilder("//");
    for (String word : Phrases.printable(sentence).strip().split(" +")) {
      if (line.length() + word.length() > COMMENT_WIDTH && !line.toString().equals("//")) {
        line(line.toString());
        line = new StringBuilder("//  ");
      }
      line.append(' ').append(word);
    }
    line(line.toString());
  }

  /** The declarations of all caveats so far. */
  String caveats() {
    return notes.stream()
        .filter(note -> note.kind() == DraftNote.Kind.CAVEAT)
        .map(note -> "caveat " + Names.inQuotes(shortened(note.text()) + note.place()) + "\n")
        .distinct()
        .collect(Collectors.joining());
  }

  private static String shortened(String sentence) {
    return sentence.codePointCount(0, sentence.length()) <= LONGEST_CAVEAT
        ? sentence
        : sentence.substring(0, sentence.offsetByCodePoints(0, LONGEST_CAVEAT)) + "...";
  }

  String text() {
    return text.toString();
  }

  List<DraftNote> notes() {
    return List.copyOf(notes);
  }
}
