/** Small network files and workbooks, written as their programs write them. */
import { strToU8, zipSync } from "fflate";

const attributes = (values) =>
  Object.entries(values)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => ` ${name}="${value}"`)
    .join("");

export const element = (name, values = {}, ...inner) => `<${name}${attributes(values)}>${inner.join("")}</${name}>`;

export const FEET = element("Imperial", { linearUnit: "foot", diameterUnit: "inch" });
export const METRES = element("Metric", { linearUnit: "meter", diameterUnit: "millimeter" });

/** @param inverts Levels by the pipe's name. */
export const struct = (values, shape, inverts = {}) =>
  element(
    "Struct",
    values,
    element("Center", {}, "0 0"),
    shape,
    ...Object.entries(inverts).map(([refPipe, elev]) => element("Invert", { elev, refPipe }))
  );

export const round = (diameter, thickness?, material?) => element("CircStruct", { diameter, thickness, material });

export const pipe = (name, refStart, refEnd, shape, desc?) => element("Pipe", { name, refStart, refEnd, desc }, shape);

export const bore = (diameter, thickness?, material?) => element("CircPipe", { diameter, thickness, material });

export const network = (name, structs, pipes: string[] = []) =>
  element("PipeNetwork", { name }, element("Structs", {}, ...structs), element("Pipes", {}, ...pipes));

export const landXml = (units, ...networks) =>
  `<?xml version="1.0"?>\n<LandXML xmlns="http://www.landxml.org/schema/LandXML-1.2">\n` +
  `${element("Units", {}, units)}\n${element("PipeNetworks", {}, ...networks)}\n</LandXML>\n`;

export const STORM = landXml(
  FEET,
  network(
    "Storm",
    [
      struct({ name: "MH-1", elevRim: "104.5", elevSump: "90.2" }, round("48.", 0.416666666667), { "P-1": 91 }),
      struct(
        { name: "=1+1", elevRim: 103, elevSump: 99 },
        element("RectStruct", { length: 3, width: 2, thickness: 0.5 }),
        {
          "P-1": 98.5,
          "P-2": 99,
        }
      ),
      struct({ name: "WW-1", elevRim: 102, elevSump: 78 }, round(120, 0.5)),
      struct({ name: "End", desc: "Null Structure", elevRim: "0." }, element("Connection"), { "P-2": 97 }),
    ],
    [
      pipe("P-1", "=1+1", "MH-1", bore("18.", 0.208333333333, "Concrete")),
      pipe("P-2", "=1+1", "End", bore(12, 0, "PVC")),
    ]
  )
);

export const SWMM = `[TITLE]
A small model

[OPTIONS]
FLOW_UNITS    LPS
FLOW_ROUTING  DYNWAVE

[JUNCTIONS]
;;Name     Elevation  MaxDepth  InitDepth  SurDepth  Aponded
J1         10.1       2.2       0          0         0
"Mill Rd"  9.5        4         0          0         0 ; deep
J3         9          0         0          0         0

[OUTFALLS]
O1  8  FREE  NO

[DIVIDERS]
D1  8.5  C1  CUTOFF  0  2

[STORAGE]
S1  7  3  0  FUNCTIONAL  10  0  0

[CONDUITS]
C1  J1  O1  50  0.013  0  0

[XSECTIONS]
C1  CIRCULAR  0.3  0  0  0  1
`;

/** @param sheets Each has `name`, `rows` (its XML), and perhaps `state` and `merges`. */
export function xlsx(sheets, strings = []) {
  const link = (Id, kind, Target) => element("Relationship", { Id, Type: `http://example.com/${kind}`, Target });
  const parts = {
    "xl/workbook.xml": element(
      "x:workbook",
      {},
      ...sheets.map(({ name, state }, at) => element("x:sheet", { name, state, "r:id": `r${at}` }))
    ),
    "xl/_rels/workbook.xml.rels": element(
      "Relationships",
      {},
      link("s", "sharedStrings", "/xl/sharedStrings.xml"),
      ...sheets.map((_, at) => link(`r${at}`, "worksheet", `worksheets/s${sheets.length - at}.xml`))
    ),
    "xl/sharedStrings.xml": element("sst", {}, ...strings.map((inner) => element("si", {}, inner))),
  };
  sheets.forEach(({ rows, merges = [] }, at) => {
    const merged = element("mergeCells", {}, ...merges.map((ref) => element("mergeCell", { ref })));
    parts[`xl/worksheets/s${sheets.length - at}.xml`] = element(
      "worksheet",
      {},
      element("sheetData", {}, rows),
      merged
    );
  });
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, text]) => [name, strToU8(text)])));
}

/** The XML of rows of values. A null is a blank. */
export function sheetRows(rows) {
  const cell = (value) =>
    typeof value === "string"
      ? `<c t="inlineStr"><is><t>${value}</t></is></c>`
      : `<c>${value === null ? "" : `<v>${value}</v>`}</c>`;
  return rows.map((cells) => element("row", {}, ...cells.map(cell))).join("");
}
