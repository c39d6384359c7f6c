package org.allot.dsl.printing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.allot.dsl.printing.Gap.Comment;
import org.allot.dsl.printing.ModelToken.Key;
import org.allot.dsl.printing.ModelToken.Role;
import org.allot.dsl.printing.OriginalText.Written;
import org.allot.dsl.printing.Survivors.Survivor;
import org.allot.dsl.text.Names;
import org.allot.model.dsp.Allocation;
import org.allot.model.dsp.Declaration;
import org.allot.model.dsp.PerType;
import org.allot.model.dsp.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Writes a model as text. Of a parsed model, every token that still holds keeps its spelling and
 * the white space before it, and every comment stays, so an unchanged model gives its text back.
 * What is new takes the text's line ends and indentation.
 */
public final class ModelPrinter {
  private final StringBuilder out = new StringBuilder();
  private final List<ModelToken> tokens;
  private final Survivors survivors;
  private final String lineEnd;

  /** For each block that has an entry per line, the indentation of its entries. */
  private final Map<EObject, String> indents = new HashMap<>();

  /** Allocations that get a new entry, and with it a line for each. */
  private final Set<EObject> opened = new HashSet<>();

  private final List<Comment> pending = new ArrayList<>();
  private String lineIndent = "";
  private String lastSpelling = "";

  private ModelPrinter(EObject element, OriginalText source) {
    lineEnd = source.lineEnd();
    Map<Key, Integer> positions = new HashMap<>();
    Optional<String> usual = Optional.empty();
    EObject block = element;
    for (Written written : source.tokens()) {
      positions.put(written.token().key(), positions.size());
      Role role = written.token().role();
      block = role == Role.DECLARATION ? written.token().owner() : block;
      if (role == Role.ENTRY && Gap.breaks(written.before().space()) > 0) {
        String indent = Gap.indent(written.before().space());
        indents.putIfAbsent(block, indent);
        usual = usual.or(() -> Optional.of(indent));
      }
    }
    tokens = ModelTokens.of(element, positions);
    survivors =
        new Survivors(source, tokens.stream().map(ModelToken::key).collect(Collectors.toSet()));
    for (ModelToken token : tokens) {
      if (token.owner().eContainer() instanceof Allocation allocation
          && token.role() == Role.ENTRY
          && !positions.containsKey(token.key())) {
        opened.add(allocation);
        indents.putIfAbsent(allocation, usual.orElse(Layout.INDENT));
      }
    }
  }

  /**
   * The text of a whole model, which if parsed had no syntax error; or of any other element, in the
   * house style.
   *
   * @throws IllegalStateException with a message for the user, if something that the grammar
   *     requires is missing
   */
  public static String print(EObject element) {
    INode node = element instanceof SystemModel ? NodeModelUtils.getNode(element) : null;
    OriginalText source = node == null ? new OriginalText() : new OriginalText(node.getRootNode());
    String text = new ModelPrinter(element, source).write();
    return element instanceof SystemModel ? text : text.strip();
  }

  private String write() {
    int appended = firstAppended();
    for (int i = 0; i < tokens.size(); i++) {
      ModelToken token = tokens.get(i);
      Optional<Survivor> old = survivors.get(token.key());
      Gap gap = old.isPresent() ? reopen(token, old.get().before()) : newGap(i);
      gap = i == appended ? afterTail(gap) : gap;
      if (token.role() == Role.CLOSE && !pending.isEmpty() && !gap.hasBreak()) {
        // The comments of deleted entries stay in their block.
        gap = gap.withLeadingSpace(lineEnd);
      }
      boolean same = old.isPresent() && old.get().written().token().text().equals(token.text());
      append(gap, same ? old.get().written().spelling() : token.text());
      if (old.isPresent()) {
        pending.addAll(same ? List.of() : old.get().written().inner());
        pending.addAll(old.get().after());
      }
    }
    flush();
    if (appended == tokens.size()) {
      return out.append(survivors.tail()).toString();
    }
    return out.append(survivors.tail().hasBreak() ? lineEnd : "").toString();
  }

  /** Where the new declarations after the whole old text start; past the end if there is none. */
  private int firstAppended() {
    int first = tokens.size();
    for (int i = first - 1; i > 0 && survivors.get(tokens.get(i).key()).isEmpty(); i--) {
      first = tokens.get(i).role() == Role.DECLARATION ? i : first;
    }
    return survivors.get(tokens.get(0).key()).isPresent() ? first : tokens.size();
  }

  /** Appending leaves the old text as it is, even the white space at its end. */
  private Gap afterTail(Gap wanted) {
    String space = survivors.tail().space();
    while (Gap.breaks(space) < Gap.breaks(wanted.space()) || !Gap.indent(space).isEmpty()) {
      space += lineEnd;
    }
    return new Gap(List.of(), space);
  }

  private static EObject block(ModelToken token) {
    return token.owner() instanceof Declaration || token.owner().eContainer() == null
        ? token.owner()
        : token.owner().eContainer();
  }

  private Gap reopen(ModelToken token, Gap gap) {
    boolean needsLine = token.role() == Role.ENTRY || token.role() == Role.CLOSE;
    return needsLine && !gap.hasBreak() && opened.contains(block(token))
        ? gap.withLeadingSpace(lineStart(token))
        : gap;
  }

  private String lineStart(ModelToken token) {
    return lineEnd + (token.role() == Role.ENTRY ? indents.get(block(token)) : "");
  }

  private Gap newGap(int index) {
    if (index == 0) {
      return Gap.NONE;
    }
    ModelToken token = tokens.get(index);
    ModelToken before = tokens.get(index - 1);
    String space =
        switch (token.role()) {
          case DECLARATION ->
              lineEnd.repeat(
                  block(before).eClass() == token.owner().eClass()
                          && !(token.owner() instanceof Allocation)
                      ? 1
                      : 2);
          case ENTRY, CLOSE -> indents.containsKey(block(token)) ? lineStart(token) : " ";
          case TIGHT -> "";
          case PLAIN -> followsCommentedItem(index) ? lineEnd + lineIndent : " ";
        };
    return new Gap(List.of(), space);
  }

  /**
   * A comment is about one item if that has its own line or is a type's value; else about the list.
   */
  private boolean followsCommentedItem(int index) {
    if (pending.isEmpty() || !tokens.get(index - 1).text().equals(",")) {
      return false;
    }
    ModelToken item = tokens.get(index - 2);
    return item.owner() instanceof PerType
        || survivors.get(item.key()).filter(old -> old.before().hasBreak()).isPresent();
  }

  private void append(Gap gap, String spelling) {
    if (gap.hasBreak()) {
      flush();
      lineIndent = Gap.indent(gap.space());
    }
    String space = gap.toString();
    out.append(space.isEmpty() && runTogether(lastSpelling, spelling) ? " " : space);
    out.append(spelling);
    lastSpelling = spelling;
  }

  /** As "10ms" and "deadline" would; "10" and "deadline" do not. */
  private static boolean runTogether(String left, String right) {
    if (left.isEmpty() || !Names.isPart(left.charAt(left.length() - 1))) {
      return false;
    }
    boolean number = left.chars().allMatch(c -> c == '.' || Character.isDigit(c));
    return number ? Character.isDigit(right.charAt(0)) : Names.isPart(right.charAt(0));
  }

  /** Writes the comments that wait for the end of the line. */
  private void flush() {
    boolean lineIsOver = false;
    for (Comment comment : pending) {
      out.append(lineIsOver && !comment.startsLine() ? lineEnd + lineIndent : comment.space());
      out.append(comment.text());
      lineIsOver = comment.text().startsWith("//");
    }
    pending.clear();
  }
}
