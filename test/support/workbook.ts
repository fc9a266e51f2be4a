/** Runs `use(workbook, argument)` in the page, on the very Workbook that the built pane was given. */
export async function withWorkbook(page, use, argument) {
  const workbook = await page.evaluateHandle(() => {
    const container = document.getElementById("pane")!;
    const key = Object.keys(container).find((name) => name.startsWith("__reactContainer"))!;
    return container[key].stateNode.current.child.memoizedProps.workbook;
  });
  return workbook.evaluate(use, argument);
}

/** One method's result, or else its error's message as `{ thrown }`. */
export const callWorkbook = (page, method, ...args) =>
  withWorkbook(
    page,
    (workbook, [name, list]) => workbook[name](...list).catch(({ message }) => ({ thrown: message })),
    [method, args]
  );
