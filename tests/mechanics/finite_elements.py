"""Plates and beams solved by scikit-fem, which shares nothing with the code under test."""

import numpy as np
import skfem
from scipy.sparse.linalg import splu
from skfem.helpers import dd, ddot, trace


class Plate:
    """Bogner-Fox-Schmit elements on the grid xs × ys, with D = 1. Edges are named as in columns.STABLE."""

    def __init__(self, xs, ys, edges, poisson, twist=1.0, mesh_of=None):
        self.xs, self.ys, self.edges, self.poisson = xs, ys, edges, poisson
        if mesh_of:
            self.cells, self.stations, self.stiffness = mesh_of.cells, mesh_of.stations, mesh_of.stiffness
        else:
            self._assemble(twist)
        held = []
        for side, edge in enumerate(edges):
            along = "u_y" if side < 2 else "u_x"
            names = {"C": ["u", "u_x", "u_y", "u_xy"], "S": ["u", along], "F": []}[edge]
            if names:
                held.extend(self.cells.get_dofs(self._facets(side)).all(names))
        self.active = np.setdiff1d(np.arange(self.cells.N), held)
        self.factors = splu(self.stiffness[self.active][:, self.active].tocsc())

    def _assemble(self, twist):
        @skfem.BilinearForm
        def bending(u, v, _):
            bent = ddot(dd(u), dd(v)) - 2 * (1 - twist) * dd(u)[0, 1] * dd(v)[0, 1]
            return (1 - self.poisson) * bent + self.poisson * trace(dd(u)) * trace(dd(v))

        mesh, element = skfem.MeshQuad.init_tensor(self.xs, self.ys), skfem.ElementQuadBFS()
        self.cells = skfem.Basis(mesh, element, intorder=6)
        grid = np.mgrid[0:1:3j, 0:1:3j].reshape(2, -1)
        self.stations = skfem.Basis(mesh, element, quadrature=(grid, np.ones(grid.shape[1])))
        self.stiffness = bending.assemble(self.cells)

    def _on(self, side, points):
        return np.isclose(points[side // 2], (self.xs, self.ys)[side // 2][-(side % 2)])

    def _facets(self, side):
        return self.cells.mesh.facets_satisfying(lambda points: self._on(side, points))

    def pressure(self, intensity=lambda x, y: 1.0):
        return skfem.LinearForm(lambda v, w: v * intensity(*w.x)).assemble(self.cells)

    def edge_load(self, force, moment):
        edge = skfem.FacetBasis(self.cells.mesh, self.cells.elem, facets=self._facets(self.edges.index("F")))
        return skfem.LinearForm(lambda v, w: force * v + moment * (v.grad * w.n).sum(axis=0)).assemble(edge)

    def effects(self, loads):
        """As columns.both_ways gives them; the largest of any, for several loads in columns."""
        shapes = np.zeros(loads.shape)
        shapes[self.active] = self.factors.solve(loads[self.active])
        nodal = shapes.reshape(len(shapes), -1)[self.stations.element_dofs].transpose(1, 0, 2)
        functions = [function for (function,) in self.stations.basis]
        points = np.array(self.stations.global_coordinates())
        effects = []
        for axis in (0, 1):
            unit = [-each.hess[axis, axis] - self.poisson * each.hess[1 - axis, 1 - axis] for each in functions]
            moment = np.stack(unit, axis=-1) @ nodal
            effects += [moment.max(), -moment[self._on(2 * axis, points)].min() * (self.edges[2 * axis] == "C")]
        return np.array([*effects, (np.stack(functions, axis=-1) @ nodal).max()])


def beam(lengths, stiffnesses, ends, uniform, forces, divisions=100):
    """Moment, shear and EI × deflection along each span. `forces` maps a span and a node of it to a point load.

    Hermite elements are exact at their nodes, and their end forces give exact moments and shears.
    """
    supports = np.cumsum([0, *lengths])
    count = len(lengths) * divisions
    nodes = np.interp(np.arange(count + 1) / divisions, np.arange(len(supports)), supports)
    cells = skfem.Basis(skfem.MeshLine(nodes), skfem.ElementLineHermite())
    rigidity, load = (np.repeat(values, divisions) for values in (stiffnesses, uniform))
    matrix = skfem.BilinearForm(lambda u, v, _: rigidity[:, None] * ddot(dd(u), dd(v))).assemble(cells)
    vector = skfem.LinearForm(lambda v, _: load[:, None] * v).assemble(cells)
    deflections, slopes = cells.nodal_dofs
    for (span, node), force in forces.items():
        vector[deflections[span * divisions + node]] += force
    held = list(deflections[divisions:-1:divisions])
    for node, end in zip((0, -1), ends, strict=True):
        held += {"C": [deflections[node], slopes[node]], "S": [deflections[node]], "F": []}[end]
    shape = skfem.solve(*skfem.condense(matrix, vector, D=np.array(held)))
    w, turn, size = shape[deflections], shape[slopes], np.diff(nodes)
    chord = np.diff(w) / size
    moment = np.array([4 * turn[:-1] + 2 * turn[1:] - 6 * chord, 6 * chord - 2 * turn[:-1] - 4 * turn[1:]])
    moment = moment * rigidity / size - load * size**2 / 12
    shear = (moment[1] - moment[0]) / size + np.outer([0.5, -0.5], load * size)
    return np.array([moment.T, shear.T, (np.array([w[:-1], w[1:]]) * rigidity).T]).reshape(3, len(lengths), -1)
