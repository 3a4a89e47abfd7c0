package dev.mathconst.generator.language.function;

import dev.mathconst.generator.language.value.Operators;
import dev.mathconst.generator.language.value.Table;
import dev.mathconst.generator.language.value.Value;
import dev.mathconst.generator.math.integer.Combinatorics;
import dev.mathconst.generator.math.integer.Modular;
import dev.mathconst.generator.math.integer.PrimeSieve;
import dev.mathconst.generator.math.integer.Primes;
import dev.mathconst.generator.math.integer.Sequences;
import dev.mathconst.generator.math.number.Budget;
import dev.mathconst.generator.math.number.Integers;
import dev.mathconst.generator.math.number.Limits;
import dev.mathconst.generator.math.number.Real;
import dev.mathconst.generator.math.series.Formula;
import dev.mathconst.generator.math.special.Gamma;
import dev.mathconst.generator.math.special.GammaRules;
import java.math.BigInteger;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;

/** Functions of integers of any size. Bit operations read a negative number as two's complement, without end. */
final class IntegerEntries {
    /** The greatest n times order at which a harmonic number is summed as a fraction. */
    private static final int EXACT_HARMONIC = 20_000;

    private static final String SIZED = "; a result of up to " + Limits.grouped(Limits.INTEGER_BITS) + " bits";

    private IntegerEntries() {}

    static List<Entry> all() {
        return Stream.of(divisibility(), bits(), sequences())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Entry> divisibility() {
        return List.of(
                Entry.define("gcd(values...)", "The greatest common divisor of some integers, or of a table.")
                        .example("gcd(12, 18, 27)", "3")
                        .of(call -> fold(call, BigInteger.ZERO, Integers::gcd)),
                Entry.define("lcm(values...)", "The least common multiple of some integers, or of a table.")
                        .example("lcm([k for k in 1..10])", "2520")
                        .of(call -> fold(call, BigInteger.ONE, IntegerEntries::lcm)),
                Entry.define("extended_euclidean(m, n)", "[gcd, x, y] with gcd = m*x + n*y.")
                        .example("extended_euclidean(12, 15)", "[3, -1, 1]")
                        .of(call -> {
                            Modular.Bezout found = Modular.extendedEuclid(call.integer("m"), call.integer("n"));
                            return Table.of(Stream.of(found.gcd(), found.x(), found.y())
                                    .map(n -> value(call, n))
                                    .toList());
                        }),
                Entry.define("mod(x, y)", "x % y: the remainder that has the sign of y.")
                        .domain("y != 0")
                        .example("mod(-7, 3)", "2")
                        .of(call -> Operators.remainder(call.value("x"), call.value("y"))),
                Entry.define("mod_inverse(a, m)", "The x from 0 to m - 1 with a*x = 1 modulo m.")
                        .domain("m >= 1, gcd(a, m) = 1")
                        .example("mod_inverse(3, 7)", "5")
                        .elementwise(integer(IntegerEntries::inverse)),
                Entry.define("powmod(a, n, m)", "a^n modulo m.")
                        .domain("m >= 1; gcd(a, m) = 1 for n < 0")
                        .example("powmod(2, 100, 1000)", "376")
                        .elementwise(integer(call -> Modular.pow(
                                call.integer("n").signum() < 0 ? inverse(call) : call.integer("a"),
                                call.integer("n").abs(),
                                atLeast(call, "m", 1)))),
                Entry.define("is_prime(n)", "1 for a prime, else 0. Above 3.3e24 a 1 is probable, and not proven.")
                        .example("is_prime(2^61 - 1)", "1")
                        .elementwise(integer(
                                call -> primes(call).isPrime(call.integer("n")) ? BigInteger.ONE : BigInteger.ZERO)),
                Entry.define("next_prime(n)", "The least prime above n.")
                        .example("next_prime(10^9)", "1000000007")
                        .elementwise(integer(call -> primes(call).next(call.integer("n")))),
                Entry.define("prime(n)", "The n-th prime, with prime(1) = 2. Boost's prime(n) is prime(n + 1).")
                        .domain("1 <= n <= " + Limits.grouped(PrimeSieve.MOST_PRIMES))
                        .example("prime(1000)", "7919")
                        .elementwise(integer(call ->
                                BigInteger.valueOf(PrimeSieve.prime(call.integer("n", 1, PrimeSieve.MOST_PRIMES))))),
                Entry.define("primitive_root(n)", "The least primitive root modulo n.")
                        .domain("n is 2, 4, p^k or 2*p^k for an odd prime p")
                        .example("primitive_root(998244353)", "3")
                        .elementwise(integer(call -> primes(call)
                                .primitiveRoot(atLeast(call, "n", 2))
                                .orElseThrow(() -> call.outside("n", "n = 2, 4, p^k or 2*p^k for an odd prime p")))),
                Entry.define("isqrt(n)", "floor(sqrt(n)).")
                        .domain("n >= 0")
                        .example("isqrt(99)", "9")
                        .elementwise(integer(call -> Integers.root(atLeast(call, "n", 0), 2))));
    }

    private static List<Entry> bits() {
        return List.of(
                Entry.define("ilog2(n)", "floor(log2(n)).")
                        .domain("n >= 1")
                        .example("ilog2(1023)", "9")
                        .elementwise(integer(
                                call -> BigInteger.valueOf(atLeast(call, "n", 1).bitLength() - 1L))),
                Entry.define("shift_left(a, n)", "a << n, which is a*2^n.")
                        .domain("n >= 0")
                        .example("3 << 4", "48")
                        .elementwise(integer(call -> shifted(call, call.integer("a")))),
                Entry.define("shift_right(a, n)", "a >> n, which is floor(a/2^n).")
                        .domain("n >= 0")
                        .example("-9 >> 1", "-5")
                        .elementwise(integer(call ->
                                call.integer("a").shiftRight((int) Math.min(count(call, 0), Integer.MAX_VALUE)))),
                bitwise("bit_and", "a & b.", "12 & 10", "8", BigInteger::and),
                bitwise("bit_or", "a | b.", "12 | 10", "14", BigInteger::or),
                bitwise("bit_xor", "The exclusive or; a^b is a power.", "bit_xor(12, 10)", "6", BigInteger::xor),
                Entry.define("bit_not(a)", "~a, which is -a - 1.")
                        .example("~5", "-6")
                        .elementwise(integer(call -> call.integer("a").not())),
                Entry.define("bit_count(n)", "How many bits are set.")
                        .domain("n >= 0")
                        .aliases("popcount")
                        .example("bit_count(0xFF0F)", "12")
                        .elementwise(integer(
                                call -> BigInteger.valueOf(atLeast(call, "n", 0).bitCount()))),
                Entry.define("low_bits_mask(n)", "2^n - 1: the lowest n bits set.")
                        .domain("n >= 0")
                        .example("low_bits_mask(12)", "4095")
                        .elementwise(
                                integer(call -> shifted(call, BigInteger.ONE).subtract(BigInteger.ONE))),
                Entry.define("high_bit_mask(n)", "2^n: bit n alone set, counting from 0.")
                        .domain("n >= 0")
                        .example("high_bit_mask(12)", "4096")
                        .elementwise(integer(call -> shifted(call, BigInteger.ONE))));
    }

    private static List<Entry> sequences() {
        return List.of(
                Entry.define("factorial(n)", "n!.")
                        .domain("integer n >= 0" + SIZED)
                        .example("20!", "2432902008176640000")
                        .elementwise(call -> isOfIndex(call, "n")
                                ? Value.of(factorial(call.value("n").formula(), call))
                                : value(call, Integers.factorial(count(call, 0)))),
                Entry.define("double_factorial(n)", "n*(n - 2)*(n - 4)*..., down to 1 or 2.")
                        .domain("integer n >= -1" + SIZED)
                        .example("double_factorial(9)", "945")
                        .elementwise(integer(call -> Sequences.doubleFactorial(count(call, -1)))),
                Entry.define("binomial(n, k)", "The coefficient of x^k in (1 + x)^n.")
                        .domain("real n, integer k; k <= " + Limits.grouped(Limits.TABLE_LENGTH) + " unless n is whole"
                                + SIZED)
                        .aliases("binomial_coefficient", "comb")
                        .example("binomial(52, 5)", "2598960")
                        .elementwise(IntegerEntries::binomial),
                Entry.define("fibonacci(n)", "The Fibonacci number, with fibonacci(0) = 0 and fibonacci(1) = 1.")
                        .domain("integer n" + SIZED)
                        .example("fibonacci(50)", "12586269025")
                        .elementwise(integer(call -> Sequences.fibonacci(saturated(call.integer("n"))))),
                Entry.define("bernoulli(n)", "The Bernoulli number, exactly, with bernoulli(1) = -1/2.")
                        .domain("0 <= n <= " + Limits.grouped(Sequences.BERNOULLI_LIMIT))
                        .example("bernoulli(12)", "-691/2730")
                        .elementwise(call -> Value.of(Real.of(
                                Sequences.bernoulli(call.integer("n", 0, Sequences.BERNOULLI_LIMIT)),
                                call.precision()))),
                Entry.define("euler_number(n)", "The Euler number: the n-th derivative of sech(x) at 0.")
                        .domain("0 <= n <= " + Limits.grouped(Combinatorics.EULER_LIMIT))
                        .aliases("eulernum")
                        .example("euler_number(10)", "-50521")
                        .elementwise(
                                integer(call -> Combinatorics.euler(call.integer("n", 0, Combinatorics.EULER_LIMIT)))),
                stirling(
                                "stirling1",
                                "The Stirling number of the first kind, with its sign: the coefficient of x^k in"
                                        + " x*(x - 1)*...*(x - n + 1).")
                        .example("stirling1(6, 3)", "-225")
                        .elementwise(integer(call -> Combinatorics.stirlingFirst(index(call, "n"), index(call, "k")))),
                stirling("stirling2", "The Stirling number of the second kind: the ways to part n things into k sets.")
                        .example("stirling2(6, 3)", "90")
                        .elementwise(integer(call -> Combinatorics.stirlingSecond(index(call, "n"), index(call, "k")))),
                Entry.define(
                                "harmonic(n, order=1)",
                                "The sum of 1/k^order for k from 1 to n, continued to real n. It is an exact fraction"
                                        + " for whole n with n*order up to " + Limits.grouped(EXACT_HARMONIC) + ".")
                        .domain("n != -1, -2, ...; 1 <= order <= " + Limits.grouped(Limits.DEGREE))
                        .aliases("harmonic_number")
                        .example("harmonic(4)", "25/12")
                        .example("harmonic(10^6)", "14.3927267228657236")
                        .elementwise(IntegerEntries::harmonic));
    }

    private static Entry.Builder stirling(String name, String summary) {
        return Entry.define(name + "(n, k)", summary)
                .domain("0 <= n, k <= " + Limits.grouped(Combinatorics.STIRLING_LIMIT));
    }

    private static int index(Call call, String name) {
        return call.integer(name, 0, Combinatorics.STIRLING_LIMIT);
    }

    /** Where it is no short fraction, the difference of a polygamma function at n + 1 and at 1. */
    private static Value harmonic(Call call) {
        int order = call.integer("order", 1, Limits.DEGREE);
        if (SpecialEntries.varies(call, "n")) {
            Formula next = call.value("n").formula().add(Formula.of(call.number(1)));
            Formula psi = next.apply(order == 1 ? GammaRules.DIGAMMA : GammaRules.polygamma("harmonic", order - 1));
            return harmonicFrom(call, order, Value.of(psi));
        }
        Real n = call.real("n");
        if (Gamma.isPole(n.add(1))) {
            throw call.outside("n", "n != -1, -2, ...");
        }
        BigInteger whole = n.exactInteger();
        if (whole != null && whole.compareTo(BigInteger.valueOf(EXACT_HARMONIC / order)) <= 0) {
            return Value.of(Real.of(Combinatorics.harmonic(whole.intValue(), order), call.precision()));
        }
        return harmonicFrom(call, order, Value.of(psi(order, n.add(1))));
    }

    private static Value harmonicFrom(Call call, int order, Value psiOfNext) {
        Value difference = Operators.subtract(psiOfNext, Value.of(psi(order, call.number(1))));
        BigInteger factorial = Integers.factorial(order - 1L);
        return Operators.divide(difference, value(call, order % 2 == 1 ? factorial : factorial.negate()));
    }

    private static Real psi(int order, Real x) {
        return order == 1 ? Gamma.digamma(x) : Gamma.polygamma(order - 1, x);
    }

    private static Entry bitwise(
            String name, String summary, String example, String result, BinaryOperator<BigInteger> operation) {
        return Entry.define(name + "(a, b)", summary)
                .example(example, result)
                .elementwise(integer(call -> operation.apply(call.integer("a"), call.integer("b"))));
    }

    private static Function<Call, Value> integer(Function<Call, BigInteger> body) {
        return call -> value(call, body.apply(call));
    }

    private static Value value(Call call, BigInteger n) {
        return Value.of(Real.of(n, call.precision()));
    }

    private static Value fold(Call call, BigInteger identity, BinaryOperator<BigInteger> operation) {
        return value(call, call.integers("values").stream().reduce(identity, operation));
    }

    private static BigInteger lcm(BigInteger a, BigInteger b) {
        BigInteger lcm =
                a.signum() == 0 ? a : a.divide(Integers.gcd(a, b)).multiply(b).abs();
        Limits.checkIntegerBits(lcm.bitLength());
        return lcm;
    }

    private static BigInteger inverse(Call call) {
        BigInteger modulus = atLeast(call, "m", 1);
        return Modular.inverse(call.integer("a"), modulus)
                .orElseThrow(() -> call.outside("a", "gcd(a, m) = 1, for m = " + call.real("m")));
    }

    private static Primes primes(Call call) {
        return new Primes(call.notes()::estimated);
    }

    private static BigInteger shifted(Call call, BigInteger a) {
        long places = count(call, 0);
        Limits.checkIntegerBits((double) places + a.bitLength());
        return a.shiftLeft((int) places);
    }

    /** Whether these arguments are whole, and one depends on the index of a sum. Its tail is enclosed by a formula. */
    private static boolean isOfIndex(Call call, String... names) {
        return call.isSymbolic()
                && Stream.of(names).allMatch(name -> call.value(name).formula().isWhole());
    }

    private static Formula factorial(Formula n, Call call) {
        return n.add(Formula.of(call.number(1))).apply(GammaRules.GAMMA);
    }

    private static Value binomial(Call call) {
        if (isOfIndex(call, "n", "k")) {
            Formula top = call.value("n").formula();
            Formula bottom = call.value("k").formula();
            return Value.of(factorial(top, call)
                    .divide(factorial(bottom, call).multiply(factorial(top.subtract(bottom), call))));
        }
        Real n = call.real("n");
        BigInteger whole = n.exactInteger();
        if (whole != null) {
            return value(call, Sequences.binomial(whole, call.integer("k")));
        }
        Real product = call.number(call.integer("k").signum() < 0 ? 0 : 1);
        int k = product.isZero() ? 0 : call.integer("k", 0, Limits.TABLE_LENGTH);
        for (int j = 0; j < k; j++) {
            Budget.check();
            product = product.multiply(n.subtract(j).divide(j + 1L));
        }
        return Value.of(product);
    }

    private static BigInteger atLeast(Call call, String name, int least) {
        BigInteger value = call.integer(name);
        if (value.compareTo(BigInteger.valueOf(least)) < 0) {
            throw call.outside(name, name + " >= " + least);
        }
        return value;
    }

    private static long count(Call call, int least) {
        return saturated(atLeast(call, "n", least));
    }

    /** A count too large for a long stays large enough to pass every limit. */
    private static long saturated(BigInteger n) {
        return n.bitLength() < 62 ? n.longValue() : n.signum() * (1L << 62);
    }
}
