package recipemigrate.rewriter.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What each pass did to each file, so that a place can be told in the file as it was read and as it ends. */
final class History {
    private final List<Map<Path, Movement>> passes = new ArrayList<>();

    /** The number of the pass that is under way, from 0. */
    int pass() {
        return passes.size();
    }

    void add(Map<Path, Movement> movements) {
        passes.add(movements);
    }

    /** A place of the current pass, in the file as it was read. */
    Place original(Place place) {
        Place moved = place;
        for (int pass = passes.size() - 1; pass >= 0; pass--) {
            Movement movement = passes.get(pass).get(place.source().path());
            moved = movement == null ? moved : movement.backward(moved);
        }
        return moved;
    }

    /** A place of an earlier pass, in the file as it stands now. */
    Place current(Place place, int since) {
        Place moved = place;
        for (Map<Path, Movement> movements : passes.subList(since, passes.size())) {
            Movement movement = movements.get(place.source().path());
            moved = movement == null ? moved : movement.forward(moved);
        }
        return moved;
    }
}
