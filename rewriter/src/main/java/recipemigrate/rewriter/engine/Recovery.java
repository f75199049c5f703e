package recipemigrate.rewriter.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import recipemigrate.rewriter.engine.workspace.FileVersion;
import recipemigrate.rewriter.engine.workspace.Snapshot;
import recipemigrate.rewriter.engine.workspace.UnusableFile;
import recipemigrate.rewriter.files.IoErrors;
import recipemigrate.rewriter.files.Journal;
import recipemigrate.rewriter.files.StagingNames;

/** Takes up what killed runs left: the files that they had staged and not yet renamed become this run's first changes. */
final class Recovery {
    private final Permissions permissions;
    private final Changes changes;
    private final Failures failures;
    private final Map<Path, FileVersion> versions = new HashMap<>();
    private final Set<Path> disposable = new TreeSet<>();

    Recovery(Permissions permissions, Changes changes, Failures failures) {
        this.permissions = permissions;
        this.changes = changes;
        this.failures = failures;
    }

    /** The project with those changes. A run that may not make them fails, since the files do not fit together. */
    Snapshot resume(Set<Path> leftovers, Snapshot project, boolean mayFix) {
        Set<Path> kept = new HashSet<>();
        for (Path leftover : leftovers) {
            if (!StagingNames.isAbandoned(leftover)) {
                continue;
            }
            boolean settled = !StagingNames.isJournal(leftover) || resume(leftover, project, mayFix);
            if (!settled) {
                // Its staged files may be anywhere, and without them it could never be finished.
                kept.addAll(leftovers);
            }
            disposable.add(leftover);
        }
        disposable.removeAll(kept);
        return versions.isEmpty() ? project : project.with(versions);
    }

    List<Path> disposable() {
        return List.copyOf(disposable);
    }

    private boolean resume(Path journal, Snapshot project, boolean mayFix) {
        try {
            Map<Path, Journal.Entry> pending = new TreeMap<>();
            for (Journal.Entry entry : Journal.read(journal).entries()) {
                if (entry.isPending()) {
                    pending.put(permissions.pathOf(entry.target()), entry);
                }
            }
            if (pending.isEmpty()) {
                return true;
            }
            if (!mayFix || !mayWrite(pending.keySet(), project)) {
                Path folder = Objects.requireNonNull(journal.getParent());
                String names = pending.keySet().stream()
                        .limit(3)
                        .map(file -> folder.relativize(file).toString())
                        .collect(Collectors.joining(", "));
                String message = "an earlier run was killed before it wrote " + names
                        + (pending.size() > 3 ? " and others" : "") + "; migrate the whole recipe again to finish";
                failures.add(new Failure(journal, null, message, null));
                return false;
            }
            adopt(pending, project);
            return true;
        } catch (IOException | UnusableFile e) {
            String cause = e instanceof IOException io ? IoErrors.cause(io) : e.getMessage();
            failures.add(new Failure(
                    journal,
                    null,
                    "an earlier run was killed, and cannot be finished: " + cause + "; delete this file to go on",
                    e));
            return false;
        }
    }

    private boolean mayWrite(Set<Path> files, Snapshot project) {
        for (Path file : files) {
            if ((project.exists(file) ? permissions.barsEditing(file) : permissions.barsCreating(file)).isPresent()) {
                return false;
            }
        }
        return true;
    }

    private void adopt(Map<Path, Journal.Entry> pending, Snapshot project) throws UnusableFile {
        Map<Path, FileVersion> staged = new HashMap<>();
        for (Map.Entry<Path, Journal.Entry> entry : pending.entrySet()) {
            Path file = entry.getKey();
            staged.put(
                    file,
                    FileVersion.of(
                            FileVersion.onDisk(file, entry.getValue().staged()).text()));
            if (project.exists(file)) {
                project.original(file).text();
            } else {
                changes.create(file, Files.isExecutable(entry.getValue().staged()));
            }
        }
        versions.putAll(staged);
        changes.tie(List.copyOf(pending.keySet()));
    }
}
