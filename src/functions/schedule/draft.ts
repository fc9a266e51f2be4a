/** A row's case while it is being made out, with what is to be said of it. */
import { settledCase, type Case } from "../../core/case";
import type { Raised } from "../../core/concerns";
import type { ListedFamily, Outcome, Statement, Way } from "../../core/family";
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { requireComplete, withDefaults } from "../../core/statement";
import { statementOf, writtenIn } from "../case/account";
import type { Said } from "../case/field";
import { attempt } from "../failure";

/** A family as one list states it. */
export class Terms {
  /** With only the quantities that the list can state in two ways, which is far quicker to go through. */
  readonly vocabulary: Pick<ListedFamily, "inputs" | "quantities" | "missing">;
  /** By key, every key that states the same quantity. */
  readonly rivals = new Map<string, readonly string[]>();

  /**
   * @param keys All that the list's columns and options can give.
   * @param assumed What holds where neither the row nor the call says.
   */
  constructor(
    readonly family: ListedFamily,
    readonly system: System,
    keys: readonly string[],
    readonly assumed: Statement
  ) {
    const { inputs, quantities, missing } = family;
    const isOpen = (way: Way): boolean => way.keys.some((key) => keys.includes(key) || key in assumed);
    this.vocabulary = { inputs, missing, quantities: quantities.filter(({ ways }) => ways.filter(isOpen).length > 1) };
    for (const { ways } of quantities.filter(({ mayAgree }) => !mayAgree)) {
      const all = ways.flatMap((way) => way.keys);
      for (const key of all) this.rivals.set(key, [...(this.rivals.get(key) ?? []), ...all]);
    }
  }
}

export class Draft {
  readonly family: ListedFamily;
  readonly system: System;
  /** The headings of filled cells that the case does not use. */
  readonly unused: string[] = [];
  readonly raised: Raised[] = [];
  /** Nothing but which of its cells are filled decided how it was read. */
  isPlain = true;
  private last?: { readonly own: readonly Said[]; readonly defaults: readonly Said[]; readonly stated: Statement };

  /** @param own What the row's cells say. */
  constructor(
    readonly terms: Terms,
    public own: readonly Said[],
    public defaults: readonly Said[]
  ) {
    this.family = terms.family;
    this.system = terms.system;
  }

  stated(own = this.own, defaults = this.defaults): Statement {
    if (this.last?.own !== own || this.last.defaults !== defaults) {
      const stated = withDefaults(this.terms.vocabulary, statementOf(own), statementOf(defaults, this.terms.assumed));
      this.last = { own, defaults, stated };
    }
    return this.last.stated;
  }

  /** The row's own and the defaults that are in force. */
  inForce(stated: Statement): Said[] {
    const isOwn = (key: string): boolean => this.own.some((one) => one.key === key);
    return [...this.own, ...this.defaults.filter(({ key }) => stated[key] !== undefined && !isOwn(key))];
  }

  caseWith(own = this.own): Case | Refusal {
    return attempt(() => {
      const stated = this.stated(own);
      requireComplete(this.terms.vocabulary, stated);
      return settledCase(this.family, stated, this.system, writtenIn([...own, ...this.defaults]));
    });
  }

  /** What the row would come to if its cells said this. Undefined where that is no case. */
  outcomeWith(own: readonly Said[]): Outcome | undefined {
    const one = this.caseWith(own);
    return one instanceof Refusal ? undefined : this.family.design.outcome(one.given);
  }

  /** Every key that states the same quantity as one of these. */
  rivals(...keys: string[]): readonly string[] {
    const of = (key: string): readonly string[] => this.terms.rivals.get(key) ?? [key];
    return keys.length === 1 ? of(keys[0]) : ([] as string[]).concat(...keys.map(of));
  }

  /** Whether the row itself, or else the call, states the quantity of one of these keys. */
  source(...keys: string[]): "own" | "default" | undefined {
    const rivals = this.rivals(...keys);
    const states = (all: readonly Said[]): boolean => all.some(({ key }) => rivals.includes(key));
    return states(this.own) ? "own" : states(this.defaults) ? "default" : undefined;
  }

  /** The names of release 1.0 describe it in full, so it was checked then, and must be now. */
  isWholeAsReleased(): boolean {
    const released = (all: readonly Said[]): Said[] => all.filter(({ field }) => !field.isAdded);
    return this.family.missing(this.stated(released(this.own), released(this.defaults))).length === 0;
  }

  remark(text: string): void {
    this.isPlain = false;
    this.raised.push({ step: "verdict", text });
  }

  doubt(key: string, text: string): void {
    this.isPlain = false;
    this.raised.push({ step: "verdict", text, doubts: key });
  }
}
