package recipemigrate.rewriter.resolve;

import org.jspecify.annotations.Nullable;

/**
 * Ties the parts of the analysis together, since each needs the others.
 */
final class Resolver {

    enum Reach {
        /** Follows only imports and parents, which makes it cheap and lets it choose the files for the others. */
        SHALLOW(0),
        /** Searches the files that imports tie to a definition. In a large project the rest costs most of the time. */
        IMPORTS(6),
        /** Also searches the files that the definition's class or module is handed to, as a scout finds them. */
        NEARBY(6),
        /** Searches the project for callers, overrides and assignments. */
        WHOLE(Integer.MAX_VALUE);

        /** To find a function's callers, it may take those of another. Past this depth they count as unknown. */
        final int nestedSearches;

        Reach(int nestedSearches) {
            this.nestedSearches = nestedSearches;
        }
    }

    final Reach reach;
    final OpenFiles openFiles;
    final Library library;
    final Resolver shallow;
    final Names names = new Names(this);
    final Members members = new Members(this);
    final Hierarchy hierarchy = new Hierarchy(this);
    final Calls calls = new Calls(this);
    final References references = new References(this);
    final Origins origins = new Origins(this);
    final Uses uses = new Uses(this);
    final LookupTables tables = new LookupTables(this);
    final Strangers strangers = new Strangers(this);
    final ModuleValues moduleValues = new ModuleValues(this);
    final Instances instances = new Instances(this);
    final WholeReads wholeReads = new WholeReads(this);
    final Extensions extensions = new Extensions(this);

    private @Nullable Resolver scout;

    private Resolver(Reach reach, OpenFiles openFiles, Library library, @Nullable Resolver shallow) {
        this.reach = reach;
        this.openFiles = openFiles;
        this.library = library;
        this.shallow = shallow == null ? this : shallow;
    }

    static Resolver shallow(OpenFiles openFiles, Library library) {
        return new Resolver(Reach.SHALLOW, openFiles, library, null);
    }

    static Resolver deep(OpenFiles openFiles, Library library) {
        return new Resolver(Reach.WHOLE, openFiles, library, shallow(openFiles, library));
    }

    Resolver nearby() {
        return new Resolver(Reach.NEARBY, openFiles, library, shallow);
    }

    /** It stays with imports, or else each instance that it follows would start the search for several more. */
    Resolver scout() {
        scout = scout != null ? scout : new Resolver(Reach.IMPORTS, openFiles, library, shallow);
        return scout;
    }

    boolean isDeep() {
        return reach != Reach.SHALLOW;
    }
}
