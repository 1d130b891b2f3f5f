"""The usual English and German headers of a life table."""

from reportgen.tables.headers import Vocabulary, keys

LIFE_HEADERS = Vocabulary(
    usual={
        "time": keys(
            "life, lifetime, life time, age, runtime, running time, operating time, operating hours, test time, "
            "failure time, time to failure, ttf, cycles to failure, hours to failure, duration, mileage, odometer, "
            "distance, hours, cycles, kilocycles, load cycles, revolutions, miles, km, kilometers, kilometres, "
            "times, state end time, zeit, laufzeit, lebensdauer, laufstrecke, laufleistung, kilometer, "
            "kilometerstand, km-stand, fahrstrecke, ausfallzeit, betriebszeit, betriebsdauer, betriebsstunden, "
            "prüfdauer, prüfzeit, testdauer, standzeit, dauer, alter, stunden, zyklen, zyklenzahl, lastwechsel, "
            "lastwechselzahl, lastspiele, lastspielzahl, schwingspiele, schwingspielzahl, schaltzyklen, "
            "schaltspiele, betätigungen, umdrehungen, gesamtlaufzeit, gesamtlaufleistung, ist-laufzeit"
        ),
        "status": keys(
            "failed, failure, failures, fail, event, censored, is censored, is failed, right censored, uncensored, "
            "censor, cens, censoring, suspended, suspension, suspensions, intact, survived, survivors, runout, "
            "F/S, F or S, state F or S, ausfall, ausfälle, ausgefallen, defekt, intakt, durchläufer, zensiert, "
            "zensur, zensierung, ausfallstatus, i.O./n.i.O., i.O., n.i.O."
        ),
        "count": keys(
            "counts, quantity, qty, frequency, freq, number in state, number of units, number of parts, "
            "number of failures, anzahl, anz, stückzahl, stück, stk, menge, häufigkeit, anzahl teile, "
            "anzahl ausfälle, anzahl prüflinge, anzahl fahrzeuge, anzahl einheiten, anz. teile"
        ),
        "mode": keys(
            "failure mode, failure cause, failure type, cause, mechanism, ausfallart, ausfallursache, ausfallmodus, "
            "ausfallmechanismus, fehlerart, fehlerbild, fehlerursache, schadensart, schadensbild, ursache"
        ),
        "time_from": keys(
            "from, lower, left, last inspected, last inspection, interval start, mileage from, von, zeit von, "
            "laufzeit von, laufstrecke von, km von, untergrenze"
        ),
        "time_to": keys(
            "to, upper, right, interval end, mileage to, bis, zeit bis, laufzeit bis, laufstrecke bis, km bis, "
            "obergrenze"
        ),
    },
    vague={
        "time": keys("t, h, days, months, years, tage, monate, jahre"),
        "status": keys("state, result, outcome, condition, zustand, befund, ergebnis, ereignis"),
    },
    one_needed=("time", "time_from", "time_to"),
    needed_exclude_each_other=True,
    free_text=("mode",),
)
