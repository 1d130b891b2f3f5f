"""The usual English and German headers of claims exports and production tables."""

from reportgen.messages import Translatable
from reportgen.tables.headers import keys
from reportgen.tables.phrases import phrase
from reportgen.tables.values.contents import Holds
from reportgen.tables.vocabulary import Vocabulary

_OF_UNITS = {
    "unit_id": keys(
        "vin, s/n, vin no, vehicle id, serial, serial no, serial number, serial nr, chassis, chassis "
        "no, chassis number, unit no, unit number, equipment, fin, fahrgestellnummer, fahrgestellnr, "
        "fahrzeug-id, fahrzeugnummer, fahrzeug-identifizierungsnummer, fahrzeugidentnummer, fgnr, "
        "fzg-nr, seriennummer, seriennr, serialnummer, serialnr, gerätenummer, equipmentnummer"
    ),
    "produced": keys(
        "production date, production month, production, date of production, build date, build month, built, "
        "manufactured, manufacturing date, manufacture date, date of manufacture, prod date, prod month, mop, "
        "produktionsdatum, produktionsmonat, produktion, produziert, prod-datum, prod-monat, fertigungsdatum, "
        "fertigungsmonat, herstelldatum, herstellungsdatum, herstellmonat, baudatum, baumonat"
    ),
    "in_service": keys(
        "in service date, in service month, registration date, registration, registered, first registration, "
        "sale date, sales date, date of sale, sales month, sold, delivery date, warranty start, warranty start date, "
        "retail date, erstzulassung, erstzulassungsdatum, zulassung, zulassungsdatum, zulassungsmonat, ez, ez-datum, "
        "inbetriebnahme, inbetriebnahmedatum, verkaufsdatum, verkaufsmonat, kaufdatum, auslieferung, "
        "auslieferungsdatum, garantiebeginn, gewährleistungsbeginn"
    ),
    "removed": keys(
        "scrapped, scrap date, scrapped on, retired, retirement date, decommissioned, decommissioning date, "
        "deregistered, deregistration date, out of service date, abgemeldet, abgemeldet am, abmeldung, abmeldedatum, "
        "stilllegung, stilllegungsdatum, stillgelegt am, außerbetriebnahme, außerbetriebsetzung, verschrottet am"
    ),
}
COUNT = keys(
    "count, units, quantity, qty, volume, production volume, units built, units produced, number of units, shipped, "
    "stückzahl, stück, anzahl, menge, volumen, produktionsmenge, produktionsstückzahl, produktionsvolumen, "
    "anzahl fahrzeuge, fahrzeuge, einheiten"
)
OF_A_UNIT = keys(
    "plant, factory, line, model, vehicle model, model year, series, variant, engine, engine type, transmission, "
    "brand, country, market, region, supplier, werk, produktionswerk, linie, modell, modelljahr, baureihe, variante, "
    "motor, getriebe, marke, land, markt, lieferant"
)
"""Columns that describe the unit, whichever table they are in."""

_WHEN = (
    "date dt dte day on at of the month mon mo week wk cw period time timestamp utc first yyww yymm "
    "datum dat tag am der des monat woche kw kalenderwoche periode zeitpunkt erst jjww jjmm"
)
_WHOSE = (
    "vehicle veh unit product machine device customer original actual fahrzeug fzg gerät geräte maschinen kunden ist"
)
_A_DATE = f"{_WHEN} {_WHOSE}"
_NUMBER = "no nr num number nummer id ident ref reference"
_CLAIM = (
    "claim case rma ticket warranty antrag vorgang meldung reklamation beanstandung fall garantie gewährleistung gw"
)
_MONEY = "cost costs amount amt value paid payment charge charges expense expenses kosten betrag wert aufwand"
_KINDS_OF_COST = (
    "labor labour parts material materials sublet freight shipping handling towing travel fahrt "
    "anfahrt rental other misc lohn arbeit teile ersatzteil ersatzteile mat fremd fremdleistung fremdleistungen fracht "
    "mietwagen pauschale abschlepp neben sonstige sonst"
)
_OF_MONEY = (
    "total tot sum net claim warranty repair line item actual act ist in of gesamt summe netto gw reparatur "
    f"pos position hw {_CLAIM}"
)
_THINGS = "veh units unit vehicles pieces pcs parts einheiten fahrzeuge geräte teile stk"
_COUNTING = "count quantity qty volume volumes stückzahl stück stk anzahl anz menge volumen"
_MADE = (
    "production prod produced build built made manufactured produktion produziert produzierte gefertigt "
    "gefertigte gebaut gebaute fertigung"
)
_SHIPPED = (
    "ship shipped shipment shipments sold sales delivered billed invoiced liefer geliefert gelieferte ausgeliefert "
    "ausgelieferte versand verkauft verkaufte absatz faktura fakturiert fakturierte"
)
_LABORATORY = "lab laboratory analysis teardown labor analyse untersuchung befundung schadteil"
_RESULT = "result results verdict ergebnis urteil"

OF_MARKETS = phrase(
    "market country region territory markt land länder ländercode vertriebsgebiet",
    also="code key name of sale sales destination dealer absatz vertrieb verkauf ziel zulassung händler kennzeichen kz",
)
KIND_OF_COST = phrase(_KINDS_OF_COST, also=f"{_MONEY} {_OF_MONEY}")
CLAIM_NUMBER = phrase(
    f"{_CLAIM} notification qmnum ro order auftrag beleg", also=f"{_NUMBER} repair work service reparatur q"
)
NUMBER_BUILT = phrase(
    f"{_COUNTING} {_MADE} {_SHIPPED} units ist actual output",
    also=f"{_THINGS} {_NUMBER} of von sum summe total gesamt gut good ok io in service",
)
_PHRASES_OF_UNITS = {
    "unit_id": (
        phrase(
            "serial vin fin chassis sn fahrgestell fahrgest serien fabrik fabrikation", also=f"{_NUMBER} {_WHOSE} full"
        ),
        phrase("vehicle veh unit machine device equipment fahrzeug fzg geräte maschinen", _NUMBER),
    ),
    "produced": (
        phrase(
            f"{_MADE} bld manufacture manufacturing mfg mfr assembly assembled fert herstell "
            "herstellung hergestellt bau",
            also=_A_DATE,
        ),
    ),
    "in_service": (
        phrase(
            "registration reg registered sale sales sold purchase purchased retail delivery delivered installation "
            "install installed commissioning commissioned handover activation service svc inservice "
            "isd wsd zulassung zul ez verkauf verkauft kauf inbetriebnahme ibn ausliefer auslieferung übergabe",
            also=f"{_A_DATE} in",
        ),
        phrase("warranty garantie gewährleistung gw gew", "start begin beginn", also=_A_DATE),
    ),
}
_HOLDS: dict[str, Holds] = {
    "unit_id": "identifiers",
    "produced": "dates",
    "in_service": "dates",
    "removed": "dates",
    "count": "whole numbers",
}
_MEANINGS = {
    "unit_id": Translatable("the unit's serial number"),
    "produced": Translatable("the date or month of production"),
    "in_service": Translatable("the date on which the unit went into service"),
    "removed": Translatable("the day on which the unit left the fleet intact"),
}

CLAIM_HEADERS = Vocabulary(
    usual={
        **_OF_UNITS,
        "failed": keys(
            "repair date, repair month, repaired, date of repair, failure date, fail date, date of failure, "
            "failed on, damage date, reparaturdatum, reparaturmonat, reparatur, rep-datum, ausfalldatum, "
            "schadensdatum, schadendatum, schadenstag, beanstandungsdatum"
        ),
        "reported": keys(
            "report date, reported date, reported on, submitted, submission date, received, date received, "
            "posting date, entry date, meldedatum, meldungsdatum, gemeldet, gemeldet am, eingangsdatum, "
            "erfassungsdatum, erfasst am, buchungsdatum, abrechnungsdatum, antragsdatum, "
            "angelegt am, paid date, date paid, payment date, created on"
        ),
        "mileage": keys(
            "odometer, odometer reading, distance, km, miles, kilometers, kilometres, km-stand, kilometerstand, "
            "kilometer, laufleistung, laufstrecke, tachostand"
        ),
        "cost": keys(
            "costs, total cost, claim cost, repair cost, amount, claim amount, kosten, gesamtkosten, "
            "reparaturkosten, gewährleistungskosten, betrag, gesamtbetrag, betrag in hw, betrag in hauswährung, "
            "paid amount, amount paid"
        ),
        "mode": keys(
            "failure mode, failure code, defect code, cause, ausfallart, fehlerart, fehlerbild, fehlercode, "
            "schadensart, schadensbild, schadenscode"
        ),
        "finding": keys("analysis result, befund, befundung, befundergebnis"),
        "count": COUNT | keys("claims, number of claims, beanstandungen, anzahl beanstandungen, fälle, anzahl fälle"),
        "claim_id": frozenset(),
        "currency": frozenset(),
        "mileage_unit": frozenset(),
    },
    meanings={
        **_MEANINGS,
        "failed": Translatable("the date of the repair"),
        "reported": Translatable("the date on which the claim was reported or booked"),
        "mileage": Translatable("the distance at the repair"),
        "cost": Translatable("the cost"),
        "mode": Translatable("the failure mode"),
        "finding": Translatable("the finding on the returned part"),
        "count": Translatable("the number of claims in each row"),
        "claim_id": Translatable("the claim's number"),
        "currency": Translatable("the currency"),
        "mileage_unit": Translatable("the unit of the distance"),
    },
    phrases={
        **_PHRASES_OF_UNITS,
        "failed": (
            phrase(
                "repair repaired rep ro failure fail failed damage incident breakdown defect service svc "
                "reparatur ausfall schaden störung instandsetzung defekt",
                also=f"{_A_DATE} order open opened auftrag eintritt",
            ),
            phrase("malfunction malf failure störung stör ausfall schaden", "start beginn", also=_A_DATE),
        ),
        "reported": (
            phrase(
                "report reported submit submitted submission posting posted booking booked received receipt entered "
                "created paid processed settlement claim buchung buch gebucht meldung melde gemeldet eingang erfassung "
                "erf erfasst abrechnung abr antrag angelegt",
                also=f"{_WHEN} {_CLAIM}",
            ),
        ),
        "mileage": (
            phrase(
                "mileage odometer odo odom km miles meilen kilometer kilometers kilometres laufleistung "
                "laufstrecke fahrleistung tacho",
                also=f"{_WHOSE} reading at of in repair failure claim stand bei reparatur schaden ausfall",
            ),
        ),
        "cost": (phrase(_MONEY, also=f"{_OF_MONEY} {_KINDS_OF_COST}"), phrase("total gesamt summe", also=_OF_MONEY)),
        "finding": (
            phrase("befund finding findings", also=f"{_LABORATORY} {_RESULT} of the des der"),
            phrase(_LABORATORY, _RESULT, also="of the des der"),
        ),
        "count": (
            phrase(_COUNTING, "claims failures returns returned failed fälle ausfälle beanstandungen", also="of"),
        ),
    },
    holds={
        **_HOLDS,
        "failed": "dates",
        "reported": "dates",
        "mileage": "numbers",
        "cost": "numbers",
        "finding": "words",
    },
    told_by_contents=("cost",),
    vague={
        "unit_id": keys("unit, vehicle, fahrzeug"),
        "failed": keys("date, claim date, return date, datum, reklamationsdatum"),
        "mode": keys("ursache, fehlerursache"),
    },
    one_needed=("failed", "reported"),
    free_text=("mode", "finding", "currency", "mileage_unit"),
)
PRODUCTION_HEADERS = Vocabulary(
    usual={**_OF_UNITS, "count": COUNT},
    meanings={**_MEANINGS, "count": Translatable("the number of units built")},
    vague={
        "unit_id": keys("unit, id, vehicle, fahrzeug"),
        "produced": keys(
            "month, date, week, period, cw, year month, calendar week, week ending, week starting, "
            "row labels, ship month, ship date, monat, datum, woche, kw, kalenderwoche, periode, "
            "jahr/monat, monat/jahr, kalendermonat, kalenderjahr/monat, kaljahr/monat, kalenderjahr/woche, "
            "liefermonat, zeilenbeschriftungen"
        ),
    },
    phrases={**_PHRASES_OF_UNITS, "count": (NUMBER_BUILT,)},
    holds=_HOLDS,
    one_needed=("produced", "in_service"),
)
