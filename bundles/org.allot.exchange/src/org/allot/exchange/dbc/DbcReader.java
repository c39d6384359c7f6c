package org.allot.exchange.dbc;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.allot.exchange.can.BusLoader;
import org.allot.exchange.can.StatedFrame;
import org.allot.exchange.dbc.Database.Entry;
import org.allot.exchange.dbc.Database.Value;
import org.allot.exchange.draft.Decimals;
import org.allot.exchange.draft.DraftBus;
import org.allot.exchange.draft.DraftFrame;
import org.allot.exchange.draft.DraftNote;
import org.allot.exchange.draft.DraftSystem;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.draft.SourceText;
import org.allot.exchange.draft.TimeUnit;
import org.allot.exchange.options.ImportOption;
import org.allot.exchange.options.ImportOptions;
import org.allot.timing.policy.CanFrames;
import org.allot.timing.problem.Bus;

/** Reads a CAN database as a bus and its frames. */
public final class DbcReader {
  private static final long EXTENDED_BIT = 1L << 31;
  private static final BigDecimal SLOWEST_RATE = BigDecimal.valueOf(1000);
  private static final Pattern FD_FORMAT = Pattern.compile("(?i)1[45]|.*fd");
  private static final Pattern EXTENDED_FORMAT = Pattern.compile("(?i)1|15|extended.*");

  /** Send types that mean the cycle alone, or nothing. Any other may add transmissions. */
  private static final Pattern ONLY_CYCLIC =
      Pattern.compile(
          "(?i)0|(fixed|enabled)?_?(cyclic|cycle|periodic|zyklisch)x?|no|none|no_?(msg)?_?sendtype|not_?used|reserved|undefined|vector_leerstring");

  private static final Pattern ON_EVENT =
      Pattern.compile("(?i).*(on_?write|on_?change|event|spontan).*");

  private final Database database;
  private final ImportOptions options;
  private final BusLoader loader;
  private final DraftBus bus;
  private final List<StatedFrame> unswitched = new ArrayList<>();
  private final List<StatedFrame> takenForFd = new ArrayList<>();

  private DbcReader(Database database, ImportOptions options, BusLoader loader) {
    this.database = database;
    this.options = options;
    this.loader = loader;
    bus = loader.bus();
  }

  /** Takes the buses of the user's hardware, one of which the database may describe. */
  public static void read(
      SourceText source, ImportOptions options, List<Bus> given, DraftSystem draft) {
    Database database = new Database(source);
    Origin origin = Origin.of(source.file());
    if (database.frames().isEmpty()) {
      throw new ImportException(origin, "The CAN database has no frame (BO_)");
    }
    List<String> known =
        Stream.concat(
                given.stream().map(Bus::name),
                draft.buses().stream()
                    .filter(it -> it.subsystems().isPresent())
                    .map(DraftBus::name))
            .toList();
    // Databases that were copied from one template share their DBName, so the file's comes first.
    String name =
        database
            .ofNetwork("DBName")
            .map(Value::text)
            .filter(text -> known.stream().anyMatch(text::equalsIgnoreCase))
            .orElse(origin.stem());
    DbcReader reader =
        new DbcReader(
            database, options, new BusLoader(draft, draft.addBus(name, origin), options, given));
    reader.readNetwork();
    database.frames().forEach(reader::readFrame);
    reader.finish();
  }

  private void readNetwork() {
    Optional<Value> type = database.ofNetwork("BusType");
    if (type.isPresent() && type.get().text().matches("(?i)lin|flexray|most|ethernet|j1708|afdx")) {
      throw new ImportException(
          type.get().origin(),
          "The database describes a bus of type "
              + Phrases.quote(type.get().text())
              + ", and only CAN is read");
    }
    if (options.has(ImportOption.BIT_RATE)) {
      return;
    }
    Optional<Value> rate =
        database
            .ofNetwork("Baudrate")
            .filter(DbcReader::isSet)
            .or(() -> database.bitTiming().filter(DbcReader::isSet));
    if (rate.isPresent()) {
      BigDecimal stated = number(rate.get());
      // No CAN bus is that slow, and some tools count in kbit/s.
      boolean isInThousands = stated.compareTo(SLOWEST_RATE) <= 0;
      BigDecimal bits =
          (isInThousands ? stated.movePointRight(3) : stated).setScale(0, RoundingMode.FLOOR);
      if (bits.compareTo(SLOWEST_RATE) < 0) {
        throw new ImportException(
            rate.get().origin(),
            Phrases.quote(rate.get().text()) + " is no bit rate; give one with --bit-rate");
      }
      bus.setBitRate(bits);
      if (isInThousands) {
        bus.notes()
            .warn(
                rate.get().origin(),
                "The bit rate of " + Phrases.number(stated) + " is taken to be in kbit/s");
      }
    }
  }

  private void readFrame(Entry entry) {
    boolean isMarkedFd = matches(database.of(entry, "VFrameFormat"), FD_FORMAT);
    boolean isFd =
        isMarkedFd
            || entry.length() > CanFrames.CLASSIC_BYTES
                && entry.length() <= CanFrames.FD_BYTES
                && !isJ1939(entry);
    Optional<BigDecimal> period =
        time(database.of(entry, "GenMsgCycleTime"))
            .or(() -> time(database.of(entry, "CycleTime")))
            .or(
                () ->
                    database.ofSignals(entry, "GenSigCycleTime").stream()
                        .flatMap(value -> time(Optional.of(value)).stream())
                        .min(BigDecimal::compareTo));
    StatedFrame frame =
        new StatedFrame(
            database.own(entry, "SystemMessageLongSymbol").map(Value::text).orElse(entry.name()),
            entry.origin(),
            entry.rawId() & ~EXTENDED_BIT,
            (entry.rawId() & EXTENDED_BIT) != 0
                || matches(database.own(entry, "VFrameFormat"), EXTENDED_FORMAT),
            isFd,
            entry.length(),
            period,
            period.filter(cycle -> isIrregular(entry, cycle)).isPresent(),
            Optional.empty(),
            BigDecimal.ZERO);
    if (loader.add(frame) && isFd) {
      if (database
          .of(entry, "CANFD_BRS")
          .filter(value -> value.text().matches("(?i)0|no|false|off"))
          .isPresent()) {
        unswitched.add(frame);
      }
      if (!isMarkedFd) {
        takenForFd.add(frame);
      }
    }
  }

  /** J1939 sends longer data in several classic frames. */
  private boolean isJ1939(Entry entry) {
    return Stream.of(database.ofNetwork("ProtocolType"), database.of(entry, "VFrameFormat"))
        .flatMap(Optional::stream)
        .anyMatch(value -> value.text().matches("(?i).*(j1939|nmea|iso ?11783|isobus).*"));
  }

  private boolean isIrregular(Entry entry, BigDecimal cycle) {
    Optional<Value> type = database.of(entry, "GenMsgSendType");
    return type.isPresent() && !matches(type, ONLY_CYCLIC)
        || Stream.of("GenMsgCycleTimeFast", "GenMsgCycleTimeActive")
            .flatMap(attribute -> time(database.of(entry, attribute)).stream())
            .anyMatch(fast -> fast.compareTo(cycle) < 0)
        || database.ofSignals(entry, "GenSigSendType").stream()
            .anyMatch(value -> ON_EVENT.matcher(value.text()).matches());
  }

  private void finish() {
    loader.finish();
    loader.state(DraftNote.Kind.WARNING, takenForFd, "longer than 8 bytes, taken as CAN FD");
    Optional<Long> dataRate = loader.dataRate();
    if (dataRate.isPresent() && !dataRate.equals(loader.bitRate())) {
      loader.state(
          DraftNote.Kind.CAVEAT,
          unswitched,
          "without a bit rate switch (CANFD_BRS 0), but timed at the data rate");
    } else if (dataRate.isEmpty() && bus.frames().stream().anyMatch(DraftFrame::fd)) {
      bus.notes()
          .warn(
              bus.origin(),
              "The CAN FD frames of bus "
                  + Phrases.quote(bus.name())
                  + " are timed at the bit rate; --data-rate gives a faster one"
                  + database
                      .ofNetwork("BaudrateCANFD")
                      .filter(DbcReader::isSet)
                      .map(rate -> ", such as the file's " + Phrases.quote(rate.text()))
                      .orElse(""));
    }
  }

  private static boolean matches(Optional<Value> value, Pattern pattern) {
    return value.filter(it -> pattern.matcher(it.text()).matches()).isPresent();
  }

  /** Takes milliseconds. Zero stands for none. */
  private static Optional<BigDecimal> time(Optional<Value> value) {
    return value
        .filter(DbcReader::isSet)
        .map(it -> TimeUnit.MILLISECONDS.toNanoseconds(number(it)));
  }

  private static boolean isSet(Value value) {
    return !value.text().matches("[0.]*|-1");
  }

  private static BigDecimal number(Value value) {
    return Decimals.parse(value.text())
        .filter(number -> number.signum() > 0)
        .orElseThrow(
            () ->
                new ImportException(
                    value.origin(), Phrases.quote(value.text()) + " is no positive number"));
  }
}
