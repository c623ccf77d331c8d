title: Preferred fits, loosest first
source: ISO 286-1:2010, figures 12 and 13; GOST 25347-82 for 1 to 500 mm. The uses are guidance.
verified: >-
  The GOST list was read from the standard. The ISO list rests on one secondary source, and
  H9/h8 in it is unconfirmed. The list only orders choices; no limit depends on it.
groups:
  - use: "Very loose. Rough linkages and parts that must go together despite dirt or paint."
    fits:
      H11/b11: [ISO]
      B11/h9: [ISO]
  - use: "Loose running. Pivots and latches where play does no harm."
    fits:
      H11/c11: [ISO]
  - use: "Coarse running. Covers, spacers and hinges that work in dust."
    fits:
      H11/d11: [GOST]
  - use: "Free running. Loose pulleys, and bearings that get hot or are poorly aligned."
    fits:
      H10/d9: [ISO]
      H9/d9: [GOST]
      H8/d9: [GOST]
      D10/h9: [ISO]
  - use: "Easy running. Fast or heavily loaded plain bearings, shafts on several supports."
    fits:
      H9/e8: [ISO]
      H8/e8: [ISO, GOST]
      H7/e8: [GOST]
      E9/h8: [ISO, GOST]
      E9/h9: [ISO]
  - use: "Close running. Plain bearings at moderate speed, idler gears."
    fits:
      H8/f7: [ISO]
      H7/f7: [GOST]
      F8/h6: [GOST]
      F8/h7: [ISO]
      F8/h9: [ISO]
  - use: "Sliding. Accurate guides and sliding gears; moves freely with little play."
    fits:
      H7/g6: [ISO, GOST]
      G7/h6: [ISO]
  - use: "Close location. Change gears and bearing cups that go on by hand."
    fits:
      H7/h6: [ISO, GOST]
  - use: "Location. Lightly loaded pulleys, couplings and spigots that come apart often."
    fits:
      H8/h7: [ISO, GOST]
      H8/h8: [GOST]
      H8/h9: [ISO]
      H9/h8: [ISO]
      H9/h9: [ISO]
  - use: "Coarse location. Spacers, covers and parts that are then welded or bolted."
    fits:
      H10/h9: [ISO]
      H11/h11: [GOST]
  - use: "Push fit. Centres well and comes off with light taps: hand wheels, small pulleys."
    fits:
      H7/js6: [ISO, GOST]
      JS7/h6: [ISO, GOST]
  - use: "Tap fit. The usual centring of keyed gears, pulleys and couplings."
    fits:
      H7/k6: [ISO, GOST]
      K7/h6: [ISO, GOST]
  - use: "Tight location. Needs a press: heavily loaded keyed gears, bushes."
    fits:
      H7/n6: [ISO, GOST]
      N7/h6: [ISO, GOST]
  - use: "Light press. Rigid location of thin or light-alloy parts; torque needs a key."
    fits:
      H7/p6: [ISO, GOST]
      P7/h6: [ISO, GOST]
  - use: "Medium press. Bushes in housings, hubs under moderate load."
    fits:
      H7/r6: [ISO, GOST]
      R7/h6: [ISO]
  - use: "Firm press or shrink. Permanent joints such as gear rims; check the hub's strength."
    fits:
      H7/s6: [ISO, GOST]
      S7/h6: [ISO]
