/** The family of a case by names: the one that `type` names, or for a word such as manhole, the one that its sizes show. */
import type { ListedFamily, PlanSize } from "../../core/family";
import { orRefusal, Refusal } from "../../core/refusal";
import { FAMILIES, familyNamed } from "../../core/registry";
import { plain, quote } from "../cell";
import { nameKey } from "../names";
import type { Pair } from "../options";
import { isNothing, textOf } from "../placeholders";
import { Stretched } from "../shape";
import { typeWordOf, type TypeWord } from "../type-words";
import { SIZE } from "./size";
import { inputCalled, TYPE, typeReader } from "./vocabulary";

const [BOX, ROUND, STATION] = ["box", "round", "station"].map(familyNamed) as ListedFamily[];

const PLAN_SIZES: Readonly<Record<string, PlanSize>> = {
  diameter: "diameter",
  outsideDiameter: "diameter",
  length: "length",
  outsideLength: "length",
  width: "width",
  outsideWidth: "width",
};

const RECTANGLE = /[x×*]| by |\bsq/i;

/** The plan sizes that a cell gives under an input. */
function planSizesIn(key: string, cell: unknown): PlanSize[] {
  if (key === SIZE.key) return RECTANGLE.test(textOf(cell) ?? "") ? ["length", "width"] : ["diameter"];
  return Object.hasOwn(PLAN_SIZES, key) ? [PLAN_SIZES[key]] : [];
}

function typeRefusal(cell: unknown, why: string): Refusal {
  return new Refusal(TYPE.key, `type is ${quote(plain(cell))}, ${why}.`);
}

/** Where the word leaves the shape open. */
function familyBySizes({ kind, mayBe }: TypeWord, given: ReadonlyMap<string, unknown>): ListedFamily | undefined {
  const sizes = new Set([...given].flatMap(([key, cell]) => planSizesIn(key, cell)));
  const hasJust = (...plan: readonly PlanSize[]): boolean =>
    sizes.size === plan.length && plan.every((size) => sizes.has(size));
  if (mayBe?.sharedWords && hasJust(...mayBe.sharedWords.plan)) return mayBe;
  if (kind === "station" && sizes.size === 0) return STATION;
  if (hasJust("diameter")) return ROUND;
  return sizes.size > 0 && !sizes.has("diameter") ? BOX : undefined;
}

/** Its reader throws a Refusal. */
export function familyReader(pairs: readonly Pair[]): (cell: unknown, row: number, column: number) => ListedFamily {
  const readName = typeReader();
  const known = new Map<unknown, ListedFamily | TypeWord>();
  let inputs: { key: string; cells: Stretched }[] | undefined;

  const meaningOf = (cell: unknown): ListedFamily | TypeWord => {
    const named = orRefusal(() => readName(cell));
    if (!(named instanceof Refusal)) return named;
    const text = textOf(cell) ?? "";
    const mayBe = FAMILIES.find(({ sharedWords }) => sharedWords?.nouns.includes(nameKey(text)));
    const word: TypeWord = mayBe ? { kind: "structure", mayBe } : typeWordOf(text);
    if (word.isOutOfRound || !(word.family ?? word.kind)) throw named;
    // What else the words say would otherwise be dropped.
    if (word.material) throw typeRefusal(cell, `but must name no material; give that as "material"`);
    if (word.sizes) throw typeRefusal(cell, "but must hold no size; give that by its own name");
    return word.family ?? word;
  };

  return (cell, row, column) => {
    const meaning = known.get(cell) ?? meaningOf(cell);
    known.set(cell, meaning);
    if ("design" in meaning) return meaning;
    inputs ??= pairs.map(({ name, cells }) => ({
      key: (inputCalled(BOX, name) ?? inputCalled(ROUND, name))?.entry.key ?? "",
      cells: new Stretched(cells),
    }));
    const cells = inputs.map(({ key, cells: range }) => [key, range.at(row, column)] as const);
    const family = familyBySizes(meaning, new Map(cells.filter(([, given]) => !isNothing(given))));
    if (family) return family;
    throw typeRefusal(cell, "whose shape its sizes do not show; give a diameter, or a length and a width");
  };
}
