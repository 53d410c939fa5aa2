import { Kind, parse, type OperationDefinitionNode } from "graphql";

/** The operation around the cursor, or else the first. Bad syntax is left for the API to explain. */
export function operationAt(text: string, cursor: number): OperationDefinitionNode | undefined {
  try {
    const operations = parse(text).definitions.filter(
      (node) => node.kind === Kind.OPERATION_DEFINITION,
    );
    return operations.findLast(({ loc }) => (loc?.start ?? 0) <= cursor) ?? operations[0];
  } catch {
    return undefined;
  }
}
