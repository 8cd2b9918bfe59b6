package org.definelsp.rules;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.query.Prints;
import org.definelsp.query.Reads;
import org.definelsp.query.Unit;
import org.definelsp.schema.DefineVersion;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Model;
import org.definelsp.standards.ReleaseId;
import org.definelsp.standards.Terminology;
import org.definelsp.study.Codelist;
import org.definelsp.study.Dataset;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Metadata;
import org.definelsp.study.OidKind;
import org.definelsp.study.Part;
import org.definelsp.study.Property;
import org.definelsp.study.Standard;
import org.definelsp.study.Variable;
import org.definelsp.table.Headers;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;
import org.definelsp.xml.Element;
import org.jspecify.annotations.Nullable;

/** The metadata of a define.xml or a spec, beside the standards that it is held to. */
public final class Review implements Subject {
  private static final Function<Review, Set<OidKind>> DANGLING_KINDS =
      review ->
          review.file().flatMap(DefineFile::content).stream()
              .flatMap(content -> content.oids().dangling().stream())
              .map(reference -> reference.kind())
              .collect(Collectors.toSet());

  private final Lazy<Set<OidKind>> danglingKinds = new Lazy<>(() -> derive(DANGLING_KINDS));
  private final Metadata metadata;
  private final @Nullable DefineFile file;
  private final Scope scope;
  private final Optional<GuideId> guide;
  private final Profiles profiles;
  private final Terminologies terminologies = new Terminologies(this);

  Review(Metadata metadata, @Nullable DefineFile file, Scope scope) {
    this.metadata = metadata;
    this.file = file;
    this.scope = scope;
    GuideChoice choice =
        Reads.derive(
            List.of(GuideChoice.class, metadata.parts().location().path()),
            () -> GuideChoice.of(metadata, scope.expectations()));
    this.guide = choice.guide();
    this.profiles = new Profiles(metadata, choice, scope.expectations().guides());
  }

  /** The guide and version that a standard names, unless it is a supplement or terminology. */
  public static Optional<GuideId> mainGuide(Standard standard) {
    return GuideChoice.mainGuide(standard);
  }

  /** In a form to compare; empty where it is not given. */
  public String studyName() {
    return Headers.plain(metadata.parts().study().field(Property.STUDY_NAME).text());
  }

  public Metadata metadata() {
    return metadata;
  }

  /** Empty for a spec. */
  public Optional<DefineFile> file() {
    return Optional.ofNullable(file);
  }

  /** Whether it is a define.xml 2.0 or 2.1, which the published rules are written for. */
  @Internal
  public boolean isDefine2() {
    return metadata.isDefine2();
  }

  @Internal
  public boolean isDefine21() {
    return metadata.is(DefineVersion.V2_1);
  }

  /** Whether it is a spec, or a define.xml later than 1.0. */
  @Internal
  public boolean isAfterDefine1() {
    return !metadata.is(DefineVersion.V1_0);
  }

  /** False for a file that says that it is not meant for an agency. */
  @Internal
  public boolean isSubmission() {
    return metadata.isSubmission();
  }

  /**
   * Gives loops that reuse nothing.
   *
   * @deprecated See {@link Revisit}.
   */
  @Deprecated
  public Revisit revisit() {
    return new Revisit(metadata);
  }

  /**
   * What a function says of the metadata. In an editor it is kept until something that the function
   * has read changes, so it suits a rule that always has a finding and must look at much.
   *
   * @param query a constant, which gives a plain value and no part of the model
   */
  @Internal
  public <V> V derive(Function<Review, V> query) {
    return Reads.derive(
        List.of(query, location().path()), () -> query.apply(scope.review(metadata, file)));
  }

  /** As {@link #derive(Function)}, of one unit. */
  @Internal
  public <U extends Unit, V> V derive(BiFunction<Review, U, V> query, U unit) {
    long print = Reads.areRecorded() ? unit.print() : Prints.NONE;
    return print == Prints.NONE
        ? query.apply(this, unit)
        : Reads.derive(
            List.of(query, location().path(), print),
            () -> query.apply(scope.review(metadata, file), unit));
  }

  public Scope scope() {
    return scope;
  }

  public Expectations expectations() {
    return scope.expectations();
  }

  public Optional<GuideId> guide() {
    return guide;
  }

  public boolean is(Model model) {
    return guide.isPresent() && guide.get().model() == model;
  }

  /** Whether it is an analysis dataset in a define.xml of tabulations, or the reverse. */
  @Internal
  public boolean isMisplaced(Dataset dataset) {
    return profiles.isMisplaced(dataset);
  }

  /** One for each dataset that is not misplaced; none if the standard is of no known kind. */
  public List<Profile> profiles() {
    return profiles.all();
  }

  public Optional<Profile> profile(Dataset dataset) {
    return profiles.of(dataset);
  }

  public Optional<GuideVariable> inGuide(Variable variable) {
    return profile(variable.dataset()).flatMap(profile -> profile.inGuide(variable));
  }

  /** The guide's variable of SDTM that a variable of ADaM is a copy of, by its name. */
  @Internal
  public Optional<GuideVariable> copiedFrom(Variable variable) {
    Profile profile = profile(variable.dataset()).orElse(null);
    String name = variable.id();
    if (profile == null
        || profile.model() != Model.ADAM
        || variable.parent() != null
        || name.length() < 3
        || profile.inGuide(variable).isPresent()) {
      return Optional.empty();
    }
    GuideId sdtm = new GuideId(Model.SDTM, "");
    return Stream.of(name.substring(0, 2), "DM", "SV")
        .flatMap(domain -> expectations().guides().domain(sdtm, domain).stream())
        .flatMap(domain -> domain.variable(name).stream())
        .findFirst();
  }

  /**
   * Whether nothing in a define.xml uses a definition, nor could a dangling reference mean it. That
   * is then its one finding.
   */
  @Internal
  public boolean isLeftOver(OidKind kind, Part part) {
    return file()
        .flatMap(DefineFile::content)
        .map(DefineFile.Content::oids)
        .filter(oids -> part.oid().isSet() && !oids.isUsed(kind, part.oid().text()))
        .filter(oids -> !danglingKinds.get().contains(kind))
        .isPresent();
  }

  /** Whether datasets lie beside the file, so that changing it alone could set the two at odds. */
  public boolean hasDataBeside() {
    return file != null && scope.hasDataBeside(file.path());
  }

  /** The terminology of a model in the release that the metadata declares. */
  public Terminology terminology(Model model) {
    return terminologies.of(model);
  }

  /** The terminologies in which a codelist may be found, the likeliest first. */
  public List<Terminology> terminologies(Codelist codelist) {
    return terminologies.of(codelist);
  }

  /** The day on which the file was made, or an empty text. */
  public String created() {
    Element root = file == null ? null : file.xml().root();
    return root == null ? "" : ReleaseId.dateIn(root.value("CreationDateTime")).orElse("");
  }

  @Override
  public Location location() {
    return metadata.parts().location();
  }

  @Override
  public boolean isCoveredBy(String publishedId) {
    return metadata.version().map(version -> PublishedId.covers(publishedId, version)).orElse(true);
  }
}
