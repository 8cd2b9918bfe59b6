package org.definelsp.rules.drift;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.definelsp.rules.Findings;
import org.definelsp.rules.Review;
import org.definelsp.study.Metadata;
import org.definelsp.study.Variable;
import org.definelsp.study.spec.SpecNode;
import org.definelsp.text.Resources;

/**
 * Variables that are derived from each other. Prose names variables for many reasons, so only
 * formulas count.
 */
final class Cycles {
  private static final Pattern WORD =
      Pattern.compile("\\b(?:([A-Za-z]\\w*)\\.)?([A-Za-z]\\w*)\\b(?!\\s*\\()");
  private static final Set<String> OF_A_FORMULA =
      Set.copyOf(
          Resources.words(
              "set to derive derived from copy copied of same as equal equals calculated computed"
                  + " plus minus times divided by and is"));
  private static final int LONGEST_FORMULA = 160;

  private final Review review;
  private final IdentityHashMap<Variable, Boolean> finished;
  private final List<Variable> path = new ArrayList<>();

  private Cycles(Review review) {
    this.review = review;
    this.finished = new IdentityHashMap<>(review.metadata().variables().size());
  }

  static void check(Review review, Findings findings) {
    Cycles cycles = new Cycles(review);
    review.metadata().variables().forEach(variable -> cycles.visit(variable, findings));
  }

  private void visit(Variable variable, Findings findings) {
    Boolean done = finished.putIfAbsent(variable, false);
    if (Boolean.FALSE.equals(done)) {
      String title = variable.title();
      List<Variable> loop = path.stream().dropWhile(each -> !each.title().equals(title)).toList();
      Findings.Draft finding =
          findings.at(
              loop.get(0).item().name(),
              "%s is derived from itself: it needs %s, which needs %s.",
              title,
              loop.stream()
                  .skip(1)
                  .map(Variable::title)
                  .collect(Collectors.joining(", which needs ")),
              title);
      loop.stream()
          .skip(1)
          .forEach(each -> finding.related(each.item().name().location(), each.title()));
    } else if (done == null) {
      path.add(variable);
      for (Variable input : inputs(variable)) {
        if (!input.id().equals(variable.id())
            || !input.dataset().id().equals(variable.dataset().id())) {
          visit(input, findings);
        }
      }
      path.remove(path.size() - 1);
      finished.put(variable, true);
    }
  }

  private List<Variable> inputs(Variable variable) {
    Metadata metadata = review.metadata();
    List<Variable> inputs = new ArrayList<>();
    Traceability.sources(review, variable)
        .forEach(
            source ->
                metadata
                    .dataset(source.dataset())
                    .flatMap(dataset -> metadata.variable(dataset, source.variable()))
                    .ifPresent(inputs::add));
    String formula =
        variable.item().node() instanceof SpecNode node && node.row().field("depends-on").isSet()
            ? node.row().field("depends-on").text()
            : metadata.derivation(variable);
    if (formula.isEmpty() || formula.length() > LONGEST_FORMULA) {
      return inputs;
    }
    List<Variable> named = new ArrayList<>();
    for (Matcher word = WORD.matcher(formula); word.find(); ) {
      Optional<Variable> found =
          (word.group(1) == null
                  ? Optional.of(variable.dataset())
                  : metadata.dataset(word.group(1)))
              .flatMap(dataset -> metadata.variable(dataset, word.group(2)));
      if (found.isEmpty()
          && word.group(1) == null
          && !OF_A_FORMULA.contains(word.group(2).toLowerCase(Locale.ROOT))) {
        return inputs;
      }
      found.ifPresent(named::add);
    }
    inputs.addAll(named);
    return inputs;
  }
}
