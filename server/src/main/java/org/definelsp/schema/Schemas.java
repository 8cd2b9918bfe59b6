package org.definelsp.schema;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.apache.xerces.jaxp.validation.XMLSchemaFactory;
import org.definelsp.text.Resources;
import org.definelsp.text.Words;
import org.jspecify.annotations.Nullable;
import org.xml.sax.SAXException;

/** The schemas to validate with: the project's own, or CDISC's from a folder that a user names. */
public final class Schemas {
  public static final Schemas BUILT_IN = new Schemas(null);

  private static final Map<DefineVersion, Grammar> GRAMMARS = new ConcurrentHashMap<>();
  private static final int DEEPEST_FOLDER = 6;

  private final @Nullable Path folder;
  private final Map<DefineVersion, Schema> loaded = new ConcurrentHashMap<>();

  /** The user's folder has no schema that can be used for a version. */
  public static final class UnusableException extends RuntimeException {
    UnusableException(String message) {
      super(message);
    }
  }

  public Schemas(@Nullable Path folder) {
    this.folder = folder;
  }

  public static Grammar grammar(DefineVersion version) {
    return GRAMMARS.computeIfAbsent(
        version, wanted -> new Grammar(wanted, BUILT_IN.schema(wanted)));
  }

  Schema schema(DefineVersion version) {
    return loaded.computeIfAbsent(version, this::load);
  }

  private Schema load(DefineVersion version) {
    SchemaFactory factory = new XMLSchemaFactory();
    factory.setResourceResolver(
        (type, namespace, publicId, systemId, base) -> {
          if (systemId != null && systemId.matches("(?s)([a-zA-Z][\\w+.-]+:|[/\\\\]{2}).*")) {
            throw new UnusableException(
                "A schema in "
                    + folder
                    + " refers to "
                    + Words.quote(systemId)
                    + "; only files named by a relative path are read.");
          }
          return null;
        });
    try {
      String entry =
          folder == null
              ? Resources.url("schemas/define-" + version.number() + "/define.xsd").toString()
              : entryPoint(folder, version).toUri().toString();
      return factory.newSchema(new StreamSource(entry));
    } catch (SAXException | IOException | UncheckedIOException e) {
      throw new UnusableException(
          "The schemas in " + folder + " cannot be read: " + e.getMessage());
    }
  }

  /**
   * The schema with analysis results where the folder has it, as that allows all the other does.
   */
  private static Path entryPoint(Path folder, DefineVersion version) throws IOException {
    String plain = "define" + version.number().replace('.', '-') + "-0.xsd";
    List<Path> files;
    try (Stream<Path> walk = Files.walk(folder, DEEPEST_FOLDER)) {
      files = walk.sorted().toList();
    }
    for (Path file : files) {
      Path names = file.resolveSibling("arm-ns.xsd");
      if (file.endsWith("arm1-0-0.xsd")
          && Files.exists(names)
          && Files.readString(names, ISO_8859_1).contains(version.namespace("def"))) {
        return file;
      }
    }
    return files.stream()
        .filter(file -> file.endsWith(plain))
        .findFirst()
        .orElseThrow(
            () ->
                new UnusableException(
                    "The folder "
                        + folder
                        + " holds no "
                        + plain
                        + ", CDISC's schema for Define-XML "
                        + version.number()
                        + "."));
  }
}
