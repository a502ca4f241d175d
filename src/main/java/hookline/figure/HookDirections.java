package hookline.figure;

import hookline.base.lattice.Corner;
import hookline.design.Check;
import hookline.design.Code;
import hookline.synthesis.orders.HookForecast;
import java.util.List;

/** A bar under each check's last two steps, where its hook lands, and arrowheads along the directions that would be brazen. */
public final class HookDirections {
    private HookDirections() {}

    static void drawBars(CodeDrawing drawing, Code code) {
        Pen pen = Pen.solid(drawing.palette().ink(), drawing.view().size(0.24, 2, 40))
                .faded(0.15);
        for (Check check : drawing.visible(code)) {
            List<Corner> corners = check.order().corners();
            if (corners.size() == 4) {
                double[] from = CodeDrawing.stepPlace(check.site(), corners.get(2));
                double[] to = CodeDrawing.stepPlace(check.site(), corners.get(3));
                drawing.path(pen, from[0], from[1], to[0], to[1]);
            }
        }
    }

    public static void drawForecast(CodeDrawing drawing, HookForecast forecast) {
        forecast.brazen()
                .forEach((site, directions) -> directions.forEach(direction -> {
                    for (int sign = -1; sign <= 1 && drawing.view().shows(site.x(), site.y()); sign += 2) {
                        double dx = direction == HookForecast.Direction.HORIZONTAL ? sign : 0;
                        double dy = sign - dx;
                        double x = site.x() + 0.28 * dx;
                        double y = site.y() + 0.28 * dy;
                        drawing.surface()
                                .fill(
                                        drawing.view()
                                                .pixels(
                                                        x + 0.08 * dy,
                                                        y + 0.08 * dx,
                                                        x + 0.15 * dx,
                                                        y + 0.15 * dy,
                                                        x - 0.08 * dy,
                                                        y - 0.08 * dx),
                                        drawing.palette().brazen());
                    }
                }));
    }
}
