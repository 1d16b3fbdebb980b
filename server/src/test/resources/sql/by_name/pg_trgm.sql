-- Functions that other scripts reach through operators or not at all, each called by its name.
CREATE EXTENSION pg_trgm;

-- Trigrams
SELECT similarity_op('abc'::text, 'a%'::text), word_similarity_commutator_op('abc'::text, 'a%'::text);
--> similarity_op | word_similarity_commutator_op
--> f | f
SELECT strict_word_similarity_commutator_op('abc'::text, 'a%'::text), word_similarity_op('abc'::text, 'a%'::text);
--> strict_word_similarity_commutator_op | word_similarity_op
--> f | f
SELECT similarity_dist('abc'::text, 'a%'::text), word_similarity_dist_commutator_op('abc'::text, 'a%'::text);
--> similarity_dist | word_similarity_dist_commutator_op
--> 0.8 | 0.5
SELECT strict_word_similarity_dist_commutator_op('abc'::text, 'a%'::text), strict_word_similarity_op('abc'::text, 'a%'::text);
--> strict_word_similarity_dist_commutator_op | strict_word_similarity_op
--> 0.8 | f
SELECT word_similarity_dist_op('abc'::text, 'a%'::text), strict_word_similarity_dist_op('abc'::text, 'a%'::text);
--> word_similarity_dist_op | strict_word_similarity_dist_op
--> 0.75 | 0.8
