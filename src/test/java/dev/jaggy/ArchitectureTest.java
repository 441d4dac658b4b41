package dev.jaggy;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses JAGGY =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.jaggy");

  @ParameterizedTest
  @CsvSource({
    "pixel, pixel",
    "shape, shape pixel",
    "message, message",
    "scene, scene message shape pixel",
    "json, json",
    "read, read json scene message shape pixel",
    "render, render image scene message shape pixel",
    "image, image",
    "teach, teach json render image scene message shape pixel",
    "batch, batch teach image render read scene message shape pixel",
    "golden, golden json batch teach image render read scene message shape pixel",
    "audit, audit golden json batch teach image render read scene message shape pixel",
    "cli, cli audit golden batch teach image render read scene message shape pixel"
  })
  void arrowsPointOneWay(String from, String allowed) {
    String[] packages =
        Arrays.stream(allowed.split(" "))
            .map(name -> "dev.jaggy." + name + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("dev.jaggy." + from + "..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage("dev.jaggy..").and(resideInAnyPackage(packages).negate()))
        .check(JAGGY);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.jaggy.(**)").should().beFreeOfCycles().check(JAGGY);
  }

  @ParameterizedTest
  @CsvSource({
    "org.yaml.., read.yaml",
    "de.siegmar.., read.table",
    "com.fasterxml.., json",
    "org.locationtech.., read.wkt",
    "javax.imageio.., image",
    "org.apache.fontbox.., render",
    "org.apache.commons.cli.., cli.console",
    "dev.jaggy.cli.., cli"
  })
  void eachLibraryHasOneHome(String library, String home) {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.jaggy." + home + "..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(JAGGY);
  }

  @Test
  void shapesNeedNoAwtAndNoFiles() {
    classes()
        .that()
        .resideInAnyPackage("dev.jaggy.shape..", "dev.jaggy.pixel")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.jaggy.shape..",
            "dev.jaggy.pixel",
            "org.jspecify..",
            "java.lang..",
            "java.util",
            "java.util.function",
            "java.util.stream",
            "java.math")
        .check(JAGGY);
  }

  @Test
  void nothingIsDrawnByJava2dOrWithSystemFonts() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("java\\.awt\\.(Graphics|Graphics2D|Font)")
        .check(JAGGY);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.jaggy.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(JAGGY);
  }
}
