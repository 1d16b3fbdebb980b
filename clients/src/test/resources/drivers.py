"""Drives one Python client against the database of schema.sql. Arguments: the client's name, the port and the database."""

import asyncio
import datetime
import decimal
import os
import pty
import select
import sys
import uuid

client, port, database = sys.argv[1], int(sys.argv[2]), sys.argv[3]
VALUES = [1, 2**40, 1.5, decimal.Decimal("12.340"), "naïve", b"\x00\xff", True, datetime.date(2024, 2, 29), uuid.UUID(int=7), [1, None, 3],
          datetime.datetime(2024, 1, 2, 3, 4, 5, 6, datetime.timezone.utc), datetime.timedelta(days=1, seconds=2)]
TYPES = "int4 int8 float8 numeric text bytea bool date uuid int4[] timestamptz interval".split()


def expect(actual, expected):
    if actual != expected:
        sys.exit(f"expected {expected!r}, got {actual!r}")


def failure(kind, action):
    try:
        action()
    except kind as error:
        return error
    sys.exit("expected an error")


def with_psycopg():
    import psycopg

    with psycopg.connect(host="127.0.0.1", port=port, user="postgres", dbname=database, autocommit=True) as connection:
        query = "SELECT " + ", ".join(f"%s::{name}" for name in TYPES)
        for binary in (False, True):
            expect(list(connection.cursor(binary=binary).execute(query, VALUES, prepare=True).fetchone()), VALUES)
        with connection.cursor().copy("COPY booking (room) FROM STDIN (FORMAT binary)") as copy:
            copy.set_types(["int4"])
            copy.write_row([2])
        with connection.transaction(), connection.cursor("rooms") as cursor:
            expect(cursor.execute("SELECT room FROM booking ORDER BY 1").fetchall(), [(1,), (2,)])
        error = failure(psycopg.errors.UniqueViolation, lambda: connection.execute("INSERT INTO customer (email) VALUES ('a@EXAMPLE.com')"))
        expect(error.diag.constraint_name, "customer_email_key")


def with_asyncpg():
    import asyncpg

    async def run():
        connection = await asyncpg.connect(host="127.0.0.1", port=port, user="postgres", database=database)
        query = "SELECT " + ", ".join(f"${number}::{name}" for number, name in enumerate(TYPES, 1))
        expect(list(await connection.fetchrow(query, *VALUES)), VALUES)
        # These make it read the types from the catalog.
        expect(await connection.fetchval("SELECT array_agg(status ORDER BY id) FROM shop.\"Order\" WHERE status <> $1", "new"), ["paid", "packed"])
        expect(tuple(await connection.fetchval("SELECT home FROM customer WHERE id = $1", 1)), ("1 High St", "AB1"))
        await connection.copy_records_to_table("booking", records=[(5,)], columns=["room"])
        expect(await connection.fetchval("SELECT max(room) FROM booking"), 5)
        await connection.close()

    asyncio.run(run())


def with_sqlalchemy():
    import sqlalchemy

    engine = sqlalchemy.create_engine(f"postgresql://postgres@127.0.0.1:{port}/{database}")
    inspector = sqlalchemy.inspect(engine)
    order = sqlalchemy.Table("Order", sqlalchemy.MetaData(), schema="shop", autoload_with=engine)
    expect([column.name for column in order.primary_key], ["id"])
    expect(sorted(order.c.status.type.enums), ["new", "packed", "paid", "sent"])
    expect([(key["referred_table"], key["options"]["ondelete"]) for key in inspector.get_foreign_keys("Order", "shop")], [("customer", "CASCADE")])
    expect([check["name"] for check in inspector.get_check_constraints("customer")], ["sensible_name"])
    expect(inspector.get_table_comment("customer"), {"text": "Someone who has ordered"})
    expect("customer_profile" in [index["name"] for index in inspector.get_indexes("customer")], True)
    with engine.begin() as connection:
        expect(connection.execute(order.insert().values(customer_id=1, net=10).returning(order.c.gross)).scalar(), 12)


def with_pyodbc():
    import pyodbc

    cursor = pyodbc.connect(f"Driver=PostgreSQL Unicode;Server=127.0.0.1;Port={port};Database={database};Uid=postgres", autocommit=True).cursor()
    expect(cursor.execute("SELECT id FROM shop.\"Order\" WHERE placed = ? AND net > ?", datetime.date(2024, 3, 1), 1.5).fetchval(), 10)
    expect([row.table_name for row in cursor.tables(table="cust%", tableType="TABLE")], ["customer"])
    expect([(row.column_name, row.type_name) for row in cursor.columns(table="booking")], [("room", "int4"), ("during", "tsrange")])
    expect([row.column_name for row in cursor.primaryKeys("event")], ["at", "kind"])
    expect(failure(pyodbc.Error, lambda: cursor.execute("SELECT 1 FROM event JOIN customer ON name = at")).args[0], "22007")


def with_odbc_calls():
    """The fourth argument defines the routines. pyodbc has no OUT parameters, so those go through the driver manager's C interface."""
    import ctypes
    import pyodbc

    source = f"Driver=PostgreSQL Unicode;Server=127.0.0.1;Port={port};Database={database};Uid=postgres;FetchRefcursors=1"
    pyodbc.connect(source, autocommit=True).execute(sys.argv[4] + "CREATE EXTENSION lo; CREATE TABLE picture (data lo)")
    cursor = pyodbc.connect(source + ";ByteaAsLongVarBinary=0").cursor()
    expect([row[0] for row in cursor.execute("{call countdown(?)}", 2)], [2, 1])
    picture = bytes(range(256)) * 100
    cursor.setinputsizes([(pyodbc.SQL_LONGVARBINARY, 0, 0)])
    cursor.execute("INSERT INTO picture VALUES (?)", picture)
    expect(cursor.execute("SELECT data FROM picture").fetchval(), picture)
    expect(cursor.execute("SELECT count(*) FROM pg_largeobject_metadata").fetchval(), 1)

    odbc = ctypes.CDLL("libodbc.so.2")
    environment, connection = ctypes.c_void_p(), ctypes.c_void_p()
    odbc.SQLAllocEnv(ctypes.byref(environment))
    odbc.SQLAllocConnect(environment, ctypes.byref(connection))
    odbc.SQLDriverConnect(connection, None, source.encode(), len(source), None, 0, None, 0)
    given, both, taken = 1, 2, 4

    def call(sql, *parameters):
        statement = ctypes.c_void_p()
        odbc.SQLAllocStmt(connection, ctypes.byref(statement))
        values = [ctypes.c_int(value) for _, value in parameters]
        for number, ((direction, _), value) in enumerate(zip(parameters, values), 1):
            integer, zero = pyodbc.SQL_INTEGER, ctypes.c_long(0)
            odbc.SQLBindParameter(statement, number, direction, integer, integer, zero, 0, ctypes.byref(value), zero, None)
        expect(ctypes.c_short(odbc.SQLExecDirect(statement, sql.encode(), len(sql))).value, 0)
        return [value.value for value in values]

    expect(call("{? = call twice(?)}", (taken, 0), (given, 21)), [42, 21])
    expect(call("{call divide(?, ?, ?, ?)}", (given, 17), (given, 5), (taken, 0), (taken, 0)), [17, 5, 3, 2])
    expect(call("CALL tally(?, ?, NULL)", (given, 5), (both, 10)), [5, 15])


def with_completion():
    """Presses Tab in the psql that the fourth argument names."""
    process, terminal = pty.fork()
    if process == 0:
        os.execv(sys.argv[4], [sys.argv[4], "-X", "-h", "127.0.0.1", "-p", str(port), "-U", "postgres", database])
    for typed, completed in [("", "=#"), ("SELECT * FROM cust\t", "customer"), ("\x15ALTER TABLE booking DROP COLUMN du\t", "during"), ("\x15\\sf shop.with\t", "_tax")]:
        os.write(terminal, typed.encode())
        seen = ""
        while completed not in seen and select.select([terminal], [], [], 30)[0]:
            seen += os.read(terminal, 4096).decode().replace("\a", "")
        expect(completed in seen or seen, True)
    os.write(terminal, b"\x15\\q\n")
    os.waitpid(process, 0)


globals()["with_" + client]()
print("ok")
