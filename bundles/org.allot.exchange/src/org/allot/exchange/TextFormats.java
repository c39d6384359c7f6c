package org.allot.exchange;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.SourceText;
import org.allot.exchange.options.SourceFormat;

/** Tells the format of a text by how it starts, and names those that are not read. */
final class TextFormats {
  private static final int START = 1 << 14;
  private static final Pattern XML = Pattern.compile("\\s*+<[?!\\w]");
  private static final Pattern DBC =
      Pattern.compile("(?m)^[ \\t]*+(?:VERSION +\"|(?:NS_|BU_|BS_) *:|BO_ +\\d+ +\\w+ *:)");
  private static final Pattern JSON = Pattern.compile("\\s*+(?:\\{\\s*+[\"}/]|\\[\\s*+[\\[{\"])");
  private static final Pattern MODEL =
      Pattern.compile("(?m)^system +\\S[\\s\\S]*^(?:ecuType|subsystem|task) .*\\{");

  private static final Map<String, String> NOT_READ =
      Map.of(
          "json",
          "JSON",
          "yaml",
          "YAML",
          "yml",
          "YAML",
          "toml",
          "TOML",
          "arxml",
          "AUTOSAR XML",
          "oil",
          "OIL",
          "ldf",
          "A LIN description",
          "kcd",
          "KCD",
          "sym",
          "A symbol file",
          "html",
          "HTML");

  private TextFormats() {}

  static SourceFormat of(SourceText source) {
    String start = source.text().substring(0, Math.min(START, source.text().length()));
    String extension =
        source.file().substring(source.file().lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    Origin origin = Origin.of(source.file());
    if (NOT_READ.containsKey(extension) || JSON.matcher(start).lookingAt()) {
      throw new ImportException(
          origin,
          NOT_READ.getOrDefault(extension, "JSON")
              + " is not read; import a table (CSV or .xlsx), an Amalthea model or a CAN database (DBC)");
    }
    if (extension.equals("dsp") || MODEL.matcher(start).find()) {
      throw new ImportException(
          origin, "This is a model already; to take its hardware, name it with --hardware");
    }
    if (XML.matcher(source.text()).lookingAt() && !extension.equals("md")) {
      return SourceFormat.AMALTHEA;
    }
    return extension.equals("dbc") || DBC.matcher(start).find()
        ? SourceFormat.DBC
        : SourceFormat.TABLE;
  }
}
