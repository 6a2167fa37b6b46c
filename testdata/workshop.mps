* How many chairs and tables to make from limited wood and time. The best profit is 61.
NAME workshop
OBJSENSE
    MAX
ROWS
 N  profit
 L  wood
 L  hours
COLUMNS
    start     'MARKER'  'INTORG'
    chairs    profit    5    wood   2
    chairs    hours     3
    tables    profit    12   wood   7
    tables    hours     4
    end       'MARKER'  'INTEND'
RHS
    limits    wood      31   hours  28
BOUNDS
 UP most      chairs    10
 UP most      tables    10
ENDATA
