"""A mixture of Student-t laws, fitted to draws and used to propose new ones."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..common.arrays import Array
from .compiler import kernel, summing_kernel
from .fastmath import exp, log

DEGREES_OF_FREEDOM = 7.0
_BATCH = 1024
_LEAST_DRAWS = 2.5  # that a component must rest on


def log_constant(d: int) -> float:
    """What `Mixture.log_density` leaves out, in d dimensions: the normalising constant of a Student-t law."""
    half = DEGREES_OF_FREEDOM / 2
    return math.lgamma(half + d / 2) - math.lgamma(half) - d / 2 * math.log(math.pi * DEGREES_OF_FREEDOM)


class Mixture:
    """weights [k], means [k, d], and `roots` [k, d, d], the lower Cholesky factors of the scale matrices."""

    def __init__(self, weights: Array, means: Array, roots: Array) -> None:
        self.weights, self.means, self.roots = weights / weights.sum(), means, roots
        self._inverse_roots = np.linalg.inv(roots)
        self._log_heights = np.log(self.weights) - np.log(np.diagonal(roots, axis1=1, axis2=2)).sum(axis=1)

    @classmethod
    def around(cls, points: Array) -> Mixture:
        """One component with the moments of points[d, n]."""
        covariance = np.atleast_2d(np.cov(points))
        return cls(np.ones(1), points.mean(axis=1)[np.newaxis], _cholesky(covariance[np.newaxis]))

    @classmethod
    def union(cls, mixtures: Sequence[Mixture], weights: Sequence[float]) -> Mixture:
        return cls(
            np.concatenate(
                [weight * mixture.weights for mixture, weight in zip(mixtures, weights, strict=True)]
            ),
            np.vstack([mixture.means for mixture in mixtures]),
            np.vstack([mixture.roots for mixture in mixtures]),
        )

    def __len__(self) -> int:
        return len(self.weights)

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

    def place_of(self, points: Array) -> tuple[Array, Array]:
        """Each component's share of each point and squared distance from it, [2, k, n]; and the log density [n]."""
        n = points.shape[1]
        place, log_density = np.zeros((2, len(self), n)), np.empty(n)
        _add_distances(points, self.means, self._inverse_roots, place[1], np.zeros(n))
        place[0] = place[1]
        _weigh(place[0], self._log_heights, len(points), log_density, np.zeros(n))
        return place, log_density

    def redrawn(self, points: Array, place: Array, size: float, rng: np.random.Generator) -> Array:
        """A move that leaves this mixture unchanged: a point keeps its component, its scale and part of its place."""
        d, n = points.shape
        moved, scales = np.empty((d, n)), rng.chisquare(DEGREES_OF_FREEDOM + d, n)
        _redraw(
            points,
            place,
            self.means,
            self.roots,
            size,
            rng.random((2, n)),
            scales,
            rng.standard_normal((n, d)),
            moved,
        )
        return moved

    def refitted(self, points: Array, weights: Array, iterations: int) -> Mixture:
        """Expectation-maximisation on points[d, n], from this mixture."""
        parts = [slice(first, first + _BATCH) for first in range(0, len(weights), _BATCH)]
        batches = [(np.ascontiguousarray(points[:, part]), weights[part] / weights.sum()) for part in parts]
        mixture = self
        for _ in range(iterations):
            sums = list(map(mixture._moments, batches))
            mixture = mixture._maximise(*(np.sum(terms, axis=0) for terms in zip(*sums, strict=True)))
        return mixture

    def grown(self, point: Array, most: int, rng: np.random.Generator) -> Mixture:
        """Splits components that carry too much, and adds one at a point that is ill covered.

        The addition follows Raftery and Bao (2010). To stay within `most`, light components that the others
        cover best are dropped, so that a light but separate mode keeps its own.
        """
        mixture = self
        while mixture.weights.max() > 2.2 / most:
            mixture = mixture._split(rng)
        shares = mixture._shares(np.column_stack([mixture.means.T, point]))[0]
        needed = np.diagonal(shares) + 10 * mixture.weights
        kept = np.sort(np.argsort(-needed, kind="stable")[: most - 1])
        return Mixture(
            np.append(mixture.weights[kept], 0.3 / most),
            np.vstack([mixture.means[kept], point]),
            np.vstack([mixture.roots[kept], 0.5 * mixture.roots[[np.argmax(shares[:, -1])]]]),
        )

    def _split(self, rng: np.random.Generator) -> Mixture:
        """With the heaviest component cut in two."""
        heaviest = int(np.argmax(self.weights))
        direction = rng.standard_normal(self.means.shape[1])
        shift = 0.7 * self.roots[heaviest] @ (direction / np.linalg.norm(direction))
        kept = [*range(len(self)), heaviest]
        weights, means = self.weights[kept], self.means[kept]
        weights[[heaviest, -1]] /= 2
        means[heaviest] -= shift
        means[-1] += shift
        return Mixture(weights, means, self.roots[kept])

    def as_proposal(self) -> Mixture:
        """Adds a wide, light component, so that no region near the draws goes without proposals."""
        mean = self.weights @ self.means
        apart = self.means - mean
        scales = self.roots @ self.roots.transpose(0, 2, 1) + apart[:, :, None] * apart[:, None, :]
        root = 1.5 * _cholesky(np.einsum("k,kij->ij", self.weights, scales)[np.newaxis])
        # Light components get more than their share: a chain that enters one must be able to leave it.
        weights = 0.8 * self.weights + 0.2 / len(self)
        # A t law is wider than its scale matrix, which was fitted as a covariance.
        roots = np.vstack([0.9 * self.roots, root])
        return Mixture(np.append(weights, 0.05), np.vstack([self.means, mean]), roots)

    def _shares(self, points: Array) -> tuple[Array, Array]:
        """Each component's share [k, n] of each point, and the log density [n]."""
        n = points.shape[1]
        shares, log_density = np.zeros((len(self), n)), np.empty(n)
        _add_distances(points, self.means, self._inverse_roots, shares, np.zeros(n))
        _weigh(shares, self._log_heights, len(points), log_density, np.zeros(n))
        return shares, log_density

    def _moments(self, batch: tuple[Array, Array]) -> tuple[Array, ...]:
        """Weighted sums about each component's present mean."""
        points, weights = batch
        shares = self._shares(points)[0]
        shares *= weights
        first, second = np.empty(self.means.shape), np.empty(self.roots.shape)
        _sum_moments(
            points, shares, self.means, first, second, np.empty(points.shape), np.empty(len(weights))
        )
        return shares.sum(axis=1), np.einsum("kn,kn->k", shares, shares), first, second

    def _maximise(self, weights: Array, squares: Array, first: Array, second: Array) -> Mixture:
        draws = weights**2 / np.maximum(squares, 1e-300)
        alive = ((draws > _LEAST_DRAWS) & (weights > 1e-6)) | (weights == weights.max())
        weights = weights[alive]
        shift = first[alive] / weights[:, None]
        covariances = second[alive] / weights[:, None, None] - shift[:, :, None] * shift[:, None, :]
        # Few draws tell a component's size better than its shape. They also make it look too small, and it
        # would collapse on them if it were not widened.
        d, draws = shift.shape[1], np.maximum(draws[alive], _LEAST_DRAWS)[:, None, None]
        shapes = self._shapes()[alive]
        sizes = np.einsum("kij,kji->k", np.linalg.inv(shapes), covariances)[:, None, None] / d
        covariances += 2 * d / (2 * d + draws) * (np.maximum(sizes, 1e-4) * shapes - covariances)
        covariances *= 1 + 1.2 * d / draws
        return Mixture(weights, self.means[alive] + shift, _cholesky(covariances))

    def _shapes(self) -> Array:
        """What each covariance is pulled towards: the components' mean, or its present self if quite unlike that."""
        scales = self.roots @ self.roots.transpose(0, 2, 1)
        common = np.einsum("k,kij->ij", self.weights, scales)
        # The product of the mean eigenvalue of one over the other and its converse: 1 for the same shape.
        unlikeness = np.einsum("ij,kji->k", np.linalg.inv(common), scales) / len(common) ** 2
        unlikeness *= np.einsum("kij,kij->k", self._inverse_roots @ common, self._inverse_roots)
        return np.where(unlikeness[:, None, None] < 3, common, scales)

    def _scatter(self, rng: np.random.Generator, centres: Array, sizes: Array) -> Array:
        noise = rng.standard_normal((centres.shape[1], len(sizes)))
        ends = np.cumsum(rng.multinomial(len(sizes), self.weights)).astype(np.uint64)
        points = np.zeros(noise.shape)
        _colour(noise, ends, sizes, centres, self.roots, points)
        return points.take(rng.permutation(len(sizes)), axis=1)


def _cholesky(covariances: Array) -> Array:
    """Factors [k, d, d]. The ridge keeps identical or collinear draws from making a matrix singular."""
    variances = np.diagonal(covariances, axis1=1, axis2=2)
    ridge = (1e-10 * np.abs(variances) + 1e-24)[:, None, :] * np.eye(variances.shape[1])
    return np.linalg.cholesky(covariances + ridge)


@kernel
def _add_distances(x: Array, means: Array, inverse_roots: Array, distances: Array, work: Array) -> None:
    """Squared Mahalanobis distances. Three columns a pass, because memory, not arithmetic, is the limit."""
    d, n = x.shape
    for k in range(len(means)):
        for row in range(d):
            for c0 in range(0, row + 1, 3):
                c1, c2 = min(c0 + 1, row), min(c0 + 2, row)
                f0 = inverse_roots[k, row, c0]
                f1 = inverse_roots[k, row, c1] if c1 > c0 else 0.0
                f2 = inverse_roots[k, row, c2] if c2 > c1 else 0.0
                constant = f0 * means[k, c0] + f1 * means[k, c1] + f2 * means[k, c2]
                if c2 < row:
                    for i in range(n):
                        work[i] += f0 * x[c0, i] - constant + f1 * x[c1, i] + f2 * x[c2, i]
                else:
                    for i in range(n):
                        z = work[i] + (f0 * x[c0, i] - constant + f1 * x[c1, i] + f2 * x[c2, i])
                        distances[k, i] += z * z
                        work[i] = 0.0


@kernel
def _weigh(shares: Array, log_heights: Array, d: int, log_density: Array, total: Array) -> None:
    """Turns the distances in `shares` into shares."""
    components, n = shares.shape
    for i in range(n):
        log_density[i] = -math.inf
    for k in range(components):
        height = log_heights[k]
        for i in range(n):
            term = height - 0.5 * (DEGREES_OF_FREEDOM + d) * log(1.0 + shares[k, i] / DEGREES_OF_FREEDOM)
            shares[k, i] = term
            log_density[i] = term if term > log_density[i] else log_density[i]
    for k in range(components):
        for i in range(n):
            # The floor keeps later products out of the denormal range, where arithmetic is slow.
            shares[k, i] = exp(max(shares[k, i] - log_density[i], -100.0))
            total[i] += shares[k, i]
    for i in range(n):
        log_density[i] += log(total[i])
        total[i] = 1.0 / total[i]
    for k in range(components):
        for i in range(n):
            shares[k, i] *= total[i]


@summing_kernel
def _sum_moments(
    x: Array, shares: Array, means: Array, first: Array, second: Array, centred: Array, work: Array
) -> None:
    d, n = x.shape
    for k in range(len(means)):
        for row in range(d):
            mean, total = means[k, row], 0.0
            for i in range(n):
                centred[row, i] = x[row, i] - mean
            for i in range(n):
                work[i] = shares[k, i] * centred[row, i]
                total += work[i]
            first[k, row] = total
            for column in range(row + 1):
                total = 0.0
                for i in range(n):
                    total += work[i] * centred[column, i]
                second[k, row, column] = second[k, column, row] = total


@kernel
def _colour(noise: Array, ends: Array, sizes: Array, centres: Array, roots: Array, points: Array) -> None:
    """Component k takes the columns up to ends[k], which are unsigned so that the loops vectorise."""
    start = np.uint64(0)
    for k in range(len(ends)):
        for row in range(noise.shape[0]):
            for column in range(row + 1):
                factor = roots[k, row, column]
                for i in range(start, ends[k]):
                    points[row, i] += factor * noise[column, i]
            centre = centres[k, row]
            for i in range(start, ends[k]):
                points[row, i] = centre + sizes[i] * points[row, i]
        start = ends[k]


@summing_kernel
def _redraw(
    points: Array,
    place: Array,
    means: Array,
    roots: Array,
    size: float,
    luck: Array,
    scales: Array,
    noise: Array,
    moved: Array,
) -> None:
    d, n = points.shape
    for i in range(n):
        k, left = 0, luck[0, i] - place[0, 0, i]
        while left > 0.0 and k < len(means) - 1:
            k += 1
            left -= place[0, k, i]
        renewed = min(1.0, size * (0.3 + 1.7 * luck[1, i] * luck[1, i]))
        kept = math.sqrt(1.0 - renewed * renewed)
        renewed *= math.sqrt((DEGREES_OF_FREEDOM + place[1, k, i]) / scales[i])
        for row in range(d):
            total = 0.0
            for column in range(row + 1):
                total += roots[k, row, column] * noise[i, column]
            moved[row, i] = means[k, row] + kept * (points[row, i] - means[k, row]) + renewed * total
