NAME workshop FREE
OBJSENSE
    MAX
ROWS
 N objective
 L wood
 L hours
COLUMNS
 MARKER 'MARKER' 'INTORG'
 chairs objective 5
 chairs wood 2
 chairs hours 3
 tables objective 12
 tables wood 7
 tables hours 4
 MARKER 'MARKER' 'INTEND'
RHS
 RHS wood 31
 RHS hours 28
BOUNDS
 UP BOUND chairs 10
 UP BOUND tables 10
ENDATA
