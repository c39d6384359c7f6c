package org.allot.dsl.syntax;

import org.allot.dsl.Names;
import org.allot.model.values.MemoryValue;
import org.allot.model.values.TimeValue;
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
        case "Name" -> Names.unquote(text);
        case "Time" -> TimeValue.parse(text);
        case "Memory" -> MemoryValue.parse(text);
        case "Cost" -> Long.valueOf(text);
        case "Number" -> Integer.valueOf(text);
        default -> text;
      };
    } catch (NumberFormatException e) {
      throw new ValueConverterException("This number is too large", node, null);
    } catch (IllegalArgumentException e) {
      throw new ValueConverterException(e.getMessage(), node, e);
    }
  }

  @Override
  public String toString(Object value, String rule) {
    return simpleName(rule).equals("Name") ? Names.quote(value.toString()) : value.toString();
  }

  private static String simpleName(String rule) {
    return rule.substring(rule.lastIndexOf('.') + 1);
  }
}
