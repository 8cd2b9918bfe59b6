package org.definelsp.study;

import java.nio.file.Path;
import java.util.List;
import org.definelsp.Internal;

/**
 * What the backbone of an eCTD sequence and its study tagging files say.
 *
 * @param unread those of the files that could not be read
 */
@Internal
public record Sequence(List<Sequence.Entry> entries, List<Path> unread) {
  /**
   * A leaf of the backbone.
   *
   * @param section such as {@code 5.3.5.1}
   * @param tagging one for each study tagging file that refers to it
   */
  public record Entry(Path file, String section, String operation, List<Tagging> tagging) {
    public boolean isTaggingFile() {
      return Ectd.name(file).matches("stf.*\\.xml");
    }
  }

  /** What a study tagging file says of a leaf. */
  public record Tagging(Path file, String studyId, List<String> tags) {}
}
