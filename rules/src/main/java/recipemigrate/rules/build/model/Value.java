package recipemigrate.rules.build.model;

import java.util.List;
import java.util.Optional;

/** A string in a build, with the places that its parts come from. */
public sealed interface Value {
    /** Stands in the text for a part that is not known. */
    String GAP = "\uFFFD";

    /** Far more than any real value needs, and few enough to stop values that double at each step. */
    int MAX_REFERENCES = 200;

    String text();

    /** Text as it is written. */
    record Literal(String text, Site site) implements Value {}

    /** The use of a property or variable. */
    record Reference(String name, Value target, Site site) implements Value {
        @Override
        public String text() {
            return target.text();
        }
    }

    record Joined(List<Value> parts, Site site) implements Value {
        @Override
        public String text() {
            return String.join("", parts.stream().map(Value::text).toList());
        }
    }

    /** Text that is not ours to change, such as the project's own version. */
    record Fixed(String text) implements Value {}

    /** Text that a file which is not edited settles: the version of a jar there, or a name that it holds. */
    record OfFile(String text, String file) implements Value {}

    /** The reason is a clause, such as "the property x is not defined". */
    record Unknown(String reason) implements Value {
        @Override
        public String text() {
            return GAP;
        }
    }

    /** Why the first unknown part is unknown. */
    default Optional<String> whyUnknown() {
        if (this instanceof Unknown unknown) {
            return Optional.of(unknown.reason());
        }
        if (this instanceof Reference reference) {
            return reference.target().whyUnknown();
        }
        return this instanceof Joined joined
                ? joined.parts().stream()
                        .flatMap(part -> part.whyUnknown().stream())
                        .findFirst()
                : Optional.empty();
    }

    /** Where the whole text is written, at the end of any chain of references. */
    default Optional<Site> definition() {
        if (this instanceof Reference reference) {
            return reference.target().definition();
        }
        if (this instanceof Joined joined) {
            return Optional.of(joined.site());
        }
        return this instanceof Literal literal ? Optional.of(literal.site()) : Optional.empty();
    }
}
