"""Short names for the random choices that every drawing makes by the thousand."""

import math
import random

from random import choice as one_of, randint as whole, uniform as between

__all__ = ["between", "chance", "one_of", "spread", "weighted", "whole"]


def chance(probability: float) -> bool:
    return random.random() < probability


def spread(low: float, high: float) -> float:
    """Even in the logarithm."""
    return math.exp(between(math.log(low), math.log(high)))


def weighted(**weights: float) -> str:
    return random.choices(list(weights), list(weights.values()))[0]
