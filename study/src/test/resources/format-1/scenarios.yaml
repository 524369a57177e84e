# Scenarios of Hospital, as changes to the parameters that they share
today: {}
winter:
  ward:
    beds: 36
