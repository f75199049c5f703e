package recipemigrate.cli.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import recipemigrate.cli.baseline.Fingerprint;
import recipemigrate.cli.options.Folders;
import recipemigrate.rewriter.engine.Failure;
import recipemigrate.rewriter.engine.Location;
import recipemigrate.rewriter.engine.Report;
import recipemigrate.rewriter.files.Repository;
import recipemigrate.rewriter.rule.Severity;

/**
 * A finding that is left, or a failure, as code hosts want it: placed in a file's own lines, with a path from the top
 * of the repository.
 *
 * @param region null where only the line is known
 * @param report null for a failure
 */
record Annotation(
        String path,
        int line,
        @Nullable Location region,
        String message,
        String fingerprint,
        @Nullable Report report) {
    private static final String FAILURE = "failure";

    static Path base(Results results) {
        Path folder = results.folders().folder();
        return Repository.around(folder).orElse(folder);
    }

    static List<Annotation> all(Results results) {
        Builder builder = new Builder(base(results));
        List<Annotation> all = new ArrayList<>();
        for (Report report : results.left()) {
            String message = report.message()
                    + TextReport.advice(report).map(advice -> " " + advice).orElse("");
            all.add(builder.build(report.path(), results.place(report), message, report));
        }
        for (Failure failure : results.failures()) {
            all.add(builder.build(failure.path(), failure.location(), failure.message(), null));
        }
        return all;
    }

    String rule() {
        return report == null ? FAILURE : report.rule().id();
    }

    boolean isNote() {
        return report != null && report.rule().severity() == Severity.NOTE;
    }

    private static final class Builder {
        private final Path base;
        private final Map<Path, NotebookLines> notebooks = new HashMap<>();
        private final Map<Fingerprint, Integer> occurrences = new HashMap<>();

        Builder(Path base) {
            this.base = base;
        }

        Annotation build(Path file, @Nullable Location at, String message, @Nullable Report report) {
            String path = Folders.relative(base, file);
            Fingerprint fingerprint =
                    report == null ? new Fingerprint(path, FAILURE, "") : Fingerprint.of(report, base);
            String id = fingerprint.id(occurrences.merge(fingerprint, 1, Integer::sum));
            if (at == null || at.cell() == 0) {
                return new Annotation(path, at == null ? 1 : at.line(), at, message, id, report);
            }
            int line = notebooks.computeIfAbsent(file, NotebookLines::new).fileLine(at);
            return new Annotation(
                    path, line, null, "Cell " + at.cell() + ", line " + at.line() + ": " + message, id, report);
        }
    }
}
