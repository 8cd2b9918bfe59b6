package org.definelsp.standards;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.definelsp.Internal;

/** A domain of SDTM or SEND, or a data structure of ADaM, as a guide describes it. */
public final class Domain {
  private final String name;
  private final List<String> labels;
  private final String datasetClass;
  private final Set<String> ofEitherType;
  private final Map<String, GuideVariable> variables = new LinkedHashMap<>();
  private final Map<Pattern, GuideVariable> patterns = new LinkedHashMap<>();
  private final Map<String, Optional<GuideVariable>> matched = new ConcurrentHashMap<>();

  Domain(String name, List<String> labels, String datasetClass, Collection<GuideVariable> all) {
    this(name, labels, datasetClass, all, Set.of());
  }

  Domain(
      String name,
      List<String> labels,
      String datasetClass,
      Collection<GuideVariable> all,
      Set<String> ofEitherType) {
    this.ofEitherType = ofEitherType;
    this.name = name;
    this.labels = labels;
    this.datasetClass = datasetClass;
    all.forEach(variable -> variables.putIfAbsent(variable.name(), variable));
    all.stream()
        .filter(GuideVariable::isPattern)
        .sorted(Comparator.comparing(GuideVariable::isOpenPattern))
        .forEach(variable -> patterns.put(variable.pattern(), variable));
  }

  public String name() {
    return name;
  }

  /** The newest first; none where the guide has no label for it. */
  public List<String> labels() {
    return labels;
  }

  /** As Define-XML spells it, such as {@code SPECIAL PURPOSE}. */
  public String datasetClass() {
    return datasetClass;
  }

  /** In the guide's order. */
  public Collection<GuideVariable> variables() {
    return variables.values();
  }

  /** The variable of this name, or whose pattern the name fits. */
  public Optional<GuideVariable> variable(String wanted) {
    GuideVariable exact = variables.get(wanted);
    if (exact != null || patterns.isEmpty()) {
      return Optional.ofNullable(exact);
    }
    return matched.computeIfAbsent(
        wanted,
        first ->
            patterns.entrySet().stream()
                .filter(each -> each.getKey().matcher(wanted).matches())
                .map(Map.Entry::getValue)
                .findFirst());
  }

  /** Whether the guide's table and later versions disagree on a variable's type. */
  @Internal
  public boolean takesEitherType(GuideVariable variable) {
    return ofEitherType.contains(variable.name());
  }
}
