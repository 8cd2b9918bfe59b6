package org.definelsp.workspace;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDNamedDestination;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.destination.PDPageDestination;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.definelsp.Internal;

/**
 * One page of a PDF, with its annotations.
 *
 * @param png in base 64
 * @param found false if the page that was asked for is not there, and the first stands in
 */
@Internal
public record PdfPicture(String png, int number, int pages, boolean found) {
  private static final float LONGER_SIDE = 1800;

  /** The place is a page's number, a named destination, or empty. */
  public static PdfPicture of(Path file, String place) throws IOException {
    try (PDDocument document = PdfReader.open(file)) {
      int pages = document.getNumberOfPages();
      if (pages == 0) {
        throw new IOException("it has no pages");
      }
      int wanted = numberOf(document, place);
      boolean found = wanted >= 1 && wanted <= pages;
      int index = found ? wanted - 1 : 0;
      PDRectangle size = document.getPage(index).getCropBox();
      float scale = LONGER_SIDE / Math.max(1, Math.max(size.getWidth(), size.getHeight()));
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      ImageIO.write(new PDFRenderer(document).renderImage(index, scale), "png", png);
      return new PdfPicture(
          Base64.getEncoder().encodeToString(png.toByteArray()), index + 1, pages, found);
    }
  }

  private static int numberOf(PDDocument document, String place) throws IOException {
    if (place.matches("[0-9]{0,9}")) {
      return place.isEmpty() ? 1 : Integer.parseInt(place);
    }
    PDPageDestination named =
        document.getDocumentCatalog().findNamedDestinationPage(new PDNamedDestination(place));
    return named == null ? 0 : named.retrievePageNumber() + 1;
  }
}
