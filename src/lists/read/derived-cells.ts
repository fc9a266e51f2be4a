/** A row's cells, with those of its table's derived columns after them. */
import { scaleOf, type System } from "../../core/quantities";
import { plain, type Matrix } from "../../input/cell";
import { isFigure, isNothing, isNotKnown } from "../../input/placeholders";
import { bareScale, type Unit } from "../../input/units";
import { furtherLineTest } from "../detect/derived";
import { labelledIn, unlabelledIn } from "../detect/labels";
import { feetIn, figureIn } from "../lengths";
import type { Derivation, Row, TablePlan } from "../plan";

interface Derivable {
  readonly index: number;
  readonly name?: string;
  readonly unit?: Unit;
  readonly derived?: Derivation;
}

/** Of one structure. */
const MOST_LINES = 24;

/** The lowest, or one that cannot be read, since that may be lower. */
function lowestOf(cells: readonly unknown[], system: System): unknown {
  const levelOf = (cell: unknown): number => feetIn(cell, { system });
  const known = cells.filter((cell) => !isNothing(cell) && !isNotKnown(cell));
  return (
    known.find((cell) => Number.isNaN(levelOf(cell))) ??
    known.sort((a, b) => levelOf(a) - levelOf(b))[0] ??
    cells[0] ??
    null
  );
}

const nodeName = (cell: unknown): string => String(plain(cell)).trim();

function groundByNode(grid: Matrix, { segments }: TablePlan, id: number, ground: number): Map<string, unknown> {
  const rows = segments.flatMap(({ last, end }) => grid.slice(last + 1, end)).filter((cells) => !isNothing(cells[id]));
  return new Map(rows.map((cells) => [nodeName(cells[id]), cells[ground]]));
}

/** The rows under a structure's that only give its further pipes. */
export function furtherLines(grid: Matrix, row: number, isFurther: (cells: Row) => boolean): Row[] {
  const lines: Row[] = [];
  while (lines.length < MOST_LINES && row + lines.length + 1 < grid.length && isFurther(grid[row + lines.length + 1]))
    lines.push(grid[row + lines.length + 1]);
  return lines;
}

export function derivedCells(
  columns: readonly Derivable[],
  system: System,
  grid: Matrix,
  tables: readonly TablePlan[]
): (row: number) => Row {
  const isFurther = furtherLineTest(columns.filter(({ derived }) => !derived));
  const unitAt = (index: number): Unit | undefined => columns.find((column) => column.index === index)?.unit;

  function deriving(derived: Derivation, unit?: Unit): (cells: unknown[], row: number) => unknown {
    switch (derived.kind) {
      case "label":
        return (cells) =>
          lowestOf(
            labelledIn(cells[derived.index]).flatMap(({ label, value }) => (label === derived.label ? value : [])),
            system
          );
      case "unlabelled text":
        return (cells) => unlabelledIn(cells[derived.index]);
      case "further lines":
        return (_, row) =>
          lowestOf(
            furtherLines(grid, row, isFurther).map((line) => line[derived.index]),
            system
          );
      case "node": {
        const grounds = groundByNode(grid, tables[derived.table], derived.id, derived.ground);
        return (cells) => grounds.get(nodeName(cells[derived.index])) ?? null;
      }
      case "radius":
        return (cells) => {
          const radius = figureIn(cells[derived.index], "size", { system, unit });
          return radius > 0 ? 2 * radius * Number(bareScale("size", { system, unit })) : null;
        };
      case "plan area":
        // Where chamber and shaft differ, the larger.
        return (cells) => {
          const area = Math.max(
            ...derived.areas.map((one) => figureIn(cells[one.index], "area", { system, unit: one.unit }) || 0)
          );
          return area > 0 ? 12 * Math.sqrt((4 * area) / Math.PI) * scaleOf("size", unit?.isMetric ? "SI" : "US") : null;
        };
      case "boring":
        return (cells) => {
          const [ground, depth] = [derived.ground, derived.depth].map((index) =>
            feetIn(cells[index], { system, unit: unitAt(index) })
          );
          if (Number.isNaN(ground - depth) || !isFigure(cells[derived.ground])) return null;
          // That depth is not from the structure's own ground.
          cells[derived.depth] = null;
          return (ground - depth) * Number(bareScale("length", { system, unit }));
        };
    }
  }

  const all = columns.flatMap(({ index, derived, unit }) =>
    derived ? { index, derive: deriving(derived, unit) } : []
  );
  if (all.length === 0) return (row) => grid[row];
  return (row) => {
    const cells = [...grid[row]];
    for (const { index, derive } of all) cells[index] = derive(cells, row);
    return cells;
  };
}
