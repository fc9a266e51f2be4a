/** Whose method judges a structure, and against what. */
import { codeOf, hasCode, type Code } from "../design-codes";
import type { Structure } from "./inputs";

export function methodOf(s: Structure): NonNullable<Structure["method"]> {
  return s.method ?? (hasCode(s) ? "total" : "NPCA");
}

/** The default FS is that of NPCA §5.1, or of USACE ¶6 in normal operation. */
export function structureCode(s: Structure): Code {
  return codeOf(s, s.method === "USACE" ? 1.5 : 1.1);
}
