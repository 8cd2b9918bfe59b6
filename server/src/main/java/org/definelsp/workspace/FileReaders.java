package org.definelsp.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.definelsp.dataset.Rows;
import org.definelsp.rules.Faults;
import org.definelsp.study.DatasetFile;
import org.definelsp.study.DefineFile;
import org.definelsp.study.Ectd;
import org.definelsp.study.FileKind;
import org.definelsp.study.FoundSheets;
import org.definelsp.study.StudyFile;
import org.definelsp.study.TableFile;
import org.definelsp.study.UnreadableFile;
import org.definelsp.study.spec.SideSheets;
import org.definelsp.table.CsvReader;
import org.definelsp.table.LinedUpReader;
import org.definelsp.table.Table;
import org.definelsp.table.WorkbookReader;
import org.definelsp.text.Source;
import org.definelsp.workbook.Draft;
import org.definelsp.workspace.OtherFormats.Format;
import org.jspecify.annotations.Nullable;

/** Tells a file's kind from its content, and reads it. */
final class FileReaders {
  private static final int HEAD = 64 << 10;
  private static final int ROWS_TO_TELL_BY = 80;

  /** A submission has its programs as .txt files. */
  private static final Pattern PROGRAM =
      Pattern.compile(
          "(?i)\\s*+(#!|/\\*|\"\"\"|%(macro|let|include) |(libname|proc|options) [^\\n"
              + ";]*;|data \\w[\\w.]*;|library\\(|import [a-z][\\w.]*( as \\w+)?\\R|from [\\w.]+"
              + " import )");

  private static final Pattern MARKUP = Pattern.compile("\\p{javaWhitespace}*+[<{\\[]");

  private final Path path;
  private final @Nullable Source buffer;
  private final Settings settings;
  private final Optional<FileKind> forced;
  private final Optional<DefineFile> before;

  /** The kind that it must have, so that any other content is an error. */
  private final Optional<FileKind> binding;

  private Optional<FileKind> expected;
  private String head = "";
  private boolean isWorkbook;
  private boolean blankSheets;
  private FoundSheets found = FoundSheets.NONE;

  private FileReaders(
      Path path,
      @Nullable Source buffer,
      Settings settings,
      Optional<FileKind> earlier,
      Optional<DefineFile> before) {
    this.before = before;
    this.path = path;
    this.buffer = buffer;
    this.settings = settings;
    this.forced = settings.kindOf(path);
    this.expected = forced.or(() -> FileNames.kind(path)).or(() -> earlier);
    this.binding = forced.or(() -> FileNames.binding(path));
  }

  /**
   * Reads a file. Nothing in it can make this throw.
   *
   * @param buffer the file's text if that is not to be taken from the disk
   * @param earlier the kind that it had before it was edited, which a half-typed file keeps
   * @param before its last version, if that was a define.xml under these settings
   */
  static Reading read(
      Path path,
      @Nullable Source buffer,
      Settings settings,
      Optional<FileKind> earlier,
      Optional<DefineFile> before) {
    FileReaders reader = new FileReaders(path, buffer, settings, earlier, before);
    if (Configurations.isConfiguration(path)
        || FileNames.isLockFile(path)
        || (reader.forced.isEmpty() && FileNames.isProgram(path))) {
      return new Reading.NotOurs();
    }
    return reader.attempt(reader::read);
  }

  /** Reads a workbook that is being edited, whose last version tells of the unchanged sheets. */
  static Reading read(Draft draft, Settings settings, Optional<StudyFile> before) {
    FileReaders reader =
        new FileReaders(draft.path(), null, settings, Optional.empty(), Optional.empty());
    reader.isWorkbook = true;
    reader.head = "PK";
    reader.found = before.orElse(null) instanceof TableFile last ? last.found() : reader.found;
    return reader.attempt(() -> reader.sheets(draft.sheets()));
  }

  private interface Attempt {
    Optional<StudyFile> read() throws IOException;
  }

  private Reading attempt(Attempt attempt) {
    return Faults.contain(
        () -> {
          try {
            return attempt.read().<Reading>map(Reading.Read::new).orElse(new Reading.NotOurs());
          } catch (IOException e) {
            return unread(e);
          }
        },
        fault -> new Reading.Failed(path, expected.orElse(FileKind.SPEC), fault));
  }

  /** A damaged file of a known kind is an error; one that only looks meant is skipped aloud. */
  private Reading unread(IOException e) {
    String reason =
        e instanceof NoSuchFileException && Files.isSymbolicLink(path)
            ? "it is a link to a file that does not exist"
            : CannotCheckException.reason(e);
    Optional<Format> format = OtherFormats.of(path, head).or(() -> closedOrEmpty(e));
    String cause = format.map(Format::cause).orElse(reason);
    Optional<FileKind> kind = format.isPresent() ? binding : expected;
    if (kind.isPresent()) {
      return new Reading.Failed(new UnreadableFile(path, kind.get(), cause), Optional.empty());
    }
    boolean named = FileNames.saysOurs(path) && (format.isPresent() || FileNames.isTable(path));
    boolean unopened =
        e instanceof FileSystemException
            && FileNames.mayBeOurs(path)
            && Files.exists(path, LinkOption.NOFOLLOW_LINKS);
    return named || unopened || format.filter(Format::mayBeMeant).isPresent()
        ? new Reading.Skipped(path, cause)
        : new Reading.NotOurs();
  }

  private Optional<Format> closedOrEmpty(IOException e) {
    if (FileNames.saysDefine(path) && head.isBlank() && !(e instanceof FileSystemException)) {
      return Optional.of(new Format("it is empty", !FileNames.saysReport(path)));
    }
    if (!FileNames.isWorkbook(path) || e instanceof FileSystemException) {
      return Optional.empty();
    }
    if (e instanceof WorkbookReader.UnsupportedException) {
      return Optional.of(new Format(CannotCheckException.reason(e), true));
    }
    if (blankSheets || head.isBlank()) {
      return Optional.of(new Format("it is empty", !FileNames.saysReport(path)));
    }
    // Programs write plain text as .xls, for Excel to open. Only a zip is named .xlsx on purpose.
    return isWorkbook || (Ectd.name(path).endsWith(".xls") && head.indexOf('\0') < 0)
        ? Optional.empty()
        : Optional.of(new Format("it is no workbook, though it is named as one", true));
  }

  private Optional<StudyFile> read() throws IOException {
    byte[] start = buffer != null ? new byte[0] : start();
    head =
        buffer != null
            ? buffer.text().substring(0, Math.min(HEAD, buffer.text().length()))
            : Source.decode(path, start, settings.encodingOf(path)).text();
    if (expected.isEmpty() && !FileNames.isTable(path) && PROGRAM.matcher(head).lookingAt()) {
      return Optional.empty();
    }
    if (buffer == null && Rows.recognises(path, start)) {
      expected = Optional.of(FileKind.DATASET);
      return Optional.of(DatasetFile.read(path, settings.encodingOf(path)));
    }
    if (WorkbookReader.recognises(start)) {
      return workbook();
    }
    if (forced.map(FileKind.DEFINE::equals).orElseGet(() -> DefineFile.recognises(head))) {
      return define();
    }
    // SAS can leave a NUL in a value, which the rules then point at.
    boolean text =
        head.indexOf('\0') < 0 || head.chars().filter(c -> c == 0).count() * 100 < head.length();
    // Markup and Markdown have tables too, but they are no data.
    if (text && !MARKUP.matcher(head).lookingAt() && !Ectd.name(path).endsWith(".md")) {
      // A table that is being edited need not be told by its first rows again.
      Optional<TableFile> edited =
          buffer != null
                  && expected
                      .filter(kind -> kind == FileKind.SPEC || kind == FileKind.TS)
                      .isPresent()
              ? tables(List.of(wholeTable()))
                  .filter(file -> expected.equals(Optional.of(file.kind())))
              : Optional.empty();
      if (edited.isPresent()) {
        return edited.map(StudyFile.class::cast);
      }
      Source first = Source.of(path, head);
      Table top = LinedUpReader.read(first).orElseGet(() -> CsvReader.read(first, ROWS_TO_TELL_BY));
      if (settings.sheets().ignores(top)) {
        return Optional.empty();
      }
      Optional<TableFile> glimpse = tables(List.of(top));
      if (glimpse.isPresent()) {
        expected = glimpse.map(TableFile::kind);
        return tables(List.of(wholeTable())).map(StudyFile.class::cast);
      }
    }
    if (expected.equals(Optional.of(FileKind.DEFINE))) {
      if (text && (head.contains("<") || head.isBlank())) {
        return define();
      }
      throw new IOException("it is not XML");
    }
    throw new IOException(!text ? "it is not text" : head.isBlank() ? "it is empty" : noHeader());
  }

  private Table wholeTable() throws IOException {
    Source source = whole();
    Optional<Table> linedUp = LinedUpReader.read(source);
    return linedUp.isPresent() ? linedUp.get() : CsvReader.read(source);
  }

  private String noHeader() {
    if (expected.isEmpty()) {
      return "no table in it looks like a spec or a Trial Summary; list your own headers under"
          + " columns, or give its kind under files, in "
          + Configurations.NAME;
    }
    return expected.get() == FileKind.TS
        ? "no row at its top has the column TSPARMCD"
        : "no row at its top has a column for the variable's name";
  }

  private Optional<StudyFile> define() throws IOException {
    expected = Optional.of(FileKind.DEFINE);
    Source source = whole();
    return Optional.of(
        before
            .map(last -> last.reread(source, settings.schemas()))
            .orElseGet(() -> new DefineFile(source, settings.schemas())));
  }

  private Optional<StudyFile> workbook() throws IOException {
    isWorkbook = true;
    Optional<FileKind> named = expected;
    // A workbook that cannot be opened may be the very spec that was to be checked.
    expected =
        expected.or(() -> Optional.of(FileKind.SPEC).filter(kind -> FileNames.isWorkbook(path)));
    List<Table> sheets =
        WorkbookReader.read(path, top -> TableFile.mayMatter(top, named, settings.sheets()));
    expected = named;
    return sheets(sheets);
  }

  private Optional<StudyFile> sheets(List<Table> sheets) throws IOException {
    if (!sheets.isEmpty() && sheets.stream().allMatch(settings.sheets()::ignores)) {
      return Optional.empty();
    }
    if (forced.isEmpty() && PlanSheets.areAllOf(sheets)) {
      return Optional.empty();
    }
    blankSheets =
        !sheets.isEmpty()
            && sheets.stream()
                .flatMap(sheet -> sheet.rows().stream())
                .allMatch(row -> row.filled() == 0);
    return Optional.of(
        tables(sheets)
            .orElseThrow(
                () -> new IOException(sheets.isEmpty() ? "it is a zip archive" : noHeader())));
  }

  private Optional<TableFile> tables(List<Table> all) {
    List<Table> tables = all.stream().filter(table -> !settings.sheets().ignores(table)).toList();
    return TableFile.of(path, tables, expected, settings.sheets(), found)
        .or(() -> doubtfulSpec(tables));
  }

  /**
   * Other projects describe variables too, so a spec is told by its variables. Without telling
   * ones, the file's name must vouch for it; without any, it is reported as having none.
   */
  private Optional<TableFile> doubtfulSpec(List<Table> tables) {
    if (expected.isPresent() || !FileNames.isTable(path)) {
      return Optional.empty();
    }
    boolean vouched = tables.size() == 1 && FileNames.saysCdiscSpec(path);
    return tables.stream()
        .filter(table -> !table.hidden())
        .flatMap(
            table ->
                TableFile.of(path, List.of(table), Optional.of(FileKind.SPEC), settings.sheets())
                    .stream())
        .filter(spec -> spec.specSheets().stream().noneMatch(SideSheets::isForeign))
        .filter(spec -> vouched || (!spec.unread().isEmpty() && hasNoRows(spec)))
        .findFirst();
  }

  private static boolean hasNoRows(TableFile spec) {
    return spec.specSheets().size() == 1 && spec.specSheets().get(0).rows().isEmpty();
  }

  private Source whole() throws IOException {
    if ((buffer != null ? buffer.text().length() : Files.size(path)) > Workspace.LARGEST_TEXT) {
      throw new IOException("it is larger than " + (Workspace.LARGEST_TEXT >> 20) + " MB");
    }
    return buffer != null
        ? buffer
        : Source.decode(path, Files.readAllBytes(path), settings.encodingOf(path));
  }

  private byte[] start() throws IOException {
    try (InputStream input = Files.newInputStream(path)) {
      return input.readNBytes(HEAD);
    }
  }
}
