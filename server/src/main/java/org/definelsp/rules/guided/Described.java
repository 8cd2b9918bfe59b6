package org.definelsp.rules.guided;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.study.Codelist;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.spec.SpecNode;
import org.definelsp.write.DefineTags;
import org.definelsp.write.NewVariable;
import org.definelsp.xml.Tag;

/**
 * A variable that is to be added, with all that the guide and its namesakes in the file tell of it.
 * What only the user can know is empty, and other rules then ask for it.
 *
 * @param namesake the same variable in another dataset
 */
record Described(
    String name,
    GuideVariable known,
    Optional<Variable> namesake,
    Optional<GuideCodelist> codelist,
    Model model) {
  private static final Pattern WHOLE =
      Pattern.compile(
          ".*(SEQ|DY|CD|ORD|DT|TM|NUM|(?<!STRES|STREF|DOSEO)N)|AGE|APERIOD|AWTARGET|AWTDIFF|CNSR");

  /**
   * These hold the same in each dataset. Free text does not, and a borrowed length could cut it.
   */
  private static final Pattern SAME_EVERYWHERE =
      Pattern.compile(
          "STUDYID|U?SUBJID|SITEID|POOLID|VISIT(NUM|DY)?|EPOCH|(ACT)?ARM(CD)?|ETCD|ELEMENT");

  /** Empty for a variable that no guide has. */
  static Optional<Described> of(Review review, Profile profile, String name) {
    GuideId sdtm = new GuideId(Model.SDTM, "");
    Optional<Variable> namesake =
        review.metadata().variables().stream()
            .filter(
                other ->
                    other.id().equals(name)
                        && SAME_EVERYWHERE.matcher(name).matches()
                        && other.item().type().isSet())
            .findFirst();
    return profile
        .standard()
        .flatMap(domain -> domain.variable(name))
        .filter(known -> !known.isOpenPattern())
        .or(
            () ->
                Stream.of(name.substring(0, Math.min(2, name.length())), "DM")
                    .flatMap(code -> review.expectations().guides().domain(sdtm, code).stream())
                    .flatMap(domain -> domain.variable(name).stream())
                    .findFirst())
        .map(
            known ->
                new Described(
                    name,
                    known,
                    namesake,
                    GuideCodelist.of(review, profile, name, known)
                        .filter(list -> !list.terms().isEmpty())
                        .or(() -> meddra(review.metadata()).filter(list -> known.meddra())),
                    profile.model()));
  }

  private static Optional<GuideCodelist> meddra(Metadata metadata) {
    List<Codelist> all =
        metadata.parts().codelists().stream()
            .filter(
                list -> list.isExternal() && list.dictionary().text().equalsIgnoreCase("MedDRA"))
            .toList();
    return all.stream()
        .filter(only -> all.size() == 1)
        .findFirst()
        .map(list -> new GuideCodelist(list.oid().text(), List.of(), List.of()));
  }

  String label() {
    return known.labelsFor(name).get(0);
  }

  boolean isMandatory() {
    // ADaM requires others only in some datasets, or one of two.
    return known.core() == GuideVariable.Core.REQUIRED
        && (model.isTabulation() || name.matches("STUDYID|U?SUBJID|SITEID|PARAM(CD)?"));
  }

  String type() {
    if (known.numeric()) {
      boolean whole =
          WHOLE.matcher(name).matches()
              && namesake.filter(other -> other.item().type().is("float")).isEmpty();
      return whole ? "integer" : "float";
    }
    return name.matches("..DUR|.*ELTM") ? "durationDatetime" : NewVariable.typeOf(name, false);
  }

  String length() {
    if (!type().matches("text|integer|float")) {
      return "";
    }
    return codelist
        .flatMap(list -> list.terms().stream().map(String::length).max(Comparator.naturalOrder()))
        .map(String::valueOf)
        .or(() -> namesake.map(other -> other.item().length().text()))
        .orElse(
            known.numeric()
                ? "8"
                : name.matches("R?DOMAIN") ? "2" : name.endsWith("FL") ? "1" : "");
  }

  /** For ADaM's numeric dates and times. */
  private String format() {
    if (model != Model.ADAM || !known.numeric()) {
      return "";
    }
    return name.endsWith("DTM")
        ? "DATETIME20."
        : name.endsWith("DT") ? "DATE9." : name.matches(".*(?<!REL)TM") ? "TIME8." : "";
  }

  /** Only where validators expect one. */
  String origin() {
    return switch (model == Model.SDTM ? name : "") {
      case "STUDYID" -> "Protocol";
      case "DOMAIN", "RDOMAIN" -> "Assigned";
      default -> "";
    };
  }

  Tag definition(Review review, String oid, Optional<Tag> borrowedOrigin) {
    Optional<Tag> origin =
        Optional.of(origin())
            .filter(type -> !type.isEmpty())
            .map(type -> DefineTags.origin(type, review.isDefine21() ? "Sponsor" : ""));
    return DefineTags.itemDef(oid, name, type())
        .with("Length", length())
        .with(
            "SignificantDigits",
            namesake.map(other -> other.item().field(Property.DIGITS).text()).orElse(""))
        .with("SASFieldName", name)
        .with("def:DisplayFormat", format())
        .add(DefineTags.description(label()))
        .add(codelist.map(list -> DefineTags.codelistRef(list.oid())))
        .add(origin.or(() -> borrowedOrigin));
  }

  /** In the words of the row beside it: Char and Num, or the types of Define-XML. */
  Map<String, String> cells(Variable beside) {
    String theirs = beside.item().type().text();
    String coarse = known.numeric() ? "Num" : "Char";
    Map<String, String> cells = new HashMap<>();
    cells.put("dataset", beside.dataset().id());
    cells.put("variable", name);
    cells.put("label", label());
    cells.put("data-type", theirs.matches("(?i)char.*|num.*|[cn]") ? coarse : type());
    cells.put("length", length());
    cells.put(SpecNode.columnOf(Property.FORMAT), format());
    cells.put("mandatory", isMandatory() ? "Yes" : "No");
    cells.put(
        "core",
        switch (known.core()) {
          case REQUIRED -> "Req";
          case EXPECTED -> "Exp";
          case PERMISSIBLE -> "Perm";
        });
    cells.put("codelist", codelist.map(GuideCodelist::oid).orElse(""));
    cells.put("origin", origin());
    return cells;
  }
}
