import { readFileSync } from "node:fs";
import { join } from "node:path";
import { customFunctionsHost, type AddIn, type Metadata } from "../src/preview/add-in";

/** A build's functions.js and its metadata, loaded in Node. */
export function builtAddIn(folder = join(__dirname, "..", "dist")): AddIn {
  const read = (name: string): string => readFileSync(join(folder, name), "utf8");
  const { global, functions } = customFunctionsHost();
  new Function("CustomFunctions", read("functions.js"))(global);
  return { metadata: JSON.parse(read("functions.json")) as Metadata, functions };
}
