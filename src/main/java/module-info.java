import org.jspecify.annotations.NullMarked;

/** Hookline. Only {@code hookline.api} is for other programs to use. */
@NullMarked
module hookline {
    requires java.xml;
    requires jdk.management;
    requires atlantafx.base;
    requires com.carrotsearch.hppc;
    requires com.fasterxml.jackson.databind;
    requires com.fasterxml.jackson.dataformat.csv;
    requires java.desktop;
    requires java.logging;
    requires javafx.controls;
    requires javafx.fxml;
    requires org.apache.commons.cli;
    requires org.controlsfx.controls;
    requires org.fxmisc.flowless;
    requires org.fxmisc.richtext;
    requires org.fxmisc.undo;
    requires org.jspecify;
    requires org.kordamp.ikonli.feather;
    requires org.kordamp.ikonli.javafx;
    requires org.ow2.sat4j.core;
    requires reactfx;

    exports hookline.api;

    opens hookline.ui to
            javafx.fxml;
    opens hookline.ui.findings to
            javafx.fxml;
}
