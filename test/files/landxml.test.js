const { itemsIn, tableIn } = require("../support/files");
const { element, FEET, METRES, struct, round, pipe, bore, network, landXml, STORM } = require("../support/networks");

const manhole = (name, shape, inverts, more) => struct({ name, elevRim: 10, elevSump: 6, ...more }, shape, inverts);
const one = async (units, shape, more) =>
  (await itemsIn(landXml(units, network("N", [manhole("A", shape, {}, more)])))).A;
const line = (units, ...parts) =>
  landXml(
    units,
    network(
      "N",
      [manhole("A", round(48), { P: 7 }), manhole("B", round(48), { P: 6.5 })],
      [pipe("P", "A", "B", ...parts)]
    )
  );

test("gives a row for each structure, and for each pipe end that meets a rim", async () => {
  const concrete = { Type: "pipe", "Inside diameter (in)": 18, "Pipe wall (in)": 2.5, Material: "Concrete" };
  expect(await itemsIn(STORM)).toEqual({
    "MH-1": {
      Type: "round",
      "Rim (ft)": 104.5,
      "Floor level (ft)": 90.2,
      "Inside diameter (in)": 48,
      "Wall (in)": 5,
      "Wall openings (in)": "1@23",
    },
    "=1+1": {
      Type: "box",
      "Rim (ft)": 103,
      "Floor level (ft)": 98.5,
      "Length (ft)": 3,
      "Width (ft)": 2,
      "Wall (in)": 6,
      "Wall openings (in)": "1@23; 1@12",
    },
    "WW-1": { Type: "round", "Rim (ft)": 102, "Floor level (ft)": 78, "Inside diameter (in)": 120, "Wall (in)": 6 },
    End: { "Not checked": expect.stringMatching(/null structure/) },
    "P-1 at =1+1": { ...concrete, "Grade level (ft)": 103, "Invert (ft)": 98.5 },
    "P-1 at MH-1": { ...concrete, "Grade level (ft)": 104.5, "Invert (ft)": 91 },
    "P-2 at =1+1": {
      Type: "pipe",
      "Grade level (ft)": 103,
      "Invert (ft)": 99,
      "Inside diameter (in)": 12,
      Material: "PVC",
    },
  });
});

test.each([
  ["a prefix", STORM.replace(/<(\/?)(?=[A-Z])/g, "<$1lx:").replace("xmlns=", "xmlns:lx=")],
  ["another namespace", STORM.replace("www.landxml.org/schema/LandXML-1.2", "www.inframodel.fi/inframodel")],
  ["UTF-16", Buffer.from(`\ufeff${STORM}`, "utf16le")],
  ["space before its declaration", `\r\n  ${STORM}`],
  ["survey feet", STORM.replace('"foot"', '"USSurveyFoot"')],
  ["the schema's default for levels", STORM.replace("<Imperial", '<Imperial elevationUnit="meter"')],
  ["decimal commas", STORM.replace('"104.5"', '"104,5"')],
  ["no unit for diameters", STORM.replace(' diameterUnit="inch"', "")],
  [
    "megabytes of surface",
    STORM.replace("<PipeNetworks", `<Surfaces>${'<P id="1">1 2 3 é</P>'.repeat(120_000)}</Surfaces>$&`),
  ],
])("reads the same with %s", async (_, file) => expect(await itemsIn(file)).toEqual(await itemsIn(STORM)));

test("decodes the encoding that it declares", async () => {
  const file = STORM.replace("?>", ' encoding="ISO-8859-1"?>').replaceAll("WW-1", "Ritilä");
  expect(await itemsIn(Buffer.from(file, "latin1"))).toHaveProperty("Ritilä");
  expect(await itemsIn(file)).toHaveProperty("Ritilä");
});

describe("units", () => {
  const metric = (values) => element("Metric", values);
  const expected = { "Rim (m)": 10, "Inside diameter (mm)": 1200, "Wall (mm)": 150 };
  test.each(
    [
      ["diameters in mm, and the wall in m", METRES, round(1200, 0.15)],
      ["both in m", metric({ linearUnit: "meter", diameterUnit: "meter" }), round(1.2, 0.15)],
      ["m, unstated", metric({ linearUnit: "meter" }), round(1.2, 0.15)],
      ["mm, unstated", metric({ linearUnit: "meter" }), round(1200, 0.15)],
      ["a wall written as a diameter is", METRES, round(1200, 150)],
      ["all in mm", metric({ linearUnit: "millimeter" }), round(1200, 150), { elevRim: 10000, elevSump: 6000 }],
      ["mm, but levels in m", metric({ linearUnit: "millimeter", elevationUnit: "meter" }), round(1200, 150)],
    ].map(([title, units, shape, more = {}]) => [title, units, shape, more])
  )("%s", async (_, units, shape, more) => expect(await one(units, shape, more)).toMatchObject(expected));

  test("a box that is written in inches does not get walls of 6 ft", async () => {
    const file = landXml(
      FEET,
      network("N", [manhole("A", element("RectStruct", { length: 36, width: 24, thickness: 6 }))])
    );
    expect((await itemsIn(file)).A).toMatchObject({ "Length (ft)": 3, "Width (ft)": 2, "Wall (in)": 6 });
    expect((await tableIn(file)).notes.join()).toMatch(/thicknesses in inches \(judged/);
  });

  test("one impossible wall among sound ones is not checked", async () => {
    const structs = [0.5, 0.5, 5].map((wall, at) => manhole(`S${at}`, round(48, wall)));
    const { S0, S2 } = await itemsIn(landXml(FEET, network("N", structs)));
    expect([S0["Wall (in)"], S2]).toEqual([6, { "Not checked": expect.stringMatching(/thickness/) }]);
  });
});

test("takes NaN, a thickness of 0, and a rim or sump of 0 far from the inverts as not known", async () => {
  const structs = [
    struct({ name: "A", elevRim: "NaN", elevSump: 0 }, round(48, 0), { P: 95 }),
    struct({ name: "B", elevRim: 0 }, round(48), { P: 95 }),
    struct({ name: "Polder", elevRim: 0, elevSump: -8 }, round(48)),
  ];
  const { A, B, Polder } = await itemsIn(landXml(FEET, network("N", structs)));
  expect(A).toEqual({ Type: "round", "Floor level (ft)": 95, "Inside diameter (in)": 48 });
  expect(B).toEqual(A);
  expect(Polder).toMatchObject({ "Rim (ft)": 0, "Floor level (ft)": -8 });
});

test.each([
  ["no shape, though named like a manhole", "", {}, /null structure/],
  ["an outlet", element("OutletStruct"), {}, /outlet/],
  ["an inlet with no size", element("InletStruct"), {}, /inlet/],
  ["a headwall", element("RectStruct", { length: 4, width: 1 }), { desc: "Concrete Rectangular Headwall" }, /headwall/],
])("does not check %s", async (_, shape, more, reason) => {
  const items = await itemsIn(
    landXml(FEET, network("N", [manhole("MH-1", round(48)), manhole("MH-2", shape, {}, more)]))
  );
  expect(items["MH-2"]).toEqual({ "Not checked": expect.stringMatching(reason) });
});

test("leaves the shape to the user where the file has none at all", async () =>
  expect(await one(FEET, "")).toEqual({ Type: "manhole", "Rim (ft)": 10, "Floor level (ft)": 6 }));

test.each(["EggPipe", "ElliPipe", "Channel"])("does not check an %s", async (shape) =>
  expect((await itemsIn(line(FEET, element(shape, { span: 18, height: 24 })))).P).toEqual({
    "Not checked": "The pipe is neither round nor rectangular.",
  })
);

test.each([
  ["feet", { width: 12, height: 2.5 }],
  ["inches", { span: 144, height: 30 }],
])("takes a rectangular pipe in %s as a box culvert", async (_, sizes) =>
  expect((await itemsIn(line(FEET, element("RectPipe", { ...sizes, thickness: 0.5 }))))["P at B"]).toEqual({
    Type: "box culvert",
    "Grade level (ft)": 10,
    "Invert (ft)": 6.5,
    "Width (ft)": 12,
    "Height (ft)": 2.5,
    "Wall (in)": 6,
    "Top slab (in)": 6,
    "Bottom slab (in)": 6,
  })
);

test.each([
  [{ width: 12, height: 12, thickness: 0.5 }, /in just one of its units/],
  [{ width: 4, height: 2 }, /no thickness/],
])("does not check a rectangular pipe of %j", async (sizes, reason) =>
  expect((await itemsIn(line(FEET, element("RectPipe", sizes)))).P["Not checked"]).toMatch(reason)
);

test.each([
  ["feet", { width: 2, height: 3, thickness: 0.25 }],
  ["inches", { span: 24, height: 36, thickness: 0.25 }],
])("deducts a pipe that is not round, sized in %s", async (_, sizes) =>
  expect((await itemsIn(line(FEET, element("RectPipe", sizes)))).A["Wall openings (in)"]).toBe("1@30x42")
);

test("deducts the whole area of a pipe whose wall is too wide for its inlet, and says so", async () => {
  const inlet = manhole("A", element("RectStruct", { length: 1.25, width: 1.25, thickness: 0.25 }), { P: 7 });
  const { A } = await itemsIn(landXml(FEET, network("N", [inlet], [pipe("P", "A", "B", bore(18, 0.25))])));
  const [width, height] = A["Wall openings (in)"].slice(2).split("x");
  expect([Number(width), width * height]).toEqual([21, expect.closeTo(Math.PI * 12 ** 2, 6)]);
  expect(A["Import note"]).toMatch(/wider than the structure/);
});

test("believes a description of a light pipe over a default of concrete", async () => {
  const items = await itemsIn(line(FEET, bore(12, 0.1, "Reinforced Concrete"), "12 inch HDPE Pipe"));
  expect(items["P at A"].Material).toBe("HDPE");
});

test("keeps apart the names that networks share, and follows a pipe into another network", async () => {
  const items = await itemsIn(
    landXml(
      FEET,
      network(
        "Storm",
        [manhole("1", round(48), { P: 7 }), manhole("2", round(48), { P: 6, Q: 6.2 })],
        [pipe("P", "1", "2", bore(12))]
      ),
      network(
        "Foul",
        [manhole("1", round(60), { Q: 8 }, { elevRim: 12 })],
        [pipe("Q", "1", "2", bore(8)), pipe("R", "8", "9", bore(8))]
      )
    )
  );
  expect(Object.keys(items).sort()).toEqual([
    "1 (Foul)",
    "1 (Storm)",
    "2",
    "P at 1 (Storm)",
    "P at 2",
    "Q at 1 (Foul)",
    "Q at 2",
    "R",
  ]);
  expect(items["Q at 1 (Foul)"]).toMatchObject({ "Grade level (ft)": 12, "Invert (ft)": 8 });
  expect(items[2]["Wall openings (in)"]).toBe("1@12; 1@8");
  expect(items.R["Not checked"]).toMatch(/Neither end/);
});

test.each([
  [STORM.slice(0, -30), /is cut off/],
  [landXml(FEET), /has no pipe network/],
  [STORM.replace(FEET, ""), /does not say whether it is in feet or metres/],
  [STORM.replace('"foot"', '"mile"'), /has lengths in "mile"/],
  [STORM.replace("</Structs>", "</Pipes>"), /is damaged at line 4/],
  [STORM.replace("?>", '?><!DOCTYPE LandXML [<!ENTITY a "MH">]>').replace("MH-1", "&a;"), /declares XML entities/],
  ["<kml></kml>", /is not LandXML/],
])("refuses bad file %#", (file, cause) => expect(tableIn(file)).rejects.toThrow(cause));
