import { fileURLToPath } from "node:url";
import { compressChunks } from "./scripts/compress-chunks.js";

const CHUNK = "/_next/static/chunks/:name.js";
const takesBrotli = [{ type: "header", key: "accept-encoding", value: "(.*, *)?br(,.*)?" }];

/** Sends the scripts that the build compressed to the browsers that can read them. */
const precompressed = {
  compiler: { runAfterProductionCompile: compressChunks },
  rewrites: () => ({
    beforeFiles: [{ source: CHUNK, has: takesBrotli, destination: `${CHUNK}.br` }],
  }),
  headers: () => [
    {
      source: CHUNK,
      has: takesBrotli,
      headers: [
        { key: "content-encoding", value: "br" },
        { key: "content-type", value: "text/javascript; charset=utf-8" },
        { key: "vary", value: "accept-encoding" },
      ],
    },
  ],
};

/** @type {import("next").NextConfig} */
export default {
  ...(process.env.NODE_ENV === "production" && precompressed),
  poweredByHeader: false,
  devIndicators: false,
  // Left on, these write files into the checkout and look for upgrades on the network.
  agentRules: false,
  experimental: { agentUpgrade: false },
  images: { unoptimized: true },
  // Streamed metadata lands in the body, where it needs JavaScript to reach the head.
  htmlLimitedBots: /.*/,
  turbopack: { root: fileURLToPath(new URL("../..", import.meta.url)) },
  // `npm run typecheck` does this, so that a first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
};
