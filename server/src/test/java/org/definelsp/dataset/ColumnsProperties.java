package org.definelsp.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;

/** Columns hold what was read, whether they are in the heap or on disk. */
class ColumnsProperties {
  @net.jqwik.api.Property(seed = "20", tries = 6)
  void recordsThatSpillAreReadBackAndGroupedAsAMapWould(@ForAll long seed, @ForAll boolean shared)
      throws IOException {
    Random random = new Random(seed);
    Header header =
        new Header(
            "XX",
            "",
            List.of(
                new Header.Column("A", "", false, 24),
                new Header.Column("B", "", true, 8),
                new Header.Column("C", "", false, 1)),
            true);
    int different = 1 + random.nextInt(20_000);
    List<List<String>> records =
        IntStream.range(0, (shared ? Columns.WORTH_SHARING : 9000) + random.nextInt(9000))
            .mapToObj(
                i ->
                    List.of(
                        "x".repeat(random.nextInt(2)) + random.nextInt(different),
                        random.nextInt(9) == 0 ? "" : random.nextInt(5) + ".5",
                        "c"))
            .toList();
    Path file = Files.write(Files.createTempFile("xx", ".xpt"), Transport.of(header, records));
    Columns columns = Columns.read(() -> Rows.open(file), new Room(0), bytes -> {});
    Files.delete(file);

    Groups groups = columns.groupedBy(List.of("A", "B", "C"));
    Map<List<String>, Integer> firsts = new HashMap<>();
    for (int i = 0; i < records.size(); i++) {
      int record = i;
      List<String> read =
          IntStream.range(0, 3).mapToObj(column -> columns.column(column).textAt(record)).toList();
      int first = firsts.computeIfAbsent(records.get(i), values -> record);
      if (!read.equals(records.get(i)) || groups.first(groups.of(i)) != first) {
        throw new AssertionError(
            "Record " + i + " is " + records.get(i) + ", not " + read + ", and first in " + first);
      }
    }
    assertThat(groups.size()).isEqualTo(firsts.size());
    assertThat(columns.column(0).groups().ids().isInHeap()).isFalse();
    assertThat(columns.column(0).text(columns.column(0).codeOf(records.get(8999).get(0))))
        .isEqualTo(records.get(8999).get(0));
  }

  @net.jqwik.api.Property(seed = "21", tries = 40)
  void anIndexAgreesWithAMapWhetherOrNotAKeyIsSorted(@ForAll long seed, @ForAll boolean sorted) {
    Random random = new Random(seed);
    int records = random.nextInt(4 * Block.MOST);
    int run = 1 + random.nextInt(1 << random.nextInt(16));
    int values = 1 + random.nextInt(1 << random.nextInt(16));
    List<Ints> keys = List.of(Ints.inHeap(records), Ints.inHeap(records));
    Map<List<Integer>, List<Integer>> expected = new LinkedHashMap<>();
    for (int record = 0; record < records; record++) {
      keys.get(0).set(record, sorted ? record / run : random.nextInt(run));
      keys.get(1).set(record, random.nextInt(values));
      expected
          .computeIfAbsent(
              List.of(keys.get(0).get(record), keys.get(1).get(record)), first -> new ArrayList<>())
          .add(record);
    }

    Index index = new Index(keys, records);

    Groups groups = index.groups();
    assertThat(groups.size()).isEqualTo(expected.size());
    assertThat(index.find(new int[] {0, values})).isEqualTo(Index.NONE);
    assertThat(groups.determine(keys.get(1), records)).isTrue();
    Groups byFirst = new Index(keys.subList(0, 1), records).groups();
    assertThat(byFirst.determine(keys.get(1), records)).isEqualTo(byFirst.size() == groups.size());
    int[] next = {0};
    assertThat(
            expected.entrySet().stream()
                .filter(
                    each -> {
                      int group = next[0]++;
                      List<Integer> own = each.getValue();
                      return index.find(new int[] {each.getKey().get(0), each.getKey().get(1)})
                              != group
                          || groups.first(group) != own.get(0)
                          || groups.count(group) != own.size()
                          || own.stream().anyMatch(record -> groups.of(record) != group);
                    })
                .limit(1))
        .isEmpty();
  }
}
