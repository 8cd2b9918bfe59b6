package org.definelsp.study.spec;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.definelsp.table.CsvReader;
import org.definelsp.text.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SheetsAndRowsTest {
  private static final String TOP = "Variable,Label,Type,Action\nMHTERM,Term,Char,\n";

  private static Optional<SpecSheet> found(String name, String csv) throws IOException {
    return new SheetFinder(Map.of())
        .find(CsvReader.read(Source.of(Path.of(name + ".csv"), csv)), false);
  }

  /** A plus marks a qualifier. */
  private static List<String> rows(String name, String csv) throws IOException {
    return SheetFinderTest.find(name, csv).rows().stream()
        .map(
            row ->
                row.datasetId()
                    + (Spec.isQualifier(row) ? "+" : ".")
                    + row.field("variable").text())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "General,,,From two forms\n",
        "(MHYN),Any history?,Char,\n",
        "Timing,,,\n",
        "CODELIST - MHCAT,,,Heart or lung\n",
        "name of the variable,,Char,\n",
        "MH Programming Summary,Made from the forms,,\n",
        "MHSPID,Identifier,Char,Drop\n",
        "\nColumn,Meaning,,\nREQ,Must be there,,\n",
        "\n"
            + ",How to fill it in,,\n"
            + "Variable,Its name,Char,\n"
            + "Label,In words,Char,\n"
            + "Type,Either,Char,\n",
        "Value level metadata,,,\nVariable,Label,Type,Action\nMHTERM,Asthma,Char,\n"
      })
  void whatIsNoVariableIsLeftOut(String below) throws IOException {
    assertThat(rows("MH", TOP + below)).containsExactly("MH.MHTERM");
  }

  @Test
  void aPrefixThatBeginsEachListAnewIsTheDataset() throws IOException {
    String csv =
        """
        Domain Prefix,Variable,Label,Type
        AE,STUDYID,Study,Char
        AE,AETERM,Term,Char
        CM,STUDYID,Study,Char
        CM,CMTRT,Name,Char
        """;

    assertThat(rows("a", csv)).containsExactly("AE.STUDYID", "AE.AETERM", "CM.STUDYID", "CM.CMTRT");
  }

  @Test
  void aTableWhoseNameEndsInStudyIsNoCover() throws IOException {
    String csv = "Variable,Label,Type\nSTUDYID,Study Identifier,Char\nMHTERM,Term,Char\n";

    assertThat(SheetFinderTest.find("pilot_study", csv).kind()).isEqualTo(SheetKind.VARIABLES);
  }

  @Test
  void aSecondDatasetAndVariableAreTheSource() throws IOException {
    String csv = "Variable,Label,Type,Dataset,Variable\nMHTERM,Term,Char,ILLNESS,WHAT\n";

    assertThat(rows("MH", csv)).containsExactly("MH.MHTERM");
    assertThat(SheetFinderTest.find("MH", csv).rows().get(0).field("source-variable").text())
        .isEqualTo("WHAT");
  }

  @Test
  void helpBelowATableOfMethodsIsNoMethod() throws IOException {
    String csv = "ID,Name,Description\nMT.A,A,Add\n\nID,Unique,\nName,Short,\nDescription,Long,\n";

    assertThat(SheetFinderTest.find("Methods", csv).rows()).hasSize(1);
  }

  @Test
  void aBadlyNamedVariableStays() throws IOException {
    assertThat(rows("MH", TOP + "\nStart date of the event,Start,Char,\n")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\nQLABEL,QNAM,QORIG,\nFlared,FLARE,CRF,\n",
        "Supplemental qualifiers,,,\nFLARE,Flared,Char,\n",
        "(SUPP)FLARE,Flared,Char,\n"
      })
  void qualifiersBelongToTheDomainAbove(String below) throws IOException {
    assertThat(rows("MH", TOP + below)).containsExactly("MH.MHTERM", "MH+FLARE");
  }

  @Test
  void aDatasetMayBeGlossedOrMarkAQualifier() throws IOException {
    assertThat(rows("a", "Dataset,Variable,Label\nMH (History),MHTERM,Term\nQNAM,FLARE,Flared\n"))
        .containsExactly("MH.MHTERM", "MH+FLARE");
    assertThat(rows("a", "Teil,Variable,Label,Type\nMH (Alt),MHTERM,A,Char\nAE,AETERM,B,Char\n"))
        .containsExactly("MH.MHTERM", "AE.AETERM");
    assertThat(rows("history", TOP)).containsExactly("MH.MHTERM");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Variable,Type,Length,Prompt\nMHTERM,text,80,Which illness?\n",
        "Variable Name,Variable Label,Type,CDISC Notes,Core\nUSUBJID,Subject,Char,Unique,Req\n",
        "Date,Domain,Variable,Description,Author\n2020-01-01,MH,MHTERM,Longer,AB\n",
        "Domain,Variable,Codelist,Value\nMH,MHDECOD,ILL,Asthma\nMH,MHDECOD,ILL,Gout\n",
        "Field,Description,Type\nstudyid,Study,string\nformrepeatkey,Repeat,string\n",
        "Dataset,Variable,Comparator1,Origin\nMH,MHDECOD,EQ,CRF\n"
      })
  void otherTablesNameVariablesToo(String csv) throws IOException {
    assertThat(found("a", csv).filter(sheet -> sheet.kind() == SheetKind.VARIABLES)).isEmpty();
  }

  @Test
  void aSheetThatOnlyRepeatsOthersIsLeft() throws IOException {
    SpecSheet main = SheetFinderTest.find("MH", TOP);
    SpecSheet trace = SheetFinderTest.find("flow", "Dataset,Variable,Derivation\nMH,MHTERM,Copy\n");
    SpecSheet copy = SheetFinderTest.find("MH_old", TOP);

    assertThat(SideSheets.without(List.of(main, trace))).containsExactly(main);
    assertThat(SideSheets.isCopy(copy, List.of(main, copy))).isTrue();
    assertThat(SideSheets.isCopy(copy, List.of(copy))).isFalse();
  }

  @Test
  void theRowThatNamesAnNciListIsNoTerm() throws IOException {
    SpecSheet sheet =
        SheetFinderTest.find(
            "CT",
            """
            Code,Codelist Code,Codelist Extensible (Yes/No),Codelist Name,CDISC Submission Value
            C66742,,No,No Yes Response,NY
            C49487,C66742,,No Yes Response,N
            """);

    assertThat(sheet.rows())
        .extracting(row -> row.field("id").text() + " " + row.field("term").text())
        .containsExactly("NY N");
  }

  @Test
  void aTransposedSheetMayHaveARowForEachTestAndBeNamedAfterASplitDataset() throws IOException {
    String csv =
        "Table,STUDYID,DOMAIN,USUBJID,FASEQ\n"
            + "Label,Study,Domain,Subject,Sequence\n"
            + "Type,Char,Char,Char,Num\n"
            + "diary,S1,FA,diary.id,count\n".repeat(300);

    assertThat(rows("FAML_daily", csv))
        .containsExactly("FAML.STUDYID", "FAML.DOMAIN", "FAML.USUBJID", "FAML.FASEQ");
  }
}
