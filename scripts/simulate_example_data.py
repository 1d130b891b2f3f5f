"""Writes the simulated data of the example jobs into configs/data. Each function states the truth.

Usage: python -m scripts.simulate_example_data
"""

from datetime import date
from pathlib import Path

import numpy as np
import polars as pl

from benchmarks.fleet import Fleet, as_export, volumes

DATA = Path(__file__).resolve().parent.parent / "configs" / "data"


def german(number, pattern):
    return f"{abs(number):{pattern}}".translate(str.maketrans(",.", ".,")) + "-" * (number < 0)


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
    fleet = Fleet(units=175_000, first_month="2022-12", months=48, shape=2.1, scale=290_000)
    units = fleet.build(rng)
    season = np.array([0.7, 0.9, 0.95, 1, 0.95, 0.9, 0.95, 0.9, 0.5, 0.95, 1, 0.95])[units["month"].to_numpy() % 12]
    units = units.filter(rng.random(units.height) < season)
    month = units["month"].to_numpy()
    bearing = units["life"].to_numpy() * np.where(month >= 13, 520 / 290, 1)
    seal = np.where((month == 27) & (rng.random(month.size) < 0.025), 5000 * rng.weibull(1.1, month.size), np.inf)
    units = units.with_columns(
        life=np.minimum(bearing, seal), mode=np.where(seal < bearing, "Dichtung undicht", "Lagergeräusch")
    )
    claims = fleet.claims(units, rng)
    claims = claims.with_columns(cost=np.round(420 * rng.lognormal(0, 0.3, claims.height), 2))

    def some(count):
        return claims[rng.choice(claims.height, count, replace=False)]

    later = [pl.col("failed", "reported") + 60, (pl.col("mileage") + 2 * pl.col("rate")).ceil()]
    claims = claims.with_columns(pl.when(pl.int_range(pl.len()) % 250 > 0).then("mileage").otherwise(999_999))
    claims = pl.concat(
        [
            claims,
            some(70).with_columns(later),
            some(14),
            some(22).with_columns(-pl.col("cost"), pl.col("reported") + 30),
            some(9).with_columns(failed=pl.col("in_service") - 2, mileage=12.0),
            some(5).with_columns(failed=None),
        ],
        how="vertical_relaxed",
    )
    claims = as_export(claims).filter(pl.col("reported") <= date(2026, 12, 11)).sort("reported", "unit_id", "cost")

    header = "FIN;Produktionsdatum;Erstzulassung;Reparaturdatum;Buchungsdatum;km-Stand;Kosten EUR;Fehlerbild"
    rows = ["Gewährleistungsfälle Kühlmittelpumpe (simulierte Daten)", "", header]
    for row in claims.iter_rows(named=True):
        days = [row[name] for name in ("produced", "in_service", "failed", "reported")]
        cells = [f"SIM{row['unit_id'][-7:]}", *(f"{day:%d.%m.%Y}" if day else "00.00.0000" for day in days)]
        rows.append(";".join([*cells, german(row["mileage"], ",.0f"), german(row["cost"], ",.2f"), row["mode"]]))
    (DATA / "beanstandungen.csv").write_bytes("\r\n".join([*rows, ""]).encode("cp1252"))
    names = ["Jan", "Feb", "Mrz", "Apr", "Mai", "Jun", "Jul", "Aug", "Sep", "Okt", "Nov", "Dez"]
    rows = [f"{names[int(month[5:]) - 1]} {month[2:4]};{count}" for month, count in volumes(as_export(units)).rows()]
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
    fleet = Fleet(units=60_000, shape=2.3, scale=250_000)
    units = fleet.build(rng)
    gear = units["life"].to_numpy() * np.where(units["month"].to_numpy() >= 10, 520 / 250, 1)
    connector = rng.exponential(8e7, units.height)
    units = units.with_columns(
        life=np.minimum(gear, connector),
        mode=np.where(gear < connector, "Zahnrad gebrochen", "Stecker korrodiert"),
        plant=rng.choice(["Nord", "Süd"], units.height, p=[0.55, 0.45]),
    )
    claims = as_export(fleet.claims(units, rng)).filter(pl.col("reported") <= fleet.as_of).sort("reported", "unit_id")
    header = (
        "FIN;Werk;Produktionsdatum;Erstzulassung;Reparaturdatum;Buchungsdatum;km-Stand;Kosten EUR;Fehlerbild;Befund"
    )
    rows = ["Gewährleistungsfälle Klappensteller (simulierte Daten)", "", header]
    for row in claims.iter_rows(named=True):
        chances = [0.72, 0.2, 0.08] if row["mode"].startswith("Zahnrad") else [0.25, 0.5, 0.25]
        finding = rng.choice(["Lieferantenfehler", "NTF", "Fremdeinwirkung"], p=chances) if rng.random() < 0.25 else ""
        days = (f"{row[name]:%d.%m.%Y}" for name in ("produced", "in_service", "failed", "reported"))
        amounts = german(row["mileage"], ",.0f"), german(380 * rng.lognormal(0, 0.25), ",.2f")
        rows.append(";".join([f"SIM{row['unit_id'][-7:]}", row["plant"], *days, *amounts, row["mode"], finding]))
    (DATA / "steller.csv").write_bytes("\r\n".join([*rows, ""]).encode("cp1252"))
    built = as_export(units).group_by(pl.col("produced").dt.strftime("%Y-%m"), "plant").len().sort("produced", "plant")
    rows = ["Produktionsmonat;Werk;Stückzahl", *(";".join(map(str, row)) for row in built.rows())]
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
    fleet = Fleet(units=48_000, first_month="2024-12", months=24, driver="months", warranty_months=24, warranty_km=1e9)
    units, tables = fleet.build(rng), []
    for part, (scale, cost, hazard) in parts.items():
        life = scale * rng.weibull(1.2, units.height) / hazard(units["month"].to_numpy()) ** (1 / 1.2)
        claims = as_export(fleet.claims(units.with_columns(life=life), rng)).filter(pl.col("reported") <= fleet.as_of)
        costs = np.round(cost * rng.lognormal(0, 0.25, claims.height), 2)
        tables.append(claims.with_columns(part=pl.lit(part), cost=costs))
    pl.concat(tables).sort("reported", "unit_id", "part").select(
        "part",
        ("SIM" + pl.col("unit_id").str.slice(-7)).alias("unit_id"),
        *("produced", "in_service", "failed", "reported"),
        pl.col("cost").alias("cost EUR"),
    ).write_csv(DATA / "portfolio-claims.csv")
    volumes(as_export(units)).write_csv(DATA / "portfolio-built.csv")


if __name__ == "__main__":
    life_data = {1: wheel_bearing, 2: relay, 3: spring, 4: seal, 6: water_pump}
    field_data = {7: coolant_pump, 8: power_supply, 9: window_lifter, 15: actuator, 16: portfolio}
    for seed, simulate in (life_data | field_data).items():
        simulate(np.random.default_rng(seed))
