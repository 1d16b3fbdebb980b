package io.ingotdb.functions.network;

import io.ingotdb.codegen.Builtin;

/** The operators and functions of {@code macaddr} and {@code macaddr8}. */
final class MacAddresses {
    private MacAddresses() {}

    private static final long LOCALLY_ADMINISTERED = 2L << 56;

    @Builtin(value = "macaddr_and(macaddr, macaddr) -> macaddr", operator = "&")
    @Builtin(value = "macaddr8_and(macaddr8, macaddr8) -> macaddr8", operator = "&")
    static long and(long a, long b) {
        return a & b;
    }

    @Builtin(value = "macaddr_or(macaddr, macaddr) -> macaddr", operator = "|")
    @Builtin(value = "macaddr8_or(macaddr8, macaddr8) -> macaddr8", operator = "|")
    static long or(long a, long b) {
        return a | b;
    }

    @Builtin(value = "macaddr_not(macaddr) -> macaddr", operator = "~")
    static long not(long address) {
        return address ^ (-1L >>> 16);
    }

    @Builtin(value = "macaddr8_not(macaddr8) -> macaddr8", operator = "~")
    static long notWide(long address) {
        return ~address;
    }

    @Builtin("trunc(macaddr) -> macaddr")
    static long manufacturer(long address) {
        return address & (-1L << 24);
    }

    @Builtin("trunc(macaddr8) -> macaddr8")
    static long wideManufacturer(long address) {
        return address & (-1L << 40);
    }

    @Builtin("macaddr8_set7bit(macaddr8) -> macaddr8")
    static long markLocal(long address) {
        return address | LOCALLY_ADMINISTERED;
    }
}
