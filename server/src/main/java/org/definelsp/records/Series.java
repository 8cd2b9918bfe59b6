package org.definelsp.records;

import java.util.AbstractSet;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.definelsp.dataset.Column;
import org.definelsp.dataset.Groups;
import org.definelsp.dataset.Index;
import org.definelsp.dataset.Ints;
import org.jspecify.annotations.Nullable;

/**
 * A value for each row, as a code into few values. So a test is made once for each different value.
 *
 * @param codes not looked at if there is only one value
 * @param finder gives the code of a text, or -1; only where no two codes have the same text
 */
record Series(
    Ints codes,
    int size,
    IntFunction<Value> values,
    boolean numeric,
    @Nullable ToIntFunction<String> finder) {
  static final Series EMPTY = of(Value.EMPTY);
  private static final int PAIRS_REMEMBERED = 1 << 12;
  private static final byte FAILS = 1;
  private static final byte PASSES = 2;

  static Series of(Value value) {
    return new Series(Ints.NONE, 1, code -> value, false, null);
  }

  static Series of(Column column, boolean numeric) {
    return column.size() == 0
        ? EMPTY
        : new Series(
            column.groups().ids(),
            column.size(),
            code -> Value.of(column.text(code)),
            numeric,
            column::codeOf);
  }

  static Series byRow(int rows, IntFunction<Value> values) {
    Ints codes = Ints.scratch(rows);
    for (int row = 0; row < rows; row++) {
      codes.set(row, row);
    }
    return rows == 0 ? EMPTY : new Series(codes, rows, values, false, null);
  }

  int code(int row) {
    return size == 1 ? 0 : codes.get(row);
  }

  Value at(int row) {
    return values.apply(code(row));
  }

  String text(int row) {
    return at(row).text();
  }

  Series map(UnaryOperator<Value> change) {
    return new Series(codes, size, code -> change.apply(values.apply(code)), false, null);
  }

  Series asNumbers() {
    return new Series(codes, size, values, true, finder);
  }

  /** For other rows, each of which stands for one of these; -1 stands for an empty value. */
  Series through(Ints rows, int count) {
    int known = finder == null ? -1 : finder.applyAsInt("");
    int empty = known < 0 ? size : known;
    Ints gathered = Ints.scratch(count);
    for (int row = 0; row < count; row++) {
      int own = rows.get(row);
      gathered.set(row, own < 0 ? empty : code(own));
    }
    ToIntFunction<String> own = finder;
    return new Series(
        gathered,
        Math.max(size, empty + 1),
        code -> code == size ? Value.EMPTY : values.apply(code),
        numeric,
        own == null ? null : text -> text.isEmpty() ? empty : own.applyAsInt(text));
  }

  /** With one code for each text, as a group needs it. */
  Series canonical(int rows) {
    if (finder != null) {
      return this;
    }
    Column column = Column.of(rows, this::text);
    return of(column, numeric);
  }

  /** Only of a canonical series. */
  int codeOf(String text) {
    return finder == null ? -1 : finder.applyAsInt(text);
  }

  /** The different values of some rows, with no copy made of them. */
  Set<String> valuesWith(BitSet present) {
    return new AbstractSet<>() {
      @Override
      public boolean contains(@Nullable Object text) {
        int code = codeOf(String.valueOf(text));
        return code >= 0 && present.get(code);
      }

      @Override
      public Iterator<String> iterator() {
        return present.stream().mapToObj(code -> values.apply(code).text()).iterator();
      }

      @Override
      public int size() {
        return present.cardinality();
      }
    };
  }

  BitSet where(Predicate<Value> test, BitSet among) {
    return whereCode(code -> test.test(values.apply(code)), among);
  }

  private BitSet whereCode(IntPredicate test, BitSet among) {
    byte[] verdicts = new byte[size];
    if (size == 1 || size < among.cardinality() / 4) {
      int seen = 0;
      for (int code = 0; code < size; code++) {
        verdicts[code] = test.test(code) ? PASSES : FAILS;
        seen |= verdicts[code];
      }
      if (seen != (FAILS | PASSES)) {
        return seen == PASSES ? among : new BitSet();
      }
    }
    long[] words = among.toLongArray();
    for (int word = 0; word < words.length; word++) {
      for (long left = words[word]; left != 0; left &= left - 1) {
        int code = codes.get(word * Long.SIZE + Long.numberOfTrailingZeros(left));
        if (verdicts[code] == 0) {
          verdicts[code] = test.test(code) ? PASSES : FAILS;
        }
        if (verdicts[code] == FAILS) {
          words[word] ^= left & -left;
        }
      }
    }
    return BitSet.valueOf(words);
  }

  BitSet where(Series other, BiPredicate<Value, Value> test, BitSet among) {
    if (other.size == 1) {
      Value only = other.at(0);
      return where(value -> test.test(value, only), among);
    }
    if (codes.equals(other.codes) && size == other.size) {
      return whereCode(code -> test.test(values.apply(code), other.values.apply(code)), among);
    }
    long[] pairs = new long[Math.min(PAIRS_REMEMBERED, Integer.highestOneBit(among.length() + 1))];
    byte[] verdicts = new byte[pairs.length];
    return RowSets.where(
        among,
        row -> {
          int own = code(row);
          int theirs = other.codes.get(row);
          long pair = (long) own << Integer.SIZE | theirs;
          int slot = (own * 61 + theirs) & (pairs.length - 1);
          if (verdicts[slot] == 0 || pairs[slot] != pair) {
            pairs[slot] = pair;
            verdicts[slot] =
                test.test(values.apply(own), other.values.apply(theirs)) ? PASSES : FAILS;
          }
          return verdicts[slot] == PASSES;
        });
  }

  /** A value from this one and another, worked out where it is looked at. */
  Series with(Series other, int rows, BinaryOperator<Value> combine) {
    Groups pairs =
        new Index(
                Stream.of(this, other).filter(each -> each.size > 1).map(Series::codes).toList(),
                rows)
            .groups();
    return new Series(
        pairs.ids(),
        pairs.size(),
        pair -> combine.apply(at(pairs.first(pair)), other.at(pairs.first(pair))),
        false,
        null);
  }
}
