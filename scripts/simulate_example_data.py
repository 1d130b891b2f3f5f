"""Writes the simulated data of the example jobs into configs/data. Each function states the truth."""

from pathlib import Path

import numpy as np

DATA = Path(__file__).resolve().parent.parent / "configs" / "data"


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


if __name__ == "__main__":
    for seed, simulate in {1: wheel_bearing, 2: relay, 3: spring, 4: seal, 6: water_pump}.items():
        simulate(np.random.default_rng(seed))
