package org.definelsp.records;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.definelsp.dataset.Header;
import org.definelsp.dataset.Transport;
import org.definelsp.standards.Domain;
import org.definelsp.standards.GuideId;
import org.definelsp.standards.GuideVariable;
import org.definelsp.standards.Guides;
import org.definelsp.standards.Model;

/** Writes a sound SDTMIG 3.4 study with no define.xml, of 300 records for each subject. */
public final class GeneratedStudy {
  public static final int RECORDS_A_SUBJECT = 300;
  private static final int VISITS = 10;
  private static final int LAB_TESTS = 20;
  private static final List<String> EVENTS = List.of("HEADACHE", "NAUSEA", "RASH", "COUGH");

  private final Path folder;
  private final Map<String, Output> files = new HashMap<>();
  private final Random random = new Random(1);
  private final Map<String, Integer> numbers = new HashMap<>();
  private String subject = "";
  private LocalDate start = LocalDate.of(2024, 1, 1);

  private record Output(Header header, OutputStream stream) {}

  private GeneratedStudy(Path folder) {
    this.folder = folder;
  }

  public static Path write(Path folder, int subjects) throws IOException {
    GeneratedStudy study = new GeneratedStudy(Files.createDirectories(folder));
    study.design();
    for (int i = 0; i < subjects; i++) {
      study.subject(i);
    }
    for (Output output : study.files.values()) {
      output.stream.close();
    }
    return folder;
  }

  private void design() throws IOException {
    add("TE", "ETCD=DRUG", "ELEMENT=Drug", "TESTRL=First dose", "TEDUR=P10W");
    add("TA", "ARMCD=A", "ARM=Drug", "TAETORD=1", "ETCD=DRUG", "ELEMENT=Drug", "EPOCH=TREATMENT");
    for (int visit = 1; visit <= VISITS; visit++) {
      add("TV", "VISITNUM=" + visit, "VISIT=WEEK " + visit, "TVSTRL=Weekly");
    }
  }

  private void subject(int number) throws IOException {
    subject = "GEN-" + (100_000 + number);
    start = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(700));
    numbers.clear();
    String end = date(VISITS);
    add(
        "DM",
        "SUBJID=" + number,
        "RFSTDTC=" + start,
        "RFENDTC=" + end,
        "RFXSTDTC=" + start,
        "RFXENDTC=" + end,
        "RFICDTC=" + start,
        "RFPENDTC=" + end,
        "SITEID=" + number % 50,
        "AGE=" + (20 + random.nextInt(60)),
        "AGEU=YEARS",
        "SEX=" + (number % 2 == 0 ? "F" : "M"),
        "RACE=ASIAN",
        "ARMCD=A",
        "ARM=Drug",
        "ACTARMCD=A",
        "ACTARM=Drug",
        "COUNTRY=USA");
    add(
        "DS",
        "DSTERM=COMPLETED",
        "DSDECOD=COMPLETED",
        "DSCAT=DISPOSITION EVENT",
        "EPOCH=TREATMENT",
        "DSSTDTC=" + end,
        "DSSTDY=" + day(VISITS));
    for (int visit = 1; visit <= VISITS; visit++) {
      visit(visit);
    }
    for (int i = 1; i <= EVENTS.size(); i++) {
      String term = EVENTS.get(i - 1);
      add(
          "AE",
          "AETERM=" + term,
          "AEDECOD=" + term,
          "AESEV=MILD",
          "AESER=N",
          "EPOCH=TREATMENT",
          "AESTDTC=" + date(i),
          "AEENDTC=" + date(i + 1),
          "AESTDY=" + day(i),
          "AEENDY=" + day(i + 1));
      add(
          "SUPPAE",
          "RDOMAIN=AE",
          "IDVAR=AESEQ",
          "IDVARVAL=" + i,
          "QNAM=AETRTEM",
          "QLABEL=Treatment Emergent Flag",
          "QVAL=Y",
          "QORIG=DERIVED");
    }
  }

  private void visit(int visit) throws IOException {
    String number = "VISITNUM=" + visit;
    String name = "VISIT=WEEK " + visit;
    add(
        "SV",
        number,
        name,
        "SVSTDTC=" + date(visit),
        "SVENDTC=" + date(visit),
        "SVSTDY=" + day(visit),
        "SVENDY=" + day(visit));
    add(
        "EX",
        "EXTRT=DRUG",
        "EXDOSE=10",
        "EXDOSU=mg",
        "EPOCH=TREATMENT",
        "EXSTDTC=" + date(visit),
        "EXENDTC=" + date(visit),
        "EXSTDY=" + day(visit),
        "EXENDY=" + day(visit));
    for (int test = 0; test < LAB_TESTS + 7; test++) {
      String domain = test < LAB_TESTS ? "LB" : "VS";
      String result = String.valueOf((10 + random.nextInt(2000)) / 10.0);
      String unit = domain.equals("LB") ? "g/L" : "mmHg";
      add(
          domain,
          "--TESTCD=T" + test,
          "--TEST=Test " + test,
          "--CAT=GROUP " + test % 3,
          "--ORRES=" + result,
          "--ORRESU=" + unit,
          "--STRESC=" + result,
          "--STRESN=" + result,
          "--STRESU=" + unit,
          "--LOBXFL=" + (visit == 1 ? "Y" : ""),
          number,
          name,
          "EPOCH=TREATMENT",
          "--DTC="
              + date(visit)
              + "T0"
              + (7 + test % 3)
              + ":"
              + (10 + subject.hashCode() % 25 + 24),
          "--DY=" + day(visit));
    }
  }

  private static int day(int visit) {
    return 7 * visit - 6;
  }

  private String date(int visit) {
    return start.plusDays(day(visit) - 1L).toString();
  }

  private void add(String dataset, String... values) throws IOException {
    Map<String, String> record =
        new HashMap<>(Map.of("STUDYID", "GEN", "DOMAIN", dataset, "USUBJID", subject));
    record.put(dataset + "SEQ", String.valueOf(numbers.merge(dataset, 1, Integer::sum)));
    for (String value : values) {
      int sign = value.indexOf('=');
      record.put(value.substring(0, sign).replace("--", dataset), value.substring(sign + 1));
    }
    if (!files.containsKey(dataset)) {
      files.put(dataset, open(dataset, record.keySet()));
    }
    Output output = files.get(dataset);
    output.stream.write(
        Transport.record(
            output.header,
            output.header.columns().stream()
                .map(column -> record.getOrDefault(column.name(), ""))
                .toList()));
  }

  /** With what the guide asks for, and the permissible variables that are filled. */
  private Output open(String dataset, Set<String> filled) throws IOException {
    Domain domain =
        Guides.BUILT_IN
            .domain(
                new GuideId(Model.SDTM, "3.4"), dataset.startsWith("SUPP") ? "SUPPQUAL" : dataset)
            .orElseThrow();
    List<Header.Column> columns =
        domain.variables().stream()
            .filter(
                variable ->
                    variable.core() != GuideVariable.Core.PERMISSIBLE
                        || filled.contains(variable.name()))
            .map(
                variable ->
                    new Header.Column(
                        variable.name(), variable.label(), variable.numeric(), length(variable)))
            .toList();
    Header header = new Header(dataset, "", columns, true);
    OutputStream stream =
        new BufferedOutputStream(
            Files.newOutputStream(folder.resolve(dataset.toLowerCase(Locale.ROOT) + ".xpt")),
            1 << 16);
    stream.write(Transport.header(header));
    return new Output(header, stream);
  }

  private static int length(GuideVariable variable) {
    return variable.numeric() ? 8 : variable.name().matches("QLABEL|DSCAT") ? 24 : 16;
  }
}
