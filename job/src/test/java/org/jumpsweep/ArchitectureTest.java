package org.jumpsweep;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jumpsweep.analysis.fit.Fits;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;
import org.jumpsweep.kernel.Variant;
import org.jumpsweep.stats.Bend;
import org.jumpsweep.stats.Decay;
import org.jumpsweep.stats.Regression;
import org.jumpsweep.stats.SumFit;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Command;

/** The package rules of docs/architecture.md. */
class ArchitectureTest {

  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([a-z]+)` \\|[^|]*\\|([^|]*)\\|$");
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
  void aPackageUsesOnlyWhatItsRowAllows() throws IOException {
    Map<String, String> rows = new HashMap<>();
    ROW.matcher(Files.readString(Path.of("../docs/architecture.md")))
        .results()
        .forEach(row -> rows.put(row.group(1), row.group(2).strip()));
    assertThat(PRODUCT.stream().map(ArchitectureTest::row).distinct())
        .containsExactlyInAnyOrderElementsOf(rows.keySet());
    assertThat(
            PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.jumpsweep."))
                .filter(
                    use -> !isAllowed(row(use.getOriginClass()), row(use.getTargetClass()), rows))
                .map(Dependency::getDescription))
        .isEmpty();
  }

  private static String row(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }

  private static boolean isAllowed(String user, String used, Map<String, String> rows) {
    return user.equals(used)
        || rows.get(user).equals("all")
        || rows.get(user).contains("`" + used + "`");
  }

  @Test
  void fewPackagesKnowTheEngine() {
    noClasses()
        .that()
        .resideOutsideOfPackages(packages("store sweep analysis sql cli"))
        .or()
        .resideInAnyPackage(packages("sweep.ledger sweep.pilot sweep.plugin"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.apache.spark..", "org.apache.hadoop..", "org.apache.parquet..", "scala..")
        .check(PRODUCT);
  }

  /** A project that depends on jumpsweep gets no other library. */
  @Test
  void aRunNeedsOnlyAGenerator() {
    classes()
        .that()
        .resideInAnyPackage(packages("expression kernel algorithm"))
        .or()
        .resideInAPackage("org.jumpsweep.text")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.jumpsweep..", "java..", "org.apache.commons.rng..", "org.jspecify..")
        .check(PRODUCT);
  }

  /** However many calls lie between, the report may come by a fit only as a row of a table. */
  @Test
  void theReportFitsNothing() {
    assertThat(fittingInReport(type -> type.isEquivalentTo(Fits.class))).isEmpty();
    // Without that one way, the same search finds the sections that ask for a fit.
    assertThat(fittingInReport(type -> false)).anyMatch(name -> name.contains("BoundSection"));
  }

  private static List<String> fittingInReport(Predicate<JavaClass> isAllowed) {
    Deque<JavaCodeUnit> open = new ArrayDeque<>();
    Stream.of(Regression.class, Decay.class, Bend.class, SumFit.class)
        .forEach(result -> open.addAll(PRODUCT.get(result).getConstructors()));
    Set<JavaCodeUnit> fitting = new HashSet<>();
    while (!open.isEmpty()) {
      JavaCodeUnit unit = open.pop();
      if (!isAllowed.test(unit.getOwner()) && fitting.add(unit)) {
        unit.getAccessesToSelf().forEach(call -> open.add(call.getOrigin()));
        // A call may name the method that this one overrides. Only picocli runs a command.
        unit.getOwner().getAllMethods().stream()
            .filter(method -> !unit.getOwner().isAnnotatedWith(Command.class))
            .filter(method -> method.getName().equals(unit.getName()))
            .filter(method -> !method.getOwner().equals(unit.getOwner()))
            .forEach(open::add);
      }
    }
    return fitting.stream()
        .filter(unit -> unit.getOwner().getPackageName().startsWith("org.jumpsweep.report"))
        .map(JavaCodeUnit::getFullName)
        .toList();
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

  /**
   * The short ways to make a cell would turn any algorithm into Algorithm 1, or any function into
   * Jump.
   */
  @Test
  void noCellLosesItsAlgorithmOrFunction() {
    noClasses()
        .should()
        .callConstructor(
            Cell.class, int.class, int.class, int.class, double.class, double.class, Start.class)
        .orShould()
        .callConstructor(
            Cell.class,
            int.class,
            int.class,
            int.class,
            double.class,
            double.class,
            Start.class,
            Variant.class)
        .check(PRODUCT);
  }

  /** Math's transcendental functions may differ in the last bit between JVMs and processors. */
  @Test
  void whatDecidesAResultUsesStrictMath() {
    for (String function : "exp expm1 log log10 log1p pow sin cos tan hypot cbrt".split(" ", -1)) {
      noClasses()
          .that()
          .resideInAnyPackage(packages("kernel algorithm theory estimate stats.doubt"))
          .should()
          .callMethodWhere(target(name(function)).and(target(owner(type(Math.class)))))
          .check(PRODUCT);
    }
  }
}
