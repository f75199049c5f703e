package recipemigrate.rewriter.engine;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.rule.Fix;
import recipemigrate.rewriter.text.Edit;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rewriter.text.Span;

/** A fix with all the findings that share it, and the reason if it is held back. */
final class Proposal {
    /** A sentence that may name another file. */
    record Hold(String opening, @Nullable Path file, String ending) {
        static Hold because(String sentence) {
            return new Hold(sentence, null, "");
        }

        static Hold at(String opening, Source source, Span span, String ending) {
            String cell = source.cell() == 0 ? "" : ":cell " + source.cell();
            return new Hold(opening, source.path(), cell + ":" + source.line(span.start()) + ending);
        }

        String seenFrom(Path folder) {
            if (file == null) {
                return opening + ending;
            }
            Path shown = Objects.equals(folder.getRoot(), file.getRoot()) ? folder.relativize(file) : file;
            return opening + shown.toString().replace(File.separatorChar, '/') + ending;
        }
    }

    private final Fix fix;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<Path, List<Edit>> edits = new TreeMap<>();
    private @Nullable Hold hold;

    Proposal(Fix fix) {
        this.fix = fix;
        for (Edit edit : fix.edits()) {
            edits.computeIfAbsent(edit.source().path(), path -> new ArrayList<>())
                    .add(edit);
        }
    }

    Fix fix() {
        return fix;
    }

    List<Finding> findings() {
        return findings;
    }

    Finding firstFinding() {
        return findings.get(0);
    }

    Map<Path, List<Edit>> editsByFile() {
        return edits;
    }

    /** The files that are edited or created. */
    List<Path> files() {
        List<Path> files = new ArrayList<>(edits.keySet());
        for (Fix.NewFile file : fix.newFiles()) {
            files.add(file.path());
        }
        return files;
    }

    Optional<Hold> hold() {
        return Optional.ofNullable(hold);
    }

    /** The first reason is the one that is told. */
    void holdBack(Hold reason) {
        hold = hold != null ? hold : reason;
    }
}
