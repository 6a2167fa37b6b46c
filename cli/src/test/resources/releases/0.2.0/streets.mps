NAME shortest_path FREE
OBJSENSE
    MAX
ROWS
 N objective
 L budget
 L link1_2
 L link1_3
 L link1_5
 L link1_7
 L link1_9
 L link1_10
 L link1_12
 L link1_13
 L link1_14
 L link1_15
 L link1_16
 L link1_17
 L link1_19
 L link1_20
 L link1_21
 L link1_22
 L link1_23
 L link1_24
 L link2_1
 L link2_2
 L link2_3
 L link2_4
 L link2_5
 L link2_6
 L link2_8
 L link2_10
 L link2_12
 L link2_13
 L link2_14
 L link2_16
 L link2_17
 L link2_19
 L link2_21
 L link2_22
 L link2_23
 L link2_24
COLUMNS
 MARKER 'MARKER' 'INTORG'
 x_arc1 budget 1
 x_arc1 link1_2 -11
 x_arc1 link2_1 -4
 x_arc1 link2_2 -11
 x_arc2 budget 1
 x_arc2 link1_3 -8
 x_arc2 link2_3 -8
 x_arc2 link2_4 -8
 x_arc3 budget 1
 x_arc3 link1_5 -8
 x_arc3 link2_5 -3
 x_arc3 link2_6 -8
 x_arc4 budget 1
 x_arc4 link1_7 -14
 x_arc4 link2_8 -14
 x_arc5 budget 1
 x_arc5 link1_9 -19
 x_arc5 link1_10 -6
 x_arc5 link2_10 -19
 x_arc6 budget 1
 x_arc6 link1_12 -16
 x_arc6 link2_12 -16
 x_arc7 budget 1
 x_arc7 link1_13 -13
 x_arc7 link1_14 -13
 x_arc7 link2_13 -13
 x_arc7 link2_14 -13
 x_arc8 budget 1
 x_arc8 link1_15 -8
 x_arc8 link1_16 -4
 x_arc8 link2_16 -8
 x_arc9 budget 1
 x_arc9 link1_17 -17
 x_arc9 link2_17 -17
 x_arc10 budget 1
 x_arc10 link1_19 -19
 x_arc10 link1_20 -8
 x_arc10 link2_19 -19
 x_arc11 budget 1
 x_arc11 link1_21 -8
 x_arc11 link1_22 -8
 x_arc11 link2_21 -8
 x_arc11 link2_22 -8
 x_arc12 budget 1
 x_arc12 link1_23 -5
 x_arc12 link1_24 -5
 x_arc12 link2_23 -1
 x_arc12 link2_24 -5
 MARKER 'MARKER' 'INTEND'
 d1_1 link1_2 1
 d1_1 link1_3 -1
 d1_2 link1_2 -1
 d1_2 link1_5 -1
 d1_2 link1_7 -1
 d1_3 link1_3 1
 d1_3 link1_12 1
 d1_3 link1_13 -1
 d1_3 link1_14 1
 d1_4 link1_5 1
 d1_4 link1_9 -1
 d1_4 link1_10 1
 d1_5 link1_7 1
 d1_5 link1_12 -1
 d1_5 link1_15 -1
 d1_5 link1_16 1
 d1_5 link1_17 -1
 d1_6 objective 37
 d1_6 link1_9 1
 d1_6 link1_10 -1
 d1_6 link1_15 1
 d1_6 link1_16 -1
 d1_6 link1_19 -1
 d1_6 link1_20 1
 d1_7 link1_13 1
 d1_7 link1_14 -1
 d1_7 link1_21 -1
 d1_7 link1_22 1
 d1_8 link1_17 1
 d1_8 link1_21 1
 d1_8 link1_22 -1
 d1_8 link1_23 -1
 d1_8 link1_24 1
 d1_9 link1_19 1
 d1_9 link1_20 -1
 d1_9 link1_23 1
 d1_9 link1_24 -1
 d2_1 link2_1 -1
 d2_1 link2_2 1
 d2_1 link2_3 -1
 d2_1 link2_4 1
 d2_2 objective 27
 d2_2 link2_1 1
 d2_2 link2_2 -1
 d2_2 link2_5 -1
 d2_2 link2_6 1
 d2_2 link2_8 1
 d2_3 link2_3 1
 d2_3 link2_4 -1
 d2_3 link2_12 1
 d2_3 link2_13 -1
 d2_3 link2_14 1
 d2_4 link2_5 1
 d2_4 link2_6 -1
 d2_4 link2_10 1
 d2_5 link2_8 -1
 d2_5 link2_12 -1
 d2_5 link2_16 1
 d2_5 link2_17 -1
 d2_6 link2_10 -1
 d2_6 link2_16 -1
 d2_6 link2_19 -1
 d2_7 link2_13 1
 d2_7 link2_14 -1
 d2_7 link2_21 -1
 d2_7 link2_22 1
 d2_8 link2_17 1
 d2_8 link2_21 1
 d2_8 link2_22 -1
 d2_8 link2_23 -1
 d2_8 link2_24 1
 d2_9 link2_19 1
 d2_9 link2_23 1
 d2_9 link2_24 -1
RHS
 RHS budget 3
 RHS link1_2 10
 RHS link1_3 8
 RHS link1_5 8
 RHS link1_7 5
 RHS link1_9 1
 RHS link1_10 1
 RHS link1_12 8
 RHS link1_13 7
 RHS link1_14 7
 RHS link1_15 6
 RHS link1_16 6
 RHS link1_17 10
 RHS link1_19 8
 RHS link1_20 8
 RHS link1_21 2
 RHS link1_22 2
 RHS link1_23 10
 RHS link1_24 10
 RHS link2_1 10
 RHS link2_2 10
 RHS link2_3 8
 RHS link2_4 8
 RHS link2_5 8
 RHS link2_6 8
 RHS link2_8 5
 RHS link2_10 1
 RHS link2_12 8
 RHS link2_13 7
 RHS link2_14 7
 RHS link2_16 6
 RHS link2_17 10
 RHS link2_19 8
 RHS link2_21 2
 RHS link2_22 2
 RHS link2_23 10
 RHS link2_24 10
BOUNDS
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
 LO BOUND d1_1 10
 UP BOUND d1_1 21
 FX BOUND d1_2 0
 LO BOUND d1_3 13
 UP BOUND d1_3 37
 LO BOUND d1_4 8
 UP BOUND d1_4 16
 LO BOUND d1_5 5
 UP BOUND d1_5 19
 LO BOUND d1_6 9
 UP BOUND d1_6 33
 LO BOUND d1_7 17
 UP BOUND d1_7 56
 LO BOUND d1_8 15
 UP BOUND d1_8 46
 LO BOUND d1_9 17
 UP BOUND d1_9 60
 LO BOUND d2_1 19
 UP BOUND d2_1 54
 LO BOUND d2_2 9
 UP BOUND d2_2 33
 LO BOUND d2_3 14
 UP BOUND d2_3 38
 LO BOUND d2_4 1
 UP BOUND d2_4 20
 LO BOUND d2_5 6
 UP BOUND d2_5 14
 FX BOUND d2_6 0
 LO BOUND d2_7 18
 UP BOUND d2_7 51
 LO BOUND d2_8 16
 UP BOUND d2_8 41
 LO BOUND d2_9 8
 UP BOUND d2_9 27
ENDATA
