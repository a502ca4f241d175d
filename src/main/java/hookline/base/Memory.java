package hookline.base;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;

/**
 * What bounds this process's memory, in bytes, and so what can be done when it runs out.
 *
 * @param heap the most that Java may use now
 * @param machine what the machine, or the container, has
 * @param addressSpace see {@link AddressSpace#LIMIT}
 * @param variable the one from which the launcher in use takes Java's options
 */
public record Memory(long heap, long machine, long addressSpace, String variable) {
    public static Memory here() {
        return new Memory(
                Runtime.getRuntime().maxMemory(),
                ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize(),
                AddressSpace.LIMIT,
                System.getProperty("hookline.options", "JAVA_TOOL_OPTIONS"));
    }

    /** Names a larger heap only if Java can start with it, and if it is larger by enough to be worth a try. */
    public String advice() {
        long ofMachine = machine / 5 * 4;
        long ofAddressSpace = addressSpace / 2;
        long possible = Math.min(ofMachine, ofAddressSpace);
        String now = "Hookline may use " + (heap >> 20) + " MiB";
        if (possible > heap + heap / 4) {
            return now + ". Start it with " + variable + "=-Xmx" + (possible >> 20) + "m to give it more.";
        }
        String smaller = "try a smaller distance or fewer rounds.";
        return ofAddressSpace < ofMachine
                ? now + ", and \"ulimit -v " + (addressSpace >> 10)
                        + "\" leaves no room for more. Raise that limit, or " + smaller
                : now + ", and this machine has little more. Use a larger one, or " + smaller;
    }
}
