package io.ingotdb.executor.copy;

import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import org.jspecify.annotations.Nullable;

/** Cuts text or CSV input into lines. All must end as the first does, so that a stray line break in a value is an error. */
final class LineReader {
    private static final byte[] UTF8_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
    private static final byte[] UTF16_LITTLE_MARK = {(byte) 0xFF, (byte) 0xFE};
    private static final byte[] UTF16_BIG_MARK = {(byte) 0xFE, (byte) 0xFF};
    static final byte[] ZIP_SIGNATURE = {'P', 'K', 3, 4};

    private enum Ending {
        LF,
        CR,
        CRLF
    }

    /** The number of the current line in the file. A line break within quotes counts. */
    long number;

    /** The current line is in the input's buffer, from here and without its ending. */
    int start;

    int end;

    private final CopyInput input;
    private final boolean csv;
    private final byte quote;
    private final byte escape;
    private @Nullable Ending ending;

    LineReader(CopyInput input, CopyOptions options) {
        this.input = input;
        csv = options.format == CopyOptions.Format.CSV;
        quote = options.quote;
        escape = options.escape;
    }

    boolean next() {
        if (number++ == 0) {
            skipByteOrderMark();
        }
        if (!input.has(1)) {
            return false;
        }
        int length = csv ? measureCsv() : measureText();
        int endingLength = length < 0 || !input.has(length + 1) ? 0 : endingAt(length);
        start = input.start;
        end = start + length;
        input.start = end + endingLength;
        return length >= 0;
    }

    private void skipByteOrderMark() {
        if (input.startsWith(UTF8_MARK)) {
            input.start += UTF8_MARK.length;
        } else if (input.startsWith(UTF16_LITTLE_MARK) || input.startsWith(UTF16_BIG_MARK) || hasEarlyZero()) {
            throw new SqlException(
                            SqlState.CHARACTER_NOT_IN_REPERTOIRE,
                            "invalid byte sequence for encoding \"UTF8\": 0x%02x",
                            input.bytes[input.start] < 0 ? input.bytes[input.start] : 0)
                    .hint("The data is in UTF-16 or UTF-32. Save it as UTF-8, or use FORMAT auto.");
        } else if (input.startsWith(ZIP_SIGNATURE)) {
            throw archive();
        }
    }

    private boolean hasEarlyZero() {
        return input.has(2) && (input.bytes[input.start] == 0 || input.bytes[input.start + 1] == 0);
    }

    /** The length of the line, or -1 if it is the marker of the end of the data. */
    private int measureText() {
        int length = 0;
        while (input.has(length + 1)) {
            byte[] bytes = input.bytes;
            int at = input.start + length;
            while (at < input.end && bytes[at] != '\n' && bytes[at] != '\r' && bytes[at] != '\\') {
                at++;
            }
            length = at - input.start;
            if (at < input.end && bytes[at] != '\\') {
                break;
            } else if (at < input.end) {
                if (input.has(length + 2) && byteAt(length + 1) == '.') {
                    return endMarker(length);
                }
                length = Math.min(length + 2, input.end - input.start);
            }
        }
        return length;
    }

    private int endMarker(int offset) {
        if (offset > 0 || (input.has(3) && byteAt(2) != '\n' && byteAt(2) != '\r')) {
            throw badFormat("end-of-copy marker is not alone on its line");
        }
        return -1;
    }

    private int measureCsv() {
        boolean quoted = false;
        boolean escaped = false;
        int length = 0;
        for (; input.start + length < input.end || input.has(length + 1); length++) {
            byte current = byteAt(length);
            if (current == quote && !escaped) {
                quoted = !quoted;
            } else if (current == '\n' || current == '\r') {
                if (!quoted) {
                    break;
                }
                if (current == (ending == Ending.CR ? '\r' : '\n')) {
                    number++;
                }
            }
            escaped = quoted && !escaped && current == escape && escape != quote;
        }
        return length;
    }

    /** Returns the length of the line's ending. */
    private int endingAt(int offset) {
        boolean pair =
                byteAt(offset) == '\r' && ending != Ending.CR && input.has(offset + 2) && byteAt(offset + 1) == '\n';
        Ending single = byteAt(offset) == '\r' ? Ending.CR : Ending.LF;
        Ending found = pair ? Ending.CRLF : single;
        if (ending != null && found != ending) {
            String name = found == Ending.LF ? "newline" : "carriage return";
            String escaped = found == Ending.LF ? "\"\\n\"" : "\"\\r\"";
            throw badFormat((csv ? "unquoted " : "literal ") + name + " found in data")
                    .hint(
                            "Use %s to represent %s, and end all lines in the same way.",
                            csv ? "quoted CSV field" : escaped, name);
        }
        ending = found;
        return pair ? 2 : 1;
    }

    private byte byteAt(int offset) {
        return input.bytes[input.start + offset];
    }

    static SqlException badFormat(String message) {
        return new SqlException(SqlState.BAD_COPY_FILE_FORMAT, message);
    }

    static SqlException archive() {
        return badFormat("COPY data is not text")
                .hint("The data is a ZIP archive or a spreadsheet workbook. Save it as CSV.");
    }
}
