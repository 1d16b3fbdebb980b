package io.ingotdb.executor.copy;

import io.ingotdb.types.Ascii;
import java.util.Arrays;
import java.util.List;

/**
 * Walks the records of a text as spreadsheets and people write them. Lines may end in any way. Blanks around a cell are dropped,
 * a quote is special only at the start of a cell, and records with nothing in them are passed over.
 */
final class Records {
    /** A place at which a record starts. */
    record Mark(int offset, long line) {}

    private final String text;
    private final char delimiter;
    private final char quote;
    private int at;
    private long nextLine;

    private int start;
    private int end;
    private long line;
    private String[] cells = new String[8];
    private boolean[] quoted = new boolean[8];
    private int count;

    Records(String text, char delimiter, char quote, Mark from) {
        this.text = text;
        this.delimiter = delimiter;
        this.quote = quote;
        at = from.offset;
        nextLine = from.line;
    }

    /** The place after so many more lines, whatever is in them. */
    static Mark afterLines(String text, Mark from, int lines) {
        Records walker = new Records(text, '\n', '\n', from);
        for (int i = 0; i < lines && walker.at < text.length(); i++) {
            walker.at = walker.endOfCell(walker.at);
            walker.endLine();
        }
        return walker.following();
    }

    boolean next() {
        while (at < text.length()) {
            start = at;
            line = nextLine;
            count = 0;
            boolean filled = readCell();
            while (at < text.length() && text.charAt(at) == delimiter) {
                at++;
                filled |= readCell();
            }
            end = at;
            endLine();
            if (filled) {
                return true;
            }
        }
        return false;
    }

    int count() {
        return count;
    }

    String cell(int index) {
        return cells[index];
    }

    List<String> cells() {
        return List.of(Arrays.copyOf(cells, count));
    }

    boolean isQuoted(int index) {
        return quoted[index];
    }

    /** Whether every cell is in quotes, so that they say nothing about any one. */
    boolean isAllQuoted() {
        for (int i = 0; i < count; i++) {
            if (!quoted[i]) {
                return false;
            }
        }
        return true;
    }

    /** The number of the line on which the record starts. */
    long line() {
        return line;
    }

    String raw() {
        return text.substring(start, end);
    }

    Mark mark() {
        return new Mark(start, line);
    }

    Mark following() {
        return new Mark(at, nextLine);
    }

    /** Returns whether there is anything in it. */
    private boolean readCell() {
        int from = skipBlanks(at);
        if (from < text.length() && text.charAt(from) == quote && readQuoted(from)) {
            return !cells[count - 1].isEmpty();
        }
        at = endOfCell(from);
        int to = at;
        while (to > from && isBlank(text.charAt(to - 1))) {
            to--;
        }
        add(text.substring(from, to), false);
        return to > from;
    }

    /** False if the quotes turn out to be part of the value, as in {@code "Big" Al}. */
    private boolean readQuoted(int opening) {
        int closing = text.indexOf(quote, opening + 1);
        boolean doubled = false;
        while (closing >= 0 && Ascii.at(text, closing + 1) == quote) {
            doubled = true;
            closing = text.indexOf(quote, closing + 2);
        }
        int after = closing < 0 ? 0 : skipBlanks(closing + 1);
        if (closing < 0 || endOfCell(after) != after) {
            if (closing >= 0 && closing < endOfCell(opening)) {
                return false;
            }
            throw LineReader.badFormat("unterminated CSV quoted field").detail("The quote opens in line %s.", nextLine);
        }
        for (int i = opening + 1; i < closing; i++) {
            char current = text.charAt(i);
            if (current == '\n' || (current == '\r' && text.charAt(i + 1) != '\n')) {
                nextLine++;
            }
        }
        String content = text.substring(opening + 1, closing);
        String single = String.valueOf(quote);
        add(doubled ? content.replace(single + single, single) : content, true);
        at = after;
        return true;
    }

    private int endOfCell(int from) {
        int to = from;
        while (to < text.length()) {
            char current = text.charAt(to);
            if (current == delimiter || current == '\n' || current == '\r') {
                break;
            }
            to++;
        }
        return to;
    }

    private void endLine() {
        at = Math.min(text.length(), at + (text.startsWith("\r\n", at) ? 2 : 1));
        nextLine++;
    }

    private int skipBlanks(int from) {
        int to = from;
        while (to < text.length() && isBlank(text.charAt(to))) {
            to++;
        }
        return to;
    }

    private boolean isBlank(char character) {
        return (character == ' ' || character == '\t' || character == '\u00a0') && character != delimiter;
    }

    private void add(String cell, boolean inQuotes) {
        if (count == cells.length) {
            cells = Arrays.copyOf(cells, 2 * count);
            quoted = Arrays.copyOf(quoted, 2 * count);
        }
        cells[count] = cell;
        quoted[count++] = inQuotes;
    }
}
