/** Which of a page's inputs follow Basis, and which cells of Basis must stay as they are for the page to hold. */
import { changedCase, valuesOf, type Case } from "../../core/case";
import type { PageInput } from "../../core/derivation";
import type { Statement } from "../../core/family";
import type { Fix } from "../../core/fixes";
import { isGiven, kindOf } from "../../core/input";
import { scaleOf, toDigits } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { changesFor } from "../../core/sizing";
import { inputOf } from "../../core/statement";
import type { Origin } from "../../input/case/account";
import { isLevel } from "../../input/case/levels";
import { HIGHEST_PLACEHOLDER } from "../../input/placeholders";
import { factorFrom } from "../../input/units";
import { ANY_NAME } from "../../lists";
import type { BasisCell } from "../../sheets/package/contents";
import type { Link, Links } from "../../sheets/page/options";
import { adoptedBy, type CheckedItem } from "../items";
import { figureIn } from "./figure";
import type { WrittenBasis } from "./write";

/** A cell of Basis, and the US units in one of its own. */
interface Term {
  readonly cell: BasisCell;
  readonly scale: number;
}

/** Where an item's own height is given, these add to the depth by which a look-up's line is chosen. */
const ADDING_DEPTH = ["top", "fill"];

const NUDGE = 1e-3;

const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-11 * Math.max(Math.abs(a), 1);

/** Every cell that had a part in an input. */
const partsOf = (origin: Origin): Origin[] => [
  ...(origin.difference ?? [origin]),
  ...(origin.others ?? []).flatMap(partsOf),
];

/** The keys of the inputs from which a fix's own figures were worked out, as a ballast's weight is from its density. */
function keysBehind({ measure, size, changes }: Fix, one: Case): string[] {
  if (Object.values(changes).every((value) => value === size)) return [];
  const [values, fixed] = [
    valuesOf(one.family, one.stated) as Statement,
    JSON.stringify(changesFor(one, measure, size)),
  ];
  return Object.keys(values).filter((key) => {
    const value = values[key];
    if (typeof value !== "number" || Number.isNaN(value)) return false;
    const other = orRefusal(() => changesFor(changedCase(one, { [key]: value + NUDGE }), measure, size));
    return !(other instanceof Refusal) && JSON.stringify(other) !== fixed;
  });
}

/** @param hasDepthLimits A look-up table chooses its line by depth. */
export function linksOf(
  item: CheckedItem,
  basis: WrittenBasis,
  addressOf: (cell: BasisCell) => string,
  hasDepthLimits: boolean
): Links {
  const [listed, adopted, fix] = [item.before.set, item.after.set, adoptedBy(item)];
  const { family, system } = listed[0].case;
  const tests = new Map<string, string>();
  const named = (cell: BasisCell): string => `Cell ${addressOf(cell).replace(/.*!|\$/g, "")} of Basis`;
  const pin = (cell: BasisCell | undefined): void => {
    const text =
      cell?.isLive && `${named(cell)} must still be ${cell.value} for this page. Issue the package again from Basis.`;
    if (text) tests.set(`AND(ISNUMBER(${addressOf(cell)}),ABS(${addressOf(cell)}-(${cell.value}))<0.000000001)`, text);
  };

  const termOf = (origin: Origin, key: string): Term | undefined => {
    const [cell, kind] = [basis.cellAt(origin), kindOf(inputOf(family, key))];
    const unit = typeof origin.cell === "string" ? figureIn(origin.cell)?.unit : undefined;
    const scale = origin.scale ?? (kind && unit && factorFrom(unit, kind));
    return cell?.isLive && scale ? { cell, scale } : undefined;
  };

  /** None where the input is not just that cell, or the one cell less the other. */
  const formulaOf = (origin: Origin, key: string, value: unknown): string | undefined => {
    const [input, parts] = [inputOf(family, key), origin.difference ?? [origin]];
    const terms = parts.flatMap((part) => termOf(part, key) ?? []);
    const [first, second = 0] = terms.map(({ cell, scale }) => Number(cell.value) * scale);
    if (origin.others?.length || terms.length < parts.length || !isClose(Number(value), first - second))
      return undefined;
    if (isLevel(key) && first === 0) return undefined;
    const written = terms.map((term, at) => {
      const factor = toDigits(term.scale * scaleOf(kindOf(input) ?? "ratio", system), 14);
      const address = addressOf(term.cell);
      // A list takes -99 for a level or a depth that is not known, and may take a level of 0 so too.
      const isKnown = [`${address}>${HIGHEST_PLACEHOLDER}`, ...(at === 0 && isLevel(key) ? [`${address}<>0`] : [])];
      const text = `${named(term.cell)} may mean "not known". Issue the package again from Basis.`;
      if (Number(input.limits?.min) < 0) tests.set(`AND(${isKnown.join()})`, text);
      return address + (factor === 1 ? "" : `*${factor}`);
    });
    return written.join("-");
  };

  const byLoadCase = listed.map(({ case: one }, at) => {
    const [links, { stated }, origins] = [new Map<string, Link>(), adopted[at].case, item.row.origins(at)];
    const behindFix = fix ? keysBehind(fix, one) : [];
    for (const key of behindFix)
      if (!isGiven(one.stated[key]))
        pin(basis.defaults.get(family.inputs.find((input) => input.key === key)?.name ?? ""));
    const choosesLine = hasDepthLimits && origins.height?.source === "cell";
    for (const [key, origin] of Object.entries(origins)) {
      const cells = partsOf(origin).map(basis.cellAt);
      const isFree = stated[key] === one.stated[key] && !(choosesLine && ADDING_DEPTH.includes(key));
      const formula = isFree ? formulaOf(origin, key, stated[key]) : undefined;
      if (!formula || behindFix.includes(key)) cells.forEach(pin);
      links.set(key, { formula, from: cells.some(Boolean) ? "Basis" : "List" });
    }
    for (const key of Object.keys(stated)) if (stated[key] !== one.stated[key]) links.set(key, { from: "Fix" });
    // Another reading may fall back on an assumption that the likeliest one does not use.
    const read = (one.readings?.() ?? []).flatMap(({ changes = {} }) => Object.keys(changes));
    for (const { cells } of basis.contents.assumptions) {
      const key = family.inputs.find(
        ({ name }) => name === ANY_NAME.findWithUnit(String(cells[0].value))?.entry.name
      )?.key;
      if (key && read.includes(key) && !(origins[key] && basis.cellAt(origins[key]) === cells[1])) pin(cells[1]);
    }
    return links;
  });

  const defaultOf = ({ key, isStated, formula }: PageInput): Link | undefined => {
    const cell = isStated || formula ? undefined : basis.defaults.get(inputOf(family, key).name);
    return cell && { formula: addressOf(cell), from: "Default" };
  };
  return {
    of: (input, at) => byLoadCase[at].get(input.key) ?? defaultOf(input),
    tests: [...tests].map(([formula, text]) => ({ formula, text })),
  };
}
