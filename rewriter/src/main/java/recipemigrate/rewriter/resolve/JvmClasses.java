package recipemigrate.rewriter.resolve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import recipemigrate.rewriter.syntax.ClassDef;
import recipemigrate.rewriter.syntax.Document;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Project;
import recipemigrate.rewriter.syntax.SyntaxTree;

/** Finds the Scala and Java files that define a class or an object. */
final class JvmClasses {

    private static final List<String> DEFINING_WORDS =
            List.of("class", "object", "trait", "interface", "enum", "record");

    private final Project project;
    private final WordIndex words;
    private final UnaryOperator<Path> buildOf;
    private final Map<String, Map<List<String>, NavigableSet<Path>>> definers = new ConcurrentHashMap<>();
    private final Map<Path, Set<String>> definedWords = new ConcurrentHashMap<>();
    private @Nullable Map<String, NavigableSet<Path>> extensions;

    JvmClasses(Project project, WordIndex words, UnaryOperator<Path> buildOf) {
        this.project = project;
        this.words = words;
        this.buildOf = buildOf;
    }

    /** The Scala or Java files that define a top-level name. Of several recipes that do, the nearest counts. */
    List<Path> defining(List<String> packagePath, String name, Path from) {
        NavigableSet<Path> files =
                definers.computeIfAbsent(name, this::findDefiners).get(packagePath);
        List<Path> found = files == null ? List.of() : Directory.nearest(files, from, file -> true);
        // Files with no package belong together only within one build.
        return packagePath.isEmpty()
                ? found.stream()
                        .filter(it -> buildOf.apply(it).equals(buildOf.apply(from)))
                        .toList()
                : found;
    }

    /** The Scala or Java files whose top-level name a file may mean by a word, judged without parsing that file. */
    List<Path> mayBeMeant(String name, Path from) {
        List<Path> found = new ArrayList<>();
        for (List<String> packagePath :
                definers.computeIfAbsent(name, this::findDefiners).keySet()) {
            if (packagePath.isEmpty() || words.holds(from, packagePath.get(packagePath.size() - 1))) {
                found.addAll(defining(packagePath, name, from));
            }
        }
        return found;
    }

    /** The nearest files with an implicit class that has a method of a name. */
    synchronized List<Path> extending(String method, Path from) {
        if (extensions == null) {
            Map<String, NavigableSet<Path>> byMethod = new HashMap<>();
            for (Path file : words.filesWith("implicit class")) {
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
        return files == null ? List.of() : Directory.nearest(files, from, file -> true);
    }

    boolean hasPackageObjects() {
        return !words.filesWith("package object").isEmpty();
    }

    private Map<List<String>, NavigableSet<Path>> findDefiners(String name) {
        Map<List<String>, NavigableSet<Path>> byPackage = new HashMap<>();
        for (Path file : words.filesWith(name)) {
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
        String text = words.code(file);
        Set<String> defined = new HashSet<>();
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
                defined.add(text.substring(start, end));
            }
        }
        return defined;
    }

    private static boolean isClassNamed(Node node, String name) {
        return node instanceof ClassDef type
                && type.name() != null
                && type.name().is(name);
    }
}
