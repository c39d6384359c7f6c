package org.allot.exchange.ui;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.allot.exchange.ImportRequest;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.exchange.options.InvalidOption;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The options of the command line. Their labels name them, as the importer's messages do. */
final class OptionFields {
  private static final String FROM_FILE = "as the table says";

  private final Text hardware;
  private final Text bitRate;
  private final Text clock;
  private final Combo timeUnit;
  private final Combo decimalMark;
  private final Text columns;

  OptionFields(Composite page, Runnable changed) {
    hardware =
        Fields.text(
            page,
            "&Hardware (--hardware):",
            "a .dsp file with ECU types, subsystems and bus; else defaults",
            changed);
    Fields.button(page, "&Browse...", this::browse);
    bitRate = Fields.text(page, "B&it rate (--bit-rate):", "of the bus, as 500k or 2M", changed);
    Fields.label(page, "");
    clock =
        Fields.text(
            page, "C&lock (--clock):", "where an Amalthea model has none, as 200MHz", changed);
    Fields.label(page, "");
    timeUnit =
        Fields.choice(
            page, "&Time unit (--time-unit):", List.of(FROM_FILE, "ns", "us", "ms", "s"), changed);
    Fields.label(page, "");
    decimalMark =
        Fields.choice(
            page, "&Decimal mark (--decimal-mark):", List.of(FROM_FILE, "point", "comma"), changed);
    Fields.label(page, "");
    columns =
        Fields.text(
            page, "&Columns (--column):", "as Rate=period; M4=wcet:M4; Lock=ignore", changed);
    Fields.label(page, "");
  }

  ImportRequest request(List<Path> files, String systemName) {
    try {
      ImportOptions options = ImportOptions.NONE;
      for (String column : columns.getText().split(";")) {
        options = with(options, ImportOption.COLUMN, column);
      }
      options = with(options, ImportOption.TIME_UNIT, timeUnit.getText());
      options = with(options, ImportOption.DECIMAL_MARK, decimalMark.getText());
      options = with(options, ImportOption.BIT_RATE, bitRate.getText());
      options = with(options, ImportOption.CLOCK, clock.getText());
      return new ImportRequest(
          files, systemName, filled(hardware).map(text -> Path.of(text)), options);
    } catch (InvalidOption e) {
      throw new InvalidField(String.valueOf(e.getMessage()));
    } catch (InvalidPathException e) {
      throw new InvalidField("The hardware is no valid file name: " + e.getReason());
    }
  }

  private static ImportOptions with(ImportOptions options, ImportOption<?> option, String text) {
    return text.isBlank() || text.equals(FROM_FILE) ? options : options.with(option, text);
  }

  private static Optional<String> filled(Text field) {
    return Optional.of(field.getText().strip()).filter(text -> !text.isEmpty());
  }

  private void browse() {
    FileDialog dialog = new FileDialog(hardware.getShell(), SWT.OPEN);
    dialog.setText("Choose the Hardware");
    dialog.setFilterExtensions(new String[] {"*.dsp", "*"});
    String file = dialog.open();
    if (file != null) {
      hardware.setText(file);
    }
  }
}
