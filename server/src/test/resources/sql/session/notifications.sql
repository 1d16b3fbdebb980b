LISTEN news;
NOTIFY news, 'at once';
--> NOTIFY news: at once
BEGIN; NOTIFY news, 'a'; NOTIFY other, 'unheard'; NOTIFY news, 'a'; NOTIFY news, 'b';
SAVEPOINT s; NOTIFY news, 'undone'; ROLLBACK TO s;
COMMIT;
--> NOTIFY news: a
--> NOTIFY news: b
BEGIN; UNLISTEN *; ROLLBACK;
NOTIFY news, 'still listening';
--> NOTIFY news: still listening
UNLISTEN news;
NOTIFY news, 'gone';
