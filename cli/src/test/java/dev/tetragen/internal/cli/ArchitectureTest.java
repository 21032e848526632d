package dev.tetragen.internal.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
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
        .definedBy("dev.tetragen.internal.language.parse")
        .layer("syntax")
        .definedBy("dev.tetragen.internal.language.syntax")
        .layer("resolve")
        .definedBy("dev.tetragen.internal.language.resolve")
        .layer("compiler")
        .definedBy("dev.tetragen.internal.language")
        .layer("editor")
        .definedBy("dev.tetragen.internal.editor..")
        .layer("front doors")
        .definedBy("dev.tetragen.internal.cli..", "dev.tetragen.internal.maven")
        .layer("test helper")
        .definedBy("dev.tetragen.replay")
        .layer("mutation")
        .definedBy("dev.tetragen.internal.checker.mutate")
        .whereLayer("parse")
        .mayOnlyBeAccessedByLayers("compiler", "editor")
        .whereLayer("syntax")
        .mayOnlyBeAccessedByLayers("parse", "resolve", "compiler", "editor")
        .whereLayer("resolve")
        .mayOnlyBeAccessedByLayers("compiler")
        .whereLayer("compiler")
        .mayOnlyBeAccessedByLayers("front doors", "test helper", "editor", "mutation")
        .whereLayer("front doors")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "language, ''",
    "generator, language",
    "checker, language generator",
    "analysis, language generator",
    "importer, language",
    "editor, language",
    "log, language"
  })
  void eachModuleUsesOnlyThoseBeforeIt(String module, String used) {
    String[] allowed =
        Stream.of((module + " " + used).split(" "))
            .map(name -> "dev.tetragen.internal." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage(allowed[0])
        .should()
        .dependOnClassesThat(
            resideInAPackage("dev.tetragen.internal..").and(resideOutsideOfPackages(allowed)))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "org.jsoup.., dev.tetragen.internal.importer.text",
    "org.antlr.., dev.tetragen.internal.language.parse",
    "com.fasterxml.., dev.tetragen.internal.language.json",
    "com.palantir.javapoet.., dev.tetragen.internal.generator.java",
    "org.eclipse.lsp4j.., dev.tetragen.internal.editor.lsp",
    "org.apache.poi.., dev.tetragen.internal.importer.formats",
    "org.apache.commons.csv.., dev.tetragen.internal.importer.formats",
    "picocli.., dev.tetragen.internal.cli",
    "org.apache.maven.., dev.tetragen.internal.maven"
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

  /** Or a typo in the library would break the build of every command. */
  @Test
  void noToolNeedsTheJavaOfTheLibrary() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("tetra..", "dev.tetragen.reference..")
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.tetragen.(**)").should().beFreeOfCycles().check(CLASSES);
  }
}
