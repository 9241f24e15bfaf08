# macropru's French, translated from en.ftl by a language model. No native speaker has reviewed it.

## Lists

and = { $first } et { $last }
more = { $number } autres

## Numbers and dates

number-decimal = ,
number-thousands = {"\u202F"}
number-percent = {"\u00A0"}%
number-millions = {"\u00A0"}M
number-billions = {"\u00A0"}Md
number-trillions = {"\u00A0"}Bn
period-day = { $day }/{ $month }/{ $year }
period-week = { $year }S{ $week }
period-month = { $month } { $year }
period-quarter = { $year }T{ $quarter }
month-01 = janv.
month-02 = févr.
month-03 = mars
month-04 = avr.
month-05 = mai
month-06 = juin
month-07 = juil.
month-08 = août
month-09 = sept.
month-10 = oct.
month-11 = nov.
month-12 = déc.

## Counts

count-argument = { $digits } { $number ->
    [one] argument
   *[other] arguments
  }
count-byte = { $digits } { $number ->
    [one] octet
   *[other] octets
  }
count-candidate = { $digits } { $number ->
    [one] candidat
   *[other] candidats
  }
count-cell = { $digits } { $number ->
    [one] observation
   *[other] observations
  }
count-change = { $digits } { $number ->
    [one] variation
   *[other] variations
  }
count-check = { $digits } { $number ->
    [one] contrôle
   *[other] contrôles
  }
count-column = { $digits } { $number ->
    [one] colonne
   *[other] colonnes
  }
count-combination = { $digits } { $number ->
    [one] combinaison
   *[other] combinaisons
  }
count-common-shock = { $digits } { $number ->
    [one] choc commun
   *[other] chocs communs
  }
count-component = { $digits } { $number ->
    [one] composante
   *[other] composantes
  }
count-computed-file = { $digits } { $number ->
    [one] fichier calculé
   *[other] fichiers calculés
  }
count-contender = { $digits } { $number ->
    [one] concurrent
   *[other] concurrents
  }
count-country = { $digits } pays
count-crisis = { $digits } { $number ->
    [one] crise
   *[other] crises
  }
count-day = { $digits } { $number ->
    [one] jour
   *[other] jours
  }
count-entity = { $digits } { $number ->
    [one] entité
   *[other] entités
  }
count-episode = { $digits } { $number ->
    [one] épisode
   *[other] épisodes
  }
count-error = { $digits } { $number ->
    [one] erreur
   *[other] erreurs
  }
count-factor = { $digits } { $number ->
    [one] facteur
   *[other] facteurs
  }
count-file = { $digits } { $number ->
    [one] fichier
   *[other] fichiers
  }
count-fold = { $digits } { $number ->
    [one] pli
   *[other] plis
  }
count-forecast = { $digits } { $number ->
    [one] prévision
   *[other] prévisions
  }
count-headline = { $digits } { $number ->
    [one] résultat principal
   *[other] résultats principaux
  }
count-indicator = { $digits } { $number ->
    [one] indicateur
   *[other] indicateurs
  }
count-item = { $digits } { $number ->
    [one] élément
   *[other] éléments
  }
count-linear-model = { $digits } { $number ->
    [one] modèle linéaire
   *[other] modèles linéaires
  }
count-logit-model = { $digits } { $number ->
    [one] modèle logit
   *[other] modèles logit
  }
count-member = { $digits } { $number ->
    [one] membre
   *[other] membres
  }
count-model = { $digits } { $number ->
    [one] modèle
   *[other] modèles
  }
count-month = { $digits } mois
count-more-column = { $digits } { $number ->
    [one] autre colonne
   *[other] autres colonnes
  }
count-observation = { $digits } { $number ->
    [one] observation
   *[other] observations
  }
count-outcome = { $digits } { $number ->
    [one] réalisation
   *[other] réalisations
  }
count-pair = { $digits } { $number ->
    [one] paire
   *[other] paires
  }
count-path = { $digits } { $number ->
    [one] trajectoire
   *[other] trajectoires
  }
count-period = { $digits } { $number ->
    [one] période
   *[other] périodes
  }
count-predictor = { $digits } { $number ->
    [one] prédicteur
   *[other] prédicteurs
  }
count-quarter = { $digits } { $number ->
    [one] trimestre
   *[other] trimestres
  }
count-release = { $digits } { $number ->
    [one] publication
   *[other] publications
  }
count-return = { $digits } { $number ->
    [one] rendement
   *[other] rendements
  }
count-row = { $digits } { $number ->
    [one] ligne
   *[other] lignes
  }
count-second = { $digits } { $number ->
    [one] seconde
   *[other] secondes
  }
count-series = { $digits } { $number ->
    [one] série
   *[other] séries
  }
count-sheet = { $digits } { $number ->
    [one] feuille
   *[other] feuilles
  }
count-signal = { $digits } { $number ->
    [one] signal
   *[other] signaux
  }
count-smaller-change = { $digits } { $number ->
    [one] variation plus faible
   *[other] variations plus faibles
  }
count-source = { $digits } { $number ->
    [one] source
   *[other] sources
  }
count-specification = { $digits } { $number ->
    [one] spécification
   *[other] spécifications
  }
count-step = { $digits } pas
count-table = { $digits } { $number ->
    [one] tableau
   *[other] tableaux
  }
count-text = { $digits } { $number ->
    [one] texte
   *[other] textes
  }
count-tree = { $digits } { $number ->
    [one] arbre
   *[other] arbres
  }
count-usable-period = { $digits } { $number ->
    [one] période utilisable
   *[other] périodes utilisables
  }
count-value = { $digits } { $number ->
    [one] valeur
   *[other] valeurs
  }
count-variable = { $digits } { $number ->
    [one] variable
   *[other] variables
  }
count-vintage = { $digits } { $number ->
    [one] millésime
   *[other] millésimes
  }
count-warning = { $digits } { $number ->
    [one] avertissement
   *[other] avertissements
  }
count-week = { $digits } { $number ->
    [one] semaine
   *[other] semaines
  }
count-weight = { $digits } poids
count-year = { $digits } { $number ->
    [one] an
   *[other] ans
  }

## Shared words

vintage-within = millésime
vintages-within = millésimes
fold-within = pli
folds-within = plis
combination-within = combinaison
combinations-within = combinaisons
failed-within = échec
p-value = valeur p
passed = réussi
never = jamais
has = a
probabilities-within = probabilités
quantiles-within = quantiles
timing-real-time = temps réel
timing-held-out = hors échantillon
timing-frozen-fit = estimation figée
timing-whole-sample = échantillon complet
timing-reads-the-future = lit le futur
annex = Annexe
yes = oui
no = non
per-cent = pourcentage
percentage-points = points de pourcentage
cumulated = cumul
percentile = centile
z-score = valeur centrée réduite
logarithm = logarithme
negated = signe inversé
with-between = {" "}avec{" "}
page-more-rows = { $rows } autres lignes
page-more-charts = { $charts } autres graphiques
page-not-shown = { $number } autres ne figurent pas ici.
page-data = Données :
page-of = { $page } sur { $count }
a-gaussian-copula = une copule gaussienne
a-period = une période
a-row-is = une ligne est
above-zero = supérieur à zéro
absorption-ratio = Ratio d’absorption
actual = Réel
actual-share = Part réelle
after = D’après
alert = Alerte
alert-levels = Niveaux d’alerte
all = Ensemble
all-scores = Tous les scores
and-within = , et{" "}
annual-volatility = Volatilité annuelle
another-follows = Un autre suit
are-constant = sont constantes
are-irregular = sont irrégulières
as-an-index = en indice
asset-volatility = Volatilité des actifs
assets-at-risk = Actifs à risque
auroc = AUROC
autocorrelation = Autocorrélation
averaged-probabilities = Probabilités moyennes
band-pass-cycle = cycle par filtre passe-bande
baseline = Scénario central
becomes = Devient
before = Avant
bias = Biais
block = Bloc
bold-rows-signal = Les lignes en gras émettent un signal.
both = Les deux
both-components = Les deux composantes
brier-score = Score de Brier
by-window = Par fenêtre
calibration = Calibrage
cells = Observations
chance = Hasard
change-over = variation sur { $periods }
chart = Graphique
charts = Graphiques
checks = Contrôles
class = Classe
coefficients = Coefficients
coherence = Cohérence
coherence-and-phase = Cohérence et phase
combinations = Combinaisons
combinations-best-first = Combinaisons, de la meilleure à la moins bonne
common-alone = Commune seule
common-component = Composante commune
common-factors = Facteurs communs
common-share = Part commune
compared = Comparé
comparison = Comparaison
component = Composante
composite-index = Indice composite
condition = Condition
contagion-between-groups = Contagion entre groupes
contender = Concurrent
contents = Sommaire
contributions = Contributions
correlation-with-growth = Corrélation avec la croissance
correlations = Corrélations
country = Pays
covar = CoVaR
covariance = Covariance
coverage = Couverture
crises = Crises
crisis-probability = Probabilité de crise
cross-validation = Validation croisée
data = Données
debt-cleaning = Nettoyage de la dette
debt-maturity = Échéance de la dette
definition = Définition
definitions = Définitions
degrees-of-freedom = Degrés de liberté
delong-z = z de DeLong
delta-covar = ΔCoVaR
dependence = Dépendance
descriptive-statistics = Statistiques descriptives
difference = Différence
differences-in-auroc = Différences d’AUROC
distance = Distance
dynamic-threshold = Seuil dynamique
each-entity = Chaque entité
earlier = { $periods } plus tôt
earlier-title = Auparavant
early-warning = Alerte précoce
earned = Obtenu
effects = Effets
entities = Entités
entity = Entité
entry = Entrée
equal-weights = Poids égaux
estimate = Estimation
estimates = Estimations
evaluation = Évaluation
every-changed-value = Toutes les valeurs modifiées
every-reading-rests = chaque résultat repose
f-reverse = F, sens inverse
failed = ÉCHEC
false-alarms = Fausses alertes
false-positives = Faux positifs
figures = Chiffres
first = Premier
first-less-second = Premier moins second
forecast = Prévision
forecasts = Prévisions
forest = Forêt aléatoire
formula = Formule
formulas-and-papers = Formules et références
forward = À terme
frequency = Fréquence
from-the-others = Reçu des autres
from-zero-up = positif ou nul
frozen-fit-title = Estimation figée
given-less-received = Transmis moins reçu
greatest = Maximum
greatest-over = maximum sur { $periods }
green = Vert
group = Groupe
groups = Groupes
growth-at-risk = Croissance en risque
growth-over = croissance sur { $periods }
hamilton-gap = écart de Hamilton
held-out = Hors échantillon
held-out-within = hors échantillon
holes = Trous
horizon = Horizon
horse-race = Mise en concurrence
hp-gap = Écart HP
hp-trend = tendance HP
if-in-distress = En cas de difficulté
importance = Importance
in = En
in-brief = En bref
in-real-time = En temps réel
in-real-time-within = en temps réel
in-sample = Dans l’échantillon
in-the-baseline = dans le scénario central
index = Indice
indicator = Indicateur
indicator-ranking = Classement des indicateurs
indicators = Indicateurs
indicators-best-first = Indicateurs, du meilleur au moins bon
is = Nature
it = La série
its-forecast = Sa prévision
its-interval = Son intervalle
its-threshold = Son seuil
joint-distress = Difficultés conjointes
kendall = Kendall
kept = Retenu
kurtosis = Aplatissement
lag = Retard
largest-size = Plus grande ampleur
last-correlation = Dernière corrélation
later = { $periods } plus tard
latest = Dernière valeur
latest-reading = Dernier résultat
latest-values = Dernières valeurs
least = Minimum
least-over = minimum sur { $periods }
left-out = Omis
level = Niveau
five-per-cent-level = Seuil de 5 %
linear-gap = Écart linéaire
long-run = Long terme
loss = Perte
lowers-it = La réduit
marginal-expected-shortfall = Perte marginale attendue
mean = Moyenne
mean-across-entities = Moyenne des entités
mean-across-entities-within = moyenne des entités
mean-correlation = Corrélation moyenne
mean-over = moyenne sur { $periods }
mean-revision = Révision moyenne
mean-size = Ampleur moyenne
meaning = Signification
median = Médiane
members = Membres
merton-model = le modèle de Merton
mes = MES
methods = Méthodes
missed = Manquées
model = Modèle
model-averaging = Moyenne de modèles
models = Modèles
most-endangers = Menace surtout
name = Nom
neither = Aucun des deux
net-spillover = transmission nette
no-change = Valeur inchangée
no-entity = communs à toutes les entités
noise-to-signal = Ratio bruit/signal
nominal = Nominal
not-converged = sans convergence,
numbers = Nombres
observations = Observations
observed = Observé
of-consecutive-periods = de périodes consécutives
of-whole-entities = d’entités entières
on = Sur
on-new-crises = Sur les nouvelles crises
one-reading-rests = un résultat repose
only = seulement{" "}
only-the-second = Seul le second
option = Option
orange = Orange
output = Résultat
own-probability = Probabilité propre
p-value-reverse = valeur p, sens inverse
pairs = Paires
part = Partie
partly-in-sample = En partie dans l’échantillon
pearson = Pearson
period = Période
periods = Périodes
periods-ahead = Périodes à venir
periods-scored = Périodes évaluées
phase = Phase
pp = {"\u00A0"}pp
pre-crisis = Pré-crise
pre-crisis-periods = Périodes de pré-crise
predicted-probability = Probabilité prédite
predictor = Prédicteur
predictors = Prédicteurs
probability = Probabilité
probability-in-sample = Probabilité, dans l’échantillon
probability-of-default = Probabilité de défaut
probability-of-inclusion = Probabilité d’inclusion
probability-surfaces = Surfaces de probabilité
provenance = Provenance
pseudo-r = Pseudo-R²
quantile = Quantile
raises-the-target = Accroît la variable expliquée
ratio = Ratio
real-time-replay = Simulation en temps réel
red = Rouge
replay-with-hindsight = Simulation a posteriori
result = Résultat
revisions = Révisions
right-on-average = Juste en moyenne
risk-neutral-probability = Probabilité risque-neutre
rmse = REQM
roc-curve = Courbe ROC
roc-curves = Courbes ROC
rows-are = des lignes sont
rule = Règle
rules = Règles
scenario = Scénario
scenario-hypothetical = Scénario (hypothétique)
scope = Champ
score = Score
scores = Scores
scores-best-first = Scores, du meilleur au moins bon
scores-by-entity = Scores par entité
sd = Écart-type
second = Second
selected-models = Modèles retenus
series = Séries
share-of-cases = Part des cas
shocks = Chocs
short-run = Court terme
short-run-probability = Probabilité à court terme
short-share = Part à court terme
skewness = Asymétrie
source = Source
span-heading = Période couverte
spillovers = Effets de transmission
srisk = SRISK
standard-deviation = Écart-type
deviation-over = écart-type sur { $periods }
standard-deviations = écarts-types
standard-error = Erreur type
statistics = Statistiques
stress-index = Indice de tension
structural-credit-gap = Écart structurel du crédit
structural-gap = Écart structurel
structural-level = Niveau structurel
sum-across-entities = somme des entités
sum-over = somme sur { $periods }
summary = Synthèse
sweep = Analyse de sensibilité
table = Tableau
target = Cible
term = Terme
tests = Tests
that = Ce résultat
that-record = Ce bilan
the-forecast-record = Bilan de la prévision
the-highest = le maximum de{" "}
the-index = L’indice
the-index-within = l’indice
the-likeliest-models = Les modèles les plus probables
the-mean = la moyenne
the-others = Les autres
the-quantile = le quantile
the-share = la part
the-spillover-index = L’indice de transmission
the-sum = la somme
the-system = le système
the-total = le total
theil = Theil
their-sum = Leur somme
there = À ce point
this-reading-rests = ce résultat repose
threshold = Seuil
threshold-in-sample = Seuil, dans l’échantillon
timing = Information
to = À
to-the-others = Transmis aux autres
total = Total
total-srisk = SRISK total
true-positives = Vrais positifs
turbulence = Turbulence
under-the-shocks = sous les chocs
unit = Unité
usefulness = Utilité
uses = Utilise
value = Valeur
values = Valeurs
values-changed = Valeurs modifiées
variance = Variance
vintage = Millésime
volatility = Volatilité
volatility-by-garch = Volatilité selon GARCH
volatility-by-riskmetrics = Volatilité selon RiskMetrics
vulnerability = Vulnérabilité
warnings = Avertissements
weight = Poids
weighted-by-assets = Pondéré par les actifs
what-followed = Réalisé
which-includes-chance = , ce qui inclut le hasard,
who-leads = Qui précède
whole-sample = Échantillon complet
window = Fenêtre
with = Avec
without-a-fit = Sans estimation
year-of-changes = an de variations
yellow = Jaune
every-period = chaque période
the-least = le minimum
the-greatest = le maximum
the-rank = le rang

## A validator's evidence

roots = Stationnarité
roots-stationary = stationnaire
roots-unit-root = racine unitaire
roots-conflicting = contradictoire
roots-inconclusive = non concluant
roots-too-short = la série { $label } est omise, faute de périodes consécutives en nombre suffisant
roots-no-noise = la série { $label } est omise, car elle est constante ou suit exactement son passé
roots-longest-stretch = { $label } a des trous ; seul son plus long segment est testé
roots-of-one = Verdict pour { $label } : { $verdict }.
roots-of-many = La série { $label } est stationnaire dans { $stationary } cas sur { $all }, a une racine unitaire dans { $roots } et reste indéterminée dans { $unclear }.
roots-advice = Des séries à racine unitaire peuvent sembler liées à tort : régressez leurs variations.
roots-note = Le test de Dickey et Fuller (ADF) rejette une racine unitaire si sa valeur p est inférieure à 5 %. KPSS rejette une moyenne constante au-delà de 0,463. Le verdict est contradictoire si les deux rejettent, comme après une rupture, et non concluant si aucun ne rejette.
coverage-rate = La série { $x } est passée sous son quantile dans { $rate } des périodes, pour { $level } attendus.
coverage-wrong-number = Le hasard n’explique pas le nombre de dépassements{ $whose }.
coverage-dependent = Un dépassement dépend de celui de la période précédente{ $whose } : le quantile ne suit donc pas l’évolution du risque.
coverage-passes = Au seuil de 5 %, ni le nombre des dépassements ni leur chronologie ne le remettent en cause.
coverage-in-sample = Le quantile a été estimé sur ces périodes : ce n’est donc pas un test de prévision.
coverage-left-out = omis, pour une réalisation constante ou moins de { $periods } périodes avec un quantile
coverage-wrong-side = le taux de dépassement est à plus de 50 points de `level`. Vérifiez le signe du quantile, et que `level` est la part située en dessous
coverage-few-breaches = moins de cinq dépassements sont attendus ; les tests ont donc peu de puissance
coverage-zone = Zone de Bâle
coverage-breaches = Dépassements
coverage-expected = Attendus
coverage-p-number = valeur p de leur nombre
coverage-p-independence = valeur p de l’indépendance
coverage-note = Les tests sont ceux de Kupiec et de Christoffersen. La zone ne compte que l’excès de dépassements.
coverage-figure = { $x } et son quantile
bubbles = Épisodes explosifs
bubbles-left-out = omis, car la série est constante ou n’a pas { $periods } périodes consécutives
bubbles-holes = les fenêtres repartent de zéro après chaque trou
bubbles-none = La série { $x } n’est pas plus explosive qu’une marche aléatoire.
bubbles-some = La série { $x } a été explosive{ $whose }.
bubbles-now = En { $now }, elle émet un signal{ $whose }.
bubbles-not-now = En { $now }, il n’y a pas de signal.
bubbles-longest-rise = Le plus long épisode a été une hausse de { $start } à { $end }{ $whose }.
bubbles-longest-fall = Le plus long épisode a été une baisse de { $start } à { $end }{ $whose }.
bubbles-caveat = Une marche aléatoire émet un signal dans { $share } de ses périodes, et plus souvent si sa volatilité change. Un fondamental explosif en émet aussi.
bubbles-statistic = Statistique
bubbles-critical = Valeur critique
bubbles-critical-95 = Valeur critique à 5 %
bubbles-signal = Signal
bubbles-figure = { $x } : périodes explosives
bubbles-unit = Sup ADF rétrospectif
bubbles-method = Une fenêtre a au moins { $window } lignes. Les valeurs critiques proviennent de { $draws } marches aléatoires.
bubbles-episodes = Épisodes durables
bubbles-change = Variation jusqu’au pic
calibrate-falls = la cible tend à baisser quand { $score } augmente, alors qu’une courbe isotone ne peut que monter. Placez un signe moins devant le score
calibrate-outside = { $outside } scores sur { $all } sortent de la plage de l’estimation
calibrate-later = Après l’échantillon
calibrate-calibrated = le score calibré
calibrate-mean = la moyenne de l’échantillon
calibrate-last-known = le dernier niveau connu
calibrate-brier = { $when }, les probabilités tirées de { $score } ont un score de Brier de { $brier }.
calibrate-factor = { $when }, les probabilités tirées de { $score } se trompent d’un facteur d’environ { $factor } ({ $error } en logarithmes).
calibrate-no-better = {" "}Ce n’est pas mieux que { $better }.
calibrate-alert = Les niveaux de { $name } n’ont pas fait mieux que { $better }.
calibrate-others = Erreurs de comparaison, sur les mêmes { $cells } : { $others }.
calibrate-biased = En moyenne, elles valent { $ratio } fois la cible : leur niveau a dérivé.
calibrate-untested = Aucune période ultérieure ne teste la courbe. Pour cela, terminez son `sample` plus tôt.
calibrate-log-error = Erreur en logarithmes
calibrate-log-bias = Biais en logarithmes
calibrate-curve = Du score à la probabilité
calibrate-reliability = Fiabilité
calibrate-bins = Moyennes par décile d’observations
file-title = Fiche du modèle : { $name }
file-equation = Équation
file-after = {" "}D’après { $paper }.
file-settings = Ses réglages, valeurs par défaut comprises : { $settings }.
file-data = Données et échantillon
file-sample = L’échantillon va de { $first } à { $last }.
file-whole-sample = L’échantillon comprend toutes les périodes que les données permettent.
file-numbers = { $earned } : { $numbers }.
file-record = Bilan hors échantillon
file-no-record = Rien dans cette exécution ne le teste hors échantillon. Un modèle `backtest`, `realtime` ou `cross_validate` le ferait.
file-warnings = Avertissements ouverts
file-no-warnings = Il n’y en a aucun, ni pour le modèle ni pour ce sur quoi il repose.
file-more-warnings = L’annexe en contient { $further } de plus.
record-within-vintages = Au sein de chaque millésime, où un décalage de niveau ne compte pas, son AUROC est de { $within }, contre { $pooled } tous millésimes confondus.
record-of-index = {" "}Celui de l’indice, qui n’apprend rien des crises, est de { $index }.
record-drifts = {" "}Le niveau de ses probabilités dérive donc, et le classement est meilleur que ne le dit le chiffre global.
record-ranks-badly = {" "}La dérive n’explique donc pas ce mauvais bilan.
evaluate-within = Entre les entités d’une même période, où un décalage de niveau ne compte pas, l’AUROC est de { $auroc }.
covar-errors = ΔCoVaR moyenne et son erreur type
covar-errors-note = Les erreurs types sont celles de Powell et supposent les jours indépendants.
forecast-combined-headline = En temps réel, la prévision combinée à la valeur inchangée a eu { $ratio } fois l’erreur de cette dernière, et sa bande à { $band } a contenu { $coverage } des réalisations.
forecast-combined-no-better = {" "}Elle n’a donc pas fait mieux qu’une valeur inchangée.
forecast-combined-weight = Le modèle a maintenant un poids de { $weight }, et sa bande est { $widening } fois aussi large. Chaque millésime l’a appris des précédents.
race-by-lag = Scores à chaque retard
gdfm-entity-drivers = Ce qui fait varier { $label } dans chaque entité

## Absence

absence-for-entities = {" "}pour { $entities }
absence-last-in-entity = { $entity } (dernière valeur en { $last })
absence-no-values = { $entity } (aucune valeur)
absence-lacks-now-chain = { $now } ne comprend pas { $chain }
absence-jumps-entities-come = { $figure } saute au gré des entrées et sorties d’entités, car il y manque
absence-combinations = { $figure } saute au gré des combinaisons de clés présentes, car il y manque d’abord { $cases }

## Absorption

absorption-ratio-too-high = le ratio est trop élevé quand une fenêtre n’a pas plus de lignes que d’entités, car même le bruit tient alors en quelques valeurs propres ; allongez `window`
absorption-no-ratio-where = il n’y a pas de ratio là où aucun rendement ne varie
absorption-no-turbulence-where = il n’y a pas de turbulence là où la covariance est singulière, comme avec un cours figé ou plus d’entités que de lignes
absorption-no-window-ratio = Aucune fenêtre n’a de ratio ; les avertissements disent pourquoi.
absorption-ratio-above-history = En { $now }, le ratio d’absorption est de { $ratio }, égal ou supérieur à { $rank } de son historique.
absorption-when-few-common = Quand quelques mouvements communs expliquent l’essentiel des rendements, un choc se propage largement. La turbulence mesure le caractère inhabituel des rendements d’un jour, vu leurs amplitudes et corrélations passées.
absorption-share-variance = Part de la variance
absorption-squared-distance-usual = Distance au carré ; un jour ordinaire vaut environ le nombre d’entités

## Assets

assets-a-probability-of = Une probabilité de { $limit }
assets-cumulative-share = Part cumulée des actifs
assets-share-held-firms = Part détenue par les établissements ne dépassant pas chaque probabilité
assets-further-right-curve = Plus une courbe est à droite, plus la part du système à risque est grande.
assets-share-probability-above = Part des actifs dont la probabilité dépasse { $limit }
assets-lie-firms-whose = En { $now }, { $share } des actifs sont détenus par des établissements dont la probabilité de défaut dépasse { $limit }.

## Backtest

backtest = Test rétrospectif
backtest-method = À chaque origine de { $origins }, { $of } est estimé sur les données alors publiées, puis projeté avec les prédicteurs réalisés. La valeur inchangée reprend la dernière valeur connue pour toutes les périodes suivantes.
backtest-by-horizon = Erreurs par horizon
backtest-by-unit = Erreurs de chacun, tous horizons confondus
backtest-rmse = Racine de l’erreur quadratique moyenne
backtest-no-change = Erreur à valeur inchangée
backtest-figure = { $target } : projections depuis quelques origines, et réalisé
backtest-better = Depuis les origines { $origins }, { $of } projette mieux qu’une valeur inchangée : le rapport des erreurs est de { $ratio }.
backtest-slight = Depuis les origines { $origins }, { $of } projette à peine mieux qu’une valeur inchangée : le rapport des erreurs est de { $ratio }.
backtest-worse = Depuis les origines { $origins }, une valeur inchangée fait mieux que { $of } : le rapport des erreurs est de { $ratio }.
backtest-worse-at = {" "}Mais une valeur inchangée fait mieux à l’horizon { $horizons }.
backtest-worse-for = Une valeur inchangée fait mieux pour { $units }.
backtest-alert = Depuis les origines { $origins }, { $of } a moins bien projeté qu’une valeur inchangée, même avec les vrais prédicteurs.
backtest-furthest = À { $ahead }, l’erreur typique est de { $rmse } et le biais de { $bias }, sur { $forecasts } qui se chevauchent. Les prédicteurs sont supposés connus.
backtest-nothing = Aucune projection n’a pu être comparée à une réalisation.
backtest-no-outcome = aucune projection n’a de réalisation ; les origines doivent précéder la fin de la cible, et les prédicteurs se poursuivre au-delà
backtest-untested = aucune projection n’a de réalisation pour { $units }

## Bma

bma-no-candidate-more = Aucun candidat n’a plus d’une chance sur deux d’être dans le modèle.
bma-more-likely-model = Ont plus d’une chance sur deux d’être dans le modèle : { $likely }.
bma-every-model-order = Imposés dans tous les modèles, donc non testés : { $always }.
bma-ranking-leaves-out = {" "}Mais ce classement omet ce qui sépare parfaitement les crises du calme : { $names }.
bma-in-entity-now = { $entity } en { $now }
bma-all-them = C’est leur totalité.
bma-they-sampled-chains = Ils ont été échantillonnés ; les chaînes s’accordent sur chaque probabilité d’inclusion à une erreur type de { $sampling_error } près.
bma-model-no-estimate = un modèle qui sépare les crises du calme n’a ni estimation ni poids ; les meilleurs prédicteurs semblent donc les pires : { $names }
bma-models-no-weight = { $words } ; les modèles concernés n’ont donc aucun poids
bma-rank-deficient-no = { $failed } sur { $models } sont de rang insuffisant ou sans estimation, et n’ont reçu aucun poids
bma-unexpected-signs = { $failed } sur { $models } n’ont pas de long terme aux signes attendus, ou pas d’estimation, et donc aucun poids
bma-chains-disagree-inclusion = les chaînes divergent : une probabilité d’inclusion a une erreur type de { $posterior } ; augmentez `draws`
bma-before-data-50 = A priori, elle est de 50 % pour chaque candidat
bma-averaged-probability = {" "}La probabilité moyenne est de { $probability } pour { $entity }.{ $movers }
bma-weighed-cells-count = { $tried } de { $target } ont été pondérés sur { $cells }. { $route } Les observations sont supposées indépendantes ; une cible persistante fait donc paraître les preuves plus fortes qu’elles ne sont.

## Calendar

calendar-for-whose-week-from-sunday = pour { $whose }, { $week_from_sunday }
calendar-sum-only-part = la somme ne porte que sur une partie de la période, et est donc trop faible
calendar-mean-only-part = la moyenne ne porte que sur une partie de la période
calendar-last-value-carried = une dernière valeur est reportée plus de { $years }, ce que `max_days` empêcherait. C’est celle de
calendar-week-from-sunday = les jours vont du dimanche au jeudi, mais les semaines du lundi au dimanche ; chaque dimanche compte donc avec la semaine de cotation précédente ; gardez des données quotidiennes, ou datez chaque semaine de son jeudi

## Carry

carry-until-carries-values = `until` reporte des valeurs arrêtées plus d’un an avant les autres : { $stale }

## Cells

cells-result-not-finite = le résultat n’est pas fini, et est donc manquant
cells-result-not-finite-missing = le résultat n’est pas fini, et est donc manquant : { $lost }, à partir de { $at }
cells-fills-entity-before = une entité est remplie avant sa première valeur, comme si elle existait déjà

## Changes

changes-revised = la révision des données
changes-new-periods = l’ajout de périodes
changes-refitting = la réestimation
changes-options = la modification des réglages
changes-because = {" "}Cela s’explique par { $causes }.
changes-mostly = {" "}Cela s’explique surtout par { $cause }.
changes-moved = { $name }{ $whose } : de { $old } à { $new }.
changes-no-value = aucune valeur
changes-signals-now = { $name } émet désormais un signal{ $whose }.
changes-signals-no-more = { $name } n’émet plus de signal{ $whose }.
changes-none = Aucune dernière valeur n’a changé depuis l’exécution précédente.
changes-nothing-shared = L’exécution précédente n’a aucune série comparable.
changes-further = Autres variations, non présentées : { $further }.
changes-new-entries = L’exécution précédente ne comportait pas { $names }.
changes-other-version = L’exécution précédente provient de macropru { $version } ; ses valeurs ont été recalculées avec la présente version.

## Checking

check-later-vintage = avec cet `offset`, chaque valeur vient d’un millésime ultérieur, dont l’estimation a pu voir sa réalisation
check-later-vintage-hint = ce n’est pas un résultat en temps réel : utilisez `offset: 0`, ou donnez son `delay` à une source publiée en retard ; le plus court `delay` est la limite ; s’ils diffèrent, utilisez `offset: 0` et retardez les entrées tardives avec `lag`
check-reads-future = un prédicteur de `{ $name }` lit le futur : { $steps } → `{ $name }`
check-reads-future-hint = ses scores paraîtront meilleurs que ce qu’il aurait pu faire : { $remedy }
check-reads-future-offset = son `offset` négatif prend les valeurs de millésimes ultérieurs
check-reads-future-filter = utilisez une forme unilatérale, ou testez-le avec `realtime`
check-no-common-entity = { $first } et { $second } n’ont aucune entité en commun : les premières sont { $one } et { $other }
check-entities-alike = { $first } et { $second } nomment peut-être différemment une même entité : { $alike }
check-entities-hint = écrivez-les de la même façon, ou lisez les pays avec `country` dans les deux sources
check-crisis-target = la cible est une chronologie des crises ; ce que le rapport appelle pré-crise désigne donc les crises elles-mêmes
check-crisis-target-hint = pour alerter à l’avance, écrivez `precrisis({ $name })`
check-own-past = { $model } prédit { $target } par son propre passé, { $own }, qui reste tel qu’observé : le choc ne s’accumule pas et son effet est trop faible
check-own-past-hint = chaque période ne montre que le premier tour ; à la place de ce prédicteur, donnez des `own_lags` à une `regression` ou à un `bma` linéaire, et lisez sa `projection`
check-survivors = des crises ultérieures décident des entités présentes dans les données en { $cut } : `{ $name }` ne contient { $kept } que pour un épisode postérieur, et omet { $left_out }
check-survivors-hint = listez les entités sans crise sous `calm`, ou écrivez `calm: all` si la chronologie couvre toutes les entités de vos données
check-path-lacks = { $path } n’a pas de valeurs pour { $lacking }
check-path-lacks-hint = ce qui manque à un scénario reste comme dans le scénario central ; si le nom y diffère, utilisez `rename`
check-name-at = { $name } à { $place }
check-path-ragged = { $path } va jusqu’en { $last }, mais s’arrête plus tôt pour { $early }
check-path-ragged-hint = complétez son fichier, ou ne lisez les résultats que jusque-là
check-path-carried = { $path } s’arrête dès { $last }, et ses dernières valeurs sont reportées jusqu’en { $until }
check-path-carried-hint = retirez `until` pour finir avec le scénario
check-combinations = certaines combinaisons ne peuvent être exécutées : { $names } ; dans la première, { $message }
check-combinations-hint = les autres se poursuivent
check-shock-one-path = le choc de { $key } donne une même trajectoire à { $lost }
check-shock-one-path-hint = pour ne choquer qu’une entité, écrivez `coalesce(only(…, "NOM"), { $key })`
check-shock-lacks = le choc de { $key } n’a pas de valeurs propres pour { $lost }
check-shock-lacks-hint = pour les laisser tels quels, écrivez `coalesce(…, { $key })`
check-approved-series = les séries sous { $series } de { $name } sont définies autrement que dans l’exécution approuvée
check-approved-series-hint = l’estimation ne leur convient que si elles mesurent toujours la même chose
check-computes-nothing = la spécification ne calcule rien : ajoutez une entrée sous `series` ou `models`
check-enough-data = { $what } a assez de données à cette date
check-every-block = chaque bloc des pages
check-needs-model = il dépend d’un modèle omis
check-fails-in = échoue dans { $failing } sur { $cells }, d’abord à { $first }
check-no-cell = il n’y a aucune observation à contrôler
check-holds-in = vérifié sur { $cells }
check-missing = une valeur manquante
check-figure = { $name } vaut { $value }

## Cimdo

cimdo-who-endangers-whom = Qui menace qui en { $period }
cimdo-importance-expected-share = L’importance est la part attendue des membres en difficulté quand celui-ci l’est. La vulnérabilité est la moyenne de sa propre probabilité quand chaque membre est en difficulté.
cimdo-distress-would-spread = Les difficultés se propageraient surtout depuis { $entity }, dont la probabilité propre est de { $pd }
cimdo-lowest-all = , la plus faible de toutes
cimdo-fragility-least-two = Fragilité : au moins deux en difficulté (FSF)
cimdo-expected-number-given = Nombre attendu, s’il y en a un (FSI)
cimdo-another-follows-worst = Un autre suit le plus fragile (PAO)
cimdo-all-distress-jpod = Tous en difficulté (JPoD)
cimdo-joint-distress-over = Difficultés conjointes au fil du temps
cimdo-correlation-last = la corrélation de { $returns } sur une fenêtre de { $window }
cimdo-a-correlation-of = une corrélation de { $correlation }
cimdo-the-members-are = {" "}Les membres sont `{ $members }`.
cimdo-fsi-fsf-standard = {" "}Les erreurs types du FSI et du FSF valent au plus { $largest } de leurs valeurs.
cimdo-probabilities-joined-prior = Les probabilités de { $pd } sont reliées par une loi a priori `{ $prior }`, avec { $correlation }.{ $members }{ $accuracy }
cimdo-distress-dependence = Dépendance des difficultés en { $period }
cimdo-probability-row-distress = Probabilité que la ligne soit en difficulté, sachant que la colonne l’est
cimdo-mean-probability-distress = Probabilité moyenne de difficulté dans un groupe, sachant un membre de l’autre en difficulté
cimdo-repair-moved-correlation = La correction a déplacé une corrélation d’au plus { $repairs } sur cette période, et de { $largest } sur l’ensemble.
cimdo-no-period-needed = Aucune période n’a nécessité de correction.
cimdo-correlation-prior = Corrélation a priori en { $now }
cimdo-no-period-result = Aucune période n’a de résultat.
cimdo-probability-least-two = La probabilité qu’au moins deux des { $members } soient en difficulté est de { $fsf } en { $now }.
cimdo-peaked-given-one = Elle a culminé à { $peak } en { $worst }. Si l’un est en difficulté aujourd’hui, on en attend { $expected } en tout. { $spread }
cimdo-likeliest-distress = { $remark } ; le plus exposé aux difficultés est { $entity }, à { $pd }
cimdo-no-result-because = il n’y a pas de résultat, car la corrélation n’a pu être corrigée
cimdo-no-result-because-no = il n’y a pas de résultat, car aucune déformation de la loi a priori ne donne ces probabilités
cimdo-no-more-returns = sans plus de rendements que de membres, la corrélation est singulière, et `min_eigenvalue` déplace alors les mesures, souvent de 10 à 20 % ; allongez `window` ou essayez d’autres valeurs
cimdo-correlation-had-eigenvalue = la corrélation avait une valeur propre inférieure à `min_eigenvalue`, et a été corrigée
cimdo-standard-error-fsi = une erreur type du FSI, du FSF ou du PAO dépasse 2 %, trop pour s’y fier ; augmentez `draws` ou `min_eigenvalue`
cimdo-standard-error-jpod = l’erreur type de la JPoD en dépasse le quart ; n’en retenez que l’ordre de grandeur
cimdo-probabilities-below-floor = les probabilités inférieures à `floor` y ont été relevées
cimdo-probabilities-above-1 = les probabilités supérieures à 1 moins `floor` y ont été abaissées
cimdo-left-out-want = omis, faute de `pd`
cimdo-left-out-want-whole = omis, faute d’une `window` complète de rendements
cimdo-left-out-because = omis, car ses rendements ne varient pas dans la fenêtre
cimdo-no-result-want = il n’y a pas de résultat, faute de deux membres avec des données
cimdo-left-out-want-any = omis, faute de toute `pd` dans l’échantillon
cimdo-left-out-because-fit = omis, car l’estimation conservée n’a pas de seuil

## Compare

compare-scores-compared-all = les scores sont comparés sur ce qu’ils ont en commun, soit { $cells } ; le plus long en a { $most }
compare-highest-auroc = L’AUROC le plus élevé, { $auroc }, est celui de { $score }.
compare-one-entity-no = avec une seule entité, on ne peut dire si c’est le hasard
compare-difference-may-chance = l’écart peut tenir au hasard
compare-difference-stands-when = l’écart résiste au rééchantillonnage des entités
compare-next-is-with = {" "}Vient ensuite { $score } avec { $auroc }, et { $verdict }.
compare-contest-uneven-had = La comparaison est inégale : { $flattered } connaissait la suite sur ces observations, contrairement aux autres.
compare-that-rests-on = Cela repose sur { $cells }, avec { $extent }.
compare-intervals-brackets-auroc = Les intervalles à { $level } sont entre parenthèses. Un AUROC de 0,5 correspond au hasard. Le score de Brier est l’erreur quadratique moyenne d’une probabilité : plus il est bas, mieux c’est.
compare-delong-test-takes = Le test de DeLong suppose les périodes indépendantes ; fiez-vous à l’intervalle, qui rééchantillonne des entités entières. Ni l’un ni l’autre ne tient compte des vagues de crises.
compare-share-pre-crisis = Part en pré-crise
compare-point-tenth-cells = Chaque point représente un dixième des observations
compare-below-diagonal-probabilities = Sous la diagonale, les probabilités étaient trop élevées.
compare-score-set-against = Chaque score est confronté à { $target }, sur les observations communes à tous.

## Composite

composite-no-index-less = il n’y a pas d’indice pour { $cells } ayant moins de `min_coverage` du poids
composite-indicator-does-not = un indicateur constant dans l’échantillon compte comme manquant : { $flat }
composite-index-lacks = {" "}Il manque à l’indice { $words }.
composite-latest = En { $now }, l’indice est de { $latest }.{ $movers }{ $lacking }
composite-the-index-in = L’indice en { $now }
composite-coverage-share-indicators = La couverture est la part du poids des indicateurs qui avait des données.
composite-standard-deviations-median = Écarts-types par rapport à la médiane
composite-no-cell-enough = Aucune observation n’a assez d’indicateurs pour un indice.
composite-index-weighted-mean = L’indice est la moyenne pondérée de { $indicators }, chacun en écarts-types par rapport à sa médiane sur toutes les entités. Les poids sont donnés, non estimés.
composite-pooled-logit-index = Un logit groupé de { $target } sur l’indice donne la probabilité. Il émet un signal à partir de { $threshold }, soit un indice de { $index }.
composite-errors-clustered-entity = Les erreurs sont groupées par entité.
composite-index-lower-before = l’indice était plus bas avant les crises qu’en période calme ; le modèle émet donc un signal quand il est bas ; plus haut doit signifier plus risqué

## Contributions

contributions-what-adds-probability = Apport de chacun à la probabilité, par rapport à sa moyenne
contributions-what-adds-index = Apport de chacun à l’indice, en écarts-types
contributions-to-index = Apport de chacun à l’indice
contributions-shapley-values-what = Valeurs de Shapley : apport de chacun à la probabilité
contributions-what-adds-log = Apport de chacun au logarithme de la cote, par rapport à sa moyenne
contributions-points-sign-value = { $sign }{ $value } points
contributions-log-odds = { $sign }{ $value } en logarithme de la cote
contributions-since-it-was = depuis { $period }, { $mover }
contributions-latest-periods-they = Pour les { $periods_drawn } dernières périodes. Elles décomposent le modèle, sans établir de cause.
contributions-what-moved-most = {" "}Principal facteur de variation{ $whose } : { $clauses }.

## Copula

copula-left-out-because = omis, car ils ont moins de la moitié des périodes ou ne varient pas : { $dropped }
copula-left-out-not = omission de { $lost }, où toutes les composantes n’ont pas de valeur
copula-mean-correlation = La corrélation moyenne de { $pairs } est de { $value } en { $now }.
copula-there-are-over = Il y a { $components } sur { $periods }. { $settings }
copula-mean-correlation-pairs = Corrélation moyenne des paires
copula-fewer-degrees-freedom = Moins il y a de degrés de liberté, plus les extrêmes surviennent ensemble.

## Correlation

correlation-some-pairs-no = certaines paires n’ont pas de corrélation, faute de trois périodes communes
correlation-constant-no-kendall = la série { $label } est constante ; elle n’a donc ni tau de Kendall ni corrélation de Pearson
correlation-p-values-assume = Les valeurs p supposent des périodes indépendantes ; elles sont donc trop faibles pour des séries persistantes.

## Covar

covar-not-fitted-too = non estimé, faute d’assez de lignes dans la queue
covar-not-fitted-since = non estimé, car { $words }
covar-not-fitted-since-quantile = non estimé, car une régression quantile n’a pas convergé
covar-system-further-loss = Perte supplémentaire du système, dans l’unité des rendements
covar-delta-how-much = La ΔCoVaR est ce que le système risque de perdre en plus, à son quantile de { $level }, quand un établissement est au sien plutôt qu’à sa médiane. Elle montre qui évolue avec le système dans les mauvais moments, et non qui est proche de la faillite ou cause la perte.

## Crises

crises-default-window-5 = la fenêtre par défaut de 5 à 12 périodes est prévue pour des trimestres, et compte ici des { $units } ; précisez `ahead` et `after`
crises-crisis-both-sides = une crise de part et d’autre d’un trou de la chronologie compte comme une nouvelle crise après celui-ci

## Cycles

cycles-hole-starts-filter = un trou fait repartir le filtre de zéro ; `interpolate` le comblerait

## Debt

debt-zero-missing = Un zéro est une valeur manquante.
debt-end-year-annual = En fin d’année, le chiffre annuel remplace le chiffre intermédiaire.
debt-year-no-annual = Dans une année sans chiffre annuel, les chiffres intermédiaires sont écartés s’ils étaient loin des chiffres annuels à la fin des deux années voisines.
debt-those-years-only = Si ces années n’ont que des chiffres annuels, un chiffre intermédiaire est écarté quand il est loin des deux.
debt-cleaning-rules-changed = les règles de nettoyage ont modifié { $values } ; voir `{ $model }.{ $table }`

## Decode

decode-some-bytes-text = certains octets du texte ne sont pas en UTF-8, et ont été lus en Windows-1252
decode-text-not-utf = le texte n’est pas en UTF-8, et a donc été lu en Windows-1252 ; sinon, précisez `encoding`
decode-spec-not-utf = { $name } n’est pas entièrement en UTF-8 ; le reste a été lu en Windows-1252

## Default

default-no-result-because = il n’y a pas de résultat, car l’estimation n’a pas convergé
default-equity-does-not = la capitalisation ne varie pas dans la fenêtre ; la volatilité ne dit donc rien de l’établissement
default-one-leap-equity = un seul saut de la capitalisation gonfle la volatilité ; s’il s’agit d’une émission d’actions, donnez les rendements logarithmiques de l’action sous `returns`
default-steps-reported-debt = les paliers de la dette publiée font l’essentiel de la variance des actifs et déterminent la probabilité ; `debt_in_window: latest` l’évite
default-steps-reported-debt-more = avec les paliers de la dette publiée, plusieurs volatilités conviennent, et le résultat n’est que l’une d’elles ; `debt_in_window: latest` l’évite
default-moves-rate-revalue = les variations du taux réévaluent la dette et modifient de plus d’un quart la volatilité des actifs ; `rate_in_window: latest` l’évite
default-no-actual-probability = il n’y a pas de probabilité réelle, faute de `premium` ou de 8 rendements variables correspondant à `market`
default-no-result-because-equity = il n’y a pas de résultat, car la capitalisation ne varie pas dans la fenêtre
default-looks-like-percentage = `{ $option }` ressemble à un pourcentage, mais doit être un décimal tel que `0.05`
default-left-out-want = omis faute de `{ $name }`
default-left-out-because = omis, car `{ $name }` doit être { $range }
default-equity-moves-over = la capitalisation varie de plus d’un dixième là où `returns` est vide, et la volatilité ignore ce mouvement
default-price-behind-returns = le cours sous-jacent à `returns`
default-firm-defaults-cannot = Un établissement fait défaut dans { $short } s’il ne peut refinancer sa dette à court terme, ou dans { $long } s’il ne peut rembourser sa dette à long terme. La probabilité à terme est celle du second cas, une fois le premier surmonté.
default-delianedis-geske-model = le modèle de Delianedis et Geske
default-firm-defaults-assets = Un établissement fait défaut si, dans { $horizon }, ses actifs valent moins que `{ $debt }`. Leur volatilité change d’un jour à l’autre, et peut monter quand ils baissent.
default-heston-nandi-model = le modèle de Heston et Nandi
default-none-needs-lengthen = Aucun n’a besoin d’allonger sa dette pour maintenir sa probabilité de défaut à court terme sous { $limit }.
default-longer-debt-needed = Une dette plus longue est nécessaire pour ramener la probabilité de défaut à court terme sous { $limit } : { $above }.
default-total-debt-assets = La dette totale, les actifs et leur volatilité sont fixés. Une dette plus longue réduit la probabilité de défaut à court terme et accroît la probabilité à terme.
default-largest-share-within = Part maximale respectant l’objectif
default-share-meets-target = La part qui respecte l’objectif
default-bold-rows-above = Les lignes en gras dépassent l’objectif.
default-probability-debt-structure = Probabilité de défaut selon la structure de la dette
default-short-share-debt = Part de la dette à court terme
default-firm-defaults-assets-worth = Un établissement fait défaut si, dans { $horizon }, ses actifs valent moins que `{ $debt }`.
default-no-result-because-fit = il n’y a pas de résultat, car l’estimation conservée n’y a pas de valeur
default-whole-window-takes = une `window` complète, soit { $observations }
default-no-result-want = il n’y a pas de résultat, car il faut { $wanted } avec toutes les entrées
default-year = { $number } an
default-years = { $number } ans
default-assets-volatility = Les actifs sont `{ $leading }`, de volatilité `{ $volatility }`.
default-assets-their-volatility = Les actifs et leur volatilité sont déduits de `{ $leading }` et de `{ $volatility }`.
default-whose-last-value = , dont la dernière valeur est rétropolée par `{ $returns }`
default-assets-their-volatility-implied = Les actifs et leur volatilité sont déduits, sur une fenêtre de { $window }, de `{ $leading }`{ $carried }.
default-probability = La probabilité de défaut
default-it-peaked-at = Elle a culminé à { $peak } en { $period }.
default-asset-weighted-probability = La probabilité de défaut pondérée par les actifs
default-highest-now = {" "}Les plus élevées actuellement : { $highest }.
default-latest = { $subject } est de { $probability } en { $now }.
default-distance-standard-deviations = La distance au défaut est en écarts-types.
default-risk-neutral-probabilities = Les probabilités risque-neutres sont supérieures aux probabilités réelles : lisez leur classement et leurs variations plutôt que leur niveau.
default-index-risk = Indice du risque de défaut
default-risk = Risque de défaut selon { $model }

## Dependence

dependence-t-copula-degrees = une copule de Student à { $freedom } degrés de liberté
dependence-move-alpha-beta = évoluent avec un alpha de { $alpha } et un bêta de { $beta }
dependence-they-joined-whose = Elles sont reliées par { $family }, dont les corrélations { $dynamics }.
dependence-ranks-stand-pareto = des rangs remplacent les queues de Pareto de moins de cinq valeurs ; augmentez `tail` : { $ranked }
dependence-components-move-one = composantes au mouvement identique, exclues de la vraisemblance : { $pairs }
dependence-dynamics-correlation-did = la dynamique de la corrélation n’a pas convergé ; celle-ci est donc supposée constante

## Descriptive

descriptive-kurtosis-3-normal = L’aplatissement vaut 3 pour une variable normale.

## Design

design-cells-target-lack = sur { $all } observations ayant une cible, { $lacking } n’ont pas tous les prédicteurs et ont été omises
design-is-1-target = { $target } vaut 1
design-probability-entity-period = Probabilité par entité et par période
design-darkest-colour-60 = La couleur la plus foncée correspond à 60 % ou plus
design-probability-dated-period = Chaque probabilité est datée de la période qu’elle concerne. Les entités sans cible ne sont pas représentées.

## Dynamics

dynamics-band = Bande à 90 %
dynamics-periods-later = { $units } après le choc
dynamics-stars = {" "}Les erreurs types sont entre parenthèses. Une, deux et trois étoiles indiquent des valeurs p inférieures à 10 %, 5 % et 1 %.
paths-own-lags-sum = la somme des retards propres atteint au moins un ; un choc ne s’éteint donc jamais et il n’y a pas de long terme ; expliquez plutôt la variation de la cible
paths-explosive = les retards propres ont une racine explosive ; une projection oscille donc toujours plus ; prenez-en moins
paths-stops = la projection s’arrête faute de { $predictors }, bien que les prédicteurs reprennent ensuite ; un scénario doit commencer là où finit son historique
paths-no-start = il n’y a pas de projection, faute d’une valeur de départ de { $target }
paths-below-zero = la projection passe sous zéro, ce que { $target } n’a jamais fait ; expliquez plutôt son `log` ou son `logit`, ou bornez le résultat avec `max`
paths-goes = En projection, { $target }{ $whose } passe de { $from } en { $start } jusqu’à { $to } en { $end }.
paths-figure = { $target }, en projection

## Ensemble

ensemble-no-model-separates = aucun modèle séparant la pré-crise du calme ne peut être retenu ; les meilleurs prédicteurs semblent donc les pires : { $names }
ensemble-no-entity-labels = { $entity } (sans { $labels })
ensemble-left-out-estimation = exclus de l’estimation, faute d’une ligne avec la cible et les prédicteurs : { $dropped }
ensemble-collinear-when-one = colinéaires, comme quand un prédicteur est la somme d’autres,
ensemble-separated-coefficients-diverge = séparées, de sorte que les coefficients divergent,
ensemble-fits-cannot-selected = les estimations { $trouble } ne peuvent être retenues : { $number } sur { $all }, comme { $example }{ $cause }
ensemble-benchmark-left-out = le modèle de référence est omis, car son état est `{ $status }`
ensemble-search-size-coefficients = dans une recherche de cette taille, `coefficients` ne liste que les modèles retenus
ensemble-no-model-meets = aucun modèle ne satisfait `select` ; il n’y a donc pas de probabilités ; un critère plus souple en donnerait
ensemble-no-selected-model = aucun modèle retenu n’est plus utile que le hasard ; il n’y a donc pas de probabilités
ensemble-panel-weights-stand = les poids du panel servent là où aucun modèle n’est utile ou évaluable : { $blend }
ensemble-level-position = Niveau { $position }
ensemble-in-now = en { $now }
ensemble-latest-reading = au dernier relevé ({ $earliest } à { $now })
ensemble-no-signal = Il n’y a pas de signal { $when }.
ensemble-model-signalling = Le modèle émet un signal { $when }.
ensemble-none-signalling = Sur { $all }, il n’y a aucun signal { $when }.
ensemble-1-signalling = Sur { $all }, il y a un signal { $when } : { $signalling }.
ensemble-all-signalling = Les { $all } émettent un signal { $when }, sans exception.
ensemble-of-are-signalling = Sur { $all }, { $number } émettent un signal { $when } : { $signalling }.
ensemble-coverage-share-models = {" "}La couverture est la part du poids des modèles qui avait des données.
ensemble-no-warning-give = Il n’y a pas d’alerte à donner : sur { $models }, aucun n’est à la fois retenu et utile.
ensemble-and-always = { $always } et{" "}
ensemble-over-whole-panel = sur l’ensemble du panel
ensemble-entity-concerned = dans l’entité concernée
ensemble-by-select = {" "}selon `{ $select }`
ensemble-method = Sur { $models }, comptant chacun { $with }{ $choose } des candidats, { $failed } n’ont pu être estimés et { $selected } { $number ->
    [one] a été retenu
   *[other] ont été retenus
  }{ $criterion }. La probabilité est leur moyenne, pondérée par l’utilité de chaque modèle { $place }. C’est la probabilité que `{ $target }` vaille 1, d’après les données de { $periods } plus tôt.
ensemble-roc-curve-averaged = Courbe ROC de la probabilité moyenne
ensemble-probability-real-time = Probabilité, en temps réel
ensemble-probability-against-threshold = La probabilité et son seuil
ensemble-probability-being-pre = Probabilité d’être en période de pré-crise
ensemble-good-model-above = Un bon modèle est au-dessus de son seuil dans les périodes grisées, et en dessous ailleurs. Chaque millésime en temps réel a son propre seuil, non représenté.
ensemble-alert-no-signal = { $name } : pas de signal
ensemble-signal-when-misses = { $name } : signal quand une crise manquée pèse { $alert_levels }
ensemble-less-miss-weighs = Moins une crise manquée pèse, plus le seuil est haut : un signal à faible poids est donc un signal fort.
ensemble-most-useful-models = Les modèles les plus utiles, pris isolément
ensemble-raises-risk-most = Accroît le risque dans la plupart
ensemble-lowers-most-them = Le réduit dans la plupart
ensemble-risk-factors-selected = Facteurs de risque dans les modèles retenus
ensemble-share-selected-models = Part des modèles retenus qui utilisent chacun
ensemble-selected-models-over = Modèles retenus au fil du temps
ensemble-number-models-real = Nombre de modèles, en temps réel
ensemble-rows-where-missing = Lignes où elle manque
ensemble-rows-gained-dropping = Lignes gagnées en la retirant seule
ensemble-series-cost-most = Séries qui coûtent le plus de lignes
ensemble-all-models-fitted = Tous les modèles sont estimés sur les { $rows } où la cible et tous les prédicteurs existent.
ensemble-leaves-out-what = Il omet ce qui sépare parfaitement la pré-crise du calme : { $names }.
ensemble-none-formed = aucun modèle n’a pu être formé : `choose` vaut { $choose }, et il reste { $left }

## Evaluate

evaluate-nothing-could-scored = rien n’a pu être évalué : { $message }
evaluate-threshold-chosen-hindsight = { $heading }, à un seuil choisi a posteriori
evaluate-given-signals = Avec les signaux donnés
evaluate-could-not-scored = { $score } n’a pu être évalué : il faut à la fois des périodes de pré-crise et de calme.
evaluate-set-against = `{ $score }` est confronté à `{ $target }`
evaluate-with-the-signals = , avec les signaux de `{ $signal }`.
evaluate-signals-threshold-least = , et émet un signal à partir du seuil de moindre perte, { $threshold }.
evaluate-signal-up-periods = {" "}Un signal à { $window } périodes au plus d’une cible égale à 1 compte comme un succès, non comme une fausse alerte.
evaluate-entity-without-pre = Une entité sans période de pré-crise a des fausses alertes, mais pas de perte.

## Evidence

evidence-interval = { $low } à { $high }
evidence-in-entities = {" "}dans { $entities }
evidence-in-of = {" "}dans { $entities_with_crises } des { $entities }
evidence-all-one-wave = , en une seule vague
evidence-rests-too-little = { $subject } repose sur { $evidence } : trop peu pour un intervalle.
evidence-one-wave-cannot = {" "}Une seule vague ne dit pas ce qu’il en serait dans une autre.
evidence-rests-interval-auroc = { $subject } repose sur { $evidence }. L’intervalle à { $level } est de { $auroc } pour l’AUROC{ $verdict } et de { $loss } pour la perte.{ $caveat }
evidence-intervals-respect-clustering = Les intervalles tiennent compte du regroupement des périodes par entité et par vague de crises. Ils prennent le modèle et son seuil comme donnés.
evidence-from-to = , de { $first } à { $last }
evidence-no-warnings = Il n’y a pas d’avertissement.
evidence-notes-rules-applied = Notes sur les règles appliquées
evidence-sheet-sheet = , feuille { $sheet }
evidence-file-sha-256 = Fichier { $input }{ $sheet }, { $bytes }, SHA-256 `{ $sha256 }`.
evidence-written-spec = Écrit dans la spécification.
evidence-from-url = Origine : { $url }
evidence-published-late = Publié avec { $periods } de retard.
evidence-note-remark = Note : { $remark }.
evidence-spec-does-not = La spécification ne l’utilise pas.
evidence-hole-period-without = Un trou est une période sans valeur entre la première et la dernière d’une entité.
evidence-macropru-seed = macropru { $version }, avec la graine { $seed }.
evidence-spec-sha-256 = Spécification { $name }, SHA-256 `{ $sha256 }`.
evidence-every-source-cut = Chaque source est limitée à ce qui était publié à la fin de { $period }.
evidence-set-run = `{ $name }` a été fixé à { $value } pour cette exécution.
evidence-every-entry-option = Toutes les entrées et options, valeurs par défaut comprises
evidence-by-keys = { $name }, par { $keys }
evidence-reviewed = Avertissements examinés

## Firms

firms-no-result-want = il n’y a pas de résultat, faute d’une fenêtre complète avec toutes les entrées
firms-rows-lack-another = les lignes où manque une autre entrée sont omises, et les rendements sont cumulés sur les jours fériés de chaque marché
firms-no-result-because = il n’y a pas de résultat, car l’estimation conservée n’a pas de valeur

## Folds

folds-of-repeat-repeat = {" "}de la répétition { $repeat }
folds-fit-still-saw = Chaque estimation a tout de même vu d’autres entités les mêmes années, et les crises viennent par vagues
folds-keep-cells-before = qui gardent ensemble les observations précédant une même crise
folds-fit-last-still = Chaque estimation, sauf la dernière, a tout de même vu des années ultérieures
folds-no-forecast-only = { $caveat } ; ce n’est donc pas une prévision. Seul `realtime` en est une.
folds-values-means-over = {" "}Les valeurs sont des moyennes sur { $repeats } tirages.
folds-fitted-again-fold = { $of } a été réestimé pour chacun des { $folds } { $how }, en masquant la cible de ce pli, dont il prédit les observations.{ $repeats } { $caveat }
folds-by-heading-by = { $heading } par { $by }
folds-in-sample-it = Dans l’échantillon, le modèle { $record }.
folds-leaves-out-failed = {" "}Cela exclut { $folds } en échec.
folds-held-out = { $full_name }, hors échantillon
folds-model-learns-no = sur { $all } d’apprentissage, { $lacking } n’ont pas de valeur hors échantillon, comme quand un pli échoue ou que l’effet fixe d’une entité est masqué avec elle : { $entities }

## Forecast

forecast-index-leaves-out = l’indice pondéré par { $label } omet ceux qui n’ont pas de poids positif : { $absent }
forecast-probabilities-their-levels = les probabilités sont prévues en niveau, où les chocs poussent beaucoup de trajectoires et de médianes à zéro ; donnez `transform: probit` au modèle à facteurs
forecast-the-part-of = la partie { $part } de { $column }
forecast-no-garch-could = aucun GARCH n’a pu être estimé ; ces séries ont donc une variance constante et aucun retard : { $plain }
forecast-not-want-value = non prévu, faute de valeur à la dernière période de l’échantillon : { $stale }
forecast-series-always-lain = une série toujours comprise entre 0 et 1 est prise pour une probabilité, et ses bandes y sont coupées : { $cut }. Donnez `transform: probit` au modèle à facteurs ou, si ce n’en est pas une, d’autres `bounds`
forecast-no-could-scored = aucune prévision n’a pu être évaluée : les données doivent se poursuivre après les millésimes
forecast-made-again-vintage = `{ $name }` a été refait pour chaque millésime de { $vintages }, avec les seules données alors publiées.
forecast-error-median = Erreur de la médiane
forecast-root-mean-squared = Racine de l’erreur quadratique moyenne
forecast-theil-three-proportions = Les trois proportions de Theil décomposent l’erreur quadratique. Dans une bonne prévision, presque tout relève de la covariance.
forecast-real-time-outcomes = En temps réel, { $coverage } des réalisations sont tombées dans la bande à { $band }.
forecast-median-did-no = {" "}La médiane n’a pas fait mieux qu’une valeur inchangée.
forecast-common-shocks-alone = Avec les seuls chocs communs, c’était { $coverage_common }. Sur { $forecasts }, l’erreur de la médiane a valu { $rmse } fois celle d’une valeur inchangée.
forecast-coverage-band = Couverture de la bande à { $band }
forecast-share-outcomes-within = Part des réalisations qu’elle contient
forecast-below-nominal-line = Sous la ligne nominale, les bandes étaient trop étroites ; au-dessus, trop larges.
forecast-median-common-shocks = Médiane avec les seuls chocs communs
forecast-median-idiosyncratic-shocks = Médiane avec aussi les chocs spécifiques
forecast-band-band = Bande à { $band }
forecast-weighted-by-weights = Pondéré par { $weights }
forecast-common-idiosyncratic-part = Les parties commune et spécifique de chaque série sont simulées sur { $paths }. { $settings } Les bandes ignorent l’incertitude des estimations elles-mêmes.
forecast-the-mean-of = La moyenne de { $label }
forecast-subject-alone = , avec les seuls chocs communs,
forecast-band = { $subject }{ $alone } atteindrait { $median } en { $period }, avec une bande à { $share } de { $low } à { $high }.
forecast-indices-of-label = Indices de { $label }
forecast-forecasts-of-label = Prévisions de { $label }
forecast-parts-standard-deviations = Les parties sont en écarts-types de ce qui entre dans le modèle à facteurs.
forecast-coefficients-behind-paths = Les coefficients des trajectoires
forecast-other-scale = `{ $of }` a ces séries sur une autre échelle, et a donc été réestimé pour cette prévision

## Forest

forest-knows-own-rows = une forêt connaît ses propres lignes ; le meilleur seuil sur celles-ci manquera donc la plupart des nouvelles crises, à la différence de `base_rate`
forest-fitted-period-outcomes = {" "}Il a été estimé sur les réalisations de cette période : ce n’est donc pas une prévision.
forest-trees-of-method = { $digits } { $number ->
    [one] arbre
   *[other] arbres
  } (`{ $method }`)
forest-another-seed-could = Une autre `seed` pourrait inverser le signal{ $close }, situé à moins de deux erreurs types du seuil. Davantage de `trees` trancherait.
forest-what-relies = Ce sur quoi s’appuie la forêt
forest-mean-size-predictor = Ampleur moyenne de la valeur de Shapley de chaque prédicteur
forest-grown-data-earlier = { $trees } ont été construits sur { $cells } de { $target }, d’après les données de { $periods } plus tôt. Le signal est émis à partir d’une probabilité de { $threshold }. Sur ces observations, une forêt reproduit largement la cible ; elle n’est donc évaluée que hors échantillon ou en temps réel. Les arbres sont tirés au hasard : une probabilité p a une erreur type d’au plus √(p (1 − p) / { $number }).

## Frozen

frozen-fit = avec l’estimation figée
frozen-fit-approved-run = l’estimation de l’exécution approuvée { $folder }, dont le manifeste a le SHA-256 `{ $manifest_sha256 }`. Cette estimation a été refaite à partir des entrées de cette exécution, et a redonné ses tableaux
frozen-fit-had-data = l’estimation obtenue sur les données publiées à la fin de { $date }
frozen-keeps-applied-today = { $of } conserve { $source }. Elle est appliquée aux données actuelles : ni les nouvelles périodes ni les révisions ne déplacent un coefficient. Les estimations sur fenêtre glissante continuent de glisser.
frozen-fitted-today-data = Estimé sur les données actuelles
frozen-end-fit-data = Fin des données de l’estimation figée
frozen-series-with-fit = { $series } avec l’estimation figée
frozen-nobody-signed-approved = Personne n’a signé l’exécution approuvée.
frozen-the-key-fingerprint = la clé { $fingerprint } ({ $file })
frozen-approved-run-signed = L’exécution approuvée est signée avec { $signers }. `macropru replay --signers` sur ce dossier indique à qui appartient une clé.
frozen-when-refitted = { $value }{ $whose } ({ $refitted } après réestimation)
frozen-fit-gives = Avec l’estimation de { $date }, { $of } donne en { $now } : { $latest }.
frozen-after-heading-date = { $heading } après { $date }
frozen-the-of = la version figée de { $of }

## Gdfm

gdfm-holes-late-starts = les trous, débuts tardifs et fins irrégulières comptent comme la moyenne de la colonne : { $names }
gdfm-span = { $first } à { $last }
gdfm-left-out-want = omis, faute des trois quarts des périodes de { $span } : { $short }
gdfm-left-out-because = omis, car ils ne varient pas : { $constant }
gdfm-left-out-because-fit = omis, car l’estimation conservée n’a pas de pondérations factorielles pour eux : { $new }
gdfm-common-part-only = la partie commune n’a que { $used } dimensions ; autant de facteurs statiques ont donc été utilisés
gdfm-static-factors-cannot = { $used } facteurs statiques ne peuvent porter { $dynamic } facteurs dynamiques ; augmentez `static_factors`
gdfm-data-speak-both = les données plaident à la fois pour { $factors } et { $rival } comme `{ $option }`, et { $factors } a été retenu ; essayez chacun et comparez les résultats
gdfm-data-do-not = les données ne déterminent pas clairement `{ $option }`, et { $factors } a été retenu ; essayez d’autres nombres
gdfm-top-group = { $group } % supérieurs
gdfm-shares-less-those = Ses parts moins celles de { $other }, en comptant les colonnes des deux
gdfm-share-among-half = Part dans la moitié des variables aux pondérations factorielles les plus proches
gdfm-shares-show-comovement = Les parts montrent un mouvement commun, non une cause, et une classe plus fournie tend à peser davantage.
gdfm-they-leave-out = {" "}Elles omettent ce qui n’est dans aucune classe, qui pèserait { $share } comme classe à part : { $labels }.
gdfm-what-moves = Ce qui évolue avec { $label }
gdfm-factor-shares-largest = Par facteur : parts des plus fortes pondérations, les entités étant pondérées par leur bêta sur l’indice
gdfm-common-component = { $label } et sa composante commune
gdfm-series-split-into = De { $first } à { $last }, les séries sont scindées en une partie mue par { $shocks } via { $factors }, et une partie propre. Une composante commune cumulée est la trajectoire qu’aurait suivie une série avec les seuls chocs communs.
gdfm-for-it-is = Pour { $label }, cette part est de { $mean }.
gdfm-common-share-series = Part commune de la variance de chaque série
gdfm-common-factors-explain = Les facteurs communs expliquent { $common_share } de la variance de { $series }.
gdfm-spectrum-reaches = le spectre de cet échantillon porte sur { $lags } périodes ; les prévisions au-delà ont peu de sens ; réduisez `horizon`

## Gompertz

gompertz-not-fit-want = hors de l’estimation, faute d’une observation avec toutes les entrées dans l’échantillon : { $unused }
gompertz-default-means-5 = les moyennes par défaut sur 5 et 15 périodes sont prévues pour des années, et comptent ici des { $units } ; précisez `medium_run` et `long_run`
gompertz-curve-does-not = la courbe ne monte pas vers un niveau proche des données : elle tend vers { $level }, alors que le plus grand ratio est { $largest } ; ne vous y fiez que pour les revenus observés
gompertz-how-far-gap = Ampleur des révisions de chaque écart
gompertz-mean-gap-all = Moyenne de l’écart sur toutes les données moins l’écart de l’époque, en points ; entre parenthèses, l’ampleur moyenne.
gompertz-change-ratio = Variation du ratio
gompertz-in-crises = Crise
gompertz-in-calm = Calme
gompertz-gap-falls-when = Un écart qui baisse quand la croissance monte libérerait les coussins en période d’expansion.
gompertz-credit-above-structural = En { $now }, le crédit dépasse son niveau structurel dans { $latest } des { $entities }.
gompertz-largest-gaps-points = Les plus grands écarts, en points : { $latest }.
gompertz-structural-level-what = Le niveau structurel est ce qu’expliquent le revenu de long terme et les déterminants. Estimée sur { $cells }, la courbe explique { $explained } de la déviance, et tend vers { $saturation } quand le revenu croît.
gompertz-ratio-against-structural = Le ratio et son niveau structurel

## Growth

growth-standard-errors-leave = les erreurs types omettent { $failed } tirages sur { $wanted }, qui n’avaient pas de solution
growth-left-out-estimation = exclu de l’estimation, faute d’une ligne avec la croissance à venir et tous les prédicteurs
growth-outermost-tail-fewer = la queue extrême a moins de lignes qu’il n’y a de coefficients ; hors échantillon, son quantile est donc trop proche de la médiane
growth-no-result-because = il n’y a pas de résultat, car l’estimation n’a aucune ligne pour donner une constante
growth-fitted-quantiles-cross = les quantiles estimés se croisent, et ont été réordonnés
growth-no-period-every = Aucune période n’a tous les prédicteurs.
growth-median-at-risk-whose = { $at_risk }{ $whose } (médiane { $median })
growth-chance-over-next = En { $now }, il y a une probabilité de { $level } que la croissance moyenne sur { $periods } à venir soit inférieure à { $latest }.
growth-chance-below-zero = {" "}La probabilité qu’elle soit négative est de { $chance }{ $whose }.
growth-predictor-far-outside = {" "}Mais un prédicteur est alors très loin des lignes de l’estimation : le modèle ne sait rien de telles conditions.
growth-to-low-high = { $low } à { $high }
growth-mean-over-next = Croissance moyenne sur { $periods } à venir
growth-fan = L’éventail de la croissance
growth-value-stands-date = Chaque valeur figure à la date de ses prédicteurs. L’estimation a vu les réalisations de son échantillon.
growth-not-been-tested = Il n’a pas été testé en temps réel, où les queues sont d’ordinaire plus souvent atteintes ; un modèle `realtime` le montrerait.
growth-replay-no-test = Sa simulation n’est pas un test en temps réel : un `offset` négatif lui fait connaître la suite. Écrivez `offset: 0`, et retardez les prédicteurs tardifs, comme dans `lag(x, 1)`.
growth-real-time-replay = Sa simulation en temps réel n’a aucun quantile dont la réalisation soit connue ; les avertissements disent pourquoi, ou bien ses millésimes sont trop récents.
growth-understates-risk = {"\u00A0"}; il sous-estime donc le risque
growth-real-time-fell = En temps réel, { $share } des { $outcomes } sont tombées sous le quantile à { $level }{ $verdict }.{" "}
growth-outcomes-overlap-come = Les réalisations se chevauchent et viennent par séries : une seule récession en fournit plusieurs.
growth-outcomes-below-quantile = Réalisations sous chaque quantile
growth-right-model-quantile = Un modèle juste a la part propre à chaque quantile. Dans l’échantillon, c’est vrai par construction.

## Inputs

inputs-no-result-asks = il n’y a pas de résultat en { $range }, que demande `{ $key }`

## Keys

keys-blank-value = certaines lignes n’ont pas de { $key }, et sont lues avec une valeur vide ; si ce sont des totaux, excluez-les avec `where`
keys-differ-by-case = ces valeurs de { $key } ne diffèrent que par la casse, et sont lues comme distinctes : { $alike }
keys-value-dropped = { $lacks } n’a pas de { $key } { $lost } ; ces observations de { $has } sont donc écartées ; ajoutez-les, ou excluez-les avec `except`
keys-value-unused = { $lacks } n’a pas de { $key } { $lost } ; ces valeurs de { $has } ne sont donc pas utilisées
keys-combination-dropped = il manque à { $lacks } certaines combinaisons de { $has }, qui sont donc écartées : { $alone }
keys-total-counted = { $figure } sur { $key } compte { $totals } à côté des autres ; si c’est leur total, excluez-le avec `except`
keys-rows-copied = certaines lignes sont identiques dans toutes les colonnes, d’abord { $first } et { $later }, et ne comptent qu’une fois ; si chacune est un montant distinct, écrivez `repeats: sum`

## Label

label-gap-hp-trend = écart à la tendance HP
label-gap-linear-trend = écart à la tendance linéaire
label-mean-others = moyenne des autres
label-mean-over = moyenne sur { $keys }
label-sum-over = somme sur { $keys }
label-peak = point haut
label-trough = point bas
label-total = total

## Leads

leads-5-level-alone = Au seuil de 5 %, { $cause } précède à sens unique dans { $only } des cas, { $effect } dans { $reverse }, et chacun précède l’autre dans { $both }.
leads-test-asks-whether = Le test demande si le passé de { $cause } aide à prédire { $effect } au-delà de son propre passé. Il montre un ordre dans le temps, non une cause.
leads-only-first = Seul le premier précède
leads-common-periods-too = les périodes communes sont trop peu nombreuses pour ces `lags`
leads-is-constant-explained = la série { $explained } est constante
leads-is-constant-other = la série { $other } est constante
leads-lags-collinear-when = les retards sont colinéaires, comme quand { $other } est un multiple ou un retard de { $explained }
leads-lags-give-perfect = les retards ajustent parfaitement { $explained } ; il ne reste aucune erreur pour le test
leads-not-tested-because = non testé, car { $cause }
leads-only-longest-stretch = seul le plus long segment sans trou a été utilisé
leads-left-out-want = omis, faute de deux fois `lags` périodes communes où les deux varient
leads-cycles-a-series = Cycles par { $series }
leads-compared-cycle-cycle = Les séries { $first } et { $second } sont comparées cycle par cycle, les cycles lents à gauche. La phase n’a de sens que là où la cohérence dépasse son seuil de 5 %.
leads-share-variance-they = Part de la variance qu’elles ont en commun
leads-share-cycle = Avance de { $first }, en part de cycle

## Local projections

local = Projection locale
local-peak = Après une hausse de 1 de { $shock }, l’écart de { $target }{ $whose } est maximal { $after } plus tard, à { $effect } (bande à 90 % : { $low } à { $high }). La réponse se distingue de zéro à { $clear } horizons sur { $all }.
local-no-response = À aucun horizon la réponse de { $target }{ $whose } à { $shock } ne se distingue de zéro.
local-not-causal = Ce n’est un effet du choc que si, compte tenu des variables de contrôle, rien d’autre influant sur la cible ne l’accompagne.
local-overlap = Les réalisations de périodes voisines se chevauchent ; ces bandes peuvent donc être trop étroites : utilisez `errors: hac` ou `clustered`.
local-ends-early = il n’y a pas d’estimation aux horizons les plus lointains
local-figure = Réponse de { $target } à une hausse de 1 de { $shock }

## Logit

logit-signs-holds-zero = `signs` maintient à zéro les pentes que les données rendraient négatives : { $at_zero }
logit-errors-clustered-only = des erreurs groupées sur seulement { $entities } sont peu fiables, et plutôt trop faibles
logit-fit-no-fixed = l’estimation n’a pas d’effet fixe, et ne donne donc pas de probabilité, pour { $unknown }
logit-fixed-effects-drop = les effets fixes écartent les entités dont la cible ne change jamais dans l’échantillon : { $dropped }
logit-slope-zero-no = { $labels } a une pente nulle, et donc pas de seuil
logit-lowers-probability-model = { $labels } réduit la probabilité ; le modèle émet donc un signal sous son seuil, non au-dessus
logit-above-probability = Au-dessus de { $probability }
logit-path-of-entity = Trajectoire : { $entity }
logit-other-predictors-their = Les autres prédicteurs étant à leur médiane
logit-focus-under-report = `focus`, sous `report`, choisit la trajectoire représentée.
logit-value-model-signals = Valeur de { $label } à laquelle le modèle émet un signal, vu les autres prédicteurs
logit-errors-are-errors = Les erreurs types sont { $errors }.
logit-kept-above-zero = {" "}et maintenues positives ou nulles
logit-slopes-shrunk-they = Les pentes sont pénalisées par { $lambda }{ $signs } ; elles n’ont donc pas d’erreurs types.
logit-effects-data-earlier = Un logit de { $target } à effets { $effects }, sur { $cells } dans { $entities }, d’après les données de { $periods } plus tôt. Il émet un signal à partir d’une probabilité de { $threshold }. Le pseudo-R² de McFadden est de { $pseudo_r2 }.

## Mes

mes-window-under-two = la fenêtre a moins de deux lignes dans sa queue ; le résultat est donc surtout du bruit
mes-no-result-where = il n’y a pas de résultat là où le système n’est jamais sous son quantile
mes-mean-loss-unit = Perte moyenne, dans l’unité des rendements
mes-firm-mean-loss = La MES est la perte moyenne d’un établissement sur les { $level } de pires jours du système dans une fenêtre. Elle ne tient compte ni de sa taille ni de sa dette.

## Methods

methods-where-result-comes = D’où vient chaque résultat
methods-line-leads-down = Un trait descend d’une entrée vers chacune de celles qui l’utilisent
methods-what-rests-whole = Ce qui repose sur l’échantillon complet, ou lit le futur, connaît la suite. `macropru explain` donne les options, fichiers et colonnes derrière un résultat.
methods-written-in-spec = écrit dans la spécification

## Names

names-passes-over-text = `.*` ignore le texte de { $names }

## Networks

networks-no-period = les entrées n’ont aucune période commune ; il n’y a donc pas de résultat ; pour utiliser un montant à toutes les périodes, écrivez `peak(x, PERIOD)`
networks-missing-amount = { $of } n’a pas de montant là où il en faut un ; il compte pour zéro
networks-in-period = {" "}en { $period }
networks-drawing = Le réseau{ $when }
networks-drawing-note = Les flèches vont du prêteur à l’emprunteur, et l’aire d’un disque est la somme des créances et des dettes. Le graphique montre { $shown } des { $all }, et { $share } des créances en valeur.
networks-by-round = Tour par tour{ $when }
networks-round = Tour
networks-rounds-to = { $first } à { $last }
networks-loss = Perte
networks-share = Part du total des pertes
network = Réseau estimé
network-nearly = les créances connues laissent si peu de marge que les totaux ne sont respectés qu’à { $amount } près
network-empty = Il n’y a aucune créance.
network-finding = Parmi { $banks }{ $when }, { $density } des paires ont une créance. La plus grande est celle de { $lender } sur { $borrower }, de { $amount }.
network-even = Ces créances sont des estimations, réparties aussi uniformément que les totaux le permettent. Les réseaux réels sont moins denses : celui-ci tend à sous-estimer la contagion.
network-sparse = Ces créances sont un tirage aléatoire d’un réseau peu dense, qui tend à surestimer la contagion. Une autre graine relie d’autres banques.
contagion = Contagion
contagion-no-first-loss = il n’y a pas de perte initiale ; elle est donc nulle
contagion-first-loss-missing = la perte initiale manque, et compte pour zéro
contagion-units = les créances sont sans commune mesure avec les fonds propres ; vérifiez que les unités sont les mêmes
contagion-own-units = les créances ou la perte initiale dépassent { $times } fois les fonds propres ; vérifiez les unités
contagion-no-capital = il n’y a pas de fonds propres à perdre ; la banque fait donc défaut sans aucun choc
contagion-none = Des pertes initiales de { $first }{ $when } ne causent de perte sur aucune créance.
contagion-adds = À des pertes initiales de { $first }{ $when }, la contagion ajoute { $added }, soit { $share } du total de { $capital }.
contagion-nobody-fails = {" "}Il n’y a aucun défaut.
contagion-failures = {" "}Sur { $all }, { $failed } { $failed ->
    [one] fait
   *[other] font
  } défaut, dont { $later } par la seule contagion : { $names }.
contagion-costliest = Le défaut de { $bank } coûterait le plus{ $when } : { $loss }, soit { $share } du total de { $capital }, et { $failures } { $failures ->
    [one] autre défaut
   *[other] autres défauts
  }. { $contagious ->
    [0] Aucun défaut n’en entraîne un autre.
   *[other] Pour { $contagious } des { $all }, un défaut en entraîne un autre.
  }
contagion-leaves-out = Seules comptent ici les pertes sur ces créances, sans panique, perte de financement ni vente forcée.
contagion-each = Pertes consécutives à chaque défaut{ $when }
contagion-others-fail = D’autres font défaut
contagion-others-stand = Aucun autre défaut
contagion-fails = Fait défaut
contagion-stands = Ne fait pas défaut
contagion-first-losses = Pertes initiales
contagion-failures-heading = Défauts
sales = Ventes forcées
sales-out-of-scale = les actifs dépassent { $times } fois les fonds propres, ou les titres en sont une part aussi infime ; vérifiez les unités
sales-no-holdings = il n’y a pas de titres ; la banque ne vend ni ne perd rien
sales-no-impact = aucun prix ne baisserait d’un millième de pour cent même si tout était vendu ; vérifiez que `impact` correspond aux unités des titres
sales-all-impact = un prix tomberait à zéro si tout était vendu ; vérifiez que `impact` correspond aux unités des titres
sales-none = Aucun prix ne baisse : les banques respectent leurs limites de levier, ou n’ont rien à vendre.
sales-finding = Sur { $all }, il y a des ventes forcées pour { $sellers }{ $when }. Elles coûtent { $loss }, soit { $share } des fonds propres restants. Les prix baissent le plus sur { $market }, de { $discount }.
sales-two-equilibria = {" "}Il y a deux équilibres{ $when } : les pertes sont de { $low } dans le plus favorable, et de { $high } si tous s’attendent au pire.
sales-stuck = Tout vendre ne rétablit pas la limite pour { $banks }.
sales-discounts = Baisse des prix{ $when }
sales-losses = Les plus fortes pertes{ $when }
sales-sellers = Vendeurs
sales-sold-so-far = Ventes cumulées
sales-loss-so-far = Perte cumulée
sales-share-of-final = Part de la perte finale
report-web = Un réseau reliant { $names }

## Outcome

outcome-absentees = { $place } pour { $absentees }
outcome-the-result = le résultat
outcome-left-out = échec sur les données publiées en { $as_of } : { $message }. Il est omis{ $others }
outcome-and-with-it = , et avec lui { $names }
outcome-no-values = aucune valeur : vérifiez que ses entrées partagent des entités et des périodes, et sont plus longues que ses fenêtres

## Outside

outside-value-for = { $value } pour { $place }
outside-none-latest-furthest = aucune des dernières, la plus éloignée étant { $furthest }
outside-now-latest = actuellement { $latest }
outside-where-fit-saw = { $label } pour { $cells } ({ $readings }, alors que l’estimation a vu de { $low } à { $high })
outside-some-extrapolate-predictors = des { $what } extrapolent, à partir de prédicteurs très éloignés des lignes de l’estimation : { $cases }
outside-for-affected = , pour { $affected }
outside-readings-rest = { $number } résultats reposent
outside-values-model-never = {" "}Mais { $subject } sur des valeurs que le modèle n’a jamais vues.
outside-far-rows-fit = Très loin des lignes de l’estimation{ $whose } : { $entities_by_term }. Le modèle ne sait rien de telles conditions : n’agissez pas sur ce seul résultat.

## Pack

pack-the-ranking-for = Le classement de { $absentees }.
pack-the-figure-for = Le chiffre de { $absentees }.
pack-latest-index-lacks = Il manque au dernier indice { $words }.
pack-all-percentiles = Ensemble, centiles { $low } à { $high }
pack-range = { $low } à { $high }
pack-right-axis = { $label } (éch. de droite)
pack-unit-right = échelle de droite : { $right }
pack-units-left-right = { $left } ; échelle de droite : { $right }
pack-and-its-contributions = { $name } et ses contributions
pack-in-when-absent = En { $when }. { $absent }
pack-against = { $y } face à { $x }
pack-in-now-absent = En { $now }. { $absent }
pack-source-names = Source : { $names }.
pack-sources-names = Sources : { $names }.
pack-values-under-scenario = Les valeurs d’un scénario sont hypothétiques
pack-source-source = Source : { $source }
pack-no-values = Aucune valeur pour : { $absent }.
pack-earlier-periods-do = Les périodes antérieures ne tiennent pas. Le blanc indique l’absence de valeur.
pack-white-no-value = Le blanc indique l’absence de valeur.
pack-block-left-out = Un bloc est omis ici : les données étaient insuffisantes en { $as_of }.
pack-period-brackets-earlier = Une période entre parenthèses est celle d’une valeur antérieure.
pack-change-over = Variation sur { $periods }
pack-growth-over = Croissance sur { $periods }
pack-percentile-history = Centile historique
pack-whose = {"\u00A0"}: { $entity }
pack-below = moins de { $level }
pack-above = plus de { $level }
pack-or-more = { $level } ou plus
pack-or-less = { $level } ou moins
pack-colour-means = { $colour } : { $values }.
pack-colours-of = { $column }. { $meanings }
pack-no-row-meets = Aucune ligne ne remplit la condition.
pack-first-rows = Lignes présentées : { $shown } sur { $all }.
pack-of-all = { $name } des { $all }
pack-no-total = Il n’y a pas de total quand une ligne est sans valeur, ou que les lignes diffèrent par la période, l’unité ou la série.
pack-beyond-limits = Les valeurs hors de l’axe sont tracées à son bord.{" "}

## Panel

panel-left-out-since = omis, car certaines entités n’ont alors pas de valeur, comme un jour férié : { $left_out }
panel-no-result-where = il n’y a pas de résultat là où moins de deux entités ont la fenêtre complète
panel-result-takes-whole = le résultat, qui exige des fenêtres complètes,
panel-no-whole-window = l’échantillon n’a aucune fenêtre complète, et donc pas de résultat : les données comptent { $rows }

## Picks

picks-no-value = il n’y a pas de valeur en { $period }

## Pool

pool-group-treated-one = Chaque groupe est traité comme une entité, avec la { $how } de { $pooled } de ses membres.
pool-of-label-group = { $label } de { $group }
pool-absentees = dans { $figure }, { $absentees }

## Projection

projection = Projection
projection-equations = Équations
projection-projected = Projeté
projection-method = Les équations sont résolues tour à tour pour chaque période de { $over }. Les résultats découlent d’elles et de leurs entrées, et ne sont pas en soi une prévision.
projection-goes-from-to = { $name }{ $whose } passe de { $from } en { $start } à { $to } en { $end }.
projection-ends-lower = {" "}La valeur finale est plus basse dans { $falling } cas sur { $all }.
projection-not-reached = {" "}Il n’y a pas de valeur finale pour { $stopped }.
projection-cannot = impossible de projeter { $names } { $cause } : { $cases }
projection-lacks-history = faute de l’historique de { $text } en { $period }
projection-lacks-input = faute de { $text }
projection-lacks-unknown = faute d’une entrée
projection-not-finite = là où { $text } n’est pas fini
projection-sum-lacks = il manque des termes à la somme dans certaines périodes : { $cases }
projection-in-part = dans { $part }, { $text }
projection-no-values = aucune période de `over` n’a de valeur de { $idle } ; vérifiez que les séries de chaque équation couvrent ces périodes et partagent leurs entités
projection-explodes = { $name } dépasse un million de fois sa valeur de départ ; vérifiez son équation et ses unités : { $cases }

## Race

race-in-of = { $name } dans { $specifications } de `{ $block }`
race-contender-separates-crises = un concurrent qui sépare les crises du calme n’a pas d’estimation ; le meilleur est donc classé dernier : { $separating }
race-some-fits-failed = certaines estimations ont échoué ou n’avaient aucune crise à évaluer, et sont classées dernières : { $unscored }
race-up-split = Jusqu’à la coupure
race-after-all-crisis = Après : toutes les périodes de crise
race-after-new-crises = Après : nouvelles crises
race-highest-score-goes = Sur { $contenders }, le meilleur score revient à { $best }.
race-out-sample-after = Hors échantillon, après { $last }, il revient à { $winner }.
race-all-crisis-periods = Sur toutes les périodes de crise ultérieures
race-sample-only-split = Cela ne vaut que dans l’échantillon ; un `split` les testerait hors échantillon.
race-highest-mean-auroc = { $when }, l’AUROC moyen le plus élevé est { $auroc }, celui de { $name }. Certaines de ses spécifications reposent sur { $evidence }.
race-beats-every-contender = bat tous les concurrents, avec
race-the-baseline-baseline = {" "}La référence { $baseline } { $verdict } { $auroc }.
race-baseline-average = { $average } (référence)
race-averages-over-specifications = Moyennes sur les spécifications
race-lower-better-noise = Pour le ratio bruit/signal et la perte, plus bas vaut mieux. Entre parenthèses, les bornes moyennes des intervalles à 95 %. Les crises et entités sont celles de la spécification qui a le moins de crises. { $evidence }
race-specification-statistic-contender = Dans chaque spécification et pour chaque statistique, un concurrent gagne un point par rival battu. Jusqu’à la coupure, les modèles apprennent des crises alors connues. Ensuite, ils gardent leurs coefficients et leur seuil, et lisent leurs entrées telles que calculées à l’origine.

## Ranking

ranking-no-firm-value = Aucun établissement n’a de valeur de { $name } ; les avertissements disent pourquoi.
ranking-is-when-now = { $when } { $now }, { $highest }{ $name } est de { $latest }.
ranking-the-highest-name = { $name } : valeurs les plus élevées, { $now }
ranking-most-firms-drawn = Au plus { $most_shown } établissements sont représentés, par rang moyen. Le blanc indique l’absence de valeur.
ranking-firms-ranked = Établissements classés selon { $name }
ranking-1-highest = 1 est le plus élevé

## Realtime

realtime-every-source-delay = {" "}si chaque source a un `delay` de { $offset } ; sinon, gardez `offset: 0` et retardez les entrées tardives, comme dans `lag(x, { $offset })`
realtime-offset-would-keep = {"\u00A0"}; `offset: { $offset }` conserverait des valeurs{ $unless }
realtime-no-vintage-gave = aucun millésime n’a donné de valeur de { $names } pour sa propre période plus { $offset }{ $remedy }
realtime-computed-again-vintage = `{ $name }` a été recalculé pour chaque millésime de { $vintages }, avec les seules périodes alors publiées. Les données passées sont prises dans leur état actuel : les révisions ultérieures ne sont annulées que pour une source avec `across: vintages`.
realtime-offset-value-comes = Avec un `offset` de { $offset }, chaque valeur vient d’un millésime postérieur au sien. Elle connaît la suite, et n’est pas un résultat en temps réel.
realtime-vintages-one-kept = les millésimes ont une fréquence { $vintages } ; une seule valeur ({ $one }) est donc gardée par { $each } ; écrivez-les en { $units } pour tout garder
realtime-by-vintage-name = `{ $name }` par millésime
realtime-computed-while-later = Calculé un peu plus tard
realtime-computed-time = Calculé à l’époque
realtime-computed-all-data = Calculé sur toutes les données
realtime-then-and-now = { $subject }, à l’époque et aujourd’hui
realtime-revision-value-all = Une révision est la valeur sur toutes les données moins la valeur de l’époque.

## Record

record-how-good-model = Performances du modèle
record-real-time = En temps réel{ $evidence }
record-held-out = Hors échantillon dans { $name }{ $evidence }
record-of-test = { $when }, le modèle { $record }.
record-sample-hindsight-model = Dans l’échantillon, a posteriori, le modèle { $record }. { $evidence }
record-do-not-act = {" "}N’agissez donc pas sur la foi de ses signaux.
record-did-no-better = { $subject } n’a pas fait mieux que le hasard. N’agissez pas sur la foi de ses signaux.
record-evidence-cannot-told = {" "}Au vu de ces données, cela ne se distingue pas du hasard.
record-cannot-told-chance = { $subject } a un bilan qui ne se distingue pas du hasard.
record-headline = { $when }, le modèle { $record }.{ $verdict } { $headline }
record-two-scores-disagree = Les deux scores divergent, car tout l’intervalle de la perte est inférieur à celle du hasard, { $loss_of_guessing }. La perte compare chaque probabilité au seuil de son propre millésime. L’AUROC regroupe les probabilités de tous les millésimes, dont le niveau se déplace à mesure que des crises entrent dans l’estimation.
record-real-time-replay = Sa simulation en temps réel n’a donné aucune probabilité ; les avertissements disent pourquoi.
record-real-time-replay-cannot = Sa simulation en temps réel ne peut être évaluée : les millésimes ne contiennent pas à la fois des périodes de pré-crise et de calme.
record-replay-no-test = Sa simulation n’est pas un test en temps réel : un `offset` négatif lui fait connaître la suite.
record-not-been-tested = Il n’a pas été testé en temps réel, où les alertes précoces font d’ordinaire moins bien ; un modèle `realtime` le montrerait.
record-model-gives-no = Le modèle ne donne aucune probabilité.
record-model-signals = Pour { $now }, les signaux du modèle sont au nombre de { $signalling } sur { $entities }{ $names }.

## Redundant

redundant-does-not-vary = { $label } ne varie pas
redundant-does-not-vary-within = { $label } ne varie pas au sein des entités
redundant-moves-exactly = { $label } évolue exactement comme { $others }
redundant-is-a-combination = { $label } est une combinaison de { $others }
redundant-rows-fit = dans les lignes de l’estimation, { $faults }

## Regression

regression = Régression
regression-estimator = Moindres carrés { $effects }, avec { $errors }.
regression-pooled = à constante unique
regression-fixed = avec un effet par unité
regression-two-way = avec des effets par unité et par période
regression-separate = pour chaque unité séparément
regression-classic = des erreurs types classiques
regression-robust = les erreurs types de White
regression-clustered = des erreurs types groupées par entité
regression-hac = des erreurs types robustes à l’autocorrélation
regression-no-rows = aucune période de l’échantillon n’a toutes les séries pour { $units }
regression-rows-lost = sur { $all } observations de la cible dans l’échantillon, { $lost } sont omises faute d’un prédicteur, d’un retard ou d’un poids
regression-few-clusters = il n’y a que { $clusters } groupes ; les erreurs types sont sans doute trop faibles ; comparez-les avec `errors: hac`
regression-unit-fails = il n’y a pas d’estimation : { $cause }
regression-not-in-fit = l’estimation conservée n’a pas de coefficients pour { $units } ; il n’y a donc pas de résultat
regression-short-panel = avec { $rows } par unité, les effets individuels biaisent les retards propres vers le bas (Nickell, 1981), et un choc s’estompe trop vite ; comparez avec `effects: pooled`, qui pèche dans l’autre sens
regression-islands = les unités forment { $groups } groupes sans période commune ; les effets ne sont comparables qu’au sein de chacun
regression-exact = les prédicteurs donnent exactement la cible ; c’est donc une identité, dont les erreurs types n’ont pas de sens
regression-projected-values = valeurs projetées
regression-effect = Une hausse de 1 de { $term } va de pair avec une variation de { $effect } de { $target }{ $later }.
regression-in-long-run = , et de { $effect } si elle dure
regression-not-from-zero = L’effet de { $terms } ne se distingue pas de zéro.
regression-slopes = La pente de { $term } va de { $least } à { $greatest }, avec une médiane de { $median }. Elle se distingue de zéro pour { $clear } sur { $all }.
regression-explains = L’estimation explique { $share } de la variation sur ses { $rows }.
regression-explains-within = L’estimation explique { $share } de la variation que laissent les effets sur ses { $rows }.
regression-own-past = {" "}Cela inclut le propre passé de la cible ; seul un test rétrospectif montre donc la qualité de ses projections.
regression-autocorrelated = Les résidus sont autocorrélés ; l’équation manque donc une partie de la dynamique.{ $remedy }
regression-use-hac = {" "}Ces erreurs types sont alors trop faibles : utilisez `errors: hac`, ou davantage de `own_lags`.
regression-unequal-variance = La variance des résidus varie avec les prédicteurs ; utilisez `errors: robust`.
regression-overlap = Les autres prédicteurs expliquent plus des neuf dixièmes de { $terms } ; les pentes individuelles sont donc imprécises.
regression-r-squared-within = R² intra
regression-sigma = Écart-type résiduel
regression-diagnostics = Diagnostics
regression-test = Test
regression-statistic = Statistique
regression-ljung-box = Autocorrélation (Ljung-Box)
regression-breusch-pagan = Hétéroscédasticité (Breusch-Pagan)
regression-jarque-bera = Normalité (Jarque-Bera)
regression-inflation = Inflation de la variance de { $term }
regression-fitted = Ajusté
regression-fit = { $target } et son ajustement

## Report

report-the-result-for = {" "}Le résultat de { $words }.
report-rests-scenario-hypothetical = Ceci repose sur un scénario, et est donc hypothétique.{" "}
report-of-failed-failed = En échec : { $failed } sur { $checks }.
report-read-before-relying = À lire avant de se fier à ces résultats : { $warnings }.
report-only-data-published = Seules les données publiées à la fin de { $period } sont utilisées.
report-made-macropru-macropru = Produit par macropru { $version }. `macropru replay` sur le dossier de ce rapport en vérifie chaque chiffre.
report-bars-bars = Barres : { $bars }.
report-heatmap-last-column = Une carte de chaleur. Dans sa dernière colonne, { $last } : { $rows }.
report-ranges-ends = { $name } va de { $low } à { $high }, et finit à { $value } en { $period }.
report-to-columns = {" "}à { $columns }
report-no-values-draw = Il n’y a aucune valeur à tracer.
report-rows-not-shown = {" "}{ $rows } autres lignes ne figurent pas ici.
report-see-html = { $summary } : voir la version web.
report-unreviewed = L’annexe contient { $digits } { $number ->
    [one] avertissement que personne n’a examiné
   *[other] avertissements que personne n’a examinés
  }.
report-all-reviewed = Tous les avertissements ont été examinés.{" "}
review-with-reason = { $warning }. Examiné : { $because }
review-matches-nothing = l’examen de { $subject } ne correspond à aucun avertissement ; retirez-le, ou écrivez `about` comme commence l’avertissement
annex-of = { $title } : annexe
numbered = { $noun } { $number }. { $title }
slide-of = { $heading } ({ $slide }/{ $count })

## Reruns

reruns-no-result-because = il n’y a pas de résultat : { $message }
reruns-in-noun-only = { $noun } { $only } : { $text }
reruns-figures-first = dans { $number } des { $all } { $plural } { $which } (chiffres du premier cas), { $text }
reruns-sample-here-chooses = ici, `sample` choisit les périodes dont les résultats sont gardés ; pour estimer sur d’autres périodes, donnez-le au modèle sous `of`

## Scenario

scenario-until-changes-past = `until` modifie { $name } dans le passé, à partir de { $first } : pour { $place }, le scénario central donne { $baseline }, et les données actuelles { $today }. Le plus souvent, une source finit avant les autres, et sa dernière valeur remplace alors toutes les suivantes. Mettez-la à jour, ou limitez les séries qui en dérivent à leurs propres périodes avec `within`
scenario-points-sign-effect = { $sign }{ $effect } points
scenario-entities-chooses-whose = `entities` choisit les résultats gardés, mais un choc atteint toujours toutes les entités ; pour n’en choquer que certaines, utilisez `only` dans son expression
scenario-both-source-last = {" "}Dans les deux cas, la dernière valeur de chaque source est reportée jusqu’en { $last }.
scenario-values-under-hypothetical = Les valeurs du scénario sont hypothétiques. Chaque modèle garde son estimation sur les données actuelles, et est appliqué au scénario central et aux données choquées.{ $carried } Rien d’autre ne réagit : une série qui ne dérive pas d’une série choquée reste inchangée.
scenario-shocks-do-not = les chocs ne font pas varier { $idle }{ $hint }
scenario-where-moves-most = , où l’effet est le plus fort,
scenario-against-baseline = { $scenario } en { $period }, contre { $baseline }
scenario-under-would-baseline = Dans ce scénario, { $response }{ $whose } serait de { $peak } dans le scénario central.
scenario-peak-effect-end = {" "}C’est le maximum de l’effet ; à la fin, ce serait { $last }.
scenario-baseline = { $response } : scénario central et scénario
scenario-end = { $response } à la fin du scénario
scenario-against = { $scenario }, contre { $baseline }
scenario-compared = { $response } dans chaque scénario
scenario-furthest = Au plus loin du scénario central
scenario-in-period = En
scenario-at-end = À la fin
scenario-of-baseline = dans le scénario central, { $name }
scenario-ends-apart = { $name } ne finit pas à la même date dans le scénario et dans le scénario central ; la comparaison s’arrête donc à
follow-gap = { $path } commence après une interruption, et ne se raccorde donc pas à { $x } ; il lui manque
follow-jump = { $path } ne se raccorde pas à { $x } : son premier pas est plus de trois fois plus grand que tout autre ; vérifiez ses unités et sa base
follow-ends-inside = { $path } finit avant { $x }, qui revient alors d’un coup à ses propres valeurs
follow-replaces = { $path } remplace des valeurs de { $x }
follow-lacks = { $path } n’a pas de valeurs ; { $x } ne change donc pas

## Scores

scores-has-an-auroc = a un AUROC de { $auroc }
scores-no-better-guessing = , ce qui ne vaut pas mieux que le hasard
scores-missed-pre-crisis = a manqué { $missed } des périodes de pré-crise et donné une fausse alerte dans { $alarms } des périodes calmes (AUROC { $auroc }){ $verdict }
scores-wider-window-forgives = Une fenêtre plus large pardonne davantage, et flatte même un score inutile. Ne comparez les modèles qu’à fenêtre égale.
scores-every-model-left = { $label } figure dans tous les modèles, et ne compte donc pas dans `{ $option }`
scores-listed-twice-counts = { $label } figure deux fois dans `{ $option }`, et ne compte qu’une fois
scores-left-out-want = omis faute de cible : { $number } ({ $names }). S’ils n’ont pas eu de crise, listez-les sous `calm`, ou écrivez `calm: all` si la chronologie couvre toutes les entités de vos données
scores-calm-periods-signalled = Périodes calmes signalées (fausses alertes)
scores-pre-crisis-periods = Périodes de pré-crise signalées
scores-point-one-threshold = Chaque point est un seuil. Plus une courbe est au-dessus de la diagonale, mieux c’est ; l’AUROC est l’aire sous la courbe.
scores-auroc-0-5 = AUROC (0,5 : hasard)
scores-pre-crisis-periods-missed = Périodes de pré-crise manquées
scores-calm-periods-false = Périodes calmes avec fausse alerte
scores-signals-right = Signaux justes
scores-pre-crisis = Dont pré-crise
scores-waves-they-came = Vagues de crises
scores-loss-puts-weight = La perte donne un poids de { $weight } aux crises manquées, et le reste aux fausses alertes. Le hasard perd { $guess } ; l’utilité est le gain par rapport à lui. { $note }

## Series

series-computed-up = Calcul de { $series }{ $whom }, jusqu’en { $now }.
series-computed = Calcul de { $series }{ $whom }.

## Signals

signals-not-scored-want = non évalués, faute de périodes à la fois de pré-crise et de calme : { $unscored }
signals-no-indicator-meets = aucun indicateur ne satisfait `keep`
signals-kept-of-selected = Retenus : { $selected } sur { $indicators }.
signals-best-own-sample = Le meilleur, pris seul, est { $indicator } : dans l’échantillon, il { $threshold }. { $evidence_of }
signals-indicator-when-above = Un indicateur émet un signal quand il atteint son seuil, commun à toutes les entités et choisi pour minimiser la perte. Il est retenu quand `{ $keep }`.
signals-roc-curves-best = Courbes ROC des meilleurs indicateurs
signals-sample-95-intervals = Dans l’échantillon, avec les intervalles à 95 % entre parenthèses. Un AUROC de 0,5 correspond au hasard, et 1 à la perfection. L’utilité mesure de combien la perte est inférieure à celle du hasard. { $evidence }

## Solve

solve = Question inverse
solve-with = avec { $setting }
solve-with-highest = avec { $param } à sa solution la plus haute, { $value }
solve-at-low = À la borne basse
solve-at-high = À la borne haute
solve-at-root = À la solution
solve-method = { $param } varie de { $low } à { $high } jusqu’à annuler { $of }. Si plusieurs valeurs l’annulent, celle-ci est l’une d’elles.
solve-chart = Valeur de { $param } qui annule { $of }
solve-none = Aucune valeur de { $param } dans l’intervalle n’annule { $of }.
solve-one = { $of } s’annule quand { $param } vaut { $value }.
solve-range = La valeur de { $param } qui annule { $of } va de { $lowest } à { $highest }.
solve-not-for = {" "}Aucune n’a été trouvée de { $low } à { $high } pour { $others }.
solve-nobody = { $of } a le même signe en { $low } et en { $high } pour chaque entité ; il n’y a donc aucune solution ; élargissez `between`
solve-stays-above = { $of } dépasse zéro en { $low } comme en { $high } ; il n’y a donc pas de solution pour { $cases }
solve-stays-below = { $of } est sous zéro en { $low } comme en { $high } ; il n’y a donc pas de solution pour { $cases }
solve-no-result = { $of } manque à une borne ou à un essai ; il n’y a donc pas de solution pour { $cases }
solve-jumps = { $of } saute par-dessus zéro sans l’atteindre ; la valeur est donc celle du saut : { $cases }
solve-at-end = { $of } vaut déjà zéro à une borne de `between`, et peut-être sur tout un intervalle, comme un déficit : { $cases }

## Sources

sources-no-column-called = aucune colonne ne s’appelle { $name } ; ce nom est donc pris pour la lettre de { $column }
sources-no-data-file = aucun fichier de données ne contient l’entité { $entity } ; { $hint }
sources-skipped-without-dates = omission de { $rows } sans dates : { $undated }
sources-without-end-took = la durée de `unknown_end` est appliquée à { $episodes } sans fin, aux lignes { $assumed }
sources-where-both-param = { $name }, dans `where`, est à la fois un paramètre et une valeur de { $column }, et est pris pour la valeur ; mettez-le entre guillemets, ou renommez le paramètre
sources-not-leaves-none = { $message } ; `not` n’en exclut donc aucune ; { $hint }
sources-timestamps-name-no = les horodatages de { $column } n’indiquent pas de fuseau, et comptent à leur date UTC ; s’il s’agit de minuits plus à l’est, chacun a un jour d’avance ; enregistrez-les comme dates
sources-column-holds-other = la colonne { $column } contient d’autres dates que `time`, qui date néanmoins { $name } ; si cette série a ses propres dates, donnez le même nom aux deux colonnes de dates
sources-column-no-name = la colonne { $column } n’a pas de nom et a été omise
sources-column-labels-rows = la colonne { $written } désigne les lignes et n’est pas une entité ; elle a donc été omise
sources-column-holds-words = la colonne { $written } contient des mots et aucun nombre, et a été omise
sources-header-two-rows = l’en-tête a deux lignes ; les colonnes sont donc nommées d’après les deux : { $joined }
sources-skipped-without-period = omission de { $rows } sans période : { $numbers }
sources-shorter-header-cells = { $subject } en deçà de la longueur de l’en-tête, et les cellules de fin comptent comme manquantes : { $rows }
sources-blank-rows = une ligne sans valeur est omise, et compte donc pour zéro dans une somme : { $blank }
sources-no-values = { $what } n’a pas de valeurs
sources-first-unlike-other = { $what } vaut { $marker } pour { $cells }, d’abord pour { $entity }, à la différence de ses autres valeurs ; si cela signale une valeur manquante, écrivez `missing: [{ $marker }]`
sources-no-variable = il n’y a pas de variable { $name }
sources-left-out-no = omis, car ce ne sont pas des pays : { $names }
sources-these-read-one = sont lus comme une seule entité, d’après le code précédant les deux-points : { $merged }
sources-these-read-different = sont lus comme des entités distinctes, bien qu’ils semblent n’en faire qu’une : { $alike }
sources-repeats-combines-rows = `repeats` combine des lignes qui diffèrent par { $names }, comme { $rows } ; `where` en choisirait une
sources-within-date-repeats = à date égale, `repeats` suit l’ordre des lignes, mais le fichier semble commencer par la plus récente, comme en { $rows }
sources-month-last-read = chaque mois est le dernier de sa période ({ $unit }) ; pour les lire comme des { $units }, écrivez `frequency: { $frequency }`
sources-sum-other-entities = { $name } est la somme des autres entités, et a été omis
sources-not-sum-other = { $name } n’est pas la somme des autres entités, et est lu comme une entité de plus ; si c’est un total, retirez-le
sources-sum-other-entities-sum = { $kept_sums } { $number ->
    [one] est
   *[other] sont chacun
  } la somme des autres entités ; une somme ou une moyenne des entités les compte donc deux fois{ $remedy }
sources-transforming-left-missing = la transformation de { $column } a laissé { $values } sans résultat fini
sources-no-row-has = aucune ligne n’a { $value } dans la colonne { $column }
sources-leave-out-with = {"\u00A0"}; { $number ->
    [one] excluez-le
   *[other] excluez-les
  } avec { $filter }

## Spans

spans-present = ({ $present })
spans-partial = le résultat repose sur moins de { $periods } : { $cases }

## Spillovers

spillovers-responses-shocks-grow = les réponses aux chocs croissent au lieu de s’estomper, comme après un effondrement ou avec une tendance ; quelques entités passent donc pour la source de tout ; essayez des logarithmes ou des variations
spillovers-var-singular-constant = le VAR est singulier, comme avec une série constante ou pas plus de lignes que de coefficients
spillovers-spillover-table = Tableau des transmissions, de { $first } à { $last }
spillovers-row-splits-one = Une ligne répartit la variance de l’erreur de prévision d’une entité selon l’origine des chocs.
spillovers-row-column = Vers la ligne, depuis la colonne
spillovers-corner-total = { $note } Le coin donne le total.
spillovers-fewer-two-entities = moins de deux entités ont des valeurs
spillovers-var-singular-since = le VAR est singulier, car { $words }
spillovers-the-have-in = { $cause } ; les { $entities } ont { $rows } en commun
spillovers-in-the-table = dans le tableau, { $growing }
spillovers-table-all-entities = le tableau porte sur ce que toutes les entités ont en { $span }, soit { $rows } ; il en manque pour { $short }
spillovers-no-result-where = il n’y a pas de résultat là où { $singular }
spillovers-index-too-high = l’indice est trop élevé quand une fenêtre a moins de trois lignes par coefficient ; réduisez `lags` ou allongez `window`
spillovers-no-table-whole = il n’y a pas de tableau pour l’échantillon complet : { $why }
spillovers-spillover-share-variance = Une transmission est la part de la variance de l’erreur de prévision d’une entité, à { $steps }, qui provient des chocs d’une autre. Elle inclut ce qu’elles ont en commun, et n’établit pas de cause.
spillovers-variance-came-others = De { $first } à { $last }, { $share } de la variance provenait des autres.
spillovers-spillover-index = En { $now }, l’indice de transmission est de { $index }.
spillovers-share-variance-comes = Part de la variance qui provient des autres

## Srisk

srisk-not-fitted-too = non estimé, faute d’assez de lignes avec toutes les entrées
srisk-not-fitted-because = non estimé, car les rendements ne varient pas, ou sont ceux du système
srisk-no-result-because = il n’y a pas de résultat, car l’estimation n’a pas convergé
srisk-no-result-because-fit = il n’y a pas de résultat, car l’estimation conservée n’a pas été faite pour être simulée
srisk-no-result-where = il n’y a pas de résultat là où moins de deux trajectoires connaissent un krach ; augmentez `paths` ou réduisez `crash`
srisk-simulated-lrmes-standard = la LRMES simulée a une erreur type de plus de 5 points ; augmentez `paths`
srisk-no-result-where-system = il n’y a pas de résultat là où le système ne varie pas
srisk-returns-system-differ = `returns` et `system` diffèrent d’un facteur supérieur à vingt ; si leurs unités diffèrent, le bêta est faux
srisk-total-lacks-firms = le total omet les établissements qui ont `equity` mais pas `returns` : { $unseen }
srisk-unit-equity = Dans l’unité de la capitalisation
srisk-no-firm-would = En { $now }, aucun établissement ne manquerait de fonds propres si le système chutait de { $crash }.
srisk-together-firms-would = { $headline } Ensemble, les établissements manqueraient de { $total } si le système chutait de { $crash }.
srisk-what-firm-would = Le SRISK est ce qui manquerait à un établissement, après un krach, pour avoir des fonds propres de { $capital } de ses actifs. Il croît avec la taille, la dette et le bêta.
srisk-firm-fails-lists = Une faillite ou une introduction en bourse modifie le total.

## Stress

stress-no-index-since = il n’y a pas d’indice, car moins de { $fewest_periods } périodes de `start` ont tous les indicateurs
stress-no-index-where = il n’y a pas d’indice là où un indicateur manque
stress-index-above-history = En { $now }, l’indice de tension est de { $index }{ $whose }, égal ou supérieur à { $ranks } de son historique.{ $movers }
stress-index-segments = L’indice de tension et ses segments
stress-0-1 = De 0 à 1
stress-line-index-segments = La ligne est l’indice. La somme des segments est ce qu’il vaudrait s’ils évoluaient de concert, et { $correlation } retranche le reste.
stress-indicator-ranked-against = Chaque indicateur est classé par rapport à son propre passé, et la tension compte davantage quand les segments la partagent. Les valeurs de { $start } sont classées sur toute cette période, et connaissent donc la suite.

## Style

style-unusable-messages = ces messages du catalogue ne sont pas ceux de macropru, ou prennent d’autres arguments, et sont ignorés : { $names }
style-stay-english = le catalogue laisse { $texts } en anglais
style-catalogue-hint = `macropru doc fr.ftl` en affiche un complet, pour point de départ
style-logo-lacks = le logo est dessiné sans ses éléments { $elements }
style-logo-hint = vectorisez son texte, ou enregistrez-le en PNG

## Sweep

sweep-of-were-run = { $combinations } de { $over } ont été exécutées.
sweep-one-number = {" "}{ $name } va de { $least } à { $most }.
sweep-over-runs-best = Sur { $combinations }, { $name } va de { $least } à { $most }, { $earned }. Le meilleur résultat est obtenu avec { $describe }.
sweep-best-many-flattered = Le meilleur de nombreux essais est flatté : il a été choisi sur les données mêmes qui l’évaluent. La médiane, { $median }, indique plus sûrement ce que donnerait un nouvel échantillon.
sweep-across-them = D’une combinaison à l’autre, { $range }.
sweep-over-combinations-range = Sur { $combinations }, { $range }.
sweep-failed-warnings-name = {" "}En échec : { $combinations } ; les avertissements les nomment.
sweep-param-changes-target = Un paramètre qui change la cible, l’échantillon ou la perte change aussi ce que mesure un score.
sweep-in-name-whose = { $name }{ $whose } en { $now }
sweep-runs-from-to = { $subject } va de { $low } à { $high }
sweep-range-combinations = Étendue des combinaisons
sweep-spec-own-settings = Réglages de la spécification
sweep-how-far-depends = Sensibilité de { $name } aux réglages
sweep-line-params-spec = La ligne correspond aux paramètres de la spécification.
sweep-ran-again-combination = Nouveau calcul de { $items } pour chaque combinaison des paramètres, toutes les estimations étant refaites.

## Time

time-growth-negative-base = une croissance sur une base négative a le mauvais signe : une perte qui se réduit se lit comme une baisse ; `change` n’a pas ce défaut
time-every-sum-after = après un trou, il manque à chaque somme la valeur de cette période
time-base-negative-every = la base est négative ; chaque hausse se lit donc comme une baisse
time-scale-multiplies-series = `scale` multiplie la série par { $scale } ; ce n’est pas un pourcentage, et une baisse de 30 % s’écrit `scale = 0.7`
time-passes-over-hole = un trou est enjambé ; toutes les valeurs suivantes peuvent donc être fausses
time-no-flow = il n’y a pas de flux là où le cumul précédent manque

## Timeline

timeline-cover-every-calendar = couvrent tous les jours du calendrier, fins de semaine comprises
timeline-cover-days-week = couvrent { $days } jours de la semaine
timeline-are-apart-weeks = sont espacées de { $weeks }
timeline-come-twice-month = reviennent deux fois par mois
timeline-are-apart-months = sont espacées de { $months }
timeline-rows-year-counts = les lignes { $spacing } ; une année en compte donc { $per_year }
timeline-rows-stop-long = les lignes s’interrompent longtemps, comme lors d’une suspension, et le mouvement sur cet intervalle passe pour celui d’un seul pas
timeline-spacing-rows-irregular = l’espacement des lignes est irrégulier ou change ; les chiffres annuels sont donc approximatifs ; `resample` le régularise
timeline-rows-stop-long-suspension = les lignes s’interrompent longtemps, comme lors d’une suspension, et les fenêtres enjambent cet intervalle
timeline-stays-unchanged-long = { $what } ne change pas pendant longtemps, comme une série comblée ; ses liens paraissent donc plus faibles qu’ils ne sont
timeline-price-behind = le cours sous-jacent à `{ $option }`
timeline-looks-like-prices = `{ $option }` ressemble à des cours ou à d’autres niveaux, et non à des rendements, que donne `change(log(x))`
timeline-jumps-over-fiftyfold = { $what } varie d’un facteur supérieur à cinquante en un pas, comme quand l’unité passe des livres aux pence ou des milliers aux millions
timeline-leaps-merger-change = { $what } fait un saut, comme lors d’une fusion ou d’un changement d’unité, et ce saut passe pour de la volatilité
timeline-over-most = plus de { $most }
timeline-under-least = moins de { $least }
timeline-always-times-their = `{ $of_debt }` vaut toujours { $size } fois `{ $of_value }` ; leurs unités diffèrent peut-être
timeline-dated-late = les rendements suivent bien plus la ligne suivante de `{ $option }` que la même ; cette série semble donc datée avec une période ({ $unit }) de retard, ou clôturer dans un autre fuseau
timeline-dated-early = les rendements suivent bien plus la ligne précédente de `{ $option }` que la même ; cette série semble donc datée avec une période ({ $unit }) d’avance, ou clôturer dans un autre fuseau
timeline-stays-unchanged-long-stale = { $what } ne change pas pendant longtemps, comme un cours figé ; le risque paraît donc plus faible qu’il n’est

## Trends

trends-hole-starts-trend = un trou fait repartir la tendance de zéro, et l’écart s’annule ensuite ; `{ $remedy }` prolonge la tendance

## Troubles

troubles-in-from = sur { $periods } à partir de { $first }
span = { $first } à { $last }
troubles-more-spans = { $spans } autres

## VAR

var = Vecteur autorégressif
var-lags = Retards
var-largest-root = Plus grande racine
var-specification = Ordre et stabilité
var-explosive = le VAR a une racine explosive ; ses prévisions et ses réponses ne se stabilisent jamais ; prenez en variation les variables à tendance
var-not-in-fit = l’estimation conservée n’a pas de coefficients ; il n’y a donc pas de prévision
var-no-start = il n’y a pas de prévision, faute d’une variable dans les périodes de départ
var-later-values = la prévision commence avant la fin de { $name }, car une autre variable finit plus tôt ; pour utiliser ses valeurs suivantes, donnez-la comme sa propre condition
var-condition-in-past = une condition sur { $name } diffère de sa valeur dans les données, et n’y est pas utilisée
var-condition-unused = la condition sur { $name } n’a pas de valeur après la fin des données ; elle n’est donc pas utilisée
var-surprise = { $size } écarts-types sur { $variable } à { $place }
var-unheard-of = les conditions exigent un choc sans équivalent dans l’échantillon ; les autres trajectoires extrapolent donc ; vérifiez qu’elles se raccordent à leur historique, dans ses unités, et sont cohérentes entre elles : { $cases }
var-goes = { $name }{ $whose } passe de { $from } en { $start } à { $to } en { $end } (bande à 90 % : { $low } à { $high }).
var-no-forecast = Il n’y a pas de prévision{ $whose }.
var-given = {" "}Les conditions sur { $names } sont prises comme données.
var-extrapolates = {" "}Elles sont très éloignées de ce que le modèle a vu.
var-largest-shock = Le plus grand choc qu’exigent les conditions est de { $size } écarts-types, sur { $variable } en { $period }.
var-does-not-settle = {" "}Mais le modèle est explosif : ses prévisions ne se stabilisent jamais.
var-forecasts = Prévisions{ $whose }
var-bands-given-fit = Les bandes tiennent les estimations pour vraies, et sont donc un peu étroites.
var-responses = Réponses{ $whose }
var-responses-to = Réponses à un écart-type de { $shock }{ $whose }
var-responses-order = Un choc n’agit immédiatement que sur sa variable et les suivantes ; un autre ordre donne donc d’autres réponses.
var-fit = L’estimation{ $whose }
var-term = { $term }, retard { $lag }
var-minnesota = Moyennes a posteriori sous une loi a priori de Minnesota, de resserrement { $tightness }.
var-least-squares = Moindres carrés.
var-others = Les tableaux contiennent aussi { $others }, qui ne figurent pas ici. Pour en voir une, listez-la sous `focus`.

## View

view-the-name = { $name }
view-for-entity = {" "}pour { $entity }

## Vintages

vintages-every-vintage-lies = tous les millésimes sont postérieurs à la date d’arrêt des données
vintages-from-to = de { $first } à { $last }

## Vocabulary

vocabulary-frozen-fit = avec estimation figée

## Volatility

volatility-not-fitted-too = non estimé, faute d’assez de rendements
volatility-not-fitted-because = non estimé, car les rendements ne varient pas
volatility-not-fitted-because-covariate = non estimé, car la covariable ne varie pas
volatility-alpha-plus-beta = alpha plus bêta atteint sa borne de 1 ; les chocs de variance ne s’estompent donc pas
volatility-period-variance-depends = La variance de chaque période dépend de la précédente et de la dernière surprise.
volatility-which-follows-covariate = , qui suit `{ $covariate }`
volatility-moves-day-day = La volatilité varie au jour le jour autour d’une lente composante de long terme{ $driver }.
volatility-garch-midas = Volatilité selon GARCH-MIDAS
volatility-no-covariate = il n’y a pas de `covariate`
volatility-lags-covariate-step = les retards de `covariate` enjambent ses trous
volatility-covariate-ends-before = `covariate` finit avant les rendements ; la composante de long terme reste donc figée
volatility-fitted-decay-bound = le facteur de décroissance estimé atteint sa borne de { $decay } ; envisagez de préciser `decay`
volatility-variance-weighted-mean = Chaque variance est une moyenne pondérée de la précédente et du carré de la dernière variation de `{ $values }`. La précédente pèse { $decay }.
volatility-standard-error-p = {" "}Son erreur type est de { $std_error }, et la valeur p de la valeur usuelle { $customary } est de { $p_value }. Toutes deux supposent des variations normales et des entités indépendantes.
volatility-left-out-because = omis, car `values` doit être supérieur à zéro
volatility-change-across-hole = la variation à travers un trou est perdue, et la variance reprend sa valeur antérieure
volatility-no-result-want = il n’y a pas de résultat, faute d’une année de variations
volatility-standard-errors-brackets = Les erreurs types sont entre parenthèses.
volatility-model-fitted-whole = { $method } Le modèle a été estimé sur { $returns } pour { $entities }, sur l’échantillon complet.
volatility-over-next = Sur { $periods } à venir
volatility-annualised-unit-returns = Annualisée, dans l’unité des rendements

## Words that a spec writes in English

word-day = jour
word-days = jours
word-week = semaine
word-weeks = semaines
word-month = mois
word-months = mois
word-quarter = trimestre
word-quarters = trimestres
word-year = année
word-years = années
word-period = période
word-periods = périodes
word-daily = quotidienne
word-weekly = hebdomadaire
word-monthly = mensuelle
word-quarterly = trimestrielle
word-annual = annuelle
word-timeless = sans date
word-fixed = fixes
word-random = aléatoires
word-classic = classiques
word-clustered = groupées
word-sum = somme
word-mean = moyenne
word-entity = entité
word-crisis = crise
word-common = commune
word-idiosyncratic = spécifique
word-forecast = prévue

## Formulas, by the kind of model

formula-absorption = ratio = Σ plus grands λ / Σ λ ; turbulence = (r − μ)′ Σ⁻¹ (r − μ)
formula-asset_share = part(p) = Σ V · 1(PD ≤ p) / Σ V
formula-backtest = ratio = REQM des projections / REQM de la dernière valeur connue
formula-bma = P(modèle) ∝ (1 + n)^(−k/2) (1 + n (1 − R²))^(−(n−1)/2), ou exp(−BIC / 2)
formula-bubbles = BSADF(t) = sup ADF(s, t) ; GSADF = sup BSADF(t)
formula-calibrate = p = f(s), f′ ≥ 0, min Σ (y − p)² ; p = 1 / (1 + exp(−a − b s))
formula-cimdo = p(x) ∝ q(x) exp(−Σ λ(i) · 1(x(i) > seuil(i))), λ étant tel que chaque entité ait sa PD
formula-clean_debt = loin : |intermédiaire − annuel| > ratio × |annuel|
formula-compare = z = (AUROC 1 − AUROC 2) / son erreur type ; Brier = moyenne (p − y)²
formula-composite = indice = Σ w (x − médiane) / sd / Σ w ; P = 1 / (1 + exp(−α − β indice(−retard)))
formula-contagion = perte(i) = perte initiale(i) + Σ(j) créances(i, j) × s(j)
formula-copula = Q = (1 − α − β) Q̄ + α z(−1) z(−1)′ + β Q(−1) ; ρ(i, j) = Q(i, j) / √(Q(i, i) Q(j, j))
formula-correlation = τ = (concordantes − discordantes) / √((n0 − n1)(n0 − n2))
formula-covar = Q(système) = a + b établissement + c′ état(−1) ; ΔCoVaR = b (médiane(établissement) − Q(établissement))
formula-coverage = LR = 2 (k ln(k / (n p)) + (n − k) ln((n − k) / (n − n p)))
formula-cross_validate = valeur(i, t) = la valeur du modèle en (i, t), estimé sans la cible du pli de cette observation
formula-describe = l’écart-type divise par n − 1 ; l’asymétrie, l’aplatissement et l’autocorrélation par n
formula-evaluate = perte = μ t1 + (1 − μ) t2 ; AUROC = P(score avant une crise > score en période calme)
formula-fire_sales = vendu = 1 − (λ (capital − D) − autres actifs) / (S − D), entre 0 et 1 ; décote = min(1, `impact` × montant ^ `exponent`)
formula-forecast = x = χ(prévision) + σ(χ) ε + Σ φ(i) ξ(−i) + σ(ξ) ε′, ε et ε′ étant tirés de la copule
formula-forecast_scores = MSE = (moyenne f − moyenne y)² + (sd f − sd y)² + 2 (1 − ρ) sd f sd y
formula-forest = P = la moyenne, sur les arbres, de la part de 1 dans la feuille de x(−retard)
formula-frozen = valeur(t) = le modèle estimé à une date antérieure, sur les données actuelles
formula-garch = r = μ + Σ φ(i) r(−i) + e ; h = ω + α e(−1)² + β h(−1)
formula-garch_midas = r = μ + √(τg) z ; g = 1 − α − β + α (r(−1) − μ)²/τ + β g(−1) ; τ = m + θ Σ φ(k ; w) RV(−k), ou exp(m + θ Σ φ(k ; w) X(−k))
formula-gdfm = χ(t + h) = Γχ(h) Z (Z′ Γ(0) Z)⁻¹ Z′ x(t)
formula-geske = court = N(−k1) ; terme = N2(k1, −k2 ; −ρ) / N(k1) ; total = 1 − N2(k1, k2 ; ρ) ; ρ = √(T1/T2)
formula-gompertz_gap = E[ratio] = exp((a + z′c) exp(g exp(b′y)) + f′x), par quasi-vraisemblance de Poisson
formula-granger = test F de b = 0 dans y = c + Σ a(i) y(−i) + Σ b(i) x(−i)
formula-growth_at_risk = Q(τ) de moyenne(croissance(+1), …, croissance(+h)) = a(τ) + b(τ)′ x
formula-heston_nandi = R = r + λh + √h z ; h′ = ω + bh + a(z − c√h)² ; PD par inversion de Fourier du processus risque-neutre
formula-horse_race = score = Σ rivaux battus, sur les spécifications et sur z, pseudo-R², bruit/signal, perte et AUROC
formula-local_projection = y(t + h) − y(t − 1) = effets + β(h) choc(t) + γ(h)′contrôles(t) + e(t + h)
formula-logit = P = 1 / (1 + exp(−α(entité) − β′x(−retard)))
formula-logit_ensemble = p(m) = 1 / (1 + exp(−α − β′x(−retard))) ; P = Σ w(m) p(m) / Σ w(m) ; w = utilité
formula-maturity_simulation = M1 = s D, M2 = (1 − s) D ; le plus grand s tel que N(−k1) ≤ objectif
formula-merton = E = V N(d1) − D exp(−rT) N(d2) ; d2 = (ln(V/D) + (r − σ²/2)T) / (σ√T) ; PD = N(−d2)
formula-mes = MES = −moyenne(établissement, si système < Q(système))
formula-network = Σ(j) créances(i, j) = prêts(i), et Σ(i) créances(i, j) = emprunts(j)
formula-pool = x(groupe) = Σ x(membre), ou Σ w x / Σ w
formula-projection = y(t) = f(y(t), y(t − 1), …, x(t), x(t − 1), …), résolu pour chaque t tour à tour
formula-realtime = valeur(t) = la valeur en t + `offset`, d’après les données publiées à la fin de t
formula-regression = y(t) = effets + β′x(t − retard) + Σ ρ(j) y(t − j) + e(t)
formula-riskmetrics = h′ = (1 − ζ) ln(V / V(−1))² + ζ h
formula-scenario = effet = modèle actuel sur les données choquées − modèle actuel sur le scénario central
formula-signals = signal = x ≥ θ ; θ minimise μ t1 + (1 − μ) t2 ; utilité = min(μ, 1 − μ) − perte
formula-solve = valeur = le p, entre les bornes, pour lequel `root_of`(p) = 0
formula-spectrum = cohérence = |f(x, y)|² / (f(x) f(y)) ; phase = arg f(x, y) ; fenêtre de Bartlett
formula-spillovers = part(i, j) ∝ Σ(h) (A(h) Σ)(i, j)² / Σ(j, j) ; total = la moyenne sur i de 1 − part(i, i)
formula-srisk = SRISK = max(0, k D − (1 − k) (1 − LRMES) E) ; LRMES = 1 − exp(ln(1 − krach) β)
formula-stationarity = Δy(t) = a + ρ y(t − 1) + Σ φ(j) Δy(t − j) + e(t) ; KPSS = Σ S(t)² / (T² s²)
formula-stress_index = indice = (w s)′ C (w s), où s est le rang moyen de chaque segment et C leur corrélation mobile
formula-sweep = un calcul des modèles pour chaque combinaison des paramètres
formula-var = y(t) = c + A(1) y(t − 1) + … + A(p) y(t − p) + u(t)

## Countries, as the Unicode CLDR names them

country-AD = Andorre
country-AE = Émirats arabes unis
country-AF = Afghanistan
country-AG = Antigua-et-Barbuda
country-AI = Anguilla
country-AL = Albanie
country-AM = Arménie
country-AO = Angola
country-AQ = Antarctique
country-AR = Argentine
country-AS = Samoa américaines
country-AT = Autriche
country-AU = Australie
country-AW = Aruba
country-AX = Îles Åland
country-AZ = Azerbaïdjan
country-BA = Bosnie-Herzégovine
country-BB = Barbade
country-BD = Bangladesh
country-BE = Belgique
country-BF = Burkina Faso
country-BG = Bulgarie
country-BH = Bahreïn
country-BI = Burundi
country-BJ = Bénin
country-BL = Saint-Barthélemy
country-BM = Bermudes
country-BN = Brunei
country-BO = Bolivie
country-BQ = Pays-Bas caribéens
country-BR = Brésil
country-BS = Bahamas
country-BT = Bhoutan
country-BV = Île Bouvet
country-BW = Botswana
country-BY = Biélorussie
country-BZ = Belize
country-CA = Canada
country-CC = Îles Cocos
country-CD = Congo-Kinshasa
country-CF = République centrafricaine
country-CG = Congo-Brazzaville
country-CH = Suisse
country-CI = Côte d’Ivoire
country-CK = Îles Cook
country-CL = Chili
country-CM = Cameroun
country-CN = Chine
country-CO = Colombie
country-CR = Costa Rica
country-CU = Cuba
country-CV = Cap-Vert
country-CW = Curaçao
country-CX = Île Christmas
country-CY = Chypre
country-CZ = Tchéquie
country-DE = Allemagne
country-DJ = Djibouti
country-DK = Danemark
country-DM = Dominique
country-DO = République dominicaine
country-DZ = Algérie
country-EC = Équateur
country-EE = Estonie
country-EG = Égypte
country-EH = Sahara occidental
country-ER = Érythrée
country-ES = Espagne
country-ET = Éthiopie
country-FI = Finlande
country-FJ = Fidji
country-FK = Îles Malouines
country-FM = Micronésie
country-FO = Îles Féroé
country-FR = France
country-GA = Gabon
country-GB = Royaume-Uni
country-GD = Grenade
country-GE = Géorgie
country-GF = Guyane française
country-GG = Guernesey
country-GH = Ghana
country-GI = Gibraltar
country-GL = Groenland
country-GM = Gambie
country-GN = Guinée
country-GP = Guadeloupe
country-GQ = Guinée équatoriale
country-GR = Grèce
country-GS = Géorgie du Sud-et-les Îles Sandwich du Sud
country-GT = Guatemala
country-GU = Guam
country-GW = Guinée-Bissau
country-GY = Guyana
country-HK = Hong Kong
country-HM = Îles Heard-et-MacDonald
country-HN = Honduras
country-HR = Croatie
country-HT = Haïti
country-HU = Hongrie
country-ID = Indonésie
country-IE = Irlande
country-IL = Israël
country-IM = Île de Man
country-IN = Inde
country-IO = Territoire britannique de l’océan Indien
country-IQ = Irak
country-IR = Iran
country-IS = Islande
country-IT = Italie
country-JE = Jersey
country-JM = Jamaïque
country-JO = Jordanie
country-JP = Japon
country-KE = Kenya
country-KG = Kirghizstan
country-KH = Cambodge
country-KI = Kiribati
country-KM = Comores
country-KN = Saint-Christophe-et-Niévès
country-KP = Corée du Nord
country-KR = Corée du Sud
country-KW = Koweït
country-KY = Îles Caïmans
country-KZ = Kazakhstan
country-LA = Laos
country-LB = Liban
country-LC = Sainte-Lucie
country-LI = Liechtenstein
country-LK = Sri Lanka
country-LR = Liberia
country-LS = Lesotho
country-LT = Lituanie
country-LU = Luxembourg
country-LV = Lettonie
country-LY = Libye
country-MA = Maroc
country-MC = Monaco
country-MD = Moldavie
country-ME = Monténégro
country-MF = Saint-Martin
country-MG = Madagascar
country-MH = Îles Marshall
country-MK = Macédoine du Nord
country-ML = Mali
country-MM = Myanmar
country-MN = Mongolie
country-MO = Macao
country-MP = Îles Mariannes du Nord
country-MQ = Martinique
country-MR = Mauritanie
country-MS = Montserrat
country-MT = Malte
country-MU = Maurice
country-MV = Maldives
country-MW = Malawi
country-MX = Mexique
country-MY = Malaisie
country-MZ = Mozambique
country-NA = Namibie
country-NC = Nouvelle-Calédonie
country-NE = Niger
country-NF = Île Norfolk
country-NG = Nigeria
country-NI = Nicaragua
country-NL = Pays-Bas
country-NO = Norvège
country-NP = Népal
country-NR = Nauru
country-NU = Niue
country-NZ = Nouvelle-Zélande
country-OM = Oman
country-PA = Panama
country-PE = Pérou
country-PF = Polynésie française
country-PG = Papouasie-Nouvelle-Guinée
country-PH = Philippines
country-PK = Pakistan
country-PL = Pologne
country-PM = Saint-Pierre-et-Miquelon
country-PN = Îles Pitcairn
country-PR = Porto Rico
country-PS = Territoires palestiniens
country-PT = Portugal
country-PW = Palaos
country-PY = Paraguay
country-QA = Qatar
country-RE = La Réunion
country-RO = Roumanie
country-RS = Serbie
country-RU = Russie
country-RW = Rwanda
country-SA = Arabie saoudite
country-SB = Îles Salomon
country-SC = Seychelles
country-SD = Soudan
country-SE = Suède
country-SG = Singapour
country-SH = Sainte-Hélène
country-SI = Slovénie
country-SJ = Svalbard et Jan Mayen
country-SK = Slovaquie
country-SL = Sierra Leone
country-SM = Saint-Marin
country-SN = Sénégal
country-SO = Somalie
country-SR = Suriname
country-SS = Soudan du Sud
country-ST = Sao Tomé-et-Principe
country-SV = Salvador
country-SX = Saint-Martin (partie néerlandaise)
country-SY = Syrie
country-SZ = Eswatini
country-TC = Îles Turques-et-Caïques
country-TD = Tchad
country-TF = Terres australes françaises
country-TG = Togo
country-TH = Thaïlande
country-TJ = Tadjikistan
country-TK = Tokelau
country-TL = Timor oriental
country-TM = Turkménistan
country-TN = Tunisie
country-TO = Tonga
country-TR = Turquie
country-TT = Trinité-et-Tobago
country-TV = Tuvalu
country-TW = Taïwan
country-TZ = Tanzanie
country-UA = Ukraine
country-UG = Ouganda
country-UM = Îles mineures éloignées des États-Unis
country-US = États-Unis
country-UY = Uruguay
country-UZ = Ouzbékistan
country-VA = État de la Cité du Vatican
country-VC = Saint-Vincent-et-les Grenadines
country-VE = Venezuela
country-VG = Îles Vierges britanniques
country-VI = Îles Vierges des États-Unis
country-VN = Viêt Nam
country-VU = Vanuatu
country-WF = Wallis-et-Futuna
country-WS = Samoa
country-XK = Kosovo
country-YE = Yémen
country-YT = Mayotte
country-ZA = Afrique du Sud
country-ZM = Zambie
country-ZW = Zimbabwe

## Those that take an article in a sentence

the-country-AD = l’Andorre
the-country-AE = les Émirats arabes unis
the-country-AF = l’Afghanistan
the-country-AL = l’Albanie
the-country-AM = l’Arménie
the-country-AO = l’Angola
the-country-AQ = l’Antarctique
the-country-AR = l’Argentine
the-country-AS = les Samoa américaines
the-country-AT = l’Autriche
the-country-AU = l’Australie
the-country-AX = les Îles Åland
the-country-AZ = l’Azerbaïdjan
the-country-BA = la Bosnie-Herzégovine
the-country-BB = la Barbade
the-country-BD = le Bangladesh
the-country-BE = la Belgique
the-country-BF = le Burkina Faso
the-country-BG = la Bulgarie
the-country-BI = le Burundi
the-country-BJ = le Bénin
the-country-BM = les Bermudes
the-country-BN = le Brunei
the-country-BO = la Bolivie
the-country-BQ = les Pays-Bas caribéens
the-country-BR = le Brésil
the-country-BS = les Bahamas
the-country-BT = le Bhoutan
the-country-BV = l’Île Bouvet
the-country-BW = le Botswana
the-country-BY = la Biélorussie
the-country-BZ = le Belize
the-country-CA = le Canada
the-country-CC = les Îles Cocos
the-country-CD = le Congo-Kinshasa
the-country-CF = la République centrafricaine
the-country-CG = le Congo-Brazzaville
the-country-CH = la Suisse
the-country-CI = la Côte d’Ivoire
the-country-CK = les Îles Cook
the-country-CL = le Chili
the-country-CM = le Cameroun
the-country-CN = la Chine
the-country-CO = la Colombie
the-country-CR = le Costa Rica
the-country-CV = le Cap-Vert
the-country-CX = l’Île Christmas
the-country-CZ = la Tchéquie
the-country-DE = l’Allemagne
the-country-DK = le Danemark
the-country-DM = la Dominique
the-country-DO = la République dominicaine
the-country-DZ = l’Algérie
the-country-EC = l’Équateur
the-country-EE = l’Estonie
the-country-EG = l’Égypte
the-country-EH = le Sahara occidental
the-country-ER = l’Érythrée
the-country-ES = l’Espagne
the-country-ET = l’Éthiopie
the-country-FI = la Finlande
the-country-FJ = les Fidji
the-country-FK = les Îles Malouines
the-country-FM = la Micronésie
the-country-FO = les Îles Féroé
the-country-FR = la France
the-country-GA = le Gabon
the-country-GB = le Royaume-Uni
the-country-GD = la Grenade
the-country-GE = la Géorgie
the-country-GF = la Guyane française
the-country-GH = le Ghana
the-country-GL = le Groenland
the-country-GM = la Gambie
the-country-GN = la Guinée
the-country-GP = la Guadeloupe
the-country-GQ = la Guinée équatoriale
the-country-GR = la Grèce
the-country-GS = la Géorgie du Sud-et-les Îles Sandwich du Sud
the-country-GT = le Guatemala
the-country-GW = la Guinée-Bissau
the-country-GY = le Guyana
the-country-HM = les Îles Heard-et-MacDonald
the-country-HN = le Honduras
the-country-HR = la Croatie
the-country-HU = la Hongrie
the-country-ID = l’Indonésie
the-country-IE = l’Irlande
the-country-IM = l’Île de Man
the-country-IN = l’Inde
the-country-IO = le Territoire britannique de l’océan Indien
the-country-IQ = l’Irak
the-country-IR = l’Iran
the-country-IS = l’Islande
the-country-IT = l’Italie
the-country-JM = la Jamaïque
the-country-JO = la Jordanie
the-country-JP = le Japon
the-country-KE = le Kenya
the-country-KG = le Kirghizstan
the-country-KH = le Cambodge
the-country-KM = les Comores
the-country-KP = la Corée du Nord
the-country-KR = la Corée du Sud
the-country-KW = le Koweït
the-country-KY = les Îles Caïmans
the-country-KZ = le Kazakhstan
the-country-LA = le Laos
the-country-LB = le Liban
the-country-LI = le Liechtenstein
the-country-LK = le Sri Lanka
the-country-LR = le Liberia
the-country-LS = le Lesotho
the-country-LT = la Lituanie
the-country-LU = le Luxembourg
the-country-LV = la Lettonie
the-country-LY = la Libye
the-country-MA = le Maroc
the-country-MD = la Moldavie
the-country-ME = le Monténégro
the-country-MH = les Îles Marshall
the-country-MK = la Macédoine du Nord
the-country-ML = le Mali
the-country-MM = le Myanmar
the-country-MN = la Mongolie
the-country-MP = les Îles Mariannes du Nord
the-country-MQ = la Martinique
the-country-MR = la Mauritanie
the-country-MV = les Maldives
the-country-MW = le Malawi
the-country-MX = le Mexique
the-country-MY = la Malaisie
the-country-MZ = le Mozambique
the-country-NA = la Namibie
the-country-NC = la Nouvelle-Calédonie
the-country-NE = le Niger
the-country-NF = l’Île Norfolk
the-country-NG = le Nigeria
the-country-NI = le Nicaragua
the-country-NL = les Pays-Bas
the-country-NO = la Norvège
the-country-NP = le Népal
the-country-NZ = la Nouvelle-Zélande
the-country-PA = le Panama
the-country-PE = le Pérou
the-country-PF = la Polynésie française
the-country-PG = la Papouasie-Nouvelle-Guinée
the-country-PH = les Philippines
the-country-PK = le Pakistan
the-country-PL = la Pologne
the-country-PN = les Îles Pitcairn
the-country-PS = les Territoires palestiniens
the-country-PT = le Portugal
the-country-PW = les Palaos
the-country-PY = le Paraguay
the-country-QA = le Qatar
the-country-RO = la Roumanie
the-country-RS = la Serbie
the-country-RU = la Russie
the-country-RW = le Rwanda
the-country-SA = l’Arabie saoudite
the-country-SB = les Îles Salomon
the-country-SC = les Seychelles
the-country-SD = le Soudan
the-country-SE = la Suède
the-country-SI = la Slovénie
the-country-SK = la Slovaquie
the-country-SL = la Sierra Leone
the-country-SN = le Sénégal
the-country-SO = la Somalie
the-country-SR = le Suriname
the-country-SS = le Soudan du Sud
the-country-SV = le Salvador
the-country-SY = la Syrie
the-country-SZ = l’Eswatini
the-country-TC = les Îles Turques-et-Caïques
the-country-TD = le Tchad
the-country-TF = les Terres australes françaises
the-country-TG = le Togo
the-country-TH = la Thaïlande
the-country-TJ = le Tadjikistan
the-country-TL = le Timor oriental
the-country-TM = le Turkménistan
the-country-TN = la Tunisie
the-country-TO = les Tonga
the-country-TR = la Turquie
the-country-TZ = la Tanzanie
the-country-UA = l’Ukraine
the-country-UG = l’Ouganda
the-country-UM = les Îles mineures éloignées des États-Unis
the-country-US = les États-Unis
the-country-UY = l’Uruguay
the-country-UZ = l’Ouzbékistan
the-country-VA = l’État de la Cité du Vatican
the-country-VE = le Venezuela
the-country-VG = les Îles Vierges britanniques
the-country-VI = les Îles Vierges des États-Unis
the-country-VN = le Viêt Nam
the-country-VU = le Vanuatu
the-country-WS = les Samoa
the-country-XK = le Kosovo
the-country-YE = le Yémen
the-country-ZA = l’Afrique du Sud
the-country-ZM = la Zambie
the-country-ZW = le Zimbabwe
