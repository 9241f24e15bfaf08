# The house style of an invented bank. A pack takes it with `extends`.
version: 1
report:
  language: fr
  annex: separate
  style:
    logo: logo.svg
    colours: ["#14405c", "#b5651d", "#3f8f8a", "#7a5c99"]
    paper: a4
    footer: Banque de Fenwald (fictive) · Confidentiel
