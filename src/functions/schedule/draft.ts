/** A row's case while it is being made out, with what is to be said of it. */
import type { Case } from "../../core/case";
import type { Raised } from "../../core/concerns";
import type { ListedFamily, Outcome, Statement } from "../../core/family";
import type { System } from "../../core/quantities";
import { orRefusal, Refusal } from "../../core/refusal";
import { withDefaults } from "../../core/statement";
import { statementOf, writtenIn } from "../../input/case/account";
import type { Said } from "../../input/case/field";
import type { Terms } from "../../input/case/terms";

/** What holds for all of one family's rows under one header. */
export interface Setting {
  readonly terms: Terms<ListedFamily>;
  /** What holds where neither the row nor the call says. */
  readonly assumed: Statement;
  /** The list is too long to work out, for each row, what a column that is overruled would have given. */
  readonly isLong: boolean;
}

export type Condition = (values: Statement) => boolean;

export class Draft {
  readonly terms: Terms<ListedFamily>;
  readonly family: ListedFamily;
  readonly system: System;
  /** The headings of filled cells that the case does not use. */
  readonly unused: string[] = [];
  readonly raised: Raised[] = [];
  /** Nothing but which of its cells are filled decided how it was read. */
  isPlain = true;
  /** And another row is read alike only while its values meet these. */
  readonly conditions: Condition[] = [];
  private last?: { readonly own: readonly Said[]; readonly defaults: readonly Said[]; readonly stated: Statement };

  /** @param own What the row's cells say. */
  constructor(
    readonly setting: Setting,
    public own: readonly Said[],
    public defaults: readonly Said[]
  ) {
    this.terms = setting.terms;
    this.family = this.terms.family;
    this.system = this.terms.system;
  }

  stated(own = this.own, defaults = this.defaults): Statement {
    if (this.last?.own !== own || this.last.defaults !== defaults) {
      const stated = withDefaults(this.terms.vocabulary, statementOf(own), statementOf(defaults, this.setting.assumed));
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
    return orRefusal(() => this.terms.caseOf(this.stated(own), writtenIn([...own, ...this.defaults])));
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
    this.raised.push({ step: "verdict", text });
  }

  /** A doubt that turns on the values alone, which another row can be tested for quickly. */
  doubtWhile(applies: Condition, key: string, text: () => string): void {
    if (applies(this.stated())) this.doubt(key, text());
    this.conditions.push((values) => !applies(values));
  }

  doubt(key: string, text: string): void {
    this.isPlain = false;
    this.raised.push({ step: "verdict", text, doubts: key });
  }
}
