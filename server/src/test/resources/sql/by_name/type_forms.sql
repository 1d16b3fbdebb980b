-- The functions that read and write the text and binary forms of values.
CREATE TYPE mood AS ENUM ('sad', 'glad');
CREATE TYPE pair AS (n int, s text);
SELECT bit_in('101', 0, 3), varbit_in('101', 0, -1), bpcharin('a', 0, 7), varcharin('abc', 0, -1);
--> bit_in | varbit_in | bpcharin | varcharin
--> 101 | 101 | a   | abc
SELECT time_in('12:30:00.55', 0, 1), timetz_in('12:30+02', 0, -1), interval_in('1 day', 0, -1);
--> time_in | timetz_in | interval_in
--> 12:30:00.6 | 12:30:00+02 | 1 day
SELECT timestamp_in('2024-02-29 12:30:00.6', 0, 0), timestamptz_in('2024-02-29 12:30+02', 0, -1);
--> timestamp_in | timestamptz_in
--> 2024-02-29 12:30:01 | 2024-02-29 10:30:00+00
SELECT textout('abc'), enum_out('glad'::mood), range_out(int4range(1, 5)), multirange_out('{[1,3)}'::int4multirange), record_out((1, 'a b')::pair);
--> textout | enum_out | range_out | multirange_out | record_out
--> abc | glad | [1,5) | {[1,3)} | (1,"a b")
SELECT textsend('é'), enum_send('sad'::mood), array_send('{1}'::int[]), record_send((1, 'a')::pair);
--> textsend | enum_send | array_send | record_send
--> \xc3a9 | \x736164 | \x00000001000000000000001700000001000000010000000400000001 | \x00000002000000170000000400000001000000190000000161
SELECT range_send(int4range(1, 5)), multirange_send('{[1,3)}'::int4multirange);
--> range_send | multirange_send
--> \x0200000004000000010000000400000005 | \x00000001000000110200000004000000010000000400000003
SELECT record_in('(1,a)', 'pair'::regtype, -1);
--> record_in
--> (1,a)

