import type { Catalogue } from "../catalogue.ts";

/** Scenarios, runs, uncertainty, decisions and derived series, from packages/model. */
export const engine: Catalogue = {
  message: {
    'There is no model "{text}". {message}': 'Não existe o modelo "{text}". {message}',
    "The view ends on {date}, before it begins on {date2}.":
      "A visualização termina em {date}, antes de começar, em {date2}.",
    "A decision needs a limit.": "Uma decisão precisa de um limite.",
    "No beds are given for any date of the scenario.":
      "Não há leitos informados para nenhuma data do cenário.",
    "A probability needs a limit.": "Uma probabilidade precisa de um limite.",
    "A probability needs uncertain parameters.":
      "Uma probabilidade precisa de parâmetros incertos.",
    "{number} draws are too few to tell a probability of {number2}.":
      "Com {number} sorteios não é possível avaliar uma probabilidade de {number2}: são poucos.",
    "The draws of {name} would ignore the lever. Centre them on the scenario's value, or leave them out.":
      "Os sorteios de {name} ignorariam a alavanca. Centre-os no valor do cenário ou retire-os.",
    "The lever can't go to {value}. {message}": "A alavanca não pode chegar a {value}. {message}",
    "There is no change {number}: the scenario has {number2}, counted from 0.":
      "Não existe a mudança {number}: o cenário tem {number2}, e a contagem começa em 0.",
    "This lever has no {end} of its own, so give one.":
      "Esta alavanca não tem {end} próprio: informe um.",
    "{value} is outside {value2} to {value3}.":
      "{value} está fora do intervalo de {value2} a {value3}.",
    "The max, {number}, must exceed the min, {number2}.":
      "O máximo, {number}, deve ser maior que o mínimo, {number2}.",
    "{value} is outside the scenario, or after the change ends.":
      "{value} está fora do cenário ou depois do fim da mudança.",
    "The latest date must follow the earliest.": "A data final deve ser posterior à inicial.",
    "Log spacing needs a lever that starts above 0, not at {number}.":
      "O espaçamento logarítmico exige uma alavanca que comece acima de 0, e não em {number}.",
    "Sweep one lever or two.": "Varie uma ou duas alavancas.",
    "Both levers move the same thing.": "As duas alavancas movem a mesma coisa.",
    '{derivation} needs a series that is {kinds}, but "{text}" is {kind}.':
      '{derivation} exige uma série do tipo {kinds}, mas "{text}" é do tipo {kind}.',
    "The change in {text} since the day before, where both days are known.":
      "A variação de {text} desde a véspera, quando os dois dias são conhecidos.",
    "The sum of {text} since {date}; anything earlier is not counted.":
      "A soma de {text} desde {date}; o que veio antes não é contado.",
    "The sum of {text} since {date}; anything earlier is not counted. It ends at the gap after {date2}.":
      "A soma de {text} desde {date}; o que veio antes não é contado. Ela termina na lacuna após {date2}.",
    "The mean of {series} over the 7 days to each date, where all 7 are known.":
      "A média de {series} nos 7 dias até cada data, quando todos os 7 são conhecidos.",
    "What {text} adds from Sunday to Saturday, where the whole week is known.":
      "O que {text} acrescenta de domingo a sábado, quando a semana inteira é conhecida.",
    "The population must be above 0, but is {value}.":
      "A população deve ser maior que 0, mas é {value}.",
    "{series} per 100,000 of a population of {number}.":
      "{series} por 100 mil habitantes, em uma população de {number}.",
    "{text} − {text2} − {text3}, on dates where all three are known. Deaths and recoveries count as 0 before they are first reported ({date} and {date2}).":
      "{text} − {text2} − {text3}, nas datas em que os três são conhecidos. Óbitos e recuperados contam como 0 antes do primeiro registro ({date} e {date2}).",
    '"{text}" is not a calendar date. Write it as YYYY-MM-DD.':
      '"{text}" não é uma data do calendário. Escreva-a como AAAA-MM-DD.',
    "above must be a finite number.": "O nível que liga o gatilho deve ser um número finito.",
    "releaseBelow must be less than above, {number}, or the change would never settle.":
      "O nível que desliga o gatilho deve ser menor que o que o liga, {number}; senão, a mudança nunca se estabilizaria.",
    "{name} only sets the model up, so it cannot change on a date. Set it among the parameters instead.":
      "{name} só define o estado inicial do modelo e não pode mudar em uma data. Altere-o entre os parâmetros.",
    "until must be later than from, {date}.":
      "O fim da mudança deve ser posterior ao início, {date}.",
    "A change needs exactly one of set and scale.":
      "Uma mudança deve fixar um valor (set) ou multiplicá-lo (scale), e só uma das duas coisas.",
    "scale must be a finite number.": "O fator deve ser um número finito.",
    "rampDays must be from 0 to {number}.": "A transição deve durar de 0 a {number} dias.",
    "Together, the changes take {name} to {number} by {date}, outside {range}.":
      "Juntas, as mudanças levam {name} a {number} até {date}, fora do {range}.",
    "The change takes {name} to {number} by {date}, outside {range}.":
      "A mudança leva {name} a {number} até {date}, fora do {range}.",
    "A scenario has at most {number} changes.": "Um cenário tem no máximo {number} mudanças.",
    "{name} must be from {number} to {number2}.": "{name} deve estar entre {number} e {number2}.",
    'The method must be "dormand-prince" or "rk4".': 'O método deve ser "dormand-prince" ou "rk4".',
    "Day {index} of {name} must be a finite number or null.":
      "O dia {index} de {name} deve ser um número finito ou null.",
    "{name} has no values. Leave it out to use the model's default.":
      "{name} não tem valores. Retire a série para usar o padrão do modelo.",
    "days must be a whole number from 0 to {number}.":
      "O número de dias deve ser um inteiro de 0 a {number}.",
    "A run must end by 9999-12-31.": "Uma simulação deve terminar até 31 dez 9999.",
    "{name} is varied twice.": "{name} é variado duas vezes.",
    'The model has no {modelPart} "{text}". {message}':
      'O modelo não tem {modelPart} "{text}". {message}',
    "{name} must be a finite number.": "{name} deve ser um número finito.",
    "{name} is {number}, outside {range}.": "{name} vale {number}, fora do {range}.",
    "The run failed on {date} (day {number}) because {reason}.":
      "A simulação falhou em {date} (dia {number}) porque {reason}.",
    'A projection of kind {kind} can\'t be scored against "{text}", of kind {kind2}.':
      'Uma projeção do tipo {kind} não pode ser avaliada contra "{text}", do tipo {kind2}.',
    "Give levels in ascending order, strictly between 0 and 1.":
      "Informe os níveis em ordem crescente, maiores que 0 e menores que 1.",
    "Give a row for each of the {number} dates.":
      "Informe uma linha para cada uma das {number} datas.",
    "Give dates as YYYY-MM-DD, ascending, with no repeats.":
      "Informe as datas como AAAA-MM-DD, em ordem crescente e sem repetição.",
    "On {date}, give a number for each level.": "Em {date}, informe um número para cada nível.",
    "On {date}, a quantile falls as its level rises.":
      "Em {date}, um quantil diminui quando o nível aumenta.",
    "{name} must be from 0 to 1 (0.1 is ±10%), not {value}.":
      "{name} deve estar entre 0 e 1 (0,1 é ±10%), e não {value}.",
    "A log-normal median must exceed 0, not {number}.":
      "A mediana de uma log-normal deve ser maior que 0, e não {number}.",
    "The mode, {number}, must be from {number2} to {number3}.":
      "O valor mais provável, {number}, deve estar entre {number2} e {number3}.",
    "The fit has no parameters.": "O ajuste não tem parâmetros.",
    "The fit has no draws.": "O ajuste não tem sorteios.",
    "{name} needs a value for each of {text}.":
      "{name} precisa de um valor para cada um destes: {text}.",
    "{name} must be from {number} to {number2}, not {value}.":
      "{name} deve estar entre {number} e {number2}, e não {value}.",
    "Name from 1 to {number} uncertain parameters, not {number2}.":
      "Indique de 1 a {number} parâmetros incertos, e não {number2}.",
    "{name} is given uncertainty twice.": "A incerteza de {name} foi informada duas vezes.",
    "{name} must be a number, not {value}.": "{name} deve ser um número, e não {value}.",
    "{name} must be a number of {number} or more, not {value}.":
      "{name} deve ser um número maior ou igual a {number}, e não {value}.",
    "{name} must be a whole number from {number} to {number2}, not {value}.":
      "{name} deve ser um número inteiro de {number} a {number2}, e não {value}.",
    "{name} must be between 0 and 1, such as 0.95, not {value}.":
      "{name} deve estar entre 0 e 1, como 0,95, e não {value}.",
    '{name} must be one of {text}, not "{text2}".':
      '{name} deve ser um destes: {text}; e não "{text2}".',
    "Give the steps of beds in date order.": "Informe os leitos em ordem de data.",
    "Name at least one output.": "Indique ao menos um resultado.",
    "{name} is named twice.": "{name} foi indicado duas vezes.",
    "Ask for at most {number} quantiles.": "Peça no máximo {number} quantis.",
    "The scenarios have {number} uncertain parameters between them. The limit is {number2}.":
      "Os cenários somam {number} parâmetros incertos. O limite é {number2}.",
    "{value} is no date of the view.": "{value} não é uma data da visualização.",
    "Compare from 1 to {number} scenarios, not {number2}.":
      "Compare de 1 a {number} cenários, e não {number2}.",
    "{name} is no running total, so it has no new counts.":
      "{name} não é um total acumulado e, por isso, não tem contagem de novos.",
    "Values per 100,000 need a population.":
      "Valores por 100 mil habitantes precisam de uma população.",
    "The distribution of {name} lies outside its range, {number} to {number2}.":
      "A distribuição de {name} fica fora do seu intervalo, de {number} a {number2}.",
    "The engine did not load.": "O motor de simulação não carregou.",
    "No fit’s draws are in use. Untick them under Uncertainty.":
      "Não há sorteios de ajuste em uso. Desmarque-os em Incerteza.",
  },
  reason: {
    "{name} is {number}, outside {range}": "{name} vale {number}, fora do {range}",
    "the initial value of {name} is not a number": "o valor inicial de {name} não é um número",
    "the initial value of {name} is {number}": "o valor inicial de {name} é {number}",
    "{name} falls below zero: its flows take out more than it holds, or the fixed step is too long":
      "{name} fica abaixo de zero: seus fluxos retiram mais do que ele contém, ou o passo fixo é longo demais",
    "{name} falls below zero: its flows take out more than it holds":
      "{name} fica abaixo de zero: seus fluxos retiram mais do que ele contém",
    "a flow of {name} is not a finite number: look for {arithmetic}":
      "um fluxo de {name} não é um número finito: procure {arithmetic}",
    "{name} grows without bound": "{name} cresce sem limite",
    "a fixed step gave no finite result: shorten it, or use dormand-prince":
      "um passo fixo não deu resultado finito: encurte-o ou use dormand-prince",
    "{name} changes too fast to be followed": "{name} muda rápido demais para ser acompanhado",
    "the flows change too abruptly to be followed":
      "os fluxos mudam de modo brusco demais para serem acompanhados",
    "the solver used up its budget, after {number} steps: the model changes or switches too fast to be followed":
      "o integrador esgotou seu limite após {number} passos: o modelo muda ou alterna rápido demais para ser acompanhado",
    "the trigger of change {index} {triggerFault}": "o gatilho da mudança {index} {triggerFault}",
    "the output {name} {outputFault}": "o resultado {name} {outputFault}",
    "the polynomials gave no finite value": "os polinômios não deram um valor finito",
  },
  triggerFault: {
    "watches an output that is not a number": "observa um resultado que não é um número",
    "switched over {number} times: set its two levels further apart":
      "alternou mais de {number} vezes: afaste os seus dois níveis",
    "turns on and off without end, as the change itself moves the watched output past both levels":
      "liga e desliga sem parar, pois a própria mudança leva o resultado observado além dos dois níveis",
  },
  outputFault: {
    'is negative, which only an output of kind "index" may be':
      'é negativo, o que só um resultado do tipo "index" pode ser',
    "is not a finite number: look for a negative delay, a division by zero, or a root or logarithm of a negative number":
      "não é um número finito: procure um atraso negativo, uma divisão por zero, ou uma raiz ou um logaritmo de número negativo",
    "is not a finite number: look for a division by zero, or a root or logarithm of a negative number":
      "não é um número finito: procure uma divisão por zero, ou uma raiz ou um logaritmo de número negativo",
  },
  arithmetic: {
    "a division by zero, or a root or logarithm of a negative number":
      "uma divisão por zero, ou uma raiz ou um logaritmo de número negativo",
  },
  range: {
    "its range, {number} to {number2}": "seu intervalo, de {number} a {number2}",
  },
  derivation: {
    "A daily count": "Uma contagem diária",
    "A running total": "Um total acumulado",
    "A 7-day mean": "Uma média de 7 dias",
    "A weekly sum": "Uma soma semanal",
    "A rate per 100,000": "Uma taxa por 100 mil habitantes",
  },
  series: {
    "{series} (daily)": "{series} (por dia)",
    "{series} (cumulative)": "{series} (acumulado)",
    "{series} (7-day mean)": "{series} (média de 7 dias)",
    "{series} (weekly)": "{series} (por semana)",
    "{series} (per 100,000)": "{series} (por 100 mil)",
    "{text}": "{text}",
  },
};
