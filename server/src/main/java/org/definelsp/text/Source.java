package org.definelsp.text;

import java.lang.ref.SoftReference;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.definelsp.Internal;
import org.definelsp.query.Fact;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file or an editor buffer. A workbook's sheet or a dataset has no text of its own,
 * so it is shown as a read-only source with one row a line.
 */
public final class Source {
  private static final ThreadLocal<SoftReference<Scratch>> SCRATCH =
      ThreadLocal.withInitial(() -> new SoftReference<>(null));
  private static final int WORTH_PACKING = 4 << 10;
  private static final int BLOCK = 1 << 10;
  private final Path path;
  private volatile @Nullable String text;
  private volatile @Nullable PackedText packed;
  private final Encoding encoding;
  private final @Nullable String sheet;
  private final Object version = new Object();
  private @Nullable Change change;
  private final boolean editable;
  private boolean takesCells;
  private volatile @Nullable Lines lines;
  private final Lazy<Boolean> garbled = Lazy.unrecorded(this::looksGarbled);

  /** The text of the last edit, which the next will most likely change again. */
  private record Scratch(StringBuilder text, Object version) {}

  private Source(
      Path path, String text, Encoding encoding, @Nullable String sheet, boolean editable) {
    this.path = path;
    this.text = text;
    this.encoding = encoding;
    this.sheet = sheet;
    this.editable = editable;
  }

  public static Source of(Path path, String text, Encoding encoding) {
    return new Source(path, text, encoding, null, true);
  }

  public static Source of(Path path, String text) {
    return of(path, text, Encoding.PLAIN_UTF_8);
  }

  public static Source decode(Path path, byte[] bytes) {
    return decode(path, bytes, Optional.empty());
  }

  @Internal
  public static Source decode(Path path, byte[] bytes, Optional<Charset> configured) {
    Encoding encoding = Encoding.of(bytes, configured);
    return of(path, encoding.decode(bytes), encoding);
  }

  public static Source readOnly(Path path, @Nullable String sheet, String text) {
    return new Source(path, text, Encoding.PLAIN_UTF_8, sheet, false);
  }

  /** A sheet of a workbook whose cells can be written, though this text of them cannot. */
  @Internal
  public static Source ofWritableSheet(Path path, String sheet, String text) {
    Source source = readOnly(path, sheet, text);
    source.takesCells = true;
    return source;
  }

  @Internal
  public boolean takesCells() {
    return takesCells;
  }

  /** The same text, as that of a file which was read in a configured encoding. */
  @Internal
  public Source decodedAs(Optional<Charset> configured) {
    return configured.isEmpty()
        ? this
        : new Source(path, text(), Encoding.of(new byte[0], configured), sheet, editable);
  }

  public Path path() {
    return path;
  }

  public String fileName() {
    return String.valueOf(path.getFileName());
  }

  public String text() {
    noteRead();
    String whole = text;
    return whole != null ? whole : unpacked().text();
  }

  /**
   * The running check rests on all of this text. A dataset does not change between two checks
   * without all being checked anew.
   */
  @Internal
  public void noteRead() {
    if (editable) {
      Fact.noteText(path);
    } else if (sheet != null) {
      Fact.note(path, Fact.TEXT, sheet);
    }
  }

  /** Keeps the text compressed from now on, for a source that only waits for its report. */
  @Internal
  public void pack() {
    String whole = text;
    if (whole != null && whole.length() >= WORTH_PACKING) {
      packed = new PackedText(whole);
      text = null;
      lines = null;
    }
  }

  private PackedText.Unpacked unpacked() {
    return Objects.requireNonNull(packed).unpacked();
  }

  public String text(Span span) {
    return text().substring(span.start(), span.end());
  }

  public Encoding encoding() {
    return encoding;
  }

  /**
   * The sentence that ends a finding about strange characters. It is empty for a workbook or
   * Dataset-JSON, whose formats fix the encoding.
   */
  @Internal
  public String encodingNote() {
    if (editable) {
      return encodingNote(encoding.label());
    }
    if (!fileName().matches("(?i).*\\.xpt")) {
      return "";
    }
    return encodingNote(
        encoding.configured() != null
            ? encoding.label()
            : "UTF-8 where that fits, and else as Windows-1252");
  }

  private static String encodingNote(String name) {
    return " The file was read as "
        + name
        + "; if that is wrong, set \"encoding\" in define-lsp.yaml.";
  }

  /**
   * Whether its encoding is a guess, and special characters stand side by side. In Western text
   * they seldom do; in another script that is read as Western they always do.
   */
  @Internal
  public boolean mayBeGarbled() {
    if (encoding.isGuess()) {
      noteRead();
    }
    return garbled.get();
  }

  private boolean looksGarbled() {
    return encoding.isGuess() && Pattern.compile("[^\\x00-\\x7f\u00a0]{2}").matcher(text).find();
  }

  public Optional<String> sheet() {
    return Optional.ofNullable(sheet);
  }

  public boolean isEditable() {
    return editable;
  }

  public Lines lines() {
    noteRead();
    Lines known = lines;
    if (known != null) {
      return known;
    }
    String whole = text;
    if (whole == null) {
      return unpacked().lines();
    }
    known = new Lines(whole);
    lines = known;
    return known;
  }

  /** The line break that this text uses, for edits that add lines. */
  public String lineBreak() {
    return lines().count() == 1 ? "\n" : text().substring(lines().end(0), lines().start(1));
  }

  public Location at(Span span) {
    return new Location(this, span, null);
  }

  public Location firstLine() {
    return at(new Span(0, Math.min(lines().end(0), 80)));
  }

  /** Whether this shows a dataset: its variables' names, and then one record a line. */
  public boolean isDataset() {
    return !editable && sheet == null && !text().isEmpty();
  }

  /** The text after an edit, which knows how little of it is new. */
  public Source edited(Span span, String typed) {
    // Joining substrings would copy a large text twice for each typed character.
    Scratch last = SCRATCH.get().get();
    StringBuilder whole = last == null ? new StringBuilder() : last.text;
    if (last == null || !last.version.equals(version)) {
      whole.setLength(0);
      whole.append(text());
    }
    SCRATCH.remove();
    Source next = after(span, whole.replace(span.start(), span.end(), typed).toString());
    SCRATCH.set(new SoftReference<>(new Scratch(whole, next.version)));
    return next;
  }

  /** The text after an editor has sent the whole of it, which is mostly as it was. */
  public Source replaced(String whole) {
    return after(differenceTo(whole), whole);
  }

  /** The span of an earlier version outside which this text is the same. */
  @Internal
  public Span differenceFrom(Source earlier) {
    return changedSince(earlier).orElseGet(() -> earlier.differenceTo(text()));
  }

  private Span differenceTo(String whole) {
    String old = text();
    int most = Math.min(old.length(), whole.length());
    int head = 0;
    while (head + BLOCK <= most && old.regionMatches(head, whole, head, BLOCK)) {
      head += BLOCK;
    }
    while (head < most && old.charAt(head) == whole.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (tail + BLOCK <= most - head
        && old.regionMatches(
            old.length() - tail - BLOCK, whole, whole.length() - tail - BLOCK, BLOCK)) {
      tail += BLOCK;
    }
    while (tail < most - head
        && old.charAt(old.length() - 1 - tail) == whole.charAt(whole.length() - 1 - tail)) {
      tail++;
    }
    return new Span(head, old.length() - tail);
  }

  private Source after(Span replaced, String whole) {
    Source next = of(path, whole, encoding);
    next.change = Change.after(change, version, replaced.start(), text().length() - replaced.end());
    next.lines = lines().edited(whole, replaced);
    return next;
  }

  /** The span of an earlier version that edits have replaced, if this text came from it. */
  public Optional<Span> changedSince(Source earlier) {
    return Optional.ofNullable(change)
        .flatMap(last -> last.since(earlier.version, earlier.text().length()));
  }
}
