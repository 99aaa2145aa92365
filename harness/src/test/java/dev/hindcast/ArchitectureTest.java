package dev.hindcast;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Reports;
import dev.hindcast.series.Series;
import dev.hindcast.testing.Fixtures;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("dev.hindcast");
    private static final Pattern TABLE_ROW = Pattern.compile("(?m)^\\| `([a-z.]+)` \\|[^|]*\\|([^|]*)\\|$");

    @Test
    void packagesUseExactlyWhatTheArchitecturePageSays() {
        Map<String, Set<String>> documented = new TreeMap<>();
        TABLE_ROW
                .matcher(Fixtures.read(Fixtures.ROOT.resolve("docs/architecture.md")))
                .results()
                .forEach(row -> documented.put(
                        row.group(1),
                        Pattern.compile("`([a-z.]+)`")
                                .matcher(row.group(2))
                                .results()
                                .map(name -> name.group(1))
                                .collect(Collectors.toCollection(TreeSet::new))));

        Map<String, Set<String>> actual = new TreeMap<>();
        for (JavaClass type : CLASSES) {
            Set<String> used = actual.computeIfAbsent(stage(type), key -> new TreeSet<>());
            type.getDirectDependenciesFromSelf().stream()
                    .map(dependency -> dependency.getTargetClass().getBaseComponentType())
                    .filter(target -> target.getPackageName().startsWith("dev.hindcast")
                            && !stage(target).equals(stage(type)))
                    .forEach(target -> used.add(stage(target)));
        }
        assertThat(actual).isEqualTo(documented);
    }

    @Test
    void dataFlowsOneWay() {
        com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices()
                .matching("dev.hindcast.(*)..")
                .should()
                .beFreeOfCycles()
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

    /** Model families count as one stage, except for the one that runs programs. */
    private static String stage(JavaClass type) {
        String name = type.getPackageName().replaceFirst("^dev\\.hindcast\\.", "");
        return name.equals("dev.hindcast") || name.equals("model.external") ? name : name.replaceFirst("\\..*", "");
    }
}
