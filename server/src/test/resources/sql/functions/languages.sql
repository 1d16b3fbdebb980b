SELECT language, to_tsvector(language::regconfig, sample) FROM (VALUES ('arabic', 'الكتب المدرسية'), ('armenian', 'գրքերի'), ('basque', 'etxeetan'), ('catalan', 'cantaven'), ('danish', 'og hestene'), ('dutch', 'de lichamelijke'), ('estonian', 'raamatutele'), ('finnish', 'ja taloissa'), ('french', 'les chevaux et nous mangeaient'), ('german', 'die Häuser laufen'), ('greek', 'βιβλία'), ('hindi', 'लड़कियाँ running'), ('hungarian', 'a házakban'), ('indonesian', 'membaca'), ('irish', 'bhfeidhm'), ('italian', 'gli abbandonati'), ('lithuanian', 'knygomis'), ('nepali', 'किताबहरू'), ('norwegian', 'og bøkene'), ('portuguese', 'os meninos cantavam'), ('romanian', 'copiilor'), ('russian', 'и книгами running'), ('serbian', 'knjigama'), ('spanish', 'los niños cantaban'), ('swedish', 'och böckerna'), ('tamil', 'புத்தகங்கள்'), ('turkish', 've kitapları'), ('yiddish', 'ביכער')) AS samples (language, sample);
--> language | to_tsvector
--> arabic | 'كتب':1 'مدرس':2
--> armenian | 'գրքերի':1
--> basque | 'etxe':1
--> catalan | 'cant':1
--> danish | 'hest':2
--> dutch | 'licham':2
--> estonian | 'raama':1
--> finnish | 'talo':2
--> french | 'cheval':2 'le':1 'mang':5
--> german | 'haus':2 'lauf':3
--> greek | 'βιβλ':1
--> hindi | 'run':2 'लड़क':1
--> hungarian | 'ház':2
--> indonesian | 'baca':1
--> irish | 'feidhm':1
--> italian | 'abbandon':2
--> lithuanian | 'knyg':1
--> nepali | 'किताब':1
--> norwegian | 'bøk':2
--> portuguese | 'cant':3 'menin':2
--> romanian | 'cop':1
--> russian | 'run':3 'книг':2
--> serbian | 'knjig':1
--> spanish | 'cant':3 'niñ':2
--> swedish | 'böck':2
--> tamil | 'புத்தகம்':1
--> turkish | 'kitap':2
--> yiddish | 'ביכ':1
CREATE TEXT SEARCH DICTIONARY plain_french (TEMPLATE = simple, stopwords = french);
SELECT ts_lexize('plain_french', 'nous'), ts_lexize('plain_french', 'Chevaux');
--> ts_lexize | ts_lexize
--> {} | {chevaux}
SELECT count(*) FROM pg_ts_config;
--> count
--> 30
SELECT ts_lexize('nepali_stem', 'सँगै'), ts_lexize('nepali_stem', 'पर्थ्यो');
--> ts_lexize | ts_lexize
--> {} | {}
