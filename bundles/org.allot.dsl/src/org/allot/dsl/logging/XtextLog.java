package org.allot.dsl.logging;

import org.apache.log4j.ConsoleAppender;
import org.apache.log4j.Level;
import org.apache.log4j.Logger;
import org.apache.log4j.SimpleLayout;

/** Xtext logs through log4j, which complains at the first message if nobody has set it up. */
public final class XtextLog {
  private XtextLog() {}

  /** Sends warnings to standard error, unless the host has made its own arrangements. */
  public static synchronized void setUp() {
    Logger root = Logger.getRootLogger();
    if (!root.getAllAppenders().hasMoreElements()) {
      root.addAppender(new ConsoleAppender(new SimpleLayout(), ConsoleAppender.SYSTEM_ERR));
      root.setLevel(Level.WARN);
    }
  }
}
