package org.definelsp.assist;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.definelsp.Internal;
import org.definelsp.rules.Scope;
import org.definelsp.study.DefineFile;
import org.definelsp.study.StudyFile;
import org.definelsp.study.TableFile;
import org.definelsp.text.Edit;
import org.definelsp.text.Location;
import org.definelsp.text.Span;

/** What an editor can ask of one file. Offsets are into its text, which may be half typed. */
public interface Assistant {
  /** For a file of no known kind. */
  Assistant NONE = new Assistant() {};

  /** Markdown about a span. */
  record Hover(Span span, String markdown) {
    /** For an editor that shows no Markdown. */
    @Internal
    public String plainText() {
      return markdown.replaceAll("\\\\(\\p{Punct})|\\*\\*|`", "$1");
    }
  }

  /** Words to show after an offset. */
  record Hint(int offset, String text) {}

  record Link(Span span, Path target) {}

  static Assistant of(StudyFile file, Scope scope) {
    if (file instanceof DefineFile define && define.xml().root() != null) {
      return new DefineAssistant(define, scope);
    }
    return file instanceof TableFile tables
        ? tables
            .tables()
            .flatMap(
                table ->
                    TableAssistant.of(tables, table.source().sheet().orElse(""), scope).stream())
            .map(Assistant.class::cast)
            .findFirst()
            .orElse(NONE)
        : NONE;
  }

  default List<Suggestion> suggest(int offset) {
    return List.of();
  }

  default Optional<Hover> hover(int offset) {
    return Optional.empty();
  }

  default List<Location> definitions(int offset) {
    return List.of();
  }

  default List<Location> references(int offset, boolean withDefinition) {
    return List.of();
  }

  /** The name that {@link #rename} would change. */
  default Optional<Span> renamable(int offset) {
    return Optional.empty();
  }

  default List<Edit> rename(int offset, String name) throws RenameRefusedException {
    throw new RenameRefusedException("Only an OID in define.xml can be renamed.");
  }

  default List<Symbol> outline() {
    return List.of();
  }

  default List<Span> folds() {
    return List.of();
  }

  default List<Link> links() {
    return List.of();
  }

  default List<Hint> hints(Span visible) {
    return List.of();
  }

  /** The standard and terminology that the file is held to; empty if that is not known. */
  default String standard() {
    return "";
  }
}
