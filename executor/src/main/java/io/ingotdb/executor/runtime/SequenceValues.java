package io.ingotdb.executor.runtime;

import io.ingotdb.catalog.access.Privilege;
import io.ingotdb.catalog.object.CatalogObject;
import io.ingotdb.catalog.table.Relation;
import io.ingotdb.catalog.table.Sequence;
import io.ingotdb.storage.lock.LockMode;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;

/** Moves sequences for one session, and remembers the values that it was last given. */
public final class SequenceValues {
    private final Map<Integer, Long> current = new HashMap<>();
    private int lastUsed;

    public long next(ExecutionContext session, int oid) {
        Sequence sequence = openToMove(session, oid, "nextval()");
        // Whoever may write to an identity column may take its next value.
        if (!session.authority().isSuperuser()
                && !(session.catalog().find(sequence.ownerTable()) instanceof Relation table
                        && table.column(sequence.ownerColumn()).isIdentity()
                        && session.authority().allowsAnyColumn(session.catalog(), table, Privilege.INSERT))) {
            session.authority().require(session.catalog(), sequence, Privilege.USAGE, Privilege.UPDATE);
        }
        Sequence.Options options = sequence.options();
        OptionalLong next = session.transaction()
                .sequence(oid)
                .next(options.increment(), options.minimum(), options.maximum(), options.cycle());
        if (next.isEmpty()) {
            boolean ascending = options.increment() > 0;
            throw new SqlException(
                    SqlState.SEQUENCE_GENERATOR_LIMIT_EXCEEDED,
                    "nextval: reached %s value of sequence \"%s\" (%s)",
                    ascending ? "maximum" : "minimum",
                    sequence.name(),
                    ascending ? options.maximum() : options.minimum());
        }
        current.put(oid, next.getAsLong());
        lastUsed = oid;
        return next.getAsLong();
    }

    public void set(ExecutionContext session, int oid, long value, boolean called) {
        Sequence sequence = openToMove(session, oid, "setval()");
        session.authority().require(session.catalog(), sequence, Privilege.UPDATE);
        Sequence.Options options = sequence.options();
        if (value < options.minimum() || value > options.maximum()) {
            throw new SqlException(
                    SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                    "setval: value %s is out of bounds for sequence \"%s\" (%s..%s)",
                    value,
                    sequence.name(),
                    options.minimum(),
                    options.maximum());
        }
        session.transaction().sequence(oid).set(value, called);
        if (called) {
            current.put(oid, value);
        }
    }

    public long current(ExecutionContext session, int oid) {
        Sequence sequence = open(session, oid);
        session.authority().require(session.catalog(), sequence, Privilege.USAGE, Privilege.SELECT);
        Long value = current.get(oid);
        if (value == null) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "currval of sequence \"%s\" is not yet defined in this session",
                    sequence.name());
        }
        return value;
    }

    public long last(ExecutionContext session) {
        if (session.catalog().find(lastUsed) == null) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE, "lastval is not yet defined in this session");
        }
        return current(session, lastUsed);
    }

    public void discard() {
        current.clear();
        lastUsed = 0;
    }

    private static Sequence openToMove(ExecutionContext session, int oid, String function) {
        Sequence sequence = open(session, oid);
        if (sequence.persistence() != Relation.Persistence.TEMPORARY) {
            session.requireWritable(function);
        }
        return sequence;
    }

    private static Sequence open(ExecutionContext session, int oid) {
        session.transaction().lockRelation(oid, LockMode.ROW_EXCLUSIVE, true);
        CatalogObject object = session.catalog().find(oid);
        if (object instanceof Sequence sequence) {
            return sequence;
        }
        throw object == null
                ? new SqlException(
                        SqlState.UNDEFINED_TABLE, "could not open relation with OID %s", Integer.toUnsignedString(oid))
                : new SqlException(SqlState.WRONG_OBJECT_TYPE, "cannot open relation \"%s\"", object.name())
                        .detail("It is not a sequence.");
    }
}
