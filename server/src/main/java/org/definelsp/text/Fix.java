package org.definelsp.text;

import java.util.List;
import org.definelsp.Internal;

/**
 * Edits that mend a finding.
 *
 * @param safe there is one right answer and no meaning changes, so {@code --fix} may apply it
 * @param manual it may lose someone's work, so only a person applies it, in an editor
 */
public record Fix(String title, boolean safe, List<Edit> edits, @Internal boolean manual) {
  public Fix(String title, boolean safe, List<Edit> edits) {
    this(title, safe, edits, false);
  }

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

  /** Whether it changes cells of a workbook, which no edit of a text can do. */
  @Internal
  public boolean isInWorkbook() {
    return edits.stream().anyMatch(Edit::isInWorkbook);
  }

  /** As {@link #isApplicable}, where workbooks can be written too. */
  @Internal
  public boolean isWritable() {
    List<Edit> texts = edits.stream().filter(edit -> !edit.isInWorkbook()).toList();
    return texts.isEmpty() ? !edits.isEmpty() : new Fix(title, safe, texts).isApplicable();
  }

  @Internal
  public Fix manualIf(boolean risky) {
    return risky ? new Fix(title, false, edits, true) : this;
  }

  @Internal
  public Fix safeOnlyIf(boolean certain) {
    return certain ? this : new Fix(title, false, edits, manual);
  }

  /** Whether it takes text away and writes none. An emptied cell may keep its quotes. */
  @Internal
  public boolean isRemoval() {
    return edits.stream().allMatch(edit -> edit.text().isEmpty() || edit.text().equals("\"\""));
  }
}
