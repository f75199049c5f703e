package recipemigrate.rewriter.resolve;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.files.FileKind;
import recipemigrate.rewriter.files.Folder;
import recipemigrate.rewriter.syntax.ClassDef;
import recipemigrate.rewriter.syntax.Document;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rewriter.syntax.SyntaxTree;

/** Knows which files define a module or a top-level name. It keeps paths alone, so that trees can be let go. */
final class Directory {

    private static final List<String> DEFINING_WORDS =
            List.of("class", "object", "trait", "interface", "enum", "record");

    private final Project project;
    private final Map<Path, Path> builds = new ConcurrentHashMap<>();
    private final WordIndex pythonWords;
    private final WordIndex jvmWords;
    private final Map<String, Map<List<String>, NavigableSet<Path>>> definers = new ConcurrentHashMap<>();
    private final Map<Path, Set<String>> definedWords = new ConcurrentHashMap<>();
    private @Nullable Modules modules;
    private @Nullable Map<String, NavigableSet<Path>> extensions;

    private record Modules(Map<String, Path> byStem, Map<String, TreeSet<Path>> byName) {}

    private Directory(Project project) {
        this.project = project;
        this.pythonWords = new WordIndex(project, Set.of(FileKind.PYTHON, FileKind.NOTEBOOK));
        this.jvmWords = new WordIndex(project, Set.of(FileKind.SCALA, FileKind.JAVA));
    }

    static Directory of(Project project) {
        return project.shared(Directory.class, Directory::new);
    }

    WordIndex words(Language language) {
        return language == Language.PYTHON ? pythonWords : jvmWords;
    }

    /** The Scala or Java files that define a top-level name. Of several recipes that do, the nearest counts. */
    List<Path> defining(List<String> packagePath, String name, Path from) {
        NavigableSet<Path> files =
                definers.computeIfAbsent(name, this::findDefiners).get(packagePath);
        List<Path> found = files == null ? List.of() : nearest(files, from, file -> true);
        // Files with no package belong together only within one build.
        return packagePath.isEmpty()
                ? found.stream().filter(it -> buildOf(it).equals(buildOf(from))).toList()
                : found;
    }

    /** The Scala or Java files whose top-level name a file may mean by a word, judged without parsing that file. */
    List<Path> mayBeMeant(String name, Path from) {
        List<Path> found = new ArrayList<>();
        for (List<String> packagePath :
                definers.computeIfAbsent(name, this::findDefiners).keySet()) {
            if (packagePath.isEmpty() || jvmWords.holds(from, packagePath.get(packagePath.size() - 1))) {
                found.addAll(defining(packagePath, name, from));
            }
        }
        return found;
    }

    /** The nearest files with an implicit class that has a method of a name. */
    synchronized List<Path> extending(String method, Path from) {
        if (extensions == null) {
            Map<String, NavigableSet<Path>> byMethod = new HashMap<>();
            for (Path file : jvmWords.filesWith("implicit class")) {
                project.document(file).stream()
                        .flatMap(document -> document.trees().stream())
                        .flatMap(tree -> tree.root().descendants().stream())
                        .flatMap(Extensions::methodsOf)
                        .forEach(name -> byMethod.computeIfAbsent(name, key -> new TreeSet<>())
                                .add(file));
            }
            extensions = byMethod;
        }
        NavigableSet<Path> files = extensions.get(method);
        return files == null ? List.of() : nearest(files, from, file -> true);
    }

    boolean hasPackageObjects() {
        return !jvmWords.filesWith("package object").isEmpty();
    }

    private Map<List<String>, NavigableSet<Path>> findDefiners(String name) {
        Map<List<String>, NavigableSet<Path>> byPackage = new HashMap<>();
        for (Path file : jvmWords.filesWith(name)) {
            if (definedWords
                    .computeIfAbsent(file, this::wordsAfterDefiningWords)
                    .contains(name)) {
                for (SyntaxTree tree :
                        project.document(file).map(Document::trees).orElse(List.of())) {
                    if (tree.root().statements().stream().anyMatch(it -> isClassNamed(it, name))) {
                        byPackage
                                .computeIfAbsent(tree.packagePath(), key -> new TreeSet<>())
                                .add(file);
                    }
                }
            }
        }
        return byPackage;
    }

    /** A look at the text, which saves parsing the files that only use a name. */
    private Set<String> wordsAfterDefiningWords(Path file) {
        String text = jvmWords.code(file);
        Set<String> words = new HashSet<>();
        for (String keyword : DEFINING_WORDS) {
            for (int at : WordIndex.placesOf(keyword, text)) {
                int start = at + keyword.length();
                while (start < text.length()
                        && (Character.isWhitespace(text.charAt(start)) || text.charAt(start) == '`')) {
                    start++;
                }
                int end = start;
                while (end < text.length() && Character.isJavaIdentifierPart(text.charAt(end))) {
                    end++;
                }
                words.add(text.substring(start, end));
            }
        }
        return words;
    }

    private static boolean isClassNamed(Node node, String name) {
        return node instanceof ClassDef type
                && type.name() != null
                && type.name().is(name);
    }

    /** The Python module of a dotted path that starts in a folder. */
    Optional<Path> module(Path folder, List<String> path) {
        StringBuilder stem = new StringBuilder(slashed(folder));
        for (String segment : path) {
            stem.append('/').append(segment);
        }
        return Optional.ofNullable(modules().byStem().get(stem.toString()));
    }

    /** The Python modules that an absolute import may mean: one above the importing file, or else the nearest. */
    List<Path> modules(List<String> path, Path from) {
        TreeSet<Path> named = modules().byName().get(path.get(path.size() - 1));
        if (named == null) {
            return List.of();
        }
        for (Path folder = from.getParent(); folder != null; folder = folder.getParent()) {
            Optional<Path> module = module(folder, path);
            if (module.isPresent() && !module.get().equals(from)) {
                return List.of(module.get());
            }
        }
        String ending = "/" + String.join("/", path);
        return nearest(named, from, file -> !file.equals(from) && stem(file).endsWith(ending));
    }

    private synchronized Modules modules() {
        if (modules == null) {
            modules = new Modules(new HashMap<>(), new HashMap<>());
            for (Path file : project.files(FileKind.PYTHON)) {
                // A package hides a module of its name.
                modules.byStem().merge(stem(file), file, (one, other) -> isPackage(one) ? one : other);
                modules.byName()
                        .computeIfAbsent(moduleName(file), key -> new TreeSet<>())
                        .add(file);
            }
        }
        return modules;
    }

    /** A file's name without its extension, or its package's name. */
    static String moduleName(Path file) {
        String stem = stem(file);
        return stem.substring(stem.lastIndexOf('/') + 1);
    }

    /** A module's path without its extension, or its package's folder. In some locales it could not be a Path again. */
    private static String stem(Path file) {
        String path = slashed(file);
        return path.substring(0, Math.max(0, path.lastIndexOf(isPackage(file) ? '/' : '.')));
    }

    private static boolean isPackage(Path file) {
        return String.valueOf(file.getFileName()).equalsIgnoreCase("__init__.py");
    }

    private static String slashed(Path path) {
        String text = path.toString().replace(File.separatorChar, '/');
        return text.endsWith("/") ? text.substring(0, text.length() - 1) : text;
    }

    private static List<Path> nearest(NavigableSet<Path> files, Path from, Predicate<Path> fits) {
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
