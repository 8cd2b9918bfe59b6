package org.definelsp.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.definelsp.Project;
import org.definelsp.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FixerTest {
  @TempDir Path folder;

  @Test
  void aFileThatChangedMeanwhileIsNotOverwritten() throws IOException {
    Path file = Files.writeString(folder.resolve("ts.csv"), "theirs");

    assertThatThrownBy(new Fixer.Change(Source.of(file, "read"), Source.of(file, "fixed"))::write)
        .hasMessageContaining("changed by another program");
    assertThat(file).hasContent("theirs");
  }

  /** The old file is replaced and never written into, so a kill leaves one of the two. */
  @Test
  void aFixKeepsLinksAndPermissionsAndNeverWritesIntoTheOldFile() throws IOException {
    Project.require(File.separatorChar == '/', "needs POSIX permissions");
    Path file =
        Files.setPosixFilePermissions(
            Files.writeString(folder.resolve("ts.csv"), "read"),
            PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);

    try (InputStream old = Files.newInputStream(file)) {
      new Fixer.Change(Source.of(link, "read"), Source.of(link, "fixed")).write();
      assertThat(old).hasContent("read");
    }

    assertThat(link).isSymbolicLink().hasContent("fixed");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
