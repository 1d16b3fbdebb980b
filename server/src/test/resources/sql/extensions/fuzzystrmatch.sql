CREATE EXTENSION fuzzystrmatch;
SELECT word, soundex(word), metaphone(word, 10), dmetaphone(word), dmetaphone_alt(word), daitch_mokotoff(word) FROM unnest(string_to_array('thumb,Wright,Xavier,laughed,science,judge,signed,Christ,which,nation,Aeon,Jackson,Müller,Dąbrowski,pitch,number,bigger,ghost,Thomas,O''Neil,12,', ',')) word;
--> word | soundex | metaphone | dmetaphone | dmetaphone_alt | daitch_mokotoff
--> thumb | T510 | 0M | 0M | TM | {367000}
--> Wright | W623 | RFT | RT | RT | {795300}
--> Xavier | X160 | SFR | SF | SFR | {579000}
--> laughed | L230 | LFT | LFT | LFT | {853000}
--> science | S520 | SNS | SNS | SNS | {265000,264000}
--> judge | J320 | JJ | JJ | AJ | {135000,435000}
--> signed | S253 | SNT | SNT | SKNT | {456300}
--> Christ | C623 | KRST | KRST | KRST | {594300,494300}
--> which | W200 | HX | AX | AK | {755000,754000}
--> nation | N350 | NXN | NXN | NXN | {636000}
--> Aeon | A500 | EN | AN | AN | {060000}
--> Jackson | J250 | JKSN | JKSN | AKSN | {154600,145460,454600,445460}
--> Müller | M460 | MLR | MLR | MLR | {689000}
--> Dąbrowski | D162 | TBRSK | TPRS | TPRF | {367974,379745}
--> pitch | P320 | PTX | PX | PX | {740000}
--> number | N516 | NMR | NMR | NMR | {667900}
--> bigger | B260 | BKR | PKR | PKR | {759000}
--> ghost | G230 | FST | KST | KST | {543000}
--> Thomas | T520 | 0MS | TMS | TMS | {364000}
--> O'Neil | O540 | ONL | ANL | ANL | {068000}
--> 12 |  |  |  |  | NULL
-->  |  |  |  |  | NULL
SELECT levenshtein(repeat('a', 256), 'b');
--> ERROR 22023: levenshtein argument exceeds maximum length of 255 characters
SELECT daitch_mokotoff('Thompson'::text) AS a, daitch_mokotoff('Schwarzenegger'::text) AS b;
--> a | b
--> {367460} | {479465,474659}
SELECT difference('Thompson'::text, 'Schwarzenegger'::text) AS a, difference('Schwarzenegger'::text, 'knight'::text) AS b;
--> a | b
--> 0 | 1
SELECT dmetaphone('Thompson'::text) AS a, dmetaphone('Schwarzenegger'::text) AS b;
--> a | b
--> TMPS | XRSN
SELECT dmetaphone_alt('Thompson'::text) AS a, dmetaphone_alt('Schwarzenegger'::text) AS b;
--> a | b
--> TMPS | XFRT
SELECT levenshtein('Thompson'::text, 'Schwarzenegger'::text) AS a, levenshtein('Schwarzenegger'::text, 'knight'::text) AS b;
--> a | b
--> 12 | 12
SELECT levenshtein('Thompson'::text, 'Schwarzenegger'::text, '3'::int4, '2'::int4, '1'::int4) AS a, levenshtein('Schwarzenegger'::text, 'knight'::text, '2'::int4, '1'::int4, '3'::int4) AS b;
--> a | b
--> 24 | 20
SELECT levenshtein_less_equal('Thompson'::text, 'Schwarzenegger'::text, '3'::int4) AS a, levenshtein_less_equal('Schwarzenegger'::text, 'knight'::text, '2'::int4) AS b;
--> a | b
--> 4 | 3
SELECT levenshtein_less_equal('Thompson'::text, 'Schwarzenegger'::text, '3'::int4, '2'::int4, '1'::int4, '3'::int4) AS a, levenshtein_less_equal('Schwarzenegger'::text, 'knight'::text, '2'::int4, '1'::int4, '3'::int4, '2'::int4) AS b;
--> a | b
--> 4 | 3
SELECT metaphone('Thompson'::text, '1'::int4) AS a, metaphone('Schwarzenegger'::text, '3'::int4) AS b;
--> a | b
--> 0 | XWR
SELECT soundex('Thompson'::text) AS a, soundex('Schwarzenegger'::text) AS b;
--> a | b
--> T512 | S625
SELECT text_soundex('Thompson'::text) AS a, text_soundex('Schwarzenegger'::text) AS b;
--> a | b
--> T512 | S625
SELECT dmetaphone_alt('subj');
--> dmetaphone_alt
--> SP
