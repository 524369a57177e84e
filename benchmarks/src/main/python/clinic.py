"""The walk-in clinic on SimPy, logged as dicts. For each line read, it prints the seconds that a patient took."""

import math
import random
import sys
import time

import simpy

PATIENTS = 100_000
SIGMA = math.sqrt(math.log(1 + (5 / 40) ** 2))
MU = math.log(40) - SIGMA**2 / 2


def simulate() -> list[dict]:
    env = simpy.Environment()
    draws = random.Random(42)
    cubicles = simpy.Store(env)
    cubicles.items.extend(range(1, 11))
    rows = []

    def log(who, kind, event, unit=None):
        rows.append({"entity_id": who, "event_type": kind, "event": event, "time": env.now, "resource_id": unit})

    def patient(who):
        log(who, "arrival_departure", "arrival")
        log(who, "queue", "treatment_wait_begins")
        unit = yield cubicles.get()
        log(who, "resource_use", "treatment_begins", unit)
        yield env.timeout(draws.lognormvariate(MU, SIGMA))
        log(who, "resource_use_end", "treatment_complete", unit)
        cubicles.put(unit)
        log(who, "arrival_departure", "depart")

    def arrivals():
        for who in range(1, PATIENTS + 1):
            env.process(patient(who))
            yield env.timeout(draws.expovariate(1 / 5))

    env.process(arrivals())
    env.run()
    return rows


def measure() -> float:
    start = time.perf_counter()
    rows = simulate()
    seconds = time.perf_counter() - start
    sign = {"treatment_begins": 1, "treatment_wait_begins": -1}
    wait = sum(sign.get(row["event"], 0) * row["time"] for row in rows) / PATIENTS
    if len(rows) != 5 * PATIENTS or not 3.6 < wait < 5.4:
        sys.exit(f"SimPy gave {len(rows)} rows and a mean wait of {wait}")
    return seconds / PATIENTS


for _ in sys.stdin:
    print(measure(), flush=True)
