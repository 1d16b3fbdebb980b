import pytest


@pytest.mark.parametrize("owner", ["ann", "bob"])
def test_each_test_starts_afresh(database, owner):
    database.execute("CREATE TABLE accounts (id serial PRIMARY KEY, owner text)")
    added = database.execute("INSERT INTO accounts (owner) VALUES (%s) RETURNING id", [owner])
    assert added.fetchone() == (1,)
