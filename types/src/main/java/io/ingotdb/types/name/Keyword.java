package io.ingotdb.types.name;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of PostgreSQL's keywords, in lower case.
 *
 * @param bareLabel whether it can name an output column without AS
 */
public record Keyword(String word, Category category, boolean bareLabel) {
    /** What a keyword can still be used to name. */
    public enum Category {
        /** Anything. */
        UNRESERVED,
        /** Anything but a function or type. */
        COLUMN_NAME,
        /** Only a function or type. */
        TYPE_OR_FUNCTION_NAME,
        /** Only an output column or a field. */
        RESERVED
    }

    private static final int SLOTS = 2048;
    private static final @Nullable Keyword[] TABLE = new Keyword[SLOTS];

    static {
        add(Category.COLUMN_NAME, false, "char character precision");
        add(Category.COLUMN_NAME, true, """
                between bigint bit boolean coalesce dec decimal exists extract float greatest grouping inout int
                integer interval json json_array json_arrayagg json_exists json_object json_objectagg json_query
                json_scalar json_serialize json_table json_value least merge_action national nchar none normalize
                nullif numeric out overlay position real row setof smallint substring time timestamp treat trim
                values varchar xmlattributes xmlconcat xmlelement xmlexists xmlforest xmlnamespaces xmlparse xmlpi
                xmlroot xmlserialize xmltable""");
        add(Category.RESERVED, false, """
                array as create except fetch for from grant group having intersect into limit offset on order
                returning to union where window with""");
        add(Category.RESERVED, true, """
                all analyse analyze and any asc asymmetric both case cast check collate column constraint
                current_catalog current_date current_role current_time current_timestamp current_user default
                deferrable desc distinct do else end false foreign in initially lateral leading localtime
                localtimestamp not null only or placing primary references select session_user some symmetric
                system_user table then trailing true unique user using variadic when""");
        add(Category.TYPE_OR_FUNCTION_NAME, false, "isnull notnull overlaps");
        add(Category.TYPE_OR_FUNCTION_NAME, true, """
                authorization binary collation concurrently cross current_schema freeze full ilike inner is join
                left like natural outer right similar tablesample verbose""");
        add(Category.UNRESERVED, false, "day filter hour minute month over second varying within without year");
        add(Category.UNRESERVED, true, """
                abort absent absolute access action add admin after aggregate also alter always asensitive assertion
                assignment at atomic attach attribute backward before begin breadth by cache call called cascade
                cascaded catalog chain characteristics checkpoint class close cluster columns comment comments
                commit committed compression conditional configuration conflict connection constraints content
                continue conversion copy cost csv cube current cursor cycle data database deallocate declare
                defaults deferred definer delete delimiter delimiters depends depth detach dictionary disable
                discard document domain double drop each empty enable encoding encrypted enforced enum error escape
                event exclude excluding exclusive execute explain expression extension external family finalize
                first following force format forward function functions generated global granted groups handler
                header hold identity if immediate immutable implicit import include including increment indent index
                indexes inherit inherits inline input insensitive insert instead invoker isolation keep key keys
                label language large last leakproof level listen load local location lock locked logged mapping
                match matched materialized maxvalue merge method minvalue mode move name names nested new next nfc
                nfd nfkc nfkd no normalized nothing notify nowait nulls object objects of off oids old omit operator
                option options ordinality others overriding owned owner parallel parameter parser partial partition
                passing password path period plan plans policy preceding prepare prepared preserve prior privileges
                procedural procedure procedures program publication quote quotes range read reassign recursive ref
                referencing refresh reindex relative release rename repeatable replace replica reset restart
                restrict return returns revoke role rollback rollup routine routines rows rule savepoint scalar
                schema schemas scroll search security sequence sequences serializable server session set sets share
                show simple skip snapshot source sql stable standalone start statement statistics stdin stdout
                storage stored strict string strip subscription support sysid system tables tablespace target temp
                template temporary text ties transaction transform trigger truncate trusted type types uescape
                unbounded uncommitted unconditional unencrypted unknown unlisten unlogged until update vacuum valid
                validate validator value version view views virtual volatile whitespace work wrapper write xml yes
                zone""");
    }

    private static void add(Category category, boolean bareLabel, String words) {
        for (String word : words.replace('\n', ' ').split(" ", -1)) {
            int slot = word.hashCode() & (SLOTS - 1);
            while (TABLE[slot] != null) {
                slot = (slot + 1) & (SLOTS - 1);
            }
            // Interned, so that the grammar's comparisons with literals succeed on identity.
            TABLE[slot] = new Keyword(word.intern(), category, bareLabel);
        }
    }

    /** Every keyword, in alphabetical order. */
    public static List<Keyword> all() {
        return Arrays.stream(TABLE)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing(Keyword::word))
                .toList();
    }

    /** The keyword that a word is, in whatever case. */
    public static @Nullable Keyword find(String word) {
        return find(word, 0, word.length());
    }

    public static @Nullable Keyword find(String text, int start, int end) {
        int hash = 0;
        for (int i = start; i < end; i++) {
            hash = 31 * hash + Characters.fold(text.charAt(i));
        }
        for (int slot = hash & (SLOTS - 1); ; slot = (slot + 1) & (SLOTS - 1)) {
            Keyword candidate = TABLE[slot];
            if (candidate == null || candidate.matches(text, start, end)) {
                return candidate;
            }
        }
    }

    private boolean matches(String text, int start, int end) {
        if (word.length() != end - start) {
            return false;
        }
        for (int i = start; i < end; i++) {
            if (word.charAt(i - start) != Characters.fold(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
