import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes .cache/platform.jar, whose manifest puts the jars of a folder on the class path. */
final class PlatformJar {
  private PlatformJar() {}

  public static void main(String[] arguments) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, files.map(file -> file.toUri().toString()).filter(uri -> uri.endsWith(".jar")).sorted().collect(Collectors.joining(" ")));
    }
    Path jar = Files.createDirectories(Path.of(".cache")).resolve("platform.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }
}
