Minimize
 objective: + 0 alpha_source + 0 alpha_sink + 76 beta_1 + 0 delta_1 + 0 alpha_1 + 0 alpha_2
 + 16 beta_2 + 0 delta_2 + 0 alpha_3 + 30 beta_3 + 0 delta_3 + 0 alpha_4 + 83 beta_4
 + 0 delta_4 + 0 alpha_5 + 83 beta_5 + 0 delta_5 + 0 alpha_6 + 23 beta_6 + 0 delta_6
 + 0 alpha_7 + 100 beta_7 + 0 delta_7 + 98 beta_8 + 0 delta_8 + 0 alpha_8 + 59 beta_9
 + 0 delta_9 + 50 beta_10 + 0 delta_10 + 36 beta_11 + 0 delta_11 + 0 alpha_9 + 54 beta_12
 + 0 delta_12 + 91 beta_13 + 0 delta_13 + 62 beta_14 + 0 delta_14 + 72 beta_15 + 0 delta_15
 + 40 beta_16 + 0 delta_16 + 0 alpha_10 + 48 beta_17 + 0 delta_17 + 78 beta_18 + 0 delta_18
 + 25 beta_19 + 0 delta_19 + 0 alpha_11 + 35 beta_20 + 0 delta_20 + 56 beta_21 + 0 delta_21
 + 40 beta_22 + 0 delta_22 + 0 alpha_12 + 86 beta_23 + 0 delta_23 + 91 beta_24 + 0 delta_24
 + 0 alpha_13 + 60 beta_25 + 0 delta_25 + 14 beta_26 + 0 delta_26 + 0 alpha_14 + 60 beta_27
 + 0 delta_27 + 35 beta_28 + 0 delta_28 + 95 beta_29 + 0 delta_29 + 0 alpha_15 + 33 beta_30
 + 0 delta_30 + 55 beta_31 + 0 delta_31 + 68 beta_32 + 0 delta_32 + 71 beta_33 + 0 delta_33
 + 24 beta_34 + 0 delta_34 + 0 alpha_16 + 46 beta_35 + 0 delta_35 + 10 beta_36 + 0 delta_36
 + 90 beta_37 + 0 delta_37 + 77 beta_38 + 0 delta_38 + 25 beta_39 + 0 delta_39 + 86 beta_40
 + 0 delta_40 + 65 beta_41 + 0 delta_41 + 91 beta_42 + 0 delta_42
Subject To
 cut_1: + 1 beta_1 + 1 delta_1 + 1 alpha_1 - 1 alpha_2 >= 0
 cut_2: + 1 alpha_1 + 1 beta_2 + 1 delta_2 - 1 alpha_3 >= 0
 cut_3: + 1 alpha_1 + 1 beta_3 + 1 delta_3 - 1 alpha_4 >= 0
 cut_4: + 1 alpha_2 + 1 beta_4 + 1 delta_4 - 1 alpha_5 >= 0
 cut_5: + 1 alpha_2 + 1 beta_5 + 1 delta_5 - 1 alpha_6 >= 0
 cut_6: + 1 alpha_5 + 1 beta_6 + 1 delta_6 - 1 alpha_7 >= 0
 cut_7: + 1 alpha_5 - 1 alpha_6 + 1 beta_7 + 1 delta_7 >= 0
 cut_8: + 1 alpha_5 + 1 beta_8 + 1 delta_8 - 1 alpha_8 >= 0
 cut_9: + 1 alpha_3 - 1 alpha_4 + 1 beta_9 + 1 delta_9 >= 0
 cut_10: - 1 alpha_2 + 1 alpha_3 + 1 beta_10 + 1 delta_10 >= 0
 cut_11: + 1 alpha_3 + 1 beta_11 + 1 delta_11 - 1 alpha_9 >= 0
 cut_12: + 1 alpha_4 - 1 alpha_6 + 1 beta_12 + 1 delta_12 >= 0
 cut_13: - 1 alpha_2 + 1 alpha_4 + 1 beta_13 + 1 delta_13 >= 0
 cut_14: + 1 alpha_4 - 1 alpha_9 + 1 beta_14 + 1 delta_14 >= 0
 cut_15: + 1 alpha_4 - 1 alpha_5 + 1 beta_15 + 1 delta_15 >= 0
 cut_16: + 1 alpha_4 + 1 beta_16 + 1 delta_16 - 1 alpha_10 >= 0
 cut_17: + 1 alpha_6 - 1 alpha_8 + 1 beta_17 + 1 delta_17 >= 0
 cut_18: + 1 alpha_6 - 1 alpha_7 + 1 beta_18 + 1 delta_18 >= 0
 cut_19: + 1 alpha_6 + 1 beta_19 + 1 delta_19 - 1 alpha_11 >= 0
 cut_20: - 1 alpha_7 + 1 alpha_8 + 1 beta_20 + 1 delta_20 >= 0
 cut_21: + 1 alpha_8 - 1 alpha_11 + 1 beta_21 + 1 delta_21 >= 0
 cut_22: - 1 alpha_9 + 1 beta_22 + 1 delta_22 + 1 alpha_12 >= 0
 cut_23: - 1 alpha_3 + 1 alpha_12 + 1 beta_23 + 1 delta_23 >= 0
 cut_24: + 1 alpha_12 + 1 beta_24 + 1 delta_24 - 1 alpha_13 >= 0
 cut_25: - 1 alpha_4 + 1 alpha_12 + 1 beta_25 + 1 delta_25 >= 0
 cut_26: + 1 alpha_12 + 1 beta_26 + 1 delta_26 - 1 alpha_14 >= 0
 cut_27: + 1 alpha_9 - 1 alpha_10 + 1 beta_27 + 1 delta_27 >= 0
 cut_28: - 1 alpha_6 + 1 alpha_9 + 1 beta_28 + 1 delta_28 >= 0
 cut_29: + 1 alpha_9 + 1 beta_29 + 1 delta_29 - 1 alpha_15 >= 0
 cut_30: + 1 alpha_10 - 1 alpha_11 + 1 beta_30 + 1 delta_30 >= 0
 cut_31: - 1 alpha_6 + 1 alpha_10 + 1 beta_31 + 1 delta_31 >= 0
 cut_32: + 1 alpha_10 - 1 alpha_15 + 1 beta_32 + 1 delta_32 >= 0
 cut_33: - 1 alpha_8 + 1 alpha_10 + 1 beta_33 + 1 delta_33 >= 0
 cut_34: + 1 alpha_10 + 1 beta_34 + 1 delta_34 - 1 alpha_16 >= 0
 cut_35: + 1 alpha_13 - 1 alpha_14 + 1 beta_35 + 1 delta_35 >= 0
 cut_36: - 1 alpha_9 + 1 alpha_13 + 1 beta_36 + 1 delta_36 >= 0
 cut_37: + 1 alpha_14 - 1 alpha_15 + 1 beta_37 + 1 delta_37 >= 0
 cut_38: - 1 alpha_9 + 1 alpha_14 + 1 beta_38 + 1 delta_38 >= 0
 cut_39: - 1 alpha_10 + 1 alpha_14 + 1 beta_39 + 1 delta_39 >= 0
 cut_40: + 1 alpha_15 - 1 alpha_16 + 1 beta_40 + 1 delta_40 >= 0
 cut_41: - 1 alpha_11 + 1 alpha_15 + 1 beta_41 + 1 delta_41 >= 0
 cut_42: - 1 alpha_11 + 1 alpha_16 + 1 beta_42 + 1 delta_42 >= 0
 cut_43: + 1 alpha_source - 1 alpha_1 >= 0
 cut_44: + 1 alpha_source - 1 alpha_3 >= 0
 cut_45: + 1 alpha_source - 1 alpha_12 >= 0
 cut_46: + 1 alpha_source - 1 alpha_13 >= 0
 cut_47: - 1 alpha_sink + 1 alpha_7 >= 0
 cut_48: - 1 alpha_sink + 1 alpha_8 >= 0
 cut_49: - 1 alpha_sink + 1 alpha_11 >= 0
 cut_50: - 1 alpha_sink + 1 alpha_16 >= 0
 budget: + 106 delta_1 + 108 delta_2 + 136 delta_3 + 56 delta_4 + 63 delta_5 + 121 delta_6
 + 54 delta_7 + 98 delta_8 + 96 delta_9 + 90 delta_10 + 143 delta_11 + 61 delta_12
 + 82 delta_13 + 87 delta_14 + 63 delta_15 + 92 delta_16 + 94 delta_17 + 56 delta_18
 + 75 delta_19 + 87 delta_20 + 104 delta_21 + 120 delta_22 + 79 delta_23 + 134 delta_24
 + 144 delta_25 + 124 delta_26 + 74 delta_27 + 54 delta_28 + 108 delta_29 + 119 delta_30
 + 74 delta_31 + 58 delta_32 + 78 delta_33 + 64 delta_34 + 112 delta_35 + 89 delta_36
 + 80 delta_37 + 82 delta_38 + 147 delta_39 + 134 delta_40 + 133 delta_41 + 97 delta_42
 <= 300
Bounds
 alpha_source = 0
 alpha_sink = 1
 0 <= beta_1 <= 1
 0 <= delta_1 <= 1
 0 <= alpha_1 <= 1
 0 <= alpha_2 <= 1
 0 <= beta_2 <= 1
 0 <= delta_2 <= 1
 0 <= alpha_3 <= 1
 0 <= beta_3 <= 1
 0 <= delta_3 <= 1
 0 <= alpha_4 <= 1
 0 <= beta_4 <= 1
 0 <= delta_4 <= 1
 0 <= alpha_5 <= 1
 0 <= beta_5 <= 1
 0 <= delta_5 <= 1
 0 <= alpha_6 <= 1
 0 <= beta_6 <= 1
 0 <= delta_6 <= 1
 0 <= alpha_7 <= 1
 0 <= beta_7 <= 1
 0 <= delta_7 <= 1
 0 <= beta_8 <= 1
 0 <= delta_8 <= 1
 0 <= alpha_8 <= 1
 0 <= beta_9 <= 1
 0 <= delta_9 <= 1
 0 <= beta_10 <= 1
 0 <= delta_10 <= 1
 0 <= beta_11 <= 1
 0 <= delta_11 <= 1
 0 <= alpha_9 <= 1
 0 <= beta_12 <= 1
 0 <= delta_12 <= 1
 0 <= beta_13 <= 1
 0 <= delta_13 <= 1
 0 <= beta_14 <= 1
 0 <= delta_14 <= 1
 0 <= beta_15 <= 1
 0 <= delta_15 <= 1
 0 <= beta_16 <= 1
 0 <= delta_16 <= 1
 0 <= alpha_10 <= 1
 0 <= beta_17 <= 1
 0 <= delta_17 <= 1
 0 <= beta_18 <= 1
 0 <= delta_18 <= 1
 0 <= beta_19 <= 1
 0 <= delta_19 <= 1
 0 <= alpha_11 <= 1
 0 <= beta_20 <= 1
 0 <= delta_20 <= 1
 0 <= beta_21 <= 1
 0 <= delta_21 <= 1
 0 <= beta_22 <= 1
 0 <= delta_22 <= 1
 0 <= alpha_12 <= 1
 0 <= beta_23 <= 1
 0 <= delta_23 <= 1
 0 <= beta_24 <= 1
 0 <= delta_24 <= 1
 0 <= alpha_13 <= 1
 0 <= beta_25 <= 1
 0 <= delta_25 <= 1
 0 <= beta_26 <= 1
 0 <= delta_26 <= 1
 0 <= alpha_14 <= 1
 0 <= beta_27 <= 1
 0 <= delta_27 <= 1
 0 <= beta_28 <= 1
 0 <= delta_28 <= 1
 0 <= beta_29 <= 1
 0 <= delta_29 <= 1
 0 <= alpha_15 <= 1
 0 <= beta_30 <= 1
 0 <= delta_30 <= 1
 0 <= beta_31 <= 1
 0 <= delta_31 <= 1
 0 <= beta_32 <= 1
 0 <= delta_32 <= 1
 0 <= beta_33 <= 1
 0 <= delta_33 <= 1
 0 <= beta_34 <= 1
 0 <= delta_34 <= 1
 0 <= alpha_16 <= 1
 0 <= beta_35 <= 1
 0 <= delta_35 <= 1
 0 <= beta_36 <= 1
 0 <= delta_36 <= 1
 0 <= beta_37 <= 1
 0 <= delta_37 <= 1
 0 <= beta_38 <= 1
 0 <= delta_38 <= 1
 0 <= beta_39 <= 1
 0 <= delta_39 <= 1
 0 <= beta_40 <= 1
 0 <= delta_40 <= 1
 0 <= beta_41 <= 1
 0 <= delta_41 <= 1
 0 <= beta_42 <= 1
 0 <= delta_42 <= 1
Generals
 alpha_source alpha_sink beta_1 delta_1 alpha_1 alpha_2 beta_2 delta_2 alpha_3 beta_3
 delta_3 alpha_4 beta_4 delta_4 alpha_5 beta_5 delta_5 alpha_6 beta_6 delta_6 alpha_7
 beta_7 delta_7 beta_8 delta_8 alpha_8 beta_9 delta_9 beta_10 delta_10 beta_11 delta_11
 alpha_9 beta_12 delta_12 beta_13 delta_13 beta_14 delta_14 beta_15 delta_15 beta_16
 delta_16 alpha_10 beta_17 delta_17 beta_18 delta_18 beta_19 delta_19 alpha_11 beta_20
 delta_20 beta_21 delta_21 beta_22 delta_22 alpha_12 beta_23 delta_23 beta_24 delta_24
 alpha_13 beta_25 delta_25 beta_26 delta_26 alpha_14 beta_27 delta_27 beta_28 delta_28
 beta_29 delta_29 alpha_15 beta_30 delta_30 beta_31 delta_31 beta_32 delta_32 beta_33
 delta_33 beta_34 delta_34 alpha_16 beta_35 delta_35 beta_36 delta_36 beta_37 delta_37
 beta_38 delta_38 beta_39 delta_39 beta_40 delta_40 beta_41 delta_41 beta_42 delta_42
End
