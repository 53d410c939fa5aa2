import { TableError } from "../table-error.ts";

export interface DownloadLimits {
  /** How long the server may stay silent, before its answer or within it. */
  timeoutMs: number;
  maxBytes: number;
  signal?: AbortSignal;
}

const MOST_REDIRECTS = 3;
/** So that a trickle cannot hold a worker for ever. */
const SILENCES_PER_DOWNLOAD = 20;

/** Null if the server has no such file. */
export async function download(
  url: URL,
  { timeoutMs, maxBytes, signal }: DownloadLimits,
): Promise<Buffer | null> {
  const clock = new AbortController();
  const silence = setTimeout(() => clock.abort(), timeoutMs);
  const deadline = setTimeout(() => clock.abort(), SILENCES_PER_DOWNLOAD * timeoutMs);
  try {
    const response = await answerFrom(
      url,
      AbortSignal.any([clock.signal, ...(signal ? [signal] : [])]),
    );
    if (response.status === 404) return null;
    if (!response.ok) throw failure(url, `the server answered ${response.status}.`);
    const chunks: Uint8Array[] = [];
    let length = 0;
    for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
      silence.refresh();
      length += chunk.length;
      if (length > maxBytes)
        throw failure(url, `it is over ${maxBytes.toLocaleString("en")} bytes.`);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof TableError) throw error;
    if (clock.signal.aborted) throw failure(url, "the server took too long. Try again later.");
    throw failure(
      url,
      `the connection to ${url.host} failed, so this machine may be offline. ` +
        "Try again later, or download the file elsewhere and import it.",
    );
  } finally {
    clearTimeout(silence);
    clearTimeout(deadline);
    // Closes the connection of any answer that was not read to its end.
    clock.abort();
  }
}

async function answerFrom(url: URL, signal: AbortSignal): Promise<Response> {
  let address = url;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await fetch(address, { redirect: "manual", signal });
    const location = response.headers.get("location");
    if (response.status < 300 || response.status >= 400 || location === null) return response;
    address = new URL(location, address);
    if (address.origin !== url.origin) throw failure(url, "the server redirects to another host.");
  }
  throw failure(url, "the server keeps redirecting.");
}

export function failure(url: URL, cause: string): TableError {
  return new TableError(
    "download-failed",
    `Could not fetch ${url.origin}${url.pathname}: ${cause}`,
  );
}
