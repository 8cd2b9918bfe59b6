package org.definelsp.study.spec;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.definelsp.standards.KnownVariables;
import org.definelsp.standards.SdtmModel;
import org.definelsp.table.Headers;

/** Tells a dataset's name from its label, and from a word for a group of datasets. */
final class DatasetNames {
  private static final int LONGEST_LABEL = 60;
  private static final Pattern LONGER =
      Pattern.compile("AD[A-Z0-9]{2,6}|SUPP(?:[A-Z]{2,4}|--)|AP[A-Z]{2}|REL(?:REC|SUB|SPEC)");
  private static final Pattern GROUP =
      Pattern.compile(
          "(?i)[(*<]?(?:all(?: .*)?|any|common|general|global|multiple|various|BDS|OCCDS|findings"
              + "|alle|tous|todos|\u5171\u901a|\u901a\u7528|\u516c\u5171|\u5168\u90e8|\uacf5\ud1b5"
              + "|events|interventions|(?:SUPP|AD)(?:x{2,}|--)|--|SUPP|SUPPQUAL)[)*>]?|\\*"
              + "|(?-i:[A-Z]{2,8}(?: ?(?:[,/;&+]|and|or) ?[A-Z]{2,8}){1,30})");
  private static final Pattern RAW = Pattern.compile("(?i)raw[._ /].+|\\w+_raw(?:\\.\\w+)?");
  private static final Pattern AFTER_A_LABEL =
      Pattern.compile("(?:domain|dataset|mapping|spec|specification)s?$");
  private static final Map<String, String> SHORT_LABELS =
      Map.of(
          "demography", "DM",
          "vitals", "VS",
          "lab", "LB",
          "labs", "LB",
          "laboratory", "LB",
          "labresults", "LB",
          "laboratoryresults", "LB",
          "laboratorytests", "LB",
          "conmeds", "CM");

  private DatasetNames() {}

  /** Whether a guide has this name, or gives it its form. */
  static boolean isStandard(String name) {
    return name.length() == 2
        ? SdtmModel.isDomainCode(name) || name.matches("[XYZ][A-Z]")
        : LONGER.matcher(name).matches();
  }

  /** SUPPAE is, and SUPPFL may be a variable. */
  static boolean isOfQualifiers(String name) {
    return name.startsWith("SUPP")
        && (name.equals("SUPPQUAL") || SdtmModel.isDomainCode(name.substring("SUPP".length())));
  }

  /** Such as "All domains", "BDS", "SUPP--" and "DM, AE". */
  static boolean isGroup(String text) {
    return GROUP.matcher(text).matches();
  }

  /** Such as raw.dm and patient_master. */
  static boolean isOfRawData(String text) {
    return isMarkedRaw(text) || text.matches("[a-z]{3,}(?:_[a-z]+){1,9}(?:\\.\\w+)?");
  }

  static boolean isMarkedRaw(String text) {
    return text.length() > 4 && RAW.matcher(text).matches();
  }

  /** The domain that "Adverse Events" or "Vital Signs Domain" stands for. */
  static Optional<String> labelled(String text) {
    if (text.length() > LONGEST_LABEL) {
      return Optional.empty();
    }
    String plain = AFTER_A_LABEL.matcher(Headers.plain(text)).replaceFirst("");
    return Optional.ofNullable(SHORT_LABELS.get(plain))
        .or(() -> KnownVariables.domainLabelled(plain))
        .or(() -> KnownVariables.domainLabelled(plain + "s"));
  }
}
