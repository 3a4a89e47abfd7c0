package dev.mathconst.generator.synthesis.approximation;

/** Vectors of doubles, changed in place. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    static void addMultiple(double[] vector, double factor, double[] other) {
        for (int i = 0; i < vector.length; i++) {
            vector[i] += factor * other[i];
        }
    }

    static double largest(double[] vector) {
        double largest = 0;
        for (double entry : vector) {
            largest = Math.max(largest, Math.abs(entry));
        }
        return largest;
    }

    /** Removes the parts along the first unit axes, by Gram and Schmidt's process done twice, and returns them. */
    static double[] orthogonalize(double[] vector, double[][] axes, int count) {
        double[] projections = new double[count];
        for (int pass = 0; pass < 2; pass++) {
            for (int j = 0; j < count; j++) {
                double projection = dot(vector, axes[j]);
                addMultiple(vector, -projection, axes[j]);
                projections[j] += projection;
            }
        }
        return projections;
    }

    /** Scales to length 1, unless it is zero, and returns the length that it had. */
    static double normalize(double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        for (int i = 0; i < vector.length && length > 0; i++) {
            vector[i] /= length;
        }
        return length;
    }
}
