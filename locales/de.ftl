# macropru's German, translated from en.ftl by a language model. No native speaker has reviewed it.

## Lists

and = { $first } und { $last }
more = { $number } weitere

## Numbers and dates

number-decimal = ,
number-thousands = .
number-percent = {"\u00A0"}%
number-millions = {"\u00A0"}Mio.
number-billions = {"\u00A0"}Mrd.
number-trillions = {"\u00A0"}Bio.
period-day = { $day }.{ $month }.{ $year }
period-week = { $year }KW{ $week }
period-month = { $month } { $year }
period-quarter = { $year }Q{ $quarter }
month-01 = Jan.
month-02 = Feb.
month-03 = März
month-04 = Apr.
month-05 = Mai
month-06 = Juni
month-07 = Juli
month-08 = Aug.
month-09 = Sept.
month-10 = Okt.
month-11 = Nov.
month-12 = Dez.

## Counts

count-argument = { $digits } { $number ->
    [one] Argument
   *[other] Argumente
  }
count-byte = { $digits } Byte
count-candidate = { $digits } { $number ->
    [one] Kandidat
   *[other] Kandidaten
  }
count-cell = { $digits } { $number ->
    [one] Zelle
   *[other] Zellen
  }
count-change = { $digits } { $number ->
    [one] Veränderung
   *[other] Veränderungen
  }
count-check = { $digits } { $number ->
    [one] Prüfung
   *[other] Prüfungen
  }
count-column = { $digits } { $number ->
    [one] Spalte
   *[other] Spalten
  }
count-combination = { $digits } { $number ->
    [one] Kombination
   *[other] Kombinationen
  }
count-common-shock = { $digits } { $number ->
    [one] gemeinsamer Schock
   *[other] gemeinsame Schocks
  }
count-component = { $digits } { $number ->
    [one] Komponente
   *[other] Komponenten
  }
count-computed-file = { $digits } { $number ->
    [one] berechnete Datei
   *[other] berechnete Dateien
  }
count-contender = { $digits } { $number ->
    [one] Konkurrent
   *[other] Konkurrenten
  }
count-country = { $digits } { $number ->
    [one] Land
   *[other] Länder
  }
count-crisis = { $digits } { $number ->
    [one] Krise
   *[other] Krisen
  }
count-day = { $digits } { $number ->
    [one] Tag
   *[other] Tage
  }
count-entity = { $digits } { $number ->
    [one] Einheit
   *[other] Einheiten
  }
count-episode = { $digits } { $number ->
    [one] Episode
   *[other] Episoden
  }
count-error = { $digits } Fehler
count-factor = { $digits } { $number ->
    [one] Faktor
   *[other] Faktoren
  }
count-file = { $digits } { $number ->
    [one] Datei
   *[other] Dateien
  }
count-fold = { $digits } { $number ->
    [one] Teilmenge
   *[other] Teilmengen
  }
count-forecast = { $digits } { $number ->
    [one] Prognose
   *[other] Prognosen
  }
count-headline = { $digits } { $number ->
    [one] Hauptergebnis
   *[other] Hauptergebnisse
  }
count-indicator = { $digits } { $number ->
    [one] Indikator
   *[other] Indikatoren
  }
count-item = { $digits } { $number ->
    [one] Element
   *[other] Elemente
  }
count-linear-model = { $digits } { $number ->
    [one] lineares Modell
   *[other] lineare Modelle
  }
count-logit-model = { $digits } { $number ->
    [one] Logit-Modell
   *[other] Logit-Modelle
  }
count-member = { $digits } { $number ->
    [one] Mitglied
   *[other] Mitglieder
  }
count-model = { $digits } { $number ->
    [one] Modell
   *[other] Modelle
  }
count-month = { $digits } { $number ->
    [one] Monat
   *[other] Monate
  }
count-more-column = { $digits } { $number ->
    [one] weitere Spalte
   *[other] weitere Spalten
  }
count-observation = { $digits } { $number ->
    [one] Beobachtung
   *[other] Beobachtungen
  }
count-outcome = { $digits } { $number ->
    [one] Realisation
   *[other] Realisationen
  }
count-pair = { $digits } { $number ->
    [one] Paar
   *[other] Paare
  }
count-path = { $digits } { $number ->
    [one] Pfad
   *[other] Pfade
  }
count-period = { $digits } { $number ->
    [one] Periode
   *[other] Perioden
  }
count-predictor = { $digits } { $number ->
    [one] Prädiktor
   *[other] Prädiktoren
  }
count-quarter = { $digits } { $number ->
    [one] Quartal
   *[other] Quartale
  }
count-release = { $digits } { $number ->
    [one] Veröffentlichung
   *[other] Veröffentlichungen
  }
count-return = { $digits } { $number ->
    [one] Rendite
   *[other] Renditen
  }
count-row = { $digits } { $number ->
    [one] Zeile
   *[other] Zeilen
  }
count-second = { $digits } { $number ->
    [one] Sekunde
   *[other] Sekunden
  }
count-series = { $digits } { $number ->
    [one] Reihe
   *[other] Reihen
  }
count-sheet = { $digits } { $number ->
    [one] Blatt
   *[other] Blätter
  }
count-signal = { $digits } { $number ->
    [one] Signal
   *[other] Signale
  }
count-smaller-change = { $digits } { $number ->
    [one] kleinere Veränderung
   *[other] kleinere Veränderungen
  }
count-source = { $digits } { $number ->
    [one] Quelle
   *[other] Quellen
  }
count-specification = { $digits } { $number ->
    [one] Spezifikation
   *[other] Spezifikationen
  }
count-step = { $digits } { $number ->
    [one] Schritt
   *[other] Schritte
  }
count-table = { $digits } { $number ->
    [one] Tabelle
   *[other] Tabellen
  }
count-text = { $digits } { $number ->
    [one] Text
   *[other] Texte
  }
count-tree = { $digits } { $number ->
    [one] Baum
   *[other] Bäume
  }
count-usable-period = { $digits } { $number ->
    [one] nutzbare Periode
   *[other] nutzbare Perioden
  }
count-value = { $digits } { $number ->
    [one] Wert
   *[other] Werte
  }
count-variable = { $digits } { $number ->
    [one] Variable
   *[other] Variablen
  }
count-vintage = { $digits } { $number ->
    [one] Datenstand
   *[other] Datenstände
  }
count-warning = { $digits } { $number ->
    [one] Warnhinweis
   *[other] Warnhinweise
  }
count-week = { $digits } { $number ->
    [one] Woche
   *[other] Wochen
  }
count-weight = { $digits } { $number ->
    [one] Gewicht
   *[other] Gewichte
  }
count-year = { $digits } { $number ->
    [one] Jahr
   *[other] Jahre
  }

## Shared words

vintage-within = Datenstand
vintages-within = Datenständen
fold-within = Teilmenge
folds-within = Teilmengen
combination-within = Kombination
combinations-within = Kombinationen
failed-within = fehlgeschlagen
p-value = p-Wert
passed = bestanden
never = nie
has = hat
probabilities-within = Wahrscheinlichkeiten
quantiles-within = Quantile
timing-real-time = Echtzeit
timing-held-out = zurückgehalten
timing-frozen-fit = fixierte Schätzung
timing-whole-sample = ganze Stichprobe
timing-reads-the-future = liest die Zukunft
annex = Anhang
yes = ja
no = nein
per-cent = Prozent
percentage-points = Prozentpunkte
cumulated = kumuliert
percentile = Perzentil
z-score = z-Wert
logarithm = Logarithmus
negated = Vorzeichen umgekehrt
with-between = {" "}mit{" "}
page-more-rows = { $rows } weitere Zeilen
page-more-charts = { $charts } weitere Abbildungen
page-not-shown = Weitere { $number } werden nicht gezeigt.
page-data = Daten:
page-of = { $page } von { $count }
a-gaussian-copula = eine Gauß-Copula
a-period = eine Periode
a-row-is = eine Zeile ist
above-zero = größer als null
absorption-ratio = Absorptionsquote
actual = Tatsächlich
actual-share = Tatsächlicher Anteil
after = Nach
alert = Warnstufe
alert-levels = Warnstufen
all = Alle
all-scores = Alle Gütemaße
and-within = , und{" "}
annual-volatility = Jährliche Volatilität
another-follows = Ein weiteres folgt
are-constant = konstant sind
are-irregular = sind unregelmäßig
as-an-index = als Index
asset-volatility = Volatilität der Aktiva
assets-at-risk = Gefährdete Aktiva
auroc = AUROC
autocorrelation = Autokorrelation
averaged-probabilities = Gemittelte Wahrscheinlichkeiten
band-pass-cycle = Bandpass-Zyklus
baseline = Basisszenario
becomes = Wird zu
before = Vorher
bias = Verzerrung
block = Block
bold-rows-signal = Fette Zeilen geben ein Signal.
both = Beide
both-components = Beide Komponenten
brier-score = Brier-Wert
by-window = Nach Fenster
calibration = Kalibrierung
cells = Zellen
chance = Zufall
change-over = Veränderung über { $periods }
chart = Abbildung
charts = Abbildungen
checks = Prüfungen
class = Klasse
coefficients = Koeffizienten
coherence = Kohärenz
coherence-and-phase = Kohärenz und Phase
combinations = Kombinationen
combinations-best-first = Kombinationen, die besten zuerst
common-alone = Nur gemeinsame
common-component = Gemeinsame Komponente
common-factors = Gemeinsame Faktoren
common-share = Gemeinsamer Anteil
compared = Verglichen
comparison = Vergleich
component = Komponente
composite-index = Gesamtindex
condition = Bedingung
contagion-between-groups = Ansteckung zwischen Gruppen
contender = Konkurrent
contents = Inhalt
contributions = Beiträge
correlation-with-growth = Korrelation mit dem Wachstum
correlations = Korrelationen
country = Land
covar = CoVaR
covariance = Kovarianz
coverage = Abdeckung
crises = Krisen
crisis-probability = Krisenwahrscheinlichkeit
cross-validation = Kreuzvalidierung
data = Daten
debt-cleaning = Bereinigung der Schulden
debt-maturity = Laufzeit der Schulden
definition = Definition
definitions = Definitionen
degrees-of-freedom = Freiheitsgrade
delong-z = z nach DeLong
delta-covar = ΔCoVaR
dependence = Abhängigkeit
descriptive-statistics = Deskriptive Statistik
difference = Differenz
differences-in-auroc = Unterschiede im AUROC
distance = Abstand
dynamic-threshold = Dynamische Schwelle
each-entity = Jede Einheit
earlier = { $periods } früher
earlier-title = Früher
early-warning = Frühwarnung
earned = Erzielt
effects = Effekte
entities = Einheiten
entity = Einheit
entry = Eintrag
equal-weights = Gleiche Gewichte
estimate = Schätzwert
estimates = Schätzwerte
evaluation = Bewertung
every-changed-value = Alle geänderten Werte
every-reading-rests = jedes Ergebnis beruht
f-reverse = F, Gegenrichtung
failed = NICHT BESTANDEN
false-alarms = Fehlalarme
false-positives = Falsch positiv
figures = Zahlen
first = Erster
first-less-second = Erster minus zweiter
forecast = Prognose
forecasts = Prognosen
forest = Zufallswald
formula = Formel
formulas-and-papers = Formeln und Literatur
forward = Bedingt
frequency = Frequenz
from-the-others = Von den anderen
from-zero-up = mindestens null
frozen-fit-title = Fixierte Schätzung
given-less-received = Abgegeben minus empfangen
greatest = Maximum
greatest-over = Maximum über { $periods }
green = Grün
group = Gruppe
groups = Gruppen
growth-at-risk = Wachstumsrisiko
growth-over = Wachstum über { $periods }
hamilton-gap = Hamilton-Lücke
held-out = Auf zurückgehaltenen Daten
held-out-within = auf zurückgehaltenen Daten
holes = Fehlwerte
horizon = Horizont
horse-race = Modellwettbewerb
hp-gap = HP-Lücke
hp-trend = HP-Trend
if-in-distress = Bei Schieflage
importance = Bedeutung
in = In
in-brief = In Kürze
in-real-time = In Echtzeit
in-real-time-within = in Echtzeit
in-sample = In der Stichprobe
in-the-baseline = im Basisszenario
index = Index
indicator = Indikator
indicator-ranking = Rangfolge der Indikatoren
indicators = Indikatoren
indicators-best-first = Indikatoren, die besten zuerst
is = Ist
it = Die Reihe
its-forecast = Prognose
its-interval = Intervall
its-threshold = Schwelle
joint-distress = Gemeinsame Schieflage
kendall = Kendall
kept = Behalten
kurtosis = Wölbung
lag = Verzögerung
largest-size = Größter Betrag
last-correlation = Letzte Korrelation
later = { $periods } später
latest = Aktuell
latest-reading = Aktueller Stand
latest-values = Aktuelle Werte
least = Minimum
least-over = Minimum über { $periods }
left-out = Ausgelassen
level = Niveau
five-per-cent-level = 5-%-Niveau
linear-gap = Lineare Lücke
long-run = Langfristig
loss = Verlust
lowers-it = Senkt sie
marginal-expected-shortfall = Marginaler erwarteter Verlust
mean = Mittelwert
mean-across-entities = Mittel der Einheiten
mean-across-entities-within = Mittel der Einheiten
mean-correlation = Mittlere Korrelation
mean-over = Mittel über { $periods }
mean-revision = Mittlere Revision
mean-size = Mittlerer Betrag
meaning = Bedeutung
median = Median
members = Mitglieder
merton-model = dem Merton-Modell
mes = MES
methods = Methoden
missed = Verpasst
model = Modell
model-averaging = Modellmittelung
models = Modelle
most-endangers = Gefährdet am meisten
name = Name
neither = Keiner
net-spillover = Nettoübertragung
no-change = Fortschreibung
no-entity = gemeinsamen
noise-to-signal = Rausch-Signal-Verhältnis
nominal = Nominell
not-converged = ohne Konvergenz,
numbers = Zahlen
observations = Beobachtungen
observed = Beobachtet
of-consecutive-periods = aus aufeinanderfolgenden Perioden
of-whole-entities = aus ganzen Einheiten
on = Auf
on-new-crises = Bei neuen Krisen
one-reading-rests = ein Ergebnis beruht
only = nur{" "}
only-the-second = Nur die zweite
option = Option
orange = Orange
output = Ergebnis
own-probability = Eigene Wahrscheinlichkeit
p-value-reverse = p-Wert, Gegenrichtung
pairs = Paare
part = Teil
partly-in-sample = Teils in der Stichprobe
pearson = Pearson
period = Periode
periods = Perioden
periods-ahead = Perioden voraus
periods-scored = Bewertete Perioden
phase = Phase
pp = {"\u00A0"}Pp.
pre-crisis = Vorkrise
pre-crisis-periods = Vorkrisenperioden
predicted-probability = Vorhergesagte Wahrscheinlichkeit
predictor = Prädiktor
predictors = Prädiktoren
probability = Wahrscheinlichkeit
probability-in-sample = Wahrscheinlichkeit, in der Stichprobe
probability-of-default = Ausfallwahrscheinlichkeit
probability-of-inclusion = Inklusionswahrscheinlichkeit
probability-surfaces = Wahrscheinlichkeitsflächen
provenance = Herkunft
pseudo-r = Pseudo-R²
quantile = Quantil
raises-the-target = Erhöht die Zielgröße
ratio = Verhältnis
real-time-replay = Echtzeitsimulation
red = Rot
replay-with-hindsight = Simulation mit späterem Wissen
result = Ergebnis
revisions = Revisionen
right-on-average = Im Mittel richtig
risk-neutral-probability = Risikoneutrale Wahrscheinlichkeit
rmse = RMSE
roc-curve = ROC-Kurve
roc-curves = ROC-Kurven
rows-are = Zeilen sind
rule = Regel
rules = Regeln
scenario = Szenario
scenario-hypothetical = Szenario (hypothetisch)
scope = Bereich
score = Punktwert
scores = Gütemaße
scores-best-first = Gütemaße, die besten zuerst
scores-by-entity = Gütemaße nach Einheit
sd = Standardabw.
second = Zweiter
selected-models = Ausgewählte Modelle
series = Reihen
share-of-cases = Anteil der Fälle
shocks = Schocks
short-run = Kurzfristig
short-run-probability = Kurzfristige Wahrscheinlichkeit
short-share = Kurzfristiger Anteil
skewness = Schiefe
source = Quelle
span-heading = Zeitraum
spillovers = Übertragungseffekte
srisk = SRISK
standard-deviation = Standardabweichung
deviation-over = Standardabweichung über { $periods }
standard-deviations = Standardabweichungen
standard-error = Standardfehler
statistics = Kennzahlen
stress-index = Stressindex
structural-credit-gap = Strukturelle Kreditlücke
structural-gap = Strukturelle Lücke
structural-level = Strukturelles Niveau
sum-across-entities = Summe der Einheiten
sum-over = Summe über { $periods }
summary = Zusammenfassung
sweep = Sensitivitätsanalyse
table = Tabelle
target = Zielgröße
term = Term
tests = Tests
that = Das
that-record = Diese Bilanz
the-forecast-record = Bilanz der Prognose
the-highest = der Höchstwert von{" "}
the-index = Der Index
the-index-within = der Index
the-likeliest-models = Die wahrscheinlichsten Modelle
the-mean = der Mittelwert
the-others = Die übrigen
the-quantile = das Quantil
the-share = der Anteil
the-spillover-index = Der Übertragungsindex
the-sum = die Summe
the-system = das System
the-total = die Gesamtsumme
theil = Theil
their-sum = Summe
there = Dort
this-reading-rests = dieses Ergebnis beruht
threshold = Schwelle
threshold-in-sample = Schwelle, in der Stichprobe
timing = Informationsstand
to = Bis
to-the-others = An die anderen
total = Summe
total-srisk = SRISK insgesamt
true-positives = Richtig positiv
turbulence = Turbulenz
under-the-shocks = unter den Schocks
unit = Maßeinheit
usefulness = Nutzen
uses = Verwendet
value = Wert
values = Werte
values-changed = Geänderte Werte
variance = Varianz
vintage = Datenstand
volatility = Volatilität
volatility-by-garch = Volatilität nach GARCH
volatility-by-riskmetrics = Volatilität nach RiskMetrics
vulnerability = Anfälligkeit
warnings = Warnhinweise
weight = Gewicht
weighted-by-assets = Gewichtet mit den Aktiva
what-followed = Tatsächlicher Verlauf
which-includes-chance = , was den Zufall einschließt,
who-leads = Wer vorausläuft
whole-sample = Ganze Stichprobe
window = Fenster
with = Mit
without-a-fit = Ohne Schätzung
year-of-changes = Jahr an Veränderungen
yellow = Gelb
every-period = jede Periode
the-least = das Minimum
the-greatest = das Maximum
the-rank = der Rang

## A validator's evidence

roots = Stationarität
roots-stationary = stationär
roots-unit-root = Einheitswurzel
roots-conflicting = widersprüchlich
roots-inconclusive = nicht eindeutig
roots-too-short = { $label } entfällt, da zu wenige Perioden aufeinanderfolgen
roots-no-noise = { $label } entfällt, da die Reihe konstant ist oder genau ihrer Vergangenheit folgt
roots-longest-stretch = { $label } hat Fehlwerte, daher wird nur der längste Abschnitt getestet
roots-of-one = Befund für { $label }: { $verdict }.
roots-of-many = { $label } ist in { $stationary } von { $all } Fällen stationär, hat in { $roots } eine Einheitswurzel und ist in { $unclear } unklar.
roots-advice = Reihen mit Einheitswurzel können Scheinzusammenhänge zeigen; regressieren Sie daher ihre Veränderungen.
roots-note = Der Dickey-Fuller-Test (ADF) verwirft eine Einheitswurzel bei einem p-Wert unter 5 %. KPSS verwirft einen konstanten Mittelwert oberhalb von 0,463. Der Befund ist widersprüchlich, wenn beide verwerfen, etwa nach einem Bruch, und nicht eindeutig, wenn keiner verwirft.
coverage-rate = { $x } lag in { $rate } der Perioden unter dem Quantil; richtig wären { $level }.
coverage-wrong-number = Der Zufall erklärt die Zahl der Überschreitungen{ $whose } nicht.
coverage-dependent = Eine Überschreitung hängt{ $whose } von der Vorperiode ab; das Quantil erfasst also Änderungen des Risikos nicht.
coverage-passes = Auf dem 5-%-Niveau spricht weder die Zahl der Überschreitungen noch ihre Abfolge dagegen.
coverage-in-sample = Das Quantil wurde auf diesen Perioden geschätzt; dies ist also kein Prognosetest.
coverage-left-out = ausgelassen wegen konstanter Werte oder weniger als { $periods } Perioden mit Quantil
coverage-wrong-side = die Überschreitungsquote liegt über 50 Punkte von `level` entfernt. Prüfen Sie das Vorzeichen des Quantils und ob `level` der Anteil darunter ist
coverage-few-breaches = es sind weniger als fünf Überschreitungen zu erwarten, daher erkennen die Tests wenig
coverage-zone = Basler Zone
coverage-breaches = Überschreitungen
coverage-expected = Erwartet
coverage-p-number = p-Wert der Anzahl
coverage-p-independence = p-Wert der Unabhängigkeit
coverage-note = Die Tests sind die von Kupiec und Christoffersen. Die Zone wertet nur zu viele Überschreitungen.
coverage-figure = { $x } und das Quantil
bubbles = Explosive Episoden
bubbles-left-out = ausgelassen, da konstant oder ohne { $periods } Perioden in Folge
bubbles-holes = die Fenster beginnen nach jedem Fehlwert neu
bubbles-none = { $x } verhält sich nicht explosiver als ein Zufallspfad.
bubbles-some = { $x } war{ $whose } zeitweise explosiv.
bubbles-now = In { $now } gibt es ein Signal{ $whose }.
bubbles-not-now = In { $now } gibt es kein Signal.
bubbles-longest-rise = Die längste Episode war ein Anstieg von { $start } bis { $end }{ $whose }.
bubbles-longest-fall = Die längste Episode war ein Rückgang von { $start } bis { $end }{ $whose }.
bubbles-caveat = Ein Zufallspfad gibt in { $share } seiner Perioden ein Signal, bei wechselnder Volatilität öfter. Auch ein explosiver Fundamentalwert gibt ein Signal.
bubbles-statistic = Teststatistik
bubbles-critical = Kritischer Wert
bubbles-critical-95 = Kritischer Wert bei 5 %
bubbles-signal = Signal
bubbles-figure = { $x }: explosive Phasen
bubbles-unit = Rückwärts gerichteter Sup-ADF
bubbles-method = Ein Fenster hat mindestens { $window } Zeilen. Die kritischen Werte stammen aus { $draws } Zufallspfaden.
bubbles-episodes = Anhaltende Episoden
bubbles-change = Veränderung bis zum Höhepunkt
calibrate-falls = die Zielgröße fällt eher, wenn { $score } steigt, eine isotone Kurve kann aber nur steigen. Setzen Sie ein Minus vor den Punktwert
calibrate-outside = { $outside } von { $all } Punktwerten liegen außerhalb des Schätzbereichs
calibrate-later = Nach der Stichprobe
calibrate-calibrated = der kalibrierte Punktwert
calibrate-mean = das Stichprobenmittel
calibrate-last-known = das letzte bekannte Niveau
calibrate-brier = { $when } haben die Wahrscheinlichkeiten aus { $score } einen Brier-Wert von { $brier }.
calibrate-factor = { $when } liegen die Wahrscheinlichkeiten aus { $score } etwa um den Faktor { $factor } daneben ({ $error } in Logarithmen).
calibrate-no-better = {" "}Das ist nicht besser als { $better }.
calibrate-alert = Die Niveaus von { $name } waren nicht besser als { $better }.
calibrate-others = Fehler zum Vergleich, für dieselben { $cells }: { $others }.
calibrate-biased = Im Mittel betragen sie das { $ratio }-Fache der Zielgröße; ihr Niveau hat sich also verschoben.
calibrate-untested = Keine spätere Periode testet die Kurve. Lassen Sie dafür `sample` früher enden.
calibrate-log-error = Fehler in Logarithmen
calibrate-log-bias = Verzerrung in Logarithmen
calibrate-curve = Vom Punktwert zur Wahrscheinlichkeit
calibrate-reliability = Zuverlässigkeit
calibrate-bins = Mittelwerte je Zehntel der Zellen
file-title = Modellsteckbrief: { $name }
file-equation = Gleichung
file-after = {" "}Nach { $paper }.
file-settings = Einstellungen, mit den Vorgabewerten: { $settings }.
file-data = Daten und Stichprobe
file-sample = Die Stichprobe reicht von { $first } bis { $last }.
file-whole-sample = Die Stichprobe umfasst alle Perioden, die die Daten zulassen.
file-numbers = { $earned }: { $numbers }.
file-record = Bilanz außerhalb der Stichprobe
file-no-record = Nichts in diesem Lauf testet es außerhalb der Stichprobe. Ein Modell `backtest`, `realtime` oder `cross_validate` täte das.
file-warnings = Offene Warnhinweise
file-no-warnings = Es gibt keine, weder zum Modell noch zu seinen Grundlagen.
file-more-warnings = Der Anhang enthält { $further } weitere.
record-within-vintages = Innerhalb jedes Datenstands, wo eine Niveauverschiebung nicht zählt, beträgt der AUROC { $within }, gegenüber { $pooled } insgesamt.
record-of-index = {" "}Der des Index, der nichts aus Krisen lernt, beträgt { $index }.
record-drifts = {" "}Das Niveau der Wahrscheinlichkeiten verschiebt sich also, und die Rangfolge ist besser, als der Gesamtwert besagt.
record-ranks-badly = {" "}Eine Verschiebung erklärt die schwache Bilanz also nicht.
evaluate-within = Zwischen den Einheiten einer Periode, wo eine Niveauverschiebung nicht zählt, beträgt der AUROC { $auroc }.
covar-errors = Mittlerer ΔCoVaR und Standardfehler
covar-errors-note = Die Fehler folgen Powell und unterstellen unabhängige Tage.
forecast-combined-headline = In Echtzeit hatte die mit der Fortschreibung kombinierte Prognose das { $ratio }-Fache von deren Fehler, und ihr Band von { $band } enthielt { $coverage } der Realisationen.
forecast-combined-no-better = {" "}Sie war also nicht besser als die bloße Fortschreibung.
forecast-combined-weight = Das Modell hat jetzt ein Gewicht von { $weight }, und sein Band ist { $widening }-mal so breit. Jeder Datenstand lernte dies aus früheren.
race-by-lag = Gütemaße je Verzögerung
gdfm-entity-drivers = Was { $label } in jeder Einheit bewegt

## Absence

absence-for-entities = {" "}für { $entities }
absence-last-in-entity = { $entity } (zuletzt { $last })
absence-no-values = { $entity } (keine Werte)
absence-lacks-now-chain = { $now } enthält nicht { $chain }
absence-jumps-entities-come = { $figure } springt, wenn Einheiten kommen und gehen, denn es fehlen
absence-combinations = { $figure } springt, wenn Schlüsselkombinationen kommen und gehen, denn erstmals fehlen { $cases }

## Absorption

absorption-ratio-too-high = die Quote ist zu hoch, wo ein Fenster nicht mehr Zeilen als Einheiten hat, da dann selbst Rauschen in wenigen Eigenwerten liegt; verlängern Sie `window`
absorption-no-ratio-where = es gibt keine Quote, wo keine Rendite schwankt
absorption-no-turbulence-where = es gibt keine Turbulenz, wo die Kovarianz singulär ist, etwa bei einem veralteten Kurs oder mehr Einheiten als Zeilen
absorption-no-window-ratio = Kein Fenster hat eine Quote; die Warnhinweise nennen den Grund.
absorption-ratio-above-history = In { $now } beträgt die Absorptionsquote { $ratio } und erreicht oder übertrifft damit { $rank } ihrer bisherigen Werte.
absorption-when-few-common = Erklären wenige gemeinsame Bewegungen den Großteil der Renditen, breitet sich ein Schock weit aus. Die Turbulenz misst, wie ungewöhnlich die Renditen eines Tages angesichts früherer Größen und Korrelationen sind.
absorption-share-variance = Anteil an der Varianz
absorption-squared-distance-usual = Quadrierter Abstand; an einem gewöhnlichen Tag etwa die Zahl der Einheiten

## Assets

assets-a-probability-of = Eine Wahrscheinlichkeit von { $limit }
assets-cumulative-share = Kumulierter Anteil der Aktiva
assets-share-held-firms = Anteil der Institute bis zur jeweiligen Wahrscheinlichkeit
assets-further-right-curve = Je weiter rechts eine Kurve liegt, desto mehr vom System ist gefährdet.
assets-share-probability-above = Anteil der Aktiva mit einer Wahrscheinlichkeit über { $limit }
assets-lie-firms-whose = In { $now } liegen { $share } der Aktiva bei Instituten mit einer Ausfallwahrscheinlichkeit über { $limit }.

## Backtest

backtest = Rückvergleich
backtest-method = Zu jedem Startpunkt in { $origins } wird { $of } auf den bis dahin veröffentlichten Daten geschätzt und mit den eingetretenen Prädiktoren projiziert. Die Fortschreibung nimmt den letzten bekannten Wert für alle späteren Perioden.
backtest-by-horizon = Fehler nach Horizont
backtest-by-unit = Fehler je Einheit, über alle Horizonte
backtest-rmse = Wurzel des mittleren quadratischen Fehlers
backtest-no-change = Fehler der Fortschreibung
backtest-figure = { $target }: Projektionen ab einigen Startpunkten und tatsächlicher Verlauf
backtest-better = Ab den Startpunkten { $origins } projiziert { $of } besser als die Fortschreibung: Die Fehler sind { $ratio }-mal so groß.
backtest-slight = Ab den Startpunkten { $origins } projiziert { $of } kaum besser als die Fortschreibung: Die Fehler sind { $ratio }-mal so groß.
backtest-worse = Ab den Startpunkten { $origins } ist die Fortschreibung besser als { $of }, dessen Fehler { $ratio }-mal so groß sind.
backtest-worse-at = {" "}Beim Horizont { $horizons } ist aber die Fortschreibung besser.
backtest-worse-for = Die Fortschreibung ist besser für { $units }.
backtest-alert = Ab den Startpunkten { $origins } projizierte { $of } schlechter als die Fortschreibung, selbst mit den wahren Prädiktoren.
backtest-furthest = { $ahead } voraus beträgt der typische Fehler { $rmse } und die Verzerrung { $bias }, über { $forecasts }, die sich überlappen. Die Prädiktoren galten als bekannt.
backtest-nothing = Keine Projektion ließ sich mit einer Realisation vergleichen.
backtest-no-outcome = keine Projektion hat eine Realisation; die Startpunkte müssen vor dem Ende der Zielgröße liegen und die Prädiktoren danach weitergehen
backtest-untested = keine Projektion hat eine Realisation für { $units }

## Bma

bma-no-candidate-more = Kein Kandidat gehört eher zum Modell als nicht.
bma-more-likely-model = Eher im Modell als nicht: { $likely }.
bma-every-model-order = In jedem Modell vorgegeben und daher nicht getestet: { $always }.
bma-ranking-leaves-out = {" "}Diese Rangfolge lässt aber aus, was Krisen perfekt von ruhigen Zeiten trennt: { $names }.
bma-in-entity-now = { $entity } in { $now }
bma-all-them = Das sind alle.
bma-they-sampled-chains = Sie wurden gezogen; die Ketten stimmen bei jeder Inklusionswahrscheinlichkeit bis auf einen Standardfehler von { $sampling_error } überein.
bma-model-no-estimate = ein Modell, das Krisen von ruhigen Zeiten trennt, hat weder Schätzung noch Gewicht, daher wirken die besten Prädiktoren wie die schlechtesten: { $names }
bma-models-no-weight = { $words }, daher haben die betroffenen Modelle kein Gewicht
bma-rank-deficient-no = { $failed } der { $models } haben keinen vollen Rang oder keine Schätzung und erhielten kein Gewicht
bma-unexpected-signs = { $failed } der { $models } haben langfristig nicht die erwarteten Vorzeichen oder keine Schätzung und daher kein Gewicht
bma-chains-disagree-inclusion = die Ketten weichen ab: Eine Inklusionswahrscheinlichkeit hat einen Standardfehler von { $posterior }; erhöhen Sie `draws`
bma-before-data-50 = A priori beträgt sie für jeden Kandidaten 50 %
bma-averaged-probability = {" "}Die gemittelte Wahrscheinlichkeit beträgt { $probability } für { $entity }.{ $movers }
bma-weighed-cells-count = { $tried } für { $target } wurden auf { $cells } gewichtet. { $route } Die Zellen gelten als unabhängig; eine träge Zielgröße lässt die Evidenz daher stärker wirken, als sie ist.

## Calendar

calendar-for-whose-week-from-sunday = für { $whose } gilt: { $week_from_sunday }
calendar-sum-only-part = die Summe erfasst nur einen Teil der Periode und ist daher zu niedrig
calendar-mean-only-part = der Mittelwert erfasst nur einen Teil der Periode
calendar-last-value-carried = ein letzter Wert wird länger als { $years } fortgeschrieben, was `max_days` verhindern würde. Es ist der von
calendar-week-from-sunday = die Tage reichen von Sonntag bis Donnerstag, Wochen aber von Montag bis Sonntag, daher zählt jeder Sonntag zur Handelswoche davor; behalten Sie Tagesdaten oder datieren Sie jede Woche auf ihren Donnerstag

## Carry

carry-until-carries-values = `until` schreibt Werte fort, die über ein Jahr vor den übrigen enden: { $stale }

## Cells

cells-result-not-finite = das Ergebnis ist nicht endlich und fehlt daher
cells-result-not-finite-missing = das Ergebnis ist nicht endlich und fehlt daher: { $lost }, ab { $at }
cells-fills-entity-before = eine Einheit wird vor ihrem ersten Wert aufgefüllt, als hätte es sie schon gegeben

## Changes

changes-revised = revidierte Daten
changes-new-periods = neue Perioden
changes-refitting = die Neuschätzung
changes-options = geänderte Einstellungen
changes-because = {" "}Das geht auf { $causes } zurück.
changes-mostly = {" "}Das geht vor allem auf { $cause } zurück.
changes-moved = { $name }{ $whose }: von { $old } auf { $new }.
changes-no-value = kein Wert
changes-signals-now = { $name } gibt jetzt ein Signal{ $whose }.
changes-signals-no-more = { $name } gibt kein Signal mehr{ $whose }.
changes-none = Kein aktueller Wert hat sich seit dem früheren Lauf verändert.
changes-nothing-shared = Der frühere Lauf hat keine vergleichbare Reihe.
changes-further = Weitere, nicht gezeigte Veränderungen: { $further }.
changes-new-entries = Im früheren Lauf fehlte { $names }.
changes-other-version = Der frühere Lauf stammt von macropru { $version }; seine Werte wurden mit dieser Version neu berechnet.

## Checking

check-later-vintage = mit diesem `offset` stammt jeder Wert aus einem späteren Datenstand, dessen Schätzung den Ausgang gekannt haben kann
check-later-vintage-hint = das ist kein Echtzeitergebnis: Verwenden Sie `offset: 0` oder geben Sie einer spät veröffentlichten Quelle ihr `delay`; das kürzeste `delay` ist die Grenze; bei Unterschieden verwenden Sie `offset: 0` und verzögern späte Eingaben mit `lag`
check-reads-future = ein Prädiktor von `{ $name }` liest die Zukunft: { $steps } → `{ $name }`
check-reads-future-hint = die Gütemaße wirken besser, als sie hätten sein können: { $remedy }
check-reads-future-offset = das negative `offset` nimmt Werte aus späteren Datenständen
check-reads-future-filter = verwenden Sie eine einseitige Form oder testen Sie mit `realtime`
check-no-common-entity = { $first } und { $second } haben keine Einheit gemeinsam: Sie beginnen mit { $one } und { $other }
check-entities-alike = { $first } und { $second } benennen eine Einheit womöglich verschieden: { $alike }
check-entities-hint = schreiben Sie sie gleich oder lesen Sie Länder in beiden Quellen mit `country`
check-crisis-target = die Zielgröße ist eine Krisenchronik; was der Bericht Vorkrisenperioden nennt, sind also die Krisen selbst
check-crisis-target-hint = um vor ihnen zu warnen, schreiben Sie `precrisis({ $name })`
check-own-past = { $model } erklärt { $target } aus der eigenen Vergangenheit, { $own }, die wie beobachtet bleibt: Der Schock baut sich nicht auf, und seine Wirkung ist zu klein
check-own-past-hint = jede Periode zeigt nur die erste Runde; geben Sie statt dieses Prädiktors einer `regression` oder einem linearen `bma` `own_lags` und lesen Sie `projection`
check-survivors = spätere Krisen entscheiden, welche Einheiten zum Stand { $cut } in den Daten sind: `{ $name }` enthält { $kept } nur wegen einer späteren Episode und lässt { $left_out } aus
check-survivors-hint = nennen Sie die Einheiten ohne Krise unter `calm` oder schreiben Sie `calm: all`, wenn die Chronik alle Einheiten Ihrer Daten umfasst
check-path-lacks = { $path } hat keine Werte für { $lacking }
check-path-lacks-hint = was einem Szenario fehlt, bleibt wie im Basisszenario; heißt es dort anders, verwenden Sie `rename`
check-name-at = { $name } bei { $place }
check-path-ragged = { $path } reicht bis { $last }, endet aber früher für { $early }
check-path-ragged-hint = ergänzen Sie die Datei oder lesen Sie die Ergebnisse nur bis dorthin
check-path-carried = { $path } endet schon { $last }, und die letzten Werte werden bis { $until } fortgeschrieben
check-path-carried-hint = entfernen Sie `until`, um mit dem Szenario zu enden
check-combinations = einige Kombinationen lassen sich nicht rechnen: { $names }; in der ersten: { $message }
check-combinations-hint = die übrigen laufen weiter
check-shock-one-path = der Schock von { $key } gibt denselben Pfad vor für { $lost }
check-shock-one-path-hint = um nur eine Einheit zu schocken, schreiben Sie `coalesce(only(…, "NAME"), { $key })`
check-shock-lacks = der Schock von { $key } hat keine eigenen Werte für { $lost }
check-shock-lacks-hint = um sie unverändert zu lassen, schreiben Sie `coalesce(…, { $key })`
check-approved-series = die Reihen unter { $series } von { $name } sind anders definiert als im genehmigten Lauf
check-approved-series-hint = die Schätzung passt nur, wenn sie noch dasselbe messen
check-computes-nothing = die Spezifikation berechnet nichts: Ergänzen Sie einen Eintrag unter `series` oder `models`
check-enough-data = { $what } hat bis dahin genug Daten
check-every-block = jeder Block der Seiten
check-needs-model = sie braucht ein ausgelassenes Modell
check-fails-in = verletzt in { $failing } der { $cells }, zuerst bei { $first }
check-no-cell = es gibt keine Zelle zu prüfen
check-holds-in = erfüllt in { $cells }
check-missing = ein Fehlwert
check-figure = { $name } ist { $value }

## Cimdo

cimdo-who-endangers-whom = Wer wen gefährdet, { $period }
cimdo-importance-expected-share = Die Bedeutung ist der erwartete Anteil der Mitglieder in Schieflage, wenn dieses in Schieflage ist. Die Anfälligkeit ist seine eigene Wahrscheinlichkeit bei Schieflage jedes Mitglieds, gemittelt.
cimdo-distress-would-spread = Eine Schieflage würde sich am stärksten von { $entity } ausbreiten; dessen eigene Wahrscheinlichkeit beträgt { $pd }
cimdo-lowest-all = , die niedrigste von allen
cimdo-fragility-least-two = Fragilität: mindestens zwei in Schieflage (FSF)
cimdo-expected-number-given = Erwartete Anzahl, gegeben eines (FSI)
cimdo-another-follows-worst = Ein weiteres folgt dem schwächsten (PAO)
cimdo-all-distress-jpod = Alle in Schieflage (JPoD)
cimdo-joint-distress-over = Gemeinsame Schieflage im Zeitverlauf
cimdo-correlation-last = der Korrelation von { $returns } über die letzten { $window }
cimdo-a-correlation-of = einer Korrelation von { $correlation }
cimdo-the-members-are = {" "}Die Mitglieder sind `{ $members }`.
cimdo-fsi-fsf-standard = {" "}FSI und FSF haben Standardfehler von höchstens { $largest } ihrer Werte.
cimdo-probabilities-joined-prior = Die Wahrscheinlichkeiten in { $pd } verbindet eine A-priori-Verteilung `{ $prior }` mit { $correlation }.{ $members }{ $accuracy }
cimdo-distress-dependence = Abhängigkeit der Schieflagen, { $period }
cimdo-probability-row-distress = Wahrscheinlichkeit einer Schieflage der Zeile, gegeben die Spalte
cimdo-mean-probability-distress = Mittlere Wahrscheinlichkeit einer Schieflage in einer Gruppe, gegeben ein Mitglied der anderen
cimdo-repair-moved-correlation = Die Korrektur verschob eine Korrelation in dieser Periode um höchstens { $repairs }, insgesamt um höchstens { $largest }.
cimdo-no-period-needed = Keine Periode brauchte eine Korrektur.
cimdo-correlation-prior = A-priori-Korrelation, { $now }
cimdo-no-period-result = Keine Periode hat ein Ergebnis.
cimdo-probability-least-two = Die Wahrscheinlichkeit, dass mindestens zwei der { $members } in Schieflage sind, beträgt { $fsf } in { $now }.
cimdo-peaked-given-one = Ihr Höchststand war { $peak } in { $worst }. Ist jetzt eines in Schieflage, sind insgesamt { $expected } zu erwarten. { $spread }
cimdo-likeliest-distress = { $remark }; am ehesten in Schieflage gerät { $entity }, mit { $pd }
cimdo-no-result-because = es gibt kein Ergebnis, da sich die Korrelation nicht korrigieren ließ
cimdo-no-result-because-no = es gibt kein Ergebnis, da keine Anpassung der A-priori-Verteilung mit diesen Wahrscheinlichkeiten gefunden wurde
cimdo-no-more-returns = mit nicht mehr Renditen als Mitgliedern ist die Korrelation singulär, und `min_eigenvalue` verschiebt dann die Maße, oft um 10 bis 20 %; verlängern Sie `window` oder versuchen Sie andere Werte
cimdo-correlation-had-eigenvalue = die Korrelation hatte einen Eigenwert unter `min_eigenvalue` und wurde korrigiert
cimdo-standard-error-fsi = ein Standardfehler von FSI, FSF oder PAO liegt über 2 % und ist zu groß; erhöhen Sie `draws` oder `min_eigenvalue`
cimdo-standard-error-jpod = der Standardfehler der JPoD übersteigt ein Viertel ihres Werts; lesen Sie nur die Größenordnung
cimdo-probabilities-below-floor = Wahrscheinlichkeiten unter `floor` wurden darauf angehoben
cimdo-probabilities-above-1 = Wahrscheinlichkeiten über 1 minus `floor` wurden darauf gesenkt
cimdo-left-out-want = ausgelassen, da `pd` fehlt
cimdo-left-out-want-whole = ausgelassen, da ein volles `window` an Renditen fehlt
cimdo-left-out-because = ausgelassen, da die Renditen im Fenster nicht schwanken
cimdo-no-result-want = es gibt kein Ergebnis, da keine zwei Mitglieder Daten haben
cimdo-left-out-want-any = ausgelassen, da die Stichprobe kein `pd` enthält
cimdo-left-out-because-fit = ausgelassen, da die festgehaltene Schätzung keine Schwelle hat

## Compare

compare-scores-compared-all = die Punktwerte werden auf den { $cells } verglichen, die alle haben; der längste hat { $most }
compare-highest-auroc = Den höchsten AUROC, { $auroc }, hat { $score }.
compare-one-entity-no = mit nur einer Einheit lässt sich nicht sagen, ob das Zufall ist
compare-difference-may-chance = der Unterschied kann Zufall sein
compare-difference-stands-when = der Unterschied bleibt bestehen, wenn die Einheiten neu gezogen werden
compare-next-is-with = {" "}Es folgt { $score } mit { $auroc }; { $verdict }.
compare-contest-uneven-had = Der Vergleich ist ungleich: { $flattered } hatte für diese Zellen späteres Wissen, die anderen nicht.
compare-that-rests-on = Das beruht auf { $cells }, mit { $extent }.
compare-intervals-brackets-auroc = In Klammern stehen Intervalle zum Niveau { $level }. Ein AUROC von 0,5 entspricht dem Zufall. Der Brier-Wert ist der mittlere quadratische Fehler einer Wahrscheinlichkeit; niedriger ist besser.
compare-delong-test-takes = Der Test von DeLong unterstellt unabhängige Perioden; verlassen Sie sich auf das Intervall, das ganze Einheiten neu zieht. Keines berücksichtigt, dass Krisen in Wellen kommen.
compare-share-pre-crisis = Anteil der Vorkrisenperioden
compare-point-tenth-cells = Jeder Punkt ist ein Zehntel der Zellen
compare-below-diagonal-probabilities = Unter der Diagonale waren die Wahrscheinlichkeiten zu hoch.
compare-score-set-against = Jeder Punktwert wird an { $target } gemessen, auf den Zellen, die alle haben.

## Composite

composite-no-index-less = es gibt keinen Index in { $cells } mit weniger als `min_coverage` des Gewichts
composite-indicator-does-not = ein Indikator, der in der Stichprobe nicht schwankt, gilt als fehlend: { $flat }
composite-index-lacks = {" "}Dem Index fehlt { $words }.
composite-latest = In { $now } beträgt der Index { $latest }.{ $movers }{ $lacking }
composite-the-index-in = Der Index in { $now }
composite-coverage-share-indicators = Die Abdeckung ist der Anteil am Gewicht der Indikatoren, für den Daten vorlagen.
composite-standard-deviations-median = Standardabweichungen vom Median
composite-no-cell-enough = Keine Zelle hat genug Indikatoren für einen Index.
composite-index-weighted-mean = Der Index ist das gewichtete Mittel aus { $indicators }, jeweils in Standardabweichungen vom Median über alle Einheiten. Die Gewichte sind vorgegeben, nicht geschätzt.
composite-pooled-logit-index = Ein gepooltes Logit von { $target } auf den Index liefert die Wahrscheinlichkeit. Es gibt ab { $threshold } ein Signal, also ab einem Index von { $index }.
composite-errors-clustered-entity = Die Fehler sind nach Einheit geclustert.
composite-index-lower-before = der Index war vor Krisen niedriger als in ruhigen Zeiten, daher gibt das Modell bei niedrigen Werten ein Signal; höher muss riskanter bedeuten

## Contributions

contributions-what-adds-probability = Beitrag zur Wahrscheinlichkeit, gegenüber dem jeweiligen Mittelwert
contributions-what-adds-index = Beitrag zum Index, in Standardabweichungen
contributions-to-index = Beitrag zum Index
contributions-shapley-values-what = Shapley-Werte: Beitrag zur Wahrscheinlichkeit
contributions-what-adds-log = Beitrag zur logarithmierten Chance, gegenüber dem jeweiligen Mittelwert
contributions-points-sign-value = { $sign }{ $value } Punkte
contributions-log-odds = { $sign }{ $value } auf der Logit-Skala
contributions-since-it-was = seit { $period } { $mover }
contributions-latest-periods-they = Für die letzten { $periods_drawn } Perioden. Sie zerlegen das Modell und zeigen keine Ursache.
contributions-what-moved-most = {" "}Stärkster Treiber{ $whose }: { $clauses }.

## Copula

copula-left-out-because = ausgelassen, da sie weniger als die Hälfte der Perioden haben oder nicht schwanken: { $dropped }
copula-left-out-not = { $lost } ausgelassen, in denen nicht jede Komponente einen Wert hat
copula-mean-correlation = Die mittlere Korrelation über { $pairs } beträgt { $value } in { $now }.
copula-there-are-over = Es gibt { $components } über { $periods }. { $settings }
copula-mean-correlation-pairs = Mittlere Korrelation der Paare
copula-fewer-degrees-freedom = Je weniger Freiheitsgrade, desto öfter treten Extreme gemeinsam auf.

## Correlation

correlation-some-pairs-no = einige Paare haben keine Korrelation, da drei gemeinsame Perioden fehlen
correlation-constant-no-kendall = { $label } ist konstant und hat daher weder Kendalls Tau noch eine Pearson-Korrelation
correlation-p-values-assume = Die p-Werte unterstellen unabhängige Perioden und sind für träge Reihen daher zu klein.

## Covar

covar-not-fitted-too = nicht geschätzt, da zu wenige Zeilen im Rand liegen
covar-not-fitted-since = nicht geschätzt, denn { $words }
covar-not-fitted-since-quantile = nicht geschätzt, da eine Quantilsregression nicht konvergierte
covar-system-further-loss = Zusätzlicher Verlust des Systems, in der Einheit der Renditen
covar-delta-how-much = ΔCoVaR gibt an, wie viel mehr das System an seinem Quantil von { $level } verlieren kann, wenn ein Institut an seinem eigenen statt an seinem Median liegt. Es zeigt, wer sich in schlechten Zeiten mit dem System bewegt, nicht wer dem Ausfall nahe ist oder den Verlust verursacht.

## Crises

crises-default-window-5 = das Standardfenster von 5 bis 12 Perioden ist für Quartale gedacht und zählt hier { $units }; geben Sie `ahead` und `after` an
crises-crisis-both-sides = eine Krise auf beiden Seiten einer Lücke in der Chronik zählt danach als neue

## Cycles

cycles-hole-starts-filter = ein Fehlwert startet den Filter neu; `interpolate` würde ihn füllen

## Debt

debt-zero-missing = Eine Null gilt als fehlend.
debt-end-year-annual = Am Jahresende ersetzt der Jahreswert den unterjährigen.
debt-year-no-annual = In einem Jahr ohne Jahreswert entfallen unterjährige Werte, wenn sie am Ende beider Nachbarjahre weit von den Jahreswerten lagen.
debt-those-years-only = Haben diese Jahre nur Jahreswerte, entfällt ein unterjähriger Wert, wenn er weit von beiden liegt.
debt-cleaning-rules-changed = die Bereinigungsregeln änderten { $values }; siehe `{ $model }.{ $table }`

## Decode

decode-some-bytes-text = einige Bytes des Texts sind kein UTF-8 und wurden als Windows-1252 gelesen
decode-text-not-utf = der Text ist kein UTF-8 und wurde als Windows-1252 gelesen; geben Sie andernfalls `encoding` an
decode-spec-not-utf = { $name } ist nicht durchgehend UTF-8; der Rest wurde als Windows-1252 gelesen

## Default

default-no-result-because = es gibt kein Ergebnis, da die Schätzung nicht konvergierte
default-equity-does-not = der Marktwert bewegt sich im Fenster nicht, daher sagt die Volatilität nichts über das Institut
default-one-leap-equity = ein einzelner Sprung des Marktwerts hebt die Volatilität; war es eine Aktienemission, geben Sie die Logrenditen der Aktie als `returns` an
default-steps-reported-debt = Stufen in den gemeldeten Schulden machen den Großteil der Varianz der Aktiva aus und treiben die Wahrscheinlichkeit; `debt_in_window: latest` vermeidet das
default-steps-reported-debt-more = bei den Stufen in den gemeldeten Schulden passt mehr als eine Volatilität, und das Ergebnis ist nur eine davon; `debt_in_window: latest` vermeidet das
default-moves-rate-revalue = Zinsbewegungen bewerten die Schulden neu und ändern die Volatilität der Aktiva um über ein Viertel; `rate_in_window: latest` vermeidet das
default-no-actual-probability = es gibt keine tatsächliche Wahrscheinlichkeit, da `premium` oder 8 schwankende, zu `market` passende Renditen fehlen
default-no-result-because-equity = es gibt kein Ergebnis, da sich der Marktwert im Fenster nicht bewegt
default-looks-like-percentage = `{ $option }` sieht nach Prozent aus, muss aber eine Dezimalzahl wie `0.05` sein
default-left-out-want = ausgelassen, da `{ $name }` fehlt
default-left-out-because = ausgelassen, da `{ $name }` { $range } sein muss
default-equity-moves-over = der Marktwert bewegt sich um über ein Zehntel, wo `returns` leer ist, und die Volatilität erfasst das nicht
default-price-behind-returns = der Kurs hinter `returns`
default-firm-defaults-cannot = Ein Institut fällt aus, wenn es seine kurzfristigen Schulden ({ $short }) nicht refinanzieren oder seine langfristigen ({ $long }) nicht tilgen kann. Die bedingte Wahrscheinlichkeit ist die des zweiten Falls, wenn der erste überstanden ist.
default-delianedis-geske-model = dem Modell von Delianedis und Geske
default-firm-defaults-assets = Ein Institut fällt aus, wenn seine Aktiva am Horizont ({ $horizon }) weniger wert sind als `{ $debt }`. Ihre Volatilität ändert sich täglich und kann steigen, wenn sie fallen.
default-heston-nandi-model = dem Modell von Heston und Nandi
default-none-needs-lengthen = Keines muss seine Schulden verlängern, um die kurzfristige Ausfallwahrscheinlichkeit unter { $limit } zu halten.
default-longer-debt-needed = Längere Laufzeiten sind nötig, um die kurzfristige Ausfallwahrscheinlichkeit unter { $limit } zu bringen: { $above }.
default-total-debt-assets = Gesamtschulden, Aktiva und deren Volatilität bleiben fest. Längere Laufzeiten senken die kurzfristige Ausfallwahrscheinlichkeit und erhöhen die bedingte.
default-largest-share-within = Größter Anteil im Zielbereich
default-share-meets-target = Der Anteil, der das Ziel einhält
default-bold-rows-above = Fette Zeilen liegen über dem Ziel.
default-probability-debt-structure = Ausfallwahrscheinlichkeit nach Schuldenstruktur
default-short-share-debt = Kurzfristiger Anteil der Schulden
default-firm-defaults-assets-worth = Ein Institut fällt aus, wenn seine Aktiva am Horizont ({ $horizon }) weniger wert sind als `{ $debt }`.
default-no-result-because-fit = es gibt kein Ergebnis, da die festgehaltene Schätzung dort keinen Wert hat
default-whole-window-takes = ein volles `window`, also { $observations }
default-no-result-want = es gibt kein Ergebnis; nötig ist { $wanted } mit allen Eingaben
default-year = { $number } Jahr
default-years = { $number } Jahre
default-assets-volatility = Die Aktiva sind `{ $leading }`, mit der Volatilität `{ $volatility }`.
default-assets-their-volatility = Aktiva und ihre Volatilität werden aus `{ $leading }` und `{ $volatility }` bestimmt.
default-whose-last-value = , dessen letzter Wert mit `{ $returns }` zurückgerechnet wird
default-assets-their-volatility-implied = Aktiva und ihre Volatilität ergeben sich über die letzten { $window } aus `{ $leading }`{ $carried }.
default-probability = Die Ausfallwahrscheinlichkeit
default-it-peaked-at = Ihr Höchststand war { $peak } in { $period }.
default-asset-weighted-probability = Die mit den Aktiva gewichtete Ausfallwahrscheinlichkeit
default-highest-now = {" "}Derzeit am höchsten: { $highest }.
default-latest = { $subject } beträgt { $probability } in { $now }.
default-distance-standard-deviations = Der Abstand zum Ausfall ist in Standardabweichungen angegeben.
default-risk-neutral-probabilities = Risikoneutrale Wahrscheinlichkeiten sind höher als tatsächliche: Lesen Sie Rangfolge und Veränderung statt des Niveaus.
default-index-risk = Index des Ausfallrisikos
default-risk = Ausfallrisiko nach { $model }

## Dependence

dependence-t-copula-degrees = eine t-Copula mit { $freedom } Freiheitsgraden
dependence-move-alpha-beta = sich mit Alpha { $alpha } und Beta { $beta } bewegen
dependence-they-joined-whose = Sie verbindet { $family }, deren Korrelationen { $dynamics }.
dependence-ranks-stand-pareto = Ränge ersetzen Pareto-Ränder mit weniger als fünf Werten; erhöhen Sie `tail`: { $ranked }
dependence-components-move-one = gleichlaufende Komponenten, aus der Likelihood ausgelassen: { $pairs }
dependence-dynamics-correlation-did = die Dynamik der Korrelation konvergierte nicht, daher gilt sie als konstant

## Descriptive

descriptive-kurtosis-3-normal = Die Wölbung einer normalverteilten Variable ist 3.

## Design

design-cells-target-lack = { $lacking } der { $all } Zellen mit Zielgröße fehlt ein Prädiktor; sie wurden ausgelassen
design-is-1-target = { $target } ist 1
design-probability-entity-period = Wahrscheinlichkeit nach Einheit und Periode
design-darkest-colour-60 = Die dunkelste Farbe steht für 60 % oder mehr
design-probability-dated-period = Jede Wahrscheinlichkeit steht bei der Periode, für die sie gilt. Einheiten ohne Zielgröße werden nicht gezeichnet.

## Dynamics

dynamics-band = 90-%-Band
dynamics-periods-later = { $units } nach dem Schock
dynamics-stars = {" "}Standardfehler stehen in Klammern. Ein, zwei und drei Sterne bedeuten p-Werte unter 10 %, 5 % und 1 %.
paths-own-lags-sum = die eigenen Verzögerungen summieren sich auf mindestens eins, daher klingt ein Schock nie ab, und es gibt keine lange Frist; erklären Sie stattdessen die Veränderung der Zielgröße
paths-explosive = die eigenen Verzögerungen haben eine explosive Wurzel, daher schwingt eine Projektion immer weiter aus; nehmen Sie weniger
paths-stops = die Projektion bricht ab, da { $predictors } fehlt, obwohl die Prädiktoren später weitergehen; ein Szenario muss dort beginnen, wo seine Historie endet
paths-no-start = es gibt keine Projektion, da ein Startwert von { $target } fehlt
paths-below-zero = die Projektion fällt unter null, wo { $target } nie lag; erklären Sie stattdessen `log` oder `logit` davon oder begrenzen Sie das Ergebnis mit `max`
paths-goes = In der Projektion geht { $target }{ $whose } von { $from } in { $start } bis auf { $to } in { $end }.
paths-figure = { $target }, Projektion

## Ensemble

ensemble-no-model-separates = kein Modell, das Vorkrisen- von ruhigen Perioden trennt, kann ausgewählt werden, daher wirken die besten Prädiktoren wie die schlechtesten: { $names }
ensemble-no-entity-labels = { $entity } (ohne { $labels })
ensemble-left-out-estimation = nicht in der Schätzung, da eine Zeile mit Zielgröße und Prädiktoren fehlt: { $dropped }
ensemble-collinear-when-one = mit Kollinearität, etwa wenn ein Prädiktor die Summe anderer ist,
ensemble-separated-coefficients-diverge = mit perfekter Trennung, bei der Koeffizienten divergieren,
ensemble-fits-cannot-selected = Schätzungen { $trouble } können nicht ausgewählt werden: { $number } von { $all }, etwa { $example }{ $cause }
ensemble-benchmark-left-out = das Referenzmodell entfällt, da sein Status `{ $status }` ist
ensemble-search-size-coefficients = bei einer Suche dieser Größe nennt `coefficients` nur die ausgewählten Modelle
ensemble-no-model-meets = kein Modell erfüllt `select`, daher gibt es keine Wahrscheinlichkeiten; ein schwächeres Kriterium ergäbe welche
ensemble-no-selected-model = kein ausgewähltes Modell ist nützlicher als Raten, daher gibt es keine Wahrscheinlichkeiten
ensemble-panel-weights-stand = die Gewichte des Panels gelten, wo kein Modell nützlich oder bewertbar ist: { $blend }
ensemble-level-position = Stufe { $position }
ensemble-in-now = in { $now }
ensemble-latest-reading = beim letzten Stand ({ $earliest } bis { $now })
ensemble-no-signal = Es gibt { $when } kein Signal.
ensemble-model-signalling = Das Modell gibt { $when } ein Signal.
ensemble-none-signalling = Für { $all } gibt es { $when } kein Signal.
ensemble-1-signalling = Für { $all } gibt es { $when } ein einziges Signal: { $signalling }.
ensemble-all-signalling = Alle { $all } geben { $when } ein Signal.
ensemble-of-are-signalling = { $number } der { $all } geben { $when } ein Signal: { $signalling }.
ensemble-coverage-share-models = {" "}Die Abdeckung ist der Anteil am Gewicht der Modelle, für den Daten vorlagen.
ensemble-no-warning-give = Es gibt keine Warnung: Keines der { $models } ist zugleich ausgewählt und nützlich.
ensemble-and-always = { $always } und{" "}
ensemble-over-whole-panel = im ganzen Panel
ensemble-entity-concerned = in der jeweiligen Einheit
ensemble-by-select = {" "}nach `{ $select }`
ensemble-method = Geprüft wurden { $models }, jeweils mit { $with }{ $choose } der Kandidaten; { $failed } ließen sich nicht schätzen, und { $selected } { $number ->
    [one] wurde
   *[other] wurden
  }{ $criterion } ausgewählt. Die Wahrscheinlichkeit ist ihr Mittel, gewichtet mit dem Nutzen jedes Modells { $place }. Sie gibt an, wie wahrscheinlich `{ $target }` 1 ist, aus um { $periods } früheren Daten.
ensemble-roc-curve-averaged = ROC-Kurve der gemittelten Wahrscheinlichkeit
ensemble-probability-real-time = Wahrscheinlichkeit, in Echtzeit
ensemble-probability-against-threshold = Wahrscheinlichkeit und Schwelle
ensemble-probability-being-pre = Wahrscheinlichkeit einer Vorkrisenperiode
ensemble-good-model-above = Ein gutes Modell liegt in den schattierten Perioden über seiner Schwelle und sonst darunter. Jeder Echtzeit-Datenstand hat eine eigene Schwelle, die nicht gezeichnet ist.
ensemble-alert-no-signal = { $name }: kein Signal
ensemble-signal-when-misses = { $name }: Signal, wenn verpasste Krisen { $alert_levels } wiegen
ensemble-less-miss-weighs = Je weniger eine verpasste Krise wiegt, desto höher die Schwelle; ein Signal bei niedrigem Gewicht ist also stark.
ensemble-most-useful-models = Die nützlichsten Modelle, jedes für sich
ensemble-raises-risk-most = Erhöht das Risiko in den meisten
ensemble-lowers-most-them = Senkt es in den meisten
ensemble-risk-factors-selected = Risikofaktoren in den ausgewählten Modellen
ensemble-share-selected-models = Anteil der ausgewählten Modelle mit dem jeweiligen Faktor
ensemble-selected-models-over = Ausgewählte Modelle im Zeitverlauf
ensemble-number-models-real = Zahl der Modelle, in Echtzeit
ensemble-rows-where-missing = Zeilen, in denen sie fehlt
ensemble-rows-gained-dropping = Gewonnene Zeilen, wenn nur sie entfällt
ensemble-series-cost-most = Reihen, die die meisten Zeilen kosten
ensemble-all-models-fitted = Alle Modelle werden auf den { $rows } geschätzt, in denen die Zielgröße und alle Prädiktoren vorliegen.
ensemble-leaves-out-what = Es lässt aus, was Vorkrisen- perfekt von ruhigen Perioden trennt: { $names }.
ensemble-none-formed = es ließ sich kein Modell bilden: `choose` ist { $choose }; übrig: { $left }

## Evaluate

evaluate-nothing-could-scored = nichts ließ sich bewerten: { $message }
evaluate-threshold-chosen-hindsight = { $heading }, bei nachträglich gewählter Schwelle
evaluate-given-signals = Bei den gegebenen Signalen
evaluate-could-not-scored = { $score } ließ sich nicht bewerten: Dazu braucht es Vorkrisen- und ruhige Perioden.
evaluate-set-against = `{ $score }` wird an `{ $target }` gemessen
evaluate-with-the-signals = , mit den Signalen von `{ $signal }`.
evaluate-signals-threshold-least = ; ein Signal gibt es ab der Schwelle mit dem geringsten Verlust, { $threshold }.
evaluate-signal-up-periods = {" "}Ein Signal bis zu { $window } Perioden von einer Zielgröße von 1 entfernt zählt als Treffer, nicht als Fehlalarm.
evaluate-entity-without-pre = Eine Einheit ohne Vorkrisenperiode hat Fehlalarme, aber keinen Verlust.

## Evidence

evidence-interval = { $low } bis { $high }
evidence-in-entities = {" "}({ $entities })
evidence-in-of = {" "}in { $entities_with_crises } der { $entities }
evidence-all-one-wave = , alle in einer Welle
evidence-rests-too-little = { $subject } beruht auf { $evidence }: zu wenig für ein Intervall.
evidence-one-wave-cannot = {" "}Eine Welle zeigt nicht, wie es in einer anderen abschneiden würde.
evidence-rests-interval-auroc = { $subject } beruht auf { $evidence }. Das Intervall zum Niveau { $level } ist { $auroc } für den AUROC{ $verdict } und { $loss } für den Verlust.{ $caveat }
evidence-intervals-respect-clustering = Die Intervalle berücksichtigen die Bündelung der Perioden in Einheiten und Krisenwellen. Modell und Schwelle gelten als gegeben.
evidence-from-to = , von { $first } bis { $last }
evidence-no-warnings = Es gibt keine Warnhinweise.
evidence-notes-rules-applied = Hinweise zu angewandten Regeln
evidence-sheet-sheet = , Blatt { $sheet }
evidence-file-sha-256 = Datei { $input }{ $sheet }, { $bytes }, SHA-256 `{ $sha256 }`.
evidence-written-spec = In der Spezifikation angegeben.
evidence-from-url = Herkunft: { $url }
evidence-published-late = Wird { $periods } später veröffentlicht.
evidence-note-remark = Hinweis: { $remark }.
evidence-spec-does-not = Die Spezifikation verwendet sie nicht.
evidence-hole-period-without = Ein Fehlwert ist eine Periode ohne Wert zwischen der ersten und der letzten einer Einheit.
evidence-macropru-seed = macropru { $version }, mit dem Startwert { $seed }.
evidence-spec-sha-256 = Spezifikation { $name }, SHA-256 `{ $sha256 }`.
evidence-every-source-cut = Jede Quelle ist auf das beschränkt, was bis Ende { $period } veröffentlicht war.
evidence-set-run = `{ $name }` wurde für diesen Lauf auf { $value } gesetzt.
evidence-every-entry-option = Alle Einträge und Optionen, mit den Vorgabewerten
evidence-by-keys = { $name }, nach { $keys }
evidence-reviewed = Geprüfte Warnhinweise

## Firms

firms-no-result-want = es gibt kein Ergebnis, da ein volles Fenster mit allen Eingaben fehlt
firms-rows-lack-another = Zeilen ohne eine andere Eingabe entfallen, und Renditen werden über die Feiertage beider Märkte summiert
firms-no-result-because = es gibt kein Ergebnis, da die festgehaltene Schätzung keinen Wert hat

## Folds

folds-of-repeat-repeat = {" "}der Wiederholung { $repeat }
folds-fit-still-saw = Jede Schätzung sah dennoch andere Einheiten in denselben Jahren, und Krisen kommen in Wellen
folds-keep-cells-before = (die Zellen vor einer Krise bleiben beisammen)
folds-fit-last-still = Jede Schätzung außer der letzten sah dennoch spätere Jahre
folds-no-forecast-only = { $caveat }; dies ist also keine Prognose. Nur `realtime` ist eine.
folds-values-means-over = {" "}Die Werte sind Mittel über { $repeats } Aufteilungen.
folds-fitted-again-fold = { $of } wurde für jede der { $folds } { $how } neu geschätzt, mit verdeckter Zielgröße dieser Teilmenge, und sagt deren Zellen vorher.{ $repeats } { $caveat }
folds-by-heading-by = { $heading } nach { $by }
folds-in-sample-it = In der Stichprobe: Das Modell { $record }.
folds-leaves-out-failed = {" "}Nicht enthalten sind die fehlgeschlagenen: { $folds }.
folds-held-out = { $full_name }, auf zurückgehaltenen Daten
folds-model-learns-no = { $lacking } der { $all }, aus denen das Modell lernt, haben keinen zurückgehaltenen Wert, etwa wenn eine Teilmenge scheitert oder der feste Effekt einer Einheit mit ihr verdeckt wird: { $entities }

## Forecast

forecast-index-leaves-out = der mit { $label } gewichtete Index lässt jene ohne positives Gewicht aus: { $absent }
forecast-probabilities-their-levels = Wahrscheinlichkeiten werden im Niveau prognostiziert, wo Schocks viele Pfade und Mediane auf null drücken; geben Sie dem Faktormodell `transform: probit`
forecast-the-part-of = der { $part } Teil von { $column }
forecast-no-garch-could = es ließ sich kein GARCH schätzen, daher haben diese konstante Varianz und keine Verzögerungen: { $plain }
forecast-not-want-value = nicht prognostiziert, da ein Wert in der letzten Periode der Stichprobe fehlt: { $stale }
forecast-series-always-lain = eine Reihe, die stets zwischen 0 und 1 lag, gilt als Wahrscheinlichkeit, und ihre Bänder enden dort: { $cut }. Geben Sie dem Faktormodell `transform: probit` oder andernfalls andere `bounds`
forecast-no-could-scored = keine Prognose ließ sich bewerten: Die Daten müssen nach den Datenständen weitergehen
forecast-made-again-vintage = `{ $name }` wurde für jeden Datenstand in { $vintages } neu erstellt, nur aus den bis dahin veröffentlichten Daten.
forecast-error-median = Fehler des Medians
forecast-root-mean-squared = Wurzel des mittleren quadratischen Fehlers
forecast-theil-three-proportions = Die drei Anteile nach Theil zerlegen den quadratischen Fehler. Bei einer guten Prognose entfällt fast alles auf die Kovarianz.
forecast-real-time-outcomes = In Echtzeit lagen { $coverage } der Realisationen im Band von { $band }.
forecast-median-did-no = {" "}Der Median war nicht besser als die bloße Fortschreibung.
forecast-common-shocks-alone = Mit den gemeinsamen Schocks allein waren es { $coverage_common }. Über { $forecasts } war der Fehler des Medians das { $rmse }-Fache des Fehlers der Fortschreibung.
forecast-coverage-band = Abdeckung des Bands von { $band }
forecast-share-outcomes-within = Anteil der Realisationen darin
forecast-below-nominal-line = Unter der nominellen Linie waren die Bänder zu eng, darüber zu weit.
forecast-median-common-shocks = Median nur mit gemeinsamen Schocks
forecast-median-idiosyncratic-shocks = Median auch mit spezifischen Schocks
forecast-band-band = Band von { $band }
forecast-weighted-by-weights = Gewichtet mit { $weights }
forecast-common-idiosyncratic-part = Der gemeinsame und der spezifische Teil jeder Reihe werden über { $paths } simuliert. { $settings } Die Bänder enthalten nicht die Unsicherheit der Schätzwerte selbst.
forecast-the-mean-of = Das Mittel von { $label }
forecast-subject-alone = , nur mit gemeinsamen Schocks,
forecast-band = { $subject }{ $alone } wird für { $period } auf { $median } prognostiziert, mit einem Band ({ $share }) von { $low } bis { $high }.
forecast-indices-of-label = Indizes von { $label }
forecast-forecasts-of-label = Prognosen von { $label }
forecast-parts-standard-deviations = Die Teile sind in Standardabweichungen der Eingaben des Faktormodells angegeben.
forecast-coefficients-behind-paths = Die Koeffizienten hinter den Pfaden
forecast-other-scale = `{ $of }` hat diese Reihen auf einer anderen Skala und wurde daher für diese Prognose neu geschätzt

## Forest

forest-knows-own-rows = ein Wald kennt seine eigenen Zeilen, daher verpasst die dort beste Schwelle die meisten neuen Krisen, anders als `base_rate`
forest-fitted-period-outcomes = {" "}Es wurde auf den Realisationen dieser Periode geschätzt; dies ist also keine Prognose.
forest-trees-of-method = { $digits } { $number ->
    [one] Baum
   *[other] Bäume
  } (`{ $method }`)
forest-another-seed-could = Ein anderes `seed` könnte das Signal{ $close } kippen, das weniger als zwei Standardfehler von der Schwelle liegt. Mehr `trees` würden das klären.
forest-what-relies = Worauf sich der Wald stützt
forest-mean-size-predictor = Mittlerer Betrag des Shapley-Werts jedes Prädiktors
forest-grown-data-earlier = { $trees } wurden auf { $cells } von { $target } gebildet, aus um { $periods } früheren Daten. Ein Signal gibt es ab einer Wahrscheinlichkeit von { $threshold }. Auf diesen Zellen wiederholt ein Wald weitgehend die Zielgröße; er wird daher nur auf zurückgehaltenen Daten oder in Echtzeit bewertet. Die Bäume sind zufällig, daher hat eine Wahrscheinlichkeit p einen Standardfehler von höchstens √(p (1 − p) / { $number }).

## Frozen

frozen-fit = mit der fixierten Schätzung
frozen-fit-approved-run = die Schätzung des genehmigten Laufs { $folder }, dessen Manifest den SHA-256 `{ $manifest_sha256 }` hat. Sie wurde aus den Eingaben dieses Laufs wiederholt und ergab dessen Tabellen
frozen-fit-had-data = die Schätzung auf den bis Ende { $date } veröffentlichten Daten
frozen-keeps-applied-today = { $of } behält { $source }. Sie wird auf die heutigen Daten angewandt, daher bewegen weder neue Perioden noch Revisionen einen Koeffizienten. Schätzungen auf gleitenden Fenstern gleiten weiter.
frozen-fitted-today-data = Auf heutigen Daten geschätzt
frozen-end-fit-data = Ende der Daten der fixierten Schätzung
frozen-series-with-fit = { $series } mit der fixierten Schätzung
frozen-nobody-signed-approved = Niemand hat den genehmigten Lauf signiert.
frozen-the-key-fingerprint = dem Schlüssel { $fingerprint } ({ $file })
frozen-approved-run-signed = Der genehmigte Lauf ist mit { $signers } signiert. `macropru replay --signers` auf diesem Ordner sagt, wem ein Schlüssel gehört.
frozen-when-refitted = { $value }{ $whose } ({ $refitted } bei Neuschätzung)
frozen-fit-gives = Mit der Schätzung von { $date } ergibt { $of } in { $now }: { $latest }.
frozen-after-heading-date = { $heading } nach { $date }
frozen-the-of = die fixierte Fassung von { $of }

## Gdfm

gdfm-holes-late-starts = Fehlwerte, späte Anfänge und ungleiche Enden zählen als Spaltenmittel: { $names }
gdfm-span = { $first } bis { $last }
gdfm-left-out-want = ausgelassen, da weniger als drei Viertel der Perioden von { $span } vorliegen: { $short }
gdfm-left-out-because = ausgelassen, da sie nicht schwanken: { $constant }
gdfm-left-out-because-fit = ausgelassen, da die festgehaltene Schätzung keine Ladungen für sie hat: { $new }
gdfm-common-part-only = der gemeinsame Teil hat nur { $used } Dimensionen, daher wurden ebenso viele statische Faktoren verwendet
gdfm-static-factors-cannot = { $used } statische Faktoren können nicht { $dynamic } dynamische tragen; erhöhen Sie `static_factors`
gdfm-data-speak-both = die Daten sprechen sowohl für { $factors } als auch für { $rival } als `{ $option }`; genommen wurde { $factors }; geben Sie beide nacheinander an und vergleichen Sie
gdfm-data-do-not = die Daten legen `{ $option }` nicht klar fest; genommen wurde { $factors }; versuchen Sie andere Zahlen
gdfm-top-group = Oberste { $group } %
gdfm-shares-less-those = Anteile abzüglich derer für { $other }, mit den Spalten beider
gdfm-share-among-half = Anteil an der Hälfte der Variablen mit den ähnlichsten Ladungen
gdfm-shares-show-comovement = Die Anteile zeigen Gleichlauf, keine Ursache, und eine Klasse mit mehr Variablen hat tendenziell mehr.
gdfm-they-leave-out = {" "}Sie lassen aus, was in keiner Klasse ist und als eigene Klasse { $share } hätte: { $labels }.
gdfm-what-moves = Was sich mit { $label } bewegt
gdfm-factor-shares-largest = Nach Faktor: Anteile an den größten Ladungen, die Einheiten gewichtet mit ihren Betas zum Index
gdfm-common-component = { $label } und die gemeinsame Komponente
gdfm-series-split-into = Von { $first } bis { $last } werden die Reihen in einen gemeinsamen Teil ({ $shocks }, { $factors }) und einen eigenen Teil zerlegt. Eine kumulierte gemeinsame Komponente ist der Pfad, den eine Reihe allein mit gemeinsamen Schocks genommen hätte.
gdfm-for-it-is = Für { $label } sind es { $mean }.
gdfm-common-share-series = Gemeinsamer Anteil an der Varianz jeder Reihe
gdfm-common-factors-explain = Gemeinsame Faktoren erklären { $common_share } der Varianz von { $series }.
gdfm-spectrum-reaches = das Spektrum dieser Stichprobe reicht { $lags } Perioden weit, spätere Prognosen bedeuten wenig; senken Sie `horizon`

## Gompertz

gompertz-not-fit-want = nicht in der Schätzung, da in der Stichprobe eine Zelle mit allen Eingaben fehlt: { $unused }
gompertz-default-means-5 = die Standardmittel über 5 und 15 Perioden sind für Jahre gedacht und zählen hier { $units }; geben Sie `medium_run` und `long_run` an
gompertz-curve-does-not = die Kurve steigt nicht auf ein Niveau nahe den Daten: Sie strebt gegen { $level }, die größte Quote ist { $largest }; trauen Sie ihr nur bei den beobachteten Einkommen
gompertz-how-far-gap = Wie stark jede Lücke revidiert wurde
gompertz-mean-gap-all = Mittel der Lücke auf allen Daten minus der damaligen Lücke, in Punkten; in Klammern der mittlere Betrag.
gompertz-change-ratio = Veränderung der Quote
gompertz-in-crises = Krise
gompertz-in-calm = Ruhig
gompertz-gap-falls-when = Eine Lücke, die bei steigendem Wachstum fällt, würde Puffer im Aufschwung freigeben.
gompertz-credit-above-structural = In { $now } liegt der Kredit in { $latest } der { $entities } über seinem strukturellen Niveau.
gompertz-largest-gaps-points = Die größten Lücken, in Punkten: { $latest }.
gompertz-structural-level-what = Das strukturelle Niveau ist das, was das langfristige Einkommen und die Bestimmungsgrößen erklären. Auf { $cells } geschätzt, erklärt die Kurve { $explained } der Devianz und strebt mit wachsendem Einkommen gegen { $saturation }.
gompertz-ratio-against-structural = Die Quote und ihr strukturelles Niveau

## Growth

growth-standard-errors-leave = die Standardfehler lassen { $failed } von { $wanted } Ziehungen aus, die keine Lösung hatten
growth-left-out-estimation = nicht in der Schätzung, da eine Zeile mit künftigem Wachstum und allen Prädiktoren fehlt
growth-outermost-tail-fewer = der äußerste Rand hat weniger Zeilen als Koeffizienten, daher liegt sein Quantil außerhalb der Stichprobe zu nah am Median
growth-no-result-because = es gibt kein Ergebnis, da die Schätzung keine Zeile für eine Konstante hat
growth-fitted-quantiles-cross = die geschätzten Quantile kreuzen sich und wurden sortiert
growth-no-period-every = Keine Periode hat alle Prädiktoren.
growth-median-at-risk-whose = { $at_risk }{ $whose } (Median { $median })
growth-chance-over-next = Stand { $now } liegt das mittlere Wachstum über die nächsten { $periods } mit einer Wahrscheinlichkeit von { $level } unter { $latest }.
growth-chance-below-zero = {" "}Die Wahrscheinlichkeit, dass es negativ ist, beträgt { $chance }{ $whose }.
growth-predictor-far-outside = {" "}Ein Prädiktor liegt dann aber weit außerhalb der Schätzdaten; für solche Lagen hat das Modell keine Evidenz.
growth-to-low-high = { $low } bis { $high }
growth-mean-over-next = Mittleres Wachstum über die nächsten { $periods }
growth-fan = Der Fächer des Wachstums
growth-value-stands-date = Jeder Wert steht beim Datum seiner Prädiktoren. Die Schätzung kannte die Realisationen ihrer Stichprobe.
growth-not-been-tested = Es wurde nicht in Echtzeit getestet, wo die Ränder meist öfter erreicht werden; ein Modell `realtime` würde das zeigen.
growth-replay-no-test = Die Simulation ist kein Echtzeittest: Ein negatives `offset` gibt ihr späteres Wissen. Schreiben Sie `offset: 0` und verzögern Sie späte Prädiktoren, wie in `lag(x, 1)`.
growth-real-time-replay = Die Echtzeitsimulation hat kein Quantil mit bekanntem Ausgang; die Warnhinweise nennen den Grund, oder die Datenstände sind zu jung.
growth-understates-risk = ; das Risiko wird also unterschätzt
growth-real-time-fell = In Echtzeit lagen { $share } der { $outcomes } unter dem Quantil von { $level }{ $verdict }.{" "}
growth-outcomes-overlap-come = Die Realisationen überlappen sich und treten gehäuft auf; eine Rezession liefert also mehrere.
growth-outcomes-below-quantile = Realisationen unter jedem Quantil
growth-right-model-quantile = Ein richtiges Modell trifft den Anteil jedes Quantils. In der Stichprobe gilt das per Konstruktion.

## Inputs

inputs-no-result-asks = es gibt kein Ergebnis in { $range }, das `{ $key }` verlangt

## Keys

keys-blank-value = einige Zeilen haben kein { $key } und werden mit leerem Wert gelesen; sind es Summen, schließen Sie sie mit `where` aus
keys-differ-by-case = diese Werte von { $key } unterscheiden sich nur in der Großschreibung und werden als verschieden gelesen: { $alike }
keys-value-dropped = { $lacks } hat kein { $key } { $lost }, daher entfallen diese Zellen von { $has }; ergänzen Sie sie oder schließen Sie sie mit `except` aus
keys-value-unused = { $lacks } hat kein { $key } { $lost }, daher werden diese Werte von { $has } nicht verwendet
keys-combination-dropped = { $lacks } fehlen einige Kombinationen von { $has }, die daher entfallen: { $alone }
keys-total-counted = { $figure } über { $key } zählt { $totals } neben den übrigen; ist das deren Summe, schließen Sie es mit `except` aus
keys-rows-copied = einige Zeilen sind in allen Spalten gleich, zuerst { $first } und { $later }, und zählen einmal; ist jede ein eigener Betrag, schreiben Sie `repeats: sum`

## Label

label-gap-hp-trend = Lücke zum HP-Trend
label-gap-linear-trend = Lücke zum linearen Trend
label-mean-others = Mittel der übrigen
label-mean-over = Mittel über { $keys }
label-sum-over = Summe über { $keys }
label-peak = Höchststand
label-trough = Tiefststand
label-total = Summe

## Leads

leads-5-level-alone = Auf dem 5-%-Niveau läuft in { $only } der Fälle nur { $cause } voraus, in { $reverse } nur { $effect } und in { $both } jede der anderen.
leads-test-asks-whether = Der Test fragt, ob die Vergangenheit von { $cause } hilft, { $effect } über die eigene Vergangenheit hinaus vorherzusagen. Er zeigt zeitliche Abfolge, keine Ursache.
leads-only-first = Nur die erste läuft voraus
leads-common-periods-too = die gemeinsamen Perioden reichen für diese `lags` nicht
leads-is-constant-explained = { $explained } ist konstant
leads-is-constant-other = { $other } ist konstant
leads-lags-collinear-when = die Verzögerungen sind kollinear, etwa wenn { $other } ein Vielfaches oder eine Verzögerung von { $explained } ist
leads-lags-give-perfect = die Verzögerungen erklären { $explained } perfekt, daher bleibt kein Fehler für den Test
leads-not-tested-because = nicht getestet, denn { $cause }
leads-only-longest-stretch = nur der längste Abschnitt ohne Fehlwert wurde verwendet
leads-left-out-want = ausgelassen, da nicht doppelt so viele gemeinsame Perioden wie `lags` vorliegen, in denen beide schwanken
leads-cycles-a-series = Zyklen je { $series }
leads-compared-cycle-cycle = { $first } und { $second } werden Zyklus für Zyklus verglichen, die langsamen links. Die Phase bedeutet nur dort etwas, wo die Kohärenz über ihrem 5-%-Niveau liegt.
leads-share-variance-they = Gemeinsamer Anteil der Varianz
leads-share-cycle = Vorlauf von { $first }, als Anteil eines Zyklus

## Local projections

local = Lokale Projektion
local-peak = Nach einem Anstieg von { $shock } um 1 weicht { $target }{ $whose } { $after } später am stärksten ab, um { $effect } (90-%-Band: { $low } bis { $high }). Die Reaktion ist bei { $clear } von { $all } Horizonten von null unterscheidbar.
local-no-response = Bei keinem Horizont ist die Reaktion von { $target }{ $whose } auf { $shock } von null unterscheidbar.
local-not-causal = Das ist nur dann eine Wirkung des Schocks, wenn bei gegebenen Kontrollvariablen nichts anderes mit ihm einhergeht, das die Zielgröße bewegt.
local-overlap = Die Realisationen benachbarter Perioden überlappen sich, daher können diese Bänder zu eng sein: Verwenden Sie `errors: hac` oder `clustered`.
local-ends-early = für die späteren Horizonte gibt es keine Schätzung
local-figure = Reaktion von { $target } auf einen Anstieg von { $shock } um 1

## Logit

logit-signs-holds-zero = `signs` hält die Steigungen bei null, die die Daten negativ machen würden: { $at_zero }
logit-errors-clustered-only = über nur { $entities } geclusterte Fehler sind unzuverlässig und eher zu klein
logit-fit-no-fixed = die Schätzung hat keinen festen Effekt und liefert daher keine Wahrscheinlichkeit für { $unknown }
logit-fixed-effects-drop = bei festen Effekten entfallen die Einheiten, deren Zielgröße sich in der Stichprobe nie ändert: { $dropped }
logit-slope-zero-no = { $labels } hat die Steigung null und daher keine Schwelle
logit-lowers-probability-model = { $labels } senkt die Wahrscheinlichkeit, daher gibt das Modell unter der Schwelle ein Signal, nicht darüber
logit-above-probability = Über { $probability }
logit-path-of-entity = Verlauf: { $entity }
logit-other-predictors-their = Die übrigen Prädiktoren liegen bei ihren Medianen
logit-focus-under-report = `focus` unter `report` wählt, wessen Verlauf gezeichnet wird.
logit-value-model-signals = Wert von { $label }, bei dem das Modell ein Signal gibt, gegeben die übrigen Prädiktoren
logit-errors-are-errors = Die Standardfehler sind { $errors }.
logit-kept-above-zero = {" "}und bei mindestens null gehalten
logit-slopes-shrunk-they = Die Steigungen werden mit { $lambda } geschrumpft{ $signs }, daher haben sie keine Standardfehler.
logit-effects-data-earlier = Ein Logit von { $target } mit { $effects } Effekten, auf { $cells } in { $entities }, aus um { $periods } früheren Daten. Es gibt ab einer Wahrscheinlichkeit von { $threshold } ein Signal. McFaddens Pseudo-R² beträgt { $pseudo_r2 }.

## Mes

mes-window-under-two = das Fenster hat weniger als zwei Zeilen im Rand, daher ist das Ergebnis vor allem Rauschen
mes-no-result-where = es gibt kein Ergebnis, wo das System nie unter seinem Quantil liegt
mes-mean-loss-unit = Mittlerer Verlust, in der Einheit der Renditen
mes-firm-mean-loss = MES ist der mittlere Verlust eines Instituts an den schlechtesten { $level } der Tage des Systems in einem Fenster. Größe und Schulden des Instituts bleiben unberücksichtigt.

## Methods

methods-where-result-comes = Woher jedes Ergebnis stammt
methods-line-leads-down = Eine Linie führt von einem Eintrag hinab zu jedem, der ihn verwendet
methods-what-rests-whole = Was auf der ganzen Stichprobe beruht oder die Zukunft liest, hat späteres Wissen. `macropru explain` nennt die Optionen, Dateien und Spalten hinter einem Ergebnis.
methods-written-in-spec = in der Spezifikation angegeben

## Names

names-passes-over-text = `.*` übergeht den Text in { $names }

## Networks

networks-no-period = die Eingaben haben keine gemeinsame Periode, daher gibt es kein Ergebnis; um einen Betrag in allen Perioden zu verwenden, schreiben Sie `peak(x, PERIOD)`
networks-missing-amount = { $of } hat keinen Betrag, wo einer erwartet wird; er zählt als null
networks-in-period = {" "}in { $period }
networks-drawing = Das Netz{ $when }
networks-drawing-note = Pfeile führen vom Gläubiger zum Schuldner; die Fläche eines Kreises ist die Summe aus Forderungen und Schulden. Gezeigt sind { $shown } der { $all } und { $share } des Werts aller Forderungen.
networks-by-round = Runde für Runde{ $when }
networks-round = Runde
networks-rounds-to = { $first } bis { $last }
networks-loss = Verlust
networks-share = Anteil an allen Verlusten
network = Geschätztes Netz
network-nearly = die bekannten Forderungen lassen so wenig Spielraum, dass die Summen nur bis auf { $amount } erfüllt sind
network-empty = Es gibt keine Forderung.
network-finding = { $banks }{ $when }: { $density } der Paare haben eine Forderung. Die größte hat { $lender } an { $borrower }, mit { $amount }.
network-even = Diese Forderungen sind Schätzungen, so gleichmäßig verteilt, wie die Summen es erlauben. Echte Netze sind dünner; dieses unterschätzt die Ansteckung daher eher.
network-sparse = Diese Forderungen sind eine Zufallsziehung eines dünnen Netzes, das die Ansteckung eher überschätzt. Ein anderer Startwert verbindet andere Banken.
contagion = Ansteckung
contagion-no-first-loss = es gibt keinen Anfangsverlust, daher ist er null
contagion-first-loss-missing = der Anfangsverlust fehlt und zählt als null
contagion-units = die Forderungen stehen in keinem Verhältnis zum Kapital; prüfen Sie, ob beide dieselbe Einheit haben
contagion-own-units = die Forderungen oder der Anfangsverlust übersteigen das { $times }-Fache des Kapitals; prüfen Sie die Einheiten
contagion-no-capital = es gibt kein Kapital zu verlieren, daher fällt die Bank ohne jeden Schock aus
contagion-none = Anfangsverluste von { $first }{ $when } verursachen bei keiner Forderung einen Verlust.
contagion-adds = Zu Anfangsverlusten von { $first }{ $when } kommen durch Ansteckung { $added } hinzu, das sind { $share } der Summe von { $capital }.
contagion-nobody-fails = {" "}Es gibt keinen Ausfall.
contagion-failures = {" "}{ $failed } der { $all } { $failed ->
    [one] fällt
   *[other] fallen
  } aus, davon { $later } nur durch Ansteckung: { $names }.
contagion-costliest = Der Ausfall von { $bank } wäre{ $when } am teuersten: { $loss } oder { $share } der Summe von { $capital }, und { $failures } { $failures ->
    [one] weiterer Ausfall
   *[other] weitere Ausfälle
  }. { $contagious ->
    [0] Kein Ausfall zieht einen weiteren nach sich.
   *[other] Bei { $contagious } der { $all } zieht ein Ausfall einen weiteren nach sich.
  }
contagion-leaves-out = Gezählt sind nur Verluste auf diese Forderungen, kein Bankansturm, Finanzierungsausfall oder Notverkauf.
contagion-each = Verluste nach jedem Ausfall{ $when }
contagion-others-fail = Weitere fallen aus
contagion-others-stand = Kein weiterer Ausfall
contagion-fails = Fällt aus
contagion-stands = Fällt nicht aus
contagion-first-losses = Anfangsverluste
contagion-failures-heading = Ausfälle
sales = Notverkäufe
sales-out-of-scale = die Aktiva übersteigen das { $times }-Fache des Kapitals, oder die Bestände sind ein ebenso kleiner Teil davon; prüfen Sie die Einheiten
sales-no-holdings = es gibt keine Bestände, daher verkauft und verliert die Bank nichts
sales-no-impact = kein Preis fiele um ein Tausendstel Prozent, selbst wenn alles verkauft würde; prüfen Sie, ob `impact` zur Einheit der Bestände passt
sales-all-impact = ein Preis fiele auf null, wenn alles verkauft würde; prüfen Sie, ob `impact` zur Einheit der Bestände passt
sales-none = Kein Preis fällt: Die Banken halten ihre Verschuldungsgrenzen ein oder haben nichts zu verkaufen.
sales-finding = Bei { $sellers } der { $all } kommt es{ $when } zu Notverkäufen. Das kostet { $loss }, also { $share } des verbliebenen Kapitals. Am stärksten fallen die Preise bei { $market }, um { $discount }.
sales-two-equilibria = {" "}Es gibt{ $when } zwei Gleichgewichte: Die Verluste betragen im günstigsten { $low } und { $high }, wenn alle das Schlimmste erwarten.
sales-stuck = Auch ein vollständiger Verkauf stellt die Grenze nicht wieder her für { $banks }.
sales-discounts = Preisrückgang{ $when }
sales-losses = Die größten Verluste{ $when }
sales-sellers = Verkäufer
sales-sold-so-far = Bisher verkauft
sales-loss-so-far = Bisheriger Verlust
sales-share-of-final = Anteil am endgültigen Verlust
report-web = Ein Netz aus { $names }

## Outcome

outcome-absentees = { $place } für { $absentees }
outcome-the-result = das Ergebnis
outcome-left-out = auf den bis { $as_of } veröffentlichten Daten fehlgeschlagen: { $message }. Es entfällt{ $others }
outcome-and-with-it = , und mit ihm { $names }
outcome-no-values = keine Werte: Prüfen Sie, ob die Eingaben gemeinsame Einheiten und Perioden haben und länger als die Fenster sind

## Outside

outside-value-for = { $value } für { $place }
outside-none-latest-furthest = keine der aktuellen, am weitesten { $furthest }
outside-now-latest = derzeit { $latest }
outside-where-fit-saw = { $label } in { $cells } ({ $readings }; die Schätzung sah { $low } bis { $high })
outside-some-extrapolate-predictors = einige { $what } extrapolieren, aus Prädiktoren weit außerhalb der Schätzdaten: { $cases }
outside-for-affected = , für { $affected }
outside-readings-rest = { $number } Ergebnisse beruhen
outside-values-model-never = {" "}Aber { $subject } auf Werten, die das Modell nie gesehen hat.
outside-far-rows-fit = Weit außerhalb der Schätzdaten{ $whose }: { $entities_by_term }. Für solche Lagen hat das Modell keine Evidenz; handeln Sie nicht allein aufgrund eines solchen Ergebnisses.

## Pack

pack-the-ranking-for = Die Rangfolge für { $absentees }.
pack-the-figure-for = Die Zahl für { $absentees }.
pack-latest-index-lacks = Dem aktuellen Index fehlt { $words }.
pack-all-percentiles = Alle, Perzentile { $low } bis { $high }
pack-range = { $low } bis { $high }
pack-right-axis = { $label } (rechte Skala)
pack-unit-right = rechte Skala: { $right }
pack-units-left-right = { $left }; rechte Skala: { $right }
pack-and-its-contributions = { $name } und Beiträge
pack-in-when-absent = Stand: { $when }. { $absent }
pack-against = { $y } gegenüber { $x }
pack-in-now-absent = Stand: { $now }. { $absent }
pack-source-names = Quelle: { $names }.
pack-sources-names = Quellen: { $names }.
pack-values-under-scenario = Werte in einem Szenario sind hypothetisch
pack-source-source = Quelle: { $source }
pack-no-values = Keine Werte für: { $absent }.
pack-earlier-periods-do = Frühere Perioden haben keinen Platz. Weiß bedeutet: kein Wert.
pack-white-no-value = Weiß bedeutet: kein Wert.
pack-block-left-out = Hier entfällt ein Block: Bis { $as_of } gab es dafür zu wenige Daten.
pack-period-brackets-earlier = Eine Periode in Klammern ist die eines früheren Werts.
pack-change-over = Veränderung über { $periods }
pack-growth-over = Wachstum über { $periods }
pack-percentile-history = Historisches Perzentil
pack-whose = : { $entity }
pack-below = unter { $level }
pack-above = über { $level }
pack-or-more = ab { $level }
pack-or-less = bis { $level }
pack-colour-means = { $colour }: { $values }.
pack-colours-of = { $column }. { $meanings }
pack-no-row-meets = Keine Zeile erfüllt die Bedingung.
pack-first-rows = Gezeigte Zeilen: { $shown } von { $all }.
pack-of-all = { $name } aller { $all }
pack-no-total = Es gibt keine Summe, wo eine Zeile keinen Wert hat oder die Zeilen sich in Periode, Maßeinheit oder Reihe unterscheiden.
pack-beyond-limits = Werte jenseits der Achse sind an deren Rand gezeichnet.{" "}

## Panel

panel-left-out-since = ausgelassen, da einige Einheiten dann keinen Wert haben, etwa an einem Feiertag: { $left_out }
panel-no-result-where = es gibt kein Ergebnis, wo weniger als zwei Einheiten das volle Fenster haben
panel-result-takes-whole = das Ergebnis, das volle Fenster braucht,
panel-no-whole-window = die Stichprobe hat kein volles Fenster und daher kein Ergebnis: Die Daten haben { $rows }

## Picks

picks-no-value = es gibt keinen Wert in { $period }

## Pool

pool-group-treated-one = Jede Gruppe gilt als eine Einheit: { $how } von { $pooled } ihrer Mitglieder.
pool-of-label-group = { $label } von { $group }
pool-absentees = in { $figure }: { $absentees }

## Projection

projection = Projektion
projection-equations = Gleichungen
projection-projected = Projiziert
projection-method = Die Gleichungen werden der Reihe nach für jede Periode in { $over } gelöst. Die Ergebnisse folgen aus ihnen und ihren Eingaben und sind keine eigene Prognose.
projection-goes-from-to = { $name }{ $whose } geht von { $from } in { $start } auf { $to } in { $end }.
projection-ends-lower = {" "}Der Endwert liegt bei { $falling } der { $all } niedriger.
projection-not-reached = {" "}Es gibt keinen Endwert für { $stopped }.
projection-cannot = keine Projektion von { $names } { $cause }: { $cases }
projection-lacks-history = mangels Historie von { $text } in { $period }
projection-lacks-input = mangels { $text }
projection-lacks-unknown = mangels einer Eingabe
projection-not-finite = dort, wo { $text } nicht endlich ist
projection-sum-lacks = der Summe fehlen in einigen Perioden Summanden: { $cases }
projection-in-part = in { $part }: { $text }
projection-no-values = keine Periode von `over` hat einen Wert für { $idle }; prüfen Sie, ob die Reihen jeder Gleichung diese Perioden abdecken und dieselben Einheiten haben
projection-explodes = { $name } wächst auf über das Millionenfache des Startwerts; prüfen Sie Gleichung und Einheiten: { $cases }

## Race

race-in-of = { $name } in { $specifications } von `{ $block }`
race-contender-separates-crises = ein Konkurrent, der Krisen von ruhigen Zeiten trennt, hat keine Schätzung, daher steht der beste zuletzt: { $separating }
race-some-fits-failed = einige Schätzungen scheiterten oder hatten keine Krisen zu bewerten und stehen zuletzt: { $unscored }
race-up-split = Bis zum Schnitt
race-after-all-crisis = Danach: alle Krisenperioden
race-after-new-crises = Danach: neue Krisen
race-highest-score-goes = Die höchste Punktzahl der { $contenders } erreicht { $best }.
race-out-sample-after = Außerhalb der Stichprobe, nach { $last }, erreicht sie { $winner }.
race-all-crisis-periods = Über alle späteren Krisenperioden
race-sample-only-split = Das gilt nur in der Stichprobe; ein `split` würde sie außerhalb testen.
race-highest-mean-auroc = { $when } beträgt der höchste mittlere AUROC { $auroc }, erreicht von { $name }. Einige seiner Spezifikationen beruhen auf { $evidence }.
race-beats-every-contender = schlägt alle Konkurrenten, mit
race-the-baseline-baseline = {" "}Die Referenz { $baseline } { $verdict } { $auroc }.
race-baseline-average = { $average } (Referenz)
race-averages-over-specifications = Mittel über die Spezifikationen
race-lower-better-noise = Bei Rausch-Signal-Verhältnis und Verlust ist niedriger besser. In Klammern stehen die mittleren Grenzen der 95-%-Intervalle. Krisen und Einheiten sind die der Spezifikation mit den wenigsten Krisen. { $evidence }
race-specification-statistic-contender = In jeder Spezifikation und bei jeder Kennzahl erhält ein Konkurrent einen Punkt je geschlagenem Rivalen. Bis zum Schnitt lernen die Modelle aus den damals bekannten Krisen. Danach behalten sie Koeffizienten und Schwelle und lesen ihre Eingaben so, wie sie zuerst berechnet wurden.

## Ranking

ranking-no-firm-value = Kein Institut hat einen Wert für { $name }; die Warnhinweise nennen den Grund.
ranking-is-when-now = { $when } { $now } beträgt { $highest }{ $name } { $latest }.
ranking-the-highest-name = { $name }: höchste Werte, { $now }
ranking-most-firms-drawn = Gezeichnet sind höchstens { $most_shown } Institute, nach mittlerem Rang. Weiß bedeutet: kein Wert.
ranking-firms-ranked = Institute, geordnet nach { $name }
ranking-1-highest = 1 ist der höchste

## Realtime

realtime-every-source-delay = {" "}(sofern jede Quelle ein `delay` von { $offset } hat); sonst behalten Sie `offset: 0` und verzögern späte Eingaben, wie in `lag(x, { $offset })`
realtime-offset-would-keep = ; `offset: { $offset }` ergäbe Werte{ $unless }
realtime-no-vintage-gave = kein Datenstand lieferte einen Wert von { $names } für seine eigene Periode plus { $offset }{ $remedy }
realtime-computed-again-vintage = `{ $name }` wurde für jeden Datenstand in { $vintages } neu berechnet, jeweils nur aus den bis dahin veröffentlichten Perioden. Frühere Daten gelten in ihrem heutigen Stand: Spätere Revisionen werden nur bei einer Quelle mit `across: vintages` rückgängig gemacht.
realtime-offset-value-comes = Mit einem `offset` von { $offset } stammt jeder Wert aus einem späteren Datenstand als dem eigenen. Er hat späteres Wissen und ist kein Echtzeitergebnis.
realtime-vintages-one-kept = die Datenstände sind { $vintages }, daher bleibt je { $each } nur ein Wert ({ $one }); schreiben Sie sie als { $units }, um alle zu behalten
realtime-by-vintage-name = `{ $name }` nach Datenstand
realtime-computed-while-later = Etwas später berechnet
realtime-computed-time = Damals berechnet
realtime-computed-all-data = Auf allen Daten berechnet
realtime-then-and-now = { $subject }, damals und heute
realtime-revision-value-all = Eine Revision ist der Wert auf allen Daten minus der damalige Wert.

## Record

record-how-good-model = Güte des Modells
record-real-time = In Echtzeit{ $evidence }
record-held-out = Auf zurückgehaltenen Daten in { $name }{ $evidence }
record-of-test = { $when }: Das Modell { $record }.
record-sample-hindsight-model = In der Stichprobe, mit späterem Wissen: Das Modell { $record }. { $evidence }
record-do-not-act = {" "}Handeln Sie daher nicht nach seinen Signalen.
record-did-no-better = { $subject }: nicht besser als der Zufall. Handeln Sie nicht nach den Signalen.
record-evidence-cannot-told = {" "}Bei dieser Evidenz ist das nicht vom Zufall zu unterscheiden.
record-cannot-told-chance = { $subject }: Die Bilanz ist nicht vom Zufall zu unterscheiden.
record-headline = { $when }: Das Modell { $record }.{ $verdict } { $headline }
record-two-scores-disagree = Die beiden Maße widersprechen sich, da das ganze Intervall des Verlusts unter dem des Ratens liegt, { $loss_of_guessing }. Der Verlust misst jede Wahrscheinlichkeit an der Schwelle ihres Datenstands. Der AUROC fasst die Wahrscheinlichkeiten aller Datenstände zusammen, deren Niveau sich verschiebt, wenn Krisen in die Schätzung eingehen.
record-real-time-replay = Die Echtzeitsimulation lieferte keine Wahrscheinlichkeiten; die Warnhinweise nennen den Grund.
record-real-time-replay-cannot = Die Echtzeitsimulation lässt sich nicht bewerten: Die Datenstände enthalten nicht sowohl Vorkrisen- als auch ruhige Perioden.
record-replay-no-test = Die Simulation ist kein Echtzeittest: Ein negatives `offset` gibt ihr späteres Wissen.
record-not-been-tested = Es wurde nicht in Echtzeit getestet, wo Frühwarnungen meist schlechter abschneiden; ein Modell `realtime` würde das zeigen.
record-model-gives-no = Das Modell liefert keine Wahrscheinlichkeit.
record-model-signals = Für { $now } gibt das Modell in { $signalling } der { $entities } ein Signal{ $names }.

## Redundant

redundant-does-not-vary = { $label } schwankt nicht
redundant-does-not-vary-within = { $label } schwankt innerhalb der Einheiten nicht
redundant-moves-exactly = { $label } bewegt sich genau mit { $others }
redundant-is-a-combination = { $label } ist eine Kombination aus { $others }
redundant-rows-fit = in den Schätzdaten gilt: { $faults }

## Regression

regression = Regression
regression-estimator = Kleinste Quadrate { $effects }, mit { $errors }.
regression-pooled = mit einer Konstante
regression-fixed = mit einem Effekt je Einheit
regression-two-way = mit Effekten für Einheiten und Perioden
regression-separate = für jede Einheit einzeln
regression-classic = klassischen Standardfehlern
regression-robust = Standardfehlern nach White
regression-clustered = nach Einheit geclusterten Standardfehlern
regression-hac = autokorrelationsrobusten Standardfehlern
regression-no-rows = keine Periode der Stichprobe hat alle Reihen für { $units }
regression-rows-lost = { $lost } der { $all } Zellen der Zielgröße in der Stichprobe fehlt ein Prädiktor, eine Verzögerung oder ein Gewicht; sie entfallen
regression-few-clusters = es gibt nur { $clusters } Cluster, daher sind die Standardfehler wohl zu klein; vergleichen Sie mit `errors: hac`
regression-unit-fails = es gibt keine Schätzung: { $cause }
regression-not-in-fit = die festgehaltene Schätzung hat keine Werte für { $units }, daher gibt es dort kein Ergebnis
regression-short-panel = bei { $rows } je Einheit verzerren die Effekte die eigenen Verzögerungen nach unten (Nickell, 1981), sodass ein Schock zu schnell abklingt; vergleichen Sie mit `effects: pooled`, das in die andere Richtung irrt
regression-islands = die Einheiten zerfallen in { $groups } Gruppen ohne gemeinsame Periode, daher sind Effekte nur innerhalb jeder vergleichbar
regression-exact = die Prädiktoren ergeben die Zielgröße exakt; dies ist also eine Identität, deren Standardfehler nichts bedeuten
regression-projected-values = projizierte Werte
regression-effect = Mit einem Anstieg von { $term } um 1 ändert sich { $target } um { $effect }{ $later }.
regression-in-long-run = , und um { $effect }, wenn er anhält
regression-not-from-zero = Der Effekt von { $terms } ist nicht von null zu unterscheiden.
regression-slopes = Die Steigung von { $term } reicht von { $least } bis { $greatest }, mit einem Median von { $median }. Sie ist bei { $clear } der { $all } von null unterscheidbar.
regression-explains = Die Schätzung erklärt { $share } der Streuung in ihren { $rows }.
regression-explains-within = Die Schätzung erklärt { $share } der Streuung, die die Effekte in ihren { $rows } übrig lassen.
regression-own-past = {" "}Das schließt die eigene Vergangenheit der Zielgröße ein; wie gut sie projiziert, zeigt daher nur ein Rückvergleich.
regression-autocorrelated = Die Residuen sind autokorreliert; der Gleichung entgeht also ein Teil der Dynamik.{ $remedy }
regression-use-hac = {" "}Diese Standardfehler sind dann zu klein: Verwenden Sie `errors: hac` oder mehr `own_lags`.
regression-unequal-variance = Die Varianz der Residuen hängt von den Prädiktoren ab; verwenden Sie `errors: robust`.
regression-overlap = Die übrigen Prädiktoren erklären über neun Zehntel von { $terms }; einzelne Steigungen sind daher ungenau.
regression-r-squared-within = R² innerhalb der Einheiten
regression-sigma = Standardabweichung der Residuen
regression-diagnostics = Diagnose
regression-test = Test
regression-statistic = Teststatistik
regression-ljung-box = Autokorrelation (Ljung-Box)
regression-breusch-pagan = Heteroskedastizität (Breusch-Pagan)
regression-jarque-bera = Normalverteilung (Jarque-Bera)
regression-inflation = Varianzinflation von { $term }
regression-fitted = Angepasst
regression-fit = { $target } und die Anpassung

## Report

report-the-result-for = {" "}Das Ergebnis für { $words }.
report-rests-scenario-hypothetical = Dies beruht auf einem Szenario und ist daher hypothetisch.{" "}
report-of-failed-failed = Nicht bestanden: { $failed } von { $checks }.
report-read-before-relying = Lesen Sie { $warnings }, bevor Sie sich auf diese Ergebnisse stützen.
report-only-data-published = Verwendet werden nur Daten, die bis Ende { $period } veröffentlicht waren.
report-made-macropru-macropru = Erstellt mit macropru { $version }. `macropru replay` auf dem Ordner dieses Berichts prüft jede Zahl darin.
report-bars-bars = Balken: { $bars }.
report-heatmap-last-column = Eine Farbmatrix. In ihrer letzten Spalte, { $last }: { $rows }.
report-ranges-ends = { $name } reicht von { $low } bis { $high } und endet bei { $value } in { $period }.
report-to-columns = {" "}bis { $columns }
report-no-values-draw = Es gibt keine Werte zu zeichnen.
report-rows-not-shown = {" "}Weitere { $rows } Zeilen werden nicht gezeigt.
report-see-html = { $summary }: siehe die Webfassung.
report-unreviewed = Der Anhang enthält { $digits } { $number ->
    [one] Warnhinweis, den
   *[other] Warnhinweise, die
  } niemand geprüft hat.
report-all-reviewed = Alle Warnhinweise wurden geprüft.{" "}
review-with-reason = { $warning }. Geprüft: { $because }
review-matches-nothing = die Prüfung von { $subject } passt zu keinem Warnhinweis; entfernen Sie sie oder schreiben Sie `about` so, wie der Hinweis beginnt
annex-of = { $title }: Anhang
numbered = { $noun } { $number }: { $title }
slide-of = { $heading } ({ $slide }/{ $count })

## Reruns

reruns-no-result-because = es gibt kein Ergebnis: { $message }
reruns-in-noun-only = { $noun } { $only }: { $text }
reruns-figures-first = in { $number } von { $all } { $plural } { $which } (Zahlen für den ersten Fall): { $text }
reruns-sample-here-chooses = `sample` wählt hier die Perioden, deren Ergebnisse bleiben; um auf anderen zu schätzen, geben Sie es dem Modell unter `of`

## Scenario

scenario-until-changes-past = `until` ändert { $name } in der Vergangenheit, ab { $first }: Für { $place } hat das Basisszenario { $baseline }, die heutigen Daten ergeben { $today }. Meist endet eine Quelle vor den übrigen, und ihr letzter Wert steht dann für alle späteren. Aktualisieren Sie diese Quelle oder beschränken Sie die daraus gebildeten Reihen mit `within` auf ihre eigenen Perioden
scenario-points-sign-effect = { $sign }{ $effect } Punkte
scenario-entities-chooses-whose = `entities` wählt, wessen Ergebnisse bleiben; ein Schock erreicht dennoch jede Einheit; um nur einige zu schocken, verwenden Sie `only` in seinem Ausdruck
scenario-both-source-last = {" "}In beiden wird der letzte Wert jeder Quelle bis { $last } fortgeschrieben.
scenario-values-under-hypothetical = Die Werte im Szenario sind hypothetisch. Jedes Modell behält seine Schätzung auf den heutigen Daten und wird auf das Basisszenario und die geschockten Daten angewandt.{ $carried } Nichts sonst reagiert: Eine Reihe, die nicht aus einer geschockten gebildet ist, bleibt unverändert.
scenario-shocks-do-not = die Schocks bewegen { $idle } nicht{ $hint }
scenario-where-moves-most = , wo die Wirkung am größten ist,
scenario-against-baseline = { $scenario } in { $period }, gegenüber { $baseline }
scenario-under-would-baseline = In diesem Szenario läge { $response }{ $whose } bei { $peak } im Basisszenario.
scenario-peak-effect-end = {" "}Das ist der Höhepunkt der Wirkung; am Ende wären es { $last }.
scenario-baseline = { $response }: Basisszenario und Szenario
scenario-end = { $response } am Ende des Szenarios
scenario-against = { $scenario }, gegenüber { $baseline }
scenario-compared = { $response } in jedem Szenario
scenario-furthest = Am weitesten vom Basisszenario
scenario-in-period = In
scenario-at-end = Am Ende
scenario-of-baseline = im Basisszenario, { $name }
scenario-ends-apart = { $name } endet im Szenario zu einer anderen Zeit als im Basisszenario; verglichen wird daher nur bis
follow-gap = { $path } beginnt nach einer Unterbrechung und schließt daher nicht an { $x } an; es fehlt
follow-jump = { $path } schließt nicht an { $x } an: Der erste Schritt ist über dreimal so groß wie jeder andere in beiden; prüfen Sie Einheit und Basis
follow-ends-inside = { $path } endet vor { $x }, das dann auf die eigenen Werte zurückspringt
follow-replaces = { $path } ersetzt vorhandene Werte von { $x }
follow-lacks = { $path } hat keine Werte, daher bleibt { $x } unverändert

## Scores

scores-has-an-auroc = hat einen AUROC von { $auroc }
scores-no-better-guessing = , was nicht besser ist als Raten
scores-missed-pre-crisis = verpasste { $missed } der Vorkrisenperioden und gab in { $alarms } der ruhigen einen Fehlalarm (AUROC { $auroc }){ $verdict }
scores-wider-window-forgives = Ein breiteres Fenster verzeiht mehr und lässt selbst einen nutzlosen Punktwert besser aussehen. Vergleichen Sie Modelle nur bei gleichem Fenster.
scores-every-model-left = { $label } ist in jedem Modell und wurde daher aus `{ $option }` ausgelassen
scores-listed-twice-counts = { $label } steht zweimal in `{ $option }` und zählt einmal
scores-left-out-want = mangels Zielgröße ausgelassen: { $number } ({ $names }). Hatten sie keine Krise, nennen Sie sie unter `calm`, oder schreiben Sie `calm: all`, wenn die Chronik alle Einheiten Ihrer Daten umfasst
scores-calm-periods-signalled = Ruhige Perioden mit Signal (Fehlalarme)
scores-pre-crisis-periods = Vorkrisenperioden mit Signal
scores-point-one-threshold = Jeder Punkt ist eine Schwelle. Je weiter eine Kurve über der Diagonale liegt, desto besser; der AUROC ist die Fläche darunter.
scores-auroc-0-5 = AUROC (0,5 ist Zufall)
scores-pre-crisis-periods-missed = Verpasste Vorkrisenperioden
scores-calm-periods-false = Ruhige Perioden mit Fehlalarm
scores-signals-right = Richtige Signale
scores-pre-crisis = Davon Vorkrise
scores-waves-they-came = Krisenwellen
scores-loss-puts-weight = Der Verlust gewichtet verpasste Krisen mit { $weight } und Fehlalarme mit dem Rest. Raten verliert { $guess }; der Nutzen ist der Gewinn demgegenüber. { $note }

## Series

series-computed-up = { $series }{ $whom } berechnet, bis { $now }.
series-computed = { $series }{ $whom } berechnet.

## Signals

signals-not-scored-want = nicht bewertet, da nicht sowohl Vorkrisen- als auch ruhige Perioden vorliegen: { $unscored }
signals-no-indicator-meets = kein Indikator erfüllt `keep`
signals-kept-of-selected = Behalten: { $selected } der { $indicators }.
signals-best-own-sample = Für sich allein am besten ist { $indicator }. In der Stichprobe: Er { $threshold }. { $evidence_of }
signals-indicator-when-above = Ein Indikator gibt ein Signal, wenn er seine Schwelle erreicht; sie gilt für alle Einheiten und minimiert den Verlust. Er wird behalten, wenn `{ $keep }`.
signals-roc-curves-best = ROC-Kurven der besten Indikatoren
signals-sample-95-intervals = In der Stichprobe, mit 95-%-Intervallen in Klammern. Ein AUROC von 0,5 ist Zufall, 1 ist perfekt. Der Nutzen gibt an, wie weit der Verlust unter dem des Ratens liegt. { $evidence }

## Solve

solve = Umgekehrte Frage
solve-with = mit { $setting }
solve-with-highest = mit { $param } bei der höchsten Lösung, { $value }
solve-at-low = Am unteren Ende
solve-at-high = Am oberen Ende
solve-at-root = Bei der Lösung
solve-method = { $param } wird von { $low } bis { $high } variiert, bis { $of } null ist. Gilt das für mehrere Werte, ist dies einer davon.
solve-chart = Wert von { $param }, bei dem { $of } null ist
solve-none = Kein Wert von { $param } im Bereich bringt { $of } auf null.
solve-one = { $of } ist null, wenn { $param } { $value } beträgt.
solve-range = Der Wert von { $param }, der { $of } auf null bringt, reicht von { $lowest } bis { $highest }.
solve-not-for = {" "}Von { $low } bis { $high } wurde keiner gefunden für { $others }.
solve-nobody = { $of } hat bei { $low } und { $high } für jede Einheit dasselbe Vorzeichen, daher gibt es keinen Wert; erweitern Sie `between`
solve-stays-above = { $of } liegt bei { $low } wie bei { $high } über null, daher gibt es keinen Wert für { $cases }
solve-stays-below = { $of } liegt bei { $low } wie bei { $high } unter null, daher gibt es keinen Wert für { $cases }
solve-no-result = { $of } fehlt an einem Ende oder bei einem Versuch, daher gibt es keinen Wert für { $cases }
solve-jumps = { $of } springt über null, ohne sie zu erreichen; der Wert ist daher die Sprungstelle: { $cases }
solve-at-end = { $of } ist schon an einem Ende von `between` null, womöglich über eine ganze Strecke, wie eine Kapitallücke: { $cases }

## Sources

sources-no-column-called = keine Spalte heißt { $name }, daher gilt es als Buchstabe von { $column }
sources-no-data-file = keine Datendatei enthält die Einheit { $entity }; { $hint }
sources-skipped-without-dates = { $rows } ohne Daten übersprungen: { $undated }
sources-without-end-took = für { $episodes } ohne Ende gilt die Dauer unter `unknown_end`, in den Zeilen { $assumed }
sources-where-both-param = { $name } in `where` ist sowohl Parameter als auch Wert von { $column } und gilt als der Wert; setzen Sie es in Anführungszeichen oder benennen Sie den Parameter um
sources-not-leaves-none = { $message }, daher schließt `not` keine aus; { $hint }
sources-timestamps-name-no = die Zeitstempel von { $column } nennen keine Zeitzone und zählen nach ihrem Datum in UTC; sind es Mitternachtszeiten weiter östlich, liegt jeder einen Tag zu früh; speichern Sie sie als Datum
sources-column-holds-other = Spalte { $column } enthält andere Daten als `time`, das dennoch { $name } datiert; hat diese Reihe eigene Daten, geben Sie beiden Datumsspalten denselben Namen
sources-column-no-name = Spalte { $column } hat keinen Namen und wurde ausgelassen
sources-column-labels-rows = Spalte { $written } beschriftet die Zeilen und ist keine Einheit; sie wurde ausgelassen
sources-column-holds-words = Spalte { $written } enthält Wörter und keine Zahl und wurde ausgelassen
sources-header-two-rows = die Kopfzeile ist zweizeilig, daher heißen die Spalten nach beiden Zeilen: { $joined }
sources-skipped-without-period = { $rows } ohne Periode übersprungen: { $numbers }
sources-shorter-header-cells = { $subject } kürzer als die Kopfzeile, und die Zellen am Ende gelten als fehlend: { $rows }
sources-blank-rows = eine Zeile ohne Wert entfällt und zählt in einer Summe daher als null: { $blank }
sources-no-values = { $what } hat keine Werte
sources-first-unlike-other = { $what } ist { $marker } in { $cells }, zuerst für { $entity }, anders als die übrigen Werte; kennzeichnet das einen Fehlwert, schreiben Sie `missing: [{ $marker }]`
sources-no-variable = es gibt keine Variable { $name }
sources-left-out-no = ausgelassen, da kein Land: { $names }
sources-these-read-one = diese werden als eine Einheit gelesen, nach dem Kürzel vor dem Doppelpunkt: { $merged }
sources-these-read-different = diese werden als verschiedene Einheiten gelesen, obwohl sie wie eine aussehen: { $alike }
sources-repeats-combines-rows = `repeats` fasst Zeilen zusammen, die sich in { $names } unterscheiden, etwa { $rows }; `where` würde eine auswählen
sources-within-date-repeats = innerhalb eines Datums folgt `repeats` den Zeilen, die Datei scheint aber die neueste zuerst zu haben, wie in { $rows }
sources-month-last-read = jeder Monat ist der letzte in seinem { $unit }; um sie als { $units } zu lesen, schreiben Sie `frequency: { $frequency }`
sources-sum-other-entities = { $name } ist die Summe der übrigen Einheiten und wurde ausgelassen
sources-not-sum-other = { $name } ist nicht die Summe der übrigen Einheiten und wird als weitere gelesen; ist es eine Summe, entfernen Sie es
sources-sum-other-entities-sum = { $kept_sums } { $number ->
    [one] ist
   *[other] sind jeweils
  } die Summe der übrigen Einheiten, daher zählt eine Summe oder ein Mittel über die Einheiten sie doppelt{ $remedy }
sources-transforming-left-missing = die Transformation von { $column } ließ { $values } ohne endliches Ergebnis
sources-no-row-has = keine Zeile hat { $value } in Spalte { $column }
sources-leave-out-with = ; schließen Sie { $number ->
    [one] es
   *[other] sie
  } mit { $filter } aus

## Spans

spans-present = ({ $present })
spans-partial = es umfasst weniger als { $periods }: { $cases }

## Spillovers

spillovers-responses-shocks-grow = die Reaktionen auf Schocks wachsen, statt abzuklingen, wie nach einem Einbruch oder bei einem Trend, daher erscheinen wenige Einheiten als Quelle von allem; versuchen Sie Logarithmen oder Veränderungen
spillovers-var-singular-constant = das VAR ist singulär, etwa bei einer konstanten Reihe oder nicht mehr Zeilen als Koeffizienten
spillovers-spillover-table = Tabelle der Übertragungen, { $first } bis { $last }
spillovers-row-splits-one = Eine Zeile zerlegt die Prognosefehlervarianz einer Einheit nach der Herkunft der Schocks.
spillovers-row-column = An die Zeile, von der Spalte
spillovers-corner-total = { $note } Die Ecke ist der Gesamtwert.
spillovers-fewer-two-entities = weniger als zwei Einheiten haben Werte
spillovers-var-singular-since = das VAR ist singulär, denn { $words }
spillovers-the-have-in = { $cause }; die { $entities } haben { $rows } gemeinsam
spillovers-in-the-table = in der Tabelle: { $growing }
spillovers-table-all-entities = die Tabelle gilt für die { $rows } in { $span }, die alle Einheiten haben; einige fehlen für { $short }
spillovers-no-result-where = es gibt kein Ergebnis, wo gilt: { $singular }
spillovers-index-too-high = der Index ist zu hoch, wo ein Fenster weniger als drei Zeilen je Koeffizient hat; senken Sie `lags` oder verlängern Sie `window`
spillovers-no-table-whole = es gibt keine Tabelle für die ganze Stichprobe: { $why }
spillovers-spillover-share-variance = Eine Übertragung ist der Anteil der Prognosefehlervarianz einer Einheit, { $steps } voraus, der von Schocks einer anderen stammt. Sie enthält, was beide gemeinsam haben, und zeigt keine Ursache.
spillovers-variance-came-others = Von { $first } bis { $last } stammten { $share } der Varianz von den anderen.
spillovers-spillover-index = In { $now } beträgt der Übertragungsindex { $index }.
spillovers-share-variance-comes = Anteil der Varianz, der von den anderen stammt

## Srisk

srisk-not-fitted-too = nicht geschätzt, da zu wenige Zeilen alle Eingaben haben
srisk-not-fitted-because = nicht geschätzt, da die Renditen nicht schwanken oder die des Systems selbst sind
srisk-no-result-because = es gibt kein Ergebnis, da die Schätzung nicht konvergierte
srisk-no-result-because-fit = es gibt kein Ergebnis, da die festgehaltene Schätzung nicht zum Simulieren gemacht wurde
srisk-no-result-where = es gibt kein Ergebnis, wo weniger als zwei Pfade einen Einbruch haben; erhöhen Sie `paths` oder senken Sie `crash`
srisk-simulated-lrmes-standard = der simulierte LRMES hat einen Standardfehler von über 5 Punkten; erhöhen Sie `paths`
srisk-no-result-where-system = es gibt kein Ergebnis, wo das System nicht schwankt
srisk-returns-system-differ = `returns` und `system` unterscheiden sich um mehr als das Zwanzigfache; haben sie verschiedene Einheiten, ist Beta falsch
srisk-total-lacks-firms = der Summe fehlen die Institute mit `equity`, aber ohne `returns`: { $unseen }
srisk-unit-equity = In der Einheit des Marktwerts
srisk-no-firm-would = In { $now } würde keinem Institut Kapital fehlen, wenn das System um { $crash } fiele.
srisk-together-firms-would = { $headline } Zusammen würden den Instituten { $total } fehlen, wenn das System um { $crash } fiele.
srisk-what-firm-would = SRISK ist, was einem Institut nach einem Einbruch zu einem Eigenkapital von { $capital } seiner Aktiva fehlen würde. Es wächst mit Größe, Schulden und Beta.
srisk-firm-fails-lists = Ein Ausfall oder Börsengang ändert die Summe.

## Stress

stress-no-index-since = es gibt keinen Index, da weniger als { $fewest_periods } Perioden von `start` alle Indikatoren haben
stress-no-index-where = es gibt keinen Index, wo ein Indikator fehlt
stress-index-above-history = In { $now } beträgt der Stressindex { $index }{ $whose } und erreicht oder übertrifft damit { $ranks } seiner bisherigen Werte.{ $movers }
stress-index-segments = Der Stressindex und seine Segmente
stress-0-1 = Von 0 bis 1
stress-line-index-segments = Die Linie ist der Index. Die Segmente summieren sich zu seinem Wert bei völligem Gleichlauf, und { $correlation } zieht den Rest ab.
stress-indicator-ranked-against = Jeder Indikator wird an seiner eigenen Vergangenheit gemessen, und Stress zählt mehr, wenn die Segmente ihn teilen. Werte in { $start } werden in diesem ganzen Zeitraum eingeordnet und haben daher späteres Wissen.

## Style

style-unusable-messages = diese Meldungen des Katalogs kennt macropru nicht, oder sie haben andere Argumente; sie werden übergangen: { $names }
style-stay-english = der Katalog lässt { $texts } auf Englisch
style-catalogue-hint = `macropru doc de.ftl` gibt einen vollständigen als Vorlage aus
style-logo-lacks = das Logo wird ohne seine Elemente { $elements } gezeichnet
style-logo-hint = wandeln Sie seinen Text in Pfade um oder speichern Sie es als PNG

## Sweep

sweep-of-were-run = { $combinations } von { $over } wurden gerechnet.
sweep-one-number = {" "}{ $name } reicht von { $least } bis { $most }.
sweep-over-runs-best = Über { $combinations } reicht { $name } von { $least } bis { $most }, { $earned }. Am besten ist es mit { $describe }.
sweep-best-many-flattered = Das Beste von vielen ist geschönt: Es wurde auf denselben Daten gewählt, die es bewerten. Der Median, { $median }, schätzt sicherer, was eine neue Stichprobe ergäbe.
sweep-across-them = Über alle hinweg: { $range }.
sweep-over-combinations-range = Über { $combinations }: { $range }.
sweep-failed-warnings-name = {" "}Fehlgeschlagen: { $combinations }; die Warnhinweise nennen jede.
sweep-param-changes-target = Ein Parameter, der Zielgröße, Stichprobe oder Verlust ändert, ändert auch, was ein Gütemaß misst.
sweep-in-name-whose = { $name }{ $whose } in { $now }
sweep-runs-from-to = { $subject } reicht von { $low } bis { $high }
sweep-range-combinations = Spanne der Kombinationen
sweep-spec-own-settings = Einstellungen der Spezifikation
sweep-how-far-depends = Wie stark { $name } von den Einstellungen abhängt
sweep-line-params-spec = Die Linie gilt für die Parameter der Spezifikation.
sweep-ran-again-combination = Neuberechnung von { $items } für jede Kombination der Parameter, mit jeweils neuer Schätzung.

## Time

time-growth-negative-base = Wachstum von negativer Basis hat das falsche Vorzeichen, daher erscheint ein schrumpfender Verlust als Rückgang; `change` hat dieses Problem nicht
time-every-sum-after = jeder Summe nach einem Fehlwert fehlt der Wert dieser Periode
time-base-negative-every = die Basis ist negativ, daher erscheint jeder Anstieg als Rückgang
time-scale-multiplies-series = `scale` multipliziert die Reihe mit { $scale }; es ist kein Prozentsatz, und ein Rückgang um 30 % ist `scale = 0.7`
time-passes-over-hole = ein Fehlwert wird übergangen, daher kann jeder spätere Wert falsch sein
time-no-flow = es gibt keine Stromgröße, wo die vorige Summe fehlt

## Timeline

timeline-cover-every-calendar = umfassen jeden Kalendertag, auch Wochenenden
timeline-cover-days-week = umfassen { $days } Wochentage
timeline-are-apart-weeks = liegen { $weeks } auseinander
timeline-come-twice-month = kommen zweimal im Monat
timeline-are-apart-months = liegen { $months } auseinander
timeline-rows-year-counts = die Zeilen { $spacing }, daher zählt ein Jahr { $per_year } davon
timeline-rows-stop-long = die Zeilen setzen lange aus, wie bei einer Handelsaussetzung, und die Bewegung darüber gilt als die eines Schritts
timeline-spacing-rows-irregular = der Abstand der Zeilen ist unregelmäßig oder wechselt, daher sind Jahreswerte nur grob; `resample` gleicht ihn aus
timeline-rows-stop-long-suspension = die Zeilen setzen lange aus, wie bei einer Handelsaussetzung, und die Fenster reichen darüber hinweg
timeline-stays-unchanged-long = { $what } bleibt lange unverändert, wie eine aufgefüllte Reihe, daher wirken die Zusammenhänge schwächer, als sie sind
timeline-price-behind = der Kurs hinter `{ $option }`
timeline-looks-like-prices = `{ $option }` sieht nach Kursen oder anderen Niveaus aus, nicht nach Renditen, die `change(log(x))` liefert
timeline-jumps-over-fiftyfold = { $what } springt in einem Schritt um mehr als das Fünfzigfache, etwa wenn die Einheit von Pfund zu Pence oder von Tausend zu Millionen wechselt
timeline-leaps-merger-change = { $what } springt, wie bei einer Fusion oder einem Einheitenwechsel, und der Sprung gilt als Volatilität
timeline-over-most = über { $most }
timeline-under-least = unter { $least }
timeline-always-times-their = `{ $of_debt }` ist stets { $size } mal `{ $of_value }`; womöglich unterscheiden sich die Einheiten
timeline-dated-late = die Renditen passen weit besser zur nächsten Zeile von `{ $option }` als zur selben; die Reihe scheint eine Periode ({ $unit }) zu spät datiert oder schließt in einer anderen Zeitzone
timeline-dated-early = die Renditen passen weit besser zur vorigen Zeile von `{ $option }` als zur selben; die Reihe scheint eine Periode ({ $unit }) zu früh datiert oder schließt in einer anderen Zeitzone
timeline-stays-unchanged-long-stale = { $what } bleibt lange unverändert, wie ein veralteter Kurs, daher wirkt das Risiko geringer, als es ist

## Trends

trends-hole-starts-trend = ein Fehlwert startet den Trend neu, daher fällt die Lücke danach auf null; `{ $remedy }` führt den Trend darüber hinweg

## Troubles

troubles-in-from = für { $periods } ab { $first }
span = { $first } bis { $last }
troubles-more-spans = { $spans } weitere

## VAR

var = Vektorautoregression
var-lags = Verzögerungen
var-largest-root = Größte Wurzel
var-specification = Ordnung und Stabilität
var-explosive = das VAR hat eine explosive Wurzel, daher kommen Prognosen und Reaktionen nie zur Ruhe; nehmen Sie Veränderungen der Variablen mit Trend
var-not-in-fit = die festgehaltene Schätzung hat keine Werte, daher gibt es keine Prognose
var-no-start = es gibt keine Prognose, da in den Ausgangsperioden eine Variable fehlt
var-later-values = die Prognose beginnt, bevor { $name } endet, da eine andere Variable früher endet; um die späteren Werte zu nutzen, geben Sie die Reihe als eigene Bedingung an
var-condition-in-past = eine Bedingung für { $name } weicht vom Wert in den Daten ab und wird dort nicht verwendet
var-condition-unused = die Bedingung für { $name } hat nach dem Ende der Daten keinen Wert und wird daher nicht verwendet
var-surprise = { $size } Standardabweichungen in { $variable } bei { $place }
var-unheard-of = die Bedingungen verlangen einen Schock ohne Beispiel in der Stichprobe, daher extrapolieren die übrigen Pfade; prüfen Sie, ob sie an ihre Historie anschließen, in deren Einheit, und zueinander passen: { $cases }
var-goes = { $name }{ $whose } geht von { $from } in { $start } auf { $to } in { $end } (90-%-Band: { $low } bis { $high }).
var-no-forecast = Es gibt keine Prognose{ $whose }.
var-given = {" "}Die Bedingungen für { $names } gelten dabei als gegeben.
var-extrapolates = {" "}Sie liegen weit außerhalb dessen, was das Modell gesehen hat.
var-largest-shock = Der größte Schock, den die Bedingungen verlangen, beträgt { $size } Standardabweichungen, bei { $variable } in { $period }.
var-does-not-settle = {" "}Das Modell ist aber explosiv; seine Prognosen kommen nie zur Ruhe.
var-forecasts = Prognosen{ $whose }
var-bands-given-fit = Die Bänder nehmen die Schätzwerte als wahr an und sind daher etwas zu eng.
var-responses = Reaktionen{ $whose }
var-responses-to = Reaktionen auf eine Standardabweichung von { $shock }{ $whose }
var-responses-order = Ein Schock bewegt sofort nur die eigene und die nachfolgenden Variablen; eine andere Reihenfolge ergibt also andere Reaktionen.
var-fit = Die Schätzung{ $whose }
var-term = { $term }, Verzögerung { $lag }
var-minnesota = A-posteriori-Mittel unter einer Minnesota-Verteilung mit einer Straffheit von { $tightness }.
var-least-squares = Kleinste Quadrate.
var-others = Die Tabellen enthalten auch { $others }, die hier fehlen. Um eine zu sehen, nennen Sie sie unter `focus`.

## View

view-the-name = { $name }
view-for-entity = {" "}für { $entity }

## Vintages

vintages-every-vintage-lies = jeder Datenstand liegt nach dem Stichtag der Daten
vintages-from-to = von { $first } bis { $last }

## Vocabulary

vocabulary-frozen-fit = mit fixierter Schätzung

## Volatility

volatility-not-fitted-too = nicht geschätzt, da zu wenige Renditen vorliegen
volatility-not-fitted-because = nicht geschätzt, da die Renditen nicht schwanken
volatility-not-fitted-because-covariate = nicht geschätzt, da die Kovariable nicht schwankt
volatility-alpha-plus-beta = Alpha plus Beta liegt an der Grenze von 1, daher klingen Schocks der Varianz nicht ab
volatility-period-variance-depends = Die Varianz jeder Periode hängt von der vorigen und von der letzten Überraschung ab.
volatility-which-follows-covariate = , die `{ $covariate }` folgt
volatility-moves-day-day = Die Volatilität schwankt von Tag zu Tag um eine träge, langfristige Komponente{ $driver }.
volatility-garch-midas = Volatilität nach GARCH-MIDAS
volatility-no-covariate = es gibt kein `covariate`
volatility-lags-covariate-step = die Verzögerungen von `covariate` überspringen dessen Fehlwerte
volatility-covariate-ends-before = `covariate` endet vor den Renditen, daher steht die langfristige Komponente still
volatility-fitted-decay-bound = der geschätzte Abklingfaktor liegt an seiner Grenze von { $decay }; erwägen Sie, `decay` anzugeben
volatility-variance-weighted-mean = Jede Varianz ist ein gewichtetes Mittel aus der vorigen und der letzten quadrierten Veränderung von `{ $values }`. Die vorige wiegt { $decay }.
volatility-standard-error-p = {" "}Der Standardfehler beträgt { $std_error }, und der p-Wert der üblichen { $customary } ist { $p_value }. Beide unterstellen normalverteilte Veränderungen und unabhängige Einheiten.
volatility-left-out-because = ausgelassen, da `values` größer als null sein muss
volatility-change-across-hole = die Veränderung über einen Fehlwert geht verloren, und die Varianz setzt beim Stand davor fort
volatility-no-result-want = es gibt kein Ergebnis, da ein Jahr an Veränderungen fehlt
volatility-standard-errors-brackets = Standardfehler stehen in Klammern.
volatility-model-fitted-whole = { $method } Das Modell wurde auf { $returns } für { $entities } geschätzt, über die ganze Stichprobe.
volatility-over-next = Über die nächsten { $periods }
volatility-annualised-unit-returns = Annualisiert, in der Einheit der Renditen

## Words that a spec writes in English

word-day = Tag
word-days = Tage
word-week = Woche
word-weeks = Wochen
word-month = Monat
word-months = Monate
word-quarter = Quartal
word-quarters = Quartale
word-year = Jahr
word-years = Jahre
word-period = Periode
word-periods = Perioden
word-daily = täglich
word-weekly = wöchentlich
word-monthly = monatlich
word-quarterly = vierteljährlich
word-annual = jährlich
word-timeless = ohne Zeitbezug
word-fixed = festen
word-random = zufälligen
word-classic = klassisch
word-clustered = geclustert
word-sum = Summe
word-mean = Mittelwert
word-entity = Einheit
word-crisis = Krise
word-common = gemeinsame
word-idiosyncratic = spezifische
word-forecast = prognostizierte

## Formulas, by the kind of model

formula-absorption = Quote = Σ größte λ / Σ λ; Turbulenz = (r − μ)′ Σ⁻¹ (r − μ)
formula-asset_share = Anteil(p) = Σ V · 1(PD ≤ p) / Σ V
formula-backtest = Verhältnis = RMSE der Projektionen / RMSE des letzten bekannten Werts
formula-bma = P(Modell) ∝ (1 + n)^(−k/2) (1 + n (1 − R²))^(−(n−1)/2), oder exp(−BIC / 2)
formula-bubbles = BSADF(t) = sup ADF(s, t); GSADF = sup BSADF(t)
formula-calibrate = p = f(s), f′ ≥ 0, min Σ (y − p)²; p = 1 / (1 + exp(−a − b s))
formula-cimdo = p(x) ∝ q(x) exp(−Σ λ(i) · 1(x(i) > Schwelle(i))), mit λ so, dass jede Einheit ihre PD hat
formula-clean_debt = weit: |unterjährig − jährlich| > Verhältnis × |jährlich|
formula-compare = z = (AUROC 1 − AUROC 2) / Standardfehler; Brier = Mittel (p − y)²
formula-composite = Index = Σ w (x − Median) / sd / Σ w; P = 1 / (1 + exp(−α − β Index(−Verzögerung)))
formula-contagion = Verlust(i) = Anfangsverlust(i) + Σ(j) Forderungen(i, j) × s(j)
formula-copula = Q = (1 − α − β) Q̄ + α z(−1) z(−1)′ + β Q(−1); ρ(i, j) = Q(i, j) / √(Q(i, i) Q(j, j))
formula-correlation = τ = (konkordant − diskordant) / √((n0 − n1)(n0 − n2))
formula-covar = Q(System) = a + b Institut + c′ Zustand(−1); ΔCoVaR = b (Median(Institut) − Q(Institut))
formula-coverage = LR = 2 (k ln(k / (n p)) + (n − k) ln((n − k) / (n − n p)))
formula-cross_validate = Wert(i, t) = der Modellwert bei (i, t), geschätzt ohne die Zielgröße der Teilmenge dieser Zelle
formula-describe = die Standardabweichung teilt durch n − 1; Schiefe, Wölbung und Autokorrelation durch n
formula-evaluate = Verlust = μ t1 + (1 − μ) t2; AUROC = P(Punktwert vor einer Krise > Punktwert in ruhiger Zeit)
formula-fire_sales = verkauft = 1 − (λ (Kapital − D) − übrige Aktiva) / (S − D), zwischen 0 und 1; Abschlag = min(1, `impact` × Betrag ^ `exponent`)
formula-forecast = x = χ(Prognose) + σ(χ) ε + Σ φ(i) ξ(−i) + σ(ξ) ε′, mit ε und ε′ aus der Copula
formula-forecast_scores = MSE = (Mittel f − Mittel y)² + (sd f − sd y)² + 2 (1 − ρ) sd f sd y
formula-forest = P = das Mittel über die Bäume des Anteils der Einsen im Blatt von x(−Verzögerung)
formula-frozen = Wert(t) = das Modell mit der Schätzung eines früheren Datums, auf heutigen Daten
formula-garch = r = μ + Σ φ(i) r(−i) + e; h = ω + α e(−1)² + β h(−1)
formula-garch_midas = r = μ + √(τg) z; g = 1 − α − β + α (r(−1) − μ)²/τ + β g(−1); τ = m + θ Σ φ(k; w) RV(−k), oder exp(m + θ Σ φ(k; w) X(−k))
formula-gdfm = χ(t + h) = Γχ(h) Z (Z′ Γ(0) Z)⁻¹ Z′ x(t)
formula-geske = kurz = N(−k1); bedingt = N2(k1, −k2; −ρ) / N(k1); gesamt = 1 − N2(k1, k2; ρ); ρ = √(T1/T2)
formula-gompertz_gap = E[Quote] = exp((a + z′c) exp(g exp(b′y)) + f′x), mit Poisson-Quasi-Likelihood
formula-granger = F-Test von b = 0 in y = c + Σ a(i) y(−i) + Σ b(i) x(−i)
formula-growth_at_risk = Q(τ) von Mittel(Wachstum(+1), …, Wachstum(+h)) = a(τ) + b(τ)′ x
formula-heston_nandi = R = r + λh + √h z; h′ = ω + bh + a(z − c√h)²; PD durch Fourier-Inversion des risikoneutralen Prozesses
formula-horse_race = Punktzahl = Σ geschlagene Rivalen, über Spezifikationen und über z, Pseudo-R², Rausch-Signal-Verhältnis, Verlust und AUROC
formula-local_projection = y(t + h) − y(t − 1) = Effekte + β(h) Schock(t) + γ(h)′Kontrollen(t) + e(t + h)
formula-logit = P = 1 / (1 + exp(−α(Einheit) − β′x(−Verzögerung)))
formula-logit_ensemble = p(m) = 1 / (1 + exp(−α − β′x(−Verzögerung))); P = Σ w(m) p(m) / Σ w(m); w = Nutzen
formula-maturity_simulation = M1 = s D, M2 = (1 − s) D; das größte s mit N(−k1) ≤ Ziel
formula-merton = E = V N(d1) − D exp(−rT) N(d2); d2 = (ln(V/D) + (r − σ²/2)T) / (σ√T); PD = N(−d2)
formula-mes = MES = −Mittel(Institut, wenn System < Q(System))
formula-network = Σ(j) Forderungen(i, j) = Ausleihungen(i), und Σ(i) Forderungen(i, j) = Schulden(j)
formula-pool = x(Gruppe) = Σ x(Mitglied), oder Σ w x / Σ w
formula-projection = y(t) = f(y(t), y(t − 1), …, x(t), x(t − 1), …), der Reihe nach für jedes t gelöst
formula-realtime = Wert(t) = der Wert in t + `offset`, aus den bis Ende t veröffentlichten Daten
formula-regression = y(t) = Effekte + β′x(t − Verzögerung) + Σ ρ(j) y(t − j) + e(t)
formula-riskmetrics = h′ = (1 − ζ) ln(V / V(−1))² + ζ h
formula-scenario = Wirkung = heutige Schätzung auf den geschockten Daten − heutige Schätzung im Basisszenario
formula-signals = Signal = x ≥ θ; θ minimiert μ t1 + (1 − μ) t2; Nutzen = min(μ, 1 − μ) − Verlust
formula-solve = Wert = das p zwischen den Enden, bei dem `root_of`(p) = 0
formula-spectrum = Kohärenz = |f(x, y)|² / (f(x) f(y)); Phase = arg f(x, y); Bartlett-Fenster
formula-spillovers = Anteil(i, j) ∝ Σ(h) (A(h) Σ)(i, j)² / Σ(j, j); gesamt = das Mittel über i von 1 − Anteil(i, i)
formula-srisk = SRISK = max(0, k D − (1 − k) (1 − LRMES) E); LRMES = 1 − exp(ln(1 − Einbruch) β)
formula-stationarity = Δy(t) = a + ρ y(t − 1) + Σ φ(j) Δy(t − j) + e(t); KPSS = Σ S(t)² / (T² s²)
formula-stress_index = Index = (w s)′ C (w s), mit s als mittlerem Rang jedes Segments und C als ihrer gleitenden Korrelation
formula-sweep = ein Lauf der Modelle für jede Kombination der Parameter
formula-var = y(t) = c + A(1) y(t − 1) + … + A(p) y(t − p) + u(t)

## Countries, as the Unicode CLDR names them

country-AD = Andorra
country-AE = Vereinigte Arabische Emirate
country-AF = Afghanistan
country-AG = Antigua und Barbuda
country-AI = Anguilla
country-AL = Albanien
country-AM = Armenien
country-AO = Angola
country-AQ = Antarktis
country-AR = Argentinien
country-AS = Amerikanisch-Samoa
country-AT = Österreich
country-AU = Australien
country-AW = Aruba
country-AX = Ålandinseln
country-AZ = Aserbaidschan
country-BA = Bosnien und Herzegowina
country-BB = Barbados
country-BD = Bangladesch
country-BE = Belgien
country-BF = Burkina Faso
country-BG = Bulgarien
country-BH = Bahrain
country-BI = Burundi
country-BJ = Benin
country-BL = St. Barthélemy
country-BM = Bermuda
country-BN = Brunei Darussalam
country-BO = Bolivien
country-BQ = Karibische Niederlande
country-BR = Brasilien
country-BS = Bahamas
country-BT = Bhutan
country-BV = Bouvetinsel
country-BW = Botsuana
country-BY = Belarus
country-BZ = Belize
country-CA = Kanada
country-CC = Kokosinseln
country-CD = Kongo-Kinshasa
country-CF = Zentralafrikanische Republik
country-CG = Kongo-Brazzaville
country-CH = Schweiz
country-CI = Côte d’Ivoire
country-CK = Cookinseln
country-CL = Chile
country-CM = Kamerun
country-CN = China
country-CO = Kolumbien
country-CR = Costa Rica
country-CU = Kuba
country-CV = Cabo Verde
country-CW = Curaçao
country-CX = Weihnachtsinsel
country-CY = Zypern
country-CZ = Tschechien
country-DE = Deutschland
country-DJ = Dschibuti
country-DK = Dänemark
country-DM = Dominica
country-DO = Dominikanische Republik
country-DZ = Algerien
country-EC = Ecuador
country-EE = Estland
country-EG = Ägypten
country-EH = Westsahara
country-ER = Eritrea
country-ES = Spanien
country-ET = Äthiopien
country-FI = Finnland
country-FJ = Fidschi
country-FK = Falklandinseln
country-FM = Mikronesien
country-FO = Färöer
country-FR = Frankreich
country-GA = Gabun
country-GB = Vereinigtes Königreich
country-GD = Grenada
country-GE = Georgien
country-GF = Französisch-Guayana
country-GG = Guernsey
country-GH = Ghana
country-GI = Gibraltar
country-GL = Grönland
country-GM = Gambia
country-GN = Guinea
country-GP = Guadeloupe
country-GQ = Äquatorialguinea
country-GR = Griechenland
country-GS = Südgeorgien und die Südlichen Sandwichinseln
country-GT = Guatemala
country-GU = Guam
country-GW = Guinea-Bissau
country-GY = Guyana
country-HK = Hongkong
country-HM = Heard und McDonaldinseln
country-HN = Honduras
country-HR = Kroatien
country-HT = Haiti
country-HU = Ungarn
country-ID = Indonesien
country-IE = Irland
country-IL = Israel
country-IM = Isle of Man
country-IN = Indien
country-IO = Britisches Territorium im Indischen Ozean
country-IQ = Irak
country-IR = Iran
country-IS = Island
country-IT = Italien
country-JE = Jersey
country-JM = Jamaika
country-JO = Jordanien
country-JP = Japan
country-KE = Kenia
country-KG = Kirgisistan
country-KH = Kambodscha
country-KI = Kiribati
country-KM = Komoren
country-KN = St. Kitts und Nevis
country-KP = Nordkorea
country-KR = Südkorea
country-KW = Kuwait
country-KY = Kaimaninseln
country-KZ = Kasachstan
country-LA = Laos
country-LB = Libanon
country-LC = St. Lucia
country-LI = Liechtenstein
country-LK = Sri Lanka
country-LR = Liberia
country-LS = Lesotho
country-LT = Litauen
country-LU = Luxemburg
country-LV = Lettland
country-LY = Libyen
country-MA = Marokko
country-MC = Monaco
country-MD = Republik Moldau
country-ME = Montenegro
country-MF = St. Martin
country-MG = Madagaskar
country-MH = Marshallinseln
country-MK = Nordmazedonien
country-ML = Mali
country-MM = Myanmar
country-MN = Mongolei
country-MO = Macau
country-MP = Nördliche Marianen
country-MQ = Martinique
country-MR = Mauretanien
country-MS = Montserrat
country-MT = Malta
country-MU = Mauritius
country-MV = Malediven
country-MW = Malawi
country-MX = Mexiko
country-MY = Malaysia
country-MZ = Mosambik
country-NA = Namibia
country-NC = Neukaledonien
country-NE = Niger
country-NF = Norfolkinsel
country-NG = Nigeria
country-NI = Nicaragua
country-NL = Niederlande
country-NO = Norwegen
country-NP = Nepal
country-NR = Nauru
country-NU = Niue
country-NZ = Neuseeland
country-OM = Oman
country-PA = Panama
country-PE = Peru
country-PF = Französisch-Polynesien
country-PG = Papua-Neuguinea
country-PH = Philippinen
country-PK = Pakistan
country-PL = Polen
country-PM = St. Pierre und Miquelon
country-PN = Pitcairninseln
country-PR = Puerto Rico
country-PS = Palästinensische Autonomiegebiete
country-PT = Portugal
country-PW = Palau
country-PY = Paraguay
country-QA = Katar
country-RE = Réunion
country-RO = Rumänien
country-RS = Serbien
country-RU = Russland
country-RW = Ruanda
country-SA = Saudi-Arabien
country-SB = Salomonen
country-SC = Seychellen
country-SD = Sudan
country-SE = Schweden
country-SG = Singapur
country-SH = St. Helena
country-SI = Slowenien
country-SJ = Spitzbergen und Jan Mayen
country-SK = Slowakei
country-SL = Sierra Leone
country-SM = San Marino
country-SN = Senegal
country-SO = Somalia
country-SR = Suriname
country-SS = Südsudan
country-ST = São Tomé und Príncipe
country-SV = El Salvador
country-SX = Sint Maarten
country-SY = Syrien
country-SZ = Eswatini
country-TC = Turks- und Caicosinseln
country-TD = Tschad
country-TF = Französische Süd- und Antarktisgebiete
country-TG = Togo
country-TH = Thailand
country-TJ = Tadschikistan
country-TK = Tokelau
country-TL = Timor-Leste
country-TM = Turkmenistan
country-TN = Tunesien
country-TO = Tonga
country-TR = Türkei
country-TT = Trinidad und Tobago
country-TV = Tuvalu
country-TW = Taiwan
country-TZ = Tansania
country-UA = Ukraine
country-UG = Uganda
country-UM = Amerikanische Überseeinseln
country-US = Vereinigte Staaten
country-UY = Uruguay
country-UZ = Usbekistan
country-VA = Vatikanstadt
country-VC = St. Vincent und die Grenadinen
country-VE = Venezuela
country-VG = Britische Jungferninseln
country-VI = Amerikanische Jungferninseln
country-VN = Vietnam
country-VU = Vanuatu
country-WF = Wallis und Futuna
country-WS = Samoa
country-XK = Kosovo
country-YE = Jemen
country-YT = Mayotte
country-ZA = Südafrika
country-ZM = Sambia
country-ZW = Simbabwe

## Those that take an article in a sentence

the-country-AE = die Vereinigten Arabischen Emirate
the-country-AX = die Ålandinseln
the-country-BS = die Bahamas
the-country-CC = die Kokosinseln
the-country-CF = die Zentralafrikanische Republik
the-country-CH = die Schweiz
the-country-CK = die Cookinseln
the-country-DO = die Dominikanische Republik
the-country-FK = die Falklandinseln
the-country-GB = das Vereinigte Königreich
the-country-IQ = den Irak
the-country-IR = den Iran
the-country-KM = die Komoren
the-country-KY = die Kaimaninseln
the-country-LB = den Libanon
the-country-MD = die Republik Moldau
the-country-MH = die Marshallinseln
the-country-MN = die Mongolei
the-country-MV = die Malediven
the-country-NL = die Niederlande
the-country-PH = die Philippinen
the-country-PN = die Pitcairninseln
the-country-SB = die Salomonen
the-country-SC = die Seychellen
the-country-SD = den Sudan
the-country-SK = die Slowakei
the-country-SN = den Senegal
the-country-SS = den Südsudan
the-country-TD = den Tschad
the-country-TR = die Türkei
the-country-UA = die Ukraine
the-country-US = die Vereinigten Staaten
the-country-YE = den Jemen
