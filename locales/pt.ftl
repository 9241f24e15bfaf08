# macropru's Portuguese, translated from en.ftl by a language model. No native speaker has reviewed it.

## Lists

and = { $first } e { $last }
more = mais { $number }

## Numbers and dates

number-decimal = ,
number-thousands = {"\u00A0"}
number-percent = %
number-millions = {"\u00A0"}M
number-billions = {"\u00A0"}mM
number-trillions = {"\u00A0"}B
period-day = { $day }/{ $month }/{ $year }
period-week = { $year }S{ $week }
period-month = { $month } { $year }
period-quarter = { $year }T{ $quarter }
month-01 = jan.
month-02 = fev.
month-03 = mar.
month-04 = abr.
month-05 = mai.
month-06 = jun.
month-07 = jul.
month-08 = ago.
month-09 = set.
month-10 = out.
month-11 = nov.
month-12 = dez.

## Counts

count-argument = { $digits } { $number ->
    [one] argumento
   *[other] argumentos
  }
count-byte = { $digits } { $number ->
    [one] byte
   *[other] bytes
  }
count-candidate = { $digits } { $number ->
    [one] candidato
   *[other] candidatos
  }
count-cell = { $digits } { $number ->
    [one] célula
   *[other] células
  }
count-change = { $digits } { $number ->
    [one] variação
   *[other] variações
  }
count-check = { $digits } { $number ->
    [one] verificação
   *[other] verificações
  }
count-column = { $digits } { $number ->
    [one] coluna
   *[other] colunas
  }
count-combination = { $digits } { $number ->
    [one] combinação
   *[other] combinações
  }
count-common-shock = { $digits } { $number ->
    [one] choque comum
   *[other] choques comuns
  }
count-component = { $digits } { $number ->
    [one] componente
   *[other] componentes
  }
count-computed-file = { $digits } { $number ->
    [one] ficheiro calculado
   *[other] ficheiros calculados
  }
count-contender = { $digits } { $number ->
    [one] concorrente
   *[other] concorrentes
  }
count-country = { $digits } { $number ->
    [one] país
   *[other] países
  }
count-crisis = { $digits } { $number ->
    [one] crise
   *[other] crises
  }
count-day = { $digits } { $number ->
    [one] dia
   *[other] dias
  }
count-entity = { $digits } { $number ->
    [one] entidade
   *[other] entidades
  }
count-episode = { $digits } { $number ->
    [one] episódio
   *[other] episódios
  }
count-error = { $digits } { $number ->
    [one] erro
   *[other] erros
  }
count-factor = { $digits } { $number ->
    [one] fator
   *[other] fatores
  }
count-file = { $digits } { $number ->
    [one] ficheiro
   *[other] ficheiros
  }
count-fold = { $digits } { $number ->
    [one] partição
   *[other] partições
  }
count-forecast = { $digits } { $number ->
    [one] previsão
   *[other] previsões
  }
count-headline = { $digits } { $number ->
    [one] resultado principal
   *[other] resultados principais
  }
count-indicator = { $digits } { $number ->
    [one] indicador
   *[other] indicadores
  }
count-item = { $digits } { $number ->
    [one] elemento
   *[other] elementos
  }
count-linear-model = { $digits } { $number ->
    [one] modelo linear
   *[other] modelos lineares
  }
count-logit-model = { $digits } { $number ->
    [one] modelo logit
   *[other] modelos logit
  }
count-member = { $digits } { $number ->
    [one] membro
   *[other] membros
  }
count-model = { $digits } { $number ->
    [one] modelo
   *[other] modelos
  }
count-month = { $digits } { $number ->
    [one] mês
   *[other] meses
  }
count-more-column = { $digits } { $number ->
    [one] outra coluna
   *[other] outras colunas
  }
count-observation = { $digits } { $number ->
    [one] observação
   *[other] observações
  }
count-outcome = { $digits } { $number ->
    [one] realização
   *[other] realizações
  }
count-pair = { $digits } { $number ->
    [one] par
   *[other] pares
  }
count-path = { $digits } { $number ->
    [one] trajetória
   *[other] trajetórias
  }
count-period = { $digits } { $number ->
    [one] período
   *[other] períodos
  }
count-predictor = { $digits } { $number ->
    [one] preditor
   *[other] preditores
  }
count-quarter = { $digits } { $number ->
    [one] trimestre
   *[other] trimestres
  }
count-release = { $digits } { $number ->
    [one] publicação
   *[other] publicações
  }
count-return = { $digits } { $number ->
    [one] rendibilidade
   *[other] rendibilidades
  }
count-row = { $digits } { $number ->
    [one] linha
   *[other] linhas
  }
count-second = { $digits } { $number ->
    [one] segundo
   *[other] segundos
  }
count-series = { $digits } { $number ->
    [one] série
   *[other] séries
  }
count-sheet = { $digits } { $number ->
    [one] folha
   *[other] folhas
  }
count-signal = { $digits } { $number ->
    [one] sinal
   *[other] sinais
  }
count-smaller-change = { $digits } { $number ->
    [one] variação menor
   *[other] variações menores
  }
count-source = { $digits } { $number ->
    [one] fonte
   *[other] fontes
  }
count-specification = { $digits } { $number ->
    [one] especificação
   *[other] especificações
  }
count-step = { $digits } { $number ->
    [one] passo
   *[other] passos
  }
count-table = { $digits } { $number ->
    [one] quadro
   *[other] quadros
  }
count-text = { $digits } { $number ->
    [one] texto
   *[other] textos
  }
count-tree = { $digits } { $number ->
    [one] árvore
   *[other] árvores
  }
count-usable-period = { $digits } { $number ->
    [one] período utilizável
   *[other] períodos utilizáveis
  }
count-value = { $digits } { $number ->
    [one] valor
   *[other] valores
  }
count-variable = { $digits } { $number ->
    [one] variável
   *[other] variáveis
  }
count-vintage = { $digits } { $number ->
    [one] edição
   *[other] edições
  }
count-warning = { $digits } { $number ->
    [one] aviso
   *[other] avisos
  }
count-week = { $digits } { $number ->
    [one] semana
   *[other] semanas
  }
count-weight = { $digits } { $number ->
    [one] ponderador
   *[other] ponderadores
  }
count-year = { $digits } { $number ->
    [one] ano
   *[other] anos
  }

## Shared words

vintage-within = edição
vintages-within = edições
fold-within = partição
folds-within = partições
combination-within = combinação
combinations-within = combinações
failed-within = falha
p-value = valor p
passed = cumprida
never = nunca
has = tem
probabilities-within = probabilidades
quantiles-within = quantis
timing-real-time = tempo real
timing-held-out = fora da amostra
timing-frozen-fit = estimação congelada
timing-whole-sample = amostra completa
timing-reads-the-future = lê o futuro
annex = Anexo
yes = sim
no = não
per-cent = percentagem
percentage-points = pontos percentuais
cumulated = acumulado
percentile = percentil
z-score = valor padronizado
logarithm = logaritmo
negated = sinal invertido
with-between = {" "}com{" "}
page-more-rows = Mais { $rows } linhas
page-more-charts = Mais { $charts } gráficos
page-not-shown = Não se mostram outros { $number }.
page-data = Dados:
page-of = { $page } de { $count }
a-gaussian-copula = uma cópula gaussiana
a-period = um período
a-row-is = uma linha é
above-zero = superior a zero
absorption-ratio = Rácio de absorção
actual = Real
actual-share = Proporção real
after = Segundo
alert = Alerta
alert-levels = Níveis de alerta
all = Conjunto
all-scores = Todas as medidas
and-within = , e{" "}
annual-volatility = Volatilidade anual
another-follows = Segue-se outra
are-constant = são constantes
are-irregular = são irregulares
as-an-index = em índice
asset-volatility = Volatilidade dos ativos
assets-at-risk = Ativos em risco
auroc = AUROC
autocorrelation = Autocorrelação
averaged-probabilities = Probabilidades médias
band-pass-cycle = ciclo por filtro passa-banda
baseline = Cenário de base
becomes = Passa a
before = Antes
bias = Enviesamento
block = Bloco
bold-rows-signal = As linhas a negrito emitem um sinal.
both = Ambos
both-components = Ambas as componentes
brier-score = Pontuação de Brier
by-window = Por janela
calibration = Calibração
cells = Células
chance = Acaso
change-over = variação em { $periods }
chart = Gráfico
charts = Gráficos
checks = Verificações
class = Classe
coefficients = Coeficientes
coherence = Coerência
coherence-and-phase = Coerência e fase
combinations = Combinações
combinations-best-first = Combinações, da melhor para a pior
common-alone = Só a comum
common-component = Componente comum
common-factors = Fatores comuns
common-share = Proporção comum
compared = Comparado
comparison = Comparação
component = Componente
composite-index = Índice compósito
condition = Condição
contagion-between-groups = Contágio entre grupos
contender = Concorrente
contents = Índice
contributions = Contributos
correlation-with-growth = Correlação com o crescimento
correlations = Correlações
country = País
covar = CoVaR
covariance = Covariância
coverage = Cobertura
crises = Crises
crisis-probability = Probabilidade de crise
cross-validation = Validação cruzada
data = Dados
debt-cleaning = Depuração da dívida
debt-maturity = Maturidade da dívida
definition = Definição
definitions = Definições
degrees-of-freedom = Graus de liberdade
delong-z = z de DeLong
delta-covar = ΔCoVaR
dependence = Dependência
descriptive-statistics = Estatísticas descritivas
difference = Diferença
differences-in-auroc = Diferenças de AUROC
distance = Distância
dynamic-threshold = Limiar dinâmico
each-entity = Cada entidade
earlier = { $periods } antes
earlier-title = Antes
early-warning = Alerta precoce
earned = Obtido
effects = Efeitos
entities = Entidades
entity = Entidade
entry = Entrada
equal-weights = Ponderadores iguais
estimate = Estimativa
estimates = Estimativas
evaluation = Avaliação
every-changed-value = Todos os valores alterados
every-reading-rests = todos os resultados assentam
f-reverse = F, sentido inverso
failed = NÃO CUMPRIDA
false-alarms = Falsos alarmes
false-positives = Falsos positivos
figures = Números
first = Primeiro
first-less-second = Primeiro menos segundo
forecast = Previsão
forecasts = Previsões
forest = Floresta aleatória
formula = Fórmula
formulas-and-papers = Fórmulas e referências
forward = A prazo
frequency = Frequência
from-the-others = Das restantes
from-zero-up = igual ou superior a zero
frozen-fit-title = Estimação congelada
given-less-received = Transmitido menos recebido
greatest = Máximo
greatest-over = máximo em { $periods }
green = Verde
group = Grupo
groups = Grupos
growth-at-risk = Crescimento em risco
growth-over = crescimento em { $periods }
hamilton-gap = desvio de Hamilton
held-out = Fora da amostra
held-out-within = fora da amostra
holes = Lacunas
horizon = Horizonte
horse-race = Competição de modelos
hp-gap = Desvio HP
hp-trend = tendência HP
if-in-distress = Se em dificuldades
importance = Importância
in = Em
in-brief = Em resumo
in-real-time = Em tempo real
in-real-time-within = em tempo real
in-sample = Na amostra
in-the-baseline = no cenário de base
index = Índice
indicator = Indicador
indicator-ranking = Ordenação dos indicadores
indicators = Indicadores
indicators-best-first = Indicadores, do melhor para o pior
is = É
it = A série
its-forecast = A sua previsão
its-interval = O seu intervalo
its-threshold = O seu limiar
joint-distress = Dificuldades conjuntas
kendall = Kendall
kept = Retido
kurtosis = Curtose
lag = Desfasamento
largest-size = Maior magnitude
last-correlation = Última correlação
later = { $periods } depois
latest = Último valor
latest-reading = Último resultado
latest-values = Últimos valores
least = Mínimo
least-over = mínimo em { $periods }
left-out = Omitido
level = Nível
five-per-cent-level = Nível de 5%
linear-gap = Desvio linear
long-run = Longo prazo
loss = Perda
lowers-it = Reduz
marginal-expected-shortfall = Perda marginal esperada
mean = Média
mean-across-entities = Média das entidades
mean-across-entities-within = média das entidades
mean-correlation = Correlação média
mean-over = média de { $periods }
mean-revision = Revisão média
mean-size = Magnitude média
meaning = Significado
median = Mediana
members = Membros
merton-model = o modelo de Merton
mes = MES
methods = Métodos
missed = Não detetados
model = Modelo
model-averaging = Média de modelos
models = Modelos
most-endangers = Ameaça sobretudo
name = Nome
neither = Nenhum
net-spillover = transmissão líquida
no-change = Sem alteração
no-entity = comuns a todas as entidades
noise-to-signal = Rácio ruído/sinal
nominal = Nominal
not-converged = sem convergência,
numbers = Números
observations = Observações
observed = Observado
of-consecutive-periods = de períodos consecutivos
of-whole-entities = de entidades inteiras
on = Sobre
on-new-crises = Nas novas crises
one-reading-rests = um resultado assenta
only = apenas{" "}
only-the-second = Só o segundo
option = Opção
orange = Laranja
output = Resultado
own-probability = Probabilidade própria
p-value-reverse = valor p, sentido inverso
pairs = Pares
part = Parte
partly-in-sample = Em parte na amostra
pearson = Pearson
period = Período
periods = Períodos
periods-ahead = Períodos à frente
periods-scored = Períodos avaliados
phase = Fase
pp = {"\u00A0"}p.p.
pre-crisis = Pré-crise
pre-crisis-periods = Períodos de pré-crise
predicted-probability = Probabilidade prevista
predictor = Preditor
predictors = Preditores
probability = Probabilidade
probability-in-sample = Probabilidade, na amostra
probability-of-default = Probabilidade de incumprimento
probability-of-inclusion = Probabilidade de inclusão
probability-surfaces = Superfícies de probabilidade
provenance = Proveniência
pseudo-r = Pseudo-R²
quantile = Quantil
raises-the-target = Aumenta a variável explicada
ratio = Rácio
real-time-replay = Simulação em tempo real
red = Vermelho
replay-with-hindsight = Simulação retrospetiva
result = Resultado
revisions = Revisões
right-on-average = Correto em média
risk-neutral-probability = Probabilidade neutra ao risco
rmse = REQM
roc-curve = Curva ROC
roc-curves = Curvas ROC
rows-are = há linhas que são
rule = Regra
rules = Regras
scenario = Cenário
scenario-hypothetical = Cenário (hipotético)
scope = Âmbito
score = Pontuação
scores = Pontuações
scores-best-first = Pontuações, da melhor para a pior
scores-by-entity = Pontuações por entidade
sd = Desvio-padrão
second = Segundo
selected-models = Modelos selecionados
series = Séries
share-of-cases = Proporção de casos
shocks = Choques
short-run = Curto prazo
short-run-probability = Probabilidade a curto prazo
short-share = Proporção a curto prazo
skewness = Assimetria
source = Fonte
span-heading = Período coberto
spillovers = Efeitos de transmissão
srisk = SRISK
standard-deviation = Desvio-padrão
deviation-over = desvio-padrão em { $periods }
standard-deviations = desvios-padrão
standard-error = Erro-padrão
statistics = Estatísticas
stress-index = Índice de tensão
structural-credit-gap = Desvio estrutural do crédito
structural-gap = Desvio estrutural
structural-level = Nível estrutural
sum-across-entities = soma das entidades
sum-over = soma de { $periods }
summary = Síntese
sweep = Análise de sensibilidade
table = Quadro
target = Objetivo
term = Termo
tests = Testes
that = Esse resultado
that-record = Esse historial
the-forecast-record = Historial da previsão
the-highest = o máximo de{" "}
the-index = O índice
the-index-within = o índice
the-likeliest-models = Os modelos mais prováveis
the-mean = a média
the-others = Os restantes
the-quantile = o quantil
the-share = a proporção
the-spillover-index = O índice de transmissão
the-sum = a soma
the-system = o sistema
the-total = o total
theil = Theil
their-sum = A sua soma
there = Nesse ponto
this-reading-rests = este resultado assenta
threshold = Limiar
threshold-in-sample = Limiar, na amostra
timing = Informação
to = Até
to-the-others = Para as restantes
total = Total
total-srisk = SRISK total
true-positives = Verdadeiros positivos
turbulence = Turbulência
under-the-shocks = com os choques
unit = Unidade
usefulness = Utilidade
uses = Utiliza
value = Valor
values = Valores
values-changed = Valores alterados
variance = Variância
vintage = Edição
volatility = Volatilidade
volatility-by-garch = Volatilidade segundo o GARCH
volatility-by-riskmetrics = Volatilidade segundo o RiskMetrics
vulnerability = Vulnerabilidade
warnings = Avisos
weight = Ponderador
weighted-by-assets = Ponderado pelos ativos
what-followed = O que se seguiu
which-includes-chance = , o que inclui o acaso,
who-leads = Quem antecede
whole-sample = Amostra completa
window = Janela
with = Com
without-a-fit = Sem estimação
year-of-changes = ano de variações
yellow = Amarelo
every-period = cada período
the-least = o mínimo
the-greatest = o máximo
the-rank = a posição

## A validator's evidence

roots = Estacionariedade
roots-stationary = estacionária
roots-unit-root = raiz unitária
roots-conflicting = contraditório
roots-inconclusive = inconclusivo
roots-too-short = omite-se { $label }, por ter poucos períodos seguidos
roots-no-noise = omite-se { $label }, por ser constante ou seguir exatamente o seu passado
roots-longest-stretch = { $label } tem lacunas, pelo que só se testa o troço mais longo
roots-of-one = Veredicto para { $label }: { $verdict }.
roots-of-many = A série { $label } é estacionária em { $stationary } de { $all } casos, tem raiz unitária em { $roots } e é incerta em { $unclear }.
roots-advice = Séries com raiz unitária podem parecer relacionadas sem o estarem: use as suas variações na regressão.
roots-note = O teste de Dickey e Fuller (ADF) rejeita uma raiz unitária se o valor p for inferior a 5%. O KPSS rejeita uma média constante acima de 0,463. O veredicto é contraditório se ambos rejeitarem, como após uma quebra, e inconclusivo se nenhum rejeitar.
coverage-rate = { $x } ficou abaixo do seu quantil em { $rate } dos períodos, quando o correto é { $level }.
coverage-wrong-number = O acaso não explica o número de excessos{ $whose }.
coverage-dependent = Um excesso depende de ter havido outro no período anterior{ $whose }, pelo que o quantil não capta as variações do risco.
coverage-passes = Ao nível de 5%, nem o número de excessos nem a sua sequência o põem em causa.
coverage-in-sample = O quantil foi estimado nestes períodos, pelo que isto não testa uma previsão.
coverage-left-out = omitido, por um resultado constante ou menos de { $periods } períodos com quantil
coverage-wrong-side = a taxa de excessos dista mais de 50 pontos de `level`. Verifique o sinal do quantil e que `level` é a proporção abaixo dele
coverage-few-breaches = esperam-se menos de cinco excessos, pelo que os testes detetam pouco
coverage-zone = Zona de Basileia
coverage-breaches = Excessos
coverage-expected = Esperados
coverage-p-number = valor p do seu número
coverage-p-independence = valor p da independência
coverage-note = Os testes são os de Kupiec e Christoffersen. A zona só penaliza demasiados excessos.
coverage-figure = { $x } e o seu quantil
bubbles = Episódios explosivos
bubbles-left-out = omitido, por ser constante ou não ter { $periods } períodos seguidos
bubbles-holes = as janelas recomeçam após cada lacuna
bubbles-none = A série { $x } não é mais explosiva do que um passeio aleatório.
bubbles-some = A série { $x } foi explosiva{ $whose }.
bubbles-now = Em { $now } emite um sinal{ $whose }.
bubbles-not-now = Em { $now } não há sinal.
bubbles-longest-rise = O episódio mais longo foi uma subida de { $start } a { $end }{ $whose }.
bubbles-longest-fall = O episódio mais longo foi uma descida de { $start } a { $end }{ $whose }.
bubbles-caveat = Um passeio aleatório emite um sinal em { $share } dos períodos, e mais vezes se a volatilidade mudar. Um fundamental explosivo também o emite.
bubbles-statistic = Estatística
bubbles-critical = Valor crítico
bubbles-critical-95 = Valor crítico a 5%
bubbles-signal = Sinal
bubbles-figure = { $x }: períodos explosivos
bubbles-unit = Sup ADF retrospetivo
bubbles-method = Uma janela tem pelo menos { $window } linhas. Os valores críticos provêm de { $draws } passeios aleatórios.
bubbles-episodes = Episódios duradouros
bubbles-change = Variação até ao pico
calibrate-falls = o objetivo tende a descer quando { $score } sobe, mas uma curva isotónica só pode subir. Ponha um sinal menos antes da pontuação
calibrate-outside = { $outside } de { $all } pontuações ficam fora do intervalo da estimação
calibrate-later = Após a amostra
calibrate-calibrated = a pontuação calibrada
calibrate-mean = a média da amostra
calibrate-last-known = o último nível conhecido
calibrate-brier = { $when }, as probabilidades de { $score } têm uma pontuação de Brier de { $brier }.
calibrate-factor = { $when }, as probabilidades de { $score } erram por um fator de cerca de { $factor } ({ $error } em logaritmos).
calibrate-no-better = {" "}Não é melhor do que { $better }.
calibrate-alert = Os níveis de { $name } não foram melhores do que { $better }.
calibrate-others = Erros de comparação, nas mesmas { $cells }: { $others }.
calibrate-biased = Em média são { $ratio } vezes o objetivo, pelo que o seu nível se deslocou.
calibrate-untested = Nenhum período posterior testa a curva. Para isso, termine o `sample` mais cedo.
calibrate-log-error = Erro em logaritmos
calibrate-log-bias = Enviesamento em logaritmos
calibrate-curve = Da pontuação à probabilidade
calibrate-reliability = Fiabilidade
calibrate-bins = Médias em cada décimo das células
file-title = Ficha do modelo: { $name }
file-equation = Equação
file-after = {" "}Segundo { $paper }.
file-settings = As suas definições, com os valores por omissão: { $settings }.
file-data = Dados e amostra
file-sample = A amostra vai de { $first } a { $last }.
file-whole-sample = A amostra abrange todos os períodos que os dados permitem.
file-numbers = { $earned }: { $numbers }.
file-record = Historial fora da amostra
file-no-record = Nada nesta execução o testa fora da amostra. Um modelo `backtest`, `realtime` ou `cross_validate` fá-lo-ia.
file-warnings = Avisos pendentes
file-no-warnings = Não há nenhum, nem do modelo nem daquilo em que assenta.
file-more-warnings = O anexo contém mais { $further }.
record-within-vintages = Dentro de cada edição, onde uma mudança de nível não conta, o AUROC é { $within }, contra { $pooled } no conjunto.
record-of-index = {" "}O do índice, que nada aprende com as crises, é { $index }.
record-drifts = {" "}Assim, o nível das probabilidades desloca-se, e a ordenação é melhor do que indica o valor conjunto.
record-ranks-badly = {" "}Assim, a deslocação não explica o mau historial.
evaluate-within = Entre as entidades de um mesmo período, onde uma mudança de nível não conta, o AUROC é { $auroc }.
covar-errors = ΔCoVaR médio e o seu erro-padrão
covar-errors-note = Os erros são os de Powell e supõem dias independentes.
forecast-combined-headline = Em tempo real, a previsão combinada com a de não alteração teve { $ratio } vezes o erro desta, e a sua banda de { $band } conteve { $coverage } das realizações.
forecast-combined-no-better = {" "}Assim, não foi melhor do que prever que nada muda.
forecast-combined-weight = O modelo tem agora um ponderador de { $weight }, e a sua banda tem { $widening } vezes a largura. Cada edição aprendeu-o com as anteriores.
race-by-lag = Pontuações em cada desfasamento
gdfm-entity-drivers = O que move { $label } em cada entidade

## Absence

absence-for-entities = {" "}para { $entities }
absence-last-in-entity = { $entity } (último valor em { $last })
absence-no-values = { $entity } (sem valores)
absence-lacks-now-chain = { $now } não inclui { $chain }
absence-jumps-entities-come = { $figure } salta com as entradas e saídas de entidades, pois faltam-lhe
absence-combinations = { $figure } salta consoante as combinações de chaves presentes, pois faltam-lhe pela primeira vez { $cases }

## Absorption

absorption-ratio-too-high = o rácio é demasiado alto quando uma janela não tem mais linhas do que entidades, pois até o ruído se concentra em poucos valores próprios; alargue `window`
absorption-no-ratio-where = não há rácio onde nenhuma rendibilidade varia
absorption-no-turbulence-where = não há turbulência onde a covariância é singular, como com um preço parado ou mais entidades do que linhas
absorption-no-window-ratio = Nenhuma janela tem rácio; os avisos explicam porquê.
absorption-ratio-above-history = Em { $now } o rácio de absorção é { $ratio }, igual ou superior a { $rank } do seu histórico.
absorption-when-few-common = Quando poucos movimentos comuns explicam a maior parte das rendibilidades, um choque propaga-se amplamente. A turbulência mede quão invulgares são as rendibilidades de um dia, dadas as magnitudes e correlações passadas.
absorption-share-variance = Proporção da variância
absorption-squared-distance-usual = Distância ao quadrado; um dia normal ronda o número de entidades

## Assets

assets-a-probability-of = Uma probabilidade de { $limit }
assets-cumulative-share = Proporção acumulada dos ativos
assets-share-held-firms = Proporção detida pelas instituições que não excedem cada probabilidade
assets-further-right-curve = Quanto mais à direita está uma curva, maior é a parte do sistema em risco.
assets-share-probability-above = Proporção de ativos com probabilidade superior a { $limit }
assets-lie-firms-whose = Em { $now }, { $share } dos ativos pertencem a instituições cuja probabilidade de incumprimento excede { $limit }.

## Backtest

backtest = Teste retrospetivo
backtest-method = Em cada origem de { $origins }, { $of } é estimado com os dados publicados até então e projetado com os preditores observados. A alternativa sem alteração toma o último valor conhecido para todos os períodos seguintes.
backtest-by-horizon = Erros por horizonte
backtest-by-unit = Erros de cada um, em todos os horizontes
backtest-rmse = Raiz do erro quadrático médio
backtest-no-change = Erro sem alteração
backtest-figure = { $target }: projeções a partir de algumas origens, e o que se seguiu
backtest-better = A partir das origens { $origins }, { $of } projeta melhor do que supor que nada muda: os erros são { $ratio } vezes os dessa alternativa.
backtest-slight = A partir das origens { $origins }, { $of } projeta pouco melhor do que supor que nada muda: os erros são { $ratio } vezes os dessa alternativa.
backtest-worse = A partir das origens { $origins }, supor que nada muda é melhor do que { $of }, cujos erros são { $ratio } vezes os dessa alternativa.
backtest-worse-at = {" "}Mas supor que nada muda é melhor no horizonte { $horizons }.
backtest-worse-for = Supor que nada muda é melhor para { $units }.
backtest-alert = A partir das origens { $origins }, { $of } projetou pior do que supor que nada muda, mesmo com os preditores verdadeiros.
backtest-furthest = A { $ahead }, o erro típico é { $rmse } e o enviesamento { $bias }, em { $forecasts } que se sobrepõem. Os preditores foram tomados como conhecidos.
backtest-nothing = Nenhuma projeção pôde ser comparada com uma realização.
backtest-no-outcome = nenhuma projeção tem realização; as origens devem preceder o fim do objetivo, e os preditores continuar depois
backtest-untested = nenhuma projeção tem realização para { $units }

## Bma

bma-no-candidate-more = Nenhum candidato tem maior probabilidade de estar no modelo do que de não estar.
bma-more-likely-model = É mais provável estarem no modelo do que não: { $likely }.
bma-every-model-order = Impostos em todos os modelos e, por isso, não testados: { $always }.
bma-ranking-leaves-out = {" "}Mas esta ordenação omite o que separa perfeitamente as crises da calma: { $names }.
bma-in-entity-now = { $entity } em { $now }
bma-all-them = São todos.
bma-they-sampled-chains = Foram amostrados; as cadeias concordam em cada probabilidade de inclusão com um erro-padrão de { $sampling_error }.
bma-model-no-estimate = um modelo que separa as crises da calma não tem estimativa nem ponderador, pelo que os melhores preditores parecem os piores: { $names }
bma-models-no-weight = { $words }, pelo que os modelos afetados não têm ponderador
bma-rank-deficient-no = { $failed } de { $models } têm característica deficiente ou não têm estimativa, e não receberam ponderador
bma-unexpected-signs = { $failed } de { $models } não têm um longo prazo com os sinais esperados, ou não têm estimativa, e por isso não têm ponderador
bma-chains-disagree-inclusion = as cadeias divergem: uma probabilidade de inclusão tem um erro-padrão de { $posterior }; aumente `draws`
bma-before-data-50 = A priori é de 50% para cada candidato
bma-averaged-probability = {" "}A probabilidade média é de { $probability } para { $entity }.{ $movers }
bma-weighed-cells-count = Ponderaram-se { $tried } de { $target } com { $cells }. { $route } As células supõem-se independentes, pelo que um objetivo persistente faz a evidência parecer mais forte do que é.

## Calendar

calendar-for-whose-week-from-sunday = para { $whose }, { $week_from_sunday }
calendar-sum-only-part = a soma só cobre parte do período e, por isso, é demasiado baixa
calendar-mean-only-part = a média só cobre parte do período
calendar-last-value-carried = um último valor é prolongado mais de { $years }, o que `max_days` evitaria. É o de
calendar-week-from-sunday = os dias vão de domingo a quinta-feira, mas as semanas de segunda a domingo, pelo que cada domingo conta com a semana de negociação anterior; mantenha os dados diários ou date cada semana pela sua quinta-feira

## Carry

carry-until-carries-values = `until` prolonga valores que terminaram mais de um ano antes dos restantes: { $stale }

## Cells

cells-result-not-finite = o resultado não é finito, pelo que fica em falta
cells-result-not-finite-missing = o resultado não é finito, pelo que fica em falta: { $lost }, desde { $at }
cells-fills-entity-before = preenche-se uma entidade antes do seu primeiro valor, como se já existisse

## Changes

changes-revised = revisão dos dados
changes-new-periods = novos períodos
changes-refitting = reestimação
changes-options = alteração das definições
changes-because = {" "}Explica-se por { $causes }.
changes-mostly = {" "}Explica-se sobretudo por { $cause }.
changes-moved = { $name }{ $whose }: de { $old } para { $new }.
changes-no-value = nenhum valor
changes-signals-now = { $name } emite agora um sinal{ $whose }.
changes-signals-no-more = { $name } já não emite um sinal{ $whose }.
changes-none = Nenhum último valor mudou desde a execução anterior.
changes-nothing-shared = A execução anterior não tem séries comparáveis.
changes-further = Outras alterações que não se mostram: { $further }.
changes-new-entries = A execução anterior não tinha { $names }.
changes-other-version = A execução anterior é do macropru { $version }, e os seus valores foram recalculados com esta versão.

## Checking

check-later-vintage = com este `offset`, cada valor vem de uma edição posterior, cuja estimação pode ter visto a sua realização
check-later-vintage-hint = não é um resultado em tempo real: use `offset: 0`, ou dê o seu `delay` a uma fonte publicada com atraso; o `delay` mais curto é o limite, pelo que, se diferirem, use `offset: 0` e desfase com `lag` as entradas tardias
check-reads-future = um preditor de `{ $name }` lê o futuro: { $steps } → `{ $name }`
check-reads-future-hint = as pontuações parecerão melhores do que teria conseguido: { $remedy }
check-reads-future-offset = o seu `offset` negativo toma valores de edições posteriores
check-reads-future-filter = use uma forma unilateral, ou teste-o com `realtime`
check-no-common-entity = { $first } e { $second } não têm nenhuma entidade em comum: começam por { $one } e { $other }
check-entities-alike = { $first } e { $second } podem designar uma entidade de forma diferente: { $alike }
check-entities-hint = escreva-as da mesma forma, ou leia os países com `country` em ambas as fontes
check-crisis-target = o objetivo é um registo de crises, pelo que aquilo a que o relatório chama pré-crise são as próprias crises
check-crisis-target-hint = para alertar com antecedência, escreva `precrisis({ $name })`
check-own-past = { $model } prevê { $target } com o seu próprio passado, { $own }, que fica como observado: o choque não se acumula e o seu efeito é demasiado pequeno
check-own-past-hint = cada período mostra só a primeira ronda; em vez desse preditor, dê `own_lags` a uma `regression` ou a um `bma` linear, e leia a sua `projection`
check-survivors = crises posteriores decidem que entidades estão nos dados em { $cut }: `{ $name }` só inclui { $kept } por um episódio posterior, e omite { $left_out }
check-survivors-hint = indique em `calm` as entidades sem crise, ou escreva `calm: all` se o registo abranger todas as entidades dos seus dados
check-path-lacks = { $path } não tem valores para { $lacking }
check-path-lacks-hint = o que falta num cenário fica como no cenário de base; se aí tiver outro nome, use `rename`
check-name-at = { $name } em { $place }
check-path-ragged = { $path } vai até { $last }, mas termina antes para { $early }
check-path-ragged-hint = complete o ficheiro, ou leia os resultados só até aí
check-path-carried = { $path } termina logo em { $last }, e os últimos valores são prolongados até { $until }
check-path-carried-hint = retire `until` para terminar com o cenário
check-combinations = algumas combinações não podem ser executadas: { $names }; na primeira, { $message }
check-combinations-hint = as restantes prosseguem
check-shock-one-path = o choque de { $key } dá a mesma trajetória a { $lost }
check-shock-one-path-hint = para aplicar o choque a uma só entidade, escreva `coalesce(only(…, "NOME"), { $key })`
check-shock-lacks = o choque de { $key } não tem valores próprios para { $lost }
check-shock-lacks-hint = para os deixar como estão, escreva `coalesce(…, { $key })`
check-approved-series = as séries de { $series } em { $name } estão definidas de outro modo que na execução aprovada
check-approved-series-hint = a estimação só lhes serve se continuarem a medir o mesmo
check-computes-nothing = a especificação não calcula nada: acrescente uma entrada em `series` ou `models`
check-enough-data = { $what } tem dados suficientes até então
check-every-block = cada bloco das páginas
check-needs-model = precisa de um modelo que foi omitido
check-fails-in = falha em { $failing } de { $cells }, primeiro em { $first }
check-no-cell = não há nenhuma célula a verificar
check-holds-in = cumpre-se em { $cells }
check-missing = um valor em falta
check-figure = { $name } é { $value }

## Cimdo

cimdo-who-endangers-whom = Quem ameaça quem em { $period }
cimdo-importance-expected-share = A importância é a proporção esperada de membros em dificuldades quando este o está. A vulnerabilidade é a média da sua própria probabilidade dadas as dificuldades de cada membro.
cimdo-distress-would-spread = As dificuldades propagar-se-iam sobretudo a partir de { $entity }, cuja probabilidade própria é de { $pd }
cimdo-lowest-all = , a mais baixa de todas
cimdo-fragility-least-two = Fragilidade: pelo menos dois em dificuldades (FSF)
cimdo-expected-number-given = Número esperado, dado um (FSI)
cimdo-another-follows-worst = Outro segue o mais frágil (PAO)
cimdo-all-distress-jpod = Todos em dificuldades (JPoD)
cimdo-joint-distress-over = Dificuldades conjuntas ao longo do tempo
cimdo-correlation-last = a correlação de { $returns } numa janela de { $window }
cimdo-a-correlation-of = uma correlação de { $correlation }
cimdo-the-members-are = {" "}Os membros são `{ $members }`.
cimdo-fsi-fsf-standard = {" "}Os erros-padrão do FSI e do FSF são no máximo { $largest } dos seus valores.
cimdo-probabilities-joined-prior = As probabilidades de { $pd } são ligadas por uma distribuição a priori `{ $prior }`, com { $correlation }.{ $members }{ $accuracy }
cimdo-distress-dependence = Dependência das dificuldades em { $period }
cimdo-probability-row-distress = Probabilidade de a linha estar em dificuldades se a coluna o estiver
cimdo-mean-probability-distress = Probabilidade média de dificuldades num grupo, dado um membro do outro
cimdo-repair-moved-correlation = A correção deslocou uma correlação no máximo { $repairs } neste período, e { $largest } em qualquer um.
cimdo-no-period-needed = Nenhum período precisou de correção.
cimdo-correlation-prior = Correlação a priori em { $now }
cimdo-no-period-result = Nenhum período tem resultado.
cimdo-probability-least-two = A probabilidade de pelo menos dois de { $members } estarem em dificuldades é de { $fsf } em { $now }.
cimdo-peaked-given-one = Atingiu um máximo de { $peak } em { $worst }. Se hoje um estiver em dificuldades, esperam-se { $expected } no total. { $spread }
cimdo-likeliest-distress = { $remark }; o mais exposto a dificuldades é { $entity }, com { $pd }
cimdo-no-result-because = não há resultado, porque não foi possível corrigir a correlação
cimdo-no-result-because-no = não há resultado, porque não se encontrou um ajuste da distribuição a priori que dê estas probabilidades
cimdo-no-more-returns = sem mais rendibilidades do que membros a correlação é singular, e `min_eigenvalue` desloca então as medidas, muitas vezes 10-20%; alargue `window` ou experimente outros valores
cimdo-correlation-had-eigenvalue = a correlação tinha um valor próprio inferior a `min_eigenvalue`, e foi corrigida
cimdo-standard-error-fsi = um erro-padrão do FSI, FSF ou PAO excede 2%, demasiado para ser fiável; aumente `draws` ou `min_eigenvalue`
cimdo-standard-error-jpod = o erro-padrão da JPoD excede um quarto dela, pelo que deve ler só a ordem de grandeza
cimdo-probabilities-below-floor = as probabilidades inferiores a `floor` foram elevadas a esse valor
cimdo-probabilities-above-1 = as probabilidades superiores a 1 menos `floor` foram reduzidas a esse valor
cimdo-left-out-want = omitido, por falta de `pd`
cimdo-left-out-want-whole = omitido, por falta de uma `window` completa de rendibilidades
cimdo-left-out-because = omitido, porque as rendibilidades não variam na janela
cimdo-no-result-want = não há resultado, por falta de dois membros com dados
cimdo-left-out-want-any = omitido, por não ter nenhuma `pd` na amostra
cimdo-left-out-because-fit = omitido, porque a estimação mantida não tem limiar

## Compare

compare-scores-compared-all = as pontuações são comparadas no que têm em comum, { $cells }; a mais longa tem { $most }
compare-highest-auroc = O AUROC mais alto, { $auroc }, é o de { $score }.
compare-one-entity-no = com uma só entidade não se pode saber se é acaso
compare-difference-may-chance = a diferença pode dever-se ao acaso
compare-difference-stands-when = a diferença mantém-se ao reamostrar as entidades
compare-next-is-with = {" "}Segue-se { $score } com { $auroc }, e { $verdict }.
compare-contest-uneven-had = A comparação é desigual: { $flattered } conhecia o que veio depois nestas células, e os restantes não.
compare-that-rests-on = Assenta em { $cells }, com { $extent }.
compare-intervals-brackets-auroc = Os intervalos de { $level } estão entre parênteses. Um AUROC de 0,5 equivale ao acaso. A pontuação de Brier é o erro quadrático médio de uma probabilidade: quanto mais baixa, melhor.
compare-delong-test-takes = O teste de DeLong supõe períodos independentes; confie no intervalo, que reamostra entidades inteiras. Nenhum tem em conta que as crises vêm em vagas.
compare-share-pre-crisis = Proporção em pré-crise
compare-point-tenth-cells = Cada ponto é um décimo das células
compare-below-diagonal-probabilities = Abaixo da diagonal, as probabilidades foram demasiado altas.
compare-score-set-against = Cada pontuação é confrontada com { $target }, nas células comuns a todas.

## Composite

composite-no-index-less = não há índice em { $cells } com menos de `min_coverage` da ponderação
composite-indicator-does-not = um indicador que não varia na amostra conta como em falta: { $flat }
composite-index-lacks = {" "}Falta ao índice { $words }.
composite-latest = Em { $now } o índice é { $latest }.{ $movers }{ $lacking }
composite-the-index-in = O índice em { $now }
composite-coverage-share-indicators = A cobertura é a proporção da ponderação dos indicadores que tinha dados.
composite-standard-deviations-median = Desvios-padrão face à mediana
composite-no-cell-enough = Nenhuma célula tem indicadores suficientes para um índice.
composite-index-weighted-mean = O índice é a média ponderada de { $indicators }, cada um em desvios-padrão face à sua mediana em todas as entidades. Os ponderadores são dados, não estimados.
composite-pooled-logit-index = Um logit agrupado de { $target } sobre o índice dá a probabilidade. Emite um sinal a partir de { $threshold }, ou seja, um índice de { $index }.
composite-errors-clustered-entity = Os erros são agrupados por entidade.
composite-index-lower-before = o índice era mais baixo antes das crises do que na calma, pelo que o modelo emite um sinal quando é baixo; mais alto deve significar mais risco

## Contributions

contributions-what-adds-probability = O que cada um acrescenta à probabilidade, face à sua média
contributions-what-adds-index = O que cada um acrescenta ao índice, em desvios-padrão
contributions-to-index = O que cada um acrescenta ao índice
contributions-shapley-values-what = Valores de Shapley: o que cada um acrescenta à probabilidade
contributions-what-adds-log = O que cada um acrescenta ao logaritmo da razão de probabilidades, face à sua média
contributions-points-sign-value = { $sign }{ $value } pontos
contributions-log-odds = { $sign }{ $value } na escala logit
contributions-since-it-was = desde { $period }, { $mover }
contributions-latest-periods-they = Para os últimos { $periods_drawn } períodos. Decompõem o modelo, e não mostram causas.
contributions-what-moved-most = {" "}Principal fator de variação{ $whose }: { $clauses }.

## Copula

copula-left-out-because = omitidos, porque têm menos de metade dos períodos ou não variam: { $dropped }
copula-left-out-not = omitem-se { $lost }, em que nem todas as componentes têm valor
copula-mean-correlation = A correlação média de { $pairs } é { $value } em { $now }.
copula-there-are-over = Há { $components } em { $periods }. { $settings }
copula-mean-correlation-pairs = Correlação média dos pares
copula-fewer-degrees-freedom = Com menos graus de liberdade, os extremos coincidem mais vezes.

## Correlation

correlation-some-pairs-no = alguns pares não têm correlação, por falta de três períodos comuns
correlation-constant-no-kendall = { $label } é constante, pelo que não tem tau de Kendall nem correlação de Pearson
correlation-p-values-assume = Os valores p supõem períodos independentes, pelo que são demasiado pequenos para séries persistentes.

## Covar

covar-not-fitted-too = não estimado, por ter poucas linhas na cauda
covar-not-fitted-since = não estimado, pois { $words }
covar-not-fitted-since-quantile = não estimado, pois uma regressão de quantis não convergiu
covar-system-further-loss = Perda adicional do sistema, na unidade das rendibilidades
covar-delta-how-much = O ΔCoVaR é quanto mais o sistema pode perder, no seu quantil de { $level }, quando uma instituição está no seu em vez de na sua mediana. Mostra quem se move com o sistema nos maus momentos, e não quem está perto da falência nem quem causa a perda.

## Crises

crises-default-window-5 = a janela por omissão de 5 a 12 períodos destina-se a trimestres, e aqui conta { $units }; indique `ahead` e `after`
crises-crisis-both-sides = uma crise de ambos os lados de uma lacuna do registo conta como nova depois dela

## Cycles

cycles-hole-starts-filter = uma lacuna reinicia o filtro; `interpolate` preenchê-la-ia

## Debt

debt-zero-missing = Um zero é um valor em falta.
debt-end-year-annual = No fim do ano, o valor anual substitui o intercalar.
debt-year-no-annual = Num ano sem valor anual, os valores intercalares são eliminados se estavam longe dos anuais no fim dos dois anos vizinhos.
debt-those-years-only = Se esses anos só tiverem valores anuais, um valor intercalar é eliminado quando está longe de ambos.
debt-cleaning-rules-changed = as regras de depuração alteraram { $values }; ver `{ $model }.{ $table }`

## Decode

decode-some-bytes-text = alguns bytes do texto não são UTF-8, e foram lidos como Windows-1252
decode-text-not-utf = o texto não é UTF-8, pelo que foi lido como Windows-1252; indique `encoding` se for outro
decode-spec-not-utf = { $name } não é todo UTF-8, e o resto foi lido como Windows-1252

## Default

default-no-result-because = não há resultado, porque a estimação não convergiu
default-equity-does-not = a capitalização não varia na janela, pelo que a volatilidade nada diz sobre a instituição
default-one-leap-equity = um só salto da capitalização eleva a volatilidade; se foi uma emissão de ações, dê as rendibilidades logarítmicas da ação em `returns`
default-steps-reported-debt = os degraus da dívida reportada formam a maior parte da variância dos ativos e determinam a probabilidade; `debt_in_window: latest` evita-o
default-steps-reported-debt-more = com os degraus da dívida reportada, ajusta-se mais de uma volatilidade, e o resultado é só uma delas; `debt_in_window: latest` evita-o
default-moves-rate-revalue = os movimentos da taxa reavaliam a dívida e alteram em mais de um quarto a volatilidade dos ativos; `rate_in_window: latest` evita-o
default-no-actual-probability = não há probabilidade real, por falta de `premium` ou de 8 rendibilidades que variem e coincidam com `market`
default-no-result-because-equity = não há resultado, porque a capitalização não varia na janela
default-looks-like-percentage = `{ $option }` parece uma percentagem, mas deve ser um decimal como `0.05`
default-left-out-want = omitido por falta de `{ $name }`
default-left-out-because = omitido, porque `{ $name }` deve ser { $range }
default-equity-moves-over = a capitalização varia mais de um décimo onde `returns` está vazio, e a volatilidade não capta esse movimento
default-price-behind-returns = o preço subjacente a `returns`
default-firm-defaults-cannot = Uma instituição incumpre em { $short } se não conseguir refinanciar a dívida de curto prazo, ou em { $long } se não conseguir reembolsar a de longo prazo. A probabilidade a prazo é a do segundo caso, superado o primeiro.
default-delianedis-geske-model = o modelo de Delianedis e Geske
default-firm-defaults-assets = Uma instituição incumpre se em { $horizon } os seus ativos valerem menos do que `{ $debt }`. A volatilidade muda de dia para dia, e pode subir quando eles descem.
default-heston-nandi-model = o modelo de Heston e Nandi
default-none-needs-lengthen = Nenhuma precisa de alongar a dívida para manter a probabilidade de incumprimento a curto prazo dentro de { $limit }.
default-longer-debt-needed = É necessária dívida mais longa para trazer a probabilidade de incumprimento a curto prazo para dentro de { $limit }: { $above }.
default-total-debt-assets = A dívida total, os ativos e a sua volatilidade mantêm-se fixos. Uma dívida mais longa reduz a probabilidade de incumprimento a curto prazo e eleva a probabilidade a prazo.
default-largest-share-within = Maior proporção dentro do objetivo
default-share-meets-target = A proporção que cumpre o objetivo
default-bold-rows-above = As linhas a negrito excedem o objetivo.
default-probability-debt-structure = Probabilidade de incumprimento segundo a estrutura da dívida
default-short-share-debt = Proporção de dívida a curto prazo
default-firm-defaults-assets-worth = Uma instituição incumpre se em { $horizon } os seus ativos valerem menos do que `{ $debt }`.
default-no-result-because-fit = não há resultado, porque a estimação mantida não tem aí valor
default-whole-window-takes = uma `window` completa, ou seja, { $observations }
default-no-result-want = não há resultado, pois é preciso { $wanted } com todas as entradas
default-year = { $number } ano
default-years = { $number } anos
default-assets-volatility = Os ativos são `{ $leading }`, com a volatilidade `{ $volatility }`.
default-assets-their-volatility = Os ativos e a sua volatilidade obtêm-se de `{ $leading }` e `{ $volatility }`.
default-whose-last-value = , cujo último valor é retropolado com `{ $returns }`
default-assets-their-volatility-implied = Os ativos e a sua volatilidade deduzem-se, numa janela de { $window }, de `{ $leading }`{ $carried }.
default-probability = A probabilidade de incumprimento
default-it-peaked-at = Atingiu um máximo de { $peak } em { $period }.
default-asset-weighted-probability = A probabilidade de incumprimento ponderada pelos ativos
default-highest-now = {" "}As mais altas agora: { $highest }.
default-latest = { $subject } é de { $probability } em { $now }.
default-distance-standard-deviations = A distância ao incumprimento está em desvios-padrão.
default-risk-neutral-probabilities = As probabilidades neutras ao risco são superiores às reais: leia a ordenação e as variações, mais do que o nível.
default-index-risk = Índice de risco de incumprimento
default-risk = Risco de incumprimento segundo { $model }

## Dependence

dependence-t-copula-degrees = uma cópula t com { $freedom } graus de liberdade
dependence-move-alpha-beta = evoluem com alfa { $alpha } e beta { $beta }
dependence-they-joined-whose = São ligadas por { $family }, cujas correlações { $dynamics }.
dependence-ranks-stand-pareto = as posições substituem as caudas de Pareto com menos de cinco valores; aumente `tail`: { $ranked }
dependence-components-move-one = componentes que se movem em uníssono, excluídas da verosimilhança: { $pairs }
dependence-dynamics-correlation-did = a dinâmica da correlação não convergiu, pelo que foi tomada como constante

## Descriptive

descriptive-kurtosis-3-normal = A curtose é 3 para uma variável normal.

## Design

design-cells-target-lack = a { $lacking } das { $all } células com objetivo falta um preditor, e foram omitidas
design-is-1-target = { $target } é 1
design-probability-entity-period = Probabilidade por entidade e período
design-darkest-colour-60 = A cor mais escura é 60% ou mais
design-probability-dated-period = Cada probabilidade é datada do período a que se refere. Não se representam as entidades sem objetivo.

## Dynamics

dynamics-band = Banda de 90%
dynamics-periods-later = { $units } após o choque
dynamics-stars = {" "}Os erros-padrão estão entre parênteses. Um, dois e três asteriscos indicam valores p inferiores a 10%, 5% e 1%.
paths-own-lags-sum = os desfasamentos próprios somam um ou mais, pelo que um choque nunca se extingue e não há longo prazo; explique antes a variação do objetivo
paths-explosive = os desfasamentos próprios têm uma raiz explosiva, pelo que uma projeção oscila cada vez mais; use menos
paths-stops = a projeção para por falta de { $predictors }, embora os preditores continuem depois; um cenário deve começar onde termina o seu histórico
paths-no-start = não há projeção, por falta de um valor inicial de { $target }
paths-below-zero = a projeção desce abaixo de zero, onde { $target } nunca esteve; explique antes o seu `log` ou `logit`, ou limite o resultado com `max`
paths-goes = Na projeção, { $target }{ $whose } passa de { $from } em { $start } até { $to } em { $end }.
paths-figure = { $target }, projeção

## Ensemble

ensemble-no-model-separates = nenhum modelo que separe a pré-crise da calma pode ser selecionado, pelo que os melhores preditores parecem os piores: { $names }
ensemble-no-entity-labels = { $entity } (sem { $labels })
ensemble-left-out-estimation = excluídos da estimação, por falta de uma linha com o objetivo e os preditores: { $dropped }
ensemble-collinear-when-one = colineares, como quando um preditor é a soma de outros,
ensemble-separated-coefficients-diverge = com separação, de modo que os coeficientes divergem,
ensemble-fits-cannot-selected = as estimações { $trouble } não podem ser selecionadas: { $number } de { $all }, como { $example }{ $cause }
ensemble-benchmark-left-out = omite-se o modelo de referência, porque o seu estado é `{ $status }`
ensemble-search-size-coefficients = numa pesquisa desta dimensão, `coefficients` só lista os modelos selecionados
ensemble-no-model-meets = nenhum modelo cumpre `select`, pelo que não há probabilidades; um critério mais fraco daria algumas
ensemble-no-selected-model = nenhum modelo selecionado é mais útil do que adivinhar, pelo que não há probabilidades
ensemble-panel-weights-stand = usam-se os ponderadores do painel onde nenhum modelo é útil ou avaliável: { $blend }
ensemble-level-position = Nível { $position }
ensemble-in-now = em { $now }
ensemble-latest-reading = na última leitura ({ $earliest } a { $now })
ensemble-no-signal = Não há sinal { $when }.
ensemble-model-signalling = O modelo emite um sinal { $when }.
ensemble-none-signalling = Entre { $all }, não há nenhum sinal { $when }.
ensemble-1-signalling = Entre { $all }, há um sinal { $when }: { $signalling }.
ensemble-all-signalling = Há sinal em { $all } { $when }, sem exceção.
ensemble-of-are-signalling = { $number } de { $all } emitem um sinal { $when }: { $signalling }.
ensemble-coverage-share-models = {" "}A cobertura é a proporção da ponderação dos modelos que tinha dados.
ensemble-no-warning-give = Não há alerta a dar: de { $models }, nenhum é simultaneamente selecionado e útil.
ensemble-and-always = { $always } e{" "}
ensemble-over-whole-panel = em todo o painel
ensemble-entity-concerned = na entidade em causa
ensemble-by-select = {" "}segundo `{ $select }`
ensemble-method = De { $models }, cada um com { $with }{ $choose } dos candidatos, { $failed } não puderam ser estimados e { $selected } { $number ->
    [one] foi selecionado
   *[other] foram selecionados
  }{ $criterion }. A probabilidade é a sua média, ponderada pela utilidade de cada modelo { $place }. É a probabilidade de `{ $target }` ser 1, com dados de { $periods } antes.
ensemble-roc-curve-averaged = Curva ROC da probabilidade média
ensemble-probability-real-time = Probabilidade, em tempo real
ensemble-probability-against-threshold = A probabilidade face ao seu limiar
ensemble-probability-being-pre = Probabilidade de estar num período de pré-crise
ensemble-good-model-above = Um bom modelo está acima do limiar nos períodos sombreados e abaixo nos restantes. Cada edição em tempo real tem o seu próprio limiar, que não se representa.
ensemble-alert-no-signal = { $name }: sem sinal
ensemble-signal-when-misses = { $name }: sinal quando uma crise não detetada pesa { $alert_levels }
ensemble-less-miss-weighs = Quanto menos pesa uma crise não detetada, mais alto é o limiar, pelo que um sinal com pouco peso é forte.
ensemble-most-useful-models = Os modelos mais úteis, cada um por si
ensemble-raises-risk-most = Aumenta o risco na maioria
ensemble-lowers-most-them = Reduz o risco na maioria
ensemble-risk-factors-selected = Fatores de risco nos modelos selecionados
ensemble-share-selected-models = Proporção de modelos selecionados que usam cada um
ensemble-selected-models-over = Modelos selecionados ao longo do tempo
ensemble-number-models-real = Número de modelos, em tempo real
ensemble-rows-where-missing = Linhas em que falta
ensemble-rows-gained-dropping = Linhas ganhas ao retirar só esta
ensemble-series-cost-most = Séries que custam mais linhas
ensemble-all-models-fitted = Todos os modelos são estimados nas { $rows } em que existem o objetivo e todos os preditores.
ensemble-leaves-out-what = Omite o que separa perfeitamente a pré-crise da calma: { $names }.
ensemble-none-formed = não foi possível formar nenhum modelo: `choose` é { $choose }, com { $left } disponíveis

## Evaluate

evaluate-nothing-could-scored = nada pôde ser avaliado: { $message }
evaluate-threshold-chosen-hindsight = { $heading }, com um limiar escolhido a posteriori
evaluate-given-signals = Com os sinais dados
evaluate-could-not-scored = Não foi possível avaliar { $score }: são precisos períodos de pré-crise e de calma.
evaluate-set-against = `{ $score }` é confrontado com `{ $target }`
evaluate-with-the-signals = , com os sinais de `{ $signal }`.
evaluate-signals-threshold-least = , e emite um sinal a partir do limiar de menor perda, { $threshold }.
evaluate-signal-up-periods = {" "}Um sinal até { $window } períodos de um objetivo igual a 1 conta como acerto e não como falso alarme.
evaluate-entity-without-pre = Uma entidade sem período de pré-crise tem falsos alarmes, mas não perda.

## Evidence

evidence-interval = { $low } a { $high }
evidence-in-entities = {" "}em { $entities }
evidence-in-of = {" "}em { $entities_with_crises } de { $entities }
evidence-all-one-wave = , numa só vaga
evidence-rests-too-little = { $subject } assenta em { $evidence }: demasiado pouco para um intervalo.
evidence-one-wave-cannot = {" "}Uma só vaga não mostra como funcionaria noutra.
evidence-rests-interval-auroc = { $subject } assenta em { $evidence }. O intervalo de { $level } é de { $auroc } para o AUROC{ $verdict } e de { $loss } para a perda.{ $caveat }
evidence-intervals-respect-clustering = Os intervalos respeitam o agrupamento dos períodos em entidades e em vagas de crises. Tomam o modelo e o limiar como dados.
evidence-from-to = , de { $first } a { $last }
evidence-no-warnings = Não há avisos.
evidence-notes-rules-applied = Notas sobre as regras aplicadas
evidence-sheet-sheet = , folha { $sheet }
evidence-file-sha-256 = Ficheiro { $input }{ $sheet }, { $bytes }, SHA-256 `{ $sha256 }`.
evidence-written-spec = Escrito na especificação.
evidence-from-url = Origem: { $url }
evidence-published-late = Publicado com { $periods } de atraso.
evidence-note-remark = Nota: { $remark }.
evidence-spec-does-not = A especificação não a utiliza.
evidence-hole-period-without = Uma lacuna é um período sem valor entre o primeiro e o último de uma entidade.
evidence-macropru-seed = macropru { $version }, com a semente { $seed }.
evidence-spec-sha-256 = Especificação { $name }, SHA-256 `{ $sha256 }`.
evidence-every-source-cut = Cada fonte é limitada ao que estava publicado no fim de { $period }.
evidence-set-run = `{ $name }` foi fixado em { $value } para esta execução.
evidence-every-entry-option = Todas as entradas e opções, com os valores por omissão
evidence-by-keys = { $name }, por { $keys }
evidence-reviewed = Avisos revistos

## Firms

firms-no-result-want = não há resultado, por falta de uma janela completa com todas as entradas
firms-rows-lack-another = omitem-se as linhas a que falta outra entrada, e as rendibilidades somam-se nos feriados de qualquer dos mercados
firms-no-result-because = não há resultado, porque a estimação mantida não tem valor

## Folds

folds-of-repeat-repeat = {" "}da repetição { $repeat }
folds-fit-still-saw = Cada estimação viu ainda assim outras entidades nos mesmos anos, e as crises vêm em vagas
folds-keep-cells-before = que mantêm juntas as células anteriores a uma mesma crise
folds-fit-last-still = Cada estimação, exceto a última, viu ainda assim anos posteriores
folds-no-forecast-only = { $caveat }, pelo que não é uma previsão. Só `realtime` o é.
folds-values-means-over = {" "}Os valores são médias de { $repeats } repartições.
folds-fitted-again-fold = { $of } foi reestimado para cada uma das { $folds } { $how }, ocultando o objetivo dessa partição, cujas células prevê.{ $repeats } { $caveat }
folds-by-heading-by = { $heading } por { $by }
folds-in-sample-it = Na amostra, o modelo { $record }.
folds-leaves-out-failed = {" "}Excluem-se { $folds } com falha.
folds-held-out = { $full_name }, fora da amostra
folds-model-learns-no = de { $all } de aprendizagem, { $lacking } não têm valor fora da amostra, como quando uma partição falha ou o efeito fixo de uma entidade é ocultado com ela: { $entities }

## Forecast

forecast-index-leaves-out = o índice ponderado por { $label } omite os que não têm ponderador positivo: { $absent }
forecast-probabilities-their-levels = as probabilidades são previstas em níveis, onde os choques levam a zero muitas trajetórias e medianas; dê `transform: probit` ao modelo de fatores
forecast-the-part-of = a parte { $part } de { $column }
forecast-no-garch-could = não foi possível estimar um GARCH, pelo que têm variância constante e nenhum desfasamento: { $plain }
forecast-not-want-value = sem previsão, por falta de valor no último período da amostra: { $stale }
forecast-series-always-lain = uma série que esteve sempre entre 0 e 1 é tomada por uma probabilidade, e as suas bandas são aí cortadas: { $cut }. Dê `transform: probit` ao modelo de fatores ou, se não o for, outros `bounds`
forecast-no-could-scored = nenhuma previsão pôde ser avaliada: os dados devem continuar após as edições
forecast-made-again-vintage = `{ $name }` foi refeito para cada edição de { $vintages }, apenas com os dados publicados até então.
forecast-error-median = Erro da mediana
forecast-root-mean-squared = Raiz do erro quadrático médio
forecast-theil-three-proportions = As três proporções de Theil decompõem o erro quadrático. Numa boa previsão, quase tudo cabe à covariância.
forecast-real-time-outcomes = Em tempo real, { $coverage } das realizações ficaram dentro da banda de { $band }.
forecast-median-did-no = {" "}A mediana não foi melhor do que prever que nada muda.
forecast-common-shocks-alone = Só com os choques comuns foi { $coverage_common }. Em { $forecasts }, o erro da mediana foi { $rmse } vezes o de prever que nada muda.
forecast-coverage-band = Cobertura da banda de { $band }
forecast-share-outcomes-within = Proporção de realizações dentro dela
forecast-below-nominal-line = Abaixo da linha nominal as bandas foram demasiado estreitas; acima, demasiado largas.
forecast-median-common-shocks = Mediana só com choques comuns
forecast-median-idiosyncratic-shocks = Mediana também com choques idiossincráticos
forecast-band-band = Banda de { $band }
forecast-weighted-by-weights = Ponderado por { $weights }
forecast-common-idiosyncratic-part = As partes comum e idiossincrática de cada série são simuladas em { $paths }. { $settings } As bandas omitem a incerteza das próprias estimativas.
forecast-the-mean-of = A média de { $label }
forecast-subject-alone = , só com choques comuns,
forecast-band = { $subject }{ $alone } prevê-se em { $median } em { $period }, com uma banda de { $share } de { $low } a { $high }.
forecast-indices-of-label = Índices de { $label }
forecast-forecasts-of-label = Previsões de { $label }
forecast-parts-standard-deviations = As partes estão em desvios-padrão do que entra no modelo de fatores.
forecast-coefficients-behind-paths = Os coeficientes das trajetórias
forecast-other-scale = `{ $of }` tem estas séries noutra escala, pelo que foi reestimado para esta previsão

## Forest

forest-knows-own-rows = uma floresta conhece as suas próprias linhas, pelo que o melhor limiar nelas falhará a maioria das novas crises, ao contrário de `base_rate`
forest-fitted-period-outcomes = {" "}Foi estimado com as realizações desse período, pelo que não é uma previsão.
forest-trees-of-method = { $digits } { $number ->
    [one] árvore
   *[other] árvores
  } (`{ $method }`)
forest-another-seed-could = Outra `seed` poderia inverter o sinal{ $close }, que está a menos de dois erros-padrão do limiar. Mais `trees` resolveriam a dúvida.
forest-what-relies = Em que se apoia a floresta
forest-mean-size-predictor = Magnitude média do valor de Shapley de cada preditor
forest-grown-data-earlier = Construíram-se { $trees } com { $cells } de { $target }, com dados de { $periods } antes. Emite um sinal a partir de uma probabilidade de { $threshold }. Nessas células uma floresta repete em grande medida o objetivo, pelo que só é avaliada fora da amostra ou em tempo real. As árvores são aleatórias, pelo que uma probabilidade p tem um erro-padrão de, no máximo, √(p (1 − p) / { $number }).

## Frozen

frozen-fit = com a estimação congelada
frozen-fit-approved-run = a estimação da execução aprovada { $folder }, cujo manifesto tem o SHA-256 `{ $manifest_sha256 }`. Essa estimação foi repetida com as entradas dessa execução, e deu os seus quadros
frozen-fit-had-data = a estimação que tinha com os dados publicados até ao fim de { $date }
frozen-keeps-applied-today = { $of } mantém { $source }. É aplicada aos dados atuais, pelo que nem novos períodos nem revisões movem um coeficiente. As estimativas em janela móvel continuam a avançar.
frozen-fitted-today-data = Estimado com os dados atuais
frozen-end-fit-data = Fim dos dados da estimação congelada
frozen-series-with-fit = { $series } com a estimação congelada
frozen-nobody-signed-approved = Ninguém assinou a execução aprovada.
frozen-the-key-fingerprint = a chave { $fingerprint } ({ $file })
frozen-approved-run-signed = A execução aprovada está assinada com { $signers }. `macropru replay --signers` nessa pasta diz de quem é uma chave.
frozen-when-refitted = { $value }{ $whose } ({ $refitted } ao reestimar)
frozen-fit-gives = Com a estimação de { $date }, { $of } dá em { $now }: { $latest }.
frozen-after-heading-date = { $heading } após { $date }
frozen-the-of = a versão congelada de { $of }

## Gdfm

gdfm-holes-late-starts = as lacunas, inícios tardios e finais desiguais contam como a média da coluna: { $names }
gdfm-span = { $first } a { $last }
gdfm-left-out-want = omitidos, por não terem três quartos dos períodos de { $span }: { $short }
gdfm-left-out-because = omitidos, porque não variam: { $constant }
gdfm-left-out-because-fit = omitidos, porque a estimação mantida não tem cargas para eles: { $new }
gdfm-common-part-only = a parte comum só tem { $used } dimensões, pelo que se usaram outros tantos fatores estáticos
gdfm-static-factors-cannot = { $used } fatores estáticos não podem suportar { $dynamic } dinâmicos; aumente `static_factors`
gdfm-data-speak-both = os dados apoiam tanto { $factors } como { $rival } para `{ $option }`, e tomou-se { $factors }; experimente cada um e compare os resultados
gdfm-data-do-not = os dados não tornam `{ $option }` claro, e tomou-se { $factors }; experimente outros números
gdfm-top-group = { $group }% superiores
gdfm-shares-less-those = As suas proporções menos as de { $other }, contando as colunas de ambas
gdfm-share-among-half = Proporção na metade das variáveis com cargas mais semelhantes
gdfm-shares-show-comovement = As proporções mostram comovimento, não causa, e uma classe com mais variáveis tende a ter mais.
gdfm-they-leave-out = {" "}Omitem o que não está em nenhuma classe, que como classe própria teria { $share }: { $labels }.
gdfm-what-moves = O que se move com { $label }
gdfm-factor-shares-largest = Por fator: proporções das maiores cargas, com as entidades ponderadas pelos seus betas face ao índice
gdfm-common-component = { $label } e a sua componente comum
gdfm-series-split-into = De { $first } a { $last }, as séries dividem-se numa parte movida por { $shocks } através de { $factors }, e numa parte própria. Uma componente comum acumulada é a trajetória que uma série teria seguido só com os choques comuns.
gdfm-for-it-is = Para { $label } é { $mean }.
gdfm-common-share-series = Proporção comum da variância de cada série
gdfm-common-factors-explain = Os fatores comuns explicam { $common_share } da variância de { $series }.
gdfm-spectrum-reaches = o espetro desta amostra alcança { $lags } períodos, pelo que as previsões para além disso significam pouco; reduza `horizon`

## Gompertz

gompertz-not-fit-want = fora da estimação, por falta de uma célula com todas as entradas na amostra: { $unused }
gompertz-default-means-5 = as médias por omissão de 5 e 15 períodos destinam-se a anos, e aqui contam { $units }; indique `medium_run` e `long_run`
gompertz-curve-does-not = a curva não sobe para um nível próximo dos dados: tende para { $level }, e o maior rácio é { $largest }; confie nela só dentro dos rendimentos observados
gompertz-how-far-gap = Quanto foi revisto cada desvio
gompertz-mean-gap-all = Média do desvio com todos os dados menos o desvio da altura, em pontos; entre parênteses, a magnitude média.
gompertz-change-ratio = Variação do rácio
gompertz-in-crises = Crise
gompertz-in-calm = Calma
gompertz-gap-falls-when = Um desvio que desce quando o crescimento sobe libertaria as reservas nas expansões.
gompertz-credit-above-structural = Em { $now }, o crédito excede o seu nível estrutural em { $latest } de { $entities }.
gompertz-largest-gaps-points = Os maiores desvios, em pontos: { $latest }.
gompertz-structural-level-what = O nível estrutural é o que o rendimento de longo prazo e os determinantes explicam. Estimada com { $cells }, a curva explica { $explained } da desviância, e tende para { $saturation } à medida que o rendimento cresce.
gompertz-ratio-against-structural = O rácio face ao seu nível estrutural

## Growth

growth-standard-errors-leave = os erros-padrão omitem { $failed } de { $wanted } extrações, que não tinham solução
growth-left-out-estimation = excluído da estimação, por falta de uma linha com o crescimento futuro e todos os preditores
growth-outermost-tail-fewer = a cauda mais extrema tem menos linhas do que coeficientes, pelo que fora da amostra o seu quantil fica demasiado perto da mediana
growth-no-result-because = não há resultado, porque a estimação não tem nenhuma linha que dê uma constante
growth-fitted-quantiles-cross = os quantis estimados cruzam-se, e foram ordenados
growth-no-period-every = Nenhum período tem todos os preditores.
growth-median-at-risk-whose = { $at_risk }{ $whose } (mediana { $median })
growth-chance-over-next = Em { $now }, há uma probabilidade de { $level } de o crescimento médio num horizonte de { $periods } ser inferior a { $latest }.
growth-chance-below-zero = {" "}A probabilidade de ser negativo é de { $chance }{ $whose }.
growth-predictor-far-outside = {" "}Mas um preditor fica então muito longe das linhas da estimação, pelo que o modelo não tem evidência sobre tais condições.
growth-to-low-high = { $low } a { $high }
growth-mean-over-next = Crescimento médio num horizonte de { $periods }
growth-fan = O leque do crescimento
growth-value-stands-date = Cada valor figura na data dos seus preditores. A estimação viu as realizações da sua amostra.
growth-not-been-tested = Não foi testado em tempo real, onde as caudas costumam ser atingidas mais vezes; um modelo `realtime` mostrá-lo-ia.
growth-replay-no-test = A sua simulação não é um teste em tempo real: um `offset` negativo dá-lhe informação posterior. Escreva `offset: 0` e desfase os preditores tardios, como em `lag(x, 1)`.
growth-real-time-replay = A sua simulação em tempo real não tem nenhum quantil com realização conhecida; os avisos explicam porquê, ou então as edições são demasiado recentes.
growth-understates-risk = , pelo que subestima o risco
growth-real-time-fell = Em tempo real, { $share } de { $outcomes } ficaram abaixo do quantil de { $level }{ $verdict }.{" "}
growth-outcomes-overlap-come = As realizações sobrepõem-se e vêm em sequência, pelo que uma só recessão fornece várias.
growth-outcomes-below-quantile = Realizações abaixo de cada quantil
growth-right-model-quantile = Um modelo correto tem a proporção própria de cada quantil. Na amostra tem-na por construção.

## Inputs

inputs-no-result-asks = não há resultado em { $range }, que `{ $key }` pede

## Keys

keys-blank-value = algumas linhas não têm { $key }, e são lidas com um valor vazio; se forem totais, exclua-as com `where`
keys-differ-by-case = estes valores de { $key } só diferem nas maiúsculas, e são lidos como distintos: { $alike }
keys-value-dropped = { $lacks } não tem { $key } { $lost }, pelo que essas células de { $has } são eliminadas; acrescente-as ou exclua-as com `except`
keys-value-unused = { $lacks } não tem { $key } { $lost }, pelo que esses valores de { $has } não são usados
keys-combination-dropped = faltam a { $lacks } algumas combinações de { $has }, que são eliminadas: { $alone }
keys-total-counted = { $figure } sobre { $key } conta { $totals } a par dos restantes; se for o seu total, exclua-o com `except`
keys-rows-copied = algumas linhas são iguais em todas as colunas, primeiro { $first } e { $later }, e contam uma vez; se cada uma for um montante próprio, escreva `repeats: sum`

## Label

label-gap-hp-trend = desvio face à tendência HP
label-gap-linear-trend = desvio face à tendência linear
label-mean-others = média dos restantes
label-mean-over = média sobre { $keys }
label-sum-over = soma sobre { $keys }
label-peak = máximo
label-trough = mínimo
label-total = total

## Leads

leads-5-level-alone = Ao nível de 5%, só { $cause } antecede em { $only } dos casos, só { $effect } em { $reverse }, e cada uma antecede a outra em { $both }.
leads-test-asks-whether = O teste pergunta se o passado de { $cause } ajuda a prever { $effect } para além do seu próprio passado. Mostra ordem temporal, não causa.
leads-only-first = Só o primeiro antecede
leads-common-periods-too = os períodos comuns são poucos para estes `lags`
leads-is-constant-explained = { $explained } é constante
leads-is-constant-other = { $other } é constante
leads-lags-collinear-when = os desfasamentos são colineares, como quando { $other } é múltiplo ou desfasamento de { $explained }
leads-lags-give-perfect = os desfasamentos ajustam { $explained } perfeitamente, pelo que não resta erro para o teste
leads-not-tested-because = não testado, porque { $cause }
leads-only-longest-stretch = só se usou o troço mais longo sem lacunas
leads-left-out-want = omitido, por falta do dobro de `lags` períodos comuns em que ambas variem
leads-cycles-a-series = Ciclos por { $series }
leads-compared-cycle-cycle = { $first } e { $second } são comparadas ciclo a ciclo, com os ciclos lentos à esquerda. A fase só tem significado onde a coerência excede o seu nível de 5%.
leads-share-variance-they = Proporção da variância que têm em comum
leads-share-cycle = Avanço de { $first }, em proporção de um ciclo

## Local projections

local = Projeção local
local-peak = Após uma subida de 1 em { $shock }, { $target }{ $whose } desvia-se mais { $after } depois, em { $effect } (banda de 90%: { $low } a { $high }). A resposta distingue-se de zero em { $clear } de { $all } horizontes.
local-no-response = Em nenhum horizonte a resposta de { $target }{ $whose } a { $shock } se distingue de zero.
local-not-causal = Só é um efeito do choque se, dados os controlos, nada mais que mova o objetivo o acompanhar.
local-overlap = As realizações de períodos vizinhos sobrepõem-se, pelo que estas bandas podem ser demasiado estreitas: use `errors: hac` ou `clustered`.
local-ends-early = não há estimação nos horizontes mais distantes
local-figure = Resposta de { $target } a uma subida de 1 em { $shock }

## Logit

logit-signs-holds-zero = `signs` mantém em zero os declives que os dados tornariam negativos: { $at_zero }
logit-errors-clustered-only = os erros agrupados em apenas { $entities } são pouco fiáveis, e tendem a ser demasiado pequenos
logit-fit-no-fixed = a estimação não tem efeito fixo, e por isso não dá probabilidade, para { $unknown }
logit-fixed-effects-drop = os efeitos fixos eliminam as entidades cujo objetivo nunca muda na amostra: { $dropped }
logit-slope-zero-no = { $labels } tem declive zero e, por isso, não tem limiar
logit-lowers-probability-model = { $labels } reduz a probabilidade, pelo que o modelo emite um sinal abaixo do limiar, e não acima
logit-above-probability = Acima de { $probability }
logit-path-of-entity = Trajetória: { $entity }
logit-other-predictors-their = Com os restantes preditores nas suas medianas
logit-focus-under-report = `focus`, em `report`, escolhe a trajetória representada.
logit-value-model-signals = Valor de { $label } com que o modelo emite um sinal, dados os restantes preditores
logit-errors-are-errors = Os erros são { $errors }.
logit-kept-above-zero = {" "}e mantidos em zero ou acima
logit-slopes-shrunk-they = Os declives são penalizados com { $lambda }{ $signs }, pelo que não têm erros-padrão.
logit-effects-data-earlier = Um logit de { $target } com efeitos { $effects }, com { $cells } em { $entities } e dados de { $periods } antes. Emite um sinal a partir de uma probabilidade de { $threshold }. O pseudo-R² de McFadden é { $pseudo_r2 }.

## Mes

mes-window-under-two = a janela tem menos de duas linhas na cauda, pelo que o resultado é sobretudo ruído
mes-no-result-where = não há resultado onde o sistema nunca está abaixo do seu quantil
mes-mean-loss-unit = Perda média, na unidade das rendibilidades
mes-firm-mean-loss = A MES é a perda média de uma instituição nos { $level } piores dias do sistema numa janela. Não tem em conta a sua dimensão nem a sua dívida.

## Methods

methods-where-result-comes = De onde vem cada resultado
methods-line-leads-down = Uma linha desce de uma entrada para cada uma das que a utilizam
methods-what-rests-whole = O que assenta na amostra completa, ou lê o futuro, tem informação posterior. `macropru explain` dá as opções, ficheiros e colunas por trás de um resultado.
methods-written-in-spec = escrito na especificação

## Names

names-passes-over-text = `.*` ignora o texto de { $names }

## Networks

networks-no-period = as entradas não partilham nenhum período, pelo que não há resultado; para usar um montante em todos, escreva `peak(x, PERIOD)`
networks-missing-amount = { $of } não tem montante onde se espera um, e conta como zero
networks-in-period = {" "}em { $period }
networks-drawing = A rede{ $when }
networks-drawing-note = As setas vão do credor para o devedor, e a área de um disco é a soma de créditos e dívidas. Mostram-se { $shown } de { $all }, e { $share } do valor dos créditos.
networks-by-round = Ronda a ronda{ $when }
networks-round = Ronda
networks-rounds-to = { $first } a { $last }
networks-loss = Perda
networks-share = Proporção das perdas totais
network = Rede estimada
network-nearly = os créditos conhecidos deixam tão pouca margem que os totais só se cumprem com um erro de { $amount }
network-empty = Não há nenhum crédito.
network-finding = Entre { $banks }{ $when }, { $density } dos pares têm um crédito. O maior é o de { $lender } sobre { $borrower }, de { $amount }.
network-even = Estes créditos são estimativas, repartidas tão uniformemente quanto os totais permitem. As redes reais são menos densas, pelo que esta tende a subestimar o contágio.
network-sparse = Estes créditos são uma extração aleatória de uma rede pouco densa, que tende a sobrestimar o contágio. Outra semente liga outros bancos.
contagion = Contágio
contagion-no-first-loss = não há perda inicial, pelo que é zero
contagion-first-loss-missing = falta a perda inicial, e conta como zero
contagion-units = os créditos são desproporcionados face ao capital; verifique se ambos estão nas mesmas unidades
contagion-own-units = os créditos ou a perda inicial excedem { $times } vezes o capital; verifique as unidades
contagion-no-capital = não há capital a perder, pelo que o banco falha sem qualquer choque
contagion-none = Perdas iniciais de { $first }{ $when } não causam perdas em nenhum crédito.
contagion-adds = A perdas iniciais de { $first }{ $when }, o contágio acrescenta { $added }, ou seja, { $share } do total de { $capital }.
contagion-nobody-fails = {" "}Não há nenhuma falência.
contagion-failures = {" "}De { $all }, { $failed ->
    [one] falha
   *[other] falham
  } { $failed }, { $later } apenas por contágio: { $names }.
contagion-costliest = O incumprimento de { $bank } seria o mais oneroso{ $when }: { $loss }, ou { $share } do total de { $capital }, e mais { $failures } { $failures ->
    [one] falência
   *[other] falências
  }. { $contagious ->
    [0] Nenhum incumprimento arrasta outro.
   *[other] Em { $contagious } de { $all }, um incumprimento arrasta outro.
  }
contagion-leaves-out = Só se contam as perdas nestes créditos, sem corrida aos depósitos, perda de financiamento nem vendas forçadas.
contagion-each = Perdas após cada incumprimento{ $when }
contagion-others-fail = Outros falham
contagion-others-stand = Nenhum outro falha
contagion-fails = Falha
contagion-stands = Não falha
contagion-first-losses = Perdas iniciais
contagion-failures-heading = Falências
sales = Vendas forçadas
sales-out-of-scale = os ativos excedem { $times } vezes o capital, ou os títulos são uma parte igualmente ínfima dele; verifique as unidades
sales-no-holdings = não há títulos, pelo que o banco não vende nem perde
sales-no-impact = nenhum preço cairia um milésimo de ponto percentual mesmo que tudo fosse vendido; verifique se `impact` corresponde às unidades dos títulos
sales-all-impact = um preço cairia para zero se tudo fosse vendido; verifique se `impact` corresponde às unidades dos títulos
sales-none = Nenhum preço cai: os bancos respeitam os limites de alavancagem ou nada têm para vender.
sales-finding = De { $all }, há vendas forçadas em { $sellers }{ $when }. Custam { $loss }, ou seja, { $share } do capital restante. Os preços caem mais em { $market }, { $discount }.
sales-two-equilibria = {" "}Há dois equilíbrios{ $when }: as perdas são { $low } no menor, e { $high } se todos esperarem o pior.
sales-stuck = Vender tudo não repõe o limite para { $banks }.
sales-discounts = Queda dos preços{ $when }
sales-losses = As maiores perdas{ $when }
sales-sellers = Vendedores
sales-sold-so-far = Vendas acumuladas
sales-loss-so-far = Perda acumulada
sales-share-of-final = Proporção da perda final
report-web = Uma rede de { $names }

## Outcome

outcome-absentees = { $place } para { $absentees }
outcome-the-result = o resultado
outcome-left-out = falhou com os dados publicados até { $as_of }: { $message }. É omitido{ $others }
outcome-and-with-it = , e com ele { $names }
outcome-no-values = não tem valores: verifique se as entradas partilham entidades e períodos, e são mais longas do que as janelas

## Outside

outside-value-for = { $value } para { $place }
outside-none-latest-furthest = nenhuma das últimas, e a mais afastada { $furthest }
outside-now-latest = agora { $latest }
outside-where-fit-saw = { $label } em { $cells } ({ $readings }, quando a estimação viu de { $low } a { $high })
outside-some-extrapolate-predictors = há { $what } que extrapolam, a partir de preditores muito afastados das linhas da estimação: { $cases }
outside-for-affected = , para { $affected }
outside-readings-rest = { $number } resultados assentam
outside-values-model-never = {" "}Mas { $subject } em valores que o modelo nunca viu.
outside-far-rows-fit = Muito longe das linhas da estimação{ $whose }: { $entities_by_term }. O modelo não tem evidência sobre tais condições, pelo que não deve agir só com base nesse resultado.

## Pack

pack-the-ranking-for = A ordenação de { $absentees }.
pack-the-figure-for = O valor de { $absentees }.
pack-latest-index-lacks = Falta ao último índice { $words }.
pack-all-percentiles = Conjunto, percentis { $low } a { $high }
pack-range = { $low } a { $high }
pack-right-axis = { $label } (escala da direita)
pack-unit-right = escala da direita: { $right }
pack-units-left-right = { $left }; escala da direita: { $right }
pack-and-its-contributions = { $name } e os seus contributos
pack-in-when-absent = Em { $when }. { $absent }
pack-against = { $y } face a { $x }
pack-in-now-absent = Em { $now }. { $absent }
pack-source-names = Fonte: { $names }.
pack-sources-names = Fontes: { $names }.
pack-values-under-scenario = Os valores de um cenário são hipotéticos
pack-source-source = Fonte: { $source }
pack-no-values = Sem valores para: { $absent }.
pack-earlier-periods-do = Os períodos anteriores não cabem. O branco indica ausência de valor.
pack-white-no-value = O branco indica ausência de valor.
pack-block-left-out = Omite-se aqui um bloco: não havia dados suficientes em { $as_of }.
pack-period-brackets-earlier = Um período entre parênteses é o de um valor anterior.
pack-change-over = Variação em { $periods }
pack-growth-over = Crescimento em { $periods }
pack-percentile-history = Percentil histórico
pack-whose = : { $entity }
pack-below = menos de { $level }
pack-above = mais de { $level }
pack-or-more = { $level } ou mais
pack-or-less = { $level } ou menos
pack-colour-means = { $colour }: { $values }.
pack-colours-of = { $column }. { $meanings }
pack-no-row-meets = Nenhuma linha cumpre a condição.
pack-first-rows = Linhas apresentadas: { $shown } de { $all }.
pack-of-all = { $name } das { $all } linhas
pack-no-total = Não há total quando uma linha não tem valor, ou as linhas diferem no período, na unidade ou na série.
pack-beyond-limits = Os valores fora do eixo são representados no seu limite.{" "}

## Panel

panel-left-out-since = omitidos, pois algumas entidades não têm então valor, como num feriado: { $left_out }
panel-no-result-where = não há resultado onde menos de duas entidades têm a janela completa
panel-result-takes-whole = o resultado, que exige janelas completas,
panel-no-whole-window = não há nenhuma janela completa na amostra e, por isso, não há resultado: os dados têm { $rows }

## Picks

picks-no-value = não há valor em { $period }

## Pool

pool-group-treated-one = Cada grupo é tratado como uma entidade, com a { $how } de { $pooled } dos seus membros.
pool-of-label-group = { $label } de { $group }
pool-absentees = em { $figure }, { $absentees }

## Projection

projection = Projeção
projection-equations = Equações
projection-projected = Projetado
projection-method = As equações são resolvidas sucessivamente para cada período de { $over }. Os resultados decorrem delas e das suas entradas, e não são em si uma previsão.
projection-goes-from-to = { $name }{ $whose } passa de { $from } em { $start } para { $to } em { $end }.
projection-ends-lower = {" "}O valor final é mais baixo em { $falling } de { $all }.
projection-not-reached = {" "}Não há valor final para { $stopped }.
projection-cannot = não é possível projetar { $names } { $cause }: { $cases }
projection-lacks-history = por falta do histórico de { $text } em { $period }
projection-lacks-input = por falta de { $text }
projection-lacks-unknown = por falta de uma entrada
projection-not-finite = onde { $text } não é finito
projection-sum-lacks = faltam parcelas à soma em alguns períodos: { $cases }
projection-in-part = em { $part }, { $text }
projection-no-values = nenhum período de `over` tem valor de { $idle }; verifique se as séries de cada equação cobrem esses períodos e partilham as entidades
projection-explodes = { $name } excede um milhão de vezes o valor inicial; verifique a equação e as unidades: { $cases }

## Race

race-in-of = { $name } em { $specifications } de `{ $block }`
race-contender-separates-crises = um concorrente que separa as crises da calma não tem estimativa, pelo que o melhor fica em último: { $separating }
race-some-fits-failed = algumas estimações falharam ou não tinham crises para avaliar, e ficam em último: { $unscored }
race-up-split = Até ao corte
race-after-all-crisis = Depois: todos os períodos de crise
race-after-new-crises = Depois: novas crises
race-highest-score-goes = De { $contenders }, a maior pontuação cabe a { $best }.
race-out-sample-after = Fora da amostra, após { $last }, cabe a { $winner }.
race-all-crisis-periods = Em todos os períodos de crise posteriores
race-sample-only-split = Isso é só na amostra; um `split` testá-los-ia fora dela.
race-highest-mean-auroc = { $when }, o maior AUROC médio é { $auroc }, o de { $name }. Algumas das suas especificações assentam em { $evidence }.
race-beats-every-contender = supera todos os concorrentes, com
race-the-baseline-baseline = {" "}A referência { $baseline } { $verdict } { $auroc }.
race-baseline-average = { $average } (referência)
race-averages-over-specifications = Médias das especificações
race-lower-better-noise = No ruído/sinal e na perda, menos é melhor. Entre parênteses, os limites médios dos intervalos de 95%. As crises e entidades são as da especificação com menos crises. { $evidence }
race-specification-statistic-contender = Em cada especificação e cada estatística, um concorrente ganha um ponto por cada rival que supera. Até ao corte, os modelos aprendem com as crises então conhecidas. Depois, mantêm os coeficientes e o limiar, e leem as entradas tal como foram inicialmente calculadas.

## Ranking

ranking-no-firm-value = Nenhuma instituição tem valor de { $name }; os avisos explicam porquê.
ranking-is-when-now = { $when } { $now }, { $highest }{ $name } é { $latest }.
ranking-the-highest-name = { $name }: valores mais altos, { $now }
ranking-most-firms-drawn = Representam-se no máximo { $most_shown } instituições, por posição média. O branco indica ausência de valor.
ranking-firms-ranked = Instituições ordenadas por { $name }
ranking-1-highest = 1 é o mais alto

## Realtime

realtime-every-source-delay = {" "}se cada fonte tiver um `delay` de { $offset }; caso contrário, mantenha `offset: 0` e desfase as entradas tardias, como em `lag(x, { $offset })`
realtime-offset-would-keep = ; `offset: { $offset }` manteria valores{ $unless }
realtime-no-vintage-gave = nenhuma edição deu um valor de { $names } para o seu próprio período mais { $offset }{ $remedy }
realtime-computed-again-vintage = `{ $name }` foi recalculado para cada edição de { $vintages }, apenas com os períodos publicados até então. Os dados passados são tomados como estão hoje: as revisões posteriores só são desfeitas numa fonte com `across: vintages`.
realtime-offset-value-comes = Com um `offset` de { $offset }, cada valor vem de uma edição posterior à sua. Tem informação posterior, e não é um resultado em tempo real.
realtime-vintages-one-kept = as edições têm frequência { $vintages }, pelo que se mantém um só valor ({ $one }) por { $each }; escreva-as em { $units } para manter todos
realtime-by-vintage-name = `{ $name }` por edição
realtime-computed-while-later = Calculado algum tempo depois
realtime-computed-time = Calculado na altura
realtime-computed-all-data = Calculado com todos os dados
realtime-then-and-now = { $subject }, na altura e agora
realtime-revision-value-all = Uma revisão é o valor com todos os dados menos o valor da altura.

## Record

record-how-good-model = Desempenho do modelo
record-real-time = Em tempo real{ $evidence }
record-held-out = Fora da amostra em { $name }{ $evidence }
record-of-test = { $when }, o modelo { $record }.
record-sample-hindsight-model = Na amostra, a posteriori, o modelo { $record }. { $evidence }
record-do-not-act = {" "}Por isso, não aja com base nos seus sinais.
record-did-no-better = { $subject } não foi melhor do que o acaso. Não aja com base nos seus sinais.
record-evidence-cannot-told = {" "}Com esta evidência, isso não se distingue do acaso.
record-cannot-told-chance = { $subject } tem um historial que não se distingue do acaso.
record-headline = { $when }, o modelo { $record }.{ $verdict } { $headline }
record-two-scores-disagree = As duas medidas divergem, pois todo o intervalo da perda fica abaixo da de adivinhar, { $loss_of_guessing }. A perda compara cada probabilidade com o limiar da sua própria edição. O AUROC agrupa as probabilidades de todas as edições, cujo nível se desloca à medida que entram crises na estimação.
record-real-time-replay = A sua simulação em tempo real não deu probabilidades; os avisos explicam porquê.
record-real-time-replay-cannot = A sua simulação em tempo real não pode ser avaliada: as edições não contêm simultaneamente períodos de pré-crise e de calma.
record-replay-no-test = A sua simulação não é um teste em tempo real: um `offset` negativo dá-lhe informação posterior.
record-not-been-tested = Não foi testado em tempo real, onde os alertas precoces costumam ter pior desempenho; um modelo `realtime` mostrá-lo-ia.
record-model-gives-no = O modelo não dá nenhuma probabilidade.
record-model-signals = Para { $now }, o modelo emite um sinal em { $signalling } de { $entities }{ $names }.

## Redundant

redundant-does-not-vary = { $label } não varia
redundant-does-not-vary-within = { $label } não varia dentro das entidades
redundant-moves-exactly = { $label } move-se exatamente com { $others }
redundant-is-a-combination = { $label } é uma combinação de { $others }
redundant-rows-fit = nas linhas da estimação, { $faults }

## Regression

regression = Regressão
regression-estimator = Mínimos quadrados { $effects }, com { $errors }.
regression-pooled = com uma só constante
regression-fixed = com um efeito por unidade
regression-two-way = com efeitos por unidade e por período
regression-separate = para cada unidade em separado
regression-classic = erros-padrão clássicos
regression-robust = erros-padrão de White
regression-clustered = erros-padrão agrupados por entidade
regression-hac = erros-padrão robustos à autocorrelação
regression-no-rows = nenhum período da amostra tem todas as séries para { $units }
regression-rows-lost = a { $lost } das { $all } células do objetivo na amostra falta um preditor, um desfasamento ou um ponderador, e são omitidas
regression-few-clusters = só há { $clusters } grupos, pelo que os erros-padrão são provavelmente demasiado pequenos; compare-os com `errors: hac`
regression-unit-fails = não há estimação: { $cause }
regression-not-in-fit = a estimação mantida não tem coeficientes para { $units }, pelo que aí não há resultado
regression-short-panel = com { $rows } por unidade, os efeitos individuais enviesam para baixo os desfasamentos próprios (Nickell, 1981), pelo que um choque se dissipa depressa demais; compare com `effects: pooled`, que erra em sentido contrário
regression-islands = as unidades formam { $groups } grupos sem períodos comuns, pelo que os efeitos só são comparáveis dentro de cada um
regression-exact = os preditores dão exatamente o objetivo, pelo que é uma identidade e os erros-padrão nada significam
regression-projected-values = valores projetados
regression-effect = Uma subida de 1 em { $term } está associada a uma variação de { $effect } em { $target }{ $later }.
regression-in-long-run = , e de { $effect } se perdurar
regression-not-from-zero = O efeito de { $terms } não se distingue de zero.
regression-slopes = O declive de { $term } vai de { $least } a { $greatest }, com uma mediana de { $median }. Distingue-se de zero em { $clear } de { $all }.
regression-explains = A estimação explica { $share } da variação nas suas { $rows }.
regression-explains-within = A estimação explica { $share } da variação que os efeitos deixam nas suas { $rows }.
regression-own-past = {" "}Isso inclui o próprio passado do objetivo, pelo que só um teste retrospetivo mostra a qualidade das projeções.
regression-autocorrelated = Os resíduos estão autocorrelacionados, pelo que a equação não capta parte da dinâmica.{ $remedy }
regression-use-hac = {" "}Estes erros-padrão são então demasiado pequenos: use `errors: hac` ou mais `own_lags`.
regression-unequal-variance = A variância dos resíduos muda com os preditores; use `errors: robust`.
regression-overlap = Os restantes preditores explicam mais de nove décimos de { $terms }, pelo que os declives individuais são imprecisos.
regression-r-squared-within = R² intragrupos
regression-sigma = Desvio-padrão residual
regression-diagnostics = Diagnóstico
regression-test = Teste
regression-statistic = Estatística
regression-ljung-box = Autocorrelação (Ljung-Box)
regression-breusch-pagan = Heteroscedasticidade (Breusch-Pagan)
regression-jarque-bera = Normalidade (Jarque-Bera)
regression-inflation = Inflação da variância de { $term }
regression-fitted = Ajustado
regression-fit = { $target } e o seu ajustamento

## Report

report-the-result-for = {" "}O resultado de { $words }.
report-rests-scenario-hypothetical = Isto assenta num cenário, pelo que é hipotético.{" "}
report-of-failed-failed = Não cumpridas: { $failed } de { $checks }.
report-read-before-relying = Leia { $warnings } antes de confiar nestes resultados.
report-only-data-published = Só se usam os dados publicados até ao fim de { $period }.
report-made-macropru-macropru = Produzido pelo macropru { $version }. `macropru replay` na pasta deste relatório verifica todos os seus números.
report-bars-bars = Barras: { $bars }.
report-heatmap-last-column = Um mapa de calor. Na última coluna, { $last }: { $rows }.
report-ranges-ends = { $name } vai de { $low } a { $high }, e termina em { $value } em { $period }.
report-to-columns = {" "}a { $columns }
report-no-values-draw = Não há valores para representar.
report-rows-not-shown = {" "}Não se mostram outras { $rows } linhas.
report-see-html = { $summary }: ver a versão web.
report-unreviewed = O anexo contém { $digits } { $number ->
    [one] aviso
   *[other] avisos
  } que ninguém reviu.
report-all-reviewed = Todos os avisos foram revistos.{" "}
review-with-reason = { $warning }. Revisto: { $because }
review-matches-nothing = a revisão de { $subject } não corresponde a nenhum aviso; retire-a, ou escreva `about` como começa o aviso
annex-of = { $title }: anexo
numbered = { $noun } { $number }. { $title }
slide-of = { $heading } ({ $slide }/{ $count })

## Reruns

reruns-no-result-because = não há resultado: { $message }
reruns-in-noun-only = { $noun } { $only }: { $text }
reruns-figures-first = em { $number } de { $all } { $plural } { $which } (números do primeiro caso), { $text }
reruns-sample-here-chooses = aqui `sample` escolhe os períodos cujos resultados se mantêm; para estimar noutros, dê-o ao modelo de `of`

## Scenario

scenario-until-changes-past = `until` altera { $name } no passado, desde { $first }: para { $place } o cenário de base tem { $baseline }, e os dados atuais dão { $today }. O mais frequente é uma fonte terminar antes das restantes, e o seu último valor substituir todos os seguintes. Atualize-a, ou limite com `within` as séries dela derivadas aos seus próprios períodos
scenario-points-sign-effect = { $sign }{ $effect } pontos
scenario-entities-chooses-whose = `entities` escolhe os resultados que se mantêm, mas um choque atinge ainda todas as entidades; para atingir só algumas, use `only` na sua expressão
scenario-both-source-last = {" "}Em ambos, o último valor de cada fonte é prolongado até { $last }.
scenario-values-under-hypothetical = Os valores do cenário são hipotéticos. Cada modelo mantém a estimação com os dados atuais, e é aplicado ao cenário de base e aos dados com choque.{ $carried } Nada mais reage: uma série que não deriva de uma com choque fica como está.
scenario-shocks-do-not = os choques não movem { $idle }{ $hint }
scenario-where-moves-most = , onde mais se move,
scenario-against-baseline = { $scenario } em { $period }, contra { $baseline }
scenario-under-would-baseline = Neste cenário, { $response }{ $whose } seria { $peak } no cenário de base.
scenario-peak-effect-end = {" "}Esse é o máximo do efeito; no fim seria { $last }.
scenario-baseline = { $response }: cenário de base e cenário
scenario-end = { $response } no fim do cenário
scenario-against = { $scenario }, contra { $baseline }
scenario-compared = { $response } em cada cenário
scenario-furthest = Mais longe do cenário de base
scenario-in-period = Em
scenario-at-end = No fim
scenario-of-baseline = no cenário de base, { $name }
scenario-ends-apart = { $name } termina noutro momento no cenário do que no cenário de base, pelo que só se comparam até
follow-gap = { $path } começa após uma interrupção, pelo que não se liga a { $x }; falta-lhe
follow-jump = { $path } não se liga a { $x }: o primeiro passo é mais do triplo de qualquer outro em ambas; verifique as unidades e a base
follow-ends-inside = { $path } termina antes de { $x }, que volta então de repente aos seus próprios valores
follow-replaces = { $path } substitui valores de { $x }
follow-lacks = { $path } não tem valores, pelo que { $x } fica como está

## Scores

scores-has-an-auroc = tem um AUROC de { $auroc }
scores-no-better-guessing = , o que não é melhor do que adivinhar
scores-missed-pre-crisis = não detetou { $missed } dos períodos de pré-crise e deu um falso alarme em { $alarms } dos de calma (AUROC { $auroc }){ $verdict }
scores-wider-window-forgives = Uma janela mais larga perdoa mais, e faz parecer melhor até uma pontuação inútil. Compare os modelos só com a mesma janela.
scores-every-model-left = { $label } está em todos os modelos, pelo que se excluiu de `{ $option }`
scores-listed-twice-counts = { $label } aparece duas vezes em `{ $option }`, e conta uma
scores-left-out-want = omitidos por falta de objetivo: { $number } ({ $names }). Se não tiveram crise, indique-os em `calm`, ou escreva `calm: all` se o registo abranger todas as entidades dos seus dados
scores-calm-periods-signalled = Períodos de calma sinalizados (falsos alarmes)
scores-pre-crisis-periods = Períodos de pré-crise sinalizados
scores-point-one-threshold = Cada ponto é um limiar. Quanto mais acima da diagonal está uma curva, melhor; o AUROC é a área sob ela.
scores-auroc-0-5 = AUROC (0,5 é acaso)
scores-pre-crisis-periods-missed = Períodos de pré-crise não detetados
scores-calm-periods-false = Períodos de calma com falso alarme
scores-signals-right = Sinais corretos
scores-pre-crisis = Dos quais, pré-crise
scores-waves-they-came = Vagas de crises
scores-loss-puts-weight = A perda dá um peso de { $weight } às crises não detetadas e o resto aos falsos alarmes. Adivinhar perde { $guess }; a utilidade é o ganho face a isso. { $note }

## Series

series-computed-up = Cálculo de { $series }{ $whom }, até { $now }.
series-computed = Cálculo de { $series }{ $whom }.

## Signals

signals-not-scored-want = não avaliados, por falta de períodos tanto de pré-crise como de calma: { $unscored }
signals-no-indicator-meets = nenhum indicador cumpre `keep`
signals-kept-of-selected = Retidos: { $selected } de { $indicators }.
signals-best-own-sample = O melhor por si só é { $indicator }: na amostra { $threshold }. { $evidence_of }
signals-indicator-when-above = Um indicador emite um sinal quando atinge o seu limiar, comum a todas as entidades e escolhido para minimizar a perda. É retido quando `{ $keep }`.
signals-roc-curves-best = Curvas ROC dos melhores indicadores
signals-sample-95-intervals = Na amostra, com intervalos de 95% entre parênteses. Um AUROC de 0,5 é acaso e 1 é perfeito. A utilidade é quanto a perda fica abaixo da de adivinhar. { $evidence }

## Solve

solve = Pergunta inversa
solve-with = com { $setting }
solve-with-highest = com { $param } na sua solução mais alta, { $value }
solve-at-low = No limite inferior
solve-at-high = No limite superior
solve-at-root = Na solução
solve-method = { $param } varia de { $low } a { $high } até { $of } ser zero. Se o for com vários valores, este é um deles.
solve-chart = Valor de { $param } com que { $of } é zero
solve-none = Nenhum valor de { $param } no intervalo leva { $of } a zero.
solve-one = { $of } é zero quando { $param } é { $value }.
solve-range = O valor de { $param } que leva { $of } a zero vai de { $lowest } a { $highest }.
solve-not-for = {" "}Não se encontrou nenhum de { $low } a { $high } para { $others }.
solve-nobody = { $of } tem o mesmo sinal em { $low } e em { $high } para todas as entidades, pelo que não há nenhum valor; alargue `between`
solve-stays-above = { $of } é superior a zero tanto em { $low } como em { $high }, pelo que não há valor para { $cases }
solve-stays-below = { $of } é inferior a zero tanto em { $low } como em { $high }, pelo que não há valor para { $cases }
solve-no-result = { $of } falta num limite ou numa tentativa, pelo que não há valor para { $cases }
solve-jumps = { $of } salta sobre o zero sem o atingir, pelo que o valor é o do salto: { $cases }
solve-at-end = { $of } já é zero num limite de `between`, e pode sê-lo em todo um troço, como um défice: { $cases }

## Sources

sources-no-column-called = nenhuma coluna se chama { $name }, pelo que é tomado como a letra de { $column }
sources-no-data-file = nenhum ficheiro de dados tem a entidade { $entity }; { $hint }
sources-skipped-without-dates = omissão de { $rows } sem datas: { $undated }
sources-without-end-took = aplicou-se a duração de `unknown_end` a { $episodes } sem fim, nas linhas { $assumed }
sources-where-both-param = { $name }, em `where`, é simultaneamente um parâmetro e um valor de { $column }, e é tomado como o valor; ponha-o entre aspas ou mude o nome do parâmetro
sources-not-leaves-none = { $message }, pelo que `not` não exclui nenhuma; { $hint }
sources-timestamps-name-no = as marcas temporais de { $column } não indicam fuso horário, e contam pela data em UTC; se forem meias-noites mais a leste, cada uma fica um dia adiantada, pelo que deve guardá-las como datas
sources-column-holds-other = a coluna { $column } contém datas diferentes de `time`, que ainda assim data { $name }; se esta tiver datas próprias, dê o mesmo nome às duas colunas de datas
sources-column-no-name = a coluna { $column } não tem nome e foi omitida
sources-column-labels-rows = a coluna { $written } identifica as linhas e não é uma entidade, pelo que foi omitida
sources-column-holds-words = a coluna { $written } contém palavras e nenhum número, e foi omitida
sources-header-two-rows = o cabeçalho tem duas linhas, pelo que as colunas são designadas por ambas: { $joined }
sources-skipped-without-period = omissão de { $rows } sem período: { $numbers }
sources-shorter-header-cells = { $subject } de menor comprimento do que o cabeçalho, e as células finais contam como em falta: { $rows }
sources-blank-rows = uma linha sem valor é omitida, pelo que numa soma conta como zero: { $blank }
sources-no-values = { $what } não tem valores
sources-first-unlike-other = { $what } é { $marker } em { $cells }, primeiro para { $entity }, ao contrário dos restantes valores; se isso assinala um valor em falta, escreva `missing: [{ $marker }]`
sources-no-variable = não há nenhuma variável { $name }
sources-left-out-no = omitidos por não serem países: { $names }
sources-these-read-one = são lidos como uma só entidade, pelo código antes dos dois pontos: { $merged }
sources-these-read-different = são lidos como entidades distintas, embora pareçam uma só: { $alike }
sources-repeats-combines-rows = `repeats` combina linhas que diferem em { $names }, como { $rows }; `where` escolheria uma
sources-within-date-repeats = dentro de uma data `repeats` segue a ordem das linhas, mas o ficheiro parece começar pela mais recente, como em { $rows }
sources-month-last-read = cada mês é o último do seu { $unit }; para os ler como { $units }, escreva `frequency: { $frequency }`
sources-sum-other-entities = { $name } é a soma das restantes entidades, e foi omitido
sources-not-sum-other = { $name } não é a soma das restantes entidades, e é lido como mais uma; se for um total, retire-o
sources-sum-other-entities-sum = { $kept_sums } { $number ->
    [one] é
   *[other] são cada um
  } a soma das restantes entidades, pelo que uma soma ou uma média das entidades as conta duas vezes{ $remedy }
sources-transforming-left-missing = a transformação de { $column } deixou { $values } sem resultado finito
sources-no-row-has = nenhuma linha tem { $value } na coluna { $column }
sources-leave-out-with = ; { $number ->
    [one] exclua-o
   *[other] exclua-os
  } com { $filter }

## Spans

spans-present = ({ $present })
spans-partial = assenta em menos de { $periods }: { $cases }

## Spillovers

spillovers-responses-shocks-grow = as respostas aos choques crescem em vez de se dissiparem, como após um colapso ou com uma tendência, pelo que poucas entidades parecem a origem de tudo; experimente logaritmos ou variações
spillovers-var-singular-constant = o VAR é singular, como com uma série constante ou sem mais linhas do que coeficientes
spillovers-spillover-table = Quadro das transmissões, de { $first } a { $last }
spillovers-row-splits-one = Uma linha reparte a variância do erro de previsão de uma entidade segundo a origem dos choques.
spillovers-row-column = Para a linha, a partir da coluna
spillovers-corner-total = { $note } O canto é o total.
spillovers-fewer-two-entities = menos de duas entidades têm valores
spillovers-var-singular-since = o VAR é singular, pois { $words }
spillovers-the-have-in = { $cause }; as { $entities } têm { $rows } em comum
spillovers-in-the-table = no quadro, { $growing }
spillovers-table-all-entities = o quadro abrange o que todas as entidades têm em { $span }, { $rows }; faltam dados para { $short }
spillovers-no-result-where = não há resultado onde { $singular }
spillovers-index-too-high = o índice é demasiado alto quando uma janela tem menos de três linhas por coeficiente; reduza `lags` ou alargue `window`
spillovers-no-table-whole = não há quadro para a amostra completa: { $why }
spillovers-spillover-share-variance = Uma transmissão é a proporção da variância do erro de previsão de uma entidade, a { $steps }, que provém de choques noutra. Inclui o que têm em comum, e não mostra causas.
spillovers-variance-came-others = De { $first } a { $last }, { $share } da variância proveio das restantes.
spillovers-spillover-index = Em { $now } o índice de transmissão é de { $index }.
spillovers-share-variance-comes = Proporção da variância que provém das restantes

## Srisk

srisk-not-fitted-too = não estimado, por ter poucas linhas com todas as entradas
srisk-not-fitted-because = não estimado, porque as rendibilidades não variam ou são as do próprio sistema
srisk-no-result-because = não há resultado, porque a estimação não convergiu
srisk-no-result-because-fit = não há resultado, porque a estimação mantida não foi feita para ser simulada
srisk-no-result-where = não há resultado onde menos de duas trajetórias têm um colapso; aumente `paths` ou reduza `crash`
srisk-simulated-lrmes-standard = a LRMES simulada tem um erro-padrão superior a 5 pontos; aumente `paths`
srisk-no-result-where-system = não há resultado onde o sistema não varia
srisk-returns-system-differ = `returns` e `system` diferem mais de vinte vezes em magnitude; se estiverem em unidades diferentes, o beta está errado
srisk-total-lacks-firms = faltam ao total as instituições que têm `equity` mas não `returns`: { $unseen }
srisk-unit-equity = Na unidade da capitalização
srisk-no-firm-would = Em { $now } a nenhuma instituição faltaria capital se o sistema caísse { $crash }.
srisk-together-firms-would = { $headline } Em conjunto, faltariam às instituições { $total } se o sistema caísse { $crash }.
srisk-what-firm-would = O SRISK é o que faltaria a uma instituição, após um colapso, para ter um capital de { $capital } dos seus ativos. Cresce com a dimensão, a dívida e o beta.
srisk-firm-fails-lists = Uma falência ou uma entrada em bolsa altera o total.

## Stress

stress-no-index-since = não há índice, pois menos de { $fewest_periods } períodos de `start` têm todos os indicadores
stress-no-index-where = não há índice onde falta um indicador
stress-index-above-history = Em { $now } o índice de tensão é { $index }{ $whose }, igual ou superior a { $ranks } do seu histórico.{ $movers }
stress-index-segments = O índice de tensão e os seus segmentos
stress-0-1 = De 0 a 1
stress-line-index-segments = A linha é o índice. Os segmentos somam o que ele valeria se se movessem em uníssono, e { $correlation } subtrai o resto.
stress-indicator-ranked-against = Cada indicador é ordenado face ao seu próprio passado, e a tensão conta mais quando os segmentos a partilham. Os valores de { $start } são ordenados em todo esse intervalo, pelo que têm informação posterior.

## Style

style-unusable-messages = estas mensagens do catálogo não são do macropru, ou têm outros argumentos, e são ignoradas: { $names }
style-stay-english = o catálogo deixa { $texts } em inglês
style-catalogue-hint = `macropru doc pt.ftl` mostra um completo como ponto de partida
style-logo-lacks = o logótipo é desenhado sem os seus elementos { $elements }
style-logo-hint = converta o texto em contornos, ou guarde-o como PNG

## Sweep

sweep-of-were-run = Executaram-se { $combinations } de { $over }.
sweep-one-number = {" "}{ $name } vai de { $least } a { $most }.
sweep-over-runs-best = Em { $combinations }, { $name } vai de { $least } a { $most }, { $earned }. O melhor resultado obtém-se com { $describe }.
sweep-best-many-flattered = O melhor de muitos sai favorecido: foi escolhido com os mesmos dados que o avaliam. A mediana, { $median }, indica com mais segurança o que daria uma nova amostra.
sweep-across-them = Entre elas, { $range }.
sweep-over-combinations-range = Em { $combinations }, { $range }.
sweep-failed-warnings-name = {" "}Com falha: { $combinations }; os avisos identificam-nas.
sweep-param-changes-target = Um parâmetro que altera o objetivo, a amostra ou a perda altera também o que uma pontuação mede.
sweep-in-name-whose = { $name }{ $whose } em { $now }
sweep-runs-from-to = { $subject } vai de { $low } a { $high }
sweep-range-combinations = Amplitude das combinações
sweep-spec-own-settings = Definições da especificação
sweep-how-far-depends = Quanto { $name } depende das definições
sweep-line-params-spec = A linha corresponde aos parâmetros da especificação.
sweep-ran-again-combination = Novo cálculo de { $items } para cada combinação dos parâmetros, refazendo todas as estimações.

## Time

time-growth-negative-base = o crescimento a partir de uma base negativa tem o sinal errado, pelo que uma perda que diminui parece uma descida; `change` não tem esse problema
time-every-sum-after = após uma lacuna, falta a cada soma o valor desse período
time-base-negative-every = a base é negativa, pelo que cada subida parece uma descida
time-scale-multiplies-series = `scale` multiplica a série por { $scale }; não é uma percentagem, e uma descida de 30% é `scale = 0.7`
time-passes-over-hole = ignora uma lacuna, pelo que todos os valores seguintes podem estar errados
time-no-flow = não há fluxo onde falta o acumulado anterior

## Timeline

timeline-cover-every-calendar = cobrem todos os dias do calendário, incluindo os fins de semana
timeline-cover-days-week = cobrem { $days } dias da semana
timeline-are-apart-weeks = distam { $weeks }
timeline-come-twice-month = surgem duas vezes por mês
timeline-are-apart-months = distam { $months }
timeline-rows-year-counts = as linhas { $spacing }, pelo que um ano conta { $per_year }
timeline-rows-stop-long = as linhas interrompem-se por muito tempo, como numa suspensão, e o movimento nesse intervalo passa pelo de um só passo
timeline-spacing-rows-irregular = o espaçamento das linhas é irregular ou muda, pelo que os valores anuais são aproximados; `resample` regulariza-o
timeline-rows-stop-long-suspension = as linhas interrompem-se por muito tempo, como numa suspensão, e as janelas abrangem esse intervalo
timeline-stays-unchanged-long = { $what } não muda durante muito tempo, como uma série preenchida, pelo que as ligações parecem mais fracas do que são
timeline-price-behind = o preço subjacente a `{ $option }`
timeline-looks-like-prices = `{ $option }` parece conter preços ou outros níveis, e não rendibilidades, que se obtêm com `change(log(x))`
timeline-jumps-over-fiftyfold = { $what } salta mais de cinquenta vezes num passo, como quando a unidade passa de libras para pence ou de milhares para milhões
timeline-leaps-merger-change = { $what } dá um salto, como numa fusão ou numa mudança de unidade, e o salto passa por volatilidade
timeline-over-most = mais de { $most }
timeline-under-least = menos de { $least }
timeline-always-times-their = `{ $of_debt }` é sempre { $size } vezes `{ $of_value }`, pelo que as unidades podem diferir
timeline-dated-late = as rendibilidades acompanham muito mais a linha seguinte de `{ $option }` do que a mesma, pelo que parece datada com um período ({ $unit }) de atraso, ou fecha noutro fuso horário
timeline-dated-early = as rendibilidades acompanham muito mais a linha anterior de `{ $option }` do que a mesma, pelo que parece datada com um período ({ $unit }) de avanço, ou fecha noutro fuso horário
timeline-stays-unchanged-long-stale = { $what } não muda durante muito tempo, como uma cotação parada, pelo que o risco parece menor do que é

## Trends

trends-hole-starts-trend = uma lacuna reinicia a tendência, pelo que o desvio se anula depois dela; `{ $remedy }` prolonga a tendência

## Troubles

troubles-in-from = em { $periods } desde { $first }
span = { $first } a { $last }
troubles-more-spans = mais { $spans }

## VAR

var = Vetor autorregressivo
var-lags = Desfasamentos
var-largest-root = Maior raiz
var-specification = Ordem e estabilidade
var-explosive = o VAR tem uma raiz explosiva, pelo que as previsões e respostas nunca estabilizam; use variações das variáveis com tendência
var-not-in-fit = a estimação mantida não tem coeficientes, pelo que não há previsão
var-no-start = não há previsão, por falta de uma variável nos períodos de partida
var-later-values = a previsão começa antes de { $name } terminar, pois outra variável termina mais cedo; para usar os valores seguintes, dê-a como a sua própria condição
var-condition-in-past = uma condição sobre { $name } difere do seu valor nos dados, e aí não é usada
var-condition-unused = a condição sobre { $name } não tem valores após o fim dos dados, pelo que não é usada
var-surprise = { $size } desvios-padrão em { $variable } em { $place }
var-unheard-of = as condições exigem um choque sem paralelo na amostra, pelo que as restantes trajetórias extrapolam; verifique se se ligam ao seu histórico, nas suas unidades, e se são coerentes entre si: { $cases }
var-goes = { $name }{ $whose } passa de { $from } em { $start } para { $to } em { $end } (banda de 90%: { $low } a { $high }).
var-no-forecast = Não há previsão{ $whose }.
var-given = {" "}As condições sobre { $names } são tomadas como dadas.
var-extrapolates = {" "}Ficam muito longe do que o modelo viu.
var-largest-shock = O maior choque que as condições exigem é de { $size } desvios-padrão, em { $variable } em { $period }.
var-does-not-settle = {" "}Mas o modelo é explosivo, pelo que as previsões nunca estabilizam.
var-forecasts = Previsões{ $whose }
var-bands-given-fit = As bandas tomam as estimativas como verdadeiras, pelo que são algo estreitas.
var-responses = Respostas{ $whose }
var-responses-to = Respostas a um desvio-padrão de { $shock }{ $whose }
var-responses-order = Um choque só move de imediato a sua variável e as seguintes, pelo que outra ordem dá outras respostas.
var-fit = A estimação{ $whose }
var-term = { $term }, desfasamento { $lag }
var-minnesota = Médias a posteriori com uma distribuição a priori de Minnesota, de rigidez { $tightness }.
var-least-squares = Mínimos quadrados.
var-others = Os quadros contêm também { $others } que aqui não se mostram. Para ver uma, indique-a em `focus`.

## View

view-the-name = { $name }
view-for-entity = {" "}para { $entity }

## Vintages

vintages-every-vintage-lies = todas as edições são posteriores à data de corte dos dados
vintages-from-to = de { $first } a { $last }

## Vocabulary

vocabulary-frozen-fit = com estimação congelada

## Volatility

volatility-not-fitted-too = não estimado, por ter poucas rendibilidades
volatility-not-fitted-because = não estimado, porque as rendibilidades não variam
volatility-not-fitted-because-covariate = não estimado, porque a covariável não varia
volatility-alpha-plus-beta = alfa mais beta está no limite de 1, pelo que os choques na variância não se dissipam
volatility-period-variance-depends = A variância de cada período depende da anterior e da última surpresa.
volatility-which-follows-covariate = , que segue `{ $covariate }`
volatility-moves-day-day = A volatilidade varia de dia para dia em torno de uma componente lenta de longo prazo{ $driver }.
volatility-garch-midas = Volatilidade segundo o GARCH-MIDAS
volatility-no-covariate = não há `covariate`
volatility-lags-covariate-step = os desfasamentos de `covariate` saltam as suas lacunas
volatility-covariate-ends-before = `covariate` termina antes das rendibilidades, pelo que a componente de longo prazo fica parada
volatility-fitted-decay-bound = o fator de decaimento estimado está no limite de { $decay }; considere indicar `decay`
volatility-variance-weighted-mean = Cada variância é uma média ponderada da anterior e do quadrado da última variação de `{ $values }`. A anterior pesa { $decay }.
volatility-standard-error-p = {" "}O erro-padrão é { $std_error }, e o valor p do habitual { $customary } é { $p_value }. Ambos supõem variações normais e entidades independentes.
volatility-left-out-because = omitido, porque `values` deve ser superior a zero
volatility-change-across-hole = a variação através de uma lacuna perde-se, e a variância continua a partir de antes dela
volatility-no-result-want = não há resultado, por falta de um ano de variações
volatility-standard-errors-brackets = Os erros-padrão estão entre parênteses.
volatility-model-fitted-whole = { $method } O modelo foi estimado com { $returns } para { $entities }, na amostra completa.
volatility-over-next = Num horizonte de { $periods }
volatility-annualised-unit-returns = Anualizada, na unidade das rendibilidades

## Words that a spec writes in English

word-day = dia
word-days = dias
word-week = semana
word-weeks = semanas
word-month = mês
word-months = meses
word-quarter = trimestre
word-quarters = trimestres
word-year = ano
word-years = anos
word-period = período
word-periods = períodos
word-daily = diária
word-weekly = semanal
word-monthly = mensal
word-quarterly = trimestral
word-annual = anual
word-timeless = sem data
word-fixed = fixos
word-random = aleatórios
word-classic = clássicos
word-clustered = agrupados
word-sum = soma
word-mean = média
word-entity = entidade
word-crisis = crise
word-common = comum
word-idiosyncratic = idiossincrática
word-forecast = prevista

## Formulas, by the kind of model

formula-absorption = rácio = Σ maiores λ / Σ λ; turbulência = (r − μ)′ Σ⁻¹ (r − μ)
formula-asset_share = proporção(p) = Σ V · 1(PD ≤ p) / Σ V
formula-backtest = rácio = REQM das projeções / REQM do último valor conhecido
formula-bma = P(modelo) ∝ (1 + n)^(−k/2) (1 + n (1 − R²))^(−(n−1)/2), ou exp(−BIC / 2)
formula-bubbles = BSADF(t) = sup ADF(s, t); GSADF = sup BSADF(t)
formula-calibrate = p = f(s), f′ ≥ 0, min Σ (y − p)²; p = 1 / (1 + exp(−a − b s))
formula-cimdo = p(x) ∝ q(x) exp(−Σ λ(i) · 1(x(i) > limiar(i))), com λ tal que cada entidade tenha a sua PD
formula-clean_debt = longe: |intercalar − anual| > rácio × |anual|
formula-compare = z = (AUROC 1 − AUROC 2) / o seu erro-padrão; Brier = média (p − y)²
formula-composite = índice = Σ w (x − mediana) / sd / Σ w; P = 1 / (1 + exp(−α − β índice(−desfasamento)))
formula-contagion = perda(i) = perda inicial(i) + Σ(j) créditos(i, j) × s(j)
formula-copula = Q = (1 − α − β) Q̄ + α z(−1) z(−1)′ + β Q(−1); ρ(i, j) = Q(i, j) / √(Q(i, i) Q(j, j))
formula-correlation = τ = (concordantes − discordantes) / √((n0 − n1)(n0 − n2))
formula-covar = Q(sistema) = a + b instituição + c′ estado(−1); ΔCoVaR = b (mediana(instituição) − Q(instituição))
formula-coverage = LR = 2 (k ln(k / (n p)) + (n − k) ln((n − k) / (n − n p)))
formula-cross_validate = valor(i, t) = o valor do modelo em (i, t), estimado sem o objetivo da partição dessa célula
formula-describe = o desvio-padrão divide por n − 1; a assimetria, a curtose e a autocorrelação por n
formula-evaluate = perda = μ t1 + (1 − μ) t2; AUROC = P(pontuação antes de uma crise > pontuação na calma)
formula-fire_sales = vendido = 1 − (λ (capital − D) − outros ativos) / (S − D), entre 0 e 1; desconto = min(1, `impact` × montante ^ `exponent`)
formula-forecast = x = χ(previsão) + σ(χ) ε + Σ φ(i) ξ(−i) + σ(ξ) ε′, com ε e ε′ da cópula
formula-forecast_scores = MSE = (média f − média y)² + (sd f − sd y)² + 2 (1 − ρ) sd f sd y
formula-forest = P = a média, entre árvores, da proporção de uns na folha de x(−desfasamento)
formula-frozen = valor(t) = o modelo estimado numa data anterior, com os dados atuais
formula-garch = r = μ + Σ φ(i) r(−i) + e; h = ω + α e(−1)² + β h(−1)
formula-garch_midas = r = μ + √(τg) z; g = 1 − α − β + α (r(−1) − μ)²/τ + β g(−1); τ = m + θ Σ φ(k; w) RV(−k), ou exp(m + θ Σ φ(k; w) X(−k))
formula-gdfm = χ(t + h) = Γχ(h) Z (Z′ Γ(0) Z)⁻¹ Z′ x(t)
formula-geske = curto = N(−k1); prazo = N2(k1, −k2; −ρ) / N(k1); total = 1 − N2(k1, k2; ρ); ρ = √(T1/T2)
formula-gompertz_gap = E[rácio] = exp((a + z′c) exp(g exp(b′y)) + f′x), por quase-verosimilhança de Poisson
formula-granger = teste F de b = 0 em y = c + Σ a(i) y(−i) + Σ b(i) x(−i)
formula-growth_at_risk = Q(τ) de média(crescimento(+1), …, crescimento(+h)) = a(τ) + b(τ)′ x
formula-heston_nandi = R = r + λh + √h z; h′ = ω + bh + a(z − c√h)²; PD por inversão de Fourier do processo neutro ao risco
formula-horse_race = pontuação = Σ rivais superados, nas especificações e em z, pseudo-R², ruído/sinal, perda e AUROC
formula-local_projection = y(t + h) − y(t − 1) = efeitos + β(h) choque(t) + γ(h)′controlos(t) + e(t + h)
formula-logit = P = 1 / (1 + exp(−α(entidade) − β′x(−desfasamento)))
formula-logit_ensemble = p(m) = 1 / (1 + exp(−α − β′x(−desfasamento))); P = Σ w(m) p(m) / Σ w(m); w = utilidade
formula-maturity_simulation = M1 = s D, M2 = (1 − s) D; o maior s com N(−k1) ≤ objetivo
formula-merton = E = V N(d1) − D exp(−rT) N(d2); d2 = (ln(V/D) + (r − σ²/2)T) / (σ√T); PD = N(−d2)
formula-mes = MES = −média(instituição, se sistema < Q(sistema))
formula-network = Σ(j) créditos(i, j) = empréstimos(i), e Σ(i) créditos(i, j) = dívidas(j)
formula-pool = x(grupo) = Σ x(membro), ou Σ w x / Σ w
formula-projection = y(t) = f(y(t), y(t − 1), …, x(t), x(t − 1), …), resolvido para cada t sucessivamente
formula-realtime = valor(t) = o valor em t + `offset`, com os dados publicados até ao fim de t
formula-regression = y(t) = efeitos + β′x(t − desfasamento) + Σ ρ(j) y(t − j) + e(t)
formula-riskmetrics = h′ = (1 − ζ) ln(V / V(−1))² + ζ h
formula-scenario = efeito = modelo atual com os dados com choque − modelo atual com o cenário de base
formula-signals = sinal = x ≥ θ; θ minimiza μ t1 + (1 − μ) t2; utilidade = min(μ, 1 − μ) − perda
formula-solve = valor = o p, entre os limites, com que `root_of`(p) = 0
formula-spectrum = coerência = |f(x, y)|² / (f(x) f(y)); fase = arg f(x, y); janela de Bartlett
formula-spillovers = proporção(i, j) ∝ Σ(h) (A(h) Σ)(i, j)² / Σ(j, j); total = a média em i de 1 − proporção(i, i)
formula-srisk = SRISK = max(0, k D − (1 − k) (1 − LRMES) E); LRMES = 1 − exp(ln(1 − colapso) β)
formula-stationarity = Δy(t) = a + ρ y(t − 1) + Σ φ(j) Δy(t − j) + e(t); KPSS = Σ S(t)² / (T² s²)
formula-stress_index = índice = (w s)′ C (w s), onde s é a posição média de cada segmento e C a sua correlação móvel
formula-sweep = um cálculo dos modelos para cada combinação dos parâmetros
formula-var = y(t) = c + A(1) y(t − 1) + … + A(p) y(t − p) + u(t)

## Countries, as the Unicode CLDR names them

country-AD = Andorra
country-AE = Emirados Árabes Unidos
country-AF = Afeganistão
country-AG = Antígua e Barbuda
country-AI = Anguila
country-AL = Albânia
country-AM = Arménia
country-AO = Angola
country-AQ = Antártida
country-AR = Argentina
country-AS = Samoa Americana
country-AT = Áustria
country-AU = Austrália
country-AW = Aruba
country-AX = Alanda
country-AZ = Azerbaijão
country-BA = Bósnia e Herzegovina
country-BB = Barbados
country-BD = Bangladeche
country-BE = Bélgica
country-BF = Burquina Faso
country-BG = Bulgária
country-BH = Barém
country-BI = Burundi
country-BJ = Benim
country-BL = São Bartolomeu
country-BM = Bermudas
country-BN = Brunei
country-BO = Bolívia
country-BQ = Países Baixos Caribenhos
country-BR = Brasil
country-BS = Baamas
country-BT = Butão
country-BV = Ilha Bouvet
country-BW = Botsuana
country-BY = Bielorrússia
country-BZ = Belize
country-CA = Canadá
country-CC = Ilhas dos Cocos (Keeling)
country-CD = Congo-Kinshasa
country-CF = República Centro-Africana
country-CG = Congo-Brazzaville
country-CH = Suíça
country-CI = Costa do Marfim
country-CK = Ilhas Cook
country-CL = Chile
country-CM = Camarões
country-CN = China
country-CO = Colômbia
country-CR = Costa Rica
country-CU = Cuba
country-CV = Cabo Verde
country-CW = Curaçau
country-CX = Ilha do Natal
country-CY = Chipre
country-CZ = Chéquia
country-DE = Alemanha
country-DJ = Jibuti
country-DK = Dinamarca
country-DM = Domínica
country-DO = República Dominicana
country-DZ = Argélia
country-EC = Equador
country-EE = Estónia
country-EG = Egito
country-EH = Sara Ocidental
country-ER = Eritreia
country-ES = Espanha
country-ET = Etiópia
country-FI = Finlândia
country-FJ = Fiji
country-FK = Ilhas Falkland
country-FM = Micronésia
country-FO = Ilhas Faroé
country-FR = França
country-GA = Gabão
country-GB = Reino Unido
country-GD = Granada
country-GE = Geórgia
country-GF = Guiana Francesa
country-GG = Guernesey
country-GH = Gana
country-GI = Gibraltar
country-GL = Gronelândia
country-GM = Gâmbia
country-GN = Guiné
country-GP = Guadalupe
country-GQ = Guiné Equatorial
country-GR = Grécia
country-GS = Ilhas Geórgia do Sul e Sandwich do Sul
country-GT = Guatemala
country-GU = Guame
country-GW = Guiné-Bissau
country-GY = Guiana
country-HK = Hong Kong
country-HM = Ilhas Heard e McDonald
country-HN = Honduras
country-HR = Croácia
country-HT = Haiti
country-HU = Hungria
country-ID = Indonésia
country-IE = Irlanda
country-IL = Israel
country-IM = Ilha de Man
country-IN = Índia
country-IO = Território Britânico do Oceano Índico
country-IQ = Iraque
country-IR = Irão
country-IS = Islândia
country-IT = Itália
country-JE = Jersey
country-JM = Jamaica
country-JO = Jordânia
country-JP = Japão
country-KE = Quénia
country-KG = Quirguistão
country-KH = Camboja
country-KI = Quiribáti
country-KM = Comores
country-KN = São Cristóvão e Neves
country-KP = Coreia do Norte
country-KR = Coreia do Sul
country-KW = Koweit
country-KY = Ilhas Caimão
country-KZ = Cazaquistão
country-LA = Laos
country-LB = Líbano
country-LC = Santa Lúcia
country-LI = Listenstaine
country-LK = Sri Lanca
country-LR = Libéria
country-LS = Lesoto
country-LT = Lituânia
country-LU = Luxemburgo
country-LV = Letónia
country-LY = Líbia
country-MA = Marrocos
country-MC = Mónaco
country-MD = Moldávia
country-ME = Montenegro
country-MF = São Martinho (Saint-Martin)
country-MG = Madagáscar
country-MH = Ilhas Marshall
country-MK = Macedónia do Norte
country-ML = Mali
country-MM = Mianmar
country-MN = Mongólia
country-MO = Macau
country-MP = Ilhas Marianas do Norte
country-MQ = Martinica
country-MR = Mauritânia
country-MS = Monserrate
country-MT = Malta
country-MU = Maurícia
country-MV = Maldivas
country-MW = Maláui
country-MX = México
country-MY = Malásia
country-MZ = Moçambique
country-NA = Namíbia
country-NC = Nova Caledónia
country-NE = Níger
country-NF = Ilha Norfolk
country-NG = Nigéria
country-NI = Nicarágua
country-NL = Países Baixos
country-NO = Noruega
country-NP = Nepal
country-NR = Nauru
country-NU = Niuê
country-NZ = Nova Zelândia
country-OM = Omã
country-PA = Panamá
country-PE = Peru
country-PF = Polinésia Francesa
country-PG = Papua-Nova Guiné
country-PH = Filipinas
country-PK = Paquistão
country-PL = Polónia
country-PM = São Pedro e Miquelão
country-PN = Ilhas Pitcairn
country-PR = Porto Rico
country-PS = Territórios palestinianos
country-PT = Portugal
country-PW = Palau
country-PY = Paraguai
country-QA = Catar
country-RE = Reunião
country-RO = Roménia
country-RS = Sérvia
country-RU = Rússia
country-RW = Ruanda
country-SA = Arábia Saudita
country-SB = Ilhas Salomão
country-SC = Seicheles
country-SD = Sudão
country-SE = Suécia
country-SG = Singapura
country-SH = Santa Helena
country-SI = Eslovénia
country-SJ = Svalbard e Jan Mayen
country-SK = Eslováquia
country-SL = Serra Leoa
country-SM = São Marinho
country-SN = Senegal
country-SO = Somália
country-SR = Suriname
country-SS = Sudão do Sul
country-ST = São Tomé e Príncipe
country-SV = Salvador
country-SX = São Martinho (Sint Maarten)
country-SY = Síria
country-SZ = Essuatíni
country-TC = Ilhas Turcas e Caicos
country-TD = Chade
country-TF = Territórios Austrais Franceses
country-TG = Togo
country-TH = Tailândia
country-TJ = Tajiquistão
country-TK = Toquelau
country-TL = Timor-Leste
country-TM = Turquemenistão
country-TN = Tunísia
country-TO = Tonga
country-TR = Turquia
country-TT = Trindade e Tobago
country-TV = Tuvalu
country-TW = Taiwan
country-TZ = Tanzânia
country-UA = Ucrânia
country-UG = Uganda
country-UM = Ilhas Menores Afastadas dos EUA
country-US = Estados Unidos
country-UY = Uruguai
country-UZ = Usbequistão
country-VA = Cidade do Vaticano
country-VC = São Vicente e Granadinas
country-VE = Venezuela
country-VG = Ilhas Virgens Britânicas
country-VI = Ilhas Virgens dos EUA
country-VN = Vietname
country-VU = Vanuatu
country-WF = Wallis e Futuna
country-WS = Samoa
country-XK = Kosovo
country-YE = Iémen
country-YT = Maiote
country-ZA = África do Sul
country-ZM = Zâmbia
country-ZW = Zimbabué

## Those that take an article in a sentence

the-country-AE = os Emirados Árabes Unidos
the-country-AF = o Afeganistão
the-country-AI = a Anguila
the-country-AL = a Albânia
the-country-AM = a Arménia
the-country-AQ = a Antártida
the-country-AR = a Argentina
the-country-AS = a Samoa Americana
the-country-AT = a Áustria
the-country-AU = a Austrália
the-country-AX = a Alanda
the-country-AZ = o Azerbaijão
the-country-BA = a Bósnia e Herzegovina
the-country-BD = o Bangladeche
the-country-BE = a Bélgica
the-country-BF = o Burquina Faso
the-country-BG = a Bulgária
the-country-BH = o Barém
the-country-BI = o Burundi
the-country-BJ = o Benim
the-country-BL = o São Bartolomeu
the-country-BM = as Bermudas
the-country-BN = o Brunei
the-country-BO = a Bolívia
the-country-BQ = o Países Baixos Caribenhos
the-country-BR = o Brasil
the-country-BS = as Baamas
the-country-BT = o Butão
the-country-BV = a Ilha Bouvet
the-country-BW = o Botsuana
the-country-BY = a Bielorrússia
the-country-BZ = o Belize
the-country-CA = o Canadá
the-country-CC = as Ilhas dos Cocos (Keeling)
the-country-CD = o Congo-Kinshasa
the-country-CF = a República Centro-Africana
the-country-CG = o Congo-Brazzaville
the-country-CH = a Suíça
the-country-CI = a Costa do Marfim
the-country-CK = as Ilhas Cook
the-country-CL = o Chile
the-country-CM = os Camarões
the-country-CN = a China
the-country-CO = a Colômbia
the-country-CR = a Costa Rica
the-country-CX = a Ilha do Natal
the-country-CZ = a Chéquia
the-country-DE = a Alemanha
the-country-DK = a Dinamarca
the-country-DM = a Domínica
the-country-DO = a República Dominicana
the-country-DZ = a Argélia
the-country-EC = o Equador
the-country-EE = a Estónia
the-country-EG = o Egito
the-country-EH = a Sara Ocidental
the-country-ER = a Eritreia
the-country-ES = a Espanha
the-country-ET = a Etiópia
the-country-FI = a Finlândia
the-country-FK = as Ilhas Falkland
the-country-FM = a Micronésia
the-country-FO = as Ilhas Faroé
the-country-FR = a França
the-country-GA = o Gabão
the-country-GB = o Reino Unido
the-country-GD = a Granada
the-country-GE = a Geórgia
the-country-GF = a Guiana Francesa
the-country-GH = o Gana
the-country-GL = a Gronelândia
the-country-GM = a Gâmbia
the-country-GN = a Guiné
the-country-GP = o Guadalupe
the-country-GQ = a Guiné Equatorial
the-country-GR = a Grécia
the-country-GS = as Ilhas Geórgia do Sul e Sandwich do Sul
the-country-GT = a Guatemala
the-country-GU = o Guame
the-country-GW = a Guiné-Bissau
the-country-GY = a Guiana
the-country-HM = as Ilhas Heard e McDonald
the-country-HN = as Honduras
the-country-HR = a Croácia
the-country-HT = o Haiti
the-country-HU = a Hungria
the-country-ID = a Indonésia
the-country-IE = a Irlanda
the-country-IM = a Ilha de Man
the-country-IN = a Índia
the-country-IO = o Território Britânico do Oceano Índico
the-country-IQ = o Iraque
the-country-IR = o Irão
the-country-IS = a Islândia
the-country-IT = a Itália
the-country-JM = a Jamaica
the-country-JO = a Jordânia
the-country-JP = o Japão
the-country-KE = o Quénia
the-country-KG = o Quirguistão
the-country-KH = o Camboja
the-country-KM = as Comores
the-country-KN = o São Cristóvão e Neves
the-country-KP = a Coreia do Norte
the-country-KR = a Coreia do Sul
the-country-KW = o Koweit
the-country-KY = as Ilhas Caimão
the-country-KZ = o Cazaquistão
the-country-LA = o Laos
the-country-LB = o Líbano
the-country-LI = o Listenstaine
the-country-LK = o Sri Lanca
the-country-LR = a Libéria
the-country-LS = o Lesoto
the-country-LT = a Lituânia
the-country-LU = o Luxemburgo
the-country-LV = a Letónia
the-country-LY = a Líbia
the-country-MD = a Moldávia
the-country-ME = o Montenegro
the-country-MF = o São Martinho (Saint-Martin)
the-country-MH = as Ilhas Marshall
the-country-MK = a Macedónia do Norte
the-country-ML = o Mali
the-country-MM = o Mianmar
the-country-MN = a Mongólia
the-country-MP = as Ilhas Marianas do Norte
the-country-MQ = a Martinica
the-country-MR = a Mauritânia
the-country-MS = o Monserrate
the-country-MU = a Maurícia
the-country-MV = as Maldivas
the-country-MW = o Maláui
the-country-MX = o México
the-country-MY = a Malásia
the-country-NA = a Namíbia
the-country-NC = a Nova Caledónia
the-country-NE = o Níger
the-country-NF = a Ilha Norfolk
the-country-NG = a Nigéria
the-country-NI = a Nicarágua
the-country-NL = os Países Baixos
the-country-NO = a Noruega
the-country-NP = o Nepal
the-country-NU = o Niuê
the-country-NZ = a Nova Zelândia
the-country-PA = o Panamá
the-country-PE = o Peru
the-country-PF = a Polinésia Francesa
the-country-PG = a Papua-Nova Guiné
the-country-PH = as Filipinas
the-country-PK = o Paquistão
the-country-PL = a Polónia
the-country-PM = o São Pedro e Miquelão
the-country-PN = as Ilhas Pitcairn
the-country-PS = o Territórios palestinianos
the-country-PW = o Palau
the-country-PY = o Paraguai
the-country-QA = o Catar
the-country-RE = o Reunião
the-country-RO = a Roménia
the-country-RS = a Sérvia
the-country-RU = a Rússia
the-country-RW = o Ruanda
the-country-SA = a Arábia Saudita
the-country-SB = as Ilhas Salomão
the-country-SC = as Seicheles
the-country-SD = o Sudão
the-country-SE = a Suécia
the-country-SH = a Santa Helena
the-country-SI = a Eslovénia
the-country-SJ = o Svalbard e Jan Mayen
the-country-SK = a Eslováquia
the-country-SL = a Serra Leoa
the-country-SN = o Senegal
the-country-SO = a Somália
the-country-SR = o Suriname
the-country-SS = o Sudão do Sul
the-country-SX = o São Martinho (Sint Maarten)
the-country-SY = a Síria
the-country-SZ = o Essuatíni
the-country-TC = as Ilhas Turcas e Caicos
the-country-TD = o Chade
the-country-TF = o Territórios Austrais Franceses
the-country-TG = o Togo
the-country-TH = a Tailândia
the-country-TJ = o Tajiquistão
the-country-TK = o Toquelau
the-country-TM = o Turquemenistão
the-country-TN = a Tunísia
the-country-TR = a Turquia
the-country-TZ = a Tanzânia
the-country-UA = a Ucrânia
the-country-UG = o Uganda
the-country-UM = as Ilhas Menores Afastadas dos EUA
the-country-US = os Estados Unidos
the-country-UY = o Uruguai
the-country-UZ = o Usbequistão
the-country-VA = o Cidade do Vaticano
the-country-VE = a Venezuela
the-country-VG = as Ilhas Virgens Britânicas
the-country-VI = as Ilhas Virgens dos EUA
the-country-VN = o Vietname
the-country-WF = o Wallis e Futuna
the-country-XK = o Kosovo
the-country-YE = o Iémen
the-country-YT = o Maiote
the-country-ZA = a África do Sul
the-country-ZM = a Zâmbia
the-country-ZW = o Zimbabué
