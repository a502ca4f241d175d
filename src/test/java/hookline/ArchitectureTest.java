package hookline;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import hookline.circuit.Gate;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> PIPELINE = List.of(
            "base", "circuit", "engine", "decoding", "design", "synthesis", "figure", "app", "api", "ui", "cli");
    /** Found by a class of its own, since the quick tier builds into another folder. */
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Gate.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void packagesHaveNoCycles() {
        slices().matching("hookline.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    /** So nothing after the annotated circuit knows of designs, and the engine knows of no front. */
    @Test
    void eachPackageUsesOnlyThoseBeforeIt() {
        assertThat(PRODUCT.stream()
                        .map(each -> each.getPackageName().split("\\.", -1)[1])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(PIPELINE);
        for (int i = 0; i + 1 < PIPELINE.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage("hookline." + PIPELINE.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(PIPELINE.stream()
                            .skip(i + 1)
                            .map(later -> "hookline." + later + "..")
                            .toArray(String[]::new))
                    .check(PRODUCT);
        }
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("hookline.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.controlsfx..")
                .check(PRODUCT);
    }
}
