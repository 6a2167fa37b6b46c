NAME evasion FREE
ROWS
 N objective
 L budget
 G link1_1
 G link1_2
 G link1_3
 G sensor1_3
 G link1_4
 G sensor1_4
 G link1_5
 G link1_9
 G sensor1_9
 G link1_10
 G sensor1_10
 G link1_11
 G link1_12
 G sensor1_12
 G link1_13
 G link1_16
 G sensor1_16
 G link1_17
 G link1_18
 G link1_20
 G link1_22
 G link1_24
 G link2_3
 G sensor2_3
 G link2_4
 G sensor2_4
 G link2_5
 G link2_6
 G link2_7
 G link2_8
 G link2_9
 G sensor2_9
 G link2_10
 G sensor2_10
 G link2_11
 G link2_12
 G link2_13
 G link2_16
 G sensor2_16
 G link2_17
 G link2_18
 G link2_20
 G link2_22
 G link2_24
 G link3_3
 G sensor3_3
 G link3_4
 G link3_5
 G link3_9
 G sensor3_9
 G link3_10
 G sensor3_10
 G link3_11
 G sensor3_11
 G link3_12
 G link3_13
 G sensor3_13
 G link3_14
 G link3_15
 G link3_16
 G sensor3_16
 G link3_17
 G link3_18
 G link3_20
 G link3_22
 G link3_24
COLUMNS
 MARKER 'MARKER' 'INTORG'
 x_arc1 budget 1
 x_arc1 link1_1 0.47
 x_arc2 budget 1
 x_arc2 link1_2 0.43000000000000005
 x_arc3 budget 1
 x_arc3 link1_3 0.2617999999999999
 x_arc3 sensor1_3 0.10200000000000001
 x_arc3 link2_3 0.24479999999999996
 x_arc3 sensor2_3 0.10540000000000001
 x_arc3 link3_3 0.18615
 x_arc3 sensor3_3 0.011899999999999996
 x_arc4 budget 1
 x_arc4 link1_4 0.4697
 x_arc4 sensor1_4 0.18300000000000002
 x_arc4 link2_4 0.43920000000000003
 x_arc4 sensor2_4 0.18910000000000002
 x_arc4 link3_4 0.33362500000000006
 x_arc5 budget 1
 x_arc5 link1_5 0.26060000000000005
 x_arc5 link2_5 0.22160000000000002
 x_arc5 link3_5 0.07705000000000006
 x_arc6 budget 1
 x_arc6 link2_6 0.5800000000000001
 x_arc7 budget 1
 x_arc7 link2_7 0.5900000000000001
 x_arc8 budget 1
 x_arc8 link2_8 0.4099999999999999
 x_arc9 budget 1
 x_arc9 link1_9 0.5775
 x_arc9 sensor1_9 0.255
 x_arc9 link2_9 0.69
 x_arc9 sensor2_9 0.255
 x_arc9 link3_9 0.5475
 x_arc9 sensor3_9 0.26249999999999996
 x_arc10 budget 1
 x_arc10 link1_10 0.4851
 x_arc10 sensor1_10 0.21419999999999997
 x_arc10 link2_10 0.5796
 x_arc10 sensor2_10 0.21419999999999997
 x_arc10 link3_10 0.45990000000000003
 x_arc10 sensor3_10 0.22049999999999995
 x_arc11 budget 1
 x_arc11 link1_11 0.5961
 x_arc11 link2_11 0.7316
 x_arc11 link3_11 0.6350999999999999
 x_arc11 sensor3_11 0.3044999999999999
 x_arc12 budget 1
 x_arc12 link1_12 0.5389999999999999
 x_arc12 sensor1_12 0.23799999999999996
 x_arc12 link2_12 0.48960000000000004
 x_arc12 link3_12 0.35239999999999994
 x_arc13 budget 1
 x_arc13 link1_13 0.27749999999999997
 x_arc13 link2_13 0.38
 x_arc13 link3_13 0.47450000000000003
 x_arc13 sensor3_13 0.22749999999999995
 x_arc14 budget 1
 x_arc14 link3_14 0.43999999999999995
 x_arc15 budget 1
 x_arc15 link3_15 0.38000000000000006
 x_arc16 budget 1
 x_arc16 link1_16 0.264264
 x_arc16 sensor1_16 0.023868000000000004
 x_arc16 link2_16 0.3549
 x_arc16 sensor2_16 0.12479999999999998
 x_arc16 link3_16 0.28469999999999995
 x_arc16 sensor3_16 0.11310000000000002
 x_arc17 budget 1
 x_arc17 link1_17 0.39952000000000004
 x_arc17 link2_17 0.5622000000000001
 x_arc17 link3_17 0.43400000000000005
 x_arc18 budget 1
 x_arc18 link1_18 0.13432000000000005
 x_arc18 link2_18 0.29700000000000015
 x_arc18 link3_18 0.1610000000000001
 MARKER 'MARKER' 'INTEND'
 c1_1 link1_1 -0.77
 c1_1 link1_2 -0.77
 c1_2 link1_1 1
 c1_2 link1_3 -0.74
 c1_2 sensor1_3 -0.4
 c1_2 link1_4 -0.75
 c1_2 sensor1_4 -0.14000000000000004
 c1_2 link1_5 -0.78
 c1_2 link1_13 1
 c1_3 link1_2 1
 c1_3 link1_5 1
 c1_3 link1_9 -0.97
 c1_3 sensor1_9 -0.21999999999999995
 c1_3 link1_10 -0.86
 c1_3 sensor1_10 -0.23
 c1_3 link1_11 -0.9299999999999999
 c1_3 link1_12 -0.88
 c1_3 sensor1_12 -0.18000000000000005
 c1_3 link1_13 -0.75
 c1_3 link1_18 1
 c1_4 objective 6
 c1_4 link1_3 1
 c1_4 sensor1_3 1
 c1_4 link1_11 1
 c1_4 link1_20 -1
 c1_5 objective 8
 c1_5 link1_4 1
 c1_5 sensor1_4 1
 c1_5 link1_9 1
 c1_5 sensor1_9 1
 c1_5 link1_17 1
 c1_5 link1_22 -1
 c1_7 link1_12 1
 c1_7 sensor1_12 1
 c1_7 link1_16 -0.73
 c1_7 sensor1_16 -0.33999999999999997
 c1_7 link1_17 -0.7000000000000001
 c1_7 link1_18 -0.7000000000000001
 c1_8 objective 34
 c1_8 link1_10 1
 c1_8 sensor1_10 1
 c1_8 link1_16 1
 c1_8 sensor1_16 1
 c1_8 link1_24 -1
 c1_11 link1_20 1
 c1_11 link1_22 1
 c1_11 link1_24 1
 c2_2 link2_3 -0.74
 c2_2 sensor2_3 -0.4
 c2_2 link2_4 -0.75
 c2_2 sensor2_4 -0.14000000000000004
 c2_2 link2_5 -0.78
 c2_2 link2_8 1
 c2_2 link2_13 1
 c2_3 link2_5 1
 c2_3 link2_6 1
 c2_3 link2_9 -0.97
 c2_3 sensor2_9 -0.21999999999999995
 c2_3 link2_10 -0.86
 c2_3 sensor2_10 -0.23
 c2_3 link2_11 -0.9299999999999999
 c2_3 link2_12 -0.88
 c2_3 link2_13 -0.75
 c2_3 link2_18 1
 c2_4 objective 3
 c2_4 link2_3 1
 c2_4 sensor2_3 1
 c2_4 link2_11 1
 c2_4 link2_20 -1
 c2_5 objective 46
 c2_5 link2_4 1
 c2_5 sensor2_4 1
 c2_5 link2_9 1
 c2_5 sensor2_9 1
 c2_5 link2_17 1
 c2_5 link2_22 -1
 c2_6 link2_6 -0.92
 c2_6 link2_7 -0.91
 c2_6 link2_8 -0.72
 c2_7 link2_7 1
 c2_7 link2_12 1
 c2_7 link2_16 -0.73
 c2_7 sensor2_16 -0.33999999999999997
 c2_7 link2_17 -0.7000000000000001
 c2_7 link2_18 -0.7000000000000001
 c2_8 objective 3
 c2_8 link2_10 1
 c2_8 sensor2_10 1
 c2_8 link2_16 1
 c2_8 sensor2_16 1
 c2_8 link2_24 -1
 c2_11 link2_20 1
 c2_11 link2_22 1
 c2_11 link2_24 1
 c3_2 link3_3 -0.74
 c3_2 sensor3_3 -0.4
 c3_2 link3_4 -0.75
 c3_2 link3_5 -0.78
 c3_2 link3_13 1
 c3_2 sensor3_13 1
 c3_3 link3_5 1
 c3_3 link3_9 -0.97
 c3_3 sensor3_9 -0.21999999999999995
 c3_3 link3_10 -0.86
 c3_3 sensor3_10 -0.23
 c3_3 link3_11 -0.9299999999999999
 c3_3 sensor3_11 -0.06000000000000005
 c3_3 link3_12 -0.88
 c3_3 link3_13 -0.75
 c3_3 sensor3_13 -0.09999999999999998
 c3_3 link3_15 1
 c3_3 link3_18 1
 c3_4 objective 38
 c3_4 link3_3 1
 c3_4 sensor3_3 1
 c3_4 link3_11 1
 c3_4 sensor3_11 1
 c3_4 link3_20 -1
 c3_5 objective 15
 c3_5 link3_4 1
 c3_5 link3_9 1
 c3_5 sensor3_9 1
 c3_5 link3_17 1
 c3_5 link3_22 -1
 c3_7 link3_12 1
 c3_7 link3_14 1
 c3_7 link3_16 -0.73
 c3_7 sensor3_16 -0.33999999999999997
 c3_7 link3_17 -0.7000000000000001
 c3_7 link3_18 -0.7000000000000001
 c3_8 objective 37
 c3_8 link3_10 1
 c3_8 sensor3_10 1
 c3_8 link3_16 1
 c3_8 sensor3_16 1
 c3_8 link3_24 -1
 c3_9 link3_14 -0.73
 c3_9 link3_15 -0.73
 c3_11 link3_20 1
 c3_11 link3_22 1
 c3_11 link3_24 1
RHS
 RHS budget 4
 RHS sensor1_3 0.10200000000000001
 RHS sensor1_4 0.18300000000000002
 RHS sensor1_9 0.255
 RHS sensor1_10 0.21419999999999997
 RHS sensor1_12 0.23799999999999996
 RHS sensor1_16 0.023868000000000004
 RHS sensor2_3 0.10540000000000001
 RHS sensor2_4 0.18910000000000002
 RHS sensor2_9 0.255
 RHS sensor2_10 0.21419999999999997
 RHS sensor2_16 0.12479999999999998
 RHS sensor3_3 0.011899999999999996
 RHS sensor3_9 0.26249999999999996
 RHS sensor3_10 0.22049999999999995
 RHS sensor3_11 0.3044999999999999
 RHS sensor3_13 0.22749999999999995
 RHS sensor3_16 0.11310000000000002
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
 UP BOUND x_arc13 1
 UP BOUND x_arc14 1
 UP BOUND x_arc15 1
 UP BOUND x_arc16 1
 UP BOUND x_arc17 1
 UP BOUND x_arc18 1
 FX BOUND c1_1 1
 LO BOUND c1_2 0.30000000000000004
 UP BOUND c1_2 0.77
 LO BOUND c1_3 0.33999999999999997
 UP BOUND c1_3 0.77
 LO BOUND c1_4 0.12000000000000001
 UP BOUND c1_4 0.7161
 LO BOUND c1_5 0.07479999999999996
 UP BOUND c1_5 0.7469
 LO BOUND c1_7 0.061200000000000004
 UP BOUND c1_7 0.6776
 LO BOUND c1_8 0.07820000000000002
 UP BOUND c1_8 0.6622
 LO BOUND c1_11 0.12000000000000001
 UP BOUND c1_11 0.7469
 LO BOUND c2_2 0.31000000000000005
 UP BOUND c2_2 0.72
 LO BOUND c2_3 0.33999999999999997
 UP BOUND c2_3 0.92
 LO BOUND c2_4 0.12400000000000005
 UP BOUND c2_4 0.8556
 LO BOUND c2_5 0.07479999999999996
 UP BOUND c2_5 0.8924
 FX BOUND c2_6 1
 LO BOUND c2_7 0.31999999999999995
 UP BOUND c2_7 0.91
 LO BOUND c2_8 0.10879999999999997
 UP BOUND c2_8 0.7912
 LO BOUND c2_11 0.12400000000000005
 UP BOUND c2_11 0.8924
 LO BOUND c3_2 0.03499999999999999
 UP BOUND c3_2 0.5475
 LO BOUND c3_3 0.3499999999999999
 UP BOUND c3_3 0.73
 LO BOUND c3_4 0.021000000000000015
 UP BOUND c3_4 0.6789
 LO BOUND c3_5 0.07699999999999997
 UP BOUND c3_5 0.7081
 LO BOUND c3_7 0.29000000000000004
 UP BOUND c3_7 0.73
 LO BOUND c3_8 0.0986
 UP BOUND c3_8 0.6278
 FX BOUND c3_9 1
 LO BOUND c3_11 0.0986
 UP BOUND c3_11 0.7081
ENDATA
