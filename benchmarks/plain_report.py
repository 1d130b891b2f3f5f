"""The yardstick for a warm batch: a Weibull report as one would script it with reliability, matplotlib and WeasyPrint.

It makes the three fits and the two figures of `weibull` with its defaults, and a PDF/A of the same sections.
It checks no input, and leaves out the simulated bounds of the regressions and the test of the line's fit.
"""

import base64
import io
import json
import sys
import warnings
from pathlib import Path

import matplotlib as mpl
import numpy as np
import polars as pl
from jinja2 import Template
from reliability.Fitters import Fit_Weibull_2P
from reliability.Probability_plotting import Weibull_probability_plot, plotting_positions
from scipy.stats import beta
from weasyprint import HTML

mpl.use("Agg")
import matplotlib.pyplot as plt

PAGE = Template("""
<html lang="en"><title>{{ name }}</title><style>
@page { size: A4; margin: 20mm; @top-left { content: "{{ name }}" }
        @bottom-right { content: "Page " counter(page) " of " counter(pages) } }
body { font: 10pt sans-serif } img { width: 100% } table { width: 100%; border-collapse: collapse }
td, th { border-bottom: 0.4pt solid #ccc; padding: 1mm; text-align: right }
</style>
<h1>{{ name }}</h1><p>{{ failures | length }} failures, {{ intact | length }} intact units</p>
{% macro findings(fit) %}
<p><b>{{ "Wear-out" if fit.beta_lower > 1 else "No wear-out shown" }}.</b> The shape is {{ "%.2f" % fit.beta }}
(90 % bounds {{ "%.2f" % fit.beta_lower }} to {{ "%.2f" % fit.beta_upper }}).</p>
<p><b>B10 life.</b> 10 % will have failed by {{ "%.0f" % fit.distribution.quantile(0.1) }}.</p>
{% endmacro %}
<h2>Findings</h2>{{ findings(fits["MLE"]) }}<img src="{{ figures[0] }}"><p>Figure 1. Weibull paper with a 90 % band.</p>
<h2 style="break-before: page">Weibull analysis</h2>{{ findings(fits["MLE"]) }}
<img src="{{ figures[1] }}"><p>Figure 2. The three estimators side by side.</p>
<table><tr><th></th>{% for method in fits %}<th>{{ method }}</th>{% endfor %}</tr>
{% for label, values in rows.items() %}
<tr><th>{{ label }}</th>{% for value in values %}<td>{{ value }}</td>{% endfor %}</tr>
{% endfor %}</table>
<h2>Appendix</h2><p>Failures: {{ failures | join("; ") }}</p><p>Intact: {{ intact | join("; ") }}</p>
</html>""")


def saved(picture, intact):
    """`picture` is svg, which stays sharp and searchable as our figures do, or png at 200 dpi."""
    plt.plot(
        intact,
        [0.01] * len(intact),
        "|",
        color="grey",
        transform=plt.gca().get_xaxis_transform(),
        scalex=False,
        scaley=False,
    )
    with mpl.rc_context({"svg.fonttype": "none"}):
        plt.savefig(buffer := io.BytesIO(), format=picture, dpi=200)
    plt.close("all")
    return f"data:image/{picture.replace('svg', 'svg+xml')};base64,{base64.b64encode(buffer.getvalue()).decode()}"


def report(name, rows, out, picture):
    failures, intact = (rows.filter(status=status)["time"].sort().to_list() for status in ("failed", "intact"))
    plt.figure(figsize=(6.8, 5.2))
    fits = {
        method: Fit_Weibull_2P(
            failures=failures,
            right_censored=intact,
            method=method,
            CI=0.9,
            print_results=False,
            show_probability_plot=method == "MLE",
        )
        for method in ("MLE", "RRY", "RRX")
    }
    line = fits["MLE"].distribution
    for share in (0.1, 0.632):
        plt.plot(
            [line.quantile(share)] * 2 + [max(failures + intact)], [1e-3, share, share], ":", scalex=False, scaley=False
        )
    figure = saved(picture, intact)
    plt.figure(figsize=(6.8, 3.2))
    # Given a line, it draws the paper and the points without fitting again.
    Weibull_probability_plot(failures, intact, show_fitted_distribution=False, **{"__fitted_dist_params": line})
    for method, fit in fits.items():
        fit.distribution.CDF(label=f"{method}: b = {fit.beta:.2f}, T = {fit.alpha:.0f}", plot_CI=False)
    units = len(failures + intact)
    times, shares = plotting_positions(failures, intact)
    ranks = np.array(shares) * (units + 0.4) + 0.3
    plt.vlines(times, *(beta.ppf(side, ranks, units + 1 - ranks) for side in (0.05, 0.95)), label="90 % bounds")
    plt.legend()
    second = saved(picture, intact)
    table = {
        "Shape b": [f"{fit.beta:.2f} ({fit.beta_lower:.2f} to {fit.beta_upper:.2f})" for fit in fits.values()],
        "Life T": [f"{fit.alpha:.0f} ({fit.alpha_lower:.0f} to {fit.alpha_upper:.0f})" for fit in fits.values()],
        "B10": [f"{fit.distribution.quantile(0.1):.0f}" for fit in fits.values()],
        "Mean life": [f"{fit.distribution.mean:.0f}" for fit in fits.values()],
    }
    html = PAGE.render(name=name, failures=failures, intact=intact, fits=fits, rows=table, figures=[figure, second])
    HTML(string=html).write_pdf(out / f"{name}.pdf", pdf_variant="pdf/a-3b")
    (out / f"{name}.json").write_text(json.dumps({"shape": fits["MLE"].beta, "scale": fits["MLE"].alpha}))


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    data, out, picture = sys.argv[1:]
    for (name,), rows in pl.read_csv(data).partition_by("part", as_dict=True).items():
        report(name, rows, Path(out), picture)
