import { noteChange } from "@cenario/db";
import {
  defaultFieldResolver,
  getNamedType,
  getNullableType,
  isLeafType,
  isListType,
  isObjectType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from "graphql";
import type { Rule } from "../access/rules.ts";
import type { Context } from "../context.ts";
import { checkArguments } from "../guards/arguments.ts";

type AnyField = GraphQLField<unknown, Context, Record<string, unknown>>;
type Resolve = GraphQLFieldResolver<unknown, Context, Record<string, unknown>>;

/** These change with time, with a worker's progress or by being read, and `noteChange` is not called. */
const FLEETING_TYPES = [
  "Job",
  "JobConnection",
  "Fit",
  "FitConnection",
  "RunConnection",
  "ApiToken",
  "Invitation",
];

/** Puts each root field behind its rule, and counts long lists against the request's budget. */
export function guardFields(schema: GraphQLSchema): void {
  for (const type of Object.values(schema.getTypeMap())) {
    if (!isObjectType(type) || type.name.startsWith("__")) continue;
    for (const field of Object.values(type.getFields()) as AnyField[]) {
      const own = field.resolve ?? defaultFieldResolver;
      const isFleeting = FLEETING_TYPES.includes(getNamedType(field.type).name);
      const resolve = isFleeting ? (field.resolve = fleeting(own)) : own;
      if (type === schema.getQueryType()) field.resolve = behindRule(field, resolve);
      else if (type === schema.getMutationType())
        field.resolve = thenForget(behindRule(field, resolve));
      else if (type === schema.getSubscriptionType())
        field.subscribe = behindRule(field, field.subscribe ?? resolve);
      else if (isListOfLeaves(field)) field.resolve = counted(resolve);
      else if (field.args.length > 0) field.resolve = withCheckedArguments(resolve);
    }
  }
}

function behindRule(field: AnyField, resolve: Resolve): Resolve {
  const rule = field.extensions.rule as Rule | undefined;
  if (!rule) throw new Error(`The root field ${field.name} has no access rule.`);
  return withCheckedArguments(async (root, args, context, info) => {
    await rule(context, args);
    return resolve(root, args, context, info);
  });
}

function withCheckedArguments(resolve: Resolve): Resolve {
  return (root, args, context, info) => {
    checkArguments(args);
    return resolve(root, args, context, info);
  };
}

function fleeting(resolve: Resolve): Resolve {
  return (root, args, context, info) => {
    context.answer.isFleeting = true;
    return resolve(root, args, context, info);
  };
}

/** What was loaded or kept before a mutation may be stale after it. */
function thenForget(resolve: Resolve): Resolve {
  return async (root, args, context, info) => {
    try {
      const result: unknown = await resolve(root, args, context, info);
      await noteChange(context.services.database);
      return result;
    } finally {
      context.loaders.clear();
    }
  };
}

function isListOfLeaves({ type }: AnyField): boolean {
  return isListType(getNullableType(type)) && isLeafType(getNamedType(type));
}

function counted(resolve: Resolve): Resolve {
  return (root, args, context, info) => {
    const count = (list: unknown): unknown => {
      context.budget.spend("valuesPerRequest", (list as ArrayLike<unknown> | null)?.length ?? 0);
      return list;
    };
    const result = resolve(root, args, context, info);
    return result instanceof Promise ? result.then(count) : count(result);
  };
}
