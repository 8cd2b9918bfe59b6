package org.definelsp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.definelsp.rules.Finding;
import org.definelsp.schema.Grammar;
import org.definelsp.text.Source;
import org.definelsp.xml.Attribute;
import org.definelsp.xml.Element;
import org.definelsp.xml.XmlParser;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The product on real define.xml files. */
class CorpusTest {
  @ParameterizedTest
  @CsvSource({
    "cdisc-adam-2.1, ''",
    "cst-sdtm-2.1, ''",
    "cdisc-sdtm-2.0, ''",
    "cdisc-send-2.0, ''",
    "cdisc-adam-arm-2.0, ''",
    "cdisc-sdtm-1.0, ''",
    "pds-send-1.0, ''",
    "360i-sdtm-2.1, ''",
    "core-send-dm-2.1, ArchiveLocationID=1",
    "clinline-sdtm-2.1, CommentOID=1 ItemOID=17 StandardOID=1",
    "phuse-adam-2.0, CodeListOID=3 MethodOID=139",
    "phuse-excerpt-sdtm-2.0, CommentOID=1 ItemOID=29 WhereClauseOID=9",
    "ctdasrdf-sdtm-2.0, CodeListOID=12 MethodOID=35 leafID=1",
    "definer-adam-arm-2.0, CodeListOID=1 ItemOID=2 MethodOID=4 ParameterOID=2 leafID=1",
    "definer-large-sdtm-2.0, CodeListOID=79 CommentOID=1 ItemOID=155 MethodOID=23 RoleCodeListOID=1"
        + " WhereClauseOID=280"
  })
  void eachDanglingReferenceIsReportedOnItsAttribute(String name, String expected) {
    Map<String, Set<String>> values = new TreeMap<>();
    Source source = Project.read(Project.shared("corpus/define/" + name + "/define.xml"));
    Element root = XmlParser.parse(source, Grammar.ANY_VERSION).root();
    Project.check(source).stream()
        .filter(finding -> finding.rule().matches("define-(unknown-reference|wrong-kind)"))
        .map(Finding::location)
        .forEach(
            location -> {
              Attribute attribute =
                  root.innermost(location.span().start()).attributes().stream()
                      .filter(each -> each.visibleSpan().equals(location.span()))
                      .findFirst()
                      .orElseThrow();
              values
                  .computeIfAbsent(attribute.name().local(), first -> new HashSet<>())
                  .add(attribute.value());
            });
    assertThat(
            values.entrySet().stream()
                .map(each -> each.getKey() + "=" + each.getValue().size())
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }
}
