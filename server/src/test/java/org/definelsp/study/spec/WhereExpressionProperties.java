package org.definelsp.study.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;

class WhereExpressionProperties {
  @Property(seed = "5")
  void whatIsWrittenIsReadBack(
      @ForAll @Size(min = 1, max = 3)
          List<
                  @Chars({'a', 'n', 'd', ' ', ',', ';', '"', '\'', '(', ')', '='})
                  @StringLength(min = 1, max = 8) String>
              values) {
    List<WhereExpression.Comparison> all =
        List.of(
            new WhereExpression.Comparison("PARAMCD", "IN", values),
            new WhereExpression.Comparison("AVISIT", "NE", values.subList(0, 1)));

    assertThat(
            WhereExpression.parse(all.get(0).text() + " and " + all.get(1).text()).alternatives())
        .containsExactly(all);
  }

  @Property(seed = "5")
  void anyTextIsReadOrHasAProblem(
      @ForAll
          @Chars({'A', 'I', 'N', ' ', ',', '"', '\'', '(', ')', '=', 'o', 'r'})
          @StringLength(max = 20)
          String text) {
    WhereExpression read = WhereExpression.parse("X " + text);

    assertThat(read.problem().isPresent()).isEqualTo(read.alternatives().isEmpty());
  }
}
