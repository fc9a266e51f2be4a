/** What a row must show for another reading of a column to be likely in it. Lengths are in ft, and sizes in inches. */
import { FAR, NEAR_GRADE } from "../../input/case/levels";
import { DEEPEST_SUMP, HIGHEST_FLOOD } from "../detect/values";
import { within } from "../lengths";
import type { Evidence } from "../plan";

/** A row as it was taken. What it does not have is NaN. */
export interface Taken {
  readonly shape?: string;
  readonly grade: number;
  readonly rim: number;
  /** A structure's floor or a pipe's invert. */
  readonly floor: number;
  /** From grade to that. */
  readonly depth: number;
  readonly fill: number;
  readonly top: number;
  readonly waterDepth: number;
  /** Its height follows from its levels or its depth. */
  readonly isByLevels: boolean;
  readonly isPipe: boolean;
  /** The largest that its row gives. */
  readonly pipeSize: number;
  /** By its own cells or a look-up, and not by a default. */
  states(key: string): boolean;
}

export interface Cell {
  /** Of the input that it would give, or of the one that it gives now if the other reading is that it gives none. */
  readonly key: string;
  /** NaN for a figure that cannot be read that way. */
  readonly value: number;
  /** What it gives as it is read now. */
  readonly now: number;
}

/** "unless impossible" where the values fit only if they make a case; "in any case" where the row must survive it regardless. */
export type Likely = false | "unless impossible" | "in any case";

const fits = (test: boolean): Likely => test && "unless impossible";
const stands = (test: boolean): Likely => test && "in any case";

/** Under this a bare "Dia" among a network's columns is more often the pipe's, in. */
const LEAST_MANHOLE = 35;
/** A larger radius is more often a curb's or a road's. As a diameter, in. */
const WIDEST_WELL = 240;
/** The clear openings of castings, ft. */
const CASTINGS = [1.45, 4] as const;

/** A level with no datum, or a figure that is neither, cannot be worked out, which counts where the water is only a default. */
function water(row: Taken, { key, value }: Cell, isOpen: boolean): Likely {
  const depth = key === "waterDepth" ? value : row.grade - value;
  if (Number.isNaN(depth)) return stands(isOpen && !row.states(key) && (key !== "waterDepth" || Number.isNaN(value)));
  return fits(within(depth, -HIGHEST_FLOOD, FAR) && depth !== row.waterDepth);
}

/** A pipe has least cover at its highest invert. */
function beyondFloor({ floor, isPipe }: Taken, { value }: Cell, most: number): Likely {
  return fits(within(isPipe ? value - floor : floor - value, 1e-6, most));
}

/** Up to this, a cell as it is read now is ordinary, whatever else its row has. */
export const ORDINARY: Readonly<Partial<Record<Evidence, number>>> = {
  "slab as a level": 16,
  // 999 and its like stand for a water table that was not found.
  "not found": 998.99,
};

export const EVIDENCE: Readonly<Record<Evidence, (row: Taken, cell: Cell) => Likely>> = {
  always: () => "unless impossible",
  "not stated": (row, { key }) => fits(!row.states(key)),
  groundwater: (row, cell) => water(row, cell, true),
  // A wet well's "water level" is often of what it holds, which matters only if the default is below grade.
  water: (row, cell) => !row.states(cell.key) && cell.value !== 0 && water(row, cell, row.waterDepth > 0),
  flood: (row, cell) =>
    cell.value !== 0 && !(row.grade - cell.value >= row.waterDepth) && water(row, cell, row.waterDepth > 0),
  "below the floor": (row, cell) => beyondFloor(row, cell, FAR),
  "just below the floor": (row, cell) => beyondFloor(row, cell, FAR / 2),
  deeper: ({ depth }, { value }) => fits(value > depth && value < depth + FAR),
  "pipe's depth": (row, { key }) => fits(row.isPipe && (!row.states(key) || Number.isNaN(row.floor))),
  radius: (row, { key, value }) => fits(!row.states(key) && within(value, LEAST_MANHOLE, WIDEST_WELL)),
  "near the ground": ({ grade }, { value }) => fits(value !== grade && Math.abs(value - grade) <= DEEPEST_SUMP),
  boring: (row, { value }) => fits(row.states("waterDepth") && within(value - row.grade, 1e-6, FAR)),
  opening: (row) => fits(row.top > 0 && !row.states("topOpenings")),
  "buried box": (row) => fits(row.shape === "box" && row.fill > 0 && row.states("fill") && Number.isNaN(row.grade)),
  casting: (row, { now }) =>
    stands(!row.isPipe && (row.isByLevels || row.shape === "round") && within(now, ...CASTINGS)),
  "over the pipe": ({ isByLevels, isPipe, depth, pipeSize }, { now }) =>
    stands(isByLevels && !isPipe && now > 0 && (now > depth / 2 || depth - now < (1.35 * pipeSize) / 12 + 1)),
  "under a shaft": ({ shape, fill, depth }) => stands(fill > NEAR_GRADE && (shape === "round" || fill > depth / 2)),
  slope: ({ grade, rim, isPipe, floor }) =>
    stands(Math.abs(grade - rim) > NEAR_GRADE && !(isPipe && Number.isNaN(floor))),
  "pipe's size": (row, { key, now }) => stands(key === "diameter" && now < LEAST_MANHOLE && row.isByLevels),
  // On low ground a level under Top or Bottom makes a possible thickness, and only the other levels give it away.
  "slab as a level": ({ grade, floor }, { key, value }) =>
    stands(Math.abs(value - (key === "rim" ? grade : floor)) <= NEAR_GRADE),
  "not found": () => "in any case",
  "blank as 0": (_, { now }) => fits(now === 0),
};
