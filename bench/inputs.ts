/** The benchmark's inputs. They pass through JSON, as Excel's do, and are the same on every run. */

export type Matrix = unknown[][];

type Between = (low: number, high: number) => number;

function randoms(): Between {
  let state = 1;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return Math.round((low + ((high - low) * state) / 2147483647) * 100) / 100;
  };
}

const asExcelSends = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value)) as Value;

const BOX_RANGES = [
  [6, 30],
  [4, 15],
  [6, 20],
  [6, 12],
  [6, 12],
  [6, 14],
  [0, 4],
  [0, 6],
];

/** The eight fixed arguments of BOX_FS, a column each. */
export function boxColumns(
  rows: number,
  write: (value: number, column: number) => unknown = (value) => value
): Matrix[] {
  const between = randoms();
  return BOX_RANGES.map(([low, high], column) =>
    asExcelSends(Array.from({ length: rows }, () => [write(between(low, high), column)]))
  );
}

/** All four types in turn, with units and openings typed as text. */
export function mixedSchedule(rows: number): Matrix {
  const between = randoms();
  const feetAndInches = (): string => `${Math.floor(between(6, 20))}'-${Math.floor(between(0, 11))}"`;
  const kinds: (() => Record<string, unknown>)[] = [
    () => ({
      type: "box",
      length: feetAndInches(),
      width: between(4, 15),
      height: between(6, 20),
      top: 8,
      wall: "8 in",
      bottom: 8,
      fill: between(0, 4),
      "water depth": between(0, 6),
      "wall openings": "2@24; 12x18",
    }),
    () => ({
      type: "round",
      diameter: between(48, 120),
      height: feetAndInches(),
      top: 8,
      wall: 6,
      bottom: 8,
      fill: 1,
      "water depth": `${between(0, 2)} m`,
    }),
    () => ({
      type: "pipe",
      diameter: between(24, 96),
      weight: between(20, 400),
      fill: between(0, 6),
      soil: 120,
      "required FS": 1.25,
    }),
    () => ({
      type: "station",
      volume: between(16, 48),
      weight: 153,
      base: 29.6,
      barrel: 25.6,
      depth: between(4, 13),
      "buoyant soil": 70,
      phi: 30,
    }),
  ];
  const header = ["id", ...new Set(kinds.flatMap((kind) => Object.keys(kind())))];
  const body = Array.from({ length: rows - 1 }, (_, row) => {
    const cells: Record<string, unknown> = { id: `S-${row}`, ...kinds[row % kinds.length]() };
    return header.map((name) => cells[name] ?? "");
  });
  return asExcelSends([header, ...body]);
}

function listOf(rows: number, header: readonly string[], cells: (between: Between) => unknown[]): Matrix {
  const between = randoms();
  return asExcelSends([
    ["id", ...header],
    ...Array.from({ length: rows - 1 }, (_, row) => [`S-${row}`, ...cells(between)]),
  ]);
}

/** Boxes, with a number under each of BOX_FS's arguments. */
export function plainSchedule(rows: number): Matrix {
  const header = ["length", "width", "height", "top", "wall", "bottom", "fill", "water depth"];
  return listOf(rows, header, (between) => BOX_RANGES.map(([low, high]) => between(low, high)));
}

/** What a list by levels lacks. */
export const SHELL_AND_WATER = ["top", 8, "wall", 6, "bottom", 8, "water depth", 1].map((cell) => [[cell]]);

/** Manholes, as a drawing's schedule has them. */
export function scheduleByLevels(rows: number): Matrix {
  const header = ["Type", "Size", "Rim Elev", "Inv In", "Inv Out"];
  return listOf(rows, header, (between) => ["MH", '48" dia', between(100, 104), between(88, 96), between(88, 96)]);
}

/** A column that is not read may be the floor, so each row is judged again, and most have their OK withheld. */
export function scheduleInDoubt(rows: number): Matrix {
  const header = ["Dia", "Rim", "Invert", "Level of vault floor (survey)"];
  return listOf(rows, header, (between) => [48, between(100, 101), between(95, 96), between(80, 94)]);
}

/** Each row states its height twice, so that each that passes is judged both ways. */
export function scheduleStatedTwice(rows: number): Matrix {
  const header = ["Dia", "Rim", "Invert", "Depth"];
  return listOf(rows, header, (between) => [48, between(100, 104), between(88, 96), between(5, 20)]);
}
