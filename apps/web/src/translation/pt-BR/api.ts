import type { Catalogue } from "../catalogue.ts";

/** The API's refusals, limits and notes. */
export const api: Catalogue = {
  message: {
    "{text}, version {index}": "{text}, versão {index}",
    "{number} days of values": "{number} dias de valores",
    "Name an output, or leave it out.": "Indique um resultado ou omita o campo.",
    "Give a view, or leave it out.": "Informe uma visualização ou omita o campo.",
    "{quoted} is neither a scenario nor a comparison.":
      "{quoted} não é um cenário nem uma comparação.",
    "Nothing is uncertain in {quoted}, so it has no draws.":
      "Nada é incerto em {quoted}, então não há sorteios.",
    "{message} Larger draws run as a job: use startDraws on a stored scenario or comparison.":
      "{message} Sorteios maiores rodam como um trabalho em segundo plano: use startDraws em um cenário ou uma comparação já salvos.",
    "This API token is wrong, or was revoked.": "Este token de API está errado ou foi revogado.",
    "An API token can't do this: sign in with your password.":
      "Um token de API não pode fazer isso: entre com a sua senha.",
    "Only the administrator can do this.": "Só o administrador pode fazer isso.",
    "Only {role} of the team can do this.": "Só {role} da equipe pode fazer isso.",
    "Sign in, or send an API token, to do this.":
      "Para fazer isso, entre na sua conta ou envie um token de API.",
    "Is not an e-mail address.": "Não é um endereço de e-mail.",
    "Needs at least {number} characters.": "Precisa de pelo menos {number} caracteres.",
    "Has more than {number} characters.": "Tem mais de {number} caracteres.",
    "The e-mail address or the password is wrong.": "O e-mail ou a senha estão errados.",
    "Is not your password.": "Esta não é a sua senha.",
    "Sign-up here is by invitation: ask a team's owner for a link.":
      "Aqui o cadastro é por convite: peça um link ao responsável por uma equipe.",
    "Already has an account: sign in instead.": "Este e-mail já tem uma conta: entre com ela.",
    "Needs a lever's value.": "Precisa do valor de uma alavanca.",
    "Must be a whole day from 0 to {number}.": "Deve ser um dia inteiro de 0 a {number}.",
    "{quoted} belongs to another team.": "{quoted} pertence a outra equipe.",
    "Give limit or beds, not both.": "Informe o limite ou os leitos, mas não os dois.",
    "No beds are known for {name}, so a decision needs a limit.":
      "Não há leitos conhecidos para {name}, então a decisão precisa de um limite.",
    "Only a decision seeks a value.": "Só uma decisão procura um valor.",
    "A decision moves one lever.": "Uma decisão move uma só alavanca.",
    "Only a sweep's levers take steps and spacing.":
      "Só as alavancas de uma curva ou de um mapa de calor têm passos e espaçamento.",
    "Change {index} is of {name}, from {date}.":
      "A mudança {index} é de {name}, a partir de {date}.",
    "The scenario has more than one change of {name} from {value}.":
      "O cenário tem mais de uma mudança de {name} a partir de {value}.",
    "The scenario has no change of {name} from {value}.":
      "O cenário não tem mudança de {name} a partir de {value}.",
    "{quoted} is not a scenario of the comparison.": "{quoted} não é um cenário da comparação.",
    "A lever of this kind takes no {keys}.": "Uma alavanca deste tipo não aceita {keys}.",
    "Needs a lever.": "Precisa de uma alavanca.",
    "Takes two levers at most.": "Aceita no máximo duas alavancas.",
    "Is over the limit questionsPerComparison, which is {number}.":
      "Passa do limite de {number} perguntas por comparação (questionsPerComparison).",
    "There is no question {number}: the comparison has {number2}, counted from 0.":
      "Não existe a pergunta {number}: a comparação tem {number2}, e a contagem começa em 0.",
    "Is JSON, but not a Cenario bundle.": "O arquivo é JSON, mas não é um pacote do Cenario.",
    "Has format {name}, from a newer Cenario: upgrade to open it.":
      "O pacote está no formato {name}, de um Cenario mais novo: atualize para abri-lo.",
    "Is not JSON, or is cut short: {foreign}": "O arquivo não é JSON ou está incompleto: {foreign}",
    "Must be at least 0.": "Deve ser no mínimo 0.",
    "Is needed for this figure.": "É obrigatório para este valor.",
    "This figure takes no date.": "Este valor não aceita data.",
    "Is over the limit claimsPerComparison, which is {number}.":
      "Passa do limite de {number} valores publicados por comparação (claimsPerComparison).",
    "Is a share of the beds: 0.8 is 80%.": "É uma proporção dos leitos: 0,8 é 80%.",
    "Is not a language tag, such as es or pt-BR.": "Não é um código de idioma, como es ou pt-BR.",
    "Is over the limit languagesPerComparison, which is {number}.":
      "Passa do limite de {number} idiomas por comparação (languagesPerComparison).",
    "Is over the limit textsPerLanguage, which is {number}.":
      "Passa do limite de {number} textos por idioma (textsPerLanguage).",
    "Its fit is private, or no longer on the page.":
      "O ajuste é privado ou não está mais na página.",
    "Its fit is not a backtest.": "O ajuste não é um teste retrospectivo.",
    "Its fit has many values for this, not one.":
      "O ajuste tem vários valores para isto, e não um só.",
    "Its fit has no such region.": "O ajuste não tem essa região.",
    "Its fit did not estimate {quoted}.": "O ajuste não estimou {quoted}.",
    "Its backtest has no forecast of this output.":
      "O teste retrospectivo não tem previsão deste resultado.",
    "{quoted} is not in the comparison.": "{quoted} não está na comparação.",
    "The scenario has no output {quoted}.": "O cenário não tem o resultado {quoted}.",
    "The scenario doesn't cover {date}.": "O cenário não abrange {date}.",
    "The scenario has no draws to take a mean of.":
      "O cenário não tem sorteios dos quais tirar uma média.",
    "The curve is still rising on its last day.": "A curva ainda está subindo no último dia.",
    "The baseline has no peak to compare with.":
      "O cenário de referência não tem pico com que comparar.",
    "The page needs exactly one decision about this scenario and output.":
      "A página precisa de exatamente uma decisão sobre este cenário e este resultado.",
    "No value keeps the output within its limit.":
      "Nenhum valor mantém o resultado dentro do limite.",
    "Is over the limit fitsPerComparison, which is {number}.":
      "Passa do limite de {number} ajustes por comparação (fitsPerComparison).",
    "Needs at least a baseline.": "Precisa de pelo menos um cenário de referência.",
    "Is over the limit scenariosPerComparison, which is {number}.":
      "Passa do limite de {number} cenários por comparação (scenariosPerComparison).",
    "Is about no scenario of the comparison.": "Não se refere a nenhum cenário da comparação.",
    "The team has no such dataset.": "A equipe não tem esse conjunto de dados.",
    "The dates must rise, with no repeats.": "As datas devem ser crescentes, sem repetição.",
    "Needs one value for each date.": "Precisa de um valor para cada data.",
    "Needs at least one series.": "Precisa de pelo menos uma série.",
    "{quoted} has no population.": "{quoted} não tem população.",
    "There is no {noun} {quoted} that you can see.": "Não há {noun} {quoted} que você possa ver.",
    "The database can't be reached just now. Try again shortly.":
      "O banco de dados está inacessível no momento. Tente de novo em instantes.",
    "Must be above 0.": "Deve ser maior que 0.",
    "Must be at most {number}.": "Deve ser no máximo {number}.",
    "Must be at least 1.": "Deve ser no mínimo 1.",
    "The model has no version {index}.": "O modelo não tem a versão {index}.",
    "{quoted} is for another model.": "{quoted} é de outro modelo.",
    "Is needed.": "É obrigatório.",
    "The dataset has no version {index}.": "O conjunto de dados não tem a versão {index}.",
    "{quoted} is another team's: fork it into yours first.":
      "{quoted} é de outra equipe: crie antes uma cópia na sua.",
    "Must be from 0 to the limit pageSize, which is {number}.":
      "Deve estar entre 0 e o limite de {number} (pageSize).",
    "Is not a cursor that this API gave out.": "Não é um cursor fornecido por esta API.",
    "Holds a character that is not text.": "Contém um caractere que não é texto.",
    "Is nested too deeply.": "Tem níveis demais de aninhamento.",
    "{excess}, which is over the limit {name} of {number}.":
      "{excess}, o que passa do limite de {number} ({name}).",
    "That is over the limit {name} of {number}. Try again in {number2} s.":
      "Isso passa do limite de {number} ({name}). Tente de novo em {number2} s.",
    "This request comes from another site's page.":
      "Esta requisição vem de uma página de outro site.",
    "The request's body can't be read as JSON: {foreign}":
      "O corpo da requisição não pode ser lido como JSON: {foreign}",
    "Cenario failed, through no fault of yours. Its log has the details under {name}.":
      "O Cenario falhou, e não foi por erro seu. Os detalhes estão no log, sob a referência {name}.",
    "The team has no dataset {quoted}.": "A equipe não tem o conjunto de dados {quoted}.",
    'No column names a region. Set "region" to say which it is.':
      "Nenhuma coluna indica a região. Informe-a na opção “Região”.",
    "The regions around {quoted} form a circle.":
      "As regiões em torno de {quoted} formam um ciclo.",
    "The file has no region {quoted}. It has {quotedList} and more.":
      "O arquivo não tem a região {quoted}. Ele tem {quotedList} e outras.",
    "The file has no region {quoted}. It has {quotedList}.":
      "O arquivo não tem a região {quoted}. Ele tem {quotedList}.",
    "Neither the team nor the built-in regions have the id {quoted}.":
      "Nem a equipe nem as regiões incluídas têm o id {quoted}.",
    "{quoted} and {quoted2} can't both be {quoted3}.":
      "{quoted} e {quoted2} não podem corresponder ambas a {quoted3}.",
    "Needs at least one region.": "Precisa de pelo menos uma região.",
    "Give either text or base64.": "Informe text ou base64, e só um dos dois.",
    "Is not base 64.": "Não está em base 64.",
    "Must be application/octet-stream, with the file as the whole body.":
      "Deve ser application/octet-stream, com o arquivo como corpo inteiro.",
    "The file has no observations that are matched to that dataset's region.":
      "O arquivo não tem observações associadas à região desse conjunto de dados.",
    "A new region was made where a match was in doubt: {doubts}; and {number} more.":
      "Uma nova região foi criada onde a correspondência era duvidosa: {doubts}; e mais {number}.",
    "A new region was made where a match was in doubt: {doubts}.":
      "Uma nova região foi criada onde a correspondência era duvidosa: {doubts}.",
    "The upload is gone: it is kept for a day, or until it is imported. Upload the file again.":
      "O arquivo enviado não existe mais: ele fica guardado por um dia ou até ser importado. Envie-o de novo.",
    "Is empty.": "Está vazio.",
    "{uploaded} over the limit {name} of {number}.":
      "{uploaded} do limite de {number} bytes ({name}).",
    "The upload was deleted while it was being read.":
      "O arquivo enviado foi excluído durante a leitura.",
    "{quoted} would be its own ancestor.": "{quoted} seria ancestral de si mesmo.",
    "The line of parents is over the limit inheritanceDepth, which is {number}.":
      "A cadeia de herança passa do limite de {number} níveis (inheritanceDepth).",
    "{quoted}, revision {index}, by {text}": "{quoted}, revisão {index}, de {text}",
    "Must be from 1 to {number}.": "Deve estar entre 1 e {number}.",
    "{author} has changed {quoted}: it is at revision {index}, and you began from {index2}. Nothing was saved.":
      "{author} alterou {quoted}: o item está na revisão {index}, e você partiu da {index2}. Nada foi salvo.",
    "{quoted} belongs to another team: fork it into yours first.":
      "{quoted} pertence a outra equipe: crie antes uma cópia na sua.",
    "{quoted} is private, and a public item can't use it: share it first.":
      "{quoted} é privado, e um item público não pode usá-lo: torne-o público antes.",
    "Pass withDependencies to make them public too.":
      "Passe withDependencies para torná-los públicos também.",
    "Make them private first.": "Torne-os privados antes.",
    "Archive it instead, or delete those first.": "Arquive o item ou exclua antes os que o usam.",
    "It was interrupted {number} times, and given up.":
      "O trabalho foi interrompido {number} vezes e abandonado.",
    "Whoever asked for it is no longer an editor of the team.":
      "Quem pediu o trabalho não é mais editor da equipe.",
    "The job has ended.": "O trabalho terminou.",
    "It used up its time budget of {number} s.":
      "O trabalho esgotou o seu limite de tempo, de {number} s.",
    "Is over the limit modelCharacters, which is {number}.":
      "Passa do limite de {number} caracteres (modelCharacters).",
    "Each draw needs one value for each parameter.":
      "Cada sorteio precisa de um valor para cada parâmetro.",
    "A fit takes dated changes, and no trigger.":
      "Um ajuste aceita mudanças datadas, mas não gatilhos.",
    "Only a fit makes a parameter set of origin FIT.":
      "Só um ajuste cria um conjunto de parâmetros de origem FIT.",
    "{quoted} is not the value that was fitted.": "{quoted} não tem o valor que foi ajustado.",
    "Can't be empty.": "Não pode ficar em branco.",
    "{quoted} by {text}, at {name}": "{quoted}, de {text}, em {name}",
    "{quoted} by {text}, from a bundle of {name}":
      "{quoted}, de {text}, a partir de um pacote de {name}",
    "{quoted} by {text}, from an altered bundle of {name}":
      "{quoted}, de {text}, a partir de um pacote alterado de {name}",
    "{quoted} was withdrawn.": "A página {quoted} foi retirada.",
    "The comparison, or something that it uses, has changed since the preview. Nothing was published.":
      "A comparação, ou algo que ela usa, mudou desde a prévia. Nada foi publicado.",
    "{quoted} is withdrawn: reinstate it, or publish under another slug.":
      "A página {quoted} foi retirada: restabeleça-a ou publique em outro endereço.",
    "{quoted} is another page's address.": "{quoted} é o endereço de outra página.",
    "Takes small letters, digits and single hyphens, as in brazil-april.":
      "Aceita letras minúsculas sem acento, dígitos e hifens isolados, como em brasil-abril.",
    "The dates must rise, and only the first step may have none.":
      "As datas devem ser crescentes, e só a primeira linha pode ficar sem data.",
    "There is no model {quoted} that you can see. The catalogue has {text}.":
      "Não há modelo {quoted} que você possa ver. O catálogo tem {text}.",
    "Is before `from`.": "É anterior à data inicial (`from`).",
    "There is no output {quoted}. Choose from {text}.":
      "Não existe o resultado {quoted}. As opções são {text}.",
    "{name} is no running total, so it has no NEW: its change isn't the number who arrive.":
      "{name} não é um total acumulado e, por isso, não tem contagem de novos (NEW): a sua variação não é o número dos que chegam.",
    "In the scenario {quoted}: {message}": "No cenário {quoted}: {message}",
    "Is over the limit changesPerScenario, which is {number}.":
      "Passa do limite de {number} mudanças por cenário (changesPerScenario).",
    "{quoted} is of another region.": "{quoted} é de outra região.",
    "A {name} distribution takes only {text}.": "Uma distribuição {name} só aceita {text}.",
    "At most {number} parameters can be uncertain.":
      "No máximo {number} parâmetros podem ser incertos.",
    "Needs a scenario whose parameter set, or one that it inherits from, is a fit with draws.":
      "Precisa de um cenário cujo conjunto de parâmetros, ou um do qual ele herde, seja um ajuste com sorteios.",
    "You are in this team already, so the link is still unused.":
      "Você já está nesta equipe, então o link continua sem uso.",
    "This link was used, revoked or has expired: ask for a new one.":
      "Este link já foi usado, foi revogado ou expirou: peça outro.",
    "A team needs an owner: make someone else one first.":
      "Uma equipe precisa de um responsável: dê antes esse papel a outra pessoa.",
    "Must be between 0 and 1, such as 0.975.": "Deve estar entre 0 e 1, como 0,975.",
    "This was computed by version {name} of the engine, whose draws version {name2} can't repeat. Run the scenario again, or fork the page.":
      "Isto foi calculado pela versão {name} do motor, cujos sorteios a versão {name2} não consegue repetir. Rode o cenário de novo ou crie uma cópia da página.",
    "Every draw failed: {datedReasons}.": "Todos os sorteios falharam: {datedReasons}.",
    "{quoted} is not one of the series' dates.": "{quoted} não é uma das datas da série.",
    "{text} is not a date written YYYY-MM-DD.": "{text} não é uma data escrita como AAAA-MM-DD.",
    "Is over the limit horizonDays, which is {number}.":
      "Passa do limite de {number} dias (horizonDays).",
    "{text} is listed twice.": "{text} aparece duas vezes na lista.",
  },
  role: {
    "a member": "um membro",
    "an editor or owner": "um editor ou responsável",
    "an owner": "um responsável",
  },
  excess: {
    "The question needs too much simulation": "A pergunta exige simulação demais",
    "The request computes for too long": "A requisição leva tempo demais para ser calculada",
    "The answer would hold too many values": "A resposta teria valores demais",
    "The request needs too much simulation": "A requisição exige simulação demais",
    "The query costs {number}": "A consulta custa {number}",
    "The query is nested too deeply": "A consulta tem níveis demais de aninhamento",
    "The query is too long": "A consulta é longa demais",
    "The query selects {name} too often in one place":
      "A consulta seleciona {name} vezes demais em um mesmo lugar",
    "The query selects too many fields": "A consulta seleciona campos demais",
    "The request's body is too large": "O corpo da requisição é grande demais",
    "The job asks for {number} s": "O trabalho pede {number} s",
    "The team's queue would be too long": "A fila da equipe ficaria longa demais",
  },
  uploaded: {
    "The file is": "O arquivo passa",
    "The team's uploads of the last day that were never imported are":
      "Os arquivos que a equipe enviou no último dia e não importou passam",
  },
  noun: {
    "API token": "token de API",
    "dataset version": "versão de conjunto de dados",
    "model version": "versão de modelo",
  },
  doubt: {
    "{quoted} may be {quoted2} (id {name})": "{quoted} pode ser {quoted2} (id {name})",
  },
  use: {
    "{quoted} uses private items": "{quoted} usa itens privados",
    "{quoted} is used by public items": "{quoted} é usado por itens públicos",
    "{quoted} is used by": "{quoted} é usado por",
  },
  item: {
    "the {noun} {quoted}": "{quoted} ({noun})",
    "{number} more": "mais {number}",
  },
  datedReason: {
    "{reason} (from {date})": "{reason} (a partir de {date})",
  },
};
