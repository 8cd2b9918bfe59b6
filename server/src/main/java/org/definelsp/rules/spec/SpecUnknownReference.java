package org.definelsp.rules.spec;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.OidGuesser;
import org.definelsp.rules.PartRule;
import org.definelsp.rules.Severity;
import org.definelsp.rules.Walk;
import org.definelsp.standards.Model;
import org.definelsp.study.Dataset;
import org.definelsp.study.Field;
import org.definelsp.study.FixedField;
import org.definelsp.study.LeftOut;
import org.definelsp.study.Metadata;
import org.definelsp.study.Part;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.study.spec.CodelistCell;
import org.definelsp.study.spec.SheetKind;
import org.definelsp.study.spec.Spec;
import org.definelsp.study.spec.SpecRow;
import org.definelsp.table.Headers;
import org.definelsp.text.Memo;

/** A cell names a codelist, method, comment or variable that the spec does not have. */
final class SpecUnknownReference extends PartRule<ReviewedSpec, Part> {
  private static final Fault CODELIST =
      Fault.of("codelist", "%s refers to codelist %s, which the spec does not have.", "OD0048");
  private static final Fault METHOD =
      Fault.of("method", "%s refers to method %s, which the spec does not have.", "DD0016");
  private static final Fault COMMENT =
      Fault.of("comment", "%s refers to comment %s, which the spec does not have.", "DD0071");
  private static final Fault VARIABLE =
      Fault.of("variable", "These value-level rows describe %s, which is not among the variables.");

  private static final Fault SWITCHED_OFF =
      Fault.of("switched-off", "%s refers to %s, which is switched off in the table of %s.")
          .as(Severity.WARNING);

  private static final Pattern DICTIONARY =
      Pattern.compile(
          "(?i)(?:MedDRA|WHO[ -]?D(?:D|rug)|LOINC|SNOMED|UNII|(?:NCI[ -]?)?CTCAE)\\b.*");
  private static final Pattern WORD = Pattern.compile("[A-Z][a-z]+|.*\\.");
  private static final Pattern QUALIFIED_ID = Pattern.compile("\\w+[._][\\w.]+");

  private static final Function<ReviewedSpec, Memo<Reference, Boolean>> ALL_KNOWN =
      subject ->
          new Memo<>(kind -> subject.spec().has(kind.table()) && !isPartlyUnread(subject, kind));
  private static final Function<ReviewedSpec, Memo<Reference, OidGuesser>> GUESSERS =
      subject -> new Memo<>(kind -> guesser(subject.metadata(), kind));
  private static final Function<ReviewedSpec, Set<String>> USED_LISTS =
      subject ->
          subject.metadata().variables().stream()
              .map(SpecUnknownReference::valueList)
              .collect(Collectors.toSet());

  SpecUnknownReference() {
    super(
        "spec-unknown-reference",
        Severity.ERROR,
        "Define-XML",
        Walk.both(SpecWalks.DATASETS, SpecWalks.VALUE_LISTS),
        CODELIST,
        METHOD,
        COMMENT,
        VARIABLE,
        SWITCHED_OFF);
  }

  @Override
  protected void check(ReviewedSpec subject, Part part, Findings findings) {
    if (part instanceof Dataset dataset) {
      references(subject, dataset, findings);
    } else if (subject.spec().has(SheetKind.VARIABLES) && !isUsed(subject, part.oid().text())) {
      findings
          .report(VARIABLE, part.location(), part.oid().quoted())
          .about(part.oid().text())
          // One row may be meant for several variables.
          .errorOnlyIf(part.oid().text().matches("[^,;/\\s]*"));
    }
  }

  private static void references(ReviewedSpec subject, Dataset dataset, Findings findings) {
    for (Reference kind : Reference.values()) {
      for (Variable variable : subject.metadata().variablesAndSlices(dataset)) {
        Field cell = kind.cell(variable);
        boolean dangles = dangles(subject, kind, cell);
        if (dangles && subject.spec().isSwitchedOff(kind.table(), cell.text())) {
          findings.report(SWITCHED_OFF, cell, variable.title(), cell.quoted(), kind.table().id());
        } else if (dangles
            && !(kind == Reference.CODELIST && isPublished(subject, variable, cell))) {
          report(subject, kind, cell, variable.title(), OidGuesser.namesOf(variable), findings)
              .errorOnlyIf(
                  kind == Reference.CODELIST
                      ? isSurelyAnId(subject, variable, cell)
                      : !WORD.matcher(cell.text()).matches());
        } else if (kind == Reference.CODELIST && cell.state() == Field.State.UNSTATED) {
          several(subject, variable, findings);
        }
      }
    }
    Field comment = dataset.field(Property.COMMENT);
    if (dangles(subject, Reference.COMMENT, comment)) {
      report(
          subject,
          Reference.COMMENT,
          comment,
          "Dataset " + dataset.id(),
          List.of(dataset.id()),
          findings);
    }
  }

  /** Beside a table of recodings, a cell may name a codelist that needs none. */
  private static boolean isPublished(ReviewedSpec subject, Variable variable, Field cell) {
    return subject.spec().onlyRecodes()
        && (cell.text().equals(variable.id())
            || subject.review().terminology(Model.SDTM).release().named(cell.text()).isPresent());
  }

  /** It may as well be a term, a remark, or the name of a published codelist or dictionary. */
  private static boolean isSurelyAnId(ReviewedSpec subject, Variable variable, Field cell) {
    String text = cell.text();
    if (DICTIONARY.matcher(text).matches()) {
      return subject.spec().has(SheetKind.DICTIONARIES);
    }
    return QUALIFIED_ID.matcher(text).matches()
        || !(text.contains(" ") || CodelistCell.mayHoldTerms(Spec.rowOf(variable.item()).sheet()));
  }

  /** Where one entry of a cell is a codelist of the spec, the others are no terms. */
  private static void several(ReviewedSpec subject, Variable variable, Findings findings) {
    SpecRow row = Spec.rowOf(variable.item());
    Field cell = row.field("codelist");
    List<Field> entries =
        CodelistCell.entries(row).stream()
            .map(entry -> FixedField.of(entry, cell.location()))
            .toList();
    // Y and N are terms, also where the spec has a codelist Y.
    if (entries.size() < 2
        || entries.stream()
            .noneMatch(
                entry ->
                    entry.text().length() > 1 && subject.metadata().codelist(entry).isPresent())) {
      return;
    }
    for (Field entry : entries) {
      if (dangles(subject, Reference.CODELIST, entry) && !CodelistCell.isNciCode(entry.text())) {
        findings.report(CODELIST, entry, variable.title(), entry.quoted()).errorOnlyIf(false);
      }
    }
  }

  private static boolean dangles(ReviewedSpec subject, Reference kind, Field cell) {
    return cell.isSet()
        && !kind.isDefined(subject.metadata(), cell)
        && subject.shared(ALL_KNOWN).get(kind)
        && kind.looksLikeId(cell)
        && (!DICTIONARY.matcher(cell.text()).matches() || listsDictionaries(subject.spec()));
  }

  private static boolean listsDictionaries(Spec spec) {
    return spec.sheets().stream()
        .anyMatch(sheet -> sheet.kind() == SheetKind.DICTIONARIES || sheet.has("dictionary"));
  }

  @CanIgnoreReturnValue
  private static Findings.Draft report(
      ReviewedSpec subject,
      Reference kind,
      Field cell,
      String owner,
      List<String> names,
      Findings findings) {
    Fault fault =
        switch (kind) {
          case CODELIST -> CODELIST;
          case METHOD -> METHOD;
          case COMMENT -> COMMENT;
        };
    return findings
        .report(fault, cell, owner, cell.quoted())
        .habitIf(kind.definitions(subject.metadata()).isEmpty())
        .hint(
            () ->
                kind == Reference.METHOD && Reference.COMMENT.isDefined(subject.metadata(), cell)
                    ? " That is the ID of a comment."
                    : "")
        .guess(
            () -> subject.shared(GUESSERS).get(kind).meant(cell.text(), names, id -> true),
            id -> cell.change(id, false));
  }

  /** Whether a sheet that may define such things was left unread, which has its own finding. */
  private static boolean isPartlyUnread(ReviewedSpec subject, Reference reference) {
    List<SheetKind> kinds =
        reference == Reference.CODELIST
            ? List.of(reference.table(), SheetKind.DICTIONARIES)
            : List.of(reference.table());
    return subject.review().scope().filesOf(subject.spec()).stream()
        .flatMap(
            file ->
                Stream.concat(
                    file.unread().stream()
                        .flatMap(part -> part.location().source().sheet().stream()),
                    file.leftOut().stream().map(LeftOut::sheet)))
        .map(Headers::plain)
        .anyMatch(name -> kinds.stream().anyMatch(kind -> kind.layout().sheets().contains(name)));
  }

  private static OidGuesser guesser(Metadata metadata, Reference kind) {
    Set<String> ids = new LinkedHashSet<>();
    kind.definitions(metadata).forEach(part -> ids.add(part.oid().text()));
    Set<String> unused = new HashSet<>(ids);
    metadata.variablesAndSlices().forEach(variable -> unused.remove(kind.cell(variable).text()));
    metadata.datasets().forEach(dataset -> unused.remove(dataset.field(Property.COMMENT).text()));
    return new OidGuesser(ids, () -> unused, OidGuesser.namesIn(metadata));
  }

  /** A list is nearly always named for its variable, which spares reading all the others. */
  private static boolean isUsed(ReviewedSpec subject, String list) {
    Metadata metadata = subject.metadata();
    int dot = list.indexOf('.');
    boolean byNamesake =
        dot > 0
            && metadata
                .dataset(list.substring(0, dot))
                .flatMap(dataset -> metadata.variable(dataset, list.substring(dot + 1)))
                .filter(variable -> valueList(variable).equals(list))
                .isPresent();
    return byNamesake || subject.shared(USED_LISTS).contains(list);
  }

  private static String valueList(Variable variable) {
    return variable.field(Property.VALUE_LIST).text();
  }
}
