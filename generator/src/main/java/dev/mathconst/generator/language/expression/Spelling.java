package dev.mathconst.generator.language.expression;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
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
        return question(Optional.ofNullable(best));
    }

    /** {@code "; did you mean 'sqrt'?"}, or nothing. */
    public static String question(Optional<String> meant) {
        return meant.map(word -> "; did you mean '" + word + "'?").orElse("");
    }

    /** The candidate that differs from {@code word} in letter case and underscores alone. */
    public static Optional<String> respelling(String word, Collection<String> candidates) {
        String letters = letters(word);
        return candidates.stream().filter(name -> letters(name).equals(letters)).min(String::compareTo);
    }

    /**
     * The one candidate from which a slip of the finger gives {@code word}. This is for names of functions, where a
     * close name is often another function: a digit, or a letter near either end of a word, tells kin apart.
     */
    public static Optional<String> slip(String word, Collection<String> candidates) {
        return respelling(word, candidates).or(() -> {
            String typed = word.toLowerCase(Locale.ROOT);
            List<String> close = candidates.stream()
                    .filter(name -> isSlip(typed, name.toLowerCase(Locale.ROOT)))
                    .filter(name -> !beginsAsAnother(typed, name.toLowerCase(Locale.ROOT), candidates))
                    .distinct()
                    .toList();
            return close.size() == 1 ? Optional.of(close.get(0)) : Optional.empty();
        });
    }

    /** Whether the letter that differs ends the name of another function, as the x of {@code erfcxinv} does. */
    private static boolean beginsAsAnother(String typed, String name, Collection<String> candidates) {
        int at = Arrays.mismatch(typed.toCharArray(), name.toCharArray());
        return at < typed.length() && candidates.contains(typed.substring(0, at + 1));
    }

    private static String letters(String word) {
        return word.toLowerCase(Locale.ROOT).replace("_", "");
    }

    private static boolean isSlip(String typed, String name) {
        int extra = typed.length() - name.length();
        if (Math.abs(extra) > 1 || typed.length() < 3 || typed.length() > 100 || distance(typed, name) != 1) {
            return false;
        }
        String longer = extra > 0 ? typed : name;
        int at = Arrays.mismatch(typed.toCharArray(), name.toCharArray());
        if (!Character.isLetter(longer.charAt(at)) || (extra == 0 && !Character.isLetter(typed.charAt(at)))) {
            return false;
        }
        int before = at - longer.lastIndexOf('_', at) - 1;
        int after = (longer + "_").indexOf('_', at) - at - 1;
        boolean swapped = extra == 0 && !typed.substring(at + 1).equals(name.substring(at + 1));
        boolean doubled = extra != 0 && before >= 2 && longer.charAt(at - 1) == longer.charAt(at);
        boolean cutShort = extra < 0 && at == typed.length() && before >= 3;
        boolean inside = before >= 2 && after >= (extra < 0 ? 1 : 2) && before + after >= 5;
        return swapped || doubled || cutShort || inside;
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
