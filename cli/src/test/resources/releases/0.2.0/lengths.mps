NAME shortest_path FREE
OBJSENSE
    MAX
ROWS
 N objective
 L budget
 L link1
 L link2
 L link3
 L link4
 L link5
 L link6
 L link7
 L link8
 L link9
 L link10
 L link11
 L link12
 L link13
 L link14
 L link15
 L link16
 L link17
 L link18
 L link19
 L link20
 L link21
 L link22
 L link23
 L link24
COLUMNS
 d1 link1 -1
 d1 link2 -1
 d1 link19 1
 d2 link1 1
 d2 link3 -1
 d2 link4 -1
 d2 link5 -1
 d2 link8 1
 d2 link13 1
 d3 link2 1
 d3 link5 1
 d3 link6 1
 d3 link9 -1
 d3 link10 -1
 d3 link11 -1
 d3 link12 -1
 d3 link13 -1
 d3 link15 1
 d3 link18 1
 d4 link3 1
 d4 link11 1
 d4 link20 -1
 d5 link4 1
 d5 link9 1
 d5 link17 1
 d5 link22 -1
 d6 link6 -1
 d6 link7 -1
 d6 link8 -1
 d6 link21 1
 d7 link7 1
 d7 link12 1
 d7 link14 1
 d7 link16 -1
 d7 link17 -1
 d7 link18 -1
 d8 link10 1
 d8 link16 1
 d8 link24 -1
 d9 link14 -1
 d9 link15 -1
 d9 link23 1
 d10 link19 -1
 d10 link21 -1
 d10 link23 -1
 d11 objective 1
 d11 link20 1
 d11 link22 1
 d11 link24 1
 MARKER 'MARKER' 'INTORG'
 x_arc1 budget 3
 x_arc1 link1 -1
 x_arc2 budget 4
 x_arc2 link2 -8
 x_arc3 budget 1
 x_arc3 link3 -5
 x_arc4 budget 2
 x_arc4 link4 -8
 x_arc5 budget 1
 x_arc5 link5 -5
 x_arc6 budget 5
 x_arc6 link6 -10
 x_arc7 budget 2
 x_arc7 link7 -6
 x_arc8 budget 3
 x_arc8 link8 -10
 x_arc9 budget 1
 x_arc9 link9 -1
 x_arc10 budget 5
 x_arc10 link10 -8
 x_arc11 budget 4
 x_arc11 link11 -9
 x_arc12 budget 3
 x_arc12 link12 -2
 x_arc13 budget 4
 x_arc13 link13 -1
 x_arc14 budget 2
 x_arc14 link14 -2
 x_arc15 budget 3
 x_arc15 link15 -2
 x_arc16 budget 4
 x_arc16 link16 -6
 x_arc17 budget 4
 x_arc17 link17 -1
 x_arc18 budget 2
 x_arc18 link18 -7
 MARKER 'MARKER' 'INTEND'
RHS
 RHS budget 5
 RHS link1 10
 RHS link2 3
 RHS link3 5
 RHS link4 10
 RHS link5 7
 RHS link6 4
 RHS link7 8
 RHS link8 5
 RHS link9 9
 RHS link10 8
 RHS link11 6
 RHS link12 3
 RHS link13 4
 RHS link14 8
 RHS link15 5
 RHS link16 9
 RHS link17 2
 RHS link18 2
BOUNDS
 UP BOUND d1 86
 UP BOUND d2 86
 UP BOUND d3 86
 UP BOUND d4 86
 UP BOUND d5 86
 UP BOUND d6 86
 UP BOUND d7 86
 UP BOUND d8 86
 UP BOUND d9 86
 FX BOUND d10 0
 UP BOUND d11 86
 UP BOUND x_arc1 1
 UP BOUND x_arc2 1
 UP BOUND x_arc3 1
 UP BOUND x_arc4 1
 UP BOUND x_arc5 1
 UP BOUND x_arc6 1
 UP BOUND x_arc7 1
 UP BOUND x_arc8 1
 UP BOUND x_arc9 1
 UP BOUND x_arc10 1
 UP BOUND x_arc11 1
 UP BOUND x_arc12 1
 UP BOUND x_arc13 1
 UP BOUND x_arc14 1
 UP BOUND x_arc15 1
 UP BOUND x_arc16 1
 UP BOUND x_arc17 1
 UP BOUND x_arc18 1
ENDATA
