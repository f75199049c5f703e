package recipemigrate.rewriter.syntax.python;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.junit.jupiter.api.Test;
import recipemigrate.rewriter.syntax.Refusal;

class PredictionTest {

    @Test
    void theQuickModeReadsEveryExampleAsTheFullOneDoes() throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of(System.getProperty("project.root"), "testdata"))) {
            List<Path> files =
                    paths.filter(path -> path.toString().endsWith(".py")).toList();
            assertThat(files).isNotEmpty();
            for (Path file : files) {
                String text = Files.readString(file, ISO_8859_1);
                assertThat(parse(text, PredictionMode.SLL)).as("%s", file).isEqualTo(parse(text, PredictionMode.LL));
            }
        }
    }

    private static List<String> parse(String text, PredictionMode mode) {
        List<String> statements = new ArrayList<>();
        try {
            StrictParser parser = new StrictParser(new Tokenizer(text));
            parser.getInterpreter().setPredictionMode(mode);
            while (parser.getCurrentToken().getType() != Token.EOF) {
                statements.add(parser.statement().toStringTree(parser));
            }
        } catch (Refusal refusal) {
            statements.add("rejected");
        }
        return statements;
    }
}
