package recipemigrate.rules.build.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rewriter.syntax.SyntaxException;
import recipemigrate.rewriter.syntax.xml.XmlDocument;
import recipemigrate.rewriter.syntax.xml.XmlElement;
import recipemigrate.rules.build.model.RelativePaths;

/** A file of its own that tells the assembly plugin what to pack, or a component of one. */
public record AssemblyDescriptor(Path file, XmlElement root) {
    public static final String PLUGIN = "maven-assembly-plugin";

    /** Empty if it is missing or does not parse, as Maven then builds nothing from it. */
    public static Optional<AssemblyDescriptor> read(Project project, Path folder, String path) {
        return RelativePaths.resolve(folder, path).flatMap(project::text).flatMap(source -> {
            try {
                return Optional.of(new AssemblyDescriptor(
                        source.path(), XmlDocument.parse(source).root()));
            } catch (SyntaxException e) {
                return Optional.empty();
            }
        });
    }

    /** Whether it makes a jar with the classes of the dependencies. */
    public boolean makesFatJar(Project project, Path moduleFolder) {
        return root.all("formats", "format").stream()
                        .anyMatch(format -> format.text().value().equals("jar"))
                && withComponents(project, moduleFolder).stream()
                        .flatMap(part -> part.root.all("dependencySets", "dependencySet").stream())
                        .anyMatch(set -> set.textAt("unpack").equals("true"));
    }

    /** The plugin looks for a component beside the descriptor first, and then in the module's folder. */
    List<AssemblyDescriptor> withComponents(Project project, Path moduleFolder) {
        List<AssemblyDescriptor> parts = new ArrayList<>(List.of(this));
        for (XmlElement component : root.all("componentDescriptors", "componentDescriptor")) {
            String path = component.text().value();
            read(project, Objects.requireNonNull(file.getParent()), path)
                    .or(() -> read(project, moduleFolder, path))
                    .ifPresent(parts::add);
        }
        return parts;
    }

    /** The patterns that pick dependencies and modules by their coordinates. */
    List<XmlElement> filters() {
        List<XmlElement> filters = new ArrayList<>();
        for (XmlElement set : root.descendants()) {
            if (List.of("dependencySet", "moduleSet", "binaries").contains(set.name())) {
                filters.addAll(set.all("includes", "include"));
                filters.addAll(set.all("excludes", "exclude"));
            }
        }
        return filters;
    }
}
