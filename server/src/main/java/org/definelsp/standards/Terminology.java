package org.definelsp.standards;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The terminology that one file is checked against.
 *
 * @param wanted the release that the file or the configuration names
 * @param made the file's date, or an empty text
 */
public record Terminology(Model model, Optional<ReleaseId> wanted, Release release, String made) {
  /** The oldest release that the built-in codelists take in. */
  private static final Map<Model, String> OLDEST =
      Map.of(Model.SDTM, "2014-06-27", Model.SEND, "2018-06-29", Model.ADAM, "2014-09-26");

  /**
   * The wanted release if it is installed, and else the built-in codelists. Where none is named,
   * the last installed one from before the file was made.
   *
   * @param made the file's date, or an empty text
   */
  public static Terminology choose(Model model, Optional<String> date, String made, Shelf shelf) {
    Optional<ReleaseId> wanted = date.map(day -> new ReleaseId(model.title(), day));
    Optional<ReleaseId> chosen =
        wanted.or(
            () -> {
              List<ReleaseId> installed = shelf.releases(model.title());
              return installed.stream()
                  .filter(id -> made.isEmpty() || id.date().compareTo(made) <= 0)
                  .max(Comparator.naturalOrder())
                  .or(() -> installed.stream().findFirst());
            });
    return new Terminology(
        model, wanted, chosen.flatMap(shelf::open).orElseGet(() -> Release.builtIn(model)), made);
  }

  /** Whether the file's release lies in the years that the built-in codelists span. */
  public boolean isWithinBuiltIn() {
    return wanted
        .map(ReleaseId::date)
        .map(
            date ->
                date.compareTo(Release.builtIn(model).id().date()) <= 0 && !isOlderThanAll(date))
        .orElse(made.isEmpty() || !isOlderThanAll(made));
  }

  /** Whether the release in use is a guess that did not exist yet when the file was made. */
  public boolean isLaterThanFile() {
    return !isExact()
        && !made.isEmpty()
        && (release.isBuiltIn() ? isOlderThanAll(made) : made.compareTo(release.id().date()) < 0);
  }

  private boolean isOlderThanAll(String date) {
    return date.compareTo(OLDEST.getOrDefault(model, "")) < 0;
  }

  /** Whether this is the very release that was named, so that what it lacks is surely wrong. */
  public boolean isExact() {
    return wanted.isPresent() && !release.isBuiltIn();
  }

  public Optional<TermList> list(String code) {
    return release
        .list(code)
        .or(() -> isExact() ? Optional.empty() : Release.builtIn(model).list(code))
        .map(list -> wanted.map(id -> list.asOf(id.date())).orElse(list));
  }

  /** Whether the built-in list, which spans releases, has a term that a guessed release lacks. */
  public boolean mayHave(String listCode, String value) {
    return wanted.isEmpty()
        && Release.builtIn(model)
            .list(listCode)
            .filter(list -> !list.withValue(value).isEmpty())
            .isPresent();
  }

  /** How a message names it. */
  public String title() {
    return release.isBuiltIn()
        ? model.title() + " terminology"
        : model.title() + " terminology " + release.id().date();
  }

  /** What to do when the wanted release is not the one in use. */
  public String advice(Shelf shelf) {
    return wanted
        .map(
            id ->
                shelf
                        .problem(id)
                        .orElse(id.product() + " terminology " + id.date() + " is not installed.")
                    + (id.isDoubtful()
                        ? " No such release is known, so look at its date first."
                        : " Run \""
                            + id.command()
                            + "\", or name a folder that has it with --terminology."))
        .orElse(
            "No "
                + model.title()
                + " terminology release is named. Set releases."
                + model.name().toLowerCase(Locale.ROOT)
                + " in define-lsp.yaml"
                + (release.isBuiltIn()
                    ? ", and run \"lsp terminology get "
                        + model.name().toLowerCase(Locale.ROOT)
                        + " DATE\"."
                    : "."));
  }
}
