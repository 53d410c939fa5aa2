import { checkModel } from "@cenario/model";

export const modelTasks = { checkModel: (document: string) => checkModel(document) };
