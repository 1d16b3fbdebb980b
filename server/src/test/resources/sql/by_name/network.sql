-- Functions that other scripts reach through operators or not at all, each called by its name.

-- Ip addresses
SELECT inetand('10.1.2.3/16'::inet, '10.1.0.0/24'::inet), network_overlap('10.1.2.3/16'::inet, '10.1.0.0/24'::inet);
--> inetand | network_overlap
--> 10.1.0.0/24 | t
SELECT inetpl('10.1.2.3/16'::inet, '5'::int8), int8pl_inet('12'::int8, '10.1.0.0/24'::inet);
--> inetpl | int8pl_inet
--> 10.1.2.8/16 | 10.1.0.12/24
SELECT inetmi('10.1.2.3/16'::inet, '10.1.0.0/24'::inet), inetmi_int8('10.1.2.3/16'::inet, '5'::int8);
--> inetmi | inetmi_int8
--> 515 | 10.1.1.254/16
SELECT network_sub('10.1.2.3/16'::inet, '10.1.0.0/24'::inet), network_subeq('10.1.2.3/16'::inet, '10.1.0.0/24'::inet);
--> network_sub | network_subeq
--> f | f
SELECT network_sup('10.1.2.3/16'::inet, '10.1.0.0/24'::inet), network_supeq('10.1.2.3/16'::inet, '10.1.0.0/24'::inet);
--> network_sup | network_supeq
--> t | t
SELECT inet_same_family('10.1.2.3/16'::inet, '10.1.0.0/24'::inet), inetnot('10.1.2.3/16'::inet);
--> inet_same_family | inetnot
--> t | 245.254.253.252/16
SELECT inetor('10.1.2.3/16'::inet, '10.1.0.0/24'::inet);
--> inetor
--> 10.1.2.3/24

-- Mac addresses
SELECT macaddr8_and('08:00:2b:01:02:03:04:05'::macaddr8, 'ff:00:ff:00:ff:00:ff:00'::macaddr8);
--> macaddr8_and
--> 08:00:2b:00:02:00:04:00
SELECT macaddr_and('08:00:2b:01:02:03'::macaddr, 'ff:00:ff:00:ff:00'::macaddr), macaddr8_not('08:00:2b:01:02:03:04:05'::macaddr8);
--> macaddr_and | macaddr8_not
--> 08:00:2b:00:02:00 | f7:ff:d4:fe:fd:fc:fb:fa
SELECT macaddr8_or('08:00:2b:01:02:03:04:05'::macaddr8, 'ff:00:ff:00:ff:00:ff:00'::macaddr8);
--> macaddr8_or
--> ff:00:ff:01:ff:03:ff:05
SELECT macaddr_not('08:00:2b:01:02:03'::macaddr), macaddr_or('08:00:2b:01:02:03'::macaddr, 'ff:00:ff:00:ff:00'::macaddr);
--> macaddr_not | macaddr_or
--> f7:ff:d4:fe:fd:fc | ff:00:ff:01:ff:03
