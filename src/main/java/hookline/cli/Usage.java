package hookline.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.cli.Option;

/** What a command accepts, and its help. */
record Usage(String summary, Operands operands, List<Option> options) {
    static final Option HELP = option("-h --help", "Show this help and exit.");
    static final Option VERSION = option("-V --version", "Print the version and exit.");

    private static final int PAGE_WIDTH = 100;

    /** From its spellings and the name of its value, if it has one: "--json", or "-o --output FILE". */
    static Option option(String form, String meaning) {
        Option.Builder option = Option.builder().desc(meaning);
        for (String word : form.split(" ", -1)) {
            if (word.startsWith("--")) {
                option.longOpt(word.substring(2));
            } else if (word.startsWith("-")) {
                option.option(word.substring(1));
            } else {
                option.hasArg().argName(word);
            }
        }
        return option.get();
    }

    Usage with(List<Option> more) {
        List<Option> all = new ArrayList<>(options);
        all.addAll(more);
        return new Usage(summary, operands, all);
    }

    /** Its own options, and those that every command takes. */
    List<Option> accepted() {
        return with(List.of(HELP, VERSION)).options;
    }

    String help(String command) {
        Map<String, String> rows = new LinkedHashMap<>(Map.of(operands.label(), operands.meaning()));
        for (Option option : accepted()) {
            String shortName = option.getOpt() == null ? "    " : "-" + option.getOpt() + ", ";
            String value = option.hasArg() ? " " + option.getArgName() : "";
            rows.put(shortName + "--" + option.getLongOpt() + value, option.getDescription());
        }
        return "Usage: " + command + " " + operands.synopsis() + " [OPTIONS]\n" + summary + "\n\n" + table(rows);
    }

    /** Two columns, of which the second wraps. */
    static String table(Map<String, String> rows) {
        int indent = 4 + rows.keySet().stream().mapToInt(String::length).max().orElse(0);
        StringBuilder table = new StringBuilder();
        rows.forEach((name, meaning) -> {
            String line = "  " + name + " ".repeat(indent - name.length() - 3);
            for (String word : meaning.split(" ", -1)) {
                if (line.length() + word.length() >= PAGE_WIDTH) {
                    table.append(line).append('\n');
                    line = " ".repeat(indent - 1);
                }
                line += " " + word;
            }
            table.append(line).append('\n');
        });
        return table.toString();
    }
}
