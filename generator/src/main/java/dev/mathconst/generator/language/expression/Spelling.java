package dev.mathconst.generator.language.expression;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** Finds the word that a misspelt one was meant to be. */
public final class Spelling {
    private Spelling() {}

    /** {@code "; did you mean 'sqrt'?"}, or nothing when no candidate is close. Letter case is ignored. */
    public static String didYouMean(String word, Collection<String> candidates) {
        String wanted = word.toLowerCase(Locale.ROOT);
        int least = Math.min(3, 1 + wanted.length() / 4) + 1;
        String best = null;
        for (String candidate : new TreeSet<>(candidates)) {
            if (Math.abs(candidate.length() - wanted.length()) < least && wanted.length() < 100) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < least && distance < wanted.length()) {
                    least = distance;
                    best = candidate;
                }
            }
        }
        return best == null ? "" : "; did you mean '" + best + "'?";
    }

    /** Insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
