package org.sisnet.study.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sisnet.InputException;
import org.sisnet.network.DegreeDistribution;
import org.sisnet.study.request.Grid;
import org.sisnet.study.request.Option;
import org.sisnet.study.request.Point;
import org.sisnet.study.request.Request;
import org.sisnet.table.Column;
import org.sisnet.table.Quantity;

/** What one row of a stationary state or of a trajectory describes. */
public enum Breakdown {
    /** The whole network. */
    WHOLE,
    /** The nodes of degree k. */
    DEGREE,
    /** The nodes of degree k with l infected neighbours. */
    STATE;

    public static Breakdown of(Request request) {
        return request.has(Option.BY_STATE) ? STATE : request.has(Option.BY_DEGREE) ? DEGREE : WHOLE;
    }

    /** Refuses a request for a peak that also asks for a row for each part of the network. */
    public static void checkPeak(Request request) {
        for (Option part : List.of(Option.BY_DEGREE, Option.BY_STATE, Option.BY_NODE)) {
            if (request.has(part)) {
                throw new InputException("--peak is that of the whole network, so it cannot go with " + part.flag()
                        + "; find peak_time first, and then give that time as --t with " + part.flag());
            }
        }
    }

    /** The keys that tell a point's rows apart, the time first along a trajectory. */
    public List<Column> keys(Request request) {
        List<Column> keys = new ArrayList<>();
        if (request.has(Option.T)) {
            keys.add(Quantity.T.key(request.grid(Option.T).logarithmic()));
        }
        if (this != WHOLE) {
            keys.add(Quantity.K.key(
                    !listed(request).isEmpty() && listedDegrees(request).logarithmic()));
        }
        if (this == STATE) {
            keys.add(Quantity.L.key());
        }
        return keys;
    }

    /** The degrees to report: those listed, or else all that occur. */
    public int[] degrees(Point point) {
        if (this == WHOLE) {
            return new int[0];
        }
        DegreeDistribution law = point.degrees();
        if (listed(point.request()).isEmpty()) {
            return IntStream.range(0, law.classes()).map(law::degree).toArray();
        }
        int[] degrees = Arrays.stream(listedDegrees(point.request()).values())
                .mapToInt(k -> (int) k)
                .toArray();
        for (int k : degrees) {
            if (law.indexOf(k) < 0) {
                throw new InputException("--by-degree: the network has no node of degree " + k + " (its degrees lie in "
                        + law.kmin() + ".." + law.kmax() + "); give no list to see them all");
            }
        }
        return degrees;
    }

    /** The number of rows for one point. */
    public long rows(Point point) {
        long times =
                point.request().has(Option.T) ? point.request().grid(Option.T).values().length : 1;
        int[] degrees = degrees(point);
        return times
                * switch (this) {
                    case WHOLE -> 1;
                    case DEGREE -> degrees.length;
                    case STATE -> Arrays.stream(degrees).asLongStream().sum() + degrees.length;
                };
    }

    private static String listed(Request request) {
        return request.text(Option.BY_DEGREE).orElse("");
    }

    private static Grid listedDegrees(Request request) {
        return Grid.parse(listed(request), Option.BY_DEGREE.flag(), Option.K.range());
    }
}
