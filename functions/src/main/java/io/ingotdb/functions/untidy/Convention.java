package io.ingotdb.functions.untidy;

import java.util.List;

/** One of the ways to write a number or a date, between which a single value may leave a doubt. */
public enum Convention {
    DECIMAL_POINT(0, "DECIMAL '.'"),
    DECIMAL_COMMA(1, "DECIMAL ','"),
    DMY(0, "DATE_ORDER dmy"),
    MDY(1, "DATE_ORDER mdy"),
    YMD(2, "DATE_ORDER ymd");

    static final List<Convention> MARKS = List.of(DECIMAL_POINT, DECIMAL_COMMA);
    static final List<Convention> ORDERS = List.of(DMY, MDY, YMD);

    /** Its place among its rivals. */
    final int slot;

    private final String option;

    Convention(int slot, String option) {
        this.slot = slot;
        this.option = option;
    }

    /** The option of COPY that chooses it. */
    public String option() {
        return option;
    }
}
