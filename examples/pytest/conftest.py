"""Connects to the server that PGHOST, PGPORT, PGUSER and PGDATABASE name."""

import psycopg
import pytest


@pytest.fixture
def database():
    with psycopg.connect(autocommit=True) as connection:
        connection.execute("SELECT ingot_snapshot('before')")
        yield connection
        connection.rollback()
        connection.execute("SELECT ingot_restore('before')")
