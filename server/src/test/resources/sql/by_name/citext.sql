-- Functions that other scripts reach through operators or not at all, each called by its name.
CREATE EXTENSION citext;

-- Caseless text
SELECT texticregexne('Abc'::citext, 'a%'::citext), texticnlike('Abc'::citext, 'a%'::citext), citext_lt('Abc'::citext, 'a%'::citext);
--> texticregexne | texticnlike | citext_lt
--> t | f | f
SELECT citext_le('Abc'::citext, 'a%'::citext), citext_ne('Abc'::citext, 'a%'::citext), citext_eq('Abc'::citext, 'a%'::citext);
--> citext_le | citext_ne | citext_eq
--> f | t | f
SELECT citext_gt('Abc'::citext, 'a%'::citext), citext_ge('Abc'::citext, 'a%'::citext), citext(true);
--> citext_gt | citext_ge | citext
--> t | t | true
SELECT regexp_split_to_table('Abc'::citext, 'a%'::citext);
--> regexp_split_to_table
--> Abc
SELECT texticlike('Abc'::citext, 'a%'::citext), texticregexeq('Abc'::citext, 'a%'::citext);
--> texticlike | texticregexeq
--> t | f
