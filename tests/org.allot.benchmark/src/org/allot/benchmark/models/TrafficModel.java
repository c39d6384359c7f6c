package org.allot.benchmark.models;

import java.util.Random;

/** One CAN bus with its frames and nothing else, about two thirds full. */
public final class TrafficModel {
  /** Of eight bytes with an extended identifier at 1 Mbit/s, in microseconds. */
  private static final int FRAME_TIME = 160;

  private TrafficModel() {}

  /** The periods differ and all frames have jitter, so the analysis can merge none of them. */
  public static String text(int frames, long seed) {
    Random random = new Random(seed * 1_000_003 + frames);
    long round = (long) Math.max(frames, 10) * FRAME_TIME;
    long[] periods = random.longs(frames, round / 2, 3 * round).sorted().toArray();
    ModelText text = new ModelText();
    text.line("system Traffic");
    text.line("bus can Body { bitRate 1M }");
    for (int id = 0; id < frames; id++) {
      text.line(
          "frame F%d on Body { id %d extended period %d jitter %d size 8 }",
          id, id, periods[id], random.nextLong(periods[id] / 20));
    }
    return text.toString();
  }
}
