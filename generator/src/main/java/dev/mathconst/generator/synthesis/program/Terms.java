package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.FloatType;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** One polynomial for each piece, seen as one: a term is present if any piece has it. */
final class Terms {
    private final List<Coefficients> rows;
    private final double[] radii;
    private final BitSet present = new BitSet();

    Terms(List<Coefficients> rows, double[] radii) {
        this.rows = rows;
        this.radii = radii;
        for (Coefficients row : rows) {
            Budget.check();
            for (int power = row.degree(); power >= 0; power--) {
                if (row.high(power) != 0 || row.low(power) != 0) {
                    present.set(power);
                }
            }
        }
    }

    /** The numerators, and then the denominators if any piece has one. */
    static List<Terms> sides(List<Piece> pieces) {
        List<Coefficients> numerators = new ArrayList<>();
        List<Coefficients> denominators = new ArrayList<>();
        double[] radii = new double[pieces.size()];
        boolean rational = false;
        for (Piece piece : pieces) {
            Coefficients denominator = piece.denominator();
            radii[numerators.size()] = piece.radius();
            numerators.add(piece.numerator());
            denominators.add(denominator == null ? Coefficients.of(1) : denominator);
            rational |= denominator != null;
        }
        Terms numerator = new Terms(numerators, radii);
        return rational ? List.of(numerator, new Terms(denominators, radii)) : List.of(numerator);
    }

    boolean has(int power) {
        return present.get(power);
    }

    int count() {
        return present.cardinality();
    }

    /** The highest power present, or -1. */
    int degree() {
        return present.length() - 1;
    }

    /** The lowest power present from {@code power} on, or -1. */
    int next(int power) {
        return present.nextSetBit(power);
    }

    /** 2 if the powers present from {@code first} on are all even or all odd, else 1. */
    int stride(int first) {
        int lowest = next(first);
        for (int power = lowest; power >= 0; power = next(power + 1)) {
            if ((power - lowest) % 2 != 0) {
                return 1;
            }
        }
        return 2;
    }

    double[] high(int power) {
        double[] column = new double[rows.size()];
        for (int i = 0; i < column.length; i++) {
            column[i] = rows.get(i).high(power);
        }
        return column;
    }

    double[] low(int power) {
        double[] column = new double[rows.size()];
        for (int i = 0; i < column.length; i++) {
            column[i] = rows.get(i).low(power);
        }
        return column;
    }

    /** The highest power whose coefficient has a second part, or -1. */
    int highestLow() {
        int highest = -1;
        for (Coefficients row : rows) {
            for (int power = highest + 1; power < row.low().size(); power++) {
                highest = row.low(power) == 0 ? highest : power;
            }
        }
        return highest;
    }

    /**
     * Whether in every piece the coefficient of {@code power} is zero, or has an exponent no less than that of what
     * Horner's rule adds to it. That is the condition of Dekker's three-operation exact sum.
     */
    boolean dominates(int power) {
        for (int i = 0; i < radii.length; i++) {
            Coefficients row = rows.get(i);
            double rest = 0;
            for (int k = row.degree(); k > power; k--) {
                rest = (rest + Math.abs(row.high(k))) * radii[i];
            }
            // The margin covers the roundings of this bound and of the program, at any degree within the limit.
            if (row.high(power) != 0 && !(rest * 1.01 < Math.scalb(2.0, Math.getExponent(row.high(power))))) {
                return false;
            }
        }
        return true;
    }

    /** Whether forming {@code t^k} by itself can neither overflow nor underflow while the terms it serves matter. */
    boolean toleratesPower(FloatType type, int k) {
        for (int i = 0; i < radii.length && k > 1; i++) {
            Coefficients row = rows.get(i);
            int degree = row.degree();
            boolean staysFinite = (Math.getExponent(radii[i]) + 1.0) * k <= type.maxExponent();
            double top = Math.getExponent(row.high(degree)) + (type.maxExponent() + 1.0) * degree / k;
            if (!staysFinite && top <= type.maxExponent()) {
                return false;
            }
            int lowest = 0;
            while (lowest < degree && row.high(lowest) == 0) {
                lowest++;
            }
            for (int power = lowest + k; power <= degree; power++) {
                double share = Math.getExponent(row.high(power))
                        - Math.getExponent(row.high(lowest))
                        + (double) type.minExponent() * (power - lowest) / k;
                if (row.high(power) != 0 && share > -type.bits()) {
                    return false;
                }
            }
        }
        return true;
    }
}
