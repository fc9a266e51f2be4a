/** What goes into a calculation package. */
import type { Fix } from "../../core/fixes";
import type { CaseSet, SetJudgement } from "../../core/load-cases";
import type { System } from "../../core/quantities";
import type { Links } from "../page/options";
import type { Section } from "./format";
import type { TitleBlock } from "./title-block";

export interface BasisCell {
  readonly value: number | string | undefined;
  /** A number that the pages follow. An edit to any other cell withholds their verdicts. */
  readonly isLive?: boolean;
  /** Shown after a number. */
  readonly unit?: string;
  /** Where a number was typed with its unit. */
  readonly written?: string;
}

export interface BasisRow {
  /** The cells of an "entry" are a name and its values, and its last takes the rest of the row. */
  readonly kind: "headings" | "line" | "entry" | "caption";
  readonly cells: readonly BasisCell[];
}

export type BasisContents = Readonly<Record<Section, readonly BasisRow[]>>;

/** An item under all its load cases. */
export interface Judged extends SetJudgement {
  readonly set: CaseSet;
}

export interface PackageItem {
  readonly id: string;
  readonly verdict: string;
  /** Why it has no figures; or else its doubts, cautions and remarks. */
  readonly notes: readonly string[];
  /** As adopted. */
  readonly design?: Judged & { readonly depth: number };
  readonly fix?: Pick<Fix, "title" | "changes">;
  /** Given for an item that gets a page. */
  readonly page?: {
    readonly cautions: readonly string[];
    links(addressOf: (cell: BasisCell) => string): Links;
  };
}

export interface FixTotal {
  readonly title: string;
  readonly count: number;
  /** ft³ more to pour. What is poured by the length of a pipe or a culvert is not in it. */
  readonly concrete: number;
  /** Some is poured so. */
  readonly isAlongLength: boolean;
}

/** Of FS ÷ required against depth in ft. */
export interface PlotPoint {
  readonly depth: number;
  readonly margin: number;
}

export interface PlottedItem {
  readonly before: PlotPoint;
  /** Where it was fixed. */
  readonly after?: PlotPoint;
}

export interface Change {
  readonly id: string;
  readonly kind: "added" | "removed" | "changed";
  readonly text: string;
}

export interface PackageContents {
  readonly system: System;
  readonly title: TitleBlock;
  /** The file or the range that was read. */
  readonly source: string;
  readonly basis: BasisContents;
  readonly items: readonly PackageItem[];
  readonly totals: readonly FixTotal[];
  readonly plotted: readonly PlottedItem[];
  /** Since an earlier package. */
  readonly changes?: { readonly line: string; readonly items: readonly Change[] };
}
