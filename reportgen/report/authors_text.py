"""The author's words as paragraphs and lists. Nothing else in them is markup."""

import re
from dataclasses import dataclass
from datetime import date
from typing import Literal

from reportgen.job.model import Job

_BULLET, _NUMBER = re.compile(r"[-*•–] +(.*)"), re.compile(r"(\d{1,2})[.)] +(.*)")


@dataclass(frozen=True)
class Block:
    kind: Literal["paragraph", "bullets", "numbers"]
    items: list[str]
    """A paragraph has one."""


def blocks_of(text: str | None) -> list[Block]:
    """A line runs on from the one before, unless that is empty or ends a sentence, or it begins an item."""
    blocks: list[Block] = []
    is_open = False
    for raw in (text or "").splitlines():
        line, last = (
            " ".join("".join(one if one.isprintable() else " " for one in raw).split()),
            blocks[-1] if blocks else None,
        )
        number, in_numbers = _NUMBER.fullmatch(line), len(last.items) if last and last.kind == "numbers" else 0
        if bullet := _BULLET.fullmatch(line):
            blocks += [] if last and last.kind == "bullets" else [Block("bullets", [])]
            blocks[-1].items.append(bullet[1])
        # "12. März" is a date. Only numbers that count on from 1 make a list.
        elif number and int(number[1]) in (1, in_numbers + 1):
            blocks += [Block("numbers", [])] * (int(number[1]) == 1)
            blocks[-1].items.append(number[2])
        elif (
            line
            and last
            and (is_open or (last.kind != "paragraph" and raw[0].isspace()))
            and (last.kind == "paragraph" or raw[0].isspace())
        ):
            last.items[-1] += f" {line}"
        elif line:
            blocks.append(Block("paragraph", [line]))
        is_open = bool(line) and line[-1] not in ".!?:"
    return blocks


def actions_of(job: Job, as_of: date | None) -> list[dict[str, object]]:
    return [
        one.model_dump(mode="json")
        | {"is_overdue": bool(as_of and one.due and one.due < as_of and one.state in ("open", "in_progress"))}
        for one in job.actions
    ]
