import type { ApiObject } from "./api/common";
import { ExcelError, type Workbook } from "./model";

const PATH = { global: 1, method: 3, property: 4, item: 5 };
const ACTION = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5 };

/** The JSON of one `context.sync()`. */
export interface Request {
  ObjectPaths: Record<number, any>;
  Actions: any[];
}

/** Has the action with this index fail, once those before it have run. */
export interface Fault {
  action: number;
  code: string;
}

/** Runs a batch's actions in order up to the first that fails, and gives the body of the reply. */
export function runBatch(root: ApiObject, { ObjectPaths, Actions }: Request, book: Workbook, fault?: Fault) {
  const objects = new Map<number, ApiObject | null>();
  const Results: unknown[] = [];
  const TraceIds: number[] = [];
  let location = "";

  function existing(id: number) {
    const object = resolve(id);
    if (!object) throw new ExcelError("InvalidObjectPath", "A null object was used.");
    return object;
  }

  function member(object: ApiObject, name: string) {
    location = `${object.type}.${name[0].toLowerCase()}${name.slice(1)}`;
    if (!/^[A-Z_]/.test(name) || !(name in object)) throw new Error(`The stand-in does not know ${location}.`);
    book.usedMembers.add(location);
    if (book.refusedMembers.has(location)) throw new ExcelError("GeneralException");
    return name;
  }

  function get(object: ApiObject, name: string) {
    const value = object[member(object, name)];
    if (value === undefined) throw new Error(`The stand-in cannot read ${location}.`);
    return value;
  }

  function call(object: ApiObject, name: string, info: any = {}) {
    const args = (info.Arguments ?? []).map((value: unknown, index: number) => {
      const id = info.ReferencedObjectPathIds?.[index];
      return id ? existing(id) : value;
    });
    return object[member(object, name)](...args);
  }

  function resolve(id: number): ApiObject | null {
    if (!objects.has(id)) objects.set(id, follow(ObjectPaths[id]));
    return objects.get(id)!;
  }

  function follow({ ObjectPathType, ParentObjectPathId, Name, ArgumentInfo }: any) {
    switch (ObjectPathType) {
      case PATH.global:
        return root;
      case PATH.property:
        return get(existing(ParentObjectPathId), Name);
      case PATH.method:
        return call(existing(ParentObjectPathId), Name, ArgumentInfo);
      case PATH.item:
        return call(existing(ParentObjectPathId), "GetItem", ArgumentInfo);
      default:
        throw new Error(`The stand-in does not know object paths of type ${ObjectPathType} (${Name}).`);
    }
  }

  function query(object: ApiObject, select?: string[]): unknown {
    if (!select) throw new Error(`The stand-in will not load all of a ${object.type}: name the properties.`);
    if (object.items) {
      const withId = (item: ApiObject) => ("Id" in item ? ["id", ...select] : select);
      return { _Items: object.items().map((item: ApiObject) => query(item, withId(item))) };
    }
    // A path such as `format/fill/color` loads through other objects.
    const paths = select.map((path) => path.split("/"));
    const entries = [...new Set(paths.map(([first]) => first))].map((first) => {
      const name = first[0].toUpperCase() + first.slice(1);
      const further = paths.flatMap(([head, ...rest]) => (head === first && rest.length > 0 ? rest.join("/") : []));
      const value = get(object, name);
      return [name, value && further.length > 0 ? query(value, further) : value];
    });
    return Object.fromEntries(entries);
  }

  function perform({ Id, ActionType, ObjectPathId, Name, ArgumentInfo, QueryInfo }: any) {
    if (ActionType === ACTION.trace) {
      TraceIds.push(Id);
      return null;
    }
    if (ActionType === ACTION.method) return call(existing(ObjectPathId), Name, ArgumentInfo) ?? null;
    if (ActionType === ACTION.set) {
      const object = existing(ObjectPathId);
      const name = member(object, Name);
      if (!hasSetter(object, name)) throw new Error(`The stand-in cannot set ${location}.`);
      object[name] = ArgumentInfo.Arguments[0];
      return null;
    }
    const object = resolve(ObjectPathId);
    if (ActionType === ACTION.instantiate) return object && {};
    if (ActionType === ACTION.query) return object && query(object, QueryInfo.Select);
    throw new Error(`The stand-in does not know actions of type ${ActionType}.`);
  }

  for (const [index, action] of Actions.entries()) {
    try {
      location = "";
      if (index === fault?.action) throw new ExcelError(fault.code);
      Results.push({ ActionId: action.Id, Value: perform(action) });
    } catch (error) {
      if (!(error instanceof ExcelError)) throw error;
      const failure = { Code: error.code, Message: error.message, Location: location, ActionIndex: index };
      return { Error: failure, ProcessedResults: { Results }, TraceIds };
    }
  }
  return { Results, TraceIds };
}

function hasSetter(object: object | null, name: string): boolean {
  if (!object) return false;
  return !!Object.getOwnPropertyDescriptor(object, name)?.set || hasSetter(Object.getPrototypeOf(object), name);
}
