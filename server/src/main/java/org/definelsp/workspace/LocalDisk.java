package org.definelsp.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.definelsp.query.Reads;
import org.definelsp.study.CrfAnnotations;
import org.definelsp.study.Disk;
import org.definelsp.study.Sequence;
import org.definelsp.text.Lazy;
import org.definelsp.text.Memo;

/** The disk as one check sees it. What it has read of PDF files is kept between checks. */
final class LocalDisk implements Disk {
  private static final int DEEPEST = 10;
  private final Memo<Path, List<Path>> listings = new Memo<>(folder -> list(folder, 1));
  private final Map<Path, StampedPdf> pdfs;

  /** Each is read when it is first asked for. */
  record StampedPdf(
      Object stamp, Lazy<Optional<Pdf>> pdf, Lazy<Optional<CrfAnnotations>> annotations) {}

  LocalDisk(Map<Path, StampedPdf> pdfs) {
    this.pdfs = pdfs;
  }

  @Override
  public List<Path> filesIn(Path folder) {
    return listings.get(folder);
  }

  @Override
  public List<Path> filesBelow(Path folder) {
    return list(folder, DEEPEST);
  }

  private static List<Path> list(Path folder, int depth) {
    return Reads.probe(
        List.of(Folders.class, folder, depth),
        () -> Folders.walk(folder, depth, (unlisted, e) -> {}));
  }

  private static Object stampOf(Path file) {
    return Reads.probe(List.of(Stamps.class, file), () -> Stamps.of(file));
  }

  @Override
  public boolean isAscii(Path file) {
    Object unused = stampOf(file);
    try (InputStream input = Files.newInputStream(file)) {
      byte[] start = input.readNBytes(Workspace.LARGEST_TEXT);
      return IntStream.range(0, start.length)
          .allMatch(i -> start[i] >= ' ' || Character.isWhitespace(start[i]));
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public Optional<Pdf> pdf(Path file) {
    return stamped(file).pdf.get();
  }

  @Override
  public Optional<CrfAnnotations> annotations(Path file) {
    return stamped(file).annotations.get();
  }

  @Override
  public Optional<Sequence> sequence(Path folder) {
    return Reads.probe(List.of(Sequence.class, folder), () -> SequenceReader.read(folder));
  }

  @Override
  public List<Path> foldersIn(Path folder) {
    return Reads.probe(List.of(Listings.class, folder), () -> new Listings().of(folder).folders());
  }

  private StampedPdf stamped(Path file) {
    Object stamp = stampOf(file);
    return pdfs.compute(
        file,
        (path, known) ->
            known != null && known.stamp.equals(stamp)
                ? known
                : new StampedPdf(
                    stamp,
                    Lazy.unrecorded(() -> PdfReader.read(file)),
                    Lazy.unrecorded(() -> CrfReader.read(file))));
  }
}
