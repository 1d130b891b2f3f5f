"""The usual English and German headers of a life table."""

from reportgen.messages import Translatable
from reportgen.tables.headers import keys
from reportgen.tables.phrases import phrase
from reportgen.tables.vocabulary import Vocabulary

_TIME = (
    "time times life lifetime age duration runtime hours hour hrs cycles cycle kilocycles kcycles km "
    "miles mileage distance odometer days weeks months years minutes seconds revolutions revs "
    "operations actuations strokes ttf zeit dauer laufzeit lebensdauer standzeit alter laufleistung "
    "strecke kilometer stunden std zyklen zyklus lw lastwechsel lastspiele lastspiel schwingspiele "
    "schwingspiel schaltspiele schaltspiel schaltungen betätigungen umdrehungen tage wochen monate jahre minuten hübe"
)
_ABOUT_A_TIME = (
    "of in at on the h d n total actual observed accumulated elapsed achieved completed reached operating running run "
    "service test load stress fatigue switching engine number no count ist gesamt erreicht erreichte gefahrene "
    "ertragene absolvierte betrieb lauf prüf versuch schalt last anzahl anz zahl der"
)
_UP_TO_THE_END = (
    "to until till before or and failure fail failed fracture break breakdown event removal suspension censoring "
    "survival end bis zum zur bei beim oder bzw ausfall bruch anriss ende abbruch"
)
_UNITS = "units unit parts pieces pcs items samples specimens failures teile prüflinge proben einheiten fahrzeuge stk"
_OF_AN_INTERVAL = f"{_TIME} {_ABOUT_A_TIME} interval intervall inspection inspektion bound limit grenze t"
_A_CHECK = f"{_OF_AN_INTERVAL} check checked readout seen bei nach kontrolle prüfung"

LAST_INSPECTION = phrase("last letzte letzter", "inspected inspection inspektion kontrolle prüfung", also=f"{_TIME} ok")
BEGINS = phrase("start begin beginn anfang first einbau install inbetrieb von from")
ENDS = phrase("end ende stop last ausbau remov ausfall fail bis to")
ENTRY = phrase(
    "entry entered truncation truncated trunc eintritt beobachtungsbeginn erfassungsbeginn aufzeichnungsbeginn",
    also=f"{_TIME} at of left late delayed bei beim zu study t date datum",
)
START_OF_RECORDS = phrase(
    "start begin beginn anfang first since from seit ab",
    "observation observed records record monitoring study beobachtung beobachtet erfassung aufzeichnung",
    also=f"{_TIME} at of the when bei beim zu der date datum",
)
BETWEEN_REPAIRS = phrase("between tbf interarrival gap zwischen abstand")
SYSTEM = phrase(
    "system unit machine engine vehicle truck car aircraft asset equipment device serial id sn vin fin "
    "anlage maschine fahrzeug gerät aggregat motor serien pump pumpe compressor kompressor verdichter bus turbine "
    "forklift stapler press presse robot roboter locomotive lok",
    also="no nr num number nummer name tag",
)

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
        "start": frozenset(),
        "end": frozenset(),
        "unit_id": frozenset(),
        "entry": frozenset(),
        "cost": frozenset(),
    },
    only_if_named=("start", "end", "unit_id", "entry", "cost"),
    meanings={
        "time": Translatable("each unit's time, distance or cycles"),
        "status": Translatable("whether each unit failed"),
        "count": Translatable("the number of units in each row"),
        "mode": Translatable("the failure mode"),
        "time_from": Translatable("the start of each interval"),
        "time_to": Translatable("the end of each interval"),
    },
    phrases={
        "time": (
            phrase(_TIME, also=_ABOUT_A_TIME),
            phrase(
                _TIME,
                "failure fail failed fracture break breakdown event removal survival ausfall bruch anriss testende",
                also=f"{_ABOUT_A_TIME} {_UP_TO_THE_END}",
            ),
        ),
        "status": (
            phrase(
                "status state result outcome censoring censored censor ergebnis befund zustand zensierung bewertung",
                also="test final end failure fail event unit part type kind indicator flag code at of "
                "prüf versuch ausfall end art",
            ),
            phrase("pass passed ok", "fail failed nok"),
            phrase("failure failed fail event ausfall", "indicator flag kennzeichen kz"),
        ),
        "count": (
            phrase(
                "count counts quantity quantities qty frequency frequencies anzahl menge stück häufigkeit häufigkeiten",
                also=f"{_UNITS} of der zahl observed absolute",
            ),
            phrase("number no num n", "of", _UNITS),
        ),
        "mode": (
            phrase(
                "mode cause mechanism art ursache bild modus",
                "failure fail defect damage ausfall fehler schaden versagen",
                also="of root",
            ),
        ),
        "time_from": (
            phrase("from lower left start begin von ab untere beginn anfang", also=_OF_AN_INTERVAL),
            phrase("last zuletzt letzte letzter", "ok io i good intact intakt pass passed", also=f"{_A_CHECK} o"),
        ),
        "time_to": (
            phrase("to upper right end stop bis obere ende", also=_OF_AN_INTERVAL),
            phrase(
                "found detected first festgestellt erkannt entdeckt erstmals",
                "failed failure fail crack cracked defect defekt ausfall ausgefallen riss bruch",
                also=_A_CHECK,
            ),
        ),
    },
    holds={
        "time": "numbers",
        "count": "whole numbers",
        "status": "words",
        "time_from": "numbers",
        "time_to": "numbers",
    },
    vague={
        "time": keys("t, h, days, months, years, tage, monate, jahre"),
        "status": keys("state, result, outcome, condition, zustand, befund, ergebnis, ereignis"),
    },
    one_needed=("time", "time_from", "time_to"),
    needed_exclude_each_other=True,
    free_text=("mode", "unit_id"),
    may_share=("status", "mode"),
)
