"""What the simulations share: samples with a known truth, and running many on all cores."""

import atexit
import os
import zlib
from collections import defaultdict
from functools import cache
from multiprocessing import get_context

import numpy as np
from scipy.optimize import brentq

from reportgen.core.life.life_data import LifeData
from reportgen.pipeline.executors import collect_garbage_seldom


def sample(rng, failures, censoring, draw, share_failed):
    """About `failures` failures; exactly that many when complete or stopped at a failure.

    `draw(rng, n)` gives lifetimes and `share_failed(t)` is their distribution function.
    Under censoring, one unit in ten fails.
    """
    if censoring == "complete":
        return LifeData.of(draw(rng, failures))
    life = draw(rng, 10 * failures)
    if censoring == "stopped at a failure":
        end = np.full(life.size, np.sort(life)[failures - 1])
    elif censoring == "stopped at a time":
        end = np.full(life.size, brentq(lambda time: share_failed(time) - 0.1, 1e-9, 1e9))
    else:
        steps = (np.arange(200) + 0.5) / 200
        end = rng.uniform(0, brentq(lambda time: share_failed(time * steps).mean() - 0.1, 1e-9, 1e9), life.size)
    return LifeData.of(life[life <= end], end[life > end])


def generator(*case):
    """Each case has its own seed, so its figures do not depend on which others are run."""
    return np.random.default_rng(zlib.crc32(repr(case).encode()))


@cache
def _workers():
    """One pool for a whole run, since each new worker spends seconds on imports."""
    os.environ["OPENBLAS_NUM_THREADS"] = os.environ["POLARS_MAX_THREADS"] = "1"
    pool = get_context("spawn").Pool(initializer=collect_garbage_seldom)
    atexit.register(pool.terminate)
    return pool


def in_parallel(work, cases):
    yield from zip(cases, _workers().imap(work, cases), strict=True)


def collected(work, tasks):
    """For each name in the results of `work`, its values over all tasks."""
    values = defaultdict(list)
    for _, found in in_parallel(work, tasks):
        for name, value in found.items():
            values[name].append(value)
    return values


def print_row(*cells):
    print(
        "| " + " | ".join(f"{100 * cell:.1f}" if isinstance(cell, float) else str(cell) for cell in cells) + " |",
        flush=True,
    )


def print_header(title, *cells):
    print(f"\n{title}\n")
    print_row(*cells)
    print_row(*["---"] * len(cells))
