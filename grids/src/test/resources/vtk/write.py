"""Has VTK write the box [0, 2] x [0, 3] x [0, 1] in 12 cells, as every kind of data set and in every encoding.

Each file has the cell arrays material (1 where x < 1, else 2) and 'centre x', and the point array place.
"""
import itertools
import sys

try:
    from vtkmodules import vtkCommonCore as core, vtkCommonDataModel as model, vtkIOLegacy, vtkIOXML
except ImportError:
    sys.exit(print('no VTK'))

AXES = [0, 1, 2], [0, 1, 2, 3], [0, 0.5, 1]


def filled(array, name, tuples):
    array.SetName(name)
    array.SetNumberOfComponents(len(tuples[0]))
    for values in tuples:
        array.InsertNextTuple(values)
    return array


def with_arrays(data):
    centres = [sum(data.GetCell(c).GetBounds()[:2]) / 2 for c in range(data.GetNumberOfCells())]
    place = filled(core.vtkFloatArray(), 'place', [data.GetPoint(p) for p in range(data.GetNumberOfPoints())])
    place.SetComponentName(1, 'north')
    place.GetRange(-1)
    data.GetPointData().SetVectors(place)
    words = core.vtkStringArray()
    words.SetName('words')
    for word in 'two words', '', 'x' * 70:
        words.InsertNextValue(word)
    data.GetFieldData().AddArray(words)
    cells = data.GetCellData()
    cells.SetScalars(filled(core.vtkDoubleArray(), 'centre x', [[x] for x in centres]))
    cells.AddArray(filled(core.vtkFloatArray(), 'unknown', [[float('nan')] for x in centres]))
    cells.AddArray(filled(core.vtkShortArray(), 'material', [[1 + (x > 1)] for x in centres]))
    return data


image = model.vtkImageData()
image.SetExtent(1, 3, 0, 3, -2, 0)
image.SetOrigin(-1, 0, 1)
image.SetSpacing(1, 1, 0.5)
points = core.vtkPoints()
for p in range(36):
    points.InsertNextPoint(image.GetPoint(p))
structured, rectilinear, unstructured = model.vtkStructuredGrid(), model.vtkRectilinearGrid(), model.vtkUnstructuredGrid()
structured.SetDimensions(3, 4, 3)
structured.SetPoints(points)
rectilinear.SetDimensions(3, 4, 3)
for name, axis in zip('XYZ', AXES):
    getattr(rectilinear, f'Set{name}Coordinates')(filled(core.vtkDoubleArray(), name, [[u] for u in axis]))
unstructured.SetPoints(points)
for c in range(12):
    cell = (image if c % 3 == 0 else structured).GetCell(c)
    if c % 3 < 2:
        unstructured.InsertNextCell(cell.GetCellType(), cell.GetPointIds())
    else:
        stream = [6]
        for f in range(6):
            stream += [4] + [cell.GetFace(f).GetPointId(i) for i in range(4)]
        ids = core.vtkIdList()
        for number in stream:
            ids.InsertNextId(number)
        unstructured.InsertNextCell(42, ids)


def write(writer, data, name):
    writer.SetInputData(data)
    writer.SetFileName(name)
    writer.Write()


for kind, data in zip('isru', map(with_arrays, (image, structured, rectilinear, unstructured))):
    for version, binary in itertools.product((42, 51), (1, 2)):
        writer = getattr(vtkIOLegacy, 'vtk%sWriter' % dict(
            i='StructuredPoints', s='StructuredGrid', r='RectilinearGrid', u='UnstructuredGrid')[kind])()
        writer.SetFileVersion(version)
        writer.SetFileType(binary)
        write(writer, data, f'box-{kind}{version}{binary}.vtk')
    for mode, packed, order, header in itertools.product(range(4), (0, 1), (0, 1), (32, 64)):
        if kind == 'u' or (packed, order, header) == (1, 1, 32):
            writer = getattr(vtkIOXML, 'vtkXML%sWriter' % data.GetClassName()[3:])()
            writer.SetDataMode(min(mode, 2))
            writer.SetEncodeAppendedData(mode == 2)
            writer.SetCompressorType(packed)
            writer.SetBlockSize(48)
            writer.SetByteOrder(order)
            writer.SetHeaderType(header)
            write(writer, data, f'box-{mode}{packed}{order}{header}.vt{kind}')
