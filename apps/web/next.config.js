import { fileURLToPath } from "node:url";

/** @type {import("next").NextConfig} */
export default {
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
