package org.allot.report.page;

import java.util.List;
import org.allot.report.picture.Picture;

/** Writes markup. Tags and classes are the caller's constants; all else is escaped. */
final class Html {

  private final StringBuilder markup = new StringBuilder();

  /** Text that stays text, in an element or a quoted attribute. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int letter : text.codePoints().toArray()) {
      if ("<>&\"'".indexOf(letter) >= 0) {
        escaped.append("&#").append(letter).append(';');
      } else {
        boolean unfit =
            Character.isISOControl(letter) && letter != '\t'
                || Character.getType(letter) == Character.SURROGATE;
        escaped.appendCodePoint(unfit ? 0xfffd : letter);
      }
    }
    return escaped.toString();
  }

  /** For markup that holds no text of the user's. */
  Html raw(String constant) {
    markup.append(constant);
    return this;
  }

  /** A tag may be followed by a dot and its class: "p.note". */
  Html open(String tag) {
    String[] parts = tag.split("\\.", 2);
    return raw("<" + parts[0] + (parts.length > 1 ? " class=\"" + parts[1] + "\"" : "") + ">");
  }

  Html close(String tag) {
    return raw("</" + tag.split("\\.", 2)[0] + ">\n");
  }

  Html element(String tag, String text) {
    return open(tag).raw(escape(text)).close(tag);
  }

  Html list(List<String> items) {
    open("ul");
    items.forEach(item -> element("li", item));
    return close("ul");
  }

  Html figure(Picture picture) {
    return open("figure").raw(Svg.of(picture)).close("figure");
  }

  @Override
  public String toString() {
    return markup.toString();
  }
}
