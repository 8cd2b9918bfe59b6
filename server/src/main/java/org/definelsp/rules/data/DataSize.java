package org.definelsp.rules.data;

import java.util.Locale;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.Ectd;

/** A dataset of more than 5 GB has no parts in the subfolder "split". */
final class DataSize extends PartRule<DataFolder, DatasetFile> {
  private static final Fault NOT_SPLIT =
      Fault.of(
          "not-split",
          "%s is larger than 5 GB, so it should also be sent in parts of at most 5 GB, in the"
              + " subfolder \"split\".",
          "SD1071");

  private static final long LARGEST_FILE = 5L << 30;

  DataSize() {
    super("data-size", Severity.WARNING, "TCG 3.3.2", DataWalks.FILES, NOT_SPLIT);
  }

  @Override
  protected void check(DataFolder folder, DatasetFile file, Findings findings) {
    if (file.size() > LARGEST_FILE && !hasParts(folder, file)) {
      findings.report(NOT_SPLIT, file.location(), file.source().fileName()).about(file.id());
    }
  }

  private static boolean hasParts(DataFolder folder, DatasetFile file) {
    return folder.scope().study().disk().filesIn(folder.folder().resolve("split")).stream()
        .anyMatch(part -> Ectd.name(part).toUpperCase(Locale.ROOT).startsWith(file.id()));
  }
}
