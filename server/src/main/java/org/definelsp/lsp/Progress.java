package org.definelsp.lsp;

import java.nio.file.Path;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The editor's progress bar for a check of the workspace. */
final class Progress implements AutoCloseable {
  private final Client client;
  private final Either<String, Integer> token = Either.forLeft(UUID.randomUUID().toString());
  private final boolean shown;
  private final int steps;
  private int done;

  Progress(Client client, boolean wanted, int steps) {
    this.client = client;
    this.steps = steps;
    this.shown =
        wanted
            && steps > 0
            && client.showsProgress()
            && client
                .remote()
                .createProgress(new WorkDoneProgressCreateParams(token))
                .thenApply(created -> true)
                .exceptionally(refused -> false)
                .completeOnTimeout(false, 1, TimeUnit.SECONDS)
                .join();
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle("Checking study files");
    send(begin);
  }

  void next(Path file) {
    WorkDoneProgressReport report = new WorkDoneProgressReport();
    report.setMessage(String.valueOf(file.getFileName()));
    report.setPercentage(100 * done++ / steps);
    send(report);
  }

  private void send(WorkDoneProgressNotification step) {
    if (shown) {
      client.remote().notifyProgress(new ProgressParams(token, Either.forLeft(step)));
    }
  }

  @Override
  public void close() {
    send(new WorkDoneProgressEnd());
  }
}
