package io.ingotdb.executor.copy;

import io.ingotdb.functions.untidy.Guess;
import io.ingotdb.functions.untidy.Readings;
import io.ingotdb.types.collection.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Refuses the lines that a spreadsheet has among its data, and that no value of theirs might give away. */
final class StrayLines {
    private static final int SAMPLED_RECORDS = 20;

    private StrayLines() {}

    /** A last line such as {@code Total,,17} would load into columns of text as if it were data. */
    static void refuseTotals(FileLayout layout) {
        String text = layout.file().text();
        int end = text.length();
        while (end > layout.data().offset() && !Character.isLetterOrDigit(text.charAt(end - 1))) {
            end--;
        }
        int start = end;
        while (start > layout.data().offset() && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
            start--;
        }
        String line = text.substring(start, end);
        List<String> last = Lists.map(
                List.of(line.replace("\"", "").split(Pattern.quote(String.valueOf(layout.delimiter())), -1)),
                String::strip);
        boolean hasGap = last.contains("") || last.size() < layout.width();
        Records first = layout.records();
        boolean belowNumbers = first.next() && Guess.looksTyped(first.cell(0));
        if ((hasGap || belowNumbers) && LikelyCause.isLabelOfTotals(last.get(0))) {
            throw LineReader.badFormat("the last line looks like a row of totals")
                    .detail("The line is %s.", RowReader.quotation(line))
                    .hint("Remove it. If it is data, load the file with FORMAT csv.");
        }
    }

    /** A line such as {@code ,,kg} below the header would make text of a new table's columns of numbers. */
    static void refuseUnits(FileLayout layout) {
        Records records = layout.records();
        if (layout.header() == null || !records.next()) {
            return;
        }
        List<String> first = records.cells();
        String line = records.raw();
        List<List<String>> below = new ArrayList<>();
        while (below.size() < SAMPLED_RECORDS && records.next()) {
            below.add(records.cells());
        }
        boolean mayBeUnits = below.size() > 1 && first.contains("") && !Lists.any(first, Guess::looksTyped);
        if (mayBeUnits
                && IntStream.range(0, first.size())
                        .anyMatch(cell -> !Readings.isNothing(first.get(cell)) && isTyped(below, cell))) {
            throw LineReader.badFormat("the line below the header looks like a row of units")
                    .detail("The line is %s.", RowReader.quotation(line))
                    .hint("Remove it. If it is data, create the table first.");
        }
    }

    private static boolean isTyped(List<List<String>> records, int cell) {
        List<String> values = records.stream()
                .filter(cells -> cell < cells.size())
                .map(cells -> cells.get(cell))
                .filter(text -> !Readings.isNothing(text))
                .toList();
        return !values.isEmpty() && Lists.all(values, Guess::looksTyped);
    }
}
