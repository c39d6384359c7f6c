package org.allot.report.picture;

import org.allot.model.wording.Response;

/** What a colour means. Each has a shade for light and for dark backgrounds. */
public enum Colour {
  /** Nothing is painted. */
  NONE(0, 0),
  BACKGROUND(0xffffff, 0x1e1f22),
  PANEL(0xf2f4f7, 0x292c31),
  BORDER(0xc3cad4, 0x555b66),
  /** The empty part of a bar, and grid lines. */
  TRACK(0xe3e7ed, 0x3b4048),
  TEXT(0x1b2430, 0xe6e9ee),
  MUTED(0x5a6575, 0xa3acb9),
  TASK(0x2b6cb0, 0x63a4ea),
  TASK_WAIT(0xc4dbf3, 0x2d4a6b),
  /** A task that runs and cannot be preempted. */
  TASK_LOCKED(0x123357, 0xd3e7fc),
  JITTER(0xf0dc9a, 0x6e6130),
  BLOCKING(0xf2b796, 0x8a5538),
  /** Held up by a less urgent task. */
  SECTION(0xc9713f, 0xe39a6e),
  FRAME(0x66707f, 0x9aa4b2),
  SECOND_BUS(0x0e8591, 0x4cc6d2),
  THIRD_BUS(0xb23a86, 0xee8cc8),
  BUS(0x7446b8, 0xb592ee),
  BUS_WAIT(0xddcff3, 0x4b3a6b),
  GOOD(0x23804f, 0x56c288),
  TIGHT(0xb86e00, 0xe8ab45),
  MISS(0xc62f2f, 0xf47c7c);

  private final int light;
  private final int dark;

  Colour(int light, int dark) {
    this.light = light;
    this.dark = dark;
  }

  /** As 0xRRGGBB. */
  public int rgb(boolean onDark) {
    return onDark ? dark : light;
  }

  /** The verdict on a response. */
  public static Colour of(Response response) {
    return response.isLate() ? MISS : response.isTight() ? TIGHT : GOOD;
  }
}
