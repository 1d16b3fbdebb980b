INSERT INTO accounts (owner) VALUES ('ann');
