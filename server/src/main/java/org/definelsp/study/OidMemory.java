package org.definelsp.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToIntFunction;
import org.definelsp.xml.Element;
import org.jspecify.annotations.Nullable;

/**
 * What the versions of one file share of their identifiers, so that an edit need not seek them all
 * again.
 */
final class OidMemory {
  private static final int SPARE_NUMBERS = 200;
  private Reading last = nothing();
  private int mostNumbers = Integer.MAX_VALUE;

  /**
   * @param numbers a small number for each identifier; later versions add to it
   */
  record Reading(List<OidSites> definitions, Map<String, Integer> numbers) {}

  private static Reading nothing() {
    return new Reading(List.of(), new ConcurrentHashMap<>());
  }

  /** The first of the elements is MetaDataVersion, and the others are its children. */
  synchronized Reading read(List<Element> elements, XmlContext context) {
    // Each character typed into an identifier leaves a number behind.
    Reading known = last.numbers.size() > mostNumbers ? nothing() : last;
    ToIntFunction<String> numbers =
        oid -> known.numbers.computeIfAbsent(oid, first -> known.numbers.size());
    List<OidSites> all = new ArrayList<>(elements.size());
    int removed = known.definitions.size() - elements.size();
    for (int i = 0; i < elements.size(); i++) {
      Element element = elements.get(i);
      // One edit leaves each definition as far from the first as it was, or as far from the last.
      OidSites same = kept(known, i, element);
      same = same != null ? same : kept(known, i + removed, element);
      all.add(
          same != null && i > 0 && !context.holdsFault(element)
              ? same
              : new OidSites(element, i > 0, context, numbers));
    }
    if (known.definitions.isEmpty()) {
      mostNumbers = known.numbers.size() + SPARE_NUMBERS;
    }
    last = new Reading(all, known.numbers);
    return last;
  }

  private static @Nullable OidSites kept(Reading known, int index, Element element) {
    OidSites sites =
        index >= 0 && index < known.definitions.size() ? known.definitions.get(index) : null;
    return sites != null && sites.stamp == element.stamp() && !sites.faulty ? sites : null;
  }
}
