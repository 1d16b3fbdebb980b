package io.ingotdb.server.generated;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** All that can be seen of a database: what its catalogs say, and the rows of its tables, views and functions. */
record Description(Map<String, Answer> answers) {
    private static final String OWN = " 'public'::regnamespace";
    private static final Map<String, String> CATALOGS = new TreeMap<>(Map.of(
            "relations",
            "SELECT relname, relkind, relispartition, relchecks, relreplident, pg_get_expr(relpartbound, oid), pg_get_partkeydef(oid), pg_get_viewdef(oid) FROM pg_class WHERE relnamespace ="
                    + OWN,
            "columns",
            """
                SELECT relname, attname, format_type(atttypid, atttypmod), attnotnull, attidentity, attgenerated, attislocal, attinhcount,
                    attcollation::regcollation, pg_get_expr(adbin, adrelid), col_description(attrelid, attnum), attacl
                FROM (SELECT * FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'm', 'c') AND relnamespace = 'public'::regnamespace) c
                JOIN pg_attribute ON attrelid = c.oid LEFT JOIN pg_attrdef ON (adrelid, adnum) = (attrelid, attnum)
                WHERE attnum > 0 AND NOT attisdropped""",
            // PostgreSQL has a further foreign key for each partition that one refers to.
            "constraints",
            """
                SELECT conrelid::regclass, conname, pg_get_constraintdef(oid), conislocal, coninhcount, convalidated FROM pg_constraint k
                WHERE NOT EXISTS (SELECT FROM pg_constraint p WHERE p.oid = k.conparentid AND p.confrelid <> k.confrelid) AND connamespace =""" + OWN,
            "indexes",
            "SELECT pg_get_indexdef(indexrelid), indisvalid, indisreplident FROM pg_index JOIN pg_class c ON c.oid = indexrelid WHERE relnamespace ="
                    + OWN,
            "inheritance",
            "SELECT inhrelid::regclass, inhparent::regclass FROM pg_inherits",
            "sequences",
            "SELECT sequencename, max_value, increment_by FROM pg_sequences",
            "owned sequences",
            "SELECT objid::regclass, pg_describe_object(refclassid, refobjid, refobjsubid), deptype FROM pg_sequence JOIN pg_depend ON seqrelid = objid WHERE classid = 'pg_class'::regclass AND refobjsubid > 0",
            "triggers and policies",
            "SELECT pg_get_triggerdef(oid) FROM pg_trigger WHERE NOT tgisinternal UNION ALL SELECT concat_ws(' ', tablename, policyname, qual) FROM pg_policies",
            "functions",
            "SELECT pg_get_functiondef(f) FROM generate_series(0, 200) n, to_regproc('f' || n) f WHERE f IS NOT NULL",
            "types",
            "SELECT typname, typnotnull, typdefault, ARRAY(SELECT enumlabel FROM pg_enum WHERE enumtypid = t.oid ORDER BY enumsortorder) FROM pg_type t WHERE typtype IN ('d', 'e') AND typnamespace ="
                    + OWN));

    static Description of(Database database) {
        Map<String, Answer> answers = new LinkedHashMap<>();
        CATALOGS.forEach((subject, query) -> answers.put(subject, database.run(query)));
        Inventory.of(database).readings().forEach(query -> answers.put(query, database.run(query)));
        return new Description(answers);
    }

    /** The first thing in which another database differs from this one. */
    Optional<Fault> faultOf(Description other, String oracle) {
        return answers.keySet().stream()
                .flatMap(subject -> Fault.between(
                        oracle + ", " + (CATALOGS.containsKey(subject) ? subject : "rows"),
                        "-- " + subject,
                        answers.get(subject),
                        other.answers.get(subject))
                        .stream())
                .findFirst();
    }
}
