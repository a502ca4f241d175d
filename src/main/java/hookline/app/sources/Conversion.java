package hookline.app.sources;

import hookline.design.Design;
import java.util.List;

/**
 * A circuit, turned into a design.
 *
 * @param changes a sentence for each way in which the design's circuit departs from the file's, the gates first
 */
public record Conversion(Design design, List<String> changes) {}
