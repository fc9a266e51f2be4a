import type { Problem } from "../../core/check";
import { REQUIRED_FS } from "../../core/site-inputs";
import { keywords, type Input } from "../../core/input";
import { NOMINAL_SIZE, standardArea } from "../../core/pipe/sizes";
import { MODEL_FIELDS, MODEL_QUERY, stationData } from "../../core/station/models";
import { table, TABLE_NAMES, type TableName } from "../../core/tables";
import { oneValue, wholeTable } from "../definition";
import { Reader } from "../../input/reader";

const LOOKUP = { symbol: "", kind: "keyword", isLookup: true } as const;

const CRITERION: Problem<{ factor: number }> = {
  fixed: [
    {
      ...LOOKUP,
      key: "factor",
      name: "criterion",
      label: "Criterion",
      keywords: REQUIRED_FS.keywords,
      description: "Loading condition",
    },
  ],
  options: [],
};

const TABLE_NAME: Input = {
  ...LOOKUP,
  key: "name",
  name: "name",
  label: "Table",
  keywords: keywords(...TABLE_NAMES),
  description: "Which table",
};

export const LOOKUP_FUNCTIONS = [
  oneValue(
    {
      id: "REQUIRED_FS",
      description: "The least factor of safety that NPCA or USACE gives for a criterion.",
      example: '"high groundwater"',
    },
    { problem: CRITERION, value: ({ factor }) => factor, kind: () => "ratio" },
    { fixed: CRITERION.fixed }
  ),
  oneValue(
    {
      id: "PIPE_AREA",
      description: "Total area of a standard elliptical or arch concrete pipe, ft².",
      example: '"elliptical",38,60',
    },
    { problem: NOMINAL_SIZE, value: standardArea, kind: () => "area" }
  ),
  oneValue(
    {
      id: "STATION_DATA",
      description: "Weight (lb), volume (ft³) or burial depth (ft) of an E/One DH071 or WH101 station.",
      example: '"WH101-92","volume"',
    },
    { problem: MODEL_QUERY, value: stationData, kind: ({ field }) => MODEL_FIELDS[field] }
  ),
  wholeTable(
    { id: "TABLE", description: "A whole table from the publications, with its source.", example: '"criteria"' },
    { fixed: [TABLE_NAME], options: [] },
    ([{ cells }], system) => table(new Reader(TABLE_NAME, false, { system }).read(cells[0][0]) as TableName, system)
  ),
];
