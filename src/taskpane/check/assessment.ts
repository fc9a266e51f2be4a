/** What the Check view shows for one design. All values are in US units. */
import type { Problem } from "../../core/check";
import type { Kind, System } from "../../core/quantities";
import type { Factor } from "../../core/safety";
import type { Calculation } from "../../sheets/calculation";
import type { OwnOptions } from "../../sheets/own/shared";
import type { Scene } from "./scene";

export interface Fix {
  readonly title: string;
  /** The inputs to change, by key. None where no size works, and `title` then says why. */
  readonly changes?: Readonly<Record<string, number>>;
  /** ft³ */
  readonly concrete?: number;
  readonly factor?: Factor;
}

export interface Assessment {
  readonly passes: boolean;
  readonly factor: Factor;
  readonly required: number;
  readonly method: string;
  /** Such as the other method's FS. */
  readonly beside?: { readonly label: string; readonly factor: Factor };
  readonly caution?: string;
  readonly forceKind: Kind;
  /** What holds it down; none is negative. */
  readonly parts: readonly { readonly name: string; readonly force: number }[];
  readonly uplift: number;
  /** FS as the water drops to `deepest`, ft. None where the method fixes the water at grade. */
  readonly byWaterDepth?: { readonly given: number; readonly deepest: number; factorAt(depth: number): Factor };
  readonly fixes: readonly Fix[];
  readonly scene: Scene;
  calculation(options: OwnOptions): Calculation;
}

/** One of the things that the view can check. */
export interface Subject<Given = unknown> {
  readonly label: string;
  readonly problem: Problem<Given>;
  readonly sample: object;
  assess(given: Given, system: System): Assessment;
}
