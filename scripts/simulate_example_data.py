"""Writes the simulated data of the example jobs into configs/data. Each function states the truth.

Usage: python -m scripts.simulate_example_data
"""

from dataclasses import replace
from datetime import date, timedelta
from pathlib import Path

import numpy as np
import polars as pl

from benchmarks.world import (
    SCENARIOS,
    Batch,
    Campaign,
    Change,
    Fleet,
    Market,
    Mode,
    World,
    plain_world,
    simulate,
    volumes,
)
from benchmarks.world.attributes import with_columns
from benchmarks.world.repairs import repairs_of
from benchmarks.world.units import build

DATA = Path(__file__).resolve().parent.parent / "configs" / "data"


def german(number, pattern):
    return f"{abs(number):{pattern}}".translate(str.maketrans(",.", ".,")) + "-" * (number < 0)


def as_in_sap(claim):
    days = (claim[name] for name in ("Build date", "Sale date", "Repair date", "Report date"))
    amounts = german(claim["Odometer km"], ",.0f"), german(claim["Cost"], ",.2f")
    return [*(f"{day:%d.%m.%Y}" if day else "00.00.0000" for day in days), *amounts, claim["Failure mode"]]


def wheel_bearing(rng):
    """60 bearings, shape 2.4, scale 150,000 km, each seen to a mileage between 30,000 and 170,000 km."""
    life, seen = 150_000 * rng.weibull(2.4, 60), rng.uniform(30_000, 170_000, 60)
    rows = [
        f"WB-{number:03},{round(min(one, end), -1):.0f},{'failed' if one < end else 'intact'}"
        for number, (one, end) in enumerate(zip(life, seen, strict=True), start=1)
    ]
    (DATA / "wheel-bearing.csv").write_text("\n".join(["Part,Mileage [km],Status", *rows, ""]), encoding="utf-8")


def relay(rng):
    """24 relays, shape 1.9, scale 1,400 h, stopped at 1,500 h. Saved as a German Excel would."""
    rows = ["Dauerlauf Relais (simulierte Daten);;", ";;", "Prüfling;Laufzeit [h];Befund"]
    for number, life in enumerate(1400 * rng.weibull(1.9, 24), start=1):
        time = f"{min(life, 1500):,.1f}".translate(str.maketrans(",.", ".,"))
        rows.append(f"R{number:02};{time};{'Ausfall' if life < 1500 else 'Durchläufer'}")
    (DATA / "relais.csv").write_bytes("\r\n".join([*rows, ""]).encode("cp1252"))


def spring(rng):
    """40 springs, failure-free time 80,000 cycles, shape 1.7, scale 190,000, stopped at 280,000."""
    life = 80_000 + 110_000 * rng.weibull(1.7, 40)
    rows = [f"{round(one, -2):.0f},1" for one in np.sort(life[life < 280_000])]
    text = "\n".join(["Cycles,Count", *rows, f"280000,-{np.sum(life >= 280_000)}", ""])
    (DATA / "valve-spring.csv").write_text(text, encoding="utf-8")


def seal(rng):
    """150 seals, shape 1.6, scale 2,600 h, inspected at six times."""
    inspections = [0, 250, 500, 1000, 1500, 2000, 2500]
    found, _ = np.histogram(2600 * rng.weibull(1.6, 150), inspections)
    rows = [f"{start};{end};{count}" for start, end, count in zip(inspections, inspections[1:], found, strict=False)]
    text = "\n".join(["von [h];bis [h];Anzahl", *rows, f"2500;;{150 - found.sum()}", ""])
    (DATA / "dichtung.csv").write_text(text, encoding="utf-8")


def water_pump(rng):
    """300 pumps, each seen to between 60,000 and 200,000 km, with two competing modes.

    The seal fails at random (shape 1, scale 600,000 km) and the bearing wears out (shape 5, scale 160,000 km).
    """
    lives = [600_000 * rng.weibull(1, 300), 160_000 * rng.weibull(5, 300), rng.uniform(60_000, 200_000, 300)]
    ends = list(zip(np.ceil(np.min(lives, axis=0)), np.argmin(lives, axis=0), strict=True))
    for name, header, states in (
        ("water-pump", "Mileage [km];Status;Failure mode", ["failed;Seal leak", "failed;Bearing wear", "intact;"]),
        (
            "wasserpumpe",
            "Laufstrecke [km];Status;Ausfallart",
            ["Ausfall;Dichtung undicht", "Ausfall;Lagerverschleiß", "intakt;"],
        ),
    ):
        rows = [f"{time:.0f};{states[state]}" for time, state in ends]
        (DATA / f"{name}.csv").write_text("\n".join([header, *rows, ""]), encoding="utf-8")


def coolant_pump(rng):
    """150,000 vehicles over 48 months, as SAP would export their claims, faults included.

    The bearing wears by distance (shape 2.1, scale 290,000 km; 520,000 km from January 2024). In March 2025,
    2.5 % of the seals are faulty (shape 1.1, scale 5,000 km).
    """
    world = plain_world(
        175_000,
        months=48,
        modes=(Mode.with_scale("km", 2.1, 290_000, "Lagergeräusch"),),
        changes=(Change(34, 0, (290 / 520) ** 2.1),),
        batch=Batch(20, 20, 0.025, Mode.with_scale("km", 1.1, 5000, "Dichtung undicht")),
        poor_spares=0.03,
        zero_km=6e-5,
        cost=440,
        cost_sigma=0.3,
    )
    fleet = simulate(world, rng)
    season = np.array([0.9, 0.95, 1, 0.95, 0.9, 0.95, 0.9, 0.5, 0.95, 1, 0.95, 0.7])
    built = fleet.production()
    built = built.filter(rng.random(built.height) < season[built["Build date"].dt.month().to_numpy() - 1])
    claims = fleet.claims(date(2026, 12, 11)).join(built, on="VIN", how="semi", maintain_order="left")

    def some(count):
        return claims[rng.choice(claims.height, count, replace=False)]

    mileage = pl.when(pl.int_range(pl.len()) % 250 > 0).then("Odometer km").otherwise(999_999)
    claims = claims.with_columns(mileage)
    credits = some(22).with_columns(-pl.col("Cost"), pl.col("Report date") + timedelta(30))
    undated = some(5).with_columns(pl.lit(None, pl.Date).alias("Repair date"))
    claims = pl.concat([claims, some(14), credits, undated]).filter(pl.col("Report date") <= date(2026, 12, 11))

    header = "FIN;Produktionsdatum;Erstzulassung;Reparaturdatum;Buchungsdatum;km-Stand;Kosten EUR;Fehlerbild"
    rows = ["Gewährleistungsfälle Kühlmittelpumpe (simulierte Daten)", "", header]
    for row in claims.sort("Report date", "VIN", "Cost").iter_rows(named=True):
        rows.append(";".join([row["VIN"], *as_in_sap(row)]))
    (DATA / "beanstandungen.csv").write_bytes("\r\n".join([*rows, ""]).encode("cp1252"))
    names = ["Jan", "Feb", "Mrz", "Apr", "Mai", "Jun", "Jul", "Aug", "Sep", "Okt", "Nov", "Dez"]
    rows = [f"{names[int(month[5:]) - 1]} {month[2:4]};{count}" for month, count in volumes(built).rows()]
    (DATA / "produktion.csv").write_bytes("\r\n".join(["Produktionsmonat;Stückzahl", *rows, ""]).encode("cp1252"))


def power_supply(rng):
    """A Nevada chart of 12 months of about 2,000 units each: shape 1.4, scale 160 months."""
    months = [f"2025-{number:02}" for number in range(1, 13)] + ["2026-01"]
    rows = [",".join(["Shipped in", "Units", *months[1:]])]
    for place, month in enumerate(months[:-1]):
        shipped = int(rng.integers(170, 230)) * 10
        returns = np.bincount(np.ceil(160 * rng.weibull(1.4, shipped)).astype(int))[1 : 13 - place]
        rows.append(",".join([month, str(shipped), *[""] * place, *map(str, returns)]))
    (DATA / "power-supply.csv").write_text("\n".join([*rows, ""]), encoding="utf-8")


def window_lifter(rng):
    """Isochrones of 18 months of 40,000 units: shape 1.5, scale 260 months. In May 2025, 0.6 % more fail early."""
    rows, ages = ["Produktionsmonat;Stückzahl;3 Monate;6 Monate;9 Monate;12 Monate"], [3, 6, 9, 12]
    for place in range(18):
        life = 260 * rng.weibull(1.5, 40_000)
        life[: 240 * (place == 4)] = 2 * rng.weibull(1, 240 * (place == 4))
        shares = [f"{100 * np.mean(life <= age):.3f} %".replace(".", ",") * (place + age <= 22) for age in ages]
        rows.append(";".join([f"{place % 12 + 1:02}/{2025 + place // 12}", "40000", *shares]))
    (DATA / "fensterheber.csv").write_text("\n".join([*rows, ""]), encoding="utf-8")


def actuator(rng):
    """60,000 vehicles from two plants alike, over 36 months, with findings on a quarter of the parts.

    The gear wears by distance (shape 2.3, scale 250,000 km; 520,000 km from October 2024), and the connector fails at
    random (scale 80 million km). The supplier is at fault for 72 % of the gears and 25 % of the connectors.
    """
    modes = (
        Mode.with_scale("km", 2.3, 250_000, "Zahnrad gebrochen"),
        Mode.with_scale("km", 1, 8e7, "Stecker korrodiert"),
    )
    world = plain_world(60_000, modes=modes, changes=(Change(25, 0, (250 / 520) ** 2.3),), cost=390, cost_sigma=0.25)
    fleet = simulate(replace(world, markets=(Market(median_km=1300, supplier_b=0.45),)), rng)
    plant = pl.col("Supplier").replace({"A": "Nord", "B": "Süd"}).alias("plant")
    claims, built = (table.with_columns(plant) for table in (fleet.claims(), fleet.production()))
    header = (
        "FIN;Werk;Produktionsdatum;Erstzulassung;Reparaturdatum;Buchungsdatum;km-Stand;Kosten EUR;Fehlerbild;Befund"
    )
    rows = ["Gewährleistungsfälle Klappensteller (simulierte Daten)", "", header]
    for row in claims.iter_rows(named=True):
        chances = [0.72, 0.2, 0.08] if row["Failure mode"].startswith("Zahnrad") else [0.25, 0.5, 0.25]
        finding = rng.choice(["Lieferantenfehler", "NTF", "Fremdeinwirkung"], p=chances) if rng.random() < 0.25 else ""
        rows.append(";".join([row["VIN"], row["plant"], *as_in_sap(row), finding]))
    (DATA / "steller.csv").write_bytes("\r\n".join([*rows, ""]).encode("cp1252"))
    rows = ["Produktionsmonat;Werk;Stückzahl", *(";".join(map(str, row)) for row in volumes(built, "plant").rows())]
    (DATA / "steller-produktion.csv").write_bytes("\r\n".join([*rows, ""]).encode("cp1252"))


def portfolio(rng):
    """Five parts of the same 48,000 vehicles, over 24 months. All fail by age, with a shape of 1.2.

    The door lock's hazard is twelve times as high in July 2026, and the wiper motor's rises by 13 % a month.
    """
    parts = {
        "Alternator": (900, 540, lambda month: 1),
        "Door lock": (800, 160, lambda month: 1 + 11 * (month == 19)),
        "Fuel pump": (1500, 410, lambda month: 1),
        "Seat heater": (20_000, 230, lambda month: 1),
        "Wiper motor": (1700, 120, lambda month: 1.13**month),
    }
    vehicles = plain_world(48_000, months=24, markets=(Market(months=24, km=np.inf),), cost_sigma=0.25)
    units, tables = build(vehicles, rng), []
    for part, (scale, cost, hazard) in parts.items():
        world = replace(vehicles, modes=(Mode.with_scale("age", 1.2, scale),), cost=cost)
        own = replace(units, changed=units.changed * hazard(units.month + 23))
        fleet = Fleet(world, own, repairs_of(world, own, rng))
        tables.append(fleet.claims().with_columns(part=pl.lit(part)))
    columns = {"unit_id": "VIN", "produced": "Build date", "in_service": "Sale date", "failed": "Repair date"}
    columns |= {"reported": "Report date", "cost EUR": "Cost"}
    pl.concat(tables).sort("Report date", "VIN", "part").select("part", **columns).write_csv(
        DATA / "portfolio-claims.csv"
    )
    volumes(fleet.production()).write_csv(DATA / "portfolio-built.csv")


def tailgate(rng):
    """36,000 vehicles in two markets, over 48 months. The drive wears by distance, with a shape of 1.5.

    Both suppliers are alike. 3 % of the vehicles leave in a year, prices rise by 6 %, a claim that is not the
    supplier's fault costs twice as much, and a fifth of those built from May to July 2024 were recalled.
    """
    world = replace(
        SCENARIOS["markets_short"],
        units=36_000,
        campaign=Campaign(30, 28, 14, 11, 0.2),
        leave_per_year=0.03,
        inflation=0.06,
        other_cost=2,
        zero_km=4e-4,
    )
    fleet = simulate(world, rng)
    kind = pl.col("Failure mode").replace_strict({"Campaign": "Recall"}, default="Warranty").alias("Claim type")
    fleet.claims().with_columns(kind).drop("Failure mode").write_csv(DATA / "tailgate-claims.csv")
    volumes(fleet.production(), "Market", "Supplier").write_csv(DATA / "tailgate-built.csv")


def compressor(rng):
    """56,000 vehicles over 28 months, with a warranty of 48. The compressor fails by age, with a shape of 1.3.

    July has five times the hazard of January, and the hazard rises by half with each year of production.
    """
    world = replace(
        SCENARIOS["season_ac"], units=56_000, months=28, markets=(Market(months=48),), season=(7, 0.8), drift=0.4
    )
    fleet = simulate(replace(world, cost=620), rng)
    fleet.claims().drop("Supplier", "Market", "Failure mode", "Analysis result", strict=False).write_csv(
        DATA / "compressor-claims.csv"
    )
    volumes(fleet.production()).write_csv(DATA / "compressor-built.csv")


def egr_valve(rng):
    """40,000 vehicles over 30 months. The valve sticks by distance, and its cooler and connector fail by age.

    Seal B came in for a share of each month from September 2025 on. With it, the valves of the plant in Ulm stick 14
    times as often. Diesels are driven further, which is no fault.
    """
    modes = (Mode("km", 1.4, 0.025, 60_000, "Valve sticks"), Mode("age", 1, 0.008, 36, "Cooler leaks"))
    modes += (Mode("age", 0.8, 0.004, 36, "Connector"), Mode("age", 1.2, 0.002, 36, "Noise"))
    world = World(units=40_000, months=30, modes=modes, cost=780)

    def with_seals(columns, units):
        is_new = (units.month >= -14) & (rng.random(len(units)) < 0.6)
        return columns.with_columns(Seal=np.where(is_new, "B", "A"))

    found = with_columns(world, rng, [((pl.col("Plant") == "Ulm") & (pl.col("Seal") == "B"), 14)], with_seals)
    kept = ["Plant", "Seal", "Engine", "Gearbox"]
    claims = found.claims().select("VIN", *kept, "^.* date$", "Odometer km", "Cost", "Failure mode")
    built = volumes(found.production(), *kept)
    claims.write_csv(DATA / "egr-claims.csv")
    built.write_csv(DATA / "egr-built.csv")

    headers = {"VIN": "FIN", "Plant": "Werk", "Seal": "Dichtung", "Engine": "Motor", "Gearbox": "Getriebe"}
    headers |= {"Build date": "Produktionsdatum", "Sale date": "Erstzulassung", "Repair date": "Reparaturdatum"}
    headers |= {"Report date": "Buchungsdatum", "Odometer km": "km-Stand", "Cost": "Kosten EUR"}
    headers |= {"Failure mode": "Fehlerbild", "Build month": "Produktionsmonat", "Volume": "Stückzahl"}
    words = {"automatic": "Automatik", "manual": "Schaltung", "Valve sticks": "Ventil klemmt", "Noise": "Geräusch"}
    words |= {"Cooler leaks": "Kühler undicht", "Connector": "Stecker"}
    for name, table in (("agr-beanstandungen", claims), ("agr-produktion", built)):
        table = table.with_columns(pl.col(pl.String).replace(words)).rename(headers, strict=False)
        table.write_csv(DATA / f"{name}.csv", separator=";", decimal_comma=True, date_format="%d.%m.%Y")


def transformers(rng):
    """900 transformers of up to 45 years when the records begin, watched for ten: shape 3, scale 48 years.

    Those that had failed before are in no list.
    """
    life, start = 48 * rng.weibull(3, 900), rng.uniform(-8, 45, 900)
    rows = [
        f"TR-{number:03},{max(entry, 0):.1f},{min(one, entry + 10):.1f},{'failed' if one < entry + 10 else 'running'}"
        for number, (one, entry) in enumerate(zip(life[life > start], start[life > start], strict=True), start=1)
    ]
    text = "\n".join(["Asset,Age at entry [years],Age [years],Status", *rows, ""])
    (DATA / "transformers.csv").write_text(text, encoding="utf-8")


def connecting_rod(rng):
    """30 rods at five loads: k = 6, a median of 200,000 cycles at 380 MPa, lognormal with σ = 0.35.

    The rig stops at two million cycles.
    """
    rows = ["Wöhlerversuch Pleuel (simulierte Daten);;;", ";;;", "Probe;Spannungsamplitude [MPa];Schwingspiele;Befund"]
    for number, load in enumerate(np.repeat([440, 390, 340, 300, 260], 6).tolist(), start=1):
        life = 200_000 * (load / 380) ** -6 * rng.lognormal(0, 0.35)
        cycles = german(round(min(life, 2e6), -2), ",.0f")
        rows.append(f"P{number:02};{load};{cycles};{'Bruch' if life < 2e6 else 'Durchläufer'}")
    (DATA / "pleuel.csv").write_bytes("\r\n".join([*rows, ""]).encode("cp1252"))


def forklifts(rng):
    """25 forklifts, seen to between 6,000 and 14,000 h. One has (t / 4,000 h)^1.6 repairs by t, at 850 EUR each.

    They differ by a factor whose standard deviation is 0.5.
    """
    rows = ["Forklift,Operating hours,Event,Cost EUR"]
    for number, end in enumerate(rng.uniform(6000, 14_000, 25), start=1):
        count = rng.poisson(rng.gamma(4, 1 / 4) * (end / 4000) ** 1.6)
        for age in np.sort(end * rng.random(count) ** (1 / 1.6)):
            rows.append(f"F{number:02},{age:.0f},repair,{850 * rng.lognormal(-0.125, 0.5):.2f}")
        rows.append(f"F{number:02},{end:.0f},end,")
    (DATA / "forklifts.csv").write_text("\n".join([*rows, ""]), encoding="utf-8")


if __name__ == "__main__":
    life_data = {1: wheel_bearing, 2: relay, 3: spring, 4: seal, 6: water_pump}
    life_data |= {21: transformers, 22: connecting_rod, 24: forklifts}
    field_data = {7: coolant_pump, 8: power_supply, 9: window_lifter, 15: actuator, 16: portfolio, 17: tailgate}
    for seed, write in (life_data | field_data | {18: compressor, 19: egr_valve}).items():
        write(np.random.default_rng(seed))
