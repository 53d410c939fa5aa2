// How much lower is the peak of ICU demand with 50% isolation from April?
import { simulate } from "@cenario/model";
import { catalogueModel } from "@cenario/model/catalogue";
import { summarise } from "@cenario/model/compare";

const model = catalogueModel("seir-isolation");
const base = { start: "2020-03-01", days: 365, parameters: { u: 0 } };
const isolated = { ...base, changes: [{ parameter: "u", from: "2020-04-01", set: 0.5 }] };

for (const [name, scenario] of Object.entries({ base, isolated })) {
  const { dates, series } = simulate(model, scenario);
  const { peak, peakDate } = summarise(dates, series.icu);
  console.log(`${name}: ${Math.round(peak)} ICU beds on ${peakDate}`);
}
