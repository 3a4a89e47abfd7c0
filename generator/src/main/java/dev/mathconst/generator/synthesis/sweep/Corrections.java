package dev.mathconst.generator.synthesis.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What turns the casts of a function's double results into the nearest floats.
 *
 * @param stretches runs of arguments whose near ties all go one way, in rising order
 * @param exceptions the single arguments that are still wrong then
 */
record Corrections(List<Stretch> stretches, List<HardCase> exceptions) {
    /** A change of rule costs about as much code as this many exceptions cost table. */
    private static final int COST_OF_A_STRETCH = 24;

    private static final int RULED_OUT = 1 << 24;

    /**
     * Arguments that share a rule.
     *
     * @param tiny whether the rule meets results below the normal floats
     * @param witness one that the rule corrects
     */
    record Stretch(float from, float to, TieRule rule, double margin, boolean tiny, HardCase witness) {}

    /** Gives each run the rule that makes the corrections fewest (Viterbi's algorithm). The runs rise. */
    static Corrections of(List<RunScan> scans) {
        TieRule[] rules = TieRule.values();
        long[] costs = new long[rules.length];
        Arrays.fill(costs, 1, rules.length, RULED_OUT);
        int[][] before = new int[scans.size()][rules.length];
        for (int i = 0; i < scans.size(); i++) {
            long[] next = new long[rules.length];
            int cheapest = cheapest(costs);
            for (int r = 0; r < rules.length; r++) {
                long changed = costs[cheapest] + (r == 0 ? 0 : COST_OF_A_STRETCH);
                boolean stays = costs[r] < changed && (i == 0 || joins(scans.get(i - 1), scans.get(i)));
                int wrong = scans.get(i).wrong(rules[r]).size();
                before[i][r] = stays ? r : cheapest;
                next[r] = (stays ? costs[r] : changed) + (wrong > RunScan.MOST_WRONG ? RULED_OUT : wrong);
            }
            costs = next;
        }
        TieRule[] chosen = new TieRule[scans.size()];
        for (int i = scans.size() - 1, r = cheapest(costs); i >= 0; r = before[i--][r]) {
            chosen[i] = rules[r];
        }
        return collect(scans, List.of(chosen));
    }

    private static int cheapest(long[] costs) {
        int best = 0;
        for (int r = 1; r < costs.length; r++) {
            best = costs[r] < costs[best] ? r : best;
        }
        return best;
    }

    /** A rule holds only for the floats that were searched, and with their margin. */
    private static boolean joins(RunScan first, RunScan second) {
        return first.margin() == second.margin()
                && second.run().low() <= Math.nextUp(first.run().high());
    }

    private static Corrections collect(List<RunScan> scans, List<TieRule> chosen) {
        List<Stretch> stretches = new ArrayList<>();
        List<HardCase> exceptions = new ArrayList<>();
        for (int start = 0, end; start < scans.size(); start = end) {
            TieRule rule = chosen.get(start);
            for (end = start + 1;
                    end < scans.size() && chosen.get(end) == rule && joins(scans.get(end - 1), scans.get(end)); ) {
                end++;
            }
            List<RunScan> runs = scans.subList(start, end);
            for (RunScan scan : runs) {
                if (scan.wrong(rule).size() > RunScan.MOST_WRONG) {
                    throw CorrectRounding.tooManyTies(scan.run().low());
                }
                exceptions.addAll(scan.wrong(rule));
            }
            if (rule != TieRule.NEAREST) {
                runs.stream()
                        .flatMap(scan -> scan.wrong(TieRule.NEAREST).stream())
                        .findFirst()
                        .ifPresent(witness -> stretches.add(new Stretch(
                                runs.get(0).run().low(),
                                runs.get(runs.size() - 1).run().high(),
                                rule,
                                runs.get(0).margin(),
                                runs.stream().anyMatch(RunScan::isTiny),
                                witness)));
            }
        }
        return new Corrections(stretches, exceptions);
    }
}
