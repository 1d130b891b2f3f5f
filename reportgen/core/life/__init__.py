"""One Weibull line through life data: its estimators and their bounds."""
