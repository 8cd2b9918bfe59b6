package org.definelsp.lsp;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The commands that an editor may have. It lists them in the initialization option {@code
 * commands}.
 */
final class ClientCommands {
  /** Takes a rule's id. */
  static final String SHOW_RULE = "defineLsp.showRule";

  /** Takes a product, and a date unless the user is to choose one. */
  static final String GET_TERMINOLOGY = "defineLsp.getTerminology";

  /**
   * Asks for a reason. Takes a file, a fingerprint, and "all" or "one" for the finding's places.
   */
  static final String EXPLAIN = "defineLsp.explainFinding";

  /** Asks which. Takes a file and a dataset. */
  static final String ADD_VARIABLE = "defineLsp.addVariable";

  /** Opens the list of completions. */
  static final String SUGGEST = "editor.action.triggerSuggest";

  private ClientCommands() {}

  static Set<String> in(@Nullable Object options) {
    return options instanceof JsonObject given && given.get("commands") instanceof JsonArray listed
        ? listed.asList().stream()
            .filter(JsonElement::isJsonPrimitive)
            .map(JsonElement::getAsString)
            .collect(Collectors.toUnmodifiableSet())
        : Set.of();
  }
}
