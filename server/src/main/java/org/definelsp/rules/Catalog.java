package org.definelsp.rules;

import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.definelsp.Internal;
import org.definelsp.text.Lazy;
import org.definelsp.text.Resources;

/** Finds the class of each rule by its id. The build lists the ids, so that nothing is scanned. */
@Internal
public final class Catalog {
  private static final List<String> IDS =
      Resources.table("rules/index.txt", 1).stream().map(row -> row.get(0)).toList();
  private static final Lazy<Map<String, Inspection>> ALL = new Lazy<>(Catalog::load);

  private Catalog() {}

  public static List<String> ids() {
    return IDS;
  }

  /** In the order in which they run. */
  public static Collection<Inspection> all() {
    return ALL.get().values();
  }

  public static Optional<Inspection> find(String id) {
    return Optional.ofNullable(ALL.get().get(id));
  }

  /** The rules that look at the subjects of a walk. */
  @SuppressWarnings("unchecked") // Walks with the same subjects have the same type of subject.
  public static <S extends Subject> Family<S> family(Walk<S, ?> walk) {
    List<Check<S>> checks = new ArrayList<>();
    for (Inspection each : all()) {
      if (each instanceof PartRule<?, ?> rule && rule.walk().kind().equals(walk.kind())) {
        checks.add((Check<S>) rule.asCheck());
      }
    }
    return new Family<>(walk::subjects, List.copyOf(checks));
  }

  /** Each rule as a family of its own, of those that ask about records or of the others. */
  public static List<Family<?>> families(boolean asksRows) {
    List<Family<?>> families = new ArrayList<>();
    for (Inspection each : all()) {
      if (each instanceof PartRule<?, ?> rule && rule.walk().kind().asksRows() == asksRows) {
        families.add(rule.asFamily());
      }
    }
    return List.copyOf(families);
  }

  /** The package of a rule's class, and the folder of its page and of its cases. */
  public static String folderOf(String id) {
    String family = id.substring(0, id.indexOf('-'));
    return switch (family) {
      case "xml", "schema" -> "define";
      case "package" -> "submission";
      case "file", "internal", "config", "custom", "core" -> "tool";
      default -> family;
    };
  }

  public static String classOf(String id) {
    StringBuilder name = new StringBuilder("org.definelsp.rules." + folderOf(id) + ".");
    for (String word : id.split("-")) {
      name.append(Character.toUpperCase(word.charAt(0))).append(word, 1, word.length());
    }
    return name.toString();
  }

  private static Map<String, Inspection> load() {
    Map<String, Inspection> all = new LinkedHashMap<>();
    for (String id : IDS) {
      try {
        Constructor<? extends Inspection> constructor =
            Class.forName(classOf(id)).asSubclass(Inspection.class).getDeclaredConstructor();
        constructor.setAccessible(true);
        all.put(id, constructor.newInstance());
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("The rule " + id + " cannot be loaded", e);
      }
    }
    return all;
  }
}
