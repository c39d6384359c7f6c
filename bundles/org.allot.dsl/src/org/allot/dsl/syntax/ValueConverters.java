package org.allot.dsl.syntax;

import java.util.Optional;
import org.allot.dsl.text.Names;
import org.allot.model.dsp.DspPackage;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.nodemodel.INode;

/** Between tokens and the values of the grammar's data type rules. */
@NonNullByDefault({})
public final class ValueConverters implements IValueConverterService {
  @Override
  public Object toValue(String text, String rule, INode node) {
    if (text == null) {
      throw new ValueConverterException("A value is missing", node, null);
    }
    try {
      return switch (simpleName(rule)) {
        case "Name", "Text" -> Names.unquote(text);
        case "Number" -> Integer.valueOf(text);
        default -> dataType(rule).map(type -> EcoreUtil.createFromString(type, text)).orElse(text);
      };
    } catch (NumberFormatException e) {
      throw new ValueConverterException("This number is too large", node, null);
    } catch (IllegalArgumentException e) {
      throw new ValueConverterException(e.getMessage(), node, e);
    }
  }

  @Override
  public String toString(Object value, String rule) {
    return switch (simpleName(rule)) {
      case "Name" -> Names.quote(value.toString());
      case "Text" -> Names.inQuotes(value.toString());
      default ->
          dataType(rule)
              .map(type -> EcoreUtil.convertToString(type, value))
              .orElseGet(value::toString);
    };
  }

  /** A rule for a data type of the metamodel has its name, and the metamodel spells its values. */
  private static Optional<EDataType> dataType(String rule) {
    return DspPackage.eINSTANCE.getEClassifier(simpleName(rule)) instanceof EDataType type
        ? Optional.of(type)
        : Optional.empty();
  }

  private static String simpleName(String rule) {
    return rule.substring(rule.lastIndexOf('.') + 1);
  }
}
