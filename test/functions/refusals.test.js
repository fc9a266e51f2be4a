const fc = require("fast-check");
const { literalCall } = require("../../scripts/literal-call");
const { DEFINITIONS } = require("../../src/functions/catalog");
const { column, evaluate, isError, shown, spill } = require("../support/bundle");
const { holds } = require("../support/designs");

const VAULT = "10,8,12,8,8,8,1,0";

test.each([
  ["BOX_FS(10,8,,8,8,8,1,0)", "#VALUE! height is blank, but must be a number in ft."],
  ["BOX_FS(10,8,12,8,TRUE,8,1,0)", "#VALUE! wall is TRUE, but must be a number in inches."],
  ["BOX_FS(0,8,12,8,8,8,1,0)", "#VALUE! length is 0 ft, but must be from 0.01 ft to 2000 ft."],
  ["BOX_FS(10,8,12,8,0.67,8,1,0)", "#VALUE! wall is 0.67 in, but must be from 1 in to 120 in."],
  ['BOX_FS(3,2,3,200,0.2,200,1,0,"units","SI")', "#VALUE! wall is 0.2 mm, but must be from 25.4 mm to 3048 mm."],
  ['BOX_FS(3000,2,3,200,200,200,1,0,"units","SI")', /length is 3000 m/],
  ['BOX_FS(3,2,3,200,200,200,1,0,"soil",120,"units","SI")', /soil is 120 kN\/m³/],
  ["BOX_FS(3,2.4,3.6,200,200,200,0.3,0)", /top is 200 in/],
  [`BOX_FS(${VAULT},"anchors (tons)",2)`, /unknown unit/],
  [`BOX_FS(${VAULT},"required FS","Normal")`, /such as "normal operation"/],
  ['USACE_UPLIFT(50,30,10,"drain distance",5,"drain efficiency (%)",0.5)', /ambiguous/],
  ["BOX_FS(10,8,12,-8,8,8,1,0)", /top is -8 in, but must be 0, or from/],
  ["BOX_FS(10,8,12,0,8,8,1,0)", /fill is 1 ft.*open top/],
  ["BOX_FS(10,8,12,8,8,8,-14,0)", /wholly above grade/],
  ["ROUND_FS(4,12,8,5,8,1,0)", /diameter is 4 in/],
  [`BOX_FS(${VAULT},"infill",8,"contents",5)`, /infill \(8 ft\) and contents \(5 ft\)/],
  [`BOX_FS(${VAULT},"top openings",120)`, /top openings has one 120 in across/],
  [`BOX_FS(${VAULT},"wall openings","9@100")`, /wall openings come to/],
  ['BOX_FS(10,8,12,0,8,8,0,0,"top openings",24)', /need a top slab/],
  [`BOX_FS(${VAULT},"soil",61)`, /soil is 61 pcf.*heavier than the water/],
  [`BOX_FS(${VAULT},"soil",19)`, /soil is 19 pcf, but must be from 60 pcf to 170 pcf/],
  [`BOX_FS(${VAULT},"moist soil",0)`, /moist soil is 0 pcf/],
  [`BOX_FS(${VAULT},"concrete",24)`, /concrete is 24 pcf/],
  [`BOX_FS(${VAULT},"water",9.81)`, /water is 9.81 pcf/],
  [`BOX_FS(${VAULT},"extra weight",-1)`, /extra weight is -1 lb/],
  [`BOX_FS(${VAULT},"wedge angle",46)`, /wedge angle is 46°/],
  [`BOX_FS(${VAULT},"wedge angle",10,"method","USACE")`, /neglects friction/],
  [`BOX_FS(${VAULT},"required FS",0.9)`, /required FS is 0.9/],
  [`BOX_FS(${VAULT},"method","ACPA")`, /must be "NPCA", "USACE" or "total"/],
  [`BOX_FS(${VAULT},"units","cgs")`, /units is "cgs"/],
  [`BOX_FS(${VAULT},"extention",6)`, /the nearest is "extension"/],
  [`BOX_FS(${VAULT},"slab",6,"Slabs",8)`, /"slab" is given twice/],
  [`BOX_FS(${VAULT},"extension")`, /has no value/],
  [`BOX_FS(${VAULT},6,"extension")`, /name is 6/],
  [`BOX_FS(${VAULT},{"soil",120,1})`, /two columns/],
  [`BOX_FS(${VAULT},"extension (pcf)",6)`, /wrong kind/],
  [`BOX_VALUE("uplfit",${VAULT})`, /such as "uplift"/],
  [`BOX_STEPS(${VAULT},"slab",{6;8})`, /slab is a range.*single value/],
  [`BOX_SIZE("slab",1.1,${VAULT},"required FS",1.5)`, /given twice/],
  [`BOX_SIZE("infill",3,${VAULT})`, /^#N\/A No size of infill reaches FS 3: 12 ft/],
  ["BOX_FS({10;11},{8;9;10},12,8,8,8,1,0)", /width has 3 rows and length has 2/],
  ["PIPE_NET(4.83,867,1,120,1.25)", /weight is 867 lb\/ft.*solid steel/],
  ["PIPE_NET(58,867,-1,120,1.25)", /cover is -1 ft/],
  ['PIPE_NET(58,867,1,120,1.25,"method","WM")', /phi is missing/],
  ['PIPE_NET(71,1000,1,120,1.25,"rise",49)', /area is missing/],
  ['PIPE_NET(71,1000,1,120,1.25,"rise",49,"area",30)', /area is 30 ft²/],
  ['PIPE_BF(58,867,"water depth",2)', /not an option here/],
  ["WM_RS(58,1,120,10)", /phi is 10°, but must be from 15° to 50°/],
  ["BOWLES_SHEAR(29.6,7,70,50)", /phi is 50°, but must be from 20° to 48°/],
  ["BOWLES_SHEAR(29.6,7,130,30)", /buoyant soil is 130 pcf/],
  ["STATION_FS(25,153,24,25.6,7,70,30)", /base is 24 in, but must be at least the barrel's 25.6 in/],
  ['USACE_SF("468.7 kips",123,0,365.9,38.7)', /ambiguous beside structure/],
  ["USACE_SF(1E12,0,0,1E-310,0)", /too extreme/],
  ['USACE_UPLIFT(50,30,10,"drain efficiency",0.5)', /drain distance is missing/],
  ['USACE_UPLIFT(50,30,10,"drain distance",60,"drain efficiency",0.5)', /within the length/],
  ['USACE_UPLIFT(50,30,10,"load",1E5)', /load position is missing/],
  ['USACE_UPLIFT(50,30,10,"load",9E4,"load position",40)', /^#N\/A The base cannot stay in contact/],
  ['REQUIRED_FS("earthquake")', /^#N\/A criterion is "earthquake"/],
  ['PIPE_AREA("elliptical",38,62)', /^#N\/A .*the nearest is 38 in by 60 in/],
  ['STATION_DATA("WH101-93","weight")', /^#N\/A model is "WH101-93"/],
  ['STATION_DATA(14,"weight")', /^#N\/A .*4.5 ft to 12.7 ft/],
  ['TABLE("steel")', /^#N\/A name is "steel"/],
])("%s", (formula, message) => expect(shown(evaluate(`=FLOAT.${formula}`)[0][0])).toMatch(message));

test("a limit met exactly in SI is accepted", () => {
  expect(
    evaluate('=FLOAT.BOX_FS(3,2,3,25.4,25.4,25.4,1,0,"units","SI","infill",1.1,"contents",1.9)')[0][0]
  ).toBeGreaterThan(0);
});

test("too many results are refused before any cell is read", () => {
  const untouchable = (length) =>
    new Proxy(
      Array.from({ length }, () => [1]),
      { get: (rows, key) => (Number(key) > 0 ? expect(key).toBe("unread") : rows[key]) }
    );
  expect(shown(spill("BOX_FS", untouchable(200_001), 8, 12, 8, 8, 8, 1, 0)[0][0])).toMatch(
    /200,001 results.*at most 200,000/
  );
  expect(shown(spill("BOX_FS", untouchable(1000), [new Array(201).fill(8)], 12, 8, 8, 8, 1, 0)[0][0])).toMatch(
    /201,000 results/
  );
  expect(shown(spill("BOX_SIZE", "slab", 1.1, untouchable(20_001), 8, 12, 8, 8, 8, 1, 0)[0][0])).toMatch(
    /at most 20,000/
  );
  expect(shown(spill("SCHEDULE", untouchable(200_001))[0][0])).toMatch(/200,001 rows/);
});

test("a text of over 1,000 characters is refused", () => {
  expect(
    spill("BOX_FS", column("10".padEnd(1000), "10".padEnd(1001)), 8, 12, 8, 8, 8, 1, 0)
      .flat()
      .map(shown)
  ).toEqual([expect.any(Number), "#VALUE! length is a text of 1001 characters, but must have at most 1,000."]);
});

test("text beyond what a call can read in time is refused, in its own place", () => {
  const lists = Array.from({ length: 1100 }, (_, row) => [`${12 + row / 100}`.padEnd(1000)]);
  const results = spill("BOX_FS", 10, 8, 12, 8, 8, 8, 1, 0, "wall openings", lists).flat().map(shown);
  expect([results[999], results[1000]]).toEqual([expect.any(Number), expect.stringMatching(/split the range/)]);
  expect(shown(spill("BOX_FS", 10, 8, 12, 8, 8, 8, 1, 0, "wall openings", "4;".repeat(51))[0][0])).toMatch(
    /more than 50 sizes/
  );
});

test("one call's excess of text does not count against the next", () => {
  const junk = Array.from({ length: 5100 }, (_, row) => `${row}`.padEnd(1000, "x"));
  const sizes = [10, 8, 12, 8, 8, 8, 1, 0];
  const header = ["units", "length", "width", "height", "wall", "top", "bottom", "fill", "water depth"];
  const schedule = (units) => spill("SCHEDULE", [header, ...units.map((text) => [text, ...sizes])]);
  const inUnits = (units) => spill("BOX_FS", ...sizes, "units", units);
  const [[factor]] = spill("BOX_FS", ...sizes);

  expect(shown(inUnits(junk.map((text) => [text])).at(-1)[0])).toMatch(/split the range/);
  expect(schedule(junk).at(-1).map(shown).join()).toMatch(/split the range/);
  expect([inUnits("English")[0][0], schedule(["Imperial"])[1][1]].map(shown)).toEqual([factor, factor]);
});

const extreme = fc.oneof(
  fc.double(),
  fc.constantFrom(0, -0, 1, 12, 45, 48, 62.4, 170, 600, 2000, 1e12, 1e-300, 5e-324, 0.01, null, "", true)
);

test.each([...DEFINITIONS.values()].map((definition) => [definition.id, definition]))(
  "%s never gives NaN, Infinity or null",
  (id, { example, fixed, options = [] }) => {
    const { args } = literalCall(`=FLOAT.${id}(${example})`);
    const change = fc.tuple(fc.nat(fixed.length + options.length - 1), extreme);
    holds(
      fc.array(change, { maxLength: 4 }),
      (changes) => {
        const cells = [...args];
        for (const [at, value] of changes) {
          if (at < fixed.length) cells[at] = value;
          else cells.push(options[at - fixed.length].name, value);
        }
        const result = spill(id, ...cells);
        for (const row of result) expect(row).toHaveLength(result[0].length);
        const strays = result
          .flat()
          .filter(
            (cell) =>
              !(
                Number.isFinite(cell) ||
                typeof cell === "boolean" ||
                ((isError(cell) || typeof cell === "string") && !/\bNaN|Infinity|undefined/.test(shown(cell)))
              )
          );
        expect(strays).toEqual([]);
      },
      400
    );
  }
);
