package hookline.figure;

/**
 * A parallel projection of the decoding graph, with time upwards.
 *
 * @param yaw the turn about the time axis, in radians
 * @param pitch how far it looks down, from 0 (the side) to a right angle (the top)
 * @param zoom 1 when the whole graph just fits
 */
public record Camera(double yaw, double pitch, double zoom, double panX, double panY) {
    public static final Camera OBLIQUE = new Camera(-0.45, 0.38, 1, 0, 0);
    public static final Camera TOP = new Camera(0, Math.PI / 2, 1, 0, 0);
    public static final Camera FRONT = new Camera(0, 0, 1, 0, 0);
    public static final Camera SIDE = new Camera(Math.PI / 2, 0, 1, 0, 0);

    public Camera turned(double byYaw, double byPitch) {
        return new Camera(
                yaw + byYaw, Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pitch + byPitch)), zoom, panX, panY);
    }

    public Camera panned(double dx, double dy) {
        return new Camera(yaw, pitch, zoom, panX + dx, panY + dy);
    }

    /** Zooms about a point, given in pixels from the middle of the view. */
    public Camera zoomed(double factor, double x, double y) {
        double applied = Math.max(0.3, Math.min(60, zoom * factor)) / zoom;
        return new Camera(yaw, pitch, zoom * applied, x + applied * (panX - x), y + applied * (panY - y));
    }

    public Camera fitted() {
        return new Camera(yaw, pitch, 1, 0, 0);
    }
}
