package recipemigrate.rules.notebook.session;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import recipemigrate.rewriter.syntax.SyntaxException;
import recipemigrate.rewriter.syntax.notebook.Json;
import recipemigrate.rewriter.syntax.notebook.Magic;
import recipemigrate.rewriter.text.Span;
import recipemigrate.rules.notebook.cells.Flags;

/**
 * The body of a {@code %%configure} cell as Spark settings.
 *
 * @param problem why it cannot be converted, or empty
 * @param forced whether it restarted a session that was running
 */
public record Configuration(Magic magic, Map<String, String> settings, String problem, boolean forced) {
    private static final Map<String, String> SPARK_NAMES = Map.ofEntries(
            Map.entry("driverMemory", "spark.driver.memory"),
            Map.entry("driverCores", "spark.driver.cores"),
            Map.entry("executorMemory", "spark.executor.memory"),
            Map.entry("executorCores", "spark.executor.cores"),
            Map.entry("numExecutors", "spark.executor.instances"),
            Map.entry("name", "spark.app.name"),
            Map.entry("jars", "spark.jars"),
            Map.entry("files", "spark.files"),
            Map.entry("pyFiles", "spark.submit.pyFiles"),
            Map.entry("archives", "spark.yarn.dist.archives"),
            Map.entry("queue", "spark.yarn.queue"));

    /** They tell Livy how to keep the session, and mean nothing to Spark. */
    private static final Set<String> LIVY_ONLY = Set.of("kind", "heartbeatTimeoutInSecond", "ttl", "idleTimeout");

    static Configuration of(Magic magic) {
        Map<String, String> settings = new LinkedHashMap<>();
        try {
            // Early versions of sparkmagic took the JSON on the magic's own line.
            Span options = magic.arguments();
            int brace = magic.source().slice(options).indexOf('{');
            Span json = magic.body();
            if (brace >= 0 && !magic.source().slice(json).stripLeading().startsWith("{")) {
                options = new Span(options.start(), options.start() + brace);
                json = new Span(options.end(), json.end());
            }
            Magic header = new Magic(magic.source(), magic.kind(), magic.span(), magic.name(), options);
            boolean forced = new Flags(header, Map.of("f", "force")).has("force");
            Json body = Json.parse(magic.source(), json);
            for (Json.Member member : members(body, "its body")) {
                String key = member.key();
                if (key.equals("conf")) {
                    for (Json.Member setting : members(member.value(), "`conf`")) {
                        put(settings, setting.key(), setting.value());
                    }
                } else if (!SPARK_NAMES.containsKey(key) && !LIVY_ONLY.contains(key)) {
                    throw new Flags.Invalid("no Spark setting stands for its `" + key + "`");
                }
            }
            // Livy let these win over `conf`.
            for (Json.Member member : body.members()) {
                String name = SPARK_NAMES.get(member.key());
                if (name != null) {
                    put(settings, name, member.value());
                }
            }
            return new Configuration(magic, settings, "", forced);
        } catch (SyntaxException e) {
            return new Configuration(
                    magic,
                    Map.of(),
                    "line " + magic.source().line(e.offset()) + " of the cell has " + e.getMessage(),
                    false);
        } catch (Flags.Invalid e) {
            return new Configuration(magic, Map.of(), String.valueOf(e.getMessage()), false);
        }
    }

    public boolean isValid() {
        return problem.isEmpty();
    }

    private static List<Json.Member> members(Json object, String what) throws Flags.Invalid {
        if (object.kind() != Json.Kind.OBJECT) {
            throw new Flags.Invalid(what + " is not a JSON object");
        }
        return object.members();
    }

    private static void put(Map<String, String> settings, String name, Json value) throws Flags.Invalid {
        List<Json> values = value.kind() == Json.Kind.ARRAY ? value.elements() : List.of(value);
        if (values.stream().anyMatch(one -> one.kind() == Json.Kind.OBJECT || one.kind() == Json.Kind.ARRAY)) {
            throw new Flags.Invalid("the value for `" + name + "` is not text");
        }
        String text = values.stream().map(Json::text).collect(Collectors.joining(","));
        if (value.kind() == Json.Kind.ARRAY && !values.isEmpty()) {
            settings.merge(name, text, (old, added) -> old + "," + added);
        } else if (value.kind() != Json.Kind.NULL && !values.isEmpty()) {
            settings.put(name, text);
        }
    }
}
