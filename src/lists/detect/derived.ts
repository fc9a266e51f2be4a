/** The columns that a table does not have, but that follow from those that it has. */
import type { System } from "../../core/quantities";
import { isFigure, isNothing, textOf } from "../../input/placeholders";
import { parseUnit, type Unit } from "../../input/units";
import { BORING_LEVEL, PLAN_AREA, RADIUS } from "../names";
import type { Derivation, Row } from "../plan";
import { meant, readHeading, unread, type Heading } from "./heading";
import { holdsLabels, labelledIn } from "./labels";

export function appended(
  headings: readonly Heading[],
  width: number,
  more: readonly Omit<Heading, "index">[]
): Heading[] {
  const first = Math.max(width, ...headings.map(({ index }) => index + 1));
  return [...headings, ...more.map((heading, at) => ({ ...heading, index: first + at }))];
}

/** A column of labelled cells gives way to a column for each label, and one for the rest of its text. */
export function withLabels(headings: readonly Heading[], rows: readonly Row[], width: number): Heading[] {
  const isLabelled = ({ index }: Heading): boolean => {
    const texts = rows.slice(0, 200).flatMap((cells) => textOf(cells[index]) ?? []);
    return texts.filter(holdsLabels).length * 2 > texts.length;
  };
  const labelled = headings.filter((heading) => !heading.by && isLabelled(heading));
  const more = labelled.flatMap(({ index, text, unit }) => {
    const labels = new Set(rows.flatMap((cells) => labelledIn(cells[index]).map(({ label }) => label)));
    const columns = [...labels].map((label) => {
      const heading = readHeading(0, label);
      return {
        ...heading,
        unit: heading.unit ?? (unit?.name === "in" ? undefined : unit),
        derived: { kind: "label", index, label } as const,
      };
    });
    const rest = { ...meant(readHeading(0, text), "type"), derived: { kind: "unlabelled text", index } as const };
    return columns.some(({ name }) => name === "rim") ? [...columns, rest] : columns;
  });
  const own = headings.map((heading) =>
    labelled.includes(heading) ? { ...unread(heading), by: "values" as const } : heading
  );
  return appended(own, width, more);
}

/** Some schedules give each of a structure's pipes a line of its own, under the first. */
export function furtherLineTest(columns: readonly { index: number; name?: string }[]): (cells: Row) => boolean {
  const named = (...names: string[]): number[] =>
    columns.filter(({ name = "" }) => names.includes(name)).map(({ index }) => index);
  const [leading, inverts] = [named("id", "rim", "grade level"), named("invert")];
  if (leading.length === 0 || inverts.length === 0) return () => false;
  return (cells) =>
    leading.every((index) => isNothing(cells[index])) && inverts.some((index) => isFigure(cells[index]));
}

/** @param hasFurtherLines Some row only goes on with the one above. */
export function withDerived(
  headings: readonly Heading[],
  width: number,
  system: System,
  hasFurtherLines: boolean
): Heading[] {
  const named = (name: string): Heading[] => headings.filter((heading) => heading.name === name && !heading.isOfPipe);
  const from = (source: Heading, name: string, derived: Derivation, unit = source.unit): Heading => ({
    ...meant(source, name, "values"),
    unit,
    derived,
  });
  const [areas, [ground], [depth]] = [named(PLAN_AREA.name), named(BORING_LEVEL.name), named("water depth")];
  const hasPlan = headings.some(({ name = "", isOfPipe }) => /size|diameter|length/.test(name) && !isOfPipe);
  const more = (hasFurtherLines ? named("invert") : []).map((one) =>
    from(one, "invert", { kind: "further lines", index: one.index })
  );
  if (areas.length > 0 && !hasPlan) {
    const units = areas.map(({ index, unit = parseUnit(system === "SI" ? "m2" : "ft2") as Unit }) => ({ index, unit }));
    more.push(
      from(areas[0], "diameter", { kind: "plan area", areas: units }, parseUnit(units[0].unit.isMetric ? "mm" : "in"))
    );
  }
  if (!hasPlan)
    more.push(...named(RADIUS.name).map((one) => from(one, "diameter", { kind: "radius", index: one.index })));
  if (ground && depth)
    more.push(from(ground, "groundwater level", { kind: "boring", ground: ground.index, depth: depth.index }));
  return appended(headings, width, more);
}
