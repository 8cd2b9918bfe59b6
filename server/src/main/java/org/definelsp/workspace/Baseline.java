package org.definelsp.workspace;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.definelsp.rules.Finding;
import org.definelsp.rules.OpenRules;
import org.definelsp.rules.Wording;
import org.definelsp.text.JsonValues;
import org.definelsp.text.Lazy;
import org.definelsp.text.Source;

/**
 * Findings that are taken as known. They are told by file and fingerprint, or in a report that has
 * no fingerprints by file, rule and wording: the present one, or the {@link ReleasedWordings
 * released} one.
 */
public final class Baseline {
  public static final Baseline NONE = new Baseline(List.of());

  /**
   * @param paths those that the report's own may stand for
   * @param fingerprint empty in a report from before there were any
   * @param count of records or places
   */
  private record Known(
      List<Path> paths, String fingerprint, String rule, String message, int count) {
    List<String> byFingerprint() {
      return fingerprint.isEmpty() ? List.of() : List.of(fingerprint);
    }

    List<String> byWording() {
      return fingerprint.isEmpty() ? List.of(gist(rule, message)) : List.of();
    }

    List<String> byReleasedWording() {
      return fingerprint.isEmpty()
          ? ReleasedWordings.BUILT_IN.get().keysOf(rule, message)
          : List.of();
    }
  }

  /** The surest first, so that a looser match never uses up the entry of another finding. */
  private final List<Lazy<Index>> indexes;

  private Baseline(List<Known> known) {
    this.indexes =
        List.of(
            Lazy.unrecorded(
                () ->
                    new Index(
                        known, Known::byFingerprint, finding -> List.of(finding.fingerprint()))),
            Lazy.unrecorded(() -> new Index(known, Known::byWording, Baseline::wordings)),
            Lazy.unrecorded(
                () ->
                    new Index(
                        known,
                        Known::byReleasedWording,
                        finding -> ReleasedWordings.BUILT_IN.get().keysOf(finding))));
  }

  /** An older report may lack the hint that the finding has now. */
  private static List<String> wordings(Finding finding) {
    return List.of(
        gist(finding.rule(), finding.statement()), gist(finding.rule(), finding.message()));
  }

  private static String gist(String rule, String message) {
    return rule + " " + Wording.gist(message);
  }

  /** Reads a JSON report, whose paths start from its own folder or from the current one. */
  public static Baseline read(Path file, Path current) {
    Map<?, ?> report;
    try (JsonParser json =
        new JsonFactory().createParser(Source.decode(file, Files.readAllBytes(file)).text())) {
      report =
          json.nextToken() == JsonToken.START_OBJECT
                  && JsonValues.read(json) instanceof Map<?, ?> object
              ? object
              : Map.of();
    } catch (JsonProcessingException e) {
      report = Map.of();
    } catch (IOException e) {
      throw new CannotCheckException(
          "Cannot read the baseline "
              + file
              + ": "
              + CannotCheckException.reason(e)
              + ". Make one with --format json --output FILE.");
    }
    if (!"1".equals(report.get("version"))
        || !(report.get("findings") instanceof List<?> findings)) {
      throw new CannotCheckException(
          "The baseline "
              + file
              + " is no JSON report of version 1. Make one with --format json --output FILE.");
    }
    List<Known> known = new ArrayList<>();
    for (Map<?, ?> finding : JsonValues.objects(findings)) {
      List<Map<?, ?>> places = new ArrayList<>(List.of(finding));
      places.addAll(
          finding.containsKey("count") ? JsonValues.objects(finding.get("related")) : List.of());
      String count = JsonValues.text(finding, "count");
      for (Map<?, ?> place : places) {
        String path = String.valueOf(place.get("path")).replace("\0", "");
        known.add(
            new Known(
                Stream.of(current.resolve(path), file.resolveSibling(path))
                    .map(Path::normalize)
                    .distinct()
                    .toList(),
                JsonValues.text(place, "fingerprint"),
                JsonValues.text(finding, "rule"),
                JsonValues.text(place, "message"),
                count.matches("[0-9]{1,9}") ? Integer.parseInt(count) : 1));
      }
    }
    return new Baseline(known);
  }

  /** The findings that are new. A known one stands for only one of its kind. */
  public List<Finding> without(List<Finding> findings) {
    BitSet taken = new BitSet();
    List<Finding> fresh = findings;
    for (Lazy<Index> index : indexes) {
      fresh = fresh.isEmpty() ? fresh : index.get().without(fresh, taken);
    }
    return fresh;
  }

  /** One way to look up the known findings. Those that are alike in it wait in one list. */
  private static final class Index {
    private final Map<List<Object>, List<Integer>> entries = new HashMap<>();
    private final Function<Finding, List<String>> keys;
    private final List<Known> known;

    Index(
        List<Known> known,
        Function<Known, List<String>> keysOfEntry,
        Function<Finding, List<String>> keys) {
      this.keys = keys;
      this.known = known;
      for (int i = 0; i < known.size(); i++) {
        for (String key : keysOfEntry.apply(known.get(i))) {
          for (Path path : known.get(i).paths) {
            entries.computeIfAbsent(List.of(path, key), first -> new ArrayList<>(1)).add(i);
          }
        }
      }
    }

    List<Finding> without(List<Finding> findings, BitSet taken) {
      if (entries.isEmpty()) {
        return findings;
      }
      Map<List<Object>, Iterator<Integer>> waiting = new HashMap<>();
      List<Finding> fresh = new ArrayList<>();
      for (Finding finding : findings) {
        if (!take(finding, waiting, taken)) {
          fresh.add(finding);
        }
      }
      return fresh;
    }

    private boolean take(
        Finding finding, Map<List<Object>, Iterator<Integer>> waiting, BitSet taken) {
      // More wrong records than were known are news. The released rules keep their behaviour.
      int left =
          finding.rule().startsWith("record-") || OpenRules.isOpen(finding.rule())
              ? finding.count()
              : 1;
      for (String key : keys.apply(finding)) {
        Iterator<Integer> alike =
            waiting.computeIfAbsent(
                List.of(finding.location().path(), key),
                first -> entries.getOrDefault(first, List.of()).iterator());
        while (alike.hasNext()) {
          int entry = alike.next();
          if (!taken.get(entry)) {
            taken.set(entry);
            left -= Math.max(1, known.get(entry).count);
            if (left <= 0) {
              return true;
            }
          }
        }
      }
      return false;
    }
  }
}
