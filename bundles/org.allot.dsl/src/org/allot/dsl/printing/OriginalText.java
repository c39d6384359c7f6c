package org.allot.dsl.printing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.allot.dsl.printing.Gap.Comment;
import org.allot.dsl.printing.ModelToken.Key;
import org.allot.dsl.printing.ModelToken.Role;
import org.allot.dsl.syntax.ValueConverters;
import org.allot.dsl.text.Names;
import org.allot.model.NameIndex;
import org.allot.model.dsp.Declaration;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.PerType;
import org.allot.model.dsp.SystemModel;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * A text without syntax errors as tokens and the gaps between them. It is read from the node model
 * alone, so it tells what the elements were, whatever has happened to them since.
 */
final class OriginalText {
  /**
   * A token as the user wrote it.
   *
   * @param inner comments within it, such as between a number and its unit
   */
  record Written(ModelToken token, Gap before, String spelling, List<Comment> inner) {}

  private final List<Written> tokens = new ArrayList<>();
  private final Map<Key, EObject> declared = new HashMap<>();
  private final Map<Key, Integer> occurrences = new HashMap<>();
  private final ValueConverters converters = new ValueConverters();
  private final String lineEnd;
  private final Gap tail;

  private List<Comment> comments = new ArrayList<>();
  private String space = "";
  private boolean inBlock;

  /** The source of a model that has no text yet. */
  OriginalText() {
    lineEnd = "\n";
    tail = new Gap(List.of(), lineEnd);
  }

  OriginalText(ICompositeNode root) {
    String text = root.getText();
    int feed = text.indexOf('\n');
    if (feed < 0) {
      lineEnd = text.contains("\r") ? "\r" : "\n";
    } else {
      lineEnd = text.startsWith("\r", feed - 1) ? "\r\n" : "\n";
    }
    root.getAsTreeIterable().forEach(this::noteName);
    read(root, root.getSemanticElement());
    tail = takeGap();
  }

  List<Written> tokens() {
    return tokens;
  }

  /** The gap after the last token. */
  Gap tail() {
    return tail;
  }

  /** The text's first. */
  String lineEnd() {
    return lineEnd;
  }

  private void noteName(INode node) {
    if (node.getGrammarElement() instanceof RuleCall call
        && call.getRule().getName().equals("Name")) {
      EObject element = node.getSemanticElement();
      String name = Names.unquote(NodeModelUtils.getTokenText(node));
      declared.putIfAbsent(new Key(NameIndex.namespace(element.eClass()), name), element);
    }
  }

  private void read(ICompositeNode node, EObject owner) {
    boolean first = true;
    for (INode child : node.getChildren()) {
      EObject grammar = child.getGrammarElement();
      if (child instanceof ILeafNode leaf && leaf.isHidden()) {
        skip(leaf);
        continue;
      }
      if (grammar instanceof Keyword keyword) {
        readKeyword(keyword.getValue(), owner, first);
      } else if ((GrammarUtil.isEObjectRuleCall(grammar) || grammar instanceof Action)
          && child instanceof ICompositeNode part) {
        read(part, part.hasDirectSemanticElement() ? part.getSemanticElement() : owner);
      } else {
        readValue(child, owner);
      }
      first = false;
    }
  }

  private void skip(ILeafNode hidden) {
    if (hidden.getText().startsWith("/")) {
      comments.add(new Comment(space, hidden.getText()));
      space = "";
    } else {
      space += hidden.getText();
    }
  }

  private Gap takeGap() {
    Gap gap = new Gap(List.copyOf(comments), space);
    comments = new ArrayList<>();
    space = "";
    return gap;
  }

  private void readKeyword(String word, EObject owner, boolean first) {
    boolean separator = word.equals(",") || word.equals("->");
    Key key = new Key(separator ? tokens.get(tokens.size() - 1).token().key() : owner, word);
    Role role = Role.PLAIN;
    if (owner instanceof SystemModel || first && owner instanceof Declaration) {
      role = Role.DECLARATION;
    } else if (owner instanceof Declaration && (word.equals("{") || word.equals("}"))) {
      inBlock = word.equals("{");
      role = inBlock ? Role.PLAIN : Role.CLOSE;
    } else if (word.equals(",") || word.equals("..") || owner instanceof PerType) {
      role = Role.TIGHT;
    } else if (inBlock && !separator && (first || owner instanceof Declaration)) {
      role = Role.ENTRY;
    }
    tokens.add(new Written(new ModelToken(key, owner, role, word), takeGap(), word, List.of()));
  }

  private void readValue(INode node, EObject owner) {
    EStructuralFeature feature =
        owner
            .eClass()
            .getEStructuralFeature(
                GrammarUtil.containingAssignment(node.getGrammarElement()).getFeature());
    StringBuilder spelling = new StringBuilder();
    List<ILeafNode> leaves = new ArrayList<>();
    for (ILeafNode leaf : node.getLeafNodes()) {
      if (leaves.isEmpty() && leaf.isHidden()) {
        skip(leaf);
      } else {
        leaves.add(leaf);
        spelling.append(leaf.getText());
      }
    }
    List<Comment> inner =
        leaves.stream()
            .filter(leaf -> leaf.isHidden() && leaf.getText().startsWith("/"))
            .map(leaf -> new Comment(" ", leaf.getText()))
            .toList();
    String text =
        feature.getEType() instanceof EEnum
            ? ((EnumLiteralDeclaration) leaves.get(0).getGrammarElement())
                .getEnumLiteral()
                .getName()
            : plain(node);
    Role role = feature == DspPackage.Literals.TYPE_COUNT__MOST ? Role.TIGHT : Role.PLAIN;
    ModelToken token = new ModelToken(key(owner, feature, text), owner, role, text);
    tokens.add(new Written(token, takeGap(), spelling.toString(), inner));
  }

  private String plain(INode node) {
    EObject grammar = node.getGrammarElement();
    AbstractRule rule =
        ((RuleCall) (grammar instanceof CrossReference link ? link.getTerminal() : grammar))
            .getRule();
    Object value = converters.toValue(NodeModelUtils.getTokenText(node), rule.getName(), node);
    return converters.toString(value, rule.getName());
  }

  private Key key(EObject owner, EStructuralFeature feature, String text) {
    if (!feature.isMany()) {
      return new Key(owner, feature);
    }
    Object item = text;
    if (feature instanceof EReference reference) {
      Key name = new Key(NameIndex.namespace(reference.getEReferenceType()), Names.unquote(text));
      if (reference.getEReferenceType().isInstance(declared.get(name))) {
        item = declared.get(name);
      }
    }
    int occurrence = occurrences.merge(new Key(owner, List.of(feature, item)), 1, Integer::sum);
    return new Key(owner, List.of(feature, item, occurrence));
  }
}
