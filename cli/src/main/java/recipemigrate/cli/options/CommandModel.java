package recipemigrate.cli.options;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The options as picocli sees them: for parsing, the help and shell completion. */
public final class CommandModel {
    private static final String NAME = "recipe-migrate";
    private static final Map<Option, String> HEADINGS = Map.of(
            Option.CHECK, "What to do",
            Option.MODE, "Targets",
            Option.SELECT, "What to look at",
            Option.FORMAT, "Output",
            Option.LIST_RULES, "Information");
    private static final String FOOTER = """

            @|bold Examples|@
              recipe-migrate my-recipe --dry-run        see what would change
              recipe-migrate my-recipe                  migrate in place
              recipe-migrate --check --format github    fail a CI job on the old API
              recipe-migrate --dry-run --format html --output review.html

            @|bold Exit status|@
              0  no error is left (--check: none was found)
              1  an error is left for you (--check: one was found)
              2  bad usage, or a file could not be read, parsed or written""";

    private CommandModel() {}

    public static String help(boolean colour) {
        CommandSpec spec = command();
        ArgGroupSpec.Builder group = null;
        for (Option option : Option.values()) {
            if (HEADINGS.containsKey(option)) {
                if (group != null) {
                    spec.addArgGroup(group.build());
                }
                group = ArgGroupSpec.builder().validate(false).heading("%n@|bold " + HEADINGS.get(option) + "|@%n");
            }
            Objects.requireNonNull(group).addArg(spec(option).build());
        }
        spec.addArgGroup(Objects.requireNonNull(group).build());
        spec.parser().separator(" ");
        spec.usageMessage()
                .header("Migrates Data Science Workspace recipes and notebooks off deprecated APIs.", "")
                .customSynopsis(NAME + " [PATH...] [--dry-run | --check] [OPTIONS]")
                .parameterListHeading("%n")
                .sortOptions(false)
                .width(100)
                .longOptionsMaxWidth(26)
                .footer(FOOTER.lines().toArray(String[]::new));
        return new CommandLine(spec).getUsageMessage(colour ? Ansi.ON : Ansi.OFF);
    }

    /** One script serves bash and zsh. */
    public static String completion(List<String> ruleIds) {
        CommandSpec spec = command();
        for (Option option : Option.values()) {
            OptionSpec.Builder builder = spec(option).paramLabel(option.name());
            if (option.isFile()) {
                builder.type(Path.class).auxiliaryTypes(Path.class);
            } else if (option.label().startsWith("RULE")) {
                builder.completionCandidates(ruleIds);
            } else if (!option.choices().isEmpty()) {
                builder.completionCandidates(option.choices());
            }
            spec.addOption(builder.build());
        }
        return AutoComplete.bash(NAME, new CommandLine(spec));
    }

    static Arguments parse(List<String> words, Path folder) {
        CommandSpec spec = command();
        for (Option option : Option.values()) {
            spec.addOption(spec(option).build());
        }
        CommandLine parser = new CommandLine(spec).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        try {
            ParseResult result = parser.parseArgs(words.toArray(String[]::new));
            Map<Option, List<String>> texts = new EnumMap<>(Option.class);
            for (Option option : Option.values()) {
                OptionSpec matched = result.matchedOption(option.flag());
                if (matched != null) {
                    texts.put(option, option.isSwitch() ? List.of("true") : matched.originalStringValues());
                }
            }
            return Arguments.of(texts, spec.positionalParameters().get(0).originalStringValues(), folder);
        } catch (UnmatchedArgumentException unknown) {
            String word = unknown.getUnmatched().get(0).split("=", 2)[0];
            List<String> flags = Stream.of(Option.values()).map(Option::flag).toList();
            throw new UsageException(
                    "unknown option '" + word + "'." + Suggestions.suggestion(word, flags) + " See --help.", unknown);
        } catch (ParameterException wrong) {
            throw new UsageException(wrong.getMessage() + ". See --help.", wrong);
        }
    }

    private static CommandSpec command() {
        return CommandSpec.create()
                .name(NAME)
                .addPositional(PositionalParamSpec.builder()
                        .paramLabel("PATH")
                        .type(String[].class)
                        .arity("0..*")
                        .description("Files or folders, migrated in place. Default: the current folder.")
                        .build());
    }

    private static OptionSpec.Builder spec(Option option) {
        OptionSpec.Builder builder = OptionSpec.builder(option.flags().toArray(String[]::new));
        builder.description(option.help());
        return option.isSwitch()
                ? builder.type(boolean.class).arity("0")
                : builder.type(option.isList() ? String[].class : String.class)
                        .arity("1")
                        .paramLabel(option.label());
    }
}
