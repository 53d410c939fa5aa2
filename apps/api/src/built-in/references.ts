import type { Pending } from "../comparisons/page.ts";
import type { Input } from "./study.ts";

/** Null stands for what is left out. */
export interface Resolved<Value> {
  value: Value | null;
  pending: Pending[];
}

interface Target {
  /** Absent while it is awaited. */
  id?: string;
  /** For a fit, the set that it made. */
  parameterSetId?: string;
  pending: Pending[];
  optional?: boolean;
}

const ID_FIELD = /Ids?$/;
const SET_FIELDS = ["parameterSetId", "parentId", "inheritFromId"];
const LEFT_OUT = Symbol("left out");
const AWAITED = Symbol("awaited");

const isRecord = (value: unknown): value is Input => typeof value === "object" && value !== null;

/** What the names in a study's file stand for, and which of them are still awaited. */
export class References {
  private readonly targets = new Map<string, Target>();

  define(name: string, target: Target): void {
    this.targets.set(name, target);
  }

  /** An item with ids for names. It is left out if it refers to anything that is awaited. */
  whole(input: Input): Resolved<Input> {
    const pending: Pending[] = [];
    const value = this.resolve(input, "", pending);
    return { value: isRecord(value) ? value : null, pending };
  }

  /** A comparison, whose lists go ahead without the entries that are awaited. */
  partial(input: Input): Resolved<Input> {
    const pending: Pending[] = [];
    const fields = Object.entries(input).map(([field, value]): [string, unknown] => {
      if (!Array.isArray(value)) return [field, value];
      const entries = value.map((entry) => this.resolve(entry, field, pending));
      return [field, entries.filter((entry) => typeof entry !== "symbol")];
    });
    const distinct = new Map(pending.map((each) => [each.name, each]));
    return { value: Object.fromEntries(fields), pending: [...distinct.values()] };
  }

  private resolve(value: unknown, field: string, pending: Pending[]): unknown {
    if (typeof value === "string" && ID_FIELD.test(field)) return this.idOf(value, field, pending);
    if (!isRecord(value)) return value;
    const entries = Object.entries(value).map(([key, entry]): [string, unknown] => [
      key,
      this.resolve(entry, Array.isArray(value) ? field : key, pending),
    ]);
    if (entries.some(([, entry]) => entry === AWAITED)) return AWAITED;
    const kept = entries.filter(([, entry]) => entry !== LEFT_OUT);
    if (Array.isArray(value)) return kept.map(([, entry]) => entry);
    const lacksId = entries.some(([key, entry]) => entry === LEFT_OUT && ID_FIELD.test(key));
    return lacksId ? LEFT_OUT : Object.fromEntries(kept);
  }

  private idOf(name: string, field: string, pending: Pending[]): string | symbol {
    const target = this.targets.get(name);
    if (!target) return name;
    pending.push(...target.pending);
    const id = (SET_FIELDS.includes(field) ? target.parameterSetId : undefined) ?? target.id;
    return id ?? (target.optional ? LEFT_OUT : AWAITED);
  }
}
