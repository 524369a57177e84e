package io.flowreel.resources.internal.rota;

import java.util.function.IntFunction;

/** The units of a store, as a rota sees them. Ids are from 1. */
public interface Staff {
    /** Whether a unit exists and someone has it. */
    boolean isBusy(int id);

    /** Adds units, off duty, until there are at least so many. */
    void hire(int atLeast);

    /** Adds units until there are at least so many, and gives every unit its duty. */
    void assign(int atLeast, IntFunction<Duty.State> duties);
}
