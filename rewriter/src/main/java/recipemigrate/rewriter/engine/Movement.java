package recipemigrate.rewriter.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import recipemigrate.rewriter.syntax.Document;
import recipemigrate.rewriter.text.Edit;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rewriter.text.Span;

/** Where one pass moved the text of one file. Cells are matched by their text, since a fix may add or remove one. */
final class Movement {
    private record Move(Source to, OffsetMap offsets) {}

    private final Map<Integer, Move> forward = new HashMap<>();
    private final Map<Integer, Move> backward = new HashMap<>();
    private final Source fileBefore;
    private final Source fileAfter;

    Movement(Document before, Document after, EditPlan plan, List<Edit> fileEdits) {
        fileBefore = before.source();
        fileAfter = after.source();
        pair(fileBefore, fileAfter, fileEdits);
        List<Source> cells = after.cells();
        int next = 0;
        for (Source cell : before.cells()) {
            List<Edit> edits = plan.editsOf(cell.cell());
            String expected = applied(cell, edits);
            int match = next;
            while (match < cells.size() && !cells.get(match).text().equals(expected)) {
                match++;
            }
            if (match < cells.size()) {
                for (; next < match; next++) {
                    // A new cell is told as the start of the cell that it was put before.
                    Source added = cells.get(next);
                    backward.put(
                            added.cell(),
                            new Move(
                                    cell,
                                    OffsetMap.of(List.of(Edit.delete(
                                            added, new Span(0, added.text().length()))))));
                }
                pair(cell, cells.get(next++), edits);
            }
        }
    }

    private void pair(Source before, Source after, List<Edit> edits) {
        OffsetMap offsets = OffsetMap.of(edits);
        forward.put(before.cell(), new Move(after, offsets));
        backward.put(after.cell(), new Move(before, offsets.inverse()));
    }

    private static String applied(Source source, List<Edit> edits) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Edit edit : edits) {
            text.append(source.text(), from, edit.span().start()).append(edit.replacement());
            from = edit.span().end();
        }
        return text.append(source.text(), from, source.text().length()).toString();
    }

    Place forward(Place place) {
        return move(place, forward, fileAfter);
    }

    Place backward(Place place) {
        return move(place, backward, fileBefore);
    }

    private static Place move(Place place, Map<Integer, Move> moves, Source file) {
        Move move = moves.get(place.source().cell());
        if (move == null) {
            return new Place(file, Span.at(0));
        }
        return new Place(
                move.to(), move.offsets().map(place.span(), move.to().text().length()));
    }
}
