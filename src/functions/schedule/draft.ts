/** A row's case while it is being made out, with what is to be said of it. */
import { caseOf, type Case } from "../../core/case";
import type { Raised } from "../../core/concerns";
import type { ListedFamily, Outcome, Statement } from "../../core/family";
import type { System } from "../../core/quantities";
import { Refusal } from "../../core/refusal";
import { withDefaults } from "../../core/statement";
import { statementOf, writtenIn } from "../case/account";
import type { Said } from "../case/field";
import { attempt } from "../failure";

export class Draft {
  /** The headings of filled cells that the case does not use. */
  readonly unused: string[] = [];
  readonly raised: Raised[] = [];
  /** Nothing but which of its cells are filled decided how it was read. */
  isPlain = true;

  /** @param own What the row's cells say. */
  constructor(
    readonly family: ListedFamily,
    readonly system: System,
    public own: readonly Said[],
    public defaults: readonly Said[],
    private readonly assumed: Statement
  ) {}

  stated(own = this.own, defaults = this.defaults): Statement {
    return withDefaults(this.family, statementOf(own), { ...this.assumed, ...statementOf(defaults) });
  }

  /** The row's own and the defaults that are in force. */
  inForce(stated: Statement): Said[] {
    const isOwn = (key: string): boolean => this.own.some((one) => one.key === key);
    return [...this.own, ...this.defaults.filter(({ key }) => stated[key] !== undefined && !isOwn(key))];
  }

  caseWith(own = this.own, defaults = this.defaults): Case | Refusal {
    return attempt(() =>
      caseOf(this.family, this.stated(own, defaults), this.system, writtenIn([...own, ...defaults]))
    );
  }

  /** What the row would come to if its cells said this. Undefined where that is no case. */
  outcomeWith(own: readonly Said[]): Outcome | undefined {
    const one = this.caseWith(own);
    return one instanceof Refusal ? undefined : this.family.design.outcome(one.given);
  }

  /** Every key that states the same quantity as one of these. */
  rivals(...keys: string[]): string[] {
    const quantities = this.family.quantities
      .filter(({ mayAgree }) => !mayAgree)
      .map(({ ways }) => ways.flatMap((way) => way.keys));
    return [...keys, ...quantities.filter((all) => all.some((key) => keys.includes(key))).flat()];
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
