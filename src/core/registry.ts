/** The families that a case or a list's row can be. */
import type { ListedFamily } from "./family";
import { PIPE } from "./pipe/check";
import { STATION } from "./station/check";
import { BOX, ROUND } from "./structure/check";
import { TANK } from "./tank/check";

export const FAMILIES = [BOX, ROUND, PIPE, STATION, TANK] as readonly unknown[] as readonly ListedFamily[];

export function familyNamed(name: string): ListedFamily | undefined {
  return FAMILIES.find((family) => family.name === name);
}
