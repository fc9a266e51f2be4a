/** Small workbooks as engineers lay them out: each is the cell to trace, and the sheet's contents. */
const column = (...values) => values.map((value) => [value]);

const VAULT = column(10, 8, 12, 8, 8, 8, 1, 0);
const ON_CELLS = "B1,B2,B3,B4,B5,B6,B7,B8";

const LIST = [
  ["Storm sewer, phase 2", null, null, null, null, null, null, null],
  ["MH Ref", "Dia (mm)", "Rim (m)", "Inv In (m)", "Inv Out (m)", "Wall", "Extension (mm)", "Remarks"],
  ["MH-1", 1200, 31.5, 28.4, 28.3, null, 150, "Existing"],
  ["MH-2", 1800, 32.1, 26.9, 26.8, "175 mm", null, null],
  ["MH-3", 1500, 30.9, 27.7, 27.75, 150, 0, "By others"],
];
const LIST_DEFAULTS = [
  ["units", "SI"],
  ["top", 200],
  ["bottom", 200],
  ["wall", 125],
  ["groundwater level", 30.2],
  ["soil", null],
];

const JOBS = {
  "a box on cells, with options in a range": [
    "G1",
    {
      B1: VAULT,
      D1: [
        ["extension", 12],
        ["infill", 0],
        ["slab", null],
        ["top openings", 24],
        ["wall openings", "2@36"],
        ["required FS", 1.2],
        [null, null],
      ],
      G1: `=FLOAT.BOX_FS(${ON_CELLS},D1:E7)`,
    },
  ],
  "typed text, expressions and a keyword, inside ROUND": [
    "G1",
    {
      B1: column(`10'-6"`, 8, 6, 8, 0.75, 8, 2, 3, "USACE", "high groundwater"),
      G1: '=ROUND(FLOAT.BOX_FS(B1,B2,B3+1,B4,B5*12,MAX(B4,B6),B7,B8,"method",B9,"required FS",B10),2)',
    },
  ],
  "a manhole by names, with a column of units": [
    "G1",
    {
      A1: [
        ["diameter", 1200, "mm"],
        ["rim", 104.5, "ft"],
        ["invert", 90.2, "ft"],
        ["groundwater level", 31.1, "m"],
        ["top", 8, "in"],
        ["wall", 5, null],
        ["bottom", 0.75, "ft"],
        ["backfilled", true, null],
        ["extension", 6, "in"],
      ],
      G1: '=FLOAT.CHECK_FS("round",A1:C9)',
    },
  ],
  "a row of a schedule by levels": ["M4", { A1: LIST, A8: LIST_DEFAULTS, J1: "=FLOAT.SCHEDULE(A1:H5,A8:B13)" }],
  "a row of a schedule behind an IF": [
    "J5",
    { A1: LIST, A8: LIST_DEFAULTS, J1: '=IF(COUNT(B9:B12)<4,"Fill in the defaults",FLOAT.SCHEDULE(A1:H5,A8:B13))' },
  ],
  "a row under two header rows, with a size and a material": [
    "K3",
    {
      A1: [
        ["Str #", "Type", "Size", "Depth", "Cover", "Material", "DTW", "Structure weight"],
        [null, null, null, "ft", null, null, "ft", "lb"],
        ["CB-1", "Catch basin", "4'x4'", 6.5, 1, "Precast", 2, null],
        ["MH-2", "Manhole", '48" dia', 12, 0, "HDPE", 4, 900],
      ],
      J1: '=FLOAT.SCHEDULE(A1:H4,"top",8,"wall",6,"bottom",8)',
    },
  ],
  "one element of a grid": [
    "F3",
    { A2: column(6, 12, 18), B1: [[0, 2, 4]], E1: '=FLOAT.ROUND_FS(60,A2:A4,8,6,8,0,B1:D1,"extension",A2:A4/2)' },
  ],
  "a pipe's verdict, inside IF": [
    "G1",
    {
      B1: column(58, 867, 1, 120, 1.25, "WM", 30),
      G1: '=IF(FLOAT.PIPE_NET(B1,B2,B3,B4,B5,"method",B6,"phi",B7)>=0,"Fine","Floats")',
    },
  ],
  "a station's working": [
    "D5",
    { B1: column(25.85, 153, 29.6, 25.6, 7.133, 70, 30), D1: "=FLOAT.STATION_STEPS(B1,B2,B3,B4,B5,B6,B7)" },
  ],
  "an uplift": [
    "G1",
    {
      B1: column(60, 40, 10, 10, 0.5),
      G1: '=FLOAT.USACE_UPLIFT(B1,B2,B3,"drain distance",B4,"drain efficiency",B5)',
    },
  ],
  "a lock with its uplift nested": [
    "G1",
    { B1: column(150000, 12000, 0, 60, 40, 10, 3000), G1: "=FLOAT.USACE_SF(B1,B2,B3,FLOAT.USACE_UPLIFT(B4,B5,B6),B7)" },
  ],
  "a sized extension": ["G1", { B1: VAULT, B9: 1.25, G1: `=FLOAT.BOX_SIZE("extension",B9,${ON_CELLS})` }],
  "a tank in SI": [
    "G1",
    {
      A1: [
        ["units", "SI"],
        ["outside diameter", 2400],
        ["outside length", 8],
        ["structure weight", 18],
        ["fill", 1.2],
        ["water depth", "grade"],
      ],
      G1: '=IFERROR(FLOAT.CHECK_FS("horizontal tank",A1:B6),"")',
    },
  ],
};

module.exports = { JOBS, LIST, LIST_DEFAULTS, VAULT, ON_CELLS, column };
