package org.definelsp.text;

import java.util.List;

/**
 * Edits that mend a finding.
 *
 * @param safe there is one right answer and no meaning changes, so {@code --fix} may apply it
 */
public record Fix(String title, boolean safe, List<Edit> edits) {
  public static Fix safe(String title, Edit... edits) {
    return new Fix(title, true, List.of(edits));
  }

  public static Fix unsafe(String title, Edit... edits) {
    return new Fix(title, false, List.of(edits));
  }

  /** False for a workbook or a dataset, and for text that the file's encoding cannot hold. */
  public boolean isApplicable() {
    return !edits.isEmpty()
        && edits.stream()
            .allMatch(
                edit ->
                    edit.source().isEditable() && edit.source().encoding().canEncode(edit.text()));
  }
}
