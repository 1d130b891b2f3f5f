"""The options of `cost_share`."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from reportgen.analyses.shared.base import AnalysisOptions
from reportgen.datasets.cleaned import Needs
from reportgen.datasets.findings import Fault
from reportgen.errors import quoted
from reportgen.messages import tr
from reportgen.options import AnyCase, AsFraction, Limit, Options, Time, Whole
from reportgen.tables.headers import plain
from reportgen.tables.spec import Words

Share = Annotated[float, Field(ge=0, le=1), AsFraction]
Count = Annotated[Whole, Field(ge=0, le=10**7)]


class Findings(Options):
    """The returned parts that were analysed."""

    analysed: Annotated[Count, Field(ge=1)]
    at_fault: Count
    """Of those, the ones that are the supplier's fault."""
    no_trouble_found: Count = 0

    @model_validator(mode="after")
    def _adds_up(self) -> Self:
        if self.at_fault + self.no_trouble_found > self.analysed:
            raise ValueError(tr("has more parts at fault and with no trouble found than were analysed. Correct them."))
        return self


class CostShareOptions(AnalysisOptions):
    """The supplier's share of the costs, from the findings on returned parts or from an agreed factor."""

    type: Literal["cost_share"] = "cost_share"
    technical_factor: Share | None = None
    """The agreed share. Default: from the findings."""
    findings: Findings | None = None
    """Default: counted from the claims' column `finding`."""
    ntf_share: Share = 0
    """The share of the parts with no trouble found that the contract puts on the supplier."""
    factor_by: Annotated[Literal["count", "cost"], AnyCase] | None = None
    """Whether each part analysed counts the same, or by its claim's cost.

    Default: count, with a warning if it matters.
    """
    weighted: bool = True
    """Weight the parts analysed, if they are unlike the other claims in age or cost."""
    at_fault_words: Words = ()
    """Findings that mean: the supplier's fault."""
    ntf_words: Words = ()
    other_words: Words = ()
    """Findings that mean: somebody else's fault."""
    pending_words: Words = ()
    """Findings that mean: not analysed."""
    cost: Limit | None = None
    """The costs to date. Default: as the claims show."""
    cost_per_claim: Time | None = None
    """An agreed cost for each claim. Default: as the claims show, or without costs as the forecast says."""

    @property
    def words(self) -> dict[Fault, tuple[str, ...]]:
        return {
            "at_fault": self.at_fault_words,
            "no_trouble_found": self.ntf_words,
            "other": self.other_words,
            "pending": self.pending_words,
        }

    @property
    def reads_findings(self) -> bool:
        return self.technical_factor is None and self.findings is None

    def needs(self) -> Needs:
        """A claim that credit notes have reversed counts for neither findings nor a price for each claim."""
        wanted = {
            "finding": self.reads_findings,
            "cost": (self.cost is None and self.cost_per_claim is None) or self.factor_by == "cost",
            "credit_notes": self.reads_findings or self.cost is None,
            "supplier": True,
        }
        return Needs(roles=frozenset(role for role in wanted if wanted[role]))

    @model_validator(mode="after")
    def _has_one_source(self) -> Self:
        words = [word for some in self.words.values() for word in set(map(plain, some))]
        for word in (word for word in words if words.count(word) > 1):
            raise ValueError(tr("has {word} in two lists of words. Remove one.", word=quoted(word)))
        if self.technical_factor is not None and (self.findings or self.ntf_share):
            raise ValueError(tr("has an agreed technical_factor, so findings and ntf_share cannot apply. Remove one."))
        if words and not self.reads_findings:
            raise ValueError(tr("does not read the column of findings, so its words cannot apply. Remove them."))
        if self.factor_by == "cost" and not self.reads_findings:
            raise ValueError(tr("does not read the column of findings, so it has no factor by cost. Remove factor_by."))
        if self.cost is not None and self.cost_per_claim:
            raise ValueError(tr("has both cost and cost_per_claim. Remove one."))
        return self
