/** An .xlsx file as exceljs reads it, and as LibreOffice recalculates and prints it. */
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import ExcelJS from "exceljs";
import { find } from "./programs";

const ALWAYS_RECALCULATE = `<oor:items xmlns:oor="http://openoffice.org/2001/registry"><item oor:path="/org.openoffice.Office.Calc/Formula/Load">
  <prop oor:name="OOXMLRecalcMode" oor:op="fuse"><value>0</value></prop></item></oor:items>`;

export const read = (file) => new ExcelJS.Workbook().xlsx.readFile(file);

/** Every formula's result, by "sheet!cell". */
export function resultsOf(workbook) {
  const results = new Map();
  workbook.eachSheet((sheet) =>
    sheet.eachRow((row) =>
      row.eachCell(
        (cell) =>
          cell.formula &&
          cell.master === cell &&
          results.set(`${sheet.name}!${cell.address}`, cell.result?.error ?? cell.result ?? "")
      )
    )
  );
  return results;
}

/** Recalculates the file and saves it beside itself. Returns the new file's path. */
export function converted(file, format, env = process.env) {
  const [profile, out] = ["profile", "out"].map((name) => path.join(path.dirname(file), name));
  fs.mkdirSync(path.join(profile, "user"), { recursive: true });
  fs.writeFileSync(path.join(profile, "user", "registrymodifications.xcu"), ALWAYS_RECALCULATE);
  const flags = [
    `-env:UserInstallation=${pathToFileURL(profile)}`,
    "--headless",
    "--convert-to",
    format,
    "--outdir",
    out,
  ];
  spawnSync(find("LibreOffice"), [...flags, file], { env });
  return path.join(out, `${path.basename(file, ".xlsx")}.${format}`);
}

export const recalculated = async (file) => resultsOf(await read(converted(file, "xlsx")));
