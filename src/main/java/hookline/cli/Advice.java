package hookline.cli;

import hookline.base.Remedy;

/** How each remedy is done on the command line. */
final class Advice {
    static final Remedy.Wording WORDING = remedy -> switch (remedy) {
        case CHOOSE_NOISE -> ", as with --noise circuit";
        case DERIVE_DETECTORS -> " with --derive-checks";
        case DROP_RANDOM_DETECTORS -> ", with \"hookline export FILE --mend-detectors -o MENDED.stim\"";
        case MEND_THEN_CONVERT -> ", with \"hookline export FILE --mend-detectors --as-checks -o OUT.hookline\"";
        case REORDER_CIRCUIT -> " with \"hookline schedule FILE.stim -o OUT.stim\"";
        case BUILD_DIAGRAM -> ", with \"hookline build\"";
        default -> "";
    };

    private Advice() {}
}
