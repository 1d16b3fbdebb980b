-- Functions that other scripts reach through operators or not at all, each called by its name.

-- Float arithmetic
SELECT float48mul('2.5'::float4, '2'::float8), float4mul('2.5'::float4, '0.5'::float4), float84mul('0.5'::float8, '0.5'::float4);
--> float48mul | float4mul | float84mul
--> 5 | 1.25 | 0.25
SELECT float8mul('0.5'::float8, '2'::float8), float48pl('2.5'::float4, '2'::float8), float4pl('2.5'::float4, '0.5'::float4);
--> float8mul | float48pl | float4pl
--> 1 | 4.5 | 3
SELECT float4up('2.5'::float4), float84pl('0.5'::float8, '0.5'::float4), float8pl('0.5'::float8, '2'::float8);
--> float4up | float84pl | float8pl
--> 2.5 | 1 | 2.5
SELECT float8up('0.5'::float8), float48mi('2.5'::float4, '2'::float8), float4mi('2.5'::float4, '0.5'::float4);
--> float8up | float48mi | float4mi
--> 0.5 | 0.5 | 2
SELECT float4um('2.5'::float4), float84mi('0.5'::float8, '0.5'::float4), float8mi('0.5'::float8, '2'::float8);
--> float4um | float84mi | float8mi
--> -2.5 | 0 | -1.5
SELECT float8um('0.5'::float8), float48div('2.5'::float4, '2'::float8), float4div('2.5'::float4, '0.5'::float4);
--> float8um | float48div | float4div
--> -0.5 | 1.25 | 5
SELECT float84div('0.5'::float8, '0.5'::float4), float8div('0.5'::float8, '2'::float8), float4abs('2.5'::float4);
--> float84div | float8div | float4abs
--> 1 | 0.25 | 2.5
SELECT float8abs('0.5'::float8), dpow('0.5'::float8, '2'::float8), abs('2.5'::float4), cbrt('0.5'::float8), ceil('0.5'::float8);
--> float8abs | dpow | abs | cbrt | ceil
--> 0.5 | 0.25 | 2.5 | 0.7937005259840998 | 1
SELECT ceiling('0.5'::float8), dcbrt('0.5'::float8), dexp('0.5'::float8), dlog1('0.5'::float8), dlog10('0.5'::float8);
--> ceiling | dcbrt | dexp | dlog1 | dlog10
--> 1 | 0.7937005259840998 | 1.6487212707001282 | -0.6931471805599453 | -0.3010299956639812
SELECT dround('0.5'::float8), dsqrt('0.5'::float8), dtrunc('0.5'::float8), floor('0.5'::float8), log10('0.5'::float8);
--> dround | dsqrt | dtrunc | floor | log10
--> 0 | 0.7071067811865476 | 0 | 0 | -0.3010299956639812
SELECT pow('0.5'::float8, '2'::float8), power('0.5'::float8, '2'::float8);
--> pow | power
--> 0.25 | 0.25

-- Integer arithmetic
SELECT int2xor('7'::int2, '-3'::int2), int4xor(7, 2), int8xor('12'::int8, '5'::int8), int2mod('7'::int2, '-3'::int2), int4mod(7, 2);
--> int2xor | int4xor | int8xor | int2mod | int4mod
--> -6 | 5 | 9 | 1 | 1
SELECT int8mod('12'::int8, '5'::int8), int2and('7'::int2, '-3'::int2), int4and(7, 2), int8and('12'::int8, '5'::int8);
--> int8mod | int2and | int4and | int8and
--> 2 | 5 | 2 | 4
SELECT int24mul('7'::int2, 2), int28mul('7'::int2, '5'::int8), int2mul('7'::int2, '-3'::int2), int42mul(7, '-3'::int2);
--> int24mul | int28mul | int2mul | int42mul
--> 14 | 35 | -21 | -21
SELECT int48mul(7, '5'::int8), int4mul(7, 2), int82mul('12'::int8, '-3'::int2), int84mul('12'::int8, 2);
--> int48mul | int4mul | int82mul | int84mul
--> 35 | 14 | -36 | 24
SELECT int8mul('12'::int8, '5'::int8), int24pl('7'::int2, 2), int28pl('7'::int2, '5'::int8), int2pl('7'::int2, '-3'::int2);
--> int8mul | int24pl | int28pl | int2pl
--> 60 | 9 | 12 | 4
SELECT int2up('7'::int2), int42pl(7, '-3'::int2), int48pl(7, '5'::int8), int4pl(7, 2), int4up(7), int82pl('12'::int8, '-3'::int2);
--> int2up | int42pl | int48pl | int4pl | int4up | int82pl
--> 7 | 4 | 12 | 9 | 7 | 9
SELECT int84pl('12'::int8, 2), int8pl('12'::int8, '5'::int8), int8up('12'::int8), int24mi('7'::int2, 2);
--> int84pl | int8pl | int8up | int24mi
--> 14 | 17 | 12 | 5
SELECT int28mi('7'::int2, '5'::int8), int2mi('7'::int2, '-3'::int2), int2um('7'::int2), int42mi(7, '-3'::int2);
--> int28mi | int2mi | int2um | int42mi
--> 2 | 10 | -7 | 10
SELECT int48mi(7, '5'::int8), int4mi(7, 2), int4um(7), int82mi('12'::int8, '-3'::int2), int84mi('12'::int8, 2);
--> int48mi | int4mi | int4um | int82mi | int84mi
--> 2 | 5 | -7 | 15 | 10
SELECT int8mi('12'::int8, '5'::int8), int8um('12'::int8), int24div('7'::int2, 2), int28div('7'::int2, '5'::int8);
--> int8mi | int8um | int24div | int28div
--> 7 | -12 | 3 | 1
SELECT int2div('7'::int2, '-3'::int2), int42div(7, '-3'::int2), int48div(7, '5'::int8), int4div(7, 2);
--> int2div | int42div | int48div | int4div
--> -2 | -2 | 1 | 3
SELECT int82div('12'::int8, '-3'::int2), int84div('12'::int8, 2), int8div('12'::int8, '5'::int8), int2shl('7'::int2, 2);
--> int82div | int84div | int8div | int2shl
--> -4 | 6 | 2 | 28
SELECT int4shl(7, 2), int8shl('12'::int8, 2), int2shr('7'::int2, 2), int4shr(7, 2), int8shr('12'::int8, 2), int2abs('7'::int2);
--> int4shl | int8shl | int2shr | int4shr | int8shr | int2abs
--> 28 | 48 | 1 | 1 | 3 | 7
SELECT int4abs(7), int8abs('12'::int8), abs('7'::int2), gcd(7, 2), int2not('7'::int2), int2or('7'::int2, '-3'::int2), int4inc(7);
--> int4abs | int8abs | abs | gcd | int2not | int2or | int4inc
--> 7 | 12 | 7 | 1 | -8 | -1 | 8
SELECT int4not(7), int4or(7, 2), int8dec('12'::int8), int8inc('12'::int8), int8not('12'::int8), int8or('12'::int8, '5'::int8);
--> int4not | int4or | int8dec | int8inc | int8not | int8or
--> -8 | 7 | 11 | 13 | -13 | 13
SELECT lcm(7, 2), mod('7'::int2, '-3'::int2);
--> lcm | mod
--> 14 | 1

-- Money arithmetic
SELECT cash_mul_flt4('12.34'::money, '0.5'::float4), cash_mul_flt8('12.34'::money, '2'::float8);
--> cash_mul_flt4 | cash_mul_flt8
--> $6.17 | $24.68
SELECT cash_mul_int2('12.34'::money, '-3'::int2), cash_mul_int4('12.34'::money, 2), cash_mul_int8('12.34'::money, '5'::int8);
--> cash_mul_int2 | cash_mul_int4 | cash_mul_int8
--> -$37.02 | $24.68 | $61.70
SELECT flt4_mul_cash('2.5'::float4, '2'::money), flt8_mul_cash('0.5'::float8, '2'::money), int2_mul_cash('7'::int2, '2'::money);
--> flt4_mul_cash | flt8_mul_cash | int2_mul_cash
--> $5.00 | $1.00 | $14.00
SELECT int4_mul_cash(7, '2'::money), int8_mul_cash('12'::int8, '2'::money), cash_pl('12.34'::money, '2'::money);
--> int4_mul_cash | int8_mul_cash | cash_pl
--> $14.00 | $24.00 | $14.34
SELECT cash_mi('12.34'::money, '2'::money), cash_div_cash('12.34'::money, '2'::money), cash_div_flt4('12.34'::money, '0.5'::float4);
--> cash_mi | cash_div_cash | cash_div_flt4
--> $10.34 | 6.17 | $24.68
SELECT cash_div_flt8('12.34'::money, '2'::float8), cash_div_int2('12.34'::money, '-3'::int2), cash_div_int4('12.34'::money, 2);
--> cash_div_flt8 | cash_div_int2 | cash_div_int4
--> $6.17 | -$4.11 | $6.17
SELECT cash_div_int8('12.34'::money, '5'::int8), cashlarger('12.34'::money, '2'::money), cashsmaller('12.34'::money, '2'::money);
--> cash_div_int8 | cashlarger | cashsmaller
--> $2.46 | $12.34 | $2.00

-- Numeric arithmetic
SELECT numeric_mod('2.50'::numeric, '1.5'::numeric), numeric_mul('2.50'::numeric, '1.5'::numeric);
--> numeric_mod | numeric_mul
--> 1.00 | 3.750
SELECT numeric_add('2.50'::numeric, '1.5'::numeric), numeric_uplus('2.50'::numeric), numeric_sub('2.50'::numeric, '1.5'::numeric);
--> numeric_add | numeric_uplus | numeric_sub
--> 4.00 | 2.50 | 1.00
SELECT numeric_uminus('2.50'::numeric), numeric_div('2.50'::numeric, '1.5'::numeric), numeric_abs('2.50'::numeric);
--> numeric_uminus | numeric_div | numeric_abs
--> -2.50 | 1.6666666666666667 | 2.50
SELECT abs('2.50'::numeric), ceil('2.50'::numeric), ceiling('2.50'::numeric), div('2.50'::numeric, '1.5'::numeric);
--> abs | ceil | ceiling | div
--> 2.50 | 3 | 3 | 1
SELECT factorial('12'::int8), floor('2.50'::numeric), gcd('2.50'::numeric, '1.5'::numeric), lcm('2.50'::numeric, '1.5'::numeric);
--> factorial | floor | gcd | lcm
--> 479001600 | 2 | 0.50 | 7.50
SELECT min_scale('2.50'::numeric), mod('2.50'::numeric, '1.5'::numeric), numeric_div_trunc('2.50'::numeric, '1.5'::numeric);
--> min_scale | mod | numeric_div_trunc
--> 1 | 1.00 | 1
SELECT numeric_inc('2.50'::numeric), scale('2.50'::numeric), trim_scale('2.50'::numeric);
--> numeric_inc | scale | trim_scale
--> 3.50 | 2 | 2.5

-- Numeric powers
SELECT numeric_power('2.50'::numeric, '1.5'::numeric), log10('2.50'::numeric), numeric_exp('2.50'::numeric);
--> numeric_power | log10 | numeric_exp
--> 3.9528470752104742 | 0.3979400086720376 | 12.182493960703473
SELECT numeric_ln('2.50'::numeric), numeric_log('2.50'::numeric, '1.5'::numeric), numeric_sqrt('2.50'::numeric);
--> numeric_ln | numeric_log | numeric_sqrt
--> 0.9162907318741551 | 0.4425070493497599 | 1.581138830084190
SELECT pow('2.50'::numeric, '1.5'::numeric), power('2.50'::numeric, '1.5'::numeric);
--> pow | power
--> 3.9528470752104742 | 3.9528470752104742

-- Trigonometry
SELECT acos('0.5'::float8), atan('0.5'::float8), atan2('0.5'::float8, '2'::float8), cosh('0.5'::float8), sinh('0.5'::float8);
--> acos | atan | atan2 | cosh | sinh
--> 1.0471975511965979 | 0.4636476090008061 | 0.24497866312686414 | 1.1276259652063807 | 0.5210953054937474
SELECT tan('0.5'::float8);
--> tan
--> 0.5463024898437905
