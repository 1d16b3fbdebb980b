package io.ingotdb.engine.stored;

/** The tags of the items that are neither records nor enums. The rest are in {@code kinds.txt}. None may ever change. */
final class Tags {
    static final int NULL = 0;
    static final int FALSE = 1;
    static final int TRUE = 2;
    static final int INT16 = 3;
    static final int INT32 = 4;
    static final int INT64 = 5;
    static final int FLOAT32 = 6;
    static final int FLOAT64 = 7;
    static final int TEXT = 8;
    static final int BYTES = 9;
    static final int BIG_INTEGER = 10;
    static final int DECIMAL = 11;
    static final int LIST = 12;
    static final int SET = 13;
    static final int MAP = 14;

    private Tags() {}
}
