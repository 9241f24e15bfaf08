# macropru's Spanish, translated from en.ftl by a language model. No native speaker has reviewed it.

## Lists

and = { $first } y { $last }
more = { $number } más

## Numbers and dates

number-decimal = ,
number-thousands = .
number-percent = {"\u00A0"}%
number-millions = {"\u00A0"}M
number-billions = {"\u00A0"}mm
number-trillions = {"\u00A0"}B
period-day = { $day }/{ $month }/{ $year }
period-week = { $year }S{ $week }
period-month = { $month } { $year }
period-quarter = { $year }T{ $quarter }
month-01 = ene.
month-02 = feb.
month-03 = mar.
month-04 = abr.
month-05 = may.
month-06 = jun.
month-07 = jul.
month-08 = ago.
month-09 = sept.
month-10 = oct.
month-11 = nov.
month-12 = dic.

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
    [one] celda
   *[other] celdas
  }
count-change = { $digits } { $number ->
    [one] variación
   *[other] variaciones
  }
count-check = { $digits } { $number ->
    [one] comprobación
   *[other] comprobaciones
  }
count-column = { $digits } { $number ->
    [one] columna
   *[other] columnas
  }
count-combination = { $digits } { $number ->
    [one] combinación
   *[other] combinaciones
  }
count-common-shock = { $digits } { $number ->
    [one] perturbación común
   *[other] perturbaciones comunes
  }
count-component = { $digits } { $number ->
    [one] componente
   *[other] componentes
  }
count-computed-file = { $digits } { $number ->
    [one] archivo calculado
   *[other] archivos calculados
  }
count-contender = { $digits } { $number ->
    [one] competidor
   *[other] competidores
  }
count-country = { $digits } { $number ->
    [one] país
   *[other] países
  }
count-crisis = { $digits } crisis
count-day = { $digits } { $number ->
    [one] día
   *[other] días
  }
count-entity = { $digits } { $number ->
    [one] entidad
   *[other] entidades
  }
count-episode = { $digits } { $number ->
    [one] episodio
   *[other] episodios
  }
count-error = { $digits } { $number ->
    [one] error
   *[other] errores
  }
count-factor = { $digits } { $number ->
    [one] factor
   *[other] factores
  }
count-file = { $digits } { $number ->
    [one] archivo
   *[other] archivos
  }
count-fold = { $digits } { $number ->
    [one] pliegue
   *[other] pliegues
  }
count-forecast = { $digits } { $number ->
    [one] previsión
   *[other] previsiones
  }
count-headline = { $digits } { $number ->
    [one] resultado principal
   *[other] resultados principales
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
    [one] modelo lineal
   *[other] modelos lineales
  }
count-logit-model = { $digits } { $number ->
    [one] modelo logit
   *[other] modelos logit
  }
count-member = { $digits } { $number ->
    [one] miembro
   *[other] miembros
  }
count-model = { $digits } { $number ->
    [one] modelo
   *[other] modelos
  }
count-month = { $digits } { $number ->
    [one] mes
   *[other] meses
  }
count-more-column = { $digits } { $number ->
    [one] columna más
   *[other] columnas más
  }
count-observation = { $digits } { $number ->
    [one] observación
   *[other] observaciones
  }
count-outcome = { $digits } { $number ->
    [one] resultado
   *[other] resultados
  }
count-pair = { $digits } { $number ->
    [one] par
   *[other] pares
  }
count-path = { $digits } { $number ->
    [one] trayectoria
   *[other] trayectorias
  }
count-period = { $digits } { $number ->
    [one] período
   *[other] períodos
  }
count-predictor = { $digits } { $number ->
    [one] predictor
   *[other] predictores
  }
count-quarter = { $digits } { $number ->
    [one] trimestre
   *[other] trimestres
  }
count-release = { $digits } { $number ->
    [one] publicación
   *[other] publicaciones
  }
count-return = { $digits } { $number ->
    [one] rendimiento
   *[other] rendimientos
  }
count-row = { $digits } { $number ->
    [one] fila
   *[other] filas
  }
count-second = { $digits } { $number ->
    [one] segundo
   *[other] segundos
  }
count-series = { $digits } { $number ->
    [one] serie
   *[other] series
  }
count-sheet = { $digits } { $number ->
    [one] hoja
   *[other] hojas
  }
count-signal = { $digits } { $number ->
    [one] señal
   *[other] señales
  }
count-smaller-change = { $digits } { $number ->
    [one] variación menor
   *[other] variaciones menores
  }
count-source = { $digits } { $number ->
    [one] fuente
   *[other] fuentes
  }
count-specification = { $digits } { $number ->
    [one] especificación
   *[other] especificaciones
  }
count-step = { $digits } { $number ->
    [one] paso
   *[other] pasos
  }
count-table = { $digits } { $number ->
    [one] cuadro
   *[other] cuadros
  }
count-text = { $digits } { $number ->
    [one] texto
   *[other] textos
  }
count-tree = { $digits } { $number ->
    [one] árbol
   *[other] árboles
  }
count-usable-period = { $digits } { $number ->
    [one] período utilizable
   *[other] períodos utilizables
  }
count-value = { $digits } { $number ->
    [one] valor
   *[other] valores
  }
count-variable = { $digits } { $number ->
    [one] variable
   *[other] variables
  }
count-vintage = { $digits } { $number ->
    [one] edición
   *[other] ediciones
  }
count-warning = { $digits } { $number ->
    [one] advertencia
   *[other] advertencias
  }
count-week = { $digits } { $number ->
    [one] semana
   *[other] semanas
  }
count-weight = { $digits } { $number ->
    [one] ponderación
   *[other] ponderaciones
  }
count-year = { $digits } { $number ->
    [one] año
   *[other] años
  }

## Shared words

vintage-within = edición
vintages-within = ediciones
fold-within = pliegue
folds-within = pliegues
combination-within = combinación
combinations-within = combinaciones
failed-within = fallo
p-value = valor p
passed = superada
never = nunca
has = tiene
probabilities-within = probabilidades
quantiles-within = cuantiles
timing-real-time = tiempo real
timing-held-out = fuera de muestra
timing-frozen-fit = estimación congelada
timing-whole-sample = muestra completa
timing-reads-the-future = lee el futuro
annex = Anexo
yes = sí
no = no
per-cent = porcentaje
percentage-points = puntos porcentuales
cumulated = acumulado
percentile = percentil
z-score = valor tipificado
logarithm = logaritmo
negated = signo invertido
with-between = {" "}con{" "}
page-more-rows = { $rows } filas más
page-more-charts = { $charts } gráficos más
page-not-shown = No se muestran otros { $number }.
page-data = Datos:
page-of = { $page } de { $count }
a-gaussian-copula = una cópula gaussiana
a-period = un período
a-row-is = una fila es
above-zero = mayor que cero
absorption-ratio = Ratio de absorción
actual = Real
actual-share = Proporción real
after = Según
alert = Alerta
alert-levels = Niveles de alerta
all = Conjunto
all-scores = Todas las medidas
and-within = , y{" "}
annual-volatility = Volatilidad anual
another-follows = Le sigue otra
are-constant = son constantes
are-irregular = son irregulares
as-an-index = en índice
asset-volatility = Volatilidad de los activos
assets-at-risk = Activos en riesgo
auroc = AUROC
autocorrelation = Autocorrelación
averaged-probabilities = Probabilidades promediadas
band-pass-cycle = ciclo por filtro de paso de banda
baseline = Escenario base
becomes = Pasa a
before = Antes
bias = Sesgo
block = Bloque
bold-rows-signal = Las filas en negrita emiten una señal.
both = Ambos
both-components = Ambos componentes
brier-score = Puntuación de Brier
by-window = Por ventana
calibration = Calibración
cells = Celdas
chance = Azar
change-over = variación en { $periods }
chart = Gráfico
charts = Gráficos
checks = Comprobaciones
class = Clase
coefficients = Coeficientes
coherence = Coherencia
coherence-and-phase = Coherencia y fase
combinations = Combinaciones
combinations-best-first = Combinaciones, de mejor a peor
common-alone = Solo el común
common-component = Componente común
common-factors = Factores comunes
common-share = Proporción común
compared = Comparado
comparison = Comparación
component = Componente
composite-index = Índice compuesto
condition = Condición
contagion-between-groups = Contagio entre grupos
contender = Competidor
contents = Índice
contributions = Contribuciones
correlation-with-growth = Correlación con el crecimiento
correlations = Correlaciones
country = País
covar = CoVaR
covariance = Covarianza
coverage = Cobertura
crises = Crisis
crisis-probability = Probabilidad de crisis
cross-validation = Validación cruzada
data = Datos
debt-cleaning = Depuración de la deuda
debt-maturity = Vencimiento de la deuda
definition = Definición
definitions = Definiciones
degrees-of-freedom = Grados de libertad
delong-z = z de DeLong
delta-covar = ΔCoVaR
dependence = Dependencia
descriptive-statistics = Estadísticos descriptivos
difference = Diferencia
differences-in-auroc = Diferencias de AUROC
distance = Distancia
dynamic-threshold = Umbral dinámico
each-entity = Cada entidad
earlier = { $periods } antes
earlier-title = Antes
early-warning = Alerta temprana
earned = Obtenido
effects = Efectos
entities = Entidades
entity = Entidad
entry = Entrada
equal-weights = Ponderaciones iguales
estimate = Estimación
estimates = Estimaciones
evaluation = Evaluación
every-changed-value = Todos los valores modificados
every-reading-rests = todos los resultados se basan
f-reverse = F, sentido inverso
failed = NO SUPERADA
false-alarms = Falsas alarmas
false-positives = Falsos positivos
figures = Cifras
first = Primero
first-less-second = Primero menos segundo
forecast = Previsión
forecasts = Previsiones
forest = Bosque aleatorio
formula = Fórmula
formulas-and-papers = Fórmulas y referencias
forward = A plazo
frequency = Frecuencia
from-the-others = De las demás
from-zero-up = mayor o igual que cero
frozen-fit-title = Estimación congelada
given-less-received = Transmitido menos recibido
greatest = Máximo
greatest-over = máximo en { $periods }
green = Verde
group = Grupo
groups = Grupos
growth-at-risk = Crecimiento en riesgo
growth-over = crecimiento en { $periods }
hamilton-gap = brecha de Hamilton
held-out = Fuera de muestra
held-out-within = fuera de muestra
holes = Huecos
horizon = Horizonte
horse-race = Competición de modelos
hp-gap = Brecha HP
hp-trend = tendencia HP
if-in-distress = Si está en dificultades
importance = Importancia
in = En
in-brief = En resumen
in-real-time = En tiempo real
in-real-time-within = en tiempo real
in-sample = Dentro de muestra
in-the-baseline = en el escenario base
index = Índice
indicator = Indicador
indicator-ranking = Clasificación de los indicadores
indicators = Indicadores
indicators-best-first = Indicadores, de mejor a peor
is = Es
it = La serie
its-forecast = Su previsión
its-interval = Su intervalo
its-threshold = Su umbral
joint-distress = Dificultades conjuntas
kendall = Kendall
kept = Retenido
kurtosis = Curtosis
lag = Retardo
largest-size = Mayor magnitud
last-correlation = Última correlación
later = { $periods } después
latest = Último valor
latest-reading = Último resultado
latest-values = Últimos valores
least = Mínimo
least-over = mínimo en { $periods }
left-out = Omitido
level = Nivel
five-per-cent-level = Nivel del 5 %
linear-gap = Brecha lineal
long-run = Largo plazo
loss = Pérdida
lowers-it = Lo reduce
marginal-expected-shortfall = Pérdida marginal esperada
mean = Media
mean-across-entities = Media de las entidades
mean-across-entities-within = media de las entidades
mean-correlation = Correlación media
mean-over = media de { $periods }
mean-revision = Revisión media
mean-size = Magnitud media
meaning = Significado
median = Mediana
members = Miembros
merton-model = el modelo de Merton
mes = MES
methods = Métodos
missed = No detectados
model = Modelo
model-averaging = Promedio de modelos
models = Modelos
most-endangers = Amenaza sobre todo a
name = Nombre
neither = Ninguno
net-spillover = transmisión neta
no-change = Sin cambio
no-entity = comunes a todas las entidades
noise-to-signal = Ratio ruido/señal
nominal = Nominal
not-converged = sin convergencia,
numbers = Números
observations = Observaciones
observed = Observado
of-consecutive-periods = de períodos consecutivos
of-whole-entities = de entidades enteras
on = Sobre
on-new-crises = En las nuevas crisis
one-reading-rests = un resultado se basa
only = solo{" "}
only-the-second = Solo el segundo
option = Opción
orange = Naranja
output = Resultado
own-probability = Probabilidad propia
p-value-reverse = valor p, sentido inverso
pairs = Pares
part = Parte
partly-in-sample = En parte dentro de muestra
pearson = Pearson
period = Período
periods = Períodos
periods-ahead = Períodos hacia delante
periods-scored = Períodos evaluados
phase = Fase
pp = {"\u00A0"}pp
pre-crisis = Precrisis
pre-crisis-periods = Períodos de precrisis
predicted-probability = Probabilidad predicha
predictor = Predictor
predictors = Predictores
probability = Probabilidad
probability-in-sample = Probabilidad, dentro de muestra
probability-of-default = Probabilidad de impago
probability-of-inclusion = Probabilidad de inclusión
probability-surfaces = Superficies de probabilidad
provenance = Procedencia
pseudo-r = Pseudo-R²
quantile = Cuantil
raises-the-target = Aumenta el objetivo
ratio = Ratio
real-time-replay = Simulación en tiempo real
red = Rojo
replay-with-hindsight = Simulación retrospectiva
result = Resultado
revisions = Revisiones
right-on-average = Correcto en promedio
risk-neutral-probability = Probabilidad neutral al riesgo
rmse = RECM
roc-curve = Curva ROC
roc-curves = Curvas ROC
rows-are = hay filas que son
rule = Regla
rules = Reglas
scenario = Escenario
scenario-hypothetical = Escenario (hipotético)
scope = Ámbito
score = Puntuación
scores = Puntuaciones
scores-best-first = Puntuaciones, de mejor a peor
scores-by-entity = Puntuaciones por entidad
sd = Desv. típica
second = Segundo
selected-models = Modelos seleccionados
series = Series
share-of-cases = Proporción de casos
shocks = Perturbaciones
short-run = Corto plazo
short-run-probability = Probabilidad a corto plazo
short-share = Proporción a corto plazo
skewness = Asimetría
source = Fuente
span-heading = Período cubierto
spillovers = Efectos de transmisión
srisk = SRISK
standard-deviation = Desviación típica
deviation-over = desviación típica en { $periods }
standard-deviations = desviaciones típicas
standard-error = Error estándar
statistics = Estadísticos
stress-index = Índice de tensión
structural-credit-gap = Brecha estructural de crédito
structural-gap = Brecha estructural
structural-level = Nivel estructural
sum-across-entities = suma de las entidades
sum-over = suma de { $periods }
summary = Resumen
sweep = Análisis de sensibilidad
table = Cuadro
target = Objetivo
term = Término
tests = Contrastes
that = Ese resultado
that-record = Ese historial
the-forecast-record = Historial de la previsión
the-highest = el máximo de{" "}
the-index = El índice
the-index-within = el índice
the-likeliest-models = Los modelos más probables
the-mean = la media
the-others = Los demás
the-quantile = el cuantil
the-share = la proporción
the-spillover-index = El índice de transmisión
the-sum = la suma
the-system = el sistema
the-total = el total
theil = Theil
their-sum = Su suma
there = En ese punto
this-reading-rests = este resultado se basa
threshold = Umbral
threshold-in-sample = Umbral, dentro de muestra
timing = Información
to = Hasta
to-the-others = A las demás
total = Total
total-srisk = SRISK total
true-positives = Verdaderos positivos
turbulence = Turbulencia
under-the-shocks = con las perturbaciones
unit = Unidad
usefulness = Utilidad
uses = Usa
value = Valor
values = Valores
values-changed = Valores modificados
variance = Varianza
vintage = Edición
volatility = Volatilidad
volatility-by-garch = Volatilidad según GARCH
volatility-by-riskmetrics = Volatilidad según RiskMetrics
vulnerability = Vulnerabilidad
warnings = Advertencias
weight = Ponderación
weighted-by-assets = Ponderado por activos
what-followed = Lo ocurrido
which-includes-chance = , que incluye el azar,
who-leads = Quién se adelanta
whole-sample = Muestra completa
window = Ventana
with = Con
without-a-fit = Sin estimación
year-of-changes = año de variaciones
yellow = Amarillo
every-period = cada período
the-least = el mínimo
the-greatest = el máximo
the-rank = el rango

## A validator's evidence

roots = Estacionariedad
roots-stationary = estacionaria
roots-unit-root = raíz unitaria
roots-conflicting = contradictorio
roots-inconclusive = no concluyente
roots-too-short = se omite { $label }, pues tiene muy pocos períodos seguidos
roots-no-noise = se omite { $label }, pues es constante o sigue exactamente su pasado
roots-longest-stretch = { $label } tiene huecos, así que solo se contrasta su tramo más largo
roots-of-one = Veredicto para { $label }: { $verdict }.
roots-of-many = La serie { $label } es estacionaria en { $stationary } de { $all } casos, tiene raíz unitaria en { $roots } y es dudosa en { $unclear }.
roots-advice = Las series con raíz unitaria pueden parecer relacionadas sin estarlo: use sus variaciones en la regresión.
roots-note = El contraste de Dickey y Fuller (ADF) rechaza una raíz unitaria si su valor p es inferior al 5 %. KPSS rechaza una media constante por encima de 0,463. El veredicto es contradictorio si ambos rechazan, como tras una ruptura, y no concluyente si ninguno lo hace.
coverage-rate = { $x } cayó por debajo de su cuantil en el { $rate } de los períodos, cuando lo correcto es el { $level }.
coverage-wrong-number = El azar no explica el número de excesos{ $whose }.
coverage-dependent = Un exceso depende de si lo hubo en el período anterior{ $whose }, así que el cuantil no capta los cambios del riesgo.
coverage-passes = Al nivel del 5 %, ni el número de excesos ni su secuencia lo ponen en duda.
coverage-in-sample = El cuantil se estimó con estos períodos, así que esto no contrasta una previsión.
coverage-left-out = se omite, por un resultado constante o menos de { $periods } períodos con cuantil
coverage-wrong-side = la tasa de excesos dista más de 50 puntos de `level`. Compruebe el signo del cuantil y que `level` es la proporción por debajo de él
coverage-few-breaches = se esperan menos de cinco excesos, así que los contrastes detectan poco
coverage-zone = Zona de Basilea
coverage-breaches = Excesos
coverage-expected = Esperados
coverage-p-number = valor p de su número
coverage-p-independence = valor p de la independencia
coverage-note = Los contrastes son los de Kupiec y Christoffersen. La zona solo penaliza que haya demasiados excesos.
coverage-figure = { $x } y su cuantil
bubbles = Episodios explosivos
bubbles-left-out = se omite, pues es constante o no tiene { $periods } períodos seguidos
bubbles-holes = las ventanas empiezan de nuevo tras cada hueco
bubbles-none = La serie { $x } no es más explosiva que un paseo aleatorio.
bubbles-some = La serie { $x } ha sido explosiva{ $whose }.
bubbles-now = En { $now } emite una señal{ $whose }.
bubbles-not-now = En { $now } no hay señal.
bubbles-longest-rise = El episodio más largo fue una subida de { $start } a { $end }{ $whose }.
bubbles-longest-fall = El episodio más largo fue una caída de { $start } a { $end }{ $whose }.
bubbles-caveat = Un paseo aleatorio emite una señal en el { $share } de sus períodos, y más a menudo si cambia su volatilidad. Un fundamento explosivo también la emite.
bubbles-statistic = Estadístico
bubbles-critical = Valor crítico
bubbles-critical-95 = Valor crítico al 5 %
bubbles-signal = Señal
bubbles-figure = { $x }: períodos explosivos
bubbles-unit = Sup ADF retrospectivo
bubbles-method = Una ventana tiene al menos { $window } filas. Los valores críticos proceden de { $draws } paseos aleatorios.
bubbles-episodes = Episodios duraderos
bubbles-change = Variación hasta el máximo
calibrate-falls = el objetivo tiende a bajar cuando sube { $score }, pero una curva isotónica solo puede subir. Ponga un signo menos delante de la puntuación
calibrate-outside = { $outside } de { $all } puntuaciones quedan fuera del rango de la estimación
calibrate-later = Después de la muestra
calibrate-calibrated = la puntuación calibrada
calibrate-mean = la media de la muestra
calibrate-last-known = el último nivel conocido
calibrate-brier = { $when }, las probabilidades de { $score } tienen una puntuación de Brier de { $brier }.
calibrate-factor = { $when }, las probabilidades de { $score } yerran en un factor de cerca de { $factor } ({ $error } en logaritmos).
calibrate-no-better = {" "}No es mejor que { $better }.
calibrate-alert = Los niveles de { $name } no fueron mejores que { $better }.
calibrate-others = Errores de comparación, en las mismas { $cells }: { $others }.
calibrate-biased = En promedio son { $ratio } veces el objetivo, así que su nivel se ha desplazado.
calibrate-untested = Ningún período posterior contrasta la curva. Para ello, termine antes su `sample`.
calibrate-log-error = Error en logaritmos
calibrate-log-bias = Sesgo en logaritmos
calibrate-curve = De la puntuación a la probabilidad
calibrate-reliability = Fiabilidad
calibrate-bins = Medias en cada décima parte de las celdas
file-title = Ficha del modelo: { $name }
file-equation = Ecuación
file-after = {" "}Según { $paper }.
file-settings = Sus ajustes, con los valores por defecto: { $settings }.
file-data = Datos y muestra
file-sample = La muestra va de { $first } a { $last }.
file-whole-sample = La muestra abarca todos los períodos que permiten los datos.
file-numbers = { $earned }: { $numbers }.
file-record = Historial fuera de muestra
file-no-record = Nada en esta ejecución lo contrasta fuera de muestra. Lo haría un modelo `backtest`, `realtime` o `cross_validate`.
file-warnings = Advertencias pendientes
file-no-warnings = No hay ninguna, ni del modelo ni de aquello en que se basa.
file-more-warnings = El anexo contiene { $further } más.
record-within-vintages = Dentro de cada edición, donde no cuenta un cambio de nivel, su AUROC es { $within }, frente a { $pooled } en conjunto.
record-of-index = {" "}El del índice, que no aprende de las crisis, es { $index }.
record-drifts = {" "}Así pues, el nivel de sus probabilidades se desplaza, y la ordenación es mejor de lo que indica la cifra conjunta.
record-ranks-badly = {" "}Así pues, el desplazamiento no explica el mal historial.
evaluate-within = Entre las entidades de un mismo período, donde no cuenta un cambio de nivel, el AUROC es { $auroc }.
covar-errors = ΔCoVaR medio y su error estándar
covar-errors-note = Los errores son los de Powell y suponen días independientes.
forecast-combined-headline = En tiempo real, la previsión combinada con la de sin cambio tuvo { $ratio } veces el error de esta, y su banda del { $band } contuvo el { $coverage } de los resultados.
forecast-combined-no-better = {" "}Así pues, no fue mejor que prever que nada cambia.
forecast-combined-weight = El modelo tiene ahora una ponderación de { $weight }, y su banda es { $widening } veces tan ancha. Cada edición lo aprendió de las anteriores.
race-by-lag = Puntuaciones en cada retardo
gdfm-entity-drivers = Qué mueve { $label } en cada entidad

## Absence

absence-for-entities = {" "}para { $entities }
absence-last-in-entity = { $entity } (último valor en { $last })
absence-no-values = { $entity } (sin valores)
absence-lacks-now-chain = { $now } no incluye { $chain }
absence-jumps-entities-come = { $figure } salta con las entradas y salidas de entidades, pues le faltan
absence-combinations = { $figure } salta según las combinaciones de claves presentes, pues le faltan por primera vez { $cases }

## Absorption

absorption-ratio-too-high = la ratio es demasiado alta cuando una ventana no tiene más filas que entidades, pues hasta el ruido se concentra en pocos autovalores; alargue `window`
absorption-no-ratio-where = no hay ratio donde ningún rendimiento varía
absorption-no-turbulence-where = no hay turbulencia donde la covarianza es singular, como con un precio congelado o más entidades que filas
absorption-no-window-ratio = Ninguna ventana tiene ratio; las advertencias explican por qué.
absorption-ratio-above-history = En { $now } la ratio de absorción es { $ratio }, igual o superior al { $rank } de su historia.
absorption-when-few-common = Cuando unos pocos movimientos comunes explican la mayor parte de los rendimientos, una perturbación se propaga ampliamente. La turbulencia mide cuán inusuales son los rendimientos de un día, dadas sus magnitudes y correlaciones pasadas.
absorption-share-variance = Proporción de la varianza
absorption-squared-distance-usual = Distancia al cuadrado; un día normal ronda el número de entidades

## Assets

assets-a-probability-of = Una probabilidad del { $limit }
assets-cumulative-share = Proporción acumulada de los activos
assets-share-held-firms = Proporción en manos de las entidades que no superan cada probabilidad
assets-further-right-curve = Cuanto más a la derecha está una curva, mayor parte del sistema está en riesgo.
assets-share-probability-above = Proporción de activos con probabilidad superior al { $limit }
assets-lie-firms-whose = En { $now }, el { $share } de los activos corresponde a entidades cuya probabilidad de impago supera el { $limit }.

## Backtest

backtest = Prueba retrospectiva
backtest-method = En cada origen de { $origins }, { $of } se estima con los datos publicados hasta entonces y se proyecta con los predictores observados. La alternativa sin cambio toma el último valor conocido para todos los períodos posteriores.
backtest-by-horizon = Errores por horizonte
backtest-by-unit = Errores de cada uno, en todos los horizontes
backtest-rmse = Raíz del error cuadrático medio
backtest-no-change = Error sin cambio
backtest-figure = { $target }: proyecciones desde algunos orígenes, y lo ocurrido
backtest-better = Desde los orígenes { $origins }, { $of } proyecta mejor que suponer que nada cambia: sus errores son { $ratio } veces los de esa alternativa.
backtest-slight = Desde los orígenes { $origins }, { $of } apenas proyecta mejor que suponer que nada cambia: sus errores son { $ratio } veces los de esa alternativa.
backtest-worse = Desde los orígenes { $origins }, suponer que nada cambia es mejor que { $of }, cuyos errores son { $ratio } veces los de esa alternativa.
backtest-worse-at = {" "}Pero suponer que nada cambia es mejor en el horizonte { $horizons }.
backtest-worse-for = Suponer que nada cambia es mejor para { $units }.
backtest-alert = Desde los orígenes { $origins }, { $of } proyectó peor que suponer que nada cambia, aun con los predictores verdaderos.
backtest-furthest = A { $ahead }, el error típico es { $rmse } y el sesgo { $bias }, sobre { $forecasts } que se solapan. Los predictores se tomaron como conocidos.
backtest-nothing = Ninguna proyección pudo compararse con un resultado.
backtest-no-outcome = ninguna proyección tiene resultado; los orígenes deben preceder al final del objetivo, y los predictores continuar después
backtest-untested = ninguna proyección tiene resultado para { $units }

## Bma

bma-no-candidate-more = Ningún candidato tiene más probabilidad de estar en el modelo que de no estarlo.
bma-more-likely-model = Es más probable que estén en el modelo que lo contrario: { $likely }.
bma-every-model-order = Impuestos en todos los modelos y, por tanto, sin contrastar: { $always }.
bma-ranking-leaves-out = {" "}Pero esta clasificación omite lo que separa perfectamente las crisis de la calma: { $names }.
bma-in-entity-now = { $entity } en { $now }
bma-all-them = Son todos.
bma-they-sampled-chains = Se muestrearon; las cadenas coinciden en cada probabilidad de inclusión con un error estándar de { $sampling_error }.
bma-model-no-estimate = un modelo que separa las crisis de la calma no tiene estimación ni ponderación, así que los mejores predictores parecen los peores: { $names }
bma-models-no-weight = { $words }, así que los modelos afectados no tienen ponderación
bma-rank-deficient-no = { $failed } de { $models } tienen rango deficiente o carecen de estimación, y no recibieron ponderación
bma-unexpected-signs = { $failed } de { $models } no tienen un largo plazo con los signos esperados, o carecen de estimación, y por tanto de ponderación
bma-chains-disagree-inclusion = las cadenas discrepan: una probabilidad de inclusión tiene un error estándar de { $posterior }; aumente `draws`
bma-before-data-50 = A priori es del 50 % para cada candidato
bma-averaged-probability = {" "}La probabilidad promediada es del { $probability } para { $entity }.{ $movers }
bma-weighed-cells-count = Se ponderaron { $tried } de { $target } con { $cells }. { $route } Las celdas se suponen independientes, así que un objetivo persistente hace que la evidencia parezca más fuerte de lo que es.

## Calendar

calendar-for-whose-week-from-sunday = para { $whose }, { $week_from_sunday }
calendar-sum-only-part = la suma solo cubre parte del período y, por tanto, es demasiado baja
calendar-mean-only-part = la media solo cubre parte del período
calendar-last-value-carried = un último valor se arrastra más de { $years }, lo que `max_days` evitaría. Es el de
calendar-week-from-sunday = los días van de domingo a jueves, pero las semanas de lunes a domingo, así que cada domingo cuenta con la semana bursátil anterior; mantenga los datos diarios o feche cada semana por su jueves

## Carry

carry-until-carries-values = `until` arrastra valores que terminaron más de un año antes que los demás: { $stale }

## Cells

cells-result-not-finite = el resultado no es finito, así que falta
cells-result-not-finite-missing = el resultado no es finito, así que falta: { $lost }, desde { $at }
cells-fills-entity-before = se rellena una entidad antes de su primer valor, como si ya existiera

## Changes

changes-revised = la revisión de los datos
changes-new-periods = los nuevos períodos
changes-refitting = la reestimación
changes-options = los cambios de ajustes
changes-because = {" "}Se explica por { $causes }.
changes-mostly = {" "}Se explica sobre todo por { $cause }.
changes-moved = { $name }{ $whose }: de { $old } a { $new }.
changes-no-value = ningún valor
changes-signals-now = { $name } emite ahora una señal{ $whose }.
changes-signals-no-more = { $name } ya no emite una señal{ $whose }.
changes-none = Ningún último valor ha cambiado desde la ejecución anterior.
changes-nothing-shared = La ejecución anterior no tiene series con las que comparar.
changes-further = Otros cambios que no se muestran: { $further }.
changes-new-entries = La ejecución anterior no tenía { $names }.
changes-other-version = La ejecución anterior es de macropru { $version }, y sus valores se recalcularon con esta versión.

## Checking

check-later-vintage = con este `offset`, cada valor procede de una edición posterior, cuya estimación pudo ver su resultado
check-later-vintage-hint = no es un resultado en tiempo real: use `offset: 0`, o dé su `delay` a una fuente que se publica tarde; el `delay` más corto es el límite, así que, si difieren, use `offset: 0` y retrase con `lag` las entradas tardías
check-reads-future = un predictor de `{ $name }` lee el futuro: { $steps } → `{ $name }`
check-reads-future-hint = sus puntuaciones parecerán mejores de lo que habría logrado: { $remedy }
check-reads-future-offset = su `offset` negativo toma valores de ediciones posteriores
check-reads-future-filter = use una forma unilateral, o contrástelo con `realtime`
check-no-common-entity = { $first } y { $second } no tienen ninguna entidad en común: empiezan por { $one } y { $other }
check-entities-alike = puede que { $first } y { $second } nombren de forma distinta una entidad: { $alike }
check-entities-hint = escríbalas igual, o lea los países con `country` en ambas fuentes
check-crisis-target = el objetivo es un registro de crisis, así que lo que el informe llama precrisis son las propias crisis
check-crisis-target-hint = para avisar con antelación, escriba `precrisis({ $name })`
check-own-past = { $model } predice { $target } con su propio pasado, { $own }, que se mantiene como se observó: la perturbación no se acumula y su efecto es demasiado pequeño
check-own-past-hint = cada período muestra solo la primera ronda; en lugar de ese predictor, dé `own_lags` a una `regression` o a un `bma` lineal, y lea su `projection`
check-survivors = crisis posteriores deciden qué entidades están en los datos a { $cut }: `{ $name }` solo incluye { $kept } por un episodio posterior, y omite { $left_out }
check-survivors-hint = indique en `calm` las entidades sin crisis, o escriba `calm: all` si el registro abarca todas las entidades de sus datos
check-path-lacks = { $path } no tiene valores para { $lacking }
check-path-lacks-hint = lo que falta en un escenario queda como en el escenario base; si allí tiene otro nombre, use `rename`
check-name-at = { $name } en { $place }
check-path-ragged = { $path } llega hasta { $last }, pero termina antes para { $early }
check-path-ragged-hint = complete su archivo, o lea los resultados solo hasta ahí
check-path-carried = { $path } termina ya en { $last }, y sus últimos valores se arrastran hasta { $until }
check-path-carried-hint = quite `until` para terminar donde el escenario
check-combinations = algunas combinaciones no pueden ejecutarse: { $names }; en la primera, { $message }
check-combinations-hint = las demás continúan
check-shock-one-path = la perturbación de { $key } da una misma trayectoria a { $lost }
check-shock-one-path-hint = para perturbar una sola entidad, escriba `coalesce(only(…, "NOMBRE"), { $key })`
check-shock-lacks = la perturbación de { $key } no tiene valores propios para { $lost }
check-shock-lacks-hint = para dejarlos como están, escriba `coalesce(…, { $key })`
check-approved-series = las series de { $series } en { $name } se definen de otro modo que en la ejecución aprobada
check-approved-series-hint = la estimación solo les sirve si siguen midiendo lo mismo
check-computes-nothing = la especificación no calcula nada: añada una entrada en `series` o `models`
check-enough-data = { $what } tiene datos suficientes para entonces
check-every-block = cada bloque de las páginas
check-needs-model = necesita un modelo que se ha omitido
check-fails-in = falla en { $failing } de { $cells }, primero en { $first }
check-no-cell = no hay ninguna celda que comprobar
check-holds-in = se cumple en { $cells }
check-missing = un valor ausente
check-figure = { $name } es { $value }

## Cimdo

cimdo-who-endangers-whom = Quién amenaza a quién en { $period }
cimdo-importance-expected-share = La importancia es la proporción esperada de miembros en dificultades cuando este lo está. La vulnerabilidad es la media de su propia probabilidad dadas las dificultades de cada miembro.
cimdo-distress-would-spread = Las dificultades se propagarían sobre todo desde { $entity }, cuya probabilidad propia es del { $pd }
cimdo-lowest-all = , la más baja de todas
cimdo-fragility-least-two = Fragilidad: al menos dos en dificultades (FSF)
cimdo-expected-number-given = Número esperado, dado uno (FSI)
cimdo-another-follows-worst = Otro sigue al más frágil (PAO)
cimdo-all-distress-jpod = Todos en dificultades (JPoD)
cimdo-joint-distress-over = Dificultades conjuntas a lo largo del tiempo
cimdo-correlation-last = la correlación de { $returns } en una ventana de { $window }
cimdo-a-correlation-of = una correlación de { $correlation }
cimdo-the-members-are = {" "}Los miembros son `{ $members }`.
cimdo-fsi-fsf-standard = {" "}Los errores estándar de FSI y FSF son como máximo el { $largest } de sus valores.
cimdo-probabilities-joined-prior = Las probabilidades de { $pd } se unen mediante una distribución a priori `{ $prior }`, con { $correlation }.{ $members }{ $accuracy }
cimdo-distress-dependence = Dependencia de las dificultades en { $period }
cimdo-probability-row-distress = Probabilidad de que la fila esté en dificultades si lo está la columna
cimdo-mean-probability-distress = Probabilidad media de dificultades en un grupo, dado un miembro del otro
cimdo-repair-moved-correlation = La corrección movió una correlación como máximo { $repairs } en este período, y { $largest } en cualquiera.
cimdo-no-period-needed = Ningún período necesitó corrección.
cimdo-correlation-prior = Correlación a priori en { $now }
cimdo-no-period-result = Ningún período tiene resultado.
cimdo-probability-least-two = La probabilidad de que al menos dos de { $members } estén en dificultades es del { $fsf } en { $now }.
cimdo-peaked-given-one = Alcanzó un máximo del { $peak } en { $worst }. Si hoy uno está en dificultades, se esperan { $expected } en total. { $spread }
cimdo-likeliest-distress = { $remark }; el más expuesto a dificultades es { $entity }, con un { $pd }
cimdo-no-result-because = no hay resultado, porque no se pudo corregir la correlación
cimdo-no-result-because-no = no hay resultado, porque no se halló un ajuste de la distribución a priori que dé estas probabilidades
cimdo-no-more-returns = sin más rendimientos que miembros la correlación es singular, y `min_eigenvalue` mueve entonces las medidas, a menudo un 10-20 %; alargue `window` o pruebe otros valores
cimdo-correlation-had-eigenvalue = la correlación tenía un autovalor inferior a `min_eigenvalue`, y se corrigió
cimdo-standard-error-fsi = un error estándar de FSI, FSF o PAO supera el 2 %, demasiado para fiarse; aumente `draws` o `min_eigenvalue`
cimdo-standard-error-jpod = el error estándar de la JPoD supera un cuarto de ella, así que lea solo su orden de magnitud
cimdo-probabilities-below-floor = las probabilidades inferiores a `floor` se elevaron a ese valor
cimdo-probabilities-above-1 = las probabilidades superiores a 1 menos `floor` se redujeron a ese valor
cimdo-left-out-want = se omite, por falta de `pd`
cimdo-left-out-want-whole = se omite, por falta de una `window` completa de rendimientos
cimdo-left-out-because = se omite, porque sus rendimientos no varían en la ventana
cimdo-no-result-want = no hay resultado, por falta de dos miembros con datos
cimdo-left-out-want-any = se omite, por no tener ninguna `pd` en la muestra
cimdo-left-out-because-fit = se omite, porque la estimación conservada no tiene umbral

## Compare

compare-scores-compared-all = las puntuaciones se comparan en lo que tienen en común, { $cells }; la más larga tiene { $most }
compare-highest-auroc = El AUROC más alto, { $auroc }, es el de { $score }.
compare-one-entity-no = con una sola entidad no se puede saber si es azar
compare-difference-may-chance = la diferencia puede deberse al azar
compare-difference-stands-when = la diferencia se mantiene al remuestrear las entidades
compare-next-is-with = {" "}Le sigue { $score } con { $auroc }, y { $verdict }.
compare-contest-uneven-had = La comparación es desigual: { $flattered } conocía lo que vino después en estas celdas, y los demás no.
compare-that-rests-on = Se basa en { $cells }, con { $extent }.
compare-intervals-brackets-auroc = Los intervalos del { $level } figuran entre paréntesis. Un AUROC de 0,5 equivale al azar. La puntuación de Brier es el error cuadrático medio de una probabilidad: cuanto más baja, mejor.
compare-delong-test-takes = El contraste de DeLong supone períodos independientes; fíese del intervalo, que remuestrea entidades enteras. Ninguno tiene en cuenta que las crisis llegan en oleadas.
compare-share-pre-crisis = Proporción en precrisis
compare-point-tenth-cells = Cada punto es una décima parte de las celdas
compare-below-diagonal-probabilities = Por debajo de la diagonal, las probabilidades fueron demasiado altas.
compare-score-set-against = Cada puntuación se confronta con { $target }, en las celdas comunes a todas.

## Composite

composite-no-index-less = no hay índice en { $cells } con menos de `min_coverage` de la ponderación
composite-indicator-does-not = un indicador que no varía en la muestra cuenta como ausente: { $flat }
composite-index-lacks = {" "}Al índice le falta { $words }.
composite-latest = En { $now } el índice es { $latest }.{ $movers }{ $lacking }
composite-the-index-in = El índice en { $now }
composite-coverage-share-indicators = La cobertura es la proporción de la ponderación de los indicadores que tenía datos.
composite-standard-deviations-median = Desviaciones típicas respecto a la mediana
composite-no-cell-enough = Ninguna celda tiene indicadores suficientes para un índice.
composite-index-weighted-mean = El índice es la media ponderada de { $indicators }, cada uno en desviaciones típicas respecto a su mediana en todas las entidades. Las ponderaciones vienen dadas, no se estiman.
composite-pooled-logit-index = Un logit agrupado de { $target } sobre el índice da la probabilidad. Emite una señal a partir del { $threshold }, es decir, un índice de { $index }.
composite-errors-clustered-entity = Los errores se agrupan por entidad.
composite-index-lower-before = el índice era más bajo antes de las crisis que en calma, así que el modelo emite una señal cuando es bajo; más alto debe significar más riesgo

## Contributions

contributions-what-adds-probability = Lo que cada uno añade a la probabilidad, respecto a su media
contributions-what-adds-index = Lo que cada uno añade al índice, en desviaciones típicas
contributions-to-index = Lo que cada uno añade al índice
contributions-shapley-values-what = Valores de Shapley: lo que cada uno añade a la probabilidad
contributions-what-adds-log = Lo que cada uno añade al logaritmo de la razón de probabilidades, respecto a su media
contributions-points-sign-value = { $sign }{ $value } puntos
contributions-log-odds = { $sign }{ $value } en la escala logit
contributions-since-it-was = desde { $period }, { $mover }
contributions-latest-periods-they = Para los últimos { $periods_drawn } períodos. Descomponen el modelo, y no muestran causas.
contributions-what-moved-most = {" "}Principal factor de variación{ $whose }: { $clauses }.

## Copula

copula-left-out-because = se omiten, porque tienen menos de la mitad de los períodos o no varían: { $dropped }
copula-left-out-not = se omiten { $lost }, en que no todos los componentes tienen valor
copula-mean-correlation = La correlación media de { $pairs } es { $value } en { $now }.
copula-there-are-over = Hay { $components } en { $periods }. { $settings }
copula-mean-correlation-pairs = Correlación media de los pares
copula-fewer-degrees-freedom = Con menos grados de libertad, los extremos coinciden más a menudo.

## Correlation

correlation-some-pairs-no = algunos pares no tienen correlación, por falta de tres períodos comunes
correlation-constant-no-kendall = { $label } es constante, así que no tiene tau de Kendall ni correlación de Pearson
correlation-p-values-assume = Los valores p suponen períodos independientes, así que son demasiado pequeños para series persistentes.

## Covar

covar-not-fitted-too = no estimado, por tener muy pocas filas en la cola
covar-not-fitted-since = no estimado, pues { $words }
covar-not-fitted-since-quantile = no estimado, pues una regresión cuantílica no convergió
covar-system-further-loss = Pérdida adicional del sistema, en la unidad de los rendimientos
covar-delta-how-much = El ΔCoVaR es cuánto más puede perder el sistema, en su cuantil del { $level }, cuando una entidad está en el suyo en vez de en su mediana. Muestra quién se mueve con el sistema en los malos momentos, no quién está cerca de quebrar ni quién causa la pérdida.

## Crises

crises-default-window-5 = la ventana por defecto de 5 a 12 períodos está pensada para trimestres, y aquí cuenta { $units }; indique `ahead` y `after`
crises-crisis-both-sides = una crisis a ambos lados de un hueco del registro cuenta como una nueva tras él

## Cycles

cycles-hole-starts-filter = un hueco reinicia el filtro; `interpolate` lo rellenaría

## Debt

debt-zero-missing = Un cero es un valor ausente.
debt-end-year-annual = Al final del año, la cifra anual sustituye a la intermedia.
debt-year-no-annual = En un año sin cifra anual, las cifras intermedias se descartan si distaban mucho de las anuales al final de los dos años vecinos.
debt-those-years-only = Si esos años solo tienen cifras anuales, una cifra intermedia se descarta cuando dista mucho de ambas.
debt-cleaning-rules-changed = las reglas de depuración cambiaron { $values }; véase `{ $model }.{ $table }`

## Decode

decode-some-bytes-text = algunos bytes del texto no son UTF-8, y se leyeron como Windows-1252
decode-text-not-utf = el texto no es UTF-8, así que se leyó como Windows-1252; indique `encoding` si es otro
decode-spec-not-utf = { $name } no es todo UTF-8, y el resto se leyó como Windows-1252

## Default

default-no-result-because = no hay resultado, porque la estimación no convergió
default-equity-does-not = la capitalización no varía en la ventana, así que la volatilidad no dice nada de la entidad
default-one-leap-equity = un solo salto de la capitalización eleva la volatilidad; si fue una emisión de acciones, dé los rendimientos logarítmicos de la acción en `returns`
default-steps-reported-debt = los saltos de la deuda declarada forman la mayor parte de la varianza de los activos y determinan la probabilidad; `debt_in_window: latest` lo evita
default-steps-reported-debt-more = con los saltos de la deuda declarada, encaja más de una volatilidad, y el resultado es solo una de ellas; `debt_in_window: latest` lo evita
default-moves-rate-revalue = los movimientos del tipo revalúan la deuda y cambian en más de un cuarto la volatilidad de los activos; `rate_in_window: latest` lo evita
default-no-actual-probability = no hay probabilidad real, por falta de `premium` o de 8 rendimientos que varíen y coincidan con `market`
default-no-result-because-equity = no hay resultado, porque la capitalización no varía en la ventana
default-looks-like-percentage = `{ $option }` parece un porcentaje, pero debe ser un decimal como `0.05`
default-left-out-want = se omite por falta de `{ $name }`
default-left-out-because = se omite, porque `{ $name }` debe ser { $range }
default-equity-moves-over = la capitalización varía más de una décima parte donde `returns` está vacío, y la volatilidad no recoge ese movimiento
default-price-behind-returns = el precio subyacente a `returns`
default-firm-defaults-cannot = Una entidad incumple en { $short } si no puede refinanciar su deuda a corto, o en { $long } si no puede devolver su deuda a largo. La probabilidad a plazo es la del segundo caso, superado el primero.
default-delianedis-geske-model = el modelo de Delianedis y Geske
default-firm-defaults-assets = Una entidad incumple si en { $horizon } sus activos valen menos que `{ $debt }`. Su volatilidad cambia de un día a otro, y puede subir cuando caen.
default-heston-nandi-model = el modelo de Heston y Nandi
default-none-needs-lengthen = Ninguna necesita alargar su deuda para mantener la probabilidad de impago a corto plazo dentro del { $limit }.
default-longer-debt-needed = Hace falta deuda a más plazo para situar la probabilidad de impago a corto plazo dentro del { $limit }: { $above }.
default-total-debt-assets = La deuda total, los activos y su volatilidad se mantienen fijos. Una deuda a más plazo reduce la probabilidad de impago a corto y eleva la probabilidad a plazo.
default-largest-share-within = Mayor proporción dentro del objetivo
default-share-meets-target = La proporción que cumple el objetivo
default-bold-rows-above = Las filas en negrita superan el objetivo.
default-probability-debt-structure = Probabilidad de impago según la estructura de la deuda
default-short-share-debt = Proporción de deuda a corto plazo
default-firm-defaults-assets-worth = Una entidad incumple si en { $horizon } sus activos valen menos que `{ $debt }`.
default-no-result-because-fit = no hay resultado, porque la estimación conservada no tiene valor ahí
default-whole-window-takes = una `window` completa, es decir, { $observations }
default-no-result-want = no hay resultado, pues se necesita { $wanted } con todas las entradas
default-year = { $number } año
default-years = { $number } años
default-assets-volatility = Los activos son `{ $leading }`, con volatilidad `{ $volatility }`.
default-assets-their-volatility = Los activos y su volatilidad se obtienen de `{ $leading }` y `{ $volatility }`.
default-whose-last-value = , cuyo último valor se retropola con `{ $returns }`
default-assets-their-volatility-implied = Los activos y su volatilidad se deducen, en una ventana de { $window }, de `{ $leading }`{ $carried }.
default-probability = La probabilidad de impago
default-it-peaked-at = Alcanzó un máximo del { $peak } en { $period }.
default-asset-weighted-probability = La probabilidad de impago ponderada por activos
default-highest-now = {" "}Las más altas ahora: { $highest }.
default-latest = { $subject } es del { $probability } en { $now }.
default-distance-standard-deviations = La distancia al impago se expresa en desviaciones típicas.
default-risk-neutral-probabilities = Las probabilidades neutrales al riesgo son mayores que las reales: lea su orden y sus cambios más que su nivel.
default-index-risk = Índice de riesgo de impago
default-risk = Riesgo de impago según { $model }

## Dependence

dependence-t-copula-degrees = una cópula t con { $freedom } grados de libertad
dependence-move-alpha-beta = evolucionan con alfa { $alpha } y beta { $beta }
dependence-they-joined-whose = Se unen mediante { $family }, cuyas correlaciones { $dynamics }.
dependence-ranks-stand-pareto = los rangos sustituyen a las colas de Pareto con menos de cinco valores; aumente `tail`: { $ranked }
dependence-components-move-one = componentes que se mueven al unísono, excluidos de la verosimilitud: { $pairs }
dependence-dynamics-correlation-did = la dinámica de la correlación no convergió, así que se tomó como constante

## Descriptive

descriptive-kurtosis-3-normal = La curtosis es 3 para una variable normal.

## Design

design-cells-target-lack = a { $lacking } de las { $all } celdas con objetivo les falta un predictor, y se omitieron
design-is-1-target = { $target } es 1
design-probability-entity-period = Probabilidad por entidad y período
design-darkest-colour-60 = El color más oscuro es el 60 % o más
design-probability-dated-period = Cada probabilidad se fecha en el período al que se refiere. No se dibujan las entidades sin objetivo.

## Dynamics

dynamics-band = Banda del 90 %
dynamics-periods-later = { $units } tras la perturbación
dynamics-stars = {" "}Los errores estándar figuran entre paréntesis. Uno, dos y tres asteriscos indican valores p inferiores al 10 %, 5 % y 1 %.
paths-own-lags-sum = los retardos propios suman uno o más, así que una perturbación nunca se extingue y no hay largo plazo; explique en su lugar la variación del objetivo
paths-explosive = los retardos propios tienen una raíz explosiva, así que una proyección oscila cada vez más; use menos
paths-stops = la proyección se detiene por falta de { $predictors }, aunque los predictores siguen después; un escenario debe empezar donde termina su historia
paths-no-start = no hay proyección, por falta de un valor inicial de { $target }
paths-below-zero = la proyección cae por debajo de cero, donde { $target } nunca estuvo; explique su `log` o su `logit`, o acote el resultado con `max`
paths-goes = En la proyección, { $target }{ $whose } pasa de { $from } en { $start } hasta { $to } en { $end }.
paths-figure = { $target }, proyección

## Ensemble

ensemble-no-model-separates = no puede seleccionarse ningún modelo que separe la precrisis de la calma, así que los mejores predictores parecen los peores: { $names }
ensemble-no-entity-labels = { $entity } (sin { $labels })
ensemble-left-out-estimation = excluidos de la estimación, por falta de una fila con el objetivo y los predictores: { $dropped }
ensemble-collinear-when-one = colineales, como cuando un predictor es suma de otros,
ensemble-separated-coefficients-diverge = con separación, de modo que los coeficientes divergen,
ensemble-fits-cannot-selected = las estimaciones { $trouble } no pueden seleccionarse: { $number } de { $all }, como { $example }{ $cause }
ensemble-benchmark-left-out = se omite el modelo de referencia, porque su estado es `{ $status }`
ensemble-search-size-coefficients = en una búsqueda de este tamaño, `coefficients` solo recoge los modelos seleccionados
ensemble-no-model-meets = ningún modelo cumple `select`, así que no hay probabilidades; un criterio más laxo daría algunas
ensemble-no-selected-model = ningún modelo seleccionado es más útil que adivinar, así que no hay probabilidades
ensemble-panel-weights-stand = se usan las ponderaciones del panel donde ningún modelo es útil o evaluable: { $blend }
ensemble-level-position = Nivel { $position }
ensemble-in-now = en { $now }
ensemble-latest-reading = en la última lectura ({ $earliest } a { $now })
ensemble-no-signal = No hay señal { $when }.
ensemble-model-signalling = El modelo emite una señal { $when }.
ensemble-none-signalling = Entre { $all }, no hay ninguna señal { $when }.
ensemble-1-signalling = Entre { $all }, hay una señal { $when }: { $signalling }.
ensemble-all-signalling = Hay señal en { $all } { $when }, sin excepción.
ensemble-of-are-signalling = { $number } de { $all } emiten una señal { $when }: { $signalling }.
ensemble-coverage-share-models = {" "}La cobertura es la proporción de la ponderación de los modelos que tenía datos.
ensemble-no-warning-give = No hay alerta que dar: de { $models }, ninguno es a la vez seleccionado y útil.
ensemble-and-always = { $always } y{" "}
ensemble-over-whole-panel = en todo el panel
ensemble-entity-concerned = en la entidad en cuestión
ensemble-by-select = {" "}según `{ $select }`
ensemble-method = De { $models }, cada uno con { $with }{ $choose } de los candidatos, { $failed } no pudieron estimarse y { $selected } { $number ->
    [one] fue seleccionado
   *[other] fueron seleccionados
  }{ $criterion }. La probabilidad es su media, ponderada por la utilidad de cada modelo { $place }. Es la probabilidad de que `{ $target }` sea 1, con datos de { $periods } antes.
ensemble-roc-curve-averaged = Curva ROC de la probabilidad promediada
ensemble-probability-real-time = Probabilidad, en tiempo real
ensemble-probability-against-threshold = La probabilidad frente a su umbral
ensemble-probability-being-pre = Probabilidad de estar en un período de precrisis
ensemble-good-model-above = Un buen modelo está por encima de su umbral en los períodos sombreados y por debajo en los demás. Cada edición en tiempo real tiene su propio umbral, que no se dibuja.
ensemble-alert-no-signal = { $name }: sin señal
ensemble-signal-when-misses = { $name }: señal cuando una crisis no detectada pesa { $alert_levels }
ensemble-less-miss-weighs = Cuanto menos pesa una crisis no detectada, más alto es el umbral, así que una señal con poco peso es fuerte.
ensemble-most-useful-models = Los modelos más útiles, cada uno por sí solo
ensemble-raises-risk-most = Aumenta el riesgo en la mayoría
ensemble-lowers-most-them = Lo reduce en la mayoría
ensemble-risk-factors-selected = Factores de riesgo en los modelos seleccionados
ensemble-share-selected-models = Proporción de modelos seleccionados que usan cada uno
ensemble-selected-models-over = Modelos seleccionados a lo largo del tiempo
ensemble-number-models-real = Número de modelos, en tiempo real
ensemble-rows-where-missing = Filas en que falta
ensemble-rows-gained-dropping = Filas ganadas al quitar solo esta
ensemble-series-cost-most = Series que cuestan más filas
ensemble-all-models-fitted = Todos los modelos se estiman con las { $rows } en que existen el objetivo y todos los predictores.
ensemble-leaves-out-what = Omite lo que separa perfectamente la precrisis de la calma: { $names }.
ensemble-none-formed = no se pudo formar ningún modelo: `choose` es { $choose }, con { $left } disponibles

## Evaluate

evaluate-nothing-could-scored = no se pudo evaluar nada: { $message }
evaluate-threshold-chosen-hindsight = { $heading }, con un umbral elegido a posteriori
evaluate-given-signals = Con las señales dadas
evaluate-could-not-scored = No se pudo evaluar { $score }: hacen falta períodos de precrisis y de calma.
evaluate-set-against = `{ $score }` se confronta con `{ $target }`
evaluate-with-the-signals = , con las señales de `{ $signal }`.
evaluate-signals-threshold-least = , y emite una señal a partir del umbral de menor pérdida, { $threshold }.
evaluate-signal-up-periods = {" "}Una señal a un máximo de { $window } períodos de un objetivo igual a 1 cuenta como acierto y no como falsa alarma.
evaluate-entity-without-pre = Una entidad sin período de precrisis tiene falsas alarmas, pero no pérdida.

## Evidence

evidence-interval = { $low } a { $high }
evidence-in-entities = {" "}en { $entities }
evidence-in-of = {" "}en { $entities_with_crises } de { $entities }
evidence-all-one-wave = , en una sola oleada
evidence-rests-too-little = { $subject } se basa en { $evidence }: demasiado poco para un intervalo.
evidence-one-wave-cannot = {" "}Una sola oleada no muestra cómo funcionaría en otra.
evidence-rests-interval-auroc = { $subject } se basa en { $evidence }. El intervalo del { $level } es de { $auroc } para el AUROC{ $verdict } y de { $loss } para la pérdida.{ $caveat }
evidence-intervals-respect-clustering = Los intervalos respetan la agrupación de los períodos en entidades y en oleadas de crisis. Toman el modelo y su umbral como dados.
evidence-from-to = , de { $first } a { $last }
evidence-no-warnings = No hay advertencias.
evidence-notes-rules-applied = Notas sobre las reglas aplicadas
evidence-sheet-sheet = , hoja { $sheet }
evidence-file-sha-256 = Archivo { $input }{ $sheet }, { $bytes }, SHA-256 `{ $sha256 }`.
evidence-written-spec = Escrito en la especificación.
evidence-from-url = Origen: { $url }
evidence-published-late = Se publica con { $periods } de retraso.
evidence-note-remark = Nota: { $remark }.
evidence-spec-does-not = La especificación no la usa.
evidence-hole-period-without = Un hueco es un período sin valor entre el primero y el último de una entidad.
evidence-macropru-seed = macropru { $version }, con la semilla { $seed }.
evidence-spec-sha-256 = Especificación { $name }, SHA-256 `{ $sha256 }`.
evidence-every-source-cut = Cada fuente se limita a lo publicado hasta el final de { $period }.
evidence-set-run = `{ $name }` se fijó en { $value } para esta ejecución.
evidence-every-entry-option = Todas las entradas y opciones, con los valores por defecto
evidence-by-keys = { $name }, por { $keys }
evidence-reviewed = Advertencias revisadas

## Firms

firms-no-result-want = no hay resultado, por falta de una ventana completa con todas las entradas
firms-rows-lack-another = se omiten las filas a las que falta otra entrada, y los rendimientos se suman en los festivos de cualquiera de los mercados
firms-no-result-because = no hay resultado, porque la estimación conservada no tiene valor

## Folds

folds-of-repeat-repeat = {" "}de la repetición { $repeat }
folds-fit-still-saw = Cada estimación vio aun así otras entidades en los mismos años, y las crisis llegan en oleadas
folds-keep-cells-before = que mantienen juntas las celdas previas a una misma crisis
folds-fit-last-still = Cada estimación, salvo la última, vio aun así años posteriores
folds-no-forecast-only = { $caveat }, así que no es una previsión. Solo `realtime` lo es.
folds-values-means-over = {" "}Los valores son medias de { $repeats } repartos.
folds-fitted-again-fold = { $of } se reestimó para cada uno de los { $folds } { $how }, ocultando el objetivo de ese pliegue, cuyas celdas predice.{ $repeats } { $caveat }
folds-by-heading-by = { $heading } por { $by }
folds-in-sample-it = Dentro de muestra, el modelo { $record }.
folds-leaves-out-failed = {" "}Se excluyen { $folds } con fallo.
folds-held-out = { $full_name }, fuera de muestra
folds-model-learns-no = de { $all } de aprendizaje, { $lacking } no tienen valor fuera de muestra, como cuando falla un pliegue o el efecto fijo de una entidad se oculta con ella: { $entities }

## Forecast

forecast-index-leaves-out = el índice ponderado por { $label } omite los que no tienen ponderación positiva: { $absent }
forecast-probabilities-their-levels = las probabilidades se prevén en niveles, donde las perturbaciones llevan a cero muchas trayectorias y medianas; dé `transform: probit` al modelo de factores
forecast-the-part-of = la parte { $part } de { $column }
forecast-no-garch-could = no se pudo estimar un GARCH, así que tienen varianza constante y ningún retardo: { $plain }
forecast-not-want-value = sin previsión, por falta de valor en el último período de la muestra: { $stale }
forecast-series-always-lain = una serie que siempre ha estado entre 0 y 1 se toma por una probabilidad, y sus bandas se cortan ahí: { $cut }. Dé `transform: probit` al modelo de factores o, si no lo es, otros `bounds`
forecast-no-could-scored = no se pudo evaluar ninguna previsión: los datos deben continuar tras las ediciones
forecast-made-again-vintage = `{ $name }` se rehízo para cada edición de { $vintages }, solo con los datos publicados hasta entonces.
forecast-error-median = Error de la mediana
forecast-root-mean-squared = Raíz del error cuadrático medio
forecast-theil-three-proportions = Las tres proporciones de Theil descomponen el error cuadrático. En una buena previsión, casi todo corresponde a la covarianza.
forecast-real-time-outcomes = En tiempo real, el { $coverage } de los resultados cayó dentro de la banda del { $band }.
forecast-median-did-no = {" "}La mediana no fue mejor que prever que nada cambia.
forecast-common-shocks-alone = Solo con las perturbaciones comunes fue el { $coverage_common }. En { $forecasts }, el error de la mediana fue { $rmse } veces el de prever que nada cambia.
forecast-coverage-band = Cobertura de la banda del { $band }
forecast-share-outcomes-within = Proporción de resultados dentro de ella
forecast-below-nominal-line = Por debajo de la línea nominal las bandas fueron demasiado estrechas; por encima, demasiado anchas.
forecast-median-common-shocks = Mediana solo con perturbaciones comunes
forecast-median-idiosyncratic-shocks = Mediana también con perturbaciones idiosincrásicas
forecast-band-band = Banda del { $band }
forecast-weighted-by-weights = Ponderado por { $weights }
forecast-common-idiosyncratic-part = Las partes común e idiosincrásica de cada serie se simulan en { $paths }. { $settings } Las bandas omiten la incertidumbre de las propias estimaciones.
forecast-the-mean-of = La media de { $label }
forecast-subject-alone = , solo con perturbaciones comunes,
forecast-band = { $subject }{ $alone } se prevé en { $median } en { $period }, con una banda del { $share } de { $low } a { $high }.
forecast-indices-of-label = Índices de { $label }
forecast-forecasts-of-label = Previsiones de { $label }
forecast-parts-standard-deviations = Las partes se expresan en desviaciones típicas de lo que entra en el modelo de factores.
forecast-coefficients-behind-paths = Los coeficientes de las trayectorias
forecast-other-scale = `{ $of }` tiene estas series en otra escala, así que se reestimó para esta previsión

## Forest

forest-knows-own-rows = un bosque conoce sus propias filas, así que el mejor umbral en ellas no detectará la mayoría de las nuevas crisis, a diferencia de `base_rate`
forest-fitted-period-outcomes = {" "}Se estimó con los resultados de ese período, así que no es una previsión.
forest-trees-of-method = { $digits } { $number ->
    [one] árbol
   *[other] árboles
  } (`{ $method }`)
forest-another-seed-could = Otra `seed` podría invertir la señal{ $close }, que está a menos de dos errores estándar del umbral. Más `trees` lo resolverían.
forest-what-relies = En qué se apoya el bosque
forest-mean-size-predictor = Magnitud media del valor de Shapley de cada predictor
forest-grown-data-earlier = Se construyeron { $trees } con { $cells } de { $target }, con datos de { $periods } antes. Emite una señal a partir de una probabilidad del { $threshold }. En esas celdas un bosque repite en gran medida el objetivo, así que solo se evalúa fuera de muestra o en tiempo real. Los árboles son aleatorios, así que una probabilidad p tiene un error estándar de a lo sumo √(p (1 − p) / { $number }).

## Frozen

frozen-fit = con la estimación congelada
frozen-fit-approved-run = la estimación de la ejecución aprobada { $folder }, cuyo manifiesto tiene el SHA-256 `{ $manifest_sha256 }`. Esa estimación se repitió con las entradas de dicha ejecución, y dio sus cuadros
frozen-fit-had-data = la estimación que tenía con los datos publicados hasta el final de { $date }
frozen-keeps-applied-today = { $of } conserva { $source }. Se aplica a los datos actuales, así que ni los nuevos períodos ni las revisiones mueven un coeficiente. Las estimaciones con ventana móvil siguen avanzando.
frozen-fitted-today-data = Estimado con los datos actuales
frozen-end-fit-data = Fin de los datos de la estimación congelada
frozen-series-with-fit = { $series } con la estimación congelada
frozen-nobody-signed-approved = Nadie ha firmado la ejecución aprobada.
frozen-the-key-fingerprint = la clave { $fingerprint } ({ $file })
frozen-approved-run-signed = La ejecución aprobada está firmada con { $signers }. `macropru replay --signers` sobre esa carpeta dice de quién es una clave.
frozen-when-refitted = { $value }{ $whose } ({ $refitted } al reestimar)
frozen-fit-gives = Con la estimación de { $date }, { $of } da en { $now }: { $latest }.
frozen-after-heading-date = { $heading } después de { $date }
frozen-the-of = la versión congelada de { $of }

## Gdfm

gdfm-holes-late-starts = los huecos, inicios tardíos y finales desiguales cuentan como la media de la columna: { $names }
gdfm-span = { $first } a { $last }
gdfm-left-out-want = se omiten, por no tener tres cuartos de los períodos de { $span }: { $short }
gdfm-left-out-because = se omiten, porque no varían: { $constant }
gdfm-left-out-because-fit = se omiten, porque la estimación conservada no tiene cargas para ellos: { $new }
gdfm-common-part-only = la parte común solo tiene { $used } dimensiones, así que se usaron otros tantos factores estáticos
gdfm-static-factors-cannot = { $used } factores estáticos no pueden sostener { $dynamic } dinámicos; aumente `static_factors`
gdfm-data-speak-both = los datos apoyan tanto { $factors } como { $rival } para `{ $option }`, y se tomó { $factors }; pruebe cada uno y compare los resultados
gdfm-data-do-not = los datos no dejan claro `{ $option }`, y se tomó { $factors }; pruebe otros números
gdfm-top-group = { $group } % superior
gdfm-shares-less-those = Sus proporciones menos las de { $other }, contando las columnas de ambas
gdfm-share-among-half = Proporción en la mitad de las variables con cargas más parecidas
gdfm-shares-show-comovement = Las proporciones muestran comovimiento, no causa, y una clase con más variables tiende a tener más.
gdfm-they-leave-out = {" "}Omiten lo que no está en ninguna clase, que como clase propia tendría el { $share }: { $labels }.
gdfm-what-moves = Qué se mueve con { $label }
gdfm-factor-shares-largest = Por factor: proporciones de las mayores cargas, con las entidades ponderadas por sus betas sobre el índice
gdfm-common-component = { $label } y su componente común
gdfm-series-split-into = De { $first } a { $last }, las series se dividen en una parte impulsada por { $shocks } a través de { $factors }, y una parte propia. Un componente común acumulado es la trayectoria que habría seguido una serie solo con las perturbaciones comunes.
gdfm-for-it-is = Para { $label } es el { $mean }.
gdfm-common-share-series = Proporción común de la varianza de cada serie
gdfm-common-factors-explain = Los factores comunes explican el { $common_share } de la varianza de { $series }.
gdfm-spectrum-reaches = el espectro de esta muestra alcanza { $lags } períodos, así que las previsiones más allá significan poco; reduzca `horizon`

## Gompertz

gompertz-not-fit-want = fuera de la estimación, por falta de una celda con todas las entradas en la muestra: { $unused }
gompertz-default-means-5 = las medias por defecto de 5 y 15 períodos están pensadas para años, y aquí cuentan { $units }; indique `medium_run` y `long_run`
gompertz-curve-does-not = la curva no sube hasta un nivel cercano a los datos: tiende a { $level }, y la mayor ratio es { $largest }; fíese solo dentro de las rentas observadas
gompertz-how-far-gap = Cuánto se revisó cada brecha
gompertz-mean-gap-all = Media de la brecha con todos los datos menos la brecha de entonces, en puntos; entre paréntesis, la magnitud media.
gompertz-change-ratio = Variación de la ratio
gompertz-in-crises = Crisis
gompertz-in-calm = Calma
gompertz-gap-falls-when = Una brecha que baja cuando sube el crecimiento liberaría los colchones en los auges.
gompertz-credit-above-structural = En { $now }, el crédito supera su nivel estructural en { $latest } de { $entities }.
gompertz-largest-gaps-points = Las mayores brechas, en puntos: { $latest }.
gompertz-structural-level-what = El nivel estructural es lo que explican la renta a largo plazo y los determinantes. Estimada con { $cells }, la curva explica el { $explained } de la desvianza, y tiende a { $saturation } al crecer la renta.
gompertz-ratio-against-structural = La ratio frente a su nivel estructural

## Growth

growth-standard-errors-leave = los errores estándar omiten { $failed } de { $wanted } extracciones, que no tenían solución
growth-left-out-estimation = excluido de la estimación, por falta de una fila con el crecimiento futuro y todos los predictores
growth-outermost-tail-fewer = la cola más extrema tiene menos filas que coeficientes, así que fuera de muestra su cuantil queda demasiado cerca de la mediana
growth-no-result-because = no hay resultado, porque la estimación no tiene ninguna fila que dé una constante
growth-fitted-quantiles-cross = los cuantiles estimados se cruzan, y se ordenaron
growth-no-period-every = Ningún período tiene todos los predictores.
growth-median-at-risk-whose = { $at_risk }{ $whose } (mediana { $median })
growth-chance-over-next = En { $now }, hay una probabilidad del { $level } de que el crecimiento medio a { $periods } vista sea inferior a { $latest }.
growth-chance-below-zero = {" "}La probabilidad de que sea negativo es del { $chance }{ $whose }.
growth-predictor-far-outside = {" "}Pero un predictor queda entonces muy lejos de las filas de la estimación, así que el modelo no tiene evidencia sobre tales condiciones.
growth-to-low-high = { $low } a { $high }
growth-mean-over-next = Crecimiento medio a { $periods } vista
growth-fan = El abanico del crecimiento
growth-value-stands-date = Cada valor figura en la fecha de sus predictores. La estimación ha visto los resultados de su muestra.
growth-not-been-tested = No se ha contrastado en tiempo real, donde las colas suelen alcanzarse más a menudo; un modelo `realtime` lo mostraría.
growth-replay-no-test = Su simulación no es una prueba en tiempo real: un `offset` negativo le da información posterior. Escriba `offset: 0` y retrase los predictores tardíos, como en `lag(x, 1)`.
growth-real-time-replay = Su simulación en tiempo real no tiene ningún cuantil con resultado conocido; las advertencias explican por qué, o bien sus ediciones son demasiado recientes.
growth-understates-risk = , así que subestima el riesgo
growth-real-time-fell = En tiempo real, el { $share } de { $outcomes } cayó por debajo del cuantil del { $level }{ $verdict }.{" "}
growth-outcomes-overlap-come = Los resultados se solapan y vienen en rachas, así que una sola recesión aporta varios.
growth-outcomes-below-quantile = Resultados por debajo de cada cuantil
growth-right-model-quantile = Un modelo correcto tiene la proporción propia de cada cuantil. Dentro de muestra la tiene por construcción.

## Inputs

inputs-no-result-asks = no hay resultado en { $range }, que pide `{ $key }`

## Keys

keys-blank-value = algunas filas no tienen { $key }, y se leen con un valor vacío; si son totales, exclúyalas con `where`
keys-differ-by-case = estos valores de { $key } solo difieren en las mayúsculas, y se leen como distintos: { $alike }
keys-value-dropped = { $lacks } no tiene { $key } { $lost }, así que esas celdas de { $has } se descartan; añádalas o exclúyalas con `except`
keys-value-unused = { $lacks } no tiene { $key } { $lost }, así que esos valores de { $has } no se usan
keys-combination-dropped = a { $lacks } le faltan algunas combinaciones de { $has }, que se descartan: { $alone }
keys-total-counted = { $figure } sobre { $key } cuenta { $totals } junto a los demás; si es su total, exclúyalo con `except`
keys-rows-copied = algunas filas son iguales en todas las columnas, primero { $first } y { $later }, y cuentan una vez; si cada una es un importe propio, escriba `repeats: sum`

## Label

label-gap-hp-trend = brecha respecto a la tendencia HP
label-gap-linear-trend = brecha respecto a la tendencia lineal
label-mean-others = media de los demás
label-mean-over = media sobre { $keys }
label-sum-over = suma sobre { $keys }
label-peak = máximo
label-trough = mínimo
label-total = total

## Leads

leads-5-level-alone = Al nivel del 5 %, solo { $cause } se adelanta en el { $only } de los casos, solo { $effect } en el { $reverse }, y cada una a la otra en el { $both }.
leads-test-asks-whether = El contraste pregunta si el pasado de { $cause } ayuda a predecir { $effect } más allá de su propio pasado. Muestra orden temporal, no causa.
leads-only-first = Solo el primero se adelanta
leads-common-periods-too = los períodos comunes son demasiado pocos para estos `lags`
leads-is-constant-explained = { $explained } es constante
leads-is-constant-other = { $other } es constante
leads-lags-collinear-when = los retardos son colineales, como cuando { $other } es múltiplo o retardo de { $explained }
leads-lags-give-perfect = los retardos ajustan { $explained } perfectamente, así que no queda error con el que contrastar
leads-not-tested-because = sin contrastar, porque { $cause }
leads-only-longest-stretch = solo se usó el tramo más largo sin huecos
leads-left-out-want = se omite, por falta del doble de `lags` períodos comunes en que ambas varíen
leads-cycles-a-series = Ciclos por { $series }
leads-compared-cycle-cycle = { $first } y { $second } se comparan ciclo a ciclo, con los ciclos lentos a la izquierda. La fase solo tiene sentido donde la coherencia supera su nivel del 5 %.
leads-share-variance-they = Proporción de la varianza que tienen en común
leads-share-cycle = Adelanto de { $first }, en proporción de un ciclo

## Local projections

local = Proyección local
local-peak = Tras una subida de 1 en { $shock }, { $target }{ $whose } se desvía más { $after } después, en { $effect } (banda del 90 %: { $low } a { $high }). La respuesta se distingue de cero en { $clear } de { $all } horizontes.
local-no-response = En ningún horizonte se distingue de cero la respuesta de { $target }{ $whose } a { $shock }.
local-not-causal = Solo es un efecto de la perturbación si, dados los controles, no la acompaña nada más que mueva el objetivo.
local-overlap = Los resultados de períodos vecinos se solapan, así que estas bandas pueden ser demasiado estrechas: use `errors: hac` o `clustered`.
local-ends-early = no hay estimación en los horizontes más lejanos
local-figure = Respuesta de { $target } a una subida de 1 en { $shock }

## Logit

logit-signs-holds-zero = `signs` mantiene en cero las pendientes que los datos harían negativas: { $at_zero }
logit-errors-clustered-only = los errores agrupados en solo { $entities } son poco fiables, y suelen ser demasiado pequeños
logit-fit-no-fixed = la estimación no tiene efecto fijo, y por tanto no da probabilidad, para { $unknown }
logit-fixed-effects-drop = los efectos fijos descartan las entidades cuyo objetivo nunca cambia en la muestra: { $dropped }
logit-slope-zero-no = { $labels } tiene pendiente cero y, por tanto, no tiene umbral
logit-lowers-probability-model = { $labels } reduce la probabilidad, así que el modelo emite una señal por debajo de su umbral, no por encima
logit-above-probability = Por encima del { $probability }
logit-path-of-entity = Trayectoria: { $entity }
logit-other-predictors-their = Con los demás predictores en sus medianas
logit-focus-under-report = `focus`, en `report`, elige qué trayectoria se dibuja.
logit-value-model-signals = Valor de { $label } con el que el modelo emite una señal, dados los demás predictores
logit-errors-are-errors = Los errores son { $errors }.
logit-kept-above-zero = {" "}y se mantienen en cero o por encima
logit-slopes-shrunk-they = Las pendientes se penalizan con { $lambda }{ $signs }, así que no tienen errores estándar.
logit-effects-data-earlier = Un logit de { $target } con efectos { $effects }, con { $cells } en { $entities } y datos de { $periods } antes. Emite una señal a partir de una probabilidad del { $threshold }. El pseudo-R² de McFadden es { $pseudo_r2 }.

## Mes

mes-window-under-two = la ventana tiene menos de dos filas en su cola, así que el resultado es sobre todo ruido
mes-no-result-where = no hay resultado donde el sistema nunca está por debajo de su cuantil
mes-mean-loss-unit = Pérdida media, en la unidad de los rendimientos
mes-firm-mean-loss = La MES es la pérdida media de una entidad en el { $level } de peores días del sistema en una ventana. No tiene en cuenta su tamaño ni su deuda.

## Methods

methods-where-result-comes = De dónde procede cada resultado
methods-line-leads-down = Una línea baja de una entrada a cada una de las que la usan
methods-what-rests-whole = Lo que se basa en la muestra completa, o lee el futuro, tiene información posterior. `macropru explain` da las opciones, archivos y columnas que hay tras un resultado.
methods-written-in-spec = escrito en la especificación

## Names

names-passes-over-text = `.*` pasa por alto el texto de { $names }

## Networks

networks-no-period = las entradas no comparten ningún período, así que no hay resultado; para usar un importe en todos, escriba `peak(x, PERIOD)`
networks-missing-amount = { $of } no tiene importe donde se espera uno, y cuenta como cero
networks-in-period = {" "}en { $period }
networks-drawing = La red{ $when }
networks-drawing-note = Las flechas van del prestamista al prestatario, y el área de un disco es la suma de créditos y deudas. Se muestran { $shown } de { $all }, y el { $share } del valor de los créditos.
networks-by-round = Ronda a ronda{ $when }
networks-round = Ronda
networks-rounds-to = { $first } a { $last }
networks-loss = Pérdida
networks-share = Proporción de las pérdidas totales
network = Red estimada
network-nearly = los créditos conocidos dejan tan poco margen que los totales solo se cumplen con un error de { $amount }
network-empty = No hay ningún crédito.
network-finding = Entre { $banks }{ $when }, el { $density } de los pares tiene un crédito. El mayor es el de { $lender } frente a { $borrower }, de { $amount }.
network-even = Estos créditos son estimaciones, repartidas tan uniformemente como permiten los totales. Las redes reales son menos densas, así que esta tiende a subestimar el contagio.
network-sparse = Estos créditos son una extracción aleatoria de una red poco densa, que tiende a sobrestimar el contagio. Otra semilla une otros bancos.
contagion = Contagio
contagion-no-first-loss = no hay pérdida inicial, así que es cero
contagion-first-loss-missing = falta la pérdida inicial, y cuenta como cero
contagion-units = los créditos son desproporcionados respecto al capital; compruebe que ambos están en las mismas unidades
contagion-own-units = los créditos o la pérdida inicial superan { $times } veces el capital; compruebe las unidades
contagion-no-capital = no hay capital que perder, así que el banco quiebra sin perturbación alguna
contagion-none = Unas pérdidas iniciales de { $first }{ $when } no causan pérdidas en ningún crédito.
contagion-adds = A unas pérdidas iniciales de { $first }{ $when }, el contagio añade { $added }, el { $share } del total de { $capital }.
contagion-nobody-fails = {" "}No hay ninguna quiebra.
contagion-failures = {" "}De { $all }, { $failed ->
    [one] quiebra
   *[other] quiebran
  } { $failed }, { $later } solo por contagio: { $names }.
contagion-costliest = El impago de { $bank } sería el más costoso{ $when }: { $loss }, el { $share } del total de { $capital }, y { $failures } { $failures ->
    [one] quiebra
   *[other] quiebras
  } más. { $contagious ->
    [0] Ningún impago arrastra a otro.
   *[other] En { $contagious } de { $all }, un impago arrastra a otro.
  }
contagion-leaves-out = Solo se cuentan las pérdidas en estos créditos, sin retiradas de depósitos, pérdida de financiación ni ventas forzosas.
contagion-each = Pérdidas tras cada impago{ $when }
contagion-others-fail = Otros quiebran
contagion-others-stand = Ningún otro quiebra
contagion-fails = Quiebra
contagion-stands = No quiebra
contagion-first-losses = Pérdidas iniciales
contagion-failures-heading = Quiebras
sales = Ventas forzosas
sales-out-of-scale = los activos superan { $times } veces el capital, o las tenencias son una parte igual de ínfima de él; compruebe las unidades
sales-no-holdings = no hay tenencias, así que el banco ni vende ni pierde
sales-no-impact = ningún precio caería una milésima de punto porcentual aunque se vendiera todo; compruebe que `impact` corresponde a las unidades de las tenencias
sales-all-impact = un precio caería a cero si se vendiera todo; compruebe que `impact` corresponde a las unidades de las tenencias
sales-none = Ningún precio cae: los bancos respetan sus límites de apalancamiento o no tienen nada que vender.
sales-finding = De { $all }, hay ventas forzosas en { $sellers }{ $when }. Cuestan { $loss }, el { $share } del capital restante. Los precios caen más en { $market }, un { $discount }.
sales-two-equilibria = {" "}Hay dos equilibrios{ $when }: las pérdidas son { $low } en el menor, y { $high } si todos esperan lo peor.
sales-stuck = Venderlo todo no restablece el límite para { $banks }.
sales-discounts = Caída de los precios{ $when }
sales-losses = Las mayores pérdidas{ $when }
sales-sellers = Vendedores
sales-sold-so-far = Ventas acumuladas
sales-loss-so-far = Pérdida acumulada
sales-share-of-final = Proporción de la pérdida final
report-web = Una red de { $names }

## Outcome

outcome-absentees = { $place } para { $absentees }
outcome-the-result = el resultado
outcome-left-out = falló con los datos publicados hasta { $as_of }: { $message }. Se omite{ $others }
outcome-and-with-it = , y con él { $names }
outcome-no-values = no tiene valores: compruebe que sus entradas comparten entidades y períodos, y son más largas que sus ventanas

## Outside

outside-value-for = { $value } para { $place }
outside-none-latest-furthest = ninguna de las últimas, y la más alejada { $furthest }
outside-now-latest = ahora { $latest }
outside-where-fit-saw = { $label } en { $cells } ({ $readings }, cuando la estimación vio de { $low } a { $high })
outside-some-extrapolate-predictors = hay { $what } que extrapolan, a partir de predictores muy alejados de las filas de la estimación: { $cases }
outside-for-affected = , para { $affected }
outside-readings-rest = { $number } resultados se basan
outside-values-model-never = {" "}Pero { $subject } en valores que el modelo nunca vio.
outside-far-rows-fit = Muy lejos de las filas de la estimación{ $whose }: { $entities_by_term }. El modelo no tiene evidencia sobre tales condiciones, así que no actúe solo por ese resultado.

## Pack

pack-the-ranking-for = La clasificación de { $absentees }.
pack-the-figure-for = La cifra de { $absentees }.
pack-latest-index-lacks = Al último índice le falta { $words }.
pack-all-percentiles = Conjunto, percentiles { $low } a { $high }
pack-range = { $low } a { $high }
pack-right-axis = { $label } (escala derecha)
pack-unit-right = escala derecha: { $right }
pack-units-left-right = { $left }; escala derecha: { $right }
pack-and-its-contributions = { $name } y sus contribuciones
pack-in-when-absent = En { $when }. { $absent }
pack-against = { $y } frente a { $x }
pack-in-now-absent = En { $now }. { $absent }
pack-source-names = Fuente: { $names }.
pack-sources-names = Fuentes: { $names }.
pack-values-under-scenario = Los valores de un escenario son hipotéticos
pack-source-source = Fuente: { $source }
pack-no-values = No hay valores para { $absent }.
pack-earlier-periods-do = Los períodos anteriores no caben. El blanco indica ausencia de valor.
pack-white-no-value = El blanco indica ausencia de valor.
pack-block-left-out = Aquí se omite un bloque: no había datos suficientes en { $as_of }.
pack-period-brackets-earlier = Un período entre paréntesis es el de un valor anterior.
pack-change-over = Variación en { $periods }
pack-growth-over = Crecimiento en { $periods }
pack-percentile-history = Percentil histórico
pack-whose = : { $entity }
pack-below = menos de { $level }
pack-above = más de { $level }
pack-or-more = { $level } o más
pack-or-less = { $level } o menos
pack-colour-means = { $colour }: { $values }.
pack-colours-of = { $column }. { $meanings }
pack-no-row-meets = Ninguna fila cumple la condición.
pack-first-rows = Filas mostradas: { $shown } de { $all }.
pack-of-all = { $name } de las { $all } filas
pack-no-total = No hay total cuando una fila carece de valor, o las filas difieren en período, unidad o serie.
pack-beyond-limits = Los valores fuera del eje se dibujan en su borde.{" "}

## Panel

panel-left-out-since = se omiten, pues algunas entidades no tienen valor entonces, como en un festivo: { $left_out }
panel-no-result-where = no hay resultado donde menos de dos entidades tienen la ventana completa
panel-result-takes-whole = el resultado, que exige ventanas completas,
panel-no-whole-window = no hay ninguna ventana completa en la muestra y, por tanto, no hay resultado: los datos tienen { $rows }

## Picks

picks-no-value = no hay valor en { $period }

## Pool

pool-group-treated-one = Cada grupo se trata como una entidad, con la { $how } de { $pooled } de sus miembros.
pool-of-label-group = { $label } de { $group }
pool-absentees = en { $figure }, { $absentees }

## Projection

projection = Proyección
projection-equations = Ecuaciones
projection-projected = Proyectado
projection-method = Las ecuaciones se resuelven sucesivamente para cada período de { $over }. Los resultados se siguen de ellas y de sus entradas, y no son en sí una previsión.
projection-goes-from-to = { $name }{ $whose } pasa de { $from } en { $start } a { $to } en { $end }.
projection-ends-lower = {" "}El valor final es más bajo en { $falling } de { $all }.
projection-not-reached = {" "}No hay valor final para { $stopped }.
projection-cannot = no se puede proyectar { $names } { $cause }: { $cases }
projection-lacks-history = por falta de la historia de { $text } en { $period }
projection-lacks-input = por falta de { $text }
projection-lacks-unknown = por falta de una entrada
projection-not-finite = donde { $text } no es finito
projection-sum-lacks = a la suma le faltan términos en algunos períodos: { $cases }
projection-in-part = en { $part }, { $text }
projection-no-values = ningún período de `over` tiene valor de { $idle }; compruebe que las series de cada ecuación cubren esos períodos y comparten entidades
projection-explodes = { $name } supera un millón de veces su valor inicial; compruebe su ecuación y sus unidades: { $cases }

## Race

race-in-of = { $name } en { $specifications } de `{ $block }`
race-contender-separates-crises = un competidor que separa las crisis de la calma no tiene estimación, así que el mejor queda último: { $separating }
race-some-fits-failed = algunas estimaciones fallaron o no tenían crisis que evaluar, y quedan últimas: { $unscored }
race-up-split = Hasta el corte
race-after-all-crisis = Después: todos los períodos de crisis
race-after-new-crises = Después: nuevas crisis
race-highest-score-goes = De { $contenders }, la mayor puntuación es para { $best }.
race-out-sample-after = Fuera de muestra, después de { $last }, es para { $winner }.
race-all-crisis-periods = En todos los períodos de crisis posteriores
race-sample-only-split = Eso es solo dentro de muestra; un `split` los contrastaría fuera de ella.
race-highest-mean-auroc = { $when }, el mayor AUROC medio es { $auroc }, el de { $name }. Algunas de sus especificaciones se basan en { $evidence }.
race-beats-every-contender = supera a todos los competidores, con
race-the-baseline-baseline = {" "}La referencia { $baseline } { $verdict } { $auroc }.
race-baseline-average = { $average } (referencia)
race-averages-over-specifications = Medias de las especificaciones
race-lower-better-noise = En ruido/señal y pérdida, menos es mejor. Entre paréntesis, los extremos medios de los intervalos del 95 %. Las crisis y entidades son las de la especificación con menos crisis. { $evidence }
race-specification-statistic-contender = En cada especificación y cada estadístico, un competidor gana un punto por cada rival al que supera. Hasta el corte, los modelos aprenden de las crisis conocidas entonces. Después, conservan sus coeficientes y su umbral, y leen sus entradas tal como se calcularon por primera vez.

## Ranking

ranking-no-firm-value = Ninguna entidad tiene valor de { $name }; las advertencias explican por qué.
ranking-is-when-now = { $when } { $now }, { $highest }{ $name } es { $latest }.
ranking-the-highest-name = { $name }: valores más altos, { $now }
ranking-most-firms-drawn = Se dibujan como máximo { $most_shown } entidades, por rango medio. El blanco indica ausencia de valor.
ranking-firms-ranked = Entidades ordenadas por { $name }
ranking-1-highest = 1 es el más alto

## Realtime

realtime-every-source-delay = {" "}si cada fuente tiene un `delay` de { $offset }; si no, mantenga `offset: 0` y retrase las entradas tardías, como en `lag(x, { $offset })`
realtime-offset-would-keep = ; `offset: { $offset }` conservaría valores{ $unless }
realtime-no-vintage-gave = ninguna edición dio un valor de { $names } para su propio período más { $offset }{ $remedy }
realtime-computed-again-vintage = `{ $name }` se recalculó para cada edición de { $vintages }, solo con los períodos publicados hasta entonces. Los datos pasados se toman como están hoy: las revisiones posteriores solo se deshacen en una fuente con `across: vintages`.
realtime-offset-value-comes = Con un `offset` de { $offset }, cada valor procede de una edición posterior a la suya. Tiene información posterior, y no es un resultado en tiempo real.
realtime-vintages-one-kept = las ediciones tienen frecuencia { $vintages }, así que se conserva un solo valor ({ $one }) por { $each }; escríbalas en { $units } para conservarlos todos
realtime-by-vintage-name = `{ $name }` por edición
realtime-computed-while-later = Calculado algo después
realtime-computed-time = Calculado en su momento
realtime-computed-all-data = Calculado con todos los datos
realtime-then-and-now = { $subject }, entonces y ahora
realtime-revision-value-all = Una revisión es el valor con todos los datos menos el valor de entonces.

## Record

record-how-good-model = Desempeño del modelo
record-real-time = En tiempo real{ $evidence }
record-held-out = Fuera de muestra en { $name }{ $evidence }
record-of-test = { $when }, el modelo { $record }.
record-sample-hindsight-model = Dentro de muestra, a posteriori, el modelo { $record }. { $evidence }
record-do-not-act = {" "}Así que no actúe según sus señales.
record-did-no-better = { $subject } no fue mejor que el azar. No actúe según sus señales.
record-evidence-cannot-told = {" "}Con esta evidencia, eso no se distingue del azar.
record-cannot-told-chance = { $subject } tiene un historial que no se distingue del azar.
record-headline = { $when }, el modelo { $record }.{ $verdict } { $headline }
record-two-scores-disagree = Las dos medidas discrepan, pues todo el intervalo de la pérdida queda por debajo de la de adivinar, { $loss_of_guessing }. La pérdida compara cada probabilidad con el umbral de su propia edición. El AUROC agrupa las probabilidades de todas las ediciones, cuyo nivel se desplaza al entrar crisis en la estimación.
record-real-time-replay = Su simulación en tiempo real no dio probabilidades; las advertencias explican por qué.
record-real-time-replay-cannot = Su simulación en tiempo real no puede evaluarse: las ediciones no contienen a la vez períodos de precrisis y de calma.
record-replay-no-test = Su simulación no es una prueba en tiempo real: un `offset` negativo le da información posterior.
record-not-been-tested = No se ha contrastado en tiempo real, donde las alertas tempranas suelen rendir peor; un modelo `realtime` lo mostraría.
record-model-gives-no = El modelo no da ninguna probabilidad.
record-model-signals = Para { $now }, el modelo emite una señal en { $signalling } de { $entities }{ $names }.

## Redundant

redundant-does-not-vary = { $label } no varía
redundant-does-not-vary-within = { $label } no varía dentro de las entidades
redundant-moves-exactly = { $label } se mueve exactamente con { $others }
redundant-is-a-combination = { $label } es una combinación de { $others }
redundant-rows-fit = en las filas de la estimación, { $faults }

## Regression

regression = Regresión
regression-estimator = Mínimos cuadrados { $effects }, con { $errors }.
regression-pooled = con una sola constante
regression-fixed = con un efecto por unidad
regression-two-way = con efectos por unidad y por período
regression-separate = para cada unidad por separado
regression-classic = errores estándar clásicos
regression-robust = errores estándar de White
regression-clustered = errores estándar agrupados por entidad
regression-hac = errores estándar robustos a la autocorrelación
regression-no-rows = ningún período de la muestra tiene todas las series para { $units }
regression-rows-lost = a { $lost } de las { $all } celdas del objetivo en la muestra les falta un predictor, un retardo o una ponderación, y se omiten
regression-few-clusters = solo hay { $clusters } grupos, así que los errores estándar son probablemente demasiado pequeños; compárelos con `errors: hac`
regression-unit-fails = no hay estimación: { $cause }
regression-not-in-fit = la estimación conservada no tiene coeficientes para { $units }, así que ahí no hay resultado
regression-short-panel = con { $rows } por unidad, los efectos individuales sesgan a la baja los retardos propios (Nickell, 1981), así que una perturbación se disipa demasiado rápido; compare con `effects: pooled`, que yerra en sentido contrario
regression-islands = las unidades forman { $groups } grupos sin períodos comunes, así que los efectos solo son comparables dentro de cada uno
regression-exact = los predictores dan exactamente el objetivo, así que es una identidad y sus errores estándar no significan nada
regression-projected-values = valores proyectados
regression-effect = Una subida de 1 en { $term } va asociada a una variación de { $effect } en { $target }{ $later }.
regression-in-long-run = , y de { $effect } si perdura
regression-not-from-zero = El efecto de { $terms } no se distingue de cero.
regression-slopes = La pendiente de { $term } va de { $least } a { $greatest }, con una mediana de { $median }. Se distingue de cero en { $clear } de { $all }.
regression-explains = La estimación explica el { $share } de la variación en sus { $rows }.
regression-explains-within = La estimación explica el { $share } de la variación que dejan los efectos en sus { $rows }.
regression-own-past = {" "}Eso incluye el propio pasado del objetivo, así que solo una prueba retrospectiva muestra lo bien que proyecta.
regression-autocorrelated = Los residuos están autocorrelacionados, así que la ecuación no recoge parte de la dinámica.{ $remedy }
regression-use-hac = {" "}Estos errores estándar son entonces demasiado pequeños: use `errors: hac` o más `own_lags`.
regression-unequal-variance = La varianza de los residuos cambia con los predictores; use `errors: robust`.
regression-overlap = Los demás predictores explican más de nueve décimos de { $terms }, así que las pendientes individuales son imprecisas.
regression-r-squared-within = R² intragrupos
regression-sigma = Desviación típica residual
regression-diagnostics = Diagnóstico
regression-test = Contraste
regression-statistic = Estadístico
regression-ljung-box = Autocorrelación (Ljung-Box)
regression-breusch-pagan = Heterocedasticidad (Breusch-Pagan)
regression-jarque-bera = Normalidad (Jarque-Bera)
regression-inflation = Inflación de la varianza de { $term }
regression-fitted = Ajustado
regression-fit = { $target } y su ajuste

## Report

report-the-result-for = {" "}El resultado de { $words }.
report-rests-scenario-hypothetical = Esto se basa en un escenario, así que es hipotético.{" "}
report-of-failed-failed = Sin superar: { $failed } de { $checks }.
report-read-before-relying = Lea { $warnings } antes de fiarse de estos resultados.
report-only-data-published = Solo se usan los datos publicados hasta el final de { $period }.
report-made-macropru-macropru = Elaborado con macropru { $version }. `macropru replay` sobre la carpeta de este informe comprueba todas sus cifras.
report-bars-bars = Barras: { $bars }.
report-heatmap-last-column = Un mapa de calor. En su última columna, { $last }: { $rows }.
report-ranges-ends = { $name } va de { $low } a { $high }, y termina en { $value } en { $period }.
report-to-columns = {" "}a { $columns }
report-no-values-draw = No hay valores que dibujar.
report-rows-not-shown = {" "}No se muestran otras { $rows } filas.
report-see-html = { $summary }: véase la versión web.
report-unreviewed = El anexo contiene { $digits } { $number ->
    [one] advertencia
   *[other] advertencias
  } que nadie ha revisado.
report-all-reviewed = Se han revisado todas las advertencias.{" "}
review-with-reason = { $warning }. Revisada: { $because }
review-matches-nothing = la revisión de { $subject } no corresponde a ninguna advertencia; quítela, o escriba `about` como empieza la advertencia
annex-of = { $title }: anexo
numbered = { $noun } { $number }. { $title }
slide-of = { $heading } ({ $slide }/{ $count })

## Reruns

reruns-no-result-because = no hay resultado: { $message }
reruns-in-noun-only = { $noun } { $only }: { $text }
reruns-figures-first = en { $number } de { $all } { $plural } { $which } (cifras del primer caso), { $text }
reruns-sample-here-chooses = aquí `sample` elige los períodos cuyos resultados se conservan; para estimar con otros, déselo al modelo de `of`

## Scenario

scenario-until-changes-past = `until` cambia { $name } en el pasado, desde { $first }: para { $place } el escenario base tiene { $baseline }, y los datos actuales dan { $today }. Lo más frecuente es que una fuente termine antes que las demás, y su último valor sustituya a todos los posteriores. Actualícela, o limite con `within` las series derivadas de ella a sus propios períodos
scenario-points-sign-effect = { $sign }{ $effect } puntos
scenario-entities-chooses-whose = `entities` elige qué resultados se conservan, pero una perturbación alcanza igualmente a todas las entidades; para perturbar solo algunas, use `only` en su expresión
scenario-both-source-last = {" "}En ambos, el último valor de cada fuente se arrastra hasta { $last }.
scenario-values-under-hypothetical = Los valores del escenario son hipotéticos. Cada modelo conserva su estimación con los datos actuales, y se aplica al escenario base y a los datos perturbados.{ $carried } Nada más reacciona: una serie que no deriva de una perturbada queda como está.
scenario-shocks-do-not = las perturbaciones no mueven { $idle }{ $hint }
scenario-where-moves-most = , donde más se mueve,
scenario-against-baseline = { $scenario } en { $period }, frente a { $baseline }
scenario-under-would-baseline = En este escenario, { $response }{ $whose } sería { $peak } en el escenario base.
scenario-peak-effect-end = {" "}Ese es el máximo del efecto; al final sería { $last }.
scenario-baseline = { $response }: escenario base y escenario
scenario-end = { $response } al final del escenario
scenario-against = { $scenario }, frente a { $baseline }
scenario-compared = { $response } en cada escenario
scenario-furthest = Más lejos del escenario base
scenario-in-period = En
scenario-at-end = Al final
scenario-of-baseline = en el escenario base, { $name }
scenario-ends-apart = { $name } termina en otro momento en el escenario que en el escenario base, así que solo se comparan hasta
follow-gap = { $path } empieza tras una interrupción, así que no enlaza con { $x }; le falta
follow-jump = { $path } no enlaza con { $x }: su primer paso es más del triple que cualquier otro de ambas; compruebe sus unidades y su base
follow-ends-inside = { $path } termina antes que { $x }, que vuelve entonces de golpe a sus propios valores
follow-replaces = { $path } sustituye valores de { $x }
follow-lacks = { $path } no tiene valores, así que { $x } queda como está

## Scores

scores-has-an-auroc = tiene un AUROC de { $auroc }
scores-no-better-guessing = , lo que no es mejor que adivinar
scores-missed-pre-crisis = no detectó el { $missed } de los períodos de precrisis y dio una falsa alarma en el { $alarms } de los de calma (AUROC { $auroc }){ $verdict }
scores-wider-window-forgives = Una ventana más amplia perdona más, y hace parecer mejor incluso una puntuación inútil. Compare los modelos solo con una misma ventana.
scores-every-model-left = { $label } está en todos los modelos, así que se excluyó de `{ $option }`
scores-listed-twice-counts = { $label } aparece dos veces en `{ $option }`, y cuenta una
scores-left-out-want = se omiten por falta de objetivo: { $number } ({ $names }). Si no tuvieron crisis, indíquelos en `calm`, o escriba `calm: all` si el registro abarca todas las entidades de sus datos
scores-calm-periods-signalled = Períodos de calma señalados (falsas alarmas)
scores-pre-crisis-periods = Períodos de precrisis señalados
scores-point-one-threshold = Cada punto es un umbral. Cuanto más por encima de la diagonal está una curva, mejor; el AUROC es el área bajo ella.
scores-auroc-0-5 = AUROC (0,5 es azar)
scores-pre-crisis-periods-missed = Períodos de precrisis no detectados
scores-calm-periods-false = Períodos de calma con falsa alarma
scores-signals-right = Señales acertadas
scores-pre-crisis = De ellos, precrisis
scores-waves-they-came = Oleadas de crisis
scores-loss-puts-weight = La pérdida da un peso de { $weight } a las crisis no detectadas y el resto a las falsas alarmas. Adivinar pierde { $guess }; la utilidad es la ganancia sobre eso. { $note }

## Series

series-computed-up = Cálculo de { $series }{ $whom }, hasta { $now }.
series-computed = Cálculo de { $series }{ $whom }.

## Signals

signals-not-scored-want = sin evaluar, por falta de períodos tanto de precrisis como de calma: { $unscored }
signals-no-indicator-meets = ningún indicador cumple `keep`
signals-kept-of-selected = Retenidos: { $selected } de { $indicators }.
signals-best-own-sample = El mejor por sí solo es { $indicator }: dentro de muestra { $threshold }. { $evidence_of }
signals-indicator-when-above = Un indicador emite una señal cuando alcanza su umbral, común a todas las entidades y elegido para minimizar la pérdida. Se retiene cuando `{ $keep }`.
signals-roc-curves-best = Curvas ROC de los mejores indicadores
signals-sample-95-intervals = Dentro de muestra, con intervalos del 95 % entre paréntesis. Un AUROC de 0,5 es azar y 1 es perfecto. La utilidad es cuánto queda la pérdida por debajo de la de adivinar. { $evidence }

## Solve

solve = Pregunta inversa
solve-with = con { $setting }
solve-with-highest = con { $param } en su solución más alta, { $value }
solve-at-low = En el extremo inferior
solve-at-high = En el extremo superior
solve-at-root = En la solución
solve-method = { $param } se varía de { $low } a { $high } hasta que { $of } es cero. Si lo es con varios valores, este es uno de ellos.
solve-chart = Valor de { $param } con el que { $of } es cero
solve-none = Ningún valor de { $param } en el intervalo lleva { $of } a cero.
solve-one = { $of } es cero cuando { $param } es { $value }.
solve-range = El valor de { $param } que lleva { $of } a cero va de { $lowest } a { $highest }.
solve-not-for = {" "}No se halló ninguno de { $low } a { $high } para { $others }.
solve-nobody = { $of } tiene el mismo signo en { $low } y en { $high } para todas las entidades, así que no hay ningún valor; amplíe `between`
solve-stays-above = { $of } es mayor que cero tanto en { $low } como en { $high }, así que no hay valor para { $cases }
solve-stays-below = { $of } es menor que cero tanto en { $low } como en { $high }, así que no hay valor para { $cases }
solve-no-result = { $of } falta en un extremo o en una prueba, así que no hay valor para { $cases }
solve-jumps = { $of } salta sobre el cero sin alcanzarlo, así que el valor es el del salto: { $cases }
solve-at-end = { $of } ya es cero en un extremo de `between`, y puede serlo en todo un tramo, como un déficit: { $cases }

## Sources

sources-no-column-called = ninguna columna se llama { $name }, así que se toma como la letra de { $column }
sources-no-data-file = ningún archivo de datos tiene la entidad { $entity }; { $hint }
sources-skipped-without-dates = omisión de { $rows } sin fechas: { $undated }
sources-without-end-took = se aplicó la duración de `unknown_end` a { $episodes } sin final, en las filas { $assumed }
sources-where-both-param = { $name }, en `where`, es a la vez un parámetro y un valor de { $column }, y se toma como el valor; entrecomíllelo o cambie el nombre del parámetro
sources-not-leaves-none = { $message }, así que `not` no excluye ninguna; { $hint }
sources-timestamps-name-no = las marcas de tiempo de { $column } no indican zona horaria, y cuentan por su fecha en UTC; si son medianoches más al este, cada una se adelanta un día, así que guárdelas como fechas
sources-column-holds-other = la columna { $column } contiene fechas distintas de `time`, que aun así fecha { $name }; si esta tiene sus propias fechas, dé el mismo nombre a ambas columnas de fechas
sources-column-no-name = la columna { $column } no tiene nombre y se omitió
sources-column-labels-rows = la columna { $written } rotula las filas y no es una entidad, así que se omitió
sources-column-holds-words = la columna { $written } contiene palabras y ningún número, y se omitió
sources-header-two-rows = el encabezado tiene dos filas, así que las columnas se nombran con ambas: { $joined }
sources-skipped-without-period = omisión de { $rows } sin período: { $numbers }
sources-shorter-header-cells = { $subject } de menor longitud que el encabezado, y las celdas finales cuentan como ausentes: { $rows }
sources-blank-rows = una fila sin valor se omite, así que en una suma cuenta como cero: { $blank }
sources-no-values = { $what } no tiene valores
sources-first-unlike-other = { $what } es { $marker } en { $cells }, primero para { $entity }, a diferencia de sus demás valores; si eso marca un valor ausente, escriba `missing: [{ $marker }]`
sources-no-variable = no hay ninguna variable { $name }
sources-left-out-no = se omiten por no ser países: { $names }
sources-these-read-one = se leen como una sola entidad, por el código anterior a los dos puntos: { $merged }
sources-these-read-different = se leen como entidades distintas, aunque parecen una sola: { $alike }
sources-repeats-combines-rows = `repeats` combina filas que difieren en { $names }, como { $rows }; `where` elegiría una
sources-within-date-repeats = dentro de una fecha `repeats` sigue el orden de las filas, pero el archivo parece empezar por la más reciente, como en { $rows }
sources-month-last-read = cada mes es el último de su { $unit }; para leerlos como { $units }, escriba `frequency: { $frequency }`
sources-sum-other-entities = { $name } es la suma de las demás entidades, y se omitió
sources-not-sum-other = { $name } no es la suma de las demás entidades, y se lee como una más; si es un total, quítelo
sources-sum-other-entities-sum = { $kept_sums } { $number ->
    [one] es
   *[other] son cada uno
  } la suma de las demás entidades, así que una suma o una media de las entidades las cuenta dos veces{ $remedy }
sources-transforming-left-missing = la transformación de { $column } dejó { $values } sin resultado finito
sources-no-row-has = ninguna fila tiene { $value } en la columna { $column }
sources-leave-out-with = ; { $number ->
    [one] exclúyalo
   *[other] exclúyalos
  } con { $filter }

## Spans

spans-present = ({ $present })
spans-partial = se basa en menos de { $periods }: { $cases }

## Spillovers

spillovers-responses-shocks-grow = las respuestas a las perturbaciones crecen en vez de disiparse, como tras un desplome o con una tendencia, así que unas pocas entidades parecen el origen de todo; pruebe logaritmos o variaciones
spillovers-var-singular-constant = el VAR es singular, como con una serie constante o sin más filas que coeficientes
spillovers-spillover-table = Cuadro de transmisiones, de { $first } a { $last }
spillovers-row-splits-one = Una fila reparte la varianza del error de previsión de una entidad según el origen de las perturbaciones.
spillovers-row-column = A la fila, desde la columna
spillovers-corner-total = { $note } La esquina es el total.
spillovers-fewer-two-entities = menos de dos entidades tienen valores
spillovers-var-singular-since = el VAR es singular, pues { $words }
spillovers-the-have-in = { $cause }; las { $entities } tienen { $rows } en común
spillovers-in-the-table = en el cuadro, { $growing }
spillovers-table-all-entities = el cuadro abarca lo que todas las entidades tienen en { $span }, { $rows }; faltan datos para { $short }
spillovers-no-result-where = no hay resultado donde { $singular }
spillovers-index-too-high = el índice es demasiado alto cuando una ventana tiene menos de tres filas por coeficiente; reduzca `lags` o alargue `window`
spillovers-no-table-whole = no hay cuadro para la muestra completa: { $why }
spillovers-spillover-share-variance = Una transmisión es la proporción de la varianza del error de previsión de una entidad, a { $steps }, que procede de perturbaciones en otra. Incluye lo que tienen en común, y no muestra causas.
spillovers-variance-came-others = De { $first } a { $last }, el { $share } de la varianza procedió de las demás.
spillovers-spillover-index = En { $now } el índice de transmisión es del { $index }.
spillovers-share-variance-comes = Proporción de la varianza que procede de las demás

## Srisk

srisk-not-fitted-too = no estimado, por tener muy pocas filas con todas las entradas
srisk-not-fitted-because = no estimado, porque los rendimientos no varían o son los del propio sistema
srisk-no-result-because = no hay resultado, porque la estimación no convergió
srisk-no-result-because-fit = no hay resultado, porque la estimación conservada no se hizo para simularse
srisk-no-result-where = no hay resultado donde menos de dos trayectorias tienen un desplome; aumente `paths` o reduzca `crash`
srisk-simulated-lrmes-standard = la LRMES simulada tiene un error estándar de más de 5 puntos; aumente `paths`
srisk-no-result-where-system = no hay resultado donde el sistema no varía
srisk-returns-system-differ = `returns` y `system` difieren más de veinte veces en magnitud; si están en unidades distintas, la beta es errónea
srisk-total-lacks-firms = al total le faltan las entidades que tienen `equity` pero no `returns`: { $unseen }
srisk-unit-equity = En la unidad de la capitalización
srisk-no-firm-would = En { $now } a ninguna entidad le faltaría capital si el sistema cayera un { $crash }.
srisk-together-firms-would = { $headline } En conjunto, a las entidades les faltarían { $total } si el sistema cayera un { $crash }.
srisk-what-firm-would = El SRISK es lo que le faltaría a una entidad, tras un desplome, para tener un capital del { $capital } de sus activos. Crece con el tamaño, la deuda y la beta.
srisk-firm-fails-lists = Una quiebra o una salida a bolsa cambia el total.

## Stress

stress-no-index-since = no hay índice, pues menos de { $fewest_periods } períodos de `start` tienen todos los indicadores
stress-no-index-where = no hay índice donde falta un indicador
stress-index-above-history = En { $now } el índice de tensión es { $index }{ $whose }, igual o superior al { $ranks } de su historia.{ $movers }
stress-index-segments = El índice de tensión y sus segmentos
stress-0-1 = De 0 a 1
stress-line-index-segments = La línea es el índice. Los segmentos suman lo que valdría si se movieran al unísono, y { $correlation } resta lo demás.
stress-indicator-ranked-against = Cada indicador se ordena frente a su propio pasado, y la tensión cuenta más cuando los segmentos la comparten. Los valores de { $start } se ordenan dentro de todo ese tramo, así que tienen información posterior.

## Style

style-unusable-messages = estos mensajes del catálogo no son de macropru, o toman otros argumentos, y se ignoran: { $names }
style-stay-english = el catálogo deja { $texts } en inglés
style-catalogue-hint = `macropru doc es.ftl` muestra uno completo como punto de partida
style-logo-lacks = el logotipo se dibuja sin sus elementos { $elements }
style-logo-hint = convierta su texto en trazados, o guárdelo como PNG

## Sweep

sweep-of-were-run = Se ejecutaron { $combinations } de { $over }.
sweep-one-number = {" "}{ $name } va de { $least } a { $most }.
sweep-over-runs-best = En { $combinations }, { $name } va de { $least } a { $most }, { $earned }. El mejor resultado se obtiene con { $describe }.
sweep-best-many-flattered = El mejor de muchos sale favorecido: se eligió con los mismos datos que lo evalúan. La mediana, { $median }, indica con más seguridad lo que daría una muestra nueva.
sweep-across-them = Entre ellas, { $range }.
sweep-over-combinations-range = En { $combinations }, { $range }.
sweep-failed-warnings-name = {" "}Con fallo: { $combinations }; las advertencias las nombran.
sweep-param-changes-target = Un parámetro que cambia el objetivo, la muestra o la pérdida cambia también lo que mide una puntuación.
sweep-in-name-whose = { $name }{ $whose } en { $now }
sweep-runs-from-to = { $subject } va de { $low } a { $high }
sweep-range-combinations = Rango de las combinaciones
sweep-spec-own-settings = Ajustes de la especificación
sweep-how-far-depends = Cuánto depende { $name } de los ajustes
sweep-line-params-spec = La línea corresponde a los parámetros de la especificación.
sweep-ran-again-combination = Nuevo cálculo de { $items } para cada combinación de los parámetros, rehaciendo todas las estimaciones.

## Time

time-growth-negative-base = el crecimiento desde una base negativa tiene el signo equivocado, así que una pérdida que se reduce parece una caída; `change` no tiene ese problema
time-every-sum-after = tras un hueco, a cada suma le falta el valor de ese período
time-base-negative-every = la base es negativa, así que cada subida parece una caída
time-scale-multiplies-series = `scale` multiplica la serie por { $scale }; no es un porcentaje, y una caída del 30 % es `scale = 0.7`
time-passes-over-hole = pasa por alto un hueco, así que todos los valores posteriores pueden ser erróneos
time-no-flow = no hay flujo donde falta el acumulado anterior

## Timeline

timeline-cover-every-calendar = cubren todos los días naturales, incluidos los fines de semana
timeline-cover-days-week = cubren { $days } días de la semana
timeline-are-apart-weeks = distan { $weeks }
timeline-come-twice-month = aparecen dos veces al mes
timeline-are-apart-months = distan { $months }
timeline-rows-year-counts = las filas { $spacing }, así que un año cuenta { $per_year }
timeline-rows-stop-long = las filas se interrumpen mucho tiempo, como en una suspensión, y el movimiento en ese intervalo pasa por el de un solo paso
timeline-spacing-rows-irregular = el espaciado de las filas es irregular o cambia, así que las cifras anuales son aproximadas; `resample` lo regulariza
timeline-rows-stop-long-suspension = las filas se interrumpen mucho tiempo, como en una suspensión, y las ventanas abarcan ese intervalo
timeline-stays-unchanged-long = { $what } no cambia durante mucho tiempo, como una serie rellenada, así que sus vínculos parecen más débiles de lo que son
timeline-price-behind = el precio subyacente a `{ $option }`
timeline-looks-like-prices = `{ $option }` parece contener precios u otros niveles, y no rendimientos, que se obtienen con `change(log(x))`
timeline-jumps-over-fiftyfold = { $what } salta más de cincuenta veces en un paso, como cuando su unidad pasa de libras a peniques o de miles a millones
timeline-leaps-merger-change = { $what } da un salto, como en una fusión o un cambio de unidad, y el salto pasa por volatilidad
timeline-over-most = más de { $most }
timeline-under-least = menos de { $least }
timeline-always-times-their = `{ $of_debt }` es siempre { $size } veces `{ $of_value }`, así que sus unidades pueden diferir
timeline-dated-late = los rendimientos acompañan mucho más a la fila siguiente de `{ $option }` que a la misma, así que parece fechada con un período ({ $unit }) de retraso, o cierra en otra zona horaria
timeline-dated-early = los rendimientos acompañan mucho más a la fila anterior de `{ $option }` que a la misma, así que parece fechada con un período ({ $unit }) de adelanto, o cierra en otra zona horaria
timeline-stays-unchanged-long-stale = { $what } no cambia durante mucho tiempo, como una cotización congelada, así que el riesgo parece menor de lo que es

## Trends

trends-hole-starts-trend = un hueco reinicia la tendencia, así que la brecha se anula tras él; `{ $remedy }` prolonga la tendencia

## Troubles

troubles-in-from = en { $periods } desde { $first }
span = { $first } a { $last }
troubles-more-spans = { $spans } más

## VAR

var = Vector autorregresivo
var-lags = Retardos
var-largest-root = Mayor raíz
var-specification = Orden y estabilidad
var-explosive = el VAR tiene una raíz explosiva, así que sus previsiones y respuestas nunca se estabilizan; tome variaciones de las variables con tendencia
var-not-in-fit = la estimación conservada no tiene coeficientes, así que no hay previsión
var-no-start = no hay previsión, por falta de una variable en los períodos de partida
var-later-values = la previsión empieza antes de que termine { $name }, pues otra variable termina antes; para usar sus valores posteriores, désela como su propia condición
var-condition-in-past = una condición sobre { $name } difiere de su valor en los datos, y ahí no se usa
var-condition-unused = la condición sobre { $name } no tiene valores tras el final de los datos, así que no se usa
var-surprise = { $size } desviaciones típicas en { $variable } en { $place }
var-unheard-of = las condiciones exigen una perturbación sin parangón en la muestra, así que las demás trayectorias extrapolan; compruebe que enlazan con su historia, en sus unidades, y son coherentes entre sí: { $cases }
var-goes = { $name }{ $whose } pasa de { $from } en { $start } a { $to } en { $end } (banda del 90 %: { $low } a { $high }).
var-no-forecast = No hay previsión{ $whose }.
var-given = {" "}Las condiciones sobre { $names } se toman como dadas.
var-extrapolates = {" "}Quedan muy lejos de lo que el modelo ha visto.
var-largest-shock = La mayor perturbación que exigen las condiciones es de { $size } desviaciones típicas, en { $variable } en { $period }.
var-does-not-settle = {" "}Pero el modelo es explosivo, así que sus previsiones nunca se estabilizan.
var-forecasts = Previsiones{ $whose }
var-bands-given-fit = Las bandas toman las estimaciones como ciertas, así que son algo estrechas.
var-responses = Respuestas{ $whose }
var-responses-to = Respuestas a una desviación típica de { $shock }{ $whose }
var-responses-order = Una perturbación solo mueve de inmediato su variable y las siguientes, así que otro orden da otras respuestas.
var-fit = La estimación{ $whose }
var-term = { $term }, retardo { $lag }
var-minnesota = Medias a posteriori con una distribución a priori de Minnesota, de rigidez { $tightness }.
var-least-squares = Mínimos cuadrados.
var-others = Los cuadros contienen también { $others } que no se muestran aquí. Para ver una, indíquela en `focus`.

## View

view-the-name = { $name }
view-for-entity = {" "}para { $entity }

## Vintages

vintages-every-vintage-lies = todas las ediciones son posteriores a la fecha de corte de los datos
vintages-from-to = de { $first } a { $last }

## Vocabulary

vocabulary-frozen-fit = con estimación congelada

## Volatility

volatility-not-fitted-too = no estimado, por tener muy pocos rendimientos
volatility-not-fitted-because = no estimado, porque los rendimientos no varían
volatility-not-fitted-because-covariate = no estimado, porque la covariable no varía
volatility-alpha-plus-beta = alfa más beta está en su límite de 1, así que las perturbaciones de la varianza no se disipan
volatility-period-variance-depends = La varianza de cada período depende de la anterior y de la última sorpresa.
volatility-which-follows-covariate = , que sigue a `{ $covariate }`
volatility-moves-day-day = La volatilidad varía de un día a otro en torno a un componente lento de largo plazo{ $driver }.
volatility-garch-midas = Volatilidad según GARCH-MIDAS
volatility-no-covariate = no hay `covariate`
volatility-lags-covariate-step = los retardos de `covariate` saltan sus huecos
volatility-covariate-ends-before = `covariate` termina antes que los rendimientos, así que el componente de largo plazo se detiene
volatility-fitted-decay-bound = el factor de decaimiento estimado está en su límite de { $decay }; considere indicar `decay`
volatility-variance-weighted-mean = Cada varianza es una media ponderada de la anterior y del cuadrado de la última variación de `{ $values }`. La anterior pesa { $decay }.
volatility-standard-error-p = {" "}Su error estándar es { $std_error }, y el valor p del habitual { $customary } es { $p_value }. Ambos suponen variaciones normales y entidades independientes.
volatility-left-out-because = se omite, porque `values` debe ser mayor que cero
volatility-change-across-hole = la variación a través de un hueco se pierde, y la varianza continúa desde antes de él
volatility-no-result-want = no hay resultado, por falta de un año de variaciones
volatility-standard-errors-brackets = Los errores estándar figuran entre paréntesis.
volatility-model-fitted-whole = { $method } El modelo se estimó con { $returns } para { $entities }, en la muestra completa.
volatility-over-next = A { $periods } vista
volatility-annualised-unit-returns = Anualizada, en la unidad de los rendimientos

## Words that a spec writes in English

word-day = día
word-days = días
word-week = semana
word-weeks = semanas
word-month = mes
word-months = meses
word-quarter = trimestre
word-quarters = trimestres
word-year = año
word-years = años
word-period = período
word-periods = períodos
word-daily = diaria
word-weekly = semanal
word-monthly = mensual
word-quarterly = trimestral
word-annual = anual
word-timeless = sin fecha
word-fixed = fijos
word-random = aleatorios
word-classic = clásicos
word-clustered = agrupados
word-sum = suma
word-mean = media
word-entity = entidad
word-crisis = crisis
word-common = común
word-idiosyncratic = idiosincrásica
word-forecast = prevista

## Formulas, by the kind of model

formula-absorption = ratio = Σ mayores λ / Σ λ; turbulencia = (r − μ)′ Σ⁻¹ (r − μ)
formula-asset_share = proporción(p) = Σ V · 1(PD ≤ p) / Σ V
formula-backtest = ratio = RECM de las proyecciones / RECM del último valor conocido
formula-bma = P(modelo) ∝ (1 + n)^(−k/2) (1 + n (1 − R²))^(−(n−1)/2), o exp(−BIC / 2)
formula-bubbles = BSADF(t) = sup ADF(s, t); GSADF = sup BSADF(t)
formula-calibrate = p = f(s), f′ ≥ 0, min Σ (y − p)²; p = 1 / (1 + exp(−a − b s))
formula-cimdo = p(x) ∝ q(x) exp(−Σ λ(i) · 1(x(i) > umbral(i))), con λ tal que cada entidad tenga su PD
formula-clean_debt = lejos: |intermedia − anual| > ratio × |anual|
formula-compare = z = (AUROC 1 − AUROC 2) / su error estándar; Brier = media (p − y)²
formula-composite = índice = Σ w (x − mediana) / sd / Σ w; P = 1 / (1 + exp(−α − β índice(−retardo)))
formula-contagion = pérdida(i) = pérdida inicial(i) + Σ(j) créditos(i, j) × s(j)
formula-copula = Q = (1 − α − β) Q̄ + α z(−1) z(−1)′ + β Q(−1); ρ(i, j) = Q(i, j) / √(Q(i, i) Q(j, j))
formula-correlation = τ = (concordantes − discordantes) / √((n0 − n1)(n0 − n2))
formula-covar = Q(sistema) = a + b entidad + c′ estado(−1); ΔCoVaR = b (mediana(entidad) − Q(entidad))
formula-coverage = LR = 2 (k ln(k / (n p)) + (n − k) ln((n − k) / (n − n p)))
formula-cross_validate = valor(i, t) = el valor del modelo en (i, t), estimado sin el objetivo del pliegue de esa celda
formula-describe = la desviación típica divide entre n − 1; la asimetría, la curtosis y la autocorrelación, entre n
formula-evaluate = pérdida = μ t1 + (1 − μ) t2; AUROC = P(puntuación antes de una crisis > puntuación en calma)
formula-fire_sales = vendido = 1 − (λ (capital − D) − otros activos) / (S − D), entre 0 y 1; descuento = min(1, `impact` × importe ^ `exponent`)
formula-forecast = x = χ(previsión) + σ(χ) ε + Σ φ(i) ξ(−i) + σ(ξ) ε′, con ε y ε′ de la cópula
formula-forecast_scores = MSE = (media f − media y)² + (sd f − sd y)² + 2 (1 − ρ) sd f sd y
formula-forest = P = la media, entre árboles, de la proporción de unos en la hoja de x(−retardo)
formula-frozen = valor(t) = el modelo estimado en una fecha anterior, con los datos actuales
formula-garch = r = μ + Σ φ(i) r(−i) + e; h = ω + α e(−1)² + β h(−1)
formula-garch_midas = r = μ + √(τg) z; g = 1 − α − β + α (r(−1) − μ)²/τ + β g(−1); τ = m + θ Σ φ(k; w) RV(−k), o exp(m + θ Σ φ(k; w) X(−k))
formula-gdfm = χ(t + h) = Γχ(h) Z (Z′ Γ(0) Z)⁻¹ Z′ x(t)
formula-geske = corto = N(−k1); plazo = N2(k1, −k2; −ρ) / N(k1); total = 1 − N2(k1, k2; ρ); ρ = √(T1/T2)
formula-gompertz_gap = E[ratio] = exp((a + z′c) exp(g exp(b′y)) + f′x), por cuasiverosimilitud de Poisson
formula-granger = contraste F de b = 0 en y = c + Σ a(i) y(−i) + Σ b(i) x(−i)
formula-growth_at_risk = Q(τ) de media(crecimiento(+1), …, crecimiento(+h)) = a(τ) + b(τ)′ x
formula-heston_nandi = R = r + λh + √h z; h′ = ω + bh + a(z − c√h)²; PD por inversión de Fourier del proceso neutral al riesgo
formula-horse_race = puntuación = Σ rivales superados, en las especificaciones y en z, pseudo-R², ruido/señal, pérdida y AUROC
formula-local_projection = y(t + h) − y(t − 1) = efectos + β(h) perturbación(t) + γ(h)′controles(t) + e(t + h)
formula-logit = P = 1 / (1 + exp(−α(entidad) − β′x(−retardo)))
formula-logit_ensemble = p(m) = 1 / (1 + exp(−α − β′x(−retardo))); P = Σ w(m) p(m) / Σ w(m); w = utilidad
formula-maturity_simulation = M1 = s D, M2 = (1 − s) D; el mayor s con N(−k1) ≤ objetivo
formula-merton = E = V N(d1) − D exp(−rT) N(d2); d2 = (ln(V/D) + (r − σ²/2)T) / (σ√T); PD = N(−d2)
formula-mes = MES = −media(entidad, si sistema < Q(sistema))
formula-network = Σ(j) créditos(i, j) = préstamos(i), y Σ(i) créditos(i, j) = deudas(j)
formula-pool = x(grupo) = Σ x(miembro), o Σ w x / Σ w
formula-projection = y(t) = f(y(t), y(t − 1), …, x(t), x(t − 1), …), resuelto para cada t sucesivamente
formula-realtime = valor(t) = el valor en t + `offset`, con los datos publicados hasta el final de t
formula-regression = y(t) = efectos + β′x(t − retardo) + Σ ρ(j) y(t − j) + e(t)
formula-riskmetrics = h′ = (1 − ζ) ln(V / V(−1))² + ζ h
formula-scenario = efecto = modelo actual con los datos perturbados − modelo actual con el escenario base
formula-signals = señal = x ≥ θ; θ minimiza μ t1 + (1 − μ) t2; utilidad = min(μ, 1 − μ) − pérdida
formula-solve = valor = el p, entre los extremos, con el que `root_of`(p) = 0
formula-spectrum = coherencia = |f(x, y)|² / (f(x) f(y)); fase = arg f(x, y); ventana de Bartlett
formula-spillovers = proporción(i, j) ∝ Σ(h) (A(h) Σ)(i, j)² / Σ(j, j); total = la media en i de 1 − proporción(i, i)
formula-srisk = SRISK = max(0, k D − (1 − k) (1 − LRMES) E); LRMES = 1 − exp(ln(1 − desplome) β)
formula-stationarity = Δy(t) = a + ρ y(t − 1) + Σ φ(j) Δy(t − j) + e(t); KPSS = Σ S(t)² / (T² s²)
formula-stress_index = índice = (w s)′ C (w s), donde s es el rango medio de cada segmento y C su correlación móvil
formula-sweep = un cálculo de los modelos para cada combinación de los parámetros
formula-var = y(t) = c + A(1) y(t − 1) + … + A(p) y(t − p) + u(t)

## Countries, as the Unicode CLDR names them

country-AD = Andorra
country-AE = Emiratos Árabes Unidos
country-AF = Afganistán
country-AG = Antigua y Barbuda
country-AI = Anguila
country-AL = Albania
country-AM = Armenia
country-AO = Angola
country-AQ = Antártida
country-AR = Argentina
country-AS = Samoa Americana
country-AT = Austria
country-AU = Australia
country-AW = Aruba
country-AX = Islas Aland
country-AZ = Azerbaiyán
country-BA = Bosnia y Herzegovina
country-BB = Barbados
country-BD = Bangladés
country-BE = Bélgica
country-BF = Burkina Faso
country-BG = Bulgaria
country-BH = Baréin
country-BI = Burundi
country-BJ = Benín
country-BL = San Bartolomé
country-BM = Bermudas
country-BN = Brunéi
country-BO = Bolivia
country-BQ = Caribe neerlandés
country-BR = Brasil
country-BS = Bahamas
country-BT = Bután
country-BV = Isla Bouvet
country-BW = Botsuana
country-BY = Bielorrusia
country-BZ = Belice
country-CA = Canadá
country-CC = Islas Cocos
country-CD = República Democrática del Congo
country-CF = República Centroafricana
country-CG = Congo
country-CH = Suiza
country-CI = Costa de Marfil
country-CK = Islas Cook
country-CL = Chile
country-CM = Camerún
country-CN = China
country-CO = Colombia
country-CR = Costa Rica
country-CU = Cuba
country-CV = Cabo Verde
country-CW = Curazao
country-CX = Isla de Navidad
country-CY = Chipre
country-CZ = Chequia
country-DE = Alemania
country-DJ = Yibuti
country-DK = Dinamarca
country-DM = Dominica
country-DO = República Dominicana
country-DZ = Argelia
country-EC = Ecuador
country-EE = Estonia
country-EG = Egipto
country-EH = Sáhara Occidental
country-ER = Eritrea
country-ES = España
country-ET = Etiopía
country-FI = Finlandia
country-FJ = Fiyi
country-FK = Islas Malvinas
country-FM = Micronesia
country-FO = Islas Feroe
country-FR = Francia
country-GA = Gabón
country-GB = Reino Unido
country-GD = Granada
country-GE = Georgia
country-GF = Guayana Francesa
country-GG = Guernesey
country-GH = Ghana
country-GI = Gibraltar
country-GL = Groenlandia
country-GM = Gambia
country-GN = Guinea
country-GP = Guadalupe
country-GQ = Guinea Ecuatorial
country-GR = Grecia
country-GS = Islas Georgia del Sur y Sandwich del Sur
country-GT = Guatemala
country-GU = Guam
country-GW = Guinea-Bisáu
country-GY = Guyana
country-HK = Hong Kong
country-HM = Islas Heard y McDonald
country-HN = Honduras
country-HR = Croacia
country-HT = Haití
country-HU = Hungría
country-ID = Indonesia
country-IE = Irlanda
country-IL = Israel
country-IM = Isla de Man
country-IN = India
country-IO = Territorio Británico del Océano Índico
country-IQ = Irak
country-IR = Irán
country-IS = Islandia
country-IT = Italia
country-JE = Jersey
country-JM = Jamaica
country-JO = Jordania
country-JP = Japón
country-KE = Kenia
country-KG = Kirguistán
country-KH = Camboya
country-KI = Kiribati
country-KM = Comoras
country-KN = San Cristóbal y Nieves
country-KP = Corea del Norte
country-KR = Corea del Sur
country-KW = Kuwait
country-KY = Islas Caimán
country-KZ = Kazajistán
country-LA = Laos
country-LB = Líbano
country-LC = Santa Lucía
country-LI = Liechtenstein
country-LK = Sri Lanka
country-LR = Liberia
country-LS = Lesoto
country-LT = Lituania
country-LU = Luxemburgo
country-LV = Letonia
country-LY = Libia
country-MA = Marruecos
country-MC = Mónaco
country-MD = Moldavia
country-ME = Montenegro
country-MF = San Martín
country-MG = Madagascar
country-MH = Islas Marshall
country-MK = Macedonia del Norte
country-ML = Mali
country-MM = Myanmar
country-MN = Mongolia
country-MO = Macao
country-MP = Islas Marianas del Norte
country-MQ = Martinica
country-MR = Mauritania
country-MS = Montserrat
country-MT = Malta
country-MU = Mauricio
country-MV = Maldivas
country-MW = Malaui
country-MX = México
country-MY = Malasia
country-MZ = Mozambique
country-NA = Namibia
country-NC = Nueva Caledonia
country-NE = Níger
country-NF = Isla Norfolk
country-NG = Nigeria
country-NI = Nicaragua
country-NL = Países Bajos
country-NO = Noruega
country-NP = Nepal
country-NR = Nauru
country-NU = Niue
country-NZ = Nueva Zelanda
country-OM = Omán
country-PA = Panamá
country-PE = Perú
country-PF = Polinesia Francesa
country-PG = Papúa Nueva Guinea
country-PH = Filipinas
country-PK = Pakistán
country-PL = Polonia
country-PM = San Pedro y Miquelón
country-PN = Islas Pitcairn
country-PR = Puerto Rico
country-PS = Territorios Palestinos
country-PT = Portugal
country-PW = Palaos
country-PY = Paraguay
country-QA = Catar
country-RE = Reunión
country-RO = Rumanía
country-RS = Serbia
country-RU = Rusia
country-RW = Ruanda
country-SA = Arabia Saudí
country-SB = Islas Salomón
country-SC = Seychelles
country-SD = Sudán
country-SE = Suecia
country-SG = Singapur
country-SH = Santa Elena
country-SI = Eslovenia
country-SJ = Svalbard y Jan Mayen
country-SK = Eslovaquia
country-SL = Sierra Leona
country-SM = San Marino
country-SN = Senegal
country-SO = Somalia
country-SR = Surinam
country-SS = Sudán del Sur
country-ST = Santo Tomé y Príncipe
country-SV = El Salvador
country-SX = Sint Maarten
country-SY = Siria
country-SZ = Esuatini
country-TC = Islas Turcas y Caicos
country-TD = Chad
country-TF = Territorios Australes Franceses
country-TG = Togo
country-TH = Tailandia
country-TJ = Tayikistán
country-TK = Tokelau
country-TL = Timor-Leste
country-TM = Turkmenistán
country-TN = Túnez
country-TO = Tonga
country-TR = Turquía
country-TT = Trinidad y Tobago
country-TV = Tuvalu
country-TW = Taiwán
country-TZ = Tanzania
country-UA = Ucrania
country-UG = Uganda
country-UM = Islas menores alejadas de EE. UU.
country-US = Estados Unidos
country-UY = Uruguay
country-UZ = Uzbekistán
country-VA = Ciudad del Vaticano
country-VC = San Vicente y las Granadinas
country-VE = Venezuela
country-VG = Islas Vírgenes Británicas
country-VI = Islas Vírgenes de EE. UU.
country-VN = Vietnam
country-VU = Vanuatu
country-WF = Wallis y Futuna
country-WS = Samoa
country-XK = Kosovo
country-YE = Yemen
country-YT = Mayotte
country-ZA = Sudáfrica
country-ZM = Zambia
country-ZW = Zimbabue

## Those that take an article in a sentence

the-country-AE = los Emiratos Árabes Unidos
the-country-AX = las Islas Aland
the-country-CC = las Islas Cocos
the-country-CD = la República Democrática del Congo
the-country-CF = la República Centroafricana
the-country-CK = las Islas Cook
the-country-DO = la República Dominicana
the-country-FK = las Islas Malvinas
the-country-FO = las Islas Feroe
the-country-GB = el Reino Unido
the-country-GS = las Islas Georgia del Sur y Sandwich del Sur
the-country-HM = las Islas Heard y McDonald
the-country-IN = la India
the-country-KY = las Islas Caimán
the-country-MH = las Islas Marshall
the-country-MP = las Islas Marianas del Norte
the-country-NL = los Países Bajos
the-country-PN = las Islas Pitcairn
the-country-SB = las Islas Salomón
the-country-TC = las Islas Turcas y Caicos
the-country-UM = las Islas menores alejadas de EE. UU.
the-country-US = los Estados Unidos
the-country-VG = las Islas Vírgenes Británicas
the-country-VI = las Islas Vírgenes de EE. UU.
