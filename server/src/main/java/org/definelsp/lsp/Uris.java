package org.definelsp.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URLDecoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Between an editor's URIs and paths. Editors differ in what they escape, so this is lenient. */
final class Uris {
  private static final Pattern FILE = Pattern.compile("(?is)file:(?://([^/]*))?(/.*)");
  private static final boolean WINDOWS = File.separatorChar == '\\';

  private Uris() {}

  /**
   * A buffer that is no file, such as {@code untitled:1}, gets a path in a folder that does not
   * exist.
   */
  static Path toPath(String uri) {
    Matcher file = FILE.matcher(uri);
    if (file.matches()) {
      try {
        return Path.of(
                fileName(Objects.requireNonNullElse(file.group(1), ""), file.group(2), WINDOWS))
            .toAbsolutePath()
            .normalize();
      } catch (InvalidPathException e) {
        return virtual(uri);
      }
    }
    return virtual(uri);
  }

  static String fileName(String host, String escapedPath, boolean windows) {
    String path = decode(escapedPath);
    if (!host.isEmpty() && !host.equalsIgnoreCase("localhost")) {
      return "//" + decode(host) + path;
    }
    boolean drive = path.matches("(?s)/[A-Za-z]:.*");
    return drive
        ? (windows ? "" : "/") + Character.toUpperCase(path.charAt(1)) + path.substring(2)
        : path;
  }

  private static Path virtual(String uri) {
    String name =
        decode(uri.replaceAll("[?#].*", "").replaceAll(".*[/:]", ""))
            .replaceAll("[^\\w.-]|^\\.+", "_");
    return Path.of(
            "/define-lsp-buffers",
            UUID.nameUUIDFromBytes(uri.getBytes(UTF_8)).toString(),
            name.isEmpty() ? "buffer" : name)
        .toAbsolutePath();
  }

  private static String decode(String escaped) {
    return URLDecoder.decode(
        escaped.replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8);
  }
}
