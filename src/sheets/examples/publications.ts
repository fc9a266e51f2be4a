/** The published examples, by publication. */
import { ELLIPTICAL_PIPE } from "./acpa/elliptical";
import { FLOWABLE_FILL_DEPTHS } from "./acpa/flowable-fill";
import { LEAST_FILL_48 } from "./acpa/least-fill";
import { LEAST_FILL_TABLE } from "./acpa/least-fill-table";
import { LOW_WATER_TABLE } from "./acpa/low-water";
import { CONCRETE_PIPE, HDPE_PIPE, METAL_PIPE, PIPE_COMPARISON } from "./acpa/round";
import type { Calculation } from "./calculation";
import { SIX_MODELS } from "./eone/six-models";
import { WH101_92 } from "./eone/wh101";
import { NPCA_PROBLEM } from "./npca/problem";
import { NPCA_SOLUTION_1 } from "./npca/solution-1";
import { NPCA_SOLUTION_2 } from "./npca/solution-2";
import { NPCA_SOLUTION_3 } from "./npca/solution-3";
import { NPCA_SOLUTION_4 } from "./npca/solution-4";
import { LOCK_DEWATERED, LOCK_NORMAL } from "./usace/lock";
import { PUMPING_STATION } from "./usace/pumping-station";
import { STILLING_BASIN } from "./usace/stilling-basin";

export interface Example {
  readonly name: string;
  readonly shows: string;
  readonly calculation: Calculation;
}

const example = (name: string, shows: string, calculation: Calculation): Example => ({ name, shows, calculation });

export const PUBLICATIONS: readonly { readonly title: string; readonly entries: readonly Example[] }[] = [
  {
    title: "NPCA: precast structures",
    entries: [
      example("NPCA problem", "A vault that floats with the water at grade", NPCA_PROBLEM),
      example("NPCA solution 1", "Deeper with infill, and why 3 ft is not quite enough", NPCA_SOLUTION_1),
      example("NPCA solution 2", "Thicker walls and slabs", NPCA_SOLUTION_2),
      example("NPCA solution 3", "A base extension and its soil wedge", NPCA_SOLUTION_3),
      example("NPCA solution 4", "A separate slab and its connection force", NPCA_SOLUTION_4),
    ],
  },
  {
    title: "ACPA: pipes",
    entries: [
      example("Concrete pipe", "48 in, by ACPA and by Watkins/Moser", CONCRETE_PIPE),
      example("Metal pipe", "48 in corrugated, by both methods", METAL_PIPE),
      example("HDPE pipe", "48 in, by both methods", HDPE_PIPE),
      example("Pipe comparison", "The three pipes side by side", PIPE_COMPARISON),
      example("Low water table", "60 in HDPE under part-dry cover", LOW_WATER_TABLE),
      example("Elliptical pipe", "38 × 60 in concrete, with its haunches", ELLIPTICAL_PIPE),
      example("Least fill, 48 in", "The cover that each of the three pipes needs", LEAST_FILL_48),
      example("Least fill, 21 to 108 in", "The table for concrete pipe", LEAST_FILL_TABLE),
      example("Flowable fill", "The depth of pour that lifts each pipe", FLOWABLE_FILL_DEPTHS),
    ],
  },
  {
    title: "E/One: pump stations",
    entries: [
      example("WH101-92 station", "Soil on the flange, and Bowles's shear", WH101_92),
      example("Six station models", "DH071 and WH101, shallow to deep", SIX_MODELS),
    ],
  },
  {
    title: "USACE: hydraulic structures",
    entries: [
      example("Lock, normal", "A U-frame lock in normal operation", LOCK_NORMAL),
      example("Lock, dewatered", "The same lock in extreme maintenance", LOCK_DEWATERED),
      example("Stilling basin", "Unusual operation, with gravity water above", STILLING_BASIN),
      example("Pumping station", "A sump that is open to gravity flow", PUMPING_STATION),
    ],
  },
];
