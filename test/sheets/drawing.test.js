/** The section's layout, on the page and in the pane. */
const { drawSection } = require("../../src/sheets/drawing/section");
const { spread } = require("../../src/sheets/drawing/spread");
const { svgOf } = require("../../src/sheets/drawing/svg");
const { loneCase } = require("../../src/core/load-cases");
const { calculationPage } = require("../../src/sheets/page/page");
const { caseFor } = require("../support/cases");
const { sectionCases } = require("../support/sections");

const PANE = { width: 296, height: 300, textSize: 11, forces: { down: "Down 123,456,789 lb", up: "Up 98,765,432 lb" } };

const draw = ({ family, given, system }, options) => drawSection(family.design.outline(given), system, options);
const labelsOf = ({ shapes }) => shapes.filter(({ type }) => type === "label");
const textsOf = (drawing) => labelsOf(drawing).map(({ text }) => text);
const partsOf = ({ shapes }, part) => shapes.filter(({ name }) => name === part);

const { min, max } = Math;

function boxOf(spots) {
  const [xs, ys] = [spots.map(([x]) => x), spots.map(([, y]) => y)];
  return { x: min(...xs), y: min(...ys), width: max(...xs) - min(...xs), height: max(...ys) - min(...ys) };
}

const meet = (a, b, slack = 0.01) =>
  a.x + slack < b.x + b.width &&
  b.x + slack < a.x + a.width &&
  a.y + slack < b.y + b.height &&
  b.y + slack < a.y + a.height;

/** A line's boxes are those of its segments. */
function boxesOf(shape) {
  if (shape.type === "label") return [shape];
  const segments = (path) => path.slice(1).map((spot, from) => [path[from], spot]);
  return (shape.points ? [shape.points] : shape.paths.flatMap(segments)).map(boxOf);
}

function faultsOf({ shapes, width, height }) {
  const boxes = shapes.map(boxesOf);
  const nameOf = (at) => shapes[at].text ?? shapes[at].name ?? shapes[at].type;
  const isInside = (box) => box.x >= 0 && box.y >= 0 && box.x + box.width <= width && box.y + box.height <= height;
  return shapes.flatMap((shape, index) => {
    if (!boxes[index].every(isInside)) return [`${nameOf(index)} is cut off`];
    if (shape.type !== "label") return [];
    // A label may have a blank of its own, which hides the lines behind it.
    const blank = shapes.findIndex(({ points }) => points?.[0][0] === shape.x && points[0][1] === shape.y);
    const isSeen = (at) => at > 0 && at !== index && at !== blank && (at > blank || shapes[at].type !== "lines");
    return boxes.flatMap((others, at) =>
      isSeen(at) && others.some((other) => meet(other, shape)) ? [`${nameOf(index)} meets ${nameOf(at)}`] : []
    );
  });
}

test.each([
  [
    "on the page",
    40,
    (design) => calculationPage(loneCase(design), { name: "A", form: "reviewer" }).sheet.picture.drawing,
  ],
  ["in the pane", 120, (design) => draw(design, PANE)],
])("%s, no label meets anything or is cut off, and the structure can be seen", (_, count, drawingOf) => {
  const cases = sectionCases(count);
  expect(cases.length).toBeGreaterThan(7.5 * count);
  for (const design of cases) {
    const drawing = drawingOf(design);
    const body = boxOf(partsOf(drawing, "structure").flatMap(({ points }) => points));
    const faults = [...faultsOf(drawing), ...(Math.min(body.width, body.height) > 6 ? [] : ["too small"])];
    if (faults.length > 0) expect([faults, design.family.name, design.stated]).toEqual([]);
  }
});

const MANHOLE = {
  ...{ diameter: 48, rim: 1104.5, invert: 1090.2, groundwaterLevel: 1102, top: 0, wall: 5, bottom: 8 },
  ...{ coneHeight: 3, neckDiameter: 24, neckHeight: 1 },
};
const VAULT = { length: 10, width: 8, height: 12, top: 8, wall: 8, bottom: 8, fill: 1, waterDepth: 0 };
const PIPE = { od: 58, weight: 867, cover: 1, waterDepth: 0, soil: 120, requiredFS: 1.25 };
const TANK = { outsideDiameter: 96, outsideLength: 28, structureWeight: 3400, fill: 3, waterDepth: 0 };

test("a manhole has its neck, cone and barrel dimensioned, and its levels as given", () => {
  expect(textsOf(draw(caseFor("round", MANHOLE)))).toEqual([
    ...["1 ft", "3 ft", "10.97 ft", "34 in", "58 in"],
    ...["Rim", "Grade", "1,104.50 ft", "Water", "1,102.00 ft", "Invert", "1,090.20 ft"],
    ...["Section as inserted, to scale", "Outside height 14.97 ft, wall 5 in, bottom 8 in", "Soil counted"],
  ]);
  expect(textsOf(draw(caseFor("round", MANHOLE, "SI")))).toEqual(expect.arrayContaining(["1.473 m", "336.652 m"]));
});

test("what says that it is to scale is so, with the water at its depth", () => {
  const drawing = draw(caseFor("box", { ...VAULT, waterDepth: 4 }));
  const body = boxOf(partsOf(drawing, "structure")[0].points);
  const scale = body.height / (12 + 16 / 12);
  expect(body.width / scale).toBeCloseTo(10 + 16 / 12, 9);
  const [[[, water]]] = drawing.shapes.find(({ stroke }) => stroke?.isDashed).paths;
  expect((water - body.y) / scale).toBeCloseTo(4 - 1, 9);
  expect(textsOf(drawing)).toContain("Section as inserted, to scale");
});

test.each([{ height: 200 }, { length: 300 }, { waterDepth: 90 }, { waterDepth: -90 }])(
  "a section that is shortened says so: %j",
  (changes) =>
    expect(textsOf(draw(caseFor("box", { ...VAULT, ...changes })))).toContain("Section as inserted, not to scale")
);

test.each([
  ["box", { ...VAULT, wallFriction: 0.3, earthPressure: 0.33 }, ["Soil counted", "Sliding surface"]],
  ["box", { ...VAULT, slab: 12, infill: 1, contents: 2 }, ["Soil counted", "Slab", "Water inside", "Infill"]],
  ["box", { ...VAULT, backfilled: false }, ["Section as inserted, no backfill, to scale"]],
  ["pipe", { ...PIPE, method: "WM", phi: 30 }, ["Wedge", "Soil counted"]],
  ["pipe", { ...PIPE, flowableFill: 130 }, ["Flowable fill"]],
  ["horizontal tank", { ...TANK, gradeSlab: 8, deadmanWidth: 12, deadmanHeight: 12 }, ["Slab", "Deadman", "Strap"]],
])("the key of a %s names what is drawn: %j", (type, stated, names) => {
  const drawing = draw(caseFor(type, stated));
  expect(textsOf(drawing)).toEqual(expect.arrayContaining(names));
  const isOpen = stated.backfilled === false;
  expect([partsOf(drawing, "excavation").length, textsOf(drawing).includes("Soil counted")]).toEqual([
    Number(isOpen),
    !isOpen && !stated.flowableFill,
  ]);
});

test("labels that would meet move apart evenly, within their column", () => {
  const wishes = [0, 50, 52, 99].map((at) => ({ at, size: 10 }));
  expect(spread(wishes, 0, 100)).toEqual([5, 46, 56, 95]);
});

test("text stays text in the SVG", () => {
  const [label] = labelsOf(draw(caseFor("box", VAULT)));
  const svg = svgOf({ width: 9, height: 9, description: '"a"', shapes: [{ ...label, text: "<b>&" }] });
  expect(svg).toMatch(/aria-label="&#34;a&#34;".*>&#60;b&#62;&#38;<\/text>/);
});
