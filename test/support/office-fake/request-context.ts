import { OfficeError } from "./office-error";

/** Reading one of these needs a load and a sync. Any other name leads on to another object. */
const LOADED_PROPERTIES = new Set(
  `id name position visibility items isNullObject value values valueTypes formula formulas rowIndex columnIndex rowCount
  columnCount protected readOnly calculationMode showTotals`.split(/\s+/),
);
const PAYLOAD_LIMIT = 5_000_000;
const BYTES_PER_ACTION = 120;
const TARGET = Symbol("target");

/**
 * Office.js's way of working, over any plain object model: calls and assignments wait in a queue until `sync`, run in
 * order, and stop at the first failure with no rollback.
 */
export class RequestContext {
  private queue: { bytes: number; run(): void }[] = [];
  private answered = 0;
  readonly workbook;

  /** `deliver` is handed each request: its size, and how to run it, which gives the size of the answer. */
  constructor(
    workbook: object,
    private readonly deliver: (bytes: number, run: () => number) => Promise<void>,
  ) {
    this.workbook = this.proxy(() => workbook, new Map([["context", this]]));
  }

  async sync(): Promise<void> {
    const actions = this.queue.splice(0);
    if (actions.length === 0) return;
    const bytes = actions.reduce((sum, action) => sum + action.bytes, 0);
    await this.deliver(bytes, () => {
      if (bytes > PAYLOAD_LIMIT) throw new OfficeError("RequestPayloadSizeLimitExceeded");
      this.answered = 0;
      for (const action of actions) action.run();
      if (this.answered > PAYLOAD_LIMIT) throw new OfficeError("ResponsePayloadSizeLimitExceeded");
      return this.answered;
    });
  }

  private enqueue(data: unknown, run: () => void) {
    this.queue.push({ bytes: BYTES_PER_ACTION + sizeOf(data), run });
  }

  private proxy(target: () => unknown, loaded = new Map<string, unknown>(), owner?: () => unknown) {
    const self = new Proxy(() => undefined, {
      get: (_, key) => {
        if (key === TARGET) return target;
        if (typeof key === "symbol" || key === "then" || key === "toJSON") return undefined;
        if (loaded.has(key)) return loaded.get(key);
        if (LOADED_PROPERTIES.has(key)) throw new OfficeError("PropertyNotLoaded", `"${key}" was not loaded.`);
        if (key !== "load") return this.proxy(() => member(target(), key), undefined, target);
        return (names: string) => {
          this.enqueue(names, () => this.load(target(), names.split(/,\s*/), loaded));
          return self;
        };
      },
      set: (_, key: string, value) => {
        const sent = structuredClone(value);
        this.enqueue(sent, () => {
          const object = target() as object;
          if (!(key in object)) throw new OfficeError("ApiNotFound", `The fake cannot set "${key}".`);
          object[key] = sent;
        });
        return true;
      },
      apply: (_, __, given) => {
        let result;
        this.enqueue(given, () => {
          result = Reflect.apply(
            target() as () => unknown,
            owner?.(),
            given.map((one) => one?.[TARGET]?.() ?? one),
          );
        });
        return this.proxy(() => result);
      },
    });
    return self;
  }

  private load(object, names: string[], loaded: Map<string, unknown>) {
    loaded.set("isNullObject", object === null);
    if (object === null) return;
    if ("items" in object) {
      const own = names.map((name) => name.replace("items/", ""));
      const items = object.items.map((item) => {
        const itemLoaded = new Map();
        this.load(item, own, itemLoaded);
        return this.proxy(() => item, itemLoaded);
      });
      loaded.set("items", items);
      return;
    }
    for (const name of names) {
      loaded.set(name, member(object, name));
      this.answered += sizeOf(loaded.get(name));
    }
  }
}

function member(object, key: string) {
  if (!object || object.deleted === true) throw new OfficeError("ItemNotFound");
  if (!(key in object)) throw new OfficeError("ApiNotFound", `The fake has no "${key}".`);
  return object[key];
}

function sizeOf(data: unknown): number {
  return new TextEncoder().encode(JSON.stringify(data)).length;
}

/** Stands for a part of the API that is only written to. It lists what was set or called, by path. */
export function recorder(log: Record<string, unknown>, path = "") {
  return new Proxy(() => undefined, {
    has: (_, key) => key !== "items",
    get: (_, key) => (typeof key === "symbol" ? undefined : recorder(log, path ? `${path}.${key}` : key)),
    set: (_, key: string, value) => Reflect.set(log, path ? `${path}.${key}` : key, value),
    apply: (_, __, given) => {
      const call = `${path}(${given.map((one) => one?.address ?? (typeof one === "object" ? JSON.stringify(one) : one))})`;
      log[call] = true;
      return recorder(log, call);
    },
  });
}
