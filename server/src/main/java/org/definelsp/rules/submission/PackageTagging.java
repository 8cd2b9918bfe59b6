package org.definelsp.rules.submission;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Severity;
import org.definelsp.rules.SubjectRule;
import org.definelsp.rules.submission.PackageRules.Tree;
import org.definelsp.study.Disk;
import org.definelsp.study.Ectd;
import org.definelsp.study.Sequence;
import org.definelsp.study.Sequence.Entry;
import org.definelsp.text.Words;

/**
 * The backbone or a study tagging file of an eCTD sequence breaks a Technical Rejection Criterion.
 */
final class PackageTagging extends SubjectRule<Tree> {
  private static final Fault UNREAD =
      Fault.of(
              "unread",
              "%s is missing or is no well-formed XML, so the tags of the study's files were not"
                  + " checked.")
          .as(Severity.WARNING);
  private static final Fault UNTAGGED =
      Fault.of(
          "untagged",
          "No study tagging file refers to %s, as one must to each file of section %s.",
          "TRC1789");
  private static final Fault WRONG_TAG =
      Fault.of("wrong-tag", "%s gives %s the tag %s; it must be \"%s\".").sometimes("TRC1735");
  private static final Fault NEW_TWICE =
      Fault.of(
              "new-twice",
              "The backbone has %s as new, but so does %s. Send a dataset again with the operation"
                  + " replace.",
              "TRC1737")
          .as(Severity.WARNING);
  private static final Fault STUDY_ID =
      Fault.of(
              "study-id",
              "The study id in %s is %s, but ts.xpt has %s. It should be STUDYID or SPREFID.",
              "TRC1738")
          .as(Severity.WARNING);

  private static final Pattern OF_A_STUDY = Pattern.compile("4\\.2(\\..*)?|5\\.3\\.[1-5](\\..*)?");

  /** As FDA listed them in 2019. */
  private static final Pattern HELD_TO_STANDARDS =
      Pattern.compile("(4\\.2\\.3\\.[124]|5\\.3\\.(1\\.[12]|3\\.[1-4]|4|5\\.[12]))(\\..*)?");

  /** By folder: the tag of a dataset, and that of define.xml. */
  private static final Map<String, List<String>> TAGS =
      Map.of(
          "tabulations/sdtm",
              List.of("data-tabulation-dataset-sdtm", "data-tabulation-data-definition"),
          "tabulations/send",
              List.of("data-tabulation-dataset-send", "data-tabulation-data-definition"),
          "analysis/adam/datasets", List.of("analysis-dataset-adam", "analysis-data-definition"));

  PackageTagging() {
    super(
        "package-tagging",
        Severity.ERROR,
        "FDA Technical Rejection Criteria",
        PackageWalks.TREES,
        UNREAD,
        UNTAGGED,
        WRONG_TAG,
        NEW_TWICE,
        STUDY_ID);
  }

  @Override
  protected void check(Tree tree, Findings findings) {
    Sequence sequence = tree.scope().study().disk().sequence(tree.sequence()).orElse(null);
    if (sequence == null) {
      return;
    }
    List<Entry> sent =
        sequence.entries().stream()
            .filter(entry -> !entry.operation().equals("delete") && !entry.isTaggingFile())
            .toList();
    List<Entry> own = sent.stream().filter(entry -> entry.file().startsWith(tree.root())).toList();
    sequence
        .unread()
        .forEach(
            file ->
                findings.report(UNREAD, tree.location(), name(tree, file)).about(name(tree, file)));
    if (sequence.unread().isEmpty()) {
      untagged(tree, sent, findings);
    }
    tags(tree, own, findings);
    newTwice(tree, own, findings);
    studyId(tree, own, findings);
  }

  /** Files outside the studies' folders, such as reports, go with the first study. */
  private static void untagged(Tree tree, List<Entry> sent, Findings findings) {
    Function<Entry, Optional<Path>> study =
        entry -> Ectd.studyFolder(entry.file()).filter(Ectd::isInModule);
    Path first =
        sent.stream().flatMap(entry -> study.apply(entry).stream()).findFirst().orElse(tree.root());
    List<Entry> untagged =
        sent.stream()
            .filter(
                entry -> entry.tagging().isEmpty() && OF_A_STUDY.matcher(entry.section()).matches())
            .filter(entry -> study.apply(entry).orElse(first).equals(tree.root()))
            .toList();
    if (!untagged.isEmpty()) {
      findings
          .report(UNTAGGED, tree.location(), names(untagged), untagged.get(0).section())
          .about(names(untagged));
    }
  }

  private static void tags(Tree tree, List<Entry> own, Findings findings) {
    Map<List<String>, List<Entry>> wrong = new LinkedHashMap<>();
    for (Entry entry : own) {
      String folder = PackageWalks.folderOf(tree.root(), entry.file()).toLowerCase(Locale.ROOT);
      String file = Ectd.name(entry.file());
      List<String> tags = TAGS.get(folder);
      if (tags == null || !(file.endsWith(".xpt") || file.equals("define.xml"))) {
        continue;
      }
      String right = tags.get(file.endsWith(".xpt") ? 0 : 1);
      for (Sequence.Tagging tagging : entry.tagging()) {
        if (!tagging.tags().contains(right)) {
          wrong
              .computeIfAbsent(
                  List.of(
                      folder, Ectd.name(tagging.file()), String.join(", ", tagging.tags()), right),
                  first -> new ArrayList<>())
              .add(entry);
        }
      }
    }
    wrong.forEach(
        (key, entries) -> {
          boolean rejected =
              HELD_TO_STANDARDS.matcher(entries.get(0).section()).matches() && !tree.isLegacy();
          findings
              .report(
                  WRONG_TAG,
                  tree.near(key.get(0)),
                  key.get(1),
                  names(entries),
                  Words.quote(key.get(2)),
                  key.get(3))
              .about(String.join(" ", key))
              .alsoIf(rejected, "TRC1735")
              .errorOnlyIf(rejected);
        });
  }

  private static void newTwice(Tree tree, List<Entry> own, Findings findings) {
    Disk disk = tree.scope().study().disk();
    String number = Ectd.name(tree.sequence());
    Map<Path, String> earlier = new HashMap<>();
    for (Path folder :
        number.matches("[0-9]{4}")
            ? disk.foldersIn(tree.sequence().resolve("..").normalize())
            : List.<Path>of()) {
      if (Ectd.name(folder).matches("[0-9]{4}") && Ectd.name(folder).compareTo(number) < 0) {
        disk.sequence(folder).stream()
            .flatMap(sequence -> sequence.entries().stream())
            .filter(PackageTagging::isNewDataset)
            .forEach(
                entry ->
                    earlier.put(folder.relativize(entry.file()), "sequence " + Ectd.name(folder)));
      }
    }
    Map<String, List<Entry>> twice = new LinkedHashMap<>();
    for (Entry entry : own.stream().filter(PackageTagging::isNewDataset).toList()) {
      String other =
          earlier.putIfAbsent(tree.sequence().relativize(entry.file()), "another of its leaves");
      if (other != null) {
        twice.computeIfAbsent(other, first -> new ArrayList<>()).add(entry);
      }
    }
    twice.forEach(
        (other, entries) ->
            findings
                .report(NEW_TWICE, tree.location(), names(entries), other)
                .about(names(entries)));
  }

  private static boolean isNewDataset(Entry entry) {
    return entry.operation().equals("new") && Ectd.name(entry.file()).endsWith(".xpt");
  }

  private static void studyId(Tree tree, List<Entry> own, Findings findings) {
    for (Entry entry : own) {
      List<String> ids =
          tree.scope().allSummaries().stream()
              .filter(ts -> ts.location().path().equals(entry.file()))
              .flatMap(
                  ts ->
                      Stream.concat(
                          Stream.of(ts.studyId()),
                          ts.rows("SPREFID").stream().map(row -> row.value().text())))
              .filter(id -> !id.isEmpty())
              .toList();
      entry.tagging().stream()
          .filter(tagging -> !ids.isEmpty() && !ids.contains(tagging.studyId()))
          .forEach(
              tagging ->
                  findings
                      .report(
                          STUDY_ID,
                          tree.location(),
                          Ectd.name(tagging.file()),
                          Words.quote(tagging.studyId()),
                          Words.and(ids.stream().map(Words::quote).toList()))
                      .about(tagging.studyId()));
    }
  }

  private static String names(List<Entry> entries) {
    return Words.and(entries.stream().map(entry -> Ectd.name(entry.file())).distinct().toList());
  }

  private static String name(Tree tree, Path file) {
    return tree.sequence().relativize(file).toString().replace('\\', '/');
  }
}
