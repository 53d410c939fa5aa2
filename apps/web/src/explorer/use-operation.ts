import { OperationTypeNode, parse, separateOperations } from "graphql";
import { useEffect, useRef, useState } from "react";
import { useClient, type AnyVariables, type Client } from "urql";
import { useMessages } from "#i18n/client.tsx";
import { messages } from "./messages.ts";
import { operationAt } from "./operation-at.ts";

interface Request {
  query: string;
  operationName?: string;
  variables: AnyVariables;
}

type Show = (answer: unknown) => void;

/** Not through urql, which reprints the query and so moves the lines that errors point to. */
async function post(request: Request, show: Show, signal: AbortSignal): Promise<void> {
  const headers = { "content-type": "application/json" };
  const response = await fetch("/graphql", {
    method: "POST",
    headers,
    body: JSON.stringify(request),
    signal,
  });
  show(await response.json());
}

function follow(client: Client, request: Request, show: Show, signal: AbortSignal): Promise<void> {
  const document = separateOperations(parse(request.query))[request.operationName ?? ""];
  return new Promise((resolve, reject) => {
    const subscription = client
      .subscription(document ?? request.query, request.variables, { asSent: true })
      .subscribe(({ data, error, hasNext }) => {
        if (error?.networkError) return reject(error.networkError);
        show({ data: data as unknown, errors: error?.graphQLErrors });
        if (!hasNext) resolve();
      });
    signal.addEventListener("abort", () => {
      subscription.unsubscribe();
      resolve();
    });
  });
}

interface Operation {
  result?: string;
  problem?: string;
  running: boolean;
  run: (query: string, variables: string, cursor: number) => void;
  stop: () => void;
}

export function useOperation(): Operation {
  const t = useMessages(messages);
  const client = useClient();
  const current = useRef<AbortController>(null);
  const [outcome, setOutcome] = useState<{ result?: string; problem?: string }>({});
  const [running, setRunning] = useState(false);
  useEffect(() => () => current.current?.abort(), []);

  function send(request: Request, isSubscription: boolean): void {
    current.current?.abort();
    const controller = (current.current = new AbortController());
    const { signal } = controller;
    const show: Show = (answer) => setOutcome({ result: JSON.stringify(answer, null, 2) });
    setOutcome({});
    setRunning(true);
    void (isSubscription ? follow(client, request, show, signal) : post(request, show, signal))
      .catch(
        (error: Error) => signal.aborted || setOutcome({ problem: t.unreachable(error.message) }),
      )
      .finally(() => current.current === controller && setRunning(false));
  }

  function run(query: string, variablesText: string, cursor: number): void {
    const operation = operationAt(query, cursor);
    try {
      const variables = JSON.parse(variablesText.trim() || "{}") as AnyVariables;
      const request = { query, variables, operationName: operation?.name?.value };
      send(request, operation?.operation === OperationTypeNode.SUBSCRIPTION);
    } catch (error) {
      setOutcome({ problem: t.badVariables((error as SyntaxError).message) });
    }
  }

  return { ...outcome, running, run, stop: () => current.current?.abort() };
}
