package org.definelsp.lsp;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.definelsp.table.Table;
import org.definelsp.table.WorkbookReader;
import org.definelsp.text.SheetChange;
import org.definelsp.workbook.Draft;
import org.definelsp.workbook.RefusedException;
import org.definelsp.workspace.CannotCheckException;
import org.jspecify.annotations.Nullable;

/** A workbook in the table editor: what was opened, and the user's steps since. */
final class OpenWorkbook {
  private static final int MOST_KEPT = 5;
  private final Path path;
  private final @Nullable Draft origin;
  private final List<Table> ofAnXls;
  private List<Step> steps = List.of();
  private @Nullable Draft draft;

  /** Its result is kept while there is room, to make an undo quick. */
  private record Step(List<SheetChange> changes, SoftReference<Draft> result) {}

  OpenWorkbook(Path path, byte[] bytes) {
    this.path = path;
    try {
      boolean isZip = bytes.length > 0 && bytes[0] == 'P';
      this.origin = isZip ? Draft.of(path, bytes) : null;
      this.ofAnXls = isZip ? List.of() : WorkbookReader.read(path);
      this.draft = origin;
      if (sheets().isEmpty()) {
        throw new IOException("it is no workbook");
      }
    } catch (IOException e) {
      throw Refusals.of(
          path.getFileName() + " cannot be opened: " + CannotCheckException.reason(e) + ".");
    }
  }

  /** Empty for an .xls, which is only shown. */
  Optional<Draft> draft() {
    return Optional.ofNullable(draft);
  }

  List<Table> sheets() {
    return draft == null ? ofAnXls : draft.sheets();
  }

  String whyReadOnly() {
    return origin != null
        ? ""
        : path.getFileName()
            + " is in Excel's old format. To edit it here, save it as .xlsx in Excel.";
  }

  /** Keeps the first steps and takes others after them, or refuses and stays as it is. */
  void change(int keep, List<List<SheetChange>> more) {
    if (keep == 0 && more.isEmpty()) {
      steps = List.of();
      draft = origin;
      return;
    }
    if (origin == null || keep > steps.size()) {
      throw Refusals.of(
          origin == null ? whyReadOnly() : "The server lacks an earlier edit. Restart it.");
    }
    List<Step> all = new ArrayList<>(steps.subList(0, keep));
    more.forEach(changes -> all.add(new Step(changes, new SoftReference<>(null))));
    Draft start = null;
    int done = keep;
    while (done > 0 && (start = all.get(done - 1).result.get()) == null) {
      done--;
    }
    try {
      Draft result =
          Objects.requireNonNullElse(start, origin)
              .with(
                  all.subList(done, all.size()).stream()
                      .flatMap(step -> step.changes.stream())
                      .toList());
      all.add(new Step(all.remove(all.size() - 1).changes, new SoftReference<>(result)));
      if (all.size() > MOST_KEPT) {
        all.get(all.size() - 1 - MOST_KEPT).result.clear();
      }
      steps = all;
      draft = result;
    } catch (RefusedException e) {
      throw Refusals.of(e.reason());
    }
  }
}
