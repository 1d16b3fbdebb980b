-- Functions that other scripts reach through operators or not at all, each called by its name.

-- Like
SELECT bpcharnlike('abc'::bpchar, 'a%'::text), byteanlike('\x6162'::bytea, '\x61'::bytea), namenlike('abc'::name, 'a%'::text);
--> bpcharnlike | byteanlike | namenlike
--> f | t | f
SELECT textnlike('abc'::text, 'a%'::text), bpcharicnlike('abc'::bpchar, 'a%'::text), nameicnlike('abc'::name, 'a%'::text);
--> textnlike | bpcharicnlike | nameicnlike
--> f | f | f
SELECT texticnlike('abc'::text, 'a%'::text), bpchariclike('abc'::bpchar, 'a%'::text), bpcharlike('abc'::bpchar, 'a%'::text);
--> texticnlike | bpchariclike | bpcharlike
--> f | t | t
SELECT bytealike('\x6162'::bytea, '\x61'::bytea), "like"('abc'::name, 'a%'::text), like_escape('\x6162'::bytea, '\x61'::bytea);
--> bytealike | like | like_escape
--> f | t | \x5c62
SELECT nameiclike('abc'::name, 'a%'::text), namelike('abc'::name, 'a%'::text), notlike('abc'::name, 'a%'::text);
--> nameiclike | namelike | notlike
--> t | t | f
SELECT texticlike('abc'::text, 'a%'::text), textlike('abc'::text, 'a%'::text);
--> texticlike | textlike
--> t | t

-- Regex editing
SELECT regexp_split_to_table('abc'::text, 'a%'::text);
--> regexp_split_to_table
--> abc

-- Regex matching
SELECT bpcharregexne('abc'::bpchar, 'a%'::text), nameregexne('abc'::name, 'a%'::text), textregexne('abc'::text, 'a%'::text);
--> bpcharregexne | nameregexne | textregexne
--> t | t | t
SELECT bpcharicregexne('abc'::bpchar, 'a%'::text), nameicregexne('abc'::name, 'a%'::text), texticregexne('abc'::text, 'a%'::text);
--> bpcharicregexne | nameicregexne | texticregexne
--> t | t | t
SELECT bpcharicregexeq('abc'::bpchar, 'a%'::text), bpcharregexeq('abc'::bpchar, 'a%'::text), nameicregexeq('abc'::name, 'a%'::text);
--> bpcharicregexeq | bpcharregexeq | nameicregexeq
--> f | f | f
SELECT nameregexeq('abc'::name, 'a%'::text), texticregexeq('abc'::text, 'a%'::text), textregexeq('abc'::text, 'a%'::text);
--> nameregexeq | texticregexeq | textregexeq
--> f | f | f

-- Similar pattern
SELECT similar_escape('a%'::text, 'b'::text), similar_to_escape('abc'::text);
--> similar_escape | similar_to_escape
--> ^(?:a.*)$ | ^(?:abc)$
