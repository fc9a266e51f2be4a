import { inSystem, replaceSymbols } from "../../core/notation";
import type { System } from "../../core/quantities";

/** Which cell holds each symbol. */
export class Symbols {
  private readonly addresses = new Map<string, string>();

  /** @param outer Holds the symbols that are not defined here. */
  constructor(
    readonly system: System,
    private readonly outer?: Symbols
  ) {}

  define(symbol: string, address: string): void {
    if (this.addresses.has(symbol)) throw new Error(`The symbol ${symbol} is defined twice.`);
    this.addresses.set(symbol, address);
  }

  has(symbol: string): boolean {
    return this.addresses.has(symbol) || Boolean(this.outer?.has(symbol));
  }

  address(symbol: string): string {
    const address = this.addresses.get(symbol) ?? this.outer?.address(symbol);
    if (!address) throw new Error(`The symbol ${symbol} is not defined.`);
    return address;
  }

  /** The formula over plain cell references, to be written once every cell is placed. */
  formula(inSymbols: string): () => string {
    return () => {
      const overCells = replaceSymbols(inSystem(inSymbols, this.system), (symbol) => this.address(symbol));
      return overCells.replace(/("[^"]*")| /g, "$1");
    };
  }
}
