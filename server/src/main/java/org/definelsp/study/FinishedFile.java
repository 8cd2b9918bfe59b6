package org.definelsp.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.definelsp.Internal;
import org.definelsp.table.Table;
import org.definelsp.text.Location;

/**
 * What a report needs of a file whose check is over, without its content.
 *
 * @param description how its tables were read
 */
@Internal
public record FinishedFile(
    Path path,
    FileKind kind,
    List<String> description,
    Map<Location, List<Place>> places,
    OptionalInt variableCount,
    boolean isWorkbook)
    implements StudyFile {
  /** It knows the places at these locations, and no others. */
  public static FinishedFile of(StudyFile file, List<Location> locations, boolean counted) {
    return new FinishedFile(
        file.path(),
        file.kind(),
        file instanceof TableFile tables ? tables.describe() : List.of(),
        locations.stream()
            .filter(location -> location.path().equals(file.path()))
            .distinct()
            .collect(Collectors.toMap(location -> location, file::placesAt)),
        counted ? file.variableCount() : OptionalInt.empty(),
        file instanceof TableFile tables
            && Stream.concat(
                    tables.tables().map(Table::source),
                    tables.unread().stream().map(part -> part.location().source()))
                .anyMatch(source -> source.sheet().isPresent()));
  }

  @Override
  public List<Place> placesAt(Location location) {
    return places.getOrDefault(location, List.of());
  }
}
