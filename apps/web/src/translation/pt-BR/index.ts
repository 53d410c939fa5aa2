import { merge } from "../catalogue.ts";
import { createTranslator } from "../translator.ts";
import { api } from "./api.ts";
import { engine } from "./engine.ts";
import { fits } from "./fits.ts";
import { joints } from "./joints.ts";
import { language } from "./language.ts";
import { libraries } from "./libraries.ts";
import { tables } from "./tables.ts";
import { words } from "./words.ts";

export const catalogue = merge(api, engine, fits, joints, language, libraries, tables, words);

export const toPortuguese = createTranslator(catalogue, "pt-BR");
