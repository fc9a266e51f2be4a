/** The families that a case or a list's row can be. */
import { CULVERT } from "./culvert/family";
import type { ListedFamily } from "./family";
import { PIPE } from "./pipe/family";
import { STATION } from "./station/family";
import { BOX, ROUND } from "./structure/family";
import { TANK } from "./tank/family";

export const FAMILIES = [BOX, ROUND, PIPE, STATION, CULVERT, TANK] as readonly unknown[] as readonly ListedFamily[];

export function familyNamed(name: string): ListedFamily | undefined {
  return FAMILIES.find((family) => family.name === name);
}
