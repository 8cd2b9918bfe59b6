package org.definelsp.assist;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.definelsp.study.Codelist;
import org.definelsp.study.Dataset;
import org.definelsp.study.Metadata;
import org.definelsp.study.Method;
import org.definelsp.study.Part;
import org.definelsp.study.Parts;
import org.definelsp.text.Span;
import org.definelsp.text.Words;

/** The datasets with their variables, and then the definitions that they share. */
final class Outline {
  private Outline() {}

  static List<Symbol> of(Descriptions words, Path file) {
    Metadata metadata = words.review().metadata();
    List<Symbol> symbols = new ArrayList<>();
    for (Dataset dataset : metadata.datasets()) {
      List<Symbol> variables =
          metadata.variables(dataset).stream()
              .filter(variable -> variable.ref().location().path().equals(file))
              .map(
                  variable ->
                      symbol(
                          variable.id(),
                          variable.item().label().text(),
                          Symbol.Kind.VARIABLE,
                          variable.ref()))
              .toList();
      Symbol own = symbol(dataset.id(), dataset.label().text(), Symbol.Kind.DATASET, dataset);
      // A spec's dataset is the rows of its variables, wherever it is listed.
      Symbol whole = metadata.isDefine() || variables.isEmpty() ? own : variables.get(0);
      int end =
          variables.stream().mapToInt(variable -> variable.extent().span().end()).max().orElse(0);
      symbols.add(
          new Symbol(
              own.name(),
              own.detail(),
              own.kind(),
              whole
                  .extent()
                  .source()
                  .at(
                      new Span(
                          whole.extent().span().start(),
                          Math.max(end, whole.extent().span().end()))),
              whole.location(),
              variables));
    }
    Parts parts = metadata.parts();
    Stream.<List<? extends Part>>of(
            parts.codelists(),
            parts.methods(),
            parts.comments(),
            metadata.isDefine() ? parts.valueLists() : List.of(),
            metadata.isDefine() ? parts.whereClauses() : List.of(),
            parts.documents())
        .flatMap(List::stream)
        .forEach(
            part ->
                symbols.add(
                    symbol(
                        part.oid().text(),
                        words.brief(part),
                        part instanceof Codelist
                            ? Symbol.Kind.CODELIST
                            : part instanceof Method ? Symbol.Kind.METHOD : Symbol.Kind.OTHER,
                        part)));
    return symbols.stream().filter(symbol -> symbol.extent().path().equals(file)).toList();
  }

  private static Symbol symbol(String name, String detail, Symbol.Kind kind, Part part) {
    return new Symbol(
        name.isBlank() ? "(no name)" : name,
        Words.shorten(Words.oneLine(detail), 80),
        kind,
        part.node().extent(),
        part.location(),
        List.of());
  }
}
