package io.ingotdb.system.largeobject;

import io.ingotdb.codegen.Builtin;
import io.ingotdb.executor.largeobject.OpenObject;
import io.ingotdb.functions.call.Call;
import io.ingotdb.system.SystemContext;
import io.ingotdb.types.SqlException;
import io.ingotdb.types.SqlState;

/** {@code lo_open} and its like. */
@SuppressWarnings("DoNotCallSuggester") // The caller is SQL, which gets the refusal.
final class LargeObjectFunctions {
    private static final int WRITE_MODE = 0x20000;
    private static final int READ_MODE = 0x40000;

    private LargeObjectFunctions() {}

    @Builtin(value = "lo_create(oid) -> oid", isVolatile = true)
    static int create(SystemContext session, int number) {
        session.requireWritable("lo_create()");
        return new LargeObjects(session).create(number);
    }

    /** The mode has no meaning. */
    @Builtin(value = "lo_creat(int4) -> oid", isVolatile = true)
    static int createAny(SystemContext session, int mode) {
        session.requireWritable("lo_creat()");
        return new LargeObjects(session).create(0);
    }

    @Builtin(value = "lo_from_bytea(oid, bytea) -> oid", isVolatile = true)
    static int createFrom(SystemContext session, int wanted, byte[] bytes) {
        session.requireWritable("lo_from_bytea()");
        LargeObjects objects = new LargeObjects(session);
        int number = objects.create(wanted);
        objects.openToWrite(number).write(bytes);
        return number;
    }

    @Builtin(value = "lo_unlink(oid) -> int4", isVolatile = true)
    static int remove(SystemContext session, int number) {
        session.requireWritable("lo_unlink()");
        new LargeObjects(session).remove(number);
        return 1;
    }

    @Builtin(value = "lo_get(oid) -> bytea", isVolatile = true)
    static byte[] get(SystemContext session, int number) {
        return new LargeObjects(session).openToRead(number).read(Long.MAX_VALUE);
    }

    @Builtin(value = "lo_get(oid, int8, int4) -> bytea", isVolatile = true)
    static byte[] getPart(SystemContext session, int number, long position, int length) {
        if (length < 0) {
            throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "requested length cannot be negative");
        }
        OpenObject object = new LargeObjects(session).openToRead(number);
        object.seek(position, 0);
        return object.read(length);
    }

    @Builtin(value = "lo_put(oid, int8, bytea) -> void", isVolatile = true)
    static void put(SystemContext session, int number, long position, byte[] bytes) {
        session.requireWritable("lo_put()");
        OpenObject object = new LargeObjects(session).openToWrite(number);
        object.seek(position, 0);
        object.write(bytes);
    }

    @Builtin(value = "lo_open(oid, int4) -> int4", isVolatile = true)
    static int open(SystemContext session, int number, int mode) {
        if ((mode & WRITE_MODE) != 0) {
            session.requireWritable("lo_open(INV_WRITE)");
            return session.largeObjects().add(new LargeObjects(session).openToWrite(number));
        } else if ((mode & READ_MODE) != 0) {
            return session.largeObjects().add(new LargeObjects(session).openToRead(number));
        }
        throw new SqlException(SqlState.INVALID_PARAMETER_VALUE, "invalid flags for opening a large object: %s", mode);
    }

    @Builtin(value = "lo_close(int4) -> int4", isVolatile = true)
    static int close(SystemContext session, int descriptor) {
        session.largeObjects().close(descriptor);
        return 0;
    }

    @Builtin(value = "loread(int4, int4) -> bytea", isVolatile = true)
    static byte[] read(SystemContext session, int descriptor, int length) {
        return session.largeObjects().get(descriptor).read(length);
    }

    @Builtin(value = "lowrite(int4, bytea) -> int4", isVolatile = true)
    static int write(SystemContext session, int descriptor, byte[] bytes) {
        writable(session, descriptor, "lowrite").write(bytes);
        return bytes.length;
    }

    @Builtin(value = "lo_truncate64(int4, int8) -> int4", isVolatile = true)
    @Builtin(value = "lo_truncate(int4, int4) -> int4", isVolatile = true)
    static int resize(Call call, SystemContext session, int descriptor, long size) {
        writable(session, descriptor, call.name()).resize(size);
        return 0;
    }

    @Builtin(value = "lo_lseek64(int4, int8, int4) -> int8", isVolatile = true)
    static long seek(SystemContext session, int descriptor, long offset, int whence) {
        return session.largeObjects().get(descriptor).seek(offset, whence);
    }

    @Builtin(value = "lo_lseek(int4, int4, int4) -> int4", isVolatile = true)
    static int seekNear(SystemContext session, int descriptor, int offset, int whence) {
        return narrowed(seek(session, descriptor, offset, whence), "lo_lseek", descriptor);
    }

    @Builtin(value = "lo_tell64(int4) -> int8", isVolatile = true)
    static long position(SystemContext session, int descriptor) {
        return session.largeObjects().get(descriptor).position();
    }

    @Builtin(value = "lo_tell(int4) -> int4", isVolatile = true)
    static int positionNear(SystemContext session, int descriptor) {
        return narrowed(position(session, descriptor), "lo_tell", descriptor);
    }

    @Builtin(value = "lo_import(text) -> oid", isVolatile = true)
    static int importFile(String path) {
        throw noFiles("lo_import");
    }

    @Builtin(value = "lo_import(text, oid) -> oid", isVolatile = true)
    static int importFileAs(String path, int number) {
        throw noFiles("lo_import");
    }

    @Builtin(value = "lo_export(oid, text) -> int4", isVolatile = true)
    static int exportFile(int number, String path) {
        throw noFiles("lo_export");
    }

    private static OpenObject writable(SystemContext session, int descriptor, String function) {
        session.requireWritable(function + "()");
        OpenObject object = session.largeObjects().get(descriptor);
        if (!object.isWritable()) {
            throw new SqlException(
                    SqlState.OBJECT_NOT_IN_PREREQUISITE_STATE,
                    "large object descriptor %s was not opened for writing",
                    descriptor);
        }
        return object;
    }

    private static int narrowed(long position, String function, int descriptor) {
        if (position != (int) position) {
            throw new SqlException(
                    SqlState.NUMERIC_VALUE_OUT_OF_RANGE,
                    "%s result out of range for large-object descriptor %s",
                    function,
                    descriptor);
        }
        return (int) position;
    }

    private static SqlException noFiles(String function) {
        return new SqlException(SqlState.INSUFFICIENT_PRIVILEGE, "permission denied for function %s", function)
                .detail("Ingot never lets SQL use the server's files or programs.")
                .hint("psql's \\%s command works with the client's files.", function);
    }
}
