"""The measurements of `compare`, which runs this file among the installed peers.

Each side does the work several times, in turn, and its least time counts: other load on the
machine can only add time. Both sides' answers must agree, or the work was not the same.
"""

import json
import math
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

import arviz
import numba
import numpy as np
import quantecon
from numpy.typing import ArrayLike, NDArray
from scipy.signal import lfilter

Array = NDArray[np.float64]
Work = Callable[[], tuple[float, Array]]

STEPS = 5_000_000
# Two runs' estimates of E(X1) differ with a standard error of at most 0.008.
SAME_MEAN = 0.03


@dataclass
class Race:
    """One piece of work. Of several rivals, the fastest counts."""

    key: str
    target: float
    ours: Work
    rivals: list[Work]
    tolerance: float
    rounds: int

    def run(self) -> tuple[float, float]:
        """Return the rivals' least time and ours."""
        theirs = ours = math.inf
        for _ in range(self.rounds):
            seconds, answer = self.ours()
            ours = min(ours, seconds)
            for rival in self.rivals:
                seconds, rival_answer = rival()
                theirs = min(theirs, seconds)
                np.testing.assert_allclose(answer, rival_answer, self.tolerance, err_msg=self.key)
        return theirs, ours


def python(work: Callable[[], ArrayLike], answer: Callable[[Array], ArrayLike]) -> Work:
    """Time a peer's work, but not the extraction of its answer."""

    def timed() -> tuple[float, Array]:
        start = time.perf_counter()
        result = work()
        seconds = time.perf_counter() - start
        return seconds, np.atleast_1d(answer(np.asarray(result)))

    return timed


def metropolis(steps: int, rng: np.random.Generator) -> Array:
    """Run the bimodal random walk, in the form that numba compiles."""
    points = np.empty((steps, 2))
    x, y, log_f = 1.0, 1.0, 6.5
    for t in range(steps):
        a, b = x + 2 * rng.standard_normal(), y + 2 * rng.standard_normal()
        log_new = -(a * a * b * b + a * a + b * b - 8 * a - 8 * b) / 2
        if -rng.standard_exponential() < log_new - log_f:
            x, y, log_f = a, b, log_new
        points[t, 0], points[t, 1] = x, y
    return points


def diagnostics(draws: Array) -> list[float]:
    """Compute R-hat, the bulk and tail effective sizes, and the error of the mean."""
    sizes = [arviz.ess(draws, method=method) for method in ("bulk", "tail")]
    return [np.asarray(value).item() for value in (arviz.rhat(draws), *sizes, arviz.mcse(draws))]


def races(program: str, folder: Path) -> Iterator[Race]:
    """Set up each piece of work, with the peers' compilation and tables already done."""
    rng = np.random.default_rng(1)

    def rust(*arguments: str) -> Work:
        def timed() -> tuple[float, Array]:
            report = json.loads(subprocess.check_output([program, *arguments]))
            return report["seconds"], np.array(report["answer"])

        return timed

    def saved(values: Array) -> str:
        path = folder / f"{values.size}.doubles"
        values.astype("<f8").tofile(path)
        return str(path)

    def dense_chain(states: int) -> Array:
        weights = rng.random((states, states))
        return np.asarray(weights / weights.sum(axis=1, keepdims=True))

    loops = [rust("mh-exp"), rust("mh-ln"), rust("mh-ziggurat")]
    yield Race("mh_vs_hand_loop", 0.87, rust("mh"), loops, SAME_MEAN, 25)
    loops = [rust("gibbs-variance"), rust("gibbs-precision")]
    yield Race("gibbs_vs_hand_loop", 0.87, rust("gibbs"), loops, SAME_MEAN, 25)

    compiled = numba.njit(metropolis)
    compiled(10, rng)
    peer = python(lambda: compiled(STEPS, rng), lambda points: points[:, 0].mean())
    yield Race("mh_vs_numba", 0.95, rust("mh"), [peer], SAME_MEAN, 25)

    yield Race(
        "two_threads_vs_one", 1.7, rust("four-chains", "2"), [rust("four-chains", "1")], 0, 15
    )

    draws = lfilter([1.0], [1.0, -0.9], rng.standard_normal((4, 1_000_000)))
    diagnostics(draws[:, :100])
    peer = python(lambda: diagnostics(draws), np.asarray)
    yield Race("diagnostics_vs_arviz", 5, rust("diagnostics", saved(draws)), [peer], 1e-4, 3)

    large = dense_chain(2000)
    quantecon.gth_solve(dense_chain(5))
    peer = python(lambda: quantecon.gth_solve(large), np.asarray)
    yield Race("stationary_vs_quantecon", 3, rust("stationary", saved(large)), [peer], 1e-12, 3)

    matrix = dense_chain(1000)
    chain = quantecon.MarkovChain(matrix)
    chain.simulate_indices(10, init=0)
    peer = python(lambda: chain.simulate_indices(2_000_000, init=0, random_state=rng), np.mean)
    # The two mean states differ with a relative standard error of 0.0006.
    yield Race("simulation_vs_quantecon", 4, rust("simulation", saved(matrix)), [peer], 0.004, 5)


def main(program: str, folder: str, form: str) -> None:
    """Print a table as the races finish, and the ratios as JSON if that form is asked for."""
    table = sys.stderr if form == "json" else sys.stdout
    print(f"{'':25}{'peer':>9}{'ours':>9}{'ratio':>8}{'target':>8}", file=table)
    ratios = {}
    for race in races(program, Path(folder)):
        theirs, ours = race.run()
        ratio = ratios[race.key] = round(theirs / ours, 3)
        verdict = "met" if ratio >= race.target else "MISSED"
        row = f"{race.key:25}{theirs:7.3f} s{ours:7.3f} s{ratio:8.2f}{race.target:8}  {verdict}"
        print(row, file=table, flush=True)
    if form == "json":
        print(json.dumps(ratios, indent=2))


if __name__ == "__main__":
    main(*sys.argv[1:])
