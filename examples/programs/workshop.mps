* A week's most profitable output of a furniture workshop.
NAME          WORKSHOP
OBJSENSE
    MAX
ROWS
 N  profit
 L  timber
 L  labour
 G  sets
COLUMNS
    tables    profit    70             timber    7
    tables    labour    4              sets      -2
    chairs    profit    25             timber    2
    chairs    labour    3              sets      1
    shelves   profit    30             timber    4
    shelves   labour    1
RHS
    RHS       timber    200            labour    160
BOUNDS
 UP BND       shelves   12
ENDATA
