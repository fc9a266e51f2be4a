import { showIn, type System } from "../../core/quantities";
import { firstPassing } from "../../core/solve";
import { shearResistance } from "../../core/station/bowles";
import * as forces from "../../core/station/forces";
import type { Station } from "../../core/station/inputs";
import { stationCaution } from "../../core/station/rules";
import { ownStation } from "../../sheets/own/station";
import type { Assessment, Fix } from "./assessment";
import { buildableSize } from "./buildable";
import { stationScene } from "./scene";

const { stationPasses: passes } = forces;

/** As a multiple of the barrel. */
const WIDEST_FLANGE = 3;

function widerFlange(s: Station, system: System): Fix {
  const works = (base: number): boolean => passes({ ...s, base });
  const least = firstPassing(works, s.base, Math.max(s.base, WIDEST_FLANGE * s.barrel));
  const base = least && buildableSize(least, "size", system, works);
  if (!base) return { title: `No flange up to ${WIDEST_FLANGE} times the barrel reaches the required FS.` };
  return {
    title: `Base flange of ${showIn(system)(base, "size")}`,
    changes: { base },
    concrete: 0,
    factor: forces.stationFS({ ...s, base }),
  };
}

function concreteBallast(s: Station, system: System): Fix {
  const ballasted = (volume: number): Station => ({ ...s, weight: s.weight + volume * (s.concrete - s.water) });
  const concrete =
    buildableSize(forces.concreteVolume(s), "volume", system, (volume) => passes(ballasted(volume))) ?? 0;
  const fixed = ballasted(concrete);
  const title = `Concrete ballast of ${showIn(system)(concrete, "volume")}, its submerged weight added to the station's`;
  return { title, changes: { weight: fixed.weight }, concrete, factor: forces.stationFS(fixed) };
}

export function assessStation(s: Station, system: System): Assessment {
  return {
    passes: passes(s),
    factor: forces.stationFS(s),
    required: s.requiredFS,
    method: "E/One",
    caution: stationCaution(s),
    forceKind: "force",
    parts: [
      { name: "station", force: s.weight },
      { name: "soil", force: forces.soilRingWeight(s) },
      { name: "shear", force: shearResistance(s) },
    ],
    uplift: forces.uplift(s),
    fixes: passes(s) ? [] : [widerFlange(s, system), concreteBallast(s, system)],
    scene: stationScene(s),
    calculation: (options) => ownStation(s, options),
  };
}
