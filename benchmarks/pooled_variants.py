"""How often page one says that the variants in a life table differ. Usage: pooled_variants.py [SAMPLES]"""

import sys
from itertools import product

import numpy as np
import polars as pl
from simulation import generator, in_parallel, print_header, print_row

from reportgen.datasets.life.differences import lives_differ

SAMPLES = int(sys.argv[1]) if sys.argv[1:] else 1000
PLANS = [(2, 5), (2, 10), (2, 50), (5, 10)]
"""Variants, and the units of each."""
TRUTHS = {
    "equal; all fail": (1, False),
    "equal; the first is stopped when a third have failed": (1, True),
    "the first lives twice as long": (2, False),
}


def share_warned(case):
    """The lives have b = 2."""
    truth, (variants, units) = case
    (factor, is_stopped), rng, variant = TRUTHS[truth], generator(*case), np.repeat(np.arange(variants), units)
    end, warned = np.where(is_stopped & (variant == 0), np.sqrt(np.log(1.5)), np.inf), []
    for _ in range(SAMPLES):
        life = rng.weibull(2, variant.size) * np.where(variant == 0, factor, 1)
        time = pl.Series(np.minimum(life, end))
        cells = pl.select(time_from=time, time_to=pl.when(pl.Series(life <= end)).then(time), count=1)
        warned.append(any(lives_differ(cells, pl.Series(variant == one), variants) for one in range(variants)))
    return float(np.mean(warned))


if __name__ == "__main__":
    shares = dict(in_parallel(share_warned, list(product(TRUTHS, PLANS))))
    print_header("Warned", "variants × units", *(f"{variants} × {units}" for variants, units in PLANS))
    for truth in TRUTHS:
        print_row(truth, *(shares[truth, plan] for plan in PLANS))
