package org.sisnet.simulation;

import java.util.List;
import java.util.Optional;
import org.sisnet.simulation.internal.peak.PeakFinder;

/**
 * The maxima of a simulated quantity, as a function of the infection rate λ, that stand out from its noise.
 *
 * @param taken the maximum at the lowest λ, which is taken as the threshold
 * @param other the tallest of the other maxima, if there are any
 * @param notes what the user should be told, one line each
 */
public record Peaks(Peak taken, Optional<Peak> other, List<String> notes) {
    /** Copies the notes. */
    public Peaks {
        notes = List.copyOf(notes);
    }

    /** False if the runs at a peak had not settled, or a peak could not be fitted. A note then asks for longer runs. */
    public boolean settled() {
        return notes.stream().noneMatch(note -> note.endsWith(PeakFinder.ADVICE));
    }

    static Peaks from(PeakFinder.Maxima maxima) {
        return new Peaks(Peak.from(maxima.taken()), maxima.other().map(Peak::from), maxima.notes());
    }
}
