package recipemigrate.rules.dataset.skim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import recipemigrate.rewriter.files.FileKind;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rewriter.syntax.skim.Skim;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rules.dataset.analysis.Connector;

/**
 * Shows from tokens alone that a survey would find nothing, so that a migrated recipe is not parsed on every commit.
 * Each finding needs an old name, or a call that may give a builder an old key or an id. No value is followed here, so
 * such a call counts in whichever file it stands. Where there is one, the survey decides.
 */
public final class CleanProject {
    private static final Set<FileKind> JVM = Set.of(FileKind.SCALA, FileKind.JAVA);
    private static final Set<FileKind> PYTHON = Set.of(FileKind.PYTHON, FileKind.NOTEBOOK);
    private static final Set<String> OLD_NAMES = Set.of(Connector.OLD_FORMAT, Connector.OLD_OBJECT);

    /** Skimming more files than this for each that names a connector takes longer than the survey. */
    private static final int SKIMS_WORTH_A_SURVEY = 200;

    private record Verdict(boolean clean) {}

    private CleanProject() {}

    public static boolean isProven(Project project) {
        return project.shared(Verdict.class, it -> new Verdict(isClean(it, JVM) && isClean(it, PYTHON)))
                .clean();
    }

    /** Names reach from one kind of file to the other, and no further. */
    private static boolean isClean(Project project, Set<FileKind> kinds) {
        List<Path> named = project.containing(kinds, Connector.TRIGGERS);
        if (!project.containing(kinds, OLD_NAMES).isEmpty() || !areClean(project, named)) {
            return false;
        }
        if (named.isEmpty()) {
            return true;
        }
        List<Path> others = new ArrayList<>();
        for (FileKind kind : kinds) {
            others.addAll(project.files(kind));
        }
        others.removeAll(new HashSet<>(named));
        others = project.containing(others, CleanFile.WORDS);
        return others.size() <= SKIMS_WORTH_A_SURVEY * named.size() && areClean(project, others);
    }

    private static boolean areClean(Project project, List<Path> files) {
        for (Path file : files) {
            Optional<Skim> skim = skim(project, file);
            if (skim.isEmpty() || !new CleanFile(skim.get()).isProven()) {
                return false;
            }
        }
        return true;
    }

    private static Optional<Skim> skim(Project project, Path file) {
        FileKind kind = FileKind.of(file);
        Optional<Source> source = kind == FileKind.NOTEBOOK ? Optional.empty() : project.textOnce(file);
        Language language =
                kind == FileKind.SCALA ? Language.SCALA : kind == FileKind.JAVA ? Language.JAVA : Language.PYTHON;
        return source.flatMap(it -> Skim.of(it, language));
    }
}
