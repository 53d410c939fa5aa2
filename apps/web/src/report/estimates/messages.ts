import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    band: (share: string) => `${share} interval`,
    range: (lower: string, upper: string) => `${lower} to ${upper}`,
    per100k: "per 100,000 people",
    lineAndBands: "Lines are central runs; bands show the uncertainty.",
    ranges: "Each range holds 95% of the draws.",
    stillRisingIn: (share: string) => `still rising in ${share} of draws`,
    ofThoseOver: "in draws that overflow",
    finding: {
      final: (what: string, when: string) => `${what} ${when}`,
      peak: (what: string) => `the peak of ${what}`,
      highest: (what: string, date: string) => `the highest value of ${what} up to ${date}`,
      interval: (range: string) => `(95% interval: ${range})`,
      against: (baseline: string) => `Compared with “${baseline}”,`,
      higher: (name: string, what: string, by: string) => `“${name}” raises ${what} by ${by}`,
      lower: (name: string, what: string, by: string) => `“${name}” lowers ${what} by ${by}`,
      same: (name: string, what: string) => `“${name}” makes no difference to ${what}`,
      unclear: (name: string, what: string, by: string) =>
        `“${name}” has no clear effect on ${what}: ${by}`,
      level: (name: string, what: string, value: string) => `“${name}” puts ${what} at ${value}`,
    },
    notices: {
      withheld:
        "This view has no bands or intervals. The page was published with an earlier version of the engine, which froze them for its opening charts only.",
      uncomputed: (cause: string) => `The bands and intervals could not be computed. ${cause}`,
      failed: (name: string, failed: string, all: string, reason: string) =>
        `“${name}”: ${failed} of ${all} draws failed and are left out, so its band may mislead (${reason}).`,
      offCentre: (name: string, parameters: string) =>
        `“${name}”: the central value of ${parameters} lies outside its draws, so the band may miss the line.`,
      certain: (names: string) => `No uncertainty was stated, so there is no band, for: ${names}.`,
    },
    difference: {
      title: (baseline: string) => `Against “${baseline}”`,
      lead: "Each draw is run under every scenario, so a difference shows the effect and not the luck of the draw.",
      chart: (what: string) => `Difference: ${what}`,
      subtitle: (baseline: string) => `Each scenario less “${baseline}”.`,
      averted: "Averted and added",
      by: (date: string) => `by ${date}`,
      fewer: (count: string) => `${count} averted`,
      more: (count: string) => `${count} more`,
      none: "No difference",
      beats: "Chance of the lower figure",
      beatsLead: {
        FINAL: "The share of draws in which the row's scenario ends lower than the column's.",
        PEAK: "The share of draws in which the row's highest value is lower than the column's.",
      },
      lowerThan: (rival: string) => `Lower than “${rival}”`,
    },
    overflow: {
      chance: "Chance of overflow",
      chart: "Chance that demand exceeds the beds",
      subtitle: "The share of draws, in %, that need more beds than there are on each day.",
    },
    spread: {
      title: "How uncertain it is",
      lead: "Bands show what the stated distributions imply. They do not cover a model that is wrong.",
      density: (what: string) => `Spread of the draws: ${what}`,
      densitySubtitle: (when: string) =>
        `Values ${when}. Higher is likelier, and a dashed line is the central run.`,
      otherDate: "For another date, set “To” under the main chart.",
      atEachEnd: "on each scenario's last date",
      columns: ["Central", "Mean", "SD", "Median", "95% interval"],
      sensitivity: "What the uncertainty comes from",
      sensitivitySubtitle: (what: string, name: string) =>
        `Share of the variance of ${what} under “${name}” (Sobol indices).`,
      alone: "Alone",
      inAll: "With interactions",
      parameter: "Parameter",
      fitted: (parameters: string) => `The fit's parameters together: ${parameters}`,
      minor: (parameters: string) => `Under 1% each: ${parameters}.`,
      failedRows: "Runs that failed are left out.",
      fitAlone:
        "All of the uncertainty is the fit's. Its parameters move together, so no share belongs to any one.",
      workOut: "Work out which parameters the uncertainty comes from (it takes a while)",
    },
    method: {
      title: "How the bands were made",
      uncertain: "What is uncertain",
      draws: "Draws",
      within: (parameters: string, share: string) => `${parameters} within ${share}`,
      kinds: {
        UNIFORM: "uniform",
        NORMAL: "normal",
        LOG_NORMAL: "log-normal",
        TRIANGULAR: "triangular",
      },
      shape: {
        min: "min",
        mode: "mode",
        max: "max",
        mean: "mean",
        median: "median",
        sd: "SD",
        sdLog: "SD of the log",
      },
      fromFit: "the draws of the fit",
      names: { SAMPLING: "quasi-random sampling", POLYNOMIAL_CHAOS: "polynomial chaos" },
      settings: (count: string, method: string, seed: number) =>
        `${count} by ${method}, seed ${seed}`,
      noneFailed: "None failed.",
      someFailed: (count: string) => `${count} failed.`,
      checked: (order: number, error: string) =>
        `Polynomials of order ${order} were within ${error} of runs that they were not built from.`,
      handover: (cause: string) => `Sampling took over from polynomial chaos: ${cause}.`,
      causes: {
        POOR_FIT: "the polynomials missed their check",
        FAILED_RUNS: "the model failed at one of its points",
        FIT_DRAWS: "a fit's draws are no smooth distribution",
        TOO_MANY_PARAMETERS: "too many parameters are uncertain",
      },
    },
  },
  "pt-BR": {
    band: (share: string) => `Intervalo de ${share}`,
    range: (lower: string, upper: string) => `${lower} a ${upper}`,
    per100k: "por 100 mil habitantes",
    lineAndBands: "As linhas são as simulações centrais; as faixas mostram a incerteza.",
    ranges: "Cada intervalo contém 95% dos sorteios.",
    stillRisingIn: (share: string) => `ainda em alta em ${share} dos sorteios`,
    ofThoseOver: "nos sorteios com falta",
    finding: {
      final: (what: string, when: string) => `o valor de ${what} ${when}`,
      peak: (what: string) => `o pico de ${what}`,
      highest: (what: string, date: string) => `o maior valor de ${what} até ${date}`,
      interval: (range: string) => `(intervalo de 95%: ${range})`,
      against: (baseline: string) => `Em relação a “${baseline}”,`,
      higher: (name: string, what: string, by: string) => `“${name}” aumenta ${what} em ${by}`,
      lower: (name: string, what: string, by: string) => `“${name}” reduz ${what} em ${by}`,
      same: (name: string, what: string) => `“${name}” não altera ${what}`,
      unclear: (name: string, what: string, by: string) =>
        `“${name}” não tem efeito claro sobre ${what}: ${by}`,
      level: (name: string, what: string, value: string) => `“${name}” leva ${what} a ${value}`,
    },
    notices: {
      withheld:
        "Esta visão não tem faixas nem intervalos. A página foi publicada com uma versão anterior do motor, que só os congelou para os gráficos iniciais.",
      uncomputed: (cause: string) =>
        `Não foi possível calcular as faixas e os intervalos. ${cause}`,
      failed: (name: string, failed: string, all: string, reason: string) =>
        `“${name}”: ${failed} de ${all} sorteios falharam e ficaram de fora, e sua faixa pode enganar (${reason}).`,
      offCentre: (name: string, parameters: string) =>
        `“${name}”: o valor central de ${parameters} está fora dos sorteios, e a faixa pode não conter a linha.`,
      certain: (names: string) => `Sem incerteza declarada, e por isso sem faixa: ${names}.`,
    },
    difference: {
      title: (baseline: string) => `Em relação a “${baseline}”`,
      lead: "Cada sorteio é simulado em todos os cenários, e assim a diferença mostra o efeito, e não o acaso.",
      chart: (what: string) => `Diferença: ${what}`,
      subtitle: (baseline: string) => `Cada cenário menos “${baseline}”.`,
      averted: "Evitados e acrescidos",
      by: (date: string) => `até ${date}`,
      fewer: (count: string) => `${count} a menos`,
      more: (count: string) => `${count} a mais`,
      none: "Sem diferença",
      beats: "Chance de ter o menor valor",
      beatsLead: {
        FINAL: "A parcela dos sorteios em que o cenário da linha termina abaixo do da coluna.",
        PEAK: "A parcela dos sorteios em que o máximo do cenário da linha é menor que o da coluna.",
      },
      lowerThan: (rival: string) => `Menor que “${rival}”`,
    },
    overflow: {
      chance: "Chance de faltar leitos",
      chart: "Chance de a demanda superar os leitos",
      subtitle: "A parcela dos sorteios, em %, que precisa de mais leitos do que há em cada dia.",
    },
    spread: {
      title: "O tamanho da incerteza",
      lead: "As faixas mostram o que decorre das distribuições declaradas. Não cobrem um modelo errado.",
      density: (what: string) => `Dispersão dos sorteios: ${what}`,
      densitySubtitle: (when: string) =>
        `Valores ${when}. Quanto mais alto, mais provável; o tracejado é a simulação central.`,
      otherDate: "Para outra data, ajuste “Até” sob o gráfico principal.",
      atEachEnd: "na última data de cada cenário",
      columns: ["Central", "Média", "DP", "Mediana", "Intervalo de 95%"],
      sensitivity: "De onde vem a incerteza",
      sensitivitySubtitle: (what: string, name: string) =>
        `Parcela da variância em “${name}”, para ${what} (índices de Sobol).`,
      alone: "Sozinho",
      inAll: "Com interações",
      parameter: "Parâmetro",
      fitted: (parameters: string) => `Os parâmetros do ajuste, juntos: ${parameters}`,
      minor: (parameters: string) => `Menos de 1% cada: ${parameters}.`,
      failedRows: "As simulações que falharam ficaram de fora.",
      fitAlone:
        "Toda a incerteza vem do ajuste. Seus parâmetros variam juntos, e nenhuma parcela cabe a um só.",
      workOut: "Calcular de quais parâmetros vem a incerteza (demora um pouco)",
    },
    method: {
      title: "Como as faixas foram feitas",
      uncertain: "O que é incerto",
      draws: "Sorteios",
      within: (parameters: string, share: string) => `${parameters} com variação de até ${share}`,
      kinds: {
        UNIFORM: "uniforme",
        NORMAL: "normal",
        LOG_NORMAL: "log-normal",
        TRIANGULAR: "triangular",
      },
      shape: {
        min: "mín.",
        mode: "moda",
        max: "máx.",
        mean: "média",
        median: "mediana",
        sd: "DP",
        sdLog: "DP do log",
      },
      fromFit: "os sorteios do ajuste",
      names: { SAMPLING: "amostragem quase aleatória", POLYNOMIAL_CHAOS: "caos polinomial" },
      settings: (count: string, method: string, seed: number) =>
        `${count} por ${method}, semente ${seed}`,
      noneFailed: "Nenhum falhou.",
      someFailed: (count: string) => `Falhas: ${count}.`,
      checked: (order: number, error: string) =>
        `Os polinômios de ordem ${order} erraram até ${error} em simulações não usadas para construí-los.`,
      handover: (cause: string) => `A amostragem substituiu o caos polinomial: ${cause}.`,
      causes: {
        POOR_FIT: "os polinômios não passaram na verificação",
        FAILED_RUNS: "o modelo falhou em um dos pontos",
        FIT_DRAWS: "os sorteios de um ajuste não são uma distribuição suave",
        TOO_MANY_PARAMETERS: "há parâmetros incertos demais",
      },
    },
  },
});
