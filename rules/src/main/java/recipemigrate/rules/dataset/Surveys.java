package recipemigrate.rules.dataset;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.files.FileGroups;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rules.dataset.analysis.Survey;

/** Surveys files side by side, and those that are tied together once. Only the findings are kept, so the trees can be let go. */
final class Surveys {
    private static final int BATCH = 8;

    /** The most files that a survey opens side by side with others. */
    private static final int NARROW = 200;

    private static final class TooWide extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** What came of one survey. A fault is kept until one of its files is asked about, so that it costs only those. */
    record Result(
            SortedSet<Path> files,
            List<Finding> findings,
            @Nullable Throwable fault) {}

    private final Project project;
    private final Function<Survey, List<Finding>> find;
    private final Set<Path> covered = ConcurrentHashMap.newKeySet();

    private Surveys(Project project, Function<Survey, List<Finding>> find) {
        this.project = project;
        this.find = find;
    }

    /** No two of the results share a file. */
    static List<Result> from(List<Path> files, Project project, Function<Survey, List<Finding>> find) {
        Surveys surveys = new Surveys(project, find);
        return surveys.withoutOverlaps(surveys.surveyEach(files));
    }

    /** Files that lie together are often tied, so they go to one thread, which surveys them once. */
    private List<Result> surveyEach(List<Path> files) {
        List<List<Path>> batches = new ArrayList<>();
        for (int at = 0; at < files.size(); at += BATCH) {
            batches.add(files.subList(at, Math.min(files.size(), at + BATCH)));
        }
        List<Result> results = new ArrayList<>();
        project.map(batches, this::surveyInTurn).forEach(results::addAll);
        return results;
    }

    private List<Result> surveyInTurn(List<Path> files) {
        List<Result> results = new ArrayList<>();
        files.forEach(file -> results.addAll(surveyUnlessCovered(file)));
        return results;
    }

    /** Wide surveys take turns. Those under way together are likely to be the same, and might not fit in memory. */
    private List<Result> surveyUnlessCovered(Path file) {
        try {
            return surveyUnlessCovered(file, NARROW);
        } catch (TooWide wide) {
            synchronized (this) {
                return surveyUnlessCovered(file, Integer.MAX_VALUE);
            }
        }
    }

    /** A file that a survey has taken in needs none of its own, which would see no more. */
    private List<Result> surveyUnlessCovered(Path file, int mostFiles) {
        if (covered.contains(file)) {
            return List.of();
        }
        Result result = survey(Set.of(file), mostFiles);
        covered.addAll(result.files());
        return List.of(result);
    }

    /**
     * A tie may show from one end only: a constant's file leads to its users, but a user with no old name in it leads
     * nowhere. So surveys that share a file give way to one of all their files.
     */
    private List<Result> withoutOverlaps(List<Result> results) {
        FileGroups groups = new FileGroups();
        results.forEach(result -> groups.tie(result.files()));
        Map<Path, Result> whole = new HashMap<>();
        for (Result result : results) {
            Path first = result.files().first();
            if (result.files().size() == groups.of(first).size()) {
                whole.putIfAbsent(first, result);
            }
        }
        List<Result> joined = new ArrayList<>(whole.values());
        List<Set<Path>> unsurveyed = groups.all().stream()
                .filter(group -> !whole.containsKey(Collections.min(group)))
                .toList();
        joined.addAll(project.map(unsurveyed, files -> survey(files, Integer.MAX_VALUE)));
        return unsurveyed.isEmpty() ? joined : withoutOverlaps(joined);
    }

    private Result survey(Set<Path> files, int mostFiles) {
        AtomicInteger opened = new AtomicInteger();
        SortedSet<Path> starts = new TreeSet<>(files);
        try {
            Survey survey = new Survey(project, starts, () -> {
                if (opened.incrementAndGet() > mostFiles) {
                    throw new TooWide();
                }
            });
            List<Finding> findings = find.apply(survey);
            return new Result(new TreeSet<>(survey.files()), findings, null);
        } catch (TooWide wide) {
            throw wide;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError fault) {
            return new Result(starts, List.of(), fault);
        }
    }
}
