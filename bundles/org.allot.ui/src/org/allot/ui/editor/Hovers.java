package org.allot.ui.editor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.allot.dsl.ide.Hover;
import org.allot.dsl.ide.Lexeme;
import org.allot.dsl.ide.Lines;
import org.allot.dsl.ide.Scanner;
import org.allot.ui.Snapshot;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/**
 * What the markers at a place say, and then a name's declaration and figures or a keyword's
 * meaning. The Generic Editor would stack a box for each, at the largest size that a hover may
 * have.
 */
@NonNullByDefault({})
public final class Hovers implements ITextHover, ITextHoverExtension {
  /** As many words as make a line. */
  private static final Pattern LINE = Pattern.compile("(?=.{81})(.{1,80}) ");

  private final ISourceViewer source;

  public Hovers(ISourceViewer source) {
    this.source = source;
  }

  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    // This runs on the UI thread, so it scans a line where it could parse a model.
    String text = viewer.getDocument().get();
    int line = Lines.start(text, offset);
    for (Lexeme token : Scanner.scan(text.substring(line, Lines.end(text, offset)))) {
      if (line + token.start() <= offset && offset < line + token.end()) {
        return new Region(line + token.start(), token.text().length());
      }
    }
    return new Region(offset, 0);
  }

  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    List<String> paragraphs = marked(region);
    if (region.getLength() > 0) {
      Snapshot snapshot = Snapshot.of(viewer.getDocument());
      Hover.at(snapshot.document(), snapshot.symbols(), region.getOffset() + region.getLength() / 2)
          .ifPresent(hover -> paragraphs.add(hover.text()));
    }
    return paragraphs.isEmpty()
        ? null
        : LINE.matcher(String.join("\n\n", paragraphs)).replaceAll("$1\n");
  }

  private List<String> marked(IRegion region) {
    List<String> messages = new ArrayList<>();
    IAnnotationModel annotations = source.getAnnotationModel();
    for (Iterator<Annotation> all = annotations.getAnnotationIterator(); all.hasNext(); ) {
      Annotation annotation = all.next();
      Position at = annotations.getPosition(annotation);
      if (annotation instanceof MarkerAnnotation marker
          && annotation.getText() != null
          && at != null
          && at.overlapsWith(region.getOffset(), region.getLength())) {
        boolean fixable = IDE.getMarkerHelpRegistry().hasResolutions(marker.getMarker());
        messages.add(annotation.getText() + (fixable ? "\nEdit > Quick Fix can mend this." : ""));
      }
    }
    Collections.sort(messages);
    return messages;
  }

  /** Without a presenter, which would read a name as HTML. */
  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent ->
        new DefaultInformationControl(
            parent, (DefaultInformationControl.IInformationPresenter) null);
  }
}
