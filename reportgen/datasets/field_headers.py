"""The usual English and German headers of claims exports and production tables."""

from reportgen.tables.headers import Vocabulary, keys

_OF_UNITS = {
    "unit_id": keys(
        "vin, vin no, vehicle id, serial, serial no, serial number, serial nr, chassis, chassis no, chassis number, "
        "unit no, unit number, equipment, fin, fahrgestellnummer, fahrgestellnr, fahrzeug-id, fahrzeugnummer, "
        "fahrzeug-identifizierungsnummer, fahrzeugidentnummer, fgnr, fzg-nr, seriennummer, seriennr, serialnummer, "
        "serialnr, gerätenummer, equipmentnummer"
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
    },
    vague={
        "unit_id": keys("unit, vehicle, fahrzeug"),
        "failed": keys("date, claim date, datum"),
        "mode": keys("ursache, fehlerursache"),
    },
    one_needed=("failed", "reported"),
    free_text=("mode", "finding"),
)
PRODUCTION_HEADERS = Vocabulary(
    usual={**_OF_UNITS, "count": COUNT},
    vague={"unit_id": keys("unit, id, vehicle, fahrzeug"), "produced": keys("month, date, monat, datum")},
    one_needed=("produced", "in_service"),
)
