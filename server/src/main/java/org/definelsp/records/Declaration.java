package org.definelsp.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Model;
import org.definelsp.text.Words;

/** One rule, as its file declares it. */
@Internal
public final class Declaration {
  /** How many findings the rows that break it make. */
  enum Sensitivity {
    RECORD,
    GROUP,
    DATASET,
    STUDY
  }

  final Entry entry;
  final Dialect dialect;
  final Kind kind;
  final Sensitivity sensitivity;
  final Reach reach;
  final Clause check;
  final List<Clause.Condition> conditions;
  final Map<String, Entry> operations = new LinkedHashMap<>();
  final Optional<NamePattern> pattern;
  final boolean needsRecords;
  final boolean needsDefine;
  private final boolean builtIn;
  private final String id;
  private final Optional<Obstacle> obstacle;

  Declaration(String id, Entry entry, Dialect dialect, boolean builtIn) {
    if (!entry.has("Check")) {
      throw new FaultyRuleException(entry.line(), "the rule has no \"Check\"");
    }
    this.id = id;
    this.entry = entry;
    this.dialect = dialect;
    this.builtIn = builtIn;
    String type = entry.has("Rule Type") ? entry.text("Rule Type") : "Record Data";
    Optional<Kind> known = Kind.named(type);
    kind = known.orElse(Kind.RECORDS);
    sensitivity = choice(entry, "Sensitivity", Sensitivity.values()).orElse(Sensitivity.RECORD);
    reach = Reach.read(entry);
    // The check of a type that is not known, such as JSONata, need not be made of conditions.
    check = known.isPresent() ? Clause.read(entry.get("Check")) : new Clause.Any(List.of());
    conditions = check.conditions().toList();
    for (Entry operation : entry.get("Operations").items()) {
      String unused = operation.required("operator", "an operation");
      operations.put(operation.required("id", "an operation"), operation);
    }
    pattern = entry.has("For") ? Optional.of(NamePattern.read(entry)) : Optional.empty();
    if (isASponsors()) {
      Slips.refuse(this);
    }
    obstacle =
        known.isEmpty()
            ? Optional.of(
                new Obstacle(Obstacle.Cause.UNKNOWN, "the rule type " + Words.quote(type)))
            : Vetting.of(this);
    needsDefine = kind == Kind.DEFINE_VARIABLES || type.contains("Define XML");
    needsRecords = Vetting.needsRecords(this);
  }

  static <T extends Enum<T>> Optional<T> choice(Entry owner, String key, T[] choices) {
    Optional<T> chosen =
        Stream.of(choices)
            .filter(each -> each.name().equalsIgnoreCase(owner.text(key)))
            .findFirst();
    if (chosen.isEmpty() && owner.has(key)) {
      throw new FaultyRuleException(
          owner.get(key).line(),
          key
              + " is "
              + Words.quote(owner.text(key))
              + ", and must be "
              + Words.or(
                  Stream.of(choices).map(each -> each.name().toLowerCase(Locale.ROOT)).toList()));
    }
    return chosen;
  }

  /** Such as {@code CORE-000001}. */
  public String id() {
    return id;
  }

  public boolean isOfCdisc() {
    return id.startsWith("CORE-");
  }

  /** CDISC's rules and the built-in ones have been tried on cases, and others may have slips. */
  boolean isASponsors() {
    return !isOfCdisc() && !builtIn;
  }

  /** Where it begins in its file. */
  public int line() {
    return entry.line();
  }

  /** The text under a key of the rule, on one line. */
  public String text(String key) {
    return entry.oneLine(key);
  }

  /** What it says of a row that breaks it. */
  public String message() {
    String own = entry.get("Outcome").oneLine("Message");
    return !own.isEmpty()
        ? own
        : text("Description").isEmpty() ? "The rule " + id + " is broken." : text("Description");
  }

  /** The ids that it lists itself. */
  public List<String> aliases() {
    return entry.get("Aliases").texts();
  }

  /** Its ids in the published lists of a guide's rules. */
  public List<String> publishedIds(Model model) {
    return reach.authorities().stream()
        .filter(each -> each.guide().equalsIgnoreCase(model.guide()))
        .flatMap(each -> each.ids().stream())
        .distinct()
        .toList();
  }

  public List<String> organizations() {
    return reach.authorities().stream()
        .map(Reach.Authority::organization)
        .filter(name -> !name.isEmpty())
        .distinct()
        .toList();
  }

  /** The guides that it names, with their versions. */
  public List<String> guides() {
    return reach.authorities().stream()
        .map(each -> (each.guide() + " " + each.version()).strip())
        .distinct()
        .sorted()
        .toList();
  }

  public Dialect dialect() {
    return dialect;
  }

  public boolean isFor(GuideId guide) {
    return reach.covers(guide);
  }

  /** Whether it asks only about the variables of one dataset, so that a description is enough. */
  public boolean isAboutVariables() {
    return !needsRecords && !kind.isAboutTheStudy();
  }

  /** Whether it compares a record with the others of its dataset. */
  public boolean comparesRecords() {
    return conditions.stream()
        .anyMatch(
            condition ->
                condition.name().equals(DatasetFacts.UNIQUE_KEYS)
                    || condition
                        .operator()
                        .matches(".*(unique|inconsistent_across|multiple_rows).*"));
  }

  /** Whether it looks at one variable after the other. */
  public boolean isAboutEachVariable() {
    return kind == Kind.VARIABLES || kind == Kind.DEFINE_VARIABLES || kind == Kind.VALUES;
  }

  public boolean needsDefine() {
    return needsDefine;
  }

  /** What keeps it from running on any study. */
  public Optional<Obstacle> obstacle() {
    return obstacle;
  }

  List<Entry> matches() {
    return entry.get("Match Datasets").items();
  }

  @Override
  public String toString() {
    return id;
  }
}
