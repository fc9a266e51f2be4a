/** Times the built functions.js. Every ratio comes from this one run. */
import { execFileSync } from "node:child_process";
import { cpus } from "node:os";
import { builtAddIn } from "../scripts/built-add-in";
import { bareLoop } from "./bare-loop";
import {
  boxColumns,
  mixedSchedule,
  plainSchedule,
  scheduleByLevels,
  scheduleInDoubt,
  scheduleStatedTwice,
  SHELL_AND_WATER,
  type Matrix,
} from "./inputs";

const { functions } = builtAddIn();
const call = (id: string, ...args: unknown[]): Matrix => functions.get(id)?.(...args) as Matrix;
const collect = (): void => globalThis.gc?.();

/** The median of several runs, after one to warm up, in ms. */
async function time(run: () => unknown, runs = 9): Promise<number> {
  const times: number[] = [];
  for (let count = 0; count <= runs; count++) {
    collect();
    const start = performance.now();
    await run();
    times.push(performance.now() - start);
  }
  return times.slice(1).sort((a, b) => a - b)[runs >> 1];
}

/** The median of each. They take turns, so that the machine's drift falls on all alike. */
async function inTurns(runs: readonly (() => unknown)[]): Promise<number[]> {
  const times = runs.map((): number[] => []);
  for (let turn = 0; turn < 15; turn++) for (const [at, run] of runs.entries()) times[at].push(await time(run, 1));
  return times.map((each) => each.sort((a, b) => a - b)[7]);
}

/** What the result keeps alive, in MB. */
function memory(run: () => Matrix): number {
  collect();
  const before = process.memoryUsage().heapUsed;
  // Ten results, so that the heap's own noise is small beside them.
  const results = Array.from({ length: 10 }, run);
  collect();
  return (process.memoryUsage().heapUsed - before) / results.length / 1e6;
}

function requireSame(a: unknown, b: unknown): void {
  if (!(Math.abs(Number(a) - Number(b)) < 1e-9))
    throw new Error(`The baseline gives ${String(b)}, and FLOAT ${String(a)}.`);
}

const ms = (value: number): string => `${value.toFixed(1)} ms`;
const count = (rows: number): string => rows.toLocaleString("en-US");
const sizing = (columns: Matrix[]) => (): Matrix =>
  call("BOX_SIZE", [["extension"]], [[1.5]], ...columns, [[["wedge angle"]], [[10]]]);

/** The slowest calls within the limits. Each makes its input, and returns the call. */
const LARGEST: Record<string, () => () => Matrix> = {
  "BOX_FS, 200,000 rows of typed text": () => {
    const columns = boxColumns(200_000, (value, column) =>
      column > 2 && column < 6 ? `${(value * 25.4).toFixed(3)} mm` : `${value} ft`
    );
    return () => call("BOX_FS", ...columns);
  },
  "BOX_FS, 200,000 bad rows": () => {
    const columns = boxColumns(200_000, (value, column) => (column === 7 ? `${value} deep` : value));
    return () => call("BOX_FS", ...columns);
  },
  "BOX_VALUE, 200,000 misspelt steps": () => {
    const columns = boxColumns(200_000);
    const steps = columns[0].map(([value]) => [`step ${String(value)}`]);
    return () => call("BOX_VALUE", steps, ...columns);
  },
  "BOX_FS, 200,000 different lists of 50 openings": () => {
    const lists = Array.from({ length: 200_000 }, (_, row) => [`${"1;".repeat(49)}${1 + row / 1e5}`]);
    return () => call("BOX_FS", ...boxColumns(1), [[["top openings"]], lists, [["wall openings"]], lists]);
  },
  "PIPE_COVER, 20,000 rows": () => {
    const [diameters, , depths] = boxColumns(20_000, (value, column) => (column === 0 ? 3 * value : value));
    return () => call("PIPE_COVER", diameters, [[20]], [[120]], [[1.25]], [[["water depth"]], depths]);
  },
  "PIPE_LIFT, 20,000 rows": () => {
    const [diameters] = boxColumns(20_000, (value) => 3 * value);
    return () => call("PIPE_LIFT", diameters, [[20]], [[130]]);
  },
  "BOX_SIZE, 20,000 rows": () => sizing(boxColumns(20_000)),
  "SCHEDULE, 200,000 bad rows": () => {
    const table = mixedSchedule(200_000);
    table.slice(1).forEach((row, index) => (row[1] = `type ${index}`));
    return () => call("SCHEDULE", table);
  },
  "SCHEDULE, 200,000 rows in doubt": () => {
    const table = scheduleInDoubt(200_000);
    return () => call("SCHEDULE", table, SHELL_AND_WATER);
  },
  "SCHEDULE, 200,000 rows in doubt under 12 load cases": () => {
    const table = scheduleInDoubt(200_000);
    const cases = [["Case", "water depth"], ...Array.from({ length: 12 }, (_, at) => [`Case ${at}`, at / 10])];
    return () => call("SCHEDULE", table, [...SHELL_AND_WATER, [["load cases"]], cases]);
  },
  "SCHEDULE, 200,000 different descriptions": () => {
    const table = scheduleByLevels(200_000).map((cells, row) => [
      ...cells,
      row === 0 ? "Description" : `48" sanitary manhole no. ${row}, with fiberglass steps, near the road`,
    ]);
    return () => call("SCHEDULE", table, SHELL_AND_WATER);
  },
  "CHECK_FS, 200,000 rows": () => {
    const columns = boxColumns(200_000);
    const inputs = plainSchedule(1)[0]
      .slice(1)
      .flatMap((name, column) => [[[name]], columns[column]]);
    return () => call("CHECK_FS", [["box"]], inputs);
  },
  "SCHEDULE, 200,000 mixed rows": () => {
    const table = mixedSchedule(200_000);
    return () => call("SCHEDULE", table);
  },
};

/** Cold, in a process of its own, so that the peak is that call's, its input and Node included. */
function runLargest(name: string): void {
  const run = LARGEST[name]();
  collect();
  const start = performance.now();
  let stopped = "";
  try {
    run();
  } catch (error) {
    stopped = `, and stopped: ${(error as Error).message}`;
  }
  console.log(
    `${name}: ${ms(performance.now() - start)}, peak ${(process.resourceUsage().maxRSS / 1000).toFixed(0)} MB${stopped}`
  );
}

async function againstUniver(rows: number): Promise<void> {
  const columns = boxColumns(rows);
  const { NATIVE_FS_COLUMN, nativeSheet } = await import("./native-sheet");
  const engine = nativeSheet(columns);
  const [native, float] = [await time(engine.calculate, 3), await time(() => call("BOX_FS", ...columns))];
  requireSame(call("BOX_FS", ...columns)[rows - 1][0], engine.value("Native", rows - 1, NATIVE_FS_COLUMN));
  engine.dispose();
  console.log(
    `Native formulas in Univer, ${count(rows)} rows: ${ms(native)}, ${(native / float).toFixed(0)} times BOX_FS`
  );
}

/** Excel passes the cells and takes the result as JSON, so no function can be much quicker than that. */
async function againstJson(rows: number): Promise<void> {
  const table = plainSchedule(rows);
  const [text, result] = [JSON.stringify(table), call("SCHEDULE", table)];
  const baseline = process.env.FLOAT_BASELINE && builtAddIn(process.env.FLOAT_BASELINE).functions.get("SCHEDULE");
  if (baseline) requireSame(result[rows - 1][1], baseline(table)[rows - 1][1]);
  const runs = [
    () => call("SCHEDULE", table),
    () => [JSON.parse(text), JSON.stringify(result)],
    () => baseline && baseline(table),
  ];
  const [float, json, other] = await inTurns(runs);
  console.log(
    `SCHEDULE, ${count(rows)} plain rows: ${ms(float)}, ${(float / json).toFixed(2)} times the ${ms(json)} of JSON.parse and JSON.stringify`
  );
  if (baseline)
    console.log(`  ${(float / other).toFixed(2)} times the ${ms(other)} of the build in ${process.env.FLOAT_BASELINE}`);
}

/** Rows that are judged more than once, against plain ones. */
async function openReadings(rows: number): Promise<void> {
  const [plain, ...others] = [plainSchedule, scheduleInDoubt, scheduleStatedTwice].map((list) => list(rows));
  const runs = [
    () => call("SCHEDULE", plain),
    ...others.map((table) => () => call("SCHEDULE", table, SHELL_AND_WATER)),
  ];
  const [base, ...times] = await inTurns(runs);
  ["in doubt", "with a height stated twice"].forEach((name, at) =>
    console.log(
      `SCHEDULE, ${count(rows)} rows ${name}: ${ms(times[at])}, ${(times[at] / base).toFixed(1)} times plain rows`
    )
  );
}

async function scaling(name: string, sizes: readonly number[], prepare: (rows: number) => () => Matrix): Promise<void> {
  const figures: number[][] = [];
  for (const rows of sizes) {
    const run = prepare(rows);
    figures.push([await time(run), memory(run)]);
    console.log(
      `${name}, ${count(rows)} rows: ${ms(figures[figures.length - 1][0])}, result ${figures[figures.length - 1][1].toFixed(2)} MB`
    );
  }
  const [times, memories] = [0, 1].map((figure) => (figures[1][figure] / figures[0][figure]).toFixed(1));
  console.log(`  ten times the rows: ${times} times the time, ${memories} times the memory`);
}

/** The parsers must be linear in a text's length, so this takes the worst of many repeated pairs of characters. */
function longTexts(): void {
  const marks = [..."1 ,./-'x@;e("];
  const box = boxColumns(1);
  const places: Record<string, (texts: Matrix) => unknown> = {
    quantity: (texts) => call("BOX_FS", texts, ...box.slice(1)),
    openings: (texts) => call("BOX_FS", ...box, [[["wall openings"]], texts]),
  };
  for (const [place, read] of Object.entries(places)) {
    const worst: number[] = [];
    for (const length of [100, 1000]) {
      const times = marks.flatMap((a) =>
        marks.map((b) => {
          const texts = Array.from({ length: 100 }, (_, row) => [
            `${row}${(a + b).repeat(length)}`.slice(0, length - 1) + "!",
          ]);
          read(texts);
          const start = performance.now();
          read(texts);
          return performance.now() - start;
        })
      );
      worst.push(Math.max(...times) / 100);
    }
    console.log(
      `Worst ${place} text of 1,000 characters: ${worst[1].toFixed(3)} ms, ${(worst[1] / worst[0]).toFixed(1)} times that of 100`
    );
  }
}

async function runAll(): Promise<void> {
  console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}\n`);
  for (const rows of [10_000, 100_000]) {
    const columns = boxColumns(rows);
    requireSame(call("BOX_FS", ...columns)[rows - 1][0], bareLoop(columns)[rows - 1][0]);
    const [bare, float] = [await time(() => bareLoop(columns), 15), await time(() => call("BOX_FS", ...columns), 15)];
    console.log(
      `Bare loop, ${count(rows)} rows: ${ms(bare)}; BOX_FS ${ms(float)}, ${(float / bare).toFixed(1)} times that`
    );
  }
  await scaling("BOX_FS", [10_000, 100_000], (rows) => {
    const columns = boxColumns(rows);
    return () => call("BOX_FS", ...columns);
  });
  await againstJson(100_000);
  await openReadings(100_000);
  await scaling("SCHEDULE by levels", [10_000, 100_000], (rows) => {
    const table = scheduleByLevels(rows);
    return () => call("SCHEDULE", table, SHELL_AND_WATER);
  });
  await scaling("SCHEDULE of four types", [10_000, 100_000], (rows) => {
    const table = mixedSchedule(rows);
    return () => call("SCHEDULE", table);
  });
  await scaling("BOX_SIZE", [1000, 10_000], (rows) => sizing(boxColumns(rows)));
  longTexts();
  await againstUniver(10_000);
  console.log("\nThe largest calls:");
  for (const name of Object.keys(LARGEST))
    execFileSync(process.execPath, [...process.execArgv, __filename, name], { stdio: "inherit" });
}

const [, , only] = process.argv;
if (only) runLargest(only);
else void runAll();
