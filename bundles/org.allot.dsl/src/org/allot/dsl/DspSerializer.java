package org.allot.dsl;

import java.io.IOException;
import java.io.Writer;
import org.allot.dsl.printing.ModelPrinter;
import org.allot.dsl.syntax.SyntaxErrors;
import org.allot.dsl.syntax.TextParser;
import org.allot.dsl.text.TextEdit;
import org.allot.model.dsp.SystemModel;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.util.ReplaceRegion;

/**
 * {@link ModelPrinter} as Xtext's serializer. Each method throws an IllegalStateException with a
 * message for the user rather than give a text that loses something.
 */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
public final class DspSerializer implements ISerializer {
  @Override
  public String serialize(EObject element) {
    INode node = NodeModelUtils.getNode(element);
    // The model may have left the resource that parsed it, so the text is asked again.
    if (node != null
        && !SyntaxErrors.of(TextParser.parse(node.getRootNode().getText())).isEmpty()) {
      throw new IllegalStateException(
          "The model cannot be written as text while its text has a syntax error");
    }
    return ModelPrinter.print(element);
  }

  @Override
  public String serialize(EObject element, SaveOptions options) {
    String text = serialize(element);
    return options.isFormatting() && element instanceof SystemModel
        ? DspFormatter.format(text).orElse(text)
        : text;
  }

  @Override
  public void serialize(EObject element, Writer writer, SaveOptions options) throws IOException {
    writer.write(serialize(element, options));
    writer.flush();
  }

  /** The replacement covers every change to the element's model. */
  @Override
  public ReplaceRegion serializeReplacement(EObject element, SaveOptions options) {
    EObject root = EcoreUtil.getRootContainer(element);
    String before = NodeModelUtils.getNode(root).getRootNode().getText();
    TextEdit edit = TextEdit.between(before, serialize(root, options));
    return new ReplaceRegion(edit.offset(), edit.length(), edit.replacement());
  }
}
