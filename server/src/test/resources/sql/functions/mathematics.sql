SELECT sqrt(2.0), sqrt(1e-30), sqrt(123456789012345678901234567890.0), exp(1.0), exp(-50.0), exp(100.5), ln(2.0), ln(1.0000001), ln(1e500), log(1000.0), log(2.0, 1e10);
--> sqrt | sqrt | sqrt | exp | exp | exp | ln | ln | ln | log | log
--> 1.414213562373095 | 0.0000000000000010000000000000000 | 351364182882014.4 | 2.7182818284590452 | 0.0000000000000000000001928749847963918 | 44319559098458954160107061979564816895899481.9 | 0.6931471805599453 | 0.00000009999999500000033 | 1151.2925464970228 | 3.0000000000000000 | 33.219280948873623
SELECT 2.5 ^ 10, 2.0 ^ -3, (-2.0) ^ 3, 10.0 ^ 0.5, 0.0 ^ 0, 0.0 ^ 1.5, 1.000001 ^ 3000000000, 'inf'::numeric ^ -1, '-inf'::numeric ^ 3, 1 ^ 'NaN'::numeric;
--> ?column? | ?column? | ?column? | ?column? | ?column? | ?column? | ?column? | ?column? | ?column? | ?column?
--> 9536.7431640625000 | 0.1250000000000000 | -8.0000000000000000 | 3.1622776601683793 | 1.0000000000000000 | 0.0000000000000000 | 7634740292882594411971993475612436543013208050207503273067856510319710833344283803439447541929684759218268173530948283363722133673616019184286944314073109774499619148198879747163259555077019557778339755825446089950259451962802441166831168236626005232802835620849199476842939384549245642437464724867853396237462313501310037967764627929654426792415038077760334592836059594229931168162598070674063036620743000480592995407345033636131483003748672461372469676719235798561147768638434789046176456488003939104705906966243083178183570226415615427891245700438291083107489166681538076883328166554980927623273289814448328853247502484338479090827112680777113217047585441426928613935599676604654214986979331991568434974944228270331721530482116933893658414469191864011644780550831002879293432117660706093253112352671300715836129122485595665105614603709236733020919896066408895134394992081047696049619340677981703504915955288991482693633008326210041274938910283898499845787043675889865439729609400295745854543515005522928467220471129076638255066679856449188627128397187382076924706800794114740739495470518861221251473162556015100257503468459246333785756834361477299281437372959384837292767817191209699754025935871869778208853583882464736368788529076102830945889181030002428860089835134845560183868148754959776283269001.723725 | 0 | -Infinity | 1
SELECT sqrt(-1.0);
--> ERROR 2201F: cannot take square root of a negative number
SELECT ln(0.0);
--> ERROR 2201E: cannot take logarithm of zero
SELECT log(1.0, 2.0);
--> ERROR 22012: division by zero
SELECT (-8.0) ^ 0.5;
--> ERROR 2201F: a negative number raised to a non-integer power yields a complex result
SELECT 10.0 ^ 200000;
--> ERROR 22003: value overflows numeric format
SELECT a, sind(a), cosd(a), tand(a), cotd(a) FROM unnest(ARRAY[-180, -90, -45, 0, 90, 135, 180, 225, 270, 360, 405]::float8[]) a;
--> a | sind | cosd | tand | cotd
--> -180 | -0 | -1 | 0 | Infinity
--> -90 | -1 | 0 | -Infinity | 0
--> -45 | -0.7071067811865475 | 0.7071067811865475 | -1 | -1
--> 0 | 0 | 1 | 0 | Infinity
--> 90 | 1 | 0 | Infinity | 0
--> 135 | 0.7071067811865475 | -0.7071067811865475 | -1 | -1
--> 180 | 0 | -1 | 0 | -Infinity
--> 225 | -0.7071067811865475 | -0.7071067811865475 | 1 | 1
--> 270 | -1 | 0 | -Infinity | 0
--> 360 | 0 | 1 | 0 | Infinity
--> 405 | 0.7071067811865475 | 0.7071067811865475 | 1 | 1
SELECT sind(210), cosd(240), asind(-0.5), acosd(-0.5), acosd(1), atand(1), atan2d(-1, -1), degrees(pi()), radians(90), sin(1), cot(0);
--> sind | cosd | asind | acosd | acosd | atand | atan2d | degrees | radians | sin | cot
--> -0.5 | -0.5 | -30 | 120 | 0 | 45 | -135 | 180 | 1.5707963267948966 | 0.8414709848078965 | Infinity
SELECT asinh(1), acosh(3), atanh(0.25), atanh(-1), tanh(0);
--> asinh | acosh | atanh | atanh | tanh
--> 0.881373587019543 | 1.762747174039086 | 0.25541281188299536 | -Infinity | 0
SELECT asin(2);
--> ERROR 22003: input is out of range
SELECT cos('inf');
--> ERROR 22003: input is out of range
SELECT erf(0.5), erf(-5), erfc(-1)::real, erfc(6)::real, gamma(6), gamma(-0.5)::real, lgamma(10)::real, lgamma(-300.5)::real;
--> erf | erf | erfc | erfc | gamma | gamma | lgamma | lgamma
--> 0.5204998778130465 | -0.9999999999984626 | 1.8427008 | 2.1519737e-17 | 120 | -3.5449078 | 12.801827 | -1416.6143
SELECT gamma(0);
--> ERROR 22003: value out of range: overflow
SELECT width_bucket(5.35, 0, 10, 5), width_bucket(5.35::float8, 10, 0, 5), width_bucket(-1, 0, 1.0, 3), width_bucket(1, 0, 1.0, 3);
--> width_bucket | width_bucket | width_bucket | width_bucket
--> 3 | 3 | 0 | 4
SELECT width_bucket(1.0, 2, 2, 3);
--> ERROR 2201G: lower bound cannot equal upper bound
SELECT min(random(1, 3)), max(random(1, 3)), max(random(0.1, 0.3)), bool_and(random() < 1) FROM generate_series(1, 500);
--> min | max | max | bool_and
--> 1 | 3 | 0.3 | t
SELECT random(2, 1);
--> ERROR 22023: lower bound must be less than or equal to upper bound
SELECT '1.05'::money + '2', '7'::money / 3, '7'::money / 1.5::float8, 2 * '3.10'::money, '1'::money / '8'::money, cash_words('-1000115.01'), cash_words('0.42'), cash_words('2340');
--> ?column? | ?column? | ?column? | ?column? | ?column? | cash_words | cash_words | cash_words
--> $3.05 | $2.33 | $4.67 | $6.20 | 0.125 | Minus one million one hundred and fifteen dollars and one cent | Zero dollars and forty two cents | Two thousand three hundred forty dollars and zero cents
SELECT '92233720368547758.07'::money * 2;
--> ERROR 22003: money out of range
SELECT point(1, 2) + point(3, 4), point(1, 2) * point(3, 4), point(1, 2) / point(3, 4), point(0, 0) <-> point(2, 7), point(1, 1) ~= point(1, 1.0000001), point(0, 0) << point(1, 0);
--> ?column? | ?column? | ?column? | ?column? | ?column? | ?column?
--> (4,6) | (-5,10) | (0.44,0.08) | 7.280109889280519 | t | t
SELECT width_bucket(5, ARRAY[1, 5, 5, 9]), width_bucket(0, ARRAY[1]);
--> width_bucket | width_bucket
--> 3 | 0
SELECT setseed(0.25);
--> setseed
-->
SELECT random(), random(1, 100), random(-5000000000, 5000000000), random(1.5, 2.75), random(0, 1e40), random_normal(10, 2)::real;
--> random | random | random | random | random | random_normal
--> 0.19726358498438978 | 27 | -2360239872 | 1.94 | 4775759981267134462445791286301122078079 | 9.828471
SELECT pg_lsn(4294967297) + 15, '1/0'::pg_lsn - '0/10'::pg_lsn;
--> ?column? | ?column?
--> 1/10 | 4294967280
SELECT sind('-0'), sind(0);
--> sind | sind
--> -0 | 0
