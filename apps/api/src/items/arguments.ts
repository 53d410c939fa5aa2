// The arguments that every kind's resolver has.
import type { ClassType } from "type-graphql";
import { inTeamOfItem } from "../access/rules.ts";
import { Arg, Args, ID } from "../graphql/decorators.ts";
import { PageArgs } from "../graphql/pages.ts";
import { ItemListArgs, RevisionArgs } from "./types.ts";

export const itsEditors = inTeamOfItem("EDITOR");

export const IdArg = (): ParameterDecorator => Arg("id", () => ID, "Its id.");
export const ListArgs = (): ParameterDecorator => Args(() => ItemListArgs);
export const Paging = (): ParameterDecorator => Args(() => PageArgs);
export const Target = (): ParameterDecorator => Args(() => RevisionArgs);
export const InputArg = (type: ClassType): ParameterDecorator =>
  Arg("input", () => type, "Its fields.");
