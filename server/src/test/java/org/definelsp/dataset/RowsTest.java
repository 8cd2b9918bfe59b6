package org.definelsp.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import org.definelsp.Project;
import org.definelsp.cli.Run;
import org.definelsp.rules.Finding;
import org.definelsp.study.Ectd;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowsTest {
  private static final Header HEADER =
      new Header(
          "XX",
          "",
          List.of(new Header.Column("A", "", false, 2), new Header.Column("N", "", true, 4)),
          true);
  private static final byte[] SOUND =
      Transport.of(HEADER, List.of(List.of("a", "-1.5"), List.of("", ".A"), List.of("b", "0")));
  @TempDir Path folder;

  static List<List<String>> read(Path file) throws IOException {
    try (Rows rows = Rows.open(file)) {
      List<List<String>> all = new ArrayList<>();
      while (rows.next()) {
        all.add(IntStream.range(0, rows.header().columns().size()).mapToObj(rows::text).toList());
      }
      return all;
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'records':null,'name':'XX','label':'','columns':[{'name':'A'},{'name':'N','dataType':'float'}],'rows':[['a',-1.50],['',null],['b',0]]}",
        "{'records':3.0,'rows':[['a','-1.5'],[null,null],['b','0.0']],'columns':[{'name':'A'},{'name':'N','dataType':'decimal'}],'name':'XX'}",
        "{'name':'XX','records':3,'columns':[{'name':'A'},{'name':'N','dataType':'float'}]}\n"
            + "['a',-1.5]\n"
            + "['',null]\n"
            + "['b',0]\n",
        "{'clinicalData':{'itemGroupData':{'IG.XX':{'name':'XX','label':'','items':[{'name':'ITEMGROUPDATASEQ'},{'name':'A','type':'string'},{'name':'N','type':'float'}],'itemData':[[1,'a',-1.5],[2,'',null],[3,'b',0]]}}}}"
      })
  void everyFormGivesTheSameValues(String json) throws IOException {
    byte[] plain = json.replace('\'', '"').getBytes(UTF_8);
    try (OutputStream packed =
        new DeflaterOutputStream(Files.newOutputStream(folder.resolve("xx.dsjc")))) {
      packed.write(plain);
    }

    assertThat(read(Files.write(folder.resolve("xx.xpt"), SOUND)))
        .isEqualTo(List.of(List.of("a", "-1.5"), List.of("", ""), List.of("b", "0")))
        .isEqualTo(read(Files.write(folder.resolve("xx.json"), plain)))
        .isEqualTo(read(folder.resolve("xx.dsjc")));
  }

  @Test
  void fewerRecordsThanStatedAreRefused() throws IOException {
    Files.writeString(
        folder.resolve("xx.ndjson"),
        "{'datasetJSONVersion':'1.1','name':'XX','records':2.0,'columns':[{'name':'A'}]}\n['a']\n"
            .replace('\'', '"'));
    assertThatThrownBy(() -> read(folder.resolve("xx.ndjson")))
        .hasMessageContaining("has 2 records, but has 1");
  }

  @Test
  void aFileThatFdaCannotReadIsNamedAsWhatItIs() throws IOException {
    String sound = new String(SOUND, StandardCharsets.ISO_8859_1);
    Map<String, String> faults =
        Map.of(
            "CPORT",
            "**COMPRESSED** ".repeat(9),
            "version 8",
            sound.replace("LIBRARY ", "LIBV8   "),
            "several datasets",
            sound + sound.substring(240),
            "compressed",
            "PK\3\4",
            "truncated",
            sound.substring(0, sound.length() - 65),
            "empty",
            "",
            "no SAS transport",
            "A,N\n");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Files.writeString(folder.resolve("xx.xpt"), fault.getValue(), StandardCharsets.ISO_8859_1);

      assertThat(Run.check(folder).messages("file-unreadable"))
          .singleElement()
          .asString()
          .contains("xx.xpt", fault.getKey());
    }
  }

  /** More rounds with -Dfuzz.rounds. */
  @Test
  void damagedFilesAreReadOrRefused() throws IOException {
    Random random = new Random(8);
    byte[] json =
        "{\"datasetJSONVersion\":\"1.1\",\"name\":\"XX\",\"label\":\"\",\"columns\":[{\"name\":\"A\",\"dataType\":\"float\"}],\"rows\":[[1],[null]]}"
            .getBytes(UTF_8);
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 400); round++) {
      byte[] sound = round % 2 == 0 ? SOUND : json;
      byte[] bytes =
          Arrays.copyOf(sound, round % 5 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
      random
          .ints(1 + random.nextInt(round % 2 == 0 ? 12 : 2), 0, bytes.length)
          .forEach(at -> bytes[at] = (byte) random.nextInt());

      assertThat(
              Project.check(
                  Files.write(folder.resolve(round % 2 == 0 ? "xx.xpt" : "yy.json"), bytes)))
          .extracting(Finding::rule)
          .doesNotContain("internal-error");
    }
  }

  @TestFactory
  Stream<DynamicTest> aPackagesTransportAndJsonFilesHaveTheSameValues() {
    return Project.filesIn(Project.shared("corpus/package")).stream()
        .filter(file -> Ectd.name(file).matches(".*\\.(json|dsjc)"))
        .flatMap(
            json ->
                Stream.of(json.resolveSibling(Ectd.name(json).replaceFirst("\\..*", ".xpt")))
                    .filter(Files::exists)
                    .map(
                        transport ->
                            dynamicTest(
                                json.toString(),
                                () -> {
                                  List<String> ours =
                                      read(json).stream().flatMap(List::stream).toList();
                                  List<String> theirs =
                                      read(transport).stream().flatMap(List::stream).toList();
                                  assertThat(ours.size()).isEqualTo(theirs.size());
                                  // The JSON files give numbers to 12 digits.
                                  assertThat(
                                          IntStream.range(0, ours.size())
                                              .filter(
                                                  i ->
                                                      !ours.get(i).equals(theirs.get(i))
                                                          && !(Numbers.isNumber(ours.get(i))
                                                              && Numbers.isNumber(theirs.get(i))
                                                              && Math.abs(
                                                                      Double.parseDouble(
                                                                              ours.get(i))
                                                                          - Double.parseDouble(
                                                                              theirs.get(i)))
                                                                  < 1e-8))
                                              .mapToObj(i -> ours.get(i) + " " + theirs.get(i))
                                              .limit(3))
                                      .isEmpty();
                                })));
  }
}
