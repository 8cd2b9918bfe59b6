package org.definelsp.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class NumbersProperties {
  @Property(seed = "18")
  void numbersThatDifferInTheirLastBitsHaveOneKey(
      @ForAll @IntRange(min = 1, max = 9_999_999) int thousandths) {
    long bits = ibm(thousandths / 1000.0);

    assertThat(Numbers.keyOfIbm(bits + 1))
        .isEqualTo(Numbers.keyOfIbm(bits))
        .isNotEqualTo(Numbers.keyOfIbm(ibm((thousandths + 1) / 1000.0)));
  }

  private static long ibm(double positive) {
    int exponent = Math.floorDiv(Math.getExponent(positive), 4) + 1;
    return (long) (exponent + 64) << 56 | (long) Math.scalb(positive, 56 - 4 * exponent);
  }
}
