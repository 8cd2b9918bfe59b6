package org.definelsp.records;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.definelsp.dataset.Columns;
import org.definelsp.standards.Domain;
import org.definelsp.standards.Model;
import org.definelsp.standards.SdtmModel;
import org.definelsp.text.Lazy;

/** A dataset as rules see it: one file, or all the files of a split domain. */
final class Table {
  private static final Map<String, String> TOPICS =
      Map.of("TERM", "EVENTS", "TRT", "INTERVENTIONS", "TESTCD", "FINDINGS");

  final List<Input> parts;
  private final Set<String> variables = new LinkedHashSet<>();
  private final Map<String, Integer> places = new HashMap<>();
  private final Optional<Described> described;
  private final Library library;
  private final String domain;
  private final String datasetClass;
  private final Lazy<Frame> records = Lazy.unrecorded(this::read);

  Table(List<Input> parts, Optional<Described> described, Library library) {
    this.parts = parts;
    this.described = described;
    this.library = library;
    parts.forEach(part -> part.variables().forEach(variable -> variables.add(variable.name())));
    for (int i = 0; i < first().variables().size(); i++) {
      places.putIfAbsent(first().variables().get(i).name(), i);
    }
    this.domain = findDomain();
    this.datasetClass = isAnalysis() ? analysisClass() : tabulationClass();
  }

  Input first() {
    return parts.get(0);
  }

  String name() {
    return first().name();
  }

  /** Such as QS for QSCG, APMH, SUPPQS for SUPPQSCG, or ADSL. */
  String domain() {
    return domain;
  }

  /** What "--" stands for. */
  String prefix() {
    return isAssociated() ? domain.substring(2) : domain;
  }

  /** The name of its table in the guide. */
  String standardName() {
    if (isAnalysis()) {
      return switch (datasetClass) {
        case "BASIC DATA STRUCTURE" -> "BDS";
        case "OCCURRENCE DATA STRUCTURE" -> "OCCDS";
        default -> name().equals("ADSL") ? "ADSL" : "";
      };
    }
    return isSupplemental() ? "SUPPQUAL" : prefix();
  }

  String datasetClass() {
    return datasetClass;
  }

  Set<String> variables() {
    return variables;
  }

  /** In the first file; -1 if that lacks it. */
  int indexOf(String variable) {
    return places.getOrDefault(variable, -1);
  }

  /** A variable's name in the letter case that its file has. */
  String spelling(String variable) {
    int index = indexOf(variable);
    return first()
        .columns()
        .filter(all -> index >= 0)
        .map(all -> all.header().columns().get(index).name())
        .orElse(variable);
  }

  Optional<Described> described() {
    return described;
  }

  boolean isDescribed() {
    return described.isPresent();
  }

  boolean isSupplemental() {
    return name().startsWith("SUPP") || name().startsWith("SQAP");
  }

  boolean isAssociated() {
    return domain.startsWith("AP") && domain.length() == 4;
  }

  boolean isSplit() {
    return !name().equals(domain) || !List.of("", name()).contains(statedDomain());
  }

  private boolean isAnalysis() {
    return library.guide().model() == Model.ADAM;
  }

  /** The number that a record has in its file, with that file if there are several. */
  String nameOf(int record) {
    int left = record;
    for (Input part : parts) {
      int size = part.columns().orElseThrow().records();
      if (left < size) {
        return (left + 1) + (parts.size() == 1 ? "" : " of " + part.file());
      }
      left -= size;
    }
    throw new IndexOutOfBoundsException(record);
  }

  /** Stops the rule if a file has not been read. */
  Frame records() {
    for (Input part : parts) {
      if (part.columns().isEmpty()) {
        throw Obstacle.stop(Obstacle.Cause.UNREAD, part.file());
      }
    }
    return records.get();
  }

  private Frame read() {
    List<Columns> all = parts.stream().map(part -> part.columns().orElseThrow()).toList();
    return Frame.of(all.size() == 1 ? all.get(0) : Columns.joined(all));
  }

  /** The names of its variables tell it best, since DOMAIN may be what is wrong. */
  private String findDomain() {
    String name = name();
    if (isSupplemental()) {
      int length = name.startsWith("SUPPAP") || name.equals("SUPPQUAL") ? 8 : 6;
      return name.substring(0, Math.min(name.length(), length));
    }
    if (isAnalysis() || name.length() < 2 || SdtmModel.hasDataset(name)) {
      return name;
    }
    String stated = statedDomain();
    String byName = name.substring(0, name.startsWith("AP") && name.length() >= 4 ? 4 : 2);
    return Stream.of(stated, byName)
        .filter(code -> code.length() == 2 || (code.length() == 4 && code.startsWith("AP")))
        .filter(
            code ->
                variables.stream()
                    .anyMatch(
                        variable ->
                            !variable.equals("DOMAIN")
                                && variable.startsWith(code.substring(code.length() - 2))))
        .filter(
            code ->
                code.equals(byName)
                    || variables.contains(code.substring(code.length() - 2) + "SEQ"))
        .findFirst()
        .orElse(stated.equals(byName) ? byName : name);
  }

  private String statedDomain() {
    return first()
        .columns()
        .flatMap(all -> all.column("DOMAIN"))
        .filter(column -> column.size() > 0)
        .map(column -> column.text(0).strip())
        .orElse("");
  }

  private String tabulationClass() {
    String byTopic =
        TOPICS.entrySet().stream()
            .filter(topic -> variables.contains(prefix() + topic.getKey()))
            .map(Map.Entry::getValue)
            .max(Comparator.naturalOrder())
            .map(
                found ->
                    found.equals("FINDINGS") && variables.contains(prefix() + "OBJ")
                        ? "FINDINGS ABOUT"
                        : found)
            .orElse(
                name().matches("POOLDEF|REL[A-Z]+|APRELSUB")
                    ? "RELATIONSHIP"
                    : first().statedClass());
    return library
        .anywhere(standardName())
        .map(Domain::datasetClass)
        .filter(known -> !known.isEmpty() && !known.equals("ASSOCIATED PERSONS"))
        .orElse(byTopic);
  }

  private String analysisClass() {
    if (name().equals("ADSL")) {
      return "SUBJECT LEVEL ANALYSIS DATASET";
    }
    if (!first().statedClass().isEmpty()) {
      return first().statedClass();
    }
    if (variables.contains("PARAMCD") || variables.contains("PARAM")) {
      return "BASIC DATA STRUCTURE";
    }
    return variables.stream()
            .anyMatch(name -> name.matches("[A-Z]{2}(TERM|TRT|DECOD)") && !name.startsWith("DC"))
        ? "OCCURRENCE DATA STRUCTURE"
        : "ADAM OTHER";
  }
}
