package recipemigrate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import recipemigrate.cli.baseline.Baseline;
import recipemigrate.cli.options.Action;
import recipemigrate.cli.options.Folders;
import recipemigrate.cli.options.Format;
import recipemigrate.cli.options.RunOptions;
import recipemigrate.cli.report.GithubReport;
import recipemigrate.cli.report.GitlabReport;
import recipemigrate.cli.report.HtmlReport;
import recipemigrate.cli.report.JsonReport;
import recipemigrate.cli.report.JunitReport;
import recipemigrate.cli.report.Results;
import recipemigrate.cli.report.SarifReport;
import recipemigrate.cli.report.Summary;
import recipemigrate.cli.report.TerminalDiff;
import recipemigrate.cli.report.TextReport;
import recipemigrate.cli.terminal.Output;
import recipemigrate.cli.terminal.Printable;
import recipemigrate.cli.terminal.Terminal;
import recipemigrate.rewriter.diff.Patch;

/** Sends each part of a run's results to its stream or file. */
final class Reporter {
    private final RunOptions options;
    private final Terminal terminal;
    private final Folders folders;

    /** Fails now if the report cannot be saved, rather than after the files have changed. */
    Reporter(RunOptions options, Terminal terminal, Folders folders) {
        this.options = options;
        this.terminal = terminal;
        this.folders = folders;
        if (options.output().isPresent()) {
            file(options.output().get()).checkWritable();
        }
    }

    void report(Results results) {
        if (options.newBaseline().isPresent()) {
            writeBaseline(results, options.newBaseline().get());
            if (options.format() == Format.TEXT) {
                return;
            }
        }
        if (options.output().isPresent()) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Output buffer = new Output(bytes, false);
            printReport(results, buffer);
            buffer.flush();
            printText(results, terminal.err());
            file(options.output().get()).write(bytes.toByteArray());
            return;
        }
        printReport(results, terminal.out());
        terminal.out().flush();
        if (options.format() == Format.TEXT && options.action() == Action.DRY_RUN) {
            printText(results, terminal.err());
        } else if (options.format() != Format.TEXT && options.newBaseline().isEmpty()) {
            new TextReport(results, terminal.err()).printFailures(options.verbose());
        }
    }

    private void printReport(Results results, Output out) {
        switch (options.format()) {
            case TEXT -> {
                if (options.action() == Action.DRY_RUN) {
                    printDiff(results, out);
                } else {
                    printText(results, out);
                }
            }
            case JSON -> out.print(JsonReport.of(results));
            case SARIF -> out.print(SarifReport.of(results));
            case GITHUB -> out.print(GithubReport.of(results));
            case GITLAB -> out.print(GitlabReport.of(results));
            case JUNIT -> out.print(JunitReport.of(results));
            case HTML -> out.print(HtmlReport.of(results));
        }
    }

    private void printDiff(Results results, Output out) {
        if (out.isTerminal() || out.hasColour()) {
            TerminalDiff.print(results, out);
            return;
        }
        try {
            Patch.write(results.changes(), folders.folder(), out);
        } catch (IOException outputThrowsNone) {
            throw new UncheckedIOException(outputThrowsNone);
        }
    }

    /** Failures always go to standard error, and into a saved report as well. */
    private void printText(Results results, Output out) {
        new TextReport(results, out).printFindings(options);
        out.flush();
        Output errors = out.equals(terminal.out()) ? terminal.err() : out;
        new TextReport(results, errors).printFailures(options.verbose());
        errors.flush();
        if (!options.quiet()) {
            new Summary(results).print(out);
        }
    }

    private void writeBaseline(Results results, Path path) {
        Baseline baseline = new Baseline(path);
        results.reports().forEach(baseline::add);
        new TextReport(results, terminal.err()).printFailures(options.verbose());
        file(path).write(baseline.toJson().getBytes(UTF_8));
        if (!options.quiet()) {
            terminal.err()
                    .println("Recorded " + Summary.count(results.reports().size(), "finding") + " in "
                            + Printable.of(folders.show(path)) + ".");
        }
    }

    private SavedFile file(Path path) {
        return new SavedFile(path, folders.show(path));
    }
}
