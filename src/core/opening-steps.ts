/** Openings in a working and on a sheet: their area, and whether they fit. */
import type { Step } from "./check";
import type { PageRule } from "./family";
import type { Condition, FormulaForm, OpeningSymbols } from "./form";
import { feet } from "./geometry";
import { exceeds, type Input } from "./input";
import { openingArea, type Opening } from "./openings";
import { Refusal } from "./refusal";

type With<Key extends string> = Readonly<Record<Key, readonly Opening[]>>;

/** A sheet that has no rows for them cannot gain any, so this needs no formula. */
export function hasOpenings<Key extends string>(key: Key): Condition<With<Key>> {
  return { meaning: "openings", holds: (given) => given[key].length > 0, formula: "" };
}

function groupArea({ count, width, length }: OpeningSymbols, isGeneral: boolean): string {
  const round = `PI()/4*${width}^2`;
  const rectangle = isGeneral ? `IF(${length} > 0, ${width}*${length}, ${round})` : `${width}*${length}`;
  return `${count === "1" ? "" : `${count}*`}${length ? rectangle : round}`;
}

/** The parts of the step that sums one input's openings. */
export function areaOfOpenings<Key extends string>(
  key: Key
): Pick<Step<With<Key>>, "kind" | "formula" | "numbers"> & { value(given: With<Key>): number } {
  return {
    kind: "area",
    formula(_, form) {
      const areas = form.openings(key).map((group) => groupArea(group, form.isGeneral));
      return form.isPage ? `(${areas.join(" + ")})/12^2` : "Σ(number*area)/12^2";
    },
    numbers(given, size) {
      const terms = given[key].map(({ count, width, length }) =>
        length === undefined ? `${count}*PI()/4*${size(width)}^2` : `${count}*${size(width)}*${size(length)}`
      );
      return `(${terms.join(" + ")})/12^2`;
    },
    value: (given) => openingArea(given[key]),
  };
}

/** What openings pass through: its area (ft²) and its two sides (ft). */
export type Face<Size> = readonly [area: Size, side: Size, otherSide: Size];

export function requireFit(
  { key, name }: Input,
  openings: readonly Opening[],
  face: string,
  [area, side, otherSide]: Face<number>
): void {
  const [short, long] = [Math.min(side, otherSide), Math.max(side, otherSide)];
  for (const { width, length = width } of openings) {
    if (exceeds(feet(Math.min(width, length)), short) || exceeds(feet(Math.max(width, length)), long)) {
      throw new Refusal(
        key,
        (show) =>
          `${name} has one ${show(Math.max(width, length), "size")} across, which must fit ` +
          `within the ${show(short, "length")} by ${show(long, "length")} of the ${face}.`
      );
    }
  }
  const total = openingArea(openings);
  if (exceeds(total, area)) {
    throw new Refusal(
      key,
      (show) => `${name} come to ${show(total, "area")}, but must be within the ${show(area, "area")} of the ${face}.`
    );
  }
}

/** `requireFit`, for a sheet. `total` is the symbol of the openings' area. */
export function fitRule(
  form: FormulaForm<never>,
  { key, name }: Input,
  total: string,
  [area, side, otherSide]: Face<string>
): PageRule {
  const [short, long] = ["MIN", "MAX"].map((end) => (side === otherSide ? side : `${end}(${side}, ${otherSide})`));
  const fits = ({ count, width, length }: OpeningSymbols): string => {
    const round = `${width}/12 <= ${short}`;
    const rectangle = `AND(${width} > 0, MIN(${width}, ${length})/12 <= ${short}, MAX(${width}, ${length})/12 <= ${long})`;
    if (!form.isGeneral) return length ? rectangle : round;
    return `OR(${count} = 0, IF(${length} > 0, ${rectangle}, ${round}))`;
  };
  return {
    text: `The ${name} fit`,
    formula: `AND(${[`${total} <= ${area}`, ...form.openings(key).map(fits)].join(", ")})`,
  };
}
