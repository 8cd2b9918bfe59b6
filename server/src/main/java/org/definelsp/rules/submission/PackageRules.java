package org.definelsp.rules.submission;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.definelsp.rules.Check;
import org.definelsp.rules.Family;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.rules.Scope;
import org.definelsp.rules.Subject;
import org.definelsp.standards.Support;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Ectd;
import org.definelsp.study.StudyFile;
import org.definelsp.text.Location;
import org.definelsp.text.Source;
import org.definelsp.text.Span;
import org.definelsp.text.Words;

/**
 * A study's folder in an eCTD tree, by section 7 of the TCG and FDA's Technical Rejection Criteria.
 */
public final class PackageRules {
  private static final Pattern PLACES =
      Pattern.compile(
          "analysis/(adam|legacy)/(datasets(/split)?|programs)|tabulations/(legacy|sdtm|send)(/split)?|(misc|profiles)(/.*)?");
  private static final Map<String, List<String>> DOCUMENTS =
      Map.of(
          "tabulations/sdtm",
          List.of("acrf.pdf", "csdrg.pdf"),
          "tabulations/send",
          List.of("nsdrg.pdf"),
          "analysis/adam/datasets",
          List.of("adrg.pdf"));

  private PackageRules() {}

  /** The study's files by their folders, such as "tabulations/sdtm". */
  record Tree(Path root, Map<String, List<Path>> folders, Scope scope) implements Subject {
    /** A missing file has no place of its own, so its finding stands on one that is near. */
    Location near(String folder) {
      StudyFile file =
          scope.study().all().get().stream()
              .min(
                  Comparator.comparing(
                          (StudyFile each) ->
                              !folders.getOrDefault(folder, List.of()).contains(each.path()))
                      .thenComparing(each -> !(each instanceof DefineFile)))
              .orElseThrow();
      return file instanceof DefineFile define
          ? define.source().firstLine()
          : Source.readOnly(file.path(), null, "").at(Span.at(0));
    }

    boolean has(String folder, String names) {
      return folders.getOrDefault(folder, List.of()).stream()
          .anyMatch(file -> Ectd.name(file).matches(names));
    }

    boolean hasData(String folder) {
      return has(folder, ".*\\.(xpt|json|ndjson|dsjc)");
    }

    boolean isClinical() {
      return Ectd.name(Objects.requireNonNull(root.getParent()).getParent()).equals("m5");
    }

    /** Standardized data are not due for a study that began earlier. */
    boolean isLegacy() {
      return scope.studyStart().filter(start -> !start.isAfter(Support.LEGACY_STUDIES)).isPresent();
    }

    @Override
    public Location location() {
      return near("");
    }
  }

  public static Family<Tree> folders() {
    return new Family<>(
        PackageRules::trees,
        List.of(
            new Check<>("package-rejection", PackageRules::rejection),
            new Check<>("package-folder", PackageRules::places),
            new Check<>("package-document", PackageRules::guides),
            new Check<>("package-program", PackageRules::programs),
            new Check<>("package-tumor", PackageRules::tumors)));
  }

  public static Family<Review> documents() {
    return new Family<>(Scope::reviews, List.of(new Check<>("package-pdf-page", PdfLinks::check)));
  }

  private static List<Tree> trees(Scope scope) {
    return scope.study().targets().stream()
        .flatMap(file -> Ectd.studyFolder(file.path()).stream())
        .filter(Ectd::isInModule)
        .distinct()
        .map(
            root ->
                new Tree(
                    root,
                    scope.study().disk().filesBelow(root).stream()
                        .collect(
                            Collectors.groupingBy(
                                file ->
                                    root.relativize(file.getParent())
                                        .toString()
                                        .replace('\\', '/')
                                        .toLowerCase(Locale.ROOT),
                                TreeMap::new,
                                Collectors.toList())),
                    scope))
        .toList();
  }

  private static void rejection(Tree tree, Findings findings) {
    String tabulations = tree.isClinical() ? "tabulations/sdtm" : "tabulations/send";
    // Pooled analyses are in section 5.3.5.3, which the criteria leave out.
    boolean pooled = Ectd.name(tree.root).matches("(.*[-_])?is[se]([-_].*)?");
    if (!pooled
        && tree.folders.keySet().stream().anyMatch(tree::hasData)
        && tree.folders.keySet().stream().noneMatch(folder -> tree.has(folder, "ts\\.xpt"))) {
      findings
          .at(
              tree.near(tabulations),
              "The study %s has no ts.xpt, from which FDA reads its start date.",
              tree.root.getFileName())
          .aliases("TRC1734");
    }
    for (String folder :
        List.of("tabulations/sdtm", "tabulations/send", "analysis/adam/datasets")) {
      boolean onlySummary = !tree.has(folder, "(?!ts\\.).*\\.(xpt|json|ndjson|dsjc)|define\\.xml");
      for (String needed :
          onlySummary
              ? List.<String>of()
              : List.of(folder.contains("adam") ? "adsl.xpt" : "dm.xpt", "define.xml")) {
        if (!tree.has(folder, Pattern.quote(needed))) {
          boolean applies = !pooled && !tree.isLegacy();
          findings
              .at(
                  tree.near(folder),
                  "The folder %s of %s has no %s.",
                  folder,
                  tree.root.getFileName(),
                  needed)
              .aliases((applies ? "TRC1736" : "") + (needed.endsWith("xml") ? " DD0101" : ""))
              .errorOnlyIf(applies);
        }
      }
    }
  }

  private static void places(Tree tree, Findings findings) {
    tree.folders.forEach(
        (folder, files) -> {
          String written =
              tree.root.relativize(files.get(0).getParent()).toString().replace('\\', '/');
          String fault =
              !PLACES.matcher(folder).matches()
                  ? "which is no place for files; the usual ones are tabulations/sdtm or send, and"
                      + " analysis/adam/datasets or programs"
                  : !written.equals(folder) && !folder.matches("(misc|profiles)/.*")
                      ? "whose name should be in lower case"
                      : folder.startsWith(
                              tree.isClinical() ? "tabulations/send" : "tabulations/sdtm")
                          ? "which belongs in " + (tree.isClinical() ? "m4" : "m5")
                          : folder.endsWith("split") && tree.has(folder, "define\\.xml")
                              ? "which needs no define.xml of its own"
                              : "";
          List<String> names =
              files.stream()
                  .map(file -> String.valueOf(file.getFileName()))
                  .filter(name -> !name.matches("(?i)define-lsp\\.yaml|stf.*\\.xml"))
                  .toList();
          if (!fault.isEmpty() && !names.isEmpty()) {
            findings.at(
                tree.near(folder),
                "%s%s in %s, %s.",
                names.get(0),
                names.size() > 1
                    ? " and " + Words.count(names.size() - 1, "more file") + " lie"
                    : " lies",
                folder.isEmpty() ? "the study's own folder" : written,
                fault);
          }
        });
  }

  /** One that define.xml links to is {@code package-missing-file}'s. */
  private static void guides(Tree tree, Findings findings) {
    Set<String> linked =
        tree.scope.allReviews().stream()
            .filter(review -> review.file().isPresent())
            .flatMap(review -> review.metadata().parts().documents().stream())
            .map(leaf -> leaf.fileName().toLowerCase(Locale.ROOT))
            .collect(Collectors.toSet());
    tree.folders.keySet().stream()
        .filter(folder -> tree.has(folder, "(?!ts\\.).*\\.xpt"))
        .forEach(
            folder ->
                DOCUMENTS.getOrDefault(folder, List.of()).stream()
                    .filter(
                        name -> !tree.has(folder, Pattern.quote(name)) && !linked.contains(name))
                    .forEach(
                        name ->
                            findings.at(
                                tree.near(folder),
                                "The folder %s has no %s, the %s.",
                                folder,
                                name,
                                name.equals("acrf.pdf") ? "annotated CRF" : "reviewer's guide")));
  }

  private static void programs(Tree tree, Findings findings) {
    if (tree.hasData("analysis/adam/datasets") && !tree.has("analysis/adam/programs", ".*")) {
      findings.at(
          tree.near("analysis/adam/datasets"),
          "There are ADaM datasets, but analysis/adam/programs has none of the programs that made"
              + " them.");
    }
    tree.folders.forEach(
        (folder, files) ->
            files.stream()
                .filter(file -> folder.endsWith("/programs") && !Ectd.name(file).endsWith(".pdf"))
                .forEach(
                    file -> {
                      boolean executable =
                          Ectd.name(file).matches(".*\\.(exe|com|bat|cmd|dll|jar|msi|ps1|sh|vbs)");
                      if (executable || !tree.scope.study().disk().isAscii(file)) {
                        findings.at(
                            tree.near(folder.replace("programs", "datasets")),
                            "The program %s %s.",
                            file.getFileName(),
                            executable
                                ? "has the extension of an executable file"
                                : "is not ASCII text");
                      }
                    }));
  }

  private static void tumors(Tree tree, Findings findings) {
    String place = "analysis/legacy/datasets";
    boolean due =
        tree.scope.allSummaries().stream().anyMatch(ts -> ts.says("SSTYP", "CARCINOGENICITY"))
            || tree.folders.keySet().stream().anyMatch(folder -> tree.has(folder, "tumor\\.xpt"));
    for (String name :
        due && !tree.isClinical() ? List.of("tumor.xpt", "define.pdf") : List.<String>of()) {
      if (!tree.has(place, Pattern.quote(name))) {
        findings.at(
            tree.near("tabulations/send"),
            "A carcinogenicity study should have %s in %s.",
            name,
            place);
      }
    }
  }
}
