package org.definelsp.export;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.definelsp.rules.Profile;
import org.definelsp.rules.Review;
import org.definelsp.rules.terminology.Match;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.Model;
import org.definelsp.standards.ReleaseId;
import org.definelsp.standards.StandardName;
import org.definelsp.study.Codelist;
import org.definelsp.study.Dataset;
import org.definelsp.study.DefineFile;
import org.definelsp.study.TrialSummary;
import org.definelsp.study.XmlNode;
import org.definelsp.text.Words;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.write.VersionTerms;
import org.definelsp.xml.Element;
import org.definelsp.xml.Tag;

/** Builds def:Standards, and links each dataset and codelist to its standard. */
final class UpgradeStandards {
  private static final String NAME = "def:StandardName";
  private static final String VERSION = "def:StandardVersion";
  private static final String LINK = "def:StandardOID";
  private static final String OWN = "def:IsNonStandard";

  private final Review review;
  private final DefineFile.Content content;
  private final Element metadata;
  private final Map<Model, String> given;
  private final UpgradeDraft draft;
  private final List<Tag> standards = new ArrayList<>();
  private final Map<Model, String> terminologies = new EnumMap<>(Model.class);

  /** The dates are those of the releases that the user named. */
  UpgradeStandards(Review review, Map<Model, String> given, UpgradeDraft draft) {
    this.review = review;
    this.content = review.file().orElseThrow().content().orElseThrow();
    this.metadata = content.version().element();
    this.given = given;
    this.draft = draft;
  }

  /** Returns the titles of the standards. */
  List<String> upgrade() {
    String guide = declareGuide();
    review.metadata().parts().datasets().forEach(dataset -> link(dataset, guide));
    review.metadata().parts().codelists().forEach(this::link);
    if (terminologies.isEmpty()) {
      review.guide().ifPresent(id -> terminology(id.model()));
    }
    draft.remove(metadata, Set.of(NAME, VERSION));
    draft.insert(metadata, null, List.of(new Tag("def:Standards").add(standards)));
    return standards.stream().map(UpgradeStandards::title).toList();
  }

  private static String title(Tag standard) {
    String set = standard.value("PublishingSet");
    return (set.isEmpty() ? standard.value("Name") : set + " terminology")
        + " "
        + Words.oneLine(standard.value("Version"));
  }

  private String declareGuide() {
    String written = metadata.value(NAME);
    Optional<GuideId> guide = review.guide();
    Optional<GuideId> chosen =
        guide.filter(review.expectations().standard().stream().toList()::contains);
    Optional<String> own = VersionTerms.standardName(written, DefineVersion.V2_1);
    // A setting can name only a main guide, and so says nothing against SENDIG-DART.
    boolean supplement =
        StandardName.of(written).filter(name -> name.mainGuideOf().isEmpty()).isPresent();
    String name =
        (supplement ? own : guide.map(id -> id.model().guide()))
            .orElseThrow(
                () ->
                    new CannotCheckException(
                        "The standard of %s, %s, is not known. Name it with --standard."
                            .formatted(draft.source().fileName(), Words.quote(written))));
    String version =
        guide
            .map(GuideId::version)
            .filter(known -> !supplement && !known.isEmpty())
            .orElse(metadata.value(VERSION).strip());
    List<String> known =
        supplement
            ? StandardName.of(written).orElseThrow().versions()
            : review.expectations().guides().versions(guide.orElseThrow().model());
    if (!known.contains(version)) {
      draft.toDo(
          metadata,
          "%s is not a known version of %s; those are %s. Check it and its Status, or name the guide with --standard."
              .formatted(Words.quote(version), name, Words.and(known)));
    } else if (own.isEmpty() && chosen.isEmpty()) {
      draft.toDo(
          metadata,
          "The standard %s was taken for %s. If that is wrong, name the guide with --standard."
              .formatted(Words.quote(written), name));
    }
    return declare(name, "IG", "", version);
  }

  private String declare(String name, String type, String set, String version) {
    String oid =
        Stream.iterate(1, number -> number + 1)
            .map(number -> "STD." + number)
            .filter(free -> !content.oids().isDefined(free))
            .skip(standards.size())
            .findFirst()
            .orElseThrow();
    standards.add(
        new Tag("def:Standard")
            .with("OID", oid)
            .with("Name", name)
            .with("Type", type)
            .with("PublishingSet", set)
            .always("Version", version)
            .with("Status", "Final"));
    return oid;
  }

  private void link(Dataset dataset, String guide) {
    Element element = ((XmlNode) dataset.node()).element();
    if (isLinked(element)) {
      return;
    }
    Optional<Profile> profile = review.profile(dataset);
    if (review.guide().isEmpty() || profile.filter(this::isOfTheGuide).isPresent()) {
      draft.set(element, LINK, guide);
      return;
    }
    draft.set(element, OWN, "Yes");
    if (profile.filter(known -> known.kind() == Profile.Kind.CUSTOM).isEmpty()) {
      draft.toDo(
          element,
          "%s is no dataset of %s, and was marked as non-standard. If it follows another guide, add that to def:Standards and link to it."
              .formatted(dataset.id(), review.guide().orElseThrow().title()));
    }
  }

  /** Of a version older than the built-in ones, the datasets are not known to be otherwise. */
  private boolean isOfTheGuide(Profile profile) {
    return profile.model() == Model.ADAM
        || profile.followsGuide()
        || review.expectations().guides().domain(profile.guide(), profile.name()).isPresent();
  }

  /** One that a variable of the guide binds to the terminology is CDISC's, even without a code. */
  private void link(Codelist codelist) {
    Element element = ((XmlNode) codelist.node()).element();
    if (codelist.isExternal() || isLinked(element)) {
      return;
    }
    Optional<Match> match = Match.of(review, codelist);
    // ADaM asks for no NCI code where a variable is only a copy from SDTM, but a link would.
    boolean ofTheGuide =
        review.metadata().users(codelist).stream()
            .flatMap(user -> review.inGuide(user).stream())
            .anyMatch(known -> !known.codelists().isEmpty());
    if (codelist.code().isMissing() && (match.flatMap(Match::list).isEmpty() || !ofTheGuide)) {
      draft.set(element, OWN, "Yes");
    } else {
      match.ifPresent(known -> draft.set(element, LINK, terminology(known.terminology().model())));
    }
  }

  private static boolean isLinked(Element element) {
    return element.attribute(LINK) != null || element.attribute(OWN) != null;
  }

  @CanIgnoreReturnValue
  private String terminology(Model model) {
    return terminologies.computeIfAbsent(
        model,
        first ->
            declare(
                "CDISC/NCI", "CT", model.title(), named(model).orElseGet(() -> assumed(model))));
  }

  /** By the user, the configuration, or another file of the study. */
  private Optional<String> named(Model model) {
    return Optional.ofNullable(given.get(model))
        .or(() -> review.terminology(model).wanted().map(ReleaseId::date))
        .or(
            () -> {
              List<String> dates =
                  review.scope().allSummaries().stream()
                      .filter(ts -> ts.model().equals(Optional.of(model)))
                      .map(TrialSummary::usualRelease)
                      .flatMap(Optional::stream)
                      .distinct()
                      .toList();
              return dates.size() == 1 ? Optional.of(dates.get(0)) : Optional.empty();
            });
  }

  /** Agencies refuse a 2.1 file that names no release, and the file's date at least bounds it. */
  private String assumed(Model model) {
    String created = review.created();
    List<String> known = ReleaseId.knownDates(model.title());
    Optional<String> before = new ReleaseId(model.title(), created).previousKnownDate();
    String date = before.orElse(created.isEmpty() ? known.get(known.size() - 1) : created);
    String why =
        before.isPresent()
            ? "the last before the file was made"
            : created.isEmpty() ? "the newest that is known" : "the day on which the file was made";
    draft.toDo(
        metadata,
        "Define-XML 2.0 does not name its %s terminology. The release in def:Standards, %s, is only %s. Put in the study's own, or give it with --release %s=DATE."
            .formatted(model.title(), date, why, model.name().toLowerCase(Locale.ROOT)));
    return date;
  }
}
