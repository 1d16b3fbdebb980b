package io.ingotdb.system.table;

import io.ingotdb.catalog.EncodingConversion;

/** {@code pg_conversion}. The conversions that are built in are the JDK's, and are not listed. */
record ConversionTables(Scan scan) {

    Listing<EncodingConversion> conversions() {
        return new Listing<EncodingConversion>(() -> scan.catalog().all(EncodingConversion.class))
                .notNull("oid", "oid", EncodingConversion::oid)
                .notNull("conname", "name", EncodingConversion::name)
                .notNull("connamespace", "oid", each -> each.header().parent())
                .notNull("conowner", "oid", each -> each.header().owner())
                .notNull("conforencoding", "int4", EncodingConversion::source)
                .notNull("contoencoding", "int4", EncodingConversion::target)
                .notNull("conproc", "regproc", EncodingConversion::function)
                .notNull("condefault", "bool", EncodingConversion::isDefault);
    }
}
