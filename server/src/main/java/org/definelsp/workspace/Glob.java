package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A pattern for files below a folder. Without a slash it fits a name at any depth, and case never
 * matters.
 */
final class Glob {
  private final Path folder;
  private final Pattern pattern;

  Glob(Path folder, String glob) {
    String plain = glob.strip().replace('\\', '/').replaceFirst("^\\./", "").replaceFirst("/$", "");
    String body =
        Pattern.compile("\\*\\*/?|\\*|\\?|[^*?]+")
            .matcher(plain)
            .results()
            .map(
                part ->
                    switch (part.group()) {
                      case "**/" -> "(.*/)?";
                      case "**" -> ".*";
                      case "*" -> "[^/]*";
                      case "?" -> "[^/]";
                      default -> Pattern.quote(part.group());
                    })
            .collect(Collectors.joining());
    this.folder = folder;
    this.pattern =
        Pattern.compile(
            (plain.contains("/") ? "" : "(.*/)?") + body + "(/.*)?", Pattern.CASE_INSENSITIVE);
  }

  boolean matches(Path file) {
    return file.startsWith(folder)
        && pattern.matcher(folder.relativize(file).toString().replace('\\', '/')).matches();
  }
}
