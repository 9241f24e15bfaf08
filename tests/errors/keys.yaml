title: No version
serie:
  a: 1
series:
  a: 1
  a: 2
