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
