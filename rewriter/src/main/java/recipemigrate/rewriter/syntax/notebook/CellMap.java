package recipemigrate.rewriter.syntax.notebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import recipemigrate.rewriter.text.Edit;
import recipemigrate.rewriter.text.Source;
import recipemigrate.rewriter.text.Span;

/** Where each character of a cell stands in the JSON, so that an edit of the cell changes no other byte. */
final class CellMap {
    private final Source file;
    private final Json value;
    private final JsonStyle style;
    private final StringBuilder text = new StringBuilder();
    private final int[] starts;
    private final int[] ends;
    /** How this cell first spells each character: some writers escape {@code <} or {@code /}, some end lines in CRLF. */
    private final Map<Character, String> spellings = new HashMap<>();

    /** The value is a cell's {@code source}, and the style is that of an array in its place. */
    CellMap(Source file, Json value, JsonStyle style) {
        this.file = file;
        this.value = value;
        this.style = style;
        starts = new int[value.span().end() - value.span().start()];
        ends = new int[starts.length];
        char previous = 0;
        for (Json string : strings(value)) {
            int at = string.span().start() + 1;
            for (int i = 0; i < string.text().length(); i++) {
                char c = string.text().charAt(i);
                int start = at;
                at += width(at);
                if (c != '\n' || previous != '\r') {
                    starts[text.length()] = start;
                    text.append(c == '\r' ? '\n' : c);
                }
                ends[text.length() - 1] = at;
                previous = c;
            }
        }
        for (int i = 0; i < text.length(); i++) {
            String spelling = file.text().substring(starts[i], ends[i]);
            // A CRLF that is split over two strings is no model.
            if (spelling.indexOf(',', 1) < 0) {
                spellings.putIfAbsent(text.charAt(i), spelling);
            }
        }
    }

    /** The text of a {@code source} value, with {@code \n} for every line break. */
    static String text(Json value) {
        StringBuilder text = new StringBuilder();
        strings(value).forEach(string -> text.append(string.text()));
        return text.toString().replace("\r\n", "\n").replace('\r', '\n');
    }

    static List<Json> strings(Json value) {
        return value.kind() == Json.Kind.ARRAY ? value.elements() : List.of(value);
    }

    private int width(int at) {
        if (file.text().charAt(at) != '\\') {
            return 1;
        }
        return file.text().charAt(at + 1) == 'u' ? 6 : 2;
    }

    List<Edit> toFileEdits(List<Edit> edits) {
        return joinTouching(edits).stream().map(this::toFileEdit).toList();
    }

    /** Edits that touch would both claim the comma between two lines. */
    private static List<Edit> joinTouching(List<Edit> edits) {
        List<Edit> sorted = new ArrayList<>(edits);
        sorted.sort(Comparator.comparingInt((Edit edit) -> edit.span().start())
                .thenComparingInt(edit -> edit.span().end()));
        List<Edit> joined = new ArrayList<>();
        for (Edit edit : sorted) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).span().end() == edit.span().start()) {
                Edit before = joined.get(last);
                joined.set(
                        last,
                        new Edit(
                                edit.source(),
                                before.span().to(edit.span()),
                                before.replacement() + edit.replacement()));
            } else {
                joined.add(edit);
            }
        }
        return joined;
    }

    private Edit toFileEdit(Edit edit) {
        int start = edit.span().start();
        int end = edit.span().end();
        boolean array = value.kind() == Json.Kind.ARRAY;
        if (text.isEmpty()
                || (start == 0 && end == text.length() && edit.replacement().isEmpty())) {
            return new Edit(
                            file,
                            value.span(),
                            array ? style.lines(edit.replacement()) : style.quote(edit.replacement()))
                    .narrowed();
        }
        String nextLine = array ? '"' + comma() + '"' : "";
        StringBuilder json = new StringBuilder();
        boolean lineEnded = start > 0 && text.charAt(start - 1) == '\n';
        for (int i = 0; i < edit.replacement().length(); i++) {
            char c = edit.replacement().charAt(i);
            json.append(lineEnded ? nextLine : "").append(spellings.getOrDefault(c, style.escape(c)));
            lineEnded = c == '\n';
        }
        json.append(lineEnded && end < text.length() ? nextLine : "");
        Span span =
                new Span(start == 0 ? starts[0] : ends[start - 1], end == text.length() ? ends[end - 1] : starts[end]);
        return new Edit(file, span, json.toString()).narrowed();
    }

    private String comma() {
        List<Json> lines = value.elements();
        if (lines.size() > 1) {
            return file.text()
                    .substring(lines.get(0).span().end(), lines.get(1).span().start());
        }
        String indent = file.text()
                .substring(value.span().start() + 1, lines.get(0).span().start());
        return indent.isEmpty() && style.comma().contains("\n")
                ? ", "
                : indent.isEmpty() ? style.comma() : "," + indent;
    }
}
