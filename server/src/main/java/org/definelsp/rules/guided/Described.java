package org.definelsp.rules.guided;
import org.definelsp.rules.Profile;
import org.definelsp.standards.GuideVariable;
import org.definelsp.write.NewVariable;
import org.definelsp.standards.Model;
import org.definelsp.xml.Tag;
import org.definelsp.rules.Review;
import org.definelsp.write.DefineTags;
import java.util.Comparator;
import org.definelsp.standards.GuideId;
import java.util.Map;
import java.util.Optional;
import org.definelsp.study.Variable;
import java.util.HashMap;
import java.util.stream.Stream;
import java.util.regex.Pattern;

/**
 * A variable that is to be added, with all that the guide and its namesakes in the file tell of it.
 * What only the user can know is empty, and other rules then ask for it.
 *
 * @param namesake the same variable in another dataset
 */
record Described(String name, GuideVariable known, Optional<Variable> namesake, Optional<GuideCodelist> codelist) {
  private static final Pattern FRACTIONAL = Pattern.compile(".*(STRESN|STNR(LO|HI)|DOSE|DOSTOT|LLOQ|ULOQ)|AVAL|BASE|P?CHG");

  /** Empty for a variable that no guide has. */
  static Optional<Described> of(Review review, Profile profile, String name) {
    GuideId sdtm = new GuideId(Model.SDTM, "");
    Optional<Variable> namesake = review.metadata().variables().stream().filter(other -> other.id().equals(name) && !name.equals("DOMAIN") && other.item().type().isSet()).findFirst();
    return profile.standard().flatMap(domain -> domain.variable(name)).filter(known -> !known.isOpenPattern())
        .or(() -> Stream.of(name.substring(0, Math.min(2, name.length())), "DM").flatMap(code -> review.expectations().guides().domain(sdtm, code).stream()).flatMap(domain -> domain.variable(name).stream()).findFirst())
        .map(known -> new Described(name, known, namesake, GuideCodelist.of(review, profile, name, known).filter(list -> !list.terms().isEmpty())));
  }

  String label() {
    return known.labelsFor(name).get(0);
  }

  boolean isMandatory() {
    return known.core() == GuideVariable.Core.REQUIRED;
  }

  String type() {
    if (known.numeric()) {
      return FRACTIONAL.matcher(name).matches() ? "float" : "integer";
    }
    return name.matches("..DUR|.*ELTM") ? "durationDatetime" : NewVariable.typeOf(name, false);
  }

  String length() {
    if (!type().matches("text|integer|float")) {
      return "";
    }
    return codelist.flatMap(list -> list.terms().stream().map(String::length).max(Comparator.naturalOrder())).map(String::valueOf)
        .or(() -> namesake.map(other -> other.item().length().text()))
        .orElse(known.numeric() ? "8" : name.equals("DOMAIN") ? "2" : "");
  }

  /** Only where validators expect one. */
  String origin() {
    return switch (name) {
      case "STUDYID" -> "Protocol";
      case "DOMAIN", "RDOMAIN" -> "Assigned";
      default -> "";
    };
  }

  Tag definition(Review review, String oid, Optional<Tag> borrowedOrigin) {
    Optional<Tag> origin = Optional.of(origin()).filter(type -> !type.isEmpty() && review.is(Model.SDTM)).map(type -> DefineTags.origin(type, review.isDefine21() ? "Sponsor" : ""));
    return DefineTags.itemDef(oid, name, type())
        .with("Length", length())
        .with("SASFieldName", name)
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
    cells.put("mandatory", isMandatory() ? "Yes" : "No");
    cells.put("core", switch (known.core()) { case REQUIRED -> "Req"; case EXPECTED -> "Exp"; case PERMISSIBLE -> "Perm"; });
    cells.put("codelist", codelist.map(GuideCodelist::oid).orElse(""));
    cells.put("origin", origin());
    return cells;
  }
}
