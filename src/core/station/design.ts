/** How a station is judged, mended and shown. */
import type { Design } from "../family";
import * as forces from "./forces";
import type { Station } from "./inputs";
import { stationOutline } from "./outline";

/** As a multiple of the barrel. */
const WIDEST_FLANGE = 3;

const MEASURES: Design<Station>["measures"] = {
  flange: {
    kind: "size",
    description: "Added to the diameter of the base flange",
    title: (size) => `Widen the base flange by ${size}`,
    apply: (trial, size, { base }) => void (trial.base = base + size),
    most: (s) => Math.max(WIDEST_FLANGE * s.barrel - s.base, 0),
  },
  ballast: {
    kind: "volume",
    description: "Submerged concrete, whose weight is added to the station's",
    title: (size) => `Concrete ballast of ${size}, its submerged weight added to the station's`,
    apply: (trial, size, s) => void (trial.weight = s.weight + size * (s.concrete - s.water)),
    most: (s) => 2 * forces.concreteVolume(s),
    concrete: (size) => size,
  },
};

export const STATION_DESIGN: Design<Station> = {
  outcome: forces.stationOutcome,
  measures: MEASURES,
  parts: (s) => [
    { name: "station", force: s.weight },
    { name: "soil", force: forces.soilRingWeight(s) },
    { name: "shear", force: forces.countedShear(s) },
  ],
  uplift: forces.uplift,
  beside: (s) =>
    s.backfilled ? [{ label: "Before backfill", factor: forces.stationFS({ ...s, backfilled: false }) }] : [],
  outline: stationOutline,
  samples: [
    {
      label: "Pump station",
      stated: { volume: 25.85, weight: 153, base: 29.6, barrel: 25.6, depth: 7.13, buoyantSoil: 70, phi: 30 },
    },
  ],
  formChoices: [],
};
