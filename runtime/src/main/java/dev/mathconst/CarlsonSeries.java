package dev.mathconst;

import static dev.mathconst.EllipticNumbers.RF_01;
import static dev.mathconst.EllipticNumbers.RF_02;
import static dev.mathconst.EllipticNumbers.RF_03;
import static dev.mathconst.EllipticNumbers.RF_10;
import static dev.mathconst.EllipticNumbers.RF_11;
import static dev.mathconst.EllipticNumbers.RF_12;
import static dev.mathconst.EllipticNumbers.RF_20;
import static dev.mathconst.EllipticNumbers.RF_21;
import static dev.mathconst.EllipticNumbers.RF_30;
import static dev.mathconst.EllipticNumbers.RF_31;
import static dev.mathconst.EllipticNumbers.RF_40;
import static dev.mathconst.EllipticNumbers.RF_LINEAR;
import static dev.mathconst.EllipticNumbers.RJ_0001;
import static dev.mathconst.EllipticNumbers.RJ_0010;
import static dev.mathconst.EllipticNumbers.RJ_0011;
import static dev.mathconst.EllipticNumbers.RJ_0020;
import static dev.mathconst.EllipticNumbers.RJ_0100;
import static dev.mathconst.EllipticNumbers.RJ_0101;
import static dev.mathconst.EllipticNumbers.RJ_0110;
import static dev.mathconst.EllipticNumbers.RJ_0200;
import static dev.mathconst.EllipticNumbers.RJ_0300;
import static dev.mathconst.EllipticNumbers.RJ_1000;
import static dev.mathconst.EllipticNumbers.RJ_1001;
import static dev.mathconst.EllipticNumbers.RJ_1010;
import static dev.mathconst.EllipticNumbers.RJ_1100;
import static dev.mathconst.EllipticNumbers.RJ_1110;
import static dev.mathconst.EllipticNumbers.RJ_1200;
import static dev.mathconst.EllipticNumbers.RJ_2000;
import static dev.mathconst.EllipticNumbers.RJ_2001;
import static dev.mathconst.EllipticNumbers.RJ_2010;
import static dev.mathconst.EllipticNumbers.RJ_2100;
import static dev.mathconst.EllipticNumbers.RJ_3000;
import static dev.mathconst.EllipticNumbers.RJ_3100;
import static dev.mathconst.EllipticNumbers.RJ_4000;
import static dev.mathconst.EllipticNumbers.RJ_LINEAR;

/**
 * The series of RF and RJ about the mean of their arguments, to degree 9 and without the leading 1 (DLMF 19.36.1 and
 * 19.36.2). They take the arguments' relative deviations from the mean, and e1, the sum of those, which is no more than
 * a rounding error.
 */
final class CarlsonSeries {
    private CarlsonSeries() {}

    static double rf(double e1, double x, double y, double z) {
        double e2 = x * y + z * (x + y);
        double e3 = x * y * z;
        double square = e2 * e2;
        double even = e2 * (RF_10 + e2 * RF_20 + square * (RF_30 + e2 * RF_40));
        double linear = RF_01 + e2 * RF_11 + square * (RF_21 + e2 * RF_31);
        return even + (e3 * (linear + e3 * (RF_02 + e2 * RF_12 + e3 * RF_03)) + e1 * RF_LINEAR);
    }

    /** Here p counts twice. */
    static double rj(double e1, double x, double y, double z, double p) {
        double sum = x + y + z;
        double pairs = x * y + z * (x + y);
        double product = x * y * z;
        double e2 = pairs + p * (2 * sum + p);
        double e3 = product + p * (2 * pairs + p * sum);
        double e4 = p * (2 * product + p * pairs);
        double e5 = p * p * product;
        double square = e2 * e2;
        double with2 = RJ_1000 + e2 * RJ_2000 + square * (RJ_3000 + e2 * RJ_4000);
        double with3 = RJ_0100
                + e2 * RJ_1100
                + square * (RJ_2100 + e2 * RJ_3100)
                + e3 * (RJ_0200 + e2 * RJ_1200 + e3 * RJ_0300);
        double with4 = RJ_0010 + e2 * RJ_1010 + square * RJ_2010 + (e3 * (RJ_0110 + e2 * RJ_1110) + e4 * RJ_0020);
        double with5 = RJ_0001 + e2 * RJ_1001 + square * RJ_2001 + (e3 * RJ_0101 + e4 * RJ_0011);
        return e2 * with2 + (e3 * with3 + (e4 * with4 + e5 * with5 + e1 * RJ_LINEAR));
    }
}
