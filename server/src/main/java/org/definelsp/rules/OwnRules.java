package org.definelsp.rules;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.definelsp.Internal;
import org.definelsp.records.Declaration;
import org.definelsp.records.RuleFile;
import org.definelsp.text.Lazy;
import org.definelsp.text.Memo;
import org.definelsp.text.Resources;

/** The project's own rules in the format of CDISC's open rules, from a YAML file for each id. */
@Internal
public final class OwnRules {
  private static final Memo<String, List<Declaration>> BY_RULE = Memo.unrecorded(OwnRules::read);

  /** Marks a rule whose conditions are in such a file. */
  public interface Declared {}

  private OwnRules() {}

  /** The ids of the rules that have such a file. */
  public static List<String> rules() {
    return Catalog.all().stream().filter(Declared.class::isInstance).map(Inspection::id).toList();
  }

  public static List<Declaration> of(String rule) {
    return BY_RULE.get(rule);
  }

  private static List<Declaration> read(String rule) {
    String name = "rules/" + Catalog.folderOf(rule) + "/" + rule + ".yaml";
    RuleFile file = RuleFile.builtIn(name, Resources.text(name));
    if (!file.problems().isEmpty()) {
      throw new LinkageError(name + " cannot be loaded: " + file.problems());
    }
    return file.rules();
  }

  /** The declarations with one id are one fault. The file is read when they are first asked for. */
  static List<Fault> faults(String rule) {
    return Lazy.list(
        () ->
            of(rule).stream()
                .collect(
                    Collectors.groupingBy(
                        Declaration::id,
                        LinkedHashMap::new,
                        Collectors.flatMapping(
                            each -> each.aliases().stream(), Collectors.joining(" "))))
                .entrySet()
                .stream()
                .map(each -> fault(rule, each.getKey()).sometimes(each.getValue()))
                .toList());
  }

  /** Its arguments are the dataset, the declaration's words, and some records. */
  static Fault fault(String rule, String key) {
    return Fault.of(key, "%s %s%s.");
  }
}
