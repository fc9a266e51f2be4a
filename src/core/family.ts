/** All that FLOAT knows of one kind of thing that floats. The form, the page and the drawing work from this. */
import type { Check, Step } from "./check";
import type { FormulaForm } from "./form";
import type { Concern } from "./concerns";
import type { Input, InputValue } from "./input";
import type { Outline } from "./outline";
import type { Kind } from "./quantities";
import type { Factor } from "./safety";

/** What the user gave, by each input's key, in US units. An input that was not given is absent or undefined. */
export type Statement = Readonly<Record<string, InputValue | undefined>>;

/** One way to state a quantity. */
export interface Way {
  readonly keys: readonly string[];
  /** Where having one of the keys is not enough to state the quantity. */
  counts?(stated: Statement): boolean;
}

/** Something that can be stated in several ways, such as by a height or by levels. The plainest way is first. */
export interface Quantity {
  readonly name: string;
  readonly ways: readonly Way[];
  /** It may be stated twice, and `resolve` then requires the two to agree. */
  readonly mayAgree?: true;
}

/** A test in symbols, which must be true for a sheet to give a verdict. */
export interface PageRule {
  readonly text: string;
  readonly formula: string;
}

export interface Outcome {
  /** The factor that is judged. */
  readonly factor: Factor;
  /** Under a design code, FS × utilisation. */
  readonly required: number;
  readonly passes: boolean;
  readonly net: number;
  /** Such as "NPCA". */
  readonly method: string;
  /** Under a design code: its name, and the utilisation, which is text where nothing resists. */
  readonly code?: { readonly name: string; readonly utilisation: number | string };
}

/** A countermeasure that can be sized. It changes the case as stated, so that its size holds when fed back. */
export interface Measure<Given> {
  readonly kind: Kind;
  readonly description: string;
  /** The input whose whole value it sizes, which need not then be given. */
  readonly input?: string;
  /** Such as "Base extension of 9 in". */
  title(size: string): string;
  /** Sets the size on `trial`, a copy of `stated`, which resolves to `given`. */
  apply(trial: Given, size: number, stated: Given, given: Given): void;
  /** The size as given, for a measure that is a total. */
  given?(given: Given): number;
  /** The least size above 0 that can be built. */
  readonly least?: number;
  /** A total that cannot be 0, such as the bottom's thickness. */
  readonly isAlwaysThere?: true;
  /** Less is safer, as with a spacing. `search` gives the greatest size that passes, or 0 where none is needed. */
  readonly isGreatest?: true;
  /** The largest sensible size. */
  most(given: Given): number;
  /** Why it cannot help this case, as a clause. */
  obstacle?(given: Given): string | false;
  /** In place of the usual search for the first size that passes. */
  search?(given: Given): number;
  /** ft³ poured for it, where that is not the change in `Family.concreteVolume`. */
  concrete?(size: number): number;
}

/** A choice that a form offers, such as depths or levels. Each option shows its own keys and hides the others'. */
export interface FormChoice {
  readonly label: string;
  readonly options: readonly { readonly label: string; readonly keys: readonly string[] }[];
}

/** How a list calls a family whose usual words would do for a box or a round structure too. */
export interface SharedWords {
  /** Such as "tank". */
  readonly nouns: readonly string[];
  /** A word that, beside one of those, can only mean this family. */
  readonly qualifier: RegExp;
  /** Without that word, a row is of this family when it has just these plan sizes. */
  readonly plan: readonly PlanSize[];
}

export type PlanSize = "length" | "width" | "diameter";

/** The names of the steps that hold the main results. */
export interface ResultSteps {
  readonly down?: string;
  readonly uplift: string;
  /** The one that is judged. */
  readonly factor?: string;
}

export interface Family<Given = unknown> extends Check<Given> {
  /** As typed for `type`. */
  readonly name: string;
  /** Other words for `type`. */
  readonly aliases?: readonly string[];
  readonly sharedWords?: SharedWords;
  /** Names its sheet. */
  readonly label: string;
  /** Completes "Flotation check: ". */
  readonly title: string;
  /** The publications, in a sentence. */
  readonly sources: string;
  /**
   * Every input that a case by names takes: those of `fixed`, the other ways to state them, then `options`.
   * Where a thin shell is allowed, a thickness has wider limits here than in `fixed`.
   */
  readonly inputs: readonly Input[];
  readonly quantities: readonly Quantity[];
  readonly concerns: readonly Concern<Given>[];
  readonly results: ResultSteps;
  readonly forceKind: Kind;
  /** The keys that `stated` still lacks, each in its plainest way. */
  missing(stated: Statement): string[];
  /** What `rules` and `resolve` refuse, as native tests for a sheet. */
  pageRules(given: Given, form: FormulaForm<Given>): readonly (PageRule | false)[];
  /** Steps that only a sheet needs, as its formulas cannot look ahead. */
  readonly pageSteps?: readonly Step<Given>[];
  /** For the head of a sheet. */
  methodName(given: Given): string;
  /** The design code in force, where there is one in place of a required FS. */
  codeName?(given: Given): string | undefined;
  /** How a family that a list may hold is judged, mended and shown. The two USACE checks have only their steps. */
  readonly design?: Design<Given>;
}

export interface Design<Given> {
  outcome(given: Given): Outcome;
  /** It passes only by a force that a slightly lighter design would lose whole. A size may land there; a fix may not. */
  restsOnCliff?(given: Given): boolean;
  readonly measures: Readonly<Record<string, Measure<Given>>>;
  /** What holds it down. They add up to the downward force. */
  parts(given: Given): readonly { readonly name: string; readonly force: number }[];
  uplift(given: Given): number;
  /** Other factors to show beside the one that is judged, such as that before backfill. */
  beside?(given: Given): readonly { readonly label: string; readonly factor: Factor }[];
  /** Absent where the method fixes the water at grade. Depths in ft below grade. */
  byWaterDepth?(given: Given): { readonly given: number; readonly deepest: number; factorAt(depth: number): Factor };
  /** All the concrete that is poured, ft³. Where the forces are per unit length, so is this. */
  concreteVolume?(given: Given): number;
  outline(given: Given): Outline;
  /** Where a form starts. The first is also the start-your-own sheet's. */
  readonly samples: readonly { readonly label: string; readonly stated: Statement }[];
  readonly formChoices: readonly FormChoice[];
  /** The same case under every key of `formChoices`, so that a form can change over without changing the case. */
  equivalents?(given: Given): Statement;
}

/** A family that `type` can name. */
export type ListedFamily<Given = unknown> = Family<Given> & { readonly design: Design<Given> };
