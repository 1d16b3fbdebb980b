package io.ingotdb.functions.binary;

import io.ingotdb.catalog.table.Hierarchy;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.tree.ComparableTypes;
import io.ingotdb.catalog.tree.Expr;
import io.ingotdb.codegen.Builtin;
import io.ingotdb.functions.call.Call;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.collection.Lists;
import io.ingotdb.types.hash.PortableHash;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The hash functions that applications call by name, mostly to make keys for advisory locks. The values are PostgreSQL's. */
final class Hashes {
    private Hashes() {}

    @Builtin("hashtext(text) -> int4")
    @Builtin("hashname(name) -> int4")
    @Builtin("hashbpchar(bpchar) -> int4")
    @Builtin("hashbytea(bytea) -> int4")
    @Builtin("hashbool(bool) -> int4")
    @Builtin("hashchar(char) -> int4")
    @Builtin("hashint2(int2) -> int4")
    @Builtin("hashint4(int4) -> int4")
    @Builtin("hashint8(int8) -> int4")
    @Builtin("hashoid(oid) -> int4")
    @Builtin("hashoidvector(oidvector) -> int4")
    @Builtin("hashfloat4(float4) -> int4")
    @Builtin("hashfloat8(float8) -> int4")
    @Builtin("hashdate(date) -> int4")
    @Builtin("hashinet(inet) -> int4")
    @Builtin("hashmacaddr(macaddr) -> int4")
    @Builtin("hashmacaddr8(macaddr8) -> int4")
    @Builtin("hashtid(tid) -> int4")
    @Builtin("hashxid(xid) -> int4")
    @Builtin("hashxid8(xid8) -> int4")
    @Builtin("hashcid(cid) -> int4")
    @Builtin("hashenum(anyenum) -> int4")
    @Builtin("hash_numeric(numeric) -> int4")
    @Builtin("uuid_hash(uuid) -> int4")
    @Builtin("time_hash(time) -> int4")
    @Builtin("timetz_hash(timetz) -> int4")
    @Builtin("timestamp_hash(timestamp) -> int4")
    @Builtin("timestamptz_hash(timestamptz) -> int4")
    @Builtin("interval_hash(interval) -> int4")
    @Builtin("pg_lsn_hash(pg_lsn) -> int4")
    @Builtin("jsonb_hash(jsonb) -> int4")
    @Builtin("hash_array(anyarray) -> int4")
    @Builtin("hash_record(record) -> int4")
    @Builtin("hash_range(anyrange) -> int4")
    @Builtin("hash_multirange(anymultirange) -> int4")
    static int hash(Call call, Object value) {
        return (int) hash(call, value, 0);
    }

    @Builtin("hashtextextended(text, int8) -> int8")
    @Builtin("hashnameextended(name, int8) -> int8")
    @Builtin("hashbpcharextended(bpchar, int8) -> int8")
    @Builtin("hashbyteaextended(bytea, int8) -> int8")
    @Builtin("hashboolextended(bool, int8) -> int8")
    @Builtin("hashcharextended(char, int8) -> int8")
    @Builtin("hashint2extended(int2, int8) -> int8")
    @Builtin("hashint4extended(int4, int8) -> int8")
    @Builtin("hashint8extended(int8, int8) -> int8")
    @Builtin("hashoidextended(oid, int8) -> int8")
    @Builtin("hashoidvectorextended(oidvector, int8) -> int8")
    @Builtin("hashfloat4extended(float4, int8) -> int8")
    @Builtin("hashfloat8extended(float8, int8) -> int8")
    @Builtin("hashdateextended(date, int8) -> int8")
    @Builtin("hashinetextended(inet, int8) -> int8")
    @Builtin("hashmacaddrextended(macaddr, int8) -> int8")
    @Builtin("hashmacaddr8extended(macaddr8, int8) -> int8")
    @Builtin("hashtidextended(tid, int8) -> int8")
    @Builtin("hashxidextended(xid, int8) -> int8")
    @Builtin("hashxid8extended(xid8, int8) -> int8")
    @Builtin("hashcidextended(cid, int8) -> int8")
    @Builtin("hashenumextended(anyenum, int8) -> int8")
    @Builtin("hash_numeric_extended(numeric, int8) -> int8")
    @Builtin("uuid_hash_extended(uuid, int8) -> int8")
    @Builtin("time_hash_extended(time, int8) -> int8")
    @Builtin("timetz_hash_extended(timetz, int8) -> int8")
    @Builtin("timestamp_hash_extended(timestamp, int8) -> int8")
    @Builtin("timestamptz_hash_extended(timestamptz, int8) -> int8")
    @Builtin("interval_hash_extended(interval, int8) -> int8")
    @Builtin("pg_lsn_hash_extended(pg_lsn, int8) -> int8")
    @Builtin("jsonb_hash_extended(jsonb, int8) -> int8")
    @Builtin("hash_array_extended(anyarray, int8) -> int8")
    @Builtin("hash_record_extended(record, int8) -> int8")
    @Builtin("hash_range_extended(anyrange, int8) -> int8")
    @Builtin("hash_multirange_extended(anymultirange, int8) -> int8")
    static long hash(Call call, Object value, long seed) {
        if (call.argumentType(0).isCollatable() && !call.collation().deterministic()) {
            throw SqlException.unsupported("hashing under a nondeterministic collation");
        }
        return new PortableHash(seed).of(call.argumentType(0), value);
    }

    @Builtin("satisfies_hash_partition(oid, int4, int4, VARIADIC any) -> bool")
    static boolean isInPartition(
            Call call,
            @Nullable Integer table,
            @Nullable Integer modulus,
            @Nullable Integer remainder,
            @Nullable Object[] key) {
        if (table == null || modulus == null || remainder == null) {
            return false;
        }
        if (modulus <= 0) {
            throw invalid("modulus for hash partition must be an integer value greater than zero");
        } else if (remainder < 0) {
            throw invalid("remainder for hash partition must be an integer value greater than or equal to zero");
        } else if (remainder >= modulus) {
            throw invalid("remainder for hash partition must be less than modulus");
        }
        List<SqlType> types = keyTypes(call.session().catalog().relation(table));
        if (types.size() != key.length) {
            throw invalid("number of partitioning columns (" + types.size()
                    + ") does not match number of partition keys provided (" + key.length + ")");
        }
        for (int i = 0; i < key.length; i++) {
            SqlType given = call.argumentType(3 + i);
            if (!ComparableTypes.operandType(given.base())
                    .equals(ComparableTypes.operandType(types.get(i).base()))) {
                throw invalid("column " + (i + 1) + " of the partition key has type "
                        + types.get(i).sqlName() + ", but supplied value is of type " + given.sqlName());
            }
        }
        return PortableHash.partitionOf(types, key, modulus) == remainder;
    }

    private static List<SqlType> keyTypes(Relation table) {
        Hierarchy.PartitionKey key = table.hierarchy().key();
        if (key == null || key.strategy() != Hierarchy.Strategy.HASH) {
            throw invalid("\"" + table.name() + "\" is not a hash partitioned table");
        }
        return Lists.map(key.expressions(), Expr::type);
    }

    private static SqlException invalid(String message) {
        return new SqlException(SqlState.INVALID_PARAMETER_VALUE, "%s", message);
    }
}
