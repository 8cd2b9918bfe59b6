package org.definelsp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.FileNames;
import org.definelsp.workspace.Folders;
import org.definelsp.workspace.Workspace;

/**
 * {@code lsp check --watch}. It looks at sizes and times, since a network drive sends no events.
 */
final class Watch {
  private static final int PAUSE_MS = 300;

  /** Looking at a large tree must not keep a processor busy. */
  private static final int PAUSE_PER_LOOK = 5;

  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);
  private final Terminal terminal;
  private final Workspace workspace;
  private final List<Path> arguments;
  private final Predicate<Path> ownOutput;
  private long pause = PAUSE_MS;

  Watch(Terminal terminal, Workspace workspace, List<Path> arguments, Predicate<Path> ownOutput) {
    this.terminal = terminal;
    this.workspace = workspace;
    this.arguments = Targets.orCurrent(arguments).stream().map(terminal::resolve).toList();
    this.ownOutput = ownOutput;
  }

  /** Goes on until it is interrupted, and gives the status of the last check. */
  int run(IntSupplier check) {
    Map<Path, List<Long>> checked = look();
    int status = check.getAsInt();
    try {
      while (true) {
        terminal.out().flush();
        terminal.err().println("Watching for changes. Press Ctrl+C to stop.");
        Map<Path, List<Long>> now = nextChange(checked);
        List<Path> changed = differing(checked, now);
        changed.forEach(workspace::changedOnDisk);
        checked = now;
        announce(changed);
        status = again(check);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return status;
    }
  }

  /** Excel saves in several steps, so the files must have come to rest. */
  private Map<Path, List<Long>> nextChange(Map<Path, List<Long>> checked)
      throws InterruptedException {
    Map<Path, List<Long>> last = checked;
    while (true) {
      Thread.sleep(pause);
      Map<Path, List<Long>> now = look();
      if (now.equals(last) && !now.equals(checked)) {
        return now;
      }
      last = now;
    }
  }

  private void announce(List<Path> changed) {
    if (terminal.wantsColour()) {
      terminal.out().print("\u001b[H\u001b[2J");
      terminal.out().flush();
    }
    terminal
        .err()
        .println(
            Words.oneLine(
                LocalTime.now(ZoneId.systemDefault()).format(CLOCK)
                    + " "
                    + Words.and(changed.stream().map(file -> Outputs.name(terminal, file)).toList())
                    + " changed."));
  }

  /** The next save may mend what stopped this check. */
  private int again(IntSupplier check) {
    try {
      return check.getAsInt();
    } catch (CannotCheckException e) {
      terminal.out().flush();
      terminal.err().println("lsp: " + Words.oneLine(String.valueOf(e.getMessage())));
      return Main.NOT_DONE;
    }
  }

  private static List<Path> differing(Map<Path, List<Long>> before, Map<Path, List<Long>> now) {
    return Stream.concat(before.keySet().stream(), now.keySet().stream())
        .distinct()
        .filter(file -> !Objects.equals(before.get(file), now.get(file)))
        .sorted()
        .toList();
  }

  private Map<Path, List<Long>> look() {
    long start = System.nanoTime();
    List<Path> files =
        arguments.stream()
            .flatMap(
                path ->
                    Files.isDirectory(path)
                        ? Folders.walk(path, Integer.MAX_VALUE, (entry, e) -> {}).stream()
                        : Stream.of(path))
            .filter(file -> FileNames.isWorthReading(file) || arguments.contains(file))
            .toList();
    Map<Path, List<Long>> stamps =
        workspace.around(files).stream()
            .filter(ownOutput.negate())
            .collect(
                Collectors.toMap(
                    file -> file,
                    file -> List.of(file.toFile().length(), file.toFile().lastModified())));
    pause = Math.max(PAUSE_MS, PAUSE_PER_LOOK * (System.nanoTime() - start) / 1_000_000);
    return stamps;
  }
}
