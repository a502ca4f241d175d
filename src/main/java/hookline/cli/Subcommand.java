package hookline.cli;

import hookline.base.Words;
import java.util.Optional;

/** The commands, in the order of the help. A command's class is loaded only when it is asked for. */
enum Subcommand {
    NEW,
    ANALYZE,
    CONFIGURATIONS,
    EXPORT,
    SCHEDULE,
    BUILD,
    ADAPT,
    RATE,
    COMPOSE;

    static Optional<Subcommand> named(String word) {
        for (Subcommand command : values()) {
            if (command.toString().equals(word)) {
                return Optional.of(command);
            }
        }
        return Optional.empty();
    }

    Usage usage() {
        return switch (this) {
            case NEW -> NewCommand.USAGE;
            case ANALYZE -> AnalyzeCommand.USAGE;
            case CONFIGURATIONS -> ConfigurationsCommand.USAGE;
            case EXPORT -> ExportCommand.USAGE;
            case SCHEDULE -> ScheduleCommand.USAGE;
            case BUILD -> BuildCommand.USAGE;
            case ADAPT -> AdaptCommand.USAGE;
            case RATE -> RateCommand.USAGE;
            case COMPOSE -> ComposeCommand.USAGE;
        };
    }

    /** Gives the exit code. */
    int run(Arguments given, Console console) {
        return switch (this) {
            case NEW -> new NewCommand(given, console).run();
            case ANALYZE -> new AnalyzeCommand(given, console).run();
            case CONFIGURATIONS -> new ConfigurationsCommand(given, console).run();
            case EXPORT -> new ExportCommand(given, console).run();
            case SCHEDULE -> new ScheduleCommand(given, console).run();
            case BUILD -> new BuildCommand(given, console).run();
            case ADAPT -> new AdaptCommand(given, console).run();
            case RATE -> new RateCommand(given, console).run();
            case COMPOSE -> new ComposeCommand(given, console).run();
        };
    }

    @Override
    public String toString() {
        return Words.lowerCase(this);
    }
}
