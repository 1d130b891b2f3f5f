"""A fitted model's parameters as readers know them, in the data's unit of time."""

import math
from dataclasses import asdict

from scipy.special import expit

from reportgen.core.bends.curves import CurveFunction, ExponentialCurve
from reportgen.core.bends.family_fit import FamilyFit
from reportgen.core.life.weibull import Weibull


def parameters_of(model: Weibull | FamilyFit) -> dict[str, object]:
    """Raises `NotEstimableError` for a curve that the usual parameters cannot express."""
    if isinstance(model, Weibull):
        return {"shape": model.shape, "scale": model.scale, "threshold": model.threshold}
    data, (level, log_slope, *rest) = model.member.data, model.parameters.tolist()
    line = data.weibull(level, log_slope)
    match model.name:
        case "lognormal":
            return {"median": line.scale, "sigma": 1 / line.shape}
        case "limited_population":
            return {"fraction": float(expit(rest[0])), "shape": line.shape, "scale": line.scale}
        case "curve_function":
            return asdict(CurveFunction.through(math.exp(data.centre), level, line.shape, rest[0] / data.spread))
        case "exponential":
            phi = rest[0] / data.spread
            return asdict(
                ExponentialCurve.of(math.log(-line.shape / phi) - phi * data.centre, phi, level - line.shape / phi)
            )
    components = [{"shape": one.shape, "scale": one.scale} for one in (line, data.weibull(*rest[:2]))]
    if model.name == "competing_risks":
        # The flatter line rules early in life.
        return {"components": sorted(components, key=lambda one: one["shape"])}
    for component, sign in zip(components, (1, -1), strict=True):
        component["fraction"] = float(expit(sign * rest[2]))
    return {"components": sorted(components, key=lambda one: one["scale"])}
