package hookline.circuit.stim;

import com.carrotsearch.hppc.IntArrayList;
import hookline.base.Cancellation;
import hookline.base.InputException;
import hookline.base.Words;
import hookline.circuit.Circuit;
import hookline.circuit.Gate;
import hookline.circuit.Instruction;
import hookline.circuit.Operation;
import hookline.circuit.Target;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Reads a detector error model as a circuit with the same faults, so that one engine serves both. Each error becomes a
 * fixed outcome that flips with its probability, and each detector is the parity of the errors that name it.
 */
public final class ErrorModelReader {
    private sealed interface Item {}

    private record Repeat(int count, List<Item> body) implements Item {}

    private record Shift(int detectors, List<Double> coordinates) implements Item {}

    /** An error if it has a probability, and otherwise a declaration. */
    private record Mention(
            int line,
            String tag,
            OptionalDouble probability,
            List<Double> coordinates,
            IntArrayList detectors,
            IntArrayList observables,
            List<String> split)
            implements Item {}

    private final List<Operation> errors = new ArrayList<>();
    private final List<IntArrayList> errorsOfDetector = new ArrayList<>();
    private final Map<Integer, IntArrayList> errorsOfObservable = new TreeMap<>();
    private final Map<Integer, double[]> coordinates = new HashMap<>();
    private final Map<Integer, Instruction.Origin> detectorOrigins = new HashMap<>();
    private final Map<Integer, Instruction.Origin> observableOrigins = new HashMap<>();
    private long detectorShift;
    private double[] coordinateShift = new double[0];

    private ErrorModelReader() {}

    public static Circuit parse(String text) {
        Blocks<Item> blocks = new Blocks<>((start, count, body) -> new Repeat(count, body));
        Line.forEach(text, line -> {
            if (!blocks.accepts(line) && !line.name().isEmpty()) {
                blocks.add(item(line), 5 + line.targets().size());
            }
        });
        ErrorModelReader reader = new ErrorModelReader();
        reader.run(blocks.finish());
        return reader.circuit();
    }

    private static Item item(Line line) {
        List<Double> arguments = line.arguments();
        String name = line.name().toLowerCase(Locale.ROOT);
        return switch (name) {
            case "error" -> {
                if (arguments.size() != 1 || arguments.get(0) < 0 || arguments.get(0) > 1) {
                    throw new InputException("error takes one probability from 0 to 1");
                }
                yield mention(line, OptionalDouble.of(arguments.get(0)), "DL^");
            }
            case "detector" -> mention(line, OptionalDouble.empty(), "D");
            case "logical_observable" -> mention(line, OptionalDouble.empty(), "L");
            case "shift_detectors" -> {
                if (line.targets().size() != 1) {
                    throw new InputException("shift_detectors takes one number");
                }
                yield new Shift(Line.numberIn(line.targets().get(0), 0, 0, Limits.MOST_DETECTORS), arguments);
            }
            default ->
                throw new InputException(
                        "unknown instruction " + Words.quoted(line.name()).replace("\"", "")
                                + (Gate.named(name).isPresent()
                                        ? ". This looks like a circuit, whose file name must end in .stim"
                                        : ""));
        };
    }

    private static Mention mention(Line line, OptionalDouble probability, String allowed) {
        Mention mention = new Mention(
                line.number(),
                line.tag(),
                probability,
                line.arguments(),
                new IntArrayList(),
                new IntArrayList(0),
                line.targets().contains("^") ? line.targets() : List.of());
        for (String target : line.targets()) {
            char kind = Character.toUpperCase(target.charAt(0));
            if (allowed.indexOf(kind) < 0 || (kind == '^' && target.length() > 1)) {
                throw new InputException(line.name() + " cannot take the target " + Words.quoted(target));
            }
            if (kind == 'D') {
                mention.detectors().add(Line.numberIn(target, 1, 0, Limits.MOST_DETECTORS));
            } else if (kind == 'L') {
                mention.observables().add(Line.numberIn(target, 1, 0, Limits.LARGEST_OBSERVABLE));
            }
        }
        return mention;
    }

    private void run(List<Item> items) {
        Cancellation.check();
        for (Item item : items) {
            if (item instanceof Repeat repeat) {
                IntStream.range(0, repeat.count()).forEach(i -> run(repeat.body()));
            } else if (item instanceof Shift shift) {
                detectorShift += shift.detectors();
                coordinateShift = shifted(
                        shift.coordinates(),
                        Math.max(coordinateShift.length, shift.coordinates().size()));
            } else if (item instanceof Mention mention) {
                note(mention);
            }
        }
    }

    private double[] shifted(List<Double> by, int length) {
        double[] sum = Arrays.copyOf(coordinateShift, length);
        IntStream.range(0, by.size()).forEach(i -> sum[i] += by.get(i));
        return sum;
    }

    private void note(Mention mention) {
        List<IntArrayList> flipped = new ArrayList<>();
        for (int relative : mention.detectors().toArray()) {
            if (detectorShift + relative >= Limits.MOST_DETECTORS) {
                throw InputException.atLine(
                        mention.line(), "this is past the limit of " + Words.count(Limits.MOST_DETECTORS, "detector"));
            }
            int detector = (int) detectorShift + relative;
            while (errorsOfDetector.size() <= detector) {
                errorsOfDetector.add(new IntArrayList(0));
            }
            flipped.add(errorsOfDetector.get(detector));
            if (mention.probability().isEmpty()) {
                detectorOrigins.putIfAbsent(detector, originOf(mention));
                coordinates.putIfAbsent(
                        detector,
                        shifted(mention.coordinates(), mention.coordinates().size()));
            }
        }
        for (int observable : mention.observables().toArray()) {
            flipped.add(errorsOfObservable.computeIfAbsent(observable, key -> new IntArrayList()));
            if (mention.probability().isEmpty()) {
                observableOrigins.putIfAbsent(observable, originOf(mention));
            }
        }
        mention.probability().ifPresent(probability -> {
            flipped.forEach(list -> list.add(errors.size()));
            errors.add(new Instruction(originOf(mention), Gate.MPAD, new int[] {0}, probability));
        });
    }

    private Instruction.Origin originOf(Mention mention) {
        StringBuilder parts = new StringBuilder();
        for (String target : mention.split()) {
            char kind = Character.toUpperCase(target.charAt(0));
            parts.append(parts.isEmpty() ? "" : " ").append(kind);
            if (kind != '^') {
                parts.append(Line.numberIn(target, 1, 0, Integer.MAX_VALUE - 1) + (kind == 'D' ? detectorShift : 0));
            }
        }
        return new Instruction.Origin(mention.line(), mention.tag(), 1, parts.toString());
    }

    private Circuit circuit() {
        List<Operation> operations = new ArrayList<>(errors);
        for (int detector = 0; detector < errorsOfDetector.size(); detector++) {
            operations.add(new Instruction(
                    detectorOrigins.getOrDefault(detector, Instruction.Origin.NONE),
                    Gate.DETECTOR,
                    records(errorsOfDetector.get(detector)),
                    coordinates.getOrDefault(detector, new double[0])));
        }
        errorsOfObservable.forEach((observable, list) -> operations.add(new Instruction(
                observableOrigins.getOrDefault(observable, Instruction.Origin.NONE),
                Gate.OBSERVABLE_INCLUDE,
                records(list),
                observable.doubleValue())));
        return new Circuit(operations);
    }

    private int[] records(IntArrayList numbers) {
        return Arrays.stream(numbers.toArray())
                .map(error -> Target.record(errors.size() - error))
                .toArray();
    }
}
