package org.jumpsweep;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.junit.jupiter.api.Test;

/** The package rules of docs/architecture.md. */
class ArchitectureTest {
  private static final int MOST_FILES = 22;
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Cell.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(String names) {
    return Stream.of(names.split(" +", -1))
        .map(name -> "org.jumpsweep." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void thereIsNoCycle() {
    slices().matching("org.jumpsweep.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theCoreAndTheReportKnowNoEngine() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(
                "kernel algorithm sampler population probe theory estimate doubt stats config text report"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.spark..",
            "org.apache.hadoop..",
            "org.apache.parquet..",
            "scala..",
            "org.jumpsweep.store..")
        .check(PRODUCT);
  }

  @Test
  void noPackageIsACrowd() {
    assertThat(
            PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
                .collect(groupingBy(JavaClass::getPackageName, counting())))
        .allSatisfy((name, files) -> assertThat(files).as(name).isLessThanOrEqualTo(MOST_FILES));
  }

  @Test
  void noNameIsUsedTwice() {
    assertThat(
            PRODUCT.stream()
                .filter(
                    type -> !type.isAnonymousClass() && !type.getName().endsWith("package-info"))
                .collect(
                    groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())))
                .values()
                .stream()
                .filter(names -> names.size() > 1))
        .isEmpty();
  }

  /** The short constructor would turn any algorithm into Algorithm 1. */
  @Test
  void noCellLosesItsAlgorithm() {
    noClasses()
        .should()
        .callConstructor(
            Cell.class, int.class, int.class, int.class, double.class, double.class, Start.class)
        .check(PRODUCT);
  }

  /** Math's transcendental functions may differ in the last bit between JVMs and processors. */
  @Test
  void whatDecidesAResultUsesStrictMath() {
    for (String function : "exp expm1 log log10 log1p pow sin cos tan hypot cbrt".split(" ", -1)) {
      noClasses()
          .that()
          .resideInAnyPackage(
              packages("kernel algorithm sampler population probe theory estimate doubt"))
          .should()
          .callMethodWhere(target(name(function)).and(target(owner(type(Math.class)))))
          .check(PRODUCT);
    }
  }
}
