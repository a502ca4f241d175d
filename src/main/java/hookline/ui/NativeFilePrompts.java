package hookline.ui;

import hookline.base.TextFiles;
import hookline.design.file.DesignFile;
import hookline.ui.commands.FilePrompts;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.stage.FileChooser;
import javafx.stage.Window;

/** The system's file dialogs. */
record NativeFilePrompts(Window owner) implements FilePrompts {
    @Override
    public Optional<Path> toOpen(Optional<Path> near) {
        FileChooser chooser = chooser("Open", near, DesignFile.EXTENSION);
        chooser.getExtensionFilters()
                .setAll(List.of(new FileChooser.ExtensionFilter(
                        "Designs, diagrams, circuits and error models",
                        "*.hookline",
                        "*.bgraph",
                        "*.dae",
                        "*.json",
                        "*.stim",
                        "*.dem")));
        return chosenIn(chooser);
    }

    @Override
    public Optional<Path> toOpenMap(Optional<Path> near) {
        FileChooser chooser = chooser("Load a Map of the Chip", near, "json");
        chooser.getExtensionFilters()
                .setAll(List.of(new FileChooser.ExtensionFilter("Maps and calibration tables", "*.json", "*.csv")));
        return chosenIn(chooser);
    }

    private Optional<Path> chosenIn(FileChooser chooser) {
        chooser.getExtensionFilters().add(new FileChooser.ExtensionFilter("All files", "*"));
        return Optional.ofNullable(chooser.showOpenDialog(owner)).map(File::toPath);
    }

    @Override
    public List<Path> toOpenSeveral(Optional<Path> near) {
        return Stream.ofNullable(
                        chooser("Choose Designs", near, DesignFile.EXTENSION).showOpenMultipleDialog(owner))
                .flatMap(List::stream)
                .map(File::toPath)
                .toList();
    }

    @Override
    public Optional<Path> toSave(String title, Optional<Path> near, String suggestedName) {
        FileChooser chooser = chooser(title, near, TextFiles.extension(Path.of(suggestedName)));
        chooser.setInitialFileName(suggestedName);
        return Optional.ofNullable(chooser.showSaveDialog(owner)).map(File::toPath);
    }

    private static FileChooser chooser(String title, Optional<Path> near, String extension) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters()
                .add(new FileChooser.ExtensionFilter("." + extension + " files", "*." + extension));
        Path folder = near.map(file -> file.toAbsolutePath().getParent())
                .filter(Files::isDirectory)
                .orElse(Path.of("").toAbsolutePath());
        chooser.setInitialDirectory(folder.toFile());
        return chooser;
    }
}
