package org.allot.report.page;

import java.util.function.Consumer;

/** A chapter of the page. */
record Section(String title, Consumer<Html> body) {

  /** The width for which pictures are laid out. A page scales them to its own. */
  static final double WIDTH = 840;
}
