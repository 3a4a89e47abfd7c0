package dev.mathconst;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * Quadrature rules on [-1, 1], with rising nodes. Each number is the nearest to its true value, and a family is loaded on
 * first use.
 */
public final class Quadrature {
    private Quadrature() {}

    /**
     * The Gauss-Legendre rule, which is exact to degree 2n - 1.
     *
     * @param n the number of nodes: 1 to 32, 40, 48, 50, 60, 64, 80, 96, 100 or 128
     * @return new arrays {@code {nodes, weights}}
     * @throws IllegalArgumentException for another n
     */
    public static double[][] gaussLegendre(int n) {
        return QuadratureTables.legendre(legendreRow(n));
    }

    /**
     * The Kronrod rule of 2n + 1 nodes. Those at odd indices are the nodes of {@link #gaussLegendre}.
     *
     * @param n the number of Gauss nodes that it extends: 7, 10, 15, 20, 25 or 30
     * @return new arrays {@code {nodes, weights}}
     * @throws IllegalArgumentException for another n
     */
    public static double[][] gaussKronrod(int n) {
        return QuadratureTables.kronrod(kronrodRow(n));
    }

    /** The same in {@code float}, each number rounded once from its true value. */
    public static final class Floats {
        private Floats() {}

        /**
         * The Gauss-Legendre rule, which is exact to degree 2n - 1.
         *
         * @param n the number of nodes: 1 to 32, 40, 48, 50, 60, 64, 80, 96, 100 or 128
         * @return new arrays {@code {nodes, weights}}
         * @throws IllegalArgumentException for another n
         */
        public static float[][] gaussLegendre(int n) {
            return QuadratureTables.Floats.legendre(legendreRow(n));
        }

        /**
         * The Kronrod rule of 2n + 1 nodes. Those at odd indices are the nodes of {@link #gaussLegendre}.
         *
         * @param n the number of Gauss nodes that it extends: 7, 10, 15, 20, 25 or 30
         * @return new arrays {@code {nodes, weights}}
         * @throws IllegalArgumentException for another n
         */
        public static float[][] gaussKronrod(int n) {
            return QuadratureTables.Floats.kronrod(kronrodRow(n));
        }
    }

    /** The same as {@code BigDecimal}, to 110 significant digits. */
    public static final class Big {
        private Big() {}

        /**
         * The Gauss-Legendre rule, which is exact to degree 2n - 1.
         *
         * @param n the number of nodes: 1 to 32, 40, 48, 50, 60, 64, 80, 96, 100 or 128
         * @return new arrays {@code {nodes, weights}}
         * @throws IllegalArgumentException for another n
         */
        public static BigDecimal[][] gaussLegendre(int n) {
            return QuadratureTables.Big.legendre(legendreRow(n));
        }

        /**
         * The Kronrod rule of 2n + 1 nodes. Those at odd indices are the nodes of {@link #gaussLegendre}.
         *
         * @param n the number of Gauss nodes that it extends: 7, 10, 15, 20, 25 or 30
         * @return new arrays {@code {nodes, weights}}
         * @throws IllegalArgumentException for another n
         */
        public static BigDecimal[][] gaussKronrod(int n) {
            return QuadratureTables.Big.kronrod(kronrodRow(n));
        }
    }

    private static int legendreRow(int n) {
        return row("gauss_legendre", n, QuadratureTables.legendreOrders());
    }

    private static int kronrodRow(int n) {
        return row("gauss_kronrod", n, QuadratureTables.kronrodOrders());
    }

    private static int row(String rule, int n, int[] orders) {
        int row = Arrays.binarySearch(orders, n);
        if (row < 0) {
            throw new IllegalArgumentException(rule + "(" + n + ") is not prebuilt: n must be one of "
                    + Arrays.toString(orders) + "; @MathConstants generates other orders");
        }
        return row;
    }
}
