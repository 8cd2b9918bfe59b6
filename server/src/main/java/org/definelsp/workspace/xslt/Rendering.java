package org.definelsp.workspace.xslt;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import net.sf.saxon.s9api.Serializer;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Disk;
import org.definelsp.study.Ectd;

/** A define.xml as a reviewer sees it. */
public final class Rendering {
  public static final Duration LIMIT = Duration.ofSeconds(60);

  private Rendering() {}

  /** The stylesheet that the file names, if that is there. */
  public static Optional<Path> stylesheetOf(DefineFile file) {
    return Optional.ofNullable(file.xml().stylesheet())
        .map(instruction -> instruction.value("href"))
        .flatMap(href -> Disk.target(file.path(), href))
        .filter(Files::isRegularFile);
  }

  /** The exception's message names the file and the cause. */
  public static String html(DefineFile file, Duration limit) throws IOException {
    if (!file.xml().problems().isEmpty()
        && (!file.xml().isWellFormed() || file.source().text().contains("<!DOCTYPE"))) {
      throw new IOException(
          file.source().fileName()
              + " cannot be shown until its XML is mended, in line "
              + file.source().at(file.xml().problems().get(0).span()).line()
              + ".");
    }
    Optional<Path> own = stylesheetOf(file);
    Sandbox sandbox =
        new Sandbox(
            Ectd.studyFolder(file.path()).orElse(Objects.requireNonNull(file.path().getParent())),
            limit);
    try {
      return sandbox.run(
          () -> {
            StringWriter html = new StringWriter();
            Serializer output = sandbox.processor.newSerializer(html);
            output.setOutputProperty(Serializer.Property.ENCODING, "UTF-8");
            sandbox.transform(
                sandbox.compile(
                    sandbox.source(
                        own.map(path -> path.toUri().toString())
                            .orElse(Sandbox.bundled("org/definelsp/define.xsl")))),
                sandbox.source(file.source()),
                output);
            return html.toString();
          });
    } catch (IOException e) {
      throw new IOException(
          own.map(path -> "The stylesheet " + path.getFileName())
                  .orElse("Showing " + file.source().fileName())
              + " failed: "
              + e.getMessage(),
          e);
    }
  }
}
