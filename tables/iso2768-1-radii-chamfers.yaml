title: General tolerances (plus or minus) for outside radii and chamfer heights
source: ISO 2768-1:1989, table 2
verified: Three public transcriptions agree up to 30 mm, two above.
unit: µm
columns:
    [over_mm, up_to_mm,    f,    m,    c,    v]
rows:
  - [    0.5,        3,  200,  200,  400,  400]
  - [      3,        6,  500,  500, 1000, 1000]
  - [      6,        ~, 1000, 1000, 2000, 2000]
