package io.swarf.cli;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.swarf.Swarf;
import io.swarf.schema.Feature;
import io.swarf.schema.type.FeatureType;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The rules of docs/architecture.md. They are checked here because this module sees all the others. */
class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.swarf");

    private static final DescribedPredicate<JavaClass> OURS = resideInAPackage("io.swarf..");
    private static final DescribedPredicate<JavaClass> WORKER = resideInAPackage("io.swarf.*.worker..");
    private static final DescribedPredicate<JavaClass> STAGE = resideInAnyPackage(
                    "io.swarf.parser..", "io.swarf.aag..", "io.swarf.recognition..", "io.swarf.analysis..")
            .and(not(WORKER));
    private static final DescribedPredicate<JavaClass> CONNECTED = resideInAnyPackage(
                    "io.swarf.messaging..", "io.swarf.workbench..", "io.swarf.cli.pipeline..")
            .and(not(resideInAPackage("io.swarf.workbench.report..")))
            .or(WORKER);

    @Test
    void quarkusAndKafkaStayInTheWorkersAndTheirClients() {
        noClasses()
                .that(not(CONNECTED))
                .should()
                .dependOnClassesThat(resideInAnyPackage(
                                "io.quarkus..",
                                "io.smallrye..",
                                "jakarta..",
                                "org.eclipse.microprofile..",
                                "org.apache.kafka..",
                                "kafka..",
                                "io.swarf.messaging..")
                        .or(WORKER))
                .check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"parser", "aag", "recognition", "analysis", "workbench"})
    void noServiceDependsOnAnother(String service) {
        String own = "io.swarf." + service + "..";
        mayUseOnly(own, own, "io.swarf.kernel..", "io.swarf.schema..", "io.swarf.messaging..");
    }

    @Test
    void sharedModulesKnowNoService() {
        mayUseOnly("io.swarf.schema..", "io.swarf.schema..");
        mayUseOnly("io.swarf.kernel..", "io.swarf.kernel..", "io.swarf.schema..");
        mayUseOnly("io.swarf.messaging..", "io.swarf.messaging..", "io.swarf.schema..");
    }

    @Test
    void noCommandKnowsTheEntryPoint() {
        noClasses()
                .that(not(JavaClass.Predicates.belongToAnyOf(Main.class, Training.class)))
                .should()
                .dependOnClassesThat(JavaClass.Predicates.belongToAnyOf(Main.class))
                .check(CLASSES);
    }

    @Test
    void theRecognizersDoNotSeeEachOther() {
        String rule = "io.swarf.recognition.rule..";
        String graph = "io.swarf.recognition.graph..";
        noClasses()
                .that(resideInAPackage(rule))
                .should()
                .dependOnClassesThat(resideInAPackage(graph))
                .check(CLASSES);
        noClasses()
                .that(resideInAPackage(graph))
                .should()
                .dependOnClassesThat(resideInAPackage(rule))
                .check(CLASSES);
    }

    @Test
    void stagesReadNoClockChanceOrEnvironment() {
        Set<String> impure = Set.of(
                "System.currentTimeMillis",
                "System.nanoTime",
                "System.getenv",
                "System.getProperty",
                "Math.random",
                "Instant.now",
                "UUID.randomUUID",
                "ThreadLocalRandom.current");

        noClasses()
                .that(STAGE.or(resideInAPackage("io.swarf.kernel..")))
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "the answer varies",
                        call -> impure.contains(call.getTargetOwner().getSimpleName() + "." + call.getName())))
                .orShould()
                .callConstructor("java.util.Random")
                .orShould()
                .dependOnClassesThat(resideInAnyPackage("java.net..", "java.nio.file.."))
                .check(CLASSES);
    }

    @Test
    void onlyTheRecognizersNameAFeatureType() {
        noClasses()
                .that(not(resideInAnyPackage("io.swarf.recognition..", "io.swarf.schema.type..")))
                .should()
                .accessFieldWhere(DescribedPredicate.describe(
                        "it is a feature type",
                        access -> access.getTargetOwner().isEquivalentTo(FeatureType.class)))
                .check(CLASSES);
    }

    /** A line that reads a feature's type and tests a string tests that name, where it should ask for a trait. */
    @Test
    void nothingTestsATypesName() {
        Set<String> tests = Set.of("equals", "startsWith", "endsWith", "matches", "contains");
        List<JavaMethodCall> reads = Stream.of(Feature.class, FeatureType.class)
                .flatMap(owner -> CLASSES.get(owner).getMethodCallsToSelf().stream())
                .filter(call -> Set.of("getType", "publicName").contains(call.getName()))
                .filter(call -> !call.getOriginOwner().getPackageName().equals(FeatureType.class.getPackageName()))
                .toList();

        assertThat(reads).isNotEmpty().noneMatch(read -> {
            List<JavaMethodCall> line = read.getOrigin().getMethodCallsFromSelf().stream()
                    .filter(call -> call.getLineNumber() == read.getLineNumber())
                    .toList();
            boolean comparesTwo = line.stream()
                            .filter(call -> call.getName().equals(read.getName()))
                            .count()
                    > 1;
            return !comparesTwo
                    && line.stream()
                            .anyMatch(call -> call.getTargetOwner().isEquivalentTo(String.class)
                                    && tests.contains(call.getName()));
        });
    }

    @Test
    void theEntryPointShowsNoInternalType() {
        Stream<JavaClass> shown = CLASSES.get(Swarf.class).getCodeUnits().stream()
                .filter(method -> method.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(method -> method.getAllInvolvedRawTypes().stream());

        assertThat(shown.filter(OURS).map(JavaClass::getPackageName)).containsOnly("io.swarf", "io.swarf.schema");
    }

    @Test
    void everyPackageDeclaresNullness() {
        Set<String> generated = Set.of("io.swarf.schema", "io.swarf.schema.stage");

        assertThat(CLASSES.stream()
                        .map(JavaClass::getPackage)
                        .filter(each -> !generated.contains(each.getName()) && !each.isAnnotatedWith(NullMarked.class))
                        .distinct())
                .isEmpty();
    }

    private static void mayUseOnly(String user, String... allowed) {
        classes()
                .that(resideInAPackage(user))
                .should()
                .onlyDependOnClassesThat(resideInAnyPackage(allowed).or(not(OURS)))
                .check(CLASSES);
    }
}
