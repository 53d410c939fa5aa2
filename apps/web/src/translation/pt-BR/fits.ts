import type { Catalogue } from "../catalogue.ts";

/** Fitting, from packages/model and apps/api. */
export const fits: Catalogue = {
  message: {
    "The inherited values were fitted to data up to {date}, which would leak into the forecast from {date2}.":
      "Os valores herdados foram ajustados a dados até {date}, que vazariam para a previsão feita a partir de {date2}.",
    "The data are too short to fit {number} days and forecast {number2}. Forecast fewer, or give cutOffs.":
      "Os dados são curtos demais para ajustar {number} dias e prever {number2}. Preveja menos dias ou informe as datas de corte (cutOffs).",
    "The objective is too large to compute.":
      "A função objetivo é grande demais para ser calculada.",
    "The model failed at every value tried in the bounds. {reason}":
      "O modelo falhou em todos os valores tentados dentro dos limites: {reason}.",
    "The model failed at every value tried in the bounds. {message}":
      "O modelo falhou em todos os valores tentados dentro dos limites. {message}",
    "Free at least one parameter.": "Marque ao menos um parâmetro para ser ajustado.",
    "Give at least one series.": "Informe ao menos uma série.",
    "{field} must be {expected}, but it is missing.":
      "{field} deve ser {expected}, mas não foi informado.",
    "{field} must be {expected}, but it is {given}.": "{field} deve ser {expected}, mas é {given}.",
    "{name}.{name2} is not known. The choices are {text}.":
      "{name}.{name2} não é conhecido. As opções são {text}.",
    "{name} is not known. The choices are {text}.": "{name} não é conhecido. As opções são {text}.",
    "In {name}: {message}": "Em {name}: {message}",
    "Every observation of {name} is 0, so it has no relative error.":
      "Todas as observações de {name} são 0, então não há erro relativo.",
    "{kind} counts need a cumulative output, and {name} is not one. Leave kind out to compare them day by day.":
      "Contagens do tipo {kind} exigem uma saída acumulada, e {name} não é. Omita kind para compará-las dia a dia.",
    "{name} is for counts, and {name2} is an index.":
      "{name} serve para contagens, e {name2} é um índice.",
    "observed.{name} has no observation to fit.": "{name} não tem nenhuma observação a ajustar.",
    "The fit can't be run on. {reason}": "Não é possível prolongar o ajuste: {reason}.",
    "Stopped.": "Interrompido.",
    "Give a region.": "Informe uma região.",
    "Give a stage.": "Informe uma etapa.",
    "{name} is free in an earlier stage too.": "{name} também é ajustado em uma etapa anterior.",
    "The first week ends on {date}, after the last observation.":
      "A primeira semana termina em {date}, depois da última observação.",
    "{quoted} is not a finished fit of the team.": "{quoted} não é um ajuste concluído da equipe.",
    "The fit has {number} {counted}, which is over the limit {name} of {number2}.":
      "O ajuste tem {number} {counted}, o que passa do limite de {number2} ({name}).",
    "There is no observation above 0 to fit.": "Não há nenhuma observação acima de 0 para ajustar.",
    "Must be {date} or earlier, like the window.":
      "Deve ser {date} ou antes, como o período ajustado.",
    "The observations end on {date}, which leaves too few to fit.":
      "As observações terminam em {date}, e sobram poucas para o ajuste.",
    "Must be after {date}.": "Deve ser depois de {date}.",
    "The fit spans {number} days, which is over the limit horizonDays of {number2}.":
      "O ajuste abrange {number} dias, o que passa do limite de {number2} (horizonDays).",
    "{quoted} has no series {quoted2}.": "{quoted} não tem a série {quoted2}.",
    "The model has no such output. The choices are {text}.":
      "O modelo não tem essa saída. As opções são {text}.",
    "No series of {quoted} measures this output: name one.":
      "Nenhuma série de {quoted} mede esta saída: escolha uma.",
    "{quoted} counts those who are new, and {name} those who are there on a day. Choose a cumulative output.":
      "{quoted} conta os novos, e {name} conta os que estão presentes em um dia. Escolha uma saída acumulada.",
    "{quoted} has no population. Give it one, or give {name} here.":
      "{quoted} não tem população. Cadastre-a na região ou informe {name} aqui.",
    "Say which series to hold an output against.": "Indique com qual série comparar uma saída.",
    "No series measures one of the model's outputs. Say which series to hold an output against.":
      "Nenhuma série mede uma das saídas do modelo. Indique com qual série comparar uma saída.",
    "Has no value from {date} to {date2}.": "Não tem nenhum valor de {date} a {date2}.",
    "The model has no such parameter. The choices are {text}.":
      "O modelo não tem esse parâmetro. As opções são {text}.",
    "Give a stage, or leave it out.": "Informe uma etapa ou omita o campo.",
    "Give a region, or leave it out.": "Informe uma região ou omita o campo.",
    "Can't be combined with {name}.": "Não pode ser combinado com {name}.",
    "Needs regions.": "Precisa de regiões.",
    "Leave it out: each of the regions names its dataset.":
      "Omita este campo: cada região indica o seu conjunto de dados.",
  },
  expected: {
    "after {date} and before {date2}": "depois de {date} e antes de {date2}",
    "one date or more": "uma ou mais datas",
    "[lower, upper]": "[inferior, superior]",
    "a lower bound and then a higher one": "um limite inferior seguido de outro maior",
    "within {number} to {number2}": "um intervalo dentro de {number} a {number2}",
    "above 0": "maior que 0",
    "a number or null": "um número ou null",
    "{date} or later": "{date} ou depois",
    "a list of {number} numbers": "uma lista de {number} números",
    "an object": "um objeto",
    "a list": "uma lista",
    "a number": "um número",
    "a whole number from {number} to {number2}": "um número inteiro de {number} a {number2}",
    "a date written YYYY-MM-DD": "uma data escrita como AAAA-MM-DD",
    "one of {text}": "um destes: {text}",
    'a catalogue id or {"document": text}': 'um id do catálogo ou {"document": texto}',
    "as long as dates": "do mesmo tamanho que dates",
  },
};
