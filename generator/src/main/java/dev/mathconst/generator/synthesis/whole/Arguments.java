package dev.mathconst.generator.synthesis.whole;

import dev.mathconst.generator.math.number.Ball;
import dev.mathconst.generator.math.number.FloatType;
import dev.mathconst.generator.math.search.Points;
import dev.mathconst.generator.synthesis.proof.MachineNumbers;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A run of machine numbers, by their places in the order of their type. Both ends are included. */
record Arguments(FloatType type, long first, long last) {
    static Arguments of(FloatType type, double from, double to) {
        return new Arguments(type, MachineNumbers.place(type, from), MachineNumbers.place(type, to));
    }

    /** Another run of the same type, with its ends in either order. */
    Arguments between(long one, long other) {
        return new Arguments(type, Math.min(one, other), Math.max(one, other));
    }

    Arguments point(long place) {
        return between(place, place);
    }

    double at(long place) {
        return MachineNumbers.at(type, place);
    }

    long place(double x) {
        return MachineNumbers.place(type, type.round(x));
    }

    double from() {
        return at(first);
    }

    double to() {
        return at(last);
    }

    /** Of a run that has one sign. */
    long count() {
        return last - first + 1;
    }

    /** How many numbers of the type lie between two powers of two. */
    long binade() {
        return 1L << (type.bits() - 1);
    }

    long middle() {
        return (first >> 1) + (last >> 1) + (first & last & 1);
    }

    boolean holds(long place) {
        return first <= place && place <= last;
    }

    Reach values() {
        return Reach.of(from(), to());
    }

    /** What is left of this run without another. */
    List<Arguments> without(Arguments other) {
        return Stream.of(
                        new Arguments(type, first, Math.min(last, other.first - 1)),
                        new Arguments(type, Math.max(first, other.last + 1), last))
                .filter(part -> part.first <= part.last)
                .toList();
    }

    /** The share of a caller's arguments that may be expected here: most are of moderate size. */
    double traffic() {
        return (StrictMath.atan(to() / 2) - StrictMath.atan(from() / 2)) / Math.PI;
    }

    /** Places that are spread over the run, both by order and by value, with its ends. */
    List<Long> samples(int count) {
        Set<Long> places = new LinkedHashSet<>(List.of(first, last));
        double start = StrictMath.atan(from() / 2);
        for (int k = 0; k < count; k++) {
            double share = (k + 0.381966) / count;
            places.add(first + (long) (share * (double) (last - first)));
            places.add(place(from() * (1 - share) + to() * share));
            places.add(place(2 * StrictMath.tan(start + share * Math.PI * traffic())));
        }
        return places.stream().filter(this::holds).toList();
    }

    /** The run as a place in a message. */
    @Override
    public String toString() {
        return show(from()).equals(show(to())) ? "x = " + show(from()) : "x from " + show(from()) + " to " + show(to());
    }

    static String show(double x) {
        return Double.isFinite(x) ? Points.show(Ball.ofDouble(x, 64), 6) : Double.toString(x);
    }
}
