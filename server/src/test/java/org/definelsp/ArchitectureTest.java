package org.definelsp;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> LAYERS =
      List.of(
          "query",
          "text",
          "xml",
          "schema",
          "table",
          "workbook",
          "dataset",
          "standards",
          "records",
          "study",
          "write",
          "content",
          "rules",
          "workspace",
          "assist",
          "export",
          "report",
          "lsp",
          "cli");
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.definelsp");

  @Test
  void eachPackageDependsOnlyOnThoseBeforeIt() {
    classes()
        .that()
        .areNotAnnotations()
        .should()
        .resideInAnyPackage(packages(LAYERS))
        .check(PRODUCT);
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(i, LAYERS.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void onlyLspKnowsTheProtocol() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.definelsp.lsp..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(PRODUCT);
  }

  @Test
  void rulesOpenNoFiles() {
    noClasses()
        .that()
        .resideInAPackage("org.definelsp.rules..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.file\\.Files|java\\.io\\.File.*|java\\.net\\.(http\\..*|URL|Socket)")
        .check(PRODUCT);
  }

  private static String[] packages(List<String> layers) {
    return layers.stream().map(layer -> "org.definelsp." + layer + "..").toArray(String[]::new);
  }
}
