title: General tolerances (plus or minus) for angles, by the length of the shorter leg
source: ISO 2768-1:1989, table 3
verified: Two public transcriptions agree.
unit: minutes of arc
columns:
    [over_mm, up_to_mm,  f,  m,  c,   v]
rows:
  - [      0,       10, 60, 60, 90, 180]
  - [     10,       50, 30, 30, 60, 120]
  - [     50,      120, 20, 20, 30,  60]
  - [    120,      400, 10, 10, 15,  30]
  - [    400,        ~,  5,  5, 10,  20]
