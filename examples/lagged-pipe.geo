// A quarter of a steel pipe in its lagging, in tetrahedra. n is the number of cells across the lagging:
//   gmsh -3 examples/lagged-pipe.geo -o pipe.msh
//   ./fvgrad solve examples/lagged-pipe.toml --grid pipe.msh
// For a finer mesh, add -setnumber n 8.
DefineConstant[n = 4];
h = 0.04 / n;

// The bore has radius 0.05, the steel ends at 0.06, and the lagging at 0.1.
Point(1) = {0, 0, 0, h};
Point(2) = {0.05, 0, 0, h};
Point(3) = {0.06, 0, 0, h};
Point(4) = {0.1, 0, 0, h};
Point(5) = {0, 0.05, 0, h};
Point(6) = {0, 0.06, 0, h};
Point(7) = {0, 0.1, 0, h};
Line(1) = {2, 3};
Line(2) = {3, 4};
Line(3) = {5, 6};
Line(4) = {6, 7};
Circle(5) = {2, 1, 5};
Circle(6) = {3, 1, 6};
Circle(7) = {4, 1, 7};
Curve Loop(1) = {5, 3, -6, -1};
Curve Loop(2) = {7, -4, -6, 2};
Plane Surface(1) = {1};
Plane Surface(2) = {2};

// Each list holds the far end, the volume, and then a side for each curve of the loop.
steel[] = Extrude {0, 0, 0.1} { Surface{1}; };
lagging[] = Extrude {0, 0, 0.1} { Surface{2}; };

Physical Volume("steel") = {steel[1]};
Physical Volume("lagging") = {lagging[1]};
Physical Surface("bore") = {steel[2]};
Physical Surface("skin") = {lagging[2]};
Physical Surface("cuts") = {1, 2, steel[0], lagging[0], steel[3], steel[5], lagging[3], lagging[5]};
