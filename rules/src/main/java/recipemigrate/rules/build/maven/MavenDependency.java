package recipemigrate.rules.build.maven;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import recipemigrate.rewriter.syntax.xml.XmlElement;
import recipemigrate.rewriter.text.Edit;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rules.build.model.Dependency;
import recipemigrate.rules.build.model.Site;
import recipemigrate.rules.build.model.Value;

/**
 * A {@code dependency} element.
 *
 * @param list the {@code dependencies} element that holds it
 * @param version that of its own element, or else the managed one
 */
record MavenDependency(
        XmlElement element,
        XmlElement list,
        boolean isManagement,
        String group,
        String artifact,
        Value version,
        String classifier)
        implements Dependency {
    @Override
    public Site site() {
        return XmlSite.of(element.first("artifactId").orElse(element));
    }

    @Override
    public boolean isAlsoListedWith(String wanted) {
        return list.children().stream()
                .anyMatch(other -> other.textAt("artifactId").equals(element.textAt("artifactId"))
                        && other.textAt("classifier").equals(wanted));
    }

    @Override
    public Optional<List<Edit>> withClassifier(String wanted) {
        // Maven looks a managed version up by the classifier too.
        if (element.first("version").isEmpty() && version instanceof Value.Unknown) {
            return Optional.empty();
        }
        return Optional.of(element.first("classifier")
                .map(written -> XmlSite.of(written).write(wanted))
                .orElseGet(() -> List.of(insert("<classifier>" + wanted + "</classifier>"))));
    }

    /** After the coordinates, and after a comment that ends their line. */
    private Edit insert(String child) {
        XmlElement before =
                element.first("version").or(() -> element.first("artifactId")).orElseThrow();
        Source source = element.source();
        int start = before.span().start();
        int end = before.span().end();
        if (!source.startsLine(start)) {
            return Edit.insert(source, end, (source.text().charAt(start - 1) == ' ' ? " " : "") + child);
        }
        String rest = source.text().substring(end, source.lineEnd(end)).strip();
        boolean endsLine = rest.isEmpty() || (rest.startsWith("<!--") && rest.indexOf("-->") == rest.length() - 3);
        return Edit.insert(source, endsLine ? source.lineEnd(end) : end, "\n" + source.indentation(start) + child);
    }

    @Override
    public List<Edit> movedTo(String newGroup, String newVersion, List<Dependency> models) {
        String spelled = models.stream()
                .map(MavenDependency.class::cast)
                .filter(model -> model.list.equals(list))
                .map(model -> model.element.textAt("version"))
                .filter(written -> written.startsWith("${"))
                .findFirst()
                .orElse(newVersion);
        List<Edit> edits = new ArrayList<>();
        element.first("groupId")
                .ifPresent(written -> edits.addAll(XmlSite.of(written).write(newGroup)));
        Optional<XmlElement> written = element.first("version");
        if (written.isPresent()) {
            edits.addAll(XmlSite.of(written.get()).write(spelled));
        } else if (version instanceof Value.Unknown) {
            edits.add(insert("<version>" + spelled + "</version>"));
        }
        return edits;
    }
}
