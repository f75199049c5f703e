package recipemigrate.rewriter.syntax;

/** The modifiers that matter to resolution. */
public enum Modifier {
    PRIVATE,
    STATIC,
    /** Java's {@code final} and Scala's {@code val}. */
    FINAL,
    IMPLICIT,
    LAZY,
    /** A Scala case class. */
    CASE,
    /** A Java enum. */
    ENUM
}
