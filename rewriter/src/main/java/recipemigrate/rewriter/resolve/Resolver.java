package recipemigrate.rewriter.resolve;

import org.jspecify.annotations.Nullable;

/**
 * Ties the parts of the analysis together, since each needs the others.
 *
 * <p>A deep resolver searches the project for callers, overrides and assignments. A shallow one only follows imports
 * and parents, which makes it cheap and lets it choose the files for the deep one.
 */
final class Resolver {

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
    final WholeReads wholeReads = new WholeReads(this);
    final Extensions extensions = new Extensions(this);

    private Resolver(OpenFiles openFiles, Library library, @Nullable Resolver shallow) {
        this.openFiles = openFiles;
        this.library = library;
        this.shallow = shallow == null ? this : shallow;
    }

    static Resolver shallow(OpenFiles openFiles, Library library) {
        return new Resolver(openFiles, library, null);
    }

    static Resolver deep(OpenFiles openFiles, Library library) {
        return new Resolver(openFiles, library, shallow(openFiles, library));
    }

    boolean isDeep() {
        return !equals(shallow);
    }
}
