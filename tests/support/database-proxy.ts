import { once } from "node:events";
import net from "node:net";

const EXECUTE = "E".charCodeAt(0);
const SIMPLE_QUERY = "Q".charCodeAt(0);

/** Stands between a server and its PostgreSQL on loopback, and counts the statements that pass. */
export async function proxyTo(databaseUrl) {
  const target = new URL(databaseUrl);
  const clients = new Set();
  const proxy = {
    url: "",
    statements: 0,
    /** While it is true, every connection is broken. */
    isCut: false,
    cut() {
      proxy.isCut = true;
      for (const client of clients) client.resetAndDestroy();
    },
  };
  const server = net.createServer((client) => {
    if (proxy.isCut) return client.resetAndDestroy();
    const postgres = net.connect(Number(target.port), target.hostname);
    client.pipe(postgres).pipe(client);
    clients.add(client);
    client.on("error", () => {});
    client.on("close", () => clients.delete(client) && postgres.destroy());
    postgres.on("error", () => client.destroy());

    let pending = Buffer.alloc(0);
    // The first message has no type byte before its length.
    let lengthAt = 0;
    client.on("data", (bytes) => {
      pending = Buffer.concat([pending, bytes]);
      while (
        pending.length >= lengthAt + 4 &&
        pending.length >= lengthAt + pending.readInt32BE(lengthAt)
      ) {
        if (lengthAt === 1 && [EXECUTE, SIMPLE_QUERY].includes(pending[0])) proxy.statements++;
        pending = pending.subarray(lengthAt + pending.readInt32BE(lengthAt));
        lengthAt = 1;
      }
    });
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  proxy.url = Object.assign(new URL(target), { port: server.address().port }).href;
  return proxy;
}
