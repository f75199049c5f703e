package recipemigrate.rewriter.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import recipemigrate.rewriter.files.FileKind;
import recipemigrate.rewriter.syntax.ClassDef;
import recipemigrate.rewriter.syntax.Document;
import recipemigrate.rewriter.syntax.Import;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rewriter.syntax.SyntaxTree;

/**
 * Knows which files use which: by an import in Python, and by naming a top-level class in Scala and Java. It errs
 * towards a use. It is not thread-safe.
 */
final class Dependencies {

    /** What can stand before a module's name in an import. */
    private static final String BEFORE_A_MODULE = " \t\n\".,(";

    /** A line of an import that goes on over several. */
    private static final Pattern LIST_OF_NAMES =
            Pattern.compile("\\s*+(\\w++( as \\w++)?+\\s*+,\\s*+)*+\\w++( as \\w++)?+[\\s,)\\\\]*+(#.*)?");

    private final Project project;
    private final Directory directory;
    private final Map<Path, Set<Path>> circles = new HashMap<>();
    private final Map<Path, Set<Path>> usedByFile = new HashMap<>();
    private final Map<List<Object>, Map<Path, Set<Path>>> usersByName = new HashMap<>();

    Dependencies(Project project) {
        this.project = project;
        this.directory = Directory.of(project);
    }

    /** The files that can come by what a file defines: its users, theirs in turn, and those that any of them uses. */
    Set<Path> circleOf(Path home) {
        return circles.computeIfAbsent(home, this::findCircle);
    }

    private Set<Path> findCircle(Path home) {
        List<Path> dependents = dependentsOf(home);
        Set<Path> circle = new HashSet<>(dependents);
        for (Path dependent : dependents) {
            circle.addAll(usedBy(dependent));
        }
        return circle;
    }

    /** A file, its users, and theirs in turn. */
    List<Path> dependentsOf(Path home) {
        Set<Path> seen = new HashSet<>(Set.of(home));
        List<Path> dependents = new ArrayList<>(seen);
        for (int i = 0; i < dependents.size(); i++) {
            usersOf(dependents.get(i)).stream().sorted().filter(seen::add).forEach(dependents::add);
        }
        return dependents;
    }

    Set<Path> usersOf(Path file) {
        Set<Path> users = new HashSet<>();
        boolean jvm = isJvm(file);
        for (String name : namesOf(file)) {
            users.addAll(usersByName
                    .computeIfAbsent(List.of(jvm, name), key -> jvm ? usersOfClasses(name) : usersOfModules(name))
                    .getOrDefault(file, Set.of()));
        }
        return users;
    }

    private List<String> namesOf(Path file) {
        if (FileKind.of(file) == FileKind.PYTHON) {
            return List.of(PythonModules.nameOf(file));
        }
        List<String> names = new ArrayList<>();
        for (SyntaxTree tree : isJvm(file) ? trees(file) : List.<SyntaxTree>of()) {
            for (Node statement : tree.root().statements()) {
                if (statement instanceof ClassDef type && type.name() != null) {
                    names.add(type.name().identifier());
                }
            }
        }
        return names;
    }

    /** For each file that defines a class of this name, its users. */
    private Map<Path, Set<Path>> usersOfClasses(String name) {
        Map<Path, Set<Path>> users = new HashMap<>();
        for (Path user : directory.words(Language.SCALA).filesWith(name)) {
            for (Path used : directory.classes().mayBeMeant(name, user)) {
                users.computeIfAbsent(used, key -> new HashSet<>()).add(user);
            }
        }
        return users;
    }

    /** For each module of this name, its users. */
    private Map<Path, Set<Path>> usersOfModules(String name) {
        Map<Path, Set<Path>> users = new HashMap<>();
        WordIndex words = directory.words(Language.PYTHON);
        for (Path user : words.mayHoldAfter(BEFORE_A_MODULE, name)) {
            if (FileKind.of(user) == FileKind.NOTEBOOK ? words.holds(user, name) : mayImport(name, words.code(user))) {
                boolean parses = project.document(user).isPresent();
                for (Path used : parses ? usedBy(user) : directory.modules().named(List.of(name), user)) {
                    users.computeIfAbsent(used, key -> new HashSet<>()).add(user);
                }
            }
        }
        return users;
    }

    /** A look at the text, which saves parsing the files that have the word in their prose. */
    private static boolean mayImport(String name, String text) {
        for (int at : WordIndex.placesOf(name, text)) {
            int end = text.indexOf('\n', at);
            String line = text.substring(text.lastIndexOf('\n', at) + 1, end < 0 ? text.length() : end);
            if (line.contains("import")
                    || line.endsWith("\\")
                    || LIST_OF_NAMES.matcher(line).matches()) {
                return true;
            }
        }
        return false;
    }

    private Set<Path> usedBy(Path file) {
        return usedByFile.computeIfAbsent(file, key -> isJvm(file) ? classesUsedBy(file) : modulesUsedBy(file));
    }

    private Set<Path> classesUsedBy(Path file) {
        Set<Path> used = new HashSet<>();
        for (String word : WordIndex.wordsOf(directory.words(Language.SCALA).code(file))) {
            used.addAll(directory.classes().mayBeMeant(word, file));
        }
        return used;
    }

    private Set<Path> modulesUsedBy(Path file) {
        Set<Path> used = new HashSet<>();
        for (SyntaxTree tree : trees(file)) {
            for (Node node : tree.root().descendants()) {
                if (node instanceof Import statement) {
                    statement.items().forEach(item -> addModules(Qualified.imported(item.path(), file), file, used));
                }
            }
        }
        return used;
    }

    /** An import runs each package on its path. */
    private void addModules(Qualified imported, Path from, Set<Path> used) {
        List<String> path = imported.path();
        Path folder = imported.folder();
        for (int end = folder == null ? 1 : 0; end <= path.size(); end++) {
            if (folder == null) {
                List<Path> found = directory.modules().named(path.subList(0, end), from);
                // A package may be installed under another name than its folder's.
                used.addAll(found.isEmpty() ? directory.modules().named(path.subList(end - 1, end), from) : found);
            } else {
                directory.modules().in(folder, path.subList(0, end)).ifPresent(used::add);
            }
        }
    }

    private List<SyntaxTree> trees(Path file) {
        return project.document(file).map(Document::trees).orElse(List.of());
    }

    private static boolean isJvm(Path file) {
        return FileKind.of(file) == FileKind.SCALA || FileKind.of(file) == FileKind.JAVA;
    }
}
