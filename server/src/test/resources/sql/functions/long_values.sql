CREATE EXTENSION pgcrypto;
SELECT p, crypt(p, '$2a$04$abcdefghijklmnopqrstuv') FROM (VALUES (''), ('pässword'), (repeat('long', 20))) v (p);
SELECT p, crypt(p, '$5$rounds=1000$saltstring'), crypt(p, '$6$0123456789abcdefXYZ') FROM (VALUES (''), ('pässword'), (repeat('long', 20))) v (p);
SELECT position(repeat('a', 70) || 'b' IN repeat('a', 200) || 'b'), replace(repeat('a', 150) || 'b', repeat('a', 70), '-'), repeat('a', 100) LIKE '%' || repeat('a', 70) || 'b%';
SELECT md5(sqrt(repeat('9', 3000)::numeric)::text), sqrt(10::numeric ^ 200)::text LIKE '10%0';
