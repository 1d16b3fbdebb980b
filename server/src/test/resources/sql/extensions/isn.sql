CREATE EXTENSION isn;
SELECT '030640615?'::isbn, '0-306-40615-2'::isbn13, '080442957X'::isbn::ean13, '979100000000?'::isbn, 'M-2306-7118-7'::ismn13, '1436-4522'::issn13::issn, '400638133393?'::ean13;
--> isbn | isbn13 | ean13 | isbn | ismn13 | issn | ean13
--> 0-306-40615-2 | 978-0-306-40615-7 | 978-0-8044-2957-3 | 979-10-00-00000-8 | 979-0-2306-7118-7 | 1436-4522 | 400-638133393-1
SELECT '0306406152'::isbn = '9780306406157'::ean13, '0306406152'::isbn < '080442957X'::isbn13;
--> ?column? | ?column?
--> t | t
SELECT '0306406153'::isbn;
--> ERROR 22P02: invalid check digit for ISBN number: "0306406153", should be 2
SELECT '9780306406157'::issn;
--> ERROR 22P02: cannot cast ISBN to ISSN for number: "9780306406157"
SET isn.weak = on;
SELECT '0306406153'::isbn, isn_weak();
--> isbn | isn_weak
--> 0-306-40615-2! | t
SELECT isn_weak(false);
--> isn_weak
--> f
SELECT is_valid('9780306406157'::ean13) AS a, is_valid('9780306406157!'::ean13) AS b;
--> a | b
--> t | f
SELECT is_valid('0306406152'::isbn) AS a, is_valid('0306406152!'::isbn) AS b;
--> a | b
--> t | f
SELECT is_valid('9780306406157'::isbn13) AS a, is_valid('9780306406157!'::isbn13) AS b;
--> a | b
--> t | f
SELECT is_valid('M230671187'::ismn) AS a, is_valid('M230671187!'::ismn) AS b;
--> a | b
--> t | f
SELECT is_valid('9790230671187'::ismn13) AS a, is_valid('9790230671187!'::ismn13) AS b;
--> a | b
--> t | f
SELECT is_valid('14364522'::issn) AS a, is_valid('14364522!'::issn) AS b;
--> a | b
--> t | f
SELECT is_valid('9771436452008'::issn13) AS a, is_valid('9771436452008!'::issn13) AS b;
--> a | b
--> t | f
SELECT is_valid('036000291452'::upc) AS a, is_valid('036000291452!'::upc) AS b;
--> a | b
--> t | f
SELECT isbn('9780306406157'::ean13) AS a, isbn('9780306406157!'::ean13) AS b;
--> a | b
--> 0-306-40615-2 | 0-306-40615-2!
SELECT isbn13('9780306406157'::ean13) AS a, isbn13('9780306406157!'::ean13) AS b;
--> a | b
--> 978-0-306-40615-7 | 978-0-306-40615-7!
SELECT ismn('9780306406157'::ean13) AS a, ismn('9780306406157!'::ean13) AS b;
--> ERROR 22P02: cannot cast EAN13(ISBN) to ISMN for number: "9780306406157"
SELECT ismn13('9780306406157'::ean13) AS a, ismn13('9780306406157!'::ean13) AS b;
--> ERROR 22P02: cannot cast EAN13(ISBN) to ISMN for number: "9780306406157"
SELECT isn_weak('t'::bool) AS a, isn_weak('f'::bool) AS b;
--> a | b
--> t | f
SELECT issn('9780306406157'::ean13) AS a, issn('9780306406157!'::ean13) AS b;
--> ERROR 22P02: cannot cast EAN13(ISBN) to ISSN for number: "9780306406157"
SELECT issn13('9780306406157'::ean13) AS a, issn13('9780306406157!'::ean13) AS b;
--> ERROR 22P02: cannot cast EAN13(ISBN) to ISSN for number: "9780306406157"
SELECT make_valid('9780306406157'::ean13) AS a, make_valid('9780306406157!'::ean13) AS b;
--> a | b
--> 978-0-306-40615-7 | 978-0-306-40615-7
SELECT make_valid('0306406152'::isbn) AS a, make_valid('0306406152!'::isbn) AS b;
--> a | b
--> 0-306-40615-2 | 0-306-40615-2
SELECT make_valid('9780306406157'::isbn13) AS a, make_valid('9780306406157!'::isbn13) AS b;
--> a | b
--> 978-0-306-40615-7 | 978-0-306-40615-7
SELECT make_valid('M230671187'::ismn) AS a, make_valid('M230671187!'::ismn) AS b;
--> a | b
--> M-2306-7118-7 | M-2306-7118-7
SELECT make_valid('9790230671187'::ismn13) AS a, make_valid('9790230671187!'::ismn13) AS b;
--> a | b
--> 979-0-2306-7118-7 | 979-0-2306-7118-7
SELECT make_valid('14364522'::issn) AS a, make_valid('14364522!'::issn) AS b;
--> a | b
--> 1436-4522 | 1436-4522
SELECT make_valid('9771436452008'::issn13) AS a, make_valid('9771436452008!'::issn13) AS b;
--> a | b
--> 977-1436-452-00-8 | 977-1436-452-00-8
SELECT make_valid('036000291452'::upc) AS a, make_valid('036000291452!'::upc) AS b;
--> a | b
--> 036000291452 | 036000291452
SELECT upc('9780306406157'::ean13) AS a, upc('9780306406157!'::ean13) AS b;
--> ERROR 22P02: cannot cast EAN13(ISBN) to UPC for number: "9780306406157"
