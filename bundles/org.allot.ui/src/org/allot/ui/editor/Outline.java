package org.allot.ui.editor;

import java.util.List;
import org.allot.dsl.ide.OutlineNode;
import org.allot.ui.Ui;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IElementComparer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;

/** The declarations of an editor's text. A click reveals one, and the caret selects one. */
@NonNullByDefault({})
final class Outline extends ContentOutlinePage {
  private final DspEditor editor;
  private final Runnable refresh = this::refresh;
  private final ISelectionChangedListener caret = this::followCaret;
  private List<OutlineNode> nodes = List.of();
  private boolean updating;

  Outline(DspEditor editor) {
    this.editor = editor;
  }

  @Override
  protected int getTreeStyle() {
    return SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setComparer(new Identity());
    tree.setUseHashlookup(true);
    tree.setContentProvider(new Content());
    tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    tree.setInput(editor);
    editor.reconciler().listeners().add(refresh);
    ((IPostSelectionProvider) editor.getSelectionProvider()).addPostSelectionChangedListener(caret);
    refresh();
  }

  private void refresh() {
    editor
        .reconciler()
        .latest()
        .ifPresent(
            document -> {
              nodes = OutlineNode.of(document);
              quietly(getTreeViewer()::refresh);
            });
  }

  private void followCaret(SelectionChangedEvent event) {
    if (event.getSelection() instanceof ITextSelection text && !getControl().isFocusControl()) {
      nodes.stream()
          .filter(node -> node.whole().touches(text.getOffset()))
          .findFirst()
          .ifPresent(
              node ->
                  quietly(() -> getTreeViewer().setSelection(new StructuredSelection(node), true)));
    }
  }

  private void quietly(Runnable update) {
    updating = true;
    try {
      update.run();
    } finally {
      updating = false;
    }
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    if (!updating && event.getStructuredSelection().getFirstElement() instanceof OutlineNode node) {
      editor.selectAndReveal(node.name().offset(), node.name().length());
    }
  }

  @Override
  public void dispose() {
    editor.reconciler().listeners().remove(refresh);
    if (editor.getSelectionProvider() instanceof IPostSelectionProvider selections) {
      selections.removePostSelectionChangedListener(caret);
    }
    super.dispose();
  }

  /** A node stays expanded while an edit moves it; alike ones are told apart by their order. */
  private static final class Identity implements IElementComparer {
    private static Object key(Object element) {
      return element instanceof OutlineNode node && !node.children().isEmpty()
          ? List.of(node.kind(), node.label())
          : element;
    }

    @Override
    public boolean equals(Object one, Object other) {
      return key(one).equals(key(other));
    }

    @Override
    public int hashCode(Object element) {
      return key(element).hashCode();
    }
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return nodes.toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return ((OutlineNode) parent).children().toArray();
    }

    @Override
    public Object getParent(Object element) {
      return null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return !((OutlineNode) element).children().isEmpty();
    }
  }

  private static final class Labels extends LabelProvider
      implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
    @Override
    public StyledString getStyledText(Object element) {
      OutlineNode node = (OutlineNode) element;
      return new StyledString(node.label())
          .append("  " + node.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage(Object element) {
      return Ui.icon(((OutlineNode) element).kind());
    }
  }
}
