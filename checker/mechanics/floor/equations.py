"""The equations of a floor's unknowns, assembled once for all the models that differ only in their parts' sizes."""

import numpy as np
from scipy import sparse

from .arrays import Sparse, matrix
from .assembly import Parts
from .factors import Cholmod
from .outputs import Floats


class Equations:
    """`ties` turns unknowns into local freedoms, and `places` says where each of those is."""

    def __init__(self, parts: Parts, ties: Sparse, places: Floats) -> None:
        self.parts, self.ties, count = parts, ties, ties.shape[1]
        unknowns = ties.T.tocsr()
        self.places = places[unknowns.indices[unknowns.indptr[:-1]]]
        self.cholmod = Cholmod()

        # A row for each unknown in each part that moves it.
        springs = parts.springs @ ties
        moved, forces = sparse.vstack([ties, springs], format="coo"), sparse.vstack([parts.members @ ties, springs])
        pairs, pair = np.unique(
            moved.col.astype(np.int64) * parts.count + parts.of_rows[moved.row], return_inverse=True
        )
        terms = (matrix(moved.data, pair, moved.row, (len(pairs), moved.shape[0])) @ forces).tocoo()
        unknown, part = (each.astype(np.int32)[terms.row] for each in np.divmod(pairs, parts.count))
        upper = unknown <= terms.col

        places_in_matrix = unknown[upper].astype(np.int64) * count + terms.col[upper]
        entries, entry = np.unique(np.append(places_in_matrix, np.arange(count) * (count + 1)), return_inverse=True)
        self._terms = matrix(terms.data[upper], entry[:-count], part[upper], (len(entries), parts.count))
        self._columns = (entries % count).astype(np.int32)
        self._starts = np.append(entry[-count:], len(entries)).astype(np.int32)

    def upper(self, sizes: Floats) -> Sparse:
        """The matrix's upper triangle. It has the same entries for any sizes, and each row starts on the diagonal."""
        return sparse.csr_array((self._terms @ sizes, self._columns, self._starts), (len(self.places),) * 2)
