/** What becomes of a row's cells that give no value, and what is said of a row that lacks something. */
import type { ListedFamily } from "../../core/family";
import { anyOf, Refusal } from "../../core/refusal";
import { inputOf } from "../../core/statement";
import { isLevel } from "../../input/case/levels";
import { quote } from "../../input/cell";
import { inputColumns, type Column, type Meaning } from "../plan";
import { whatIs, type Question } from "./question";
import { rivalsOf, type Recipe } from "./recipe";
import { FIRST_VALUE, HOLDS, LAYER, type Slot } from "./slot";
import { inputFor } from "./slots";

/** Lists often use these headings for something else, such as a concrete's grade or a standard drawing. */
const OFTEN_OTHERWISE = ["size", "material", "designCode"];
/** To leave one of these out can only count against the case. */
const ONLY_HELPS =
  /^(?:base[LW]|slab|wallFriction|earthPressure|adhesion|collar|deadman|block|gradeSlab|pipeAnchors|straps|rim$|gradeLevel$)/;

export type Fate = "refused" | "open" | "not used" | "not known" | "nothing";

/** @param isWhole The basic names alone describe the row, so it has an FS whatever its other columns hold. */
export function fateOf(family: ListedFamily, recipe: Recipe, at: number, isWhole: boolean): Fate {
  const [{ key, field, layer, joined }, holds] = [recipe.slots[at], recipe.holds[at]];
  if (holds === HOLDS.nothing || holds >= FIRST_VALUE || layer === LAYER.type) return "nothing";
  if (holds === HOLDS.setAside) return "open";
  if (layer === LAYER.loadCase) return "refused";
  const isStated = (recipe.layerOf(key) ?? Infinity) <= Math.min(layer, LAYER.default - 1);
  if (layer >= LAYER.default) return field.isBasic && !isStated ? "refused" : "nothing";
  // A look-up's cell is of no account where the row has its own.
  if (layer > LAYER.own && (recipe.layerOf(key) ?? Infinity) < layer) return "nothing";
  if (holds === HOLDS.notKnown) {
    // The outlet is the lowest invert, so an inlet is no stand-in for it.
    const isOutlet = joined?.column.role === "input" && joined.column.isOutlet;
    const keys = recipe.ingredients.map((one) => one.key);
    return isOutlet && keys.includes("invert") && !keys.includes("floorLevel") ? "open" : "not known";
  }
  if (holds === HOLDS.badZero && (isStated || !field.isBasic)) return "nothing";
  if (field.isBasic) return "refused";
  const isMeant = holds === HOLDS.badFigure;
  const isBasicallyStated = recipe.ingredients.some(
    ({ key: other, slot }) => rivalsOf(family, key).includes(other) && recipe.slots[slot].field.isBasic
  );
  // Another invert is no stand-in for one that cannot be read.
  if (isStated && !(isLevel(key) && isMeant && !isBasicallyStated)) return "not used";
  if (!isMeant && (isLevel(key) || OFTEN_OTHERWISE.includes(field.input.key))) return "not used";
  if (!isWhole) return "refused";
  return isMeant && !ONLY_HELPS.test(key) ? "open" : "not used";
}

/** With the keys of all that is missing. */
export class Lacking extends Refusal {
  constructor(
    readonly keys: readonly string[],
    message: string,
    /** About the columns that are not read, but might give it. */
    readonly questions: readonly Question[] = []
  ) {
    super(keys[0], message);
  }
}

const OTHER_WAYS: Readonly<Record<string, string>> = {
  height: " (or rim and invert, or depth)",
  waterDepth: " (or groundwater level)",
};

const BARE_LEVEL = /^\W*(?:elev(?:ation)?|el|level|z|rl)\W*(?:\(.*)?$/i;

function allOf(names: readonly string[]): string {
  return names.length > 1 ? `${names.slice(0, -1).join(", ")} and ${names.at(-1)} are` : `${names[0]} is`;
}

/** The keys of all that could fill a row's gaps. */
export function wantedBy(family: ListedFamily, { missing }: Recipe): string[] {
  const levels = missing.includes("height") || missing.includes("rim") ? ["rim"] : [];
  return [...missing, ...levels].flatMap((key) => rivalsOf(family, key));
}

/** The row's own blanks come first, since no option should paper over them. */
export function lacking(family: ListedFamily, recipe: Recipe, columns: readonly Column[]): Lacking {
  const [{ missing, slots, ingredients }, wanted] = [recipe, wantedBy(family, recipe)];
  const isBlank = ({ key, layer }: Slot): boolean =>
    layer === LAYER.own && wanted.includes(key) && !ingredients.some((one) => one.key === key);
  const blanks = [...new Set(slots.filter(isBlank).map(({ field }) => field.input.name))];
  if (blanks.length > 0)
    return new Lacking(missing, `${allOf(blanks)} blank; fill in the row, or give a default as an option.`);

  const names = missing.map(
    (key) => inputOf(family, key).name + (rivalsOf(family, key).length > 1 ? (OTHER_WAYS[key] ?? "") : "")
  );
  const how = `give ${missing.length > 1 ? "each" : "it"} a column, or an option of that name for every row`;
  const meaningsFor = (column: Column): Meaning[] => {
    if (column.role !== "unread") return [];
    const others = column.others.flatMap(({ meaning }) => meaning ?? []);
    const fitting = others.filter((meaning) => wanted.includes(inputFor(family, meaning)?.key ?? ""));
    const mayBeRim = wanted.includes("rim") && BARE_LEVEL.test(column.heading);
    return mayBeRim ? [...fitting, { name: "rim", unit: column.unit }] : fitting;
  };
  const near = columns.filter((column) => meaningsFor(column).length > 0).slice(0, 2);
  const questions = near.map((column) => whatIs(column, columns, [...meaningsFor(column), undefined]));
  const rename =
    near.length > 0 ? `, or rename ${anyOf(near.map(({ heading }) => quote(heading)))}, which is not read` : "";
  const [weight] = missing.includes("wall") ? inputColumns(columns, "weight") : [];
  const hint = weight ? ` If ${quote(weight.heading)} is the maker's weight, head it "structure weight".` : "";
  return new Lacking(missing, `${allOf(names)} missing; ${how}${rename}.${hint}`, questions);
}
