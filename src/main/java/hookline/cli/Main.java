package hookline.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import hookline.base.InputException;
import hookline.base.Memory;
import hookline.base.TextFiles;
import hookline.base.Words;
import hookline.ui.Desktop;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The entry point. With no subcommand it opens the editor, and only then does it load JavaFX. */
public final class Main {
    static final int SUCCESS = 0;
    static final int TARGET_MISSED = 1;
    static final int UNUSABLE_INPUT = 2;
    static final int INTERNAL_ERROR = 3;

    private static final Usage EDITOR = new Usage(
            "Designs fault-tolerant surface-code circuits. With no command, opens the editor.",
            new Operands("FILE", "A design or Stim file to open. The default is a worked example.", 0, 1),
            List.of());

    private Main() {}

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        if (Boolean.getBoolean(Rehearsal.PROPERTY)) {
            Rehearsal.run();
            System.exit(SUCCESS);
        }
        StandardOutput out = new StandardOutput();
        Console console = new Console(new PrintWriter(out, true, UTF_8), new PrintWriter(System.err, true, UTF_8));
        int exit = run(arguments, console.out(), console.err());
        Optional<String> loss = out.loss();
        if (loss.isPresent()) {
            console.tell("standard output cannot be written: " + loss.get());
            exit = Math.max(exit, UNUSABLE_INPUT);
        }
        System.exit(exit);
    }

    static int run(String[] arguments, PrintWriter out, PrintWriter err) {
        Console console = new Console(out, err);
        List<String> words = List.of(arguments);
        Optional<Subcommand> command = words.isEmpty() ? Optional.empty() : Subcommand.named(words.get(0));
        String name = command.isEmpty() ? "hookline" : "hookline " + command.get();
        try {
            Usage usage = command.isEmpty() ? EDITOR : command.get().usage();
            if (command.isEmpty()) {
                refuseMistypedCommand(words);
            }
            Arguments given = new Arguments(usage, words.subList(command.isEmpty() ? 0 : 1, words.size()));
            if (given.flag(Usage.HELP)) {
                out.print(usage.help(name) + (command.isEmpty() ? commandTable() : ""));
                return SUCCESS;
            }
            if (given.flag(Usage.VERSION)) {
                out.println("Hookline "
                        + Objects.requireNonNullElse(
                                Main.class.getPackage().getImplementationVersion(), "(development build)"));
                return SUCCESS;
            }
            return command.isEmpty() ? openEditor(given) : command.get().run(given, console);
        } catch (Arguments.Misuse e) {
            console.tell(e.getMessage() + "\nTry \"" + name + " --help\".");
            return UNUSABLE_INPUT;
        } catch (InputException e) {
            console.tell(e.text(Advice.WORDING));
            return UNUSABLE_INPUT;
        } catch (OutOfMemoryError e) {
            console.tell("out of memory. " + Memory.here().advice());
            return UNUSABLE_INPUT;
        } catch (RuntimeException | Error e) {
            console.tell("internal error. Please report it, with the input and these lines.");
            e.printStackTrace(err);
            return INTERNAL_ERROR;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static void refuseMistypedCommand(List<String> words) {
        String first = words.isEmpty() ? "" : words.get(0);
        if (!first.isEmpty()
                && !first.startsWith("-")
                && !first.contains(".")
                && !Files.exists(TextFiles.path(first))) {
            throw new Arguments.Misuse(Words.quoted(first) + " is neither a file nor a command. The commands are "
                    + Words.some(List.of(Subcommand.values()), Integer.MAX_VALUE) + ".");
        }
    }

    private static String commandTable() {
        Map<String, String> rows = new LinkedHashMap<>();
        for (Subcommand command : Subcommand.values()) {
            rows.put(command.toString(), command.usage().summary());
        }
        return "\nCommands, each with a --help of its own:\n" + Usage.table(rows);
    }

    private static int openEditor(Arguments given) {
        Desktop.openEditor(given.operands().stream().findFirst().map(TextFiles::path));
        return SUCCESS;
    }
}
