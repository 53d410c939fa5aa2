import fs from "node:fs/promises";
import path from "node:path";
import { promisify } from "node:util";
import { brotliCompress } from "node:zlib";

const compress = promisify(brotliCompress);

/**
 * Writes `NAME.js.br` beside each of the browser's scripts. Brotli at its best is too slow to run
 * for each request, and a seventh smaller than what can.
 *
 * @param {{ distDir: string }} build
 */
export async function compressChunks({ distDir }) {
  const folder = path.join(distDir, "static/chunks");
  const scripts = (await fs.readdir(folder)).filter((name) => name.endsWith(".js"));
  await Promise.all(
    scripts.map(async (name) => {
      const file = path.join(folder, name);
      await fs.writeFile(`${file}.br`, await compress(await fs.readFile(file)));
    }),
  );
}
