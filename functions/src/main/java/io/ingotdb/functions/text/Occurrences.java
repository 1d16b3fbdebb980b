package io.ingotdb.functions.text;

import io.ingotdb.functions.call.Call;
import io.ingotdb.types.string.StringSearch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds one string in another. Under a nondeterministic collation, an occurrence is the longest run that the collation calls equal to it. */
final class Occurrences {
    private Occurrences() {}
    /** The pieces of a text around the occurrences of a delimiter, up to so many. An empty delimiter never occurs. */
    static List<String> split(Call call, String text, String delimiter, int limit) {
        Comparator<String> loose = call.collation().deterministic() ? null : order(call);
        List<String> pieces = new ArrayList<>();
        int start = 0;
        while (!delimiter.isEmpty() && pieces.size() + 1 < limit) {
            Slice found =
                    loose == null ? exactly(text, delimiter, start) : loosely(call, loose, text, delimiter, start);
            if (found == null) {
                break;
            }
            pieces.add(text.substring(start, found.from()));
            start = found.to();
        }
        pieces.add(text.substring(start));
        return pieces;
    }

    static boolean areEqual(Call call, String left, String right) {
        return call.collation().deterministic()
                ? left.equals(right)
                : order(call).compare(left, right) == 0;
    }

    private static Comparator<String> order(Call call) {
        return call.memoized(call.collation(), Order.class, collation -> new Order(collation.comparator()))
                .strings();
    }

    private record Order(Comparator<String> strings) {}

    private static @Nullable Slice exactly(String text, String sought, int start) {
        int index = StringSearch.indexOf(text, sought, start);
        return index < 0 ? null : new Slice(index, index + sought.length());
    }

    private static @Nullable Slice loosely(Call call, Comparator<String> order, String text, String sought, int start) {
        for (int from = start; from < text.length(); from = text.offsetByCodePoints(from, 1)) {
            call.session().checkInterrupt();
            for (int to = text.length(); to > from; to = text.offsetByCodePoints(to, -1)) {
                if (order.compare(text.substring(from, to), sought) == 0) {
                    return new Slice(from, to);
                }
            }
        }
        return null;
    }
}
