package org.definelsp.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.Internal;
import org.definelsp.standards.ClassNames;
import org.definelsp.standards.Domain;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Guides;
import org.definelsp.standards.Model;
import org.definelsp.standards.SdtmModel;
import org.definelsp.study.Dataset;
import org.definelsp.study.Metadata;
import org.definelsp.study.Property;
import org.definelsp.study.Variable;
import org.definelsp.text.Location;

/**
 * A dataset beside what its implementation guide says of it.
 *
 * @param domain the code that its variables' names begin with; for ADaM, the data structure
 * @param datasetClass by the guide where that knows the domain, and else as the file has it
 */
public record Profile(
    Dataset dataset,
    List<Variable> variables,
    Metadata metadata,
    GuideId guide,
    Kind kind,
    String domain,
    Optional<Domain> standard,
    String datasetClass) {
  /** The keys that are the same in all records of a subject. */
  @Internal
  public static final Set<String> SUBJECT_KEYS =
      Set.of("STUDYID", "DOMAIN", "RDOMAIN", "SITEID", "USUBJID", "SUBJID");

  /** How the dataset relates to the guide. */
  public enum Kind {
    STANDARD,
    /** One part of a standard domain, such as QSCG. */
    SPLIT,
    SUPPLEMENTAL,
    /** A domain's data about associated persons, such as APMH. */
    ASSOCIATED,
    /** A domain of another version or guide. */
    BORROWED,
    CUSTOM
  }

  static Profile of(Dataset dataset, Metadata metadata, GuideId declared, Guides guides) {
    GuideId guide = guides.has(declared) ? declared : new GuideId(declared.model(), "");
    String stated = classNamed(dataset.field(Property.CLASS).text());
    List<Variable> variables = metadata.variables(dataset);
    if (guide.model() == Model.ADAM) {
      String structure = structure(dataset, metadata, stated);
      Optional<Domain> standard = guides.domain(guide, structure);
      return new Profile(
          dataset,
          variables,
          metadata,
          guide,
          standard.isPresent() ? Kind.STANDARD : Kind.CUSTOM,
          structure,
          standard,
          standard.map(Domain::datasetClass).orElse(stated));
    }
    String name = dataset.id();
    Function<String, Optional<Domain>> anywhere =
        code -> guides.domain(guide, code).or(() -> guides.domainElsewhere(guide.model(), code));
    Kind kind = Kind.CUSTOM;
    String domain = name;
    if (dataset.isSupplemental()) {
      kind = Kind.SUPPLEMENTAL;
      domain = "SUPPQUAL";
    } else if (guides.domain(guide, name).isPresent()
        && !dataset.field(Property.NON_STANDARD).isYes()
        && !declared.isBefore(guides.versions(guide.model()).get(0))) {
      kind = Kind.STANDARD;
    } else if (anywhere.apply(name).isPresent()
        || SdtmModel.hasDataset(name)
        || SdtmModel.isDomainCode(name)) {
      kind = Kind.BORROWED;
    } else if (name.startsWith("AP") && name.length() >= 4) {
      kind = Kind.ASSOCIATED;
      domain = name.substring(2, 4);
    } else if (name.length() > 2
        && !dataset.field(Property.DOMAIN).is(name)
        && isPartOf(name.substring(0, 2), dataset, variables)) {
      domain = name.substring(0, 2);
      kind = guides.domain(guide, domain).isPresent() ? Kind.SPLIT : Kind.CUSTOM;
    } else if (dataset.field(Property.DOMAIN).isSet()
        && variables.stream()
            .anyMatch(
                variable -> variable.id().equals(dataset.field(Property.DOMAIN).text() + "SEQ"))) {
      domain = dataset.field(Property.DOMAIN).text();
    }
    Optional<Domain> standard = kind == Kind.CUSTOM ? Optional.empty() : anywhere.apply(domain);
    return new Profile(
        dataset,
        variables,
        metadata,
        guide,
        kind,
        domain,
        standard,
        standard
            .map(Domain::datasetClass)
            .filter(known -> !known.equals("ASSOCIATED PERSONS") && !known.isEmpty())
            .orElse(stated));
  }

  /** A class as Define-XML spells it, from the ways in which specs do. */
  public static String classNamed(String written) {
    return ClassNames.of(written);
  }

  private static boolean isPartOf(String code, Dataset dataset, List<Variable> variables) {
    return dataset.field(Property.DOMAIN).is(code)
        || variables.stream().anyMatch(variable -> variable.id().equals(code + "SEQ"));
  }

  private static String structure(Dataset dataset, Metadata metadata, String stated) {
    if (dataset.id().equals("ADSL")) {
      return "ADSL";
    }
    if (stated.equals("BASIC DATA STRUCTURE")
        || (stated.isEmpty() && metadata.has(dataset, "PARAMCD"))) {
      return "BDS";
    }
    return stated.equals("OCCURRENCE DATA STRUCTURE")
            || (stated.isEmpty() && dataset.id().equals("ADAE"))
        ? "OCCDS"
        : "";
  }

  public String name() {
    return dataset.id();
  }

  public Model model() {
    return guide.model();
  }

  public boolean has(String variable) {
    return metadata.has(dataset, variable);
  }

  public boolean hasAny(Pattern names) {
    Matcher matcher = names.matcher("");
    return variables.stream().anyMatch(variable -> matcher.reset(variable.id()).matches());
  }

  public Optional<Variable> variable(String name) {
    return metadata.variable(dataset, name);
  }

  /** Whether a variable that is not listed can be called absent. */
  public boolean isWhole() {
    return metadata.knowsAllVariables(dataset);
  }

  /** Whether the guide that the study follows binds this dataset, rather than only resembles it. */
  public boolean followsGuide() {
    return standard.isPresent()
        && (kind == Kind.STANDARD || kind == Kind.SPLIT || kind == Kind.SUPPLEMENTAL);
  }

  /** The labels that the guide gives to the dataset. */
  @Internal
  public List<String> standardLabels() {
    return kind == Kind.STANDARD && (model().isTabulation() || name().equals("ADSL"))
        ? standard.orElseThrow().labels()
        : List.of();
  }

  /** Whether it holds interventions, events or findings. */
  public boolean isObservations() {
    return SdtmModel.GENERAL_CLASSES.contains(datasetClass);
  }

  /** Whether its class gives a subject more than one record. */
  @Internal
  public boolean hasSeveralRecordsASubject() {
    if (model() == Model.SEND && domain.equals("DS")) {
      return false;
    }
    return isObservations() || kind == Kind.SUPPLEMENTAL || domain.matches("BDS|OCCDS|SE|SV|CO");
  }

  /** What the guide says of a column. An ending alone, such as ADaM's *FL, says too little. */
  public Optional<GuideVariable> inGuide(Variable variable) {
    return variable.parent() != null
        ? Optional.empty()
        : standard
            .flatMap(known -> known.variable(variable.id()))
            .filter(known -> !known.isOpenPattern());
  }

  /** Where a finding about the whole dataset stands. */
  public Location location() {
    return dataset.name().location();
  }
}
