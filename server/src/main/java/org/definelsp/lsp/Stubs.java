package org.definelsp.lsp;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.text.Edit;
import org.definelsp.workspace.Configurations;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;

/** Leads the cursor to what a fix has written for the user to fill in. */
final class Stubs {
  private static final Pattern DEFINITION =
      Pattern.compile("<(?:\\w+:)?(?:\\w+Def|CodeList|leaf|Standard) ");
  private static final Pattern GAP =
      Pattern.compile("(?<=\")(?=\"[ />])|(?<=\"en\">)(?=</)|(?<=reason: >-\\r?\\n {1,40})TODO");

  private Stubs() {}

  /** To run after the edits. It goes to their first gap, or else to their first definition. */
  static Optional<Command> commandFor(Client client, Buffers buffers, List<Edit> edits) {
    List<Edit> stubs =
        edits.stream()
            .filter(
                edit ->
                    client.showsDocuments()
                        && !edit.isInWorkbook()
                        && (DEFINITION.matcher(edit.text()).find()
                            || Configurations.isConfiguration(edit.source().path())))
            .toList();
    return Stream.of(GAP, DEFINITION)
        .flatMap(
            pattern ->
                stubs.stream()
                    .flatMap(
                        edit ->
                            pattern
                                .matcher(edit.text())
                                .results()
                                .limit(1)
                                .map(
                                    found ->
                                        new Location(
                                            buffers.uriOf(edit.source().path()),
                                            new Range(
                                                after(edits, edit, found.start()),
                                                after(
                                                    edits,
                                                    edit,
                                                    pattern.equals(GAP)
                                                        ? found.end()
                                                        : found.start()))))))
        .findFirst()
        .map(place -> new Command("Go to it", ServerCommands.REVEAL, List.of(place)));
  }

  /** Where an offset into one edit's text is, once all are applied. */
  private static Position after(List<Edit> edits, Edit edit, int offset) {
    Position start = Positions.position(edit.source(), edit.span().start());
    int gained = 0;
    for (int i = 0; i < edits.size(); i++) {
      Edit other = edits.get(i);
      boolean earlier =
          other.span().start() < edit.span().start()
              || (other.span().start() == edit.span().start() && i < edits.indexOf(edit));
      if (earlier && other.source().path().equals(edit.source().path())) {
        gained += breaksIn(other.text()) - breaksIn(other.source().text(other.span()));
      }
    }
    String before = edit.text().substring(0, offset);
    int lastBreak = before.lastIndexOf('\n');
    return new Position(
        start.getLine() + gained + breaksIn(before),
        lastBreak < 0 ? start.getCharacter() + offset : offset - lastBreak - 1);
  }

  private static int breaksIn(String text) {
    return (int) text.chars().filter(c -> c == '\n').count();
  }

  static CompletableFuture<Object> reveal(Client client, Location place) {
    ShowDocumentParams params = new ShowDocumentParams(place.getUri());
    params.setSelection(place.getRange());
    params.setTakeFocus(true);
    return client.remote().showDocument(params).thenApply(ShowDocumentResult::isSuccess);
  }
}
