package io.ingotdb.executor.search;

import io.ingotdb.storage.RowIds;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pairs of a token and the id of a row that has it, sorted by both. All the tokens of a row's version are in one layer. */
final class Postings implements Layers.Layer<Postings> {
    private final long[] tokens;
    private final long[] ids;

    private Postings(long[] tokens, long[] ids) {
        this.tokens = tokens;
        this.ids = ids;
    }

    /** Takes the rows in the order of their ids. */
    static final class Builder {
        private static final int DIGITS = 1 << Byte.SIZE;

        private long[] tokens = new long[8];
        private long[] ids = new long[8];
        private int size;

        void add(long token, long id) {
            if (size == tokens.length) {
                tokens = Arrays.copyOf(tokens, size + size / 2);
                ids = Arrays.copyOf(ids, tokens.length);
            }
            tokens[size] = token;
            ids[size++] = id;
        }

        /** A radix sort, which is stable, and so leaves the ids of each token in order. */
        Postings build() {
            Postings from = new Postings(Arrays.copyOf(tokens, size), Arrays.copyOf(ids, size));
            Postings to = new Postings(tokens, ids);
            for (int shift = 0; size > 1 && shift < Long.SIZE; shift += Byte.SIZE) {
                distribute(from, to, shift);
                Postings filled = to;
                to = from;
                from = filled;
            }
            return from;
        }

        private void distribute(Postings from, Postings to, int shift) {
            int[] starts = new int[DIGITS + 1];
            for (int i = 0; i < size; i++) {
                starts[digit(from.tokens[i], shift) + 1]++;
            }
            for (int digit = 0; digit < DIGITS; digit++) {
                starts[digit + 1] += starts[digit];
            }
            for (int i = 0; i < size; i++) {
                int place = starts[digit(from.tokens[i], shift)]++;
                to.tokens[place] = from.tokens[i];
                to.ids[place] = from.ids[i];
            }
        }

        private static int digit(long token, int shift) {
            return (int) ((token ^ Long.MIN_VALUE) >>> shift) & (DIGITS - 1);
        }
    }

    @Override
    public int size() {
        return tokens.length;
    }

    @Override
    public Postings mergedWith(Postings other) {
        Postings merged = new Postings(new long[size() + other.size()], new long[size() + other.size()]);
        int mine = 0;
        int theirs = 0;
        for (int i = 0; i < merged.size(); i++) {
            if (theirs == other.size() || (mine < size() && precedes(mine, other.tokens[theirs], other.ids[theirs]))) {
                merged.tokens[i] = tokens[mine];
                merged.ids[i] = ids[mine++];
            } else {
                merged.tokens[i] = other.tokens[theirs];
                merged.ids[i] = other.ids[theirs++];
            }
        }
        return merged;
    }

    /** Adds the rows that match a query, which is not {@link TokenQuery#EVERYTHING}, and perhaps others. */
    void search(TokenQuery query, RowIds found) {
        locate(query).addTo(found);
    }

    /** A part of a query, with its tokens found in this layer. */
    private interface Matches {
        /** At least as many as {@link #addTo} adds. */
        long most();

        void addTo(RowIds found);

        boolean mayHave(long id);
    }

    private Matches locate(TokenQuery query) {
        if (query instanceof TokenQuery.Between between) {
            return new Stretch(firstFrom(between.first(), Long.MIN_VALUE), firstFrom(between.last(), Long.MAX_VALUE));
        }
        TokenQuery.AtLeast some = (TokenQuery.AtLeast) query;
        List<Matches> parts = new ArrayList<>(Lists.map(some.parts(), this::locate));
        parts.sort(Comparator.comparingLong(Matches::most));
        return new Quorum(some.count(), parts);
    }

    private int firstFrom(long token, long id) {
        int low = 0;
        int high = size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (precedes(middle, token, id)) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean precedes(int position, long token, long id) {
        return tokens[position] < token || (tokens[position] == token && ids[position] < id);
    }

    private final class Stretch implements Matches {
        private final int from;
        private final int to;

        /** The ids as a set, if they are those of several tokens and have been asked about. */
        private long @Nullable [] sorted;

        Stretch(int from, int to) {
            this.from = from;
            this.to = to;
        }

        @Override
        public long most() {
            return to - (long) from;
        }

        @Override
        public void addTo(RowIds found) {
            found.addAll(ids, from, to);
        }

        @Override
        public boolean mayHave(long id) {
            if (from == to || tokens[from] == tokens[to - 1]) {
                return Arrays.binarySearch(ids, from, to, id) >= 0;
            }
            if (sorted == null) {
                sorted = Arrays.copyOfRange(ids, from, to);
                Arrays.sort(sorted);
            }
            return Arrays.binarySearch(sorted, id) >= 0;
        }
    }

    /**
     * A row that is in {@code count} of the parts is in one of any {@code parts - count + 1} of them. So only that many of the
     * shortest are read, and the others are probed: a rare word and a common one cost what the rare one does.
     */
    private record Quorum(int count, List<Matches> parts) implements Matches {
        private List<Matches> shortest() {
            return parts.subList(0, Math.max(0, parts.size() - count + 1));
        }

        @Override
        public long most() {
            long most = 0;
            for (Matches part : shortest()) {
                most += part.most();
            }
            return most;
        }

        @Override
        public void addTo(RowIds found) {
            if (count == 1) {
                parts.forEach(part -> part.addTo(found));
                return;
            }
            RowIds candidates = new RowIds();
            shortest().forEach(part -> part.addTo(candidates));
            for (long id : candidates.toSet()) {
                if (mayHave(id)) {
                    found.add(id);
                }
            }
        }

        @Override
        public boolean mayHave(long id) {
            int needed = count;
            for (int i = 0; needed > 0 && needed <= parts.size() - i; i++) {
                if (parts.get(i).mayHave(id)) {
                    needed--;
                }
            }
            return needed == 0;
        }
    }
}
