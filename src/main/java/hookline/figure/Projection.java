package hookline.figure;

import hookline.base.lattice.Box;

/** A camera applied to one box in space and time, on a surface of one size. */
final class Projection {
    /** Rounds are drawn this many lattice units apart. */
    private static final double ROUND_HEIGHT = 1.25;

    private static final double MARGIN = 18;

    private final double cosYaw;
    private final double sinYaw;
    private final double cosPitch;
    private final double sinPitch;
    private final double middleX;
    private final double middleY;
    private final double middleTime;
    private final double radius;
    private final double scale;
    private final double originX;
    private final double originY;

    Projection(Camera camera, Box box, int firstRound, int lastRound, double width, double height) {
        cosYaw = Math.cos(camera.yaw());
        sinYaw = Math.sin(camera.yaw());
        cosPitch = Math.cos(camera.pitch());
        sinPitch = Math.sin(camera.pitch());
        middleX = (box.left() + box.right()) / 2.0;
        middleY = (box.top() + box.bottom()) / 2.0;
        middleTime = (firstRound + lastRound) / 2.0;
        // The scale does not depend on the yaw, so that the graph does not breathe as it turns.
        double across = Math.hypot(box.width() + 0.4, box.height() + 0.4);
        double tall = ROUND_HEIGHT * (lastRound - firstRound);
        radius = Math.hypot(across, tall) / 2;
        double seen = tall * Math.abs(cosPitch) + across * Math.abs(sinPitch);
        scale = camera.zoom()
                * Math.max(0.01, Math.min((width - MARGIN) / across, (height - 2 * MARGIN) / Math.max(1, seen)));
        originX = width / 2 + camera.panX();
        originY = height / 2 + camera.panY();
    }

    double scale() {
        return scale;
    }

    double x(double x, double y) {
        return originX + scale * ((x - middleX) * cosYaw - (y - middleY) * sinYaw);
    }

    double y(double x, double y, double time) {
        return originY + scale * (forward(x, y) * sinPitch - ROUND_HEIGHT * (time - middleTime) * cosPitch);
    }

    /** Points, as x, y and time in turn, in pixels. */
    double[] pixels(double... points) {
        double[] pixels = new double[points.length / 3 * 2];
        for (int i = 0; i < points.length / 3; i++) {
            pixels[2 * i] = x(points[3 * i], points[3 * i + 1]);
            pixels[2 * i + 1] = y(points[3 * i], points[3 * i + 1], points[3 * i + 2]);
        }
        return pixels;
    }

    /** The corners of a rectangle that stands on a line of the lattice, from one time to another. */
    double[] wall(double x1, double y1, double x2, double y2, double start, double end) {
        return pixels(x1, y1, start, x2, y2, start, x2, y2, end, x1, y1, end);
    }

    /** The corners of a rectangle that lies flat at one time. */
    double[] floor(double left, double top, double right, double bottom, double time) {
        return pixels(left, top, time, right, top, time, right, bottom, time, left, bottom, time);
    }

    /** From 0 at the back to 1 at the front. */
    double nearness(double x, double y, double time) {
        return Math.max(
                0, Math.min(1, 0.5 + 0.7 * towardsViewer(x - middleX, y - middleY, time - middleTime) / radius));
    }

    /** How much nearer a step brings a point. */
    double towardsViewer(double dx, double dy, double rounds) {
        return (dx * sinYaw + dy * cosYaw) * cosPitch + ROUND_HEIGHT * rounds * sinPitch;
    }

    private double forward(double x, double y) {
        return (x - middleX) * sinYaw + (y - middleY) * cosYaw;
    }
}
