package org.definelsp.study;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.definelsp.Internal;

/** Where the values of an item come from. */
public record Origin(Node node, List<DocumentRef> documents) implements Part {
  private static final Pattern QUALIFIED =
      Pattern.compile(
          "(?<!\\w\\.)\\b(?:(?i:SDTM|SEND|ADAM|ADS)\\w*\\.)?([A-Za-z][A-Za-z0-9]{1,7})\\.([A-Za-z]\\w*)\\b(?!\\.\\w)");
  private static final Pattern IN_A_LIBRARY =
      Pattern.compile("\\b[A-Za-z]\\w*\\.[A-Za-z]\\w*\\.[A-Za-z]");
  private static final Map<String, Kind> KINDS =
      Map.of(
          "CRF",
          Kind.CRF,
          "Collected",
          Kind.COLLECTED,
          "Derived",
          Kind.DERIVED,
          "Assigned",
          Kind.ASSIGNED,
          "Protocol",
          Kind.PROTOCOL,
          "Predecessor",
          Kind.PREDECESSOR);

  /** The origins of all versions and standards, whatever their letter case. */
  public enum Kind {
    CRF,
    EDT,
    COLLECTED,
    DERIVED,
    ASSIGNED,
    PROTOCOL,
    PREDECESSOR,
    NOT_AVAILABLE,
    OTHER,
    UNKNOWN
  }

  public Field type() {
    return field(Property.ORIGIN);
  }

  public Field source() {
    return field(Property.ORIGIN_SOURCE);
  }

  public Kind kind() {
    Field field = type();
    if (!field.isSet()) {
      return Kind.UNKNOWN;
    }
    Kind usual = KINDS.get(field.text());
    if (usual != null) {
      return usual;
    }
    String type = field.text().strip().toUpperCase(Locale.ROOT).replace(' ', '_');
    return type.startsWith("CRF_P")
        ? Kind.CRF
        : Arrays.stream(Kind.values())
            .filter(kind -> kind.name().equals(type))
            .findFirst()
            .orElse(Kind.UNKNOWN);
  }

  /** The variables that its description names as DATASET.VARIABLE. */
  public List<Place> predecessors() {
    String text = field(Property.PREDECESSOR).text();
    int dot = text.indexOf('.');
    if (dot >= 2 && dot <= 8 && isName(text, 0, dot) && isName(text, dot + 1, text.length())) {
      return List.of(new Place(text.substring(0, dot), text.substring(dot + 1), ""));
    }
    return QUALIFIED
        .matcher(text)
        .results()
        .map(
            match ->
                new Place(
                    match.group(1).toUpperCase(Locale.ROOT),
                    match.group(2).toUpperCase(Locale.ROOT),
                    ""))
        .toList();
  }

  /**
   * Whether it names a variable of a library, as in RAW.CM.DRUG, which may be none of the study's.
   */
  @Internal
  public boolean namesALibrary() {
    return IN_A_LIBRARY.matcher(field(Property.PREDECESSOR).text()).find();
  }

  /** Whether the value was entered on a case report form, so that the annotated CRF shows it. */
  public boolean isCrf() {
    return kind() == Kind.CRF
        || (kind() == Kind.COLLECTED && (source().is("Investigator") || source().is("Subject")));
  }

  /** Nearly every predecessor is written so, and this is much faster than the pattern. */
  private static boolean isName(String text, int start, int end) {
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if ((c < 'A' || c > 'Z') && (i == start || c < '0' || c > '9')) {
        return false;
      }
    }
    return end > start;
  }
}
