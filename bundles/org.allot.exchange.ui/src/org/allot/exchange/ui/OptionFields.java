package org.allot.exchange.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.exchange.options.InvalidOption;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Text;

/** A field for each of some options, labelled in words. */
final class OptionFields {
  private static final String UNSET = "default";

  private static final Map<ImportOption<?>, List<String>> CHOICES =
      Map.of(
          ImportOption.TIME_UNIT, List.of("ns", "us", "ms", "s"),
          ImportOption.DECIMAL_MARK, List.of("point", "comma"),
          ImportOption.PRIORITY_ORDER, List.of("larger first", "smaller first"),
          ImportOption.EXECUTION_NEEDS, List.of("divide", "multiply"));

  private static final Map<ImportOption<?>, String> HINTS =
      Map.of(
          ImportOption.BIT_RATE, "as 500k",
          ImportOption.DATA_RATE, "of CAN FD, as 2M",
          ImportOption.EVENT_PERIOD, "as 20ms",
          ImportOption.CLOCK, "if none is given",
          ImportOption.FORCE_CLOCK, "as 200MHz",
          ImportOption.COLUMN,
              "what a table's headers leave open, as Job=name; Every=period; Lock=ignore",
          ImportOption.SHEET, "all with a table",
          ImportOption.ENCODING, "detected");

  /** Their fields take several values, with semicolons between them. */
  private static final Set<ImportOption<?>> REPEATABLE =
      Set.of(ImportOption.COLUMN, ImportOption.SHEET);

  private static final Pattern COLUMN_ADVICE =
      Pattern.compile("--column (\"[^\"]*\"|\\S+=[\\w:-]+)");

  private final Map<ImportOption<?>, Supplier<String>> values = new LinkedHashMap<>();
  private final Runnable changed;

  OptionFields(Runnable changed) {
    this.changed = changed;
  }

  /** The importer's messages name the flags of the command line, and a page shows labels. */
  static String inWords(String message) {
    String text =
        COLUMN_ADVICE
            .matcher(message)
            .replaceAll(
                advice ->
                    Matcher.quoteReplacement(
                        advice.group(1).replace("\"", "") + " under --column"));
    for (ImportOption<?> option : ImportOption.ALL) {
      text = text.replace(option.flag(), "\u201c" + option.label() + "\u201d");
    }
    return text.replace("--hardware", "\u201cHardware\u201d");
  }

  void addGroup(Composite parent, String title, List<ImportOption<?>> options) {
    Group group = new Group(parent, SWT.NONE);
    group.setText(title);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(5, 2).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
    options.forEach(option -> add(group, option));
  }

  /** Takes two cells of the parent's grid. */
  void add(Composite parent, ImportOption<?> option) {
    // Comments in the model name the flags.
    field(parent, option).setToolTipText("On the command line: " + option.flag());
  }

  /** Those that have no field yet. */
  List<ImportOption<?>> missing() {
    return ImportOption.ALL.stream().filter(option -> !values.containsKey(option)).toList();
  }

  ImportOptions options() {
    ImportOptions options = ImportOptions.NONE;
    try {
      for (Map.Entry<ImportOption<?>, Supplier<String>> field : values.entrySet()) {
        String text = field.getValue().get();
        for (String value :
            REPEATABLE.contains(field.getKey()) ? List.of(text.split(";")) : List.of(text)) {
          options = value.isBlank() ? options : options.with(field.getKey(), value);
        }
      }
    } catch (InvalidOption e) {
      throw new InvalidField(inWords(String.valueOf(e.getMessage())));
    }
    return options;
  }

  private Control field(Composite group, ImportOption<?> option) {
    String label = option.label() + ":";
    if (option == ImportOption.MEMORY_ACCESSES) {
      Fields.label(group, label);
      Button box = new Button(group, SWT.CHECK);
      box.setText("add to the WCETs");
      box.addListener(SWT.Selection, event -> changed.run());
      values.put(option, () -> box.getSelection() ? "yes" : "");
      return box;
    }
    List<String> choices = CHOICES.getOrDefault(option, List.of());
    if (choices.isEmpty()) {
      Text text = Fields.text(group, label, HINTS.getOrDefault(option, ""), changed);
      values.put(option, text::getText);
      return text;
    }
    Combo combo =
        Fields.choice(
            group, label, Stream.concat(Stream.of(UNSET), choices.stream()).toList(), changed);
    values.put(option, () -> combo.getSelectionIndex() > 0 ? combo.getText() : "");
    return combo;
  }
}
