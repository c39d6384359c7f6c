package org.allot.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.allot.ui.Ui;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Does on the UI thread what a user does with mouse and keyboard. */
final class User {
  /** Only a test that is about to fail waits this long. The property shortens that. */
  private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("allot.patience", 120));

  private User() {}

  /** Runs the event loop until the condition holds. */
  static void await(Supplier<String> failure, BooleanSupplier condition) {
    long end = System.nanoTime() + PATIENCE.toNanos();
    Display display = Display.getCurrent();
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < end, failure);
      if (!display.readAndDispatch()) {
        display.timerExec(20, () -> {});
        display.sleep();
      }
    }
  }

  static <T> void awaitEqual(T expected, Supplier<T> actual) {
    await(
        () -> "Expected " + expected + " but got " + actual.get(),
        () -> expected.equals(actual.get()));
  }

  static void awaitText(String part, Supplier<?> whole) {
    await(
        () -> "Expected '" + part + "' in " + whole.get(),
        () -> whole.get().toString().contains(part));
  }

  static <T> List<T> widgets(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(widgets(child, type)));
    }
    return found;
  }

  static List<String> labels(Control root) {
    return widgets(root, Control.class).stream()
        .filter(Control::isVisible)
        .map(
            control ->
                control instanceof Label label
                    ? label.getText()
                    : control instanceof CLabel status ? status.getText() : null)
        .filter(Objects::nonNull)
        .toList();
  }

  static Optional<Button> button(Control root, String label) {
    return widgets(root, Button.class).stream()
        .filter(
            button ->
                button.isVisible() && button.isEnabled() && plain(button.getText()).equals(label))
        .findFirst();
  }

  static void press(Control root, String label) {
    await(
        () -> "No button " + label + " among " + labels(root),
        () -> button(root, label).isPresent());
    button(root, label).orElseThrow().notifyListeners(SWT.Selection, new Event());
  }

  /** Presses the button that follows a label. */
  static void pressBeside(Control root, String part) {
    awaitText(part, () -> labels(root));
    List<Control> all = widgets(root, Control.class);
    int index = 0;
    while (!(all.get(index) instanceof Label label && label.getText().contains(part))) {
      index++;
    }
    ((Button) all.get(index + 1)).notifyListeners(SWT.Selection, new Event());
  }

  /** Picks an item from the list that has it. */
  static void pick(Control root, String item) {
    Supplier<Optional<Combo>> list =
        () ->
            widgets(root, Combo.class).stream()
                .filter(combo -> combo.isVisible() && combo.indexOf(item) >= 0)
                .findFirst();
    await(() -> "No list with " + item, () -> list.get().isPresent());
    Combo combo = list.get().orElseThrow();
    combo.select(combo.indexOf(item));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  /** Opens the control's context menu and picks an item. */
  static void choose(Control control, String label) {
    Menu menu = control.getMenu();
    menu.notifyListeners(SWT.Show, new Event());
    List<String> labels =
        Arrays.stream(menu.getItems()).map(item -> plain(item.getText())).toList();
    assertTrue(labels.contains(label), () -> "No " + label + " in " + labels);
    MenuItem item = menu.getItem(labels.indexOf(label));
    assertTrue(item.isEnabled(), label + " is disabled");
    item.notifyListeners(SWT.Selection, new Event());
    menu.notifyListeners(SWT.Hide, new Event());
  }

  static void run(String command) {
    await(
        () -> command + " is disabled",
        PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(command)::isEnabled);
    try {
      Ui.page()
          .getActivePart()
          .getSite()
          .getService(IHandlerService.class)
          .executeCommand(command, null);
    } catch (CommandException e) {
      throw new AssertionError(e);
    }
  }

  static Optional<Shell> dialog(String title) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
        .findFirst();
  }

  /** Does something that opens a modal dialog, at once or later, and operates that dialog. */
  static void inDialog(String title, Runnable opener, Consumer<Shell> use) {
    CompletableFuture<Boolean> done = new CompletableFuture<>();
    Display display = Display.getCurrent();
    display.timerExec(
        20,
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> dialog = dialog(title);
            if (dialog.isPresent()) {
              operate(dialog.get(), use, done);
            } else if (!done.isDone()) {
              display.timerExec(20, this);
            }
          }
        });
    try {
      opener.run();
      await(() -> "No dialog " + title, done::isDone);
      done.join();
    } finally {
      done.cancel(false);
    }
  }

  private static void operate(Shell dialog, Consumer<Shell> use, CompletableFuture<Boolean> done) {
    try {
      use.accept(dialog);
      done.complete(true);
    } catch (RuntimeException | AssertionError e) {
      done.completeExceptionally(e);
      dialog.close();
    }
  }

  private static String plain(String label) {
    return label.replace("&", "").replaceFirst("\t.*", "");
  }
}
