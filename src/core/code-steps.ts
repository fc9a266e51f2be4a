/** The steps by which a design code judges any family. */
import { ours, OWN_RULE, type Step } from "./check";
import * as codes from "./design-codes";
import { codeOf, hasCode, type Code, type Forces, type SafetyFactors } from "./design-codes";
import { grouped, less, sum, type Condition, type FormulaForm } from "./form";
import { NOISE, verdictFormula } from "./verdict-steps";

/** `Forces`, in symbols. A part that the case lacks is "". */
export type ForceTerms = Readonly<Record<keyof Forces, string>>;

export const codeSource = ({ designCode }: SafetyFactors): string => (designCode ? ours(designCode) : OWN_RULE);
export const upliftFactorTerm = (given: SafetyFactors): string =>
  given.designCode ? String(codeOf(given).uplift) : "γU";
export const weightFactorTerm = (given: SafetyFactors): string =>
  given.designCode ? String(codeOf(given).weights) : "γG";

export function resistanceFormula(given: SafetyFactors, { down, friction, anchors }: ForceTerms): string {
  const { divisors } = codeOf(given);
  if (!divisors) return `${weightFactorTerm(given)}*${grouped(down)}`;
  return sum(
    `${weightFactorTerm(given)}*${grouped(less(down, grouped(friction), grouped(anchors)))}`,
    friction && `${grouped(friction)}/${divisors.friction}`,
    anchors && `${grouped(anchors)}/${divisors.anchors}`
  );
}

export const CODE_VERDICT = verdictFormula("Util <= 1");

export function shortfallFormula(given: SafetyFactors): string {
  return hasCode(given) ? `MAX(Ud - Rd, 0)/${weightFactorTerm(given)}` : "MAX(FSr*Fb - Wt, 0)";
}

interface Judged<Given> {
  readonly kind: "force" | "lineLoad";
  code(given: Given): Code;
  forces(given: Given): Forces;
  terms(given: Given, form: FormulaForm<Given>): ForceTerms;
}

type Named<Given, Name, Value = number> = Step<Given> & { readonly name: Name; value(given: Given): Value };

export function codeSteps<Given extends SafetyFactors>({
  kind,
  code,
  forces,
  terms,
}: Judged<Given>): readonly [
  Named<Given, "design uplift">,
  Named<Given, "design resistance">,
  Named<Given, "utilisation", ReturnType<typeof codes.utilisation>>,
  Named<Given, "equivalent FS">,
] {
  const resistance = (given: Given): number => codes.designResistance(code(given), forces(given));
  const resists: Condition<Given> = {
    meaning: "a design resistance",
    holds: (given) => resistance(given) > 0,
    formula: "Rd > 0",
  };
  const shared = { source: codeSource, applies: hasCode };
  return [
    {
      ...shared,
      name: "design uplift",
      symbol: "Ud",
      kind,
      formula: (given, form) => `${upliftFactorTerm(given)}*${terms(given, form).uplift}`,
      value: (given: Given) => code(given).uplift * forces(given).uplift,
    },
    {
      ...shared,
      name: "design resistance",
      symbol: "Rd",
      kind,
      formula: (given, form) => resistanceFormula(given, terms(given, form)),
      value: resistance,
    },
    {
      ...shared,
      name: "utilisation",
      symbol: "Util",
      kind: "ratio",
      formula: (_, form) =>
        form.pick(resists, "Ud/Rd", `IF(Ud > ${form.isPage ? NOISE : 0}, "${codes.NO_RESISTANCE}", 0)`),
      value: (given: Given) => codes.utilisation(code(given), forces(given)),
      onPage: "result",
      note: () => "OK up to 1.",
    },
    {
      ...shared,
      name: "equivalent FS",
      label: "FS that the code requires",
      symbol: "FSr",
      kind: "ratio",
      source: OWN_RULE,
      formula(given, form) {
        const byWeights = `${upliftFactorTerm(given)}/${weightFactorTerm(given)}`;
        if (!code(given).divisors) return byWeights;
        return form.pick(resists, `${upliftFactorTerm(given)}*${grouped(terms(given, form).down)}/Rd`, byWeights);
      },
      value: (given: Given) => codes.requiredFactor(code(given), forces(given)),
      onPage: "aside",
      note: () => "FS × utilisation: the FS that the code amounts to here.",
    },
  ];
}
