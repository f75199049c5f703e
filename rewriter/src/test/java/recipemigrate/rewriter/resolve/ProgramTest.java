package recipemigrate.rewriter.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import recipemigrate.rewriter.syntax.Call;
import recipemigrate.rewriter.syntax.CodeDocument;
import recipemigrate.rewriter.syntax.Node;
import recipemigrate.rewriter.syntax.StringLiteral;
import recipemigrate.rewriter.syntax.SyntaxException;
import recipemigrate.rewriter.syntax.SyntaxTree;
import recipemigrate.rewriter.syntax.java.JavaFrontEnd;
import recipemigrate.rewriter.syntax.python.PythonFrontEnd;
import recipemigrate.rewriter.syntax.scala.ScalaFrontEnd;
import recipemigrate.rewriter.text.Source;

/** Values within one file. The dataset cases follow them across files. */
class ProgramTest {

    @Test
    void aLaterAssignmentHidesAnEarlierOne() throws Exception {
        assertThat(origins(python("x = 'a'\nx = 'b'\nsink(x)\nx = 'c'\n"))).containsExactly("'b'");
    }

    @Test
    void everyArmOfABranchCounts() throws Exception {
        assertThat(origins(python("x = 'a'\nif c:\n    x = 'b'\nsink(x)\n"))).containsExactlyInAnyOrder("'a'", "'b'");
        assertThat(origins(scala("sink(n match { case 1 => \"a\"; case _ => \"b\" })")))
                .containsExactlyInAnyOrder("\"a\"", "\"b\"");
    }

    @Test
    void aLoopCarriesAValueBackToItsStart() throws Exception {
        assertThat(origins(python("x = 'a'\nfor i in xs:\n    sink(x)\n    x = 'b'\n")))
                .containsExactlyInAnyOrder("'a'", "'b'");
    }

    @Test
    void anInnerNameShadowsAnOuterOne() throws Exception {
        assertThat(origins(scala("val x = \"a\"\ndef f() = { val x = \"b\"; sink(x) }")))
                .containsExactly("\"b\"");
    }

    @Test
    void aParameterHoldsWhatItIsPassedOrItsDefault() throws Exception {
        assertThat(origins(python("def f(x='a'):\n    sink(x)\nf()\nf(x='b')\n")))
                .containsExactlyInAnyOrder("'a'", "'b'");
    }

    @Test
    void aFunctionThatEscapesMayBePassedAnything() throws Exception {
        assertThat(origins(python("def f(x):\n    sink(x)\nf('a')\nregister(f)\n")))
                .containsExactlyInAnyOrder("'a'", "x");
    }

    @Test
    void aFieldHoldsWhateverAnyMethodGivesIt() throws Exception {
        assertThat(origins(java("""
                class A {
                    private String x = "a";
                    void set() { this.x = "b"; }
                    void use() { sink(x); }
                }"""))).containsExactlyInAnyOrder("\"a\"", "\"b\"");
    }

    @Test
    void anOverrideCounts() throws Exception {
        assertThat(origins(scala("""
                class A { def x = "a"; def use() = sink(x) }
                class B extends A { override def x = "b" }"""))).containsExactlyInAnyOrder("\"a\"", "\"b\"");
    }

    @Test
    void aTableIsLookedUpUnlessOtherCodeMayChangeIt() throws Exception {
        String table = "t = {'k': 'a', 'other': 'b'}\n";
        assertThat(origins(python(table + "sink(t['k'])\n"))).containsExactly("'a'");
        assertThat(origins(python(table + "sink(t[name])\n"))).containsExactlyInAnyOrder("'a'", "'b'");
        assertThat(origins(python(table + "fill(t)\nsink(t['k'])\n"))).containsExactly("t['k']");
        assertThat(origins(python(table + "t['k'], y = pair\nsink(t['k'])\n"))).containsExactly("t['k']");
    }

    @Test
    void aFoldHandsItsSeedAndItsResultsToItsLambda() throws Exception {
        assertThat(origins(scala("xs.foldLeft(\"a\") { case (sum, (k, v)) => sink(sum); \"b\" }")))
                .containsExactlyInAnyOrder("\"a\"", "\"b\"");
        assertThat(origins(scala("xs.foldLeft(\"a\") { case (_, (k, v)) => sink(k); \"b\" }")))
                .containsExactly("(_, (k, v))");
    }

    @Test
    void valuesThatDependOnThemselvesEnd() throws Exception {
        assertThat(origins(python("def f(x):\n    return f(x) if c else x\nsink(f('a'))\n")))
                .containsExactly("'a'");
        assertThat(origins(python("t = {'k': 'a'}\nwhile c:\n    t = t['k']\nsink(t['k'])\n")))
                .containsExactly("t['k']");
    }

    @Test
    void constantsAreJoined() throws Exception {
        SyntaxTree tree = python("a = 'x'\nb = f'{a}.y' + '.z'\nsink('%s!' % b)\n");

        assertThat(programOf(tree).constantString(sunk(tree))).contains("x.y.z!");
    }

    @Test
    void aValueIsFollowedToEverythingThatUsesIt() throws Exception {
        SyntaxTree tree = python("x = 'a'\ndef same(y):\n    return y\nshow(same(x))\nx.upper()\nx = 'b'\nother(x)\n");
        Node literal = tree.root().descendants().stream()
                .filter(StringLiteral.class::isInstance)
                .findFirst()
                .orElseThrow();

        assertThat(programOf(tree).uses(literal))
                .extracting(use -> use.node().statement().text())
                .containsExactlyInAnyOrder("show(same(x))", "x.upper()");
    }

    @Test
    void aRenamedImportKeepsItsFullName() throws Exception {
        SyntaxTree tree = scala("import a.b.{C => D}\nsink(D.e)");

        assertThat(programOf(tree).externalNames(sunk(tree))).containsExactly(List.of("a", "b", "C", "e"));
    }

    private static List<String> origins(SyntaxTree tree) {
        return programOf(tree).origins(sunk(tree)).stream().map(Node::text).toList();
    }

    private static Program programOf(SyntaxTree tree) {
        return Program.over(new OneFile(new CodeDocument(tree)), Library.UNKNOWN);
    }

    /** The argument of the call of {@code sink}. */
    private static Node sunk(SyntaxTree tree) {
        return tree.root().descendants().stream()
                .filter(node -> node instanceof Call call && call.name().equals("sink"))
                .map(node -> ((Call) node).arguments().get(0).value())
                .findFirst()
                .orElseThrow();
    }

    private static SyntaxTree python(String code) throws SyntaxException {
        return PythonFrontEnd.parse(new Source(Path.of("/job.py"), code));
    }

    private static SyntaxTree scala(String code) throws SyntaxException {
        return ScalaFrontEnd.parse(new Source(Path.of("/Job.scala"), code));
    }

    private static SyntaxTree java(String code) throws SyntaxException {
        return JavaFrontEnd.parse(new Source(Path.of("/A.java"), code));
    }
}
