package recipemigrate.rewriter.resolve;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import recipemigrate.rewriter.files.FileKind;
import recipemigrate.rewriter.syntax.Document;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rewriter.text.Source;

/** A project of one parsed file. */
final class OneFile implements Project {
    private final Document document;
    private final Path path;
    private final Map<Class<?>, Object> analyses = new HashMap<>();

    OneFile(Document document) {
        this.document = document;
        this.path = document.source().path();
    }

    @Override
    public List<Path> files(FileKind kind) {
        return FileKind.of(path) == kind ? List.of(path) : List.of();
    }

    @Override
    public List<Path> containing(Set<FileKind> kinds, Set<String> strings) {
        boolean holds = strings.stream().anyMatch(document.source().text()::contains);
        return holds && kinds.contains(FileKind.of(path)) ? List.of(path) : List.of();
    }

    @Override
    public boolean isNamed(Path file) {
        return exists(file);
    }

    @Override
    public boolean exists(Path file) {
        return file.equals(path);
    }

    @Override
    public Optional<Source> text(Path file) {
        return document(file).map(Document::source);
    }

    @Override
    public Optional<Document> document(Path file) {
        return exists(file) ? Optional.of(document) : Optional.empty();
    }

    @Override
    public <T> T shared(Class<T> key, Function<Project, T> analysis) {
        if (!analyses.containsKey(key)) {
            analyses.put(key, analysis.apply(this));
        }
        return key.cast(analyses.get(key));
    }
}
