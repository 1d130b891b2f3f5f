"""`for_each`: the job and the file name of each value."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from functools import partial

from reportgen.datasets.part_names import names_a_part
from reportgen.figures.drawing.style import shortened
from reportgen.job.model import LONGEST_NAME, Job
from reportgen.tables.headers import key, plain
from reportgen.tables.spec import TableSpec

_HASH_DIGITS = 8


def report_names(job_name: str, values: Iterable[str]) -> dict[str, str]:
    """Safe on every system, and distinct even where case is not. A name does not depend on the order of the values."""
    room = LONGEST_NAME - len(job_name.encode(errors="replace")) - 1
    slugs = {
        value: re.sub(r"\.{2,}|[^\w.-]+", "-", unicodedata.normalize("NFC", value)).strip("-.") for value in values
    }
    taken = Counter(map(plain, slugs.values()))

    def ending(value: str, slug: str) -> str:
        looks_hashed = re.search(rf"(?i)(^|-)[0-9a-f]{{{_HASH_DIGITS}}}$", slug) and not slug[-_HASH_DIGITS:].isdigit()
        if slug and len(slug.encode()) <= room and (slug == value or taken[plain(slug)] == 1) and not looks_hashed:
            return slug
        # The letter keeps it apart from a part number.
        mark = "a" + hashlib.sha256(plain(value).encode(errors="replace")).hexdigest()[: _HASH_DIGITS - 1]
        return f"{slug.encode()[: room - _HASH_DIGITS - 1].decode(errors='ignore')}-{mark}".lstrip("-")

    return {value: f"{job_name}_{ending(value, slug)}" for value, slug in slugs.items()}


def job_for(job: Job, value: str, name: str, among: int) -> Job:
    """It names no other value."""
    assert job.for_each
    spec, values = job.dataset.with_tables(partial(_without_filter_on, job.for_each)).for_value(value)
    spec = spec.model_copy(update={"where": {job.for_each: values, **spec.where}})
    shown = shortened(value, 70)
    analyses = (
        one.model_copy(update={"among": among}) if getattr(one, "among", 0) is None else one for one in job.analyses
    )
    changes = {
        "name": name,
        "title": f"{shortened(job.title or job.name, 125)}: {shown}",
        "part": shown if names_a_part(job.for_each) else job.part,
        "dataset": spec,
        "analyses": tuple(analyses),
    }
    return job.model_copy(update=changes)


def _without_filter_on(header: str, table: TableSpec) -> dict[str, object]:
    return {"where": {one: values for one, values in table.where.items() if key(one) != key(header)}}
