import { defineMessages } from "#i18n/messages.ts";

export const messages = defineMessages({
  en: {
    stopped:
      "The fit was stopped early. Its values may not be the best, and none has been checked.",
    undetermined: (name: string, low: string, high: string) =>
      `The data don't pin down ${name}: values from ${low} to ${high} fit about equally well.`,
    inherited: (names: string) =>
      `It rests on inherited values that their own data didn't pin down: ${names}.`,
    together: (one: string, other: string) =>
      `${one} and ${other} make up for each other: raising both fits about as well.`,
    opposite: (one: string, other: string) =>
      `${one} and ${other} make up for each other: raising one and lowering the other fits about as well.`,
    onLowerBound: (name: string, bound: string) =>
      `${name} ended on its lower bound, ${bound}, so the bound chose its value.`,
    onUpperBound: (name: string, bound: string) =>
      `${name} ended on its upper bound, ${bound}, so the bound chose its value.`,
    unconfirmed: (starts: string) =>
      `No two of ${starts} searches reached this fit, so a better one may exist.`,
    poorFit: (output: string, error: string) =>
      `The curve misses ${output} by ${error} overall. The model can't follow these data, so its intervals mean little.`,
    tooFew: (output: string, count: string) =>
      `There are too few observations of ${output} (${count}) to show how noisy they are.`,
    streaks: (output: string) =>
      `The errors in ${output} run in streaks, so the series tells less than its length suggests. The intervals allow for that.`,
    overdispersed: (output: string, ratio: string) =>
      `${output} varies ${ratio} times as much as Poisson counts would. The negative binomial suits it better.`,
    fallsKept: (output: string, dates: string) =>
      `The count of ${output} falls on ${dates}. It was fitted as published.`,
    fallsLeftOut: (output: string, dates: string) =>
      `The count of ${output} falls on ${dates}. Those negative counts were left out.`,
    beforeStart: (output: string, dates: string) =>
      `The count of ${output} on ${dates} covers time before the model starts, and was left out.`,
    departsAbove: (output: string, date: string) =>
      `From ${date} on, ${output} stays above the fitted curve. That may be a new wave, which the model doesn't know of.`,
    departsBelow: (output: string, date: string) =>
      `From ${date} on, ${output} stays below the fitted curve. Something has changed that the model doesn't know of.`,
    forecastFailed: (date: string) => `The fitted curve can't be carried past ${date}.`,
    moreDates: (count: string) => `${count} more`,
    detail: (count: string) => `More about this fit (${count})`,
    fitted: (dataset: string, date: string) => `Fitted to ${dataset}, up to ${date}`,
    otherStart: (scenario: string, start: string, fitted: string) =>
      `“${scenario}” starts on ${start}, but its values were fitted from ${fitted}, so it doesn't follow the fitted curve.`,
    lacksInputs: (scenario: string, inputs: string) =>
      `“${scenario}” has no series for ${inputs}, which the fit had, so it doesn't follow the fitted curve.`,
  },
  "pt-BR": {
    stopped:
      "O ajuste foi interrompido. Seus valores podem não ser os melhores, e nenhum foi verificado.",
    undetermined: (name: string, low: string, high: string) =>
      `Os dados não determinam ${name}: valores de ${low} a ${high} se ajustam quase igualmente bem.`,
    inherited: (names: string) =>
      `Ele se apoia em valores herdados que seus próprios dados não determinaram: ${names}.`,
    together: (one: string, other: string) =>
      `${one} e ${other} se compensam: aumentar os dois dá um ajuste quase igual.`,
    opposite: (one: string, other: string) =>
      `${one} e ${other} se compensam: aumentar um e reduzir o outro dá um ajuste quase igual.`,
    onLowerBound: (name: string, bound: string) =>
      `${name} terminou no limite inferior, ${bound}: foi o limite que escolheu seu valor.`,
    onUpperBound: (name: string, bound: string) =>
      `${name} terminou no limite superior, ${bound}: foi o limite que escolheu seu valor.`,
    unconfirmed: (starts: string) =>
      `De ${starts} buscas, só uma chegou a este ajuste, e pode haver um melhor.`,
    poorFit: (output: string, error: string) =>
      `A curva erra ${output} em ${error} no total. O modelo não acompanha estes dados, e seus intervalos dizem pouco.`,
    tooFew: (output: string, count: string) =>
      `Há poucas observações de ${output} (${count}) para mostrar quanto ruído elas têm.`,
    streaks: (output: string) =>
      `Os erros em ${output} vêm em sequências, e a série informa menos do que seu tamanho sugere. Os intervalos levam isso em conta.`,
    overdispersed: (output: string, ratio: string) =>
      `${output} varia ${ratio} vezes o que variariam contagens de Poisson. A binomial negativa é mais adequada.`,
    fallsKept: (output: string, dates: string) =>
      `A contagem de ${output} cai em ${dates}. Ela foi ajustada como publicada.`,
    fallsLeftOut: (output: string, dates: string) =>
      `A contagem de ${output} cai em ${dates}. Essas contagens negativas ficaram de fora.`,
    beforeStart: (output: string, dates: string) =>
      `A contagem de ${output} em ${dates} cobre um período anterior ao início do modelo e ficou de fora.`,
    departsAbove: (output: string, date: string) =>
      `A partir de ${date}, a série ${output} fica acima da curva ajustada. Pode ser uma nova onda, que o modelo desconhece.`,
    departsBelow: (output: string, date: string) =>
      `A partir de ${date}, a série ${output} fica abaixo da curva ajustada. Algo mudou, e o modelo desconhece.`,
    forecastFailed: (date: string) => `A curva ajustada não pode ser prolongada além de ${date}.`,
    moreDates: (count: string) => `mais ${count}`,
    detail: (count: string) => `Mais sobre este ajuste (${count})`,
    fitted: (dataset: string, date: string) => `Ajustado a ${dataset}, até ${date}`,
    otherStart: (scenario: string, start: string, fitted: string) =>
      `“${scenario}” começa em ${start}, mas seus valores foram ajustados a partir de ${fitted}, e ele não segue a curva ajustada.`,
    lacksInputs: (scenario: string, inputs: string) =>
      `“${scenario}” não tem série para ${inputs}, que o ajuste tinha, e não segue a curva ajustada.`,
  },
});
