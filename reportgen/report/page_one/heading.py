"""The lines around the facts at the top, which say what the figures are of."""

from reportgen.datasets.spec import described_selection
from reportgen.job.model import Job
from reportgen.report.results import Contents
from reportgen.report.wording import Wording


def selection_of(job: Job, wording: Wording) -> str:
    """The job's filters. A report on one part or plant must not pass for one on all."""
    parts = described_selection(job.dataset.selection())
    if months := job.dataset.months_wanted().model_dump(mode="json"):
        parts.append(wording.text("some_months", months=months))
    return "; ".join(parts)


def counted_apart(contents: Contents) -> str:
    """The line under the key figures: work that is no failure, and the units that the figures are of."""
    dataset = contents.job.dataset.model_dump(include={"claims_cover", "fitted_share"})
    figures = {name: contents.results["dataset"].get(name) for name in ("campaigns", "before_sale")}
    stated = {"cover": dataset.get("claims_cover", 1), "is_fitted": bool(dataset.get("fitted_share"))}
    return contents.wording.text("counted_apart", **figures, **stated)
