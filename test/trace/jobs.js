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

const MANHOLE = [
  ["diameter", 48],
  ["rim", 104.5],
  ["invert", 92],
  ["top", 8],
  ["wall", 5],
  ["bottom", 8],
  ["water depth", 4],
  ["extra weight", 400],
  ["extension", 6],
];
const LOAD_CASES = [
  ["Load case", "backfilled", "water depth", "required FS", "leave out"],
  ["Before backfill", false, 6, 1.1, "top, extra weight"],
  ["Service", null, null, 1.5, null],
  ["Flood", null, -1, 1.1, null],
];
const UNDER_CASES = '"round",A1:B9,"load cases",D1:H4';

/** A list with standard details by size and depth, borings, and a flood level of each row's own. */
const NETWORK = {
  A1: [
    ["ID", "Diameter", "Rim", "Invert", "Boring", "Flood El."],
    ["MH-1", 48, 104.5, 100.5, "B-1", 103],
    ["MH-2", 48, 103, 91, "B-2", 102.5],
    ["MH-3", 96, 102, 84, "B-2", 102],
  ],
  A7: [
    ["Diameter", "Max depth", "Wall", "Top", "Bottom"],
    [48, 5, 4, 6, 6],
    [48, null, 5, 8, 8],
    [96, null, 8, 10, 10],
  ],
  A12: [
    ["Boring", "Ground level", "Depth to water"],
    ["B-1", 105, 6],
    ["B-2", 104, 5.5],
  ],
  A16: [
    ["Load case", "groundwater level", "required FS"],
    ["Service", null, 1.25],
    ["Flood", "[Flood El.]", 1.1],
  ],
};
const OF_NETWORK = 'A1:F4,"lookup",A7:E10,"lookup",A12:C14,"load cases",A16:C18,"fill",0';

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
  "a manhole under load cases": ["J1", { A1: MANHOLE, D1: LOAD_CASES, J1: `=FLOAT.CHECK_FS(${UNDER_CASES})` }],
  "the header of its table of cases": ["J1", { A1: MANHOLE, D1: LOAD_CASES, J1: `=FLOAT.CHECK_CASES(${UNDER_CASES})` }],
  "a bottom sized for its load cases": [
    "J1",
    {
      A1: MANHOLE,
      D1: LOAD_CASES.with(2, ["Service", null, null, 2, null]),
      J1: `=FLOAT.CHECK_SIZE("bottom",${UNDER_CASES})`,
    },
  ],
  "a row with look-ups and load cases": ["K3", { ...NETWORK, H1: `=FLOAT.SCHEDULE(${OF_NETWORK})` }],
  "a step of such a row": ["H4", { ...NETWORK, H1: `=FLOAT.SCHEDULE_VALUE("uplift",${OF_NETWORK})` }],
  "a row that is sized": ["H4", { ...NETWORK, H1: `=FLOAT.SCHEDULE_SIZE("extension",${OF_NETWORK})` }],
};

module.exports = {
  JOBS,
  NETWORK,
  OF_NETWORK,
  MANHOLE,
  LOAD_CASES,
  UNDER_CASES,
  LIST,
  LIST_DEFAULTS,
  VAULT,
  ON_CELLS,
  column,
};
