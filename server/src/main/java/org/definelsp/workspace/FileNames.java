package org.definelsp.workspace;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.definelsp.Internal;
import org.definelsp.standards.SdtmModel;
import org.definelsp.study.Ectd;
import org.definelsp.study.FileKind;

/** What a file's name says, where its content cannot. */
@Internal
public final class FileNames {
  private static final Pattern PROGRAM =
      Pattern.compile(
          ".*\\.(sas|r|rmd|qmd|py|ipynb|jl|sql|do|sps|pl|rb|lua|[mc]?js|ts|java|groovy|cs|c|cpp|h"
              + "|sh|bash|bat|cmd|ps1|vbs?|vba|bas|log|rout)");
  private static final Pattern WORKBOOK = Pattern.compile(".*\\.xl[st][xm]?");
  private static final Pattern OTHER_SPREADSHEET =
      Pattern.compile(".*\\.(f?ods|ots|sxc|xlsb|numbers|gsheet|gnumeric)");
  private static final Pattern TEXT_TABLE = Pattern.compile(".*\\.[ct]sv");
  private static final Pattern REPORT =
      Pattern.compile("report|findings|issues|out(put)?|results?");
  private static final Set<String> SPEC =
      Set.of("spec", "specs", "specification", "specifications");
  private static final Set<String> OF_DATA =
      Set.of("sdtm", "adam", "send", "mapping", "define", "p21");

  private static final String DATASET = "([a-z]{2}|supp[a-z]{2}|ad(?:[a-z]{2}|tte|lb[a-z]{1,2}))";
  private static final Pattern OF_A_DATASET =
      Pattern.compile(
          "(?:%1$s ?%2$s|%2$s %1$s)(?: v?[0-9]+)*".formatted(DATASET, "spec(?:ification)?s?"));

  private FileNames() {}

  /** Whether an editor, which looks through a whole workspace, should open such a file at all. */
  public static boolean isWorthReading(Path file) {
    return !isLockFile(file)
        && (isTable(file) || Ectd.name(file).matches(".*\\.(xml|txt|xpt|json|ndjson|dsjc|yaml)"));
  }

  /** Excel keeps one named {@code ~$book.xlsx} beside an open workbook. */
  public static boolean isLockFile(Path file) {
    return Ectd.name(file).startsWith("~$");
  }

  /** Or a program's log, which repeats it. */
  public static boolean isProgram(Path file) {
    return is(PROGRAM, file);
  }

  static boolean isWorkbook(Path file) {
    return is(WORKBOOK, file);
  }

  static boolean isOtherSpreadsheet(Path file) {
    return is(OTHER_SPREADSHEET, file);
  }

  public static boolean isTable(Path file) {
    return is(TEXT_TABLE, file) || isWorkbook(file) || isOtherSpreadsheet(file);
  }

  /** Whether a file of such a name may well be a define.xml, a table or a dataset. */
  static boolean mayBeOurs(Path file) {
    return isTable(file) || FileKind.isNamedAsDataset(file) || saysDefine(file);
  }

  static boolean saysDefine(Path file) {
    return Ectd.name(file).matches(".*define.*\\.xml");
  }

  /** The kind that a file must have, so that it is an error if it cannot be read as that. */
  static Optional<FileKind> binding(Path file) {
    String name = Ectd.name(file);
    return switch (name) {
      case "define.xml" -> Optional.of(FileKind.DEFINE);
      case "ts.csv" -> Optional.of(FileKind.TS);
      default -> Optional.of(FileKind.DATASET).filter(kind -> name.endsWith(".xpt"));
    };
  }

  static Optional<FileKind> kind(Path file) {
    return Ectd.name(file).matches("ts\\.xlsx?") ? Optional.of(FileKind.TS) : binding(file);
  }

  /** Such as {@code SDTM Spec v2.ods}, but neither specimens nor the specs of listings. */
  static boolean saysOurs(Path file) {
    return String.join("", words(file)).matches("ts|trialsummary|variables|spec(ification)?s?")
        || saysCdiscSpec(file)
        || saysSpecOfADataset(file);
  }

  private static boolean saysSpecOfADataset(Path file) {
    Matcher name = OF_A_DATASET.matcher(String.join(" ", words(file)));
    if (!name.matches()) {
      return false;
    }
    String dataset =
        (name.group(1) != null ? name.group(1) : name.group(2)).toUpperCase(Locale.ROOT);
    return dataset.length() > 2 || SdtmModel.isDomainCode(dataset);
  }

  static boolean saysCdiscSpec(Path file) {
    List<String> words = words(file);
    return words.stream().anyMatch(SPEC::contains) && words.stream().anyMatch(OF_DATA::contains);
  }

  /** A shell makes the file for a report before the check starts, so it is still empty. */
  static boolean saysReport(Path file) {
    return words(file).stream().anyMatch(REPORT.asMatchPredicate());
  }

  private static List<String> words(Path file) {
    return List.of(Ectd.name(file).replaceFirst("\\.[^.]*$", "").split("[^a-z0-9]+"));
  }

  private static boolean is(Pattern pattern, Path file) {
    return pattern.matcher(Ectd.name(file)).matches();
  }
}
