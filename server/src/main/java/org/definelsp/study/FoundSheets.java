package org.definelsp.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.study.spec.SheetFinder;
import org.definelsp.study.spec.SpecSheet;
import org.definelsp.table.Table;
import org.definelsp.text.Source;

/** What each table of a file is by its own evidence. An edit to another leaves that as it is. */
@Internal
public final class FoundSheets {
  public static final FoundSheets NONE = new FoundSheets();
  private final Map<Source, Optional<TsSheet>> summaries = new HashMap<>();
  private final Map<Source, Optional<SpecSheet>> specs = new HashMap<>();
  private final Map<Source, Optional<SpecSheet>> vouched = new HashMap<>();

  private FoundSheets() {}

  /** Keeps what is known of the tables that are still there. */
  FoundSheets of(List<Table> tables) {
    FoundSheets kept = new FoundSheets();
    kept.summaries.putAll(summaries);
    kept.specs.putAll(specs);
    kept.vouched.putAll(vouched);
    Set<Source> present = tables.stream().map(Table::source).collect(Collectors.toSet());
    Stream.of(kept.summaries, kept.specs, kept.vouched)
        .forEach(some -> some.keySet().retainAll(present));
    return kept;
  }

  Optional<TsSheet> summary(Table table, boolean known) {
    return summaries.computeIfAbsent(table.source(), first -> TsSheet.find(table, known));
  }

  /** As {@link SheetFinder#find}. */
  public Optional<SpecSheet> spec(Table table, boolean known, SheetFinder finder) {
    return (known ? vouched : specs)
        .computeIfAbsent(table.source(), first -> finder.find(table, known));
  }
}
