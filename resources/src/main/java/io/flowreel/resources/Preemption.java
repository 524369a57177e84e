package io.flowreel.resources;

/** What happens to someone whose unit is needed elsewhere, goes off shift or breaks. */
public enum Preemption {
    /** They keep it until they have finished. */
    NONE,
    /** They lose it, queue again in their original place, and then hold for the time that was left. */
    RESUME,
    /** They lose it, queue again in their original place, and then begin the interrupted hold afresh. */
    RESTART
}
