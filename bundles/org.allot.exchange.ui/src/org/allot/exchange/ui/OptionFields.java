package org.allot.exchange.ui;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.allot.exchange.ImportRequest;
import org.allot.exchange.csv.DecimalMark;
import org.allot.exchange.csv.TableOptions;
import org.allot.exchange.draft.TimeUnit;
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
    TableOptions tables =
        new TableOptions(
            TimeUnit.named(timeUnit.getText()),
            DecimalMark.named(decimalMark.getText()),
            Arrays.stream(columns.getText().split(";"))
                .filter(column -> !column.isBlank())
                .toList());
    Optional<BigDecimal> rate =
        parsed(bitRate, ImportRequest::parseBitRate, ImportRequest.BIT_RATE_HELP);
    Optional<BigDecimal> hertz = parsed(clock, ImportRequest::parseClock, ImportRequest.CLOCK_HELP);
    try {
      return new ImportRequest(
          files, systemName, filled(hardware).map(text -> Path.of(text)), rate, hertz, tables);
    } catch (InvalidPathException e) {
      throw new InvalidField("The hardware is no valid file name: " + e.getReason());
    }
  }

  private static Optional<BigDecimal> parsed(
      Text field, Function<String, Optional<BigDecimal>> parser, String help) {
    return filled(field).map(text -> parser.apply(text).orElseThrow(() -> new InvalidField(help)));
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
