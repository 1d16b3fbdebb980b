SELECT quote_ident('plain'), quote_ident('Mixed "case"'), quote_ident('select'), quote_literal('it''s'), quote_literal('a\b'), quote_literal(42), quote_nullable(NULL), quote_nullable(true);
--> quote_ident | quote_ident | quote_ident | quote_literal | quote_literal | quote_literal | quote_nullable | quote_nullable
--> plain | "Mixed ""case""" | "select" | 'it''s' | E'a\\b' | '42' | NULL | 'true'
SELECT format('%s, %I, %L, %L, 100%%', 'a', 'b c', 'd''e', NULL), format('%2$s %1$s %s', 'x', 'y'), format('[%5s][%-5s][%*s][%*1$s]', 3, 'é', -4, 'b', 'c');
--> format | format | format
--> a, "b c", 'd''e', NULL, 100% | y x y | [    3][é    ][b   ][  é]
SELECT format('%s-%s', VARIADIC ARRAY[1, 2]), format('none', VARIADIC NULL::int[]), format(NULL), format('%s', NULL);
--> format | format | format | format
--> 1-2 | none | NULL |
SELECT format('%s %s', 1);
--> ERROR 22023: too few arguments for format()
SELECT format('%d', 1);
--> ERROR 22023: unrecognized format() type specifier "d"
SELECT format('%1$', 1);
--> ERROR 22023: unterminated format() type specifier
SELECT format('%0$s', 1);
--> ERROR 22023: format specifies argument 0, but arguments are numbered from 1
SELECT format('%I', NULL);
--> ERROR 22004: null values cannot be formatted as an SQL identifier
SELECT parse_ident(' Sales."Big ""One""" '), parse_ident('a.f(int)', false);
--> parse_ident | parse_ident
--> {sales,"Big \"One\""} | {a,f}
SELECT parse_ident('a.');
--> ERROR 22023: string is not a valid identifier: "a."
SELECT parse_ident('a b');
--> ERROR 22023: string is not a valid identifier: "a b"
SELECT ascii('€'), ascii(''), chr(128512), unistr('\0061\+01F600\u00e9\\\D83D\DE00'), normalize(U&'a\0301') = 'á', 'á' IS NFD NORMALIZED;
--> ascii | ascii | chr | unistr | ?column? | is_normalized
--> 8364 | 0 | 😀 | a😀é\😀 | t | f
SELECT chr(0);
--> ERROR 54000: null character not permitted
SELECT unistr('\D83Dx');
--> ERROR 42601: invalid Unicode surrogate pair
SELECT unistr('\12');
--> ERROR 42601: invalid Unicode escape
SELECT to_hex(-2), to_hex(-2::bigint), to_oct(64), to_bin(5);
--> to_hex | to_hex | to_oct | to_bin
--> fffffffe | fffffffffffffffe | 100 | 101
SELECT n, pg_size_pretty(n), pg_size_pretty(-n::numeric) FROM unnest(ARRAY[10239, 10240, 10485247, 10485248, 123456789012, 9223372036854775807]) n;
--> n | pg_size_pretty | pg_size_pretty
--> 10239 | 10239 bytes | -10239 bytes
--> 10240 | 10 kB | -10 kB
--> 10485247 | 10239 kB | -10239 kB
--> 10485248 | 10 MB | -10 MB
--> 123456789012 | 115 GB | -115 GB
--> 9223372036854775807 | 8192 PB | -8192 PB
SELECT pg_size_bytes('1.5 GB'), pg_size_bytes(' -2e1kb '), pg_size_bytes('7');
--> pg_size_bytes | pg_size_bytes | pg_size_bytes
--> 1610612736 | -20480 | 7
SELECT pg_size_bytes('1 lb');
--> ERROR 22023: invalid size: "1 lb"
SELECT lpad('é', 4, 'xy'), rpad('abc', 2), btrim('xxaxx', 'x'), split_part('a,b,c', ',', -1), translate('abc', 'ab', 'X'), initcap('one two-three'), string_to_array('a,,b', ',', '');
--> lpad | rpad | btrim | split_part | translate | initcap | string_to_array
--> xyxé | ab | a | c | Xc | One Two-Three | {a,NULL,b}
