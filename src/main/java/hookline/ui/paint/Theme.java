package hookline.ui.paint;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import hookline.figure.Palette;
import java.util.stream.Stream;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.text.Font;

/** Gives the controls the same colours as the figures. */
public final class Theme {
    private static final String FONT_FAMILY = Stream.of("Inter", "Segoe UI", "Noto Sans", "Liberation Sans")
            .filter(Font.getFamilies()::contains)
            .findFirst()
            .orElse(Font.getDefault().getFamily());

    private Theme() {}

    static String fontFamily() {
        return FONT_FAMILY;
    }

    public static void use(Palette palette) {
        Application.setUserAgentStylesheet(
                (palette.equals(Palette.DARK) ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
    }

    /** Styles the root of a window or a dialog. */
    public static void style(Parent root, Palette palette) {
        root.getStylesheets()
                .setAll(requireNonNull(Theme.class.getResource("/hookline/ui/hookline.css"))
                        .toExternalForm());
        root.setStyle("-fx-font-family: '" + FONT_FAMILY + "';"
                + colour("brazen", palette.brazen())
                + colour("hazardous", palette.hazardous())
                + colour("configuration", palette.configuration())
                + colour("replaced", palette.replaced()));
    }

    private static String colour(String name, int argb) {
        return " -" + name + ": #" + Integer.toHexString(argb).substring(2) + ";";
    }
}
