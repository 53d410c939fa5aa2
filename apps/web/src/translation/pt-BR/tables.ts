import type { Catalogue } from "../catalogue.ts";

/** The table reader's refusals and warnings. Options go by their labels on the import page. */
export const tables: Catalogue = {
  message: {
    "The gzip file is damaged or cut short ({foreign}).":
      "O arquivo gzip está danificado ou incompleto ({foreign}).",
    "A row is longer than {number} characters, or a quotation mark is never closed.":
      "Uma linha tem mais de {number} caracteres, ou há aspas que não se fecham.",
    "A quotation mark is never closed.": "Há aspas que não se fecham.",
    "A quotation mark is out of place.": "Há aspas fora de lugar.",
    "The file has NUL bytes, so it is neither CSV nor xlsx.":
      "O arquivo contém bytes NUL, portanto não é CSV nem xlsx.",
    "The file is a web page, XML or JSON. Save the table as CSV or xlsx.":
      "O arquivo é uma página da web, XML ou JSON. Salve a tabela como CSV ou xlsx.",
    'The file is not valid {name} text. Set the option "encoding".':
      "O arquivo não é um texto válido em {name}. Defina a opção “Codificação”.",
    'The "encoding" {quoted} is not known.': "A codificação {quoted} não é conhecida.",
    'No row has the values that "where" asks for.':
      "Nenhuma linha tem os valores pedidos em “Somente linhas em que”.",
    "The header has no data under it.": "Não há dados abaixo do cabeçalho.",
    "The file is empty.": "O arquivo está vazio.",
    "No header was found. The file needs a row that names its columns, separated by commas, semicolons or tabs.":
      "Nenhum cabeçalho foi encontrado. O arquivo precisa de uma linha com os nomes das colunas, separados por vírgula, ponto e vírgula ou tabulação.",
    "Rows that hold no data were skipped.": "Linhas sem dados foram ignoradas.",
    "The row has {number} cells, but the header has {number2}. A cell that contains the separator must be in quotation marks.":
      "A linha tem {number} células, mas o cabeçalho tem {number2}. Uma célula que contém o separador deve estar entre aspas.",
    "The last row has fewer cells than the others, so the file seems cut short.":
      "A última linha tem menos células que as outras: o arquivo parece incompleto.",
    "Rows have fewer cells than the header; their last columns are read as empty.":
      "Há linhas com menos células que o cabeçalho; suas últimas colunas foram lidas como vazias.",
    "The file is an old .xls workbook, or has a password. Save it as xlsx or CSV.":
      "O arquivo está no antigo formato .xls ou tem senha. Salve-o como xlsx ou CSV.",
    'The file is not UTF-8, and was read as Windows-1252. If names look wrong, set "encoding".':
      "O arquivo não está em UTF-8 e foi lido como Windows-1252. Se os nomes parecerem errados, defina a opção “Codificação”.",
    "This cell is UTF-8, but other bytes of the file are not. Save it in one encoding.":
      "Esta célula está em UTF-8, mas outras partes do arquivo não. Salve-o em uma só codificação.",
    'There is no "sheet" {quoted}; the workbook has {text}.':
      "Não existe a planilha {quoted}; o arquivo tem {text}.",
    'Of the sheets {text}, only {quoted} was read. Set "sheet" for another.':
      "Das planilhas {text}, só {quoted} foi lida. Para ler outra, defina a opção “Planilha”.",
    "No sheet of the workbook holds a table.": "Nenhuma planilha do arquivo contém uma tabela.",
    '"{option}" names {quoted}, but the columns are {text}.':
      "A opção “{option}” indica {quoted}, mas as colunas são {text}.",
    "The file is a zip archive but no xlsx workbook. Unpack it, or save it as xlsx.":
      "O arquivo é um zip, mas não uma planilha xlsx. Descompacte-o ou salve-o como xlsx.",
    "The workbook is damaged: a cell's text is missing.":
      "A planilha está danificada: falta o texto de uma célula.",
    "The workbook is damaged or cut short ({foreign}).":
      "A planilha está danificada ou incompleta ({foreign}).",
    "The file is over the limit of {number} {counted}.":
      "O arquivo passa do limite de {number} {counted}.",
    "The options are not valid. {optionFaults}.": "As opções não são válidas. {optionFaults}",
    "The file holds a model's projections, not observations. Import it as projections to compare with it.":
      "O arquivo contém projeções de um modelo, e não observações. Importe-o como projeções para comparar com ele.",
    'The file holds no projections: hubverse model output has the columns "output_type", "output_type_id" and "value". Import observations as a dataset.':
      'O arquivo não contém projeções: o formato hubverse tem as colunas "output_type", "output_type_id" e "value". Importe observações como um conjunto de dados.',
    "{quoted} is not quantile, sample, mean, median, pmf or cdf.":
      "{quoted} não é quantile, sample, mean, median, pmf nem cdf.",
    "Rows of the types pmf and cdf were skipped.": "Linhas dos tipos pmf e cdf foram ignoradas.",
    "Rows with no date, such as a season's peak, were skipped.":
      "Linhas sem data, como o pico de uma temporada, foram ignoradas.",
    "The sample has no id.": "A amostra não tem id.",
    "{quoted} is not a level from 0 to 1.": "{quoted} não é um nível de 0 a 1.",
    'The projections have no dates. Add a column "target_end_date".':
      'As projeções não têm datas. Acrescente uma coluna "target_end_date".',
    "Each date was taken as the reference date plus the horizon, in the target's weeks or days.":
      "Cada data foi calculada como a data de referência mais o horizonte, em semanas ou dias, conforme o alvo.",
    '{quoted} does not say whether its horizons are weeks or days. Add a column "target_end_date".':
      '{quoted} não diz se os horizontes são em semanas ou em dias. Acrescente uma coluna "target_end_date".',
    "{quoted} is not a whole number of steps.": "{quoted} não é um número inteiro de passos.",
    "No row is a dated quantile, sample, mean or median.":
      "Nenhuma linha é um quantil, uma amostra, uma média ou uma mediana com data.",
    "It gives {number} for the figure that row {index} gives as {number2}.":
      "Ela traz {number} para o valor que a linha {index} traz como {number2}.",
    "Rows repeat the same figure, which was counted once.":
      "Há linhas que repetem o mesmo valor, que foi contado uma só vez.",
    "A quantile is below one of a lower level, and was kept as published.":
      "Um quantil é menor que outro de nível mais baixo e foi mantido como publicado.",
    "Not a date written YYYY-MM-DD": "Não é uma data escrita como AAAA-MM-DD.",
    "Dates must ascend, with no repeats": "As datas devem ser crescentes, sem repetição.",
    "Every list of values must have one for each date":
      "Cada lista de valores deve ter um para cada data.",
    "The file is not valid JSON ({foreign}).": "O arquivo não é um JSON válido ({foreign}).",
    "The file is not a Cenario results file. At {text}: {foreign}.":
      "O arquivo não é um arquivo de resultados do Cenario. Em {text}: {foreign}",
    "Could not fetch {name}: {fetchFault}": "Não foi possível baixar {name}: {fetchFault}",
    "{quoted} is not one of {names}.": "{quoted} não é um destes: {names}.",
    "The server has no such file, so its series are missing.":
      "O servidor não tem esse arquivo, e por isso faltam as séries dele.",
    "The mirror must be an http or https address.": "O espelho deve ser um endereço http ou https.",
    "WORLD was left out, since the file has only {number} of the world's regions.":
      "WORLD ficou de fora, pois o arquivo tem só {number} das regiões do mundo.",
    "In Loco's isolation index": "Índice de isolamento da In Loco",
    "Italy's Civil Protection Department": "Departamento de Proteção Civil da Itália",
    "No row has both a date and a figure to read.":
      "Nenhuma linha tem ao mesmo tempo uma data e um valor a ler.",
    '"columns" names {quoted}, but the series are {text}.':
      'A opção "columns" indica {quoted}, mas as séries são {text}.',
    "Another {kind} series is named {quoted} too.":
      "Outra série do tipo {kind} também se chama {quoted}.",
    'A list of regions needs a column headed "region".':
      'Uma lista de regiões precisa de uma coluna com o cabeçalho "region".',
    "The row names no region.": "A linha não indica a região.",
    "{quoted} is in row {index} too.": "{quoted} também está na linha {index}.",
    "{quoted} is not a whole number above 0.": "{quoted} não é um número inteiro maior que 0.",
    "Two scenarios are named {quoted}. Rename one to export them.":
      "Dois cenários se chamam {quoted}. Renomeie um deles para exportá-los.",
    "The export would hold about {number} values, and {number2} is the most. Export fewer scenarios or samples.":
      "A exportação teria cerca de {number} valores, e o máximo é {number2}. Exporte menos cenários ou amostras.",
    'Dates were taken from here and not from {text}. Set "dateColumn" to change it.':
      "As datas foram tiradas desta coluna, e não de {text}. Para mudar, defina a opção “Coluna de datas”.",
    "Figures by month are not read. The file needs a column of days or weeks.":
      "Valores mensais não são lidos. O arquivo precisa de uma coluna de dias ou de semanas.",
    "No column holds dates, and the headings ({text}) are not dates.":
      "Nenhuma coluna contém datas, e os cabeçalhos ({text}) não são datas.",
    'It was taken to count {measure}, from {quoted}. Set its "measure" if that is wrong.':
      "Entendeu-se que ela conta {measure}, por causa de {quoted}. Se estiver errado, mude o campo “Conta”.",
    '{message} Set "where" to read one group.':
      "{message} Para ler um só grupo, defina a opção “Somente linhas em que”.",
    "Its total ({quoted}) was read in place of its groups.":
      "O total ({quoted}) foi lido no lugar dos grupos.",
    "It is a rate given by group with no total. Rates do not add up, so it was not read.":
      "É uma taxa informada por grupo, sem total. Como taxas não se somam, ela não foi lida.",
    "Its groups have no total, and were added up.": "Os grupos não têm total e foram somados.",
    'Rows labelled {quoted} may be the total or one more group. Set the option "where" to the labels to add up.':
      "As linhas com o rótulo {quoted} podem ser o total ou mais um grupo. Indique em “Somente linhas em que” os rótulos a somar.",
    'The groups {quoted} and {quoted2} overlap, so their sum would count people twice. Set the option "where" to groups that do not overlap.':
      "Os grupos {quoted} e {quoted2} se sobrepõem, e a soma contaria pessoas duas vezes. Indique em “Somente linhas em que” grupos que não se sobreponham.",
    "Dates on which a group's figure is missing were left as gaps.":
      "As datas em que falta o valor de um grupo ficaram como lacunas.",
    "Some groups have no row on a date, and were counted as 0.":
      "Alguns grupos não têm linha em uma data e foram contados como 0.",
    "The cumulative count falls, and was kept as published.":
      "A contagem acumulada diminui e foi mantida como publicada.",
    "The count is negative, and was kept as published.":
      "A contagem é negativa e foi mantida como publicada.",
    'The count is not whole. If its mark separates thousands, set "decimalMark".':
      "A contagem não é inteira. Se o sinal separa milhares, defina a opção “Separador decimal”.",
    'It was read as {kind}, since {evidence}. Set its "kind" if that is wrong.':
      "Foi lida como {kind}, pois {evidence}. Se estiver errado, mude o campo “Tipo”.",
    'It was read as {kind}, as headed, but {evidence}. Check its "kind".':
      "Foi lida como {kind}, conforme o cabeçalho, mas {evidence}. Confira o campo “Tipo”.",
    "No column holds figures. The file needs a column of counts beside its dates.":
      "Nenhuma coluna contém números. O arquivo precisa de uma coluna de contagens ao lado das datas.",
    'It has no heading, so it was not read. Give it a "kind" to read it.':
      "Não tem cabeçalho e, por isso, não foi lida. Para lê-la, escolha um “Tipo”.",
    'It mixes figures with text, so it was not read. Give it a "kind" to read it.':
      "Mistura números e texto e, por isso, não foi lida. Para lê-la, escolha um “Tipo”.",
    'It was taken for the region ({quoted}, …). Set "regionColumns" to change it.':
      "Foi entendida como a região ({quoted}, …). Para mudar, defina a opção “Colunas de regiões”.",
    'No column names a region, so it is called "unnamed". Set "region" to name it.':
      'Nenhuma coluna indica a região, que ficou com o nome "unnamed". Para nomeá-la, defina a opção “Região”.',
    'The row names no region. Fill it in, or set the option "region" for such rows.':
      "A linha não indica a região. Preencha-a ou defina a opção “Região” para essas linhas.",
    "Rows repeat the same figure for a region and date, which was counted once.":
      "Há linhas que repetem o mesmo valor para uma região e data; ele foi contado uma só vez.",
    "Rows give different figures for a region and date, which was left as a gap.":
      "Há linhas com valores diferentes para a mesma região e data, que ficou como lacuna.",
    'The headings ({quoted}, …) were taken for regions. Set "regionsAcross" to false if they are series.':
      "Os cabeçalhos ({quoted}, …) foram entendidos como regiões. Se forem séries, mude a opção “Cada coluna ao lado das datas é”.",
    '"regionsAcross" needs a column of dates, and no column of regions.':
      "Para ler cada coluna como uma região, o arquivo precisa de uma coluna de datas e de nenhuma coluna de regiões.",
    "The file dates each week by its first day. Its count is dated on its last.":
      "O arquivo data cada semana pelo primeiro dia. A contagem foi datada no último.",
    'It has the region and date of row {index}, and {number} rows repeat in this way. The two differ in {text}. Name the column that tells them apart in "regionColumns" or "groupColumns", keep some with "where", or set "duplicates" to "sum" if they add up.':
      "Tem a mesma região e data da linha {index} (linhas repetidas assim: {number}). As duas diferem em {text}. Indique a coluna que as distingue em “Colunas de regiões” ou “Colunas de grupos”, filtre-as com “Somente linhas em que” ou, se elas se somam, escolha “Somar” em “Linhas da mesma região e data”.",
    'It has the region and date of row {index}, and {number} rows repeat in this way. Name the column that tells them apart in "regionColumns" or "groupColumns", keep some with "where", or set "duplicates" to "sum" if they add up.':
      "Tem a mesma região e data da linha {index} (linhas repetidas assim: {number}). Indique a coluna que as distingue em “Colunas de regiões” ou “Colunas de grupos”, filtre-as com “Somente linhas em que” ou, se elas se somam, escolha “Somar” em “Linhas da mesma região e data”.",
    'Only the latest edition of each figure was read. Set "where" for another.':
      "Só a edição mais recente de cada valor foi lida. Para ler outra, defina a opção “Somente linhas em que”.",
    "Rows with no date were skipped.": "Linhas sem data foram ignoradas.",
    'Rows repeat an earlier report, and were kept. To leave them as gaps, set "where" to keep only False.':
      "Há linhas que repetem um boletim anterior, e elas foram mantidas. Para deixá-las como lacunas, use “Somente linhas em que” para manter apenas False.",
    "Row {index}: {message}": "Linha {index}: {message}",
    "Row {index}, column {quoted}: {message}": "Linha {index}, coluna {quoted}: {message}",
    "{quoted} has the month first, but {quoted2} in row {index} has the day first. Write all dates in one order.":
      "{quoted} começa pelo mês, mas {quoted2}, na linha {index}, começa pelo dia. Escreva todas as datas na mesma ordem.",
    '{quoted} may start with {dateStart}, and no other date settles which. Set the option "dateOrder" to {dateOrders}.':
      "{quoted} pode começar {dateStart}, e nenhuma outra data tira a dúvida. Em “Ordem de dia e mês”, escolha {dateOrders}.",
    "Times have a zone. Each date is taken as written, and not moved to another zone.":
      "Os horários têm fuso. Cada data foi lida como está escrita, sem conversão para outro fuso.",
    "{quoted} is not a {dateForm} of the calendar.": "{quoted} não é {dateForm} do calendário.",
    "{quoted} is not a date.": "{quoted} não é uma data.",
    'Weeks were read as ISO weeks, each dated on its last day, a Sunday. Set "weeks" to change it.':
      "As semanas foram lidas como semanas ISO, cada uma datada no último dia, um domingo. Para mudar, defina a opção “Semanas”.",
    'Weeks were read as epidemiological, each dated on its last day, a Saturday. Set "weeks" to change it.':
      "As semanas foram lidas como epidemiológicas, cada uma datada no último dia, um sábado. Para mudar, defina a opção “Semanas”.",
    "{quoted} has no year, though {quoted2} has one.":
      "{quoted} não tem ano, embora {quoted2} tenha.",
    'Dates such as {quoted} have no year. Set the option "year" to the year of the earliest date.':
      "Datas como {quoted} não têm ano. Informe-o em “Ano da data mais antiga”.",
    "The dates run into another year, and regions start in different months, so their years cannot be told. Write the year in each date.":
      "As datas avançam para outro ano e as regiões começam em meses diferentes, então não dá para saber o ano de cada uma. Escreva o ano em todas as datas.",
    'Counts are whole, so {quoted} was read as {number}. If it is a fraction, set "decimalMark".':
      "Como contagens são inteiras, {quoted} foi lido como o inteiro {number}. Se for uma fração, defina a opção “Separador decimal”.",
    '{quoted} may be {number} or {number2}, and the rest of the file does not settle which. Set the option "decimalMark" to "." or ",".':
      "{quoted} pode ser {number} ou {number2}, e o resto do arquivo não tira a dúvida. Em “Separador decimal”, escolha ponto ou vírgula.",
    "Values that are withheld or in error were left as gaps.":
      "Valores omitidos ou com erro ficaram como lacunas.",
    '{quoted} is not a number with the decimal mark "{name}".':
      '{quoted} não é um número com o separador decimal "{name}".',
    "{quoted} is not a number.": "{quoted} não é um número.",
    "{message} See {cases}; and {number} more.": "{message} Veja: {cases}; e mais {number}.",
    "{message} See {cases}.": "{message} Veja: {cases}.",
    "Column {quoted}: {message} See {cases}; and {number} more.":
      "Coluna {quoted}: {message} Veja: {cases}; e mais {number}.",
    "Column {quoted}: {message} See {cases}.": "Coluna {quoted}: {message} Veja: {cases}.",
    "Column {quoted}: {message}": "Coluna {quoted}: {message}",
  },
  case: {
    "rows {rows}": "linhas {rows}",
    "row {index}": "linha {index}",
    "rows {rows} ({detail})": "linhas {rows} ({detail})",
    "row {index} ({detail})": "linha {index} ({detail})",
  },
  detail: {
    "the first {quoted}": "o primeiro é {quoted}",
    "{quoted}": "{quoted}",
    "{text}, {date}": "{text}, {date}",
    "{text}, {date}: {figures}": "{text}, {date}: {figures}",
  },
  figures: {
    "{number} to {number2}": "de {number} para {number2}",
    "{number}": "{number}",
  },
  counted: {
    "bytes when unpacked": "bytes depois de descompactado",
    "different values": "valores distintos",
    "characters of different values": "caracteres em valores distintos",
    "characters in one cell": "caracteres em uma célula",
    "groups in one region": "grupos em uma região",
    "figures for one series of one region": "valores em uma série de uma região",
    "bytes of JSON": "bytes de JSON",
  },
  fetchFault: {
    "the server answered {index}.": "o servidor respondeu {index}.",
    "it is over {number} bytes.": "ele tem mais de {number} bytes.",
    "the server took too long. Try again later.":
      "o servidor demorou demais. Tente de novo mais tarde.",
    "the connection to {name} failed, so this machine may be offline. Try again later, or download the file elsewhere and import it.":
      "a conexão com {name} falhou; talvez esta máquina esteja sem internet. Tente de novo mais tarde, ou baixe o arquivo em outro lugar e importe-o.",
    "the server redirects to another host.": "o servidor redireciona para outro endereço.",
    "the server keeps redirecting.": "o servidor não para de redirecionar.",
    "the server has no such file.": "o servidor não tem esse arquivo.",
    "it has none of the regions that it should.": "ele não tem nenhuma das regiões esperadas.",
    "it is not as its publisher used to write it. {message}":
      "ele não está no formato que a fonte costumava usar. {message}",
  },
  evidence: {
    "it seldom or never falls": "raramente ou nunca diminui",
    "it often falls": "diminui com frequência",
    "its dates are more than a week apart": "as datas têm mais de uma semana de intervalo",
    "it never falls": "nunca diminui",
    "it has fractions": "tem frações",
    "it never changes": "nunca muda",
    "it is dated by week": "é datada por semana",
    "it rises and seldom or never falls": "sobe e raramente ou nunca diminui",
    "it falls as well as rises": "tanto sobe quanto desce",
    "nothing shows that it accumulates": "nada indica que ela se acumule",
  },
  dateStart: {
    "the day or the year": "pelo dia ou pelo ano",
    "the day or the month": "pelo dia ou pelo mês",
  },
  dateOrders: {
    '"day-first" or "year-first"': "“Dia primeiro” ou “Ano primeiro”",
    '"day-first" or "month-first"': "“Dia primeiro” ou “Mês primeiro”",
  },
};
