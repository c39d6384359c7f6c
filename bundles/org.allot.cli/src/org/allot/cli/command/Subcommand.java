package org.allot.cli.command;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.allot.cli.text.Streams;
import org.eclipse.jdt.annotation.Nullable;
import picocli.CommandLine.ParentCommand;

/** What every command shares. {@link #call} returns an {@link ExitStatus}. */
abstract class Subcommand implements Callable<Integer> {
  @ParentCommand private @Nullable Session session;

  final Streams streams() {
    return session().streams();
  }

  final PrintWriter out() {
    return streams().out();
  }

  final PrintWriter err() {
    return streams().err();
  }

  /** Takes over Ctrl-C: the command is to poll the result, print what it has and return. */
  final BooleanSupplier watchInterruption() {
    return session().interruption().watch();
  }

  private Session session() {
    Session parent = session;
    if (parent == null) {
      throw new IllegalStateException("A command runs through Main");
    }
    return parent;
  }
}
