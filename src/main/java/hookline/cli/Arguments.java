package hookline.cli;

import hookline.base.InputException;
import hookline.base.TextFiles;
import hookline.base.Words;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;

/** The words given to one command, read by its {@link Usage}. */
final class Arguments {
    /** The words do not fit the command, so its help may be of use. */
    static final class Misuse extends RuntimeException {
        private static final long serialVersionUID = 1;

        Misuse(String message) {
            super(message);
        }
    }

    private final CommandLine line;
    private final Operands operands;

    Arguments(Usage usage, List<String> words) {
        operands = usage.operands();
        Options options = new Options();
        usage.accepted().forEach(options::addOption);
        try {
            line = DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, respelt(words, options));
        } catch (UnrecognizedOptionException e) {
            throw new Misuse("Unknown option: " + Words.quoted(e.getOption()));
        } catch (MissingArgumentException e) {
            throw new Misuse(
                    name(e.getOption()) + " needs a value: " + e.getOption().getArgName());
        } catch (ParseException e) {
            throw new Misuse(String.valueOf(e.getMessage()));
        }
    }

    /** Puts "--json=true", "--json=false" and "-pidle=0", which the parser does not know, in forms that it does. */
    private static String[] respelt(List<String> words, Options options) {
        int end = words.contains("--") ? words.indexOf("--") : words.size();
        List<String> plain = new ArrayList<>();
        for (String word : words.subList(0, end)) {
            int equals = word.startsWith("-") ? word.indexOf('=') : -1;
            Option named = equals < 2 ? null : options.getOption(word.substring(0, equals));
            String value = word.substring(equals + 1);
            if (named != null && !named.hasArg()) {
                if (value.equalsIgnoreCase("true")) {
                    plain.add(name(named));
                } else if (!value.isEmpty() && !value.equalsIgnoreCase("false")) {
                    throw new Misuse(name(named) + " takes no value, but was given " + Words.quoted(value));
                }
            } else if (named == null && equals > 2 && options.hasShortOption(word.substring(1, 2))) {
                plain.add(word.substring(0, 2) + "=" + word.substring(2));
            } else {
                plain.add(word);
            }
        }
        plain.addAll(words.subList(end, words.size()));
        return plain.toArray(new String[0]);
    }

    private static String name(Option option) {
        return "--" + option.getLongOpt();
    }

    /** As many as the command takes. */
    List<String> operands() {
        List<String> given = line.getArgList();
        if (given.size() < operands.least()) {
            throw new Misuse(operands.label() + " is missing");
        }
        if (given.size() > operands.most()) {
            throw new Misuse("one " + operands.label() + " is taken, so " + Words.quoted(given.get(operands.most()))
                    + " is one word too many");
        }
        return given;
    }

    Misuse missing(Option option) {
        return new Misuse(name(option) + " " + option.getArgName() + " is missing");
    }

    boolean flag(Option option) {
        return line.hasOption(option);
    }

    /** The values of an option that may be repeated. */
    List<String> all(Option option) {
        return line.hasOption(option) ? List.of(line.getOptionValues(option)) : List.of();
    }

    /** The same, where one value may hold several with commas between them. */
    List<String> list(Option option) {
        return all(option).stream().flatMap(each -> Stream.of(each.split(","))).toList();
    }

    Optional<String> text(Option option) {
        List<String> values = all(option);
        if (values.size() > 1) {
            throw new Misuse(name(option) + " is given more than once");
        }
        return values.isEmpty() ? Optional.empty() : Optional.of(values.get(0));
    }

    <E extends Enum<E>> Optional<E> choice(Option option, Class<E> choices) {
        return text(option).map(text -> InputException.naming(name(option), () -> Words.choice(choices, text)));
    }

    Optional<Path> path(Option option) {
        return text(option).map(TextFiles::path);
    }

    Optional<Double> number(Option option) {
        return parsed(option, Double::valueOf, "a number");
    }

    Optional<Integer> integer(Option option) {
        return parsed(option, Integer::valueOf, "a whole number within range");
    }

    OptionalInt optionalInt(Option option) {
        return integer(option).map(OptionalInt::of).orElse(OptionalInt.empty());
    }

    Optional<Long> longInteger(Option option) {
        return parsed(option, Long::valueOf, "a whole number within range");
    }

    <T> Optional<T> parsed(Option option, Function<String, T> parse, String kind) {
        Optional<String> text = text(option);
        try {
            return text.map(parse);
        } catch (NumberFormatException e) {
            throw new Misuse(name(option) + ": " + Words.quoted(text.orElseThrow()) + " is not " + kind);
        }
    }
}
