package io.ingotdb.protocol;

/**
 * One column of a RowDescription.
 *
 * @param table the OID of the table that the column comes straight from, or 0
 * @param column its number in that table, or 0
 * @param typeLength the type's size in bytes, or negative if that varies
 */
public record FieldDescription(
        String name, int table, int column, int type, int typeLength, int typeModifier, Format format) {}
