package org.definelsp.rules.guided;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.standards.GuideVariable;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.study.OidKind;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecNode;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Words;
import org.definelsp.write.Additions;
import org.definelsp.write.DefineTags;
import org.definelsp.xml.Tag;

/**
 * Adds variables of the guide to a dataset: each in its place, with its definition and codelist.
 */
@Internal
public final class GuideVariables {
  private static final Pattern NOT_COLLECTED =
      Pattern.compile(
          ".*(DY|SEQ|FL|STRE[SF].|STNR.*|DECOD|MODIFY|CLAS|CD|LNKID|LNKGRP|GRPID|ORD|NUM|CAT|RF|LOINC)|EPOCH|VISIT|.*ARM.*|RF.*");

  private final Review review;
  private final Profile profile;
  private final List<Variable> columns;

  /** Those that go after one variable, or with none before all. */
  private record Group(Optional<Variable> after, List<Described> added) {}

  public GuideVariables(Review review, Profile profile) {
    this.review = review;
    this.profile = profile;
    this.columns =
        review.metadata().inColumnOrder(profile.dataset()).stream()
            .filter(each -> !Spec.isQualifier(each))
            .toList();
  }

  /** The guide's variables that the dataset lacks, in the guide's order. */
  public List<GuideVariable> missing() {
    return profile.standard().stream()
        .filter(domain -> profile.followsGuide() && review.isAfterDefine1())
        .flatMap(domain -> domain.variables().stream())
        .filter(
            known -> !known.isPattern() && !profile.has(known.name()) && !isMisnamed(known.name()))
        // ADaM's one table of occurrences has the variables of several domains.
        .filter(
            known ->
                !(profile.domain().equals("OCCDS")
                    && profile.has("AETERM")
                    && known.name().matches("(CM|MH).*")))
        .toList();
  }

  /** For a finding. Origins are left to the user, who may not have collected these at all. */
  public Optional<Fix> addAll(List<String> names) {
    return add(names, false);
  }

  /** One that the user chose, which is taken to be on the CRF page of the one before it. */
  public Optional<Fix> addChosen(String name) {
    return add(List.of(name), true);
  }

  /** The definition for a reference that has none, and its codelist. */
  public Optional<List<Edit>> define(String name, String oid) {
    return review
        .file()
        .flatMap(DefineFile::content)
        .filter(content -> review.isDefine2())
        .flatMap(
            content ->
                Described.of(review, profile, name)
                    .map(
                        described ->
                            Stream.concat(
                                    Stream.of(
                                        Additions.add(
                                            content.version(),
                                            described.definition(review, oid, Optional.empty()))),
                                    codelists(List.of(described)))
                                .toList()));
  }

  private Optional<Fix> add(List<String> names, boolean chosen) {
    List<Described> all =
        names.stream()
            .flatMap(name -> Described.of(review, profile, name).stream())
            .filter(each -> !isMisnamed(each.name()))
            .toList();
    if (all.isEmpty() || columns.isEmpty() || !review.isAfterDefine1()) {
      return Optional.empty();
    }
    Map<Optional<Variable>, List<Described>> byPlace = new LinkedHashMap<>();
    all.forEach(
        each -> byPlace.computeIfAbsent(before(each), first -> new ArrayList<>()).add(each));
    List<Edit> edits = new ArrayList<>();
    Map<String, Integer> numbers = renumber(byPlace, edits);
    Optional<Variable> lender =
        before(all.get(0)).filter(other -> chosen && lendsOrigin(other, all.get(0)));
    byPlace.forEach(
        (after, added) ->
            edits.addAll(
                review.isDefine2()
                    ? inDefine(new Group(after, added), numbers, lender)
                    : inSpec(new Group(after, added), numbers, lender)));
    codelists(all.stream().filter(this::isUndefined).toList()).forEach(edits::add);
    String title =
        "Add "
            + Words.and(all.stream().map(Described::name).toList())
            + " to "
            + profile.name()
            + lender.map(other -> ", with the origin of " + other.id()).orElse("");
    return Optional.of(new Fix(title, false, edits).manualIf(true));
  }

  private String oidOf(String name) {
    return "IT." + profile.name() + "." + name;
  }

  /** Its OID is another variable's, whose name is then what is wrong. */
  private boolean isMisnamed(String name) {
    return review
        .metadata()
        .item(FixedField.of(oidOf(name), profile.location()))
        .filter(item -> !item.id().equals(name))
        .isPresent();
  }

  /** A definition that already has the OID which it would get is used as it is. */
  private boolean isUndefined(Described added) {
    return review.file().flatMap(DefineFile::content).stream()
        .noneMatch(
            content -> content.oids().defined(OidKind.ITEM).containsKey(oidOf(added.name())));
  }

  private static Stream<Edit> codelists(List<Described> all) {
    Set<String> seen = new HashSet<>();
    return all.stream()
        .flatMap(each -> each.codelist().stream())
        .filter(list -> seen.add(list.oid()))
        .flatMap(list -> list.edits().stream());
  }

  /** The dataset's variable that comes last before it in the guide. */
  private Optional<Variable> before(Described added) {
    List<GuideVariable> order =
        profile.standard().map(domain -> List.copyOf(domain.variables())).orElse(List.of());
    int place = order.indexOf(added.known());
    if (place < 0) {
      return Optional.of(columns.get(columns.size() - 1));
    }
    ToIntFunction<Variable> placeOf =
        column -> profile.inGuide(column).map(order::indexOf).orElse(Integer.MAX_VALUE);
    return columns.stream()
        .filter(column -> placeOf.applyAsInt(column) < place)
        .max(Comparator.comparingInt(placeOf));
  }

  /** What is derived, coded or assigned is not on the CRF, whatever stands before it. */
  private static boolean lendsOrigin(Variable lender, Described added) {
    return added.origin().isEmpty()
        && !NOT_COLLECTED.matcher(added.name()).matches()
        && !added.known().meddra()
        && lender.item().origins().size() == 1
        && lender.item().origins().get(0).isCrf();
  }

  /** Gives the new variables their numbers, and moves up only those that are in their way. */
  private Map<String, Integer> renumber(
      Map<Optional<Variable>, List<Described>> byPlace, List<Edit> edits) {
    Map<String, Integer> numbers = new HashMap<>();
    if (columns.stream()
        .anyMatch(column -> column.ref().field(Property.ORDER).number().isEmpty())) {
      return numbers;
    }
    int last = 0;
    List<Optional<Variable>> places =
        Stream.concat(Stream.of(Optional.<Variable>empty()), columns.stream().map(Optional::of))
            .toList();
    for (Optional<Variable> place : places) {
      if (place.isPresent()) {
        Field order = place.get().ref().field(Property.ORDER);
        last = Math.max(last + 1, order.number().orElse(0));
        edits.addAll(
            order.number().orElse(0) == last ? List.of() : order.set(String.valueOf(last)));
      }
      for (Described added : byPlace.getOrDefault(place, List.of())) {
        numbers.put(added.name(), ++last);
      }
    }
    return numbers;
  }

  private List<Edit> inDefine(
      Group group, Map<String, Integer> numbers, Optional<Variable> lender) {
    DefineFile.Content content = review.file().flatMap(DefineFile::content).orElseThrow();

    List<Tag> references =
        group.added.stream()
            .map(
                each ->
                    DefineTags.itemRef(
                        oidOf(each.name()),
                        numbers.getOrDefault(each.name(), 0),
                        each.isMandatory(),
                        ""))
            .toList();
    List<Tag> definitions =
        group.added.stream()
            .filter(this::isUndefined)
            .map(
                each ->
                    each.definition(
                        review,
                        oidOf(each.name()),
                        lender.map(other -> DefineTags.copyOf(other.item().origins().get(0)))))
            .toList();
    List<Edit> edits = new ArrayList<>();
    edits.add(
        Additions.addAfter(
            profile.dataset().node(), group.after.map(column -> column.ref().node()), references));
    if (!definitions.isEmpty()) {
      edits.add(
          Additions.addAfter(
              content.version(), group.after.map(column -> column.item().node()), definitions));
    }
    return edits;
  }

  /** No row can go above a dataset's first, where its name may stand, so there it goes second. */
  private List<Edit> inSpec(Group group, Map<String, Integer> numbers, Optional<Variable> lender) {
    Variable beside = group.after.orElse(columns.get(0));
    SpecRow row = Spec.rowOf(beside.item());
    List<Map<String, String>> rows = new ArrayList<>();
    for (Described each : group.added) {
      Map<String, String> cells = each.cells(beside);
      cells.put(
          "order",
          numbers.containsKey(each.name()) ? String.valueOf(numbers.get(each.name())) : "");
      if (lender.isPresent()) {
        Stream.of(Property.ORIGIN, Property.ORIGIN_SOURCE, Property.PAGES)
            .map(SpecNode::columnOf)
            .filter(row.sheet()::has)
            .forEach(column -> cells.put(column, row.row().text(row.sheet().column(column))));
      }
      rows.add(cells);
    }
    return List.of(row.insertAfter(rows));
  }
}
