NAME max_flow FREE
ROWS
 N objective
 G cut_1
 G cut_2
 G cut_3
 G cut_4
 G cut_5
 G cut_6
 G cut_7
 G cut_8
 G cut_9
 G cut_10
 G cut_11
 G cut_12
 G cut_13
 G cut_14
 G cut_15
 G cut_16
 G cut_17
 G cut_18
 G cut_19
 G cut_20
 G cut_21
 G cut_22
 G cut_23
 G cut_24
 G cut_25
 G cut_26
 G cut_27
 G cut_28
 G cut_29
 G cut_30
 G cut_31
 G cut_32
 G cut_33
 G cut_34
 G cut_35
 G cut_36
 G cut_37
 G cut_38
 G cut_39
 G cut_40
 G cut_41
 G cut_42
 G cut_43
 G cut_44
 G cut_45
 G cut_46
 G cut_47
 G cut_48
 G cut_49
 G cut_50
 L budget
 G dev_sigma_1
 G dev_sigma_2
 G dev_sigma_3
 G dev_sigma_4
 G dev_sigma_5
 G dev_sigma_6
 G dev_sigma_7
 G dev_sigma_8
 G dev_sigma_9
 G dev_sigma_10
 G dev_sigma_11
 G dev_sigma_12
 G dev_sigma_13
 G dev_sigma_14
 G dev_sigma_15
 G dev_sigma_16
 G dev_sigma_17
 G dev_sigma_18
 G dev_sigma_19
 G dev_sigma_20
 G dev_sigma_21
 G dev_sigma_22
 G dev_sigma_23
 G dev_sigma_24
 G dev_sigma_25
 G dev_sigma_26
 G dev_sigma_27
 G dev_sigma_28
 G dev_sigma_29
 G dev_sigma_30
 G dev_sigma_31
 G dev_sigma_32
 G dev_sigma_33
 G dev_sigma_34
 G dev_sigma_35
 G dev_sigma_36
 G dev_sigma_37
 G dev_sigma_38
 G dev_sigma_39
 G dev_sigma_40
 G dev_sigma_41
 G dev_sigma_42
 G dev_mu_1
 G dev_mu_2
 G dev_mu_3
 G dev_mu_4
 G dev_mu_5
 G dev_mu_6
 G dev_mu_7
 G dev_mu_8
 G dev_mu_9
 G dev_mu_10
 G dev_mu_11
 G dev_mu_12
 G dev_mu_13
 G dev_mu_14
 G dev_mu_15
 G dev_mu_16
 G dev_mu_17
 G dev_mu_18
 G dev_mu_19
 G dev_mu_20
 G dev_mu_21
 G dev_mu_22
 G dev_mu_23
 G dev_mu_24
 G dev_mu_25
 G dev_mu_26
 G dev_mu_27
 G dev_mu_28
 G dev_mu_29
 G dev_mu_30
 G dev_mu_31
 G dev_mu_32
 G dev_mu_33
 G dev_mu_34
 G dev_mu_35
 G dev_mu_36
 G dev_mu_37
 G dev_mu_38
 G dev_mu_39
 G dev_mu_40
 G dev_mu_41
 G dev_mu_42
COLUMNS
 MARKER 'MARKER' 'INTORG'
 alpha_source cut_43 1
 alpha_source cut_44 1
 alpha_source cut_45 1
 alpha_source cut_46 1
 alpha_sink cut_47 -1
 alpha_sink cut_48 -1
 alpha_sink cut_49 -1
 alpha_sink cut_50 -1
 beta_1 objective 76
 beta_1 cut_1 1
 beta_1 dev_mu_1 -26
 delta_1 cut_1 1
 delta_1 budget 106
 delta_1 dev_sigma_1 -83
 alpha_1 cut_1 1
 alpha_1 cut_2 1
 alpha_1 cut_3 1
 alpha_1 cut_43 -1
 alpha_2 cut_1 -1
 alpha_2 cut_4 1
 alpha_2 cut_5 1
 alpha_2 cut_10 -1
 alpha_2 cut_13 -1
 beta_2 objective 16
 beta_2 cut_2 1
 beta_2 dev_mu_2 -12
 delta_2 cut_2 1
 delta_2 budget 108
 delta_2 dev_sigma_2 -70
 alpha_3 cut_2 -1
 alpha_3 cut_9 1
 alpha_3 cut_10 1
 alpha_3 cut_11 1
 alpha_3 cut_23 -1
 alpha_3 cut_44 -1
 beta_3 objective 30
 beta_3 cut_3 1
 beta_3 dev_mu_3 -21
 delta_3 cut_3 1
 delta_3 budget 136
 delta_3 dev_sigma_3 -69
 alpha_4 cut_3 -1
 alpha_4 cut_9 -1
 alpha_4 cut_12 1
 alpha_4 cut_13 1
 alpha_4 cut_14 1
 alpha_4 cut_15 1
 alpha_4 cut_16 1
 alpha_4 cut_25 -1
 beta_4 objective 83
 beta_4 cut_4 1
 beta_4 dev_mu_4 -26
 delta_4 cut_4 1
 delta_4 budget 56
 delta_4 dev_sigma_4 -30
 alpha_5 cut_4 -1
 alpha_5 cut_6 1
 alpha_5 cut_7 1
 alpha_5 cut_8 1
 alpha_5 cut_15 -1
 beta_5 objective 83
 beta_5 cut_5 1
 beta_5 dev_mu_5 -72
 delta_5 cut_5 1
 delta_5 budget 63
 delta_5 dev_sigma_5 -51
 alpha_6 cut_5 -1
 alpha_6 cut_7 -1
 alpha_6 cut_12 -1
 alpha_6 cut_17 1
 alpha_6 cut_18 1
 alpha_6 cut_19 1
 alpha_6 cut_28 -1
 alpha_6 cut_31 -1
 beta_6 objective 23
 beta_6 cut_6 1
 beta_6 dev_mu_6 -19
 delta_6 cut_6 1
 delta_6 budget 121
 delta_6 dev_sigma_6 -78
 alpha_7 cut_6 -1
 alpha_7 cut_18 -1
 alpha_7 cut_20 -1
 alpha_7 cut_47 1
 beta_7 objective 100
 beta_7 cut_7 1
 beta_7 dev_mu_7 -62
 delta_7 cut_7 1
 delta_7 budget 54
 delta_7 dev_sigma_7 -21
 beta_8 objective 98
 beta_8 cut_8 1
 beta_8 dev_mu_8 -39
 delta_8 cut_8 1
 delta_8 budget 98
 delta_8 dev_sigma_8 -62
 alpha_8 cut_8 -1
 alpha_8 cut_17 -1
 alpha_8 cut_20 1
 alpha_8 cut_21 1
 alpha_8 cut_33 -1
 alpha_8 cut_48 1
 beta_9 objective 59
 beta_9 cut_9 1
 beta_9 dev_mu_9 -21
 delta_9 cut_9 1
 delta_9 budget 96
 delta_9 dev_sigma_9 -75
 beta_10 objective 50
 beta_10 cut_10 1
 beta_10 dev_mu_10 -27
 delta_10 cut_10 1
 delta_10 budget 90
 delta_10 dev_sigma_10 -31
 beta_11 objective 36
 beta_11 cut_11 1
 beta_11 dev_mu_11 -14
 delta_11 cut_11 1
 delta_11 budget 143
 delta_11 dev_sigma_11 -105
 alpha_9 cut_11 -1
 alpha_9 cut_14 -1
 alpha_9 cut_22 -1
 alpha_9 cut_27 1
 alpha_9 cut_28 1
 alpha_9 cut_29 1
 alpha_9 cut_36 -1
 alpha_9 cut_38 -1
 beta_12 objective 54
 beta_12 cut_12 1
 beta_12 dev_mu_12 -47
 delta_12 cut_12 1
 delta_12 budget 61
 delta_12 dev_sigma_12 -23
 beta_13 objective 91
 beta_13 cut_13 1
 beta_13 dev_mu_13 -56
 delta_13 cut_13 1
 delta_13 budget 82
 delta_13 dev_sigma_13 -51
 beta_14 objective 62
 beta_14 cut_14 1
 beta_14 dev_mu_14 -28
 delta_14 cut_14 1
 delta_14 budget 87
 delta_14 dev_sigma_14 -45
 beta_15 objective 72
 beta_15 cut_15 1
 beta_15 dev_mu_15 -63
 delta_15 cut_15 1
 delta_15 budget 63
 delta_15 dev_sigma_15 -22
 beta_16 objective 40
 beta_16 cut_16 1
 beta_16 dev_mu_16 -18
 delta_16 cut_16 1
 delta_16 budget 92
 delta_16 dev_sigma_16 -46
 alpha_10 cut_16 -1
 alpha_10 cut_27 -1
 alpha_10 cut_30 1
 alpha_10 cut_31 1
 alpha_10 cut_32 1
 alpha_10 cut_33 1
 alpha_10 cut_34 1
 alpha_10 cut_39 -1
 beta_17 objective 48
 beta_17 cut_17 1
 beta_17 dev_mu_17 -18
 delta_17 cut_17 1
 delta_17 budget 94
 delta_17 dev_sigma_17 -41
 beta_18 objective 78
 beta_18 cut_18 1
 beta_18 dev_mu_18 -46
 delta_18 cut_18 1
 delta_18 budget 56
 delta_18 dev_sigma_18 -24
 beta_19 objective 25
 beta_19 cut_19 1
 beta_19 dev_mu_19 -14
 delta_19 cut_19 1
 delta_19 budget 75
 delta_19 dev_sigma_19 -42
 alpha_11 cut_19 -1
 alpha_11 cut_21 -1
 alpha_11 cut_30 -1
 alpha_11 cut_41 -1
 alpha_11 cut_42 -1
 alpha_11 cut_49 1
 beta_20 objective 35
 beta_20 cut_20 1
 beta_20 dev_mu_20 -21
 delta_20 cut_20 1
 delta_20 budget 87
 delta_20 dev_sigma_20 -50
 beta_21 objective 56
 beta_21 cut_21 1
 beta_21 dev_mu_21 -33
 delta_21 cut_21 1
 delta_21 budget 104
 delta_21 dev_sigma_21 -65
 beta_22 objective 40
 beta_22 cut_22 1
 beta_22 dev_mu_22 -19
 delta_22 cut_22 1
 delta_22 budget 120
 delta_22 dev_sigma_22 -61
 alpha_12 cut_22 1
 alpha_12 cut_23 1
 alpha_12 cut_24 1
 alpha_12 cut_25 1
 alpha_12 cut_26 1
 alpha_12 cut_45 -1
 beta_23 objective 86
 beta_23 cut_23 1
 beta_23 dev_mu_23 -28
 delta_23 cut_23 1
 delta_23 budget 79
 delta_23 dev_sigma_23 -68
 beta_24 objective 91
 beta_24 cut_24 1
 beta_24 dev_mu_24 -67
 delta_24 cut_24 1
 delta_24 budget 134
 delta_24 dev_sigma_24 -114
 alpha_13 cut_24 -1
 alpha_13 cut_35 1
 alpha_13 cut_36 1
 alpha_13 cut_46 -1
 beta_25 objective 60
 beta_25 cut_25 1
 beta_25 dev_mu_25 -26
 delta_25 cut_25 1
 delta_25 budget 144
 delta_25 dev_sigma_25 -53
 beta_26 objective 14
 beta_26 cut_26 1
 beta_26 dev_mu_26 -5
 delta_26 cut_26 1
 delta_26 budget 124
 delta_26 dev_sigma_26 -105
 alpha_14 cut_26 -1
 alpha_14 cut_35 -1
 alpha_14 cut_37 1
 alpha_14 cut_38 1
 alpha_14 cut_39 1
 beta_27 objective 60
 beta_27 cut_27 1
 beta_27 dev_mu_27 -39
 delta_27 cut_27 1
 delta_27 budget 74
 delta_27 dev_sigma_27 -31
 beta_28 objective 35
 beta_28 cut_28 1
 beta_28 dev_mu_28 -25
 delta_28 cut_28 1
 delta_28 budget 54
 delta_28 dev_sigma_28 -30
 beta_29 objective 95
 beta_29 cut_29 1
 beta_29 dev_mu_29 -33
 delta_29 cut_29 1
 delta_29 budget 108
 delta_29 dev_sigma_29 -51
 alpha_15 cut_29 -1
 alpha_15 cut_32 -1
 alpha_15 cut_37 -1
 alpha_15 cut_40 1
 alpha_15 cut_41 1
 beta_30 objective 33
 beta_30 cut_30 1
 beta_30 dev_mu_30 -26
 delta_30 cut_30 1
 delta_30 budget 119
 delta_30 dev_sigma_30 -48
 beta_31 objective 55
 beta_31 cut_31 1
 beta_31 dev_mu_31 -21
 delta_31 cut_31 1
 delta_31 budget 74
 delta_31 dev_sigma_31 -34
 beta_32 objective 68
 beta_32 cut_32 1
 beta_32 dev_mu_32 -47
 delta_32 cut_32 1
 delta_32 budget 58
 delta_32 dev_sigma_32 -28
 beta_33 objective 71
 beta_33 cut_33 1
 beta_33 dev_mu_33 -53
 delta_33 cut_33 1
 delta_33 budget 78
 delta_33 dev_sigma_33 -68
 beta_34 objective 24
 beta_34 cut_34 1
 beta_34 dev_mu_34 -14
 delta_34 cut_34 1
 delta_34 budget 64
 delta_34 dev_sigma_34 -32
 alpha_16 cut_34 -1
 alpha_16 cut_40 -1
 alpha_16 cut_42 1
 alpha_16 cut_50 1
 beta_35 objective 46
 beta_35 cut_35 1
 beta_35 dev_mu_35 -18
 delta_35 cut_35 1
 delta_35 budget 112
 delta_35 dev_sigma_35 -74
 beta_36 objective 10
 beta_36 cut_36 1
 beta_36 dev_mu_36 -9
 delta_36 cut_36 1
 delta_36 budget 89
 delta_36 dev_sigma_36 -34
 beta_37 objective 90
 beta_37 cut_37 1
 beta_37 dev_mu_37 -42
 delta_37 cut_37 1
 delta_37 budget 80
 delta_37 dev_sigma_37 -26
 beta_38 objective 77
 beta_38 cut_38 1
 beta_38 dev_mu_38 -68
 delta_38 cut_38 1
 delta_38 budget 82
 delta_38 dev_sigma_38 -26
 beta_39 objective 25
 beta_39 cut_39 1
 beta_39 dev_mu_39 -18
 delta_39 cut_39 1
 delta_39 budget 147
 delta_39 dev_sigma_39 -75
 beta_40 objective 86
 beta_40 cut_40 1
 beta_40 dev_mu_40 -71
 delta_40 cut_40 1
 delta_40 budget 134
 delta_40 dev_sigma_40 -69
 beta_41 objective 65
 beta_41 cut_41 1
 beta_41 dev_mu_41 -22
 delta_41 cut_41 1
 delta_41 budget 133
 delta_41 dev_sigma_41 -46
 beta_42 objective 91
 beta_42 cut_42 1
 beta_42 dev_mu_42 -35
 delta_42 cut_42 1
 delta_42 budget 97
 delta_42 dev_sigma_42 -34
 MARKER 'MARKER' 'INTEND'
 zeta budget 1
 zeta dev_sigma_1 1
 zeta dev_sigma_2 1
 zeta dev_sigma_3 1
 zeta dev_sigma_4 1
 zeta dev_sigma_5 1
 zeta dev_sigma_6 1
 zeta dev_sigma_7 1
 zeta dev_sigma_8 1
 zeta dev_sigma_9 1
 zeta dev_sigma_10 1
 zeta dev_sigma_11 1
 zeta dev_sigma_12 1
 zeta dev_sigma_13 1
 zeta dev_sigma_14 1
 zeta dev_sigma_15 1
 zeta dev_sigma_16 1
 zeta dev_sigma_17 1
 zeta dev_sigma_18 1
 zeta dev_sigma_19 1
 zeta dev_sigma_20 1
 zeta dev_sigma_21 1
 zeta dev_sigma_22 1
 zeta dev_sigma_23 1
 zeta dev_sigma_24 1
 zeta dev_sigma_25 1
 zeta dev_sigma_26 1
 zeta dev_sigma_27 1
 zeta dev_sigma_28 1
 zeta dev_sigma_29 1
 zeta dev_sigma_30 1
 zeta dev_sigma_31 1
 zeta dev_sigma_32 1
 zeta dev_sigma_33 1
 zeta dev_sigma_34 1
 zeta dev_sigma_35 1
 zeta dev_sigma_36 1
 zeta dev_sigma_37 1
 zeta dev_sigma_38 1
 zeta dev_sigma_39 1
 zeta dev_sigma_40 1
 zeta dev_sigma_41 1
 zeta dev_sigma_42 1
 sigma_1 budget 1
 sigma_1 dev_sigma_1 1
 sigma_2 budget 1
 sigma_2 dev_sigma_2 1
 sigma_3 budget 1
 sigma_3 dev_sigma_3 1
 sigma_4 budget 1
 sigma_4 dev_sigma_4 1
 sigma_5 budget 1
 sigma_5 dev_sigma_5 1
 sigma_6 budget 1
 sigma_6 dev_sigma_6 1
 sigma_7 budget 1
 sigma_7 dev_sigma_7 1
 sigma_8 budget 1
 sigma_8 dev_sigma_8 1
 sigma_9 budget 1
 sigma_9 dev_sigma_9 1
 sigma_10 budget 1
 sigma_10 dev_sigma_10 1
 sigma_11 budget 1
 sigma_11 dev_sigma_11 1
 sigma_12 budget 1
 sigma_12 dev_sigma_12 1
 sigma_13 budget 1
 sigma_13 dev_sigma_13 1
 sigma_14 budget 1
 sigma_14 dev_sigma_14 1
 sigma_15 budget 1
 sigma_15 dev_sigma_15 1
 sigma_16 budget 1
 sigma_16 dev_sigma_16 1
 sigma_17 budget 1
 sigma_17 dev_sigma_17 1
 sigma_18 budget 1
 sigma_18 dev_sigma_18 1
 sigma_19 budget 1
 sigma_19 dev_sigma_19 1
 sigma_20 budget 1
 sigma_20 dev_sigma_20 1
 sigma_21 budget 1
 sigma_21 dev_sigma_21 1
 sigma_22 budget 1
 sigma_22 dev_sigma_22 1
 sigma_23 budget 1
 sigma_23 dev_sigma_23 1
 sigma_24 budget 1
 sigma_24 dev_sigma_24 1
 sigma_25 budget 1
 sigma_25 dev_sigma_25 1
 sigma_26 budget 1
 sigma_26 dev_sigma_26 1
 sigma_27 budget 1
 sigma_27 dev_sigma_27 1
 sigma_28 budget 1
 sigma_28 dev_sigma_28 1
 sigma_29 budget 1
 sigma_29 dev_sigma_29 1
 sigma_30 budget 1
 sigma_30 dev_sigma_30 1
 sigma_31 budget 1
 sigma_31 dev_sigma_31 1
 sigma_32 budget 1
 sigma_32 dev_sigma_32 1
 sigma_33 budget 1
 sigma_33 dev_sigma_33 1
 sigma_34 budget 1
 sigma_34 dev_sigma_34 1
 sigma_35 budget 1
 sigma_35 dev_sigma_35 1
 sigma_36 budget 1
 sigma_36 dev_sigma_36 1
 sigma_37 budget 1
 sigma_37 dev_sigma_37 1
 sigma_38 budget 1
 sigma_38 dev_sigma_38 1
 sigma_39 budget 1
 sigma_39 dev_sigma_39 1
 sigma_40 budget 1
 sigma_40 dev_sigma_40 1
 sigma_41 budget 1
 sigma_41 dev_sigma_41 1
 sigma_42 budget 1
 sigma_42 dev_sigma_42 1
 theta objective 2
 theta dev_mu_1 1
 theta dev_mu_2 1
 theta dev_mu_3 1
 theta dev_mu_4 1
 theta dev_mu_5 1
 theta dev_mu_6 1
 theta dev_mu_7 1
 theta dev_mu_8 1
 theta dev_mu_9 1
 theta dev_mu_10 1
 theta dev_mu_11 1
 theta dev_mu_12 1
 theta dev_mu_13 1
 theta dev_mu_14 1
 theta dev_mu_15 1
 theta dev_mu_16 1
 theta dev_mu_17 1
 theta dev_mu_18 1
 theta dev_mu_19 1
 theta dev_mu_20 1
 theta dev_mu_21 1
 theta dev_mu_22 1
 theta dev_mu_23 1
 theta dev_mu_24 1
 theta dev_mu_25 1
 theta dev_mu_26 1
 theta dev_mu_27 1
 theta dev_mu_28 1
 theta dev_mu_29 1
 theta dev_mu_30 1
 theta dev_mu_31 1
 theta dev_mu_32 1
 theta dev_mu_33 1
 theta dev_mu_34 1
 theta dev_mu_35 1
 theta dev_mu_36 1
 theta dev_mu_37 1
 theta dev_mu_38 1
 theta dev_mu_39 1
 theta dev_mu_40 1
 theta dev_mu_41 1
 theta dev_mu_42 1
 mu_1 objective 1
 mu_1 dev_mu_1 1
 mu_2 objective 1
 mu_2 dev_mu_2 1
 mu_3 objective 1
 mu_3 dev_mu_3 1
 mu_4 objective 1
 mu_4 dev_mu_4 1
 mu_5 objective 1
 mu_5 dev_mu_5 1
 mu_6 objective 1
 mu_6 dev_mu_6 1
 mu_7 objective 1
 mu_7 dev_mu_7 1
 mu_8 objective 1
 mu_8 dev_mu_8 1
 mu_9 objective 1
 mu_9 dev_mu_9 1
 mu_10 objective 1
 mu_10 dev_mu_10 1
 mu_11 objective 1
 mu_11 dev_mu_11 1
 mu_12 objective 1
 mu_12 dev_mu_12 1
 mu_13 objective 1
 mu_13 dev_mu_13 1
 mu_14 objective 1
 mu_14 dev_mu_14 1
 mu_15 objective 1
 mu_15 dev_mu_15 1
 mu_16 objective 1
 mu_16 dev_mu_16 1
 mu_17 objective 1
 mu_17 dev_mu_17 1
 mu_18 objective 1
 mu_18 dev_mu_18 1
 mu_19 objective 1
 mu_19 dev_mu_19 1
 mu_20 objective 1
 mu_20 dev_mu_20 1
 mu_21 objective 1
 mu_21 dev_mu_21 1
 mu_22 objective 1
 mu_22 dev_mu_22 1
 mu_23 objective 1
 mu_23 dev_mu_23 1
 mu_24 objective 1
 mu_24 dev_mu_24 1
 mu_25 objective 1
 mu_25 dev_mu_25 1
 mu_26 objective 1
 mu_26 dev_mu_26 1
 mu_27 objective 1
 mu_27 dev_mu_27 1
 mu_28 objective 1
 mu_28 dev_mu_28 1
 mu_29 objective 1
 mu_29 dev_mu_29 1
 mu_30 objective 1
 mu_30 dev_mu_30 1
 mu_31 objective 1
 mu_31 dev_mu_31 1
 mu_32 objective 1
 mu_32 dev_mu_32 1
 mu_33 objective 1
 mu_33 dev_mu_33 1
 mu_34 objective 1
 mu_34 dev_mu_34 1
 mu_35 objective 1
 mu_35 dev_mu_35 1
 mu_36 objective 1
 mu_36 dev_mu_36 1
 mu_37 objective 1
 mu_37 dev_mu_37 1
 mu_38 objective 1
 mu_38 dev_mu_38 1
 mu_39 objective 1
 mu_39 dev_mu_39 1
 mu_40 objective 1
 mu_40 dev_mu_40 1
 mu_41 objective 1
 mu_41 dev_mu_41 1
 mu_42 objective 1
 mu_42 dev_mu_42 1
RHS
 RHS budget 300
BOUNDS
 FX BOUND alpha_source 0
 FX BOUND alpha_sink 1
 UP BOUND beta_1 1
 UP BOUND delta_1 1
 UP BOUND alpha_1 1
 UP BOUND alpha_2 1
 UP BOUND beta_2 1
 UP BOUND delta_2 1
 UP BOUND alpha_3 1
 UP BOUND beta_3 1
 UP BOUND delta_3 1
 UP BOUND alpha_4 1
 UP BOUND beta_4 1
 UP BOUND delta_4 1
 UP BOUND alpha_5 1
 UP BOUND beta_5 1
 UP BOUND delta_5 1
 UP BOUND alpha_6 1
 UP BOUND beta_6 1
 UP BOUND delta_6 1
 UP BOUND alpha_7 1
 UP BOUND beta_7 1
 UP BOUND delta_7 1
 UP BOUND beta_8 1
 UP BOUND delta_8 1
 UP BOUND alpha_8 1
 UP BOUND beta_9 1
 UP BOUND delta_9 1
 UP BOUND beta_10 1
 UP BOUND delta_10 1
 UP BOUND beta_11 1
 UP BOUND delta_11 1
 UP BOUND alpha_9 1
 UP BOUND beta_12 1
 UP BOUND delta_12 1
 UP BOUND beta_13 1
 UP BOUND delta_13 1
 UP BOUND beta_14 1
 UP BOUND delta_14 1
 UP BOUND beta_15 1
 UP BOUND delta_15 1
 UP BOUND beta_16 1
 UP BOUND delta_16 1
 UP BOUND alpha_10 1
 UP BOUND beta_17 1
 UP BOUND delta_17 1
 UP BOUND beta_18 1
 UP BOUND delta_18 1
 UP BOUND beta_19 1
 UP BOUND delta_19 1
 UP BOUND alpha_11 1
 UP BOUND beta_20 1
 UP BOUND delta_20 1
 UP BOUND beta_21 1
 UP BOUND delta_21 1
 UP BOUND beta_22 1
 UP BOUND delta_22 1
 UP BOUND alpha_12 1
 UP BOUND beta_23 1
 UP BOUND delta_23 1
 UP BOUND beta_24 1
 UP BOUND delta_24 1
 UP BOUND alpha_13 1
 UP BOUND beta_25 1
 UP BOUND delta_25 1
 UP BOUND beta_26 1
 UP BOUND delta_26 1
 UP BOUND alpha_14 1
 UP BOUND beta_27 1
 UP BOUND delta_27 1
 UP BOUND beta_28 1
 UP BOUND delta_28 1
 UP BOUND beta_29 1
 UP BOUND delta_29 1
 UP BOUND alpha_15 1
 UP BOUND beta_30 1
 UP BOUND delta_30 1
 UP BOUND beta_31 1
 UP BOUND delta_31 1
 UP BOUND beta_32 1
 UP BOUND delta_32 1
 UP BOUND beta_33 1
 UP BOUND delta_33 1
 UP BOUND beta_34 1
 UP BOUND delta_34 1
 UP BOUND alpha_16 1
 UP BOUND beta_35 1
 UP BOUND delta_35 1
 UP BOUND beta_36 1
 UP BOUND delta_36 1
 UP BOUND beta_37 1
 UP BOUND delta_37 1
 UP BOUND beta_38 1
 UP BOUND delta_38 1
 UP BOUND beta_39 1
 UP BOUND delta_39 1
 UP BOUND beta_40 1
 UP BOUND delta_40 1
 UP BOUND beta_41 1
 UP BOUND delta_41 1
 UP BOUND beta_42 1
 UP BOUND delta_42 1
ENDATA
