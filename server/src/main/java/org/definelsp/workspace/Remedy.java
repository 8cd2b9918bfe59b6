package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.definelsp.rules.Finding;
import org.definelsp.rules.Fixes;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;

/** A finding with the fix that a run may apply to it. */
record Remedy(Finding finding, Fix fix) {
  private static final Pattern PARTICULARS =
      Pattern.compile("\".*\"|\\b[A-Z0-9][A-Z0-9_.]+\\b|[0-9]");

  /** A fault on one layer hides those on the later ones, and misleads guesses about them. */
  enum Layer {
    SYNTAX,
    SCHEMA,
    REFERENCES,
    CONTENT;

    private static final Set<String> ABOUT_REFERENCES =
        Set.of(
            "define-unknown-reference",
            "define-wrong-kind",
            "spec-unknown-dataset",
            "spec-unknown-reference");

    static Layer of(Finding finding) {
      String rule = finding.rule();
      if (rule.startsWith("xml-")) {
        return SYNTAX;
      }
      // A broken row of a table leaves the other rows readable.
      if (rule.startsWith("schema-") || rule.equals("ts-syntax") || rule.equals("spec-syntax")) {
        return SCHEMA;
      }
      return ABOUT_REFERENCES.contains(rule) ? REFERENCES : CONTENT;
    }
  }

  /** What tells a finding from others, wherever edits have moved it. */
  record Key(Path path, String fingerprint) {
    static Key of(Finding finding) {
      return new Key(finding.location().path(), finding.fingerprint());
    }
  }

  static Stream<Remedy> of(Finding finding, boolean unsafeToo, boolean workbooksToo) {
    return Fixes.of(List.of(finding), unsafeToo, workbooksToo).stream()
        .map(fix -> new Remedy(finding, fix));
  }

  /** As many as do not collide, with all that share a fix. */
  static List<Remedy> compatible(List<Remedy> remedies) {
    Set<List<Edit>> chosen = Collections.newSetFromMap(new IdentityHashMap<>());
    Fixes.compatible(remedies.stream().map(Remedy::fix).toList())
        .forEach(fix -> chosen.add(fix.edits()));
    return remedies.stream().filter(remedy -> chosen.contains(remedy.fix.edits())).toList();
  }

  Key key() {
    return Key.of(finding);
  }

  /** The same for fixes that do the same thing in other places, and so tend to fail alike. */
  String kind() {
    return finding.rule() + " " + PARTICULARS.matcher(fix.title()).replaceAll("");
  }

  Layer layer() {
    return Layer.of(finding);
  }

  /** Whether its finding compares two files. */
  boolean restsOnOtherFiles() {
    return finding.rule().startsWith("drift-");
  }

  /**
   * A file's links are followed only once one of them leads somewhere, so the first link to the CRF
   * shows what was absent before.
   */
  boolean uncovers(Finding error) {
    return finding.rule().equals("metadata-origin-pages")
        && error.rule().equals("package-missing-file");
  }

  boolean losesText() {
    return !fix.safe() && fix.isRemoval();
  }

  boolean removesUnused() {
    return finding.rule().equals("define-unused-definition");
  }
}
