-- ingot only
-- Functions that PostgreSQL lacks, or has under other names.
SELECT count(*) > 100 AS listed FROM ingot_casts() WHERE profile = 'postgres';
--> listed
--> t
SELECT ingot_parse_timestamp('29.02.2024', 'dd.MM.yyyy'), ingot_like_lower('ab%'), ingot_like_upper('ab%');
--> ingot_parse_timestamp | ingot_like_lower | ingot_like_upper
--> 2024-02-29 00:00:00 | ab | ac
CREATE TABLE counted AS SELECT generate_series(1, 3);
SELECT ingot_row_count('counted'::regclass), information_schema._pg_yes_or_no(true);
--> ingot_row_count | _pg_yes_or_no
--> 3 | YES
SELECT daticulocale(d) FROM pg_database d WHERE datname = current_database();
--> daticulocale
--> NULL
CREATE EXTENSION citext;
SELECT citext_ilike('Abc'::citext, 'a%'::citext), citext_not_ilike('Abc'::citext, 'a%'::citext), citext_iregexeq('Abc'::citext, '^a'::citext), citext_iregexne('Abc'::citext, '^a'::citext);
--> citext_ilike | citext_not_ilike | citext_iregexeq | citext_iregexne
--> t | f | t | f
SELECT domain_in('1', 23, -1);
--> ERROR 0A000: calling domain_in directly is not supported
SELECT ingot_relation_events('counted'::regclass, 'deletes'), ingot_database_events(0, 'commits');
--> ingot_relation_events | ingot_database_events
--> 0 | 0
SELECT ingot_relation_events(0, 'nothing');
--> ERROR 22023: unrecognized counter "nothing"
SELECT * FROM ingot_statements();
--> ERROR 55000: pg_stat_statements must be loaded via "shared_preload_libraries"
SELECT ingot_statements_info();
--> ERROR 55000: pg_stat_statements must be loaded via "shared_preload_libraries"
SELECT ingot_reset_statements(0, 0, 0, false);
--> ERROR 55000: pg_stat_statements must be loaded via "shared_preload_libraries"
