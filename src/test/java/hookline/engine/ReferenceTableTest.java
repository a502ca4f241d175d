package hookline.engine;

import static org.assertj.core.api.Assertions.assertThat;

import hookline.base.Words;
import hookline.circuit.FaultSet;
import hookline.engine.hooks.Hook;
import hookline.fixtures.Designs;
import hookline.fixtures.Shared;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ReferenceTableTest {
    @Test
    void templatesReproduceEveryRow() {
        List<Map<String, String>> rows = Shared.table("reference/hooks.tsv");
        assertThat(rows).isNotEmpty();
        for (Map<String, String> row : rows) {
            Analysis analysis =
                    Designs.analyze(Designs.named(row.get("circuit")), Words.choice(FaultSet.class, row.get("subset")));
            Map<String, String> found = new HashMap<>(row);
            found.put("detectors", "" + analysis.program().detectorCount());
            found.put("observables", "" + analysis.program().observableCount());
            found.put("distance", "" + analysis.distance());
            found.put("subsetDistance", "" + analysis.subset().distance());
            found.put("hooks", "" + analysis.hooks().all().size());
            found.put("hazardous", "" + analysis.hooks().count(Hook::isHazardous));
            found.put("brazen", "" + analysis.hooks().count(Hook::isBrazen));
            found.put(
                    "minimalConfigurations", "" + analysis.full().minimalCount().orElseThrow());
            assertThat(found).isEqualTo(row);
        }
    }
}
