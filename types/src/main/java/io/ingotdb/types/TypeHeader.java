package io.ingotdb.types;

/**
 * The facts about a type that {@code pg_type} lists.
 *
 * @param arrayOid 0 if the type has no array type
 * @param ioPrefix how the names of its input and output functions begin
 * @param length the size of a value in bytes, or {@link #VARIABLE}
 */
public record TypeHeader(
        int oid,
        int arrayOid,
        String name,
        String sqlName,
        String ioPrefix,
        TypeCategory category,
        int length,
        boolean preferred) {
    public static final int VARIABLE = -1;

    public static TypeHeader of(
            int oid, int arrayOid, String name, String ioPrefix, TypeCategory category, int length) {
        return new TypeHeader(oid, arrayOid, name, name, ioPrefix, category, length, false);
    }

    /** The header of a user's type, whose name is quoted in messages where SQL would need the quotes. */
    public static TypeHeader user(
            int oid, int arrayOid, String name, String ioPrefix, TypeCategory category, int length) {
        boolean plain = !name.isEmpty()
                && !Ascii.isDigit(name.charAt(0))
                && name.chars().allMatch(c -> c == '_' || Ascii.isDigit(c) || (c >= 'a' && c <= 'z'));
        return of(oid, arrayOid, name, ioPrefix, category, length)
                .spelled(plain ? name : '"' + name.replace("\"", "\"\"") + '"');
    }

    public TypeHeader spelled(String spelling) {
        return new TypeHeader(oid, arrayOid, name, spelling, ioPrefix, category, length, preferred);
    }

    public TypeHeader prefer() {
        return new TypeHeader(oid, arrayOid, name, sqlName, ioPrefix, category, length, true);
    }
}
