NAME min_cost FREE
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
 price1 link1 -1
 price1 link2 1
 price1 link3 -1
 price1 link4 1
 price2 link1 1
 price2 link2 -1
 price2 link5 -1
 price2 link6 1
 price2 link7 -1
 price2 link8 1
 price3 objective 15
 price3 link3 1
 price3 link4 -1
 price3 link11 -1
 price3 link12 1
 price3 link13 -1
 price3 link14 1
 price4 objective 8
 price4 link5 1
 price4 link6 -1
 price4 link9 -1
 price4 link10 1
 price5 link7 1
 price5 link8 -1
 price5 link11 1
 price5 link12 -1
 price5 link15 -1
 price5 link16 1
 price5 link17 -1
 price5 link18 1
 price6 objective -143
 price6 link9 1
 price6 link10 -1
 price6 link15 1
 price6 link16 -1
 price6 link19 -1
 price6 link20 1
 price7 objective 16
 price7 link13 1
 price7 link14 -1
 price7 link21 -1
 price7 link22 1
 price8 link17 1
 price8 link18 -1
 price8 link21 1
 price8 link22 -1
 price8 link23 -1
 price8 link24 1
 price9 objective 21
 price9 link19 1
 price9 link20 -1
 price9 link23 1
 price9 link24 -1
 MARKER 'MARKER' 'INTORG'
 x_arc1 budget 2
 x_arc1 link1 -23
 x_arc1 link2 -25
 x_arc2 budget 1
 x_arc2 link3 -35
 x_arc2 link4 -35
 x_arc3 budget 2
 x_arc3 link5 -33
 x_arc3 link6 -33
 x_arc4 budget 1
 x_arc4 link7 -24
 x_arc4 link8 -30
 x_arc5 budget 2
 x_arc5 link9 -29
 x_arc5 link10 -43
 x_arc6 budget 1
 x_arc6 link11 -33
 x_arc6 link12 -41
 x_arc7 budget 2
 x_arc7 link13 -33
 x_arc7 link14 -25
 x_arc8 budget 2
 x_arc8 link15 -33
 x_arc8 link16 -41
 x_arc9 budget 2
 x_arc9 link17 -33
 x_arc9 link18 -26
 x_arc10 budget 3
 x_arc10 link19 -42
 x_arc10 link20 -27
 x_arc11 budget 1
 x_arc11 link21 -24
 x_arc11 link22 -33
 x_arc12 budget 2
 x_arc12 link23 -36
 x_arc12 link24 -36
 MARKER 'MARKER' 'INTEND'
 rent1 objective -55
 rent1 link1 -1
 rent1 link2 -1
 rent2 objective -23
 rent2 link3 -1
 rent2 link4 -1
 rent3 objective -44
 rent3 link5 -1
 rent3 link6 -1
 rent4 objective -42
 rent4 link7 -1
 rent4 link8 -1
 rent5 objective -35
 rent5 link9 -1
 rent5 link10 -1
 rent6 objective -51
 rent6 link11 -1
 rent6 link12 -1
 rent7 objective -67
 rent7 link13 -1
 rent7 link14 -1
 rent8 objective -63
 rent8 link15 -1
 rent8 link16 -1
 rent9 objective -73
 rent9 link17 -1
 rent9 link18 -1
 rent10 objective -50
 rent10 link19 -1
 rent10 link20 -1
 rent11 objective -52
 rent11 link21 -1
 rent11 link22 -1
 rent12 objective -34
 rent12 link23 -1
 rent12 link24 -1
RHS
 RHS budget 4
 RHS link1 10
 RHS link2 10
 RHS link3 3
 RHS link4 3
 RHS link5 5
 RHS link6 5
 RHS link7 10
 RHS link8 10
 RHS link9 7
 RHS link10 7
 RHS link11 4
 RHS link12 4
 RHS link13 8
 RHS link14 8
 RHS link15 5
 RHS link16 5
 RHS link17 9
 RHS link18 9
 RHS link19 8
 RHS link20 8
 RHS link21 6
 RHS link22 6
 RHS link23 3
 RHS link24 3
BOUNDS
 UP BOUND price1 50
 UP BOUND price2 50
 UP BOUND price3 50
 UP BOUND price4 50
 UP BOUND price5 50
 UP BOUND price6 50
 UP BOUND price7 50
 UP BOUND price8 50
 UP BOUND price9 50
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
ENDATA
