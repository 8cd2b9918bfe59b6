package org.definelsp.standards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.definelsp.Internal;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;

/** The names and labels of all built-in guides, for telling a column by what it holds. */
@Internal
public final class KnownVariables {
  private static final Pattern TWO_DIGITS = Pattern.compile("[0-9]{2}");
  private static final Pattern DIGIT = Pattern.compile("[0-9]");
  private static final Lazy<Names> NAMES = Lazy.unrecorded(KnownVariables::read);

  private record Names(
      Map<String, List<String>> labels, Set<String> ofAnalysis, Map<String, String> domains) {}

  private KnownVariables() {}

  /** Whether a guide has this name, in any case and with any domain's prefix. */
  public static boolean has(String name) {
    return !labels(name).isEmpty();
  }

  public static List<String> labels(String name) {
    if (name.length() < 3 || name.length() > 8) {
      return List.of();
    }
    Map<String, List<String>> all = NAMES.get().labels();
    String upper = name.toUpperCase(Locale.ROOT);
    List<String> labels = all.get(upper);
    if (labels == null && DIGIT.matcher(upper).find()) {
      labels = all.get(asPattern(upper));
    }
    // In lower case, too many ordinary words end as a variable does.
    return labels != null
        ? labels
        : upper.equals(name) ? all.getOrDefault("--" + upper.substring(2), List.of()) : List.of();
  }

  /** Whether only ADaM has this name. */
  public static boolean isOfAnalysis(String name) {
    return NAMES.get().ofAnalysis().contains(asPattern(name.toUpperCase(Locale.ROOT)));
  }

  /** The SDTM domain with this label, which is given as its letters in lower case. */
  public static Optional<String> domainLabelled(String plain) {
    return Optional.ofNullable(NAMES.get().domains().get(plain));
  }

  private static String asPattern(String name) {
    return DIGIT.matcher(TWO_DIGITS.matcher(name).replaceAll("xx")).replaceAll("y");
  }

  private static Names read() {
    Set<String> ofAnalysis = new HashSet<>();
    Map<String, String> domains = new HashMap<>();
    Map<String, List<String>> labels = new HashMap<>();
    for (String guide : List.of("sdtmig", "sendig", "adamig")) {
      String domain = "";
      for (String line : Resources.text("standards/" + guide + ".tsv").split("\n", -1)) {
        String[] cells = line.split("\t", 4);
        if (line.startsWith("=")) {
          domain = line.substring(1);
        } else if (cells.length > 3 && cells[1].isEmpty() && guide.equals("sdtmig")) {
          domains.putIfAbsent(cells[2].toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""), domain);
        } else if (cells.length > 3 && !cells[1].isEmpty()) {
          if (guide.equals("adamig")
              && !labels.containsKey(cells[1])
              && !cells[1].startsWith("--")) {
            ofAnalysis.add(cells[1]);
          }
          labels.computeIfAbsent(cells[1], first -> new ArrayList<>(2)).add(cells[2]);
          if (domain.length() == 2 && cells[1].startsWith(domain) && cells[1].length() > 4) {
            labels
                .computeIfAbsent("--" + cells[1].substring(2), first -> new ArrayList<>(2))
                .add(cells[2]);
          }
        }
      }
    }
    return new Names(labels, ofAnalysis, domains);
  }
}
