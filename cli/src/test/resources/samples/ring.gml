graph [
  directed 1
  node [ id 0 label "s" ]
  node [ id 1 label "a" ]
  node [ id 2 label "t" ]
  edge [ source 0 target 1 capacity 4 ]
  edge [ source 1 target 2 capacity 2.5 ]
  edge [ source 0 target 2 capacity 3 ]
]
