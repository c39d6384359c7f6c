package org.allot.dsl;

import java.util.List;
import org.allot.dsl.text.TextEdit;
import org.eclipse.jdt.annotation.DefaultLocation;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.formatting2.FormatterRequest;
import org.eclipse.xtext.formatting2.IFormatter2;
import org.eclipse.xtext.formatting2.regionaccess.ITextRegionAccess;
import org.eclipse.xtext.formatting2.regionaccess.ITextReplacement;

/** {@link DspFormatter} as Xtext's formatter. It always formats the whole text. */
@NonNullByDefault(DefaultLocation.RETURN_TYPE)
public final class FormatterAdapter implements IFormatter2 {
  @Override
  public List<ITextReplacement> format(FormatterRequest request) {
    ITextRegionAccess regions = request.getTextRegionAccess();
    String text = regions.regionForDocument().getText();
    String formatted = DspFormatter.format(text).orElse(text);
    if (formatted.equals(text)) {
      return List.of();
    }
    TextEdit edit = TextEdit.between(text, formatted);
    return List.of(
        regions.getRewriter().createReplacement(edit.offset(), edit.length(), edit.replacement()));
  }
}
