title: Δ, added to the upper deviation of holes K to N up to IT8 and P to ZC up to IT7
source: ISO 286-1:2010, table 3
verified: Three public transcriptions agree; over 3 mm each cell equals IT(n) - IT(n-1).
unit: µm
columns:
    [over_mm, up_to_mm, IT3, IT4, IT5, IT6, IT7, IT8]
rows:
  - [      0,        3,   0,   0,   0,   0,   0,   0]
  - [      3,        6,   1, 1.5,   1,   3,   4,   6]
  - [      6,       10,   1, 1.5,   2,   3,   6,   7]
  - [     10,       18,   1,   2,   3,   3,   7,   9]
  - [     18,       30, 1.5,   2,   3,   4,   8,  12]
  - [     30,       50, 1.5,   3,   4,   5,   9,  14]
  - [     50,       80,   2,   3,   5,   6,  11,  16]
  - [     80,      120,   2,   4,   5,   7,  13,  19]
  - [    120,      180,   3,   4,   6,   7,  15,  23]
  - [    180,      250,   3,   4,   6,   9,  17,  26]
  - [    250,      315,   4,   4,   7,   9,  20,  29]
  - [    315,      400,   4,   5,   7,  11,  21,  32]
  - [    400,      500,   5,   5,   7,  13,  23,  34]
