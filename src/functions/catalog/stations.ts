import { shearResistance } from "../../core/station/bowles";
import { BOWLES, STATION } from "../../core/station/family";
import { stationFS } from "../../core/station/forces";
import type { Station } from "../../core/station/inputs";
import { oneStepOf, oneValue, stepsOf, subjectOf } from "../definition";

const example = "25.85,153,29.6,25.6,7.133,70,30";

export const STATION_FUNCTIONS = [
  oneValue(
    {
      id: "BOWLES_SHEAR",
      description: "Shear resistance of the soil over a round base, shallow or deep, lb.",
      example: "29.6,7.133,70,30",
    },
    { problem: BOWLES, value: shearResistance, kind: () => "force" }
  ),
  oneValue<Station>(
    {
      id: "STATION_FS",
      description: "Factor of safety of a pump station: (weight + soil + shear) ÷ uplift.",
      example,
      subject: subjectOf<Station>(STATION, { step: "FS" }),
    },
    { problem: STATION, value: stationFS, kind: () => "ratio" }
  ),
  oneStepOf<Station>(
    {
      id: "STATION_VALUE",
      description: "One step of the ballast check of a pump station, in that step's unit.",
      example: `"ballast",${example}`,
    },
    STATION
  ),
  stepsOf<Station>(
    {
      id: "STATION_STEPS",
      description: "The whole working of the ballast check of a pump station, as a table.",
      example,
    },
    STATION
  ),
];
