package org.definelsp.rules;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import com.google.errorprone.annotations.FormatMethod;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.definelsp.Internal;
import org.definelsp.study.Field;
import org.definelsp.text.Fix;
import org.definelsp.text.Lazy;
import org.definelsp.text.Location;
import org.definelsp.text.Resources;
import org.definelsp.text.Words;
import org.definelsp.xml.XmlEdits;
import org.jspecify.annotations.Nullable;

/** Collects what one rule finds. */
public final class Findings {
  private static final int MOST_PLACES_IN_A_TABLE = 20_000;

  /** Of a flood, few are shown, and the messages of the rest would double their room. */
  private static final int MOST_KEPT_IN_WORDS = 1_000;

  private final Map<List<Object>, List<Draft>> byCause = new HashMap<>();
  private int settled;
  private int onlyCounted;
  private final String rule;
  private final Severity severity;
  private final List<Draft> drafts = new ArrayList<>();
  private final Shared shared;

  public Findings(String rule) {
    this(rule, FaultLog.NONE);
  }

  Findings(String rule, FaultLog log) {
    this.rule = rule;
    // The rule's page stays unread.
    this.severity =
        Catalog.find(rule)
            .map(Inspection::severity)
            .orElseGet(() -> RuleBook.rule(rule).severity());
    this.shared = new Shared(log);
  }

  /** A fault of a value. One that many datasets share is wrong once. */
  @Internal
  @CanIgnoreReturnValue
  public Draft report(Fault fault, Field field, Object... arguments) {
    Draft draft = report(fault, field.location(), arguments).about(field.text());
    draft.ofAValue = true;
    return draft;
  }

  @Internal
  @CanIgnoreReturnValue
  public Draft report(Fault fault, Location location, Object... arguments) {
    Wording.Filled message =
        new Wording.Filled(
            fault.message(), Arrays.stream(arguments).map(Findings::constant).toList());
    return add(
        fault,
        location,
        drafts.size() < MOST_KEPT_IN_WORDS ? Wording.of(message) : Wording.eachTime(message));
  }

  /** For a fault that may stand in thousands of places, few of which are shown. */
  @Internal
  @CanIgnoreReturnValue
  public Draft reportLater(Fault fault, Location location, Supplier<List<Object>> arguments) {
    return add(fault, location, Wording.later(fault.message(), arguments));
  }

  private static Object constant(Object argument) {
    return argument instanceof Number ? argument : String.valueOf(argument);
  }

  private Draft add(Fault fault, Location location, Wording message) {
    Draft draft = add(location, message, fault.key() + " ");
    draft.fault = fault.key();
    draft.aliases = fault.ids();
    draft.habit = fault.habit();
    draft.severity = fault.severity().orElse(draft.severity);
    return draft;
  }

  @FormatMethod
  @CanIgnoreReturnValue
  public Draft at(Location location, String format, Object... arguments) {
    Draft draft =
        add(
            location,
            Wording.of(Wording.sentence(String.format(Locale.ROOT, format, arguments))),
            format);
    draft.aliases = RuleBook.rule(rule).aliases();
    return draft;
  }

  private Draft add(Location location, Wording message, String cause) {
    settleLast();
    Draft draft = new Draft(rule, severity, shared, location, message, cause);
    drafts.add(draft);
    return draft;
  }

  @FormatMethod
  @CanIgnoreReturnValue
  public Draft at(Field field, String format, Object... arguments) {
    Draft draft = at(field.location(), format, arguments);
    draft.ofAValue = true;
    return draft;
  }

  String rule() {
    return rule;
  }

  int count() {
    return drafts.size() + onlyCounted;
  }

  /** A fault in each row of a huge table would fill the memory, so the later ones are counted. */
  private void settleLast() {
    Draft last = drafts.size() > settled ? drafts.get(settled) : null;
    if (last != null && last.location.cell() != null) {
      List<Draft> alike =
          byCause.computeIfAbsent(
              List.of(last.location.path(), last.cause, last.severity),
              first -> new ArrayList<>(1));
      if (alike.size() < MOST_PLACES_IN_A_TABLE) {
        alike.add(last);
      } else {
        alike.get(alike.size() - 1).places++;
        drafts.remove(settled);
        onlyCounted++;
      }
    }
    settled = drafts.size();
  }

  /** The findings with all their published ids, for rules that hold for any agency. */
  @Internal
  public List<Finding> all() {
    return list(alias -> true);
  }

  /** The findings, each with those of its published ids that the test lets through. */
  public List<Finding> list(Predicate<String> applies) {
    // A definition that many datasets share is wrong once.
    Set<List<Object>> seen = new HashSet<>();
    Map<List<String>, List<String>> applying = new HashMap<>();
    UnaryOperator<List<String>> narrow =
        ids -> applying.computeIfAbsent(ids, first -> ids.stream().filter(applies).toList());
    return drafts.stream()
        .filter(draft -> !draft.ofAValue || seen.add(List.of(draft.location, draft.cause)))
        .map(draft -> draft.finish(narrow))
        .toList();
  }

  /** What thousands of findings may have in common, and is worked out once. */
  private static final class Shared {
    private final FaultLog log;
    private final Map<String, List<String>> split = new HashMap<>();
    private final IdentityHashMap<Fix, Optional<Fix>> known = new IdentityHashMap<>(2);

    Shared(FaultLog log) {
      this.log = log;
    }

    /** A fix, if its file can take it. */
    synchronized Optional<Fix> vetted(Fix fix) {
      return fix.edits().size() < 2 ? vet(fix) : known.computeIfAbsent(fix, Shared::vet);
    }

    private static Optional<Fix> vet(Fix fix) {
      return fix.isWritable()
          ? Optional.of(
              fix.safeOnlyIf(
                  fix.safe() && fix.edits().stream().noneMatch(XmlEdits::needsDeclaration)))
          : Optional.empty();
    }
  }

  /** A finding that can still be added to. */
  public static final class Draft {
    private final String rule;
    private final Shared shared;
    private final Location location;
    private final Wording message;
    private final List<Supplier<List<Fix>>> fixes = new ArrayList<>(0);
    private final List<Finding.Related> related = new ArrayList<>(0);
    private List<String> aliases;
    private Severity severity;
    private String cause;
    private int places = 1;
    private Wording hint = Wording.NONE;
    private boolean ofAValue;
    private boolean throughout;
    private boolean habit;
    private int records = 1;
    private Optional<Spread.RecordList> listing = Optional.empty();
    private String fault = "";
    private @Nullable String value;

    private Draft(
        String rule,
        Severity severity,
        Shared shared,
        Location location,
        Wording message,
        String cause) {
      this.shared = shared;
      this.rule = rule;
      this.location = location;
      this.message = message;
      this.aliases = List.of();
      this.severity = severity;
      this.cause = cause;
    }

    /** Narrows the rule's published ids to these, separated by spaces. */
    @CanIgnoreReturnValue
    public Draft aliases(String ids) {
      aliases =
          shared.split.computeIfAbsent(
              ids,
              first ->
                  Resources.words(ids).stream().filter(id -> !id.isEmpty()).distinct().toList());
      return this;
    }

    /** Adds some of the fault's occasional ids, separated by spaces. */
    @Internal
    @CanIgnoreReturnValue
    public Draft also(String ids) {
      return ids.isEmpty()
          ? this
          : aliases(aliases.isEmpty() ? ids : String.join(" ", aliases) + " " + ids);
    }

    @Internal
    @CanIgnoreReturnValue
    public Draft alsoIf(boolean applies, String ids) {
      return applies ? also(ids) : this;
    }

    /** Names the offending value, where that is not the text at the finding's location. */
    @Internal
    @CanIgnoreReturnValue
    public Draft about(String offending) {
      value = offending;
      return this;
    }

    /** For a value that many rows repeat: which of them comes first is no part of its identity. */
    @Internal
    @CanIgnoreReturnValue
    public Draft throughoutIf(boolean repeated) {
      throughout = repeated;
      return this;
    }

    /** For a fault that is only at times a {@link Fault#habit}. */
    @Internal
    @CanIgnoreReturnValue
    public Draft habitIf(boolean everywhere) {
      habit = everywhere;
      return this;
    }

    /** Makes it stand for so many records of a dataset. */
    @Internal
    @CanIgnoreReturnValue
    public Draft records(long count, Spread.RecordList list) {
      records = (int) Math.min(Integer.MAX_VALUE, count);
      listing = Optional.of(list);
      return this;
    }

    /** Offers a fix, unless it is null or cannot be applied to this file. */
    @CanIgnoreReturnValue
    public Draft fix(@Nullable Fix fix) {
      return fix(Optional.ofNullable(fix));
    }

    @CanIgnoreReturnValue
    public Draft fix(Optional<Fix> fix) {
      return fix.isEmpty() ? this : fixLater(() -> fix);
    }

    /** Offers a fix that takes a search or much text, which is worked out when it is asked for. */
    @CanIgnoreReturnValue
    @Internal
    public Draft fixLater(Supplier<Optional<Fix>> fix) {
      return fixesLater(() -> fix.get().stream().toList());
    }

    @CanIgnoreReturnValue
    @Internal
    public Draft fixesLater(Supplier<List<Fix>> some) {
      fixes.add(some);
      return this;
    }

    /** Ends a message about strange characters with the encoding in which they were read. */
    @CanIgnoreReturnValue
    @Internal
    public Draft namingTheEncoding() {
      return hint(location.source()::encodingNote);
    }

    /** Ends the message with sentences, each after a space, that a baseline need not know. */
    @CanIgnoreReturnValue
    @Internal
    public Draft hint(Supplier<String> sentences) {
      Wording earlier = hint;
      hint = Wording.later(() -> earlier + Words.oneLine(guarded(sentences, "")));
      return this;
    }

    /** Ends the message with a guess at what was meant, and offers to write that. */
    @CanIgnoreReturnValue
    @Internal
    public Draft guess(Supplier<Optional<String>> meant, Function<String, Fix> change) {
      Lazy<Optional<String>> once = new Lazy<>(meant);
      return hint(() -> Words.didYouMean(once.get())).fixLater(() -> once.get().map(change));
    }

    /** This runs after its rule has ended, and a finding stands without its advice. */
    private <T> T guarded(Supplier<T> advice, T none) {
      return Faults.contain(
          advice,
          fault -> {
            shared.log.note(location.path(), fault);
            return none;
          });
    }

    private List<Fix> applicableFixes() {
      return fixes.stream()
          .flatMap(some -> guarded(some, List.<Fix>of()).stream())
          .flatMap(fix -> shared.vetted(fix).stream())
          .toList();
    }

    @CanIgnoreReturnValue
    public Draft related(Location other, String what) {
      related.add(new Finding.Related(other, Words.oneLine(what)));
      return this;
    }

    /** Findings of one fault are folded together, unless this tells them apart. */
    @CanIgnoreReturnValue
    public Draft cause(String key) {
      cause += key;
      return this;
    }

    @CanIgnoreReturnValue
    public Draft severity(Severity other) {
      severity = other;
      return this;
    }

    /**
     * Lowers the finding to a warning where the rule cannot be sure, or the standard only advises.
     */
    @CanIgnoreReturnValue
    public Draft errorOnlyIf(boolean certain) {
      return severity(certain ? Severity.ERROR : Severity.WARNING);
    }

    private Finding finish(UnaryOperator<List<String>> narrow) {
      return new Finding(
          rule,
          narrow.apply(aliases),
          severity,
          location,
          new Identity(fault, value, throughout),
          message,
          hint,
          fixes.isEmpty() ? List.of() : Lazy.list(this::applicableFixes),
          List.copyOf(related),
          cause,
          records + places - 1,
          new Spread(places, habit, listing),
          null);
    }
  }
}
