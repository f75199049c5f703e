package recipemigrate.rules.build.maven;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rewriter.syntax.xml.XmlElement;
import recipemigrate.rules.build.model.Component;
import recipemigrate.rules.build.model.RelativePaths;
import recipemigrate.rules.build.model.Use;
import recipemigrate.rules.build.model.Value;
import recipemigrate.rules.build.model.Versions;

/**
 * Decides which Scala suffixes in a build's poms are raised. A dependency's is. An exclusion or a plugin's filter only
 * picks among dependencies, so it follows those, and stays if it is there to keep a stray old library out.
 */
final class ArtifactNames {

    private static final Set<String> FILTERING_PLUGINS = Set.of("maven-shade-plugin", "maven-dependency-plugin");
    private static final Set<String> FILTERS =
            Set.of("include", "exclude", "artifact", "artifactId", "includeArtifactIds", "excludeArtifactIds");
    private static final Pattern NAME_IN_FILTER = Pattern.compile("(?<![\\w.-])[\\w.-]*_2\\.\\d+(?=$|[:,*\\s])");

    private final Map<String, Pom> ownArtifacts = new HashMap<>();
    private final Map<String, Boolean> raisedByName = new HashMap<>();
    private final Set<String> componentSuffixes = new HashSet<>();
    private final List<Use> uses = new ArrayList<>();

    /** They follow if the dependencies that are collected by the end say so. */
    private final List<Use> undecided = new ArrayList<>();

    ArtifactNames(List<MavenModule> modules) {
        for (MavenModule module : modules) {
            ModuleView view = module.with(Set.of());
            String group = view.property("project.groupId").text();
            ownArtifacts.put(group + ":" + view.property("project.artifactId").text(), module.pom());
        }
    }

    List<Use> uses() {
        List<Use> all = new ArrayList<>(uses);
        for (Use use : undecided) {
            String name = use.value().text();
            boolean follows = raisedByName.getOrDefault(name, componentSuffixes.contains(Versions.scalaSuffix(name)));
            all.add(new Use(Use.Purpose.ofName(follows), name, use.value(), use.site()));
        }
        return all;
    }

    /** @param list holds the dependency and its siblings */
    void addDependency(ModuleView view, XmlElement dependency, XmlElement list) {
        String artifact = view.textAt(dependency, "artifactId");
        boolean raised = !keepsItsName(view, dependency) && !hasLaterTwin(view, dependency, list);
        raisedByName.merge(artifact, raised, Boolean::logicalOr);
        if (Component.of(view.textAt(dependency, "groupId"), artifact).isPresent()) {
            componentSuffixes.add(Versions.scalaSuffix(artifact));
        }
        add(uses, raised, view, dependency);
        for (XmlElement exclusion : dependency.all("exclusions", "exclusion")) {
            if (keepsItsName(view, exclusion)) {
                add(uses, false, view, exclusion);
            } else if (ownArtifacts.containsKey(key(view, dependency))) {
                add(undecided, true, view, exclusion);
            } else {
                add(
                        uses,
                        raised && Versions.shareScalaSuffix(artifact, view.textAt(exclusion, "artifactId")),
                        view,
                        exclusion);
            }
        }
    }

    void addCompilerPlugin(ModuleView view, XmlElement plugin) {
        add(uses, true, view, plugin);
    }

    /** A filter that is spelled with a property follows that, as any other text does. */
    void addFilters(XmlElement plugin) {
        if (!FILTERING_PLUGINS.contains(plugin.textAt("artifactId"))) {
            return;
        }
        for (XmlElement filter : plugin.descendants()) {
            String text = filter.text().value();
            if (FILTERS.contains(filter.name()) && !text.contains("${")) {
                for (Matcher name = NAME_IN_FILTER.matcher(text); name.find(); ) {
                    XmlSite site = new XmlSite(filter, name.start(), name.end());
                    undecided.add(new Use(
                            Use.Purpose.ARTIFACT_NAME, name.group(), new Value.Literal(name.group(), site), site));
                }
            }
        }
    }

    /** An assembly descriptor is not edited, so a name in it that must follow holds back the build's Scala. */
    void addDescriptors(Project project, MavenModule module, XmlElement plugin) {
        Path folder = module.pom().folder();
        for (XmlElement link : plugin.descendants()) {
            if (link.name().equals("descriptor")) {
                AssemblyDescriptor.read(
                                project,
                                folder,
                                module.with(Set.of()).value(link).text())
                        .stream()
                        .flatMap(descriptor -> descriptor.withComponents(project, folder).stream())
                        .forEach(part -> addFilters(part, RelativePaths.between(folder, part.file()), link));
            }
        }
    }

    private void addFilters(AssemblyDescriptor descriptor, String shown, XmlElement link) {
        for (XmlElement filter : descriptor.filters()) {
            for (Matcher name = NAME_IN_FILTER.matcher(filter.text().value()); name.find(); ) {
                Value value = new Value.OfFile(name.group(), shown);
                undecided.add(new Use(Use.Purpose.ARTIFACT_NAME, name.group(), value, XmlSite.of(link)));
            }
        }
    }

    /** A module of this build keeps a suffix that is written out in its name, so those who name it must keep it too. */
    private boolean keepsItsName(ModuleView view, XmlElement coordinates) {
        Pom own = ownArtifacts.get(key(view, coordinates));
        return own != null && own.artifactId().equals(view.textAt(coordinates, "artifactId"));
    }

    /** Raising one of {@code name_2.10} and {@code name_2.11} would give the other a second version. */
    private static boolean hasLaterTwin(ModuleView view, XmlElement dependency, XmlElement list) {
        String suffix = Versions.scalaSuffix(view.textAt(dependency, "artifactId"));
        if (suffix.isEmpty()) {
            return false;
        }
        String own = key(view, dependency);
        String stem = own.substring(0, own.lastIndexOf('_') + 1);
        return list.all("dependency").stream()
                .map(other -> key(view, other))
                .filter(other -> other.startsWith(stem + "2."))
                .anyMatch(other -> Versions.isOlder(suffix, Versions.binary(other.substring(stem.length()))));
    }

    private static String key(ModuleView view, XmlElement coordinates) {
        return view.textAt(coordinates, "groupId") + ":" + view.textAt(coordinates, "artifactId");
    }

    private static void add(List<Use> to, boolean raised, ModuleView view, XmlElement coordinates) {
        coordinates.first("artifactId").ifPresent(element -> {
            Value name = view.value(element);
            to.add(new Use(Use.Purpose.ofName(raised), name.text(), name, XmlSite.of(element)));
        });
    }
}
