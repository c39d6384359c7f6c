package org.allot.dsl.ide;

import static org.allot.model.dsp.DspPackage.Literals.BUS;
import static org.allot.model.dsp.DspPackage.Literals.ECU_TYPE;
import static org.allot.model.dsp.DspPackage.Literals.EXISTING_ECU;
import static org.allot.model.dsp.DspPackage.Literals.FRAME;
import static org.allot.model.dsp.DspPackage.Literals.MESSAGE;
import static org.allot.model.dsp.DspPackage.Literals.PATH_ELEMENT;
import static org.allot.model.dsp.DspPackage.Literals.SUBSYSTEM;
import static org.allot.model.dsp.DspPackage.Literals.TASK;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.dsl.ide.Lexeme.Kind;
import org.allot.dsl.text.Names;
import org.allot.model.Elements;
import org.eclipse.emf.ecore.EClass;

/**
 * Proposes references, keywords and templates. Only the declaration at the caret is parsed, so
 * neither the size of a model nor an error elsewhere gets in the way.
 */
public final class Completion {
  /** What a reference can name, by the keyword before its definition. */
  private static final Map<String, EClass> NAMEABLE =
      Map.ofEntries(
          Map.entry("ecuType", ECU_TYPE),
          Map.entry("subsystem", SUBSYSTEM),
          Map.entry("ecu", EXISTING_ECU),
          Map.entry("can", BUS),
          Map.entry("tokenRing", BUS),
          Map.entry("tdma", BUS),
          Map.entry("frame", FRAME),
          Map.entry("task", TASK),
          Map.entry("message", MESSAGE));

  /** The entries that the grammar allows every bus, with the kind of bus that has them. */
  private static final Map<String, String> KIND_OF_BUS =
      Map.of(
          "bitRate",
          "can",
          "dataRate",
          "can",
          "extended",
          "can",
          "maxLoad",
          "can",
          "slots",
          "tdma",
          "slotLength",
          "tdma");

  private static final Set<String> REPEATABLE = Set.of("ecu", "count", "send");

  private final String text;
  private final List<Lexeme> tokens;
  private final Span replaced;

  /** The declaration up to the word at the caret, and all of it but that word. */
  private final List<Lexeme> head;

  private final List<Lexeme> declaration;

  private Completion(String text, List<Lexeme> tokens, int caret) {
    this.text = text;
    this.tokens = tokens;
    int start =
        tokens.stream()
            .filter(token -> token.start() < caret && caret <= token.end() && isWord(token))
            .mapToInt(Lexeme::start)
            .findFirst()
            .orElse(caret);
    replaced = Span.between(start, caret);
    int from = lastStartBefore(start);
    head = tokens.stream().filter(token -> token.start() >= from && token.start() < start).toList();
    declaration =
        tokens.stream()
            .filter(token -> token.start() >= from && (token.start() != start || start == caret))
            .takeWhile(token -> token.start() == from || token.kind() != Kind.DECLARATION)
            .toList();
  }

  /** The best first; none within a comment. */
  public static List<Proposal> at(String text, int caret) {
    List<Lexeme> all = Scanner.scan(text);
    if (all.stream().anyMatch(token -> isCommentAround(token, caret))) {
      return List.of();
    }
    List<Lexeme> tokens = all.stream().filter(token -> token.kind() != Kind.COMMENT).toList();
    return new Completion(text, tokens, caret).proposals();
  }

  /** Loads the parser, which the first completion would otherwise wait for. */
  public static void prepare() {
    Expectations.after("");
  }

  private static boolean isCommentAround(Lexeme token, int caret) {
    return token.kind() == Kind.COMMENT
        && token.start() < caret
        && (caret < token.end() || caret == token.end() && !token.text().endsWith("*/"));
  }

  private static boolean isWord(Lexeme token) {
    return token.kind() != Kind.SYMBOL && !Character.isDigit(token.text().charAt(0));
  }

  private int lastStartBefore(int offset) {
    return tokens.stream()
        .filter(token -> token.kind() == Kind.DECLARATION && token.start() < offset)
        .mapToInt(Lexeme::start)
        .max()
        .orElse(0);
  }

  private List<Proposal> proposals() {
    String header = head.isEmpty() || head.get(0).is("system") ? "" : "system s ";
    Expectations next =
        Expectations.after(
            head.isEmpty()
                ? " "
                : header + text.substring(head.get(0).start(), replaced.offset()) + " ");
    List<Proposal> proposals = new ArrayList<>();
    next.references().forEach(kind -> proposals.addAll(references(kind)));
    boolean gluedToNumber =
        !head.isEmpty() && last().kind() == Kind.NUMBER && last().end() == replaced.offset();
    for (String keyword : next.keywords()) {
      boolean unit = Keywords.UNITS.contains(keyword) && last().is("timeUnit");
      if (unit
          || !gluedToNumber
              && Keywords.help(keyword).isPresent()
              && !isGiven(keyword)
              && suitsBus(keyword)) {
        proposals.add(
            new Proposal(
                keyword,
                Keywords.help(keyword).orElse(""),
                replaced,
                Snippet.plain(keyword),
                Optional.empty()));
        proposals.addAll(templates(keyword));
      }
    }
    String typed = text.substring(replaced.offset(), replaced.end());
    proposals.removeIf(proposal -> !proposal.matches(typed));
    return proposals;
  }

  private Lexeme last() {
    return head.get(head.size() - 1);
  }

  /** Whether the block has an entry already that it takes only once. */
  private boolean isGiven(String keyword) {
    return !REPEATABLE.contains(keyword)
        && !head.isEmpty()
        && !head.get(0).is("allocation")
        && declaration.stream()
            .anyMatch(token -> token.kind() == Kind.KEYWORD && token.is(keyword));
  }

  private boolean suitsBus(String keyword) {
    return head.size() < 2
        || !head.get(0).is("bus")
        || !KIND_OF_BUS.containsKey(keyword)
        || head.get(1).is(KIND_OF_BUS.get(keyword));
  }

  private List<Proposal> templates(String keyword) {
    String lineBreak = Lines.delimiter(text) + Lines.indentation(text, replaced.offset());
    return Templates.ALL.stream()
        .filter(template -> template.keyword().equals(keyword))
        .map(
            template ->
                new Proposal(
                    template.label(),
                    Snippet.of(template.pattern()).text(),
                    replaced,
                    Snippet.of(template.pattern().replace("\n", lineBreak)),
                    Optional.empty()))
        .toList();
  }

  private List<Proposal> references(EClass expected) {
    EClass wanted = expected;
    if (expected == PATH_ELEMENT) {
      wanted = head.stream().filter(token -> token.is("->")).count() % 2 == 0 ? TASK : MESSAGE;
    }
    Set<String> taken = new HashSet<>();
    if (expected == TASK || expected == SUBSYSTEM && head.get(0).is("bus")) {
      // No list, and no allocation, names one twice.
      declaration.stream()
          .filter(token -> token.kind() == Kind.NAME)
          .forEach(token -> taken.add(Names.unquote(token.text())));
    }
    List<Proposal> proposals = new ArrayList<>();
    boolean inAllocation = false;
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Lexeme keyword = tokens.get(i);
      Lexeme name = tokens.get(i + 1);
      inAllocation = keyword.kind() == Kind.DECLARATION ? keyword.is("allocation") : inAllocation;
      Optional<EClass> kind =
          Optional.ofNullable(NAMEABLE.get(keyword.text())).filter(wanted::isSuperTypeOf);
      String label = Names.unquote(name.text());
      if (!inAllocation && name.kind() == Kind.DEFINITION && kind.isPresent() && taken.add(label)) {
        proposals.add(
            new Proposal(
                label,
                Elements.noun(kind.get()),
                replaced,
                Snippet.plain(Names.quote(label)),
                kind));
      }
    }
    return proposals;
  }
}
