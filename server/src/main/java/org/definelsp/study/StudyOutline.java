package org.definelsp.study;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.definelsp.Internal;
import org.definelsp.query.Fact;
import org.definelsp.query.Prints;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.table.Table;
import org.definelsp.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * One version of a study, kept to tell which facts the next one changes. The frame is what rules
 * read without a note of it: which files and sheets there are, their headers, the standards, and
 * all of a file that cannot be edited.
 */
@Internal
public final class StudyOutline {
  private final List<Marked> files = new ArrayList<>();
  private final List<Outline> models = new ArrayList<>();
  private final List<SummaryOutline> summaries = new ArrayList<>();
  private long frame;

  /**
   * @param editable its changes are told fact by fact
   */
  private record Marked(
      Path path,
      WeakReference<StudyFile> file,
      boolean editable,
      @Nullable DefineOutline xml,
      List<WeakReference<Source>> tables) {}

  public StudyOutline(List<StudyFile> all, List<Spec> specs) {
    for (StudyFile file : all) {
      DefineOutline xml = file instanceof DefineFile define ? define.outline().orElse(null) : null;
      frame = Prints.with(Prints.with(frame, file.path().toString()), file.kind().ordinal());
      if (file instanceof DefineFile define && xml != null) {
        frame = Prints.with(frame, xml.frame);
        models.add(define.content().orElseThrow().metadata().outline());
      } else if (file instanceof TableFile tables) {
        frame =
            Prints.with(Prints.with(frame, tables.tsSheets().size()), tables.specSheets().size());
        frame = Prints.with(frame, frameOf(tables));
      }
      List<WeakReference<Source>> sources =
          file instanceof TableFile tables
              ? tables.tables().map(table -> new WeakReference<>(table.source())).toList()
              : List.of();
      boolean editable = xml != null || !sources.isEmpty();
      for (TrialSummary ts : editable ? file.summaries() : List.<TrialSummary>of()) {
        summaries.add(new SummaryOutline(ts));
        frame = Prints.with(frame, summaries.get(summaries.size() - 1).frame);
      }
      files.add(new Marked(file.path(), new WeakReference<>(file), editable, xml, sources));
    }
    for (Spec spec : specs) {
      Parts parts = spec.metadata().parts();
      frame = Prints.with(Prints.with(frame, parts.study().print()), spec.sheets().size());
      for (SpecSheet sheet : spec.sheets()) {
        frame = Prints.with(frame, sheet.print());
      }
      parts.standards().forEach(standard -> frame = Prints.with(frame, standard.print()));
      models.add(spec.metadata().outline());
    }
  }

  private static long frameOf(TableFile file) {
    long print = file.tables().mapToLong(Table::printOfMerged).sum();
    for (TableFile.Unread part : file.unread()) {
      print = Prints.with(print, part.cause());
    }
    for (LeftOut sheet : file.leftOut()) {
      print = Prints.with(print, sheet.sheet() + sheet.reason());
    }
    return Prints.with(print, file.tables().map(Table::name).toList().toString());
  }

  private static void addSheets(Marked now, Marked then, Set<Fact> changes) {
    for (int i = 0; i < now.tables.size(); i++) {
      Source source = Objects.requireNonNull(now.tables.get(i).get());
      if (!source.equals(then.tables.get(i).get())) {
        changes.add(new Fact(now.path, Fact.TEXT, source.sheet().orElse("")));
      }
    }
  }

  /** Empty if the frame has changed, so that nothing can be reused. */
  @SuppressWarnings("ReferenceEquality") // A file that is read again is another object.
  public Optional<Set<Fact>> changesSince(StudyOutline earlier) {
    if (frame != earlier.frame) {
      return Optional.empty();
    }
    Set<Fact> changes = new HashSet<>();
    for (int i = 0; i < files.size(); i++) {
      Marked now = files.get(i);
      Marked then = earlier.files.get(i);
      if (now.file.get() != then.file.get()) {
        if (!now.editable || !then.editable) {
          return Optional.empty();
        }
        changes.add(new Fact(now.path, Fact.TEXT, ""));
        addSheets(now, then, changes);
        if (now.xml != null && then.xml != null) {
          now.xml.addChangesSince(then.xml, changes);
        }
      }
    }
    for (int i = 0; i < models.size(); i++) {
      if (models.get(i) != earlier.models.get(i)) {
        models.get(i).addChangesSince(earlier.models.get(i), changes);
      }
    }
    for (int i = 0; i < summaries.size(); i++) {
      summaries.get(i).addChangesSince(earlier.summaries.get(i), changes);
    }
    return Optional.of(changes);
  }
}
