package org.fvgrad.problems.internal.export;

import java.util.List;
import java.util.Locale;
import org.fvgrad.grids.internal.support.Names;
import org.fvgrad.problems.internal.formula.Operation;

/** How each language spells what a {@link Routine} needs. In a pattern, A and B stand for operands. */
public enum Dialect {
    C(".c", "// ", """
#include <math.h>
""", ""),
    FORTRAN(".f90", "! ", """
module manufactured
    implicit none
    integer, parameter, private :: dp = kind(1.0d0)
contains
""", "\nend module manufactured\n"),
    PYTHON(".py", "# ", "import math\n", "");

    final String extension;
    final String comment;
    final String opening;
    final String closing;

    Dialect(String extension, String comment, String opening, String closing) {
        this.extension = extension;
        this.comment = comment;
        this.opening = opening;
        this.closing = closing;
    }

    String of(String c, String fortran, String python) {
        return this == C ? c : this == FORTRAN ? fortran : python;
    }

    String number(double value) {
        String digits = Double.toString(value).replace('E', 'e');
        return this == FORTRAN ? digits + "_dp" : digits;
    }

    String variable(int number) {
        return this == FORTRAN ? "v(" + number + ")" : "v" + number;
    }

    /** A comparison or a function. Truth is 1, and falsehood 0. */
    String pattern(Operation operation) {
        String name = operation.name().toLowerCase(Locale.ROOT);
        return switch (operation) {
            case LESS -> truth("A < B");
            case AT_MOST -> truth("A <= B");
            case EQUAL -> truth("A == B");
            case ABS -> of("fabs(A)", "abs(A)", "abs(A)");
            case MIN, MAX -> of("f", "", "") + name + "(A, B)";
            case POW -> of("pow(A, B)", "((A)**(B))", "math.pow(A, B)");
            case ATAN2 -> of("", "", "math.") + "atan2(A, B)";
            case SIGN -> "(" + truth("A > 0") + " - " + truth("A < 0") + ")";
            case CBRT -> of("cbrt(A)", "sign(abs(A)**(1.0_dp / 3), A)", "math.copysign(abs(A) ** (1 / 3), A)");
            // Fortran's own give integers, which may overflow.
            case FLOOR -> of("floor(A)", "(aint(A) - " + truth("aint(A) > A") + ")", "float(math.floor(A))");
            case CEIL -> of("ceil(A)", "(aint(A) + " + truth("aint(A) < A") + ")", "float(math.ceil(A))");
            default -> of("", "", "math.") + name + "(A)";
        };
    }

    private String truth(String comparison) {
        return of("(double) (", "merge(1.0_dp, 0.0_dp, ", "float(") + comparison + ")";
    }

    /** A function of real arguments round its statements. Several results are the components of a vector. */
    String function(String name, List<String> arguments, int variables, String body, List<String> results) {
        boolean scalar = results.size() == 1;
        String list = String.join(", ", arguments);
        StringBuilder text = new StringBuilder();
        switch (this) {
            case C -> {
                text.append((scalar ? "double " : "void ") + name + "(double " + String.join(", double ", arguments)
                        + (scalar ? "" : ", double g[" + results.size() + "]") + ")\n{\n");
                text.append("    (void) " + String.join(", (void) ", arguments) + ";\n" + body);
                for (int i = 0; i < results.size(); i++) {
                    text.append((scalar ? "    return " : "    g[" + i + "] = ") + results.get(i) + ";\n");
                }
                text.append("}\n");
            }
            case FORTRAN -> {
                text.append((scalar ? "elemental" : "pure") + " function " + name + "(" + list + ") result(f)\n");
                text.append("    real(dp), intent(in) :: " + list + "\n    real(dp) :: f"
                        + (scalar ? "" : "(" + results.size() + ")") + (variables == 0 ? "" : ", v(" + variables + ")")
                        + "\n" + body);
                for (int i = 0; i < results.size(); i++) {
                    text.append((scalar ? "    f = " : "    f(" + (i + 1) + ") = ") + results.get(i) + "\n");
                }
                text.append("end function " + name + "\n");
            }
            case PYTHON ->
                text.append("\ndef " + name + "(" + list + "):\n" + body + "    return " + String.join(", ", results)
                        + "\n");
        }
        return text.toString();
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
