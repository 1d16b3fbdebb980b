package io.ingotdb.types.builtin;

import io.ingotdb.types.ArrayType;
import io.ingotdb.types.Discrete;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.TypeHeader;
import io.ingotdb.types.datetime.DateType;
import io.ingotdb.types.datetime.IntervalType;
import io.ingotdb.types.datetime.NanoTimestampType;
import io.ingotdb.types.datetime.TimeType;
import io.ingotdb.types.datetime.TimeWithZoneType;
import io.ingotdb.types.datetime.TimestampType;
import io.ingotdb.types.geometry.BoxType;
import io.ingotdb.types.geometry.CircleType;
import io.ingotdb.types.geometry.LineType;
import io.ingotdb.types.geometry.PointType;
import io.ingotdb.types.geometry.PolygonType;
import io.ingotdb.types.geometry.PolylineType;
import io.ingotdb.types.geometry.SegmentType;
import io.ingotdb.types.json.JsonType;
import io.ingotdb.types.json.JsonbType;
import io.ingotdb.types.jsonpath.JsonPathType;
import io.ingotdb.types.network.InetType;
import io.ingotdb.types.network.MacAddressType;
import io.ingotdb.types.number.FloatType;
import io.ingotdb.types.number.IntegerType;
import io.ingotdb.types.number.MoneyType;
import io.ingotdb.types.number.NumericType;
import io.ingotdb.types.number.WideIntegerType;
import io.ingotdb.types.range.MultirangeType;
import io.ingotdb.types.range.RangeType;
import io.ingotdb.types.scalar.BooleanType;
import io.ingotdb.types.scalar.LsnType;
import io.ingotdb.types.scalar.ObjectReferenceType;
import io.ingotdb.types.scalar.OidType;
import io.ingotdb.types.scalar.SnapshotType;
import io.ingotdb.types.scalar.TidType;
import io.ingotdb.types.scalar.UuidType;
import io.ingotdb.types.scalar.VectorType;
import io.ingotdb.types.scalar.Xid8Type;
import io.ingotdb.types.search.TextQueryType;
import io.ingotdb.types.search.TextVectorType;
import io.ingotdb.types.string.BitType;
import io.ingotdb.types.string.ByteCharType;
import io.ingotdb.types.string.ByteaType;
import io.ingotdb.types.string.NameType;
import io.ingotdb.types.string.PaddedCharType;
import io.ingotdb.types.string.TextType;
import io.ingotdb.types.string.VarcharType;
import io.ingotdb.types.xml.XmlType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The built-in types, under PostgreSQL's names and OIDs, and the extension types that PostgreSQL lacks. */
public final class Types {
    public static final SqlType BOOL = new BooleanType(header(16, 1000, "bool", "bool", TypeCategory.BOOLEAN, 1)
            .spelled("boolean")
            .prefer());
    public static final SqlType BYTEA = new ByteaType(header(17, 1001, "bytea", "bytea", TypeCategory.USER, -1));
    public static final SqlType CHAR = new ByteCharType(
            header(18, 1002, "char", "char", TypeCategory.INTERNAL, 1).spelled("\"char\""));
    public static final SqlType NAME = new NameType(header(19, 1003, "name", "name", TypeCategory.STRING, 64), CHAR);
    public static final SqlType INT8 = new IntegerType(
            header(20, 1016, "int8", "int8", TypeCategory.NUMERIC, 8).spelled("bigint"));
    public static final SqlType INT2 = new IntegerType(
            header(21, 1005, "int2", "int2", TypeCategory.NUMERIC, 2).spelled("smallint"));
    public static final SqlType INT4 = new IntegerType(
            header(23, 1007, "int4", "int4", TypeCategory.NUMERIC, 4).spelled("integer"));
    public static final SqlType TEXT = new TextType(
            header(25, 1009, "text", "text", TypeCategory.STRING, -1).prefer());
    public static final SqlType OID =
            new OidType(header(26, 1028, "oid", "oid", TypeCategory.NUMERIC, 4).prefer());
    public static final SqlType TID = new TidType(header(27, 1010, "tid", "tid", TypeCategory.USER, 6));
    public static final SqlType XID = new OidType(header(28, 1011, "xid", "xid", TypeCategory.USER, 4));
    public static final SqlType CID = new OidType(header(29, 1012, "cid", "cid", TypeCategory.USER, 4));
    public static final SqlType XID8 = new Xid8Type(header(5069, 271, "xid8", "xid8", TypeCategory.USER, 8));
    public static final SqlType PG_SNAPSHOT =
            new SnapshotType(header(5038, 5039, "pg_snapshot", "pg_snapshot_", TypeCategory.USER, -1));
    public static final SqlType TXID_SNAPSHOT =
            new SnapshotType(header(2970, 2949, "txid_snapshot", "txid_snapshot_", TypeCategory.USER, -1));
    public static final SqlType PG_LSN = new LsnType(header(3220, 3221, "pg_lsn", "pg_lsn_", TypeCategory.USER, 8));
    public static final ArrayType INT2VECTOR =
            new VectorType(header(22, 1006, "int2vector", "int2vector", TypeCategory.ARRAY, -1), INT2);
    public static final ArrayType OIDVECTOR =
            new VectorType(header(30, 1013, "oidvector", "oidvector", TypeCategory.ARRAY, -1), OID);
    public static final SqlType JSON = new JsonType(header(114, 199, "json", "json_", TypeCategory.USER, -1));
    public static final SqlType XML = new XmlType(header(142, 143, "xml", "xml_", TypeCategory.USER, -1));
    public static final SqlType JSONB = new JsonbType(header(3802, 3807, "jsonb", "jsonb_", TypeCategory.USER, -1));
    public static final SqlType JSONPATH =
            new JsonPathType(header(4072, 4073, "jsonpath", "jsonpath_", TypeCategory.USER, -1));
    public static final SqlType TSVECTOR =
            new TextVectorType(header(3614, 3643, "tsvector", "tsvector", TypeCategory.USER, -1));
    public static final SqlType TSQUERY =
            new TextQueryType(header(3615, 3645, "tsquery", "tsquery", TypeCategory.USER, -1));
    public static final SqlType PG_NODE_TREE =
            new TextType(header(194, 0, "pg_node_tree", "pg_node_tree_", TypeCategory.INTERNAL, -1));
    public static final SqlType FLOAT4 = new FloatType(
            header(700, 1021, "float4", "float4", TypeCategory.NUMERIC, 4).spelled("real"));
    public static final SqlType FLOAT8 = new FloatType(header(701, 1022, "float8", "float8", TypeCategory.NUMERIC, 8)
            .spelled("double precision")
            .prefer());
    public static final SqlType NUMERIC =
            new NumericType(header(1700, 1231, "numeric", "numeric_", TypeCategory.NUMERIC, -1));
    public static final SqlType MONEY = new MoneyType(header(790, 791, "money", "cash_", TypeCategory.NUMERIC, 8));
    public static final SqlType POINT = new PointType(geometric(600, 1017, "point", "point_", 16), FLOAT8);
    public static final SqlType LSEG = new SegmentType(geometric(601, 1018, "lseg", "lseg_", 32), POINT);
    public static final SqlType PATH = new PolylineType(geometric(602, 1019, "path", "path_", -1));
    public static final SqlType BOX = new BoxType(geometric(603, 1020, "box", "box_", 32), POINT);
    public static final SqlType POLYGON = new PolygonType(geometric(604, 1027, "polygon", "poly_", -1));
    public static final SqlType LINE = new LineType(geometric(628, 629, "line", "line_", 24), FLOAT8);
    public static final SqlType CIRCLE = new CircleType(geometric(718, 719, "circle", "circle_", 24));
    public static final SqlType UNKNOWN = new TextType(header(705, 0, "unknown", "unknown", TypeCategory.UNKNOWN, -2));
    public static final SqlType INET = new InetType(
            header(869, 1041, "inet", "inet_", TypeCategory.NETWORK, -1).prefer(), false);
    public static final SqlType CIDR = new InetType(header(650, 651, "cidr", "cidr_", TypeCategory.NETWORK, -1), true);
    public static final SqlType MACADDR =
            new MacAddressType(header(829, 1040, "macaddr", "macaddr_", TypeCategory.USER, 6));
    public static final SqlType MACADDR8 =
            new MacAddressType(header(774, 775, "macaddr8", "macaddr8_", TypeCategory.USER, 8));
    public static final SqlType ACLITEM = new TextType(header(1033, 1034, "aclitem", "aclitem", TypeCategory.USER, 16));
    public static final SqlType BPCHAR = new PaddedCharType(
            header(1042, 1014, "bpchar", "bpchar", TypeCategory.STRING, -1).spelled("character"));
    public static final SqlType VARCHAR = new VarcharType(
            header(1043, 1015, "varchar", "varchar", TypeCategory.STRING, -1).spelled("character varying"));
    public static final SqlType DATE = new DateType(header(1082, 1182, "date", "date_", TypeCategory.DATETIME, 4));
    public static final SqlType TIME = new TimeType(
            header(1083, 1183, "time", "time_", TypeCategory.DATETIME, 8).spelled("time without time zone"));
    public static final SqlType TIMETZ = new TimeWithZoneType(
            header(1266, 1270, "timetz", "timetz_", TypeCategory.DATETIME, 12).spelled("time with time zone"));
    public static final SqlType TIMESTAMP = new TimestampType(
            header(1114, 1115, "timestamp", "timestamp_", TypeCategory.DATETIME, 8)
                    .spelled("timestamp without time zone"),
            false);
    public static final SqlType TIMESTAMPTZ = new TimestampType(
            header(1184, 1185, "timestamptz", "timestamptz_", TypeCategory.DATETIME, 8)
                    .spelled("timestamp with time zone")
                    .prefer(),
            true);
    public static final SqlType INTERVAL =
            new IntervalType(header(1186, 1187, "interval", "interval_", TypeCategory.TIMESPAN, 16)
                    .prefer());
    public static final SqlType BIT =
            new BitType(header(1560, 1561, "bit", "bit_", TypeCategory.BIT_STRING, -1), false);
    public static final SqlType VARBIT = new BitType(
            header(1562, 1563, "varbit", "varbit_", TypeCategory.BIT_STRING, -1)
                    .spelled("bit varying")
                    .prefer(),
            true);
    public static final SqlType REFCURSOR =
            new TextType(header(1790, 2201, "refcursor", "text", TypeCategory.USER, -1));
    public static final SqlType UUID = new UuidType(header(2950, 2951, "uuid", "uuid_", TypeCategory.USER, 16));
    public static final SqlType RECORD =
            new RecordType(header(2249, 2287, "record", "record_", TypeCategory.PSEUDO, -1));
    public static final SqlType CSTRING =
            new TextType(header(2275, 1263, "cstring", "cstring_", TypeCategory.PSEUDO, -2));
    public static final SqlType VOID = new VoidType(header(2278, 0, "void", "void_", TypeCategory.PSEUDO, 4));
    public static final SqlType ANY = new PseudoType(
            header(2276, 0, "any", "any_", TypeCategory.PSEUDO, 4).spelled("\"any\""));
    public static final SqlType ANYARRAY =
            new AnyArrayType(header(2277, 0, "anyarray", "anyarray_", TypeCategory.PSEUDO, -1), TEXT);
    public static final SqlType REGPROC = reference(24, 1008, "regproc", ObjectReferenceType.Referent.ROUTINE_NAME);
    public static final SqlType REGPROCEDURE =
            reference(2202, 2207, "regprocedure", ObjectReferenceType.Referent.ROUTINE);
    public static final SqlType REGOPER = reference(2203, 2208, "regoper", ObjectReferenceType.Referent.OPERATOR_NAME);
    public static final SqlType REGOPERATOR =
            reference(2204, 2209, "regoperator", ObjectReferenceType.Referent.OPERATOR);
    public static final SqlType REGCLASS = reference(2205, 2210, "regclass", ObjectReferenceType.Referent.RELATION);
    public static final SqlType REGTYPE = reference(2206, 2211, "regtype", ObjectReferenceType.Referent.TYPE);
    public static final SqlType REGCONFIG =
            reference(3734, 3735, "regconfig", ObjectReferenceType.Referent.SEARCH_CONFIGURATION);
    public static final SqlType REGDICTIONARY =
            reference(3769, 3770, "regdictionary", ObjectReferenceType.Referent.SEARCH_DICTIONARY);
    public static final SqlType REGNAMESPACE =
            reference(4089, 4090, "regnamespace", ObjectReferenceType.Referent.SCHEMA);
    public static final SqlType REGROLE = reference(4096, 4097, "regrole", ObjectReferenceType.Referent.ROLE);
    public static final SqlType REGCOLLATION =
            reference(4191, 4192, "regcollation", ObjectReferenceType.Referent.COLLATION);
    public static final SqlType TRIGGER = pseudo(2279, "trigger", 4);
    public static final SqlType EVENT_TRIGGER = pseudo(3838, "event_trigger", 4);
    public static final SqlType FDW_HANDLER = pseudo(3115, "fdw_handler", 4);
    public static final SqlType LANGUAGE_HANDLER = pseudo(2280, "language_handler", 4);
    public static final SqlType INTERNAL = pseudo(2281, "internal", 8);
    public static final SqlType ANYELEMENT = pseudo(2283, "anyelement", 4);
    public static final SqlType ANYNONARRAY = pseudo(2776, "anynonarray", 4);
    public static final SqlType ANYENUM = pseudo(3500, "anyenum", 4);
    public static final SqlType ANYRANGE = pseudo(3831, "anyrange", -1);
    public static final SqlType ANYMULTIRANGE = pseudo(4537, "anymultirange", -1);
    public static final SqlType ANYCOMPATIBLE = pseudo(5077, "anycompatible", 4);
    public static final SqlType ANYCOMPATIBLEARRAY = pseudo(5078, "anycompatiblearray", -1);
    public static final SqlType ANYCOMPATIBLENONARRAY = pseudo(5079, "anycompatiblenonarray", 4);
    public static final SqlType ANYCOMPATIBLERANGE = pseudo(5080, "anycompatiblerange", -1);
    public static final SqlType ANYCOMPATIBLEMULTIRANGE = pseudo(4538, "anycompatiblemultirange", -1);
    public static final RangeType INT4RANGE = range(3904, "int4", INT4, 4451, 6150);
    public static final MultirangeType INT4MULTIRANGE = INT4RANGE.multirange();
    public static final RangeType NUMRANGE = range(3906, "num", NUMERIC, 4532, 6151);
    public static final MultirangeType NUMMULTIRANGE = NUMRANGE.multirange();
    public static final RangeType TSRANGE = range(3908, "ts", TIMESTAMP, 4533, 6152);
    public static final MultirangeType TSMULTIRANGE = TSRANGE.multirange();
    public static final RangeType TSTZRANGE = range(3910, "tstz", TIMESTAMPTZ, 4534, 6153);
    public static final MultirangeType TSTZMULTIRANGE = TSTZRANGE.multirange();
    public static final RangeType DATERANGE = range(3912, "date", DATE, 4535, 6155);
    public static final MultirangeType DATEMULTIRANGE = DATERANGE.multirange();
    public static final RangeType INT8RANGE = range(3926, "int8", INT8, 4536, 6157);
    public static final MultirangeType INT8MULTIRANGE = INT8RANGE.multirange();

    public static final SqlType TINYINT =
            new IntegerType(header(9000, 9001, "tinyint", "tinyint_", TypeCategory.NUMERIC, 1), -128, 127, INT2);
    public static final SqlType UINT16 =
            new IntegerType(header(9002, 9003, "uint16", "uint16_", TypeCategory.NUMERIC, 2), 0, 0xFFFF, INT4);
    public static final SqlType UINT32 =
            new IntegerType(header(9004, 9005, "uint32", "uint32_", TypeCategory.NUMERIC, 4), 0, 0xFFFF_FFFFL, INT8);
    public static final SqlType UINT64 =
            new WideIntegerType(header(9006, 9007, "uint64", "uint64_", TypeCategory.NUMERIC, 8), false, NUMERIC);
    public static final SqlType INT128 =
            new WideIntegerType(header(9008, 9009, "int128", "int128_", TypeCategory.NUMERIC, 16), true, NUMERIC);
    public static final SqlType TIMESTAMP_NS = new NanoTimestampType(
            header(9010, 9011, "timestamp_ns", "timestamp_ns_", TypeCategory.DATETIME, 8), TIMESTAMP);

    private static final List<SqlType> ALL = withArrays(
            BOOL,
            BYTEA,
            CHAR,
            NAME,
            INT8,
            INT2,
            INT4,
            TEXT,
            OID,
            TID,
            XID,
            CID,
            XID8,
            PG_SNAPSHOT,
            TXID_SNAPSHOT,
            PG_LSN,
            INT2VECTOR,
            OIDVECTOR,
            JSON,
            XML,
            JSONB,
            JSONPATH,
            TSVECTOR,
            TSQUERY,
            PG_NODE_TREE,
            FLOAT4,
            FLOAT8,
            NUMERIC,
            MONEY,
            POINT,
            LSEG,
            PATH,
            BOX,
            POLYGON,
            LINE,
            CIRCLE,
            UNKNOWN,
            INET,
            CIDR,
            MACADDR,
            MACADDR8,
            ACLITEM,
            BPCHAR,
            VARCHAR,
            DATE,
            TIME,
            TIMETZ,
            TIMESTAMP,
            TIMESTAMPTZ,
            INTERVAL,
            BIT,
            VARBIT,
            REFCURSOR,
            UUID,
            RECORD,
            CSTRING,
            VOID,
            ANY,
            ANYARRAY,
            REGPROC,
            REGPROCEDURE,
            REGOPER,
            REGOPERATOR,
            REGCLASS,
            REGTYPE,
            REGCONFIG,
            REGDICTIONARY,
            REGNAMESPACE,
            REGROLE,
            REGCOLLATION,
            TRIGGER,
            EVENT_TRIGGER,
            FDW_HANDLER,
            LANGUAGE_HANDLER,
            INTERNAL,
            ANYELEMENT,
            ANYNONARRAY,
            ANYENUM,
            ANYRANGE,
            ANYMULTIRANGE,
            ANYCOMPATIBLE,
            ANYCOMPATIBLEARRAY,
            ANYCOMPATIBLENONARRAY,
            ANYCOMPATIBLERANGE,
            ANYCOMPATIBLEMULTIRANGE,
            INT4RANGE,
            INT4MULTIRANGE,
            NUMRANGE,
            NUMMULTIRANGE,
            TSRANGE,
            TSMULTIRANGE,
            TSTZRANGE,
            TSTZMULTIRANGE,
            DATERANGE,
            DATEMULTIRANGE,
            INT8RANGE,
            INT8MULTIRANGE);
    private static final List<SqlType> EXTENSIONS = withArrays(TINYINT, UINT16, UINT32, UINT64, INT128, TIMESTAMP_NS);
    private static final Map<Integer, SqlType> BY_OID = indexByOid();
    private static final Map<String, SqlType> BY_NAME = indexByName(ALL);
    private static final Map<String, SqlType> EXTENSIONS_BY_NAME = indexByName(EXTENSIONS);

    private Types() {}

    /** PostgreSQL's types and their arrays. */
    public static List<SqlType> all() {
        return ALL;
    }

    /** The extension types and their arrays. */
    public static List<SqlType> extensions() {
        return EXTENSIONS;
    }

    /** Finds one of PostgreSQL's types or an extension type. */
    public static @Nullable SqlType byOid(int oid) {
        return BY_OID.get(oid);
    }

    /** Finds one of PostgreSQL's types by its name in {@code pg_type}, such as {@code int4} or {@code _int4}. */
    public static @Nullable SqlType byName(String name) {
        return BY_NAME.get(name);
    }

    public static @Nullable SqlType extension(String name) {
        return EXTENSIONS_BY_NAME.get(name);
    }

    private static TypeHeader header(
            int oid, int arrayOid, String name, String ioPrefix, TypeCategory category, int length) {
        return TypeHeader.of(oid, arrayOid, name, ioPrefix, category, length);
    }

    private static SqlType reference(int oid, int arrayOid, String name, ObjectReferenceType.Referent referent) {
        return new ObjectReferenceType(header(oid, arrayOid, name, name, TypeCategory.NUMERIC, 4), referent);
    }

    private static TypeHeader geometric(int oid, int arrayOid, String name, String ioPrefix, int length) {
        return header(oid, arrayOid, name, ioPrefix, TypeCategory.GEOMETRIC, length);
    }

    private static SqlType pseudo(int oid, String name, int length) {
        return new PseudoType(header(oid, 0, name, name + "_", TypeCategory.PSEUDO, length));
    }

    private static RangeType range(int oid, String prefix, SqlType subtype, int multirangeOid, int multirangeArrayOid) {
        return new RangeType(
                RangeType.header(oid, oid + 1, prefix + "range"),
                subtype,
                RangeType.multirangeHeader(multirangeOid, multirangeArrayOid, prefix + "multirange"),
                subtype instanceof Discrete);
    }

    private static List<SqlType> withArrays(SqlType... elements) {
        List<SqlType> types = new ArrayList<>();
        for (SqlType element : elements) {
            types.add(element);
            ArrayType array = element.array();
            if (array != null) {
                types.add(array);
            }
        }
        return List.copyOf(types);
    }

    private static Map<Integer, SqlType> indexByOid() {
        Map<Integer, SqlType> index = new HashMap<>();
        for (List<SqlType> types : List.of(ALL, EXTENSIONS)) {
            for (SqlType type : types) {
                index.put(type.oid(), type);
            }
        }
        return index;
    }

    private static Map<String, SqlType> indexByName(List<SqlType> types) {
        Map<String, SqlType> index = new HashMap<>();
        for (SqlType type : types) {
            index.put(type.name(), type);
        }
        return index;
    }
}
