/** E/One's nominal weights and volumes of the DH071 and WH101 stations. */
import type { Problem } from "../check";
import { clamp } from "../geometry";
import { keywords, LENGTH } from "../input";
import type { Kind } from "../quantities";
import { NoAnswer } from "../refusal";
import { interpolate } from "../solve";

/** weight in lb, volume in ft³, burial depth in ft. */
export const STATION_MODELS = [
  { names: ["DH071-61", "WH101-60"], weight: 120, volume: 16.1, depth: 4.5 },
  { names: ["DH071-74", "WH101-74"], weight: 129, volume: 19.6, depth: 5.5 },
  { names: ["DH071-93", "WH101-92"], weight: 153, volume: 25.9, depth: 7.1 },
  { names: ["DH071-124", "WH101-124"], weight: 178, volume: 36.1, depth: 9.7 },
  { names: ["DH071-129", "WH101-130"], weight: 191, volume: 37.5, depth: 10.1 },
  { names: ["DH071-160", "WH101-159"], weight: 221, volume: 47.8, depth: 12.7 },
] as const;

export const MODEL_FIELDS = { weight: "force", volume: "volume", depth: "length" } as const satisfies Record<
  string,
  Kind
>;

export interface ModelQuery {
  /** A model's name, or a burial depth in ft. */
  model: string | number;
  field: keyof typeof MODEL_FIELDS;
}

export const MODEL_QUERY: Problem<ModelQuery> = {
  fixed: [
    {
      key: "model",
      name: "model",
      label: "Model",
      symbol: "",
      kind: "length",
      limits: LENGTH,
      isLookup: true,
      keywords: keywords(...STATION_MODELS.flatMap(({ names }) => names)),
      description: "A DH071 or WH101 model such as WH101-92, or a burial depth to interpolate at",
    },
    {
      key: "field",
      name: "field",
      label: "Field",
      symbol: "",
      kind: "keyword",
      keywords: keywords(...Object.keys(MODEL_FIELDS)),
      description: "What to look up",
    },
  ],
  options: [],
};

/** ft. The table prints its depths to 0.01 m too, and 1.37 m is a little under its 4.5 ft. */
const METRIC_ROUNDING = 0.017;

export function stationData({ model, field }: ModelQuery): number {
  if (typeof model === "string") {
    const row = STATION_MODELS.find(({ names }) => names.some((name) => name === model));
    if (!row) throw new NoAnswer("model", `model "${model}" is not in E/One's table.`);
    return row[field];
  }
  const [least, most] = [STATION_MODELS[0].depth, STATION_MODELS[STATION_MODELS.length - 1].depth];
  if (model < least - METRIC_ROUNDING || model > most + METRIC_ROUNDING) {
    throw new NoAnswer(
      "model",
      (show) =>
        `model is a depth of ${show(model, "length")}, but E/One's table runs from ${show(least, "length")} to ${show(most, "length")}.`
    );
  }
  return interpolate(
    STATION_MODELS,
    clamp(model, least, most),
    (row) => row.depth,
    (row) => row[field]
  );
}
