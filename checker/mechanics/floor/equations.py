"""The equations of a floor's unknowns, assembled once for all the models that differ only in their parts' sizes."""

from functools import cached_property

import numpy as np
from scipy import sparse

from .arrays import Sparse, matrix
from .assembly import Parts
from .factors import Cholmod
from .ordering import dissected
from .outputs import Floats, Ints


class Equations:
    """`ties` turns unknowns into local freedoms, and `places` says where each of those is."""

    def __init__(self, parts: Parts, ties: Sparse, places: Floats) -> None:
        self.parts, self.ties = parts, ties
        self.count = count = ties.shape[1]
        unknowns = ties.T.tocsr()
        self._places = places[unknowns.indices[unknowns.indptr[:-1]]]
        self.cholmod = Cholmod()

        row, column, part, value = _upper_terms(parts, ties)
        on_diagonal = np.arange(count) * (count + 1)
        entries, entry = np.unique(np.append(row.astype(np.int64) * count + column, on_diagonal), return_inverse=True)
        self._terms = matrix(value, entry[:-count], part, (len(entries), parts.count))
        self._columns = (entries % count).astype(np.int32)
        self._starts = np.append(entry[-count:], len(entries)).astype(np.int32)

    def upper(self, sizes: Floats) -> Sparse:
        """The matrix's upper triangle. It has the same entries for any sizes, and each row starts on the diagonal."""
        return sparse.csr_array((self._terms @ sizes, self._columns, self._starts), (self.count,) * 2)

    @cached_property
    def order(self) -> Ints:
        """Of the unknowns, for SuperLU. It depends only on which entries the matrix has."""
        return dissected(self.upper(np.ones(self.parts.count)), self._places)


def _upper_terms(parts: Parts, ties: Sparse) -> tuple[Ints, Ints, Ints, Floats]:
    """What each part of size one adds to the upper triangle: rows, columns, parts and values."""
    springs = parts.springs @ ties
    motions, forces = sparse.vstack([ties, springs], format="coo"), sparse.vstack([parts.members @ ties, springs])
    # Each unknown gets a row for each part that it moves, which keeps the parts apart in the product.
    keys = motions.col.astype(np.int64) * parts.count + parts.of_rows[motions.row]
    pairs, pair = np.unique(keys, return_inverse=True)
    terms = (matrix(motions.data, pair, motions.row, (len(pairs), motions.shape[0])) @ forces).tocoo()
    row, part = (each.astype(np.int32)[terms.row] for each in np.divmod(pairs, parts.count))
    upper = row <= terms.col
    return row[upper], terms.col[upper], part[upper], terms.data[upper]
