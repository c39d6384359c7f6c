package org.allot.design.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.allot.design.text.DiagramResource;
import org.allot.dsl.io.TextFile;
import org.allot.model.dsp.Named;
import org.allot.model.dsp.SystemModel;
import org.allot.model.dsp.Task;
import org.allot.model.edit.Lookup;
import org.allot.model.wording.Figures;
import org.eclipse.emf.common.util.URI;

/** A commented model in a file, loaded as Sirius loads it. */
final class Sample {
  static final String TEXT =
      """
      /* Lane keeping. */
      system LaneAssist

      ecuType Small { cost 14 memory 256 }
      ecuType Large { cost 38 }   // unlimited memory

      subsystem Front {
          maxEcus 2
          ecu Camera : Small, Large
      }
      subsystem Rear { maxEcus 2 }

      bus tdma Backbone { slots 10 slotLength 250 }

      // Perception comes first.
      task Detect {
          wcet Small: 2.5ms, Large: 900   // measured
          period 10ms
          deadline 8 ms
      }
      task Plan  { period 20ms wcet 3ms }
      task Steer { period 20000 wcet 1ms }

      message Lanes from Detect to Plan, Steer { transmission 200 slots 1, 6 }
      message Angle from Plan to Steer { transmission 120 }

      chain Steering { path Detect -> Lanes -> Plan -> Angle -> Steer deadline 90ms }

      apart Detect, Steer

      allocation Optimized {
          ecu Camera in Front : Small { Detect, Plan }
          ecu Rear1 in Rear : Small { Steer }
          send Lanes slots 1, 6
          send Angle slots 3
      }
      """;

  /** With every entry that {@link #TEXT} lacks, but for caveats. */
  static final String VEHICLE =
      """
      system Van
      reserve 10%

      ecuType Zone { cost 9.50 maxLoad 90% }
      ecuType Quad { cost 40 cores 4 speed 2 }   // the central computer

      subsystem Nose { maxEcus 1 }
      subsystem Cabin { maxEcus 1 }
      subsystem Tail { maxEcus 1 }

      bus can Drive { connects Nose, Cabin bitRate 500k dataRate 2M }
      bus can Comfort { connects Cabin, Tail bitRate 125k maxLoad 70% }
      frame Wheels on Drive { id 0x100 period 5ms size 8 classic }
      frame Gear on Drive { id 0x200 period 50ms size 2 }

      task Pedal { period 10ms wcet 1ms jitter 200 }
      task Torque { period 10ms wcet 2ms priority 2 section 50 }
      task Map { period 40ms deadline 50ms wcet 8ms nonPreemptive blocking 20 }
      task Lamp { period 20ms wcet 1ms let }

      message Press from Pedal to Torque, Lamp { size 4 }

      differentCores Torque, Map

      allocation Optimized {
          ecu Nose1 in Nose : Zone { Pedal }
          ecu Brain in Cabin : Quad { Torque } { Map }
          ecu Tail1 in Tail : Zone { Lamp }
          send Press on Drive after Wheels
          send Press on Comfort
      }
      """;

  final Path file;
  final DiagramResource resource;
  final List<String> notices = new ArrayList<>();
  private final String original;

  Sample(Path folder, String text) throws IOException {
    this(folder, text.getBytes(StandardCharsets.UTF_8));
  }

  Sample(Path folder, byte[] content) throws IOException {
    file = Files.write(folder.resolve("lane.dsp"), content);
    resource = new DiagramResource(URI.createFileURI(file.toString()), notices::add);
    resource.load(Map.of());
    original = TextFile.decode(content);
  }

  /** A label with bars for its separators. */
  static String plain(String label) {
    return label.replace(Figures.DOT, "|");
  }

  SystemModel system() {
    return (SystemModel) resource.getContents().get(0);
  }

  <T extends Named> T get(Class<T> kind, String name) {
    return Lookup.named(Lookup.all(system(), kind), name).orElseThrow();
  }

  Task task(String name) {
    return get(Task.class, name);
  }

  /** Changes the file as a text editor would, and reloads as Sirius then does. */
  void type(String text) throws IOException {
    Files.writeString(file, text);
    resource.unload();
    resource.load(Map.of());
  }

  String save() throws IOException {
    resource.save(Map.of());
    return Files.readString(file);
  }

  /** Saves, and expects the first text with each passage replaced by the one that follows it. */
  void assertSavedWith(String... replacements) throws IOException {
    String expected = original;
    for (int i = 0; i < replacements.length; i += 2) {
      assertTrue(expected.contains(replacements[i]), replacements[i]);
      expected = expected.replace(replacements[i], replacements[i + 1]);
    }
    assertEquals(expected, save());
  }
}
