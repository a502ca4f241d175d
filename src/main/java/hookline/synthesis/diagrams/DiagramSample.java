package hookline.synthesis.diagrams;

import hookline.design.Design;
import hookline.design.blocks.Blueprint;
import hookline.design.blocks.file.BlockFile;
import hookline.design.blocks.file.BlockGraphText;
import hookline.design.file.Sample;
import java.util.List;
import java.util.Optional;

/** The block diagrams that ship with Hookline. */
public record DiagramSample(String fileName, String description) {
    public static final List<DiagramSample> ALL = List.of(
            new DiagramSample("cnot", "A ZZ and an XX measurement with a helper patch, as six cubes."),
            new DiagramSample("cz", "The CNOT's blocks, with a Hadamard on the pipe to the second patch."),
            new DiagramSample(
                    "steane",
                    "One qubit goes into the Steane code: it is copied to three patches, and the three X checks are measured."),
            new DiagramSample(
                    "s", "A Y cube prepares a helper patch, which is merged with the qubit by ZZ and read out in X."));

    public BlockFile read() {
        return BlockGraphText.parse(fileName, Sample.text(fileName + "." + BlockFile.EXTENSION));
    }

    /** Laid out, with orders that need not reach the distance yet. */
    public Design at(int distance) {
        BlockFile file = read();
        return Building.relaid(
                Design.empty().describedAs(file.name(), description),
                new Blueprint(file.diagram(), distance, Optional.empty()));
    }
}
