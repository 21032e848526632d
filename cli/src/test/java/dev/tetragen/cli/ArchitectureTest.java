package dev.tetragen.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way: text, syntax tree, checked model, back ends. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.tetragen");

  @Test
  void eachStageIsUsedOnlyByTheNext() {
    layeredArchitecture()
        .consideringOnlyDependenciesInAnyPackage("dev.tetragen..")
        .layer("parse")
        .definedBy("dev.tetragen.language.parse")
        .layer("syntax")
        .definedBy("dev.tetragen.language.syntax")
        .layer("resolve")
        .definedBy("dev.tetragen.language.resolve")
        .layer("compiler")
        .definedBy("dev.tetragen.language")
        .layer("text tools")
        .definedBy("dev.tetragen.language.format", "dev.tetragen.language.assist")
        .layer("front doors")
        .definedBy("dev.tetragen.cli..", "dev.tetragen.maven")
        .layer("test helper")
        .definedBy("dev.tetragen.checker.replay")
        .whereLayer("parse")
        .mayOnlyBeAccessedByLayers("compiler", "text tools")
        .whereLayer("syntax")
        .mayOnlyBeAccessedByLayers("parse", "resolve", "compiler")
        .whereLayer("resolve")
        .mayOnlyBeAccessedByLayers("compiler")
        .whereLayer("compiler")
        .mayOnlyBeAccessedByLayers("front doors", "test helper", "text tools")
        .whereLayer("front doors")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.antlr.., dev.tetragen.language.parse",
    "com.fasterxml.., dev.tetragen.language.json",
    "com.palantir.javapoet.., dev.tetragen.generator.java",
    "org.eclipse.lsp4j.., dev.tetragen.cli.lsp",
    "org.apache.poi.., dev.tetragen.cli.formats",
    "org.apache.commons.csv.., dev.tetragen.cli.formats",
    "picocli.., dev.tetragen.cli",
    "org.apache.maven.., dev.tetragen.maven"
  })
  void eachLibraryStaysInOnePackage(String library, String owner) {
    noClasses()
        .that()
        .resideOutsideOfPackage(owner)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.tetragen.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
