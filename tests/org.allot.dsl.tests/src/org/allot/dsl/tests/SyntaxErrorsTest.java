package org.allot.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.allot.dsl.DspDocument;
import org.allot.dsl.text.Diagnostic;
import org.allot.dsl.text.Region;
import org.allot.dsl.text.TextEdit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SyntaxErrorsTest {
  private static final String HEADER = "system S ecuType A { cost 1 } subsystem F { maxEcus 1 }\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Task T                     | Task   | Keywords are case-sensitive: write 'task', not
          task T { period 1 WCET 1 } | WCET   | write 'wcet', not 'WCET'
          bus CAN N                  | CAN    | write 'can', not 'CAN'
          task T { period 10MS }     | MS     | Units are case-sensitive: write 'ms'
          task T { period 10 sec }   | sec    | 'sec' is not a unit of time
          task T { memory 1KB }      | KB     | 'KB' is not a unit of memory
          task T { period 2,5ms }    | 2,5    | 2,5 has a decimal comma; write 2.5
          task T { wcet A: 2,5 ms }  | 2,5    | 2,5 has a decimal comma; write 2.5
          task T { period 10,000 }   | 10,000 | write 10000 for thousands, or 10.000 for a decimal
          task T { period 10 000 }   | 10 000 | without separators
          task T { period 10'000 }   | 10'000 | without separators
          task T { period 10_000 }   | 10_000 | without separators
          task T { period 1.200.300 }| 200.300| without separators
          task T { period 1e3 }      | 1e3    | or an exponent
          task T { period -5 }       | -5     | A number cannot be negative
          ecuType B { cores 1.5 }    | 1.5    | Expected a whole number, but found 1.5
          subsystem G { maxEcus 2147483648 } | 2147483648 | This number is too large
          task T { period 1; }       | ;      | Only white space separates entries
          task T { period 1, wcet 1 }| ,      | Only white space separates entries
          task T { period = 1 }      | =      | A value follows 'period' without '='
          task T { wcet: 1 }         | :      | A value follows 'wcet' without ':'
          task T # note              | #      | A comment starts with //
          task T { offset 3 }        | offset | Expected 'period', 'deadline', 'wcet', 'memory',
          task 10ms_task { }         | 10ms_task | needs double quotes: write "10ms_task"
          task my-task { }           | my-task| needs double quotes: write "my-task"
          task My Task { }           | My Task| needs double quotes: write "My Task"
          task 'T' { }               | '      | A name is quoted with plain double quotes
          task "T                    | "T     | This name has no closing "
          task T /* open             | /*     | This comment is never closed
          task T { period 1          | 1      | A '}' is missing: the block of the task in line 2
          task T { } }               | }      | Expected a declaration, but found '}'
          task                       | task   | Expected a name, but the file ends
          bus flexray N              | flexray| Expected 'can', 'tokenRing' or 'tdma'
          timeUnit ms                | timeUnit | stands once, directly after the name of the system
          system T                   | system | A file holds one system
          together A, task T         | T      | ('task' was read as a name
          """)
  void namesTheCause(String tail, String marked, String message) {
    String text = HEADER + tail;
    List<Diagnostic> errors = DspDocument.parse(text).diagnostics();
    assertEquals(1, errors.size(), errors::toString);
    assertTrue(errors.get(0).message().contains(message), errors::toString);
    assertEquals(marked, Texts.at(text, errors.get(0).region()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "// nothing", "task T { }", "<?xml version='1.0'?>"})
  void aTextWithoutAHeaderIsToldSo(String text) {
    DspDocument document = DspDocument.parse(text);
    assertEquals(
        "A model starts with 'system' and its name", document.diagnostics().get(0).message());
    assertTrue(document.problem().isEmpty());
  }

  @Test
  void aStrangeCharacterIsNamedByItsCodePoint() {
    String message =
        DspDocument.parse(HEADER + "task T\ud83d\ude97").diagnostics().get(0).message();
    assertTrue(message.endsWith("found the character U+1F697"), message);
  }

  @Test
  void eachMistakeGetsOneMessageAndItsFixMendsIt() {
    String text =
        HEADER
            + """
            Task T { period 10 wcet 1 }
            task U { period 2,5ms wcet 1 }
            task V { period 10; wcet 1 }
            task 4x4 { period 10 wcet 1 }
            """;
    List<Diagnostic> errors = DspDocument.parse(text).diagnostics();
    assertEquals(List.of(2, 3, 4, 5), errors.stream().map(one -> one.region().line()).toList());
    for (int i = errors.size() - 1; i >= 0; i--) {
      Region at = errors.get(i).region();
      text = new TextEdit(at.offset(), at.length(), errors.get(i).data().get(0)).applyTo(text);
    }
    assertEquals(List.of(), DspDocument.parse(text).diagnostics());
  }
}
