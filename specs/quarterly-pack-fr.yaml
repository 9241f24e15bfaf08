# The quarterly pack in French, in a house style. `run --export pdf,docx,pptx` writes it and its annex in each format.
version: 1
extends: [quarterly-pack.yaml, house/style.yaml]
title: Dossier trimestriel des risques
description: À l’attention du comité de stabilité financière. Les pays et les banques sont fictifs, et les données simulées.

report:
  sources: {credit: &simulated données simulées, homes: *simulated, crises: *simulated, equity: *simulated, market: *simulated, books: *simulated}
  labels:
    credit: {label: Crédit/PIB, unit: en pourcentage, decimals: 1}
    homes: {label: Prix des logements, unit: indice, decimals: 1}
    crises: Crise bancaire
    ahead: Crise dans 5 à 12 trimestres
    trend: {label: Tendance, unit: en pourcentage, decimals: 1}
    gap: {label: Écart crédit/PIB, unit: en points de pourcentage, decimals: 1}
    buffer_guide: {label: Taux de référence du coussin, unit: en pourcentage des actifs pondérés, decimals: 2}
    credit_abroad: {label: "Crédit/PIB à l’étranger, variation sur 8 trimestres", unit: en points de pourcentage, decimals: 1}
    cycle: Indice composite
    cycle.index: {label: Indice composite, unit: en écarts-types, decimals: 2}
    cycle_live.probability: {label: Indice composite, unit: probabilité, percent: true, decimals: 1}
    basel_live.probability: {label: Écart de Bâle, unit: probabilité, percent: true, decimals: 1}
    basel: Écart de Bâle
    contest: L’indice composite face à l’écart de Bâle
    equity: Capitalisation
    pd: {label: Probabilité de défaut, unit: à un an, percent: true, decimals: 2}
    distress: {label: Probabilité de difficultés conjointes, unit: deux banques ou plus, percent: true}
    crash: après la chute

  templates:
    country_page(country):
      - heading: "{country}"
      - text: >
          L’indice composite vaut **{last(cycle.index[country]):+.2}** en {last_period(cycle.index[country])},
          {if(last(cycle.index[country]) >= cycle.index_threshold, "au-dessus", "en dessous")} de son seuil d’alerte. L’écart est de
          {last(gap[country]):+.1} points, et le taux de référence du coussin de {last(buffer_guide[country]):.2} %.
      - chart: {contributions: cycle, entities: [country], periods: since, shade: crises}
      - row:
          - chart: {series: gap, entities: [country], periods: since, band: [0.25, 0.75]}
          - chart: {series: "growth(homes, 4)", entities: [country], periods: since, type: bars}
      - table: {series: indicators, entities: [country], columns: [latest, change 4, percentile]}

  pages:
    - heading: "Synthèse : {home}"
    - text: |
        - **Le cycle.** L’indice composite vaut **{last(cycle.index[home]):+.2}** en {last_period(cycle.index[home])},
          en {if(last(change(cycle.index[home], 4)) > 0, "hausse", "baisse")} sur un an et
          {if(last(cycle.index[home]) >= cycle.index_threshold, "au-dessus", "en dessous")} de son seuil d’alerte de {cycle.index_threshold:.2}.
        - **Le coussin.** L’écart crédit/PIB est de **{last(gap[home]):+.1}** points, soit un taux de référence de
          {last(buffer_guide[home]):.2} % des actifs pondérés.
        - **Les banques.** La probabilité que deux d’entre elles au moins soient en difficulté d’ici un an est de **{last(distress)}**.
          Si leurs actions perdaient {share_fall:.0%}, elle serait de **{last(crash.distress)}**.
        - **Le bilan.** En temps réel, l’indice a manqué {record.t1:.0%} des trimestres précédant une crise. Son AUROC de {record.auroc:.2}
          {if(record.auroc_low > 0.5, "est meilleur que le hasard", "ne se distingue pas du hasard")}.
    - row:
        - chart: {series: cycle.index, entities: [home], periods: since, band: [0.25, 0.75], reference: {Seuil d’alerte: cycle.index_threshold}}
        - chart: {series: cycle.index, entities: countries, type: ranking, title: Indice composite par pays}
    - table:
        title: Les pays, par indice décroissant
        entities: countries
        columns:
          - {series: cycle.index, title: Indice composite, thresholds: [cycle.index_threshold]}
          - {series: cycle.index, show: change 4, title: Sur un an}
          - {series: gap, title: Écart crédit/PIB (points), thresholds: [2, 10]}
          - {series: buffer_guide, title: Coussin (%)}
        sort: cycle.index

    - heading: Les indicateurs
    - heatmap:
        series: "[percentile(x) for x in indicators]"
        entities: [home]
        periods: since
        thresholds: [0.5, 0.75, 0.9]
        title: "Chaque indicateur face à son passé : {home}"
        note: Chaque valeur est classée parmi celles qui la précèdent.
    - heatmap: {series: cycle.index, entities: countries, periods: since, scale: [-1, 2], title: Indice composite par pays}
    - table: {series: indicators, entities: [home], columns: [latest, change 1, change 4, percentile]}

    - heading: L’écart et le coussin contracyclique
    - text: >
        L’écart est le ratio crédit/PIB moins sa tendance unilatérale. Le taux de référence passe de zéro, pour un écart de 2 points,
        à 2,5 % pour 10 points. C’est un point de départ pour le jugement du comité.
    - row:
        - chart: {series: [credit, trend], entities: [home], periods: since, shade: crises, title: "Le crédit et sa tendance : {home}"}
        - chart: {series: gap, right: buffer_guide, entities: [home], periods: since, reference: [2, 10], title: L’écart et le taux de référence}
    - table: {series: gap, entities: countries, columns: [latest, change 1, change 4], sort: latest, thresholds: [2, 10], total: mean}

    - heading: Les banques
    - text: >
        La probabilité de défaut de chaque banque se déduit de sa capitalisation et de sa dette, selon le modèle de Merton.
        Elle est risque-neutre : ses variations et le classement comptent plus que son niveau.
    - row:
        - chart: {series: pd}
        - chart: {series: distress, note: La dépendance entre banques est celle de leurs cours sur les 250 derniers jours.}
    - table: {series: pd, columns: [latest, change 1, change 4, percentile], sort: latest}

    - heading: Si les actions bancaires perdaient {share_fall:.0%}
    - finding: crash
    - row:
        - chart: {series: [distress, crash.distress], periods: recent, title: Probabilité de difficultés conjointes}
        - chart: {series: 100 * (crash.pd - pd), type: ranking, title: Hausse de la probabilité de défaut, unit: En points de pourcentage}
    - table:
        title: Probabilité de défaut à un an
        columns: [{series: pd, title: Aujourd’hui}, {series: crash.pd, title: Après la chute}]
        sort: crash.pd

    - heading: Le bilan en temps réel
    - finding: cycle
    - chart:
        series: [cycle_live.probability, basel_live.probability]
        entities: [home]
        shade: crises
        title: "La probabilité de crise, telle qu’estimée à l’époque : {home}"

    - repeat: {for: country, in: countries, blocks: [{use: country_page(country)}]}
