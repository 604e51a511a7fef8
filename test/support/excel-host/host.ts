import { Table, workbookObject } from "./model";
import { Range } from "./range";
import { Sheet, fail } from "./sheet";

const PAYLOAD_CAP = 5 * 2 ** 20;
const WAITS_FOR_CELL_EDIT = 64;
const PATH = { workbook: 1, service: 2, method: 3, property: 4, indexer: 5, reference: 6, none: 7 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };

/**
 * Plays Excel's side of office.js's batches. It follows Microsoft's documentation and the faults
 * reported against it, and refuses any member that it does not model. Like Excel, it does not roll back.
 */
export class ExcelHost {
  sheets: Sheet[] = [];
  tables: Table[] = [];
  active: Sheet;
  selection = [[0, 0, 1, 1]];
  settings: Record<string, string> = {};
  settingsSaves = 0;
  /** What a save of the settings reports on the web and the Mac, and whether it has saved all the same. */
  settingsFault?: { error: number; saves: boolean };
  isEditing = false;
  isStructureProtected = false;
  areFunctionsReady = false;
  functionResults = new Map();
  /** Called with each action's name before it runs; a code that it returns fails the batch there. */
  sabotage?: (name: string) => string | undefined | false;
  private references = new Map();
  private serial = 0;

  constructor(rows: any[][] = []) {
    this.active = this.addSheet("Class").put(rows);
  }

  addSheet(name) {
    this.sheets.push(new Sheet(`{sheet-${++this.serial}}`, name));
    return this.sheets.at(-1)!;
  }

  addTable(area) {
    this.tables.push(new Table(this, `{table-${++this.serial}}`, this.active, area));
    return this.tables.at(-1)!;
  }

  sheet(name) {
    return this.sheets.find((sheet) => sheet.name === name)!;
  }

  select(sheet, ...areas) {
    this.active = sheet;
    this.selection = areas;
  }

  saveSettings(settings) {
    const { error, saves } = this.settingsFault ?? { error: 0, saves: true };
    this.settingsSaves++;
    if (saves) this.settings = settings;
    return { error, settings: this.settings };
  }

  execute(body: string, flags: number): string {
    const refusal = (Code) => JSON.stringify({ Error: { Code, Message: Code } });
    if (Buffer.byteLength(body) > PAYLOAD_CAP) return refusal("RequestPayloadSizeLimitExceeded");
    if (this.isEditing && !(flags & WAITS_FOR_CELL_EDIT)) return refusal("InvalidOperationInCellEditMode");
    const response = JSON.stringify(this.run(JSON.parse(body)));
    return Buffer.byteLength(response) > PAYLOAD_CAP ? refusal("ResponsePayloadSizeLimitExceeded") : response;
  }

  private run({ Actions, ObjectPaths }) {
    const service = {
      NotifyActionHandlerReady() {},
      _SetOsfControlContainerReadyForCustomFunctions: () => void (this.areFunctionsReady = true),
      SetInvocationArrayResults: (results) =>
        results.forEach(([id, ...result]) => this.functionResults.set(id, result)),
    };
    const root = Object.assign(workbookObject(this), {
      CustomFunctions: service,
      _RemoveReference: (id) => void this.references.delete(id),
    });
    const objects = new Map();
    const member = (object, name) =>
      name in object ? name : fail("ApiNotFound", `The simulated host has no ${name}.`);
    const call = (object, name, info) => {
      if (name === "_KeepReference") return;
      const values = (info?.Arguments ?? []).map((value, at) =>
        info.ReferencedObjectPathIds?.[at] ? resolve(info.ReferencedObjectPathIds[at]) : value,
      );
      return object[member(object, name)](...values);
    };
    const resolve = (id) => {
      if (!objects.has(id)) {
        const { ObjectPathType: type, Name, ParentObjectPathId, ArgumentInfo } = ObjectPaths[id];
        const parent = type >= PATH.method && type <= PATH.indexer ? resolve(ParentObjectPathId) : undefined;
        if (type === PATH.property) objects.set(id, parent[member(parent, Name)]);
        else if (parent) objects.set(id, call(parent, type === PATH.indexer ? "GetItem" : Name, ArgumentInfo));
        else if (type === PATH.reference) objects.set(id, this.references.get(Name) ?? fail("InvalidObjectPath"));
        else objects.set(id, type === PATH.workbook ? root : type === PATH.service ? service : null);
      }
      return objects.get(id);
    };
    const identity = (object) => {
      if (!(object instanceof Range)) return "Id" in object ? { Id: object.Id } : {};
      const kept = object as Range & { reference?: string };
      if (!kept.reference) this.references.set((kept.reference = `ref${++this.serial}`), object);
      return { _ReferenceId: kept.reference };
    };
    const load = (object, names) => {
      if (object.items) return { _Items: object.items.map((item) => load(item, names)) };
      const keys = names.map((name) => name.replace(/^items\//, "").replace(/^./, (letter) => letter.toUpperCase()));
      return { ...identity(object), ...Object.fromEntries(keys.map((key) => [key, object[member(object, key)]])) };
    };

    const Results: object[] = [];
    const TraceIds: number[] = [];
    for (const [ActionIndex, { Id, ActionType, ObjectPathId, Name, ArgumentInfo, QueryInfo }] of Actions.entries()) {
      if (ActionType === ACTION.trace) {
        TraceIds.push(Id);
        Results.push({ ActionId: Id, Value: null });
        continue;
      }
      try {
        const code = this.sabotage?.(Name || ObjectPaths[ObjectPathId].Name);
        if (code) fail(code);
        const object = resolve(ObjectPathId);
        if (ActionType === ACTION.set) object[member(object, Name)] = ArgumentInfo.Arguments[0];
        else if (ActionType === ACTION.call) {
          Results.push({ ActionId: Id, Value: call(object, Name, ArgumentInfo) ?? null });
        } else {
          Results.push({
            ActionId: Id,
            Value: object && (ActionType === ACTION.load ? load(object, QueryInfo.Select) : identity(object)),
          });
        }
      } catch (error: any) {
        if (!error.Code) throw error;
        return { Error: { ...error, ActionIndex }, ProcessedResults: { Results } };
      }
    }
    return { Results, TraceIds };
  }
}
