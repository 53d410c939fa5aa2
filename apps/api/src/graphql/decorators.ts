// type-graphql's decorators, with the description as a required argument.
import "reflect-metadata";
import * as graphql from "type-graphql";
import type { Rule } from "../access/rules.ts";

export { ArgsType, Ctx, Float, ID, Int, Resolver, Root } from "type-graphql";

type TypeOf = Parameters<typeof graphql.Arg>[1] & (() => unknown);
type Options = Omit<graphql.FieldOptions, "description">;

/** A property of the parent object. One that is a function is called, if the field is asked for. */
export function Field(type: TypeOf, description: string, options?: Options): PropertyDecorator {
  return graphql.Field(type, { description, simple: true, ...options });
}

export function OptionalField(type: TypeOf, description: string): PropertyDecorator {
  return Field(type, description, { nullable: true });
}

export function Arg(
  name: string,
  type: TypeOf,
  description: string,
  defaultValue?: unknown,
): ParameterDecorator {
  return graphql.Arg(name, type, { description, defaultValue }) as ParameterDecorator;
}

export function OptionalArg(name: string, type: TypeOf, description: string): ParameterDecorator {
  return graphql.Arg(name, type, { description, nullable: true }) as ParameterDecorator;
}

export function Args(type: TypeOf): ParameterDecorator {
  return graphql.Args(type) as ParameterDecorator;
}

export function ObjectType(
  name: string,
  description: string,
  options?: graphql.ObjectTypeOptions,
): ClassDecorator {
  return graphql.ObjectType(name, { description, ...options });
}

export function InputType(name: string, description: string): ClassDecorator {
  return graphql.InputType(name, { description });
}

/** A field of the class's type that has to be worked out or loaded. */
export function Resolved(type: TypeOf, description: string, options?: Options): MethodDecorator {
  return graphql.FieldResolver(type, { description, ...options });
}

function guarded(field: MethodDecorator, rule: Rule): MethodDecorator {
  return (target, key, descriptor) => {
    graphql.Extensions({ rule })(target, key, descriptor);
    field(target, key, descriptor);
  };
}

export function Query(
  type: TypeOf,
  rule: Rule,
  description: string,
  options?: Options,
): MethodDecorator {
  return guarded(graphql.Query(type, { description, ...options }), rule);
}

export function Mutation(
  type: TypeOf,
  rule: Rule,
  description: string,
  options?: Options,
): MethodDecorator {
  return guarded(graphql.Mutation(type, { description, ...options }), rule);
}

export function Subscription(
  type: TypeOf,
  rule: Rule,
  description: string,
  subscribe: NonNullable<graphql.SubscriptionOptions["subscribe"]>,
): MethodDecorator {
  return guarded(graphql.Subscription(type, { description, subscribe }), rule);
}

/** Registers an enum. Each entry is the value that code sees, and its description. */
export function enumType<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
): Record<string, Value> {
  const entries = (Object.entries(values) as [Value, string][]).map(([value, meaning]) => ({
    key: value.toUpperCase().replaceAll("-", "_"),
    value,
    meaning,
  }));
  const members = Object.fromEntries(entries.map(({ key, value }) => [key, value]));
  const valuesConfig = Object.fromEntries(
    entries.map(({ key, meaning }) => [key, { description: meaning }]),
  );
  graphql.registerEnumType(members, { name, description, valuesConfig });
  return members;
}

/** An input type with the fields of `input`, each of them optional. */
export function patchOf(
  input: graphql.ClassType,
  name: string,
  omit: string[] = [],
): graphql.ClassType {
  @InputType(name, "The fields to change. One left out stays as it is, and null clears it.")
  class Patch {}
  const inherited = graphql
    .getMetadataStorage()
    .fields.filter(({ target }) => target === input || input.prototype instanceof target);
  for (const field of inherited.filter(({ name }) => !omit.includes(name))) {
    // Only this call notes in the options that the type is a list.
    field.getType();
    const { nullable } = field.typeOptions;
    graphql.getMetadataStorage().collectClassFieldMetadata({
      ...field,
      target: Patch,
      typeOptions: {
        ...field.typeOptions,
        nullable: typeof nullable === "string" ? "itemsAndList" : true,
        defaultValue: undefined,
      },
    });
  }
  return Patch;
}
