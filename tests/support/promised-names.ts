// The names outside GraphQL that a user's program may rely on.
import { catalogue, catalogueModel } from "@cenario/model/catalogue";
import { program } from "../../apps/cli/src/program.ts";
import manifest from "../../packages/model/package.json" with { type: "json" };

async function exportedNames(subpath: string) {
  const module = `${manifest.name}${subpath.slice(1)}`;
  return Object.keys(await import(module)).map((name) => `${module} exports ${name}`);
}

function modelNames({ id }) {
  const model = catalogueModel(id);
  return ["parameters", "inputs", "outputs"].flatMap((part) =>
    model[part].map(({ name }) => `${id} has ${name} among its ${part}`),
  );
}

function commandNames(command) {
  const name = `cenario ${command.name()}`;
  return [name, ...command.options.map(({ long }) => `${name} ${long}`)];
}

export async function promisedNames() {
  const exported = await Promise.all(Object.keys(manifest.exports).map(exportedNames));
  return [
    ...program.commands.flatMap(commandNames),
    ...catalogue.flatMap(modelNames),
    ...exported.flat(),
  ];
}
