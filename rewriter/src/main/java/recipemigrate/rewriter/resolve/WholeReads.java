package recipemigrate.rewriter.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import recipemigrate.rewriter.syntax.Assign;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.ClassDef;
import recipemigrate.rewriter.syntax.FunctionDef;
import recipemigrate.rewriter.syntax.Index;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.syntax.Modifier;
import recipemigrate.rewriter.syntax.Name;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.Opaque;
import recipemigrate.rewriter.syntax.Parameter;
import recipemigrate.rewriter.syntax.Select;
import recipemigrate.rewriter.syntax.StringLiteral;

/** Finds code that reads fields and names none: it goes through an enum, a class or a module, or hands on an instance as data. */
final class WholeReads {
    private static final Set<String> LISTING_JAVA_ENUMS = Set.of("values", "valueOf");
    private static final Set<String> LISTING_MEMBERS = Set.of("__dict__", "__members__");
    private static final Set<String> LISTING_FUNCTIONS = Set.of("vars", "dir", "getmembers");
    private static final Set<String> SERIALIZERS =
            Set.of("dump", "dumps", "safe_dump", "asdict", "toJson", "writeValue", "writeValueAsString", "writeObject");

    private static final Set<String> LOGGING = Set.of("println", "trace", "debug", "info", "warn", "error");

    /** Library calls that only keep an instance. What later reads it out names a field, which {@link Strangers} weighs. */
    private static final Set<String> KEEPING =
            Set.of("Seq", "List", "Vector", "Array", "Set", "Some", "Option", "asList", "of", "add", "put", "->", ":+");

    private final Resolver resolver;
    private final Map<ClassDef, List<Use>> listings = new HashMap<>();
    private final Map<ClassDef, List<Use>> exports = new HashMap<>();

    WholeReads(Resolver resolver) {
        this.resolver = resolver;
    }

    /** None unless the definition is a field of a class or of a Python module. */
    List<Use> of(Definition field) {
        Node site = field.site();
        ClassDef owner = site.enclosing(ClassDef.class);
        if (!(site instanceof Assign || site instanceof Parameter)) {
            return List.of();
        }
        if (owner == null) {
            return site.language() == Language.PYTHON && site.enclosing(FunctionDef.class) == null
                    ? listingsOfModule(field)
                    : List.of();
        }
        boolean inBody = owner.equals(site.parent()) || owner.body().equals(site.parent());
        boolean onSelf = field.target() instanceof Select || isSetByConstructor(field);
        boolean shared = site instanceof Assign assign
                && (assign.modifiers().contains(Modifier.STATIC) || (site.language() == Language.PYTHON && !onSelf));
        return inBody || onSelf
                ? Stream.concat(
                                listings.computeIfAbsent(owner, this::listingsOf).stream(),
                                shared ? Stream.empty() : exports.computeIfAbsent(owner, this::exportsOf).stream())
                        .toList()
                : List.of();
    }

    /** Java can leave out {@code this}. */
    private boolean isSetByConstructor(Definition field) {
        return field.site().language() == Language.JAVA
                && field.site() instanceof Assign assign
                && assign.kind() == Assign.Kind.SET
                && resolver.names.of(field.target()).definitions.stream()
                        .anyMatch(it -> it.site().enclosing(FunctionDef.class) == null);
    }

    /** Only in the files that also name the constant, since a module's name is often too common to search for. */
    private List<Use> listingsOfModule(Definition constant) {
        String module = PythonModules.nameOf(constant.site().source().path());
        return resolver.references.filesAround(Nodes.lastName(constant.target()), constant.site()).stream()
                .flatMap(file -> file.mentions(module).stream())
                .filter(mention -> isReflectedOn(mention)
                        && resolver.names.of(mention).definitions.isEmpty())
                .map(mention -> new Use(mention, Use.Kind.UNSEEN))
                .toList();
    }

    private List<Use> listingsOf(ClassDef type) {
        return type.language() == Language.SCALA
                ? List.of()
                : resolver.references.to(type).sure().stream()
                        .filter(mention -> listsMembers(mention, type))
                        .map(mention -> new Use(mention, Use.Kind.UNSEEN))
                        .toList();
    }

    private static boolean listsMembers(Node mention, ClassDef type) {
        if (type.language() == Language.JAVA) {
            Select select = Nodes.selectionOn(mention);
            return isJavaEnum(type)
                    && (select == null ? isClassLiteral(mention) : LISTING_JAVA_ENUMS.contains(Nodes.lastName(select)));
        }
        return isReflectedOn(mention)
                || (Origins.isPythonEnum(type)
                        && (mention.parent() instanceof Index index
                                ? index.receiver().equals(mention)
                                : !Constructions.onlyNames(mention)));
    }

    private static boolean isClassLiteral(Node mention) {
        Node type = mention.parent();
        Node whole = Nodes.isOpaque(type, Opaque.Kind.TYPE) && type != null ? type.parent() : null;
        return whole != null && whole.text().equals(mention.text() + ".class");
    }

    private static boolean isJavaEnum(ClassDef type) {
        Name name = type.name();
        return name != null
                && type.text()
                        .substring(0, name.span().start() - type.span().start())
                        .strip()
                        .endsWith("enum");
    }

    private static boolean isReflectedOn(Node mention) {
        Select select = Nodes.selectionOn(mention);
        Call taking = Nodes.callTaking(mention);
        if (taking == null) {
            return select != null && LISTING_MEMBERS.contains(Nodes.lastName(select));
        }
        return taking.name().equals("getattr")
                ? taking.arguments().size() > 1 && !(taking.arguments().get(1).value() instanceof StringLiteral)
                : LISTING_FUNCTIONS.contains(taking.name());
    }

    private List<Use> exportsOf(ClassDef type) {
        return resolver.hierarchy.heirs(type).stream()
                .flatMap(heir -> resolver.references.to(heir).sure().stream())
                .flatMap(mention -> Stream.ofNullable(Nodes.callOf(mention)))
                .flatMap(call -> resolver.uses.of(call).stream())
                .filter(use -> use.kind() == Use.Kind.OPERAND && isExported(use.node(), type))
                .map(use -> new Use(use.node(), Use.Kind.UNSEEN))
                .toList();
    }

    /** A case class or a record offers its fields to any library. Other classes need one that reflects on them. */
    private static boolean isExported(Node instance, ClassDef type) {
        Call taking = Nodes.callTaking(instance);
        boolean data = type.language() == Language.SCALA
                ? type.text().startsWith("case ")
                : !type.parameters().isEmpty();
        return taking != null
                && (data
                        ? !KEEPING.contains(taking.name()) && !LOGGING.contains(taking.name())
                        : SERIALIZERS.contains(taking.name()));
    }
}
