package org.sisnet.study.method.outbreak;

import static org.sisnet.table.Quantity.LOG10_LIFETIME;

import java.util.ArrayList;
import java.util.List;
import org.sisnet.InputException;
import org.sisnet.study.method.Abilities;
import org.sisnet.study.method.Answer;
import org.sisnet.study.method.Job;
import org.sisnet.study.method.Solver;
import org.sisnet.study.request.Immunisation;
import org.sisnet.study.request.NetworkKind;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;
import org.sisnet.table.Table;
import org.sisnet.theory.reinfection.StarLifetime;

/** The time to extinction on a star, from theory. */
record StarLifespan(StarLifetime lifetime) implements Solver {

    @Override
    public Abilities abilities() {
        return Abilities.SIS;
    }

    @Override
    public List<Column> columns(Request request) {
        return Quantity.results(Quantity.LIFETIME, LOG10_LIFETIME);
    }

    @Override
    public Job job(Point point) {
        if (Immunisation.isAsked(point.request())) {
            throw new InputException("the exact lifetime is for a whole star, with no immunised node");
        }
        if (point.network() != NetworkKind.STAR || point.has(Option.SOURCE_DEGREE)) {
            throw new InputException("--method exact and cycle start from the hub of --graph star; otherwise use sim");
        }
        return new Job(1, 0, () -> {
            double log = lifetime.log(point.whole(Option.K), point.rates().lambda());
            double log10 = (log - StrictMath.log(point.given(Option.MU))) / StrictMath.log(10);
            boolean fits = Double.isFinite(StrictMath.exp(log) / point.given(Option.MU));
            List<String> notes = new ArrayList<>();
            if (!fits) {
                notes.add("the lifetime is too long for a double; see log10_lifetime");
            }
            if (point.has(Option.ENDEMIC_COVERAGE) && Double.isFinite(point.given(Option.ENDEMIC_COVERAGE))) {
                notes.add("this is the time to extinction; sim measures the same with --endemic-coverage none");
            }
            return Answer.of(new Table(columns(point.request()))
                            .row()
                            .with(Quantity.LIFETIME, fits ? StrictMath.exp(log) : Double.NaN)
                            .with(LOG10_LIFETIME, log10)
                            .add())
                    .withNotes(notes);
        });
    }
}
