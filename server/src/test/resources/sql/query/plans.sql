-- ingot only
CREATE TABLE account (id int PRIMARY KEY, branch int, name varchar(20));
CREATE TABLE payment (account int, amount int);
CREATE INDEX ON account (name);
INSERT INTO account SELECT n, n % 10, 'name ' || n FROM generate_series(1, 5000) n;
--> INSERT 0 5000
INSERT INTO payment SELECT n % 5000, n FROM generate_series(1, 20000) n;
--> INSERT 0 20000
-- A key look-up uses its index, also with a value of a wider type.
EXPLAIN (COSTS OFF) SELECT * FROM account WHERE id = 7;
--> QUERY PLAN
--> Index Scan using account_pkey on account
-->   Index Cond: (id = 7)
EXPLAIN (COSTS OFF) SELECT * FROM account WHERE id = 7::bigint;
--> QUERY PLAN
--> Index Scan using account_pkey on account
-->   Index Cond: (id = '7'::bigint)
EXPLAIN (COSTS OFF) SELECT * FROM account WHERE name IN ('name 1', 'name 2');
--> QUERY PLAN
--> Index Scan using account_name_idx on account
-->   Index Cond: ((name)::text = ANY ('{"name 1","name 2"}'::text[]))
EXPLAIN (COSTS OFF) SELECT max(id) FROM account;
--> QUERY PLAN
--> Aggregate
-->   ->  Limit
-->         ->  Index Scan Backward using account_pkey on account
-->               Filter: (id IS NOT NULL)
EXPLAIN (COSTS OFF) SELECT * FROM account WHERE id > 4990 ORDER BY id DESC LIMIT 3;
--> QUERY PLAN
--> Limit
-->   ->  Index Scan Backward using account_pkey on account
-->         Index Cond: (id > 4990)
-- A correlated EXISTS is a semi join, and NOT EXISTS an anti join.
EXPLAIN (COSTS OFF) SELECT id FROM account WHERE EXISTS (SELECT FROM payment WHERE account = id);
--> QUERY PLAN
--> Hash Right Semi Join
-->   Hash Cond: (payment.account = account.id)
-->   ->  Seq Scan on payment
-->   ->  Hash
-->         ->  Seq Scan on account
EXPLAIN (COSTS OFF) SELECT id FROM account WHERE NOT EXISTS (SELECT FROM payment WHERE account = id);
--> QUERY PLAN
--> Hash Right Anti Join
-->   Hash Cond: (payment.account = account.id)
-->   ->  Seq Scan on payment
-->   ->  Hash
-->         ->  Seq Scan on account
-- An outer join whose NULL rows are rejected is an inner join, and few rows look the other side up.
EXPLAIN (COSTS OFF) SELECT name FROM payment LEFT JOIN account ON account = id WHERE amount = 3 AND branch = 3;
--> QUERY PLAN
--> Nested Loop
-->   ->  Seq Scan on payment
-->         Filter: (payment.amount = 3)
-->   ->  Index Scan using account_pkey on account
-->         Index Cond: (payment.account = account.id)
-->         Filter: (account.branch = 3)
-- Ten tables, listed so that no two neighbours are linked, join without a cross product.
EXPLAIN (COSTS OFF) SELECT count(*) FROM account a, account c, account e, account g, account i, account b, account d, account f, account h, account j
    WHERE a.branch = b.id AND b.branch = c.id AND c.branch = d.id AND d.branch = e.id AND e.branch = f.id AND f.branch = g.id AND g.branch = h.id AND h.branch = i.id AND i.branch = j.id;
--> QUERY PLAN
--> Aggregate
-->   ->  Hash Join
-->         Hash Cond: (i.branch = j.id)
-->         ->  Hash Join
-->               Hash Cond: (h.branch = i.id)
-->               ->  Hash Join
-->                     Hash Cond: (g.branch = h.id)
-->                     ->  Hash Join
-->                           Hash Cond: (f.branch = g.id)
-->                           ->  Hash Join
-->                                 Hash Cond: (e.branch = f.id)
-->                                 ->  Hash Join
-->                                       Hash Cond: (d.branch = e.id)
-->                                       ->  Hash Join
-->                                             Hash Cond: (c.branch = d.id)
-->                                             ->  Hash Join
-->                                                   Hash Cond: (b.branch = c.id)
-->                                                   ->  Hash Join
-->                                                         Hash Cond: (a.branch = b.id)
-->                                                         ->  Seq Scan on account a
-->                                                         ->  Hash
-->                                                               ->  Seq Scan on account b
-->                                                   ->  Hash
-->                                                         ->  Seq Scan on account c
-->                                             ->  Hash
-->                                                   ->  Seq Scan on account d
-->                                       ->  Hash
-->                                             ->  Seq Scan on account e
-->                                 ->  Hash
-->                                       ->  Seq Scan on account f
-->                           ->  Hash
-->                                 ->  Seq Scan on account g
-->                     ->  Hash
-->                           ->  Seq Scan on account h
-->               ->  Hash
-->                     ->  Seq Scan on account i
-->         ->  Hash
-->               ->  Seq Scan on account j
EXPLAIN (ANALYZE, COSTS OFF, TIMING OFF, SUMMARY OFF, FORMAT JSON) SELECT * FROM account WHERE id = 7;
--> QUERY PLAN
--> [
-->   {
-->     "Plan": {
-->       "Node Type": "Index Scan",
-->       "Parallel Aware": false,
-->       "Async Capable": false,
-->       "Scan Direction": "Forward",
-->       "Index Name": "account_pkey",
-->       "Relation Name": "account",
-->       "Alias": "account",
-->       "Actual Rows": 1.00,
-->       "Actual Loops": 1,
-->       "Disabled": false,
-->       "Index Cond": "(id = 7)"
-->     }
-->   }
--> ]
-- What an OR over two tables implies for each is tested before they are joined.
EXPLAIN (COSTS OFF) SELECT name FROM payment JOIN account ON account = id WHERE (amount = 1 AND branch = 2) OR (amount = 3 AND branch = 4);
--> QUERY PLAN
--> Nested Loop
-->   ->  Seq Scan on payment
-->         Filter: ((payment.amount = 1) OR (payment.amount = 3))
-->   ->  Index Scan using account_pkey on account
-->         Index Cond: (payment.account = account.id)
-->         Filter: (((account.branch = 2) OR (account.branch = 4)) AND (((payment.amount = 1) AND (account.branch = 2)) OR ((payment.amount = 3) AND (account.branch = 4))))
-- A subquery that must be hashed drops the rows of its table before that is joined.
EXPLAIN (COSTS OFF) SELECT count(*) FROM payment p JOIN account ON account = id WHERE id IN (SELECT account FROM payment GROUP BY 1);
--> QUERY PLAN
--> Aggregate
-->   ->  Hash Join
-->         Hash Cond: (p.account = account.id)
-->         ->  Seq Scan on payment p
-->         ->  Hash
-->               ->  Hash Right Semi Join
-->                     Hash Cond: (payment.account = account.id)
-->                     ->  HashAggregate
-->                           Group Key: payment.account
-->                           ->  Seq Scan on payment
-->                     ->  Hash
-->                           ->  Seq Scan on account
-- Text is converted once for each row, and then hashed.
CREATE TABLE note (amount text);
EXPLAIN (COSTS OFF) SELECT count(*) FROM note JOIN payment ON note.amount = payment.amount;
--> QUERY PLAN
--> Aggregate
-->   ->  Hash Join
-->         Hash Cond: ((payment.amount)::numeric = (note.amount)::numeric)
-->         ->  Seq Scan on payment
-->         ->  Hash
-->               ->  Seq Scan on note
-- Two tables that are linked only through a third can still be joined first.
EXPLAIN (COSTS OFF) SELECT count(*) FROM account a, payment p, account b WHERE a.id = p.account AND p.account = b.id AND a.branch = 1 AND b.branch = 2;
--> QUERY PLAN
--> Aggregate
-->   ->  Hash Join
-->         Hash Cond: (p.account = b.id)
-->         ->  Seq Scan on payment p
-->         ->  Hash
-->               ->  Hash Join
-->                     Hash Cond: (b.id = a.id)
-->                     ->  Seq Scan on account b
-->                           Filter: (b.branch = 2)
-->                     ->  Hash
-->                           ->  Seq Scan on account a
-->                                 Filter: (a.branch = 1)

-- LIKE uses an index when its pattern starts with fixed text, and so do the system tables.
EXPLAIN (COSTS OFF) SELECT id FROM account WHERE name LIKE 'name 123%';
--> QUERY PLAN
--> Index Scan using account_name_idx on account
-->   Index Cond: ((name)::text ~~ 'name 123%'::text)
EXPLAIN (COSTS OFF) SELECT attname FROM pg_attribute WHERE attrelid = 1259;
--> QUERY PLAN
--> Index Scan using pg_attribute_attrelid_index on pg_attribute
-->   Index Cond: (attrelid = '1259'::oid)

-- GENERIC_PLAN needs no values for the parameters, and so cannot run.
EXPLAIN (COSTS OFF, GENERIC_PLAN) SELECT name FROM account WHERE id = $1;
--> QUERY PLAN
--> Index Scan using account_pkey on account
-->   Index Cond: (id = $1)
EXPLAIN (ANALYZE, GENERIC_PLAN) SELECT name FROM account WHERE id = $1;
--> ERROR 22023: EXPLAIN options ANALYZE and GENERIC_PLAN cannot be used together
EXPLAIN (COSTS OFF, FORMAT YAML) SELECT id FROM account WHERE id::text < '<&' ORDER BY id + 1, id - 1;
--> QUERY PLAN
--> - Plan:
-->     Node Type: "Sort"
-->     Parallel Aware: false
-->     Async Capable: false
-->     Disabled: false
-->     Sort Key:
-->       - "(id + 1)"
-->       - "(id - 1)"
-->     Plans:
-->       - Node Type: "Seq Scan"
-->         Parallel Aware: false
-->         Async Capable: false
-->         Relation Name: "account"
-->         Alias: "account"
-->         Disabled: false
-->         Filter: "((id)::text < '<&'::text)"
EXPLAIN (COSTS OFF, FORMAT XML) SELECT id FROM account WHERE id::text < '<&' ORDER BY id + 1, id - 1;
--> QUERY PLAN
--> <explain xmlns="http://www.postgresql.org/2009/explain">
-->   <Query>
-->     <Plan>
-->       <Node-Type>Sort</Node-Type>
-->       <Parallel-Aware>false</Parallel-Aware>
-->       <Async-Capable>false</Async-Capable>
-->       <Disabled>false</Disabled>
-->       <Sort-Key>
-->         <Item>(id + 1)</Item>
-->         <Item>(id - 1)</Item>
-->       </Sort-Key>
-->       <Plans>
-->         <Plan>
-->           <Node-Type>Seq Scan</Node-Type>
-->           <Parallel-Aware>false</Parallel-Aware>
-->           <Async-Capable>false</Async-Capable>
-->           <Relation-Name>account</Relation-Name>
-->           <Alias>account</Alias>
-->           <Disabled>false</Disabled>
-->           <Filter>((id)::text &lt; '&lt;&amp;'::text)</Filter>
-->         </Plan>
-->       </Plans>
-->     </Plan>
-->   </Query>
--> </explain>
