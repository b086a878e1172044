"""A mixture of Student-t laws, fitted to draws and used to propose new ones."""

from __future__ import annotations

import math

import numpy as np

from ..common.arrays import Array
from .compiler import kernel, summing_kernel
from .fastmath import exp, log

DEGREES_OF_FREEDOM = 7.0
# A covariance is pulled towards its own diagonal, and towards the others, as if by this many draws.
_SHRINKAGE = 0.5


class Mixture:
    """weights [k], means [k, d], and `roots` [k, d, d], the lower Cholesky factors of the scale matrices."""

    def __init__(self, weights: Array, means: Array, roots: Array) -> None:
        self.weights, self.means, self.roots = weights / weights.sum(), means, roots
        self._inverse_roots = np.linalg.inv(roots)
        self._log_heights = np.log(self.weights) - np.log(np.diagonal(roots, axis1=1, axis2=2)).sum(axis=1)
        self._cumulated = np.cumsum(self.weights)[:-1]

    @classmethod
    def around(cls, points: Array, weights: Array) -> Mixture:
        """One component with the moments of points[d, n]."""
        return _maximise(points, weights[np.newaxis] / weights.sum(), effective_count(weights))

    def log_density(self, points: Array) -> Array:
        """Up to a constant. points[d, n] -> [n]."""
        return self._shares(points)[1]

    def draw(self, rng: np.random.Generator, count: int) -> Array:
        """Shape [d, count], in random order."""
        stretch = np.sqrt(DEGREES_OF_FREEDOM / rng.chisquare(DEGREES_OF_FREEDOM, count))
        return self._scatter(rng, self.means, stretch)

    def steps(self, rng: np.random.Generator, count: int) -> Array:
        """Symmetric random-walk steps [d, count], shaped like the components, from full size to a tenth."""
        sizes = 2.4 / math.sqrt(self.means.shape[1]) * 0.1 ** (rng.random(count) ** 2)
        return self._scatter(rng, np.zeros_like(self.means), sizes)

    def refitted(
        self, points: Array, weights: Array, components: int, iterations: int, rng: np.random.Generator
    ) -> Mixture:
        """Weighted expectation-maximisation from this mixture, grown to `components` by splitting."""
        weights = weights / weights.sum()
        count = effective_count(weights)
        mixture = self
        for _ in range(components - len(self.weights)):
            mixture = mixture._split(rng)
        for _ in range(iterations):
            shares = mixture._shares(points)[0]
            shares *= weights
            mixture = _maximise(points, shares, count)
        return mixture

    def as_proposal(self) -> Mixture:
        """Adds a wide, light component, so that no region near the draws goes without proposals."""
        mean = self.weights @ self.means
        apart = self.means - mean
        scales = self.roots @ self.roots.transpose(0, 2, 1) + apart[:, :, None] * apart[:, None, :]
        root = 1.5 * _cholesky(np.tensordot(self.weights, scales, 1)[np.newaxis])
        # Rare modes get more than their share: a chain that enters one must be able to leave it.
        weights = 0.8 * self.weights + 0.2 / len(self.weights)
        # A t law is wider than its scale matrix, which was fitted as a covariance.
        roots = np.vstack([0.9 * self.roots, root])
        return Mixture(np.append(weights, 0.06), np.vstack([self.means, mean]), roots)

    def _shares(self, points: Array) -> tuple[Array, Array]:
        n = points.shape[1]
        shares, log_density = np.empty((len(self.weights), n)), np.empty(n)
        _weigh(points, self.means, self._inverse_roots, self._log_heights, shares, log_density, np.empty(n))
        return shares, log_density

    def _scatter(self, rng: np.random.Generator, centres: Array, sizes: Array) -> Array:
        chosen = self._cumulated.searchsorted(rng.random(len(sizes)))
        noise = rng.standard_normal((len(sizes), centres.shape[1]))
        points = np.empty(noise.shape[::-1])
        _colour(noise, chosen, sizes, centres, self.roots, points)
        return points

    def _split(self, rng: np.random.Generator) -> Mixture:
        heaviest = int(np.argmax(self.weights))
        direction = rng.standard_normal(self.means.shape[1])
        shift = 0.7 * self.roots[heaviest] @ (direction / np.linalg.norm(direction))
        kept = [*range(len(self.weights)), heaviest]
        weights, means = self.weights[kept], self.means[kept]
        weights[[heaviest, -1]] /= 2
        means[heaviest] -= shift
        means[-1] += shift
        return Mixture(weights, means, self.roots[kept])


def effective_count(weights: Array) -> float:
    return float(weights.sum() ** 2 / np.square(weights).sum())


def _maximise(points: Array, shares: Array, count: float) -> Mixture:
    """The mixture with the moments of points[d, n] under shares[k, n], which are worth `count` draws."""
    d = len(points)
    weights = shares.sum(axis=1)
    alive = (weights * count > d + 2) | (weights == weights.max())
    if not alive.all():
        shares, weights = shares[alive], weights[alive]
    means, covariances = np.empty((len(weights), d)), np.empty((len(weights), d, d))
    _moments(points, shares, weights, means, covariances, np.empty(points.shape))
    pooled = np.tensordot(weights, covariances, 1)
    pull = (_SHRINKAGE / (_SHRINKAGE + weights * count))[:, None, None]
    covariances += pull * (pooled + 1e-3 * covariances * np.eye(d) - covariances)
    return Mixture(weights, means, _cholesky(covariances))


def _cholesky(covariances: Array) -> Array:
    """Factors [k, d, d]. The ridge keeps identical or collinear draws from making a matrix singular."""
    variances = np.diagonal(covariances, axis1=1, axis2=2)
    return np.linalg.cholesky(
        covariances + (1e-10 * variances + 1e-24)[:, None, :] * np.eye(variances.shape[1])
    )


@kernel
def _weigh(
    x: Array, means: Array, inverse_roots: Array, log_heights: Array, shares: Array, total: Array, work: Array
) -> None:
    d, n = x.shape
    for i in range(n):
        total[i] = -math.inf
    for k in range(len(log_heights)):
        for i in range(n):
            shares[k, i] = 0.0
        for row in range(d):
            for i in range(n):
                work[i] = 0.0
            for column in range(row + 1):
                factor, mean = inverse_roots[k, row, column], means[k, column]
                for i in range(n):
                    work[i] += factor * (x[column, i] - mean)
            for i in range(n):
                shares[k, i] += work[i] * work[i]
        height = log_heights[k]
        for i in range(n):
            term = height - 0.5 * (DEGREES_OF_FREEDOM + d) * log(1.0 + shares[k, i] / DEGREES_OF_FREEDOM)
            shares[k, i] = term
            total[i] = term if term > total[i] else total[i]
    for i in range(n):
        work[i] = 0.0
    for k in range(len(log_heights)):
        for i in range(n):
            shares[k, i] = exp(shares[k, i] - total[i])
            work[i] += shares[k, i]
    for i in range(n):
        total[i] += log(work[i])
    for k in range(len(log_heights)):
        for i in range(n):
            shares[k, i] /= work[i]


@summing_kernel
def _moments(
    x: Array, shares: Array, weights: Array, means: Array, covariances: Array, centred: Array
) -> None:
    d, n = x.shape
    for k in range(len(weights)):
        for row in range(d):
            total = 0.0
            for i in range(n):
                total += shares[k, i] * x[row, i]
            mean = total / weights[k]
            means[k, row] = mean
            for i in range(n):
                centred[row, i] = x[row, i] - mean
            for column in range(row + 1):
                total = 0.0
                for i in range(n):
                    total += shares[k, i] * centred[row, i] * centred[column, i]
                covariances[k, row, column] = covariances[k, column, row] = total / weights[k]


@kernel
def _colour(noise: Array, chosen: Array, sizes: Array, centres: Array, roots: Array, points: Array) -> None:
    for i in range(noise.shape[0]):
        k = chosen[i]
        for row in range(noise.shape[1]):
            total = 0.0
            for column in range(row + 1):
                total += roots[k, row, column] * noise[i, column]
            points[row, i] = centres[k, row] + sizes[i] * total
