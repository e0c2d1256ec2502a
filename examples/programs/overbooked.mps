* The workshop of workshop.mps has taken more orders than its timber allows.
NAME          OVERBOOKED
OBJSENSE
    MAX
ROWS
 N  profit
 L  timber
 L  labour
 G  orders
COLUMNS
    tables    profit    70             timber    7
    tables    labour    4              orders    1
    chairs    profit    25             timber    2
    chairs    labour    3
RHS
    RHS       timber    200            labour    160
    RHS       orders    30
ENDATA
