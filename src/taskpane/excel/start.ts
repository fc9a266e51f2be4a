/** The entry of taskpane.html. It blocks the page, so it holds only what must be there when Excel first calls. */
import type { ShownPane } from "../shell/show-pane";

const container = document.getElementById("pane") as HTMLElement;

function fail(message: string): undefined {
  container.textContent = message;
  return undefined;
}

async function startPane(): Promise<ShownPane | undefined> {
  const fetching = import(/* webpackChunkName: "pane" */ "./show").catch(() => undefined);
  const [fetched, { host }] = await Promise.all([fetching, Office.onReady()]);
  if (host !== Office.HostType.Excel) return fail("This page is FLOAT's task pane, and works only inside Excel.");
  return (
    fetched?.showInExcel(container) ??
    fail("FLOAT's pane could not be fetched. Check the network, then reload the add-in.")
  );
}

if (typeof Office === "undefined") {
  fail("FLOAT could not load office.js from Microsoft. Check the network, then reload the add-in.");
} else {
  const pane = startPane();
  // The name is that in manifest.xml and shortcuts.json. Only a menu is documented to pass an event.
  Office.actions.associate("traceCell", async (event?: Office.AddinCommands.Event) => {
    try {
      await Office.addin.showAsTaskpane();
      (await pane)?.trace();
    } finally {
      event?.completed();
    }
  });
}
