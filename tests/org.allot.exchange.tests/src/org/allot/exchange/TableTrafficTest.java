package org.allot.exchange;

import static org.allot.exchange.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Frames, messages and chains from tables. A backslash ends a row. */
class TableTrafficTest {
  private final Workshop workshop;

  TableTrafficTest(@TempDir Path folder) {
    workshop = new Workshop(folder);
  }

  private Imported frames(String table, String... options) {
    return workshop.read(List.of(workshop.table("can.csv", table)), options);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Frame,CAN ID,Cycle time [ms],DLC\\Yaw,0x1A0,10,4",
        "Name;ID (hex);Period [ms];Length [bytes];Sender\\Yaw;1A0;10;4;ESP",
        "Message,ID,Rate [Hz],Size [bit]\\Yaw,416.0,100,32",
        "Message,Identifier,Period [ms],DLC,Signal\\Yaw,1A0h,10,4,Rate\\Yaw,1A0h,10,4,Valid"
      })
  void aTableOfFramesIsABus(String table) {
    Imported imported = frames(table, "--bit-rate", "250k");
    imported.assertHas(
        "bus can can { bitRate 250k } frame Yaw on can { id 0x1A0 period 10ms size 4 }");
    imported.assertNoWarning();
    assertEquals(List.of(), imported.tasks());
  }

  @Test
  void leavesOutATotal() {
    assertEquals(
        1, frames("Frame,ID,Period [ms],DLC\\A,1,10,8\\Total,,10,8").problem().frames().size());
  }

  @Test
  void readsFormatsBusesAndEvents() {
    Imported imported =
        frames(
            "Frame,ID,Period [ms],DLC,Format,Bus,Send type,Jitter [ms]\\A,1,10,13,FD,Drive,cyclic,1\\B,1,20,8,extended,Body,mixed,\\C,2,event,8,,Body,event,");
    imported.assertHas("frame A on Drive { id 0x1 period 10ms jitter 1ms size 32 }");
    imported.assertHas("frame B on Body { id 0x1 period 20ms size 8 extended }");
    imported.assertCaveat("only the cycle is counted: 'B'");
    imported.assertCaveat("without a cycle time");
  }

  @Test
  void noFrameIsQuickerThanItsTableSays() {
    String table = "Message,ID,Period [ms],Bytes,C [us]\\A,1,10,1,260\\B,2,10,8,540";
    frames(table).assertHas("bitRate 250k");
    frames(table, "--bit-rate", "250k").assertNoWarning();
    frames(table, "--bit-rate", "500k").assertCaveat("2 frames with a shorter time");
    frames(table, "--hardware", "system S bus can Can { bitRate 1M }")
        .assertCaveat("with a shorter time");
    String unsized = "Message,Priority,Period [ms],C [us]\\A,2,10,270\\B,1,10,540";
    frames(unsized, "--bit-rate", "250k")
        .assertHas(
            "frame B on can { id 0x1 period 10ms size 8 } frame A on can { id 0x2 period 10ms size 2 }");
    assertRefused("--bit-rate", 1, () -> frames(unsized));
  }

  @Test
  void messagesAndChainsReferToTasks() {
    Path tasks =
        workshop.table(
            "tasks.csv",
            "Task,Period [ms],WCET [ms],ECU,Type\\A,5,1,Front,periodic\\B,5,1,Rear,periodic\\C,5,1,Rear,sporadic");
    Path messages =
        workshop.table("messages.csv", "Message;From;To;Bytes\\Raw;A;B, C;4\\Flag;A;B;1");
    Path chains =
        workshop.table("chains.csv", "Chain,Deadline [ms],Path\\Go,40,A -> Flag -> B -> C");
    Imported imported = Imported.of(chains, messages, tasks);
    assertEquals(List.of("Raw A>B,C 4", "Flag A>B 1", "B_to_C B>C 8"), imported.messages());
    assertEquals(List.of("Go Flag,B_to_C 40000"), imported.chains());
    imported.assertHas("send Raw");
    imported.assertCaveat("can wait longer than a period for the sporadic 'C'");
    Path vague = workshop.table("chains.csv", "Chain,Deadline [ms],Path\\Go,40,A -> B");
    assertRefused(
        "Several messages lead from 'A' to 'B'", 2, () -> Imported.of(vague, messages, tasks));
  }
}
