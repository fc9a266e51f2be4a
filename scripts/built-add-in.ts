import { readFileSync } from "node:fs";
import { join } from "node:path";
import { customFunctionsHost, type AddIn, type Metadata } from "../src/preview/add-in";

/** dist/functions.js and its metadata, loaded in Node. */
export function builtAddIn(): AddIn {
  const read = (name: string): string => readFileSync(join(__dirname, "..", "dist", name), "utf8");
  const { global, functions } = customFunctionsHost();
  new Function("CustomFunctions", read("functions.js"))(global);
  return { metadata: JSON.parse(read("functions.json")) as Metadata, functions };
}
