package hookline.ui.paint;

import java.nio.IntBuffer;
import java.util.Arrays;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/** An image into which thin, smoothed lines are drawn pixel by pixel. Without a GPU that is far faster than a canvas. */
final class Hairlines {
    final ImageView image = new ImageView();

    private @Nullable PixelBuffer<IntBuffer> buffer;
    private int[] pixels = new int[0];
    private int width;
    private int height;
    private float density;
    private int paper;

    /** {@code pixelDensity} is the screen's pixels in one unit of layout. */
    void startFrame(double layoutWidth, double layoutHeight, double pixelDensity, int paperColour) {
        density = (float) pixelDensity;
        width = Math.max(1, (int) Math.ceil(layoutWidth * density));
        height = Math.max(1, (int) Math.ceil(layoutHeight * density));
        paper = paperColour;
        image.setVisible(false);
    }

    void draw(float[] ends, int[] colours, int count) {
        PixelBuffer<IntBuffer> target = buffer;
        if (target == null || target.getWidth() != width || target.getHeight() != height) {
            pixels = new int[width * height];
            target = new PixelBuffer<>(width, height, IntBuffer.wrap(pixels), PixelFormat.getIntArgbPreInstance());
            buffer = target;
            image.setImage(new WritableImage(target));
        }
        Arrays.fill(pixels, paper);
        for (int i = 0; i < count; i++) {
            float x1 = density * ends[4 * i];
            float y1 = density * ends[4 * i + 1];
            float x2 = density * ends[4 * i + 2];
            float y2 = density * ends[4 * i + 3];
            if (Math.abs(x2 - x1) >= Math.abs(y2 - y1)) {
                line(x1, y1, x2, y2, width, height, 1, width, colours[i]);
            } else {
                line(y1, x1, y2, x2, height, width, width, 1, colours[i]);
            }
        }
        target.updateBuffer(changed -> null);
        image.setFitWidth(width / density);
        image.setFitHeight(height / density);
        image.setVisible(true);
    }

    /** Steps along the longer axis a, and shares each step between the two nearest pixels on the other axis b. */
    private void line(
            float a1, float b1, float a2, float b2, int aSize, int bSize, int aStride, int bStride, int colour) {
        float slope = a1 == a2 ? 0 : (b2 - b1) / (a2 - a1);
        int first = Math.max(0, Math.round(Math.min(a1, a2)));
        int end = Math.min(aSize, Math.round(Math.max(a1, a2)));
        float alpha = Math.min(256, (colour >>> 24) * density);
        float b = b1 + slope * (first + 0.5f - a1) - 0.5f;
        for (int a = first; a < end; a++, b += slope) {
            int row = (int) b;
            if (b >= 0 && row < bSize - 1) {
                int far = (int) (alpha * (b - row));
                int at = a * aStride + row * bStride;
                pixels[at] = blend(pixels[at], colour, (int) alpha - far);
                pixels[at + bStride] = blend(pixels[at + bStride], colour, far);
            }
        }
    }

    private static int blend(int under, int over, int alpha) {
        int redBlue = ((over & 0xFF00FF) * alpha + (under & 0xFF00FF) * (256 - alpha) + 0x800080) >>> 8;
        int green = ((over & 0xFF00) * alpha + (under & 0xFF00) * (256 - alpha) + 0x8000) >>> 8;
        return 0xFF000000 | (redBlue & 0xFF00FF) | (green & 0xFF00);
    }
}
