* The L1 problem of Fletcher (2014), section 7. Solve it with --soft.
NAME section7
ROWS
 N obj
 G r4
 G r5
 G r6
 G r7
 G r8
 G r9
COLUMNS
 x1 r5 1 r7 -2
 x1 r8 1 r9 -1
 x2 r4 -1 r5 2
 x2 r6 -1 r7 1
 x2 r8 2 r9 1
 x3 r4 -1 r5 -1
 x3 r6 -2 r7 -2
 x3 r9 -2
RHS
 b r4 4 r5 1
 b r6 4 r7 -2
 b r8 3 r9 -1
ENDATA
