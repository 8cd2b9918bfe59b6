package org.definelsp.records;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.dataset.Room;
import org.definelsp.text.Lazy;
import org.definelsp.text.Memo;

/** The datasets of one run, and the indexes that its rules share. */
final class Tables {
  /** The records of all the indexes that are kept. */
  private static final long MOST_INDEXED = Runtime.getRuntime().maxMemory() / 256;

  final Material material;

  /** One for each file. */
  final List<Table> files;

  /** One for each domain, with the files of a split one together. */
  final List<Table> domains;

  final Room room = new Room();
  private final List<Table> references;
  private final Map<Key, Lazy<Grouping>> groupings = new LinkedHashMap<>(16, 1, true);
  private final Map<List<Object>, Lazy<Frame>> joins = new ConcurrentHashMap<>();
  private final Memo<String, Optional<Table>> supplements = Memo.unrecorded(this::partsOf);

  private record Key(Table table, List<String> columns) {}

  Tables(Material material) {
    this.material = material;
    files = material.datasets().stream().map(input -> table(List.of(input))).toList();
    domains =
        files.stream()
            .collect(
                Collectors.groupingBy(
                    table -> table.isSupplemental() ? table.name() : table.domain(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(this::together)
            .toList();
    references = material.references().stream().map(input -> table(List.of(input))).toList();
  }

  private Table table(List<Input> parts) {
    return new Table(
        parts,
        material.define().stream()
            .flatMap(List::stream)
            .filter(each -> each.name().equals(parts.get(0).name()))
            .findFirst(),
        material.library());
  }

  Stream<Table> all() {
    return Stream.concat(files.stream(), references.stream());
  }

  /** The dataset of a name or a domain. */
  Optional<Table> find(String name) {
    for (List<Table> some : List.of(domains, files, references)) {
      for (Table table : some) {
        if (name.equals(
            table.isSupplemental() || !some.equals(domains) ? table.name() : table.domain())) {
          return Optional.of(table);
        }
      }
    }
    return supplements.get(name);
  }

  /** SUPPQS stands for all of SUPPQSCG, SUPPQSMM and so on. */
  private Optional<Table> partsOf(String domain) {
    List<Table> parts = domains.stream().filter(table -> table.domain().equals(domain)).toList();
    return parts.isEmpty() ? Optional.empty() : Optional.of(together(parts));
  }

  private Table together(List<Table> parts) {
    return parts.size() == 1 ? parts.get(0) : table(parts.stream().map(Table::first).toList());
  }

  /** The datasets that define.xml lists, but that have no file. */
  List<String> absent() {
    return material.define().stream()
        .flatMap(List::stream)
        .map(Described::name)
        .filter(name -> files.stream().noneMatch(file -> file.name().equals(name)))
        .toList();
  }

  /** Stops the rule if the study lacks it. */
  Table require(String name) {
    return find(name).orElseThrow(() -> Obstacle.stop(Obstacle.Cause.ABSENT_DATASET, name));
  }

  /** A dataset's records by some of its variables. One that it lacks is empty. */
  Grouping grouped(Table table, List<String> columns) {
    Frame records = table.records();
    Lazy<Grouping> grouping;
    synchronized (groupings) {
      grouping =
          groupings.computeIfAbsent(
              new Key(table, columns),
              key ->
                  Lazy.unrecorded(
                      () ->
                          new Grouping(
                              columns.stream()
                                  .map(name -> records.get(name).orElse(Series.EMPTY))
                                  .toList(),
                              records.size())));
      long indexed = groupings.keySet().stream().mapToLong(key -> key.table.records().size()).sum();
      for (Iterator<Key> oldest = groupings.keySet().iterator();
          indexed > MOST_INDEXED && groupings.size() > 1;
          oldest.remove()) {
        indexed -= oldest.next().table.records().size();
      }
    }
    return grouping.get();
  }

  /** A join is made once for all the rules that ask for it. */
  Frame joined(List<Object> key, Supplier<Frame> join) {
    return joins.computeIfAbsent(key, first -> Lazy.unrecorded(join)).get();
  }
}
