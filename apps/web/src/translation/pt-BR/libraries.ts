import type { Catalogue } from "../catalogue.ts";

/** What zod says of a value for which we have no words of our own, and what yaml says of a text. */
export const libraries: Catalogue = {
  message: {
    "Invalid input": "Valor inválido.",
    "Invalid input: expected int, received number": "Deve ser um número inteiro.",
    "Invalid input: expected {name}": "O valor deve ser {name}.",
    "Invalid input: expected {type}, received {type2}": "Deve ser {type}, e não {type2}.",
    "Invalid option: expected one of {name}": "Deve ser um destes: {name}.",
    "Invalid discriminator value. Expected {text}": "Deve ser um destes: {text}.",
    "Too big: expected {magnitude} to be <={number}": "Deve ser {magnitude} até {number}.",
    "Too big: expected {magnitude} to be <{number}": "Deve ser {magnitude} menor que {number}.",
    "Too big: expected array to have <={number} items": "O máximo de itens é {number}.",
    "Too big: expected string to have <={number} characters": "O máximo de caracteres é {number}.",
    "Too small: expected {magnitude} to be >={number}":
      "Deve ser {magnitude} a partir de {number}.",
    "Too small: expected {magnitude} to be >{number}": "Deve ser {magnitude} maior que {number}.",
    "Too small: expected array to have >={number} items": "O mínimo de itens é {number}.",
    "Too small: expected string to have >={number} characters":
      "O mínimo de caracteres é {number}.",
    "Unrecognized key: {quoted}": "Campo desconhecido: {quoted}.",
    "Unrecognized keys: {text}": "Campos desconhecidos: {text}.",
  },
  magnitude: { number: "um número", int: "um número inteiro" },
  type: {
    "{magnitude}": "{magnitude}",
    array: "uma lista",
    boolean: "true ou false",
    null: "null",
    object: "um objeto",
    record: "um objeto",
    string: "um texto",
    tuple: "uma lista",
    undefined: "um valor ausente",
    "{name}": "{name}",
  },
  yamlFault: {
    "A block sequence may not be used as an implicit map key": "uma lista não pode servir de chave",
    "All mapping items must start at the same column":
      "todas as chaves de um bloco devem começar na mesma coluna",
    "All sequence items must start at the same column":
      "todos os itens de uma lista devem começar na mesma coluna",
    "Block collections are not allowed within flow collections":
      "não pode haver um bloco dentro de { } ou de [ ]",
    "Block scalar header includes extra characters: {text}":
      "há caracteres a mais no início de um bloco de texto: {text}",
    "Comments must be separated from other tokens by white space characters":
      "um comentário precisa de um espaço antes do #",
    "Flow map in block collection must be sufficiently indented and end with a }":
      "falta fechar com }, ou a indentação é insuficiente",
    "Flow map must end with a }": "falta fechar com }",
    "Flow sequence in block collection must be sufficiently indented and end with a ]":
      "falta fechar com ], ou a indentação é insuficiente",
    "Flow sequence must end with a ]": "falta fechar com ]",
    "Implicit keys need to be on a single line": "uma chave deve ficar em uma só linha",
    "Implicit keys of flow sequence pairs need to be on a single line":
      "uma chave deve ficar em uma só linha",
    "Implicit map keys need to be followed by map values":
      "uma chave deve ser seguida de dois-pontos e de um valor",
    "Invalid escape sequence {name}": "a sequência de escape {name} é inválida",
    "Missing , between {flow} items": "falta uma vírgula entre os itens de {flow}",
    "Missing , or : between {flow} items": "falta vírgula ou dois-pontos entre os itens de {flow}",
    "Missing closing 'quote": "falta fechar as aspas simples",
    'Missing closing "quote': "falta fechar as aspas",
    "Missing space after : in {flow}": "falta um espaço depois dos dois-pontos em {flow}",
    "Nested mappings are not allowed in compact mappings":
      'não pode haver dois pares "chave: valor" aninhados na mesma linha',
    "Plain value cannot start with {indicator}":
      "um valor sem aspas não pode começar com {indicator}",
    "Sequence item without - indicator": 'falta o "-" de um item da lista',
    "Tabs are not allowed as indentation": "a indentação não pode usar tabulações",
    "Unexpected , in {flow}": "há uma vírgula a mais em {flow}",
    "Unexpected {name} at node end": "há algo a mais depois do valor ({name})",
    "Unexpected {name} token": "há algo inesperado aqui ({name})",
    "Unexpected {name} token in YAML stream: {quoted}": "{quoted} não era esperado aqui ({name})",
    "Unexpected {name} token in YAML document: {quoted}": "{quoted} não era esperado aqui ({name})",
    "{text}": "{text}",
  },
  indicator: {
    "a tab character": "uma tabulação",
    "block scalar indicator {name}": "{name}",
    "directive indicator character {name}": "{name}",
    "flow indicator character {name}": "{name}",
    "reserved character {name}": "{name}",
  },
  flow: { "flow map": "{ }", "flow sequence": "[ ]" },
};
