import type { Catalogue } from "../catalogue.ts";

/** How the sources join their phrases, which is in their code rather than in any one string. */
export const joints: Catalogue = {
  message: {
    "{field}: {message}": "{field}: {message}",
    // These fields' messages say what they are about.
    "file: {message}": "{message}",
    "document: {message}": "{message}",
    "free: {message}": "{message}",
    // A pair as JSON writes it, "[1,2]", would read as one number with a decimal comma.
    "free.{name} must be a lower bound and then a higher one, but it is [{number},{number2}].":
      "O limite inferior de {name} ({number}) deve ser menor que o superior ({number2}).",
    "free.{name} must be within {number} to {number2}, but it is [{number3},{number4}].":
      "Os limites de {name} devem estar entre {number} e {number2}, mas vão de {number3} a {number4}.",
    "{reason}": "{reason}",
    "{signature}": "{signature}",
    "rk4, {number}": "rk4, {number}",
    "dormand-prince, {number}": "dormand-prince, {number}",
    "{use}: {items}. {message}": "{use}: {items}. {message}",
  },
  field: {
    "{name}": "{name}",
    "{name}[{quoted}]": "{name}[{quoted}]",
    "{name}[{quoted}].{name2}": "{name}[{quoted}].{name2}",
  },
  value: { "{number}": "{number}", "{date}": "{date}", "{name}": "{name}" },
  given: { "{number}": "{number}", '"{date}"': "{date}", "{text}": "{text}" },
  /** A library's words, which stay English unless they are known. */
  foreign: { "{message}": "{message}", "{text}": "{text}" },
  author: { Someone: "Alguém", "{text}": "{text}" },

  cases: { "{case}; {cases}": "{case}; {cases}", "{case}": "{case}" },
  datedReasons: {
    "{datedReason}; {datedReasons}": "{datedReason}; {datedReasons}",
    "{datedReason}": "{datedReason}",
  },
  doubts: { "{doubt}; {doubts}": "{doubt}; {doubts}", "{doubt}": "{doubt}" },
  items: {
    "{item}, {items}": "{item}, {items}",
    "{item} and {item2}": "{item} e {item2}",
    "{item}": "{item}",
  },
  keys: { "{name} or {keys}": "{name} nem {keys}", "{name}": "{name}" },
  kinds: { "{kind} or {kinds}": "{kind} ou {kinds}", "{kind}": "{kind}" },
  optionFaults: {
    "{text}: {message}; {optionFaults}": "{text}: {message}; {optionFaults}",
    "{text}: {foreign}": "{text}: {foreign}",
  },
  quotedList: { "{quoted}, {quotedList}": "{quoted}, {quotedList}", "{quoted}": "{quoted}" },
  rows: { "{index} and {rows}": "{index} e {rows}", "{index}": "{index}" },
};
