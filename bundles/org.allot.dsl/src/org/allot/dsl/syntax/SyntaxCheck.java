package org.allot.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.allot.dsl.io.MergeConflict;
import org.allot.dsl.text.Diagnostic;
import org.allot.model.validation.Issue;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * Walks the grammar along a text that the parser has refused. Unlike the parser, it knows all that
 * could have stood at an error, and it goes on with the next declaration, so one mistake gives one
 * message. The grammar must be LL(1).
 */
final class SyntaxCheck {
  private final String text;
  private final Tokens tokens;
  private final Locator locator;
  private final Map<AbstractElement, Set<String>> firstKinds = new HashMap<>();

  /** What could have come after the last token that matched. */
  private final List<AbstractElement> passed = new ArrayList<>();

  private final Map<String, Integer> declarations = new HashMap<>();

  private int position;
  private int lastName = -1;

  SyntaxCheck(String text, Locator locator) {
    this.text = text;
    tokens = new Tokens(text);
    this.locator = locator;
  }

  List<Diagnostic> run() {
    // Both sides of a conflict would give errors that say nothing of their cause.
    Optional<MergeConflict> conflict = MergeConflict.find(text, new Tokens(text)::startsAt);
    if (conflict.isPresent()) {
      MergeConflict first = conflict.get();
      return List.of(
          new Diagnostic(
              Issue.MERGE_CONFLICT,
              first.message(),
              locator.between(first.offset(), first.offset() + first.length()),
              List.of()));
    }
    List<Diagnostic> errors = new ArrayList<>();
    var root = TextParser.GRAMMAR.getSystemModelAccess();
    AbstractElement declaration = root.getDeclarationsDeclarationParserRuleCall_3_0();
    int start = 0;
    boolean fine = root.getGroup().getElements().subList(0, 3).stream().allMatch(this::match);
    while (errors.size() < SyntaxErrors.MAX_ERRORS) {
      if (!fine) {
        List<AbstractElement> expected = passed.stream().flatMap(SyntaxCheck::expected).toList();
        errors.add(
            new SyntaxDiagnosis(tokens, locator, start, position, lastName, expected)
                .describe(first(declaration)));
        while (!atEnd() && !(startsHere(declaration) && tokens.startsLine(position))) {
          tokens.forgetBefore(position++);
        }
        passed.clear();
      }
      if (atEnd()) {
        break;
      }
      if (startsHere(declaration)) {
        start = position;
        declarations.merge(tokens.get(start).text(), 1, Integer::sum);
        tokens.forgetBefore(start - 1);
      }
      fine = match(declaration);
    }
    return errors;
  }

  /** How many declarations with a keyword the run has met. */
  int declarations(String keyword) {
    return declarations.getOrDefault(keyword, 0);
  }

  private boolean atEnd() {
    return tokens.get(position).is(Tokens.END);
  }

  private boolean startsHere(AbstractElement element) {
    return first(element).contains(tokens.get(position).kind());
  }

  private boolean match(AbstractElement element) {
    boolean optional = GrammarUtil.isOptionalCardinality(element);
    do {
      if (!startsHere(element)) {
        passed.add(element);
        return optional;
      }
      if (!matchOnce(element)) {
        return false;
      }
      optional = true;
    } while (GrammarUtil.isMultipleCardinality(element));
    return true;
  }

  private boolean matchOnce(AbstractElement element) {
    List<AbstractElement> parts = parts(element);
    boolean isName =
        element instanceof RuleCall call && call.getRule() == TextParser.GRAMMAR.getNameRule();
    if (isName || parts.isEmpty()) {
      lastName = isName ? position : lastName;
      position++;
      passed.clear();
      return true;
    }
    return element instanceof Alternatives
        ? match(parts.stream().filter(this::startsHere).findFirst().orElseThrow())
        : parts.stream().allMatch(this::match);
  }

  /** The keywords and the calls of value rules that an element can start with. */
  private static Stream<AbstractElement> expected(AbstractElement element) {
    if (element instanceof Keyword
        || element instanceof RuleCall call
            && (call.getRule() instanceof TerminalRule
                || GrammarUtil.isDatatypeRule(call.getRule()))) {
      return Stream.of(element);
    }
    return leadingParts(element).stream().flatMap(SyntaxCheck::expected);
  }

  private Set<String> first(AbstractElement element) {
    if (!firstKinds.containsKey(element)) {
      Set<String> kinds = new HashSet<>();
      if (element instanceof Keyword keyword) {
        kinds.add("'" + keyword.getValue() + "'");
      } else if (element instanceof RuleCall call && call.getRule() instanceof TerminalRule) {
        kinds.add(call.getRule().getName());
      }
      leadingParts(element).forEach(part -> kinds.addAll(first(part)));
      firstKinds.put(element, kinds);
    }
    return firstKinds.get(element);
  }

  /** Every group of the grammar starts with something that is required. */
  private static List<AbstractElement> leadingParts(AbstractElement element) {
    return element instanceof Group ? parts(element).subList(0, 1) : parts(element);
  }

  /** None for what matches a single token. */
  private static List<AbstractElement> parts(AbstractElement element) {
    if (element instanceof Group group) {
      // An action reads nothing, and stands first.
      List<AbstractElement> all = group.getElements();
      return all.get(0) instanceof Action ? all.subList(1, all.size()) : all;
    } else if (element instanceof Alternatives alternatives) {
      return alternatives.getElements();
    } else if (element instanceof Assignment assignment) {
      return List.of(assignment.getTerminal());
    } else if (element instanceof CrossReference reference) {
      return List.of(reference.getTerminal());
    } else if (element instanceof EnumLiteralDeclaration literal) {
      return List.of(literal.getLiteral());
    } else if (element instanceof RuleCall call && !(call.getRule() instanceof TerminalRule)) {
      return List.of(call.getRule().getAlternatives());
    }
    return List.of();
  }
}
