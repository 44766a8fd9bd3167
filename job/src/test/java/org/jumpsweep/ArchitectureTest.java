package org.jumpsweep;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The package rules of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.jumpsweep");

  private static String[] packages(String names) {
    return Stream.of(names.split(" +", -1))
        .map(name -> "org.jumpsweep." + name)
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @CsvSource({
    "kernel,   kernel theory estimate config store sweep analysis report cli",
    "theory,   theory estimate sweep analysis report",
    "estimate, estimate config store sweep cli",
    "stats,    stats analysis report",
    "config,   config sweep analysis cli",
    "store,    store sweep analysis report cli",
    "sweep,    sweep cli",
    "analysis, analysis report cli",
    "report,   report cli",
    "cli,      cli",
  })
  void aPackageHasOnlyTheseUsers(String used, String users) {
    classes()
        .that()
        .resideInAnyPackage(packages(used))
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAnyPackage(packages(users))
        .check(PRODUCT);
  }

  @Test
  void thereIsNoCycle() {
    slices().matching("org.jumpsweep.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theCoreKnowsNoEngine() {
    noClasses()
        .that()
        .resideInAnyPackage(packages("kernel theory estimate stats config text"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.spark..", "org.apache.hadoop..", "org.apache.parquet..", "scala..")
        .check(PRODUCT);
  }

  @Test
  void theKernelNeedsOnlyAGenerator() {
    classes()
        .that()
        .resideInAnyPackage(packages("kernel"))
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.jumpsweep.kernel", "java..", "org.apache.commons.rng..", "org.jspecify..")
        .check(PRODUCT);
  }

  /** Math's transcendental functions may differ in the last bit between JVMs and processors. */
  @Test
  void whatDecidesAResultUsesStrictMath() {
    for (String function : "exp expm1 log log10 log1p pow sin cos tan hypot cbrt".split(" ", -1)) {
      noClasses()
          .that()
          .resideInAnyPackage(packages("kernel theory estimate"))
          .should()
          .callMethodWhere(target(name(function)).and(target(owner(type(Math.class)))))
          .check(PRODUCT);
    }
  }
}
