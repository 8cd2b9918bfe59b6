package org.definelsp.lsp;

import java.util.Map;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/** What editors say that they can do. */
final class Abilities {
  private Abilities() {}

  /** Those of a current editor that is sent its diagnostics. */
  static ClientCapabilities usual() {
    return of(
        """
        {"textDocument": {
          "hover": {"contentFormat": ["markdown"]},
          "documentSymbol": {"hierarchicalDocumentSymbolSupport": true},
          "codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}},
          "publishDiagnostics": {"relatedInformation": true, "codeDescriptionSupport": true, "tagSupport": {"valueSet": [1]}}},
         "window": {"showDocument": {"support": true}}}
        """);
  }

  static ClientCapabilities of(String json) {
    return new MessageJsonHandler(Map.of()).getGson().fromJson(json, ClientCapabilities.class);
  }
}
