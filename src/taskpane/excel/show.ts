import { showPane, type ShownPane } from "../shell/show-pane";
import { excelWorkbook } from "./workbook";

/** Undefined where Excel does not say, and the system's setting then holds. */
function isOfficeDark(): boolean | undefined {
  try {
    const background = Office.context.officeTheme.bodyBackgroundColor;
    return /^#[\da-f]{6}$/i.test(background) ? parseInt(background.slice(3, 5), 16) < 128 : undefined;
  } catch {
    // The theme is in no requirement set that FLOAT asks for, and reading it throws on a host that has none.
    return undefined;
  }
}

export function showInExcel(container: HTMLElement): ShownPane {
  return showPane(container, { workbook: excelWorkbook, root: "./", isDark: isOfficeDark() });
}
