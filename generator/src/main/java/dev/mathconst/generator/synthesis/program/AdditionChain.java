package dev.mathconst.generator.synthesis.program;

import dev.mathconst.generator.math.number.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Addition chains: the multiplications that raise x to a power (Knuth, TAOCP 4.6.3). */
public final class AdditionChain {
    /** Up to here the chain is a shortest one. */
    public static final int OPTIMAL_LIMIT = 2048;

    /** One multiplication: {@code x^left * x^right}. */
    public record Link(int left, int right) {
        public int sum() {
            return left + right;
        }
    }

    private AdditionChain() {}

    /** The multiplications for a positive exponent, in order. */
    public static List<Link> of(int exponent) {
        return exponent <= OPTIMAL_LIMIT ? shortest(exponent) : composed(exponent);
    }

    /**
     * Iterative deepening over star chains, in which each step uses the one before. Below 12,509 a shortest chain is
     * always among them.
     */
    private static List<Link> shortest(int exponent) {
        int[] chain = new int[31 - Integer.numberOfLeadingZeros(exponent) + 1];
        chain[0] = 1;
        while (!extend(chain, 0, exponent)) {
            Budget.check();
            chain = Arrays.copyOf(chain, chain.length + 1);
        }
        List<Link> links = new ArrayList<>();
        for (int i = 1; i < chain.length; i++) {
            links.add(new Link(chain[i - 1], chain[i] - chain[i - 1]));
        }
        return links;
    }

    private static boolean extend(int[] chain, int last, int target) {
        int left = chain.length - 1 - last;
        if (left == 0) {
            return chain[last] == target;
        }
        for (int i = last; i >= 0; i--) {
            int next = chain[last] + chain[i];
            if (next << (left - 1) < target) {
                return false;
            }
            // Unless only doublings follow, some step adds a smaller term, and at best it is the next one.
            boolean reachable = next << (left - 1) == target
                    || (left > 1 && (next + chain[last]) << (left - 2) >= target)
                    || (left > 2 && (3 * next) << (left - 3) >= target);
            chain[last + 1] = next;
            if (next <= target && reachable && extend(chain, last + 1, target)) {
                return true;
            }
        }
        return false;
    }

    /** The shorter of one step of the binary method and one of the factor method. */
    private static List<Link> composed(int exponent) {
        boolean odd = exponent % 2 == 1;
        List<Link> best = new ArrayList<>(of(odd ? exponent - 1 : exponent / 2));
        best.add(odd ? new Link(exponent - 1, 1) : new Link(exponent / 2, exponent / 2));
        for (int factor = 3; odd && factor * factor <= exponent; factor += 2) {
            if (exponent % factor == 0) {
                int other = exponent / factor;
                List<Link> links = new ArrayList<>(of(other));
                for (Link link : of(factor)) {
                    links.add(new Link(link.left() * other, link.right() * other));
                }
                return links.size() < best.size() ? links : best;
            }
        }
        return best;
    }
}
