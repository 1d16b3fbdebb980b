-- Functions that other scripts reach through operators or not at all, each called by its name.

-- Range offsets
SELECT in_range('2024-02-29'::date, '2023-12-31'::date, '1 day 2 hours'::interval, false, true);
--> in_range
--> f
