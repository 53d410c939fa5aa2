// Prisma's schema engine in its WebAssembly build, which needs no download.
import fs from "node:fs";
import { PrismaPg } from "@prisma/adapter-pg";
import { bindMigrationAwareSqlAdapterFactory, ColumnTypeEnum } from "@prisma/driver-adapter-utils";
import * as engine from "@prisma/schema-engine-wasm/schema_engine_bg";
import pg from "pg";

const { CHAR, TEXT } = pg.types.builtins;

/** The adapter rejects the catalogue's type "char": it is read as text, then labelled back. */
class CatalogueAdapter extends PrismaPg {
  /** @returns {ReturnType<PrismaPg["connect"]>} */
  async connect() {
    const adapter = await super.connect();
    const { queryRaw } = adapter;
    adapter.queryRaw = async (query) => {
      const raw = await adapter.performIO(query);
      const isChar = raw.fields.map((field) => field.dataTypeID === CHAR);
      const fields = raw.fields.map((field, i) =>
        isChar[i] ? { ...field, dataTypeID: TEXT } : field,
      );
      const asText = Object.create(adapter, {
        performIO: { value: async () => ({ ...raw, fields }) },
      });
      const result = await queryRaw.call(asText, query);
      const columnTypes = result.columnTypes.map((type, i) =>
        isChar[i] ? ColumnTypeEnum.Character : type,
      );
      return { ...result, columnTypes };
    };
    return adapter;
  }
}

/** @returns {void} */
function loadEngine() {
  const glue = import.meta.resolve("@prisma/schema-engine-wasm/schema_engine_bg");
  const module = new WebAssembly.Module(fs.readFileSync(new URL("schema_engine_bg.wasm", glue)));
  const { exports } = new WebAssembly.Instance(module, { "./schema_engine_bg.js": engine });
  globalThis.PRISMA_WASM_PANIC_REGISTRY = { set_message: console.error };
  engine.__wbg_set_wasm(exports);
  exports.__wbindgen_start();
}

/**
 * The SQL that takes a database to a Prisma schema, or null when they agree.
 * @param {string} url
 * @param {{ path: string, content: string }[]} files
 * @returns {Promise<string | null>}
 */
export async function sqlToReach(url, files) {
  loadEngine();
  const pool = new pg.Pool({ connectionString: url });
  try {
    const schemaEngine = await engine.SchemaEngine.new(
      { datamodels: files.map(({ path, content }) => [path, content]) },
      () => {},
      bindMigrationAwareSqlAdapterFactory(new CatalogueAdapter(pool)),
    );
    const { stdout, exitCode } = await schemaEngine.diff({
      from: { tag: "schemaDatasource", files, configDir: "." },
      to: { tag: "schemaDatamodel", files },
      script: true,
      exitCode: true,
      filters: { externalTables: [], externalEnums: [] },
    });
    return exitCode === 0 ? null : stdout;
  } finally {
    await pool.end();
  }
}
