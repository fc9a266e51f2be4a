/** The working of the uplift under a base. */
import { ours, type Step } from "../check";
import type { PageRule } from "../family";
import { less, type Condition, type FormulaForm } from "../form";
import {
  baseUplift,
  closedReactionPosition,
  drainHead,
  drainWorks,
  openLength,
  trialOpenLength,
  upliftWithOpenLength,
  type Base,
} from "./uplift";

const LOADED: Condition<Base> = {
  meaning: "a load's position",
  holds: (base) => base.load !== undefined,
  formula: "p > 0",
};
const DRAIN: Condition<Base> = {
  meaning: "a drain",
  holds: (base) => base.drainDistance !== undefined,
  formula: "x > 0",
};
const OPENS: Condition<Base> = {
  meaning: "a heel that opens",
  holds: (base) => openLength(base) > 0,
  formula: "AND(p > 0, r > 2/3)",
  otherwise: "OR(p = 0, r < 2/3 + 1E-11)",
};
const DRAINED: Condition<Base> = {
  meaning: "a drain beyond the open length",
  holds: (base) => drainWorks(base, openLength(base)),
  formula: "x > c",
};

const MOMENT = "W*(3*p - 2*L) + γw*h1*L^2/2";
const RELIEF = "γw*E*(h1 - h2)*(L - x)^2/2";
const EXCESS_LOAD = "(W - γw*h1*L)";

/** The same as DRAINED, but before the open length is known. */
const STOPS_SHORT: Condition<Base> = { ...DRAINED, formula: "c1 < x" };

function openLengthFormula(_: Base, form: FormulaForm<Base>): string {
  if (!form.has(LOADED)) return "0";
  const [undrained, drained] = form.isPage
    ? ["c0", "c1"]
    : [MOMENT, `${MOMENT} - ${RELIEF}`].map((moment) => `(${moment})/${EXCESS_LOAD}`);
  return form.pick(
    OPENS,
    form.has(OPENS) && form.has(DRAIN) ? form.pick(STOPS_SHORT, drained, undrained) : undrained,
    "0"
  );
}

function upliftFormula(_: Base, form: FormulaForm<Base>): string {
  const undrained = "(h1 + h2)/2*(L - c)";
  return `γw*(h1*c + ${form.has(DRAIN) ? form.pick(DRAINED, "(h1 + hd)/2*(x - c) + (hd + h2)/2*(L - x)", undrained) : undrained})`;
}

export const UPLIFT_STEPS = [
  {
    name: "open length",
    symbol: "c",
    kind: "length",
    source: ours("USACE Encl. 1 ¶2f"),
    formula: openLengthFormula,
    value: openLength,
    note(base) {
      if (!LOADED.holds(base)) return "No load is given, so the whole base is taken to be in compression.";
      return OPENS.holds(base)
        ? "The heel opens until the reaction is at the edge of the kern."
        : "The reaction is within the kern.";
    },
  },
  {
    name: "drain head",
    symbol: "hd",
    kind: "length",
    source: ours("USACE Encl. 2, example 2"),
    formula: (_, form) => form.pick(DRAINED, "h2 + (1 - E)*(h1 - h2)*(L - x)/(L - c)", "h1"),
    value: (base) => drainHead(base, openLength(base)),
    applies: (_, form) => form.has(DRAIN),
    onPage: "aside",
    note: (base) => (DRAINED.holds(base) ? undefined : "The drain lies in the open length and does nothing."),
  },
  {
    name: "uplift",
    symbol: "U",
    kind: "lineLoad",
    source: ours("USACE ¶5"),
    formula: upliftFormula,
    value: baseUplift,
    onPage: "result",
  },
] as const satisfies readonly Step<Base>[];

function reactionFormula(_: Base, form: FormulaForm<Base>): string {
  const moment = less("L^2*(h1 + 2*h2)", form.has(DRAIN) && "E*(h1 - h2)*(L - x)*(x + L)");
  return form.pick(LOADED, `(W*p - γw*(${moment})/6)/(W - U0)/L`, '"none"');
}

/** Where the reaction lies with the base closed, which a sheet needs in order to know whether it opens. */
export const KERN_STEPS: readonly Step<Base>[] = [
  {
    name: "closed uplift",
    label: "Uplift with the base closed",
    symbol: "U0",
    kind: "lineLoad",
    source: ours("USACE ¶5"),
    formula: (_, form) => `γw*(${less("(h1 + h2)*L", form.has(DRAIN) && "E*(h1 - h2)*(L - x)")})/2`,
    value: (base) => upliftWithOpenLength(base, 0),
  },
  {
    name: "reaction",
    label: "Reaction from the heel, ÷ L",
    symbol: "r",
    kind: "ratio",
    source: "USACE Encl. 1 ¶2f",
    formula: reactionFormula,
    value: (base) =>
      base.load === undefined
        ? "none"
        : closedReactionPosition(base, base.load, Number(base.loadPosition)) / base.length,
    note: () => "The kern is from 1/3 to 2/3.",
  },
  {
    name: "undrained open length",
    label: "Open length with no drain",
    symbol: "c0",
    kind: "length",
    source: ours("USACE Encl. 1 ¶2f"),
    formula: `IF(AND(p > 0, W > γw*h1*L), (${MOMENT})/${EXCESS_LOAD}, L)`,
    value: (base) => trialOpenLength(base, false),
  },
  {
    name: "drained open length",
    label: "Open length with the drain",
    symbol: "c1",
    kind: "length",
    source: ours("USACE Encl. 1 ¶2f"),
    formula: `IF(AND(p > 0, W > γw*h1*L), c0 - ${RELIEF}/${EXCESS_LOAD}, L)`,
    value: (base) => trialOpenLength(base, true),
  },
];

export function upliftPageRules(_: Base, form: FormulaForm<Base>): (PageRule | false)[] {
  const [hasDrain, isLoaded] = [form.has(DRAIN), form.has(LOADED)];
  return [
    hasDrain && {
      text: "The drain is under the base, and has a distance if it has an efficiency",
      formula: "AND(x <= L, OR(x > 0, E = 0))",
    },
    hasDrain && { text: "With a drain, the heel is the high-water side", formula: "OR(E = 0, h1 >= h2)" },
    isLoaded && {
      text: "The base stays in contact, and does not lift at the toe",
      formula: "OR(p = 0, AND(W > U0, r > 1/3 - 1E-12, OR(r < 2/3 + 1E-11, AND(W > γw*h1*L, c < L))))",
    },
  ];
}
