package org.circuitroots.boxes.relaxed;

import java.util.Arrays;
import org.circuitroots.boxes.rough.LinearForm;

/**
 * Narrows every variable of a {@link Lifting} by a linear program. It is not thread-safe.
 *
 * <p>With <em>secants</em>, each curve is held between its chord and the parallel tangent, and whatever is unbounded is
 * left out. Without, only the ends of the variables count. Every coefficient is then an integer, so a bound can be
 * verified exactly, as it must be where a side is unbounded.
 */
public final class Relaxation {
    /** A bound is not tried if the program is seen to come within this share of it. */
    private static final double NEAR = 0.1;
    /** The program takes the ends of the box again after this many gains. */
    private static final int REFRESH = 16;

    private final Lifting lifting;
    private final Intervals box;
    private final Runnable check;
    private final Tableau tableau;
    private final Certificate certificate;
    /** Variable n + k of the program is y − slope·r of pair k, without their constants. */
    private final int n;

    private final double[] slopes;
    private final double[] stripLo;
    private final double[] stripHi;
    /** A variable of the program is its value less its centre, over its unit. The unit is 0 if it is left out. */
    private final double[] centres;

    private final double[] units;
    /** For each end of each variable, whether there is nothing to gain. */
    private final boolean[] done;

    private boolean secants;

    /** Takes a check to run often, which throws if the work is to stop. */
    public Relaxation(Lifting lifting, Intervals box, Runnable check) {
        this.lifting = lifting;
        this.check = check;
        this.box = box;
        n = lifting.size();
        int all = n + lifting.pairs.size();
        tableau = new Tableau(all, lifting.base.size());
        certificate = new Certificate(lifting, box);
        slopes = new double[all];
        stripLo = new double[all];
        stripHi = new double[all];
        centres = new double[all];
        units = new double[all];
        done = new boolean[2 * n];
    }

    /** Tries each end of each variable once, and returns false if the box holds no zero. */
    public boolean narrow(boolean withSecants) {
        secants = withSecants;
        build();
        Arrays.fill(done, false);
        int gains = REFRESH;
        for (int turn = 0; turn < 2 * n; turn++) {
            int v = turn % n;
            int direction = turn < n ? 1 : -1;
            if (done[turn] || units[v] == 0) {
                continue;
            }
            if (gains == REFRESH) {
                gains = 0;
                if (!box.narrow() || !enter()) {
                    return false;
                }
            }
            check.run();
            Tableau.Outcome outcome = tableau.push(v, direction, goal(v, direction));
            markDone(outcome == Tableau.Outcome.UNBOUNDED);
            if (outcome == Tableau.Outcome.STOPPED) {
                double bound = verified(v, direction);
                if (!box.limit(
                        v,
                        direction > 0 ? Double.NEGATIVE_INFINITY : -bound,
                        direction > 0 ? bound : Double.POSITIVE_INFINITY)) {
                    return false;
                }
                gains++;
            }
        }
        return box.narrow();
    }

    private double goal(int v, int direction) {
        return (direction > 0 ? tableau.hi[v] : tableau.lo[v])
                - direction * NEAR * Math.min(2, tableau.hi[v] - tableau.lo[v]);
    }

    private void markDone(boolean ray) {
        double[] column = tableau.columns[tableau.rayColumn];
        for (int v = 0; v < n; v++) {
            double width = tableau.hi[v] - tableau.lo[v];
            double near = NEAR * (width < 2 ? width : 2) + 1e-5;
            double slope = ray ? tableau.raySense * column[v] : 0;
            done[v] |= tableau.value[v] >= tableau.hi[v] - near || slope > 1e-7;
            done[n + v] |= tableau.value[v] <= tableau.lo[v] + near || slope < -1e-7;
        }
    }

    /** Takes the box's ends, and looks for a point within all. Returns false if it proves that there is none. */
    private boolean enter() {
        for (int v = 0; v < tableau.variables; v++) {
            // Bounds that differ a little keep the method from stalling at a vertex of many faces.
            double loose = 1e-7 * (1 + (v * 37 % 101) / 101.0);
            tableau.lo[v] = units[v] == 0 ? Double.NEGATIVE_INFINITY : (lo(v) - centres[v]) / units[v] - loose;
            tableau.hi[v] = units[v] == 0 ? Double.POSITIVE_INFINITY : (hi(v) - centres[v]) / units[v] + loose;
        }
        tableau.clip();
        for (int v = tableau.variables - 1; v >= 0; v--) {
            int direction = tableau.value[v] < tableau.lo[v] ? 1 : tableau.value[v] > tableau.hi[v] ? -1 : 0;
            if (direction != 0) {
                check.run();
            }
            if (direction != 0
                    && tableau.push(v, direction, direction > 0 ? tableau.lo[v] : tableau.hi[v])
                            == Tableau.Outcome.STOPPED
                    && verified(v, direction) < (direction > 0 ? lo(v) : -hi(v))) {
                return false;
            }
        }
        return true;
    }

    private double lo(int v) {
        return v < n ? box.lo[v] : stripLo[v];
    }

    private double hi(int v) {
        return v < n ? box.hi[v] : stripHi[v];
    }

    /** Returns a proved upper bound on direction·variable, from its row of the tableau, or +∞. */
    private double verified(int v, int direction) {
        double denominator = 1;
        for (int j = 0; !secants && j < tableau.width; j++) {
            denominator = Certificate.denominator(tableau.columns[j][v], denominator);
        }
        certificate.start();
        subtract(v, -direction * denominator);
        for (int j = 0; j < tableau.width; j++) {
            int u = tableau.free[j];
            double multiple = direction * denominator * tableau.columns[j][v] * units[v] / units[u];
            multiple = secants ? multiple : Math.rint(multiple);
            if (multiple != 0 && Double.isFinite(multiple > 0 ? hi(u) : lo(u))) {
                subtract(u, multiple);
                certificate.add(multiple, lo(u), hi(u));
            }
        }
        double bound = certificate.finish(!secants) / denominator;
        return Double.isFinite(bound) && Double.isFinite(denominator) ? LinearForm.up(bound) : Double.POSITIVE_INFINITY;
    }

    private void subtract(int v, double multiple) {
        if (v < n) {
            certificate.subtract(v, multiple);
        } else {
            Lifting.Pair pair = lifting.pairs.get(v - n);
            certificate.subtract(pair.y().variable(), multiple * pair.y().sign());
            certificate.subtract(
                    pair.r().variable(), -multiple * slopes[v] * pair.r().sign());
        }
    }

    private void build() {
        tableau.variables = secants ? units.length : n;
        tableau.width = 0;
        tableau.rayColumn = 0;
        Arrays.fill(tableau.value, 0);
        int[] columnOf = new int[n];
        for (int b : lifting.base) {
            boolean bounded = box.isBounded(b);
            centres[b] = bounded ? (box.lo[b] + box.hi[b]) / 2 : 0;
            units[b] = !secants ? 1 : bounded ? Math.min(1, box.hi[b] - box.lo[b] + 1e-12) : 0;
            if (units[b] != 0) {
                Arrays.fill(tableau.columns[tableau.width], 0);
                columnOf[b] = tableau.width;
                tableau.free[tableau.width++] = b;
            }
        }
        for (int v = 0; v < n; v++) {
            place(v, columnOf);
        }
        for (int v = n; v < tableau.variables; v++) {
            placeStrip(v, lifting.pairs.get(v - n));
        }
    }

    private void place(int v, int[] columnOf) {
        LinearForm form = lifting.forms.get(v);
        double centre = 0;
        double reach = 1e-12;
        boolean present = true;
        for (int i = 0; i < form.places.length; i++) {
            centre += form.coefficients[i] * centres[form.places[i]];
            reach += Math.abs(form.coefficients[i]) * units[form.places[i]];
            present &= units[form.places[i]] != 0;
        }
        if (form.places.length != 1 || form.places[0] != v) {
            centres[v] = centre;
            units[v] = !present ? 0 : !secants ? 1 : Math.min(1, box.hi[v] - box.lo[v]) + 1e-4 * reach;
        }
        for (int i = 0; present && i < form.places.length; i++) {
            tableau.columns[columnOf[form.places[i]]][v] = form.coefficients[i] * units[form.places[i]] / units[v];
        }
    }

    private void placeStrip(int v, Lifting.Pair pair) {
        int r = pair.r().variable();
        int y = pair.y().variable();
        units[v] = 0;
        if (units[r] != 0 && units[y] != 0 && box.isBounded(r)) {
            Strip strip = Strip.of(pair.r().least(box.lo, box.hi), pair.r().most(box.lo, box.hi));
            slopes[v] = strip.slope();
            double noise =
                    0x1p-50 * (1 + Math.abs(pair.y().hi()) + Math.abs(pair.r().hi()));
            stripLo[v] =
                    strip.lo() - pair.y().hi() + slopes[v] * pair.r().lo() - noise - 0x1p-50 * Math.abs(strip.lo());
            stripHi[v] =
                    strip.hi() - pair.y().lo() + slopes[v] * pair.r().hi() + noise + 0x1p-50 * Math.abs(strip.hi());
            centres[v] = pair.y().sign() * centres[y] - slopes[v] * pair.r().sign() * centres[r];
            units[v] = Math.min(1, stripHi[v] - stripLo[v]) + 1e-4 * (units[y] + slopes[v] * units[r]);
            for (int j = 0; j < tableau.width; j++) {
                double[] column = tableau.columns[j];
                column[v] = (pair.y().sign() * column[y] * units[y]
                                - slopes[v] * pair.r().sign() * column[r] * units[r])
                        / units[v];
            }
        }
    }
}
