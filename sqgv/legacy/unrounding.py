"""Could entries that print as these have given those results?

One set of entries must explain every result at once. Allowing each result its own margin would
pass almost any altered number.
"""

from collections.abc import Callable

Vector = list[float]
_NUDGE = 0.01


def slopes(results: Callable[[Vector], Vector], at: Vector) -> list[Vector]:
    """For each result, its slope along each variable."""
    here = results(at)
    moved = [results([*at[:n], at[n] + _NUDGE, *at[n + 1 :]]) for n in range(len(at))]
    return [[(there[j] - here[j]) / _NUDGE for there in moved] for j in range(len(here))]


def can_explain(misfits: Callable[[Vector], Vector], count: int) -> bool:
    """Whether some `count` variables within ±1 bring every misfit within ±1."""
    at = [0.0] * count
    for _ in range(4):
        rows = slopes(misfits, at)
        targets = [_dot(row, at) - misfit for row, misfit in zip(rows, misfits(at), strict=True)]
        rows += [[float(i == n) for i in range(count)] for n in range(count)]
        at = _minimax(rows, targets + [0.0] * count)
        if max(map(abs, at)) > 3:
            return False
        if max(map(abs, [*at, *misfits(at)])) <= 1.02:
            return True
    return False


def _dot(first: Vector, second: Vector) -> float:
    return sum(map(float.__mul__, first, second))


def _minimax(rows: list[Vector], targets: Vector) -> Vector:
    """Lawson's method: least squares, reweighted toward the largest errors."""
    weights, columns = [1 / len(rows)] * len(rows), [list(c) for c in zip(*rows, strict=True)]
    for _ in range(150):
        weighted = [list(map(float.__mul__, weights, column)) for column in columns]
        normal = [[*(_dot(w, column) for column in columns), _dot(w, targets)] for w in weighted]
        solution = _solve(normal)
        errors = [
            abs(_dot(row, solution) - target) for row, target in zip(rows, targets, strict=True)
        ]
        # The weighted mean square is a lower bound on the best that can be done.
        if max(errors) <= 1 or _dot(weights, [error * error for error in errors]) > 1.1:
            break
        total = _dot(weights, errors)
        weights = [max(w * error / total, 1e-6) for w, error in zip(weights, errors, strict=True)]
    return solution


def _solve(augmented: list[Vector]) -> Vector:
    """Gauss-Jordan elimination, of a positive definite system."""
    for n in range(len(augmented)):
        pivot = [value / (augmented[n][n] or 1e-300) for value in augmented[n]]
        augmented = [[a - row[n] * b for a, b in zip(row, pivot, strict=True)] for row in augmented]
        augmented[n] = pivot
    return [row[-1] for row in augmented]
