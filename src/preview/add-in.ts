/** Stands in for the part of Office.js that the built functions.js talks to. */

export class AddInError extends Error {
  constructor(
    readonly code: string,
    message = ""
  ) {
    super(message);
  }
}

export interface Metadata {
  readonly functions: readonly {
    readonly id: string;
    readonly description: string;
    readonly parameters: readonly {
      readonly name: string;
      readonly description: string;
      readonly repeating?: boolean;
    }[];
  }[];
}

/** The built add-in: functions.json, and what functions.js associated. */
export interface AddIn {
  readonly metadata: Metadata;
  readonly functions: ReadonlyMap<string, (...args: unknown[]) => unknown[][]>;
}

/** @returns The `CustomFunctions` global to run functions.js under, and the functions that it will fill. */
export function customFunctionsHost(): { global: object; functions: AddIn["functions"] } {
  const functions = new Map<string, (...args: unknown[]) => unknown[][]>();
  const global = {
    Error: AddInError,
    ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    associate: (id: string, call: (...args: unknown[]) => unknown[][]): unknown => functions.set(id, call),
  };
  return { global, functions };
}
