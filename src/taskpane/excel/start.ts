/** The entry of taskpane.html. */
import { showPane } from "../shell/show-pane";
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

const container = document.getElementById("pane") as HTMLElement;

if (typeof Office === "undefined") {
  container.textContent = "FLOAT could not load office.js from Microsoft. Check the network, then reload the add-in.";
} else {
  void Office.onReady(({ host }) => {
    if (host === Office.HostType.Excel)
      showPane(container, { workbook: excelWorkbook, root: "./", isDark: isOfficeDark() });
    else container.textContent = "This page is FLOAT's task pane, and works only inside Excel.";
  });
}
