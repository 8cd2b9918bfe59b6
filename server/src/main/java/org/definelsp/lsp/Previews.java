package org.definelsp.lsp;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.definelsp.study.DefineFile;
import org.definelsp.study.StudyFile;
import org.definelsp.workspace.CannotCheckException;
import org.definelsp.workspace.PdfPicture;
import org.definelsp.workspace.xslt.Rendering;
import org.definelsp.xml.XmlText;

/** A define.xml and its documents, for an editor to show. */
final class Previews {
  /** It has a page or a problem. */
  record Preview(String html, String problem) {
    String asHtml() {
      return problem.isEmpty() ? html : "<p>" + XmlText.escape(problem) + "</p>";
    }
  }

  private Previews() {}

  static Preview of(Optional<StudyFile> file) {
    try {
      return file.orElse(null) instanceof DefineFile define
          ? new Preview(Rendering.html(define, Rendering.LIMIT), "")
          : new Preview("", "This file is no define.xml.");
    } catch (IOException e) {
      return new Preview("", String.valueOf(e.getMessage()));
    }
  }

  static PdfPicture page(Path pdf, String place) {
    try {
      return PdfPicture.of(pdf, place);
    } catch (IOException e) {
      throw Refusals.of(
          pdf.getFileName() + " cannot be shown: " + CannotCheckException.reason(e) + ".");
    }
  }
}
