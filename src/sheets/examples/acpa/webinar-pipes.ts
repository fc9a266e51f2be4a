/** The webinar's three 48 in pipes with the water at grade: what their sheets share. In the webinar's symbols. */
import { PIPE_INPUTS } from "../../../core/pipe/inputs";
import { REQUIRED_FS, SOIL, WATER } from "../../../core/site-inputs";
import type { ExampleInput } from "../calculation";
import { inputRow } from "../authoring";
import { lighterThanSteel } from "./pipe-rules";

export const WEBINAR = "Source: concrete pipe industry webinar on ACPA Design Data 22 and Watkins/Moser.";

export const PIPES = [
  { name: "Concrete", tag: "_c", od: 58, weight: 867, note: undefined },
  { name: "Corrugated metal", tag: "_m", od: 49, weight: 48, note: undefined },
  { name: "HDPE", tag: "_p", od: 51, weight: 26, note: "54 in over the corrugations; the webinar uses 51." },
] as const;

export type ExamplePipe = (typeof PIPES)[number];

export function pipeInputs({ od, weight, note }: ExamplePipe, tag: string): ExampleInput[] {
  return [
    inputRow(PIPE_INPUTS.od, od, { label: "Outside diameter", symbol: `Do${tag}`, note }),
    inputRow(PIPE_INPUTS.weight, weight, { symbol: `Wp${tag}` }),
  ];
}

export const ALL_PIPE_INPUTS = PIPES.flatMap((pipe) => [`${pipe.name} pipe`, ...pipeInputs(pipe, pipe.tag)]);

export const COVER = inputRow(PIPE_INPUTS.cover, 1, { note: "The water table is at grade." });
export const SATURATED_SOIL = inputRow(SOIL, 120, { symbol: "γt" });
export const FRESH_WATER = inputRow(WATER, 62.4);

export const BOTH_METHODS: ExampleInput[] = [
  SATURATED_SOIL,
  inputRow(PIPE_INPUTS.phi, 30),
  FRESH_WATER,
  inputRow(REQUIRED_FS, 1.25, { label: "Required FS, ACPA", symbol: "FSa" }),
  inputRow(REQUIRED_FS, 2, { label: "Required FS, Watkins/Moser", symbol: "FSw" }),
];

export function steelRule(tags: readonly string[]): ReturnType<typeof lighterThanSteel> {
  return lighterThanSteel(tags.map((tag) => [`Wp${tag}`, `PI()*(Do${tag}/12/2)^2`]));
}

export const ALL_TAGS = PIPES.map(({ tag }) => tag);
