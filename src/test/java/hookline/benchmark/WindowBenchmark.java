package hookline.benchmark;

import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Times the real editor by watching its pixels. Not part of the tests: it needs a 1600 by 1000 display to itself, with a
 * window manager. Run it as {@code java src/test/java/hookline/benchmark/WindowBenchmark.java ./hookline [FILE]}.
 */
public final class WindowBenchmark {
    /** The distance and its ladder, at the top of the findings. */
    private static final Rectangle ANSWER = new Rectangle(1225, 140, 360, 60);

    private static final int LAUNCHES = 5;
    private static final int EDITS = 12;

    private WindowBenchmark() {}

    public static void main(String[] command) throws Exception {
        Robot robot = new Robot();
        List<Long> launches = new ArrayList<>();
        List<Long> edits = new ArrayList<>();
        for (int launch = 0; launch < LAUNCHES; launch++) {
            ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
            builder.environment()
                    .put(
                            "XDG_CONFIG_HOME",
                            Files.createTempDirectory("hookline").toString());
            long start = System.nanoTime();
            Process editor = builder.start();
            launches.add(millisUntilStill(robot, start, 7));
            if (launch == 0) {
                // Swapping every order changes the distance, and so do undo and redo.
                press(robot, KeyEvent.VK_S);
                Thread.sleep(3000);
                for (int edit = 0; edit < EDITS; edit++) {
                    start = System.nanoTime();
                    press(
                            robot,
                            edit % 2 == 0
                                    ? new int[] {KeyEvent.VK_CONTROL, KeyEvent.VK_Z}
                                    : new int[] {KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_Z});
                    edits.add(millisUntilStill(robot, start, 1.5));
                }
            }
            editor.destroyForcibly().waitFor();
        }
        System.out.println("From launch to the first distance, in ms: " + summary(launches));
        System.out.println("From an edit to the repainted answer, in ms: " + summary(edits));
    }

    private static String summary(List<Long> times) {
        return "median " + times.stream().sorted().toList().get(times.size() / 2) + " of " + times;
    }

    private static void press(Robot robot, int... keys) {
        Arrays.stream(keys).forEach(robot::keyPress);
        Arrays.stream(keys).forEach(robot::keyRelease);
    }

    /** When the answer changed for the last time, within some seconds. */
    private static long millisUntilStill(Robot robot, long start, double seconds) throws InterruptedException {
        int[] before = pixels(robot);
        long changed = start;
        while (System.nanoTime() - start < seconds * 1e9) {
            int[] now = pixels(robot);
            changed = Arrays.equals(now, before) ? changed : System.nanoTime();
            before = now;
            Thread.sleep(10);
        }
        if (changed == start) {
            throw new IllegalStateException("the answer never changed");
        }
        return (changed - start) / 1_000_000;
    }

    private static int[] pixels(Robot robot) {
        return robot.createScreenCapture(ANSWER).getRGB(0, 0, ANSWER.width, ANSWER.height, null, 0, ANSWER.width);
    }
}
