package org.circuitroots.classification.chambers;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.circuitroots.api.Budget;
import org.circuitroots.classification.chambers.SignSeparation.Cells;
import org.circuitroots.classification.discriminant.AlgebraicFamily;
import org.circuitroots.classification.discriminant.DiscriminantVariety;
import org.circuitroots.classification.discriminant.ExactAlgebra;
import org.circuitroots.classification.discriminant.ParameterBox;
import org.circuitroots.classification.question.ClassQuestion;
import org.circuitroots.classification.question.ClassTable;
import org.circuitroots.classification.question.FoundClasses;
import org.circuitroots.classification.question.WallFunction;

/** The complete answer for an algebraic family: its walls by elimination, and a count in every chamber. */
public final class ChamberProof {
    /** For the conditions, which a complete answer can do without. */
    private static final long SEPARATION_WORK = 3_000_000;

    private static final String METHOD =
            "The walls were found by elimination, and the roots were counted at a point in every chamber between them.";

    private static final String WITHOUT_WALLS =
            "Elimination shows that the ranges have no wall, so the count at one point serves for all.";

    private ChamberProof() {}

    /**
     * Reports the classes, and hands on its tables, each better than the one before.
     *
     * @param bounded takes a table that holds if each of its counts occurs off its walls, which is yet to be seen
     * @param proved takes one whose counts have all been found
     * @throws UndeterminedException if it cannot go on
     */
    public static void run(
            ClassQuestion question,
            FoundClasses found,
            Consumer<ClassTable> bounded,
            Consumer<ClassTable> proved,
            Budget budget) {
        ExactAlgebra algebra = new ExactAlgebra(budget);
        AlgebraicFamily family = AlgebraicFamily.of(question, algebra);
        DiscriminantVariety variety = DiscriminantVariety.of(family, algebra);
        if (family.isLiteral()) {
            new CountBounds(variety, family.box(), algebra).tables().forEach(bounded);
        }
        ChamberCounts counts = new ChamberCounts(question, found, family.box());
        Cells cells = new Cells(List.copyOf(variety.walls()), counts.inChambersOf(variety.walls(), algebra));
        proved.accept(table(cells, family.box(), budget));
        if (!new SignSeparation(variety, family.box(), counts, algebra).isSeparated(cells)) {
            algebra.attempt(
                            SEPARATION_WORK,
                            limited -> new SignSeparation(variety, family.box(), counts, limited).separate(cells))
                    .ifPresent(finer -> proved.accept(table(finer, family.box(), budget)));
        }
    }

    private static ClassTable table(Cells cells, ParameterBox box, Budget budget) {
        List<WallFunction> walls = PolynomialWall.of(cells.cuts(), box);
        Set<ClassTable.Row> rows = new LinkedHashSet<>();
        cells.counts()
                .forEach((point, count) -> rows.add(new ClassTable.Row(
                        walls.stream().map(wall -> wall.signAt(point, budget)).toList(), count)));
        return new ClassTable(walls, rows, walls.isEmpty() ? WITHOUT_WALLS : METHOD);
    }
}
