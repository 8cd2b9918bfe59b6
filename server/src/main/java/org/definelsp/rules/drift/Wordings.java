package org.definelsp.rules.drift;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.definelsp.content.Aspect;
import org.definelsp.content.Change;
import org.definelsp.content.Sameness;
import org.definelsp.rules.Fault;
import org.definelsp.rules.Findings;
import org.definelsp.study.Field;
import org.definelsp.study.Metadata;
import org.definelsp.study.Part;
import org.definelsp.study.Parts;
import org.definelsp.study.Property;
import org.definelsp.text.Edit;
import org.definelsp.text.Fix;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;

/** The methods, or the comments, of a spec and define.xml: texts that many parts may refer to. */
final class Wordings {
  private final Pair pair;
  private final Aspect aspect;
  private final Property reference;
  private final Function<Parts, List<? extends Part>> listed;
  private final Twins<Lazy<Map<String, Part>>> byText;
  private final Lazy<Map<Location, Set<String>>> opposites = new Lazy<>(this::findOpposites);

  private Wordings(
      Pair pair, Aspect aspect, Property reference, Function<Parts, List<? extends Part>> listed) {
    this.pair = pair;
    this.aspect = aspect;
    this.reference = reference;
    this.listed = listed;
    this.byText =
        new Twins<>(new Lazy<>(() -> index(pair.spec())), new Lazy<>(() -> index(pair.define())));
  }

  static Wordings methods(Pair pair) {
    return new Wordings(pair, Aspect.METHOD, Property.METHOD, Parts::methods);
  }

  static Wordings comments(Pair pair) {
    return new Wordings(pair, Aspect.COMMENT, Property.COMMENT, Parts::comments);
  }

  /** Reports how the texts of a part differ, unless either side's reference or text is broken. */
  void report(Fault fault, Compared<?> part, Findings findings) {
    Change change = part.change(aspect).orElse(null);
    if (change == null) {
      return;
    }
    Field own = part.written(reference);
    Field twin = part.defined(reference);
    Field written = change.before();
    Field defined = change.after();
    // Without its sheet of them, a spec's cell has the ID, which is no text to copy.
    boolean onlyAnId =
        written.isSet()
            && own.is(written.text())
            && !written.text().contains(" ")
            && twin.text().endsWith(written.text());
    if (onlyAnId || !isSound(own, written, pair.spec()) || !isSound(twin, defined, pair.define())) {
      return;
    }
    Difference difference =
        Difference.ofTexts(fault, change, part.title())
            .with(
                () ->
                    Difference.inTurn(
                        copy(written, defined, twin, byText.defined()),
                        copy(defined, written, own, byText.written())));
    // Where no text was rewritten, it is the reference that differs.
    if (!written.isSet()
        || !defined.isSet()
        || (has(byText.defined(), written) && has(byText.written(), defined))) {
      difference
          .at((own.isSet() ? own : written).location(), (twin.isSet() ? twin : defined).location())
          .report(findings);
    } else {
      difference.reportShared(findings);
    }
  }

  private static boolean has(Lazy<Map<String, Part>> side, Field text) {
    return side.get().containsKey(Sameness.plain(text.text()));
  }

  /** Where a spec has a sheet of them, a cell that names none of its rows is no text in place. */
  private boolean isSound(Field link, Field text, Metadata side) {
    if (!link.isSet()) {
      return link.state() != Field.State.BROKEN && text.isKnown();
    }
    return text.isSet()
        && (!text.location().equals(link.location()) || listed.apply(side.parts()).isEmpty());
  }

  /** By referring to a text that the side has already, or else by rewriting the present one. */
  private Fix copy(Field from, Field to, Field link, Lazy<Map<String, Part>> known) {

    boolean inPlace = !link.isSet() || to.location().equals(link.location());
    if (!from.isSet()) {
      Field cleared = inPlace ? to : link;
      return new Fix("Clear it in " + Difference.name(cleared.location()), false, cleared.clear())
          .manualIf(true);
    }
    Part same = known.get().get(Sameness.plain(from.text()));
    if (same != null && link.isKnown()) {
      return new Fix(
          "Refer to " + same.oid().quoted() + " in " + Difference.name(link.location()),
          false,
          link.set(same.oid().text()));
    }
    // An empty reference takes an ID, unless it is a cell of a spec that has no such sheet.
    boolean takesText =
        to.isSet()
            || (to.location().cell() != null
                && (known.get().isEmpty() || !to.location().equals(link.location())));
    List<Edit> edits = takesText ? to.set(from.text()) : List.of();
    return new Fix(
            "Copy the text from "
                + Difference.name(from.location())
                + " to "
                + Difference.name(to.location()),
            false,
            edits)
        .manualIf(!inPlace && opposites.get().getOrDefault(to.location(), Set.of()).size() != 1);
  }

  private Map<String, Part> index(Metadata side) {
    Map<String, Part> found = new HashMap<>();
    for (Part each : listed.apply(side.parts())) {
      if (each.oid().isSet()) {
        found.putIfAbsent(Sameness.plain(each.field(Property.DESCRIPTION).text()), each);
      }
    }
    return found;
  }

  /**
   * For each text, what its users have on the other side. Rewriting it suits them if that is one.
   */
  private Map<Location, Set<String>> findOpposites() {
    Map<Location, Set<String>> found = new HashMap<>();
    BiConsumer<Location, String> note =
        (place, text) ->
            found.computeIfAbsent(place, first -> new HashSet<>()).add(Sameness.plain(text));
    pair.counterparts()
        .all()
        .forEach(
            part -> {
              Optional<Field> written = textOf(part.written(reference), pair.spec());
              Optional<Field> defined = textOf(part.defined(reference), pair.define());
              Optional<Change> change = part.change(aspect);
              written.ifPresent(
                  own -> note.accept(own.location(), change.map(Change::after).orElse(own).text()));
              defined.ifPresent(
                  own ->
                      note.accept(own.location(), change.map(Change::before).orElse(own).text()));
            });
    return found;
  }

  private Optional<Field> textOf(Field link, Metadata side) {
    Optional<? extends Part> found =
        aspect == Aspect.METHOD ? side.method(link) : side.comment(link);
    return found.map(each -> each.field(Property.DESCRIPTION));
  }
}
