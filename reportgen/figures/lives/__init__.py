"""The figures of analyses of lives, most of them on Weibull paper."""
