/** What the page has for the tests, or gets from them. */
interface Window {
  univerAPI: import("@univerjs/core/facade").FUniver;
  axe: typeof import("axe-core");
  taskDone: Promise<string | null>;
  /** office.js's own state. */
  OSF: any;
  hostExecute(body: string, options: { flags: number; undoGroup?: number }): Promise<string>;
  hostCommandCompleted(status: number): Promise<void>;
  hostInvoke(message: string): void;
  hostCommand(name: string): void;
}

declare const afterAll: typeof import("@jest/globals").afterAll;
declare const beforeAll: typeof import("@jest/globals").beforeAll;
declare const describe: typeof import("@jest/globals").describe;
declare const expect: typeof import("@jest/globals").expect;
declare const test: typeof import("@jest/globals").test;
