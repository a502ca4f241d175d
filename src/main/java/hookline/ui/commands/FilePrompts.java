package hookline.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks the user for files. The system's own dialogs cannot open without a display, so tests answer in their place. */
public interface FilePrompts {
    Optional<Path> toOpen(Optional<Path> near);

    Optional<Path> toOpenMap(Optional<Path> near);

    List<Path> toOpenSeveral(Optional<Path> near);

    Optional<Path> toSave(String title, Optional<Path> near, String suggestedName);
}
