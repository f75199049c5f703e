package recipemigrate.rewriter.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import recipemigrate.rewriter.files.FileKind;
import recipemigrate.rewriter.files.Folder;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.Project;

/** Where things are in a project: words, modules, classes and builds. It keeps paths alone, so that trees can be let go. */
final class Directory {

    private final Project project;
    private final Map<Path, Path> builds = new ConcurrentHashMap<>();
    private final WordIndex pythonWords;
    private final WordIndex jvmWords;
    private final PythonModules modules;
    private final JvmClasses classes;

    private Directory(Project project) {
        this.project = project;
        this.pythonWords = new WordIndex(project, Set.of(FileKind.PYTHON, FileKind.NOTEBOOK));
        this.jvmWords = new WordIndex(project, Set.of(FileKind.SCALA, FileKind.JAVA));
        this.modules = new PythonModules(project);
        this.classes = new JvmClasses(project, jvmWords, this::buildOf);
    }

    static Directory of(Project project) {
        return project.shared(Directory.class, Directory::new);
    }

    WordIndex words(Language language) {
        return language == Language.PYTHON ? pythonWords : jvmWords;
    }

    PythonModules modules() {
        return modules;
    }

    JvmClasses classes() {
        return classes;
    }

    /** Those of some files that lie in the innermost folder around another file that has any. */
    static List<Path> nearest(NavigableSet<Path> files, Path from, Predicate<Path> fits) {
        for (Path folder = from.getParent(); folder != null; folder = folder.getParent()) {
            // The paths in a folder sort together, from the least that a name can be.
            List<Path> inside = new ArrayList<>();
            for (Path file : files.tailSet(folder.resolve("\u0001"))) {
                if (!file.startsWith(folder)) {
                    break;
                }
                if (fits.test(file)) {
                    inside.add(file);
                }
            }
            if (!inside.isEmpty()) {
                return inside;
            }
        }
        return List.of();
    }

    /** The nearest folder with a build file or a repository, or else the root. */
    Path buildOf(Path file) {
        Path folder = file.getParent();
        if (folder == null) {
            return file;
        }
        Path build = builds.get(folder);
        if (build == null) {
            build = isBuild(folder) ? folder : buildOf(folder);
            builds.put(folder, build);
        }
        return build;
    }

    /** A package may have a module of its own named setup.py. */
    private boolean isBuild(Path folder) {
        return project.exists(folder.resolve(".git"))
                || Folder.BUILD_FILES.stream()
                        .filter(name -> project.exists(folder.resolve(name)))
                        .anyMatch(name ->
                                !name.equals("setup.py") || !project.exists(folder.resolve(Folder.PACKAGE_MARKER)));
    }
}
