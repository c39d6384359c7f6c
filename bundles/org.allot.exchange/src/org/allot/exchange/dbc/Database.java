package org.allot.exchange.dbc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.allot.exchange.dbc.Statements.Statement;
import org.allot.exchange.dbc.Statements.Token;
import org.allot.exchange.draft.ImportException;
import org.allot.exchange.draft.Origin;
import org.allot.exchange.draft.Phrases;
import org.allot.exchange.draft.SourceText;
import org.allot.exchange.grid.CellText;

/** The frames of a DBC file and the attributes that bear on their timing. */
final class Database {
  private static final int MAX_FRAMES = 50_000;
  private static final long LARGEST_ID = 0xFFFFFFFFL;

  private static final Set<String> OF_TIMING =
      Set.of(
          "baudrate",
          "baudratecanfd",
          "bustype",
          "protocoltype",
          "vframeformat",
          "canfd_brs",
          "systemmessagelongsymbol",
          "genmsgcycletime",
          "genmsgcycletimefast",
          "genmsgcycletimeactive",
          "genmsgsendtype",
          "dbname",
          "gensigsendtype",
          "gensigcycletime",
          "cycletime");

  /** Takes the identifier as written, with bit 31 for an extended one. */
  record Entry(Origin origin, long rawId, String name, int length) {}

  /** An attribute's value, and the line that gives it. */
  record Value(Origin origin, String text) {}

  /** The owner of the attributes of the whole network. */
  private static final long NETWORK = -1;

  private record Key(String attribute, long owner) {}

  private final List<Entry> frames = new ArrayList<>();
  private final Set<Long> identifiers = new HashSet<>();
  private final Map<String, List<String>> enumerations = new HashMap<>();
  private final Map<String, Value> defaults = new HashMap<>();
  private final Map<Key, Value> values = new HashMap<>();
  private final Map<Key, List<Value>> ofSignals = new HashMap<>();
  private Optional<Value> bitTiming = Optional.empty();

  Database(SourceText source) {
    Statements.read(source, this::read);
  }

  List<Entry> frames() {
    return frames;
  }

  /** The rate after "BS_:", where old files have it. */
  Optional<Value> bitTiming() {
    return bitTiming;
  }

  Optional<Value> ofNetwork(String attribute) {
    return value(attribute, NETWORK);
  }

  /** The frame's own value, else the default. An enumeration gives its word, not its number. */
  Optional<Value> of(Entry frame, String attribute) {
    return value(attribute, frame.rawId());
  }

  /** Without the default. */
  Optional<Value> own(Entry frame, String attribute) {
    String name = attribute.toLowerCase(Locale.ROOT);
    return stated(name, frame.rawId())
        .map(value -> inWords(name, value))
        .filter(value -> !value.text().isEmpty());
  }

  /** What the frame's signals say for themselves. */
  List<Value> ofSignals(Entry frame, String attribute) {
    String name = attribute.toLowerCase(Locale.ROOT);
    return ofSignals.getOrDefault(new Key(name, frame.rawId()), List.of()).stream()
        .map(value -> inWords(name, value))
        .toList();
  }

  private Optional<Value> value(String attribute, long owner) {
    String name = attribute.toLowerCase(Locale.ROOT);
    return stated(name, owner)
        .or(() -> Optional.ofNullable(defaults.get(name)))
        .map(value -> inWords(name, value))
        .filter(value -> !value.text().isEmpty());
  }

  private Optional<Value> stated(String name, long owner) {
    // Tools differ on whether an attribute repeats bit 31 of its frame.
    long twin = owner ^ 1L << 31;
    return Optional.ofNullable(values.get(new Key(name, owner)))
        .or(
            () ->
                identifiers.contains(twin)
                    ? Optional.empty()
                    : Optional.ofNullable(values.get(new Key(name, twin))));
  }

  private Value inWords(String attribute, Value value) {
    List<String> words = enumerations.getOrDefault(attribute, List.of());
    boolean isIndex =
        value.text().matches("\\d{1,6}")
            && !words.contains(value.text())
            && Integer.parseInt(value.text()) < words.size();
    return isIndex ? new Value(value.origin(), words.get(Integer.parseInt(value.text()))) : value;
  }

  private void read(Statement statement) {
    // The list after "NS_" has each keyword alone.
    if (statement.tokens().size() == 1) {
      return;
    }
    switch (statement.at(0).text()) {
      case "BO_" -> readFrame(statement);
      case "BS_" ->
          bitTiming =
              Optional.of(valueAt(statement, 2)).filter(rate -> rate.text().matches("\\d{1,9}"));
      case "BA_DEF_" -> readDefinition(statement);
      case "BA_DEF_DEF_" ->
          attribute(statement.at(1)).ifPresent(name -> defaults.put(name, lastValue(statement, 2)));
      case "BA_" -> attribute(statement.at(1)).ifPresent(name -> readValue(name, statement));
      default -> requireNoFrame(statement);
    }
  }

  /** As where line breaks were lost. */
  private static void requireNoFrame(Statement statement) {
    for (int index = 1; index < statement.tokens().size(); index++) {
      if (statement.at(index).is("BO_") && statement.at(index + 3).is(":")) {
        throw new ImportException(statement.origin(), "A frame (BO_) must start a line");
      }
    }
  }

  private void readFrame(Statement statement) {
    if (!statement.at(3).is(":") || !statement.at(4).text().matches("\\d{1,6}")) {
      throw new ImportException(
          statement.origin(), "A frame is written as BO_ identifier name: length sender");
    }
    requireNoFrame(statement);
    Entry frame =
        new Entry(
            statement.origin(),
            identifier(statement, 1),
            statement.at(2).text(),
            Integer.parseInt(statement.at(4).text()));
    // Vector's editor keeps the signals that belong to no frame in one of this name.
    if (frame.name().equals("VECTOR__INDEPENDENT_SIG_MSG") || frame.rawId() == 0xC0000000L) {
      return;
    }
    frames.add(frame);
    identifiers.add(frame.rawId());
    if (frames.size() > MAX_FRAMES) {
      throw new ImportException(
          frame.origin(),
          "There are more than " + MAX_FRAMES + " frames, the limit of a CAN database");
    }
  }

  private void readDefinition(Statement statement) {
    int name = statement.at(1).isQuoted() ? 1 : 2;
    if (statement.at(name + 1).is("ENUM")) {
      List<String> words =
          statement.tokens().stream()
              .skip(name + 2L)
              .filter(Token::isQuoted)
              .map(Token::text)
              .toList();
      attribute(statement.at(name)).ifPresent(attribute -> enumerations.put(attribute, words));
    }
  }

  private void readValue(String attribute, Statement statement) {
    Token owner = statement.at(2);
    if (owner.is("BO_")) {
      values.put(new Key(attribute, identifier(statement, 3)), lastValue(statement, 4));
    } else if (owner.is("SG_")) {
      ofSignals
          .computeIfAbsent(new Key(attribute, identifier(statement, 3)), key -> new ArrayList<>())
          .add(lastValue(statement, 5));
    } else if (!owner.is("BU_") && !owner.is("EV_")) {
      values.put(new Key(attribute, NETWORK), lastValue(statement, 2));
    }
  }

  private static Optional<String> attribute(Token name) {
    return Optional.of(name.text().toLowerCase(Locale.ROOT)).filter(OF_TIMING::contains);
  }

  /** With more after it, as in "12,5", the value would be misread. */
  private static Value lastValue(Statement statement, int index) {
    if (statement.tokens().size() != index + 1) {
      throw new ImportException(
          statement.origin(),
          "The attribute "
              + Phrases.quote(statement.at(1).text())
              + " needs one value and a semicolon");
    }
    return valueAt(statement, index);
  }

  private static Value valueAt(Statement statement, int index) {
    return new Value(statement.origin(), CellText.narrow(statement.at(index).text()).strip());
  }

  private static long identifier(Statement statement, int index) {
    String text = CellText.narrow(statement.at(index).text());
    long id = -1;
    if (text.matches("0[xX]\\p{XDigit}{1,8}")) {
      id = Long.parseLong(text.substring(2), 16);
    } else if (text.matches("-?\\d{1,10}")) {
      // Some tools write bit 31 as a sign.
      id = Long.parseLong(text);
      id = id < 0 && id >= Integer.MIN_VALUE ? id & LARGEST_ID : id;
    }
    if (id < 0 || id > LARGEST_ID) {
      throw new ImportException(
          statement.origin(), Phrases.quote(text) + " is no identifier of a frame");
    }
    return id;
  }
}
