import type { Catalogue } from "../catalogue.ts";

/** Mistakes in a model's document. Numbers to be typed there keep their decimal point. */
export const language: Catalogue = {
  message: {
    '"{name}" is defined through itself: {text}.':
      '"{name}" é definido em função de si mesmo: {text}.',
    "Write one of them without the others.": "Escreva um deles sem usar os outros.",
    "The formula is more than {number} operations deep.":
      "A fórmula tem mais de {number} operações encadeadas.",
    "Group its terms in parentheses.": "Agrupe os termos entre parênteses.",
    "{formulaPlace} cannot use a delayed value.":
      "{formulaPlace} não pode usar um valor com atraso.",
    "Let people wait in a compartment of their own instead.":
      "Em vez disso, faça as pessoas esperarem em um compartimento próprio.",
    "Use the value without its delay.": "Use o valor sem o atraso.",
    "Add the two lags instead.": "Em vez disso, some os dois atrasos.",
    'Write "{name}" for its value, "{name2} * (…)" to multiply or "delay({name3}, days)".':
      'Escreva "{name}" para obter o valor, "{name2} * (…)" para multiplicar, ou "delay({name3}, dias)".',
    'Unknown function "{name}".': 'Função desconhecida: "{name}".',
    '"{name}" has the wrong number of arguments.': '"{name}" tem o número errado de argumentos.',
    "Write {signature}.": "Escreva {signature}.",
    "Write {index}.": "Escreva {index}.",
    'Unknown name "{text}".': 'Nome desconhecido: "{text}".',
    '"{text}" is missing.': 'Falta "{text}".',
    'Add "{name}: {text}".': 'Acrescente "{name}: {text}".',
    "Put it in quotes.": "Coloque-o entre aspas.",
    "Write it like 1200, 0.25 or 1e-6.": "Escreva como 1200, 0.25 ou 1e-6, com ponto decimal.",
    'There is no {modelPart} "{text}".': 'Não existe {modelPart} "{text}".',
    'Begin each item with "- ".': 'Comece cada item com "- ".',
    'Write "key: value" lines.': 'Escreva linhas no formato "chave: valor".',
    '"{text}" is given twice.': '"{text}" aparece duas vezes.',
    "Remove or rename one.": "Remova ou renomeie um deles.",
    'Unknown key "{text}".': 'Chave desconhecida: "{text}".',
    "Inside { }, quote any text that has a comma.":
      "Dentro de { }, coloque entre aspas todo texto que tiver vírgula.",
    '"{text}" must be {expected}.': '"{text}" deve ser {expected}.',
    "`then` while the condition holds, and `otherwise` if not.":
      "`então` enquanto a condição vale, e `senão` quando não vale.",
    "0 before day `from`, rising linearly to 1 on day `to`, and 1 afterwards.":
      "0 antes do dia `de`, subindo linearmente até 1 no dia `até`, e 1 daí em diante.",
    "`first`, then each value once x reaches its threshold.":
      "`inicial` e, depois, cada valor assim que x atinge o seu limiar.",
    "x as it was `days` ago, and as on day 0 before the start. Only in outputs.":
      "x como era `dias` atrás; antes do início, como no dia 0. Só em resultados.",
    "a / b, and 0 when b is 0, as in an empty group.":
      "a / b, e 0 quando b é 0, como em um grupo vazio.",
    "The least of its arguments.": "O menor dos argumentos.",
    "The greatest of its arguments.": "O maior dos argumentos.",
    "x, held between `low` and `high`.": "x, mantido entre `mínimo` e `máximo`.",
    "x without its sign.": "x sem o sinal.",
    "The exponential of x.": "A exponencial de x.",
    "The natural logarithm of x.": "O logaritmo natural de x.",
    "The logarithm of x to base 10.": "O logaritmo de x na base 10.",
    "The square root of x.": "A raiz quadrada de x.",
    "The sine of x, in radians.": "O seno de x, em radianos.",
    "The cosine of x, in radians.": "O cosseno de x, em radianos.",
    "The hyperbolic tangent of x.": "A tangente hiperbólica de x.",
    'This ")" closes nothing.': 'Este ")" não fecha nada.',
    "Remove it.": "Remova-o.",
    "Write decimals with a point, as in 0.5.": "Escreva os decimais com ponto, como em 0.5.",
    "A comma only separates a function's arguments.":
      "A vírgula só separa os argumentos de uma função.",
    'An operator is missing before "{name}".': 'Falta um operador antes de "{name}".',
    'Write "*" to multiply.': 'Escreva "*" para multiplicar.',
    "The formula is nested more than {number} deep.":
      "A fórmula tem mais de {number} níveis de aninhamento.",
    "Move a part of it to a named expression.": "Passe uma parte dela para uma expressão com nome.",
    "Comparisons cannot be chained.": "Não é possível encadear comparações.",
    'Write "a < b and b < c".': 'Escreva "a < b and b < c".',
    "{name} is too large.": "{name} é grande demais.",
    'A value is missing before "{name}".': 'Falta um valor antes de "{name}".',
    "The formula ends too soon.": "A fórmula termina cedo demais.",
    "Add a number or a name.": "Acrescente um número ou um nome.",
    'This "(" is never closed.': 'Este "(" não é fechado.',
    'Add ")".': 'Acrescente ")".',
    'A model is made of "key: value" lines.':
      'Um modelo é feito de linhas no formato "chave: valor".',
    'Begin with "format: 1".': 'Comece com "format: 1".',
    "The document has format {name}, which is newer than this Cenario reads.":
      "O documento está no formato {name}, mais novo que o que este Cenario lê.",
    "Upgrade Cenario to open it.": "Atualize o Cenario para abri-lo.",
    "Line {index}, column {index2}: {message} {message2}":
      "Linha {index}, coluna {index2}: {message} {message2}",
    "Line {index}, column {index2}: {message}": "Linha {index}, coluna {index2}: {message}",
    "Use up to 64 letters, digits and underscores, beginning with a letter.":
      "Use até 64 letras, dígitos e sublinhados, começando por uma letra.",
    '"{text}" cannot be a name.': '"{text}" não pode ser um nome.',
    'The name "{name}" is reserved.': 'O nome "{name}" é reservado.',
    "Choose another.": "Escolha outro.",
    '"{text}" is defined twice.': '"{text}" está definido duas vezes.',
    "Rename one.": "Renomeie um deles.",
    "There is no format {name}.": "Não existe o formato {name}.",
    '"{text}" cannot be an id.': '"{text}" não pode ser um id.',
    "Use up to 64 small letters, digits and hyphens.":
      "Use até 64 letras minúsculas sem acento, dígitos e hifens.",
    "A model has from 1 to {number} compartments.": "Um modelo tem de 1 a {number} compartimentos.",
    'The range of "{text}" is empty.': 'O intervalo de "{text}" está vazio.',
    "Swap min and max.": "Inverta min e max.",
    'The default of "{text}" is outside its range, {number} to {number2}.':
      'O valor padrão de "{text}" está fora do seu intervalo, de {number} a {number2}.',
    "Change the default or widen the range.": "Mude o valor padrão ou amplie o intervalo.",
    "The flow goes from nowhere to nowhere.": "O fluxo não tem origem nem destino.",
    'Give it "from", "to" or both.': 'Informe "from", "to" ou ambos.',
    'The flow goes from "{text}" to itself.': 'O fluxo vai de "{text}" para ele mesmo.',
    "Name another compartment.": "Indique outro compartimento.",
    "Rename the output, or drop its formula to show what has that name.":
      "Renomeie o resultado ou retire a sua fórmula para mostrar o que já tem esse nome.",
    "Check the indentation, and quote any text that has a colon or a comma.":
      "Confira a indentação e coloque entre aspas todo texto que tiver dois-pontos ou vírgula.",
    "The document is nested too deeply.": "O documento tem níveis demais de aninhamento.",
    "The document is longer than {number} characters.":
      "O documento tem mais de {number} caracteres.",
    "This is not YAML: {yamlFault}.": "Isto não é YAML válido: {yamlFault}.",
    "A second document begins here.": "Um segundo documento começa aqui.",
    "Keep one model in a document.": "Mantenha um só modelo por documento.",
    "YAML aliases are not allowed.": "Aliases de YAML não são permitidos.",
    "Use a named expression instead.": "Em vez disso, use uma expressão com nome.",
    "The document is empty.": "O documento está vazio.",
    'Did you mean "{text}"?': 'Você quis dizer "{text}"?',
    "There are none.": "Não há nenhum.",
    "Choose from {names}, …": "As opções são {names}, …",
    "Choose from {names}.": "As opções são {names}.",
    'Write "{signature}".': 'Escreva "{signature}".',
    'Write "{name}".': 'Escreva "{name}".',
    '"{text}" has no meaning in a formula.': '"{text}" não tem significado em uma fórmula.',
    '"{text}" is not a language tag.': '"{text}" não é um código de idioma.',
    'Write it like "es" or "pt-BR".': 'Escreva como "es" ou "pt-BR".',
  },
  formulaPlace: {
    "A flow": "Um fluxo",
    "An initial value": "Um valor inicial",
    "A delay": "Um atraso",
  },
  expected: {
    "true or false": "true ou false",
    "a mapping": "um conjunto de chaves e valores",
    text: "um texto",
  },
  signature: {
    "if(condition, then, otherwise)": "if(condição, então, senão)",
    "ramp(from, to)": "ramp(de, até)",
    "steps(x, first, threshold, value, …)": "steps(x, inicial, limiar, valor, …)",
    "delay(x, days)": "delay(x, dias)",
    "ratio(a, b)": "ratio(a, b)",
    "min(a, b, …)": "min(a, b, …)",
    "max(a, b, …)": "max(a, b, …)",
    "clamp(x, low, high)": "clamp(x, mínimo, máximo)",
    "{name}(x)": "{name}(x)",
  },
};
