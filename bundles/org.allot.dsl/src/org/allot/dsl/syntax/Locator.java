package org.allot.dsl.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.allot.dsl.text.Region;
import org.allot.model.dsp.DspPackage;
import org.allot.model.dsp.Named;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Finds offsets, elements and their features in a parsed text. */
public final class Locator {
  private record Setting(EObject element, EStructuralFeature feature) {}

  private final int[] lineStarts;

  /** Without it, an error on every item of a long list would take quadratic time. */
  private final Map<Setting, List<INode>> values = new ConcurrentHashMap<>();

  public Locator(String text) {
    lineStarts =
        IntStream.rangeClosed(0, text.length())
            .filter(
                i ->
                    i == 0
                        || text.charAt(i - 1) == '\n'
                        || text.charAt(i - 1) == '\r' && !text.startsWith("\n", i))
            .toArray();
  }

  public Region between(int start, int end) {
    int found = Arrays.binarySearch(lineStarts, start);
    int line = found >= 0 ? found : -found - 2;
    return new Region(start, end - start, line + 1, start - lineStarts[line] + 1);
  }

  Region span(INode first, INode last) {
    return between(first.getOffset(), last.getEndOffset());
  }

  /** For an element that the text does not have, its nearest container that it has. */
  public Region whole(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    if (node != null) {
      return span(node, node);
    }
    return element.eContainer() == null ? between(0, 0) : name(element.eContainer());
  }

  public Region name(EObject element) {
    List<INode> nodes =
        element instanceof Named ? nodes(element, DspPackage.Literals.NAMED__NAME) : List.of();
    return nodes.isEmpty() ? whole(element) : span(nodes.get(0), nodes.get(0));
  }

  /** All values, if there is none at the index. */
  public Region value(EObject element, EStructuralFeature feature, int index) {
    List<INode> nodes = nodes(element, feature);
    if (nodes.isEmpty()) {
      return name(element);
    }
    return index >= 0 && index < nodes.size()
        ? span(nodes.get(index), nodes.get(index))
        : span(nodes.get(0), nodes.get(nodes.size() - 1));
  }

  public Region entry(EObject element, EStructuralFeature feature) {
    List<INode> nodes = nodes(element, feature);
    if (nodes.isEmpty()) {
      return name(element);
    }
    INode before = nodes.get(0).getPreviousSibling();
    while (before instanceof ILeafNode leaf && leaf.isHidden()) {
      before = before.getPreviousSibling();
    }
    return span(
        before != null && isWord(before) ? before : nodes.get(0), nodes.get(nodes.size() - 1));
  }

  /** Whether a node is a keyword, and no punctuation. */
  static boolean isWord(INode node) {
    return node.getGrammarElement() instanceof Keyword keyword
        && Character.isLetter(keyword.getValue().charAt(0));
  }

  private List<INode> nodes(EObject element, EStructuralFeature feature) {
    return values.computeIfAbsent(
        new Setting(element, feature), key -> NodeModelUtils.findNodesForFeature(element, feature));
  }
}
