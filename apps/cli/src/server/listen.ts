import { once } from "node:events";
import http from "node:http";
import { isIPv6, type AddressInfo } from "node:net";
import { SetupError } from "@cenario/db";

const DRAIN_MS = 20_000;

export interface Listener {
  server: http.Server;
  /** Where this machine reaches it. */
  url: string;
  address: string;
  /** Until this is called, every request is told to come back shortly. */
  answerWith(handler: http.RequestListener): void;
  /** Takes no new requests, and lets those under way finish. */
  drain(): Promise<void>;
}

/** Takes the port before anything slow is started, so that a taken one is reported at once. */
export async function listen(host: string, port: number): Promise<Listener> {
  let handler: http.RequestListener = (_, response) => {
    response
      .writeHead(503, { "retry-after": "2", "content-type": "text/plain" })
      .end("Cenario is starting.\n");
  };
  const server = http.createServer((request, response) => handler(request, response));
  // Longer than a proxy keeps its end, which would otherwise send into a closing connection.
  server.keepAliveTimeout = 75_000;
  try {
    await once(server.listen(port, host), "listening");
  } catch (cause) {
    const { code } = cause as NodeJS.ErrnoException;
    const message =
      code === "EADDRINUSE"
        ? `Port ${port} is taken: stop what uses it, or set PORT to another.`
        : `Cenario can't listen on ${host}, port ${port} (${code}): check HOST and PORT.`;
    throw new SetupError(message, { cause });
  }
  const bound = server.address() as AddressInfo;
  const address = ["0.0.0.0", "::"].includes(bound.address) ? "127.0.0.1" : bound.address;
  return {
    server,
    address,
    url: `http://${isIPv6(address) ? `[${address}]` : address}:${bound.port}`,
    answerWith: (ready) => (handler = ready),
    async drain() {
      const closed = once(server.close(), "close");
      const closeIdle = setInterval(() => server.closeIdleConnections(), 100);
      await Promise.race([closed, once(AbortSignal.timeout(DRAIN_MS), "abort")]);
      clearInterval(closeIdle);
      server.closeAllConnections();
    },
  };
}
