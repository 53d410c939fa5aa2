/** What publishers call the built-in regions, beside their names and codes. */
export interface KnownPlace {
  name: string;
  parent: string | null;
  aliases: string[];
  /** Areas that files put it in, and that are no regions of ours. */
  within: string[];
}

/** By macro-region: each state's letters, its IBGE code and its name. */
const BRAZIL = {
  Norte:
    "RO 11 Rondônia; AC 12 Acre; AM 13 Amazonas; RR 14 Roraima; PA 15 Pará; AP 16 Amapá; TO 17 Tocantins",
  Nordeste:
    "MA 21 Maranhão; PI 22 Piauí; CE 23 Ceará; RN 24 Rio Grande do Norte; PB 25 Paraíba; " +
    "PE 26 Pernambuco; AL 27 Alagoas; SE 28 Sergipe; BA 29 Bahia",
  Sudeste: "MG 31 Minas Gerais; ES 32 Espírito Santo; RJ 33 Rio de Janeiro; SP 35 São Paulo",
  Sul: "PR 41 Paraná; SC 42 Santa Catarina; RS 43 Rio Grande do Sul",
  "Centro-Oeste":
    "MS 50 Mato Grosso do Sul; MT 51 Mato Grosso; GO 52 Goiás; DF 53 Distrito Federal",
};

const states = Object.entries(BRAZIL).flatMap(([area, list]) =>
  list.split("; ").map((state): [string, KnownPlace] => {
    const [letters = "", ibge = "", ...name] = state.split(" ");
    return [
      `BR-${letters}`,
      { name: name.join(" "), parent: "BR", aliases: [ibge], within: [area] },
    ];
  }),
);

const place = (name: string, parent: string | null, ...aliases: string[]): KnownPlace => ({
  name,
  parent,
  aliases,
  within: [],
});

/** By the built-in region's code. The Ministry writes a city's code without its last digit. */
export const KNOWN_PLACES: ReadonlyMap<string, KnownPlace> = new Map([
  ["WORLD", place("World", null, "OWID_WRL", "Mundo", "Mondo", "Welt")],
  ["BR", place("Brazil", "WORLD", "BRA", "Brasil", "Brasile", "Brasilien")],
  ["IT", place("Italy", "WORLD", "ITA", "Italia", "Italien")],
  [
    "KR",
    place(
      "South Korea",
      "WORLD",
      "KOR",
      "Republic of Korea",
      "Coreia do Sul",
      "Corea del Sur",
      "Corea del Sud",
      "Südkorea",
    ),
  ],
  ["BR-MG-3106200", place("Belo Horizonte", "BR-MG", "310620")],
  ["BR-MG-3136702", place("Juiz de Fora", "BR-MG", "313670")],
  ...states,
]);
