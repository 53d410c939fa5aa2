import { GraphQLError, GraphQLScalarType } from "graphql";
import { GraphQLDateTimeISO, GraphQLJSON } from "graphql-scalars";

export const DateScalar = new GraphQLScalarType({
  name: "Date",
  description: "A calendar day, written YYYY-MM-DD. It is the same in every time zone.",
  // The text is checked where it is used, so that the error can name its field.
  parseValue(value) {
    if (typeof value !== "string") throw new GraphQLError("A Date is text: YYYY-MM-DD.");
    return value;
  },
});

export const InstantScalar = new GraphQLScalarType({
  ...GraphQLDateTimeISO.toConfig(),
  name: "Instant",
  description: "A moment, written as ISO 8601 in UTC.",
});

export const JsonScalar = new GraphQLScalarType({
  ...GraphQLJSON.toConfig(),
  description: "Any JSON value.",
});
