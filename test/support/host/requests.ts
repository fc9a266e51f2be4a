/** Carries out one request in office.js's own protocol. Like Excel, it does not roll a failed one back. */
import { demand, HostError } from "./rules";

const ACTION = { instantiate: 1, load: 2, method: 3, set: 4, trace: 5 };
const PATH = { workbook: 1, newObject: 2, method: 3, property: 4, indexer: 5 };

const NEEDS_RESULTS =
  /^(?:values|valuesAsJson|valueTypes|text|formulas|GetUsedRange|GetSpill\w+|GetSurroundingRegion)$/;
const CHANGES = /^(?:Add|AddImage|Delete|Merge|FreezeRows|SetPrint\w+)$/;

function member(object, table, name) {
  if (!object?.[table]?.[name]) throw new Error(`The test host does not know "${name}" (${table}).`);
  return object[table][name];
}

function load(object, { Select }) {
  if (object.items) return { _Items: object.items().map((item) => load(item, { Select })) };
  const names = Select.map((name) => name[0].toUpperCase() + name.slice(1));
  return { ...object.identity, ...Object.fromEntries(names.map((name) => [name, member(object, "get", name)()])) };
}

/** Microsoft's "Undo support with the Excel JavaScript API": these clear the history, and fail inside a group. */
function noteChange(host, { ActionType, Name }, step, undoGroup) {
  const { book } = host;
  const isRename = ActionType === ACTION.set && Name === "Name" && step.object.go?.PageLayout;
  if (Name === "Delete" || (isRename && host.platform !== "OfficeOnline")) {
    demand(!undoGroup, "The operation cannot be undone.", "UndoNotSupported");
    book.undoSteps = [];
  } else if (host.platform !== "OfficeOnline" && !host.hasExcelApi(20)) {
    // So does any other write, on the desktop before ExcelApi 1.20 (OfficeDev/office-js#6170).
    book.undoSteps = [];
  } else if (book.undoSteps.at(-1) !== step.name) book.undoSteps.push(step.name);
}

/** @param root Gives the workbook, or the service of that name. */
export async function carryOut(host, { Actions, ObjectPaths }, root, undoGroup) {
  const objects = new Map();
  const resolve = (id) => {
    if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]));
    return objects.get(id);
  };
  const argumentsOf = ({ Arguments = [], ReferencedObjectPathIds: ids }: any = {}) =>
    Arguments.map((argument, index) => (ids?.[index] > 0 ? resolve(ids[index]) : argument));
  const follow = ({ ObjectPathType: type, ParentObjectPathId: parent, Name, ArgumentInfo }) => {
    if (type === PATH.workbook) return root();
    if (type === PATH.newObject) return root(Name);
    if (type === PATH.property) return member(resolve(parent), "go", Name)();
    return member(resolve(parent), "call", type === PATH.indexer ? "GetItem" : Name)(...argumentsOf(ArgumentInfo));
  };
  const act = ({ ActionType: type, ObjectPathId, Name, ArgumentInfo, QueryInfo }) => {
    const object = resolve(ObjectPathId);
    if (type === ACTION.instantiate) return object && { ...object.identity };
    if (type === ACTION.load) return object && load(object, QueryInfo);
    if (object === null && Name === "_KeepReference") return null;
    if (type === ACTION.method) return member(object, "call", Name)(...argumentsOf(ArgumentInfo));
    return void member(object, type === ACTION.set ? "set" : `action type ${type}`, Name)(ArgumentInfo.Arguments[0]);
  };
  const nameOf = ({ ActionType, ObjectPathId, Name }) =>
    ActionType === ACTION.instantiate ? ObjectPaths[ObjectPathId].Name : Name;

  const reply = { Results: [] as object[], TraceIds: [] as number[] };
  const name = undoGroup ? `group ${undoGroup}` : `request ${host.batches.length}`;
  let [isCalculated, hasChanged] = [false, false];
  for (const [index, action] of Actions.entries()) {
    try {
      await host.beforeAction(action);
      if (action.ActionType === ACTION.trace) {
        reply.TraceIds.push(action.Id);
        continue;
      }
      const isRead = [nameOf(action), ...(action.QueryInfo?.Select ?? [])].some((one) => NEEDS_RESULTS.test(one));
      if (isRead && !isCalculated) await host.calculate();
      isCalculated ||= isRead;
      const isChange = action.ActionType === ACTION.set || CHANGES.test(nameOf(action));
      if (isChange && undoGroup)
        demand(!host.book.quirks.failsUndoGroups, "Undo is not supported.", "UndoNotSupported");
      reply.Results.push({ ActionId: action.Id, Value: act(action) ?? null });
      if (!isChange) continue;
      noteChange(host, action, { name, object: resolve(action.ObjectPathId) }, undoGroup);
      if (!hasChanged) host.book.edits++;
      [isCalculated, hasChanged] = [false, true];
    } catch (error) {
      if (!(error instanceof HostError) || error.code === "InvalidArgument") host.faults.push(error.message);
      const Code = error.code ?? "GeneralException";
      return { ...reply, Error: { Code, Message: error.message, Location: action.Name, ActionIndex: index } };
    }
  }
  return reply;
}
