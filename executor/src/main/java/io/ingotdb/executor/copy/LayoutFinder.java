package io.ingotdb.executor.copy;

import io.ingotdb.functions.untidy.Guess;
import io.ingotdb.functions.untidy.Readings;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a file's separator and header from its first records. Each separator is tried, and the one that makes the most sense wins:
 * first by how many of the table's columns its header names, and then by how regular its records are. Lines are taken for titles
 * only above a header, or if they are comments, so a file without a header loses none.
 */
final class LayoutFinder {
    /** The likelier a character is to be part of a value, the later it comes. */
    private static final String DELIMITERS = "\t;|,";

    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(\\p{ASCII})\"?[,;\t]*(?=[\r\n])");
    private static final int SAMPLED_RECORDS = 100;
    private static final int LONGEST_TITLE = 30;

    private static final Comparator<Candidate> BY_SENSE = Comparator.comparingInt(Candidate::namesMatched)
            .thenComparing(Candidate::isSound)
            .thenComparing(candidate -> candidate.layout().width() > 1)
            .thenComparingDouble(Candidate::regularity);

    private final FileText file;
    private final CopyOptions options;
    private final List<String> columns;

    private record Row(List<String> cells, Records.Mark start, Records.Mark end) {
        List<String> filled() {
            return Lists.filter(cells, cell -> !cell.isEmpty());
        }

        boolean hasTypedCell() {
            return Lists.any(cells, Guess::looksTyped);
        }
    }

    /**
     * What one separator makes of the file.
     *
     * @param isSound whether the records are as wide as the header or the table says
     * @param regularity the share of records that have the usual number of cells
     */
    private record Candidate(FileLayout layout, int namesMatched, boolean isSound, double regularity) {}

    /** There are no columns if the table is yet to be made. */
    LayoutFinder(FileText file, CopyOptions options, List<String> columns) {
        this.file = file;
        this.options = options;
        this.columns = columns;
    }

    FileLayout find() {
        Records.Mark start = new Records.Mark(file.start(), 1);
        Matcher stated = SEPARATOR_LINE
                .matcher(file.text())
                .region(file.start(), file.text().length());
        boolean statesSeparator = stated.lookingAt();
        String delimiters = statesSeparator ? stated.group(1) : DELIMITERS;
        if (options.has("delimiter")) {
            delimiters = Character.toString(options.delimiter);
        }
        Records.Mark from =
                Records.afterLines(file.text(), start, options.skippedLines().orElse(statesSeparator ? 1 : 0));
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < delimiters.length(); i++) {
            candidates.add(candidate(delimiters.charAt(i), from));
        }
        return Collections.max(candidates, BY_SENSE).layout();
    }

    private Candidate candidate(char delimiter, Records.Mark from) {
        List<Row> rows = sample(delimiter, from);
        int header = headerAmong(rows);
        int first = header >= 0 ? header : firstAfterComments(rows);
        if (first == rows.size()) {
            return new Candidate(layout(delimiter, from, null, 0, from), 0, false, 0);
        }
        Row top = rows.get(first);
        List<Row> body = rows.subList(first, rows.size());
        int usual = usualCount(body);
        double regularity = Lists.filter(body, row -> row.cells.size() == usual).size() / (double) body.size();
        int used = usedWidth(body);
        if (header >= 0) {
            FileLayout layout = layout(delimiter, top.start, top.cells, used, top.end);
            return new Candidate(layout, namesMatched(top), used <= top.cells.size(), regularity);
        }
        boolean isSound =
                columns.isEmpty() ? top.cells.size() == usual : used <= columns.size() && usual >= columns.size();
        return new Candidate(layout(delimiter, top.start, null, used, top.start), 0, isSound, regularity);
    }

    private FileLayout layout(
            char delimiter, Records.Mark top, @Nullable List<String> header, int width, Records.Mark data) {
        return new FileLayout(file, delimiter, (char) options.quote, top.line() - 1, header, width, data);
    }

    private List<Row> sample(char delimiter, Records.Mark from) {
        List<Row> rows = new ArrayList<>();
        Records records = new Records(file.text(), delimiter, (char) options.quote, from);
        try {
            while (rows.size() < SAMPLED_RECORDS && records.next()) {
                rows.add(new Row(records.cells(), records.mark(), records.following()));
            }
        } catch (SqlException unclosedQuote) {
            // If this separator wins all the same, loading reports the quote.
            return rows;
        }
        return rows;
    }

    /** Negative if there is none. */
    private int headerAmong(List<Row> rows) {
        if (rows.isEmpty() || (options.has("header") && options.header == CopyOptions.Header.NONE)) {
            return -1;
        }
        List<Row> top = rows.subList(0, options.has("skip") ? 1 : Math.min(rows.size(), LONGEST_TITLE));
        int header = byNames(top);
        if (header < 0) {
            header = byLooks(top, rows);
        }
        return header < 0 && options.has("header") ? 0 : header;
    }

    /** The row that names the most columns, unless it or a row above it looks like data. */
    private int byNames(List<Row> top) {
        Row best = Collections.max(top, Comparator.comparingInt(this::namesMatched));
        int matched = namesMatched(best);
        int filled = best.filled().size();
        if (matched == 0 || (matched < filled && (2 * matched < filled || best.hasTypedCell()))) {
            return -1;
        }
        List<Row> above = top.subList(0, top.indexOf(best));
        boolean dataAbove = Lists.any(above, row -> filled > 2 && row.filled().size() >= filled && row.hasTypedCell());
        return dataAbove ? -1 : above.size();
    }

    /** The first row with no number or date in it that spans the columns, or all but one, and is fuller than those above it. */
    private int byLooks(List<Row> top, List<Row> rows) {
        int usual = usualCount(rows);
        List<Row> regular = Lists.filter(rows, row -> row.cells.size() == usual);
        long spanned = IntStream.range(0, usual)
                .filter(i -> Lists.any(regular, row -> !row.cells.get(i).isEmpty()))
                .count();
        int fullestAbove = 0;
        for (int i = 0; i < top.size(); i++) {
            Row row = top.get(i);
            int filled = row.filled().size();
            boolean spans = filled >= spanned || (filled == spanned - 1 && filled > 1 && row.cells.size() == usual);
            if (spans && filled > fullestAbove && !row.hasTypedCell() && !isComment(row, usual)) {
                // Beside a table's own names, a row of words is a header only if it stands out from those below.
                boolean standsOut = standsOut(row, rows.subList(i + 1, rows.size()));
                return standsOut || columns.isEmpty() ? i : -1;
            }
            fullestAbove = Math.max(fullestAbove, isComment(row, usual) ? 0 : filled);
        }
        return -1;
    }

    /** Whether it has a word where the row below has a number or a date. */
    private static boolean standsOut(Row row, List<Row> below) {
        List<String> next = below.isEmpty() ? List.of() : below.get(0).cells;
        return IntStream.range(0, Math.min(row.cells.size(), next.size()))
                .anyMatch(i -> !Readings.isNothing(row.cells.get(i)) && Guess.looksTyped(next.get(i)));
    }

    private static int firstAfterComments(List<Row> rows) {
        int usual = usualCount(rows);
        return (int) rows.stream().takeWhile(row -> isComment(row, usual)).count();
    }

    private static boolean isComment(Row row, int usualCount) {
        return row.cells.get(0).startsWith("#") && row.cells.size() < usualCount;
    }

    private int namesMatched(Row row) {
        return Lists.filter(row.filled(), cell -> HeaderNames.match(cell, columns) != null)
                .size();
    }

    /** The number of cells that most rows have; of two such numbers, the greater. */
    private static int usualCount(List<Row> rows) {
        Map<Integer, Integer> frequencies = new TreeMap<>(Comparator.reverseOrder());
        rows.forEach(row -> frequencies.merge(row.cells.size(), 1, Integer::sum));
        return frequencies.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }

    /** Up to the last cell that a row of the usual length fills. */
    private static int usedWidth(List<Row> rows) {
        int usual = usualCount(rows);
        List<Row> regular = Lists.filter(rows, row -> row.cells.size() == usual);
        return IntStream.range(0, usual)
                        .filter(i -> Lists.any(regular, row -> !row.cells.get(i).isEmpty()))
                        .max()
                        .orElse(-1)
                + 1;
    }
}
