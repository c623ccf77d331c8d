title: General tolerances (plus or minus) for linear sizes
source: ISO 2768-1:1989, table 1
verified: Three public transcriptions agree.
unit: µm
columns:
    [over_mm, up_to_mm,   f,    m,    c,    v]
rows:
  - [    0.5,        3,  50,  100,  200,    ~]
  - [      3,        6,  50,  100,  300,  500]
  - [      6,       30, 100,  200,  500, 1000]
  - [     30,      120, 150,  300,  800, 1500]
  - [    120,      400, 200,  500, 1200, 2500]
  - [    400,     1000, 300,  800, 2000, 4000]
  - [   1000,     2000, 500, 1200, 3000, 6000]
  - [   2000,     4000,   ~, 2000, 4000, 8000]
