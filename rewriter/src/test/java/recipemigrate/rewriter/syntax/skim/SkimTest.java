package recipemigrate.rewriter.syntax.skim;

import static org.assertj.core.api.Assertions.assertThat;
import static recipemigrate.rewriter.syntax.Language.JAVA;
import static recipemigrate.rewriter.syntax.Language.PYTHON;
import static recipemigrate.rewriter.syntax.Language.SCALA;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import recipemigrate.rewriter.syntax.Language;
import recipemigrate.rewriter.text.Source;

class SkimTest {
    @Test
    void commentsAreLeftOutAndNestOnlyInScala() {
        assertThat(tokens(SCALA, "a /* /* */ b */ c // d\ne")).isEqualTo("a c e");
        assertThat(tokens(JAVA, "a /* /* */ b")).isEqualTo("a b");
        assertThat(tokens(PYTHON, "a // b # c\nd")).isEqualTo("a / / b d");
    }

    @Test
    void aStringIsPlainOnlyIfItsValueIsItsText() {
        assertThat(tokens(PYTHON, "'#' U\"a\" '\\'' f'{x[\"k\"]}' '''b'c'''"))
                .isEqualTo(
                        "PLAIN_STRING(#) PLAIN_STRING(a) ESCAPED_STRING(\\') TEMPLATE({x[\"k\"]}) PLAIN_STRING(b'c)");
        assertThat(tokens(SCALA, "s\"${f(\"}\")}\" \"\"\"a\\\"\"\"\" b"))
                .isEqualTo("TEMPLATE(${f(\"}\")}) ESCAPED_STRING(a\\\") b");
    }

    @Test
    void charactersSymbolsAndQuotedNamesStartNoString() {
        assertThat(tokens(SCALA, "'\"' '\\'' 'kind `load`")).isEqualTo("'\"' '\\'' ' kind load");
    }

    @Test
    void itGivesUpWhereOnlyAParserCanTell() {
        for (String code : List.of("val a = <b>\"</b>", "\"a\nb\"", "/* a", "// \\u000a b", "s\"${'}'}\"", "a ⇒ b")) {
            assertThat(skim(SCALA, code)).as(code).isEmpty();
        }
        for (String code : List.of("'''a", "f'{a['b']}'", "f'{\"}\"}'", "'a\\")) {
            assertThat(skim(PYTHON, code)).as(code).isEmpty();
        }
    }

    @Test
    void aTextThatIsCutAnywhereCausesNoFault() {
        String code = "a('\\'', \"\\\"\", s\"$b${c(\"d\")}\", f'{e:{g}}{{', `h`) /* */ \"\"\"i\"\"\" // #";
        for (Language language : Language.values()) {
            for (int end = 1; end <= code.length(); end++) {
                assertThat(skim(language, code.substring(0, end))
                                .map(it -> it.at(0).text())
                                .orElse("a"))
                        .isEqualTo("a");
            }
        }
    }

    @Test
    void parenthesesPairInBothDirections() {
        Skim skim = skim(JAVA, "f((\")\"), g) (").orElseThrow();
        assertThat(List.of(skim.partner(1), skim.partner(7), skim.partner(8), skim.partner(0)))
                .containsExactly(7, 1, -1, -1);
    }

    private static Optional<Skim> skim(Language language, String code) {
        return Skim.of(new Source(Path.of("code"), code), language);
    }

    private static String tokens(Language language, String code) {
        return skim(language, code).orElseThrow().tokens().stream()
                .map(token -> token.isString() ? token.kind() + "(" + token.text() + ")" : token.text())
                .collect(Collectors.joining(" "));
    }
}
