package recipemigrate.rules.build.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import recipemigrate.rules.Settings;

/**
 * What the uses of a build want each site to say. A definition changes when all who use it agree. Where they do not, a
 * reference to it gives way to plain text, as near to the definition as they do agree.
 */
final class Wishes {
    private static final Pattern NEEDS_NO_ESCAPING = Pattern.compile("[\\w.+,()\\[\\] -]*");

    /** A name such as {@code scala210} would lie about any other value. */
    private static final Pattern HOLDS_A_VERSION = Pattern.compile("\\d[._-]?\\d");

    /** The trail holds the sites on the way from the use. The owner is the name of the last reference. */
    private record Wish(Use use, String text, @Nullable Trail trail, String owner) {}

    private record Trail(Site last, @Nullable Trail earlier) {}

    record Rewrite(Site site, String text) {}

    private final Map<Site, List<Wish>> bySite = new HashMap<>();
    private final Set<Site> contested = new HashSet<>();
    private final Map<Site, String> settled = new HashMap<>();

    Wishes(List<Use> uses, Settings settings) {
        for (Use use : uses) {
            spread(use.value(), new Wish(use, use.wanted(settings), null, use.label()));
        }
    }

    private void spread(Value value, Wish wish) {
        if (value instanceof Value.Literal literal) {
            add(literal.site(), wish);
        } else if (value instanceof Value.Reference reference) {
            if (wish.use().purpose() != Use.Purpose.OTHER_TEXT || !Component.anyIsNamedBy(reference.name())) {
                Trail trail = add(reference.site(), wish);
                spread(reference.target(), new Wish(wish.use(), wish.text(), trail, reference.name()));
            }
        } else if (value instanceof Value.Joined joined) {
            Trail trail = add(joined.site(), wish);
            List<String> shares = Shares.of(texts(joined), wish.text()).orElse(texts(joined));
            for (int i = 0; i < shares.size(); i++) {
                spread(joined.parts().get(i), new Wish(wish.use(), shares.get(i), trail, wish.owner()));
            }
        }
    }

    /** Gives the trail that leads on from the site. */
    private Trail add(Site site, Wish wish) {
        List<Wish> wishes = bySite.computeIfAbsent(site, key -> new ArrayList<>());
        wishes.add(wish);
        if (!wishes.get(0).text().equals(wish.text())
                || !NEEDS_NO_ESCAPING.matcher(wish.text()).matches()) {
            contested.add(site);
        }
        return new Trail(site, wish.trail());
    }

    private boolean hasUncontestedSite(@Nullable Trail trail) {
        return trail != null && (!contested.contains(trail.last()) || hasUncontestedSite(trail.earlier()));
    }

    private static List<String> texts(Value.Joined joined) {
        return joined.parts().stream().map(Value::text).toList();
    }

    /** The rewrites that give a value its wanted text. Empty if each way would move something else. */
    Optional<List<Rewrite>> reach(Value value, String wanted) {
        if (value instanceof Value.Literal literal) {
            if (!settled.computeIfAbsent(literal.site(), site -> settle(literal))
                    .equals(wanted)) {
                return Optional.empty();
            }
            return Optional.of(
                    wanted.equals(literal.text()) ? List.of() : List.of(new Rewrite(literal.site(), wanted)));
        }
        if (value instanceof Value.Reference reference) {
            return reach(reference.target(), wanted).or(() -> replace(reference.site(), wanted));
        }
        if (value instanceof Value.Joined joined) {
            return Shares.of(texts(joined), wanted)
                    .flatMap(shares -> reachAll(joined.parts(), shares))
                    .or(() -> replace(joined.site(), wanted));
        }
        return value.text().equals(wanted) ? Optional.of(List.of()) : Optional.empty();
    }

    private Optional<List<Rewrite>> reachAll(List<Value> parts, List<String> shares) {
        List<Rewrite> rewrites = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Optional<List<Rewrite>> ofPart = reach(parts.get(i), shares.get(i));
            if (ofPart.isEmpty()) {
                return ofPart;
            }
            rewrites.addAll(ofPart.get());
        }
        return Optional.of(rewrites);
    }

    private Optional<List<Rewrite>> replace(Site site, String wanted) {
        return contested.contains(site) ? Optional.empty() : Optional.of(List.of(new Rewrite(site, wanted)));
    }

    /** A contested definition goes to the component that it is named for, if the others can do without it. */
    private String settle(Value.Literal literal) {
        List<Wish> wishes = bySite.getOrDefault(literal.site(), List.of());
        if (!contested.contains(literal.site())) {
            return wishes.isEmpty() ? literal.text() : wishes.get(0).text();
        }
        return wishes.stream()
                .filter(wish -> !wish.text().equals(literal.text()))
                .filter(wish -> wish.use().component().orElseThrow().isNamedBy(wish.owner()))
                .filter(wish -> !HOLDS_A_VERSION.matcher(wish.owner()).find())
                .findFirst()
                .map(Wish::text)
                .filter(text -> wishes.stream()
                        .allMatch(other -> other.text().equals(text) || hasUncontestedSite(other.trail())))
                .orElse(literal.text());
    }

    /** The uses that must stop referring to a site when it is rewritten. */
    List<Use> dissenters(Rewrite rewrite) {
        return bySite.getOrDefault(rewrite.site(), List.of()).stream()
                .filter(wish -> !wish.text().equals(rewrite.text()))
                .map(Wish::use)
                .toList();
    }
}
