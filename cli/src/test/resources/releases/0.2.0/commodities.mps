NAME multicommodity FREE
ROWS
 N objective
 L budget
 G link_1_1
 G link_1_2
 G link_1_3
 G link_1_4
 G link_1_5
 G link_1_6
 G link_1_7
 G link_1_8
 G link_1_9
 G link_1_10
 G link_1_11
 G link_1_12
 G link_1_13
 G link_1_14
 G link_1_15
 G link_1_16
 G link_1_17
 G link_1_18
 G link_1_19
 G link_1_20
 G link_1_21
 G link_1_22
 G link_1_23
 G link_1_24
 G link_1_25
 G link_1_26
 G link_1_27
 G link_1_28
 G link_1_29
 G link_1_30
 G link_1_31
 G link_1_32
 G link_1_33
 G link_1_34
 G link_1_35
 G link_1_36
 G link_1_37
 G link_1_38
 G link_1_39
 G link_1_40
 G link_1_41
 G link_1_42
 G link_1_43
 G link_1_44
 G link_2_1
 G link_2_2
 G link_2_3
 G link_2_4
 G link_2_5
 G link_2_6
 G link_2_7
 G link_2_8
 G link_2_9
 G link_2_10
 G link_2_11
 G link_2_12
 G link_2_13
 G link_2_14
 G link_2_15
 G link_2_16
 G link_2_17
 G link_2_18
 G link_2_19
 G link_2_20
 G link_2_21
 G link_2_22
 G link_2_23
 G link_2_24
 G link_2_25
 G link_2_26
 G link_2_27
 G link_2_28
 G link_2_29
 G link_2_30
 G link_2_31
 G link_2_32
 G link_2_33
 G link_2_34
 G link_2_35
 G link_2_36
 G link_2_37
 G link_2_38
 G link_2_39
 G link_2_40
 G link_2_41
 G link_2_42
 G link_2_43
 G link_2_44
 G link_2_45
COLUMNS
 MARKER 'MARKER' 'INTORG'
 remove_arc_2 budget 3
 remove_arc_2 link_1_2 1
 remove_arc_2 link_2_3 1
 remove_arc_4 budget 3
 remove_arc_4 link_1_5 1
 remove_arc_4 link_1_6 1
 remove_arc_4 link_2_5 1
 remove_arc_5 budget 2
 remove_arc_5 link_1_7 1
 remove_arc_5 link_2_6 1
 remove_arc_5 link_2_7 1
 remove_arc_7 budget 2
 remove_arc_7 link_1_10 1
 remove_arc_7 link_1_11 1
 remove_arc_7 link_2_9 1
 remove_arc_10 budget 1
 remove_arc_10 link_1_16 1
 remove_arc_10 link_2_13 1
 remove_arc_10 link_2_14 1
 remove_arc_11 budget 1
 remove_arc_11 link_1_17 1
 remove_arc_11 link_1_18 1
 remove_arc_11 link_2_15 1
 remove_arc_13 budget 2
 remove_arc_13 link_1_21 1
 remove_arc_13 link_1_22 1
 remove_arc_13 link_2_17 1
 remove_arc_15 budget 1
 remove_arc_15 link_1_24 1
 remove_arc_15 link_1_25 1
 remove_arc_16 budget 3
 remove_arc_16 link_2_20 1
 remove_arc_16 link_2_21 1
 remove_arc_19 budget 2
 remove_arc_19 link_1_28 1
 remove_arc_19 link_1_29 1
 remove_arc_19 link_2_26 1
 remove_arc_20 budget 2
 remove_arc_20 link_1_30 1
 remove_arc_20 link_2_27 1
 remove_arc_20 link_2_28 1
 remove_arc_24 budget 2
 remove_arc_24 link_1_35 1
 remove_arc_24 link_2_34 1
 remove_arc_24 link_2_35 1
 remove_arc_25 budget 3
 remove_arc_25 link_1_36 1
 remove_arc_25 link_1_37 1
 remove_arc_25 link_2_36 1
 remove_arc_25 link_2_37 1
 remove_arc_26 budget 1
 remove_arc_26 link_1_38 1
 remove_arc_26 link_1_39 1
 remove_arc_26 link_2_38 1
 remove_arc_28 budget 2
 remove_arc_28 link_1_41 1
 remove_arc_28 link_2_40 1
 remove_arc_28 link_2_41 1
 remove_arc_30 budget 3
 remove_arc_30 link_1_43 1
 remove_arc_30 link_1_44 1
 remove_arc_30 link_2_44 1
 remove_arc_30 link_2_45 1
 MARKER 'MARKER' 'INTEND'
 toll_arc_1 objective 48.75
 toll_arc_1 link_1_1 1
 toll_arc_1 link_2_1 1
 toll_arc_1 link_2_2 1
 toll_arc_2 objective 25.75
 toll_arc_2 link_1_2 1
 toll_arc_2 link_2_3 1
 toll_arc_3 objective 40.75
 toll_arc_3 link_1_3 1
 toll_arc_3 link_1_4 1
 toll_arc_3 link_2_4 1
 toll_arc_4 objective 24.5
 toll_arc_4 link_1_5 1
 toll_arc_4 link_1_6 1
 toll_arc_4 link_2_5 1
 toll_arc_5 objective 35
 toll_arc_5 link_1_7 1
 toll_arc_5 link_2_6 1
 toll_arc_5 link_2_7 1
 toll_arc_6 objective 33.75
 toll_arc_6 link_1_8 1
 toll_arc_6 link_1_9 1
 toll_arc_6 link_2_8 1
 toll_arc_7 objective 29.75
 toll_arc_7 link_1_10 1
 toll_arc_7 link_1_11 1
 toll_arc_7 link_2_9 1
 toll_arc_8 objective 36.5
 toll_arc_8 link_1_12 1
 toll_arc_8 link_1_13 1
 toll_arc_8 link_2_10 1
 toll_arc_9 objective 25
 toll_arc_9 link_1_14 1
 toll_arc_9 link_1_15 1
 toll_arc_9 link_2_11 1
 toll_arc_9 link_2_12 1
 toll_arc_10 objective 19.25
 toll_arc_10 link_1_16 1
 toll_arc_10 link_2_13 1
 toll_arc_10 link_2_14 1
 toll_arc_11 objective 21.75
 toll_arc_11 link_1_17 1
 toll_arc_11 link_1_18 1
 toll_arc_11 link_2_15 1
 toll_arc_12 objective 27.5
 toll_arc_12 link_1_19 1
 toll_arc_12 link_1_20 1
 toll_arc_12 link_2_16 1
 toll_arc_13 objective 32.5
 toll_arc_13 link_1_21 1
 toll_arc_13 link_1_22 1
 toll_arc_13 link_2_17 1
 toll_arc_14 objective 25.5
 toll_arc_14 link_1_23 1
 toll_arc_14 link_2_18 1
 toll_arc_14 link_2_19 1
 toll_arc_15 objective 33.25
 toll_arc_15 link_1_24 1
 toll_arc_15 link_1_25 1
 toll_arc_16 objective 34
 toll_arc_16 link_2_20 1
 toll_arc_16 link_2_21 1
 toll_arc_17 objective 32.25
 toll_arc_17 link_1_26 1
 toll_arc_17 link_2_22 1
 toll_arc_17 link_2_23 1
 toll_arc_18 objective 14.75
 toll_arc_18 link_1_27 1
 toll_arc_18 link_2_24 1
 toll_arc_18 link_2_25 1
 toll_arc_19 objective 36.5
 toll_arc_19 link_1_28 1
 toll_arc_19 link_1_29 1
 toll_arc_19 link_2_26 1
 toll_arc_20 objective 31.25
 toll_arc_20 link_1_30 1
 toll_arc_20 link_2_27 1
 toll_arc_20 link_2_28 1
 toll_arc_21 objective 33.75
 toll_arc_21 link_1_31 1
 toll_arc_21 link_1_32 1
 toll_arc_21 link_2_29 1
 toll_arc_21 link_2_30 1
 toll_arc_22 objective 34
 toll_arc_22 link_1_33 1
 toll_arc_22 link_2_31 1
 toll_arc_23 objective 19.5
 toll_arc_23 link_1_34 1
 toll_arc_23 link_2_32 1
 toll_arc_23 link_2_33 1
 toll_arc_24 objective 30.25
 toll_arc_24 link_1_35 1
 toll_arc_24 link_2_34 1
 toll_arc_24 link_2_35 1
 toll_arc_25 objective 31.75
 toll_arc_25 link_1_36 1
 toll_arc_25 link_1_37 1
 toll_arc_25 link_2_36 1
 toll_arc_25 link_2_37 1
 toll_arc_26 objective 43
 toll_arc_26 link_1_38 1
 toll_arc_26 link_1_39 1
 toll_arc_26 link_2_38 1
 toll_arc_27 objective 36
 toll_arc_27 link_1_40 1
 toll_arc_27 link_2_39 1
 toll_arc_28 objective 39.5
 toll_arc_28 link_1_41 1
 toll_arc_28 link_2_40 1
 toll_arc_28 link_2_41 1
 toll_arc_29 objective 11.25
 toll_arc_29 link_1_42 1
 toll_arc_29 link_2_42 1
 toll_arc_29 link_2_43 1
 toll_arc_30 objective 36.5
 toll_arc_30 link_1_43 1
 toll_arc_30 link_1_44 1
 toll_arc_30 link_2_44 1
 toll_arc_30 link_2_45 1
 side_1_1 link_1_1 1
 side_1_1 link_1_2 1
 side_1_1 link_1_27 1
 side_1_1 link_1_34 1
 side_1_1 link_1_40 1
 side_1_2 link_1_1 -1
 side_1_2 link_1_16 1
 side_1_2 link_1_21 1
 side_1_2 link_1_22 -1
 side_1_2 link_1_31 -1
 side_1_2 link_1_32 1
 side_1_2 link_1_41 1
 side_1_2 link_1_43 1
 side_1_2 link_1_44 -1
 side_1_3 link_1_2 -1
 side_1_3 link_1_3 1
 side_1_3 link_1_4 -1
 side_1_3 link_1_8 1
 side_1_3 link_1_9 -1
 side_1_3 link_1_10 1
 side_1_3 link_1_11 -1
 side_1_3 link_1_19 1
 side_1_3 link_1_20 -1
 side_1_3 link_1_21 -1
 side_1_3 link_1_22 1
 side_1_3 link_1_24 1
 side_1_3 link_1_25 -1
 side_1_3 link_1_28 -1
 side_1_3 link_1_29 1
 side_1_3 link_1_33 1
 side_1_4 link_1_3 -1
 side_1_4 link_1_4 1
 side_1_4 link_1_5 1
 side_1_4 link_1_6 -1
 side_1_4 link_1_7 1
 side_1_4 link_1_14 1
 side_1_4 link_1_15 -1
 side_1_4 link_1_31 1
 side_1_4 link_1_32 -1
 side_1_4 link_1_34 -1
 side_1_5 link_1_5 -1
 side_1_5 link_1_6 1
 side_1_5 link_1_12 1
 side_1_5 link_1_13 -1
 side_1_5 link_1_24 -1
 side_1_5 link_1_25 1
 side_1_5 link_1_38 -1
 side_1_5 link_1_39 1
 side_1_6 link_1_7 -1
 side_1_6 link_1_16 -1
 side_1_6 link_1_23 -1
 side_1_6 link_1_26 -1
 side_1_6 link_1_27 -1
 side_1_6 link_1_30 -1
 side_1_6 link_1_33 -1
 side_1_6 link_1_35 -1
 side_1_6 link_1_41 -1
 side_1_6 link_1_42 -1
 side_1_7 link_1_8 -1
 side_1_7 link_1_9 1
 side_1_7 link_1_30 1
 side_1_7 link_1_36 1
 side_1_7 link_1_37 -1
 side_1_8 link_1_10 -1
 side_1_8 link_1_11 1
 side_1_8 link_1_23 1
 side_1_8 link_1_35 1
 side_1_8 link_1_43 -1
 side_1_8 link_1_44 1
 side_1_9 link_1_12 -1
 side_1_9 link_1_13 1
 side_1_9 link_1_19 -1
 side_1_9 link_1_20 1
 side_1_9 link_1_36 -1
 side_1_9 link_1_37 1
 side_1_9 link_1_42 1
 side_1_10 link_1_14 -1
 side_1_10 link_1_15 1
 side_1_10 link_1_17 1
 side_1_10 link_1_18 -1
 side_1_10 link_1_26 1
 side_1_10 link_1_28 1
 side_1_10 link_1_29 -1
 side_1_11 objective 0
 side_1_12 link_1_17 -1
 side_1_12 link_1_18 1
 side_1_12 link_1_38 1
 side_1_12 link_1_39 -1
 side_1_12 link_1_40 -1
 side_2_1 link_2_1 1
 side_2_1 link_2_2 -1
 side_2_1 link_2_3 1
 side_2_1 link_2_24 -1
 side_2_1 link_2_25 1
 side_2_1 link_2_32 1
 side_2_1 link_2_33 -1
 side_2_1 link_2_39 -1
 side_2_2 link_2_1 -1
 side_2_2 link_2_2 1
 side_2_2 link_2_13 1
 side_2_2 link_2_14 -1
 side_2_2 link_2_17 1
 side_2_2 link_2_29 -1
 side_2_2 link_2_30 1
 side_2_2 link_2_40 1
 side_2_2 link_2_41 -1
 side_2_2 link_2_44 1
 side_2_2 link_2_45 -1
 side_2_3 link_2_3 -1
 side_2_3 link_2_4 -1
 side_2_3 link_2_5 -1
 side_2_3 link_2_8 -1
 side_2_3 link_2_9 -1
 side_2_3 link_2_10 -1
 side_2_3 link_2_16 -1
 side_2_3 link_2_17 -1
 side_2_3 link_2_26 -1
 side_2_3 link_2_31 -1
 side_2_3 link_2_38 -1
 side_2_4 link_2_4 1
 side_2_4 link_2_5 1
 side_2_4 link_2_6 1
 side_2_4 link_2_7 -1
 side_2_4 link_2_11 1
 side_2_4 link_2_12 -1
 side_2_4 link_2_29 1
 side_2_4 link_2_30 -1
 side_2_4 link_2_32 -1
 side_2_4 link_2_33 1
 side_2_5 objective 0
 side_2_6 link_2_6 -1
 side_2_6 link_2_7 1
 side_2_6 link_2_18 1
 side_2_6 link_2_19 -1
 side_2_6 link_2_20 1
 side_2_6 link_2_21 -1
 side_2_6 link_2_24 1
 side_2_6 link_2_25 -1
 side_2_6 link_2_31 1
 side_2_6 link_2_40 -1
 side_2_6 link_2_41 1
 side_2_6 link_2_42 -1
 side_2_6 link_2_43 1
 side_2_7 link_2_8 1
 side_2_7 link_2_27 -1
 side_2_7 link_2_28 1
 side_2_7 link_2_36 1
 side_2_7 link_2_37 -1
 side_2_8 link_2_9 1
 side_2_8 link_2_18 -1
 side_2_8 link_2_19 1
 side_2_8 link_2_34 -1
 side_2_8 link_2_35 1
 side_2_8 link_2_44 -1
 side_2_8 link_2_45 1
 side_2_9 link_2_10 1
 side_2_9 link_2_16 1
 side_2_9 link_2_36 -1
 side_2_9 link_2_37 1
 side_2_9 link_2_42 1
 side_2_9 link_2_43 -1
 side_2_10 link_2_11 -1
 side_2_10 link_2_12 1
 side_2_10 link_2_15 -1
 side_2_10 link_2_22 1
 side_2_10 link_2_23 -1
 side_2_10 link_2_26 1
 side_2_11 link_2_13 -1
 side_2_11 link_2_14 1
 side_2_11 link_2_20 -1
 side_2_11 link_2_21 1
 side_2_11 link_2_22 -1
 side_2_11 link_2_23 1
 side_2_11 link_2_27 1
 side_2_11 link_2_28 -1
 side_2_11 link_2_34 1
 side_2_11 link_2_35 -1
 side_2_12 link_2_15 1
 side_2_12 link_2_38 1
 side_2_12 link_2_39 1
RHS
 RHS budget 3
BOUNDS
 UP BOUND remove_arc_2 1
 UP BOUND remove_arc_4 1
 UP BOUND remove_arc_5 1
 UP BOUND remove_arc_7 1
 UP BOUND remove_arc_10 1
 UP BOUND remove_arc_11 1
 UP BOUND remove_arc_13 1
 UP BOUND remove_arc_15 1
 UP BOUND remove_arc_16 1
 UP BOUND remove_arc_19 1
 UP BOUND remove_arc_20 1
 UP BOUND remove_arc_24 1
 UP BOUND remove_arc_25 1
 UP BOUND remove_arc_26 1
 UP BOUND remove_arc_28 1
 UP BOUND remove_arc_30 1
 UP BOUND toll_arc_1 1
 UP BOUND toll_arc_2 1
 UP BOUND toll_arc_3 1
 UP BOUND toll_arc_4 1
 UP BOUND toll_arc_5 1
 UP BOUND toll_arc_6 1
 UP BOUND toll_arc_7 1
 UP BOUND toll_arc_8 1
 UP BOUND toll_arc_9 1
 UP BOUND toll_arc_10 1
 UP BOUND toll_arc_11 1
 UP BOUND toll_arc_12 1
 UP BOUND toll_arc_13 1
 UP BOUND toll_arc_14 1
 UP BOUND toll_arc_15 1
 UP BOUND toll_arc_16 1
 UP BOUND toll_arc_17 1
 UP BOUND toll_arc_18 1
 UP BOUND toll_arc_19 1
 UP BOUND toll_arc_20 1
 UP BOUND toll_arc_21 1
 UP BOUND toll_arc_22 1
 UP BOUND toll_arc_23 1
 UP BOUND toll_arc_24 1
 UP BOUND toll_arc_25 1
 UP BOUND toll_arc_26 1
 UP BOUND toll_arc_27 1
 UP BOUND toll_arc_28 1
 UP BOUND toll_arc_29 1
 UP BOUND toll_arc_30 1
 FX BOUND side_1_1 0
 UP BOUND side_1_2 1
 UP BOUND side_1_3 1
 UP BOUND side_1_4 1
 UP BOUND side_1_5 1
 FX BOUND side_1_6 1
 UP BOUND side_1_7 1
 UP BOUND side_1_8 1
 UP BOUND side_1_9 1
 UP BOUND side_1_10 1
 UP BOUND side_1_11 1
 UP BOUND side_1_12 1
 UP BOUND side_2_1 1
 UP BOUND side_2_2 1
 FX BOUND side_2_3 1
 UP BOUND side_2_4 1
 UP BOUND side_2_5 1
 UP BOUND side_2_6 1
 UP BOUND side_2_7 1
 UP BOUND side_2_8 1
 UP BOUND side_2_9 1
 UP BOUND side_2_10 1
 UP BOUND side_2_11 1
 FX BOUND side_2_12 0
ENDATA
