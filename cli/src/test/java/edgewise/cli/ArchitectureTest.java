package edgewise.cli;

import static com.tngtech.archunit.core.domain.JavaAccess.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.GeneralCodingRules.NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of docs/architecture.md. The command line's class path holds the whole product. */
class ArchitectureTest {
  private static final Pattern NOT_PRODUCT =
      Pattern.compile(
          ".*/(test|examples|benchmarks)/edgewise/.*|.*/edgewise/(examples|benchmarks)/.*");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .withImportOption(location -> !location.matches(NOT_PRODUCT))
          .importPackages("edgewise");

  @Test
  void importsPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInAnyPackage("edgewise..")
        .ensureAllClassesAreContainedInArchitecture()
        .layer("rational-core")
        .definedBy(
            "edgewise.number..",
            "edgewise.internal.exact..",
            "edgewise.internal.shared..",
            "edgewise.internal.work..")
        .layer("float-core")
        .definedBy("edgewise.internal.floating..")
        .layer("solver")
        .definedBy(
            JavaClass.Predicates.resideOutsideOfPackages(
                "edgewise.number..",
                "edgewise.internal.exact..",
                "edgewise.internal.shared..",
                "edgewise.internal.work..",
                "edgewise.internal.floating..",
                "edgewise.io..",
                "edgewise.checker..",
                "edgewise.cli.."))
        .layer("io")
        .definedBy("edgewise.io..")
        .layer("checker")
        .definedBy("edgewise.checker..")
        .layer("cli")
        .definedBy("edgewise.cli..")
        .whereLayer("rational-core")
        .mayNotAccessAnyLayer()
        .whereLayer("float-core")
        .mayOnlyAccessLayers("rational-core")
        .whereLayer("solver")
        .mayOnlyAccessLayers("rational-core", "float-core")
        .whereLayer("io")
        .mayOnlyAccessLayers("rational-core", "solver")
        .whereLayer("checker")
        .mayNotAccessAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theSolverUsesNoFunctionThatDiffersBetweenJavas() {
    noClasses()
        .that()
        .resideOutsideOfPackages("edgewise.io..", "edgewise.checker..", "edgewise.cli..")
        .should()
        .accessTargetWhere(
            target(owner(type(Math.class)))
                .and(target(nameMatching("exp.*|log.*|pow|cbrt|hypot|a?(sin|cos|tan).?"))))
        .check(PRODUCT);
  }

  @Test
  void theCommandLineLeavesTheMathematicsToTheCores() {
    noClasses()
        .that()
        .resideInAPackage("edgewise.cli..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "edgewise.internal.exact..",
            "edgewise.internal.shared..",
            "edgewise.internal.floating..")
        .check(PRODUCT);
  }

  @Test
  void theSharedLogicKnowsNoKernel() {
    noClasses()
        .that()
        .resideInAPackage("edgewise.internal.shared..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "edgewise.internal.exact.activeset..",
            "edgewise.internal.exact.cone..",
            "edgewise.internal.exact.sparse..")
        .check(PRODUCT);
  }

  @ParameterizedTest
  @CsvSource({
    "picocli.., edgewise.cli..",
    "org.tomlj.., edgewise.*.internal.problem",
    "org.jscience.., edgewise.checker.."
  })
  void aLibraryStaysInItsPlace(String library, String place) {
    noClasses()
        .that()
        .resideOutsideOfPackage(place)
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(PRODUCT);
  }

  @Test
  void theLibraryPrintsNothing() {
    NO_CLASSES_SHOULD_ACCESS_STANDARD_STREAMS.check(
        PRODUCT.that(JavaClass.Predicates.resideOutsideOfPackage("edgewise.cli..")));
  }

  @Test
  void everyPackageIsNullMarked() {
    assertThat(PRODUCT.stream().map(JavaClass::getPackage).distinct())
        .allMatch(each -> each.isAnnotatedWith(NullMarked.class));
  }

  @Test
  void thePublicApiShowsNoInternalType() {
    List<String> leaks = new ArrayList<>();
    for (JavaClass type : PRODUCT) {
      for (JavaMember member : type.getMembers()) {
        if (isApi(type)
            && isVisible(member)
            && member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal)) {
          leaks.add(member.getFullName());
        }
      }
    }
    assertThat(leaks).isEmpty();
  }

  private static boolean isApi(JavaClass type) {
    return !isInternal(type)
        && type.getModifiers().contains(JavaModifier.PUBLIC)
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static boolean isVisible(JavaMember member) {
    return member.getModifiers().contains(JavaModifier.PUBLIC)
        || member.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("edgewise\\.(.*\\.)?(internal|cli)(\\..*)?");
  }
}
