package org.sisnet.study.method;

import java.util.List;
import java.util.Optional;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;

/** One method's way of answering one question. */
public interface Solver {
    /** The models, networks and options that it takes in any request. */
    Abilities abilities();

    /** What it takes in one request, where that depends on the request. */
    default Abilities abilities(Request request) {
        return abilities();
    }

    /** The request, completed with the options that this solver reads from a file, such as the grid of measured rates. */
    default Request completed(Request request) {
        return request;
    }

    /** Whether its answers are means over random runs. */
    default boolean isSimulated() {
        return abilities().options().contains(Option.RUNS);
    }

    /** The columns of its answers: first the keys that tell a point's rows apart, then the results. */
    List<Column> columns(Request request);

    /**
     * Returns the reason why {@code --method all} should skip this point as too slow, if there is one. A method that is
     * asked for by name is never skipped.
     */
    default Optional<String> tooSlowUnasked(Point point) {
        return Optional.empty();
    }

    /** Estimates a job's cost, to decide how finely a curve can be drawn. By default its memory is the estimate. */
    default long effort(Point point, Job job) {
        return job.bytes();
    }

    /** The rows that a job's parts hold together until they are joined. By default each part holds all the rows. */
    default long rowsOfParts(Request request, Job job) {
        return job.rows() * job.parts();
    }

    /** Plans the work for one point. Planning is quick, and refuses a point that is out of reach before any work starts. */
    Job job(Point point);
}
