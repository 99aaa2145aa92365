package dev.hindcast.longrange;

import java.time.LocalDate;
import java.util.Optional;

/**
 * What a wave really did. Dates are those of periods.
 *
 * @param number from 1 in its location
 * @param onset when it could be told from the tail of the wave before
 * @param end the trough after it; the data's last period if it has not ended
 * @param finished whether the data hold both its rise and its end
 * @param roseInView false if it was already high when the data begin
 * @param size the count from the trough before it to its end
 * @param finalTotal the running total at its end, earlier waves included
 * @param activePeak empty if active cases did not turn down, or the data have none
 * @param highestActive when active cases peaked or, if they did not turn down, were highest
 * @param followed whether another wave came after it
 */
public record ObservedWave(
        String location,
        int number,
        LocalDate onset,
        LocalDate peak,
        LocalDate end,
        boolean finished,
        boolean roseInView,
        double size,
        double finalTotal,
        Optional<LocalDate> activePeak,
        LocalDate highestActive,
        boolean followed) {

    public boolean contains(LocalDate date) {
        return !date.isBefore(onset) && !date.isAfter(end);
    }
}
