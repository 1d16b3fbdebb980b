CREATE EXTENSION pgcrypto;
SELECT p, crypt(p, '$2a$04$abcdefghijklmnopqrstuv') FROM (VALUES (''), ('pässword'), (repeat('long', 20))) v (p);
--> p | crypt
-->  | $2a$04$abcdefghijklmnopqrstuubyCG3zY1GIXMyxfivm.ClDiInHzxjiq
--> pässword | $2a$04$abcdefghijklmnopqrstuum174eFeoTj0DHmtuueFaS3Wde4P7wHG
--> longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong | $2a$04$abcdefghijklmnopqrstuuS15WlU3eMoG5V.XB84y9DwE.wEx.Dr.
SELECT p, crypt(p, '$5$rounds=1000$saltstring'), crypt(p, '$6$0123456789abcdefXYZ') FROM (VALUES (''), ('pässword'), (repeat('long', 20))) v (p);
--> p | crypt | crypt
-->  | $5$rounds=1000$saltstring$TzAJABAaJwl111nyuH1uQy8kjHahyMHq1D7Y09hLQV1 | $6$0123456789abcdef$F2ysjt5Ng5qVz2/gDtbz.ycdictosXpZ7Xsgu8PlbAws/.ekNFWz9XrSKXBI0tVYfdxX.nsVfGs7qe4jMrOWH0
--> pässword | $5$rounds=1000$saltstring$m2xeW2hJtHO.lFMv98uWqyNAIlEzJ79VCf/16g7JVW5 | $6$0123456789abcdef$s9I74ZXk3feGZV/rChUgmgEl4QK9/3Octz9zj77x4eC9tlTgpXNif5yWkq6bgcZZU91DW7ZY6QTjPaM460tRj0
--> longlonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglonglong | $5$rounds=1000$saltstring$76lzzCq2aIKWPFHXQC7zuG9l3mXn12INowF3ZDXmxt/ | $6$0123456789abcdef$vIh9tB27pv6ujUGE3dwQXQ1QKKNE1ZNjQp0/JfLPA1oWfWaoI4zHWAxnZLGbVqAqdZDILn.aAYa9jI4OYh/vj.
SELECT position(repeat('a', 70) || 'b' IN repeat('a', 200) || 'b'), replace(repeat('a', 150) || 'b', repeat('a', 70), '-'), repeat('a', 100) LIKE '%' || repeat('a', 70) || 'b%';
--> position | replace | ?column?
--> 131 | --aaaaaaaaaab | f
SELECT md5(sqrt(repeat('9', 3000)::numeric)::text), sqrt(10::numeric ^ 200)::text LIKE '10%0';
--> md5 | ?column?
--> 29bb34154b4e1e8f1985d71376994d09 | t
