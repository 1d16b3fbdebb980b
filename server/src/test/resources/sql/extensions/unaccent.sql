CREATE EXTENSION unaccent;
SELECT unaccent('Crème brûlée, Łódź, Straße, Œuvre – “Ελλάδα” ёж 東京'), unaccent('unaccent', 'Ñ'), public.unaccent('public.unaccent'::regdictionary, U&'e\0301');
--> unaccent | unaccent | unaccent
--> Creme brulee, Lodz, Strasse, OEuvre - "Ελλαδα" еж 東京 | N | e
