package hookline.cli;

import hookline.app.Format;
import hookline.app.sources.Source;
import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.circuit.stim.StimText;
import hookline.design.Design;
import hookline.design.blocks.file.BlockFile;
import hookline.design.compiler.Compiled;
import hookline.design.file.DesignFile;
import java.nio.file.Path;

/** The file to which a command writes a design. Its ending chooses between the design itself and its circuit. */
record DesignOutput(Path file) {
    /** Refuses an ending that it cannot write, before any work is done. */
    DesignOutput {
        if (Format.named(file).filter(format -> format != Format.STIM).isPresent() || BlockFile.isOne(file)) {
            throw new InputException(file + ": the name must end in .hookline or .stim"
                    + (BlockFile.isOne(file) ? "" : "; \"hookline export\" writes the other formats"));
        }
    }

    boolean isStim() {
        return Format.named(file).isPresent();
    }

    void write(Source source) {
        source.drawn().ifPresentOrElse(this::write, () -> TextFiles.write(file, source.text()));
    }

    void write(Design design) {
        if (isStim()) {
            TextFiles.write(
                    file,
                    StimText.of(
                            Compiled.require(design, design.settings().noise()).circuit()));
        } else {
            DesignFile.write(design, file);
        }
    }
}
