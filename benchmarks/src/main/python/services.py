"""Three of the examples on SimPy, logged as dicts. No statistics are on the clock.

services.py MODEL RUNS script    makes the runs, as a modeller's script would
services.py MODEL RUNS timed     for each line read, prints the seconds that a run took
services.py MODEL RUNS figures   prints a line for each run: those who arrived, gave up and stayed, and the mean visit
"""

import bisect
import datetime
import heapq
import itertools
import math
import random
import sys
import time
from collections import deque

import simpy


class Service:
    """A run's clock, random numbers and log. Its rows are those that Flowreel logs."""

    def __init__(self, run):
        self.env = simpy.Environment()
        self.draws = random.Random(run)
        self.run = run
        self.rows = []
        self.pathways = {}
        self.order = itertools.count()
        self.waiting = []

    def log(self, who, kind, event, unit=None):
        self.rows.append(
            {
                "entity_id": who,
                "event_type": kind,
                "event": event,
                "time": self.env.now,
                "pathway": self.pathways.get(who),
                "resource_id": unit,
                "run_number": self.run,
            }
        )

    def lognormal(self, mean, sd):
        variance = math.log(1 + (sd / mean) ** 2)
        return self.draws.lognormvariate(math.log(mean) - variance / 2, math.sqrt(variance))

    def admit(self, pathway, path, *details):
        who = len(self.pathways) + 1
        self.pathways[who] = pathway
        self.env.process(self.visit(who, path, details))

    def visit(self, who, path, details):
        self.log(who, "arrival_departure", "arrival")
        yield from path(who, *details)
        self.log(who, "arrival_departure", "depart")

    def use(self, who, step, stores, length, priority=0, patience=None):
        self.log(who, "queue", step + "_wait_begins")
        request = stores[0].request(priority, stores)
        yield request if patience is None else request | self.env.timeout(patience)
        if not request.triggered:
            stores[0].cancel(request)
            self.log(who, "queue_exit", step + "_reneged")
            return False
        units = request.value or [stores[0].free.popleft()]
        for unit in units:
            self.log(who, "resource_use", step + "_begins", unit)
        yield self.env.timeout(length)
        for store, unit in zip(stores, units):
            self.log(who, "resource_use_end", step + "_complete", unit)
            store.give_back(unit, request)
        return True


class Store:
    """Numbered units behind one of SimPy's resources. They may be cleaned after each use."""

    def __init__(self, service, size, cleaning=0):
        self.service, self.cleaning, self.free = service, cleaning, deque(range(1, size + 1))
        self.resource = simpy.PriorityResource(service.env, size)

    def request(self, priority, _):
        return self.resource.request(priority)

    def cancel(self, request):
        request.cancel()

    def give_back(self, unit, request):
        if self.cleaning:
            self.service.env.process(self.clean(unit, request))
        else:
            self.settle(unit, request)

    def clean(self, unit, request):
        self.service.log(None, "resource_state", "cleaning", unit)
        yield self.service.env.timeout(self.cleaning)
        self.service.log(None, "resource_state", "available", unit)
        self.settle(unit, request)

    def settle(self, unit, request):
        self.free.append(unit)
        self.resource.release(request)


class JointStore(Store):
    """SimPy cannot take units of two resources at once, so such stores share a queue of the model's own."""

    def __init__(self, service, size, cleaning=0):
        super().__init__(service, size, cleaning)
        self.on_duty, self.off = size, set()

    def request(self, priority, stores):
        request = self.service.env.event()
        bisect.insort(self.service.waiting, (priority, next(self.service.order), stores, request))
        self.serve()
        return request

    def cancel(self, request):
        self.service.waiting = [entry for entry in self.service.waiting if entry[3] is not request]

    def serve(self):
        for entry in list(self.service.waiting):
            if all(store.free for store in entry[2]):
                self.service.waiting.remove(entry)
                entry[3].succeed([store.free.popleft() for store in entry[2]])

    def settle(self, unit, _):
        if unit > self.on_duty:
            self.off.add(unit)
        else:
            self.free.append(unit)
            self.serve()

    def staff(self, on_duty):
        """Puts the lowest numbers on duty. A unit that goes off duty finishes with its patient first."""
        idle, self.on_duty = [*self.free, *self.off], on_duty
        self.free, self.off = deque(), set()
        for unit in idle:
            self.settle(unit, None)


def emergency(run):
    ed = Service(run)
    env, draws = ed.env, ed.draws
    triage, desk, beds = Store(ed, 2), Store(ed, 2), Store(ed, 4)
    rooms, nurses, bays = JointStore(ed, 4), JointStore(ed, 5), JointStore(ed, 3, cleaning=15)
    rates = [4, 3, 2, 2, 2, 2, 3, 6, 10, 14, 17, 18, 16, 15, 14, 14, 15, 17, 17, 14, 11, 8, 6, 5]

    def examination():
        while not 5 <= (length := draws.gauss(17, 5)) <= 40:
            pass
        return length

    def patient(who, trauma):
        yield from ed.use(who, "triage", [triage], draws.gammavariate(3, 2))
        if trauma:
            yield from ed.use(who, "stabilisation", [bays, nurses], ed.lognormal(45, 20), 1)
        else:
            yield from ed.use(who, "registration", [desk], ed.lognormal(6, 2))
            patience = draws.triangular(45, 240, 120)
            if not (yield from ed.use(who, "examination", [rooms, nurses], examination(), 2, patience)):
                return
        if trauma or draws.random() < 0.5:
            yield from ed.use(who, "treatment", [beds], ed.lognormal(24, 10), 1 if trauma else 2)

    def arrivals():
        while True:
            yield env.timeout(draws.expovariate(18 / 60))
            if draws.random() < rates[int(env.now // 60) % 24] / 18:
                trauma = draws.random() < 0.1
                ed.admit("trauma" if trauma else "minor", patient, trauma)

    def rota():
        for on_duty, minutes in itertools.cycle([(3, 480), (5, 270), (4, 60), (5, 510), (3, 120)]):
            nurses.staff(on_duty)
            yield env.timeout(minutes)

    env.process(rota())
    env.process(arrivals())
    env.run(2 * 24 * 60)
    return ed.rows


def ward(run):
    year = Service(run)
    env, draws = year.env, year.draws
    beds = Store(year, 24, cleaning=4 / 24)

    def patient(who, priority, patience):
        yield from year.use(who, "bed", [beds], year.lognormal(4.5, 3), priority, patience)

    def emergencies():
        while True:
            year.admit("emergency", patient, 1, None)
            yield env.timeout(draws.expovariate(3))

    def planned():
        for day, hour in itertools.product(range(365), (8, 10)):
            yield env.timeout(day + hour / 24 - env.now)
            if draws.random() >= 0.05:
                year.admit("planned", patient, 2, 10 / 24)

    env.process(emergencies())
    env.process(planned())
    env.run(365)
    return year.rows


def waiting_list(run, backlog=100_000, referrals=2_000, clinic_slots=1_100, theatre_slots=330):
    year = Service(run)
    env, draws = year.env, year.draws
    holidays = {(4, 18), (4, 21), (5, 5), (5, 26), (8, 25), (12, 25), (12, 26), (1, 1)}
    clinic, theatre = [], []

    def sessions(booked, weekdays, start, hours, slots):
        for day in range(364):
            date = datetime.date(2025, 1, 6) + datetime.timedelta(day)
            for slot in range(slots if day % 7 in weekdays and (date.month, date.day) not in holidays else 0):
                yield env.timeout((day * 24 + start + hours * slot / slots) / 168 - env.now)
                year.log(None, "measure", "slot")
                while booked and booked[0][2].triggered:  # the place that someone had before they were escalated
                    heapq.heappop(booked)
                if booked:
                    heapq.heappop(booked)[2].succeed()

    def book(who, step, booked, priority, notice, escalation=None):
        year.log(who, "queue", step + "_wait_begins")
        order, slot = next(year.order), env.event()
        if notice > 0:
            yield env.timeout(notice)
        heapq.heappush(booked, (priority, order, slot))
        if escalation is not None and priority > 1:
            yield slot | env.timeout(max(0, escalation - max(0, notice)))
            if not slot.triggered:
                year.log(who, "queue", step + "_wait_begins")
                heapq.heappush(booked, (1, order, slot))
        yield slot
        year.log(who, "queue_exit", step + "_served")

    def patient(who, priority, waited):
        year.rows[-1]["time"] -= waited
        yield from book(who, "clinic", clinic, priority, (0.5 if priority == 1 else 3) - waited, 18 - waited)
        if draws.random() < 0.3:
            yield from book(who, "surgery", theatre, priority, 2)

    def referred():
        while True:
            yield env.timeout(draws.expovariate(referrals))
            urgent = draws.random() < 0.15
            year.admit("urgent" if urgent else "routine", patient, 1 if urgent else 2, 0)

    for place in range(backlog, 0, -1):
        year.admit("backlog", patient, 2, 24 * place / backlog)
    env.process(referred())
    env.process(sessions(clinic, (0, 3), 9, 4, clinic_slots))
    env.process(sessions(theatre, (1, 4), 8.5, 8, theatre_slots))
    env.run(52)
    return year.rows


def figures(rows):
    came = {row["entity_id"]: row["time"] for row in rows if row["event"] == "arrival"}
    visits = [row["time"] - came[row["entity_id"]] for row in rows if row["event"] == "depart"]
    gave_up = sum(row["event"].endswith("_reneged") for row in rows)
    return sum(at >= 0 for at in came.values()), gave_up, len(came) - len(visits), sum(visits) / len(visits)


def main(name, runs, mode):
    model = {"emergency": emergency, "ward": ward, "waiting-list": waiting_list}[name]
    numbers = range(1, int(runs) + 1)
    if mode == "figures":
        for run in numbers:
            print(*figures(model(run)))
        return
    for _ in sys.stdin if mode == "timed" else [""]:
        start = time.perf_counter()
        for run in numbers:
            model(run)
        print((time.perf_counter() - start) / len(numbers), flush=True)


main(*sys.argv[1:])
