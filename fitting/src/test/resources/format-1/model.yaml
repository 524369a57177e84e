version: 1
title: Frozen
timeUnit: minutes
start: 2024-03-04 00:00
duration: 1440
demand: 1
units: {desk: 1, doctors: 2, bed: 1}
hours:
  desk: 08:00-17:00 Mon-Fri
  doctors: 08:00-12:00; 12:00-20:00 -1
rotas:
  porters: [{from: "00:00", to: "24:00", units: 1}]
cleaning: {bed: 15}
arrivals:
  booked:
    booked: {"07:50": 2}
    byWeekday: [1, 1, 1, 1, 1, 1, 1]
    priority: 2
    first: desk
    steps:
      doctor: {time: 30}
  none:
    perDay: 0
    variation: 0.1
  late:
    gap: 100000
    first: {bed: 1}
steps:
  desk: {time: 10, next: doctor, pauses: true, order: first_come, keeps: []}
  doctor:
    store: doctors
    delay: 5
    time: lognormal(20, 5)
    overlap: 0
    next: {bed: 1}
  bed:
    with: [porters]
    time: 60
    patience: 1000
    balkAt: 9
    priority: 1
    blocks: false
    otherwise: desk
    after:
      desk > doctor: {time: 100}
