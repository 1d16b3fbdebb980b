package io.ingotdb.functions.registry;

import io.ingotdb.catalog.Routine;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.object.Header;
import io.ingotdb.catalog.object.Schema;
import io.ingotdb.types.SqlType;
import io.ingotdb.types.TypeCategory;
import io.ingotdb.types.builtin.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The input and output functions of the built-in types. Those that the index lacks are made from those of {@code text}. */
public final class TypeRoutines {
    /** Between the oids of the index and those of the system views. */
    private static final int FIRST_OID = 12500;

    private static final int MOST = 500;

    /** What a function does. In lower case, it ends the function's name. */
    public enum Job {
        IN,
        OUT,
        RECV,
        SEND;

        private String suffix() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final List<Routine> all = new ArrayList<>();
    private final Map<String, List<Routine>> byName = new HashMap<>();

    public TypeRoutines(FunctionIndex index) {
        for (SqlType type :
                Stream.concat(Types.all().stream(), Types.extensions().stream()).toList()) {
            for (Job job : Job.values()) {
                String name = name(type, job);
                boolean hasValues = type.category() != TypeCategory.PSEUDO || type.equals(Types.VOID);
                if (hasValues && index.routines(name).isEmpty()) {
                    add(name, type, index.routines(name(Types.TEXT, job)).get(0));
                }
            }
        }
    }

    /** The name that PostgreSQL gives to a type's function. */
    public static String name(SqlType type, Job job) {
        boolean writes = job == Job.OUT || job == Job.SEND;
        return (writes ? type.base() : type).ioPrefix() + job.suffix();
    }

    /** Whether there is any point in making the routines to look for a name. */
    public static boolean mayBeNamed(String name) {
        return Arrays.stream(Job.values()).anyMatch(job -> name.endsWith(job.suffix()));
    }

    public static boolean mayHave(int oid) {
        return oid >= FIRST_OID && oid < FIRST_OID + MOST;
    }

    public List<Routine> named(String name) {
        return byName.getOrDefault(name, List.of());
    }

    public @Nullable Routine find(int oid) {
        return mayHave(oid) && oid - FIRST_OID < all.size() ? all.get(oid - FIRST_OID) : null;
    }

    public List<Routine> all() {
        return all;
    }

    private void add(String name, SqlType type, Routine ofText) {
        Routine.Parameter parameter = ofText.parameters().get(0);
        boolean takesValue = parameter.type().equals(Types.TEXT);
        Routine routine = new Routine(
                new Header(FIRST_OID + all.size(), Schema.PG_CATALOG, name, CatalogObject.BOOTSTRAP_ROLE),
                ofText.kind(),
                List.of(takesValue ? new Routine.Parameter("", type, Routine.Mode.IN, null) : parameter),
                takesValue ? ofText.returnType() : type,
                false,
                0,
                ofText.volatility(),
                true,
                false,
                Map.of(),
                ofText.body());
        all.add(routine);
        byName.put(name, List.of(routine));
    }
}
