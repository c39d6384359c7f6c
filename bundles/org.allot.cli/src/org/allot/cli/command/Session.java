package org.allot.cli.command;

import org.allot.cli.text.Streams;

/** What the process gives to a command. */
public interface Session {
  Streams streams();

  Interruption interruption();
}
