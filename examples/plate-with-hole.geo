// A plate with an off-centre hole, in triangles of size h. For a convergence study:
//   for n in 10 20 40 80; do gmsh -2 -setnumber n $n examples/plate-with-hole.geo -o plate-$n.msh; done
//   ./fvgrad study --meshes plate-10.msh plate-20.msh plate-40.msh plate-80.msh --problem tanh
DefineConstant[n = 10];
h = 1 / n;

Point(1) = {0, 0, 0, h};
Point(2) = {1.5, 0, 0, h};
Point(3) = {1.25, 1, 0, h};
Point(4) = {0, 1, 0, h};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 1};

// The hole has radius 0.2, and cells of half the size.
Point(5) = {0.55, 0.45, 0, h};
Point(6) = {0.75, 0.45, 0, h / 2};
Point(7) = {0.55, 0.65, 0, h / 2};
Point(8) = {0.35, 0.45, 0, h / 2};
Point(9) = {0.55, 0.25, 0, h / 2};
Circle(5) = {6, 5, 7};
Circle(6) = {7, 5, 8};
Circle(7) = {8, 5, 9};
Circle(8) = {9, 5, 6};

Curve Loop(1) = {1:4};
Curve Loop(2) = {5:8};
Plane Surface(1) = {1, 2};

Physical Curve("edge") = {1:4};
Physical Curve("hole") = {5:8};
Physical Surface("plate") = {1};
