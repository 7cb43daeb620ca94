"""The gradient scheme AUTO in NumPy, step by step as in docs/auto.md, for 2D and 3D.

    fvgrad grid --grid harco-tri-random --level 3 -o mesh.vtu
    fvgrad gradient --grid harco-tri-random --level 3 --scheme AUTO -o auto.mtx
    python3 auto.py mesh.vtu auto.mtx

Prints the largest difference from the exported matrix, relative to each cell's largest coefficient.
In a cell's own axes, the last coordinate is z, across the layer; the others are x and, in 3D, y.
"""
import sys
from collections import defaultdict
from itertools import product
from math import factorial, inf, prod
from typing import NamedTuple

import numpy as np
from numpy import ndarray as Array
from scipy.io import mmread
from scipy.spatial import KDTree
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLUnstructuredGridReader


class Mesh(NamedTuple):
    """A point is a column of the matrix: a cell's centre or, after those, a boundary face's."""
    nodes: Array
    points: Array
    vertices: list[list[int]]  # of each cell
    faces: list[list[tuple[Array, Array, int]]]  # of each cell: centre, area vector, point across
    touching: dict[int, set[int]]  # the points whose cell or face has this vertex


class Layer(NamedTuple):
    presence: float  # p
    slope: Array  # s
    curvature: Array  # c
    thickness: float = inf  # T
    thinness: float = 0.0  # A


def face_geometry(ring: Array) -> tuple[Array, Array]:
    """The centre and the area vector, whose sign AUTO does not need."""
    mean = ring.mean(axis=0)
    if ring.shape[1] == 2:
        return mean, (ring[1] - ring[0])[::-1] * [1, -1]
    a, b = ring - mean, np.roll(ring, -1, axis=0) - mean
    fan = np.cross(a, b) / 2
    area = fan.sum(axis=0)
    weights = np.linalg.norm(fan, axis=1) * np.sign(fan @ area)
    return mean + np.average((a + b) / 3, axis=0, weights=weights), area


def read_mesh(path: str, points: Array) -> Mesh:
    def ids(cell) -> list[int]:
        return [cell.GetPointId(i) for i in range(cell.GetNumberOfPoints())]

    reader = vtkXMLUnstructuredGridReader()
    reader.SetFileName(path)
    reader.Update()
    grid, dim = reader.GetOutput(), points.shape[1]
    nodes = vtk_to_numpy(grid.GetPoints().GetData())[:, :dim]
    vertices, sides, touching = [], defaultdict(list), defaultdict(set)
    for c in range(grid.GetNumberOfCells()):
        cell = grid.GetCell(c)
        vertices.append(ids(cell))
        for vertex in vertices[c]:
            touching[vertex].add(c)
        for f in range(cell.GetNumberOfFaces() if dim == 3 else cell.GetNumberOfEdges()):
            ring = ids(cell.GetFace(f) if dim == 3 else cell.GetEdge(f))
            sides[frozenset(ring)].append((c, ring))
    faces, boundary = [[] for _ in vertices], KDTree(points[len(vertices):])
    for (c, ring), *other in sides.values():
        centre, area = face_geometry(nodes[ring])
        if other:
            across = other[0][0]
            faces[across].append((centre, area, c))
        else:  # The VTU has no boundary faces, so their columns are found by position.
            across = len(vertices) + boundary.query(centre)[1]
            for vertex in ring:
                touching[vertex].add(across)
        faces[c].append((centre, area, across))
    return Mesh(nodes, points, vertices, faces, touching)


def squares(r: Array) -> Array:
    """The terms of q. With the factor sqrt(2), the norm of c does not depend on the axes."""
    x, y = r[:, 0], r[:, 1]
    return np.column_stack([x * x, np.sqrt(2) * x * y, y * y] if r.shape[1] == 3 else [x * x])


def find_layer(areas: Array, cells: list[Array]) -> tuple[Array, Layer]:
    """Step 1. `cells` holds each cell's vertices, measured from C. The axes are columns."""
    eigenvalues, axes = np.linalg.eigh(areas.T @ areas)  # ascending, so z comes last
    own, along = np.sqrt(eigenvalues[-1] / eigenvalues[:-1].sum()), len(axes) - 1
    terms = along * (along + 1) // 2
    if own <= 3:
        return axes, Layer(0.0, np.zeros(along), np.zeros(terms))
    blocks = [np.column_stack([r[:, :-1], squares(r), r[:, -1]]) for r in (c @ axes for c in cells)]
    rows = np.vstack([block - block.mean(axis=0) for block in blocks])
    n, length = len(rows), np.sqrt(np.mean(rows[:, :along] ** 2))
    ridge = np.sqrt(n) * length**2 / own * np.eye(terms, rows.shape[1], along)
    rows = np.vstack([rows, ridge])
    triangle = np.linalg.qr(rows, mode="r")  # Its last entry is the norm of the residual.
    surface = np.linalg.solve(triangle[:-1, :-1], triangle[:-1, -1])
    thickness = max(abs(triangle[-1, -1]) / np.sqrt(n), 1e-8 * length)
    thinness = length / thickness
    tau = np.clip((min(thinness, own) - 3) / 7, 0, 1)
    return axes, Layer(3 * tau**2 - 2 * tau**3, surface[:along], surface[along:], thickness, thinness)


def find_frame(r: Array, layer: Layer) -> tuple[Array, Array]:
    """Step 2. Returns (u, v, w) for each point, and their gradients at C as columns."""
    straight = r.copy()
    straight[:, -1] -= layer.presence * squares(r) @ layer.curvature
    gradients = np.sqrt(len(r)) * np.linalg.inv(np.linalg.qr(straight, mode="r"))
    return straight @ gradients, gradients


def find_weights(uvw: Array, across_a_face: Array) -> Array:
    """Step 2. Weights fade to 0, so it does not matter which of two equally far points is 29th."""
    if len(uvw) <= 28:
        return np.ones(len(uvw))
    rho = (uvw**2).sum(axis=1)
    weights = np.where(across_a_face, 1, 1 - rho / np.sort(rho)[28])
    return np.where(weights > 1e-9, weights, 0)


def fit(uvw: Array, gradients: Array, weights: Array, penalties: dict[tuple[int, int], float]) -> Array:
    """Step 3. `penalties` goes by (degree, power of w), and leaves out the terms it lacks."""
    n, dim = uvw.shape
    higher = [e for e in product(range(5), repeat=dim) if (sum(e), e[-1]) in penalties]
    powers = np.array([[0] * dim, *np.eye(dim, dtype=int), *higher])
    ridge = [0] * (1 + dim) + [
        penalties[sum(e), e[-1]] * prod(map(factorial, e)) / factorial(sum(e)) for e in higher]
    root = np.sqrt(weights)[:, None]
    rows = root * np.prod(uvw[:, None, :] ** powers, axis=2)
    own = np.eye(1, len(powers))  # P(0): the cell is one more point.
    # With penalties this small, QR keeps more digits than the normal equations.
    q, triangle = np.linalg.qr(np.vstack([rows, own, np.diag(np.sqrt(ridge))]))
    return (gradients @ np.linalg.solve(triangle, (root * q[:n]).T)[1:1 + dim]).T


def four_fits(r: Array, across_a_face: Array, layer: Layer, simplex: bool) -> dict[str, Array]:
    """Step 3. Each fit has a row k_i for each point."""
    p, a = layer.presence, layer.thinness
    uvw, gradients = find_frame(r, layer)
    weights = find_weights(uvw, across_a_face)
    second = {(2, e): 1e-8 for e in range(3)}
    table = {"cubic": second | {(3, e): 0.05 for e in range(4)}, "quadratic": second}
    if p > 0:
        along = 1e-8 + 0.05 / a**2
        table["quadratic"] = second | {(3, 0): 1 / p}
        table["sharp"] = {(2, e): 1e-8 / a for e in range(3)} | {
            (3, 0): along, (3, 1): 0.05 / a, (4, 0): along} | ({(3, 2): 0.05, (3, 3): 0.05} if simplex else {})
    fits = {name: fit(uvw, gradients, weights, penalties) for name, penalties in table.items()}
    return fits | {"plane": fit(r @ gradients, gradients, weights, {})}


def back_off(fits: dict[str, Array], layer: Layer, d: Array, beyond: Array, shares: Array,
             simplex: bool) -> Array:
    """Step 4. For each face, `d` is x_f - C and `beyond` is x_f - C_f."""
    def noise(k: Array, by: Array = shares) -> float:
        reach = k @ d.T
        return by @ ((reach**2).sum(axis=0) + reach.sum(axis=0) ** 2)

    def kept(bound: float, size: float) -> float:
        return 1.0 if size <= bound else bound / size

    def blend(t: float, first: Array, second: Array) -> Array:
        return t * first + (1 - t) * second

    p, plane, quadratic, cubic = layer.presence, fits["plane"], fits["quadratic"], fits["cubic"]
    untilted = quadratic + p * np.outer(quadratic[:, -1], [*layer.slope, 0])
    k = blend(kept(4, noise(untilted)), quadratic, plane)
    k = blend(kept(0.3, noise(cubic, np.full(len(d), 1 / len(d)))), cubic, k)
    if p > 0:
        sharp = fits["sharp"] * np.eye(d.shape[1])[-1]  # z alone
        k[:, -1] = blend(p * kept(0.3 * (layer.thinness if simplex else 1), noise(sharp)), sharp, k)[:, -1]
        jump = shares @ (p * (squares(d) - squares(beyond)) @ layer.curvature) ** 2
        k[:, :-1] = blend(kept((layer.thickness / 4) ** 2, jump), k, plane)[:, :-1]
    return k


def make_exact(k: Array, plane: Array, r: Array) -> Array:
    """Step 5."""
    defect = np.eye(r.shape[1]) - k.T @ r
    return k + plane @ defect.T


def coefficients(mesh: Mesh, cell: int) -> tuple[list[int], Array]:
    """The cell's stencil, and a row k_i for each of its points, in the axes of the mesh."""
    centre = mesh.points[cell]
    stencil = sorted(set().union(*(mesh.touching[v] for v in mesh.vertices[cell])) - {cell})
    face_centres, areas, across = map(np.array, zip(*mesh.faces[cell]))
    cells = [c for c in [cell, *stencil] if c < len(mesh.vertices)]
    axes, layer = find_layer(areas, [mesh.nodes[mesh.vertices[c]] - centre for c in cells])
    r = (mesh.points[stencil] - centre) @ axes
    simplex = len(mesh.vertices[cell]) == len(centre) + 1
    fits = four_fits(r, np.isin(stencil, across), layer, simplex)
    d, beyond = (face_centres - centre) @ axes, (face_centres - mesh.points[across]) @ axes
    shares = (areas**2).sum(axis=1) / (areas**2).sum()
    k = back_off(fits, layer, d, beyond, shares, simplex)
    return stencil, make_exact(k, fits["plane"], r) @ axes.T


def main(mesh_path: str, matrix_path: str) -> None:
    with open(matrix_path) as lines:
        points = np.array([line.split()[2:] for line in lines if line.startswith("% at ")], dtype=float)
    mesh, exported, dim = read_mesh(mesh_path, points), mmread(matrix_path).tocsr(), points.shape[1]
    differences = []
    for cell in range(len(mesh.vertices)):
        stencil, k = coefficients(mesh, cell)
        ours = np.zeros((dim, len(points)))
        ours[:, stencil], ours[:, cell] = k.T, -k.sum(axis=0)
        theirs = exported[dim * cell:dim * (cell + 1)].toarray()
        differences.append(np.abs(ours - theirs).max() / np.abs(theirs).max())
    print(f"{np.max(differences):.1e}")  # Unlike max, np.max does not hide a NaN.


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit("Usage: python3 auto.py MESH.vtu MATRIX.mtx")
    main(*sys.argv[1:])
