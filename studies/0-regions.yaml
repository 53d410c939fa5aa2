# The regions of the built-in studies, with the populations and beds that the studies give.
regions:
  WORLD: { name: World, code: WORLD }
  BR: { name: Brazil, code: BR, parentId: WORLD, population: 209300000 }
  BR-MG:
    name: Minas Gerais
    code: BR-MG
    parentId: BR
    population: 20870000
    wardBeds: [{ beds: 11967 }]
    icuBeds: [{ beds: 2331 }]
  BR-MG-3106200: { name: Belo Horizonte, code: BR-MG-3106200, parentId: BR-MG, population: 2500000 }
  BR-MG-3136702:
    name: Juiz de Fora
    code: BR-MG-3136702
    parentId: BR-MG
    population: 573285
    icuBeds: [{ beds: 195 }]
  IT: { name: Italy, code: IT, parentId: WORLD, population: 60480000 }
  KR: { name: South Korea, code: KR, parentId: WORLD, population: 51470000 }
  # The other states of the third study, with IBGE's populations for 2019.
  BR-SP: { name: São Paulo, code: BR-SP, parentId: BR, population: 45919049 }
  BR-RJ: { name: Rio de Janeiro, code: BR-RJ, parentId: BR, population: 17264943 }
  BR-RS: { name: Rio Grande do Sul, code: BR-RS, parentId: BR, population: 11377239 }
  BR-SC: { name: Santa Catarina, code: BR-SC, parentId: BR, population: 7164788 }
  BR-DF: { name: Distrito Federal, code: BR-DF, parentId: BR, population: 3012718 }
  BR-GO: { name: Goiás, code: BR-GO, parentId: BR, population: 7020904 }
  BR-MS: { name: Mato Grosso do Sul, code: BR-MS, parentId: BR, population: 2778986 }
  BR-CE: { name: Ceará, code: BR-CE, parentId: BR, population: 9132858 }
  BR-BA: { name: Bahia, code: BR-BA, parentId: BR, population: 14872858 }
  BR-AM: { name: Amazonas, code: BR-AM, parentId: BR, population: 4144597 }
  BR-PA: { name: Pará, code: BR-PA, parentId: BR, population: 8602865 }
