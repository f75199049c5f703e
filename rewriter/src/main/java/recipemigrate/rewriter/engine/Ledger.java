package recipemigrate.rewriter.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.engine.workspace.Snapshot;
import recipemigrate.rewriter.rule.Finding;
import recipemigrate.rewriter.rule.Fix;

/** Collects what became of the findings of all passes, and turns it into reports. */
final class Ledger {
    static final Comparator<Report> ORDER = Ledger::compare;

    /** A report whose place in the final text is not known yet. */
    private record Entry(Report report, Place place, int pass) {}

    private final Path folder;
    private final History history;
    private final List<Entry> entries = new ArrayList<>();

    Ledger(History history, Path folder) {
        this.folder = folder;
        this.history = history;
    }

    /** Adds the findings that share a fix, in the pass that is under way. */
    void add(Proposal proposal, boolean fixed, Triage triage, Snapshot project) {
        Optional<Proposal.Hold> hold = proposal.hold();
        Fix.Safety safety = hold.isPresent() ? null : proposal.fix().safety();
        List<Report.Replacement> replacements =
                hold.isPresent() || history.pass() > 0 ? List.of() : Replacements.of(proposal, project);
        for (Finding finding : proposal.findings()) {
            if (triage.isShown(finding)) {
                String message = finding.message();
                if (hold.isPresent()) {
                    message += (message.endsWith(".") ? " " : ". ") + hold.get().seenFrom(folder);
                }
                add(finding, message, safety, fixed, replacements);
            }
        }
    }

    /** Adds a finding that has no fix. */
    void add(Finding finding) {
        add(finding, finding.message(), null, false, List.of());
    }

    /** Adds a finding that only the last pass can make, unless it is known already. */
    void addUnless(Predicate<Report> accepted, Finding finding) {
        add(finding);
        if (accepted.test(entries.get(entries.size() - 1).report())) {
            entries.remove(entries.size() - 1);
        }
    }

    private void add(
            Finding finding,
            String message,
            Fix.@Nullable Safety safety,
            boolean fixed,
            List<Report.Replacement> replacements) {
        Place place = Place.of(finding);
        Location before = history.original(place).location();
        Report report = new Report(
                finding.rule(), finding.source().path(), before, before, message, safety, fixed, replacements);
        entries.add(new Entry(report, place, history.pass()));
    }

    /** Sorted. What several passes or fixes said alike is said once. */
    List<Report> reports(Set<String> oncePerRun) {
        List<Report> all = new ArrayList<>();
        for (Entry entry : entries) {
            Report report = entry.report();
            boolean moved = !report.fixed() && history.pass() > 0;
            all.add(
                    moved
                            ? report.movedTo(
                                    history.current(entry.place(), entry.pass()).location())
                            : report);
        }
        all.sort(ORDER);
        List<Report> reports = new ArrayList<>();
        Set<String> said = new HashSet<>();
        for (Report report : all) {
            boolean repeated = !reports.isEmpty() && compare(reports.get(reports.size() - 1), report) == 0;
            if (!repeated
                    && (!oncePerRun.contains(report.rule().id())
                            || said.add(report.rule().id()))) {
                reports.add(report);
            }
        }
        return reports;
    }

    private static int compare(Report one, Report other) {
        int order = one.path().compareTo(other.path());
        order = order != 0 ? order : Arrays.compare(numbers(one.before()), numbers(other.before()));
        order = order != 0 ? order : one.rule().id().compareTo(other.rule().id());
        order = order != 0 ? order : one.message().compareTo(other.message());
        return order != 0 ? order : Boolean.compare(other.fixed(), one.fixed());
    }

    private static int[] numbers(Location at) {
        return new int[] {at.cell(), at.line(), at.column(), at.endLine(), at.endColumn()};
    }
}
