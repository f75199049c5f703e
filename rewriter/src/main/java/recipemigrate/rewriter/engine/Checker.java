package recipemigrate.rewriter.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import recipemigrate.rewriter.engine.workspace.Workers;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.rule.Rule;
import recipemigrate.rewriter.rule.RuleDoc;
import recipemigrate.rewriter.rule.RuleSet;
import recipemigrate.rewriter.syntax.Project;

/** Asks every rule about every file that it wants. A fault costs that rule's findings in that file. */
final class Checker {
    /** A fault in a file that is only context is reported too, since its check may find things in named files. */
    private record Task(Rule rule, Path file, boolean reported) {}

    private final RuleSet rules;
    private final Request request;
    private final Permissions permissions;
    private final Failures failures;

    Checker(RuleSet rules, Request request, Permissions permissions, Failures failures) {
        this.rules = rules;
        this.request = request;
        this.permissions = permissions;
        this.failures = failures;
    }

    /** Lets the rules name their trigger strings before anything is scanned. */
    void rehearse(Project empty) {
        for (Rule rule : rules.rules()) {
            try {
                rule.candidates(empty);
            } catch (RuntimeException needsFiles) {
                // This costs the rule a scan of its own. A real fault shows again with the real project.
            }
        }
    }

    /**
     * The findings in the order of the rules, then of the files. Rules that are turned off and files that are only
     * context are checked too, since their findings may share a fix with the others.
     */
    List<Finding> check(Project project, List<Path> filesThatMatter) {
        Map<Rule, List<Path>> candidates = Collections.synchronizedMap(new IdentityHashMap<>());
        Workers.map(
                fromBothEnds(rules.rules()), rule -> candidates.put(rule, candidates(rule, project, filesThatMatter)));
        List<Task> tasks = new ArrayList<>();
        for (Rule rule : rules.rules()) {
            for (Path file : candidates.getOrDefault(rule, List.of())) {
                tasks.add(new Task(rule, file, isEnabled(rule) && !permissions.isExcluded(file)));
            }
        }
        if (tasks.isEmpty()) {
            return List.of();
        }
        AtomicInteger done = new AtomicInteger();
        List<Finding> findings = new ArrayList<>();
        for (List<Finding> found : Workers.<Task, List<Finding>>map(tasks, task -> {
            request.progress().update("checking", done.incrementAndGet(), tasks.size());
            return run(task, project);
        })) {
            findings.addAll(found);
        }
        return findings;
    }

    /** Neighbours in the list tend to share an analysis, so one thread would wait for the other. */
    private static List<Rule> fromBothEnds(List<Rule> rules) {
        List<Rule> spread = new ArrayList<>();
        for (int i = 0; i < rules.size(); i++) {
            spread.add(rules.get(i % 2 == 0 ? i / 2 : rules.size() - 1 - i / 2));
        }
        return spread;
    }

    private List<Path> candidates(Rule rule, Project project, List<Path> filesThatMatter) {
        try {
            return rule.candidates(project);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            if (isEnabled(rule)) {
                for (Path path : filesThatMatter.isEmpty() ? request.paths() : filesThatMatter) {
                    failures.addFault(path, activity(rule), fault);
                }
            }
            return List.of();
        }
    }

    private List<Finding> run(Task task, Project project) {
        try {
            List<Finding> findings = task.rule().check(project, task.file());
            for (Finding finding : findings) {
                requireInBounds(finding);
            }
            return findings;
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError | AssertionError fault) {
            if (task.reported()) {
                failures.addFault(task.file(), activity(task.rule()), fault);
            }
            return List.of();
        }
    }

    private static void requireInBounds(Finding finding) {
        Objects.checkIndex(finding.span().end(), finding.source().text().length() + 1);
    }

    private boolean isEnabled(Rule rule) {
        boolean enabled = request.enabledRules().test(rule.doc().id());
        for (RuleDoc note : rule.notes()) {
            enabled |= request.enabledRules().test(note.id());
        }
        return enabled;
    }

    private static String activity(Rule rule) {
        return "applying the rule " + rule.doc().id();
    }
}
