# Parameters of Hospital
site: "007"
ward:
  beds: 30
  sideRooms: 4
rule: "SICKEST"
openAtNight: false
patience: .inf
stay: "mixture(gamma(shape=2, scale=3, shift=1, weight=0.9), constant(value=0, weight=0.1))"
rates:
  - 0.5
  - 3
staff:
  porter: 1
  nurse: 6
  doctor: null
demand:
  MONDAY: 1.2
  SUNDAY: 0.5
sources:
  - name: "NO"
    gap: 2
    stay: "normal(mean=5, sd=2, min=0, max=Infinity)"
opens: "2026-01-02"
