package org.definelsp.workspace;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.definelsp.study.Ectd;
import org.definelsp.workspace.Listings.Listing;
import org.definelsp.workspace.StudyFolders.Root;

/** Sorts files into studies. It reads a file only where its folder does not settle the matter. */
final class Grouping {
  private static final int MOST_KEPT = 1_000;

  /** Among more tables than this, which are raw data or results, a spec must be named as one. */
  private static final int MOST_TABLES = 200;

  private static final Pattern SURELY_DATA =
      Pattern.compile(".*\\.(xpt|ndjson|dsjc)|(dm|adsl)\\.json");

  private final Configurations configurations;
  private final FileCache cache;
  private final Listings listings = new Listings();
  private final Nearness nearness = new Nearness(listings);
  private final Pieces pieces;
  private final Map<List<Path>, Ties> kept = new ConcurrentHashMap<>();

  private record Folder(Listing listing, Settings settings, List<Root> home) {}

  Grouping(Configurations configurations, FileCache cache) {
    this.configurations = configurations;
    this.cache = cache;
    this.pieces = new Pieces(cache);
  }

  /** Each study has the place of its first file. */
  List<StudyGroup> of(List<Path> files, Snapshot snapshot) {
    Map<Path, Settings> byFolder = new HashMap<>();
    Map<List<Object>, Function<Path, StudyFolders>> studies = new HashMap<>();
    Map<List<Path>, Ties> ties = new HashMap<>();
    Map<List<Object>, StudyGroup> groups = new LinkedHashMap<>();
    for (Path file : files) {
      Settings settings =
          byFolder.computeIfAbsent(
              Configurations.isConfiguration(file) ? file : folderOf(file),
              first -> configurations.of(file, snapshot));
      Optional<List<Path>> configured = StudyFolders.configured(file, settings);
      StudyFolders folders =
          studies
              .computeIfAbsent(
                  List.of(settings, folderOf(file), configured),
                  first -> {
                    List<Root> home = StudyFolders.of(file, settings, listings);
                    Ties near =
                        ties.computeIfAbsent(
                            configured.orElseGet(() -> List.of(nearness.top(folderOf(file)))),
                            roots -> tie(roots, configured.isPresent(), snapshot));
                    return each -> near.studyOf(each, home);
                  })
              .apply(file);
      groups
          .computeIfAbsent(
              List.of(settings, folders.roots()),
              first -> new StudyGroup(settings, folders, new ArrayList<>()))
          .files()
          .add(file);
    }
    return List.copyOf(groups.values());
  }

  private static Path folderOf(Path file) {
    return Objects.requireNonNullElse(file.getParent(), file);
  }

  private Ties tie(List<Path> roots, boolean configured, Snapshot snapshot) {
    List<Listing> filled =
        (configured ? nearness.below(roots) : nearness.parts(roots.get(0)))
            .values().stream()
                .filter(listing -> !listing.defines().isEmpty() || !listing.others().isEmpty())
                .toList();
    if (filled.size() < 2 || filled.stream().allMatch(listing -> listing.defines().isEmpty())) {
      return Ties.NONE;
    }
    List<Folder> folders = new ArrayList<>();
    for (Listing listing : filled) {
      Path file = (listing.defines().isEmpty() ? listing.others() : listing.defines()).get(0);
      Settings settings = configurations.of(file, snapshot);
      if (configured || StudyFolders.configured(file, settings).isEmpty()) {
        folders.add(new Folder(listing, settings, StudyFolders.of(file, settings, listings)));
      }
    }
    // A run over many studies must not keep the specs of all until it comes to check them.
    if (snapshot.paths().isEmpty() && !kept.containsKey(roots)) {
      cache.trim(() -> file -> roots.stream().anyMatch(file::startsWith));
    }
    Map<Piece, List<Root>> homes = piecesIn(folders, snapshot);
    if (kept.size() >= MOST_KEPT) {
      kept.clear();
    }
    return kept.compute(
        roots, (same, known) -> known != null && known.isOf(homes) ? known : new Ties(homes));
  }

  private Map<Piece, List<Root>> piecesIn(List<Folder> folders, Snapshot snapshot) {
    List<Folder> hosts =
        folders.stream().filter(folder -> !folder.listing.defines().isEmpty()).toList();
    Map<Piece, List<Root>> homes = new LinkedHashMap<>();
    for (Folder folder : folders) {
      boolean strangers = hosts.stream().anyMatch(host -> !host.home.equals(folder.home));
      List<Path> tables = wanted(folder, folder.listing.others(), FileNames::isTable);
      if (strangers && !folder.home.get(0).deep()) {
        List<Path> likely =
            tables.size() > MOST_TABLES
                ? tables.stream().filter(FileNames::saysOurs).toList()
                : tables;
        pieces
            .tables(likely, folder.settings, snapshot)
            .forEach(piece -> homes.put(piece, folder.home));
      }
      if (folder.listing.defines().isEmpty() && hosts.stream().anyMatch(Grouping::lacksData)) {
        List<Path> data = wanted(folder, folder.listing.others(), file -> !FileNames.isTable(file));
        pieces
            .datasets(data, folder.settings, snapshot)
            .forEach(piece -> homes.put(piece, folder.home));
      }
    }
    if (homes.isEmpty() && hosts.stream().map(Folder::home).distinct().count() < 2) {
      return homes;
    }
    for (Folder host : hosts) {
      List<Path> files = wanted(host, host.listing.defines(), file -> true);
      for (Piece define : pieces.defines(files, host.settings, snapshot)) {
        homes.put(lacksData(host) ? define : define.withDataBeside(), host.home);
      }
    }
    return homes;
  }

  private static List<Path> wanted(Folder folder, List<Path> files, Predicate<Path> test) {
    return files.stream()
        .filter(file -> test.test(file) && !folder.settings.excludes(file))
        .toList();
  }

  /** By the names alone, and much else than datasets is named .json. */
  private static boolean lacksData(Folder host) {
    return host.listing.others().stream()
        .map(Ectd::name)
        .noneMatch(name -> SURELY_DATA.matcher(name).matches());
  }

  /** Whether a change to a file or folder can alter another file's study. It reads neither. */
  boolean mayJoin(Path edited, Path other, Settings settings, Snapshot snapshot) {
    if (StudyFolders.holds(StudyFolders.of(other, settings, listings), edited)) {
      return true;
    }
    if (StudyFolders.configured(other, settings).isPresent()
        || StudyFolders.configured(edited, settings).isPresent()
        || (!FileNames.mayBeOurs(edited) && Files.isRegularFile(edited))) {
      return false;
    }
    Path top = nearness.top(folderOf(other));
    if (edited.startsWith(top)) {
      // A folder that comes or goes is a part by its name, and so is not judged by its parent.
      Path place = FileNames.mayBeOurs(edited) ? folderOf(edited) : edited;
      return nearness.top(place).equals(top);
    }
    // Without that define.xml, the folders below it are no longer its parts.
    return FileNames.saysDefine(edited)
        && folderOf(edited).equals(top.getParent())
        && snapshot.text(edited).isEmpty()
        && !Files.exists(edited);
  }

  void changed(Path path) {
    listings.changed(path);
  }
}
