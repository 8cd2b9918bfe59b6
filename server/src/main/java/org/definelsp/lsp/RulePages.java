package org.definelsp.lsp;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.definelsp.rules.RuleBook;
import org.jspecify.annotations.Nullable;

/** The rules' pages as files, so that a diagnostic can link to one with no network. */
final class RulePages {
  private static final Map<String, String> WRITTEN = new HashMap<>();
  private static @Nullable Path folder;

  private RulePages() {}

  static String markdown(String rule) {
    return RuleBook.rule(rule).page().replaceAll("```diff.*", "```diff");
  }

  /** A command where the editor has one that shows the page rendered, and else a file. */
  static Optional<String> linkFor(Client client, String rule) {
    return client.has(ClientCommands.SHOW_RULE)
        ? Optional.of("command:" + ClientCommands.SHOW_RULE + "?%5B%22" + rule + "%22%5D")
        : uriOf(rule);
  }

  /** Empty where no temporary file can be written. */
  static synchronized Optional<String> uriOf(String rule) {
    try {
      if (folder == null) {
        folder = Files.createTempDirectory("define-lsp-rules");
        folder.toFile().deleteOnExit();
      }
      if (!WRITTEN.containsKey(rule)) {
        Path page = Files.writeString(folder.resolve(rule + ".md"), markdown(rule));
        page.toFile().deleteOnExit();
        WRITTEN.put(rule, page.toUri().toString());
      }
      return Optional.ofNullable(WRITTEN.get(rule));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
