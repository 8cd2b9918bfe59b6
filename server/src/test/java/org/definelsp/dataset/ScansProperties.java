package org.definelsp.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A scan answers as a plain reading of the records does, wherever its blocks end. */
class ScansProperties {
  @Property(seed = "8", tries = 40)
  void answersAreThoseOfAPlainReading(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    List<String> names = List.of("USUBJID", "A", "B");
    Header header =
        new Header(
            "XX",
            "",
            names.stream()
                .map(
                    name ->
                        new Header.Column(
                            name, "", false, 3 + random.nextInt(random.nextBoolean() ? 9 : 190)))
                .toList(),
            true);
    List<List<String>> records =
        IntStream.range(0, 1 + random.nextInt(3500))
            .mapToObj(
                i ->
                    List.of(
                        "S" + i / 300,
                        "a".repeat(random.nextInt(header.columns().get(1).length() + 1)),
                        "" + random.nextInt(700)))
            .toList();
    List<Question> questions =
        List.of(
            new Question.Select(List.of("A"), "all", values -> true),
            new Question.Select(List.of("A"), "odd", values -> values.get(0).length() % 2 == 1),
            new Question.Select(
                List.of("B", "GONE", "USUBJID"), "7", values -> values.get(0).endsWith("7")),
            new Question.Select(List.of("USUBJID"), "all", values -> true),
            new Question.Repeated(List.of("USUBJID", "B")),
            new Question.Longest());
    String json =
        new Gson()
            .toJson(
                Map.of(
                    "name",
                    "XX",
                    "label",
                    "",
                    "columns",
                    names.stream().map(name -> Map.of("name", name)).toList(),
                    "rows",
                    records));
    for (Map.Entry<String, byte[]> form :
        Map.of(".xpt", Transport.of(header, records), ".json", json.getBytes(UTF_8)).entrySet()) {
      Path file = Files.write(Files.createTempFile("xx", form.getKey()), form.getValue());
      Scans scans = new Scans(file);
      scans.scan(questions, read -> {});
      Files.delete(file);
      for (Question question : questions) {
        assertThat(scans.answer(question))
            .contains(new Answer(expected(question, names, records), true));
      }
    }
  }

  private static List<Answer.Found> expected(
      Question question, List<String> names, List<List<String>> records) {
    if (question instanceof Question.Longest) {
      return IntStream.range(0, names.size())
          .mapToObj(
              column -> {
                List<String> all = records.stream().map(record -> record.get(column)).toList();
                String longest = Collections.max(all, Comparator.comparingInt(String::length));
                return new Answer.Found(
                    List.of(longest), longest.isEmpty() ? 0 : all.indexOf(longest) + 1, 0);
              })
          .toList();
    }
    Map<List<String>, Answer.Found> found = new LinkedHashMap<>();
    List<Answer.Found> repeats = new ArrayList<>();
    for (int i = 0; i < records.size(); i++) {
      List<String> record = records.get(i);
      List<String> values =
          question.columns().stream()
              .map(name -> names.contains(name) ? record.get(names.indexOf(name)) : "")
              .toList();
      Answer.Found here = new Answer.Found(values, i + 1, 1);
      if (found
              .merge(
                  values,
                  here,
                  (first, next) -> new Answer.Found(values, first.first(), first.count() + 1))
              .count()
          > 1) {
        repeats.add(here);
      }
    }
    return question instanceof Question.Select select
        ? found.values().stream().filter(each -> select.test().test(each.values())).toList()
        : repeats;
  }
}
