package org.definelsp.standards;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.definelsp.schema.DefineVersion;
import org.definelsp.table.Headers;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;

/**
 * A standard that a define.xml can declare.
 *
 * @param spellings in Define-XML 2.1, 2.0 and 1.0; empty where that version has none
 * @param versions those that are known, if it has no table of its own
 */
public record StandardName(List<String> spellings, List<String> versions) {
  private static final Lazy<List<StandardName>> ALL =
      new Lazy<>(
          () ->
              Resources.table("standards/names.tsv", 4).stream()
                  .map(row -> new StandardName(row.subList(0, 3), Resources.words(row.get(3))))
                  .toList());

  public static List<StandardName> all() {
    return ALL.get();
  }

  /** The standard that a name stands for in any version, letter case or punctuation. */
  public static Optional<StandardName> of(String written) {
    String plain = Headers.plain(written).replace("cdisc", "").replace("ig", "");
    return all().stream()
        .filter(name -> Headers.plain(name.spellings.get(0)).replace("ig", "").equals(plain))
        .findFirst();
  }

  public String in(DefineVersion version) {
    return spellings.get(DefineVersion.V2_1.ordinal() - version.ordinal());
  }

  /** The model, if this is its main guide and no supplement. */
  public Optional<Model> mainGuideOf() {
    return Arrays.stream(Model.values())
        .filter(model -> model.guide().equals(spellings.get(0)))
        .findFirst();
  }
}
