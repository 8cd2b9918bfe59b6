package org.definelsp.workbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.definelsp.table.ChangedGrid;
import org.definelsp.text.SheetChange;

class DraftProperties {
  @Property(tries = 150, seed = "17")
  void anotherReaderSeesWhatWasTypedAndFormulasFollowTheirCells(@ForAll long seed)
      throws Exception {
    Random random = new Random(seed);
    Draft draft = Draft.of(Path.of("spec.xlsx"), Decorated.plain(data -> {}));
    ChangedGrid expected = new ChangedGrid(draft.sheets().get(0));
    int watched = 8;
    for (int step = 0; step < 4; step++) {
      List<SheetChange> changes = ChangedGrid.someChanges(random, "Data");
      int moved = rowAfter(watched, changes);
      Draft before = draft;
      if (moved < 0) {
        assertThatThrownBy(() -> before.with(changes))
            .hasMessageContaining("the formula in Other!A1");
      } else {
        draft = before.with(changes);
        expected.take(changes);
        watched = moved;
      }
    }

    Map<String, String> seen = Seen.cells(draft.bytes());

    assertThat(seen.remove("Other!A1")).isEqualTo("=Data!$A$" + (watched + 1));
    assertThat(seen).isEqualTo(expected.cells("Data!"));
    assertThat(new ChangedGrid(draft.sheets().get(0)).cells(""))
        .isEqualTo(
            new ChangedGrid(Draft.of(draft.path(), draft.bytes()).sheets().get(0)).cells(""));
  }

  /** Negative if it is deleted. */
  private static int rowAfter(int old, List<SheetChange> changes) {
    int row = old;
    for (SheetChange change : changes) {
      if (change instanceof SheetChange.Insert insert && insert.row() <= row) {
        row += insert.count();
      } else if (change instanceof SheetChange.Delete delete && delete.row() <= row) {
        row = row < delete.row() + delete.count() ? -1 : row - delete.count();
      }
    }
    return row;
  }
}
