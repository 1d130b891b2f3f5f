"""Whether `verify` accepts honest dossiers of other releases, and notices changed numbers in them.

Usage: python benchmarks/verification.py

Another release is a copy of this one with edited texts, styles or code. Every example is made with evidence by the one
and verified by the other, in both directions. Ghostscript, if it is installed, rewrites each too.
"""

import json
import os
import random
import re
import shutil
import subprocess
import sys
import tempfile
from dataclasses import replace
from pathlib import Path

from simulation import in_parallel, print_header, print_row

from reportgen.resources import EXAMPLES, PACKAGE, TEMPLATES
from reportgen.verify.examination import examine
from reportgen.verify.pages import comparison
from reportgen.verify.printed_numbers import check_numbers

SEED = 1
CHANGES_EACH = 10


def edit(path, old, new):
    text = path.read_text(encoding="utf-8")
    assert old in text, (path, old)
    path.write_text(text.replace(old, new), encoding="utf-8")


def reflowed(root):
    edit(root / "templates/style.css", "font: 10pt/1.36", "font: 10.6pt/1.45")
    edit(root / "templates/style.css", ".results { width: 100%", ".results { width: 88%")
    edit(root / "templates/parts.html", "name, height_mm) }}\n{#", "name, height_mm * 1.3) }}\n{#")
    edit(root / "reportgen/report/page_one/plan.py", "MOST_FINDINGS = 6", "MOST_FINDINGS = 3")


def reworded(root):
    """One longer word in five is another, and the paragraphs on methods are gone."""
    rng = random.Random(SEED)

    def other(found):
        return found[0] if not found[1] or rng.random() > 0.2 else found[1] + rng.choice(["s", "en", " etwa"])

    for path in sorted((root / "templates/texts").rglob("*.yaml")):
        text = path.read_text(encoding="utf-8")
        path.write_text(re.sub(r"\{\{.*?\}\}|\{%.*?%\}|(?<= )([^\W\d_]{5,})(?= )", other, text), encoding="utf-8")
    start = "{% macro method(text) %}"
    edit(root / "templates/parts.html", start, start + "{% endmacro %}{% macro unused(text) %}")


def more_digits(root):
    edit(root / "reportgen/report/numbers.py", "        return 3\n", "        return 4\n")
    edit(root / "reportgen/report/numbers.py", "6, max(3, ", "6, max(4, ")


def figures_as_svg(root):
    """As with a version of WeasyPrint whose internals are not known."""
    edit(root / "reportgen/report/pdf/figures.py", '_TESTED = ("70",)', "_TESTED = ()")


def release(folder, change):
    root = folder / (change.__name__ if change else "this")
    shutil.copytree(PACKAGE, root / "reportgen", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copytree(TEMPLATES, root / "templates")
    if change:
        change(root)
    command = [sys.executable, "-m", "reportgen", "run", folder / "jobs", "--out", root / "out", "--formats", "pdf"]
    subprocess.run(command, cwd=root, stdout=subprocess.DEVNULL, check=True)
    return root


def verified_by(task):
    """What `verify_here` finds with the code of that release."""
    root, pdfs = task
    command = [sys.executable, __file__, *map(str, pdfs)]
    done = subprocess.run(command, env=os.environ | {"PYTHONPATH": str(root)}, stdout=subprocess.PIPE, check=True)
    return json.loads(done.stdout)


def verify_here(pdf):
    """Also how many of some changes to single numbers in its sentences and tables would have been noticed."""
    calls = []
    comparison.check_numbers = lambda *arguments: calls.append(arguments) or check_numbers(*arguments)
    verdict = examine(Path(pdf).read_bytes())
    for line in verdict.differences[:4]:
        print(f"{pdf}: {line}", file=sys.stderr)
    found = {"honest": not verdict.differences, "whole": verdict.is_complete}
    for theirs, ours, known in calls:
        rng, check = random.Random(f"{SEED}{Path(pdf).name}"), check_numbers(theirs, ours, known)
        places = [at for at, token in enumerate(theirs) if token.is_number]
        found |= {"numbers": len(places), "in place": check.in_place, "digit": 0, "swap": 0, "tried": CHANGES_EACH}
        for at in rng.choices([at for at in places if not theirs[at].in_figure], k=CHANGES_EACH):
            text = theirs[at].text
            digit = rng.choice([place for place, letter in enumerate(text) if letter.isdecimal()] or [0])
            changed = {
                "digit": text[:digit] + rng.choice("123456789".replace(text[digit], "")) + text[digit + 1 :],
                "swap": rng.choice([theirs[other].text for other in places if theirs[other].text != text]),
            }
            for name, other in changed.items():
                altered = [*theirs[:at], replace(theirs[at], text=other), *theirs[at + 1 :]]
                found[name] += len(check_numbers(altered, ours, known).misprints) > len(check.misprints)
    return found


def rewritten(pdfs, folder):
    folder.mkdir()
    for place, pdf in enumerate(pdfs):
        preset = ("default", "prepress", "printer", "ebook", "screen")[place % 5]
        subprocess.run(
            ["gs", "-q", "-sDEVICE=pdfwrite", f"-dPDFSETTINGS=/{preset}", "-o", folder / pdf.name, pdf], check=True
        )
    return sorted(folder.glob("*.pdf"))


def main(folder):
    shutil.copytree(EXAMPLES, folder / "jobs")
    for job in (folder / "jobs").glob("*.yaml"):
        text = job.read_text(encoding="utf-8")
        job.write_text(text if "\nevidence:" in text else f"{text}evidence: true\n", encoding="utf-8")

    def dossiers(root):
        """Of the portfolio, its parts."""
        return [pdf for pdf in sorted((root / "out").glob("*.pdf")) if pdf.stem != "portfolio"]

    this = release(folder, None)
    cases = (
        {"rewritten by Ghostscript": [(this, rewritten(dossiers(this), folder / "gs"))]} if shutil.which("gs") else {}
    )
    for change in (more_digits, reflowed, reworded, figures_as_svg):
        other = release(folder, change)
        cases[change.__name__.replace("_", " ")] = [(this, dossiers(other)), (other, dossiers(this))]
    print_header(
        "dossiers of other releases",
        "their pages",
        "dossiers",
        "accepted",
        "compared whole",
        "numbers in place",
        "a changed digit noticed",
        "another of its numbers noticed",
    )
    for name, tasks in cases.items():
        found = [
            one for _, some in in_parallel(verified_by, [(root, tuple(pdfs)) for root, pdfs in tasks]) for one in some
        ]
        total = {
            key: sum(one.get(key, 0) for one in found)
            for key in ("honest", "whole", "numbers", "in place", "digit", "swap", "tried")
        }
        shares = [
            f"{100 * total[key] / total[of]:.1f} %" if total[of] else "–"
            for key, of in (("in place", "numbers"), ("digit", "tried"), ("swap", "tried"))
        ]
        print_row(name, len(found), total["honest"], total["whole"], *shares)


if __name__ == "__main__":
    if sys.argv[1:]:
        print(json.dumps(list(map(verify_here, sys.argv[1:]))))
    else:
        with tempfile.TemporaryDirectory() as name:
            main(Path(name))
