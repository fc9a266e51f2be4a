/** The publications' tables, for FLOAT.TABLE. Values in US units. */
import { CRITERIA } from "./criteria";
import { ROUND_PIPE_SIZES, wallBPipe } from "./pipe/sizes";
import { PIPE_SIZES } from "./pipe/standard-sizes";
import { scaleOf, unitOf, type Kind, type System } from "./quantities";
import { anyOf, NoAnswer } from "./refusal";
import { BOWLES_TABLE } from "./station/bowles";
import { STATION_MODELS } from "./station/models";

type Entry = number | string;

interface Table {
  readonly columns: readonly (readonly [heading: string, kind?: Kind])[];
  readonly rows: readonly (readonly Entry[])[];
  readonly source: string;
}

const SIZE_COLUMNS: Table["columns"] = [
  ["Rise", "size"],
  ["Span", "size"],
  ["Flow area", "area"],
  ["Total area", "area"],
];

const TABLES = {
  criteria: {
    columns: [["Criterion"], ["Required FS"], ["Use"], ["Clause"]],
    rows: CRITERIA.map(({ name, factor, use, source }) => [name, factor, use, source]),
    source: "NPCA Buoyancy White Paper §5.1; USACE ETL 1110-2-307 ¶6",
  },
  soils: {
    columns: [["Soil"], ["Least φ", "angle"], ["Greatest φ", "angle"]],
    rows: [
      ["Sand and gravel mixture", 33, 36],
      ["Well-graded sand", 32, 35],
      ["Fine to medium sand", 29, 32],
      ["Silty sand", 27, 32],
      ["Silt (non-plastic)", 26, 30],
    ],
    source: "NPCA Buoyancy White Paper §3.5",
  },
  concrete: {
    columns: [["Concrete"], ["Least", "unitWeight"], ["Greatest", "unitWeight"]],
    rows: [
      ["Heavy", 165, 330],
      ["Normal", 145, 150],
      ["Lightweight", 90, 115],
    ],
    source: "NPCA Buoyancy White Paper §3.1",
  },
  bowles: {
    columns: [["φ", "angle"], ["X/D"], ["Shape factor"]],
    rows: BOWLES_TABLE.map(({ phi, depthRatio, shapeFactor }) => [phi, depthRatio, shapeFactor]),
    source: "E/One ballast note, after Bowles (1996). The note's 4.45 at 40° is a misprint for 3.45",
  },
  elliptical: {
    columns: SIZE_COLUMNS,
    rows: PIPE_SIZES.elliptical,
    source: "ACPA pipe flotation webinar, elliptical pipe areas",
  },
  arch: { columns: SIZE_COLUMNS, rows: PIPE_SIZES.arch, source: "ACPA pipe flotation webinar, arch pipe areas" },
  "concrete pipe": {
    columns: [
      ["Size", "size"],
      ["Wall", "size"],
      ["Outside diameter", "size"],
      ["Weight", "lineLoad"],
    ],
    rows: ROUND_PIPE_SIZES.map((size) => {
      const { wall, od, weight } = wallBPipe(size);
      return [size, wall, od, weight];
    }),
    source: "Computed for ASTM C76 Wall B (D/12 + 1 in) at 150 pcf",
  },
  stations: {
    columns: [["DH071"], ["WH101"], ["Weight", "force"], ["Volume", "volume"], ["Burial depth", "length"]],
    rows: STATION_MODELS.map(({ names, weight, volume, depth }) => [...names, weight, volume, depth]),
    source: "E/One ballast note, DH071/WH101 nominal weights and volumes",
  },
  friction: {
    columns: [["Backfill against formed concrete"], ["Least tan δ"], ["Greatest tan δ"]],
    rows: [
      ["Clean gravel", 0.4, 0.5],
      ["Clean sand", 0.3, 0.4],
      ["Silty sand", 0.3, 0.3],
      ["Silt (non-plastic)", 0.25, 0.25],
    ],
    source: "NAVFAC DM 7.2, as reprinted by AASHTO. From a secondary source: confirm it",
  },
} as const satisfies Record<string, Table>;

export type TableName = keyof typeof TABLES;
export const TABLE_NAMES = Object.keys(TABLES) as TableName[];

/** A header, the rows, and a last row that names the source. */
export function table(name: TableName, system: System = "US"): Entry[][] {
  if (!TABLE_NAMES.includes(name)) throw new NoAnswer("name", `name must be ${anyOf(TABLE_NAMES)}.`);
  const { columns, rows, source }: Table = TABLES[name];
  const inSystem = (entry: Entry, column: number): Entry =>
    typeof entry === "number" ? entry * scaleOf(columns[column][1] ?? "ratio", system) : entry;
  return [
    columns.map(([heading, kind]) => (kind ? `${heading} (${unitOf(kind, system)})` : heading)),
    ...rows.map((row) => row.map(inSystem)),
    columns.map((_, column) => (column === 0 ? `Source: ${source}.` : "")),
  ];
}
