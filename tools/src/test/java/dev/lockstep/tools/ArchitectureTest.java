package dev.lockstep.tools;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import dev.lockstep.node.Protocol;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.lockstep");

  private static final String[] JDK = {"java..", "javax..", "org.jspecify.."};
  private static final String[] TLC = {"tlc2..", "tla2sany..", "util..", "pcal.."};
  private static final String[] TRACE_ADAPTER = ours("io", "value", "trace", "format", "replay");
  private static final String[] REFERENCE = ours("reference");

  private static String[] ours(String... names) {
    return Arrays.stream(names).map(name -> "dev.lockstep." + name + "..").toArray(String[]::new);
  }

  private static void onlyUses(String[] packages, String[]... others) {
    String[] allowed =
        Stream.concat(Stream.of(packages, JDK), Stream.of(others))
            .flatMap(Stream::of)
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAnyPackage(packages)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(ALL);
  }

  private static void onlyUsedBy(String[] used, String... users) {
    noClasses()
        .that()
        .resideOutsideOfPackages(users)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(ALL);
  }

  @Test
  void theTraceAdapterNeedsOnlyJackson() {
    onlyUses(TRACE_ADAPTER, new String[] {"com.fasterxml.jackson.."});
  }

  @Test
  void theReferenceNeedsOnlyTheJdk() {
    onlyUses(REFERENCE);
  }

  @Test
  void theNodeSpiShowsNoTla() {
    onlyUses(ours("node"));
  }

  @Test
  void onlyTheToolsUseTheToolsLibraries() {
    onlyUsedBy(new String[] {"dev.lockstep.tools..", "picocli..", "me.tongfei.."}, ours("tools"));
  }

  @Test
  void onePackageTouchesTlc() {
    onlyUsedBy(TLC, ours("tools.tlc"));
  }

  @Test
  void theCachesHaveOneDoor() {
    assertThat(
            ALL.stream()
                .filter(type -> type.getPackageName().endsWith(".tlc.internal.cache"))
                .filter(type -> type.isTopLevelClass())
                .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::getSimpleName))
        .containsExactlyInAnyOrder("Cache", "Caches");
    onlyUses(ours("tools.tlc.internal.cache"), ours("tools.tlc.internal.spec", "io"), TLC);
  }

  @Test
  void theHarnessCannotAskTheReferenceWhatToExpect() {
    onlyUsedBy(REFERENCE, ours("reference", "conformance.reference", "tools"));
  }

  @Test
  void internalPackagesStayInternal() {
    onlyUsedBy(ours("io.internal"), TRACE_ADAPTER);
    onlyUsedBy(ours("process.internal"), ours("process", "conformance", "tools"));
    onlyUsedBy(ours("conformance.internal.search"), ours("conformance", "tools"));
    onlyUsedBy(ours("conformance.internal.script"), ours("conformance", "recorder", "tools"));
    onlyUsedBy(
        ours(
            "conformance.internal.run",
            "conformance.internal.play",
            "conformance.internal.judge",
            "conformance.internal.child"),
        ours("conformance"));
    // A mutant is the reference with one of its rule objects swapped.
    onlyUsedBy(ours("reference.internal"), ours("reference", "conformance.reference"));
    ALL.stream()
        .map(JavaClass::getPackageName)
        .filter(name -> name.contains(".internal"))
        .map(name -> name.substring("dev.lockstep.".length(), name.indexOf(".internal")))
        .filter(owner -> !Set.of("io", "process", "reference", "conformance").contains(owner))
        .distinct()
        .forEach(owner -> onlyUsedBy(ours(owner + ".internal"), ours(owner)));
  }

  @Test
  void eachLayerOfTheHarnessUsesOnlyThoseAfterIt() {
    List<String> layers = List.of("run", "search", "play", "judge", "script");
    for (int i = 0; i < layers.size(); i++) {
      onlyUsedBy(
          ours("conformance.internal." + layers.get(i)),
          Stream.concat(
                  Stream.of(
                      "dev.lockstep.conformance",
                      "dev.lockstep.recorder..",
                      "dev.lockstep.tools.."),
                  layers.stream()
                      .limit(i + 1L)
                      .map(layer -> "dev.lockstep.conformance.internal." + layer))
              .toArray(String[]::new));
    }
    onlyUsedBy(
        ours("conformance.internal.child"),
        ours("conformance.internal.run", "conformance.internal.child"));
    noClasses()
        .that()
        .resideInAPackage("..conformance.internal..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.lockstep.conformance")
        .check(ALL);
    classes()
        .that()
        .resideInAPackage("dev.lockstep.conformance")
        .and()
        .areTopLevelClasses()
        .and()
        .doNotHaveSimpleName("package-info")
        .should()
        .bePublic()
        .check(ALL);
  }

  @Test
  void onlyTheReferencesAndTheirMutantsNameAProtocol() {
    classes()
        .that()
        .resideOutsideOfPackages(ours("reference", "conformance.reference"))
        .and()
        .doNotBelongToAnyOf(Protocol.class)
        .should(new NamesNoProtocol())
        .check(ALL);
  }

  @Test
  void theRuleOnNamesSeesBothConstantsAndStrings() {
    JavaClasses naming = new ClassFileImporter().importClasses(ByConstant.class, ByString.class);
    assertThat(
            classes()
                .should(new NamesNoProtocol())
                .evaluate(naming)
                .getFailureReport()
                .getDetails())
        .hasSize(2);
  }

  private record ByConstant(Protocol protocol) {
    boolean votes() {
      return protocol == Protocol.ALEPH;
    }
  }

  private record ByString(String protocol) {
    boolean votes() {
      return protocol.equals("aleph");
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().assignedFrom(new WithTheirInternals()).should().beFreeOfCycles().check(ALL);
  }

  @Test
  void thereIsNoStaticMutableState() {
    fields()
        .that()
        .areStatic()
        .and()
        .doNotHaveModifier(JavaModifier.SYNTHETIC)
        .should()
        .beFinal()
        .check(ALL);
  }

  @Test
  void packagesAreNamedForTheDomainAndNullMarked() {
    noClasses().should().resideInAnyPackage("..util..", "..utils..", "..common..").check(ALL);
    assertThat(
            ALL.stream()
                .map(JavaClass::getPackage)
                .filter(owner -> !owner.isAnnotatedWith("org.jspecify.annotations.NullMarked"))
                .map(JavaPackage::getName)
                .distinct())
        .as("packages without @NullMarked")
        .isEmpty();
  }

  /** A package and its own {@code internal} are one unit; packages below that are units too. */
  private static final class WithTheirInternals implements SliceAssignment {
    @Override
    public SliceIdentifier getIdentifierOf(JavaClass type) {
      String name = type.getPackageName();
      return name.startsWith("dev.lockstep")
          ? SliceIdentifier.of(name.replaceFirst("\\.internal$", ""))
          : SliceIdentifier.ignore();
    }

    @Override
    public String getDescription() {
      return "packages";
    }
  }
}
