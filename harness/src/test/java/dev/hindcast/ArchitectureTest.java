package dev.hindcast;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.catalogue.DataCache;
import dev.hindcast.io.cursor.TableCursor;
import dev.hindcast.io.table.Rows;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Reports;
import dev.hindcast.series.Series;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.hindcast");

    /** A package may use those of the layers below it. */
    private static final List<Set<String>> LAYERS = List.of(
            Set.of("cli", "Hindcast"),
            Set.of("pipeline"),
            Set.of("hub", "report", "simulate"),
            Set.of("backtest"),
            Set.of("scenario"),
            Set.of("combine"),
            Set.of("score", "longrange", "store"),
            Set.of("result"),
            Set.of("model", "input"),
            Set.of("io"),
            Set.of("series"),
            Set.of("text", "parallel"),
            Set.of("numerics"));

    /** The exception of the supported API stays in {@code input}, but belongs to every layer. */
    @Test
    void eachPackageUsesOnlyTheLayersBelowIt() {
        Set<String> upward = new TreeSet<>();
        for (JavaClass type : CLASSES) {
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .filter(used -> used.getPackageName().startsWith("dev.hindcast")
                            && !used.isEquivalentTo(BadInputException.class))
                    .filter(used -> !stage(used).equals(stage(type)) && layer(used) <= layer(type))
                    .forEach(used -> upward.add(type.getName() + " uses " + used.getName()));
        }
        assertThat(upward).isEmpty();
    }

    private static String stage(JavaClass type) {
        return type.getPackageName().equals("dev.hindcast")
                ? "Hindcast"
                : type.getPackageName().split("\\.", -1)[2];
    }

    private static int layer(JavaClass type) {
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> LAYERS.get(layer).contains(stage(type)))
                .findFirst()
                .orElseThrow(() -> new AssertionError(stage(type) + " has no layer"));
    }

    @Test
    void onlyThePipelineKnowsOfHubs() {
        noClasses()
                .that()
                .resideOutsideOfPackages("dev.hindcast.hub..", "dev.hindcast.pipeline..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.hindcast.hub..")
                .check(CLASSES);
    }

    @Test
    void readingAScenarioOpensNoData() {
        noClasses()
                .that()
                .resideInAPackage("dev.hindcast.scenario..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(DataSet.class, DataCache.class, Series.class, TableCursor.class, Rows.Reading.class)
                .check(CLASSES);
    }

    /** The released enum has only days and weeks, so code that asked it would be wrong about any other step. */
    @Test
    void onlyTimeStepKnowsThePeriods() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(Quantity.class)
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Quantity.Period.class)
                .check(CLASSES);
    }

    @Test
    void modelsCannotReachTheFuture() {
        noClasses()
                .that()
                .resideInAPackage("dev.hindcast.model..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Series.class, Outcomes.class, Reports.class, DataSet.class)
                .check(CLASSES);
    }

    @Test
    void noResultDependsOnTheJvmsOwnElementaryFunctions() {
        Set<String> varying =
                Set.of("exp", "expm1", "log", "log10", "log1p", "pow", "sin", "cos", "tan", "tanh", "cbrt", "random");
        noClasses()
                .should()
                .callMethodWhere(describe(
                        "a Math function whose last bit may differ between JVMs",
                        call -> call.getTargetOwner().isEquivalentTo(Math.class) && varying.contains(call.getName())))
                .check(CLASSES);
    }
}
