package org.definelsp.assist;

import java.util.List;
import java.util.stream.Stream;
import org.definelsp.text.Location;

/** An entry of an outline. */
public record Symbol(
    String name,
    String detail,
    Kind kind,
    Location extent,
    Location location,
    List<Symbol> children) {
  /** What it stands for. */
  public enum Kind {
    DATASET,
    VARIABLE,
    CODELIST,
    METHOD,
    OTHER
  }

  /** Datasets, variables and the like by their full names, such as {@code AE.AESER}. */
  public static Stream<Symbol> flat(List<Symbol> outline) {
    return outline.stream()
        .flatMap(
            symbol ->
                Stream.concat(
                    Stream.of(symbol),
                    symbol.children.stream()
                        .map(
                            child ->
                                new Symbol(
                                    symbol.name + "." + child.name,
                                    child.detail,
                                    child.kind,
                                    child.extent,
                                    child.location,
                                    List.of()))));
  }
}
