package recipemigrate.rules.docker;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rules.build.maven.AssemblyDescriptor;
import recipemigrate.rules.build.maven.MavenModule;
import recipemigrate.rules.build.maven.ModuleView;
import recipemigrate.rules.build.model.Plan;
import recipemigrate.rules.build.model.Value;

/**
 * A jar with its dependencies, as Maven's assembly or shade plugin names it.
 *
 * @param file with {@link Value#GAP} for the version and for what is not known
 */
record FatJar(String directory, String file, PluginRun run, String goal) {
    private static final String SHADE = "maven-shade-plugin";
    private static final String BUILT_IN_DESCRIPTOR = "jar-with-dependencies";

    /** What a module builds under one choice of profiles. A plugin that runs by itself goes first. */
    static Optional<FatJar> of(Project project, MavenModule module, ModuleView view, Plan plan) {
        Names names = new Names(module, view, plan);
        Stream<FatJar> assembled = PluginRun.of(module, view, AssemblyDescriptor.PLUGIN, "single").stream()
                .filter(run -> !run.assemblyHas("skipAssembly", "true"))
                .flatMap(run -> assemblyId(project, module, run).map(id -> names.assembled(run, id)).stream());
        Stream<FatJar> shaded =
                PluginRun.of(module, view, SHADE, "shade").stream().map(names::shaded);
        return Stream.concat(assembled, shaded)
                .filter(jar -> !jar.run.isOff())
                .min(Comparator.comparing(jar -> !jar.run.isBound()));
    }

    private static Optional<String> assemblyId(Project project, MavenModule module, PluginRun run) {
        if (run.list("descriptorRefs").contains(BUILT_IN_DESCRIPTOR)) {
            return Optional.of(BUILT_IN_DESCRIPTOR);
        }
        return Stream.concat(run.list("descriptors").stream(), run.setting("descriptor").map(Value::text).stream())
                .flatMap(path -> AssemblyDescriptor.read(project, module.pom().folder(), path).stream())
                .filter(descriptor ->
                        descriptor.makesFatJar(project, module.pom().folder()))
                .map(descriptor -> run.view().textAt(descriptor.root(), "id"))
                .findFirst();
    }

    /** What to ask Maven for. */
    List<String> goals() {
        if (!run.isBound()) {
            return List.of("package", goal);
        }
        return List.of(Set.of("verify", "install").contains(run.phase()) ? run.phase() : "package");
    }

    private record Names(MavenModule module, ModuleView view, Plan plan) {
        FatJar assembled(PluginRun run, String id) {
            Value name = run.setting("finalName").orElseGet(this::finalName);
            String suffix = run.assemblyHas("appendAssemblyId", "false") || id.isEmpty() ? "" : "-" + id;
            return new FatJar(directory(run), file(name, suffix), run, "assembly:single");
        }

        FatJar shaded(PluginRun run) {
            String goal = "shade:shade";
            Optional<String> path =
                    run.setting("outputFile").map(value -> file(value, "").replace('\\', '/'));
            if (path.isPresent()) {
                int slash = path.get().lastIndexOf('/');
                String file = path.get().substring(slash + 1, path.get().length() - ".jar".length());
                return new FatJar(slash < 0 ? "." : path.get().substring(0, slash), file, run, goal);
            }
            // The plugin takes no notice of a finalName that is the build's own.
            Optional<Value> renamed = run.setting("finalName")
                    .filter(name -> !name.text().equals(finalName().text()));
            if (renamed.isPresent()) {
                return new FatJar(directory(run), file(renamed.get(), ""), run, goal);
            }
            if (!run.is("shadedArtifactAttached", "true")) {
                return new FatJar(
                        plan.migrated(view.property("project.build.directory")), file(finalName(), ""), run, goal);
            }
            String artifact =
                    plan.migrated(run.setting("shadedArtifactId").orElse(view.property("project.artifactId")));
            String classifier =
                    run.setting("shadedClassifierName").map(plan::migrated).orElse("shaded");
            return new FatJar(directory(run), artifact + "-" + Value.GAP + "-" + classifier + ".jar", run, goal);
        }

        private Value finalName() {
            return view.property("project.build.finalName");
        }

        private String directory(PluginRun run) {
            return plan.migrated(run.setting("outputDirectory").orElse(view.property("project.build.directory")));
        }

        /** The version is left open, so that the Dockerfile outlives it, unless another jar would then match too. */
        private String file(Value name, String suffix) {
            String open = plan.migrated(
                    name,
                    part -> Optional.of(Value.GAP).filter(gap -> part.name().equals(ModuleView.OWN_VERSION)));
            boolean ambiguous =
                    suffix.isEmpty() && open.endsWith(Value.GAP) && (buildsOtherJars() || matchesPlainJar(name, open));
            return (ambiguous ? plan.migrated(name) : open) + suffix + ".jar";
        }

        private boolean matchesPlainJar(Value name, String open) {
            String plain = plan.migrated(finalName());
            return !plain.equals(plan.migrated(name)) && plain.startsWith(open.substring(0, open.indexOf(Value.GAP)));
        }

        private boolean buildsOtherJars() {
            return view.all("build", "plugins", "plugin", "executions", "execution", "goals", "goal").stream()
                            .anyMatch(goal -> goal.text().value().contains("jar"))
                    || view.all("build", "plugins", "plugin", "artifactId").stream()
                            .anyMatch(plugin -> Set.of("maven-source-plugin", "maven-javadoc-plugin")
                                    .contains(plugin.text().value()));
        }
    }
}
