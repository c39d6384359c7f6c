package org.allot.exchange;

import static org.allot.exchange.Amalthea.access;
import static org.allot.exchange.Amalthea.call;
import static org.allot.exchange.Amalthea.ticks;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.allot.exchange.draft.DraftNote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Messages and chains. A (20 ms) runs First, then Second; it feeds B and C (5 ms), which feed D.
 */
class AmaltheaChainTest {
  private final Path folder;

  AmaltheaChainTest(@TempDir Path folder) {
    this.folder = folder;
  }

  private static Amalthea network() {
    Amalthea model =
        new Amalthea()
            .task("A", 20, call("First") + call("Second"))
            .runnable("First", ticks(1) + access("write", "Early") + access("write", "Own"))
            .runnable("Second", ticks(1) + access("read", "Own") + access("write", "Late"))
            .task(
                "B",
                5,
                ticks(1) + access("read", "Early") + access("read", "Late") + access("write", "D"))
            .task("C", 5, ticks(1) + access("read", "Early") + access("write", "D"))
            .task("D", 5, ticks(1) + access("read", "D"))
            .label("Early", 1)
            .label("Late", 9)
            .label("Own", 1)
            .label("D", 8);
    String event =
        "<events xsi:type='am:%sEvent' xmi:id='%s' name='%2$s' eventType='%s' entity='%s'/>";
    for (String task : List.of("A", "B", "C", "D")) {
      model.add("eventModel", event.formatted("Process", task, "start", task + "?type=Task"));
    }
    for (String runnable : List.of("First", "Second")) {
      model.add(
          "eventModel",
          event.formatted("Runnable", runnable, "start", runnable + "?type=Runnable"));
    }
    return model
        .add("eventModel", event.formatted("Label", "WriteEarly", "write", "Early?type=Label"))
        .add("eventModel", event.formatted("Label", "ReadEarly", "read", "Early?type=Label"));
  }

  /** The content of a chain whose segments join these events. */
  private static String segments(String tag, String... events) {
    return IntStream.range(1, events.length)
        .mapToObj(
            index ->
                "<%s xsi:type='am:EventChainContainer'><eventChain stimulus='%s' response='%s'/></%1$s>"
                    .formatted(tag, events[index - 1], events[index]))
        .collect(Collectors.joining());
  }

  private Imported read(String type, String attributes, String content) {
    return network()
        .add(
            "constraintsModel",
            "<eventChains name='Way' " + attributes + ">" + content + "</eventChains>")
        .add(
            "constraintsModel",
            "<timingConstraints xsi:type='am:EventChainLatencyConstraint' name='Limit' scope='Way?type=EventChain' type='"
                + type
                + "'><maximum value='50' unit='ms'/></timingConstraints>")
        .read(folder);
  }

  private Imported through(String type, String... events) {
    return read(
        type,
        "stimulus='" + events[0] + "' response='" + events[events.length - 1] + "'",
        segments("items", events));
  }

  @Test
  void eachWriterOfALabelSendsToItsOtherReaders() {

    assertEquals(
        List.of("Early A>B,C 1", "Late A>B 9", "D_B B>D 8", "D_C C>D 8"),
        network().read(folder).messages());
  }

  @Test
  void aChannelCarriesItsElementsAndNamesDoNotClash() {
    Imported imported =
        new Amalthea()
            .task(
                "A",
                10,
                ticks(1)
                    + "<items xsi:type='am:ChannelSend' data='A?type=Channel' elements='3'/>"
                    + access("write", "L"))
            .task(
                "B",
                10,
                ticks(1)
                    + "<items xsi:type='am:ChannelReceive' data='A?type=Channel'/>"
                    + access("read", "L"))
            .add(
                "swModel",
                """
                <channels name='A' elementType='Pair?type=DataTypeDefinition'/><labels name='L'/>
                <typeDefinitions xsi:type='am:BaseTypeDefinition' name='Byte'><size value='8' unit='bit'/></typeDefinitions>
                <typeDefinitions xsi:type='am:DataTypeDefinition' name='Pair'><dataType xsi:type='am:Array' numberElements='2'>
                  <dataType xsi:type='am:TypeRef' typeDef='Byte?type=BaseTypeDefinition'/>
                </dataType></typeDefinitions>
                """)
            .add(
                "hwModel",
                """
                <definitions xsi:type='am:ConnectionHandlerDefinition' name='Can'><dataRate value='1' unit='MbitPerSecond'/></definitions>
                <structures name='Net'><modules xsi:type='am:ConnectionHandler' name='Bus' definition='Can?type=ConnectionHandlerDefinition'>
                  <ports name='P' portInterface='CAN'/>
                </modules></structures>
                """)
            .read(folder);
    assertEquals(List.of("A_2 A>B 6", "L A>B 8"), imported.messages());
    imported.assertNote(DraftNote.Kind.DEFAULT, "without a size count as 8 bytes");
  }

  @Test
  void followsTheLabelThatTheEventsPointTo() {
    Imported imported = through("Reaction", "A", "First", "Second", "B", "D");
    assertEquals(List.of("Way Late,D_B 50000"), imported.chains());
    imported.assertNoWarning();
    assertEquals(List.of("Way Early 50000"), through("Reaction", "First", "B").chains());
    assertEquals(List.of("Way Early 50000"), through("Reaction", "WriteEarly", "B").chains());
    assertEquals(
        List.of("Way Early,D_C 50000"),
        read("Reaction", "stimulus='A' response='D'", segments("segments", "A", "C", "D"))
            .chains());
  }

  @Test
  void aStepAgainstTheOrderOfCallsCostsAPeriod() {
    Imported imported = through("Reaction", "Second", "First", "B");
    assertEquals(List.of("Way Early 30000"), imported.chains());
    imported.assertWarns("cut by one period of 'A'");
  }

  @Test
  void anAgeCountsTheFirstPeriodInsteadOfTheLast() {
    Imported imported = through("Age", "A", "C");
    assertEquals(List.of("Way Early 35000"), imported.chains());
    imported.assertWarns("cut by 15 ms");
  }

  @Test
  void parallelPartsBecomeOneChainEach() {
    String branch =
        "<items xsi:type='am:EventChainContainer'><eventChain stimulus='A' response='D'>%s</eventChain></items>";
    String branches =
        branch.formatted(segments("items", "First", "B", "D"))
            + branch.formatted(segments("items", "A", "C", "D"));
    assertEquals(
        List.of("Way Early,D_B 50000", "Way_2 Early,D_C 50000"),
        read("Reaction", "stimulus='A' response='D' itemType='parallel'", branches).chains());
  }

  @Test
  void aChainWithinATaskBoundsItsDeadline() {
    Imported imported = through("Reaction", "Second", "First", "Second", "First");
    assertEquals(List.of(), imported.chains());
    assertEquals("A 20000 10000 2", imported.tasks().get(0));
  }

  @Test
  void aChainThatDoesNotMapIsACaveat() {
    through("Reaction", "A", "D")
        .assertCaveat("'Limit' is not checked: 'A' writes nothing that 'D' reads");
    through("Reaction", "WriteEarly", "ReadEarly")
        .assertCaveat("'ReadEarly' happens in several tasks");
    read(
            "Reaction",
            "stimulus='A' response='B'",
            "<items xsi:type='am:EventChainReference' eventChain='Way?type=EventChain'/>")
        .assertCaveat("contains itself");
    network()
        .add("constraintsModel", "<eventChains name='Free' stimulus='A' response='B'/>")
        .read(folder)
        .assertWarns("'Free' is not imported");
  }
}
