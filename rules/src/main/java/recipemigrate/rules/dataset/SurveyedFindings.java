package recipemigrate.rules.dataset;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.files.FileGroups;
import recipemigrate.rewriter.files.FileKind;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rules.Settings;
import recipemigrate.rules.dataset.analysis.AccessGroup;
import recipemigrate.rules.dataset.analysis.Connector;
import recipemigrate.rules.dataset.analysis.Survey;
import recipemigrate.rules.dataset.notebook.OldCredentials;
import recipemigrate.rules.dataset.skim.CleanProject;

/**
 * The findings of all the rules that read a {@link Survey}. Files that are tied together are surveyed once, and only
 * the findings are kept, so that the trees can be let go.
 */
final class SurveyedFindings {

    private static final Set<FileKind> CODE = Set.of(FileKind.SCALA, FileKind.JAVA, FileKind.PYTHON, FileKind.NOTEBOOK);

    private static final int BATCH = 8;

    /** The most files that a survey opens side by side with others. */
    private static final int NARROW = 200;

    private static final class TooWide extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** What came of one survey. A fault is kept until one of its files is asked about, so that it costs only those. */
    private record Result(
            SortedSet<Path> files,
            List<Finding> findings,
            @Nullable Throwable fault) {}

    private final Project project;
    private final Settings settings;
    private final Map<Path, List<Finding>> byFile = new HashMap<>();
    private final Map<Path, Throwable> faults = new HashMap<>();
    private final Set<Path> covered = ConcurrentHashMap.newKeySet();

    private SurveyedFindings(Project project, Settings settings) {
        this.project = project;
        this.settings = settings;
        List<Path> candidates = candidates(project);
        candidates.forEach(file -> byFile.put(file, new ArrayList<>()));
        withoutOverlaps(surveyEach(candidates)).forEach(this::shareOut);
    }

    static List<Path> candidates(Project project) {
        return CleanProject.isProven(project) ? List.of() : project.containing(CODE, Connector.TRIGGERS);
    }

    /** The findings for which this file answers: its own, and those in files that no trigger points at. */
    static List<Finding> of(Project project, Settings settings, Path file) {
        SurveyedFindings all = project.shared(SurveyedFindings.class, it -> new SurveyedFindings(it, settings));
        if (all.faults.get(file) instanceof RuntimeException fault) {
            throw fault;
        }
        if (all.faults.get(file) instanceof Error fault) {
            throw fault;
        }
        return all.byFile.getOrDefault(file, List.of());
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
            List<Finding> findings = find(survey);
            return new Result(new TreeSet<>(survey.files()), findings, null);
        } catch (TooWide wide) {
            throw wide;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError fault) {
            return new Result(starts, List.of(), fault);
        }
    }

    private void shareOut(Result result) {
        List<Path> candidates =
                result.files().stream().filter(byFile::containsKey).toList();
        if (result.fault() != null) {
            candidates.forEach(file -> faults.put(file, result.fault()));
        }
        for (Finding finding : result.findings()) {
            Path file = finding.source().path();
            Objects.requireNonNull(byFile.get(byFile.containsKey(file) ? file : candidates.get(0)))
                    .add(finding);
        }
    }

    private List<Finding> find(Survey survey) {
        List<AccessGroup> groups = survey.groups();
        List<Finding> findings = new ArrayList<>(new DeprecatedAccess(survey, settings).find(project, groups));
        OldCredentials credentials = new OldCredentials(project, survey, settings);
        findings.addAll(credentials.findings());
        findings.addAll(OtherOldApi.find(survey, groups, credentials::removes));
        survey.files().forEach(file -> findings.addAll(UnusedOldImport.find(file, survey.program())));
        return findings;
    }
}
