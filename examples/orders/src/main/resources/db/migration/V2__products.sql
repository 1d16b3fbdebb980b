INSERT INTO products VALUES ('anvil', 3);
