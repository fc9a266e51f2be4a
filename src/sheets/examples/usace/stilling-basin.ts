/** The letter's stilling basin. */
import { AS_GIVEN, level, perFoot, usaceSheet } from "./flotation-sheet";

export const STILLING_BASIN = usaceSheet({
  title: "USACE stilling basin, unusual operation",
  unit: "k/ft",
  inputs: [
    perFoot("Concrete", "Ws", 212.6),
    perFoot("Water up to elevation 35.0", "Wc", 44.5),
    perFoot("Water above elevation 35.0", "Wg", 244.3),
    perFoot("Final uplift", "U", 441.2, `${AS_GIVEN} Part of the slab is out of compression.`),
    perFoot("Surcharge", "S", 0),
  ],
  stated: [
    level("Upper pool elevation", "95.0"),
    level("Tailwater elevation", "64.0"),
    { label: "Drain effectiveness", printed: "50", unit: "%" },
  ],
  loads: "Ws,Wc,S,U,Wg",
  condition: ["unusual operation", 1.3],
  printed: "1.31",
});
