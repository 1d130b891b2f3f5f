"""What figures are drawn on and with: charts, Weibull paper, scales, and the two ways onto a page."""
