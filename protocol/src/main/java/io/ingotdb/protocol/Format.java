package io.ingotdb.protocol;

import java.util.List;

/** How a value is written on the wire. */
public enum Format {
    TEXT(0),
    BINARY(1);

    final int code;

    Format(int code) {
        this.code = code;
    }

    /** The format of one value, given a message's list: none means text, and a single one applies to all. */
    public static Format at(List<Format> formats, int position) {
        if (formats.isEmpty()) {
            return TEXT;
        }
        return formats.get(formats.size() == 1 ? 0 : position);
    }

    static Format of(int code) {
        return switch (code) {
            case 0 -> TEXT;
            case 1 -> BINARY;
            default -> throw new ProtocolException("22023", "unsupported format code: " + code, null);
        };
    }
}
