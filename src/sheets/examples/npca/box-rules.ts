/** Native tests for a box whose inputs do not go together; the same ones that the functions refuse. */
import { soilSinks } from "../authoring";
import type { Rule } from "../calculation";

/** A round opening must fit the shorter side of its face. */
const fits = (diameter: string, side: string, otherSide: string): string =>
  `${diameter} <= MIN(${side}, ${otherSide})*12`;

export const BOX_RULES: readonly Rule[] = [
  soilSinks("Ws", "Ww"),
  { text: "An open top carries no fill", formula: "OR(tt > 0, F <= 0)" },
  { text: "The base is below grade", formula: "F + OH > 1E-9" },
  { text: "The top opening fits in the top slab", formula: `AND(OR(tt > 0, dt = 0), ${fits("dt", "OL", "OW")})` },
  {
    text: "The wall openings fit in the walls",
    formula: `AND(n*PI()*(dw/12/2)^2 <= 2*(L + W + 2*tw/12)*H, OR(n = 0, ${fits("dw", "MAX(OL, OW)", "OH")}))`,
  },
];
